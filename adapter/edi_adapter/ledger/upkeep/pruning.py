"""Removing content, notes and keys that are past their retention, in small batches."""

from datetime import datetime

from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.stored import rows
from edi_adapter.ledger.upkeep.retention import ExpiredPart
from edi_adapter.ledger.writing import partial_content

_BATCH = 100
_BATCH_BYTES = 512 * 1024
_MANY_ROWS = 2000
_KEY_BATCH = 1000
_ALL = ExpiredPart()


async def delete_attempts(transaction: Transaction, attempts: list[int]) -> None:
    """Remove all content of these attempts. Their receipts, claims and rulings stay, and most links."""
    # A worker that is indexing one of them has to finish first, or its rows would stay behind.
    await transaction.execute("UPDATE unindexed SET up_to = up_to")
    for table in (*rows.CONTENT, *await partial_content.later_content(transaction), "waiting"):
        await transaction.execute(f"DELETE FROM {table} WHERE attempt = ANY($1)", attempts)
    await transaction.execute(f"DELETE FROM link WHERE attempt = ANY($1) AND {rows.LINKS_OF_CONTENT}", attempts)
    await transaction.execute("DELETE FROM attempt WHERE id = ANY($1)", attempts)


async def prune_content(transaction: Transaction, before: datetime, scope: ExpiredPart = _ALL) -> int:
    """Remove one small batch. What is unfinished, held, or has an event still to come stays."""
    where = scope.where(before)
    candidates = await transaction.fetch(
        # The size of a packed file says little, so we also ask whether it has many Vorgänge.
        f"SELECT id, size, EXISTS (SELECT 1 FROM vorgang v WHERE v.attempt = a.id LIMIT 1 OFFSET {_MANY_ROWS})"
        f" FROM attempt a WHERE {where} AND done_at IS NOT NULL"
        " AND NOT EXISTS (SELECT 1 FROM interchange i WHERE i.attempt = a.id AND i.held_since IS NOT NULL)"
        " AND NOT EXISTS (SELECT 1 FROM owed o WHERE o.attempt = a.id AND NOT o.reported)"
        " AND NOT EXISTS (SELECT 1 FROM open_request o WHERE o.attempt = a.id AND o.remind_at IS NOT NULL)"
        f" ORDER BY decided_at LIMIT {_BATCH}",
        *where.values,
    )
    small, large, total = [], [], 0
    for attempt, size, has_many in candidates:
        if has_many or size > _BATCH_BYTES:
            large.append(attempt)
        else:
            small.append(attempt)
            total += size
        if total > _BATCH_BYTES:
            break
    if scope.only and candidates:
        large += await _resends_of(transaction, small + large)
    for attempt in large:
        await partial_content.abandon(transaction, attempt)
    if small:
        await delete_attempts(transaction, small)
    return len(small) + len(large)


async def _resends_of(transaction: Transaction, attempts: list[int]) -> list[int]:
    """List the resends of these attempts. Each holds the original again, and has no type to be pruned early by."""
    return await transaction.fetch_as(
        int,
        "SELECT DISTINCT b.id FROM attempt a JOIN attempt b ON b.receipt = a.receipt WHERE a.id = ANY($1)"
        " AND b.done_at IS NOT NULL AND NOT EXISTS (SELECT 1 FROM interchange i WHERE i.attempt = b.id)",
        attempts,
    )


async def prune_notes(transaction: Transaction, before: datetime, all_files_before: datetime) -> None:
    """Remove old notes. What tells a replay of an erased Vorgang must outlast the files of every type."""
    for table, time in (("trial", before), ("parked", before), ("erased", all_files_before)):
        await transaction.execute(f"DELETE FROM {table} WHERE recorded_at < $1", time)
    await transaction.execute(
        "DELETE FROM learned WHERE EXISTS (SELECT 1 FROM learned n WHERE n.partner = learned.partner"
        " AND (n.valid_from, n.received_at) > (learned.valid_from, learned.received_at)"
        " AND n.valid_from < $1 AND n.received_at < $2)",
        *(before.date().isoformat(), before),
    )
    await transaction.execute(
        "DELETE FROM closing WHERE NOT EXISTS (SELECT 1 FROM attempt a WHERE a.receipt = closing.receipt)"
        " AND NOT EXISTS (SELECT 1 FROM parked p WHERE p.receipt = closing.receipt)"
    )


async def prune_keys(transaction: Transaction, before: datetime) -> int:
    """Remove one small batch of keys whose content has gone."""
    removed = 0
    for table, content in (
        ("receipt", "a.receipt = k.id"),
        ("claim", "a.receipt = k.receipt"),
        ("ruling", "a.id = k.attempt"),
    ):
        gone = await transaction.fetch(
            f"DELETE FROM {table} WHERE id IN (SELECT id FROM {table} k WHERE recorded_at < $1"
            f" AND NOT EXISTS (SELECT 1 FROM attempt a WHERE {content})"
            # Without the order, PostgreSQL may go through all keys in the hope of finding old ones early.
            f" ORDER BY recorded_at LIMIT {_KEY_BATCH}) RETURNING id",
            before,
        )
        removed += len(gone)
        if gone and table == "receipt":
            await transaction.execute("DELETE FROM erasure WHERE receipt = ANY($1)", [row[0] for row in gone])
    return removed + await _prune_links(transaction, before)


async def _prune_links(transaction: Transaction, before: datetime) -> int:
    """Remove the old ones among the first links. They lie in the order of their time, and so need no index for it."""
    is_old = "recorded_at < $1 AND attempt NOT IN (SELECT attempt FROM loose)"
    first = f"SELECT name, attempt, recorded_at FROM link ORDER BY {rows.WRITTEN['link'].key} LIMIT {_KEY_BATCH}"
    sql = f"DELETE FROM link WHERE name IN (SELECT name FROM ({first}) k WHERE {is_old}) AND {is_old} RETURNING attempt"
    return len(await transaction.fetch(sql, before))
