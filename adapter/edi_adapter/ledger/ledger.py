"""The ledger as the way of a delivery sees it.

Everything else is a function of a transaction, run with `ledger.database.read` or `.write`.
"""

import os
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager, suppress
from typing import NoReturn, Self, cast

from msgspec.structs import replace

from edi_adapter.ledger import schema
from edi_adapter.ledger.database import Database, LedgerError, Transaction
from edi_adapter.ledger.entries import AlreadyRecorded, Arrival, Entry, KnownReceipt, NotRecorded, Shipment
from edi_adapter.ledger.queries import lookups
from edi_adapter.ledger.queries.selection import Selection, select_attempts
from edi_adapter.ledger.stored.slices import Record, Slice, slices_of
from edi_adapter.ledger.writing import partial_content, recording
from edi_adapter.ledger.writing.commits import Committer, Done, LeftWaiting, Repeat
from edi_adapter.ledger.writing.waiting import Waiting
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.settings import LedgerSettings, Settings

PROBE_BYTES = 256 * 1024


class _RolledBackError(Exception):
    """Carries a result out of a transaction that must not be committed."""


class Ledger:
    """The way into the ledger. It connects when first used, and again after a LedgerError, which any call may raise."""

    def __init__(
        self, settings: Settings, *, worker: bool, observe_commit: Callable[[float], None] = lambda seconds: None
    ) -> None:
        self.database = _database(settings.ledger, worker)
        self._committer = Committer(self.database, observe_commit)

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.close()

    async def close(self) -> None:
        await self.database.close()

    async def try_a_write(self) -> None:
        """Write a row and delete it again. A statement that changes no row writes nothing, even to a full disk."""
        filler = os.urandom(PROBE_BYTES)
        await self.database.write(lambda transaction: transaction.insert("probe", "filler", [(filler,)]))
        await self.database.write(lambda transaction: transaction.execute("DELETE FROM probe"))

    def begin(self, arrival: Arrival) -> "Recording":
        return Recording(self.database, self._committer, arrival)

    async def record(self, entry: Entry, book: Rulebook) -> Shipment | NotRecorded:
        """Record an entry that is at hand as a whole."""
        begun = self.begin(entry.arrival)
        for content in slices_of(entry, book):
            if isinstance(content, Slice):
                await begun.add(content)
        return await begun.finish(cast(Record, content))

    async def would_select(self, entry: Entry, book: Rulebook, selection: Selection) -> bool:
        """Say whether a selection would find an entry that is not recorded. Its rows are written and rolled back."""
        # No recorded attempt has this number.
        *slices, last = slices_of(replace(entry, number=-1, outputs=[]), book)

        async def trial(transaction: Transaction) -> NoReturn:
            record = cast(Record, last)
            (attempt,) = (await recording.add_attempts(transaction, [record])).values()
            await recording.store(transaction, [(attempt, cast(Slice, each)) for each in (*slices, record.content)])
            raise _RolledBackError(bool(await select_attempts(transaction, selection, attempt, attempt)))

        try:
            return await self.database.write(trial)
        except _RolledBackError as answer:
            return bool(answer.args[0])

    async def mark_done(self, attempt: int) -> None:
        await self._committer.submit(Done(attempt))

    async def leave_waiting(self, outputs: list[Waiting]) -> None:
        await self._committer.submit(LeftWaiting(outputs))

    async def count_repeat(self, receipt: str) -> None:
        await self._committer.submit(Repeat(receipt))

    async def known_receipt(self, receipt: str) -> KnownReceipt | None:
        return await self.database.read(lookups.known_receipt, receipt=receipt)

    async def shipment(self, attempt: int) -> Shipment | None:
        return (await self.database.read(lookups.shipments, attempts=[attempt])).get(attempt)

    async def stored(self, attempt: int) -> Entry | None:
        """Load an attempt's arrival and all its outputs, without its decisions. None once it is pruned or erased."""
        return await self.database.read(lookups.stored, attempt=attempt)


class Recording:
    """One entry on its way into the ledger: `add` its slices, if it has any, and `finish` with its Record."""

    def __init__(self, database: Database, committer: Committer, arrival: Arrival) -> None:
        self._database = database
        self._committer = committer
        self._arrival = arrival
        self._reserved: int | None = None

    async def add(self, content: Slice) -> None:
        async def work(transaction: Transaction) -> int:
            attempt = self._reserved or await partial_content.reserve(transaction, self._arrival.receipt)
            await partial_content.keep(transaction, attempt)
            await recording.store(transaction, [(attempt, content)])
            return attempt

        self._reserved = await self._database.write_aside(work)

    async def finish(self, record: Record) -> Shipment | NotRecorded:
        """Take the receipt and all claims, and so make the content count, or do neither."""
        record.reserved = self._reserved
        result = await self._committer.submit(record)
        if isinstance(result, int):
            return Shipment(result, self._arrival, record.number, record.route, record.parts, record.outputs)
        await self.give_up()
        return result or AlreadyRecorded()

    async def give_up(self) -> None:
        """Have the slices removed soon. If the ledger does not take that now, they go once they count as forsaken."""
        if self._reserved:
            with suppress(LedgerError):
                await self._database.write_aside(partial_content.give_up, attempt=self._reserved)


@asynccontextmanager
async def open_ledger(settings: Settings) -> AsyncIterator[Ledger]:
    """Open the ledger for a tool, which may run beside the workers, and neither creates nor migrates it."""
    async with Ledger(settings, worker=False) as ledger:
        await schema.require_current(ledger.database)
        yield ledger


def _database(settings: LedgerSettings, worker: bool) -> Database:
    # Only the driver that is needed is loaded.
    if path := settings.sqlite_path:
        from edi_adapter.ledger.drivers.sqlite import SqliteDatabase

        return SqliteDatabase(path, timeout=settings.timeout_seconds, worker=worker)
    from edi_adapter.ledger.drivers.postgres import PostgresDatabase

    return PostgresDatabase(settings)
