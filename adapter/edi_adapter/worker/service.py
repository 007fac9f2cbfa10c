"""The worker's life: start, one session after another, and an orderly stop."""

import signal
import time
from collections.abc import AsyncIterator
from contextlib import suppress

import anyio
from anyio.abc import SocketAttribute

from edi_adapter.broker.connection import BrokerError, BrokerRefusedError
from edi_adapter.ledger.database import LedgerError, LedgerRefusedError
from edi_adapter.ledger.writing import trials
from edi_adapter.runtime import signals
from edi_adapter.runtime.concurrency import task_group
from edi_adapter.runtime.endpoints import Endpoints
from edi_adapter.runtime.logs import Log, whereabouts
from edi_adapter.runtime.tls import client_context
from edi_adapter.settings import Settings, SettingsError
from edi_adapter.worker.chores.pruner import Pruner
from edi_adapter.worker.chores.queue_gauges import QueueGauges
from edi_adapter.worker.deciding.processes import ProcessStartError
from edi_adapter.worker.session import run_session
from edi_adapter.worker.state import WorkerState
from edi_adapter.worker.telemetry.metrics import Metrics

_FIRST_PAUSE, _LONGEST_PAUSE = 0.1, 5.0
_STEADY_SECONDS = 5
"""After a session that lasted this long, the pauses start anew."""


async def serve(settings: Settings) -> int:
    """Give the exit status."""
    metrics = Metrics()
    log = Log(settings.log.level, metrics.log_dropped.inc)
    log.take_over_libraries()
    try:
        return await _serve(settings, metrics, log)
    finally:
        log.flush()


async def _serve(settings: Settings, metrics: Metrics, log: Log) -> int:
    # A TLS file that is missing at the start is a fault of the settings, not an outage.
    client_context(settings.broker)
    client_context(settings.ledger)
    try:
        listener = await anyio.create_tcp_listener(local_host=settings.http.host, local_port=settings.http.port)
    except OSError as error:
        log.error("worker.failed", error=f"cannot listen on {settings.http.host}:{settings.http.port}: {error}")
        return 1
    state = WorkerState(settings, metrics, log)
    with signals.receiving() as received:
        port = listener.extra(SocketAttribute.local_port)
        log.info("worker.started", broker=settings.broker.address, ledger=settings.ledger.address, port=port)
        if not settings.own:
            log.warning("settings.no_own_ids", hint="with no [[own]], every receiver counts as ours")
        work = anyio.CancelScope()
        async with listener, task_group() as beside:
            beside.start_soon(Endpoints(metrics.registry, state.hindrance).serve, listener)
            beside.start_soon(QueueGauges(state).run)
            beside.start_soon(_stop_at_a_signal, state, received, work)
            status = await _work(state, work)
            beside.cancel_scope.cancel()
        await state.decider.close()
        await state.ledger.close()
    log.info("worker.stopped", status=status)
    return status


async def _stop_at_a_signal(
    state: WorkerState, received: AsyncIterator[signal.Signals], work: anyio.CancelScope
) -> None:
    await signals.until_a_stop(received, state.log)
    state.log.info("worker.stopping")
    state.stopping.set()
    # Deliveries begin to come a moment before the worker counts as consuming.
    busy = state.consuming or bool(state.receipts)
    work.deadline = anyio.current_time() + (state.settings.worker.stop_seconds if busy else 0)


async def _work(state: WorkerState, scope: anyio.CancelScope) -> int:
    try:
        with scope:
            async with task_group() as beside:
                beside.start_soon(Pruner(state).run)
                await _run_sessions(state)
                beside.cancel_scope.cancel()
    except Exception as error:
        explained = isinstance(error, BrokerRefusedError | LedgerRefusedError | SettingsError | ProcessStartError)
        state.log.error("worker.failed", error=str(error) if explained else whereabouts(error))
        return 1
    if scope.cancel_called and state.outage != "ledger":
        # What is unacked goes back to its queue, and a trial that we cut short must not count as a crash.
        with anyio.move_on_after(2), suppress(LedgerError):
            await state.ledger.database.write(trials.withdraw_trials, process=state.id)
    return 0


async def _run_sessions(state: WorkerState) -> None:
    pause = _FIRST_PAUSE
    while not state.stopping.is_set():
        started = time.monotonic()
        try:
            await run_session(state)
        except (BrokerRefusedError, LedgerRefusedError):
            raise
        except (BrokerError, LedgerError) as error:
            part = "broker" if isinstance(error, BrokerError) else "ledger"
            if part == "ledger":
                state.metrics.ledger_up.set(0)
            else:
                state.broker.prefer_next_node()
            if part != state.outage:
                state.metrics.outages.labels(part).inc()
            state.outage = part
            pause = _FIRST_PAUSE if time.monotonic() - started > _STEADY_SECONDS else min(2 * pause, _LONGEST_PAUSE)
            state.log.error(f"{part}.unavailable", error=str(error), retry_seconds=pause)
            await state.stops_within(pause)
