"""`edi-adapter schema`: the AsyncAPI document, for the prefix and routes of these settings."""

import argparse
import json

from edi_adapter.asyncapi.document import document
from edi_adapter.settings import Settings


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print it on one line")


def run(arguments: argparse.Namespace, settings: Settings) -> int:
    print(json.dumps(document(settings), indent=None if arguments.json else 2))
    return 0
