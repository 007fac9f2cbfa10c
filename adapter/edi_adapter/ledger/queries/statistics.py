"""Traffic, refusals and missed deadlines, by month, partner, type and direction."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from datetime import UTC, datetime, time, timedelta
from typing import Any, Literal

import msgspec
from msgspec.structs import replace

from edi_adapter.ledger.database import Database, Transaction, row_as
from edi_adapter.ledger.queries.answers import answers_to
from edi_adapter.ledger.queries.causes import Cause, Causes, cause_of
from edi_adapter.ledger.queries.processes import Business, requests_in
from edi_adapter.ledger.queries.selection import Selection, select_attempts
from edi_adapter.ledger.sql import OF_DECISION, Where, same_file
from edi_adapter.ledger.stored.findings import findings_in
from edi_adapter.policy.deadlines import aperak_due, contrl_due
from edi_adapter.policy.follow_up.answers import reason_of
from edi_adapter.policy.outcome import DeliverySource, Verdict
from edi_adapter.policy.settings import Mode, Sparte
from edi_adapter.policy.states import BusinessState
from edi_codecs.engine import GERMANY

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
    CASE WHEN d.source <> 'send' THEN FALSE ELSE EXISTS (
        SELECT 1 FROM interchange x JOIN attempt b ON b.id = x.attempt JOIN our_file f ON f.attempt = d.attempt
        WHERE {same_file("x", "d")} AND b.source = 'overdue' AND x.alarm IS NULL
            -- A deadline that was moved since was not missed, unless the answer came after the new one.
            AND (f.moved_due IS NULL OR f.moved_due < b.decided_at OR EXISTS (
                SELECT 1 FROM partner_answer y WHERE {same_file("y", "d")} AND y.counts AND y.received_at > f.moved_due
            ))
    ) END AS late,
    CASE WHEN d.source <> 'send' THEN FALSE ELSE EXISTS (SELECT 1 FROM undelivered u WHERE u.attempt = d.attempt)
    END AS undelivered
    FROM decision d WHERE"""
_OUR_REFUSALS = (
    "d.findings FROM decision d"
    " WHERE d.verdict IN ('rejected', 'partial') AND d.mode = 'live' AND d.rule IS NOT NULL AND",
    f"v.findings FROM decision d JOIN vorgang v ON {OF_DECISION} WHERE d.mode = 'live' AND v.rule IS NOT NULL AND",
)
_RULINGS = (
    "r.recorded_at, r.accepted, b.findings"
    f" FROM decision d JOIN vorgang v ON {OF_DECISION} JOIN ruling r ON r.id = v.message_id"
    " LEFT JOIN vorgang b ON b.attempt = r.attempt WHERE"
)
_REFUSED_BY_THEM = (
    "d.sender, d.receiver, d.reference FROM decision d WHERE d.source = 'send' AND EXISTS"
    f" (SELECT 1 FROM partner_answer x WHERE {same_file('x', 'd')} AND x.counts AND NOT x.accepted) AND"
)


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
    undelivered: bool
    refused: bool = False
    refused_vorgaenge: int = 0
    causes: list[Cause] = []
    requests: list[Business] = []


async def statistics(
    database: Database, selection: Selection, advance: Callable[[int], object] = int, most_causes: int = _MOST_CAUSES
) -> list[Figures]:
    """Add up the selected files. It reads one German day in each transaction, so that none takes long."""
    figures: dict[tuple[str | None, ...], Figures] = {}
    causes: defaultdict[tuple[str | None, ...], Causes] = defaultdict(Causes)
    start, end = selection.since or _BEGINNING, selection.until or _END
    while (first := await database.read(_next_arrival, start)) and first < end:
        day = first.astimezone(GERMANY).date()
        start = min(datetime.combine(day + timedelta(days=1), time(), GERMANY), end)
        files = await database.read(_files, replace(selection, since=first, until=start))
        for file in files:
            key = f"{day:%Y-%m}", file.partner, file.type, _DIRECTIONS[file.source]
            _add(figures.get(key) or figures.setdefault(key, Figures(*key)), file)
            causes[key].add(file.causes)
        advance(len(files))
    for name, each in figures.items():
        each.refusal_rate = round(each.refused_files / each.files, 4)
        each.causes = causes[name].commonest(most_causes)
    return [figures[key] for key in sorted(figures, key=lambda key: [each or "" for each in key])]


def _add(figures: Figures, file: _File) -> None:
    figures.files += 1
    figures.refused_files += file.refused
    figures.vorgaenge += file.vorgaenge
    figures.refused_vorgaenge += file.refused_vorgaenge
    # A partner misses no deadline for a file that has not reached it.
    figures.missed_deadlines += file.late and not file.undelivered
    for request in file.requests:
        figures.requests[request.state] = figures.requests.get(request.state, 0) + 1
        is_late = request.state == "overdue" or any(each.late for each in request.answers)
        figures.late_answers += is_late and not file.undelivered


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
            files[key].causes += map(cause_of, findings_in(row["findings"]))
    for key, row in await fetch(_RULINGS):
        file = files[key]
        file.late |= row["recorded_at"] > aperak_due(file.received_at, file.type, file.sparte)
        if not row["accepted"]:
            _refuse(file, 1, map(cause_of, findings_in(row["findings"])))
    for key, row in await fetch(_REFUSED_BY_THEM):
        answers = await answers_to(transaction, row["sender"], row["receiver"], row["reference"])
        refusals = [each for each in answers if each.counts and not each.accepted]
        numbers = {number for each in refusals for number in each.vorgaenge or [""]}
        causes = (Cause(error.code, None, reason_of(error), 1) for each in refusals for error in each.errors)
        _refuse(files[key], files[key].vorgaenge if "" in numbers else len(numbers), causes)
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


def _refuse(file: _File, vorgaenge: int, causes: Iterable[Cause]) -> None:
    file.refused, file.refused_vorgaenge = True, min(file.refused_vorgaenge + vorgaenge, file.vorgaenge)
    file.causes += causes
