"""What is read from the ledger in order to decide and to publish."""

from collections.abc import AsyncIterator, Iterable, Mapping, Sequence
from datetime import datetime
from math import inf

import msgspec
from msgspec.structs import replace

from edi_adapter.ledger.database import Transaction, row_as
from edi_adapter.ledger.entries import Arrival, Entry, KnownReceipt, Shipment
from edi_adapter.ledger.sql import OF_FILE
from edi_adapter.ledger.stored.packing import storable, storable_key, unpacker
from edi_adapter.ledger.stored.parts import PackedPart, original_in
from edi_adapter.ledger.stored.rows import named
from edi_adapter.policy.ids import place_of, vorgang_id_of
from edi_adapter.policy.outcome import (
    Awaited,
    Known,
    KnownRequest,
    Origin,
    Outcome,
    Overdue,
    Reference,
    Reminder,
    SentFile,
    SentVorgang,
    Subject,
)

_unpack_file = unpacker(SentFile)
_unpack_origin = unpacker(Origin)
_unpack_excerpt = unpacker(tuple[SentVorgang, list[str]])

_HEADERS = ", ".join(name for name in Arrival.__struct_fields__ if name != "body")
_EXCERPT_BYTES = 300
_NAMES_AT_ONCE = 5000

BY_AN_EARLIER_RELEASE = "i.own IS NULL AND i.sender IS NOT NULL"
"""The condition that the row `i` of `interchange` was written by a release that links nothing."""


class TooLargeError(Exception):
    """What is wanted has so many bytes, which is more than the caller has room for. Nothing was loaded."""

    def __init__(self, size: int) -> None:
        self.size = size


class _FileContent(msgspec.Struct):
    """A row of `our_file`. With a `part`, the file's bytes are the output at that `place` of the outbox."""

    sender: str
    receiver: str
    reference: str
    type: str
    part: int | None
    place: int | None
    file: bytes
    moved_due: datetime | None


class _FileEntry(msgspec.Struct):
    """A row of `our_file` without the file, which may be too large to load."""

    sender: str
    receiver: str
    reference: str
    size: int
    head: bytes | None
    attempt: int
    interchange: int
    position: int
    correlation_id: str | None
    resent: bool

    def complete(self, file: SentFile) -> SentFile:
        return replace(file, correlation_id=self.correlation_id, resent=self.resent)


async def known_receipt(transaction: Transaction, receipt: str) -> KnownReceipt | None:
    return await transaction.fetch_one(
        KnownReceipt,
        "SELECT a.id AS unfinished FROM receipt r"
        " LEFT JOIN attempt a ON a.receipt = r.id AND a.number = 0 AND a.done_at IS NULL WHERE r.id = $1",
        receipt,
    )


async def attempts(transaction: Transaction, receipt: str) -> int:
    """Count a receipt's attempts, pruned ones included. That is the number of its next one."""
    return await transaction.fetch_one(int, "SELECT attempts FROM receipt WHERE id = $1", receipt) or 0


async def holder_of(transaction: Transaction, claim: str) -> str | None:
    """Give the receipt that has a claim."""
    return await transaction.fetch_one(str, "SELECT receipt FROM claim WHERE id = $1", storable_key(claim))


async def held_by_others(transaction: Transaction, claims: Iterable[str], receipts: list[str]) -> frozenset[str]:
    by_key = {storable_key(claim): claim for claim in claims}
    sql = "SELECT id FROM claim WHERE id = ANY($1) AND NOT receipt = ANY($2)"
    return frozenset(by_key[row[0]] for row in await transaction.fetch(sql, list(by_key), receipts))


async def shipments(transaction: Transaction, attempts: list[int]) -> dict[int, Shipment]:
    """Load what it takes to publish these attempts, by their ids. Those that are pruned or erased are left out."""
    found = await transaction.fetch_named(
        "SELECT id AS attempt, number, route, (SELECT count(*) FROM outbox WHERE outbox.attempt = attempt.id) AS parts,"
        f" {_HEADERS} FROM attempt WHERE id = ANY($1)",
        attempts,
    )
    return {row["attempt"]: row_as(Shipment, row | {"arrival": row | {"body": b""}}) for row in found}


