"""What workers do to the ledger between deliveries: sweep, count what waits, and prune."""

from datetime import datetime

from edi_adapter.ledger.database import TableRow, Transaction
from edi_adapter.ledger.entries import Backlog
from edi_adapter.ledger.stored import rows
from edi_adapter.ledger.upkeep.retention import ExpiredPart
from edi_adapter.ledger.writing import clock, partial_content
from edi_adapter.policy.outcome import Reference

BATCH = 100
_BATCH_BYTES = 512 * 1024
_MANY_ROWS = 2000
_KEY_BATCH = 1000
_ALL = ExpiredPart()


async def lease_unfinished(transaction: Transaction, before: datetime, now: datetime) -> list[tuple[int, str]]:
    """Attempts that nobody has tried since `before`, with their receipts. Other sweeps now pass them over.

    What waits for a full queue is not among them.
    """
    leased: list[TableRow] = []
    for lapsed, time in (("tried_at < $1", before), ("tried_at > $1", clock.implausible_after(now))):
        leased += await transaction.fetch(
            f"UPDATE attempt SET tried_at = $2 WHERE {lapsed} AND id IN"
            f" (SELECT id FROM attempt a WHERE done_at IS NULL AND {lapsed}"
            f" AND NOT EXISTS (SELECT 1 FROM waiting w WHERE w.attempt = a.id) ORDER BY tried_at LIMIT {BATCH})"
            " RETURNING id, receipt",
            *(time, now),
        )
    return sorted((row[0], row[1]) for row in leased)


async def renew_lease(transaction: Transaction, attempt: int, now: datetime) -> None:
    """Keep the sweeps away from an attempt that takes long to publish."""
    await transaction.execute("UPDATE attempt SET tried_at = $2 WHERE id = $1", attempt, now)


async def overdue(transaction: Transaction, now: datetime) -> list[Reference]:
    found = await transaction.fetch(
        "SELECT DISTINCT sender, receiver, reference FROM owed WHERE NOT reported AND due < $1"
        # A file whose recording broke off was never sent.
        f" AND attempt NOT IN (SELECT attempt FROM loose) LIMIT {BATCH}",
        now,
    )
    return [Reference(*row) for row in found]


async def backlog(transaction: Transaction, now: datetime) -> Backlog:
    async def count(what: str, *parameters: object) -> int:
        return int((await transaction.fetch(f"SELECT {what}", *parameters))[0][0])

    async def earliest(sql: str, *parameters: object) -> datetime | None:
        return min((row[0] for row in await transaction.fetch(sql, *parameters)), default=None)

    return Backlog(
        unfinished=await count("count(*) FROM attempt WHERE done_at IS NULL"),
        unfinished_since=await earliest(
            # In two steps, or the database would walk through all finished files in the order of their arrival.
            "WITH unfinished AS MATERIALIZED"
            " (SELECT received_at FROM attempt WHERE done_at IS NULL AND source = 'inbound')"
            " SELECT received_at FROM unfinished ORDER BY received_at LIMIT 1"
        ),
        urgent_due=await earliest(
            "SELECT urgent_due FROM attempt WHERE done_at IS NULL AND urgent_due IS NOT NULL ORDER BY 1 LIMIT 1"
        ),
        held=await count("count(*) FROM interchange WHERE held_since IS NOT NULL"),
        held_since=await earliest(
            "SELECT held_since FROM interchange WHERE held_since IS NOT NULL ORDER BY held_since LIMIT 1"
        ),
        held_urgent_due=await earliest(
            "SELECT urgent_due FROM attempt WHERE urgent_due IS NOT NULL"
            " AND id IN (SELECT attempt FROM interchange WHERE held_since IS NOT NULL) ORDER BY 1 LIMIT 1"
        ),
        verdicts_owed=await count("count(*) FROM vorgang WHERE verdict_due IS NOT NULL"),
        verdicts_late=await count("count(*) FROM vorgang WHERE verdict_due < $1", now),
        next_verdict_due=await earliest(
            "SELECT verdict_due FROM vorgang WHERE verdict_due >= $1 ORDER BY 1 LIMIT 1", now
        ),
        unanswered=await count("count(DISTINCT reference) FROM owed"),
        unanswered_late=await count("count(DISTINCT reference) FROM owed WHERE due < $1", now),
        next_answer_due=await earliest("SELECT due FROM owed WHERE NOT reported AND due >= $1 ORDER BY 1 LIMIT 1", now),
    )


async def delete_attempts(transaction: Transaction, attempts: list[int]) -> None:
    """Remove all content of these attempts. Their receipts, claims and rulings stay."""
    # A worker that is indexing one of them has to finish first, or its rows would stay behind.
    await transaction.execute("UPDATE unindexed SET up_to = up_to")
    for table in (*rows.CONTENT, *await partial_content.later_content(transaction), "waiting"):
        await transaction.execute(f"DELETE FROM {table} WHERE attempt = ANY($1)", attempts)
    await transaction.execute("DELETE FROM attempt WHERE id = ANY($1)", attempts)


async def prune_content(transaction: Transaction, before: datetime, scope: ExpiredPart = _ALL) -> int:
    """Remove one small batch. What is unfinished, held, or has an overdue event still to come stays."""
    conditions, values = scope.conditions(first_parameter=2)
    candidates = await transaction.fetch(
        # The size of a packed file says little, so we also ask whether it has many Vorgänge.
        f"SELECT id, size, EXISTS (SELECT 1 FROM vorgang v WHERE v.attempt = a.id LIMIT 1 OFFSET {_MANY_ROWS})"
        f" FROM attempt a WHERE decided_at < $1 AND done_at IS NOT NULL{conditions}"
        " AND NOT EXISTS (SELECT 1 FROM interchange i WHERE i.attempt = a.id AND i.held_since IS NOT NULL)"
        " AND NOT EXISTS (SELECT 1 FROM owed o WHERE o.attempt = a.id AND NOT o.reported)"
        f" ORDER BY decided_at LIMIT {BATCH}",
        *(before, *values),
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
    """Each holds the original again, and has no type by which it could be pruned early."""
    found = await transaction.fetch(
        "SELECT DISTINCT b.id FROM attempt a JOIN attempt b ON b.receipt = a.receipt WHERE a.id = ANY($1)"
        " AND b.done_at IS NOT NULL AND NOT EXISTS (SELECT 1 FROM interchange i WHERE i.attempt = b.id)",
        attempts,
    )
    return [row[0] for row in found]


async def prune_notes(transaction: Transaction, before: datetime, all_files_before: datetime) -> None:
    """What tells a replay of an erased Vorgang must outlast the files of every type."""
    for table, time in (("trial", before), ("parked", before), ("erased", all_files_before)):
        await transaction.execute(f"DELETE FROM {table} WHERE recorded_at < $1", time)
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
    return removed
