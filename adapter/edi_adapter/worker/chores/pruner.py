"""Removing what is past its retention. It goes on between sessions too, since it may be what frees a full disk."""

from contextlib import suppress
from datetime import datetime, timedelta
from functools import partial
from typing import get_args

import anyio

from edi_adapter.ledger.database import LedgerError, Work
from edi_adapter.ledger.upkeep import pauses, pruning
from edi_adapter.ledger.upkeep.pauses import Pause, PauseReason
from edi_adapter.ledger.upkeep.retention import Retention, RetentionDays
from edi_adapter.ledger.writing import partial_content
from edi_adapter.worker.state import WorkerState

_SECONDS_BETWEEN_STEPS = 0.02
_POLLS_THAT_A_DOUBT_LASTS = 6


class Pruner:
    def __init__(self, state: WorkerState) -> None:
        self._state = state
        self._database = state.ledger.database
        self._wanted = RetentionDays.of(state.settings.ledger)
        self._retention = Retention(self._wanted)
        self._paused: set[PauseReason] = set()
        self._show([])

    async def run(self) -> None:
        await self._state.migrated.wait()
        while True:
            # The session tells of an outage.
            with suppress(LedgerError):
                await self._round()
            await anyio.sleep(self._state.settings.worker.poll_seconds)

    async def _round(self) -> None:
        doubts_last = _POLLS_THAT_A_DOUBT_LASTS * timedelta(seconds=self._state.settings.worker.poll_seconds)
        review = await self._database.write_aside(pauses.review_and_note, wanted=self._wanted, doubts_last=doubts_last)
        self._show([each for each in (review.doubt, review.shortened) if each])
        if review.retention != self._retention.days:
            self._retention = Retention(review.retention)
        if not review.doubt:
            await self._prune(review.now)
        elif review.doubt.reason == "clock":
            # Other workers' large files would look forsaken.
            return
        while await self._database.write_aside(partial_content.remove_some, now=review.now):
            await anyio.sleep(_SECONDS_BETWEEN_STEPS)

    async def _prune(self, now: datetime) -> None:
        retention = self._retention
        async for before, scope in retention.due(self._database, now):
            await self._until_done(partial(pruning.prune_content, before=before, scope=scope))
        await self._until_done(partial(pruning.prune_keys, before=now - retention.of_keys))
        usual, longest = now - timedelta(retention.days.usual), now - retention.longest
        await self._database.write_aside(pruning.prune_notes, before=usual, all_files_before=longest)

    async def _until_done(self, step: Work[[], int]) -> None:
        while removed := await self._database.write_aside(step):
            self._state.metrics.pruned.inc(removed)
            await anyio.sleep(_SECONDS_BETWEEN_STEPS)

    def _show(self, pauses: list[Pause]) -> None:
        before, self._paused = self._paused, {pause.reason for pause in pauses}
        for reason in get_args(PauseReason):
            self._state.metrics.pruning_paused.labels(reason).set(reason in self._paused)
        for pause in pauses:
            if pause.reason not in before:
                self._state.log.warning("pruning.paused", reason=pause.reason, error=pause.text, hint=pause.remedy)
        if before and not pauses:
            self._state.log.info("pruning.resumed")
