"""Outputs that wait in the ledger for a full queue. Their attempt is done when the last of them has gone."""

from collections.abc import Sequence
from datetime import UTC, datetime

import msgspec

from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.stored.packing import pack, unpacker
from edi_adapter.ledger.writing import clock

_OUTPUTS_PER_LEASE = 1000
_FREE = "(leased_until IS NULL OR leased_until NOT BETWEEN $2 AND $3)"
_ROW = "attempt = $1 AND part = $2 AND queue = $3"
_unpack_positions = unpacker(list[int])


class Waiting(msgspec.Struct):
    attempt: int
    part: int
    queue: str
    """Its role."""
    positions: list[int]
    held: bool = False
    """Replies that no queue has refused. They wait for the outputs that they vouch for."""


class Pile(msgspec.Struct, frozen=True):
    """All that waits for one queue."""

    queue: str
    files: int
    outputs: int
    since: datetime


async def add(transaction: Transaction, waiting: Sequence[Waiting]) -> None:
    now = datetime.now(UTC)
    await _lock_attempts(transaction, waiting)
    new = [(w.attempt, w.part, w.queue, w.held, now, len(w.positions), pack(w.positions)) for w in waiting]
    columns = "attempt, part, queue, held, since, outputs, positions"
    await transaction.insert("waiting", columns, new, "ON CONFLICT DO NOTHING")


async def piles(transaction: Transaction) -> dict[str, Pile]:
    """Sum up what waits, by the role of the queue."""
    found = await transaction.fetch_as(
        Pile,
        "SELECT queue, count(DISTINCT attempt) AS files, sum(outputs) AS outputs, min(since) AS since FROM waiting"
        " WHERE NOT held GROUP BY queue",
    )
    return {pile.queue: pile for pile in found}


async def queues_of(transaction: Transaction, attempt: int) -> set[str]:
    sql = "SELECT DISTINCT queue FROM waiting WHERE attempt = $1 AND NOT held"
    return set(await transaction.fetch_as(str, sql, attempt))


async def lease(transaction: Transaction, queue: str, most_rows: int, until: datetime) -> list[Waiting]:
    """Take the oldest that wait for this queue. Other workers pass them over until then, or until `settle`."""
    now = datetime.now(UTC)
    leases_that_hold = now, clock.implausible_after(now)
    attempts, total, last = [], 0, (0, 0)
    for attempt, part, outputs in await transaction.fetch(
        f"SELECT attempt, part, outputs FROM waiting WHERE queue = $1 AND NOT held AND {_FREE}"
        " ORDER BY attempt, part LIMIT $4",
        *(queue, *leases_that_hold, most_rows),
    ):
        attempts.append(attempt)
        total, last = total + outputs, (attempt, part)
        if total >= _OUTPUTS_PER_LEASE:
            break
    if not attempts:
        return []
    leased = await transaction.fetch(
        f"UPDATE waiting SET leased_until = $4 WHERE queue = $1 AND NOT held AND {_FREE} AND attempt = ANY($5)"
        " AND (attempt <> $6 OR part <= $7) RETURNING attempt, part, positions",
        *(queue, *leases_that_hold, until, attempts, *last),
    )
    in_order = sorted(map(tuple, leased))
    return [Waiting(attempt, part, queue, _unpack_positions(packed)) for attempt, part, packed in in_order]


async def settle(transaction: Transaction, leased: Sequence[Waiting]) -> None:
    """End the leases. Each has only those positions left that must go on waiting."""
    attempts = await _lock_attempts(transaction, leased)
    for each in leased:
        row = each.attempt, each.part, each.queue
        if each.positions:
            sql = f"UPDATE waiting SET leased_until = NULL, outputs = $4, positions = $5 WHERE {_ROW}"
            await transaction.execute(sql, *row, len(each.positions), pack(each.positions))
        else:
            await transaction.execute(f"DELETE FROM waiting WHERE {_ROW}", *row)
    await transaction.execute(
        "UPDATE waiting SET held = FALSE WHERE held AND attempt = ANY($1)"
        " AND NOT EXISTS (SELECT 1 FROM waiting w WHERE w.attempt = waiting.attempt AND w.queue <> 'outbound')",
        attempts,
    )
    await transaction.execute(
        "UPDATE attempt SET done_at = coalesce(done_at, $2) WHERE id = ANY($1)"
        " AND NOT EXISTS (SELECT 1 FROM waiting w WHERE w.attempt = attempt.id)",
        *(attempts, datetime.now(UTC)),
    )


async def _lock_attempts(transaction: Transaction, waiting: Sequence[Waiting]) -> list[int]:
    """Lock their attempts. Else two workers that each remove one of the last two rows would see the other's remain."""
    attempts = sorted({each.attempt for each in waiting})
    await transaction.execute("UPDATE attempt SET number = number WHERE id = ANY($1)", attempts)
    return attempts
