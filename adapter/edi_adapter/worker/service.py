"""The worker's life: start, one session after another, and an orderly stop."""

import asyncio
import signal
import time
from contextlib import suppress

import anyio
from anyio.abc import SocketAttribute

from edi_adapter.broker.connection import BrokerError, BrokerRefusedError
from edi_adapter.http import Endpoints
from edi_adapter.ledger import notes
from edi_adapter.ledger.database import LedgerError, LedgerRefusedError
from edi_adapter.logs import Log, whereabouts
from edi_adapter.settings import Settings, SettingsError
from edi_adapter.tls import client_context
from edi_adapter.worker.process import Process
from edi_adapter.worker.queues import watch_queues
from edi_adapter.worker.session import run_session

_FIRST_PAUSE, _LONGEST_PAUSE = 0.1, 5.0
_STEADY_SECONDS = 5
"""After a session that lasted this long, the pauses start anew."""


async def serve(settings: Settings) -> int:
    """Give the exit status."""
    log = Log(settings.log.level)
    log.take_over_libraries()
    # A TLS file that is missing at the start is a fault of the settings, not an outage.
    client_context(settings.broker)
    client_context(settings.ledger)
    try:
        listener = await anyio.create_tcp_listener(local_host=settings.http.host, local_port=settings.http.port)
    except OSError as error:
        log.error("worker.failed", error=f"cannot listen on {settings.http.host}:{settings.http.port}: {error}")
        return 1
    process = Process(settings, log)
    for number in (signal.SIGTERM, signal.SIGINT):
        asyncio.get_running_loop().add_signal_handler(number, process.stopping.set)
    port = listener.extra(SocketAttribute.local_port)
    log.info("worker.started", broker=settings.broker.address, ledger=settings.ledger.address, port=port)
    if not settings.own:
        log.warning("settings.no_own_ids", hint="with no [[own]], every receiver counts as ours")
    queues = asyncio.create_task(watch_queues(process))
    async with listener, anyio.create_task_group() as beside:
        beside.start_soon(listener.serve, Endpoints(process.metrics.registry, process.hindrance).answer)
        status = await _work_until_stopped(process)
        beside.cancel_scope.cancel()
    queues.cancel()
    await asyncio.wait([queues])
    await process.ledger.close()
    log.info("worker.stopped", status=status)
    log.flush()
    return status


async def _work_until_stopped(process: Process) -> int:
    work = asyncio.create_task(_run_sessions(process))
    stopping = asyncio.create_task(process.stopping.wait())
    await asyncio.wait([work, stopping], return_when=asyncio.FIRST_COMPLETED)
    stopping.cancel()
    # Deliveries begin to come a moment before the worker counts as consuming.
    busy = process.consuming or bool(process.receipts)
    if not work.done():
        process.log.info("worker.stopping")
        await asyncio.wait([work], timeout=process.settings.worker.stop_seconds if busy else 0)
    if not work.done():
        # What is unacked goes back to its queue, and a trial that we cut short must not count as a crash.
        work.cancel()
        await asyncio.wait([work])
        if busy:
            with suppress(LedgerError, TimeoutError):
                async with asyncio.timeout(2):
                    await process.ledger.database.write(lambda tx: notes.withdraw_trials(tx, process.id))
    error = None if work.cancelled() else work.exception()
    if error:
        explained = isinstance(error, BrokerRefusedError | LedgerRefusedError | SettingsError)
        process.log.error("worker.failed", error=str(error) if explained else whereabouts(error))
    return 1 if error else 0


async def _run_sessions(process: Process) -> None:
    pause = _FIRST_PAUSE
    while not process.stopping.is_set():
        started = time.monotonic()
        try:
            await run_session(process)
        except (BrokerRefusedError, LedgerRefusedError):
            raise
        except (BrokerError, LedgerError) as error:
            part = "broker" if isinstance(error, BrokerError) else "ledger"
            if part == "ledger":
                process.metrics.ledger_up.set(0)
            if part != process.outage:
                process.metrics.outages.labels(part).inc()
            process.outage = part
            pause = _FIRST_PAUSE if time.monotonic() - started > _STEADY_SECONDS else min(2 * pause, _LONGEST_PAUSE)
            process.log.error(f"{part}.unavailable", error=str(error), retry_seconds=pause)
            await asyncio.sleep(pause)
