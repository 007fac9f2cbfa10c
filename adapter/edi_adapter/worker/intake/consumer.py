"""Taking deliveries from some input queues on one channel, and acking them."""

import time
from collections import Counter
from collections.abc import Callable, Sequence
from datetime import UTC, datetime
from functools import partial
from typing import cast

import anyio
from aiormq.abc import AbstractChannel, DeliveredMessage
from anyio.abc import TaskGroup
from anyio.lowlevel import checkpoint
from pamqp.commands import Basic

from edi_adapter.broker.acks import Acks
from edi_adapter.broker.connection import BrokerError, Connection
from edi_adapter.broker.topology import BULK, INPUTS
from edi_adapter.pipeline.arrivals import read_arrival, read_time
from edi_adapter.runtime.concurrency import Signal, task_group
from edi_adapter.worker.deciding.suspects import returns_of
from edi_adapter.worker.handler import Handler
from edi_adapter.worker.intake.shelves import Shelf, Shelves
from edi_adapter.worker.state import WorkerState

_BURST_BYTES = 256 * 1024
_QUIET_TURNS = 6
_QUORUM_SECONDS = 10
"""Long enough for an election."""


class Intake:
    def __init__(
        self, state: WorkerState, connection: Connection, handler: Handler, roles: Sequence[str], prefetch: int
    ) -> None:
        self._prefetch = prefetch
        self._state = state
        self._connection = connection
        self._handler = handler
        self._queues = {role: state.topology.by_role[role] for role in roles}
        self._shelves = Shelves(state.settings.limits.in_flight_bytes)
        self._in_flight: Counter[str] = Counter()
        self._burst: list[tuple[str, DeliveredMessage, Shelf]] = []
        self._burst_bytes = 0
        self._acks = Acks()
        self._to_return: list[int] = []
        self._failure: BrokerError | None = None
        self._news = Signal()
        self._settling = anyio.Lock(fast_acquire=True)
        self._deliveries: TaskGroup | None = None
        """Set for as long as deliveries are taken."""

    async def run(self, on_ready: Callable[[], None]) -> None:
        """Take deliveries until the worker is to stop, and all that it took is acked."""
        opened = await self._connection.channel()
        self._connection.when_closed(opened, self._fail)
        async with self._connection.asking():
            await self._connection.when_cancelled(opened, self._fail)
            # We work on the layer below aio-pika, which would build a second message around each.
            channel = await opened.get_underlay_channel()
        async with task_group() as beside:
            beside.start_soon(self._settle_for_ever, channel)
            beside.start_soon(self._return_what_fits)
            async with task_group() as self._deliveries:
                try:
                    await self._subscribe(channel)
                    on_ready()
                    while not await self._state.stops_within(self._state.settings.worker.poll_seconds):
                        await self._probe_quorum(channel)
                finally:
                    self._deliveries = None
                async with self._connection.asking():
                    for role in self._queues:
                        await channel.basic_cancel(role, nowait=True)
            async with self._settling:
                await self._settle(channel)
            async with self._connection.asking():
                # The broker has every ack once it has answered this.
                await channel.basic_qos(prefetch_count=self._prefetch)
            beside.cancel_scope.cancel()

    async def _subscribe(self, channel: AbstractChannel) -> None:
        async with self._connection.asking():
            await channel.basic_qos(prefetch_count=self._prefetch)
            # The busiest queue comes last, so that its deliveries do not delay the others' subscriptions.
            for role, queue in reversed(self._queues.items()):
                await channel.basic_consume(queue.name, partial(self._on_delivery, role), consumer_tag=role)

    async def _probe_quorum(self, channel: AbstractChannel) -> None:
        """Ask each idle queue for a message, which needs its quorum. One that has lost it just falls silent."""
        for role, queue in self._queues.items():
            # A message that overtakes another would break strict order, and a foreign queue may not allow the question.
            ordered = self._prefetch == 1 and role != "verdicts"
            if not (self._in_flight[role] or ordered or queue.foreign):
                try:
                    async with self._connection.asking(_QUORUM_SECONDS):
                        message = await channel.basic_get(queue.name)
                except BrokerError as error:
                    raise BrokerError(f"{error}; has {queue.name} lost its quorum?") from None
                if isinstance(message.delivery, Basic.GetOk):
                    await self._on_delivery(role, message)

    async def _on_delivery(self, role: str, message: DeliveredMessage) -> None:
        """Hand a delivery on. This runs in a task of the client's, which dies with the channel."""
        if self._deliveries is None:
            return
        size = len(message.body)
        shelf = self._shelves.for_size(size)
        if shelf.admit(cast(int, message.delivery_tag), size, redelivered=bool(message.redelivered)):
            self._in_flight[role] += 1
            if not self._burst:
                self._deliveries.start_soon(self._start_burst, self._deliveries)
            self._burst.append((role, message, shelf))
            self._burst_bytes += size
        elif shelf.aside == 1:
            self._state.log.info("intake.throttled", queue=role, bytes=size, prefetch=self._prefetch)

    async def _start_burst(self, deliveries: TaskGroup) -> None:
        """Start deliveries together, which takes far less time. The client hands over only three in a turn."""
        seen = 0
        while seen < len(self._burst) and self._burst_bytes < _BURST_BYTES:
            seen = len(self._burst)
            for _ in range(_QUIET_TURNS):
                await checkpoint()
        burst, self._burst, self._burst_bytes = self._burst, [], 0
        for delivery in burst:
            deliveries.start_soon(self._work, *delivery)

    async def _work(self, role: str, message: DeliveredMessage, shelf: Shelf) -> None:
        state, started, size = self._state, time.perf_counter(), len(message.body)
        headers, correlation_id = message.header.properties.headers or {}, message.header.properties.correlation_id
        state.deliveries += 1
        state.delivery_bytes += size
        try:
            arrival = read_arrival(INPUTS[role], message.body, headers, correlation_id, datetime.now(UTC))
            if "edi-received-at" in headers and read_time(headers["edi-received-at"]) is None:
                state.log.warning("header.ignored", receipt=arrival.receipt, header="edi-received-at")
            returns = returns_of(headers, redelivered=bool(message.redelivered))
            await self._handler.handle(arrival, returns, bulk=role == BULK)
        finally:
            state.deliveries -= 1
            state.delivery_bytes -= size
        self._in_flight[role] -= 1
        shelf.used -= size
        self._to_return += shelf.due_back()
        self._acks.finish(cast(int, message.delivery_tag))
        self._news.notify()
        state.metrics.delivery_seconds.observe(time.perf_counter() - started)

    async def _return_what_fits(self) -> None:
        """Return what is set aside now and then, since what we returned last may have gone to another worker."""
        while True:
            await anyio.sleep(1)
            self._to_return += [tag for shelf in self._shelves.all for tag in shelf.due_back()]
            self._news.notify()

    async def _settle_for_ever(self, channel: AbstractChannel) -> None:
        while not self._failure:
            if self._acks or self._to_return:
                async with self._settling:
                    await self._settle(channel)
            else:
                await self._news.wait()
        raise self._failure

    async def _settle(self, channel: AbstractChannel) -> None:
        async with self._connection.translating():
            while self._to_return:
                await channel.basic_nack(tag := self._to_return.pop(0), requeue=True, wait=False)
                self._acks.skip(tag)
            for tag, multiple in self._acks.take():
                await channel.basic_ack(tag, multiple=multiple, wait=False)

    def _fail(self, error: BrokerError) -> None:
        self._failure = self._failure or error
        self._news.notify()
