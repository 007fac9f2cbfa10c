"""An entry in the form in which it is written: slices of rows, each small enough for a short transaction. No I/O."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime

import msgspec

from edi_adapter.ledger import rows
from edi_adapter.ledger.database import Row
from edi_adapter.ledger.entries import Arrival, Entry, Shipment
from edi_adapter.ledger.packing import pack, unpacked_size
from edi_adapter.policy.outcome import Output, Reference
from edi_adapter.policy.rulebook import Rulebook

SLICE_BYTES = 1024 * 1024
_ROW_BYTES = 500
"""What a row takes in memory, beside its packed value."""
_OUTPUTS_PER_PART = 1000


class Slice(msgspec.Struct):
    tables: dict[str, list[Row]] = {}
    """The rows lack their first column, the attempt's id."""
    weight: int = 0
    """In bytes of memory."""

    def add(self, table: str, row: Row) -> None:
        self.tables.setdefault(table, []).append(row)
        packed = row[-1]
        self.weight += _ROW_BYTES + (len(packed) if isinstance(packed, bytes) else 0)


class Record(msgspec.Struct, kw_only=True):
    """What comes after the slices. Its transaction takes the keys, and so makes all of the entry count."""

    receipt: str
    number: int
    decided_at: datetime
    claims: set[str]
    attempt_row: Row
    content: Slice
    parts: int
    """How many the outputs fill."""
    route: str | None
    overdue: Reference | None
    """The file that this entry reports as overdue."""
    ends_hold: bool
    ruled: list[str]
    """The message ids of the Vorgänge that get their verdict."""
    answered: dict[Reference, list[str] | None]
    """Files of ours, each with the Vorgänge that have their answer now, or with None if nothing more is owed."""

    @property
    def only_part(self) -> bytes | None:
        """All outputs, packed, if they are few enough to be published without reading them back."""
        parts = self.content.tables.get("outbox")
        return parts[0][1] if parts and self.parts == 1 and unpacked_size(parts[0][1]) <= SLICE_BYTES else None

    def shipment(self, attempt: int, arrival: Arrival) -> Shipment:
        return Shipment(attempt, arrival, self.number, self.route, self.parts, self.only_part)


def slices_of(entry: Entry, book: Rulebook) -> Iterator[Slice | Record]:
    """A small entry is just its Record. The original's bytes are in none of them."""
    content, parts = Slice(), 0
    findings = rows.FindingsWriter(book.policy.limits.findings)
    # These two tables are how the rest is found, so their rows wait for the Record.
    last = [("interchange", row) for row in rows.interchanges(entry, findings)]
    last += [("ruling", row) for row in rows.rulings(entry)]
    for table, table_rows in (
        ("outbox", _parts(entry.outputs)),
        ("vorgang", rows.vorgaenge(entry, book, findings)),
        ("location", rows.locations(entry)),
        ("our_file", rows.our_files(entry)),
        ("sent_vorgang", rows.sent_vorgaenge(entry)),
        ("owed", rows.owed(entry)),
        ("answer", rows.answers(entry)),
    ):
        for row in table_rows:
            content.add(table, row)
            parts += table == "outbox"
            if content.weight >= SLICE_BYTES:
                yield content
                content = Slice()
    for table, row in last:
        content.add(table, row)
    yield Record(
        receipt=entry.arrival.receipt,
        number=entry.number,
        decided_at=entry.decided_at,
        claims=entry.claims,
        attempt_row=rows.attempt(entry),
        content=content,
        parts=parts,
        route=entry.route,
        overdue=entry.arrival.overdue,
        ends_hold=bool(entry.number and entry.decisions),
        ruled=[decision.ruling.message_id for decision in entry.decisions if decision.ruling],
        answered=_answered(entry),
    )


def _parts(outputs: list[Output]) -> Iterator[Row]:
    number = start = size = 0
    for end, output in enumerate(outputs, 1):
        size += len(output.body)
        if size >= SLICE_BYTES or end - start == _OUTPUTS_PER_PART or end == len(outputs):
            yield number, pack(outputs[start:end])
            number, start, size = number + 1, end, 0


def _answered(entry: Entry) -> dict[Reference, list[str] | None]:
    answers = [answer for decision in entry.decisions for answer in decision.answers if answer.matched]
    if not answers:
        return {}
    numbers: defaultdict[Reference, list[str]] = defaultdict(list)
    for answer in answers:
        numbers[answer.reference] += rows.vorgang_numbers(answer)
    return {**numbers, **{answer.reference: None for answer in answers if answer.settles_file}}
