"""Content without an attempt. A large file is written and removed slice by slice, so that small ones pass between.

The table `loose` lists it. A query that must not see such content joins `attempt` or `interchange`, whose rows come
last and go first.
"""

from datetime import UTC, datetime, timedelta

from edi_adapter.ledger.database import LedgerError, Transaction
from edi_adapter.ledger.stored import rows
from edi_adapter.ledger.writing import clock

_FORSAKEN_AFTER = timedelta(minutes=10)
_ROWS_AT_ONCE = 2000
_LARGE_ROWS_AT_ONCE = {"outbox": 4, "our_file": 4, "search": 20}


async def reserve(transaction: Transaction, receipt: str) -> int:
    """Reserve an id for an attempt that is yet to be recorded. Neither database gives an id out twice."""
    now = datetime.now(UTC)
    columns = "receipt, number, source, size, received_at, decided_at, tried_at"
    ((attempt,),) = await transaction.insert("attempt", columns, [("", 0, "", 0, now, now, now)], "RETURNING id")
    await transaction.execute("DELETE FROM attempt WHERE id = $1", attempt)
    await transaction.insert("loose", "attempt, touched_at, abandoned, receipt", [(attempt, now, False, receipt)])
    return int(attempt)


async def keep(transaction: Transaction, attempt: int) -> None:
    """Show that its writer lives. If it has been taken for dead, some of the content may be gone."""
    sql = "UPDATE loose SET touched_at = $2 WHERE attempt = $1 AND NOT abandoned RETURNING attempt"
    if not await transaction.fetch(sql, attempt, datetime.now(UTC)):
        raise LedgerError("a large file took so long to record that it was given up")


async def adopt(transaction: Transaction, attempt: int) -> None:
    """Make the content its attempt's own, in the transaction that records the attempt."""
    await keep(transaction, attempt)
    await transaction.execute("DELETE FROM loose WHERE attempt = $1", attempt)


async def abandon(transaction: Transaction, attempt: int) -> None:
    """Leave its content to `remove_some`."""
    await transaction.execute("DELETE FROM attempt WHERE id = $1", attempt)
    for table in ("interchange", "refusal"):
        await transaction.execute(f"DELETE FROM {table} WHERE attempt = $1", attempt)
    conflict = "ON CONFLICT (attempt) DO UPDATE SET abandoned = TRUE"
    await transaction.insert("loose", "attempt, touched_at, abandoned", [(attempt, datetime.now(UTC), True)], conflict)


async def give_up(transaction: Transaction, attempt: int) -> None:
    """Leave its content to `remove_some`, unless the attempt has been recorded after all."""
    await transaction.execute("UPDATE loose SET abandoned = TRUE WHERE attempt = $1", attempt)


async def give_up_all_of(transaction: Transaction, receipt: str) -> None:
    """Give up what other writers have begun for a receipt that is recorded, since none of them can succeed."""
    await transaction.execute("UPDATE loose SET abandoned = TRUE WHERE receipt = $1", receipt)


async def count(transaction: Transaction) -> int:
    return await transaction.count("loose")


async def later_content(transaction: Transaction) -> list[str]:
    """Name the tables of content that only a later release knows."""
    names = await transaction.fetch_as(str, "SELECT name FROM later_content")
    return [name for name in names if name not in rows.CONTENT]


async def remove_some(transaction: Transaction, now: datetime) -> bool:
    """Abandon what its writer has forsaken, and remove a little. False once nothing is left."""
    await transaction.execute(
        "UPDATE loose SET abandoned = TRUE WHERE touched_at NOT BETWEEN $1 AND $2 AND NOT abandoned",
        *(now - _FORSAKEN_AFTER, clock.implausible_after(now)),
    )
    return await remove_abandoned(transaction)


async def remove_abandoned(transaction: Transaction) -> bool:
    """Remove a little. False once nothing is left."""
    attempt = await transaction.fetch_one(int, "SELECT min(attempt) FROM loose WHERE abandoned")
    if attempt is None:
        return False
    for name, table in rows.CONTENT.items():
        most = _LARGE_ROWS_AT_ONCE.get(name, _ROWS_AT_ONCE)
        some = f"SELECT {table.key} FROM {name} WHERE attempt = $1 LIMIT {most}"
        if await transaction.fetch(f"DELETE FROM {name} WHERE ({table.key}) IN ({some}) RETURNING attempt", attempt):
            return True
    # Only an attempt that was never recorded loses all its links.
    never = "EXISTS (SELECT 1 FROM loose WHERE attempt = $1 AND receipt IS NOT NULL)"
    going = f"attempt = $1 AND ({rows.LINKS_OF_CONTENT} OR {never})"
    some = f"SELECT name FROM link WHERE {going} LIMIT {_ROWS_AT_ONCE}"
    if await transaction.fetch(f"DELETE FROM link WHERE name IN ({some}) AND {going} RETURNING attempt", attempt):
        return True
    for name in (*await later_content(transaction), "loose"):
        await transaction.execute(f"DELETE FROM {name} WHERE attempt = $1", attempt)
    return True
