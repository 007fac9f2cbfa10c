"""The worker's life: start, one session after another, and an orderly stop."""

import signal
import time
from collections.abc import AsyncIterator
from contextlib import aclosing, suppress

import anyio

from edi_adapter.broker.connection import BrokerError, BrokerRefusedError
from edi_adapter.ledger.database import LedgerError, LedgerRefusedError
from edi_adapter.ledger.writing import trials
from edi_adapter.runtime import signals
from edi_adapter.runtime.concurrency import task_group
from edi_adapter.runtime.endpoints import serving_probes
from edi_adapter.runtime.service import next_pause, run_service
from edi_adapter.runtime.tls import client_context
from edi_adapter.settings import Settings, SettingsError
from edi_adapter.worker.chores.partners import watch_partner_file
from edi_adapter.worker.chores.pruner import Pruner
from edi_adapter.worker.chores.queue_gauges import QueueGauges
from edi_adapter.worker.deciding.processes import ProcessStartError
from edi_adapter.worker.session import run_session
from edi_adapter.worker.state import WorkerState

_EXPLAINED = (BrokerRefusedError, LedgerRefusedError, SettingsError, ProcessStartError)


async def serve(settings: Settings) -> int:
    """Work until a signal comes, and give the exit status."""
    # A TLS file that is missing at the start is a fault of the settings, not an outage.
    client_context(settings.broker)
    client_context(settings.ledger)
    state = WorkerState(settings)
    return await run_service("worker", state.log, _serve(state), *_EXPLAINED)


async def _serve(state: WorkerState) -> None:
    settings, log, work = state.settings, state.log, anyio.CancelScope()
    probes = serving_probes(settings.http.host, settings.http.port, "http.port", state.metrics, state.hindrance)
    with signals.receiving() as received:
        async with state.ledger, aclosing(state.decider), probes as port, task_group() as beside:
            log.info("worker.started", broker=settings.broker.address, ledger=settings.ledger.address, port=port)
            if not settings.own:
                log.warning("settings.no_own_ids", hint="with no [[own]], every receiver counts as ours")
            if owed := state.book.left_to_the_backend():
                hint = (
                    "answer each Vorgang that has `verdict_due` in the queue verdicts, or set replies.adapter_confirms"
                )
                log.info("settings.backend_owes_aperak", use_cases=owed, hint=hint)
            beside.start_soon(watch_partner_file, state)
            beside.start_soon(QueueGauges(state).run)
            beside.start_soon(_stop_at_a_signal, state, received, work)
            await _work(state, work)
            beside.cancel_scope.cancel()


async def _stop_at_a_signal(
    state: WorkerState, received: AsyncIterator[signal.Signals], work: anyio.CancelScope
) -> None:
    reload = (lambda: state.reload_asked.set()) if state.settings.partners.file else None
    await signals.until_a_stop(received, state.log, reload)
    state.log.info("worker.stopping")
    state.stopping.set()
    # Deliveries begin to come a moment before the worker counts as consuming.
    busy = state.consuming or bool(state.receipts)
    work.deadline = anyio.current_time() + (state.settings.worker.stop_seconds if busy else 0)


async def _work(state: WorkerState, scope: anyio.CancelScope) -> None:
    with scope:
        async with task_group() as beside:
            beside.start_soon(Pruner(state).run)
            await _run_sessions(state)
            beside.cancel_scope.cancel()
    if scope.cancel_called and state.outage != "ledger":
        # What is unacked goes back to its queue, and a trial that we cut short must not count as a crash.
        with anyio.move_on_after(2), suppress(LedgerError):
            await state.ledger.database.write(trials.withdraw_trials, process=state.id)


async def _run_sessions(state: WorkerState) -> None:
    pause = 0.0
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
            pause = next_pause(pause, time.monotonic() - started)
            state.log.error(f"{part}.unavailable", error=str(error), retry_seconds=pause)
            await state.stops_within(pause)
