"""An entry in the form in which it is written: slices of rows, each small enough for a short transaction. No I/O."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime

import msgspec

from edi_adapter.ledger.database import TableRow
from edi_adapter.ledger.entries import Entry
from edi_adapter.ledger.stored import links, rows
from edi_adapter.ledger.stored.findings import FindingsWriter
from edi_adapter.ledger.stored.packing import unpacked_size
from edi_adapter.ledger.stored.parts import Layout
from edi_adapter.policy.outcome import Output, Overdue, Reference
from edi_adapter.policy.rulebook import Rulebook

SLICE_BYTES = 1024 * 1024
_ROW_BYTES = 500
"""What a row takes in memory, beside its packed value."""


class Slice(msgspec.Struct):
    tables: dict[str, list[TableRow]] = {}
    """The rows lack their first column, the attempt's id."""
    weight: int = 0
    """In bytes of memory."""

    def add(self, table: str, row: TableRow) -> None:
        self.tables.setdefault(table, []).append(row)
        packed = row[-1]
        self.weight += _ROW_BYTES + (len(packed) if isinstance(packed, bytes | str) else 0)


class Record(msgspec.Struct, kw_only=True):
    """What comes after the slices. Its transaction takes the keys, and so makes all of the entry count."""

    receipt: str
    number: int
    decided_at: datetime
    claims: set[str]
    attempt_row: TableRow
    content: Slice
    parts: int
    """How many the outputs fill."""
    outputs: list[Output] | None
    """All of them, if they are few enough to be published without reading them back."""
    route: str | None
    overdue: Overdue | None
    """What this entry reports to the backend."""
    ends_hold: bool
    ruled: list[str]
    """The message ids of the Vorgänge that get their verdict."""
    answered: dict[Reference, list[str] | None]
    """Files of ours, each with the Vorgänge that have their answer now, or with None if nothing more is owed."""
    refused: list[links.Refused]
    accepted_anew: dict[Reference, list[str]]
    """Files of ours that were resent, each with the Vorgänge that an APERAK accepts now."""
    refused_by_backend: list[str]
    """Those of `ruled` whose verdict is a refusal."""
    reserved: int | None = None
    """The attempt's id, once slices have been written under it."""


def slices_of(entry: Entry, book: Rulebook) -> Iterator[Slice | Record]:
    """Yield an entry's slices, and then its Record. A small entry is just its Record."""
    content, parts, layout = Slice(), 0, Layout(entry)
    findings = FindingsWriter(book.policy.limits.findings)
    # These tables are how the rest is found, so their rows wait for the Record.
    last = [("interchange", row) for row in rows.interchanges(entry, findings)]
    last += [("ruling", row) for row in rows.rulings(entry)]
    last += [("replacement", row) for row in rows.replacements(entry)]
    last += [("refusal", row) for row in rows.refusals(entry)]
    last += [("replay", row) for row in rows.replays(entry)]
    last += [("learned", row) for row in rows.learned(entry)]
    for table, table_rows in (
        ("original", layout.original()),
        ("outbox", layout.parts()),
        ("vorgang", rows.vorgaenge(entry, book, findings)),
        ("location", rows.locations(entry)),
        ("our_file", rows.our_files(entry, layout.our_files)),
        ("sent_vorgang", rows.sent_vorgaenge(entry, book)),
        ("owed", rows.owed(entry)),
        ("answer", rows.answers(entry)),
        ("link", links.links(entry, book)),
        ("search", rows.search(entry, book)),
    ):
        for row in table_rows:
            content.add(table, row)
            parts += table == "outbox"
            if content.weight >= SLICE_BYTES:
                yield content
                content = Slice()
    for table, row in last:
        content.add(table, row)
    rulings = [decision.ruling for decision in entry.decisions if decision.ruling]
    yield Record(
        receipt=entry.arrival.receipt,
        number=entry.number,
        decided_at=entry.decided_at,
        claims=entry.claims,
        attempt_row=rows.attempt(entry),
        content=content,
        parts=parts,
        outputs=entry.outputs if parts == 1 and _are_at_hand(content) else None,
        route=entry.route,
        overdue=entry.arrival.overdue,
        ends_hold=entry.decides_anew,
        ruled=[each.message_id for each in rulings],
        answered=_answered(entry),
        refused=links.refused(entry),
        accepted_anew=_accepted_anew(entry),
        refused_by_backend=[each.message_id for each in rulings if not each.accepted],
    )


def _are_at_hand(content: Slice) -> bool:
    """Say whether the outputs are small, and none of them is a copy of a large original."""
    parts = content.tables.get("outbox", ())
    return any(not has_copies and unpacked_size(packed) <= SLICE_BYTES for _, has_copies, packed in parts)


def _accepted_anew(entry: Entry) -> dict[Reference, list[str]]:
    numbers: dict[Reference, list[str]] = {}
    for answer in (answer for decision in entry.decisions for answer in decision.answers):
        if answer.after_resend and answer.accepted and answer.vorgaenge:
            numbers.setdefault(answer.reference, []).extend(rows.vorgang_numbers(answer))
    return numbers


def _answered(entry: Entry) -> dict[Reference, list[str] | None]:
    answers = [answer for decision in entry.decisions for answer in decision.answers if answer.matched]
    if not answers:
        return {}
    numbers: defaultdict[Reference, list[str]] = defaultdict(list)
    for answer in answers:
        numbers[answer.reference] += rows.vorgang_numbers(answer)
    return {**numbers, **{answer.reference: None for answer in answers if answer.settles_file}}
