"""Connecting to RabbitMQ. The client's errors stop here.

We use aiormq, the layer under aio-pika, and reconnect by ourselves: a robust connection would hide the very failures
after which deliveries must be given up.
"""

import asyncio
import ssl
from collections.abc import AsyncIterator, Iterator
from contextlib import asynccontextmanager, contextmanager, suppress
from typing import Any, cast

import aiormq
from aiormq.abc import AbstractChannel
from aiormq.connection import TransportFactory
from yarl import URL

from edi_adapter.broker.properties import tolerate_odd_properties
from edi_adapter.settings import BrokerSettings
from edi_adapter.tls import client_context

ANSWER_SECONDS = 30
_CLOSE_SECONDS = 2
_FRAMES_AT_ONCE = 256
"""Deliveries that came together are then decided together, and share a commit and a write."""


class BrokerError(Exception):
    """The broker is out of reach, or lacks a queue. No delivery is to blame, and a publish may have happened."""


class BrokerRefusedError(BrokerError):
    """Trying again cannot help: a queue exists with other arguments, or we may not declare it."""


class Connection:
    def __init__(self, settings: BrokerSettings, client: aiormq.Connection) -> None:
        self._settings = settings
        self._client = client

    async def channel(self, *, confirms: bool = False) -> AbstractChannel:
        async with self.asking():
            return await self._client.channel(
                publisher_confirms=confirms, frame_buffer_size=_FRAMES_AT_ONCE, on_return_raises=False
            )

    @asynccontextmanager
    async def asking(self) -> AsyncIterator[None]:
        """Around any call on a channel: what goes wrong, or takes too long, becomes a BrokerError."""
        with self._translated():
            async with asyncio.timeout(ANSWER_SECONDS):
                yield

    async def is_blocked(self) -> bool:
        """Whether a memory or disk alarm has stopped this connection."""
        try:
            async with asyncio.timeout(0.01):
                await self._client.ready()
        except TimeoutError:
            return True
        return False

    def failure(self, cause: BaseException | None) -> BrokerError:
        reason = f"{type(cause).__name__}: {cause}".rstrip(": ") if cause else "closed"
        return BrokerError(f"{self._settings.address}: {self._settings.redact(reason)}")

    def why_closed(self, closing: "asyncio.Future[Any]") -> BrokerError:
        """From the `closing` future of a channel."""
        return self.failure(None if closing.cancelled() else closing.exception())

    @contextmanager
    def _translated(self) -> Iterator[None]:
        task = cast("asyncio.Task[object]", asyncio.current_task())
        cancellations = task.cancelling()
        try:
            yield
        except BrokerError:
            raise
        except asyncio.CancelledError:
            # aiormq also cancels the calls of a channel that closes.
            if task.cancelling():
                raise
            raise self.failure(None) from None
        except Exception as error:
            raise self.failure(error) from None
        finally:
            # aiormq can swallow our own cancellation, and the worker would then never stop.
            if task.cancelling() > cancellations:
                raise asyncio.CancelledError


class _Socket(TransportFactory):
    """Keeps hold of the transport, since aiormq cannot close a connection that the broker has stopped reading."""

    def __init__(self, context: ssl.SSLContext | None) -> None:
        self._context = context
        self._writer: asyncio.StreamWriter | None = None

    async def create(self, url: URL, **options: Any) -> tuple[asyncio.StreamReader, asyncio.StreamWriter]:
        secure = url.scheme == "amqps"
        context = (self._context or await options["ssl_context_provider"].get_context()) if secure else None
        reader, self._writer = await asyncio.open_connection(url.host, url.port, ssl=context)
        return reader, self._writer

    def abort(self) -> None:
        if self._writer:
            self._writer.transport.abort()


@asynccontextmanager
async def connect(settings: BrokerSettings, purpose: str) -> AsyncIterator[Connection]:
    """`purpose` names the connection in the broker's lists."""
    tolerate_odd_properties()
    url = URL(settings.url)
    url = url.with_query({"heartbeat": settings.heartbeat_seconds, "name": f"edi-adapter {purpose}", **url.query})
    socket = _Socket(client_context(settings))
    client = aiormq.Connection(url, transport_factory=socket)
    connection = Connection(settings, client)
    try:
        async with connection.asking():
            await client.connect()
        yield connection
    finally:
        closing = asyncio.ensure_future(_close(client))
        try:
            await asyncio.wait([closing], timeout=_CLOSE_SECONDS)
        finally:
            socket.abort()


async def _close(client: aiormq.Connection) -> None:
    with suppress(Exception):
        await client.close()
