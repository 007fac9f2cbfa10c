"""Deliveries that a worker fails on: suspects on trial, and those that it has parked."""

from datetime import datetime

from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.entries import Arrival
from edi_adapter.ledger.writing.recording import mark_reported


async def open_trial(transaction: Transaction, receipt: str, process: str, now: datetime) -> int:
    """Note that this process now tries the receipt alone, and say how many others did and never came back."""
    await transaction.insert(
        "trial", "receipt, process, recorded_at", [(receipt, process, now)], "ON CONFLICT DO NOTHING"
    )
    return await transaction.count("trial WHERE receipt = $1", receipt) - 1


async def close_trial(transaction: Transaction, receipt: str) -> None:
    await transaction.execute("DELETE FROM trial WHERE receipt = $1", receipt)


async def withdraw_trials(transaction: Transaction, process: str) -> None:
    """Forget the trials of this process. It lives, so whatever cut them short was not the file."""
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
