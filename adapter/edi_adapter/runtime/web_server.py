"""Serving an aiohttp application, for the console and the HTTP bridge."""

import ssl
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

import anyio
from aiohttp import web
from aiohttp.typedefs import Handler

from edi_adapter.runtime.concurrency import task_group
from edi_adapter.runtime.service import cannot_listen

_STOP_SECONDS = 2
_MOST_IDLE = 200
"""Connections without a request. Each takes one of the files that the process may open."""


@asynccontextmanager
async def serving(
    app: web.Application, host: str, port: int, setting: str, *, idle_seconds: float, tls: ssl.SSLContext | None = None
) -> AsyncIterator[int]:
    """Listen within the block, and give the port. Raises FatalError if it cannot be had."""
    busy: set[object] = set()

    @web.middleware
    async def mark_busy(request: web.Request, handler: Handler) -> web.StreamResponse:
        busy.add(request.protocol)
        try:
            return await handler(request)
        finally:
            busy.discard(request.protocol)

    async def close_the_oldest_idle() -> None:
        while runner.server:
            for connection in [each for each in runner.server.connections if each not in busy][:-_MOST_IDLE]:
                connection.force_close()
            await anyio.sleep(0.5)

    app.middlewares.insert(0, mark_busy)
    # An address may hold a search term, so there is no access log. A body in gzip stays as it is, to be unpacked
    # within our limits.
    runner = web.AppRunner(
        app, access_log=None, auto_decompress=False, keepalive_timeout=idle_seconds, shutdown_timeout=_STOP_SECONDS
    )
    await runner.setup()
    try:
        try:
            await web.TCPSite(runner, host, port, ssl_context=tls).start()
        except OSError as error:
            raise cannot_listen(host, port, setting, error) from None
        async with task_group() as beside:
            beside.start_soon(close_the_oldest_idle)
            yield runner.addresses[0][1]
            beside.cancel_scope.cancel()
    finally:
        await runner.cleanup()
