"""Indexing what an earlier release stored: from the newest file back, a few files in each transaction."""

from datetime import datetime
from typing import NamedTuple

from anyio import to_thread

from edi_adapter.ledger.database import Database, Transaction
from edi_adapter.ledger.queries import lookups
from edi_adapter.ledger.stored.parts import PackedPart
from edi_adapter.ledger.stored.refusals import FileHead, refusal_rows
from edi_adapter.ledger.stored.search_terms import filter_words, names_in, names_in_refused_request, search_rows
from edi_adapter.ledger.stored.slices import Slice
from edi_adapter.ledger.writing import recording
from edi_adapter.policy.outcome import DeliverySource
from edi_adapter.policy.settings import Limits

_FILES_AT_ONCE, _BYTES_AT_ONCE = 50, 1024 * 1024


class _Stored(NamedTuple):
    attempt: int
    files: list[bytes]
    refused_request: bytes | None
    names: list[str | None]
    in_other_tables: set[str]
    delivery: tuple[str, DeliverySource, datetime]
    is_replay: bool
    heads: list[FileHead]
    refused: list[int]
    events: list[PackedPart]


async def unindexed_up_to(transaction: Transaction) -> int:
    """The id of the newest attempt that is not indexed, or 0."""
    found = await transaction.fetch("SELECT up_to FROM unindexed")
    return int(found[0][0]) if found else 0


async def index_some(database: Database, limits: Limits) -> bool:
    """False once all is indexed. Several workers may try at once: the first to write a batch has it."""
    up_to, batch = await database.read(_next_batch)
    if not up_to:
        return False
    slices = await to_thread.run_sync(lambda: [(each.attempt, _slice_of(each, limits)) for each in batch])

    async def write(transaction: Transaction) -> None:
        sql = "UPDATE unindexed SET up_to = $2 WHERE up_to = $1 RETURNING up_to"
        if await transaction.fetch(sql, up_to, batch[-1].attempt - 1 if batch else 0):
            # Meanwhile some may have been erased.
            ids = [each.attempt for each in batch]
            kept = {row[0] for row in await transaction.fetch("SELECT id FROM attempt WHERE id = ANY($1)", ids)}
            await recording.store(transaction, [each for each in slices if each[0] in kept])
            await transaction.execute("DELETE FROM unindexed WHERE up_to <= 0")

    await database.write(write, aside=True)
    return True


async def _next_batch(transaction: Transaction) -> tuple[int, list[_Stored]]:
    up_to, batch, total = await unindexed_up_to(transaction), [], 0
    for attempt, number, receipt, source, received_at, size, *ids in await transaction.fetch(
        "SELECT id, number, receipt, source, received_at, size, transport_id, request_id, correlation_id"
        f" FROM attempt WHERE id <= $1 ORDER BY id DESC LIMIT {_FILES_AT_ONCE}",
        up_to,
    ):
        batch.append(await _stored(transaction, attempt, number, (receipt, source, received_at), ids))
        if (total := total + size) > _BYTES_AT_ONCE:
            break
    return up_to, batch


async def _stored(
    transaction: Transaction,
    attempt: int,
    number: int,
    delivery: tuple[str, DeliverySource, datetime],
    names: list[str | None],
) -> _Stored:
    _, source, _ = delivery
    refused, heads = [], []
    for position, is_refused, *head in await transaction.fetch(
        "SELECT position, mode = 'live' AND (verdict IN ('rejected', 'partial')"
        " OR EXISTS (SELECT 1 FROM vorgang v WHERE v.attempt = $1 AND v.interchange = i.position AND NOT v.accepted)),"
        " type, sender, receiver, reference FROM interchange i WHERE attempt = $1 ORDER BY position",
        attempt,
    ):
        heads.append(FileHead(*head))
        refused += [position] if is_refused else []
    is_answer, has_decisions = any(each.type in ("CONTRL", "APERAK") for each in heads), bool(heads)
    in_other_tables = await transaction.fetch(
        "SELECT reference FROM interchange WHERE attempt = $1 UNION SELECT number FROM vorgang WHERE attempt = $1"
        " UNION SELECT id FROM location WHERE attempt = $1 UNION SELECT reference FROM answer WHERE attempt = $1",
        attempt,
    )
    files, request, events = [], None, list[PackedPart]()
    if source == "inbound" and has_decisions:
        files.append(await lookups.original(transaction, attempt) or b"")
        while is_answer and (part := await lookups.part(transaction, attempt, len(events))):
            events.append(part)
    elif source == "send" and await transaction.fetch("SELECT 1 FROM our_file WHERE attempt = $1", attempt):
        sent = await lookups.our_file(transaction, attempt, 0, 0)
        files += [sent.edifact] if sent else []
    elif source == "send" and has_decisions:
        request = await lookups.original(transaction, attempt)
    elsewhere, is_replay = {row[0] for row in in_other_tables if row[0]}, number > 0 and has_decisions
    return _Stored(attempt, files, request, names, elsewhere, delivery, is_replay, heads, refused, events)


def _slice_of(stored: _Stored, limits: Limits) -> Slice:
    names = [*stored.names, *(name for file in stored.files for name in names_in(file, limits))]
    names += names_in_refused_request(stored.refused_request, limits) if stored.refused_request else ()
    content = Slice()
    filters = {word for each in stored.heads for word in filter_words(each.type, each.sender, each.receiver)}
    for row in search_rows(names, stored.in_other_tables, filters):
        content.add("search", row)
    outputs = (output for part in stored.events for output in part.outputs())
    for row in refusal_rows(stored.delivery, stored.heads, stored.refused, outputs):
        content.add("refusal", row)
    if stored.is_replay:
        content.add("replay", stored.delivery[:1])
    return content
