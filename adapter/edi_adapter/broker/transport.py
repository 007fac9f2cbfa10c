"""The socket under one connection. The client wants asyncio's own streams, so this module alone uses asyncio."""

import asyncio
import ssl
from collections.abc import Callable
from functools import partial
from typing import Any

from aiormq.connection import TransportFactory
from yarl import URL

from edi_adapter.broker.header_guard import HeaderGuard
from edi_adapter.runtime.tls import as_lenient_as_libpq

_LOOKS_PER_HEARTBEAT = 4
_SILENT_LOOKS = 6
"""A sound broker is never silent for longer than one heartbeat. The client by itself would wait for three."""
_SMALL_BYTES = 16 * 1024
_MOST_GATHERED = 64
_QUIET_TURNS = 2


class _Reader(asyncio.StreamReader):
    def __init__(self) -> None:
        super().__init__(limit=256 * 1024)
        self.silent_looks = 0
        self._guard = HeaderGuard()

    def feed_data(self, data: Any) -> None:
        self.silent_looks = 0
        super().feed_data(self._guard.whole_frames(data))


class _Writer(asyncio.StreamWriter):
    """Gathers small messages for as long as more keep coming. Each write costs us, and the broker, a system call."""

    def __init__(self, transport: asyncio.Transport, protocol: asyncio.Protocol, reader: _Reader) -> None:
        super().__init__(transport, protocol, reader, asyncio.get_running_loop())
        self._gathered: list[bytes] = []

    def write(self, data: Any) -> None:
        self._gathered.append(data)
        if len(data) > _SMALL_BYTES or len(self._gathered) >= _MOST_GATHERED:
            self._flush()
        elif len(self._gathered) == 1:
            in_the_next_turn(partial(self._flush_once_quiet, self._gathered, 1, 0))

    async def drain(self) -> None:
        self._flush()
        await super().drain()

    def _flush_once_quiet(self, gathered: list[bytes], seen: int, quiet_turns: int) -> None:
        if gathered is not self._gathered:
            return
        quiet_turns = quiet_turns + 1 if len(gathered) == seen else 0
        if quiet_turns >= _QUIET_TURNS:
            self._flush()
        else:
            in_the_next_turn(partial(self._flush_once_quiet, gathered, len(gathered), quiet_turns))

    def _flush(self) -> None:
        gathered, self._gathered = self._gathered, []
        if gathered and not self.is_closing():
            super().write(b"".join(gathered))


class Socket(TransportFactory):
    """It can be cut when the broker has stopped reading, and cuts itself when the broker has stopped writing."""

    def __init__(self, context: ssl.SSLContext | None, heartbeat_seconds: int) -> None:
        self.fell_silent = False
        self._context = context
        self._look_seconds = heartbeat_seconds / _LOOKS_PER_HEARTBEAT
        self._transport: asyncio.Transport | None = None
        self._next_look: asyncio.TimerHandle | None = None

    async def create(self, url: URL, **options: Any) -> tuple[asyncio.StreamReader, asyncio.StreamWriter]:
        context = None
        if url.scheme == "amqps":
            context = self._context or as_lenient_as_libpq(await options["ssl_context_provider"].get_context())
        loop, reader = asyncio.get_running_loop(), _Reader()
        self._transport, protocol = await loop.create_connection(
            lambda: asyncio.StreamReaderProtocol(reader), url.host or "localhost", url.port or 0, ssl=context
        )
        if self._look_seconds:
            self._next_look = loop.call_later(self._look_seconds, self._look, reader)
        return reader, _Writer(self._transport, protocol, reader)

    def cut(self) -> None:
        if self._next_look:
            self._next_look.cancel()
        if self._transport:
            self._transport.abort()

    def _look(self, reader: _Reader) -> None:
        # Looks are counted, and not seconds, so that a pause of our own is not held against the broker.
        reader.silent_looks += 1
        if reader.silent_looks > _SILENT_LOOKS:
            self.fell_silent = True
            self.cut()
        else:
            self._next_look = asyncio.get_running_loop().call_later(self._look_seconds, self._look, reader)


def in_the_next_turn(callback: Callable[[], None]) -> None:
    asyncio.get_running_loop().call_soon(callback)


def comes_from_the_client(error: BaseException) -> bool:
    """Say whether an error is the client's. It cancels the calls of a closing channel, though their task goes on."""
    if isinstance(error, asyncio.CancelledError):
        task = asyncio.current_task()
        return not (task and task.cancelling())
    return isinstance(error, Exception)
