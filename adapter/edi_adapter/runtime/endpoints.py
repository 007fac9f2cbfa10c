"""/metrics, /healthz and /readyz, served by the event loop itself, so that a worker that hangs fails its probe."""

import ipaddress
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager, suppress

import anyio
from anyio.abc import ByteStream, Listener, SocketAttribute, SocketStream
from anyio.streams.buffered import BufferedByteReceiveStream
from prometheus_client import CONTENT_TYPE_PLAIN_0_0_4, CollectorRegistry, disable_created_metrics, generate_latest

from edi_adapter.runtime.concurrency import task_group
from edi_adapter.runtime.metrics import MetricSet
from edi_adapter.runtime.service import cannot_listen

_REQUEST_BYTES = 16 * 1024
_REQUEST_SECONDS = 10
_MOST_CONNECTIONS = 64
"""Each takes one of the files that the process may open."""
_TEXT = "text/plain; charset=utf-8"


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


@asynccontextmanager
async def serving_probes(
    host: str, port: int, setting: str, metrics: MetricSet, hindrance: Callable[[], str | None]
) -> AsyncIterator[int]:
    """Serve them within the block, and give the port. `hindrance` says why the process is not ready, if it is not."""
    try:
        listener = await anyio.create_tcp_listener(local_host=host, local_port=port)
    except OSError as error:
        raise cannot_listen(host, port, setting, error) from None
    async with listener, task_group() as beside:
        beside.start_soon(_Endpoints(metrics.registry, hindrance).serve, listener)
        yield listener.extra(SocketAttribute.local_port)
        beside.cancel_scope.cancel()


class _Endpoints:
    def __init__(self, registry: CollectorRegistry, hindrance: Callable[[], str | None]) -> None:
        self._registry = registry
        self._hindrance = hindrance
        self._connections: dict[anyio.CancelScope, None] = {}
        """The oldest first."""
        # They would repeat every counter with the time at which the process started.
        disable_created_metrics()  # type: ignore[no-untyped-call]

    async def serve(self, listener: Listener[SocketStream]) -> None:
        while True:
            # Accepting fails while the process has no file to spare, and that passes.
            with suppress(OSError):
                async with task_group() as serving:
                    serving.start_soon(listener.serve, self._answer)
            await anyio.sleep(0.1)

    async def _answer(self, stream: ByteStream) -> None:
        """Answer one connection. It pushes the oldest out, so that idle ones cannot keep a probe from its answer."""
        if len(self._connections) >= _MOST_CONNECTIONS:
            oldest = next(iter(self._connections))
            del self._connections[oldest]
            oldest.cancel()
        async with stream:
            with (
                anyio.move_on_after(_REQUEST_SECONDS) as patience,
                suppress(anyio.IncompleteRead, anyio.DelimiterNotFound, anyio.BrokenResourceError, OSError),
            ):
                self._connections[patience] = None
                try:
                    await self._converse(stream)
                finally:
                    self._connections.pop(patience, None)

    async def _converse(self, stream: ByteStream) -> None:
        request = await BufferedByteReceiveStream(stream).receive_until(b"\r\n\r\n", _REQUEST_BYTES)
        method, _, rest = request.partition(b" ")
        status, content_type, body = self._respond(method, rest.partition(b" ")[0].partition(b"?")[0])
        head = f"HTTP/1.1 {status}\r\nContent-Type: {content_type}\r\nContent-Length: {len(body)}\r\n"
        await stream.send(f"{head}Connection: close\r\n\r\n".encode() + (b"" if method == b"HEAD" else body))

    def _respond(self, method: bytes, path: bytes) -> tuple[str, str, bytes]:
        if method not in (b"GET", b"HEAD"):
            return "405 Method Not Allowed", _TEXT, b"only GET and HEAD\n"
        if path == b"/metrics":
            return "200 OK", CONTENT_TYPE_PLAIN_0_0_4, generate_latest(self._registry)
        if path == b"/readyz" and (hindrance := self._hindrance()):
            return "503 Service Unavailable", _TEXT, f"{hindrance}\n".encode()
        if path in (b"/healthz", b"/readyz"):
            return "200 OK", _TEXT, b"ok\n"
        return "404 Not Found", _TEXT, b"try /metrics, /healthz or /readyz\n"
