"""The console's life: its two ports, a look at the ledger now and then, and the stop."""

import signal
from contextlib import AsyncExitStack, suppress

import anyio
from aiohttp import web
from anyio.abc import SocketAttribute

from edi_adapter.concurrency import task_group
from edi_adapter.console.application import application
from edi_adapter.console.desk import Desk
from edi_adapter.http import Endpoints
from edi_adapter.ledger.database import LedgerError
from edi_adapter.settings import Settings

_STOP_SECONDS = 2


async def serve(settings: Settings, local_user: str) -> int:
    """Give the exit status. Raises SettingsError."""
    desk = Desk(settings, local_user)
    desk.log.take_over_libraries()
    try:
        with anyio.open_signal_receiver(signal.SIGTERM, signal.SIGINT) as signals:
            async with AsyncExitStack() as opened:
                opened.push_async_callback(desk.ledger.close)
                # There is no access log, since an address may hold a search term.
                runner = web.AppRunner(
                    application(desk), access_log=None, auto_decompress=False, shutdown_timeout=_STOP_SECONDS
                )
                await runner.setup()
                opened.push_async_callback(runner.cleanup)
                host, port, key = settings.http.host, settings.console.metrics_port, "metrics_port"
                try:
                    probes = await anyio.create_tcp_listener(local_host=host, local_port=port)
                    await opened.enter_async_context(probes)
                    host, port, key = settings.console.host, settings.console.port, "port"
                    await web.TCPSite(runner, host, port).start()
                except OSError as error:
                    desk.log.error(
                        "console.failed", error=f"cannot listen on {host}:{port}: {error}; set console.{key}"
                    )
                    return 1
                ports = {"port": runner.addresses[0][1], "metrics_port": probes.extra(SocketAttribute.local_port)}
                desk.log.info("console.started", host=host, **ports, login=bool(settings.console.secret_file))
                async with task_group() as work:
                    work.start_soon(probes.serve, Endpoints(desk.metrics.registry, lambda: desk.hindrance).answer)
                    work.start_soon(_watch_the_ledger, desk)
                    await anext(signals)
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
