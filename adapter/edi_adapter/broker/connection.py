"""Connecting to one of RabbitMQ's nodes with aio-pika. The client's errors stop here.

We reconnect by ourselves: a robust connection would hide the very failures after which deliveries must be given up.
"""

from collections.abc import AsyncIterator, Callable, Sequence
from contextlib import asynccontextmanager, suppress
from typing import Literal

import aio_pika
import anyio
from aio_pika.abc import AbstractChannel, ConnectionParameter
from aiormq.exceptions import ChannelAccessRefused, ChannelNotFoundEntity
from anyio.lowlevel import checkpoint_if_cancelled
from yarl import URL

from edi_adapter.broker.transport import Socket, comes_from_the_client
from edi_adapter.runtime.tls import client_context
from edi_adapter.settings import BrokerSettings, shown

ANSWER_SECONDS = 30
_LOGIN_SECONDS_IN_A_CLUSTER = 5
"""A frozen node accepts the socket and then says nothing, while its neighbours could serve us."""
_CLOSE_SECONDS = 2
_USUAL_FRAME_BYTES = 131072


class BrokerError(Exception):
    """The broker is out of reach, or lacks a queue. No delivery is to blame, and a publish may have happened."""


class BrokerRefusedError(BrokerError):
    """Trying again cannot help: a queue exists with other arguments, or we may not declare it."""


class QueueUnavailableError(BrokerError):
    """The broker has closed a channel, since what it names is missing or forbidden."""

    def __init__(self, text: str, refusal: Literal["missing", "forbidden"]) -> None:
        super().__init__(text)
        self.refusal = refusal


class _Client(aio_pika.Connection):
    """Hands our socket on to the layer below."""

    PARAMETERS = (ConnectionParameter("transport_factory", lambda factory: factory, is_kwarg=True),)


class Connection:
    def __init__(self, settings: BrokerSettings, node: str, purpose: str) -> None:
        self.address = shown(node)
        self._settings = settings
        url = URL(node)
        url = url.with_query({"heartbeat": settings.heartbeat_seconds, "name": f"edi-adapter {purpose}", **url.query})
        heartbeat = url.query["heartbeat"]
        self._socket = Socket(client_context(settings), int(heartbeat) if heartbeat.isdecimal() else 0)
        self._client = _Client(url, transport_factory=self._socket)
        self._watched: list[AbstractChannel] = []

    @property
    def frame_bytes(self) -> int:
        transport = self._client.transport
        return (transport and transport.connection.connection_tune.frame_max) or _USUAL_FRAME_BYTES

    @property
    def server_version(self) -> str:
        transport = self._client.transport
        return str(transport.connection.server_properties.get("version", "")) if transport else ""

    async def open(self, seconds: float) -> None:
        async with self.asking(seconds):
            await self._client.connect()

    def cut(self) -> None:
        self._socket.cut()

    async def close(self) -> None:
        try:
            with anyio.CancelScope(shield=True), suppress(BrokerError):
                if not self._client.connected.is_set() or await self.is_blocked():
                    self.cut()
                async with self.asking(_CLOSE_SECONDS):
                    await self._client.close()
        finally:
            self.cut()

    async def channel(self, *, confirms: bool = False) -> AbstractChannel:
        async with self.asking():
            return await self._client.channel(publisher_confirms=confirms, on_return_raises=confirms)

    def when_closed(self, channel: AbstractChannel, tell: Callable[[BrokerError], None]) -> None:
        # The channel lives only as long as somebody holds it, and its callbacks with it.
        self._watched.append(channel)
        channel.close_callbacks.add(lambda _, cause: tell(self.failure(cause)))

    async def when_cancelled(self, channel: AbstractChannel, tell: Callable[[BrokerError], None]) -> None:
        """Tell when the broker cancels a consumer, as RabbitMQ 4.3 also does at a timeout. The channel stays open."""
        causes = "its queue was deleted, or a delivery stayed unacked past consumer_timeout"
        (await channel.get_underlay_channel()).on_consumer_cancel_callbacks.add(
            lambda frame: tell(BrokerError(f"the broker cancelled the consumer of {frame.consumer_tag}: {causes}"))
        )

    async def is_blocked(self) -> bool:
        """Say whether a memory or disk alarm has stopped this connection. The broker tells only those that publish."""
        with anyio.move_on_after(0.01) as waited:
            if self._client.transport:
                await self._client.transport.ready()
        return waited.cancelled_caught

    @asynccontextmanager
    async def asking(self, seconds: float = ANSWER_SECONDS) -> AsyncIterator[None]:
        """Turn whatever goes wrong in a call on a channel, or takes too long, into a BrokerError."""
        with anyio.move_on_after(seconds) as patience:
            async with self.translating():
                yield
        if patience.cancel_called:
            raise BrokerError(f"{self.address}: no answer for {seconds:g} s")

    @asynccontextmanager
    async def translating(self) -> AsyncIterator[None]:
        """Turn whatever goes wrong into a BrokerError, like `asking`, but in a call that may take any time."""
        try:
            yield
        except BrokerError:
            raise
        except BaseException as error:
            raise await self.translated(error) from None

    async def translated(self, error: BaseException) -> BrokerError:
        """Turn an error into a BrokerError. Raise if it is our own cancellation, which the client may disguise."""
        await checkpoint_if_cancelled()
        if not comes_from_the_client(error):
            raise error
        return self.failure(error)

    def failure(self, cause: BaseException | None) -> BrokerError:
        if self._socket.fell_silent:
            return BrokerError(f"{self.address}: the node has stopped sending heartbeats")
        reason = f"{type(cause).__name__}: {cause}".rstrip(": ") if isinstance(cause, Exception) else "closed"
        text = f"{self.address}: {self._settings.redact(reason)}"
        if isinstance(cause, ChannelNotFoundEntity | ChannelAccessRefused):
            return QueueUnavailableError(text, "missing" if isinstance(cause, ChannelNotFoundEntity) else "forbidden")
        return BrokerError(text)


class Broker:
    """The nodes in `broker.url`, or some of them. It stays with one for as long as that serves."""

    def __init__(self, settings: BrokerSettings, nodes: Sequence[str] = ()) -> None:
        self._settings = settings
        self._nodes = list(nodes or settings.urls)

    def prefer_next_node(self) -> None:
        self._nodes.append(self._nodes.pop(0))

    @asynccontextmanager
    async def connect(self, purpose: str) -> AsyncIterator[Connection]:
        """Connect to the first node that answers. `purpose` names the connection in the broker's lists."""
        connection = await self._first_to_answer(purpose)
        try:
            yield connection
        except BrokerError:
            # A node that has failed one connection is unlikely to answer a goodbye on the others.
            connection.cut()
            raise
        finally:
            await connection.close()

    async def _first_to_answer(self, purpose: str) -> Connection:
        nodes, failures = list(self._nodes), []
        for place, node in enumerate(nodes):
            connection = Connection(self._settings, node, purpose)
            try:
                await connection.open(_LOGIN_SECONDS_IN_A_CLUSTER if nodes[1:] else ANSWER_SECONDS)
            except BaseException as error:
                await connection.close()
                if not isinstance(error, BrokerError):
                    raise
                failures.append(str(error))
            else:
                self._nodes = nodes[place:] + nodes[:place]
                return connection
        raise BrokerError("; ".join(failures))
