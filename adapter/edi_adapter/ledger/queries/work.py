"""The work list: what needs a clerk, most urgent first. The view `work_item` says what is on it."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from datetime import UTC, datetime
from typing import Literal, get_args

import msgspec
from msgspec.structs import replace

from edi_adapter.ledger.database import TableRow, Transaction
from edi_adapter.ledger.queries.history import findings_in
from edi_adapter.ledger.queries.selection import Parameters, Selection, concerns_only
from edi_adapter.ledger.stored.packing import storable
from edi_adapter.policy.deadlines import URGENT_TYPES, contrl_due
from edi_adapter.policy.outcome import DeliverySource
from edi_codecs.syntax.findings import Finding

WorkKind = Literal["dead", "held", "undelivered", "refused-by-partner", "overdue", "refused-by-us", "awaiting-verdict"]
KINDS: tuple[WorkKind, ...] = get_args(WorkKind)
"""By urgency. A verdict that is late comes right after what is held."""

NOTE_CHARACTERS = 2000

_ITEM = re.compile(rf"([0-9a-f]{{32}})\.([0-9]{{1,6}})\.({'|'.join(KINDS)})")
_RANK = " ".join(f"WHEN '{kind}' THEN {2 * rank}" for rank, kind in enumerate(KINDS))
_ITEMS = (
    "work_item w LEFT JOIN closing c ON c.receipt = w.receipt AND c.interchange = w.interchange AND c.kind = w.kind"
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


async def count_work(transaction: Transaction, wanted: WorkFilter) -> dict[WorkKind, int]:
    values = Parameters()
    sql = f"SELECT w.kind, count(*) FROM {_ITEMS} WHERE {_conditions(wanted, values)} GROUP BY w.kind"
    return {row[0]: row[1] for row in await transaction.fetch(sql, *values)}


async def count_by_partner(transaction: Transaction, wanted: WorkFilter) -> dict[str, int]:
    values = Parameters()
    sql = f"SELECT w.partner, count(*) FROM {_ITEMS} WHERE {_conditions(wanted, values)} GROUP BY w.partner"
    return {row[0]: row[1] for row in await transaction.fetch(sql, *values) if row[0]}


async def list_work(transaction: Transaction, wanted: WorkFilter, most: int) -> list[WorkItem]:
    """Closed items come in the order in which they were closed, the last one first."""
    return [await _item(transaction, row) for row in await _rows(transaction, wanted, f"LIMIT {most}")]


async def page_of_work(transaction: Transaction, wanted: WorkFilter, page: int, size: int) -> WorkPage:
    """Counting costs as much as listing, so this goes through the list once for both."""
    rows = await _rows(transaction, replace(wanted, kinds=()))
    counts = Counter[WorkKind](row[3] for row in rows)
    rows = [row for row in rows if row[3] in (wanted.kinds or KINDS)]
    pages = max(1, -(-len(rows) // size))
    page = min(max(page, 1), pages)
    items = [await _item(transaction, row) for row in rows[(page - 1) * size : page * size]]
    return WorkPage(items, counts, page, pages)


async def _rows(transaction: Transaction, wanted: WorkFilter, limit: str = "") -> Sequence[TableRow]:
    values = Parameters()
    conditions = _conditions(wanted, values)
    # The conditions bind the present time first.
    urgency = f"CASE WHEN w.kind = 'awaiting-verdict' AND w.due < $1 THEN 3 ELSE CASE w.kind {_RANK} END END"
    order = "c.closed_at DESC" if wanted.closed else f"{urgency}, coalesce(w.due, w.received_at), w.attempt"
    return await transaction.fetch(
        "SELECT w.attempt, w.received_at, w.due, w.kind, w.receipt, w.interchange, w.source, w.own, w.partner, w.type,"
        f" w.reference, w.code, w.detail, c.closed_at, c.operator, c.note FROM {_ITEMS} WHERE {conditions}"
        f" ORDER BY {order}, w.interchange {limit}",
        *values,
    )


async def _item(transaction: Transaction, row: TableRow) -> WorkItem:
    attempt, received_at, due, *facts = row
    facts += [_time(received_at), due and _time(due)]
    item = WorkItem(_name(facts[1], facts[2], facts[0]), *facts)
    if item.kind in ("refused-by-us", "held"):
        item.finding = finding = await first_finding(transaction, attempt, item.interchange)
        item.code, item.reason = (finding.code, finding.text or finding.kind.value) if finding else (None, None)
    if item.kind == "held":
        item.due = contrl_due(item.received_at, urgent=item.type in URGENT_TYPES)
    return item


async def close_items(
    transaction: Transaction, items: Collection[str], operator: str, note: str, own: tuple[str, ...] | None = None
) -> set[str]:
    """Give those that were open."""
    receipts = tuple(match[1] for match in map(_ITEM.fullmatch, items) if match)
    listed = await _rows(transaction, WorkFilter(Selection(own=own), receipts=receipts)) if receipts else ()
    deed = datetime.now(UTC), storable(operator), storable(note, NOTE_CHARACTERS)
    keys = [(receipt, interchange, kind) for _, _, _, kind, receipt, interchange, *_ in listed]
    rows = [(*key, *deed) for key in keys if _name(*key) in items]
    columns = "receipt, interchange, kind"
    tail = f"ON CONFLICT DO NOTHING RETURNING {columns}"
    return {
        _name(*row) for row in await transaction.insert("closing", f"{columns}, closed_at, operator, note", rows, tail)
    }


def _name(receipt: str, interchange: int, kind: WorkKind) -> str:
    return f"{receipt}.{interchange}.{kind}"


async def first_finding(transaction: Transaction, attempt: int, interchange: int) -> Finding | None:
    for rows in (
        "interchange WHERE attempt = $1 AND position = $2 AND rule IS NOT NULL",
        "vorgang WHERE attempt = $1 AND interchange = $2 AND rule IS NOT NULL ORDER BY position",
    ):
        for (packed,) in await transaction.fetch(f"SELECT findings FROM {rows} LIMIT 1", attempt, interchange):
            return findings_in(packed)[0]
    return None


def _conditions(wanted: WorkFilter, values: Parameters) -> str:
    files, conditions = wanted.files, [f"(w.kind <> 'overdue' OR w.due < {values.bind(datetime.now(UTC))})"]
    if wanted.closed is not None:
        conditions.append(f"c.closed_at IS {'NOT ' if wanted.closed else ''}NULL")
    for condition, value in (
        ("w.kind = ANY({})", list(wanted.kinds) or None),
        ("w.receipt = ANY({})", list(wanted.receipts) or None),
        ("w.partner = {}", storable(files.partner)),
        ("w.type = {}", storable(files.type)),
        (concerns_only("{0}", "w.attempt", "w.source"), None if files.own is None else list(files.own)),
        ("w.received_at >= {}", files.since),
        ("w.received_at < {}", files.until),
    ):
        conditions += [] if value is None else [condition.format(values.bind(value))]
    return " AND ".join(conditions)


def _time(value: datetime | str) -> datetime:
    """Through a union, SQLite forgets that a column holds times."""
    return datetime.fromisoformat(value) if isinstance(value, str) else value
