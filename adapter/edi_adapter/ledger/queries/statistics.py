"""Traffic, refusals and missed deadlines, by month, partner, type and direction."""

from collections.abc import Callable
from datetime import UTC, datetime, time, timedelta
from typing import Any, Literal

import msgspec
from msgspec.structs import replace

from edi_adapter.ledger.database import Database, Transaction, row_as
from edi_adapter.ledger.queries.processes import Business, requests_in
from edi_adapter.ledger.queries.selection import Selection, select_attempts
from edi_adapter.ledger.sql import OF_DECISION, Where, same_file
from edi_adapter.ledger.stored.findings import findings_in
from edi_adapter.policy.deadlines import aperak_due, contrl_due
from edi_adapter.policy.outcome import DeliverySource, Verdict
from edi_adapter.policy.settings import Mode, Sparte
from edi_adapter.policy.states import BusinessState
from edi_codecs.engine import GERMANY, Finding

_MOST_CAUSES = 3
_DIRECTIONS: dict[str, Literal["in", "out"]] = {"inbound": "in", "send": "out"}
_BEGINNING, _END = datetime(2000, 1, 1, tzinfo=UTC), datetime(9000, 1, 1, tzinfo=UTC)

_FIRST_REPLY = (
    "FROM attempt b JOIN our_file f ON f.attempt = b.id AND f.interchange = d.interchange"
    " WHERE b.receipt = d.receipt AND f.live AND d.source = 'inbound' ORDER BY b.number, f.position LIMIT 1"
)
_FILES = f"""
    d.source, d.partner, d.type, d.sparte, d.verdict, d.mode, d.received_at, d.urgent_due,
    (SELECT count(*) FROM vorgang v WHERE {OF_DECISION}) AS vorgaenge,
    (SELECT count(*) FROM vorgang v WHERE {OF_DECISION} AND NOT v.accepted) AS invalid_vorgaenge,
    (SELECT f.type {_FIRST_REPLY}) AS first_reply, (SELECT b.done_at {_FIRST_REPLY}) AS replied_at,
    CASE d.source WHEN 'inbound' THEN (SELECT min(v.verdict_due) FROM vorgang v WHERE {OF_DECISION})
        ELSE (SELECT due FROM owed o WHERE o.attempt = d.attempt LIMIT 1) END AS still_due,
    d.source = 'send' AND EXISTS (
        SELECT 1 FROM interchange x JOIN attempt b ON b.id = x.attempt
        WHERE {same_file("x", "d")} AND b.source = 'overdue' AND x.alarm IS NULL
    ) AS late
    FROM decision d WHERE"""
_OUR_REFUSALS = (
    "d.code, d.rule, d.finding AS text, d.findings FROM decision d"
    " WHERE d.verdict IN ('rejected', 'partial') AND d.mode = 'live' AND d.rule IS NOT NULL AND",
    f"v.code, v.rule, v.finding AS text, v.findings FROM decision d JOIN vorgang v ON {OF_DECISION}"
    " WHERE d.mode = 'live' AND v.rule IS NOT NULL AND",
)
_RULINGS = (
    "r.recorded_at, r.accepted, b.code, b.rule, b.partner_text AS text, b.findings"
    f" FROM decision d JOIN vorgang v ON {OF_DECISION} JOIN ruling r ON r.id = v.message_id"
    " LEFT JOIN vorgang b ON b.attempt = r.attempt WHERE"
)
_THEIR_REFUSALS = (
    f"x.vorgaenge, f.code, f.detail AS text FROM decision d JOIN partner_answer x ON {same_file('x', 'd')}"
    " LEFT JOIN refusal f ON f.attempt = x.attempt AND f.interchange = x.interchange"
    " WHERE d.source = 'send' AND x.counts AND NOT x.accepted AND"
)


class Cause(msgspec.Struct):
    code: str | None
    rule: str | None
    """None for a partner's refusal."""
    text: str
    """Of one example."""
    count: int = 0
    finding: Finding | None = None


class Figures(msgspec.Struct):
    month: str
    partner: str | None
    type: str | None
    direction: Literal["in", "out"]
    files: int = 0
    refused_files: int = 0
    """In whole or part: by us or a backend if they came in, and by the partner if they went out."""
    vorgaenge: int = 0
    refused_vorgaenge: int = 0
    missed_deadlines: int = 0
    """Files whose answer was or is late: ours if they came in, the partner's if they went out."""
    refusal_rate: float = 0
    """Of the files."""
    causes: list[Cause] = []
    """The commonest first."""
    requests: dict[BusinessState, int] = {}
    """How the Vorgänge stand that ask for a business answer, or have got one."""
    late_answers: int = 0
    """Those of them whose answer came late, or is overdue."""


class _File(msgspec.Struct):
    source: DeliverySource
    partner: str | None
    type: str | None
    sparte: Sparte | None
    verdict: Verdict
    mode: Mode
    received_at: datetime
    urgent_due: datetime | None
    vorgaenge: int
    invalid_vorgaenge: int
    first_reply: str | None
    replied_at: datetime | None
    still_due: datetime | None
    """The deadline of a backend's verdict or a partner's answer that has not come."""
    late: bool
    refused: bool = False
    refused_vorgaenge: int = 0
    causes: list[dict[str, Any]] = []
    requests: list[Business] = []


