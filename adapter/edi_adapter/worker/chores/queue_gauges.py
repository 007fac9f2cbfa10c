"""Watching every queue, on a connection of its own, which lasts through an outage of the ledger."""

import time

import anyio

from edi_adapter.broker.connection import Broker, BrokerError
from edi_adapter.broker.declaration import Depth, Inspector, Refusal
from edi_adapter.broker.management import QueueFacts, queue_facts
from edi_adapter.broker.topology import Queue
from edi_adapter.settings import SettingsError
from edi_adapter.worker.chores.queue_age import QueueAge
from edi_adapter.worker.state import WorkerState

_SECONDS_THAT_A_REFUSAL_HOLDS = 600
_LOOKS_PER_CONNECTION = 1000
"""Each refusal costs a channel, of which the client keeps a trace for as long as the connection lasts."""


class QueueGauges:
    def __init__(self, state: WorkerState) -> None:
        self._state = state
        self._metrics = state.metrics
        self._ages: dict[str, QueueAge] = {}
        self._refusals: dict[str, Refusal] = {}
        """The broker logs each as an error, so these queues are seldom asked for again."""
        self._refusals_of: tuple[bool, float] | None = None
        self._last_trouble: str | None = None

    async def run(self) -> None:
        state, metrics = self._state, self._metrics
        broker, poll_seconds = Broker(state.settings.broker), state.settings.worker.poll_seconds
        while True:
            try:
                async with broker.connect("monitor") as connection:
                    inspector = Inspector(connection)
                    for _ in range(_LOOKS_PER_CONNECTION):
                        # The queues may not be there before the session has declared them, which needs the ledger.
                        if state.has_declared or state.outage == "ledger":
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
        was_consuming, published = state.consuming, state.published.copy()
        managed, trouble = await self._ask_management()
        found = await self._depths(inspector, managed)
        unseen = 0
        for queue in queues:
            depth, facts = found[queue.name], managed.get(queue.name)
            if depth == "forbidden" and facts and facts.consumers is not None:
                depth = Depth(facts.messages_ready, facts.consumers)
            if isinstance(depth, Depth):
                self._show(queue, depth, facts, published[queue.role])
                if state.settings.broker.management_url and not facts:
                    unseen, trouble = unseen + 1, trouble or "the management API gives no counts for some queues"
            elif depth == "forbidden" and not queue.optional:
                unseen += 1
            elif depth == "missing" and was_consuming and not queue.optional:
                # Nothing else would tell: a deleted domain queue's Vorgänge go to `unrouted` without an error.
                state.log.warning("queue.missing", queue=queue.name)
                state.queue_deleted.notify()
                del self._refusals[queue.name]
        if unseen:
            trouble = trouble or "the broker forbids a passive declare; grant configure, or set broker.management_url"
        if trouble and trouble != self._last_trouble:
            state.log.warning("queues.unseen", queues=unseen, error=trouble)
        self._last_trouble = trouble
        self._metrics.queues_unseen.set(unseen)

    async def _depths(self, inspector: Inspector, managed: dict[str, QueueFacts]) -> dict[str, Depth | Refusal]:
        period = self._state.consuming, time.monotonic() // _SECONDS_THAT_A_REFUSAL_HOLDS
        if period != self._refusals_of:
            self._refusals_of = period
            self._refusals = {
                name: why for name, why in self._refusals.items() if why == "forbidden" and name in managed
            }
        names = [queue.name for queue in self._state.topology.queues]
        found = await inspector.depths([name for name in names if name not in self._refusals])
        self._refusals |= {name: answer for name, answer in found.items() if not isinstance(answer, Depth)}
        return found | self._refusals

    async def _ask_management(self) -> tuple[dict[str, QueueFacts], str | None]:
        broker = self._state.settings.broker
        try:
            return await queue_facts(broker, broker.management_url) if broker.management_url else {}, None
        except BrokerError as error:
            self._metrics.queue_unacked.clear()
            return {}, str(error)

    def _show(self, queue: Queue, depth: Depth, facts: QueueFacts | None, published: int) -> None:
        metrics, labels, now = self._metrics, (queue.role, queue.kind), time.monotonic()
        held = depth.messages + (facts.messages_unacknowledged if facts else 0)
        age = self._ages.setdefault(queue.name, QueueAge(now)).seconds(now, held, published)
        metrics.queue_messages.labels(*labels).set(depth.messages)
        metrics.queue_consumers.labels(*labels).set(depth.consumers)
        metrics.queue_waiting.labels(*labels).set(age)
        if facts:
            metrics.queue_unacked.labels(*labels).set(facts.messages_unacknowledged)
