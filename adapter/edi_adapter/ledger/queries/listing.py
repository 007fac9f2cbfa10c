"""Files as the rows of a list: who, what and when, and one word for how each stands."""

import re
from collections import Counter
from datetime import UTC, datetime

import msgspec

from edi_adapter.ledger.database import Transaction, row_as
from edi_adapter.ledger.queries.answers import split_names
from edi_adapter.ledger.queries.processes import count_requests
from edi_adapter.ledger.queries.selection import Selection, concerns_only, with_relatives, within
from edi_adapter.ledger.sql import OF_DECISION, OF_FILE, Where, same_file
from edi_adapter.policy.outcome import DeliverySource
from edi_adapter.policy.states import BusinessState, FileFacts, FileState, file_state

_MOST_PARTS = 10
_MOST_RELATIVES = 200
RECENT_DELIVERIES = 50_000
"""No index leads to the partners, so only so many deliveries are looked through."""
_IS_A_FILE = "d.source IN ('inbound', 'send')"
_ANSWERS = f"SELECT 1 FROM partner_answer x WHERE {same_file('x', 'd')} AND x.counts"
_OF_ITS_ATTEMPTS = "b.attempt = a.id WHERE a.receipt = d.receipt AND b.interchange = d.interchange"
_FILES = f"""
SELECT d.receipt, d.interchange, d.source, d.received_at, d.type, d.version, d.reference, d.own, d.partner,
    d.verdict, d.mode,
    (SELECT count(*) FROM vorgang v WHERE {OF_DECISION}) AS vorgaenge,
    (SELECT pruefidentifikator FROM vorgang v WHERE {OF_DECISION} AND v.position = 0) AS pruefidentifikator,
    EXISTS (SELECT 1 FROM refusal v WHERE {OF_DECISION}) AS refuses,
    EXISTS (
        SELECT 1 FROM vorgang v JOIN ruling r ON r.id = v.message_id
        WHERE {OF_DECISION} AND v.confirmer <> 'adapter' AND NOT r.accepted
    ) AS backend_refused,
    EXISTS (SELECT 1 FROM vorgang v WHERE {OF_DECISION} AND v.verdict_due IS NOT NULL) AS awaits_verdict,
    EXISTS (SELECT 1 FROM undelivered v WHERE {OF_DECISION}) AS undelivered,
    d.source = 'send' AND EXISTS ({_ANSWERS} AND NOT x.accepted) AS partner_refused,
    d.source = 'send' AND EXISTS ({_ANSWERS} AND x.accepted) AS partner_accepted,
    (SELECT due FROM owed o WHERE o.attempt = d.attempt LIMIT 1) AS answer_due,
    d.source = 'send' AND EXISTS (SELECT 1 FROM replaced r WHERE r.attempt = d.attempt) AS replaced,
    (SELECT request_id FROM attempt a WHERE a.id = d.attempt AND a.source = 'send') AS request_id,
    (SELECT number FROM vorgang v WHERE {OF_DECISION} AND v.position = 0 AND d.type = 'INVOIC') AS invoice,
    EXISTS (SELECT 1 FROM attempt a JOIN link b ON {_OF_ITS_ATTEMPTS} AND b.answers <> '') AS has_requests
FROM decision d WHERE d.is_latest AND
"""


class ListedFile(msgspec.Struct):
    """One interchange of a receipt, by its last decision."""

    receipt: str
    interchange: int
    source: DeliverySource
    received_at: datetime
    type: str | None
    version: str | None
    reference: str | None
    own: str | None
    partner: str | None
    vorgaenge: int
    pruefidentifikator: str | None
    """Of the first Vorgang."""
    state: FileState
    request_id: str | None
    invoice: str | None
    """The number of an INVOIC's first invoice."""
    requests: dict[BusinessState, int] = {}
    """How those of its Vorgänge stand that ask for a business answer, or have got one."""


class _LastFile(msgspec.Struct):
    partner: str
    received_at: datetime


async def list_files(
    transaction: Transaction, receipts: list[str], part: int | None = None, wanted: Selection | None = None
) -> list[ListedFile]:
    """List the files in the order of their receipts. Of a delivery with several, it lists the first that are wanted."""
    where, wanted = Where(), wanted or Selection()
    where.add("d.receipt = ANY({0})", receipts)
    where.add("d.interchange = {0}", part)
    where.add("{0} IN (d.own, d.partner)", wanted.partner)
    where.add("d.type = {0}", wanted.type)
    # A term that is a partner's id means that partner's files.
    of_that_partner = "SELECT 1 FROM decision e WHERE e.attempt = d.attempt AND e.partner = {0}"
    market_id = wanted.term if re.fullmatch("[0-9]{13}", wanted.term or "") else None
    where.add(f"(d.partner = {{0}} OR NOT EXISTS ({of_that_partner}))", market_id)
    if part is None and not (wanted.partner or wanted.type or market_id):
        where.conditions.append(f"d.interchange < {_MOST_PARTS}")
    files, listed, now = [], Counter[str](), datetime.now(UTC)
    for row in await transaction.fetch_named(f"{_FILES} {where} ORDER BY d.interchange", *where.values):
        listed[row["receipt"]] += 1
        if listed[row["receipt"]] > _MOST_PARTS:
            continue
        facts = row_as(FileFacts, row)
        if facts.partner_refused:
            refused = await _refused_numbers(transaction, row["own"], row["partner"], row["reference"])
            facts.partner_refused_all = "" in refused or len(refused) >= row["vorgaenge"]
        files.append(file := row_as(ListedFile, row | {"state": file_state(facts, now)}))
        if row["has_requests"]:
            file.requests = await count_requests(transaction, file.receipt, file.interchange)
    order = {receipt: index for index, receipt in enumerate(receipts)}
    return sorted(files, key=lambda each: order[each.receipt])


async def _refused_numbers(transaction: Transaction, *file: str) -> set[str]:
    sql = f"SELECT DISTINCT vorgaenge FROM partner_answer WHERE {OF_FILE} AND counts AND NOT accepted"
    return {number for joined in await transaction.fetch_as(str, sql, *file) for number in split_names(joined) or [""]}


async def related(transaction: Transaction, receipt: str, own: tuple[str, ...] | None) -> list[str]:
    """List the file of ours that a receipt answers, and then its duplicates, verdicts and answers."""
    answered = await transaction.fetch_as(
        str,
        "SELECT DISTINCT a.receipt FROM attempt b JOIN answer x ON x.attempt = b.id"
        f" JOIN our_file f ON {same_file('x', 'f')} JOIN attempt a ON a.id = f.attempt WHERE b.receipt = $1",
        receipt,
    )
    found = dict.fromkeys([*answered, *await with_relatives(transaction, [receipt])])
    return await within(transaction, [each for each in found if each != receipt][:_MOST_RELATIVES], own)


async def recent_partners(transaction: Transaction, own: tuple[str, ...] | None) -> dict[str, datetime]:
    """Give the partners of the newest deliveries, each with the time of its last file."""
    last = await transaction.fetch_one(int, "SELECT max(id) FROM attempt") or 0
    where = Where(f"d.attempt > {last - RECENT_DELIVERIES}", "d.partner IS NOT NULL", _IS_A_FILE)
    where.add(concerns_only("d.attempt"), own)
    sql = (
        "SELECT p.partner, a.received_at FROM attempt a JOIN"
        f" (SELECT d.partner, max(d.attempt) AS attempt FROM decision d WHERE {where} GROUP BY d.partner) p"
        " ON p.attempt = a.id"
    )
    return {each.partner: each.received_at for each in await transaction.fetch_as(_LastFile, sql, *where.values)}
