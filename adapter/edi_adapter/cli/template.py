"""`edi-adapter template`: a request with sample values, which `encode` accepts as it is."""

import argparse
from datetime import UTC, datetime
from pathlib import Path

from edi_adapter.cli.offline import add_now, read_file
from edi_adapter.cli.terminal import complain, say_json
from edi_adapter.cli.use_cases import version_to_send
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.settings import Settings
from edi_codecs.engine import Facts, InvalidError, Kind, answer_template, read_json, template


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("use_case", metavar="PRÜFIDENTIFIKATOR")
    kind = parser.add_mutually_exclusive_group()
    kind.add_argument("--full", action="store_true", help="add what is optional, as far as it goes together")
    kind.add_argument(
        "--answering",
        type=Path,
        metavar="PAYLOAD",
        help="fill in what follows from this received payload; - is standard input",
    )
    add_now(parser, "the time of sending, which picks the version and the sample dates (default: now)")


def run(arguments: argparse.Namespace, settings: Settings) -> int:
    book, now = Rulebook(settings), arguments.now or datetime.now(UTC)
    catalog = book.catalog

    def facts_between(sender: str, receiver: str) -> Facts:
        return book.facts(sender, receiver, book.sparte_by_id.get(receiver), now)

    profile = version_to_send(catalog, arguments.use_case, now)
    try:
        if arguments.answering:
            received = read_json(read_file(arguments.answering))
            request = answer_template(catalog, arguments.use_case, received, now, facts_between)
        else:
            request = template(catalog, profile, arguments.use_case, now, full=arguments.full)
    except OSError as error:
        complain(f"{arguments.answering}: {error.strerror}")
        return 2
    except InvalidError as error:
        if arguments.answering and error.findings[0].kind is Kind.BAD_REQUEST:
            complain(f"{arguments.answering}: {error.findings[0].text}")
            return 1
        complain(f"No sample was found that meets use case {arguments.use_case}. The nearest has these faults:")
        for finding in error.findings:
            complain(f"  {finding.text}")
        return 1
    say_json(request, indented=True)
    return 0
