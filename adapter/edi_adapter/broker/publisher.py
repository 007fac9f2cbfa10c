"""Publishing persistent messages, and waiting for the broker's word on each."""

import re
from typing import Any, Self, cast

import anyio
from aio_pika import DeliveryMode
from aio_pika.exceptions import DeliveryError, PublishError
from aiormq import Channel
from anyio.lowlevel import cancel_shielded_checkpoint
from pamqp.commands import Basic

from edi_adapter.broker.connection import ANSWER_SECONDS, BrokerError, Connection
from edi_adapter.broker.messages import BrokerMessage, Ceilings
from edi_adapter.broker.transport import in_the_next_turn
from edi_adapter.runtime.concurrency import take

_PERSISTENT = DeliveryMode.PERSISTENT.value
_PER_TURN = 9
"""The client queues ten messages for its writer. Past that, callers pile up at a lock and go one in each turn of the
loop, each with a write of its own."""
_TOO_LARGE = re.compile(r"larger than (?:configured )?max size (\d+)")


class Publisher:
    """One channel. After a BrokerError it is of no more use."""

    def __init__(self, connection: Connection, channel: Channel, window: int, max_body: int | None) -> None:
        self.max_body = max_body
        """The broker's `max_message_size`. It tells us only by closing the channel."""
        self.window = anyio.Semaphore(window, fast_acquire=True)
        """For callers that publish many messages at once: a slot for each that is unconfirmed."""
        self._connection = connection
        self._channel = channel
        self._pace = anyio.Semaphore(_PER_TURN, fast_acquire=True)
        self._in_line = 0
        self._unconfirmed: dict[str, int] = {}
        """By message id, the value of `_seconds_watched` when it was published."""
        self._seconds_watched = 0
        self._failure: BrokerError | None = None
        self._failed = anyio.Event()

    @classmethod
    async def open(cls, connection: Connection, *, window: int = 200, max_body: int | None = None) -> Self:
        channel = await connection.channel(confirms=True)
        async with connection.asking():
            # aio-pika's own `publish` waits for the socket after each message, so that no two share a write.
            publisher = cls(connection, cast(Channel, await channel.get_underlay_channel()), window, max_body)
        connection.when_closed(channel, publisher._fail)
        return publisher

    @property
    def ceilings(self) -> Ceilings:
        return Ceilings(self.max_body, self._connection.frame_bytes)

    async def to_exchange(self, exchange: str, message: BrokerMessage) -> bool:
        """Publish to an exchange. False if a queue that is bound for the key refused; the broker does not say which."""
        return await self._publish(exchange, message.routing_key, message, message.headers, exchange)

    async def to_queue(self, queue: str, message: BrokerMessage) -> bool:
        """Publish to a queue. False if the queue refused, which means that it is full and worth trying again."""
        if message.routing_key:
            # The broker routes by BCC too, and then removes it. So the reader gets the Vorgang's own key.
            key, headers = message.routing_key, {**message.headers, "BCC": [queue]}
            return await self._publish("", key, message, headers, queue)
        return await self._publish("", queue, message, message.headers, queue)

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

    async def _publish(self, exchange: str, key: str, message: BrokerMessage, headers: Any, place: str) -> bool:
        # The client matches a return by its message id, so with two alike a lost one could count as confirmed.
        while message.message_id in self._unconfirmed:
            await anyio.sleep(0.005)
        self._raise_if_failed()
        properties = Basic.Properties(
            content_type=message.content_type,
            headers=headers,
            delivery_mode=_PERSISTENT,
            correlation_id=message.correlation_id,
            message_id=message.message_id,
        )
        self._unconfirmed[message.message_id] = self._seconds_watched
        try:
            await self._keep_pace()
            await self._channel.basic_publish(
                message.body, exchange=exchange, routing_key=key, properties=properties, mandatory=True, wait=False
            )
        except PublishError:
            self._fail(BrokerError(f"the broker has no queue for a message to {place}"))
            self._raise_if_failed()
        except DeliveryError:
            return False
        except BaseException as error:
            self._fail(await self._connection.translated(error))
            self._raise_if_failed()
        finally:
            del self._unconfirmed[message.message_id]
        return True

    async def _keep_pace(self) -> None:
        """Wait for a turn to publish. Callers go on in the order in which they came."""
        # One that was given a slot goes on only in the next turn, and one that finds a slot free must not pass it.
        would_overtake = self._in_line and self._pace.value
        self._in_line += 1
        try:
            await take(self._pace)
            if would_overtake:
                await cancel_shielded_checkpoint()
        finally:
            self._in_line -= 1
        in_the_next_turn(self._pace.release)

    def _fail(self, error: BrokerError) -> None:
        if too_large := _TOO_LARGE.search(str(error)):
            self.max_body = int(too_large[1])
        self._failure = self._failure or error
        self._failed.set()

    def _raise_if_failed(self) -> None:
        if self._failure:
            raise BrokerError(str(self._failure))
