"""The console's life: its two ports, a look at the ledger now and then, and the stop."""

from contextlib import AsyncExitStack, suppress

import anyio
from anyio.abc import SocketAttribute

from edi_adapter.console.application import application
from edi_adapter.console.state import ConsoleState
from edi_adapter.ledger.database import LedgerError
from edi_adapter.runtime import signals
from edi_adapter.runtime.concurrency import task_group
from edi_adapter.runtime.endpoints import Endpoints
from edi_adapter.runtime.web_server import serving
from edi_adapter.settings import Settings

_IDLE_SECONDS = 3600
"""Longer than a proxy keeps a connection for its next request."""


async def serve(settings: Settings, local_user: str) -> int:
    """Give the exit status. Raises SettingsError."""
    console = ConsoleState(settings, local_user)
    console.log.take_over_libraries()
    try:
        with signals.receiving() as received:
            async with AsyncExitStack() as opened:
                opened.push_async_callback(console.ledger.close)
                host, port, key = settings.http.host, settings.console.metrics_port, "metrics_port"
                try:
                    probes = await anyio.create_tcp_listener(local_host=host, local_port=port)
                    await opened.enter_async_context(probes)
                    host, port, key = settings.console.host, settings.console.port, "port"
                    pages = serving(application(console), host, port, idle_seconds=_IDLE_SECONDS)
                    port = await opened.enter_async_context(pages)
                except OSError as error:
                    console.log.error(
                        "console.failed", error=f"cannot listen on {host}:{port}: {error}; set console.{key}"
                    )
                    return 1
                ports = {"port": port, "metrics_port": probes.extra(SocketAttribute.local_port)}
                console.log.info("console.started", host=host, **ports, login=bool(settings.console.secret_file))
                async with task_group() as work:
                    work.start_soon(Endpoints(console.metrics.registry, lambda: console.hindrance).serve, probes)
                    work.start_soon(_watch_the_ledger, console)
                    await signals.until_a_stop(received, console.log)
                    work.cancel_scope.cancel()
        console.log.info("console.stopped")
        return 0
    finally:
        console.log.flush()


async def _watch_the_ledger(console: ConsoleState) -> None:
    while True:
        with suppress(LedgerError):
            await console.probe()
        await anyio.sleep(console.settings.worker.poll_seconds)
