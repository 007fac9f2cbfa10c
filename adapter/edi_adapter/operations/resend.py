"""Sending a stored file of ours again, byte for byte."""

from datetime import UTC, datetime

import msgspec
from msgspec.structs import replace

from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.entries import Entry
from edi_adapter.ledger.ledger import Ledger
from edi_adapter.ledger.queries import lookups
from edi_adapter.ledger.stored import rows
from edi_adapter.ledger.stored.packing import storable
from edi_adapter.operations.dispatch import Dispatch
from edi_adapter.policy.outcome import SentFile


class StoredFile(msgspec.Struct):
    attempt: int
    file: SentFile


class PartnersRefusal(msgspec.Struct):
    type: str
    received_at: datetime
    whole: bool


async def stored_files(transaction: Transaction, reference: str, partner: str | None) -> list[StoredFile]:
    """Our file of this reference, or else our replies to the partners' files of this reference."""
    for column in ("o.reference", "i.reference"):
        places = await transaction.fetch(
            "SELECT o.receiver, o.attempt, o.interchange, o.position FROM our_file o"
            " JOIN interchange i ON i.attempt = o.attempt AND i.position = o.interchange"
            f" WHERE o.live AND {column} = $1 ORDER BY o.attempt, o.interchange, o.position",
            storable(reference),
        )
        found = [
            StoredFile(place[0], file)
            for receiver, *place in places
            if partner in (None, receiver) and (file := await lookups.our_file(transaction, *place))
        ]
        if found:
            return found
    return []


async def refusal_of(transaction: Transaction, file: SentFile) -> PartnersRefusal | None:
    """The partner's last word on the file, if that refuses all or some of it."""
    found = await transaction.fetch(
        "SELECT x.vorgaenge, x.accepted, x.type, a.received_at FROM answer x JOIN attempt a ON a.id = x.attempt"
        " WHERE x.sender = $1 AND x.receiver = $2 AND x.reference = $3 AND x.matched"
        " ORDER BY a.id, x.interchange, x.position",
        *rows.named(file.reference),
    )
    # An acceptance of anything shows that an earlier refusal of the whole file was taken back.
    standing: dict[str, PartnersRefusal] = {}
    for numbers, accepted, kind, received_at in found:
        standing.pop("", None)
        standing.pop(numbers, None)
        if not accepted:
            standing[numbers] = PartnersRefusal(kind, received_at, not numbers)
    return next(reversed(standing.values()), None)


async def resend(ledger: Ledger, dispatch: Dispatch, attempt: int, files: list[SentFile]) -> bool:
    """False if the attempt has just been pruned or erased."""
    entry = await ledger.stored(attempt)
    if entry is None:
        return False
    receipt, bodies = entry.arrival.receipt, {file.edifact for file in files}
    number = await ledger.attempts(receipt)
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
