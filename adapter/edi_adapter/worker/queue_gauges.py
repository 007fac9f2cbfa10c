"""Watching every queue, on a connection of its own, which lasts through an outage of the ledger."""

import time

import anyio

from edi_adapter.broker.connection import Broker, BrokerError
from edi_adapter.broker.declaration import Depth, Inspector
from edi_adapter.broker.management import QueueFacts, queue_facts
from edi_adapter.broker.topology import Queue
from edi_adapter.settings import SettingsError
from edi_adapter.worker.state import WorkerState

_LOOKS_PER_CONNECTION = 1000
"""Each refusal costs a channel, of which the client keeps a trace for as long as the connection lasts."""


class QueueGauges:
    def __init__(self, state: WorkerState) -> None:
        self._state = state
        self._metrics = state.metrics
        self._empty_at: dict[str, float] = {}
        self._last_trouble: str | None = None

    async def run(self) -> None:
        state, metrics = self._state, self._metrics
        broker, poll_seconds = Broker(state.settings.broker), state.settings.worker.poll_seconds
        while True:
            try:
                async with broker.connect("monitor") as connection:
                    inspector = Inspector(connection)
                    for _ in range(_LOOKS_PER_CONNECTION):
                        await self._look(inspector)
                        metrics.broker_up.set(1)
                        await anyio.sleep(poll_seconds if state.consuming else 1)
            except (BrokerError, SettingsError):
                # The session says why. Old depths would pass for new ones.
                metrics.broker_up.set(0)
                for gauge in (
                    metrics.queue_messages,
                    metrics.queue_consumers,
                    metrics.queue_waiting,
                    metrics.queue_unacked,
                ):
                    gauge.clear()
                broker.prefer_next_node()
                await anyio.sleep(min(poll_seconds, 2))

    async def _look(self, inspector: Inspector) -> None:
        state, queues = self._state, self._state.topology.queues
        was_consuming = state.consuming
        found = await inspector.depths([queue.name for queue in queues])
        managed, trouble = await self._ask_management()
        unseen = 0
        for queue in queues:
            depth, facts = found[queue.name], managed.get(queue.name)
            if depth == "forbidden" and facts:
                depth = Depth(facts.messages_ready, facts.consumers)
            if isinstance(depth, Depth):
                self._show(queue, depth, facts)
                unseen += trouble is not None
            elif depth == "forbidden" and not queue.optional:
                unseen += 1
            elif depth == "missing" and was_consuming and not queue.optional:
                # Nothing else would tell: a deleted domain queue's Vorgänge go to `unrouted` without an error.
                state.log.warning("queue.missing", queue=queue.name)
                state.queue_deleted.notify()
        if unseen:
            trouble = trouble or "the broker forbids a passive declare; grant configure, or set broker.management_url"
        if trouble and trouble != self._last_trouble:
            state.log.warning("queues.unseen", queues=unseen, error=trouble)
        self._last_trouble = trouble
        self._metrics.queues_unseen.set(unseen)

    async def _ask_management(self) -> tuple[dict[str, QueueFacts], str | None]:
        broker = self._state.settings.broker
        try:
            return await queue_facts(broker, broker.management_url) if broker.management_url else {}, None
        except BrokerError as error:
            self._metrics.queue_unacked.clear()
            return {}, str(error)

    def _show(self, queue: Queue, depth: Depth, facts: QueueFacts | None) -> None:
        metrics, labels, now = self._metrics, (queue.role, queue.kind), time.monotonic()
        if not (depth.messages or (facts and facts.messages_unacknowledged)) or queue.name not in self._empty_at:
            self._empty_at[queue.name] = now
        metrics.queue_messages.labels(*labels).set(depth.messages)
        metrics.queue_consumers.labels(*labels).set(depth.consumers)
        metrics.queue_waiting.labels(*labels).set(now - self._empty_at[queue.name])
        if facts:
            metrics.queue_unacked.labels(*labels).set(facts.messages_unacknowledged)
