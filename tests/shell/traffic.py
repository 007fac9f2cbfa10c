"""Many messages into and out of the queues, through aio-pika and none of the adapter's own code.

Each call has its own connection, so a broker may be restarted between two.
"""

import asyncio
import time
from collections.abc import Awaitable, Callable, Mapping
from typing import Any, NamedTuple, TypeVar

import aio_pika
from aio_pika.abc import AbstractChannel, AbstractIncomingMessage

T = TypeVar("T")
_PATIENCE_SECONDS = 90


class Letter(NamedTuple):
    body: bytes
    headers: Mapping[str, Any] = {}
    correlation_id: str | None = None


class Received(NamedTuple):
    message_id: str
    body: bytes
    headers: dict[str, Any]
    correlation_id: str | None
    persistent: bool


class Traffic:
    """Queues are named without the prefix."""

    def __init__(self, broker_url: str, prefix: str) -> None:
        self.broker_url, self.prefix = broker_url, prefix

    def on_channel(self, work: Callable[[AbstractChannel], Awaitable[T]]) -> T:
        async def connected() -> T:
            async with asyncio.timeout(5 * _PATIENCE_SECONDS), await aio_pika.connect(self.broker_url) as connection:
                return await work(await connection.channel(on_return_raises=True))

        return asyncio.run(connected())

    def put(self, queue: str, *letters: Letter | bytes) -> None:
        async def publish(channel: AbstractChannel) -> None:
            for start in range(0, len(letters), 500):
                messages = map(_message, letters[start : start + 500])
                exchange, key = channel.default_exchange, f"{self.prefix}.{queue}"
                await asyncio.gather(*(exchange.publish(message, key) for message in messages))

        self.on_channel(publish)

    def take(self, queue: str, at_least: int = 0) -> list[Received]:
        """Empty the queue, and go on until so many messages have come."""

        async def drain(channel: AbstractChannel) -> list[Received]:
            taken: list[Received] = []

            async def keep(message: AbstractIncomingMessage) -> None:
                headers = {name: value for name, value in message.headers.items() if not name.startswith("x-")}
                persistent = message.delivery_mode == aio_pika.DeliveryMode.PERSISTENT
                taken.append(
                    Received(message.message_id or "", message.body, headers, message.correlation_id, persistent)
                )

            source = await channel.declare_queue(f"{self.prefix}.{queue}", passive=True)
            deadline = time.monotonic() + _PATIENCE_SECONDS
            # What waits can be consumed in bulk. The rest is fetched one by one, so that none is left in flight.
            if (waiting := source.declaration_result.message_count or 0) > 100:
                await _consume_exactly(channel, source.name, waiting, keep)
            while (message := await source.get(fail=False, timeout=_PATIENCE_SECONDS)) or len(taken) < at_least:
                if message:
                    await keep(message)
                    await message.ack()
                elif time.monotonic() > deadline:
                    raise TimeoutError(f"{source.name} gave {len(taken)} of {at_least} messages")
                else:
                    await asyncio.sleep(0.02)
            return taken

        return self.on_channel(drain)

    def depth(self, queue: str) -> int:
        return self._look(queue).message_count or 0

    def consumers(self, queue: str) -> int:
        return self._look(queue).consumer_count or 0

    def exists(self, queue: str) -> bool:
        try:
            self._look(queue)
        except aio_pika.exceptions.ChannelNotFoundEntity:
            return False
        return True

    def purge(self, *queues: str) -> None:
        async def empty(channel: AbstractChannel) -> None:
            for queue in queues:
                await (await channel.get_queue(f"{self.prefix}.{queue}", ensure=False)).purge()

        self.on_channel(empty)

    def delete(self, queue: str) -> None:
        self.on_channel(lambda channel: channel.queue_delete(f"{self.prefix}.{queue}"))

    def _look(self, queue: str) -> Any:
        name = f"{self.prefix}.{queue}"
        return self.on_channel(lambda channel: channel.declare_queue(name, passive=True)).declaration_result


async def _consume_exactly(
    channel: AbstractChannel, name: str, count: int, keep: Callable[[AbstractIncomingMessage], Awaitable[None]]
) -> None:
    inbox: asyncio.Queue[AbstractIncomingMessage] = asyncio.Queue()
    await channel.set_qos(prefetch_count=1000)
    source = await channel.get_queue(name, ensure=False)
    tag = await source.consume(inbox.put)
    for number in range(1, count + 1):
        message = await inbox.get()
        await keep(message)
        if number % 200 == 0 and number < count:
            await message.ack(multiple=True)
    await source.cancel(tag)
    await message.ack(multiple=True)
    while not inbox.empty():
        message = inbox.get_nowait()
        await keep(message)
        await message.ack()


def _message(letter: Letter | bytes) -> aio_pika.Message:
    body, headers, correlation_id = letter if isinstance(letter, Letter) else Letter(letter)
    return aio_pika.Message(
        body, headers=dict(headers), correlation_id=correlation_id, delivery_mode=aio_pika.DeliveryMode.PERSISTENT
    )
