"""Getting one output into its queues, and finding out which of them refuse it."""

from collections import Counter
from collections.abc import Container

import anyio

from edi_adapter.broker.messages import BrokerMessage
from edi_adapter.broker.publisher import Publisher
from edi_adapter.broker.topology import domain_role, forward_role, topology
from edi_adapter.pipeline.full_queues import FullQueues
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.settings import Settings

_UNCONFIRMED_SHARED = 32
"""Of Vorgänge that several routes take. When one queue fills up, the others get at most so many twice."""
_FIRST_PAUSE, _LONGEST_PAUSE = 0.2, 10.0


class Sender:
    """Publishes to queues, which are named by their role. It counts in `taken` what each has confirmed."""

    def __init__(
        self, settings: Settings, book: Rulebook, publisher: Publisher, full: FullQueues, taken: Counter[str]
    ) -> None:
        self.publisher = publisher
        self.full = full
        self._topology = topology(settings, book)
        self._book = book
        self._foreign_bindings = settings.broker.foreign_bindings
        self._taken = taken
        self._shared = anyio.Semaphore(_UNCONFIRMED_SHARED)

    async def send(self, message: BrokerMessage, queue: str | None) -> list[str]:
        """Publish to that queue, or else to the routes of its key. Give the queues for which it has to wait."""
        if queue:
            return await self._to_each(message, [self._existing(queue)], self.full.refusing)
        queues = self._routed_to(message)
        if len(queues) == 1:
            taken = queues[0] not in self.full.refusing and await self._through_the_exchange(message, queues[0])
            return [] if taken else queues
        async with self._shared:
            # A refusal does not name its queue, and is no confirm by the others. So each must then be asked alone.
            if not any(each in self.full for each in queues):
                if await self.publisher.to_exchange(self._topology.vorgaenge, message):
                    self._taken.update(queues)
                    return []
                return await self._each_alone(message, queues)
        return await self._each_alone(message, queues)

    async def send_again(self, message: BrokerMessage, queue: str, *, routed: bool) -> bool:
        """Publish to the queue that it waits for. `routed` is for a Vorgang that was first meant for the exchange."""
        queue = self._existing(queue)
        # Where the exchange reaches no other route it is the better way, since it serves foreign bindings too.
        if routed and (self._foreign_bindings or self._routed_to(message) == [queue]):
            return await self._through_the_exchange(message, queue)
        if queue not in self._topology.by_role:
            # The route has been removed since, and its queue may be gone.
            return await self._through_the_exchange(message, queue)
        return not await self._to_each(message, [queue], ())

    async def insist(self, message: BrokerMessage, queue: str) -> None:
        """Publish a message that the ledger does not have, and wait until the queue takes it."""
        pause = _FIRST_PAUSE
        while await self._to_each(message, [queue], ()):
            await anyio.sleep(pause)
            pause = min(2 * pause, _LONGEST_PAUSE)

    def _existing(self, queue: str) -> str:
        """Fall back on `unvalidated` for a `[[forward]]` that was removed after the file was decided."""
        is_gone = queue.startswith(forward_role("")) and queue not in self._topology.by_role
        return "unvalidated" if is_gone else queue

    def _routed_to(self, message: BrokerMessage) -> list[str]:
        return [domain_role(route) for route in self._book.routes_of(message.routing_key)] or ["unrouted"]

    async def _each_alone(self, message: BrokerMessage, queues: list[str]) -> list[str]:
        left = await self._to_each(message, queues, self.full.refusing)
        # A foreign binding is served only by the retry.
        return left or (queues[:1] if self._foreign_bindings else [])

    async def _through_the_exchange(self, message: BrokerMessage, queue: str) -> bool:
        taken = await self.publisher.to_exchange(self._topology.vorgaenge, message)
        if taken:
            self._taken[queue] += 1
        else:
            self.full.refused(queue)
        return taken

    async def _to_each(self, message: BrokerMessage, queues: list[str], untried: Container[str]) -> list[str]:
        left = []
        for queue in queues:
            if queue in untried:
                left.append(queue)
            elif await self.publisher.to_queue(self._topology.queue(queue), message):
                self._taken[queue] += 1
            else:
                self.full.refused(queue)
                left.append(queue)
        return left
