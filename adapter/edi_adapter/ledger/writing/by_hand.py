"""What operators and clerks change by hand: closing work items, freeing a reference, and routing a Vorgang anew."""

from collections.abc import Collection, Sequence
from datetime import UTC, datetime

from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.entries import Signature
from edi_adapter.ledger.queries.selection import Selection
from edi_adapter.ledger.queries.work import WorkFilter, list_work
from edi_adapter.ledger.stored.packing import SENTENCE_CHARACTERS, storable, storable_key
from edi_adapter.ledger.writing import recording
from edi_adapter.policy.ids import file_claim, receipt_in, vorgang_id_of
from edi_adapter.policy.outcome import Reference

NOTE_CHARACTERS = 2000


async def close_items(
    transaction: Transaction, items: Collection[str], operator: str, note: str, own: tuple[str, ...] | None = None
) -> set[str]:
    """Close these items of the work list, and give those that were open."""
    receipts = tuple(filter(None, map(receipt_in, items)))
    listed = await list_work(transaction, WorkFilter(Selection(own=own), receipts=receipts)) if receipts else []
    deed = datetime.now(UTC), storable(operator), storable(note, NOTE_CHARACTERS)
    wanted = {(each.receipt, each.interchange, each.kind): each.item for each in listed if each.item in items}
    key, new = "receipt, interchange, kind", [(*each, *deed) for each in wanted]
    tail = f"ON CONFLICT DO NOTHING RETURNING {key}"
    closed = await transaction.insert("closing", f"{key}, closed_at, operator, note", new, tail)
    return {wanted[receipt, interchange, kind] for receipt, interchange, kind in closed}


async def free_reference(
    transaction: Transaction, reference: Reference, holder: str, place: tuple[int, int], signature: Signature
) -> None:
    """Take a reference from the receipt that holds it. `place` is the attempt and position of that file."""
    claim = storable_key(file_claim(reference))
    await transaction.execute("DELETE FROM claim WHERE id = $1 AND receipt = $2", claim, holder)
    deed = datetime.now(UTC), storable(signature.operator), storable(signature.reason, SENTENCE_CHARACTERS)
    await recording.add_rows(transaction, "freed", [(*place, *deed)])


async def note_routes(transaction: Transaction, message_id: str, routes: Sequence[str]) -> None:
    """Note which routes have a Vorgang that was unrouted."""
    sql = "UPDATE vorgang SET routes = $1 WHERE message_id = ANY($2)"
    await transaction.execute(sql, ", ".join(routes), [message_id, vorgang_id_of(message_id)])


async def forget_learned(transaction: Transaction, partner: str) -> int:
    """Remove all that a partner's PARTIN have taught, and count those."""
    return len(await transaction.fetch("DELETE FROM learned WHERE partner = $1 RETURNING attempt", storable(partner)))
