"""The console's life: its two ports, a look at the ledger now and then, and the stop."""

from contextlib import AsyncExitStack, suppress

import anyio
from anyio.abc import SocketAttribute

from edi_adapter import signals
from edi_adapter.concurrency import task_group
from edi_adapter.console.application import application
from edi_adapter.console.desk import Desk
from edi_adapter.http import Endpoints
from edi_adapter.ledger.database import LedgerError
from edi_adapter.settings import Settings
from edi_adapter.web_server import serving

_IDLE_SECONDS = 3600
"""Longer than a proxy keeps a connection for its next request."""


async def serve(settings: Settings, local_user: str) -> int:
    """Give the exit status. Raises SettingsError."""
    desk = Desk(settings, local_user)
    desk.log.take_over_libraries()
    try:
        with signals.receiving() as received:
            async with AsyncExitStack() as opened:
                opened.push_async_callback(desk.ledger.close)
                host, port, key = settings.http.host, settings.console.metrics_port, "metrics_port"
                try:
                    probes = await anyio.create_tcp_listener(local_host=host, local_port=port)
                    await opened.enter_async_context(probes)
                    host, port, key = settings.console.host, settings.console.port, "port"
                    pages = serving(application(desk), host, port, idle_seconds=_IDLE_SECONDS)
                    port = await opened.enter_async_context(pages)
                except OSError as error:
                    desk.log.error(
                        "console.failed", error=f"cannot listen on {host}:{port}: {error}; set console.{key}"
                    )
                    return 1
                ports = {"port": port, "metrics_port": probes.extra(SocketAttribute.local_port)}
                desk.log.info("console.started", host=host, **ports, login=bool(settings.console.secret_file))
                async with task_group() as work:
                    work.start_soon(Endpoints(desk.metrics.registry, lambda: desk.hindrance).serve, probes)
                    work.start_soon(_watch_the_ledger, desk)
                    await signals.until_a_stop(received, desk.log)
                    work.cancel_scope.cancel()
        desk.log.info("console.stopped")
        return 0
    finally:
        desk.log.flush()


async def _watch_the_ledger(desk: Desk) -> None:
    while True:
        with suppress(LedgerError):
            await desk.probe()
        await anyio.sleep(desk.settings.worker.poll_seconds)
