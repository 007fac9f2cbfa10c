"""Content without an attempt. A large file is written and removed slice by slice, so that small ones pass between.

A query that must not see such content joins `attempt` or `interchange`, whose rows come last and go first.
"""

from datetime import UTC, datetime, timedelta

from edi_adapter.ledger import rows
from edi_adapter.ledger.database import LedgerError, Transaction

_FORSAKEN_AFTER = timedelta(minutes=10)
_ROWS_AT_ONCE = 2000
_LARGE_ROWS_AT_ONCE = {"outbox": 4, "our_file": 4, "search": 20}


async def reserve(transaction: Transaction) -> int:
    """An id for an attempt that is yet to be recorded. Neither database gives an id out twice."""
    now = datetime.now(UTC)
    columns = "receipt, number, source, size, received_at, decided_at, tried_at"
    ((attempt,),) = await transaction.insert("attempt", columns, [("", 0, "", 0, now, now, now)], "RETURNING id")
    await transaction.execute("DELETE FROM attempt WHERE id = $1", attempt)
    await transaction.insert("loose", "attempt, touched_at, abandoned", [(attempt, now, False)])
    return int(attempt)


async def keep(transaction: Transaction, attempt: int) -> None:
    """Show that its writer lives. If it has been taken for dead, some of the content may be gone."""
    sql = "UPDATE loose SET touched_at = $2 WHERE attempt = $1 AND NOT abandoned RETURNING attempt"
    if not await transaction.fetch(sql, attempt, datetime.now(UTC)):
        raise LedgerError("a large file took so long to record that it was given up")


async def adopt(transaction: Transaction, attempt: int) -> None:
    """In the transaction that records the attempt."""
    await keep(transaction, attempt)
    await transaction.execute("DELETE FROM loose WHERE attempt = $1", attempt)


async def abandon(transaction: Transaction, attempt: int) -> None:
    """Leave its content to `remove_some`."""
    await transaction.execute("DELETE FROM attempt WHERE id = $1", attempt)
    for table in ("interchange", "refusal"):
        await transaction.execute(f"DELETE FROM {table} WHERE attempt = $1", attempt)
    conflict = "ON CONFLICT (attempt) DO UPDATE SET abandoned = TRUE"
    await transaction.insert("loose", "attempt, touched_at, abandoned", [(attempt, datetime.now(UTC), True)], conflict)


async def remove_some(transaction: Transaction, now: datetime) -> bool:
    """False once nothing is left."""
    await transaction.execute(
        "UPDATE loose SET abandoned = TRUE WHERE touched_at < $1 AND NOT abandoned", now - _FORSAKEN_AFTER
    )
    found = await transaction.fetch("SELECT attempt FROM loose WHERE abandoned ORDER BY attempt LIMIT 1")
    if not found:
        return False
    attempt = found[0][0]
    for name, table in rows.CONTENT.items():
        most = _LARGE_ROWS_AT_ONCE.get(name, _ROWS_AT_ONCE)
        some = f"SELECT {table.key} FROM {name} WHERE attempt = $1 LIMIT {most}"
        if await transaction.fetch(f"DELETE FROM {name} WHERE ({table.key}) IN ({some}) RETURNING attempt", attempt):
            return True
    await transaction.execute("DELETE FROM loose WHERE attempt = $1", attempt)
    return True
