"""`edi-adapter erase`: removing a receipt's file or notes from the ledger, and saying what stays."""

from collections.abc import Sequence
from datetime import UTC, datetime, timedelta
from typing import NamedTuple

import msgspec

from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.entries import Signature
from edi_adapter.ledger.ledger import Ledger
from edi_adapter.ledger.queries.history import load_history
from edi_adapter.ledger.upkeep import free_text, planner_samples
from edi_adapter.ledger.upkeep.erasure import erase_receipt, why_needed
from edi_adapter.ledger.writing import partial_content
from edi_adapter.settings import LedgerSettings

ONLY_IN_A_NOTE = "only a note holds the term"


class Finds(NamedTuple):
    """What holds a term."""

    files: list[str]
    notes: dict[str, list[str]]
    """By receipt. A file does not go because of a note on it."""

    @property
    def receipts(self) -> list[str]:
        return list(dict.fromkeys([*self.files, *self.notes]))


class Leftovers(NamedTuple):
    half_recorded: int
    """Large files whose first slices are in the ledger, where no search sees them."""
    sampled: list[str]
    """The tables of which PostgreSQL may still hold erased values."""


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
    notes: int = 0
    """Of a file that is kept: how many of its notes hold the term, and go."""


async def erase(
    ledger: Ledger,
    receipt: str,
    settings: LedgerSettings,
    signature: Signature | None,
    notes: Sequence[str],
    *,
    whole: bool,
) -> Erasure:
    """Remove these notes, and if `whole`, the file. Without a signature it is a dry run."""

    async def work(transaction: Transaction) -> Erasure:
        history, now = await load_history(transaction, receipt, only=range(0)), datetime.now(UTC)
        attempts = [attempt.id for attempt in history.attempts]
        kept_because = await why_needed(transaction, attempts) if whole else ONLY_IN_A_NOTE
        if signature and notes:
            await free_text.erase_notes(transaction, receipt, notes)
        if signature and not kept_because:
            await erase_receipt(transaction, receipt, attempts, signature)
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
            retained_until=end if whole and end > now else None,
            notes=len(notes) if kept_because else 0,
        )

    return await (ledger.database.write(work) if signature else ledger.database.read(work))


async def remove_traces(ledger: Ledger) -> Leftovers:
    """Remove what the ledger holds of files apart from their own rows, and say what is left."""
    while await ledger.database.write(partial_content.remove_abandoned):
        pass
    return Leftovers(await ledger.database.read(partial_content.count), await planner_samples.renew(ledger.database))
