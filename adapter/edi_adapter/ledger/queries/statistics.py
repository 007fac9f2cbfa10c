"""Traffic, refusals and missed deadlines, by month, partner, type and direction."""

from collections import Counter, defaultdict
from collections.abc import Callable
from datetime import UTC, datetime, time, timedelta
from functools import partial
from typing import Any, Literal

import msgspec
from msgspec.structs import replace

from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.ledger import Ledger
from edi_adapter.ledger.queries.history import findings_in
from edi_adapter.ledger.queries.lookups import same_file
from edi_adapter.ledger.queries.selection import Parameters, Selection, attempts_of
from edi_adapter.ledger.stored.packing import storable
from edi_adapter.policy.deadlines import URGENT_TYPES, aperak_due, contrl_due
from edi_codecs.syntax.dates import GERMANY
from edi_codecs.syntax.findings import Finding

_MOST_CAUSES = 3

_PARTNER = "CASE a.source WHEN 'send' THEN i.receiver ELSE i.sender END"
_FILES = "attempt a JOIN interchange i ON i.attempt = a.id"
_ITS_VORGAENGE = "vorgang v ON v.attempt = a.id AND v.interchange = i.position"
_SAME_FILE = same_file("x", "i")
_COUNTED = (
    "(a.source = 'inbound' OR a.source = 'send' AND i.verdict = 'accepted') AND NOT EXISTS (SELECT 1 FROM attempt b"
    " JOIN interchange j ON j.attempt = b.id WHERE b.receipt = a.receipt AND b.number > a.number)"
)
"""What came in or went out, each by its last decision."""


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


class _File(msgspec.Struct):
    figures: Figures
    received_at: datetime
    vorgaenge: int
    refused: bool
    refused_vorgaenge: int
    late: bool = False


async def statistics(
    ledger: Ledger, selection: Selection, advance: Callable[[int], object] = int, most_causes: int = _MOST_CAUSES
) -> list[Figures]:
    """It reads one German day in each transaction, so that none takes long."""
    tally, start = _Tally(selection), selection.since or datetime(2000, 1, 1, tzinfo=UTC)
    while (first := await ledger.database.read(partial(_next_arrival, start=start))) and first < (
        selection.until or _END
    ):
        midnight = datetime.combine(first.astimezone(GERMANY).date() + timedelta(days=1), time(), GERMANY)
        start = min(midnight, selection.until or _END)
        advance(await ledger.database.read(partial(tally.add_day, start=first, end=start)))
    for key, figures in tally.figures.items():
        figures.refusal_rate = round(figures.refused_files / figures.files, 4)
        figures.causes = sorted(tally.causes[key].values(), key=lambda each: -each.count)[:most_causes]
    return [tally.figures[key] for key in sorted(tally.figures, key=lambda key: [each or "" for each in key])]


_END = datetime(9000, 1, 1, tzinfo=UTC)
_Key = tuple[str, str | None, str | None, Literal["in", "out"]]


async def _next_arrival(transaction: Transaction, start: datetime) -> datetime | None:
    sql = "SELECT received_at FROM attempt WHERE received_at >= $1 ORDER BY received_at LIMIT 1"
    found = await transaction.fetch(sql, start)
    return found[0][0] if found else None


def _key(figures: Figures) -> _Key:
    return figures.month, figures.partner, figures.type, figures.direction


