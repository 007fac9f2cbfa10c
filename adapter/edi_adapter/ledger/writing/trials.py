"""The workers' own notes: suspects on trial, parked deliveries, our settings, and the bindings that we made."""

from collections.abc import Sequence
from datetime import datetime

from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.entries import Arrival
from edi_adapter.ledger.writing.recording import mark_reported

Binding = tuple[str, str, str]
"""Exchange, queue and routing key."""


async def open_trial(transaction: Transaction, receipt: str, process: str, now: datetime) -> int:
    """Note that this process now tries the receipt alone, and say how many others did and never came back."""
    await transaction.insert(
        "trial", "receipt, process, recorded_at", [(receipt, process, now)], "ON CONFLICT DO NOTHING"
    )
    return int((await transaction.fetch("SELECT count(*) - 1 FROM trial WHERE receipt = $1", receipt))[0][0])


async def close_trial(transaction: Transaction, receipt: str) -> None:
    await transaction.execute("DELETE FROM trial WHERE receipt = $1", receipt)


async def withdraw_trials(transaction: Transaction, process: str) -> None:
    """This process lives, so whatever cut its trials short was not the file."""
    await transaction.execute("DELETE FROM trial WHERE process = $1", process)


async def note_parked(transaction: Transaction, arrival: Arrival, reason: str, now: datetime) -> None:
    await transaction.insert(
        "parked",
        "receipt, source, reason, recorded_at",
        [(arrival.receipt, arrival.source, reason, now)],
        "ON CONFLICT (receipt) DO UPDATE SET reason = excluded.reason, recorded_at = excluded.recorded_at",
    )
    await close_trial(transaction, arrival.receipt)
    if arrival.overdue:
        await mark_reported(transaction, arrival.overdue)


async def note_settings(transaction: Transaction, prefix: str, digests: dict[str, str]) -> None:
    rows = [(prefix, name, digest) for name, digest in digests.items()]
    conflict = "ON CONFLICT (prefix, name) DO UPDATE SET digest = excluded.digest"
    await transaction.insert("setting", "prefix, name, digest", rows, conflict)


async def noted_settings(transaction: Transaction, prefix: str) -> dict[str, str]:
    rows = await transaction.fetch("SELECT name, digest FROM setting WHERE prefix = $1", prefix)
    return {row[0]: row[1] for row in rows}


async def note_bindings(transaction: Transaction, bindings: Sequence[Binding]) -> None:
    await transaction.insert("binding", "exchange, queue, routing_key", sorted(bindings), "ON CONFLICT DO NOTHING")


async def noted_bindings(transaction: Transaction, exchanges: list[str]) -> set[Binding]:
    sql = "SELECT exchange, queue, routing_key FROM binding WHERE exchange = ANY($1)"
    return {(exchange, queue, key) for exchange, queue, key in await transaction.fetch(sql, exchanges)}


async def forget_bindings(transaction: Transaction, bindings: Sequence[Binding]) -> None:
    for binding in bindings:
        await transaction.execute(
            "DELETE FROM binding WHERE exchange = $1 AND queue = $2 AND routing_key = $3", *binding
        )
