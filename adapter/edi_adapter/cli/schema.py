"""`edi-adapter schema`: the AsyncAPI document for these settings, or the JSON Schema of one use case."""

import argparse
import json
from datetime import UTC, datetime

from edi_adapter.asyncapi.document import document
from edi_adapter.cli.offline import add_all_types, add_now, offline_policy
from edi_adapter.cli.use_cases import version_to_send
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.settings import Settings, SettingsError
from edi_codecs.engine import received_schema, request_schema


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("use_case", nargs="?", metavar="PRÜFIDENTIFIKATOR", help="print the schema of its request")
    parser.add_argument("--received", action="store_true", help="print that of its payload as it is received")
    parser.add_argument("--json", action="store_true", help="print it on one line")
    add_all_types(parser)
    add_now(parser, "the time of sending or receipt, which picks the version (default: now)")


def run(arguments: argparse.Namespace, settings: Settings) -> int:
    if arguments.use_case:
        profile = version_to_send(Rulebook(settings).catalog, arguments.use_case, arguments.now or datetime.now(UTC))
        schema = (received_schema if arguments.received else request_schema)(profile, arguments.use_case)
    elif arguments.received:
        raise SettingsError("--received needs a Prüfidentifikator, as in `schema 55001 --received`.")
    else:
        schema = document(offline_policy(arguments, settings))
    print(json.dumps(schema, indent=None if arguments.json else 2))
    return 0
