"""Finding stored files for the operator's tools: by a reference, or one after another."""

from datetime import datetime
from typing import NamedTuple

import msgspec

from edi_adapter.ledger.database import Transaction, row_as
from edi_adapter.ledger.queries import lookups
from edi_adapter.ledger.sql import OF_FILE, Where
from edi_adapter.ledger.stored.rows import named
from edi_adapter.policy.outcome import Reference, SentFile

_ORIGINALS_AT_ONCE, _BYTES_AT_ONCE = 200, 16 * 1024 * 1024


class StoredFile(NamedTuple):
    attempt: int
    file: SentFile


class PartnersRefusal(msgspec.Struct):
    type: str
    received_at: datetime
    vorgaenge: str
    """Empty if it refuses the whole file."""


async def find_our_files(transaction: Transaction, reference: str, partner: str | None) -> list[StoredFile]:
    """Find our file of this reference, or else our replies to the partners' files of this reference."""
    for column in ("o.reference", "i.reference"):
        where = Where("o.live")
        where.add(f"{column} = {{0}}", reference)
        where.add("o.receiver = {0}", partner)
        places = await transaction.fetch(
            "SELECT o.attempt, o.interchange, o.position FROM our_file o JOIN interchange i"
            f" ON i.attempt = o.attempt AND i.position = o.interchange WHERE {where} ORDER BY 1, 2, 3",
            *where.values,
        )
        files = [(place[0], await lookups.our_file(transaction, *place)) for place in places]
        if found := [StoredFile(attempt, file) for attempt, file in files if file]:
            return found
    return []


async def last_refusal(transaction: Transaction, file: Reference) -> PartnersRefusal | None:
    """Give the partner's last word on a file of ours, if that refuses all or some of it."""
    refusals: dict[str, PartnersRefusal] = {}
    answers = f"partner_answer WHERE {OF_FILE} AND matched ORDER BY turn, interchange, position"
    sql = f"SELECT type, received_at, vorgaenge, accepted FROM {answers}"
    for answer in await transaction.fetch_named(sql, *named(file)):
        # An acceptance of anything shows that an earlier refusal of the whole file was taken back.
        refusals.pop("", None)
        refusals.pop(answer["vorgaenge"], None)
        if not answer["accepted"]:
            refusals[answer["vorgaenge"]] = row_as(PartnersRefusal, answer)
    return next(reversed(refusals.values()), None)


async def replacements(transaction: Transaction, attempt: int) -> list[str]:
    """Give the references of the files that were sent in place of a request, and in theirs."""
    references, attempts = dict[str, None](), [attempt]
    while attempts:
        found = await transaction.fetch(
            "SELECT r.reference, f.attempt FROM replaced r"
            " LEFT JOIN our_file f ON f.reference = r.reference AND f.sender = r.sender"
            " WHERE r.attempt = ANY($1) ORDER BY r.successor",
            attempts,
        )
        attempts = [successor for reference, successor in found if successor and reference not in references]
        references |= dict.fromkeys(reference for reference, _ in found)
    return list(references)


async def find_their_files(transaction: Transaction, reference: str, partner: str | None) -> dict[Reference, list[str]]:
    """Find the partners' files of this reference. Give their receipts, oldest first, by their full names."""
    where, found = Where("source = 'inbound'"), dict[Reference, list[str]]()
    where.add("reference = {0}", reference)
    where.add("{0} IN (sender, receiver)", partner)
    sql = f"SELECT sender, receiver, reference, receipt FROM decision WHERE {where} ORDER BY attempt"
    for row in await transaction.fetch_named(sql, *where.values):
        found.setdefault(row_as(Reference, row), []).append(row["receipt"])
    return found


async def originals_after(transaction: Transaction, last: int, among: set[str]) -> list[tuple[int, str, bytes | None]]:
    """Give some attempts after the last one seen: id, receipt, and the original if the receipt is among these."""
    sql = f"SELECT id, receipt, size FROM attempt WHERE id > $1 ORDER BY id LIMIT {_ORIGINALS_AT_ONCE}"
    found, total = [], 0
    for attempt, receipt, size in await transaction.fetch(sql, last):
        found.append((attempt, receipt, await lookups.original(transaction, attempt) if receipt in among else None))
        if (total := total + size) > _BYTES_AT_ONCE:
            break
    return found
