"""Watching the business deadlines, and linking the requests and answers that an earlier release stored."""

from datetime import UTC, datetime
from itertools import product
from typing import get_args

import anyio

from edi_adapter.ledger.upkeep import linking, reminders
from edi_adapter.ledger.writing import clock
from edi_adapter.policy.outcome import AnswerAlarm, Reminder
from edi_adapter.worker.chores.housekeeping import polls, raise_delivery
from edi_adapter.worker.handler import Handler
from edi_adapter.worker.state import WorkerState

_SECONDS_TO_LINK_AT_THE_START = 5
_REST_PER_SECOND_OF_COUNTING = 20


async def remind(state: WorkerState, handler: Handler) -> None:
    """Raise a delivery for each deadline that is near or has passed. Its receipt lets only one worker record it."""
    database = state.ledger.database
    if not state.settings.processes.follow:
        return
    async for _ in polls(state):
        raised = set[Reminder]()
        # By a clock that the database contradicts, every answer may look late.
        while not await database.read(clock.skew):
            now = datetime.now(UTC)
            has_more = await database.write_aside(reminders.pass_over_answered, now)
            due = [each for each in await database.read(reminders.reminders, now) if each not in raised]
            for reminder in due:
                await raise_delivery(handler, reminder, now)
            raised.update(due)
            if not (due or has_more):
                break
        await _show_alarms(state)


async def _show_alarms(state: WorkerState) -> None:
    started = anyio.current_time()
    await state.ledger.database.write_aside(reminders.end_alarms)
    counts = await state.ledger.database.read(reminders.count_alarms)
    for ours, alarm in product((True, False), get_args(AnswerAlarm)):
        labels = "partner" if ours else "us", alarm.removeprefix("answer-")
        state.metrics.business_answers_due.labels(*labels).set(counts.get((ours, alarm), 0))
    # A backend that answers nothing lets the list grow, and that must not take the ledger's time from the files.
    await anyio.sleep(_REST_PER_SECOND_OF_COUNTING * (anyio.current_time() - started))


async def link_the_latest(state: WorkerState) -> None:
    """Link the newest files before the first answer is read, since theirs are the requests that are open."""
    until = anyio.current_time() + _SECONDS_TO_LINK_AT_THE_START
    while anyio.current_time() < until and await linking.link_some(state.ledger.database, state.book):
        pass


async def link_the_past(state: WorkerState) -> None:
    """Link the rest in at most half of the worker's time, and then what an earlier release may write beside us."""
    async for _ in polls(state):
        started = anyio.current_time()
        while await linking.link_some(state.ledger.database, state.book):
            await anyio.sleep(anyio.current_time() - started)
            started = anyio.current_time()
