"""What is not finished: answers that are not published, files that are held, and replies that others owe."""

from datetime import datetime

import msgspec

from edi_adapter.ledger.database import TableRow, Transaction
from edi_adapter.ledger.writing import clock
from edi_adapter.policy.outcome import Reference

BATCH = 100

_BACKLOG = """
SELECT
    (SELECT count(*) FROM attempt WHERE done_at IS NULL) AS unfinished,
    -- In two steps, or the database would walk through all finished files in the order of their arrival.
    (
        WITH unfinished AS MATERIALIZED (SELECT received_at FROM attempt WHERE done_at IS NULL AND source = 'inbound')
        SELECT min(received_at) FROM unfinished
    ) AS unfinished_since,
    (SELECT min(urgent_due) FROM attempt WHERE done_at IS NULL) AS urgent_due,
    (SELECT count(*) FROM interchange WHERE held_since IS NOT NULL) AS held,
    (SELECT min(held_due) FROM interchange WHERE held_since IS NOT NULL) AS held_due,
    (SELECT count(*) FROM vorgang WHERE verdict_due IS NOT NULL) AS verdicts_owed,
    (SELECT count(*) FROM vorgang WHERE verdict_due < $1) AS verdicts_late,
    (SELECT min(verdict_due) FROM vorgang WHERE verdict_due >= $1) AS next_verdict_due,
    (SELECT count(DISTINCT reference) FROM owed) AS unanswered,
    (SELECT count(DISTINCT reference) FROM owed WHERE due < $1) AS unanswered_late,
    (SELECT min(due) FROM owed WHERE NOT reported AND due >= $1) AS next_answer_due
"""
_NOT_WAITING = "done_at IS NULL AND NOT EXISTS (SELECT 1 FROM waiting w WHERE w.attempt = a.id)"


class Backlog(msgspec.Struct, frozen=True, kw_only=True):
    """What waits, over all workers."""

    unfinished: int
    unfinished_since: datetime | None
    urgent_due: datetime | None
    """The first deadline among the unfinished files that are answered within minutes."""
    held: int
    held_due: datetime | None
    verdicts_owed: int
    verdicts_late: int
    next_verdict_due: datetime | None
    unanswered: int
    unanswered_late: int
    next_answer_due: datetime | None


async def backlog(transaction: Transaction, now: datetime) -> Backlog:
    return (await transaction.fetch_as(Backlog, _BACKLOG, now))[0]


async def count_stuck(transaction: Transaction, before: datetime) -> int:
    """Count the attempts that were decided before that time, are not published, and wait for no full queue."""
    return await transaction.count(f"attempt a WHERE {_NOT_WAITING} AND decided_at < $1", before)


async def lease(transaction: Transaction, before: datetime, now: datetime) -> list[tuple[int, str]]:
    """Take the unpublished attempts that nobody has tried since `before`, and give them with their receipts.

    Other sweeps now pass them over. What waits for a full queue is not among them.
    """
    leased: list[TableRow] = []
    for lapsed, time in (("tried_at < $1", before), ("tried_at > $1", clock.implausible_after(now))):
        some = f"SELECT id FROM attempt a WHERE {_NOT_WAITING} AND {lapsed} ORDER BY tried_at LIMIT {BATCH}"
        sql = f"UPDATE attempt SET tried_at = $2 WHERE {lapsed} AND id IN ({some}) RETURNING id, receipt"
        leased += await transaction.fetch(sql, time, now)
    return sorted((attempt, receipt) for attempt, receipt in leased)


async def renew_lease(transaction: Transaction, attempt: int, now: datetime) -> None:
    """Keep the sweeps away from an attempt that takes long to publish."""
    await transaction.execute("UPDATE attempt SET tried_at = $2 WHERE id = $1", attempt, now)


async def overdue(transaction: Transaction, now: datetime) -> list[Reference]:
    """Give some files of ours whose answer is late, and has not been reported as such."""
    return await transaction.fetch_as(
        Reference,
        "SELECT DISTINCT sender, receiver, reference FROM owed WHERE NOT reported AND due < $1"
        # A file whose recording broke off was never sent.
        f" AND attempt NOT IN (SELECT attempt FROM loose) LIMIT {BATCH}",
        now,
    )
