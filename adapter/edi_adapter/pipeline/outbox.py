"""Publishing what the ledger has recorded, one part at a time. What a full queue refuses waits in the ledger."""

import time
from collections import Counter
from collections.abc import AsyncIterator
from contextlib import AbstractAsyncContextManager, asynccontextmanager, nullcontext
from datetime import UTC, datetime

import msgspec
from anyio import to_thread

from edi_adapter.broker.messages import BrokerMessage
from edi_adapter.broker.topology import domain_role, forward_role
from edi_adapter.ledger.entries import Arrival, Shipment
from edi_adapter.ledger.ledger import Ledger
from edi_adapter.ledger.queries import lookups
from edi_adapter.ledger.stored.packing import encodable
from edi_adapter.ledger.stored.parts import COPIES_OF_THE_ORIGINAL
from edi_adapter.ledger.stored.slices import SLICE_BYTES
from edi_adapter.ledger.upkeep import unfinished
from edi_adapter.ledger.writing.waiting import Waiting
from edi_adapter.pipeline.arrivals import gateway_headers, trace_headers
from edi_adapter.pipeline.sender import Sender
from edi_adapter.policy.outcome import Output
from edi_adapter.runtime.concurrency import Budget, for_each

_READ_BACK_BYTES = 4 * SLICE_BYTES


class Delivered(msgspec.Struct):
    confirmed: Counter[str] = msgspec.field(default_factory=Counter)
    """By target."""
    waiting: list[Waiting] = []

    @property
    def full_queues(self) -> set[str]:
        return {each.queue for each in self.waiting if not each.held}


class Outbox:
    def __init__(self, ledger: Ledger, sender: Sender, sweep_seconds: float) -> None:
        self.sender = sender
        self._ledger = ledger
        self._renewal_seconds = sweep_seconds / 3
        self._read_back = Budget(_READ_BACK_BYTES)

    async def deliver(self, shipment: Shipment) -> Delivered:
        """Publish all and mark it done, or note what must wait. No reply leaves before all that it vouches for."""
        delivered, replies, renewed = Delivered(), dict[int, list[int]](), time.monotonic()
        for part in range(shipment.parts):
            async with self._outputs(shipment, part) as outputs:
                others: list[int] = []
                for position, output in enumerate(outputs):
                    self.sender.publisher.ceilings.check_body(output.body)
                    (replies.setdefault(part, []) if output.target == "outbound" else others).append(position)
                await self._publish(shipment, part, outputs, others, delivered)
            if time.monotonic() - renewed > self._renewal_seconds:
                await self._ledger.database.write_aside(unfinished.renew_lease, shipment.attempt, datetime.now(UTC))
                renewed = time.monotonic()
        if delivered.waiting:
            delivered.waiting += [
                Waiting(shipment.attempt, n, "outbound", each, held=True) for n, each in replies.items()
            ]
        else:
            for part, positions in replies.items():
                async with self._outputs(shipment, part) as outputs:
                    await self._publish(shipment, part, outputs, positions, delivered)
        if delivered.waiting:
            await self._ledger.leave_waiting(delivered.waiting)
            self.sender.full.left_waiting(delivered.full_queues)
        else:
            await self._ledger.mark_done(shipment.attempt)
        return delivered

    async def retry(self, shipment: Shipment, waiting: Waiting, confirmed: Counter[str]) -> None:
        """Take out of `waiting` what its queue accepts now. After one refusal the rest is not tried."""
        taken: set[int] = set()
        refused = False

        async def send(position: int) -> None:
            nonlocal refused
            output = outputs[position]
            self.sender.publisher.ceilings.check_body(output.body)
            routed = _queue_of(output, shipment) is None
            if not refused and await self.sender.send_again(
                _message(output, shipment.arrival), waiting.queue, routed=routed
            ):
                taken.add(position)
                confirmed[output.target] += 1
            else:
                refused = True

        async with self._outputs(shipment, waiting.part) as outputs:
            # With no outputs left, the attempt was erased.
            for some in (waiting.positions[:1], waiting.positions[1:]) if outputs else ():
                await for_each([] if refused else some, send, self.sender.publisher.window)
            waiting.positions = [position for position in waiting.positions if outputs and position not in taken]

    async def park(self, arrival: Arrival, reason: str, detail: str) -> None:
        headers = gateway_headers(arrival) | trace_headers(arrival)
        detail = encodable(detail[:2000])
        headers |= {"edi-source": arrival.source, "edi-reason": reason, "edi-error": detail}
        content_type = "application/octet-stream" if arrival.source == "inbound" else "application/json"
        message = BrokerMessage(arrival.body, f"{arrival.receipt}.dead", content_type, headers, arrival.correlation_id)
        await self.sender.insist(message, "dead")

    async def _publish(
        self, shipment: Shipment, part: int, outputs: list[Output], positions: list[int], delivered: Delivered
    ) -> None:
        left: dict[str, list[int]] = {}

        async def send(position: int) -> None:
            output = outputs[position]
            queues = await self.sender.send(_message(output, shipment.arrival), _queue_of(output, shipment))
            for queue in queues:
                left.setdefault(queue, []).append(position)
            if not queues:
                delivered.confirmed[output.target] += 1

        await for_each(positions if outputs else [], send, self.sender.publisher.window)
        delivered.waiting += [Waiting(shipment.attempt, part, queue, sorted(each)) for queue, each in left.items()]

    def _outputs(self, shipment: Shipment, part: int) -> AbstractAsyncContextManager[list[Output]]:
        return nullcontext(shipment.outputs) if shipment.outputs else self._read(shipment, part)

    @asynccontextmanager
    async def _read(self, shipment: Shipment, part: int) -> AsyncIterator[list[Output]]:
        """Read a part back. It is empty if another worker has finished the attempt meanwhile, and it was erased."""
        async with self._read_back:
            packed = await self._ledger.database.read(lookups.part, attempt=shipment.attempt, number=part)
        if packed is None:
            yield []
            return
        with self._read_back.holding(packed.size):
            # A copy of a large original would stop the loop for a noticeable time.
            large = packed.size > 2 * SLICE_BYTES
            outputs = await to_thread.run_sync(packed.outputs) if large else packed.outputs()
            try:
                yield outputs
            finally:
                # The caller's name for them outlives this block.
                outputs.clear()


def _queue_of(output: Output, shipment: Shipment) -> str | None:
    """Give the role of an output's queue, or None for a Vorgang that goes wherever its key leads."""
    if output.target == "unvalidated" and output.routing_key:
        return forward_role(output.routing_key)
    if output.target != "vorgaenge":
        return output.target
    return domain_role(shipment.route) if shipment.route else None


def _message(output: Output, arrival: Arrival) -> BrokerMessage:
    headers = output.headers | trace_headers(arrival) if arrival.traceparent else output.headers
    if output.target in COPIES_OF_THE_ORIGINAL:
        headers = gateway_headers(arrival) | headers
    key = output.routing_key if output.target == "vorgaenge" else ""
    correlation_id = arrival.correlation_id or output.correlation_id
    return BrokerMessage(output.body, output.message_id, output.content_type, headers, correlation_id, key)
