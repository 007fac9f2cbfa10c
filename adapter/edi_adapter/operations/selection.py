"""Which receipts an operator means."""

import re
from datetime import UTC, datetime, timedelta

import msgspec

from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.entries import Arrival, Entry
from edi_adapter.ledger.packing import storable
from edi_codecs.syntax.dates import GERMANY

_TIME = re.compile(r"\d{4}-\d\d-\d\d(?P<minute>[T ]\d\d:\d\d(?P<second>:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?")
_MESSAGE_ID = re.compile(r"([0-9a-f]{32})(\.\S+)?")
_VORGANG_ID = re.compile(r"[^.]+\.\d+\.\d+\.v\d+")

_NAMED_BY = """a.id IN (
    SELECT attempt FROM interchange WHERE reference = {0} OR sender = {0} OR receiver = {0}
    UNION SELECT attempt FROM vorgang WHERE number = {0}
    UNION SELECT attempt FROM location WHERE id = {0}
    UNION SELECT attempt FROM our_file WHERE reference = {0}
    UNION SELECT attempt FROM answer WHERE reference = {0}
    UNION SELECT id FROM attempt WHERE request_id = {0} OR transport_id = {0} OR correlation_id = {0})"""
_WITH_PARTNER = "a.id IN (SELECT attempt FROM interchange WHERE sender = {0} OR receiver = {0})"
_UNSETTLED = (
    "EXISTS (SELECT 1 FROM interchange i WHERE i.attempt = a.id AND i.verdict IN ('rejected', 'partial', 'held'))"
)


class Selection(msgspec.Struct, frozen=True, kw_only=True):
    """All that is set must hold."""

    term: str | None = None
    """A reference, Vorgangsnummer, partner, location, id or time."""
    partner: str | None = None
    since: datetime | None = None
    until: datetime | None = None
    unsettled: bool = False
    """Only receipts of which something was refused or held."""

    def may_cover(self, arrival: Arrival) -> bool:
        """For a delivery that is not in the ledger, by what is known before it is decided."""
        came, span = arrival.received_at, period(self.term or "")
        return (
            (self.since is None or came >= self.since)
            and (self.until is None or came < self.until)
            and (span is None or span[0] <= came < span[1])
            and receipt_in(self.term or "") in (None, arrival.receipt)
        )

    def covers(self, entry: Entry) -> bool:
        """The rest of that judgement, once it is decided."""
        references = [decision.reference for decision in entry.decisions if decision.reference]
        parties = {party for each in references for party in (each.sender, each.receiver)}
        vorgaenge = [vorgang for decision in entry.decisions for vorgang in decision.vorgaenge]
        names = {entry.arrival.transport_id, entry.arrival.request_id, *(each.reference for each in references)}
        names |= parties | {name for each in vorgaenge for name in (each.id, *each.locations)}
        named = self.term is None or self.term in names or bool(period(self.term) or receipt_in(self.term))
        return named and (self.partner is None or self.partner in parties)


def period(text: str) -> tuple[datetime, datetime] | None:
    """The day, minute or second that the text names; in German time, unless it has an offset."""
    match = _TIME.fullmatch(text)
    if not match:
        return None
    length = timedelta(seconds=1 if match["second"] else 60 if match["minute"] else 86400)
    try:
        start = datetime.fromisoformat(text)
        start = start if start.tzinfo else start.replace(tzinfo=GERMANY)
        return start.astimezone(UTC), (start + length).astimezone(UTC)
    except (ValueError, OverflowError):
        return None


def receipt_in(message_id: str) -> str | None:
    """The receipt that an id of ours names."""
    match = _MESSAGE_ID.fullmatch(message_id)
    return match[1] if match else None


def vorgang_id_of(message_id: str) -> str:
    """What all outputs of one Vorgang have in common: each part of a split payload adds something to its id."""
    match = _VORGANG_ID.match(message_id)
    return match[0] if match else message_id


async def select(transaction: Transaction, selection: Selection) -> list[str]:
    """The receipts, oldest first."""
    values: list[object] = []

    def bind(value: object) -> str:
        values.append(value)
        return f"${len(values)}"

    conditions = ["1 = 1"]
    if term := selection.term:
        readings = [_NAMED_BY.format(bind(storable(term)))]
        if receipt := receipt_in(term):
            readings.append(f"a.receipt = {bind(receipt)}")
        if span := period(term):
            readings.append(f"a.received_at >= {bind(span[0])} AND a.received_at < {bind(span[1])}")
        conditions.append(f"({' OR '.join(readings)})")
    if selection.partner:
        conditions.append(_WITH_PARTNER.format(bind(storable(selection.partner))))
    if selection.since:
        conditions.append(f"a.received_at >= {bind(selection.since)}")
    if selection.until:
        conditions.append(f"a.received_at < {bind(selection.until)}")
    if selection.unsettled:
        conditions.append(_UNSETTLED)
    sql = f"SELECT a.receipt FROM attempt a WHERE {' AND '.join(conditions)} ORDER BY a.received_at, a.id"
    return list(dict.fromkeys(row[0] for row in await transaction.fetch(sql, *values)))


async def with_relatives(transaction: Transaction, receipts: list[str]) -> list[str]:
    """Add what concerns the same files: duplicates, verdicts, overdue events, and the partner's answers."""
    same_file = "b.reference = x.reference AND b.sender = x.sender AND b.receiver = x.receiver"
    found = list(receipts)
    for ours, theirs in (("interchange", "interchange"), ("our_file", "answer")):
        rows = await transaction.fetch(
            f"SELECT r.receipt FROM attempt a JOIN {ours} x ON x.attempt = a.id JOIN {theirs} b ON {same_file}"
            " JOIN attempt r ON r.id = b.attempt WHERE a.receipt = ANY($1) ORDER BY r.id",
            found,
        )
        found = list(dict.fromkeys([*found, *(row[0] for row in rows)]))
    return found
