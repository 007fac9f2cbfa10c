"""Writing records: first their keys, which only one can win, and then their content."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from edi_adapter.ledger.database import Insert, TableRow, Transaction
from edi_adapter.ledger.entries import ClaimsLost
from edi_adapter.ledger.sql import OF_FILE
from edi_adapter.ledger.stored import rows
from edi_adapter.ledger.stored.packing import storable_key
from edi_adapter.ledger.stored.slices import Record, Slice
from edi_adapter.ledger.writing import clock, corrections, links, partial_content
from edi_adapter.policy.outcome import Overdue, Reference, Reminder

_FEW_ANSWERS = 50


class ContestedError(Exception):
    """Some records lost a claim. Roll back, and write the others without them."""

    def __init__(self, losers: dict[str, ClaimsLost]) -> None:
        self.losers = losers


async def record(transaction: Transaction, records: Sequence[Record]) -> dict[str, int]:
    """Write records that share no receipt and no claim. Give the attempts' ids by receipt, for those that were new."""
    won = await _take_receipts(transaction, records)
    fresh = [each for each in records if each.receipt in won]
    await _take_claims(transaction, fresh)
    ids = await add_attempts(transaction, fresh)
    attempts = [(ids[each.receipt], each) for each in fresh]
    await store(transaction, [(attempt, each.content) for attempt, each in attempts])
    await _strike_out(transaction, attempts)
    await clock.restamp_if_slow(transaction, [(attempt, each.decided_at) for attempt, each in attempts])
    return ids


async def store(transaction: Transaction, slices: Iterable[tuple[int, Slice]]) -> None:
    """Insert the rows of these slices, each under the id of its attempt."""
    tables: defaultdict[str, list[TableRow]] = defaultdict(list)
    for attempt, content in slices:
        for name, some in content.tables.items():
            tables[name] += [(attempt, *row) for row in some]
    written = ((name, table) for name, table in rows.WRITTEN.items() if name in tables)
    await transaction.insert_all(
        [Insert(name, f"attempt, {table.columns}", tables[name], table.on_conflict) for name, table in written]
    )


async def add_rows(transaction: Transaction, name: str, new: Sequence[TableRow]) -> None:
    """Add to the content of recorded attempts. Each row starts with its attempt's id."""
    await transaction.insert(name, f"attempt, {rows.CONTENT[name].columns}", new, rows.CONTENT[name].on_conflict)


async def mark_reported(transaction: Transaction, overdue: Overdue) -> None:
    if isinstance(overdue, Reminder):
        await links.mark_reminded(transaction, overdue)
    else:
        await transaction.execute(f"UPDATE owed SET reported = TRUE WHERE {OF_FILE}", *rows.named(overdue.reference))


async def _take_receipts(transaction: Transaction, records: Sequence[Record]) -> set[str]:
    # All workers take keys in the same order, so that they queue instead of deadlocking.
    receipts = sorted((each.receipt, each.decided_at, each.number + 1) for each in records)
    taken = await transaction.insert(
        "receipt",
        "id, recorded_at, attempts",
        receipts,
        "ON CONFLICT (id) DO UPDATE SET attempts = excluded.attempts WHERE receipt.attempts < excluded.attempts"
        " RETURNING id",
    )
    return {row[0] for row in taken}


async def _take_claims(transaction: Transaction, records: Sequence[Record]) -> None:
    wanted = {storable_key(claim): (claim, each) for each in records for claim in each.claims}
    claims = sorted((key, each.receipt, each.decided_at) for key, (_, each) in wanted.items())
    taken = await transaction.insert("claim", "id, receipt, recorded_at", claims, "ON CONFLICT DO NOTHING RETURNING id")
    if len(taken) == len(wanted):
        return
    lost = defaultdict(set)
    for key, holder in await transaction.fetch("SELECT id, receipt FROM claim WHERE id = ANY($1)", list(wanted)):
        claim, claimant = wanted[key]
        # A replay meets the claims of its own first attempt.
        if holder != claimant.receipt:
            lost[claimant.receipt].add(claim)
    if lost:
        raise ContestedError({receipt: ClaimsLost(frozenset(claims)) for receipt, claims in lost.items()})


async def add_attempts(transaction: Transaction, records: Sequence[Record]) -> dict[str, int]:
    """Insert a row into `attempt` for each, and give their ids by receipt."""
    small = [each.attempt_row for each in records if each.reserved is None]
    ids = {row[0]: row[1] for row in await transaction.insert("attempt", rows.ATTEMPT, small, "RETURNING receipt, id")}
    for each in records:
        if each.reserved is not None:
            await partial_content.adopt(transaction, each.reserved)
            await transaction.insert("attempt", f"id, {rows.ATTEMPT}", [(each.reserved, *each.attempt_row)])
            ids[each.receipt] = each.reserved
    return ids


async def _strike_out(transaction: Transaction, attempts: list[tuple[int, Record]]) -> None:
    """Strike out what earlier attempts were waiting for, and these have brought."""
    answered: defaultdict[Reference, list[str]] = defaultdict(list)
    for attempt, each in attempts:
        if each.overdue:
            await mark_reported(transaction, each.overdue)
        if each.ends_hold:
            await transaction.execute(
                "UPDATE interchange SET held_since = NULL WHERE held_since IS NOT NULL"
                " AND attempt IN (SELECT id FROM attempt WHERE receipt = $1 AND id <> $2)",
                *(each.receipt, attempt),
            )
        for sender, reference, name in each.content.tables.get("replacement", ()):
            await corrections.strike_out_replaced(transaction, attempt, sender, reference, name)
        for reference, accepted in each.accepted_anew.items():
            await _take_back_refusals(transaction, attempt, reference, accepted)
        for refused in each.refused:
            await links.void_refused(transaction, refused)
        if each.refused_by_backend:
            await links.void_refused_by_backend(transaction, each.refused_by_backend)
        for reference, numbers in each.answered.items():
            if numbers is None:
                await transaction.execute(f"DELETE FROM owed WHERE {OF_FILE}", *rows.named(reference))
            elif numbers:
                answered[reference] += numbers
    for reference, numbers in answered.items():
        await _strike_out_answered(transaction, reference, numbers)
    if ruled := [message_id for _, each in attempts for message_id in each.ruled]:
        await transaction.execute("UPDATE vorgang SET verdict_due = NULL WHERE message_id = ANY($1)", ruled)


async def _take_back_refusals(transaction: Transaction, attempt: int, file: Reference, numbers: list[str]) -> None:
    """Let the acceptance of a resend outrank the earlier refusals of these Vorgänge, and of the whole file."""
    await transaction.execute(
        f"UPDATE answer SET taken_back = TRUE WHERE {OF_FILE} AND type = 'APERAK' AND NOT accepted AND attempt < $4"
        " AND vorgaenge = ANY($5)",
        *(*rows.named(file), attempt, ["", *numbers]),
    )
    await links.revive_accepted(transaction, file, numbers)


async def _strike_out_answered(transaction: Transaction, reference: Reference, numbers: list[str]) -> None:
    if len(numbers) > _FEW_ANSWERS:
        sql = f"DELETE FROM owed WHERE {OF_FILE} AND vorgang = ANY($4)"
        await transaction.execute(sql, *rows.named(reference), numbers)
        return
    # PostgreSQL expects one row for a new file, and would check all its Vorgänge against a list.
    for number in numbers:
        await transaction.execute(f"DELETE FROM owed WHERE {OF_FILE} AND vorgang = $4", *rows.named(reference), number)
