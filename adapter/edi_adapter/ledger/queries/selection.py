"""Finding the receipts that an operator or a clerk means."""

from datetime import datetime

import msgspec

from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.queries.periods import period
from edi_adapter.ledger.sql import Where, same_file
from edi_adapter.ledger.stored.packing import storable
from edi_adapter.ledger.stored.search_terms import filter_words, word_of
from edi_adapter.policy.ids import receipt_in

_NAME_COLUMNS = {
    "interchange": "reference",
    "vorgang": "number",
    "location": "id",
    "our_file": "reference",
    "answer": "reference",
}
_FIRST_WINDOW, _WINDOW_GROWTH = 2000, 6
_ITS_INTERCHANGES = "SELECT 1 FROM interchange WHERE attempt = a.id"


class Selection(msgspec.Struct, frozen=True, kw_only=True):
    """All that is set must hold."""

    term: str | None = None
    """A reference, Vorgangsnummer, partner, location, id or time."""
    more_terms: tuple[str, ...] = ()
    """Each must be found too."""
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

    def before_deciding(self) -> "Selection":
        """Keep what can be asked of a delivery that is not decided yet: its time and its receipt."""
        term = self.term if self.term and (period(self.term) or receipt_in(self.term)) else None
        return Selection(term=term, since=self.since, until=self.until)


async def select(transaction: Transaction, selection: Selection) -> list[str]:
    """Give the receipts, oldest first."""
    where = await _where(transaction, selection)
    sql = f"SELECT a.receipt FROM attempt a WHERE {where} ORDER BY a.received_at, a.id"
    return list(dict.fromkeys(await transaction.fetch_as(str, sql, *where.values)))


async def select_attempts(transaction: Transaction, selection: Selection, first: int, last: int) -> list[int]:
    """Give the ids of the attempts, as far as they lie in this range."""
    where = await _where(transaction, selection, f"BETWEEN {first} AND {last}")
    return await transaction.fetch_as(int, f"SELECT a.id FROM attempt a WHERE {where}", *where.values)


async def newest(transaction: Transaction, selection: Selection, most: int) -> list[str]:
    """Give the receipts that were recorded last, the last one first.

    It goes back in growing steps, so that a term which a million files have is no slower than a rare one.
    """
    last = await transaction.fetch_one(int, "SELECT max(id) FROM attempt") or 0
    found, window = dict[str, None](), _FIRST_WINDOW
    while last > 0 and len(found) < most:
        where = await _where(transaction, selection, f"BETWEEN {last - window + 1} AND {last}")
        sql = f"SELECT a.receipt, a.id FROM attempt a WHERE {where} ORDER BY a.id DESC LIMIT {most}"
        rows = await transaction.fetch_named(sql, *where.values)
        found |= {row["receipt"]: None for row in rows}
        last, window = rows[-1]["id"] - 1 if len(rows) == most else last - window, window * _WINDOW_GROWTH
    return list(found)[:most]


async def _where(transaction: Transaction, selection: Selection, ids: str = "> 0") -> Where:
    """Put the selection as conditions on `attempt a`, for the attempts whose id meets `ids`."""
    where, up_to = Where(), await unindexed_up_to(transaction)
    bind = where.bind

    def indexed(*words: str) -> str:
        """Ask the index, which also knows parties and types, and so spares a look at what a filter would drop."""
        words += tuple(sorted(filter_words(selection.type, selection.partner)))
        lists = [words] if selection.own is None else [(*words, word_of(own)) for own in selection.own or [""]]
        return " UNION ALL ".join(_having(transaction, [bind(each) for each in wanted], ids) for wanted in lists)

    def having(term: str) -> str:
        """Select the attempts that the term finds in any of its readings."""
        spellings = bind(list({storable(term), word_of(term) if selection.wide else storable(term)}))
        # The plus keeps the database from choosing the primary key over the index of the name.
        readings = [
            f"SELECT attempt FROM {table} WHERE {column} = ANY({spellings}) AND +attempt {ids}"
            for table, column in _NAME_COLUMNS.items()
        ]
        readings += [indexed(word_of(term))] if selection.wide else []
        if up_to or not selection.wide:
            name, among = bind(term), f"<= {up_to}" if selection.wide else "> 0"
            readings += [
                f"SELECT attempt FROM interchange WHERE {name} IN (sender, receiver) AND attempt {among}"
                f" AND attempt {ids}",
                f"SELECT id FROM attempt WHERE {name} IN (request_id, transport_id, correlation_id) AND id {among}"
                f" AND id {ids}",
            ]
        if receipt := receipt_in(term.lower() if selection.wide else term):
            readings.append(f"SELECT id FROM attempt WHERE receipt = {bind(receipt)}")
        if span := period(term):
            came = f"received_at >= {bind(span[0])} AND received_at < {bind(span[1])}"
            readings.append(f"SELECT id FROM attempt WHERE {came} AND +id {ids}")
        return " UNION ALL ".join(readings)

    lists = [having(term) for term in (selection.term, *selection.more_terms) if term]
    if not (lists or up_to) and (selection.partner or selection.type or selection.own is not None):
        lists = [indexed()]
    where.conditions += [f"+a.id {ids}", *(f"a.id IN ({each})" for each in lists)] if lists else [f"a.id {ids}"]
    where.add(f"EXISTS ({_ITS_INTERCHANGES} AND {{0}} IN (sender, receiver, own, partner))", selection.partner)
    where.add(f"EXISTS ({_ITS_INTERCHANGES} AND type = {{0}})", selection.type)
    where.add(concerns_only("a.id"), selection.own)
    where.add_period("a.received_at", selection.since, selection.until)
    if selection.unsettled:
        where.conditions.append(f"EXISTS ({_ITS_INTERCHANGES} AND verdict IN ('rejected', 'partial', 'held'))")
    return where