async def statistics(
    database: Database, selection: Selection, advance: Callable[[int], object] = int, most_causes: int = _MOST_CAUSES
) -> list[Figures]:
    """Add up the selected files. It reads one German day in each transaction, so that none takes long."""
    figures: dict[tuple[str | None, ...], Figures] = {}
    start, end = selection.since or _BEGINNING, selection.until or _END
    while (first := await database.read(_next_arrival, start)) and first < end:
        day = first.astimezone(GERMANY).date()
        start = min(datetime.combine(day + timedelta(days=1), time(), GERMANY), end)
        files = await database.read(_files, replace(selection, since=first, until=start))
        for file in files:
            key = f"{day:%Y-%m}", file.partner, file.type, _DIRECTIONS[file.source]
            _add(figures.get(key) or figures.setdefault(key, Figures(*key)), file)
        advance(len(files))
    for each in figures.values():
        each.refusal_rate = round(each.refused_files / each.files, 4)
        each.causes = sorted(each.causes, key=lambda cause: -cause.count)[:most_causes]
    return [figures[key] for key in sorted(figures, key=lambda key: [each or "" for each in key])]


def _add(figures: Figures, file: _File) -> None:
    figures.files += 1
    figures.refused_files += file.refused
    figures.vorgaenge += file.vorgaenge
    figures.refused_vorgaenge += file.refused_vorgaenge
    figures.missed_deadlines += file.late
    for request in file.requests:
        figures.requests[request.state] = figures.requests.get(request.state, 0) + 1
        figures.late_answers += request.state == "overdue" or any(each.late for each in request.answers)
    for row in file.causes:
        code, rule = row["code"], row.get("rule")
        if not (cause := next((each for each in figures.causes if (each.code, each.rule) == (code, rule)), None)):
            finding = next(iter(findings_in(row.get("findings"))), None)
            figures.causes.append(cause := Cause(code, rule, row["text"] or "", finding=finding))
        cause.count += 1


async def _next_arrival(transaction: Transaction, start: datetime) -> datetime | None:
    return await transaction.fetch_one(datetime, "SELECT min(received_at) FROM attempt WHERE received_at >= $1", start)


async def _files(transaction: Transaction, day: Selection) -> list[_File]:
    """Load what came in or went out, each by its last decision, with all that became of it."""
    # The sum keeps the database from going through all ids in their order.
    came = "SELECT id + 0 AS id FROM attempt WHERE received_at >= $1 AND received_at < $2"
    ((first, last),) = await transaction.fetch(f"SELECT min(id), max(id) FROM ({came}) AS came", day.since, day.until)
    where = Where("d.is_latest", "(d.source = 'inbound' OR d.source = 'send' AND d.verdict = 'accepted')")
    where.add("d.attempt = ANY({0})", await select_attempts(transaction, day, first or 0, last or 0))
    where.add("d.partner = {0}", day.partner)
    where.add("d.type = {0}", day.type)

    async def fetch(sql: str) -> list[tuple[tuple[int, int], dict[str, Any]]]:
        rows = await transaction.fetch_named(f"SELECT d.attempt, d.interchange, {sql} {where}", *where.values)
        return [((row["attempt"], row["interchange"]), row) for row in rows]

    files = {key: _judged(row_as(_File, row)) for key, row in await fetch(_FILES)}
    if not files:
        return []
    for sql in _OUR_REFUSALS:
        for key, row in await fetch(sql):
            files[key].causes.append(row)
    for key, row in await fetch(_RULINGS):
        file = files[key]
        file.late |= row["recorded_at"] > aperak_due(file.received_at, file.type, file.sparte)
        if not row["accepted"]:
            _refuse(file, 1, row | {"text": row["text"] or "The backend refused it."})
    for key, row in await fetch(_THEIR_REFUSALS):
        _refuse(files[key], len(row["vorgaenge"].split(", ")) if row["vorgaenge"] else files[key].vorgaenge, row)
    await _add_requests(transaction, files)
    return list(files.values())


async def _add_requests(transaction: Transaction, files: dict[tuple[int, int], _File]) -> None:
    # A replay sends on only what is new, so the other requests stand under the attempts before it.
    sql = "SELECT b.id, a.id FROM attempt a JOIN attempt b ON b.receipt = a.receipt WHERE a.id = ANY($1)"
    latest = {row[0]: row[1] for row in await transaction.fetch(sql, list({attempt for attempt, _ in files}))}
    requests = await requests_in(transaction, "b.attempt = ANY($1)", list(latest))
    for (attempt, interchange, _), request in requests.items():
        if (request.due or request.answers) and (file := files.get((latest[attempt], interchange))):
            file.requests.append(request)


def _judged(file: _File) -> _File:
    """Fill in whether we refused the file, and whether its first reply or what is still owed is late."""
    now, is_live = datetime.now(UTC), file.mode == "live"
    # Of the Sparte, an earlier release noted only whether it made the file urgent.
    file.sparte = file.sparte or ("strom" if file.urgent_due else "gas")
    if is_live and file.verdict in ("rejected", "partial"):
        file.refused, file.refused_vorgaenge = True, file.invalid_vorgaenge
    if file.first_reply or (is_live and file.verdict == "held"):
        due = aperak_due if file.first_reply == "APERAK" else contrl_due
        file.late |= (file.replied_at or now) > due(file.received_at, file.type, file.sparte)
    file.late |= bool(file.still_due and file.still_due < now)
    return file


def _refuse(file: _File, vorgaenge: int, cause: dict[str, Any]) -> None:
    file.refused, file.refused_vorgaenge = True, min(file.refused_vorgaenge + vorgaenge, file.vorgaenge)
    file.causes.append(cause)
