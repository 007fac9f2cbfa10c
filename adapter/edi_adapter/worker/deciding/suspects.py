"""Finding the file that kills the whole worker. One that has come back twice is a suspect, like all that were with it.

A suspect is decided under a note in the ledger, which only a crash leaves behind.
"""

from collections.abc import AsyncIterator, Mapping
from contextlib import asynccontextmanager
from datetime import UTC, datetime
from functools import partial
from typing import Literal

import anyio

from edi_adapter.ledger.database import Database
from edi_adapter.ledger.writing import trials
from edi_adapter.runtime.concurrency import Signal
from edi_adapter.worker.deciding.computing import crash

Returns = Literal["new", "redelivered", "suspect"]

_RETURNS_OF_A_SUSPECT = 2


def returns_of(headers: Mapping[str, object], *, redelivered: bool) -> Returns:
    """Tell by the broker's count how often a delivery has come back."""
    if not redelivered:
        return "new"
    # RabbitMQ 4.3 counts a file that we have set aside only as acquired. A classic queue counts nothing.
    count = headers.get("x-delivery-count", 0 if "x-acquired-count" in headers else None)
    return "redelivered" if isinstance(count, int) and count < _RETURNS_OF_A_SUSPECT else "suspect"


class Trials:
    def __init__(self, database: Database, worker_id: str, tries: int) -> None:
        self._database = database
        self._worker_id = worker_id
        self._tries = tries
        self._door = anyio.Lock(fast_acquire=True)
        self._deciding = 0
        self._all_left = Signal()

    @asynccontextmanager
    async def on_the_loop(self, receipt: str, *, suspect: bool) -> AsyncIterator[None]:
        """Deliveries are decided side by side, but a suspect alone, so that a crash names it."""
        async with self._door:
            if suspect:
                while self._deciding:
                    await self._all_left.wait()
                async with self._trial(receipt, self._tries):
                    yield
                return
            self._deciding += 1
        try:
            yield
        finally:
            self._deciding -= 1
            if not self._deciding:
                self._all_left.notify()

    @asynccontextmanager
    async def in_a_process(self, receipt: str, *, suspect: bool) -> AsyncIterator[None]:
        """Such a file takes too long to have the worker to itself. It may be a bystander, so it gets more tries."""
        if suspect:
            async with self._trial(receipt, 2 * self._tries):
                yield
        else:
            yield

    @asynccontextmanager
    async def _trial(self, receipt: str, tries: int) -> AsyncIterator[None]:
        opening = partial(trials.open_trial, receipt=receipt, process=self._worker_id, now=datetime.now(UTC))
        if (crashes := await self._database.write(opening)) >= tries:
            raise crash(f"the worker died {crashes} times while it was trying this delivery")
        yield
        await self._database.write(trials.close_trial, receipt=receipt)
