"""The work list: what needs a clerk, most urgent first. The view `work_list` says what is on it."""

from collections import Counter
from collections.abc import Collection
from datetime import UTC, datetime
from typing import Any, Literal, get_args

import msgspec
from msgspec.structs import replace

from edi_adapter.ledger.database import Transaction, row_as
from edi_adapter.ledger.queries.answers import answers_of, errors_by_vorgang
from edi_adapter.ledger.queries.selection import Selection, concerns_only
from edi_adapter.ledger.sql import OF_FILE, Where
from edi_adapter.ledger.stored.findings import findings_in
from edi_adapter.policy.follow_up.answers import reason_of
from edi_adapter.policy.ids import receipt_in
from edi_adapter.policy.outbound.refused_requests import item_of
from edi_adapter.policy.outcome import DeliverySource
from edi_codecs.engine import Finding

WorkKind = Literal[
    "dead",
    "held",
    "undelivered",
    "refused-by-partner",
    "answer-overdue",
    "answer-due-soon",
    "overdue",
    "refused-by-us",
    "awaiting-verdict",
]
KINDS: tuple[WorkKind, ...] = get_args(WorkKind)
"""By urgency. What we owe by a deadline shares the rank of `held`, and is sorted by that deadline."""

_RANK = " ".join(f"WHEN '{kind}' THEN {rank}" for rank, kind in enumerate(KINDS))
_COLUMNS = (
    "w.receipt || '.' || w.interchange || '.' || w.name AS item, w.kind, w.receipt, w.attempt, w.interchange,"
    " w.source, w.own, w.partner, w.type, w.reference, w.code, w.detail AS reason, w.received_at, w.due,"
    " w.closed_at, w.closed_by, w.note, w.file_type, w.file_reference"
)
_MOST_NAMED = 5
_OF_ITEM = "attempt = $1 AND interchange = $2"
_CONCERNED = {
    "overdue": "owed WHERE attempt = $1 AND $2 = 0 AND vorgang <> ''",
    "awaiting-verdict": f"vorgang WHERE {_OF_ITEM} AND verdict_due IS NOT NULL",
    "refused-by-us": f"vorgang WHERE {_OF_ITEM} AND NOT accepted",
    "answer-overdue": f"open_request WHERE {_OF_ITEM} AND alarm = 'answer-overdue'",
    "answer-due-soon": f"open_request WHERE {_OF_ITEM} AND alarm = 'answer-due-soon'",
}
"""For each kind that may concern only some Vorgänge of a file, the rows that have their positions."""


class ConcernedVorgang(msgspec.Struct):
    id: str
    pruefidentifikator: str | None = None
    code: str | None = None
    reason: str | None = None
    """These two are of the first error with which the partner refuses it."""


class WorkItem(msgspec.Struct):
    item: str
    """What closes it."""
    kind: WorkKind
    receipt: str
    interchange: int
    source: DeliverySource
    own: str | None
    partner: str | None
    type: str | None
    reference: str | None
    """For a refusal by the partner, that of our file."""
    code: str | None
    reason: str | None
    closed_at: datetime | None
    closed_by: str | None
    note: str | None
    received_at: datetime
    due: datetime | None
    finding: Finding | None = None
    """The first one, where we refused or hold the file."""
    file_type: str | None = None
    file_reference: str | None = None
    """Of the file that it is about: ours that is refused or undelivered, or the one that a verdict judges."""
    request_id: str | None = None
    vorgaenge: list[ConcernedVorgang] = []
    """The first of those that it concerns. Empty if it concerns the file as a whole."""
    concerned_count: int = 0
    vorgang_count: int = 0
    """Of the file."""
    invoice: str | None = None
    """The number of an INVOIC's first invoice, or of the first that it concerns."""


class WorkFilter(msgspec.Struct, frozen=True):
    files: Selection = Selection()
    """Its term does not count."""
    kinds: tuple[WorkKind, ...] = ()
    closed: bool | None = False
    """None for both."""
    receipts: tuple[str, ...] = ()


class WorkPage(msgspec.Struct):
    items: list[WorkItem]
    counts: dict[WorkKind, int]
    """Also of the kinds that were not asked for."""
    page: int
    """From 1; the last one if a later one was asked for."""
    pages: int


async def count_work(
    transaction: Transaction, wanted: WorkFilter, by: Literal["kind", "partner"] = "kind"
) -> dict[str, int]:
    where = _where(wanted)
    sql = f"SELECT w.{by}, count(*) FROM work_list w WHERE {where} GROUP BY w.{by}"
    return {name: count for name, count in await transaction.fetch(sql, *where.values) if name}


async def list_work(transaction: Transaction, wanted: WorkFilter, most: int | None = None) -> list[WorkItem]:
    """List the items, the most urgent first. Of the closed ones, the last to be closed comes first."""
    return [await _item(transaction, row) for row in await _rows(transaction, wanted, f"LIMIT {most}" if most else "")]


async def find_items(transaction: Transaction, items: Collection[str], own: tuple[str, ...] | None) -> list[WorkItem]:
    """Find items by their ids, open or closed."""
    return [await _item(transaction, row) for row in await rows_of_items(transaction, items, own)]


async def rows_of_items(
    transaction: Transaction, items: Collection[str], own: tuple[str, ...] | None
) -> list[dict[str, Any]]:
    receipts = tuple(filter(None, map(receipt_in, items)))
    wanted = WorkFilter(Selection(own=own), closed=None, receipts=receipts)
    return [row for row in await _rows(transaction, wanted) if row["item"] in items] if receipts else []


