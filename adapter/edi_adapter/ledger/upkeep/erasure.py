"""Erasing a receipt's content. The keys that tell a duplicate or a repeat stay, and so does a marker."""

from datetime import UTC, datetime

from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.entries import Signature
from edi_adapter.ledger.queries.double_booking import accepted_digests
from edi_adapter.ledger.sql import same_file
from edi_adapter.ledger.stored.packing import storable
from edi_adapter.ledger.upkeep.pruning import delete_attempts
from edi_adapter.ledger.writing import partial_content

_STILL_NEEDED = {
    "its outputs are not published yet": "attempt WHERE id = ANY($1) AND done_at IS NULL",
    "it is held and unanswered": "interchange WHERE attempt = ANY($1) AND held_since IS NOT NULL",
    "a backend still owes its verdict": "vorgang WHERE attempt = ANY($1) AND verdict_due IS NOT NULL",
    "the partner's answer is not due yet": "owed WHERE attempt = ANY($1) AND NOT reported",
}


async def why_needed(transaction: Transaction, attempts: list[int]) -> str | None:
    """Say why these attempts cannot be erased yet, if they cannot."""
    for reason, rows in _STILL_NEEDED.items():
        if await transaction.fetch(f"SELECT 1 FROM {rows} LIMIT 1", attempts):
            return reason
    return None


async def erase_receipt(transaction: Transaction, receipt: str, attempts: list[int], signature: Signature) -> None:
    now = datetime.now(UTC)
    await partial_content.give_up_all_of(transaction, receipt)
    digests = await accepted_digests(transaction, attempts)
    await transaction.insert("erased", "id, recorded_at", digests, "ON CONFLICT DO NOTHING")
    # A marker names the parties and the reference, as the file's keys do, and nothing of its content.
    kept = "receipt, interchange, received_at, type, sender, receiver, reference, own"
    await transaction.execute(
        f"INSERT INTO erasure ({kept}, erased_at, operator, reason)"
        f" SELECT {kept}, $2, $3, $4 FROM decision WHERE receipt = $1 AND is_latest ON CONFLICT DO NOTHING",
        *(receipt, now, storable(signature.operator), storable(signature.reason)),
    )
    await _leave_answers_with_our_files(transaction, attempts)
    await delete_attempts(transaction, attempts)
    await transaction.execute("DELETE FROM learned WHERE attempt = ANY($1)", attempts)
    for table in ("parked", "closing"):
        await transaction.execute(f"DELETE FROM {table} WHERE receipt = $1", receipt)
    await transaction.execute("UPDATE receipt SET erased_at = $1 WHERE id = $2", now, receipt)


async def _leave_answers_with_our_files(transaction: Transaction, attempts: list[int]) -> None:
    """Keep yes or no of a partner's answer with the file that it answers, which so keeps its state."""
    said = "sender, receiver, reference, type, accepted, matched, vorgaenge"
    last = "SELECT coalesce(max(y.position), 0) FROM answer y WHERE y.attempt = f.attempt AND y.interchange = -1"
    await transaction.execute(
        f"INSERT INTO answer (attempt, interchange, position, {said},"
        " erased_attempt, erased_receipt, erased_received_at, taken_back)"
        f" SELECT f.attempt, -1, ({last}) + row_number() OVER (ORDER BY x.attempt, x.interchange, x.position),"
        f" x.{said.replace(' ', ' x.')}, x.attempt, x.receipt, x.received_at, x.withdrawn"
        f" FROM partner_answer x JOIN our_file f ON {same_file('x', 'f')} AND f.live"
        " WHERE x.attempt = ANY($1) AND x.matched AND NOT f.attempt = ANY($1)",
        attempts,
    )
