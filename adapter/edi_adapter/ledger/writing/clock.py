"""Holding this machine's clock against the database's, and against the last time that the ledger has trusted."""

from collections.abc import Sequence
from datetime import UTC, datetime, timedelta

from edi_adapter.ledger.database import Transaction

LONGEST_GAP = timedelta(days=4)
"""An installation may be off over Easter. A clock that is wrong by less prunes only that much too early."""
_MOST_SKEW = timedelta(minutes=5)
_BEYOND_ANY_LEASE = timedelta(hours=1)


async def skew(transaction: Transaction) -> timedelta | None:
    """Say by how much our clock is ahead of the database's, or None if they agree. SQLite has no clock of its own."""
    if transaction.dialect == "sqlite":
        return None
    asked = datetime.now(UTC)
    theirs: datetime = (await transaction.fetch("SELECT clock_timestamp()"))[0][0]
    answered = datetime.now(UTC)
    return None if asked - _MOST_SKEW <= theirs <= answered + _MOST_SKEW else answered - theirs


def implausible_after(now: datetime) -> datetime:
    """Give the time past which a lease is that of a wrong clock, and must not keep the work from others."""
    return now + _BEYOND_ANY_LEASE


async def restamp_if_slow(transaction: Transaction, recorded: Sequence[tuple[int, datetime]]) -> None:
    """Give the ledger's time to attempts that a clock far behind has stamped, or they would be pruned at once."""
    trusted = await transaction.fetch_one(datetime, "SELECT trusted_at FROM pruning")
    if not (trusted and (slow := {attempt: time for attempt, time in recorded if time < trusted - LONGEST_GAP})):
        return
    receipts = "SELECT receipt FROM attempt WHERE id = ANY($2)"
    for table, column, which in (
        ("attempt", "decided_at", "id = ANY($2)"),
        ("receipt", "recorded_at", f"id IN ({receipts})"),
        ("claim", "recorded_at", f"receipt IN ({receipts})"),
        ("ruling", "recorded_at", "attempt = ANY($2)"),
        ("link", "recorded_at", "attempt = ANY($2)"),
    ):
        # The times let the indexes of the keys find them.
        sql = f"UPDATE {table} SET {column} = $1 WHERE {which} AND {column} BETWEEN $3 AND $4"
        await transaction.execute(sql, trusted, list(slow), min(slow.values()), max(slow.values()))