def _having(transaction: Transaction, words: list[str], ids: str) -> str:
    """Select the attempts that have all these parameters in the index. SQLite starts from the first."""
    if transaction.dialect == "postgres":
        listed = ", ".join(f"{each}::text" for each in words)
        return f"SELECT attempt FROM search WHERE words @> jsonb_build_array({listed}) AND attempt {ids}"
    others = (
        f" AND EXISTS (SELECT 1 FROM search_word WHERE word = {each} AND attempt = s.attempt)" for each in words[1:]
    )
    return f"SELECT attempt FROM search_word s WHERE word = {words[0]} AND attempt {ids}{''.join(others)}"


def concerns_only(attempt: str) -> str:
    """Give the condition that the attempt in this column has interchanges, and all are of the own ids in `{0}`."""
    return f"(SELECT min(CASE WHEN own = ANY({{0}}) THEN 1 ELSE 0 END) FROM decision WHERE attempt = {attempt}) = 1"


async def within(transaction: Transaction, receipts: list[str], own: tuple[str, ...] | None) -> list[str]:
    """Keep those of the receipts that concern none but these ids of ours."""
    if own is None:
        return receipts
    sql = f"SELECT a.receipt FROM attempt a WHERE a.receipt = ANY($1) AND {concerns_only('a.id').format('$2')}"
    found = set(await transaction.fetch_as(str, sql, receipts, own))
    return [receipt for receipt in receipts if receipt in found]


async def attempts_naming(transaction: Transaction, name: str, after: int, *filters: str) -> list[int]:
    """Give the later attempts whose files hold this name, and that have these parties."""
    words = [word_of(each) for each in (name, *filters)]
    sql = _having(transaction, [f"${number}" for number in range(1, len(words) + 1)], f"> {after}")
    return await transaction.fetch_as(int, sql, *words)


async def unindexed_up_to(transaction: Transaction) -> int:
    """Give the id of the newest attempt that is not indexed, or 0."""
    return await transaction.fetch_one(int, "SELECT up_to FROM unindexed") or 0


async def unindexed_until(transaction: Transaction) -> datetime | None:
    """Give the time up to which a wide search may still miss files."""
    sql = "SELECT decided_at FROM attempt WHERE id <= $1 ORDER BY id DESC LIMIT 1"
    return await transaction.fetch_one(datetime, sql, await unindexed_up_to(transaction))


async def with_relatives(transaction: Transaction, receipts: list[str]) -> list[str]:
    """Add what concerns the same files: duplicates, verdicts, overdue events, and the partner's answers."""
    is_same = same_file("b", "x")
    found = list(receipts)
    # The last step finds the duplicates of the answers.
    for ours, theirs in (("interchange", "interchange"), ("our_file", "answer"), ("interchange", "interchange")):
        sql = (
            f"SELECT r.receipt FROM attempt a JOIN {ours} x ON x.attempt = a.id JOIN {theirs} b ON {is_same}"
            " JOIN attempt r ON r.id = b.attempt WHERE a.receipt = ANY($1) ORDER BY r.id"
        )
        found = list(dict.fromkeys([*found, *await transaction.fetch_as(str, sql, found)]))
    return found
