"""Files as the rows of a list: who, what and when, and one word for how each stands."""

from datetime import UTC, datetime

import msgspec

from edi_adapter.ledger.database import Transaction, row_as
from edi_adapter.ledger.queries.selection import concerns_only, with_relatives, within
from edi_adapter.ledger.sql import OF_DECISION, Where, same_file
from edi_adapter.policy.outcome import DeliverySource
from edi_adapter.policy.states import FileFacts, FileState, file_state

_FIRST_PARTS = range(10)
_MOST_RELATIVES = 200
RECENT_DELIVERIES = 50_000
"""No index leads to the partners, so only so many deliveries are looked through."""
_ANSWERS = f"SELECT 1 FROM partner_answer x WHERE {same_file('x', 'd')} AND x.counts"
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
    (SELECT due FROM owed o WHERE o.attempt = d.attempt LIMIT 1) AS answer_due
FROM decision d WHERE d.receipt = ANY($1) AND d.interchange BETWEEN $2 AND $3 AND d.is_latest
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


class _LastFile(msgspec.Struct):
    partner: str
    received_at: datetime


async def list_files(transaction: Transaction, receipts: list[str], parts: range = _FIRST_PARTS) -> list[ListedFile]:
    """List the files in the order of their receipts. `parts` are the positions of the interchanges that are wanted."""
    rows, now = await transaction.fetch_named(_FILES, receipts, parts.start, parts.stop - 1), datetime.now(UTC)
    files = [row_as(ListedFile, row | {"state": file_state(row_as(FileFacts, row), now)}) for row in rows]
    order = {receipt: index for index, receipt in enumerate(receipts)}
    return sorted(files, key=lambda each: (order[each.receipt], each.interchange))


async def related(transaction: Transaction, receipt: str, own: tuple[str, ...] | None) -> list[str]:
    """List the file of ours that a receipt answers, and then its duplicates, verdicts and answers."""
    answered = await transaction.fetch_as(
        str,
        "SELECT DISTINCT a.receipt FROM partner_answer x"
        f" JOIN our_file f ON {same_file('x', 'f')} JOIN attempt a ON a.id = f.attempt WHERE x.receipt = $1",
        receipt,
    )
    found = dict.fromkeys([*answered, *await with_relatives(transaction, [receipt])])
    return await within(transaction, [each for each in found if each != receipt][:_MOST_RELATIVES], own)


async def recent_partners(transaction: Transaction, own: tuple[str, ...] | None) -> dict[str, datetime]:
    """Give the partners of the newest deliveries, each with the time of its last file."""
    last = await transaction.fetch_one(int, "SELECT max(id) FROM attempt") or 0
    where = Where(f"d.attempt > {last - RECENT_DELIVERIES}", "d.partner IS NOT NULL")
    where.add(concerns_only("d.attempt"), own)
    sql = (
        "SELECT p.partner, a.received_at FROM attempt a JOIN"
        f" (SELECT d.partner, max(d.attempt) AS attempt FROM decision d WHERE {where} GROUP BY d.partner) p"
        " ON p.attempt = a.id"
    )
    return {each.partner: each.received_at for each in await transaction.fetch_as(_LastFile, sql, *where.values)}