async def parts_of(transaction: Transaction, attempt: int) -> AsyncIterator[PackedPart]:
    number = 0
    while found := await part(transaction, attempt, number):
        yield found
        number += 1


async def part(transaction: Transaction, attempt: int, number: int) -> PackedPart | None:
    """Load one part of an attempt's outputs."""
    found = await transaction.fetch(
        "SELECT outputs, CASE WHEN has_copies THEN (SELECT body FROM original WHERE attempt = $1) END"
        " FROM outbox WHERE attempt = $1 AND part = $2"
        # A large attempt is pruned piece by piece.
        " AND (has_copies IS NOT TRUE OR EXISTS (SELECT 1 FROM original WHERE attempt = $1))",
        *(attempt, number),
    )
    return PackedPart(*found[0]) if found else None


async def original(transaction: Transaction, attempt: int) -> bytes | None:
    found = await transaction.fetch(
        "SELECT body, compressed,"
        " CASE WHEN body IS NULL THEN (SELECT outputs FROM outbox WHERE attempt = $1 AND part = 0) END"
        " FROM attempt LEFT JOIN original ON original.attempt = attempt.id WHERE id = $1",
        attempt,
    )
    return original_in(*found[0]) if found else None


async def our_file(transaction: Transaction, attempt: int, interchange: int, position: int) -> SentFile | None:
    """Load a file of ours, or give None if it is being pruned."""
    (row,) = await transaction.fetch_as(
        _FileContent,
        "SELECT sender, receiver, reference, type, part, place, file, moved_due FROM our_file"
        " WHERE attempt = $1 AND interchange = $2 AND position = $3",
        *(attempt, interchange, position),
    )
    reference = Reference(row.sender, row.receiver, row.reference)
    file = _unpack_file(row.file) if row.file else SentFile(reference, row.type, b"")
    file = replace(file, due=row.moved_due or file.due)
    if row.part is None or row.place is None:
        return file
    found = await transaction.fetch("SELECT outputs FROM outbox WHERE attempt = $1 AND part = $2", attempt, row.part)
    return replace(file, edifact=PackedPart(found[0][0]).outputs()[row.place].body) if found else None


async def stored(transaction: Transaction, attempt: int) -> Entry | None:
    shipment = (await shipments(transaction, [attempt])).get(attempt)
    if shipment is None:
        return None
    sql = "SELECT decided_at, operator, reason FROM attempt WHERE id = $1"
    ((decided_at, operator, reason),) = await transaction.fetch(sql, attempt)
    return Entry(
        arrival=replace(shipment.arrival, body=await original(transaction, attempt)),
        decided_at=decided_at,
        decisions=[],
        outputs=[output async for each in parts_of(transaction, attempt) for output in each.outputs()],
        number=shipment.number,
        operator=operator,
        reason=reason,
        route=shipment.route,
    )


async def look_up(
    transaction: Transaction, wanted: Outcome, known: Known, overdue: Overdue | None = None, most_bytes: float = inf
) -> Known:
    """Add what a provisional Outcome wants, or raise TooLargeError."""
    if references := wanted.wanted_sent:
        files = await sent_files(transaction, references, wanted.wanted_vorgaenge, most_bytes)
        known = replace(known, sent=known.sent | files)
        if overdue:
            known = replace(known, unanswered={overdue.reference: await unanswered(transaction, overdue.reference)})
    if wanted.wanted_subjects:
        known = replace(known, subjects=known.subjects | await subjects(transaction, wanted.wanted_subjects))
    if wanted.wanted_requests:
        found = await requests(transaction, wanted.wanted_requests)
        has_all = all(found.values()) or await has_all_requests(transaction)
        known = replace(known, requests=known.requests | found, has_all_requests=has_all)
    if message_id := wanted.wanted_payload:
        known = replace(known, payloads={message_id: await payload(transaction, message_id, most_bytes)})
    if wanted.wanted_awaited:
        known = replace(known, awaited=await awaited(transaction, wanted.wanted_awaited, most_bytes))
    if overdue:
        known = replace(known, undelivered=await _is_undelivered(transaction, overdue.reference))
    return known


