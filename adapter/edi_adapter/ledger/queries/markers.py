"""What stays of an erased file, so that it does not look like one that never came."""

from datetime import datetime

import msgspec

from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.queries.periods import period
from edi_adapter.ledger.queries.selection import Selection
from edi_adapter.ledger.sql import Where
from edi_adapter.ledger.stored.search_terms import word_of
from edi_adapter.policy.ids import receipt_in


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


async def markers(transaction: Transaction, selection: Selection, most: int | None = None) -> list[Marker]:
    """List those that the selection covers, newest first. A term finds them by reference, party, receipt or time."""
    where = Where()
    if term := selection.term:
        readings = [f"{where.bind(word_of(term))} IN (upper(reference), upper(sender), upper(receiver))"]
        if receipt := receipt_in(term):
            readings.append(f"receipt = {where.bind(receipt)}")
        if span := period(term):
            readings.append(f"received_at >= {where.bind(span[0])} AND received_at < {where.bind(span[1])}")
        where.conditions.append(f"({' OR '.join(readings)})")
    # The reason is one for the whole delivery, so it is for those alone who could see all of that.
    of_them = "CASE WHEN e.own = ANY({0}) THEN 1 ELSE 0 END"
    where.add(f"(SELECT min({of_them}) FROM erasure e WHERE e.receipt = erasure.receipt) = 1", selection.own)
    where.add("{0} IN (sender, receiver)", selection.partner)
    where.add("type = {0}", selection.type)
    where.add_period("received_at", selection.since, selection.until)
    limit = f"LIMIT {most}" if most and most > 0 else ""
    sql = f"SELECT {', '.join(Marker.__struct_fields__)} FROM erasure WHERE {where} ORDER BY received_at DESC {limit}"
    return await transaction.fetch_as(Marker, sql, *where.values)