class _Tally:
    def __init__(self, selection: Selection) -> None:
        self._selection, self._now = selection, datetime.now(UTC)
        self.figures: dict[_Key, Figures] = {}
        self.causes: defaultdict[_Key, dict[tuple[str | None, str | None], Cause]] = defaultdict(dict)

    async def add_day(self, transaction: Transaction, start: datetime, end: datetime) -> int:
        """Give the number of its files."""
        values, selection = Parameters(), self._selection
        attempts = await attempts_of(transaction, replace(selection, since=start, until=end))
        where = f"a.id = ANY({values.bind(attempts)}) AND {_COUNTED}"
        where += f" AND {_PARTNER} = {values.bind(storable(selection.partner))}" if selection.partner else ""
        where += f" AND i.type = {values.bind(storable(selection.type))}" if selection.type else ""

        async def fetch(columns: str, joins: str, condition: str = "TRUE", tail: str = "") -> list[tuple[_File, Any]]:
            sql = f"SELECT a.id, i.position, {columns} FROM {_FILES} {joins} WHERE {where} AND {condition} {tail}"
            return [(files[row[0], row[1]], tuple(row)[2:]) for row in await transaction.fetch(sql, *values)]

        files = await self._files(transaction, f"{start.astimezone(GERMANY):%Y-%m}", where, values)
        if not files:
            return 0
        for file, (code, rule, text, packed) in await fetch(
            "i.code, i.rule, i.finding, i.findings",
            "",
            "i.verdict IN ('rejected', 'partial') AND i.mode = 'live' AND i.rule IS NOT NULL",
        ) + await fetch(
            "v.code, v.rule, v.finding, v.findings", f"JOIN {_ITS_VORGAENGE}", "i.mode = 'live' AND v.rule IS NOT NULL"
        ):
            self._blame(file, code, rule, text, packed)
        for file, (ruled_at, accepted, code, rule, text, packed) in await fetch(
            "r.recorded_at, r.accepted, b.code, b.rule, b.partner_text, b.findings",
            f"JOIN {_ITS_VORGAENGE} JOIN ruling r ON r.id = v.message_id LEFT JOIN vorgang b ON b.attempt = r.attempt",
        ):
            file.late |= ruled_at > aperak_due(file.received_at, file.figures.type)
            if not accepted:
                file.refused, file.refused_vorgaenge = True, file.refused_vorgaenge + 1
                self._blame(file, code, rule, text or "The backend refused it.", packed)
        refused_by_partner = Counter[int]()
        for file, (numbers, code, detail) in await fetch(
            "x.vorgaenge, f.code, f.detail",
            f"JOIN answer x ON {_SAME_FILE}"
            " LEFT JOIN refusal f ON f.attempt = x.attempt AND f.interchange = x.interchange",
            "a.source = 'send' AND x.matched AND NOT x.accepted AND (x.type <> 'CONTRL' OR NOT EXISTS (SELECT 1"
            f" FROM answer x WHERE {_SAME_FILE} AND x.matched AND (x.accepted OR x.type <> 'CONTRL')))",
        ):
            refused_by_partner[id(file)] += len(numbers.split(", ")) if numbers else file.vorgaenge
            file.refused, file.refused_vorgaenge = True, min(refused_by_partner[id(file)], file.vorgaenge)
            self._blame(file, code, None, detail or "", None)
        for file in files.values():
            figures = file.figures
            figures.files += 1
            figures.refused_files += file.refused
            figures.vorgaenge += file.vorgaenge
            figures.refused_vorgaenge += file.refused_vorgaenge
            figures.missed_deadlines += file.late
        return len(files)

    async def _files(
        self, transaction: Transaction, month: str, where: str, values: Parameters
    ) -> dict[tuple[int, int], _File]:
        its, now = "FROM vorgang v WHERE v.attempt = a.id AND v.interchange = i.position", f"${len(values) + 1}"
        first_reply = (
            "FROM attempt b JOIN our_file f ON f.attempt = b.id AND f.interchange = i.position"
            " WHERE b.receipt = a.receipt AND f.live AND a.source = 'inbound' ORDER BY b.number, f.position LIMIT 1"
        )
        files = {}
        for attempt, position, source, partner, kind, verdict, mode, came, urgent, *facts in await transaction.fetch(
            f"SELECT a.id, i.position, a.source, {_PARTNER}, i.type, i.verdict, i.mode, a.received_at, a.urgent_due,"
            f" (SELECT count(*) {its}), (SELECT count(*) {its} AND NOT v.accepted),"
            f" (SELECT f.type {first_reply}), (SELECT b.done_at {first_reply}),"
            f" CASE a.source WHEN 'inbound' THEN EXISTS (SELECT 1 {its} AND v.verdict_due < {now})"
            f" ELSE EXISTS (SELECT 1 FROM owed o WHERE o.attempt = a.id AND o.due < {now})"
            " OR EXISTS (SELECT 1 FROM interchange x JOIN attempt o ON o.id = x.attempt"
            f" WHERE {_SAME_FILE} AND o.source = 'overdue') END FROM {_FILES} WHERE {where}",
            *(*values, self._now),
        ):
            count, refused, reply, replied_at, is_late = facts
            key: _Key = month, partner, kind, "in" if source == "inbound" else "out"
            figures = self.figures.get(key) or self.figures.setdefault(key, Figures(*key))
            is_refused = mode == "live" and verdict in ("rejected", "partial")
            if reply or (verdict == "held" and mode == "live"):
                is_urgent = kind in URGENT_TYPES and urgent is not None
                due = aperak_due(came, kind) if reply == "APERAK" else contrl_due(came, urgent=is_urgent)
                is_late = is_late or (replied_at or self._now) > due
            files[attempt, position] = _File(figures, came, count, is_refused, refused * is_refused, bool(is_late))
        return files

    def _blame(self, file: _File, code: str | None, rule: str | None, text: str, packed: bytes | None) -> None:
        causes = self.causes[_key(file.figures)]
        if (code, rule) not in causes:
            causes[code, rule] = Cause(code, rule, text, finding=findings_in(packed)[0] if packed else None)
        causes[code, rule].count += 1