async def page_of_work(transaction: Transaction, wanted: WorkFilter, page: int, size: int) -> WorkPage:
    """List one page and count all items. Counting costs as much as listing, so one pass does both."""
    rows = await _rows(transaction, replace(wanted, kinds=()))
    counts = Counter[WorkKind](row["kind"] for row in rows)
    rows = [row for row in rows if row["kind"] in (wanted.kinds or KINDS)]
    pages = max(1, -(-len(rows) // size))
    page = min(max(page, 1), pages)
    items = [await _item(transaction, row) for row in rows[(page - 1) * size : page * size]]
    return WorkPage(items, counts, page, pages)


async def _rows(transaction: Transaction, wanted: WorkFilter, limit: str = "") -> list[dict[str, Any]]:
    where = _where(wanted)
    # The conditions bind the present time first.
    we_owe = "w.kind = 'awaiting-verdict' AND w.due < $1 OR w.kind LIKE 'answer-%' AND w.source = 'inbound'"
    urgency = f"CASE WHEN {we_owe} THEN {KINDS.index('held')} ELSE CASE w.kind {_RANK} END END"
    order = "w.closed_at DESC" if wanted.closed else f"{urgency}, coalesce(w.due, w.received_at), w.attempt"
    sql = f"SELECT {_COLUMNS} FROM work_list w WHERE {where} ORDER BY {order}, w.interchange, w.name {limit}"
    return await transaction.fetch_named(sql, *where.values)


async def _item(transaction: Transaction, row: dict[str, Any]) -> WorkItem:
    item = row_as(WorkItem, row)
    if item.kind in ("refused-by-us", "held"):
        item.finding = finding = await _first_finding(transaction, row["attempt"], item.interchange)
        item.code, item.reason = (finding.code, finding.text or finding.kind.value) if finding else (None, None)
    if row["attempt"] is None:
        return item
    place = row["attempt"], item.interchange
    if item.kind == "refused-by-partner":
        await _name_refused(transaction, item, *place)
        return item
    if item.source == "send":
        item.request_id = await transaction.fetch_one(str, "SELECT request_id FROM attempt WHERE id = $1", place[0])
    of_the_file = f"vorgang WHERE {_OF_ITEM}"
    item.vorgang_count = await transaction.count(of_the_file, *place)
    positions = []
    if item.source == "send" and item.finding:
        positions = [item_of(item.finding)] if item.vorgang_count else []
    elif rows := _CONCERNED.get(item.kind):
        positions = await transaction.fetch_as(int, f"SELECT position FROM {rows} ORDER BY position", *place)
    if positions:
        sql = f"SELECT number AS id, pruefidentifikator FROM {of_the_file} AND position = ANY($3) ORDER BY position"
        item.vorgaenge = await transaction.fetch_as(ConcernedVorgang, sql, *place, positions[:_MOST_NAMED])
        item.concerned_count = len(positions)
    if item.file_type == "INVOIC":
        first = f"SELECT number FROM {of_the_file} AND position = 0"
        item.invoice = item.vorgaenge[0].id if item.vorgaenge else await transaction.fetch_one(str, first, *place)
    return item


async def _name_refused(transaction: Transaction, item: WorkItem, *place: int) -> None:
    """Fill in which Vorgänge of our file the partner refuses, and why."""
    refused: dict[str, ConcernedVorgang] = {}
    for answer in await answers_of(transaction, *place):
        if answer.reference == item.reference and not answer.accepted:
            for number, errors in errors_by_vorgang(answer).items():
                error = (errors[0].code, reason_of(errors[0])) if errors else (None, None)
                refused.setdefault(number, ConcernedVorgang(number, None, *error))
    if item.code is None and (first := next(iter(refused.values()), None)):
        item.code, item.reason = first.code, first.reason
    if "" not in refused:
        item.vorgaenge, item.concerned_count = list(refused.values())[:_MOST_NAMED], len(refused)
    # A reply of ours has no Vorgänge of its own.
    ours = f"SELECT attempt FROM our_file WHERE {OF_FILE} AND message_id IS NULL"
    of_the_file, name = f"vorgang WHERE attempt IN ({ours})", (item.own, item.partner, item.reference)
    item.vorgang_count = await transaction.count(of_the_file, *name)
    if item.file_type == "INVOIC":
        first_number = await transaction.fetch_one(str, f"SELECT number FROM {of_the_file} AND position = 0", *name)
        item.invoice = item.vorgaenge[0].id if item.vorgaenge else first_number


async def _first_finding(transaction: Transaction, *place: int) -> Finding | None:
    for rows in (
        "interchange WHERE attempt = $1 AND position = $2 AND rule IS NOT NULL",
        "vorgang WHERE attempt = $1 AND interchange = $2 AND rule IS NOT NULL ORDER BY position",
    ):
        if packed := await transaction.fetch_one(bytes, f"SELECT findings FROM {rows} LIMIT 1", *place):
            return findings_in(packed)[0]
    return None


def _where(wanted: WorkFilter) -> Where:
    files, where = wanted.files, Where()
    where.add("(w.kind <> 'overdue' OR w.due < {0} OR w.closed_at IS NOT NULL)", datetime.now(UTC))
    if wanted.closed is not None:
        where.conditions.append(f"w.closed_at IS {'NOT ' if wanted.closed else ''}NULL")
    where.add("w.kind = ANY({0})", wanted.kinds or None)
    if wanted.receipts:
        # SQLite carries a plain list into the view, and so does not build all of it, as it would for ANY.
        where.conditions.append(f"w.receipt IN ({', '.join(map(where.bind, wanted.receipts))})")
    where.add("w.partner = {0}", files.partner)
    where.add("{0} IN (w.type, w.file_type)", files.type)
    where.add(concerns_only("w.attempt"), files.own)
    where.add_period("w.received_at", files.since, files.until)
    return where
