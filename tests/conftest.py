"""Real servers for every test that asks for one. Without them such a test fails; it never skips."""

import os
import secrets
import tomllib
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import pytest

from devtools.broker import find_broker
from devtools.cleanup import remove_topology
from devtools.postgres import find_postgres, fresh_database
from edi_codecs.profiles.catalog import shipped_catalog

STRICT = str(Path(__file__).with_name("strict"))
os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, (STRICT, os.environ.get("PYTHONPATH"))))


@pytest.fixture(scope="session", autouse=True)
def outer_settings() -> Iterator[dict[str, str]]:
    """The caller's EDI_ variables, taken out of the environment so that they override no test's settings."""
    outer = {name: os.environ.pop(name) for name in list(os.environ) if name.startswith("EDI_")}
    yield outer
    os.environ.update(outer)


@pytest.fixture(scope="session")
def broker_url(outer_settings: dict[str, str]) -> Iterator[str]:
    """A broker that others may be using: keep to `prefix`, and disrupt only a `PrivateBroker`."""
    with find_broker(outer_settings) as url:
        yield url


@pytest.fixture(scope="session")
def postgres_server() -> Iterator[str]:
    with find_postgres() as url:
        yield url


@pytest.fixture
def postgres_url(postgres_server: str) -> Iterator[str]:
    """An empty database."""
    with fresh_database(postgres_server) as url:
        yield url


@pytest.fixture
def prefix(broker_url: str, tmp_path: Path) -> Iterator[str]:
    """A prefix of this test's own. Its routes, and longer prefixes, are learnt from the TOML files in `tmp_path`."""
    name = f"test-{secrets.token_hex(5)}"
    yield name
    prefixes, routes, forwards, types = {name}, set(), set(), set()
    for path in tmp_path.rglob("*.toml"):
        with suppress(ValueError):
            settings = tomllib.loads(path.read_text())
            prefixes.add(settings.get("broker", {}).get("prefix", name))
            routes.update(settings.get("routes", ()))
            forwards.update(rule.get("name") for rule in settings.get("forward", ()))
            types.update(settings.get("validation", {}).get("types", ()))
    types = shipped_catalog().types if "*" in types else types & shipped_catalog().types
    for each in prefixes:
        if each.startswith(name):
            remove_topology(broker_url, each, routes, forwards, types)
