"""A ledger of many files: one day is decided and recorded as a worker would, and then copied to the days after it."""

import json
import random
from datetime import UTC, datetime, timedelta

from benchmarks.workloads import RECEIVER, WorkloadWriter, large_file
from edi_adapter.ledger import schema
from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.entries import Entry
from edi_adapter.ledger.ledger import Ledger
from edi_adapter.ledger.queries import lookups
from edi_adapter.ledger.stored import rows
from edi_adapter.pipeline.arrivals import read_arrival
from edi_adapter.pipeline.entry import entry_for
from edi_adapter.pipeline.offline import decide_offline
from edi_adapter.policy.outcome import DeliverySource, Known
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.policy.settings import Policy
from edi_adapter.runtime.seeds import Seeds
from edi_adapter.settings import Settings
from edi_codecs.templates.request import template

FILES_A_DAY = 10_000
PARTNERS = [f"99{number:011}" for number in range(100, 300)]
"""The first one sends a tenth of all files."""
OTHER_OWN = "9900000000004"
"""It gets one file in 500, and its backend never gives a verdict."""
SETTINGS = f'[[own]]\nid = "{RECEIVER}"\n[[own]]\nid = "{OTHER_OWN}"\npositive = "backend"\n'

_MARK = "Q000"
"""Every number in the first day's files starts with it, and each copy puts its own in its place."""
_TIMES = ("received_at", "decided_at", "tried_at", "done_at", "recorded_at", "verdict_due", "held_due", "due")
_DAYS_AT_ONCE = 25
_NAMES = {"reference", "number", "id"}


class _MarkedWriter(WorkloadWriter):
    def code(self, length: int) -> str:
        return _MARK + super().code(length - len(_MARK))


class _DayRecorder:
    def __init__(self, settings: Settings, ledger: Ledger) -> None:
        self._book, self._ledger, self._seeds = Rulebook(settings), ledger, Seeds()

    async def record(self, source: DeliverySource, body: bytes, at: datetime, request_id: str | None = None) -> Entry:
        arrival, known = read_arrival(source, body, {"edi-request-id": request_id}, None, at), Known()
        while not isinstance(entry := entry_for(arrival, self._book, known, at, self._seeds.take(at)), Entry):
            known = await self._ledger.database.read(lookups.look_up, wanted=entry, known=known)
        await self._ledger.record(entry, self._book)
        return entry


async def fill(settings: Settings, files: int) -> None:
    """The days end with today. The last file has 99,999 Vorgänge."""
    ledger, days = Ledger(settings, worker=True), max(1, files // FILES_A_DAY)
    try:
        await schema.migrate(ledger.database)
        recorder, now = _DayRecorder(settings, ledger), datetime.now(UTC)
        await _record_a_day(recorder, now - timedelta(days=days))
        await ledger.database.write(lambda transaction: transaction.execute("UPDATE attempt SET done_at = decided_at"))
        for first in range(1, days, _DAYS_AT_ONCE):
            await ledger.database.write(_copy_days, copies=range(first, min(first + _DAYS_AT_ONCE, days)))
        await recorder.record("inbound", large_file(99_999), now)
    finally:
        await ledger.close()


async def _record_a_day(recorder: _DayRecorder, start: datetime) -> None:
    """Of 100 files, 3 are faulty, 5 are ours and 5 answer those. One in 25 of ours stays unanswered."""
    chance, writer, as_partner, count = random.Random(1), _MarkedWriter(1), Rulebook(Policy()), 0
    writer.last_day, catalog = start, as_partner.catalog
    sample = template(catalog, catalog.with_use_case("23001", start.date()), "23001", start)
    while count < FILES_A_DAY:
        at, partner = start + timedelta(days=count / FILES_A_DAY), chance.choice(PARTNERS[:1] * 22 + PARTNERS)
        count += 1
        if chance.random() < 0.0525 and count < FILES_A_DAY:
            request = sample | {"envelope": {"sender": RECEIVER, "receiver": partner}}
            sent = (await recorder.record("send", json.dumps(request).encode(), at, writer.code(12))).decisions[0].sent
            if chance.random() > 0.04:
                await recorder.record("inbound", decide_offline(sent.edifact, as_partner, at)[0].replies[0].edifact, at)
                count += 1
            continue
        kind, is_faulty = chance.choice(["INSRPT", "IFTSTA"]), chance.random() < 0.033
        file = writer.file(kind, chance.choice([1, 1, 1, 1, 2, 6]), is_faulty, partner)
        own = OTHER_OWN if chance.random() < 0.002 else RECEIVER
        await recorder.record("inbound", file.replace(RECEIVER.encode(), own.encode()), at)


async def _copy_days(transaction: Transaction, copies: range) -> None:
    if transaction.dialect == "sqlite":
        # Only for the filling. The console has its own connection, with the usual cache.
        await transaction.execute("PRAGMA cache_size = -2000000")
    for copy in copies:
        await _copy_the_day(transaction, copy)


async def _copy_the_day(transaction: Transaction, copy: int) -> None:
    def copied(table: str, column: str) -> str:
        if column == "attempt" or (table, column) == ("attempt", "id"):
            return f"{column} + {copy * FILES_A_DAY}"
        if column in ("receipt", "message_id") or (table, column) == ("receipt", "id"):
            return f"substr({column}, 5, 28) || '{copy:04x}' || substr({column}, 33)"
        if column in _TIMES and transaction.dialect == "sqlite":
            return f"date(substr({column}, 1, 10), '+{copy} days') || substr({column}, 11)"
        if column in _TIMES:
            return f"{column} + interval '{copy} days'"
        if column == "words":
            words = f"replace(CAST(words AS TEXT), '{_MARK}', 'Q{copy:03}')"
            return words if transaction.dialect == "sqlite" else f"{words}::jsonb"
        return f"{column} || '-{copy}'" if column in _NAMES and table != "attempt" else column

    first_day = f"<= {FILES_A_DAY}"
    tables = {name: (f"attempt, {table.columns}", f"attempt {first_day}") for name, table in rows.CONTENT.items()}
    tables["attempt"] = f"id, done_at, {rows.ATTEMPT}", f"id {first_day}"
    tables["receipt"] = "id, recorded_at, attempts", f"id IN (SELECT receipt FROM attempt WHERE id {first_day})"
    for table, (columns, wanted) in tables.items():
        values = ", ".join(copied(table, column) for column in columns.split(", "))
        await transaction.execute(f"INSERT INTO {table} ({columns}) SELECT {values} FROM {table} WHERE {wanted}")
    if transaction.dialect == "postgres":
        await transaction.fetch("SELECT setval(pg_get_serial_sequence('attempt', 'id'), max(id)) FROM attempt")
