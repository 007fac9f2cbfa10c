"""Taking deliveries from the input queues, within a bound on their number and their bytes, and acking them."""

import asyncio
import time
from datetime import UTC, datetime
from functools import partial
from typing import cast

from aiormq.abc import AbstractChannel, DeliveredMessage
from pamqp.commands import Basic

from edi_adapter.broker.acks import Acks
from edi_adapter.broker.connection import BrokerError, Connection
from edi_adapter.policy.outcome import Source
from edi_adapter.worker.courier import Courier, History
from edi_adapter.worker.decider import footprint
from edi_adapter.worker.headers import read_arrival, read_time
from edi_adapter.worker.process import Process

_RETURNS_OF_A_SUSPECT = 2


async def consume(process: Process, connection: Connection, courier: Courier) -> None:
    """Until the worker is to stop, and all that it took is acked."""
    prefetch = process.settings.worker.prefetch
    while not process.stopping.is_set():
        prefetch = await _Shift(process, connection, await connection.channel(), courier, prefetch).run()


class _Shift:
    """One channel with one prefetch count.

    Prefetch counts only messages. When they are too large for it, the shift drops those that do not fit, finishes the
    others, and closes its channel, which returns the dropped ones to their queue. The next shift asks for fewer.
    """

    def __init__(
        self, process: Process, connection: Connection, channel: AbstractChannel, courier: Courier, prefetch: int
    ) -> None:
        self._process = process
        self._connection = connection
        self._channel = channel
        self._courier = courier
        self._prefetch = prefetch
        self._limits = process.settings.limits
        self._tasks: dict[asyncio.Task[None], int] = {}
        """With the footprint of each one's delivery."""
        self._bytes = 0
        self._small_in_a_row = 0
        self._acks = Acks()
        self._next_prefetch: int | None = None
        self._failure: BaseException | None = None
        self._news = asyncio.Event()

    async def run(self) -> int:
        """Give the prefetch count for the next shift."""
        process = self._process
        process.metrics.in_flight.set_function(lambda: len(self._tasks))
        process.metrics.in_flight_bytes.set_function(lambda: self._bytes)
        stopping = asyncio.create_task(process.stopping.wait())
        stopping.add_done_callback(lambda _: self._end(self._prefetch))
        try:
            await self._subscribe()
            while self._next_prefetch is None:
                await self._ack_what_is_finished()
            async with self._connection.asking():
                for source in process.topology.inputs:
                    await self._channel.basic_cancel(source, nowait=True)
            while self._tasks or self._acks:
                await self._ack_what_is_finished()
            async with self._connection.asking():
                await self._channel.close()
            return self._next_prefetch
        finally:
            self._end(self._prefetch)
            for task in (stopping, *self._tasks):
                task.cancel()
            await asyncio.wait([stopping, *self._tasks])

    async def _subscribe(self) -> None:
        channel, process = self._channel, self._process
        channel.closing.add_done_callback(lambda closing: self._fail(self._connection.why_closed(closing)))
        channel.on_consumer_cancel_callbacks.add(self._on_cancel)
        async with self._connection.asking():
            await channel.basic_qos(prefetch_count=self._prefetch)
            # The busiest queue comes last, since nothing is acked until all are subscribed.
            for source, queue in reversed(process.topology.inputs.items()):
                await channel.basic_consume(queue, partial(self._on_delivery, source), consumer_tag=source)
        if not process.consuming:
            process.consuming, process.outage = True, None
            process.log.info("worker.ready")

    async def _ack_what_is_finished(self) -> None:
        await self._news.wait()
        self._news.clear()
        if self._failure:
            raise self._failure
        async with self._connection.asking():
            for tag, multiple in self._acks.take():
                await self._channel.basic_ack(tag, multiple=multiple, wait=False)

    async def _on_delivery(self, source: Source, message: DeliveredMessage) -> None:
        """This runs in a task of aiormq's, which dies with the channel, so it only hands the delivery on."""
        if self._next_prefetch is not None:
            return
        size, budget = footprint(message.body, self._limits), self._limits.in_flight_bytes
        if self._tasks and self._bytes + size > budget:
            self._end(max(1, min(self._prefetch // 2, budget // max(size, *self._tasks.values()))))
            self._process.log.info("intake.throttled", prefetch=self._next_prefetch)
            return
        task = asyncio.create_task(self._work(source, message))
        task.add_done_callback(self._on_done)
        self._tasks[task] = size
        self._bytes += size
        usual = self._process.settings.worker.prefetch
        self._small_in_a_row = self._small_in_a_row + 1 if size * usual <= budget else 0
        if self._prefetch < usual <= self._small_in_a_row:
            self._end(usual)

    async def _work(self, source: Source, message: DeliveredMessage) -> None:
        started = time.perf_counter()
        delivery, properties = cast(Basic.Deliver, message.delivery), message.header.properties
        headers = properties.headers or {}
        arrival = read_arrival(source, message.body, headers, properties.correlation_id, datetime.now(UTC))
        if "edi-received-at" in headers and read_time(headers["edi-received-at"]) is None:
            self._process.log.warning("header.ignored", receipt=arrival.receipt, header="edi-received-at")
        await self._courier.handle(arrival, _history(delivery, headers.get("x-delivery-count")))
        self._acks.finish(cast(int, delivery.delivery_tag))
        self._process.metrics.delivery_seconds.observe(time.perf_counter() - started)

    def _on_done(self, task: "asyncio.Task[None]") -> None:
        self._bytes -= self._tasks.pop(task)
        self._news.set()
        if task.cancelled():
            self._fail(BrokerError("a delivery was cut short"))
        elif error := task.exception():
            self._fail(error)

    def _on_cancel(self, frame: Basic.Cancel) -> None:
        self._fail(BrokerError(f"the broker cancelled the consumer of {frame.consumer_tag}; was its queue deleted?"))

    def _end(self, next_prefetch: int) -> None:
        if self._next_prefetch is None:
            self._next_prefetch = next_prefetch
        self._news.set()

    def _fail(self, error: BaseException) -> None:
        self._failure = self._failure or error
        self._news.set()


def _history(delivery: Basic.Deliver, returns: object) -> History:
    if not delivery.redelivered:
        return "new"
    # A classic queue that somebody else declared does not count returns.
    return "redelivered" if isinstance(returns, int) and returns < _RETURNS_OF_A_SUSPECT else "suspect"
