"""The work list: what needs a clerk, most urgent first. The view `work_list` says what is on it."""

from collections import Counter
from datetime import UTC, datetime
from typing import Any, Literal, get_args

import msgspec
from msgspec.structs import replace

from edi_adapter.ledger.database import Transaction, row_as
from edi_adapter.ledger.queries.selection import Selection, concerns_only
from edi_adapter.ledger.sql import Where
from edi_adapter.ledger.stored.findings import findings_in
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
"""By urgency. A verdict that is late comes right after what is held."""

_RANK = " ".join(f"WHEN '{kind}' THEN {2 * rank}" for rank, kind in enumerate(KINDS))
_ITEMS = (
    "work_list w LEFT JOIN closing c ON c.receipt = w.receipt AND c.interchange = w.interchange AND c.kind = w.kind"
)
_COLUMNS = (
    "w.receipt || '.' || w.interchange || '.' || w.kind AS item, w.kind, w.receipt, w.attempt, w.interchange,"
    " w.source, w.own, w.partner, w.type, w.reference, w.code, w.detail AS reason, w.received_at, w.due,"
    " c.closed_at, c.operator AS closed_by, c.note"
)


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
    sql = f"SELECT w.{by}, count(*) FROM {_ITEMS} WHERE {where} GROUP BY w.{by}"
    return {name: count for name, count in await transaction.fetch(sql, *where.values) if name}


async def list_work(transaction: Transaction, wanted: WorkFilter, most: int | None = None) -> list[WorkItem]:
    """List the items, the most urgent first. Of the closed ones, the last to be closed comes first."""
    return [await _item(transaction, row) for row in await _rows(transaction, wanted, f"LIMIT {most}" if most else "")]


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
    urgency = f"CASE WHEN w.kind = 'awaiting-verdict' AND w.due < $1 THEN 3 ELSE CASE w.kind {_RANK} END END"
    order = "c.closed_at DESC" if wanted.closed else f"{urgency}, coalesce(w.due, w.received_at), w.attempt"
    sql = f"SELECT {_COLUMNS} FROM {_ITEMS} WHERE {where} ORDER BY {order}, w.interchange {limit}"
    return await transaction.fetch_named(sql, *where.values)


async def _item(transaction: Transaction, row: dict[str, Any]) -> WorkItem:
    item = row_as(WorkItem, row)
    if item.kind in ("refused-by-us", "held"):
        item.finding = finding = await _first_finding(transaction, row["attempt"], item.interchange)
        item.code, item.reason = (finding.code, finding.text or finding.kind.value) if finding else (None, None)
    return item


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
    where.add("(w.kind <> 'overdue' OR w.due < {0})", datetime.now(UTC))
    if wanted.closed is not None:
        where.conditions.append(f"c.closed_at IS {'NOT ' if wanted.closed else ''}NULL")
    where.add("w.kind = ANY({0})", wanted.kinds or None)
    where.add("w.receipt = ANY({0})", wanted.receipts or None)
    where.add("w.partner = {0}", files.partner)
    where.add("w.type = {0}", files.type)
    where.add(concerns_only("w.attempt"), files.own)
    where.add_period("w.received_at", files.since, files.until)
    return where
