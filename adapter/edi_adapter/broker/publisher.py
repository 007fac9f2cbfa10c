"""Publishing persistent messages, and waiting for the broker's word on each."""

import re
from typing import Any, Self

import aio_pika
import anyio
from aio_pika.abc import AbstractChannel, AbstractExchange
from aio_pika.exceptions import DeliveryError, PublishError

from edi_adapter.broker.connection import ANSWER_SECONDS, BrokerError, Connection
from edi_adapter.broker.messages import Ceilings, Message

_TOO_LARGE = re.compile(r"larger than (?:configured )?max size (\d+)")


class Publisher:
    """One channel. After a BrokerError it is of no more use."""

    def __init__(self, connection: Connection, channel: AbstractChannel, window: int, max_body: int | None) -> None:
        self.max_body = max_body
        """The broker's `max_message_size`. It tells us only by closing the channel."""
        self.window = anyio.Semaphore(window, fast_acquire=True)
        """For callers that publish many messages at once: a slot for each that is unconfirmed."""
        self._connection = connection
        self._channel = channel
        self._unconfirmed: dict[str, int] = {}
        """By message id, the value of `_seconds_watched` when it was published."""
        self._seconds_watched = 0
        self._failure: BrokerError | None = None
        self._failed = anyio.Event()
        connection.when_closed(channel, self._fail)

    @classmethod
    async def open(cls, connection: Connection, *, window: int = 200, max_body: int | None = None) -> Self:
        return cls(connection, await connection.channel(confirms=True), window, max_body)

    @property
    def ceilings(self) -> Ceilings:
        return Ceilings(self.max_body, self._connection.frame_bytes)

    async def to_exchange(self, exchange: str, message: Message) -> bool:
        """False if one of the queues that are bound for its key refused it. The broker does not say which."""
        target = await self._channel.get_exchange(exchange, ensure=False)
        return await self._publish(target, message.routing_key, message, message.headers, exchange)

    async def to_queue(self, queue: str, message: Message) -> bool:
        """False if the queue refused it. It is full then, so it is worth trying again."""
        if message.routing_key:
            # The broker routes by BCC too, and then removes it. So the reader gets the Vorgang's own key.
            key, headers = message.routing_key, {**message.headers, "BCC": [queue]}
            return await self._publish(self._channel.default_exchange, key, message, headers, queue)
        return await self._publish(self._channel.default_exchange, queue, message, message.headers, queue)

    async def watch(self) -> None:
        """Raise when the channel closes, or when a confirm stays out though no alarm explains it."""
        while True:
            with anyio.move_on_after(1):
                await self._failed.wait()
            self._raise_if_failed()
            self._seconds_watched += not await self._connection.is_blocked()
            oldest = next(iter(self._unconfirmed.values()), self._seconds_watched)
            if self._seconds_watched - oldest > ANSWER_SECONDS:
                reason = f"no confirm for {ANSWER_SECONDS} s; has a queue lost its quorum?"
                self._fail(BrokerError(f"{self._connection.address}: {reason}"))

    async def _publish(self, exchange: AbstractExchange, key: str, message: Message, headers: Any, place: str) -> bool:
        # The client matches a return by its message id, so with two alike a lost one could count as confirmed.
        while message.message_id in self._unconfirmed:
            await anyio.sleep(0.005)
        self._raise_if_failed()
        outgoing = aio_pika.Message(
            message.body,
            headers=headers,
            content_type=message.content_type,
            delivery_mode=aio_pika.DeliveryMode.PERSISTENT,
            correlation_id=message.correlation_id,
            message_id=message.message_id,
        )
        self._unconfirmed[message.message_id] = self._seconds_watched
        try:
            async with self._connection.translating():
                try:
                    await exchange.publish(outgoing, key, mandatory=True)
                except PublishError:
                    raise BrokerError(f"the broker has no queue for a message to {place}") from None
                except DeliveryError:
                    return False
        except BrokerError as error:
            self._fail(error)
            raise
        finally:
            del self._unconfirmed[message.message_id]
        return True

    def _fail(self, error: BrokerError) -> None:
        if too_large := _TOO_LARGE.search(str(error)):
            self.max_body = int(too_large[1])
        self._failure = self._failure or error
        self._failed.set()

    def _raise_if_failed(self) -> None:
        if self._failure:
            raise BrokerError(*self._failure.args)
