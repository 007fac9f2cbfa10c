"""`edi-adapter encode`: what the worker would send for this request."""

import argparse
import sys
from pathlib import Path

from msgspec.structs import replace

from edi_adapter.cli.offline import add_all_types, add_now, offline_policy, read_file
from edi_adapter.cli.terminal import complain, say_json
from edi_adapter.pipeline.offline import decide_offline
from edi_adapter.policy.contract import reported
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.settings import Settings


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", type=Path, metavar="FILE", help="a payload in JSON, or a list of them; - is standard input"
    )
    parser.add_argument("--json", action="store_true", help="print the file and the findings as JSON")
    parser.add_argument("--transliterate", action="store_true", help="as if sending.transliterate were true")
    add_all_types(parser)
    add_now(parser, "the time of sending (default: now)")


def run(arguments: argparse.Namespace, settings: Settings) -> int:
    try:
        body = read_file(arguments.file)
    except OSError as error:
        complain(f"{arguments.file}: {error.strerror}")
        return 2
    if arguments.transliterate:
        settings = replace(settings, sending=replace(settings.sending, transliterate=True))
    decision = decide_offline(body, Rulebook(offline_policy(arguments, settings)), arguments.now, "send")[0]
    if arguments.json:
        say_json(
            {
                "edifact": decision.sent.edifact.decode("latin-1") if decision.sent else None,
                "findings": list(map(reported, decision.findings)),
                "warnings": list(map(reported, decision.warnings)),
            }
        )
    else:
        for severity, findings in (("", decision.findings), ("warning: ", decision.warnings)):
            for finding in findings:
                allowed = (
                    f" Allowed: {finding.allowed}" if finding.allowed and finding.allowed not in finding.text else ""
                )
                complain(f"{severity}{finding.field or '$'}: {finding.text}{allowed}")
        if decision.sent and sys.stdout.isatty():
            print(decision.sent.edifact.decode("latin-1"))
        elif decision.sent:
            sys.stdout.buffer.write(decision.sent.edifact)
    return 0 if decision.sent else 1