async def _is_undelivered(transaction: Transaction, reference: Reference) -> bool:
    failed = "SELECT 1 FROM undelivered u WHERE u.attempt = our_file.attempt AND u.position = our_file.position"
    return bool(await transaction.count(f"our_file WHERE {OF_FILE} AND live AND EXISTS ({failed})", *named(reference)))


async def requests(transaction: Transaction, names: list[str]) -> dict[str, list[KnownRequest]]:
    """Find what we sent under these names."""
    found: dict[str, list[KnownRequest]] = {name: [] for name in names}
    for start in range(0, len(names), _NAMES_AT_ONCE):
        for name, *facts in await transaction.fetch(
            "SELECT r.name, r.pruefidentifikator, r.answers, i.reference, a.request_id, a.correlation_id FROM link r"
            " LEFT JOIN attempt a ON a.id = r.attempt LEFT JOIN interchange i ON i.attempt = a.id"
            " WHERE r.name = ANY($1) AND r.ours AND NOT r.is_answer"
            " AND NOT EXISTS (SELECT 1 FROM loose l WHERE l.attempt = r.attempt AND l.receipt IS NOT NULL)"
            " ORDER BY r.void IS NOT NULL, r.attempt + 0 DESC",
            names[start : start + _NAMES_AT_ONCE],
        ):
            found[name].append(KnownRequest(*facts))
    return found


async def has_all_requests(transaction: Transaction) -> bool:
    """Say whether all that an earlier release has sent is linked."""
    ((up_to, above),) = await transaction.fetch("SELECT up_to, above FROM unlinked")
    later = f"SELECT 1 FROM interchange i WHERE i.attempt > $1 AND {BY_AN_EARLIER_RELEASE} LIMIT 1"
    return not (up_to or await transaction.fetch(later, above))


