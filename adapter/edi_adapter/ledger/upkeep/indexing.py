"""Adding to what an earlier release stored: the search index, from the newest file back, and held files' deadlines."""

from datetime import datetime

import msgspec
from anyio import to_thread

from edi_adapter.ledger.database import Database, Transaction
from edi_adapter.ledger.queries import lookups
from edi_adapter.ledger.queries.selection import unindexed_up_to
from edi_adapter.ledger.stored.parts import PackedPart
from edi_adapter.ledger.stored.refusals import FileHead, refusal_rows
from edi_adapter.ledger.stored.search_terms import filter_words, names_in, names_in_refused_request, search_rows
from edi_adapter.ledger.stored.slices import Slice
from edi_adapter.ledger.writing import recording
from edi_adapter.policy.contents import header_of, pieces_of
from edi_adapter.policy.deadlines import contrl_due
from edi_adapter.policy.outcome import DeliverySource
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.policy.settings import Limits

_FILES_AT_ONCE, _BYTES_AT_ONCE = 50, 1024 * 1024


class _Stored(msgspec.Struct):
    """An attempt's row, and what else it takes to index it."""

    id: int
    number: int
    receipt: str
    source: DeliverySource
    received_at: datetime
    size: int
    transport_id: str | None
    request_id: str | None
    correlation_id: str | None
    heads: list[FileHead] = []
    refused: list[int] = []
    in_other_tables: list[str] = []
    file: bytes | None = None
    refused_request: bytes | None = None
    events: list[PackedPart] = []


async def date_held_files(database: Database, book: Rulebook) -> None:
    """Give its Sparte and deadline to each held file that lacks them."""
    undated = (
        "SELECT attempt, position, type, held_since FROM interchange WHERE held_since IS NOT NULL AND held_due IS NULL"
    )
    dating = "UPDATE interchange SET sparte = $3, held_due = $4 WHERE attempt = $1 AND position = $2"
    for row in await database.read(lambda transaction: transaction.fetch_named(undated)):
        original = await database.read(lookups.original, row["attempt"])
        pieces = await to_thread.run_sync(pieces_of, original or b"", book.policy.limits)
        header = header_of(pieces[row["position"]]) if pieces[row["position"] :] else None
        sparte = book.receivers_sparte(header) or "strom"
        values = row["attempt"], row["position"], sparte, contrl_due(row["held_since"], row["type"], sparte)
        await database.write_aside(lambda transaction, values: transaction.execute(dating, *values), values)


async def index_some(database: Database, limits: Limits) -> bool:
    """Index one batch, or give False once all is indexed. Of several workers, the first to write a batch has it."""
    up_to, batch = await database.read(_next_batch)
    if not up_to:
        return False
    slices = await to_thread.run_sync(lambda: [(each.id, _slice_of(each, limits)) for each in batch])

    async def write(transaction: Transaction) -> None:
        sql = "UPDATE unindexed SET up_to = $2 WHERE up_to = $1 RETURNING up_to"
        if await transaction.fetch(sql, up_to, batch[-1].id - 1 if batch else 0):
            # Meanwhile some may have been erased.
            ids = [each.id for each in batch]
            kept = await transaction.fetch_as(int, "SELECT id FROM attempt WHERE id = ANY($1)", ids)
            await recording.store(transaction, [each for each in slices if each[0] in kept])
            await transaction.execute("DELETE FROM unindexed WHERE up_to <= 0")

    await database.write_aside(write)
    return True


async def _next_batch(transaction: Transaction) -> tuple[int, list[_Stored]]:
    up_to, batch, total = await unindexed_up_to(transaction), [], 0
    columns = "id, number, receipt, source, received_at, size, transport_id, request_id, correlation_id"
    sql = f"SELECT {columns} FROM attempt WHERE id <= $1 ORDER BY id DESC LIMIT {_FILES_AT_ONCE}"
    for stored in await transaction.fetch_as(_Stored, sql, up_to):
        await _load(transaction, stored)
        batch.append(stored)
        if (total := total + stored.size) > _BYTES_AT_ONCE:
            break
    return up_to, batch


async def _load(transaction: Transaction, stored: _Stored) -> None:
    attempt, decisions = stored.id, "FROM decision d WHERE attempt = $1"
    heads = f"SELECT own, partner, type, reference {decisions} ORDER BY interchange"
    stored.heads = await transaction.fetch_as(FileHead, heads, attempt)
    stored.refused = await transaction.fetch_as(
        int,
        f"SELECT interchange {decisions} AND mode = 'live' AND (verdict IN ('rejected', 'partial') OR EXISTS"
        " (SELECT 1 FROM vorgang v WHERE v.attempt = $1 AND v.interchange = d.interchange AND NOT v.accepted))",
        attempt,
    )
    stored.in_other_tables = await transaction.fetch_as(
        str,
        "SELECT reference FROM interchange WHERE attempt = $1 UNION SELECT number FROM vorgang WHERE attempt = $1"
        " UNION SELECT id FROM location WHERE attempt = $1 UNION SELECT reference FROM answer WHERE attempt = $1",
        attempt,
    )
    if stored.source == "inbound" and stored.heads:
        stored.file = await lookups.original(transaction, attempt)
        if any(each.type in ("CONTRL", "APERAK") for each in stored.heads):
            stored.events = [part async for part in lookups.parts_of(transaction, attempt)]
    elif stored.source == "send" and await transaction.count("our_file WHERE attempt = $1", attempt):
        sent = await lookups.our_file(transaction, attempt, 0, 0)
        stored.file = sent.edifact if sent else None
    elif stored.source == "send" and stored.heads:
        stored.refused_request = await lookups.original(transaction, attempt)


def _slice_of(stored: _Stored, limits: Limits) -> Slice:
    names = [stored.transport_id, stored.request_id, stored.correlation_id, *names_in(stored.file or b"", limits)]
    names += names_in_refused_request(stored.refused_request, limits) if stored.refused_request else ()
    content = Slice()
    filters = {word for each in stored.heads for word in filter_words(each.type, each.own, each.partner)}
    for row in search_rows(names, set(stored.in_other_tables), filters):
        content.add("search", row)
    outputs = (output for part in stored.events for output in part.outputs())
    for row in refusal_rows((stored.receipt, stored.source, stored.received_at), stored.heads, stored.refused, outputs):
        content.add("refusal", row)
    if stored.number and stored.heads:
        content.add("replay", (stored.receipt,))
    return content
