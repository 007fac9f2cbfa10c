"""The way of one delivery, whatever its source: decide, record, publish, mark done. Then it may be acked."""

from datetime import UTC, datetime
from typing import Literal

from edi_adapter.broker.connection import BrokerError
from edi_adapter.broker.frames import UnpublishableError
from edi_adapter.ledger import notes
from edi_adapter.ledger.database import LedgerError
from edi_adapter.ledger.entries import Arrival, Entry, Standing
from edi_adapter.logs import whereabouts
from edi_adapter.worker.outbox import Outbox
from edi_adapter.worker.process import Process
from edi_adapter.worker.turns import Floor

History = Literal["new", "redelivered", "suspect"]
"""A suspect has come back several times. So have all that were in flight with a file that kills the process."""

OUTAGES = (BrokerError, LedgerError)


class _KillerError(Exception):
    """The file was tried alone, and the process died each time."""


class Courier:
    def __init__(self, process: Process, outbox: Outbox) -> None:
        self._process = process
        self._ledger = process.ledger
        self._tally = process.tally
        self._outbox = outbox
        self._floor = Floor()

    async def handle(self, arrival: Arrival, history: History) -> None:
        """Return when the delivery may be acked. Only an outage raises."""
        async with self._process.receipts.holding(arrival):
            try:
                await self._answer(arrival, history)
            except OUTAGES:
                raise
            except Exception as error:
                await self._park(arrival, error)

    async def sweep(self, attempt: int) -> None:
        """Publish an attempt that whoever recorded it left unfinished."""
        entry = await self._ledger.stored(attempt)
        if entry is None or entry.arrival.receipt in self._process.receipts:
            return
        async with self._process.receipts.holding(entry.arrival):
            await self._deliver(attempt, entry)
        self._tally.swept(entry)

    async def _answer(self, arrival: Arrival, history: History) -> None:
        # Nearly every new delivery is unknown to the ledger, and recording finds out the rest.
        standing = await self._ledger.standing(arrival.receipt) if history != "new" else None
        if standing is None:
            try:
                settled = await (self._settle_alone(arrival) if history == "suspect" else self._settle(arrival))
            except OUTAGES:
                raise
            except Exception:
                # An answer that is recorded stands, even if today's code or settings fail on the file.
                if await self._ledger.standing(arrival.receipt) is None:
                    raise
                settled = None
            if settled:
                self._tally.decided(settled[1])
                await self._deliver(*settled)
                self._tally.finished(arrival, "decided")
                return
            if arrival.source == "overdue":
                # Another worker has just recorded this event, and is publishing it.
                return
            standing = await self._ledger.standing(arrival.receipt)
        await self._resume(arrival, standing)

    async def _settle(self, arrival: Arrival) -> tuple[int, Entry] | None:
        async with self._floor.shared():
            return await self._process.decider.settle(arrival, self._outbox.check)

    async def _settle_alone(self, arrival: Arrival) -> tuple[int, Entry] | None:
        process, write = self._process, self._ledger.database.write
        async with self._floor.alone():
            crashes = await write(lambda tx: notes.open_trial(tx, arrival.receipt, process.id, datetime.now(UTC)))
            if crashes >= process.settings.worker.tries:
                raise _KillerError(f"the process died {crashes} times while it had this delivery alone")
            settled = await process.decider.settle(arrival, self._outbox.check)
        await write(lambda transaction: notes.close_trial(transaction, arrival.receipt))
        return settled

    async def _resume(self, arrival: Arrival, standing: Standing | None) -> None:
        """The ledger knows the receipt, so nothing is decided anew."""
        if standing is None:
            raise LedgerError("a receipt was pruned while its repeat was in hand")
        if standing.unfinished is not None and (entry := await self._ledger.stored(standing.unfinished)):
            await self._deliver(standing.unfinished, entry)
            self._tally.finished(arrival, "resumed")
        else:
            await self._ledger.count_repeat(arrival.receipt)
            self._tally.finished(arrival, "repeat")

    async def _deliver(self, attempt: int, entry: Entry) -> None:
        await self._outbox.deliver(attempt, entry)
        self._tally.published(entry)

    async def _park(self, arrival: Arrival, error: Exception) -> None:
        if isinstance(error, _KillerError | UnpublishableError):
            reason = "crash" if isinstance(error, _KillerError) else "unpublishable"
            logged = detail = str(error)
        else:
            # Its message may quote the file, so it goes only where the file goes.
            reason, logged = "exception", whereabouts(error)
            detail = f"{logged}: {error}"
        await self._outbox.park(arrival, reason, detail)
        await self._ledger.database.write(lambda tx: notes.note_parked(tx, arrival, reason, datetime.now(UTC)))
        self._tally.parked(arrival, reason, logged)
