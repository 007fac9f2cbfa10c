"""Which receipts an operator means."""

import re
from datetime import UTC, datetime, timedelta

import msgspec

from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.entries import Arrival, Entry
from edi_adapter.ledger.queries.lookups import same_file
from edi_adapter.ledger.stored.packing import storable
from edi_adapter.ledger.stored.search_terms import filter_words, word_of
from edi_adapter.ledger.upkeep.indexing import unindexed_up_to
from edi_codecs.syntax.dates import GERMANY

_TIME = re.compile(r"\d{4}-\d\d-\d\d(?P<minute>[T ]\d\d:\d\d(?P<second>:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?")
_GERMAN_TIME = re.compile(
    r"(\d\d?)\. ?(\d\d?)\.(?: ?(\d{4}|\d\d)(?!:))?(?:,? +(\d\d?)(:\d\d(?::\d\d)?)(?: ?Uhr)?)?", re.ASCII
)
_MONTH = re.compile(r"(\d{4})-(\d\d)|(\d\d?)[./](\d{4})", re.ASCII)
_MESSAGE_ID = re.compile(r"([0-9a-f]{32})(\.\S+)?")
_VORGANG_ID = re.compile(r"[^.]+\.\d+\.\d+\.v\d+")

_NAME_COLUMNS = {
    "interchange": "reference",
    "vorgang": "number",
    "location": "id",
    "our_file": "reference",
    "answer": "reference",
}
_FIRST_WINDOW, _WINDOW_GROWTH = 2000, 6
_UNSETTLED = (
    "EXISTS (SELECT 1 FROM interchange i WHERE i.attempt = a.id AND i.verdict IN ('rejected', 'partial', 'held'))"
)


class Selection(msgspec.Struct, frozen=True, kw_only=True):
    """All that is set must hold."""

    term: str | None = None
    """A reference, Vorgangsnummer, partner, location, id or time."""
    wide: bool = False
    """The term may be in any case, and any name in a file: also a document number, or what it refers to."""
    partner: str | None = None
    type: str | None = None
    own: tuple[str, ...] | None = None
    """Only receipts that concern none but these ids of ours."""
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
    if german := _GERMAN_TIME.fullmatch(text):
        day, month, year, hour, rest = german.groups()
        year = f"20{year}"[-4:] if year else datetime.now(GERMANY).year
        text = f"{year}-{month:0>2}-{day:0>2}" + (f"T{hour:0>2}{rest}" if hour else "")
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


def period_or_month(text: str) -> tuple[datetime, datetime] | None:
    """For a filter. As a term, 2026-12 is more likely a document number."""
    if not (match := _MONTH.fullmatch(text)):
        return period(text)
    year, month = int(match[1] or match[4]), int(match[2] or match[3])
    first, after = period(f"{year:04}-{month:02}-01"), period(f"{year + month // 12:04}-{month % 12 + 1:02}-01")
    return first and after and (first[0], after[0])


def receipt_in(message_id: str) -> str | None:
    """The receipt that an id of ours names."""
    match = _MESSAGE_ID.fullmatch(message_id)
    return match[1] if match else None


def vorgang_id_of(message_id: str) -> str:
    """What all outputs of one Vorgang have in common: each part of a split payload adds something to its id."""
    match = _VORGANG_ID.match(message_id)
    return match[0] if match else message_id


class Parameters(list[object]):
    """The values of a statement that is being put together."""

    def bind(self, value: object) -> str:
        self.append(value)
        return f"${len(self)}"


async def select(transaction: Transaction, selection: Selection) -> list[str]:
    """The receipts, oldest first."""
    values = Parameters()
    conditions = await _conditions(transaction, selection, values)
    sql = f"SELECT a.receipt FROM attempt a WHERE {conditions} ORDER BY a.received_at, a.id"
    return list(dict.fromkeys(row[0] for row in await transaction.fetch(sql, *values)))


async def attempts_of(transaction: Transaction, selection: Selection) -> list[int]:
    """The ids, for a selection with `since` and `until` that lie close together."""
    came = "SELECT id + 0 AS id FROM attempt WHERE received_at >= $1 AND received_at < $2"
    # The sum keeps the database from going through all ids in their order.
    ((first, last),) = await transaction.fetch(
        f"SELECT min(id), max(id) FROM ({came}) AS came", selection.since, selection.until
    )
    values = Parameters()
    conditions = await _conditions(transaction, selection, values, f"BETWEEN {first or 0} AND {last or 0}")
    return [row[0] for row in await transaction.fetch(f"SELECT a.id FROM attempt a WHERE {conditions}", *values)]


async def newest(transaction: Transaction, selection: Selection, most: int) -> list[str]:
    """The receipts that were recorded last, the last one first.

    It goes back in growing steps, so that a term which a million files have is no slower than a rare one.
    """
    ((last,),) = await transaction.fetch("SELECT max(id) FROM attempt")
    found, window = dict[str, None](), _FIRST_WINDOW
    while last and last > 0 and len(found) < most:
        values = Parameters()
        conditions = await _conditions(transaction, selection, values, f"BETWEEN {last - window + 1} AND {last}")
        sql = f"SELECT a.receipt, a.id FROM attempt a WHERE {conditions} ORDER BY a.id DESC LIMIT {most}"
        rows = await transaction.fetch(sql, *values)
        found |= {row[0]: None for row in rows}
        last, window = rows[-1][1] - 1 if len(rows) == most else last - window, window * _WINDOW_GROWTH
    return list(found)[:most]


