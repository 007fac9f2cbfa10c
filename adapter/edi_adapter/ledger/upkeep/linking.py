"""Linking the files that an earlier release stored, from the newest back."""

from collections.abc import Sequence
from datetime import UTC, datetime, timedelta

import msgspec
from anyio import to_thread

from edi_adapter.ledger.database import Database, TableRow, Transaction
from edi_adapter.ledger.queries import lookups
from edi_adapter.ledger.queries.lookups import BY_AN_EARLIER_RELEASE
from edi_adapter.ledger.stored import links, rows
from edi_adapter.ledger.stored.packing import storable
from edi_adapter.ledger.writing.links import void_refused, void_refused_by_backend
from edi_adapter.policy.contents import interchanges_in
from edi_adapter.policy.ids import number_claim
from edi_adapter.policy.outcome import DeliverySource, Reference
from edi_adapter.policy.processes.steps import Steps
from edi_adapter.policy.rulebook import Rulebook

_IDS_AT_ONCE, _FILES_AT_ONCE, _BYTES_AT_ONCE, _ROWS_AT_ONCE = 2000, 50, 1024 * 1024, 2000
_COMMITS_TAKE = timedelta(minutes=1)
"""At most. Until then a lower id may still turn up."""


class _Stored(msgspec.Struct):
    id: int
    receipt: str
    source: DeliverySource
    received_at: datetime
    decided_at: datetime
    size: int
    is_unlinked: bool


async def link_some(database: Database, book: Rulebook) -> bool:
    """Link one batch, or give False once there is no more for now. Several workers may do the same one."""
    ((up_to, above),) = await database.read(lambda transaction: transaction.fetch("SELECT up_to, above FROM unlinked"))
    later = await _link(database, book, "id > $1 ORDER BY id", above)
    settled = [each.id for each in later if each.decided_at < datetime.now(UTC) - _COMMITS_TAKE]
    if settled:
        await database.write_aside(_note, "above", ">", settled[-1])
    if up_to:
        earlier = await _link(database, book, "id <= $1 ORDER BY id DESC", up_to)
        await database.write_aside(_note, "up_to", "<", earlier[-1].id - 1 if earlier else 0)
    return bool(up_to or (settled and len(settled) == len(later)))


async def _note(transaction: Transaction, column: str, further: str, reached: int) -> None:
    await transaction.execute(f"UPDATE unlinked SET {column} = $1 WHERE $1 {further} {column}", reached)


async def _link(database: Database, book: Rulebook, which: str, start: int) -> list[_Stored]:
    """Link those that need it among the next attempts, and give all that were looked at."""
    sql = (
        f"SELECT id, receipt, source, received_at, decided_at, size, EXISTS (SELECT 1 FROM interchange i"
        f" WHERE i.attempt = a.id AND {BY_AN_EARLIER_RELEASE}) AS is_unlinked"
        f" FROM attempt a WHERE {which} LIMIT {_IDS_AT_ONCE}"
    )
    seen, files, size = [], 0, 0
    for stored in await database.read(lambda transaction: transaction.fetch_as(_Stored, sql, start)):
        seen.append(stored)
        if stored.is_unlinked and stored.source in ("inbound", "send"):
            await _link_attempt(database, book, stored)
            files, size = files + 1, size + stored.size
        if files >= _FILES_AT_ONCE or size > _BYTES_AT_ONCE:
            break
    return seen


async def _link_attempt(database: Database, book: Rulebook, stored: _Stored) -> None:
    file, numbers = await database.read(_load, stored)
    if not (file and numbers):
        return
    new, claims = await to_thread.run_sync(_rows_of, stored, file, numbers, book)
    table = rows.WRITTEN["link"]
    for start in range(0, max(len(new), len(claims)), _ROWS_AT_ONCE):
        some = slice(start, start + _ROWS_AT_ONCE)

        async def write(transaction: Transaction, some: slice = some) -> None:
            await transaction.insert("link", f"attempt, {table.columns}", new[some], table.on_conflict)
            await transaction.insert("claim", "id, receipt, recorded_at", claims[some], "ON CONFLICT DO NOTHING")

        await database.write_aside(write)
    if new:
        await database.write_aside(_void_what_was_refused, stored)


async def _load(transaction: Transaction, stored: _Stored) -> tuple[bytes | None, dict[tuple[int, int], str]]:
    """Load the market's file, and the numbers of the Vorgänge that went to the partner or to a backend."""
    went_on = "accepted" if stored.source == "send" else "message_id IS NOT NULL"
    found = await transaction.fetch(
        "SELECT v.interchange, v.position, v.number FROM vorgang v JOIN interchange i"
        f" ON i.attempt = v.attempt AND i.position = v.interchange"
        f" WHERE v.attempt = $1 AND i.mode = 'live' AND {went_on}",
        stored.id,
    )
    numbers = {(interchange, position): number for interchange, position, number in found}
    if not numbers or stored.source == "inbound":
        return await lookups.original(transaction, stored.id) if numbers else None, numbers
    sent = await lookups.our_file(transaction, stored.id, 0, 0)
    return sent.edifact if sent else None, numbers


def _rows_of(
    stored: _Stored, file: bytes, numbers: dict[tuple[int, int], str], book: Rulebook
) -> tuple[list[TableRow], Sequence[TableRow]]:
    """Make the rows of `link` and of `claim`. A deadline that has passed already gets no reminder."""
    ours, new, claims = stored.source == "send", list[TableRow](), list[tuple[str, str, datetime]]()
    at, now = stored.decided_at if ours else stored.received_at, datetime.now(UTC)
    for index, interchange in enumerate(interchanges_in(file, book.policy.limits)):
        header = interchange.header
        for step in Steps(interchange, header, book.at(at), at, ours=ours) if header else ():
            if numbers.get((index, step.position)) != storable(step.number):
                continue
            watched = book.policy.processes.follow and bool(step.due and step.due > now)
            new += [(stored.id, *row) for row in links.link_rows(index, step.links(), at, ours=ours, watched=watched)]
            if ours and step.own_name:
                claims.append((number_claim(interchange.first_type()[0], step.own_name), stored.receipt, at))
    return new, sorted(claims)


async def _void_what_was_refused(transaction: Transaction, stored: _Stored) -> None:
    if stored.source == "inbound":
        ruled = (
            "SELECT r.id FROM vorgang v JOIN ruling r ON r.id = v.message_id WHERE v.attempt = $1 AND NOT r.accepted"
        )
        if message_ids := await transaction.fetch_as(str, ruled, stored.id):
            await void_refused_by_backend(transaction, message_ids)
        return
    for *file, kind, numbers in await transaction.fetch(
        "SELECT x.sender, x.receiver, x.reference, x.type, x.vorgaenge FROM our_file f JOIN partner_answer x"
        " ON x.reference = f.reference AND x.sender = f.sender AND x.receiver = f.receiver"
        " WHERE f.attempt = $1 AND x.counts AND NOT x.accepted",
        stored.id,
    ):
        void: links.Void = "unread" if kind == "CONTRL" else "refused"
        await void_refused(transaction, links.Refused(Reference(*file), void, numbers.split(", ") if numbers else []))
