"""Reading one queue in batches, for work that needs none of the worker's intake."""

from typing import Self

from aio_pika.abc import AbstractIncomingMessage

from edi_adapter.broker.connection import BrokerError, Connection
from edi_adapter.runtime.concurrency import Signal


class Reader:
    """One channel. What is not acked goes back to the queue when the connection ends."""

    def __init__(self, connection: Connection) -> None:
        self._connection = connection
        self._waiting: list[AbstractIncomingMessage] = []
        self._failure: BrokerError | None = None
        self._news = Signal()

    @classmethod
    async def open(cls, connection: Connection, queue: str, prefetch: int) -> Self:
        channel = await connection.channel()
        reader = cls(connection)
        connection.when_closed(channel, reader._fail)
        async with connection.asking():
            await connection.when_cancelled(channel, reader._fail)
            await channel.set_qos(prefetch_count=prefetch)
            await (await channel.get_queue(queue, ensure=False)).consume(reader._on_delivery, consumer_tag=queue)
        return reader

    async def take(self) -> list[AbstractIncomingMessage]:
        """Wait for at least one message, and take all that have come."""
        while not (self._waiting or self._failure):
            await self._news.wait()
        if self._failure:
            raise self._failure
        taken, self._waiting = self._waiting, []
        return taken

    async def ack(self, message: AbstractIncomingMessage, *, and_all_before: bool = False) -> None:
        async with self._connection.asking():
            await message.ack(multiple=and_all_before)

    async def _on_delivery(self, message: AbstractIncomingMessage) -> None:
        self._waiting.append(message)
        self._news.notify()

    def _fail(self, error: BrokerError) -> None:
        self._failure = self._failure or error
        self._news.notify()
