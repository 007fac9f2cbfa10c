"""`edi-adapter console`: the clerks' web pages. It exits 0 after SIGTERM or SIGINT."""

import argparse
from importlib.util import find_spec

import anyio

from edi_adapter.cli.tooling import login
from edi_adapter.settings import Settings, SettingsError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "Its settings are in [console]. By default it listens on http://localhost:9480/."


def run(arguments: argparse.Namespace, settings: Settings) -> int:
    if not (find_spec("aiohttp") and find_spec("jinja2")):
        raise SettingsError("the console needs an extra: pip install 'edi-adapter[console]'")
    from edi_adapter.console.service import serve

    return anyio.run(serve, settings, login())
