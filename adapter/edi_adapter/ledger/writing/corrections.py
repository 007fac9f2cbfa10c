"""What a corrected request changes of the ones that it replaces."""

from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.stored import rows
from edi_adapter.ledger.stored.packing import storable_key
from edi_adapter.ledger.writing import links
from edi_adapter.policy.ids import request_claim


async def strike_out_replaced(transaction: Transaction, attempt: int, sender: str, reference: str, name: str) -> None:
    """Await no answer to a replaced file, unless the partner has answered some of it, and so owes the rest."""
    before, table = attempt, rows.CONTENT["replacement"]
    # A correction that we refused has replaced nothing, so this file also takes the place of what that one named.
    while not (references := await _files_named(transaction, sender, name, attempt)):
        if not (refused := await _refused_correction(transaction, sender, name, before)):
            return
        before, name = refused
        new = [(before, sender, reference, name)]
        await transaction.insert("replacement", f"attempt, {table.columns}", new, "ON CONFLICT DO NOTHING")
    await links.void_replaced(transaction, attempt, sender, references)
    await transaction.execute(
        "DELETE FROM owed WHERE reference = ANY($1) AND sender = $2 AND attempt <> $3 AND NOT EXISTS"
        " (SELECT 1 FROM answer x WHERE x.reference = owed.reference AND x.sender = owed.sender AND x.matched)",
        *(references, sender, attempt),
    )


async def _files_named(transaction: Transaction, sender: str, name: str, other_than: int) -> list[str]:
    """Give the references of our files that have this reference or request id."""
    return await transaction.fetch_as(
        str,
        "SELECT i.reference FROM claim c JOIN attempt a ON a.receipt = c.receipt"
        " JOIN interchange i ON i.attempt = a.id WHERE c.id = $1 AND a.id <> $4"
        " UNION SELECT reference FROM our_file WHERE reference = $2 AND sender = $3 AND attempt <> $4",
        *(storable_key(request_claim(sender, name)), name, sender, other_than),
    )


async def _refused_correction(transaction: Transaction, sender: str, name: str, before: int) -> tuple[int, str] | None:
    """Find the last refused request of this name that was a correction itself, and give what it was to replace."""
    # No index leads to a request id, and the refusals are few beside the attempts.
    found = await transaction.fetch(
        "SELECT f.attempt, (SELECT a.replaces FROM attempt a WHERE a.id = f.attempt) FROM refusal f"
        " WHERE f.source = 'send' AND f.attempt < $3 AND coalesce(f.own, $1) = $1"
        " AND (SELECT a.replaces FROM attempt a WHERE a.id = f.attempt AND $2 IN (a.request_id, f.reference)) <> ''"
        " ORDER BY f.attempt DESC LIMIT 1",
        *(sender, name, before),
    )
    return (found[0][0], found[0][1]) if found else None
