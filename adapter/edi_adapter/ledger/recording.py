"""Writing entries: first their keys, which only one can win, and then their content."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence

import msgspec

from edi_adapter.ledger import rows
from edi_adapter.ledger.database import Row, Transaction
from edi_adapter.ledger.entries import AlreadyRecorded, Arrival, ClaimsLost, Entry, Recorded, RecordResult
from edi_adapter.ledger.packing import pack, storable_key
from edi_adapter.policy.outcome import Answer, Decision, Output, Overdue, Reference

_PART_BYTES = 1024 * 1024
_PARTS_BYTES_PER_STATEMENT = 4 * _PART_BYTES
_OF_FILE = "sender = $1 AND receiver = $2 AND reference = $3"


class ContestedError(Exception):
    """Some entries lost a claim. Roll back, and record the others without them."""

    def __init__(self, losers: dict[str, ClaimsLost]) -> None:
        self.losers = losers


async def record(
    transaction: Transaction, entries: Sequence[Entry], routes: Callable[[str], str]
) -> dict[str, RecordResult]:
    """Record entries that share no receipt and no claim, and say by receipt what became of each."""
    results: dict[str, RecordResult] = {entry.arrival.receipt: AlreadyRecorded() for entry in entries}
    fresh = await _take_receipts(transaction, entries)
    await _take_claims(transaction, fresh)
    inserted = await transaction.insert("attempt", rows.ATTEMPT, map(rows.attempt, fresh), "RETURNING receipt, id")
    ids = {row[0]: row[1] for row in inserted}
    attempts = [(ids[entry.arrival.receipt], entry) for entry in fresh]
    await _store_content(transaction, attempts, routes)
    await _settle(transaction, attempts)
    return results | {receipt: Recorded(attempt) for receipt, attempt in ids.items()}


async def mark_reported(transaction: Transaction, overdue: Arrival) -> None:
    reference = msgspec.json.decode(overdue.body, type=Overdue).reference
    await transaction.execute(f"UPDATE owed SET reported = TRUE WHERE {_OF_FILE}", *rows.named(reference))


async def _take_receipts(transaction: Transaction, entries: Sequence[Entry]) -> list[Entry]:
    # All workers take keys in the same order, so that they queue instead of deadlocking.
    receipts = sorted((entry.arrival.receipt, entry.decided_at, entry.number + 1) for entry in entries)
    taken = await transaction.insert(
        "receipt",
        "id, recorded_at, attempts",
        receipts,
        "ON CONFLICT (id) DO UPDATE SET attempts = excluded.attempts WHERE receipt.attempts < excluded.attempts"
        " RETURNING id",
    )
    won = {row[0] for row in taken}
    return [entry for entry in entries if entry.arrival.receipt in won]


async def _take_claims(transaction: Transaction, entries: Sequence[Entry]) -> None:
    wanted = {storable_key(claim): (claim, entry) for entry in entries for claim in entry.claims}
    claims = sorted((key, entry.arrival.receipt, entry.decided_at) for key, (_, entry) in wanted.items())
    taken = await transaction.insert("claim", "id, receipt, recorded_at", claims, "ON CONFLICT DO NOTHING RETURNING id")
    if len(taken) == len(wanted):
        return
    lost = defaultdict(set)
    for key, holder in await transaction.fetch("SELECT id, receipt FROM claim WHERE id = ANY($1)", list(wanted)):
        claim, entry = wanted[key]
        # A replay meets the claims of its own first attempt.
        if holder != entry.arrival.receipt:
            lost[entry.arrival.receipt].add(claim)
    if lost:
        raise ContestedError({receipt: ClaimsLost(frozenset(claims)) for receipt, claims in lost.items()})


async def _store_content(
    transaction: Transaction, attempts: list[tuple[int, Entry]], routes: Callable[[str], str]
) -> None:
    insert = transaction.insert
    await insert("original", "attempt, body", [(attempt, entry.arrival.body) for attempt, entry in attempts])
    for parts in _output_rows(attempts):
        await insert("output", "attempt, part, outputs", parts)
    decided = [
        rows.Decided(attempt, position, entry, decision)
        for attempt, entry in attempts
        for position, decision in enumerate(entry.decisions)
    ]
    await insert("interchange", rows.INTERCHANGE, map(rows.interchange, decided))
    await insert("vorgang", rows.VORGANG, rows.vorgaenge(decided, routes))
    await insert("location", rows.LOCATION, rows.locations(decided), "ON CONFLICT DO NOTHING")
    await insert("outgoing", rows.OUTGOING, rows.outgoing(decided))
    await insert("owed", rows.OWED, rows.owed(decided), "ON CONFLICT DO NOTHING")
    await insert("answer", rows.ANSWER, rows.answers(decided))
    await insert("ruling", rows.RULING, rows.rulings(decided), "ON CONFLICT DO NOTHING")


def _output_rows(attempts: list[tuple[int, Entry]]) -> Iterator[list[Row]]:
    """A few megabytes at a time, so that a large file's outputs are never in memory twice."""
    batch: list[Row] = []
    size = 0
    for attempt, entry in attempts:
        for number, part in enumerate(_parts(entry.outputs)):
            packed = pack(part)
            batch.append((attempt, number, packed))
            size += len(packed)
            if size >= _PARTS_BYTES_PER_STATEMENT:
                yield batch
                batch, size = [], 0
    yield batch


def _parts(outputs: list[Output]) -> Iterator[list[Output]]:
    start = size = 0
    for end, output in enumerate(outputs, 1):
        size += len(output.body)
        if size >= _PART_BYTES or end == len(outputs):
            yield outputs[start:end]
            start, size = end, 0


async def _settle(transaction: Transaction, attempts: list[tuple[int, Entry]]) -> None:
    """Strike out what earlier attempts were waiting for."""
    decisions: list[Decision] = []
    for attempt, entry in attempts:
        decisions += entry.decisions
        if entry.arrival.source == "overdue":
            await mark_reported(transaction, entry.arrival)
        if entry.number and entry.decisions:
            await transaction.execute(
                "UPDATE interchange SET held_since = NULL WHERE held_since IS NOT NULL"
                " AND attempt IN (SELECT id FROM attempt WHERE receipt = $1 AND id <> $2)",
                entry.arrival.receipt,
                attempt,
            )
    if ruled := [decision.ruling.message_id for decision in decisions if decision.ruling]:
        await transaction.execute("UPDATE vorgang SET verdict_due = NULL WHERE message_id = ANY($1)", ruled)
    await _settle_owed(transaction, [answer for decision in decisions for answer in decision.answers if answer.matched])


async def _settle_owed(transaction: Transaction, answers: list[Answer]) -> None:
    whole = {answer.reference for answer in answers if answer.settles_file}
    in_part: defaultdict[Reference, list[str]] = defaultdict(list)
    for answer in answers:
        in_part[answer.reference] += rows.vorgang_numbers(answer)
    for reference, numbers in in_part.items():
        if reference in whole:
            await transaction.execute(f"DELETE FROM owed WHERE {_OF_FILE}", *rows.named(reference))
        elif numbers:
            sql = f"DELETE FROM owed WHERE {_OF_FILE} AND vorgang = ANY($4)"
            await transaction.execute(sql, *rows.named(reference), numbers)
