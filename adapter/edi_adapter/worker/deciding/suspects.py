"""Finding the file that kills the whole worker. One that has come back twice is a suspect, like all that were with it.

A suspect is decided under a note in the ledger, which only a crash leaves behind.
"""

from collections.abc import AsyncIterator, Mapping
from contextlib import AbstractAsyncContextManager, asynccontextmanager, nullcontext
from datetime import UTC, datetime
from typing import Literal

import anyio

from edi_adapter.ledger.database import Database
from edi_adapter.ledger.writing import trials
from edi_adapter.runtime.concurrency import Signal, take
from edi_adapter.worker.deciding.computing import DeliveryFailedError

Returns = Literal["new", "redelivered", "suspect"]

_RETURNS_OF_A_SUSPECT = 2


def returns_of(headers: Mapping[str, object], *, redelivered: bool) -> Returns:
    """Tell by the broker's count how often a delivery has come back."""
    if not redelivered:
        return "new"
    # RabbitMQ 4.3 counts a file that we have set aside only as acquired. A classic queue counts nothing.
    count = headers.get("x-delivery-count", 0 if "x-acquired-count" in headers else None)
    return "redelivered" if isinstance(count, int) and count < _RETURNS_OF_A_SUSPECT else "suspect"


class _Floor:
    """Lets any number of deliveries be decided side by side, or one alone."""

    def __init__(self) -> None:
        self._door = anyio.Semaphore(1, fast_acquire=True)
        self._deciding = 0
        self._one_left = Signal()

    async def __aenter__(self) -> None:
        await take(self._door)
        self._deciding += 1
        self._door.release()

    async def __aexit__(self, *_: object) -> None:
        self._deciding -= 1
        self._one_left.notify()

    @asynccontextmanager
    async def alone(self) -> AsyncIterator[None]:
        async with self._door:
            while self._deciding:
                await self._one_left.wait()
            yield


class Trials:
    def __init__(self, database: Database, worker_id: str, tries: int) -> None:
        self._database, self._worker_id, self._tries, self._floor = database, worker_id, tries, _Floor()

    def on_the_loop(self, receipt: str, *, suspect: bool) -> AbstractAsyncContextManager[None]:
        """Decide deliveries side by side, but a suspect alone, so that a crash names it."""
        return self._trial(receipt, self._tries, self._floor.alone()) if suspect else self._floor

    def in_a_process(self, receipt: str, *, suspect: bool) -> AbstractAsyncContextManager[None]:
        """Give a suspect more tries: it takes too long to have the worker to itself, and so may be a bystander."""
        return self._trial(receipt, 2 * self._tries, nullcontext()) if suspect else nullcontext()

    @asynccontextmanager
    async def _trial(self, receipt: str, tries: int, place: AbstractAsyncContextManager[None]) -> AsyncIterator[None]:
        async with place:
            crashes = await self._database.write(trials.open_trial, receipt, self._worker_id, datetime.now(UTC))
            if crashes >= tries:
                raise DeliveryFailedError("crash", f"the worker died {crashes} times while it was trying this delivery")
            yield
            await self._database.write(trials.close_trial, receipt)
