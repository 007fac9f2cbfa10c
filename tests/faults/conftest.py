import secrets
from collections.abc import Iterator
from pathlib import Path

import pytest

from devtools.broker import PrivateBroker
from tests.shell.workers import Site


@pytest.fixture(scope="session")
def private_broker() -> Iterator[PrivateBroker]:
    """One for all tests here. Each leaves it running."""
    with PrivateBroker() as broker:
        yield broker


@pytest.fixture
def site(tmp_path: Path, private_broker: PrivateBroker) -> Iterator[Site]:
    with Site(tmp_path, private_broker.url, f"test-{secrets.token_hex(5)}") as site:
        yield site
