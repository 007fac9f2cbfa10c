"""Publishing the outputs that wait in the ledger, once their queue has room. Any number of workers may do so."""

from collections import Counter
from datetime import UTC, datetime, timedelta

import anyio

from edi_adapter.broker.messages import UnpublishableError
from edi_adapter.ledger.entries import Shipment
from edi_adapter.ledger.queries import lookups
from edi_adapter.ledger.writing import waiting
from edi_adapter.ledger.writing.waiting import Waiting
from edi_adapter.pipeline.outbox import Outbox
from edi_adapter.runtime.concurrency import task_group
from edi_adapter.worker.state import WorkerState

_FIRST_PAUSE, _LONGEST_PAUSE = 0.1, 2.0
_MOST_ROWS = 256
_LEASE = timedelta(seconds=30)


class Retries:
    """Tries a full queue with one message. Each round that it takes whole is followed by one twice as large."""

    def __init__(self, state: WorkerState, outbox: Outbox) -> None:
        self._state = state
        self._database = state.ledger.database
        self._full = state.full_queues
        self._outbox = outbox
        self._rows: dict[str, int] = {}

    async def run(self) -> None:
        pause = _FIRST_PAUSE
        while True:
            await self._take_stock()
            progress = [await self._retry(queue) for queue in self._full.piles]
            pause = _FIRST_PAUSE if any(progress) or not self._full else min(2 * pause, _LONGEST_PAUSE)
            if not self._full:
                with anyio.move_on_after(self._state.settings.worker.poll_seconds):
                    await self._full.changed.wait()
            if not any(progress):
                await anyio.sleep(pause)

    async def _take_stock(self) -> None:
        metrics, before = self._state.metrics, self._full.piles
        self._full.update(await self._database.read(waiting.piles))
        for queue in before.keys() | self._full.piles:
            pile = self._full.piles.get(queue)
            metrics.waiting_outputs.labels(queue).set(pile.outputs if pile else 0)
            metrics.waiting_seconds.labels(queue).set((datetime.now(UTC) - pile.since).total_seconds() if pile else 0)

    async def _retry(self, queue: str) -> bool:
        """Publish one round, and say whether the queue took anything."""
        rows = self._rows.pop(queue, 1)
        leased = await self._database.write_aside(waiting.lease, queue, rows, datetime.now(UTC) + _LEASE)
        if not leased:
            return False
        before = _count(leased)
        shipments = await self._database.read(lookups.shipments, attempts=[each.attempt for each in leased])
        unpublishable: list[Waiting] = []
        async with task_group() as group:
            for each in leased:
                group.start_soon(self._publish, shipments.get(each.attempt), each, unpublishable)
        # What can never be published keeps its lease, so that the rest gets past it.
        tried = [each for each in leased if each not in unpublishable]
        await self._database.write_aside(waiting.settle, leased=tried)
        if not _count(tried):
            self._rows[queue] = min(2 * rows, _MOST_ROWS)
            # Until then new outputs queue behind the old ones, which a slow reader would else never get.
            if len(leased) < rows or rows == _MOST_ROWS:
                self._full.refusing.pop(queue, None)
        return _count(leased) < before

    async def _publish(self, shipment: Shipment | None, leased: Waiting, unpublishable: list[Waiting]) -> None:
        if shipment is None:
            leased.positions = []
            return
        confirmed: Counter[str] = Counter()
        try:
            await self._outbox.retry(shipment, leased, confirmed)
        except UnpublishableError as error:
            self._state.log.error("sweep.failed", receipt=shipment.arrival.receipt, error=str(error))
            unpublishable.append(leased)
        self._state.reporter.published(shipment, confirmed)


def _count(leased: list[Waiting]) -> int:
    return sum(len(each.positions) for each in leased)
