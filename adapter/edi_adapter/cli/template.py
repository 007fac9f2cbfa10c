"""`edi-adapter template`: a request with sample values, which `encode` accepts as it is."""

import argparse
from datetime import UTC, datetime

from edi_adapter.cli.offline import add_now
from edi_adapter.cli.terminal import complain, say_json
from edi_adapter.cli.use_cases import version_to_send
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.settings import Settings
from edi_codecs.engine import InvalidError, template


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("use_case", metavar="PRÜFIDENTIFIKATOR")
    parser.add_argument("--full", action="store_true", help="add what is optional, as far as it goes together")
    add_now(parser, "the time of sending, which picks the version and the sample dates (default: now)")


def run(arguments: argparse.Namespace, settings: Settings) -> int:
    catalog, now = Rulebook(settings).catalog, arguments.now or datetime.now(UTC)
    profile = version_to_send(catalog, arguments.use_case, now)
    try:
        request = template(catalog, profile, arguments.use_case, now, full=arguments.full)
    except InvalidError as error:
        complain(f"No sample was found that meets use case {arguments.use_case}. The nearest has these faults:")
        for finding in error.findings:
            complain(f"  {finding.text}")
        return 1
    say_json(request, indented=True)
    return 0
