"""`edi-adapter check`: what the worker would do with these files."""

import argparse
import os
from collections.abc import Callable, Iterator
from itertools import chain, islice
from pathlib import Path

import msgspec

from edi_adapter.cli.offline import add_all_types, add_now, offline_policy, read_file
from edi_adapter.cli.terminal import complain, say_json
from edi_adapter.pipeline.offline import decide_offline
from edi_adapter.policy.contract import reported
from edi_adapter.policy.outcome import Decision
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.settings import Settings

_SORTED_ENTRIES = 10_000


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", type=Path, metavar="FILE", help="files or folders; - is standard input")
    parser.add_argument("--json", action="store_true", help="print one line of JSON for each interchange")
    parser.add_argument(
        "--summary", action="store_true", help="rehearse on an archive, judging each file at its own date"
    )
    add_all_types(parser)
    add_now(parser, "the time of receipt and of the replies (default: now)")


def run(arguments: argparse.Namespace, settings: Settings) -> int:
    unreadable, policy = 0, offline_policy(arguments, settings)

    def skip(error: OSError) -> None:
        nonlocal unreadable
        unreadable += 1
        complain(f"{error.filename}: {error.strerror}")

    def files() -> Iterator[tuple[str, bytes]]:
        for path in walk(arguments.files, skip):
            try:
                # A name that is not UTF-8 must still be fit for JSON.
                yield os.fsencode(path).decode(errors="replace"), read_file(path)
            except OSError as error:
                skip(error)

    if arguments.summary:
        from edi_adapter.cli.rehearsal import rehearse

        total = sum(1 for _ in walk(arguments.files, lambda error: None))
        refused = rehearse(files(), total, policy, arguments.now, as_json=arguments.json)
        return 2 if unreadable else int(refused)
    refused, book = False, Rulebook(policy)
    for name, body in files():
        decisions = decide_offline(body, book, arguments.now)
        refused |= any(each.mode == "live" and each.verdict not in ("accepted", "unvalidated") for each in decisions)
        if arguments.json:
            for decision in decisions:
                say_json({"file": name, **_as_published(decision)})
        else:
            from edi_adapter.cli.check_text import print_report

            print_report(name, body, decisions, book)
    return 2 if unreadable else int(refused)


def walk(paths: list[Path], skip: Callable[[OSError], None]) -> Iterator[Path]:
    """Yield every file in the order of the names, or as they lie in a folder too large to sort in flat memory."""
    for path in paths:
        if not path.is_dir():
            yield path
            continue
        try:
            with os.scandir(path) as entries:
                for entry in chain(sorted(islice(entries, _SORTED_ENTRIES), key=lambda entry: entry.name), entries):
                    if not entry.name.startswith(".") and (entry.is_file() or entry.is_dir(follow_symlinks=False)):
                        yield from walk([Path(entry.path)], skip)
        except OSError as error:
            skip(error)


def _as_published(decision: Decision) -> dict[str, object]:
    if decision.mode == "shadow":
        return {**_as_json(Decision(verdict="unvalidated")), "shadow": _as_json(decision)}
    return _as_json(decision)


def _as_json(decision: Decision) -> dict[str, object]:
    return {
        "verdict": decision.verdict,
        "findings": list(map(reported, decision.findings)),
        "warnings": list(map(reported, decision.warnings)),
        "acknowledgements": list(map(msgspec.Raw, decision.acknowledgements)),
        "vorgaenge": [
            {
                "id": vorgang.id,
                "pruefidentifikator": vorgang.pruefidentifikator,
                "accepted": vorgang.accepted,
                "routing_key": vorgang.routing_key,
                "payload": vorgang.payload and msgspec.Raw(vorgang.payload),
                "findings": list(map(reported, vorgang.findings)),
                **({"more_payloads": list(map(msgspec.Raw, vorgang.more_payloads))} if vorgang.more_payloads else {}),
            }
            for vorgang in decision.vorgaenge
        ],
        "replies": [{"type": reply.type, "edifact": reply.edifact.decode("latin-1")} for reply in decision.replies],
    }
