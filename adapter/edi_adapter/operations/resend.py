"""Sending a stored file of ours again, byte for byte."""

from datetime import UTC, datetime

from msgspec.structs import replace

from edi_adapter.ledger.entries import Entry
from edi_adapter.ledger.queries import lookups
from edi_adapter.operations.dispatch import Dispatch
from edi_adapter.policy.outcome import SentFile


async def resend(dispatch: Dispatch, attempt: int, files: list[SentFile]) -> bool:
    """Send these files of an attempt again. Give False if it has just been pruned or erased."""
    entry = await dispatch.ledger.stored(attempt)
    if entry is None:
        return False
    receipt, bodies = entry.arrival.receipt, {file.edifact for file in files}
    number = await dispatch.ledger.database.read(lookups.attempts, receipt)
    # Under its old message id, a gateway that drops repeats would drop it.
    outputs = [
        replace(output, message_id=f"{receipt}.{number}.{output.message_id.split('.', 2)[2]}")
        for output in entry.outputs
        if output.target == "outbound" and output.body in bodies
    ]
    now = datetime.now(UTC)
    await dispatch.send(Entry(arrival=entry.arrival, decided_at=now, decisions=[], outputs=outputs, number=number))
    await dispatch.note_queued([file.reference for file in files], now)
    return True
