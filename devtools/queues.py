"""The gateway's and the backend's side of the broker, for code that is not async."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

import aio_pika
from aio_pika.abc import AbstractChannel, AbstractConnection, AbstractIncomingMessage
from anyio.from_thread import BlockingPortal, start_blocking_portal

from devtools.waiting import eventually


class Queues:
    """The queues of one prefix, named without it."""

    def __init__(self, portal: BlockingPortal, channel: AbstractChannel, prefix: str) -> None:
        self.portal, self.channel, self.prefix = portal, channel, prefix

    def put(self, queue: str, body: bytes, headers: Mapping[str, str] | None = None) -> None:
        message = aio_pika.Message(body, headers=dict(headers or {}), delivery_mode=aio_pika.DeliveryMode.PERSISTENT)
        self.portal.call(self.channel.default_exchange.publish, message, f"{self.prefix}.{queue}")

    def take(self, queue: str, at_least: int = 0) -> list[AbstractIncomingMessage]:
        """Empty the queue, and go on until so many messages have come."""
        messages: list[AbstractIncomingMessage] = []

        def enough() -> bool:
            messages.extend(self.portal.call(self._drain, queue))
            return len(messages) >= at_least

        eventually(enough, f"{at_least} messages in {self.prefix}.{queue}")
        return messages

    def depth(self, queue: str) -> int:
        """How many messages are ready."""

        async def count() -> int:
            found = await self.channel.declare_queue(f"{self.prefix}.{queue}", passive=True)
            return found.declaration_result.message_count or 0

        return self.portal.call(count)

    async def _drain(self, queue: str) -> list[AbstractIncomingMessage]:
        source = await self.channel.get_queue(f"{self.prefix}.{queue}", ensure=False)
        messages: list[AbstractIncomingMessage] = []
        while message := await source.get(fail=False, timeout=60):
            await message.ack()
            messages.append(message)
        return messages


@contextmanager
def open_queues(url: str, prefix: str) -> Iterator[Queues]:
    with start_blocking_portal() as portal:
        connection: AbstractConnection = portal.call(aio_pika.connect, url)

        async def open_channel() -> AbstractChannel:
            return await connection.channel(on_return_raises=True)

        try:
            yield Queues(portal, portal.call(open_channel), prefix)
        finally:
            portal.call(connection.close)
