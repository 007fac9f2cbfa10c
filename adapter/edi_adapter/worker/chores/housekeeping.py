"""Watching the ledger, the sweep, overdue answers, and completing what an earlier release stored."""

from collections.abc import AsyncIterator
from datetime import UTC, datetime, timedelta

import anyio
import msgspec

from edi_adapter.ledger import schema
from edi_adapter.ledger.entries import Arrival
from edi_adapter.ledger.upkeep import indexing, unfinished
from edi_adapter.ledger.writing import clock
from edi_adapter.policy.ids import receipt_id
from edi_adapter.policy.outcome import Overdue
from edi_adapter.runtime.logs import whereabouts
from edi_adapter.worker.handler import NO_FAULT_OF_A_DELIVERY, Handler
from edi_adapter.worker.state import WorkerState
from edi_adapter.worker.telemetry.reply_deadlines import first_of


async def watch_ledger(state: WorkerState) -> None:
    """Show what waits in the ledger. An idle worker also learns here that the ledger is down, or has shut us out."""
    metrics = state.metrics
    async for now in polls(state):
        await schema.require_current(state.ledger.database)
        backlog = await state.ledger.database.read(unfinished.backlog, now=now)
        state.deadlines.backlog = backlog
        metrics.unfinished.set(backlog.unfinished)
        metrics.held.set(backlog.held)
        metrics.held_deadline.set(first_of(backlog.held_due))
        metrics.verdicts_owed.set(backlog.verdicts_owed)
        metrics.verdicts_late.set(backlog.verdicts_late)
        metrics.verdict_deadline.set(first_of(backlog.next_verdict_due))
        metrics.answer_deadline.set(first_of(backlog.next_answer_due))
        metrics.unanswered.set(backlog.unanswered)
        metrics.unanswered_late.set(backlog.unanswered_late)


async def sweep(state: WorkerState, handler: Handler) -> None:
    """Publish what is recorded and unfinished, so that the outbox does not depend on a redelivery."""
    patience = timedelta(seconds=state.settings.worker.sweep_seconds)
    async for now in polls(state):
        while leased := await state.ledger.database.write(unfinished.lease, now - patience, now):
            for attempt, receipt in leased:
                if receipt in state.receipts:
                    continue
                try:
                    await handler.sweep(attempt)
                except NO_FAULT_OF_A_DELIVERY:
                    raise
                except Exception as error:
                    state.log.error("sweep.failed", receipt=receipt, error=whereabouts(error))


async def report_overdue(state: WorkerState, handler: Handler) -> None:
    """Raise a delivery for each file of ours whose answer is late. Its receipt lets only one worker record it."""
    async for now in polls(state):
        # By a clock that the database contradicts, every answer may look late.
        while not await state.ledger.database.read(clock.skew):
            references = await state.ledger.database.read(unfinished.overdue, now=now)
            for reference in references:
                await raise_delivery(handler, Overdue(reference), now)
            if len(references) < unfinished.BATCH:
                break


async def raise_delivery(handler: Handler, overdue: Overdue, now: datetime) -> None:
    body = msgspec.json.encode(overdue)
    await handler.handle(
        Arrival(source="overdue", body=body, receipt=receipt_id("overdue", body), received_at=now), "new"
    )


async def index_the_past(state: WorkerState) -> None:
    """Make what an earlier release stored searchable, in at most half of the worker's time."""
    started, told = anyio.current_time(), False
    while await indexing.index_some(state.ledger.database, state.settings.limits):
        if not told:
            state.log.info("ledger.indexing")
        await anyio.sleep(anyio.current_time() - started)
        started, told = anyio.current_time(), True
    if told:
        state.log.info("ledger.indexed")


async def date_held_files(state: WorkerState) -> None:
    """Add the deadline to what an earlier release has held, also one that runs beside us."""
    async for _ in polls(state):
        await indexing.date_held_files(state.ledger.database, state.book)


async def polls(state: WorkerState) -> AsyncIterator[datetime]:
    while True:
        yield datetime.now(UTC)
        await anyio.sleep(state.settings.worker.poll_seconds)