async def payload(transaction: Transaction, message_id: str, most_bytes: float) -> bytes | None:
    """Load a Vorgang as a backend got it, or one part of it."""
    attempt = await transaction.fetch_one(
        int, "SELECT attempt FROM vorgang WHERE message_id = $1 AND accepted", storable(vorgang_id_of(message_id))
    )
    if attempt is None:
        return None
    # The Vorgänge lie in their order, and a large file has hundreds of parts.
    low, high = 0, await transaction.count("outbox WHERE attempt = $1", attempt)
    while low < high and (packed := await part(transaction, attempt, middle := (low + high) // 2)):
        outputs = packed.outputs()
        if found := next((each.body for each in outputs if each.message_id == message_id), None):
            if len(found) > most_bytes:
                raise TooLargeError(len(found))
            return found
        is_later = min(place_of(each.message_id) for each in outputs) < place_of(message_id)
        low, high = (middle + 1, high) if is_later else (low, middle)
    return None


async def awaited(transaction: Transaction, reminder: Reminder, most_bytes: float) -> list[Awaited]:
    """List the Vorgänge that a reminder is about, as far as they still wait."""
    if reminder.alarm == "verdict-overdue":
        waits = "v.verdict_due = $3"
    else:
        open_ones = "SELECT position FROM open_request WHERE attempt = $1 AND interchange = $2 AND due = $3"
        waits = f"v.position IN ({open_ones} AND remind_at IS NOT NULL)"
    found = await transaction.fetch_as(
        Awaited,
        "SELECT v.number AS id, v.pruefidentifikator, v.message_id, i.type, a.source = 'send' AS ours, a.request_id,"
        " a.correlation_id FROM vorgang v JOIN attempt a ON a.id = v.attempt"
        " JOIN interchange i ON i.attempt = v.attempt AND i.position = v.interchange"
        f" WHERE v.attempt = $1 AND v.interchange = $2 AND {waits} ORDER BY v.position",
        *(reminder.attempt, reminder.interchange, reminder.due),
    )
    if (size := _EXCERPT_BYTES * len(found)) > most_bytes:
        raise TooLargeError(size)
    return found


async def sent_files(
    transaction: Transaction, references: Iterable[Reference], only: Mapping[Reference, list[str]], most_bytes: float
) -> dict[Reference, SentFile | None]:
    """Load files of ours. A large one for which `only` names Vorgänge comes as an excerpt of those."""
    files: dict[Reference, SentFile | None] = dict.fromkeys(references)
    by_name = {named(reference): reference for reference in files}
    whole, excerpts, size = {}, {}, 0
    for row in await transaction.fetch_as(
        _FileEntry,
        "SELECT sender, receiver, reference, coalesce(size, length(file)) AS size, head, attempt, interchange,"
        " position, (SELECT correlation_id FROM attempt a WHERE a.id = attempt AND a.source <> 'inbound')"
        " AS correlation_id, EXISTS (SELECT 1 FROM transit t WHERE t.attempt = our_file.attempt AND t.state = 'queued')"
        " AS resent FROM our_file WHERE reference = ANY($1) AND live",
        [name[2] for name in by_name],
    ):
        reference = by_name.get((row.sender, row.receiver, row.reference))
        if reference and row.head and reference in only:
            excerpts[reference] = row.attempt, row.complete(_unpack_file(row.head))
            size += _EXCERPT_BYTES * len(only[reference])
        elif reference:
            whole[reference] = row
            size += row.size
    if size > most_bytes:
        raise TooLargeError(size)
    for reference, row in whole.items():
        file = await our_file(transaction, row.attempt, row.interchange, row.position)
        files[reference] = file and row.complete(file)
    for reference, (attempt, head) in excerpts.items():
        files[reference] = await _excerpt(transaction, attempt, head, only[reference])
    return files


async def _excerpt(transaction: Transaction, attempt: int, head: SentFile, numbers: Sequence[str]) -> SentFile:
    sql = "SELECT excerpt FROM sent_vorgang WHERE attempt = $1 AND number = ANY($2)"
    found = [_unpack_excerpt(row[0]) for row in await transaction.fetch(sql, attempt, list(map(storable, numbers)))]
    segments = {vorgang.id: its_segments for vorgang, its_segments in found}
    return replace(head, vorgaenge=tuple(vorgang for vorgang, _ in found), segments=segments)


async def unanswered(transaction: Transaction, reference: Reference) -> tuple[str, ...]:
    """List the Vorgänge of a file of ours that have no APERAK yet."""
    sql = f"SELECT vorgang FROM owed WHERE {OF_FILE} AND vorgang <> '' ORDER BY position"
    return tuple(await transaction.fetch_as(str, sql, *named(reference)))


async def subjects(transaction: Transaction, message_ids: Iterable[str]) -> dict[str, Subject | None]:
    found: dict[str, Subject | None] = dict.fromkeys(message_ids)
    for row in await transaction.fetch_named(
        "SELECT v.message_id, i.origin, v.number AS id, v.pruefidentifikator, v.confirmer, r.fingerprint AS ruling,"
        " v.message_reference, v.document_number FROM vorgang v"
        " JOIN interchange i ON i.attempt = v.attempt AND i.position = v.interchange"
        " LEFT JOIN ruling r ON r.id = v.message_id"
        " WHERE v.message_id = ANY($1) AND v.accepted AND v.routing_key IS NOT NULL"
        " AND i.mode = 'live' AND i.origin IS NOT NULL ORDER BY v.attempt DESC",
        [storable(message_id) for message_id in found],
    ):
        found[row["message_id"]] = row_as(Subject, row | {"origin": _unpack_origin(row["origin"])})
    return found
