"""The way of one delivery, whatever its source: decide, record, publish, mark done. Then it may be acked."""

from contextlib import ExitStack
from datetime import UTC, datetime
from typing import NamedTuple

from edi_adapter.broker.connection import BrokerError
from edi_adapter.ledger.database import LedgerError
from edi_adapter.ledger.entries import Arrival, KnownReceipt, Shipment
from edi_adapter.ledger.writing import trials, waiting
from edi_adapter.pipeline.outbox import Outbox
from edi_adapter.worker.deciding.computing import DeliveryFailedError
from edi_adapter.worker.deciding.decider import Job
from edi_adapter.worker.deciding.processes import ProcessStartError
from edi_adapter.worker.deciding.suspects import Returns
from edi_adapter.worker.state import WorkerState

NO_FAULT_OF_A_DELIVERY = (BrokerError, LedgerError, ProcessStartError)


class Outboxes(NamedTuple):
    """The ways out. Each has its own channel, so that a reply to a small file stands behind no flood of Vorgänge."""

    prompt: Outbox
    large: Outbox
    """For whatever has to be read back from the ledger."""
    bulk: Outbox


class Handler:
    def __init__(self, state: WorkerState, outboxes: Outboxes) -> None:
        self._state = state
        self._ledger = state.ledger
        self._reporter = state.reporter
        self._outboxes = outboxes

    async def handle(self, arrival: Arrival, returns: Returns, *, bulk: bool = False) -> None:
        """Answer or park a delivery, and return when it may be acked. Only an outage raises."""
        await self._state.receipts.take(arrival)
        try:
            await self._answer(arrival, returns, bulk)
        except NO_FAULT_OF_A_DELIVERY:
            raise
        except Exception as error:
            await self._park(arrival, DeliveryFailedError.of(error))
        finally:
            self._state.receipts.release(arrival)

    async def sweep(self, attempt: int) -> None:
        """Publish an attempt that whoever recorded it left unfinished."""
        shipment = await self._ledger.shipment(attempt)
        if shipment is None or shipment.arrival.receipt in self._state.receipts:
            return
        await self._state.receipts.take(shipment.arrival)
        try:
            await self._deliver(shipment, bulk=False)
        finally:
            self._state.receipts.release(shipment.arrival)
        self._reporter.swept(shipment.arrival)

    async def _answer(self, arrival: Arrival, returns: Returns, bulk: bool) -> None:
        # Nearly every new delivery is unknown to the ledger, and recording finds out the rest.
        known = await self._ledger.known_receipt(arrival.receipt) if returns != "new" else None
        if known is None:
            with ExitStack() as memory:
                ceilings = self._outboxes.prompt.sender.publisher.ceilings
                shipment = await self._settle(Job(arrival, ceilings, bulk, returns == "suspect", memory))
                if not (shipment and shipment.outputs):
                    memory.close()
                full_queues = await self._deliver(shipment, bulk) if shipment else set()
            if shipment:
                await self._keep_within_bound(shipment.attempt, full_queues)
                self._reporter.finished(arrival, "decided")
                return
            if arrival.source == "overdue":
                # Another worker has just recorded this event, and is publishing it.
                return
            known = await self._ledger.known_receipt(arrival.receipt)
        await self._resume(arrival, known, bulk)

    async def _settle(self, job: Job) -> Shipment | None:
        try:
            return await self._state.decider.settle(job)
        except NO_FAULT_OF_A_DELIVERY:
            raise
        except Exception:
            # An answer that is recorded stands, even if today's code or settings fail on the file.
            if await self._ledger.known_receipt(job.arrival.receipt) is None:
                raise
            return None

    async def _resume(self, arrival: Arrival, known: KnownReceipt | None, bulk: bool) -> None:
        """Finish or drop a delivery whose receipt the ledger has. Nothing is decided anew."""
        if known is None:
            raise LedgerError("a receipt was pruned while its repeat was in hand")
        if known.unfinished is None or not (shipment := await self._ledger.shipment(known.unfinished)):
            await self._ledger.count_repeat(arrival.receipt)
            self._reporter.finished(arrival, "repeat")
            return
        # If some outputs wait for a full queue, all others are confirmed.
        full_queues = await self._waits_for(shipment.attempt) or await self._deliver(shipment, bulk)
        await self._keep_within_bound(shipment.attempt, full_queues)
        self._reporter.finished(arrival, "resumed")

    async def _deliver(self, shipment: Shipment, bulk: bool) -> set[str]:
        """Publish a shipment, and give the full queues for which outputs now wait."""
        outboxes = self._outboxes
        outbox = outboxes.bulk if bulk else outboxes.prompt if shipment.outputs else outboxes.large
        delivered = await outbox.deliver(shipment)
        self._reporter.published(shipment, delivered.confirmed)
        return delivered.full_queues

    async def _keep_within_bound(self, attempt: int, queues: set[str]) -> None:
        """Wait while too many files wait for these queues. The delivery stays unacked, so the broker sends no more."""
        full, bound = self._state.full_queues, self._state.most_waiting_files
        while queues and (not bound or any(full.files_waiting(queue) > bound for queue in queues)):
            await full.changed.wait()
            if not bound:
                queues = await self._waits_for(attempt)

    async def _waits_for(self, attempt: int) -> set[str]:
        return await self._ledger.database.read(waiting.queues_of, attempt=attempt)

    async def _park(self, arrival: Arrival, failure: DeliveryFailedError) -> None:
        await self._outboxes.large.park(arrival, failure.reason, failure.detail)
        await self._ledger.database.write(trials.note_parked, arrival, failure.reason, datetime.now(UTC))
        self._reporter.parked(arrival, failure.reason, failure.logged)
