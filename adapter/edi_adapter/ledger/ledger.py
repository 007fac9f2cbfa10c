"""The ledger as the way of a delivery sees it.

Everything else is a function of a transaction, run with `ledger.database.read` or `.write`.
"""

from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
from functools import lru_cache

import msgspec

from edi_adapter.ledger import lookups, schema
from edi_adapter.ledger.commits import Committer, Done, Repeat
from edi_adapter.ledger.database import Database, Transaction
from edi_adapter.ledger.entries import Entry, RecordResult, Standing
from edi_adapter.policy.outcome import Known, Outcome
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.settings import LedgerSettings, Settings


class Ledger:
    """It connects when first used, and again after a LedgerError, which any method may raise."""

    def __init__(
        self, settings: Settings, *, worker: bool, observe_commit: Callable[[float], None] = lambda seconds: None
    ) -> None:
        self.database = _database(settings.ledger, worker)
        routes_of = Rulebook(settings).routes_of
        routes = lru_cache(maxsize=1024)(lambda key: ", ".join(routes_of(key)))
        self._committer = Committer(self.database, routes, observe_commit)

    async def close(self) -> None:
        await self._committer.stop()
        await self.database.close()

    async def record(self, entry: Entry) -> RecordResult:
        """Take the receipt and all claims and store all content, or do nothing."""
        result: RecordResult = await self._committer.submit(entry)
        return result

    async def mark_done(self, attempt: int) -> None:
        await self._committer.submit(Done(attempt))

    async def count_repeat(self, receipt: str) -> None:
        await self._committer.submit(Repeat(receipt))

    async def standing(self, receipt: str) -> Standing | None:
        return await self.database.read(lambda transaction: lookups.standing(transaction, receipt))

    async def attempts(self, receipt: str) -> int:
        """How many the receipt has had, pruned ones included: the number of its next one."""
        return await self.database.read(lambda transaction: lookups.attempts(transaction, receipt))

    async def stored(self, attempt: int) -> Entry | None:
        """An attempt's arrival and outputs, without its decisions. None once it is pruned or erased."""
        return await self.database.read(lambda transaction: lookups.stored(transaction, attempt))

    async def look_up(self, outcome: Outcome, known: Known) -> Known:
        """Add what a provisional Outcome wants."""

        async def work(transaction: Transaction) -> Known:
            sent, subjects = known.sent, known.subjects
            if outcome.wanted_sent:
                sent = sent | await lookups.sent_files(transaction, outcome.wanted_sent)
            if outcome.wanted_subjects:
                subjects = subjects | await lookups.subjects(transaction, outcome.wanted_subjects)
            return msgspec.structs.replace(known, sent=sent, subjects=subjects)

        return await self.database.read(work)


@asynccontextmanager
async def open_ledger(settings: Settings) -> AsyncIterator[Ledger]:
    """For a tool: it may run beside the workers, and neither creates nor migrates the ledger."""
    ledger = Ledger(settings, worker=False)
    try:
        await schema.require_current(ledger.database)
        yield ledger
    finally:
        await ledger.close()


def _database(settings: LedgerSettings, worker: bool) -> Database:
    # Only the driver that is needed is loaded.
    if path := settings.sqlite_path:
        from edi_adapter.ledger.sqlite import SqliteDatabase

        return SqliteDatabase(path, timeout=settings.timeout_seconds, worker=worker)
    from edi_adapter.ledger.postgres import PostgresDatabase

    return PostgresDatabase(settings)
