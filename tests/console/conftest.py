from collections.abc import Iterator

import pytest

from tests.console.rig import ConsoleClient, filled_site
from tests.operations.rig import Site


@pytest.fixture(scope="session")
def day(tmp_path_factory: pytest.TempPathFactory, broker_url: str) -> Iterator[Site]:
    """In SQLite. It is shared, so a test closes only items that no other test looks at."""
    with filled_site(tmp_path_factory.mktemp("day"), broker_url) as site:
        yield site


@pytest.fixture(scope="session")
def console(day: Site) -> Iterator[ConsoleClient]:
    with day.console() as address:
        yield ConsoleClient(address)
