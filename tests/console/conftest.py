from collections.abc import AsyncIterator, Iterator
from pathlib import Path

import pytest

from tests.console.office import Office, open_office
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


@pytest.fixture
def office_ledger(request: pytest.FixtureRequest, tmp_path: Path) -> str:
    """In SQLite, unless a test is marked with `on_both_ledgers`."""
    on_postgres = getattr(request, "param", None) == "postgres"
    return str(request.getfixturevalue("postgres_url")) if on_postgres else f"sqlite:///{tmp_path / 'ledger.db'}"


@pytest.fixture
async def office(tmp_path: Path, office_ledger: str) -> AsyncIterator[Office]:
    async with open_office(tmp_path, office_ledger) as office:
        yield office
