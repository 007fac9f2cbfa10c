from collections.abc import Iterator
from pathlib import Path

import pytest

from devtools.queues import open_queues
from tests.operations.rig import Site


@pytest.fixture
def site(tmp_path: Path, broker_url: str, prefix: str) -> Iterator[Site]:
    """With a SQLite ledger."""
    with open_queues(broker_url, prefix) as queues:
        yield Site(tmp_path, queues, broker_url)


@pytest.fixture
def postgres_site(site: Site, postgres_url: str) -> Site:
    site.ledger_url = postgres_url
    return site.configure()


@pytest.fixture(params=["site", "postgres_site"], ids=["sqlite", "postgres"])
def either_site(request: pytest.FixtureRequest) -> Site:
    return request.getfixturevalue(request.param)
