"""Grouped commits: whatever is asked for while one commit runs goes into the next."""

import asyncio
import time
from collections.abc import Callable, Mapping
from datetime import UTC, datetime
from functools import partial
from typing import Any, NamedTuple

import msgspec

from edi_adapter.ledger import recording
from edi_adapter.ledger.database import Database, LedgerError, Transaction
from edi_adapter.ledger.entries import Entry, RecordResult


class Done(msgspec.Struct, frozen=True):
    attempt: int


class Repeat(msgspec.Struct, frozen=True):
    receipt: str


Change = Entry | Done | Repeat


class _Waiting(NamedTuple):
    change: Change
    committed: asyncio.Future[Any]


class Committer:
    def __init__(self, database: Database, routes: Callable[[str], str], observe: Callable[[float], None]) -> None:
        self._database = database
        self._routes = routes
        self._observe = observe
        self._waiting: list[_Waiting] = []
        self._task: asyncio.Task[None] | None = None

    def submit(self, change: Change) -> asyncio.Future[Any]:
        """The future ends after the commit; for an Entry, with its RecordResult."""
        committed = asyncio.get_running_loop().create_future()
        self._waiting.append(_Waiting(change, committed))
        if self._task is None or self._task.done():
            self._task = asyncio.create_task(self._drain())
        return committed

    async def stop(self) -> None:
        if self._task:
            self._task.cancel()
            await asyncio.wait([self._task])

    async def _drain(self) -> None:
        while self._waiting:
            await self._commit(self._next_group())

    def _next_group(self) -> list[_Waiting]:
        """Of two changes that want the same key, the later waits, and so sees what came of the earlier."""
        group: list[_Waiting] = []
        later: list[_Waiting] = []
        keys: set[str] = set()
        for waiting in self._waiting:
            change = waiting.change
            if isinstance(change, Done):
                group.append(waiting)
            elif not waiting.committed.cancelled():
                wanted = {change.receipt} if isinstance(change, Repeat) else {change.arrival.receipt, *change.claims}
                (group if keys.isdisjoint(wanted) else later).append(waiting)
                keys |= wanted
        self._waiting = later
        return group

    async def _commit(self, group: list[_Waiting]) -> None:
        started = time.perf_counter()
        try:
            results = await self._database.write(partial(self._apply, [waiting.change for waiting in group]))
        except recording.ContestedError as contested:
            self._waiting[:0] = [waiting for waiting in group if _receipt(waiting.change) not in contested.losers]
            _resolve([waiting for waiting in group if _receipt(waiting.change) in contested.losers], contested.losers)
        except Exception as error:
            if isinstance(error, LedgerError) or len(group) == 1:
                _fail(group, error)
            else:
                # One entry is at fault, and its neighbours must not be parked with it.
                for waiting in group:
                    await self._commit([waiting])
        else:
            self._observe(time.perf_counter() - started)
            _resolve(group, results)

    async def _apply(self, changes: list[Change], transaction: Transaction) -> dict[str, RecordResult]:
        entries = [change for change in changes if isinstance(change, Entry)]
        results = await recording.record(transaction, entries, self._routes) if entries else {}
        now = datetime.now(UTC)
        if done := [change.attempt for change in changes if isinstance(change, Done)]:
            await transaction.execute(
                "UPDATE attempt SET done_at = coalesce(done_at, $1) WHERE id = ANY($2)", now, done
            )
        if repeats := [change.receipt for change in changes if isinstance(change, Repeat)]:
            sql = "UPDATE receipt SET repeats = repeats + 1, repeated_at = $1 WHERE id = ANY($2)"
            await transaction.execute(sql, now, repeats)
        return results


def _receipt(change: Change) -> str:
    return change.arrival.receipt if isinstance(change, Entry) else ""


def _resolve(group: list[_Waiting], results: Mapping[str, RecordResult]) -> None:
    for change, committed in group:
        if not committed.done():
            committed.set_result(results.get(_receipt(change)))


def _fail(group: list[_Waiting], error: Exception) -> None:
    for _, committed in group:
        if not committed.done():
            committed.set_exception(error)
