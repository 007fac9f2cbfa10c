from collections.abc import AsyncIterator, Iterator
from contextlib import nullcontext
from pathlib import Path

import pytest

from devtools.postgres import fresh_database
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


@pytest.fixture(params=["sqlite", "postgres"])
async def office(request: pytest.FixtureRequest, tmp_path: Path, postgres_server: str) -> AsyncIterator[Office]:
    with fresh_database(postgres_server) if request.param == "postgres" else nullcontext() as url:
        async with open_office(tmp_path, url or f"sqlite:///{tmp_path / 'ledger.db'}") as office:
            yield office
