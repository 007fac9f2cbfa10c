"""What the worker reads from the ledger in order to decide and to publish."""

from collections.abc import Iterable

import msgspec

from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.entries import Arrival, Entry, Standing
from edi_adapter.ledger.packing import storable
from edi_adapter.ledger.rows import named
from edi_adapter.policy.outcome import Origin, Output, Reference, SentFile, Subject

_decode_outputs = msgspec.msgpack.Decoder(list[Output]).decode
_decode_sent = msgspec.msgpack.Decoder(SentFile).decode
_decode_origin = msgspec.msgpack.Decoder(Origin).decode

_ARRIVAL_FIELDS = Arrival.__struct_fields__


async def standing(transaction: Transaction, receipt: str) -> Standing | None:
    found = await transaction.fetch(
        "SELECT a.id FROM receipt r LEFT JOIN attempt a ON a.receipt = r.id AND a.number = 0 AND a.done_at IS NULL"
        " WHERE r.id = $1",
        receipt,
    )
    return Standing(found[0][0]) if found else None


async def attempts(transaction: Transaction, receipt: str) -> int:
    found = await transaction.fetch("SELECT attempts FROM receipt WHERE id = $1", receipt)
    return int(found[0][0]) if found else 0


async def stored(transaction: Transaction, attempt: int) -> Entry | None:
    found = await transaction.fetch(
        f"SELECT decided_at, number, operator, reason, route, {', '.join(_ARRIVAL_FIELDS)}"
        " FROM attempt JOIN original ON original.attempt = attempt.id WHERE id = $1",
        attempt,
    )
    if not found:
        return None
    decided_at, number, operator, reason, route, *arrival = found[0]
    outputs: list[Output] = []
    # One part at a time, so that a large file's outputs are never in memory twice.
    for (part,) in await transaction.fetch("SELECT part FROM output WHERE attempt = $1 ORDER BY part", attempt):
        packed = await transaction.fetch("SELECT outputs FROM output WHERE attempt = $1 AND part = $2", attempt, part)
        outputs += _decode_outputs(packed[0][0])
    return Entry(
        arrival=Arrival(**dict(zip(_ARRIVAL_FIELDS, arrival, strict=True))),
        decided_at=decided_at,
        decisions=[],
        outputs=outputs,
        number=number,
        operator=operator,
        reason=reason,
        route=route,
    )


async def sent_files(transaction: Transaction, references: Iterable[Reference]) -> dict[Reference, SentFile | None]:
    files: dict[Reference, SentFile | None] = dict.fromkeys(references)
    numbers = [storable(reference.reference) for reference in files]
    for (packed,) in await transaction.fetch("SELECT file FROM outgoing WHERE reference = ANY($1) AND live", numbers):
        file = _decode_sent(packed)
        if file.reference in files:
            files[file.reference] = file
    return files


async def unanswered(transaction: Transaction, reference: Reference) -> tuple[str, ...]:
    """The Vorgänge of a file of ours that have no APERAK yet."""
    found = await transaction.fetch(
        "SELECT vorgang FROM owed WHERE sender = $1 AND receiver = $2 AND reference = $3 ORDER BY position",
        *named(reference),
    )
    return tuple(row[0] for row in found if row[0])


async def subjects(transaction: Transaction, message_ids: Iterable[str]) -> dict[str, Subject | None]:
    found: dict[str, Subject | None] = dict.fromkeys(message_ids)
    rows = await transaction.fetch(
        "SELECT v.message_id, i.origin, v.number, v.pruefidentifikator, v.confirmer, r.fingerprint FROM vorgang v"
        " JOIN interchange i ON i.attempt = v.attempt AND i.position = v.interchange"
        " LEFT JOIN ruling r ON r.id = v.message_id"
        " WHERE v.message_id = ANY($1) AND v.accepted AND v.routing_key IS NOT NULL"
        " AND i.mode = 'live' AND i.origin IS NOT NULL ORDER BY v.attempt DESC",
        [storable(message_id) for message_id in found],
    )
    for message_id, origin, *facts in rows:
        found[message_id] = Subject(_decode_origin(origin), *facts)
    return found
