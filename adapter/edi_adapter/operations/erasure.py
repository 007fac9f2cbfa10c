"""Removing content from the ledger, and keeping the keys that tell a duplicate or a repeat."""

import zlib
from contextlib import suppress
from datetime import UTC, datetime
from functools import partial

import msgspec

from edi_adapter.ledger import lookups
from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.ledger import Ledger
from edi_adapter.ledger.upkeep import delete_attempts
from edi_adapter.operations.double_booking import remember_erased
from edi_adapter.operations.history import load_history
from edi_adapter.operations.selection import Selection, select

_STILL_NEEDED = {
    "its outputs are not published yet": "attempt WHERE id = ANY($1) AND done_at IS NULL",
    "it is held and unanswered": "interchange WHERE attempt = ANY($1) AND held_since IS NOT NULL",
    "a backend still owes its verdict": "vorgang WHERE attempt = ANY($1) AND verdict_due IS NOT NULL",
    "the partner's answer is not due yet": "owed WHERE attempt = ANY($1) AND NOT reported",
}
_ORIGINALS_AT_ONCE, _BYTES_AT_ONCE = 20, 16 * 1024 * 1024
_NOISE = b"\r\n?"
"""Line breaks and release characters, which may stand anywhere within a value."""


class Erasure(msgspec.Struct):
    receipt: str
    received_at: datetime | None
    source: str | None
    references: list[str]
    vorgaenge: int
    erased: bool
    kept_because: str | None


async def find(ledger: Ledger, selection: Selection, *, in_content: bool, gunzipped_bytes: int) -> list[str]:
    """The receipts that the term names, and those that quote it if asked."""
    receipts = await ledger.database.read(partial(select, selection=selection))
    if in_content and selection.term:
        allowed = set(
            await ledger.database.read(partial(select, selection=msgspec.structs.replace(selection, term=None)))
        )
        receipts += [each for each in await _quoting(ledger, selection.term, gunzipped_bytes) if each in allowed]
    return list(dict.fromkeys(receipts))


async def erase(ledger: Ledger, receipt: str, *, dry_run: bool) -> Erasure:
    async def work(transaction: Transaction) -> Erasure:
        history = await load_history(transaction, receipt)
        attempts = [attempt.id for attempt in history.attempts]
        kept_because = await _why_needed(transaction, attempts)
        erased = not (dry_run or kept_because)
        if erased:
            await remember_erased(transaction, attempts)
            await delete_attempts(transaction, attempts)
            await transaction.execute("DELETE FROM parked WHERE receipt = $1", receipt)
            await transaction.execute("UPDATE receipt SET erased_at = $1 WHERE id = $2", datetime.now(UTC), receipt)
        references = [each.reference for each in history.latest if each.reference]
        vorgaenge = sum(len(each.vorgaenge) for each in history.latest)
        return Erasure(receipt, history.received_at, history.source, references, vorgaenge, erased, kept_because)

    return await (ledger.database.read(work) if dry_run else ledger.database.write(work))


async def _why_needed(transaction: Transaction, attempts: list[int]) -> str | None:
    for reason, rows in _STILL_NEEDED.items():
        if await transaction.fetch(f"SELECT 1 FROM {rows} LIMIT 1", attempts):
            return reason
    return None


async def _quoting(ledger: Ledger, text: str, gunzipped_bytes: int) -> list[str]:
    """Read every stored original: a file that was refused or only forwarded has no index of its content."""
    wanted = text.casefold().replace("?", "")
    receipts: list[str] = []
    last = 0
    while rows := await ledger.database.read(partial(_originals, after=last)):
        last = rows[-1][0]
        for _, receipt, body in rows:
            if any(wanted in reading.casefold() for reading in _readings(body, gunzipped_bytes)):
                receipts.append(receipt)
    return receipts


async def _originals(transaction: Transaction, after: int) -> list[tuple[int, str, bytes]]:
    sql = f"SELECT id, receipt, size FROM attempt WHERE id > $1 ORDER BY id LIMIT {_ORIGINALS_AT_ONCE}"
    found, total = [], 0
    for attempt, receipt, size in await transaction.fetch(sql, after):
        found.append((attempt, receipt, await lookups.original(transaction, attempt) or b""))
        if (total := total + size) > _BYTES_AT_ONCE:
            break
    return found


def _readings(body: bytes, gunzipped_bytes: int) -> list[str]:
    with suppress(zlib.error):
        body = zlib.decompressobj(16 + zlib.MAX_WBITS).decompress(body, gunzipped_bytes) or body
    # JSON may spell an umlaut as an escape.
    with suppress(ValueError, RecursionError):
        body = msgspec.json.encode(msgspec.json.decode(body))
    body = body.translate(None, _NOISE)
    return [body.decode("latin-1"), body.decode(errors="replace")]
