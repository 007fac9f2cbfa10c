"""Removing content from the ledger, and keeping the keys that tell a duplicate or a repeat."""

from datetime import UTC, datetime, timedelta

import msgspec

from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.ledger import Ledger
from edi_adapter.ledger.upkeep import delete_attempts
from edi_adapter.operations.double_booking import remember_erased
from edi_adapter.operations.history import load_history
from edi_adapter.operations.markers import Signature, leave_markers
from edi_adapter.settings import LedgerSettings

_STILL_NEEDED = {
    "its outputs are not published yet": "attempt WHERE id = ANY($1) AND done_at IS NULL",
    "it is held and unanswered": "interchange WHERE attempt = ANY($1) AND held_since IS NOT NULL",
    "a backend still owes its verdict": "vorgang WHERE attempt = ANY($1) AND verdict_due IS NOT NULL",
    "the partner's answer is not due yet": "owed WHERE attempt = ANY($1) AND NOT reported",
}


class Erasure(msgspec.Struct):
    receipt: str
    received_at: datetime | None
    source: str | None
    references: list[str]
    vorgaenge: int
    erased: bool
    kept_because: str | None
    retained_until: datetime | None = None
    """Set if its type has a retention of its own, and that still runs."""


async def erase(ledger: Ledger, receipt: str, settings: LedgerSettings, signature: Signature | None) -> Erasure:
    """Without a signature it is a dry run."""

    async def work(transaction: Transaction) -> Erasure:
        history, now = await load_history(transaction, receipt, only=range(0)), datetime.now(UTC)
        attempts = [attempt.id for attempt in history.attempts]
        kept_because = await _why_needed(transaction, attempts)
        if signature and not kept_because:
            await remember_erased(transaction, attempts)
            await leave_markers(transaction, history, signature, now)
            await delete_attempts(transaction, attempts)
            for table in ("parked", "closing"):
                await transaction.execute(f"DELETE FROM {table} WHERE receipt = $1", receipt)
            await transaction.execute("UPDATE receipt SET erased_at = $1 WHERE id = $2", now, receipt)
        days = max((settings.retention_days_by_type.get(each.type or "", 0) for each in history.latest), default=0)
        end = history.attempts[0].decided_at + timedelta(days) if days else now
        return Erasure(
            receipt,
            history.received_at,
            history.source,
            references=[each.reference for each in history.latest if each.reference],
            vorgaenge=sum(each.vorgang_count for each in history.latest),
            erased=bool(signature and not kept_because),
            kept_because=kept_because,
            retained_until=end if end > now else None,
        )

    return await (ledger.database.write(work) if signature else ledger.database.read(work))


async def _why_needed(transaction: Transaction, attempts: list[int]) -> str | None:
    for reason, rows in _STILL_NEEDED.items():
        if await transaction.fetch(f"SELECT 1 FROM {rows} LIMIT 1", attempts):
            return reason
    return None