async def _conditions(transaction: Transaction, selection: Selection, values: Parameters, ids: str = "> 0") -> str:
    """On `attempt a`, for the attempts whose id meets `ids`."""
    bind, up_to = values.bind, await unindexed_up_to(transaction)

    def indexed(*words: str) -> str:
        """The index also knows parties and types, which spares looking at the files that a filter would drop."""
        words += tuple(sorted(filter_words(selection.type, selection.partner)))
        if selection.own is None:
            return _having(transaction, [bind(each) for each in words], ids)
        lists = ([*words, word_of(own)] for own in selection.own or [""])
        return " UNION ALL ".join(_having(transaction, [bind(each) for each in wanted], ids) for wanted in lists)

    def as_party(name: str, among: str) -> str:
        return f"SELECT attempt FROM interchange WHERE {bind(storable(name))} IN (sender, receiver) AND attempt {among}"

    conditions = [f"a.id {ids}"]
    if term := selection.term:
        spellings = bind(list({storable(term), word_of(term) if selection.wide else storable(term)}))
        # The plus keeps the database from choosing the primary key over the index of the name.
        readings = [
            f"SELECT attempt FROM {table} WHERE {column} = ANY({spellings}) AND +attempt {ids}"
            for table, column in _NAME_COLUMNS.items()
        ]
        readings += [indexed(word_of(term))] if selection.wide else []
        if up_to or not selection.wide:
            among = f"<= {up_to}" if selection.wide else "> 0"
            readings += [
                f"{as_party(term, among)} AND attempt {ids}",
                f"SELECT id FROM attempt WHERE {bind(storable(term))} IN (request_id, transport_id, correlation_id)"
                f" AND id {among} AND id {ids}",
            ]
        if receipt := receipt_in(term.lower() if selection.wide else term):
            readings.append(f"SELECT id FROM attempt WHERE receipt = {bind(receipt)}")
        if span := period(term):
            came = f"received_at >= {bind(span[0])} AND received_at < {bind(span[1])}"
            readings.append(f"SELECT id FROM attempt WHERE {came} AND +id {ids}")
        conditions = [f"+a.id {ids}", f"a.id IN ({' UNION ALL '.join(readings)})"]
    elif not up_to and (selection.partner or selection.type or selection.own is not None):
        conditions = [f"+a.id {ids}", f"a.id IN ({indexed()})"]
    if partner := selection.partner:
        conditions.append(f"EXISTS ({as_party(partner, '= a.id')})")
    if selection.type:
        kind = bind(storable(selection.type))
        conditions.append(f"EXISTS (SELECT 1 FROM interchange WHERE attempt = a.id AND type = {kind})")
    if selection.own is not None:
        conditions.append(concerns_only(bind(list(selection.own)), "a.id", "a.source"))
    if selection.since:
        conditions.append(f"a.received_at >= {bind(selection.since)}")
    if selection.until:
        conditions.append(f"a.received_at < {bind(selection.until)}")
    if selection.unsettled:
        conditions.append(_UNSETTLED)
    return " AND ".join(conditions)


def _having(transaction: Transaction, words: list[str], ids: str) -> str:
    """The attempts that have all these parameters in the index. SQLite starts from the first."""
    if transaction.dialect == "postgres":
        listed = ", ".join(f"{each}::text" for each in words)
        return f"SELECT attempt FROM search WHERE words @> jsonb_build_array({listed}) AND attempt {ids}"
    others = (
        f" AND EXISTS (SELECT 1 FROM search_word WHERE word = {each} AND attempt = s.attempt)" for each in words[1:]
    )
    return f"SELECT attempt FROM search_word s WHERE word = {words[0]} AND attempt {ids}{''.join(others)}"


def concerns_only(own: str, attempt: str, source: str) -> str:
    """The condition that an attempt has interchanges, and all are of these ids of ours. Its arguments are SQL."""
    ours = f"CASE WHEN {source} IN ('send', 'overdue') THEN sender ELSE receiver END"
    is_ours = f"CASE WHEN {ours} = ANY({own}) THEN 1 ELSE 0 END"
    return f"(SELECT min({is_ours}) FROM interchange WHERE interchange.attempt = {attempt}) = 1"


async def within(transaction: Transaction, receipts: list[str], own: tuple[str, ...] | None) -> list[str]:
    """Those of the receipts that concern none but these ids of ours."""
    if own is None:
        return receipts
    sql = f"SELECT a.receipt FROM attempt a WHERE a.receipt = ANY($1) AND {concerns_only('$2', 'a.id', 'a.source')}"
    found = {row[0] for row in await transaction.fetch(sql, receipts, list(own))}
    return [receipt for receipt in receipts if receipt in found]


async def unindexed_until(transaction: Transaction) -> datetime | None:
    """While this is set, a wide search may miss files that were recorded up to then."""
    sql = "SELECT decided_at FROM attempt WHERE id <= $1 ORDER BY id DESC LIMIT 1"
    found = await transaction.fetch(sql, await unindexed_up_to(transaction))
    return found[0][0] if found else None


async def with_relatives(transaction: Transaction, receipts: list[str]) -> list[str]:
    """Add what concerns the same files: duplicates, verdicts, overdue events, and the partner's answers."""
    is_same = same_file("b", "x")
    found = list(receipts)
    # The last step finds the duplicates of the answers.
    for ours, theirs in (("interchange", "interchange"), ("our_file", "answer"), ("interchange", "interchange")):
        rows = await transaction.fetch(
            f"SELECT r.receipt FROM attempt a JOIN {ours} x ON x.attempt = a.id JOIN {theirs} b ON {is_same}"
            " JOIN attempt r ON r.id = b.attempt WHERE a.receipt = ANY($1) ORDER BY r.id",
            found,
        )
        found = list(dict.fromkeys([*found, *(row[0] for row in rows)]))
    return found
