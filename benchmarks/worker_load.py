"""The load for `benchmarks.worker`. It shares the machine with what it measures, so it uses the lean aiormq."""

import asyncio
import os
import signal
import time
from collections.abc import AsyncIterator, Callable, Sequence
from contextlib import asynccontextmanager

import aiormq
from aiormq.abc import AbstractChannel, DeliveredMessage

_PATIENCE_SECONDS = 600
_AT_ONCE = 500
_OUTPUT_QUEUES = ("outbound", "domain.wim.stoerung")


class Load:
    """On the queues of one side."""

    def __init__(self, prefix: str, outgoing: AbstractChannel, incoming: AbstractChannel) -> None:
        self._prefix, self._outgoing, self._channel = prefix, outgoing, incoming
        self.sent = 0

    async def feed(self, files: Sequence[bytes], first: int = 0) -> None:
        async def publish(number: int, file: bytes) -> None:
            properties = aiormq.spec.Basic.Properties(delivery_mode=2, correlation_id=str(number))
            key = f"{self._prefix}.inbound"
            await self._outgoing.basic_publish(file, routing_key=key, properties=properties, mandatory=True, wait=False)

        for start in range(0, len(files), _AT_ONCE):
            await asyncio.gather(
                *(publish(*each) for each in enumerate(files[start : start + _AT_ONCE], first + start))
            )

    async def await_replies(self, count: int, pause: float = 0.01) -> None:
        async with asyncio.timeout(_PATIENCE_SECONDS):
            queue = f"{self._prefix}.outbound"
            while ((await self._channel.queue_declare(queue, passive=True)).message_count or 0) < count:
                await asyncio.sleep(pause)

    async def purge(self) -> None:
        for queue in _OUTPUT_QUEUES:
            await self._channel.queue_purge(f"{self._prefix}.{queue}")

    async def top_rate(self, pid: int, files: Sequence[bytes]) -> float:
        """Files a second out of a full queue. The process is frozen while the queue is filled."""
        os.kill(pid, signal.SIGSTOP)
        try:
            await self.feed(files)
        finally:
            os.kill(pid, signal.SIGCONT)
        started = time.perf_counter()
        await self.await_replies(len(files))
        seconds = time.perf_counter() - started
        await self.purge()
        return len(files) / seconds

    async def p99(self, files: Sequence[bytes], rate: float) -> float:
        waits = sorted(await self.waits(files, rate))
        await self.purge()
        return waits[int(0.99 * len(waits))]

    async def waits(
        self, files: Sequence[bytes], rate: float, enough: Callable[[], bool] = lambda: False
    ) -> list[float]:
        """For each file, the seconds from when it was due to be published until its reply has arrived."""
        waits: list[float] = []

        async def on_reply(reply: DeliveredMessage) -> None:
            if number := reply.header.properties.correlation_id:
                waits.append(time.perf_counter() - started - int(number) / rate)

        await self._channel.basic_consume(f"{self._prefix}.outbound", on_reply, no_ack=True, consumer_tag="replies")
        started, sent = time.perf_counter(), 0
        async with asyncio.timeout(_PATIENCE_SECONDS), asyncio.TaskGroup() as publishes:
            while sent < len(files) and not enough():
                await asyncio.sleep(started + sent / rate - time.perf_counter())
                publishes.create_task(self.feed([files[sent]], sent))
                self.sent = sent = sent + 1
            while len(waits) < sent:
                await asyncio.sleep(0.01)
        await self._channel.basic_cancel("replies")
        return waits


@asynccontextmanager
async def open_load(url: str, prefix: str) -> AsyncIterator[Load]:
    async with aiormq.connect(url) as connection:
        yield Load(prefix, await connection.channel(), await connection.channel())
