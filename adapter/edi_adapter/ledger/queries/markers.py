"""What stays of an erased file, so that it does not look like one that never came."""

from datetime import datetime
from typing import NamedTuple

import msgspec

from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.queries.history import History
from edi_adapter.ledger.queries.selection import Parameters, Selection, period, receipt_in
from edi_adapter.ledger.stored.packing import storable
from edi_adapter.ledger.stored.search_terms import word_of


class Signature(NamedTuple):
    operator: str
    reason: str | None


class Marker(msgspec.Struct):
    receipt: str
    interchange: int
    erased_at: datetime
    operator: str
    reason: str | None
    received_at: datetime
    type: str | None
    sender: str | None
    receiver: str | None
    reference: str | None
    own: str | None


_COLUMNS = ", ".join(Marker.__struct_fields__)


async def leave_markers(transaction: Transaction, history: History, signature: Signature, now: datetime) -> None:
    """They name the parties and the reference, as the file's keys do, and nothing of its content."""
    deed = now, storable(signature.operator), storable(signature.reason), history.received_at
    is_ours = history.source in ("send", "overdue")
    rows = [
        (
            *(history.receipt, position, *deed, each.type, each.sender, each.receiver, each.reference),
            each.sender if is_ours else each.receiver,
        )
        for position, each in enumerate(history.latest)
    ]
    await transaction.insert("erasure", _COLUMNS, rows, "ON CONFLICT DO NOTHING")


async def markers(transaction: Transaction, selection: Selection, most: int | None = None) -> list[Marker]:
    """Newest first. A term finds them by reference, party, receipt or time."""
    values = Parameters()
    bind, conditions = values.bind, ["1 = 1"]
    if term := selection.term:
        readings = [f"{bind(word_of(term))} IN (upper(reference), upper(sender), upper(receiver))"]
        if receipt := receipt_in(term):
            readings.append(f"receipt = {bind(receipt)}")
        if span := period(term):
            readings.append(f"received_at >= {bind(span[0])} AND received_at < {bind(span[1])}")
        conditions.append(f"({' OR '.join(readings)})")
    if selection.own is not None:
        conditions.append(f"own = ANY({bind(list(selection.own))})")
    for condition, value in (
        ("{} IN (sender, receiver)", storable(selection.partner)),
        ("type = {}", storable(selection.type)),
        ("received_at >= {}", selection.since),
        ("received_at < {}", selection.until),
    ):
        conditions += [condition.format(bind(value))] if value else []
    sql = f"SELECT {_COLUMNS} FROM erasure WHERE {' AND '.join(conditions)} ORDER BY received_at DESC"
    return [
        Marker(*row) for row in await transaction.fetch(sql + (f" LIMIT {most}" if most and most > 0 else ""), *values)
    ]
