"""The console's life: its two ports, a look at the ledger and the partners now and then, and the stop."""

from contextlib import suppress
from pathlib import Path

import anyio
from anyio import to_thread
from msgspec.structs import replace

from edi_adapter.console.application import application
from edi_adapter.console.state import ConsoleState
from edi_adapter.ledger.database import LedgerError
from edi_adapter.ledger.queries.learned import meet_learned
from edi_adapter.policy.rulebook import PolicyError
from edi_adapter.runtime import signals
from edi_adapter.runtime.concurrency import task_group
from edi_adapter.runtime.endpoints import serving_probes
from edi_adapter.runtime.file_watch import FileWatch
from edi_adapter.runtime.service import run_service
from edi_adapter.runtime.web_server import serving
from edi_adapter.settings import ConsoleSettings, Settings

_IDLE_SECONDS = 3600
"""Longer than a proxy keeps a connection for its next request."""


async def serve(settings: Settings, local_user: str) -> int:
    """Serve the pages until a signal comes, and give the exit status. Raises SettingsError."""
    console = ConsoleState(settings, local_user)
    return await run_service("console", console.log, _serve(console, settings.http.host, settings.console))


async def _serve(console: ConsoleState, probe_host: str, settings: ConsoleSettings) -> None:
    host, metrics_port = settings.host, settings.metrics_port
    probes = serving_probes(
        probe_host, metrics_port, "console.metrics_port", console.metrics, lambda: console.hindrance
    )
    pages = serving(application(console), host, settings.port, "console.port", idle_seconds=_IDLE_SECONDS)
    with signals.receiving() as received:
        async with console.ledger, probes as metrics_port, pages as port, task_group() as work:
            login = bool(settings.secret_file)
            console.log.info("console.started", host=host, port=port, metrics_port=metrics_port, login=login)
            work.start_soon(_watch_the_ledger, console)
            work.start_soon(_watch_the_partner_file, console)
            await signals.until_a_stop(received, console.log)
            work.cancel_scope.cancel()


async def _watch_the_ledger(console: ConsoleState) -> None:
    while True:
        with suppress(LedgerError):
            await console.probe()
            await meet_learned(console.ledger.database, console.book)
        await anyio.sleep(console.settings.worker.poll_seconds)


async def _watch_the_partner_file(console: ConsoleState) -> None:
    if not console.settings.partners.file:
        return
    watch, book = FileWatch(Path(console.settings.partners.file)), console.book
    while True:
        if await watch.is_to_be_read():
            try:
                listed = await to_thread.run_sync(book.read_partner_file)
            except PolicyError as error:
                console.log.error("partners.refused", error=str(error), hint="the list stays as it was")
            else:
                book.take(replace(book.roster, listed=listed))
        await anyio.sleep(console.settings.worker.poll_seconds)
