"""The few patterns that the shell builds from anyio's task groups and cancel scopes."""

from collections import deque
from collections.abc import AsyncIterator, Awaitable, Callable, Iterator, Sequence
from contextlib import asynccontextmanager, contextmanager
from typing import TypeVar

import anyio
from anyio.abc import TaskGroup

T = TypeVar("T")

_FEWEST_TASKS, _ITEMS_PER_TASK = 4, 10


@asynccontextmanager
async def task_group() -> AsyncIterator[TaskGroup]:
    """Open a task group that raises its first error as it is. The others follow from it, as in an outage."""
    first: BaseException
    try:
        async with anyio.create_task_group() as group:
            yield group
        return
    except BaseExceptionGroup as errors:
        first = errors
    while isinstance(first, BaseExceptionGroup):
        first = first.exceptions[0]
    raise first


async def take(slots: anyio.Semaphore) -> None:
    """Take a slot. A free one is taken without anyio's look at all cancel scopes, which costs more than the rest."""
    if slots.value:
        slots.acquire_nowait()
    else:
        await slots.acquire()


async def for_each(items: Sequence[T], work: Callable[[T], Awaitable[None]], slots: anyio.Semaphore) -> None:
    """Start the work in order, each in one of the slots. Callers that share the slots take turns."""
    remaining = deque(items)

    async def work_off() -> None:
        while remaining:
            await take(slots)
            try:
                # Only now, since another task may get its slot sooner.
                if remaining:
                    await work(remaining.popleft())
            finally:
                slots.release()

    if len(items) > 1:
        async with task_group() as group:
            # A task for each item would cost more than it gains.
            for _ in range(min(len(items), _FEWEST_TASKS + len(items) // _ITEMS_PER_TASK)):
                group.start_soon(work_off)
    else:
        await work_off()


class Signal:
    """An event that can happen again and again."""

    def __init__(self) -> None:
        self._event: anyio.Event | None = None

    def notify(self) -> None:
        if self._event:
            self._event.set()
            self._event = None

    async def wait(self) -> None:
        self._event = self._event or anyio.Event()
        await self._event.wait()


class Budget:
    """Bytes in memory, for work whose size is known only once it is done.

    One piece of work at a time is let in, and only while there is room. So the budget is passed by at most one.
    """

    def __init__(self, limit: int) -> None:
        self.used = 0
        self._door = anyio.Semaphore(1, fast_acquire=True)
        self._limit = limit
        self._freed = Signal()

    async def __aenter__(self) -> None:
        """Wait for the turn and for room. Call `holding` before anything else is awaited after the block."""
        await take(self._door)
        try:
            await self.room()
        except BaseException:
            self._door.release()
            raise

    async def __aexit__(self, *_: object) -> None:
        self._door.release()

    async def room(self) -> None:
        while self.used >= self._limit:
            await self._freed.wait()

    @contextmanager
    def holding(self, size: int) -> Iterator[None]:
        self.used += size
        try:
            yield
        finally:
            self.used -= size
            self._freed.notify()
