"""`edi-adapter definitions`: the topology, for `rabbitmqctl import_definitions`."""

import argparse
import json

from edi_adapter.operations.definitions import definitions
from edi_adapter.settings import Settings


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--user", metavar="NAME", help="add the rights that a worker needs, for this existing user")
    parser.add_argument("--json", action="store_true", help="print it on one line")


def run(arguments: argparse.Namespace, settings: Settings) -> int:
    print(json.dumps(definitions(settings, arguments.user), indent=None if arguments.json else 2))
    return 0
