from collections.abc import Iterator
from pathlib import Path

import pytest

from tests.shell.workers import Site


@pytest.fixture(params=["sqlite", "postgres"])
def ledger_url(request: pytest.FixtureRequest, tmp_path: Path) -> str:
    if request.param == "sqlite":
        return f"sqlite:///{tmp_path / 'ledger.db'}"
    return str(request.getfixturevalue("postgres_url"))


@pytest.fixture
def site(tmp_path: Path, broker_url: str, prefix: str) -> Iterator[Site]:
    with Site(tmp_path, broker_url, prefix) as site:
        yield site


@pytest.fixture
def either_site(site: Site, ledger_url: str) -> Site:
    """Once with each ledger."""
    site.ledger_url = ledger_url
    return site
