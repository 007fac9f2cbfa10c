"""What operators and clerks change by hand: closing work items, freeing a reference, and routing a Vorgang anew."""

from collections.abc import Collection, Sequence
from datetime import UTC, datetime

from edi_adapter.ledger.database import Transaction, row_as
from edi_adapter.ledger.entries import Signature
from edi_adapter.ledger.queries.work import WorkItem, rows_of_items
from edi_adapter.ledger.stored.packing import SENTENCE_CHARACTERS, storable, storable_key
from edi_adapter.ledger.writing import recording
from edi_adapter.policy.ids import file_claim, vorgang_id_of
from edi_adapter.policy.outcome import Reference

NOTE_CHARACTERS = 2000


async def close_items(
    transaction: Transaction, items: Collection[str], operator: str, note: str, own: tuple[str, ...] | None = None
) -> set[str]:
    """Close these items of the work list, and give those that were open."""
    deed, new = (datetime.now(UTC), storable(operator), storable(note, NOTE_CHARACTERS)), []
    for row in await rows_of_items(transaction, items, own):
        name, due = row["item"].split(".", 2)[2], row["due"] and row_as(datetime, row["due"])
        item = row["kind"], row["attempt"], due, row["file_type"], row["file_reference"]
        new.append((row["receipt"], row["interchange"], name, *item, *deed))
    key = "receipt, interchange, kind"
    columns = (
        f"{key}, item_kind, item_attempt, item_due, item_file_type, item_file_reference, closed_at, operator, note"
    )
    closed = await transaction.insert("closing", columns, new, f"ON CONFLICT DO NOTHING RETURNING {key}")
    return {".".join(map(str, each)) for each in closed}


def is_closed_with(item: WorkItem, operator: str, note: str) -> bool:
    return (item.closed_by, item.note) == (storable(operator), storable(note, NOTE_CHARACTERS))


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
