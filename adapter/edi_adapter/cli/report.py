"""`edi-adapter report`: files, refusals and missed deadlines, by month, partner, type and direction."""

import argparse
from collections import Counter
from datetime import UTC, datetime
from pathlib import Path

from edi_adapter.cli import tooling
from edi_adapter.cli.terminal import complain, say, say_json
from edi_adapter.ledger.ledger import open_ledger
from edi_adapter.ledger.queries.learned import meet_learned
from edi_adapter.ledger.queries.statistics import Figures, statistics
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.present.causes import text_of_cause
from edi_adapter.present.language import GERMAN
from edi_adapter.present.spreadsheet import csv_of
from edi_adapter.present.wording import counted
from edi_adapter.settings import Settings

_HEADINGS = (
    *("Monat", "Partner", "Name", "Typ", "Richtung", "Dateien", "Abgelehnte Dateien", "Ablehnungsquote in %"),
    *("Vorgänge", "Abgelehnte Vorgänge", "Verpasste Fristen"),
    *(f"{column} {place}" for place in (1, 2, 3) for column in ("Ursache", "Anzahl")),
    *("Anfragen", "Fachlich bestätigt", "Fachlich abgelehnt", "Antwort offen", "Antwort verspätet"),
)
_LINE = "{:<8} {:<14} {:<7} {:<4} {:>8} {:>8} {:>7} {:>9} {:>8} {:>6}  {}"


def configure(parser: argparse.ArgumentParser) -> None:
    tooling.add_filters(parser)
    tooling.add_type(parser)
    parser.add_argument("--csv", type=Path, metavar="FILE", help="write it for a German spreadsheet")
    tooling.add_json(parser, "month, partner, type and direction")


async def run(arguments: argparse.Namespace, settings: Settings) -> int:
    async with open_ledger(settings) as ledger:
        with tooling.progress("files") as bar:
            rows = await statistics(ledger.database, tooling.selection_of(arguments), bar.update)
        book = Rulebook(settings)
        await meet_learned(ledger.database, book)
        await tooling.warn_if_unindexed(ledger)
        await tooling.warn_if_pruned(ledger, tooling.selection_of(arguments))
    names = book.at(datetime.now(UTC)).names
    if arguments.csv:
        try:
            arguments.csv.write_bytes(csv_of(_HEADINGS, (_cells(row, names.get(row.partner or "")) for row in rows)))
        except OSError as error:
            complain(f"{error.filename}: {error.strerror}")
            return 1
    if arguments.json:
        for row in rows:
            say_json(row)
    elif arguments.csv:
        say(f"Wrote {counted(len(rows), 'row')} to {arguments.csv}.")
    else:
        _print(rows, names)
    return 0


def _print(rows: list[Figures], names: dict[str, str]) -> None:
    say(
        _LINE.format(
            "Month", "Partner", "Type", "Way", "Files", "Refused", "Rate", "Vorgänge", "Refused", "Late", "Name"
        )
    )
    for row in rows:
        key = row.month, row.partner or "-", row.type or "-", row.direction
        counts = row.files, row.refused_files, f"{row.refusal_rate:.1%}", row.vorgaenge, row.refused_vorgaenge
        say(_LINE.format(*key, *counts, row.missed_deadlines, names.get(row.partner or "", "")).rstrip())
        if row.requests:
            states = ", ".join(f"{count} {state}" for state, count in sorted(row.requests.items()))
            say(f"{sum(row.requests.values()):>12} × a request: {states}; late answers: {row.late_answers}")
        for cause in row.causes:
            say(f"{cause.count:>12} × {' '.join(filter(None, [cause.code, cause.rule or cause.text]))}")
    if not rows:
        say("The ledger holds no file of that kind.")


def _cells(row: Figures, name: str | None) -> list[object]:
    cells: list[object] = [row.month, row.partner, name, row.type, "Eingang" if row.direction == "in" else "Ausgang"]
    cells += [row.files, row.refused_files, 100.0 * row.refusal_rate, row.vorgaenge, row.refused_vorgaenge]
    cells.append(row.missed_deadlines)
    for cause in row.causes:
        cells += [" ".join(filter(None, [cause.code, text_of_cause(cause, GERMAN)])), cause.count]
    cells += [None, None] * (3 - len(row.causes))
    count = Counter(row.requests)
    cells += [count.total(), count["confirmed"], count["refused"], count["waiting"] + count["overdue"]]
    return [*cells, row.late_answers]
