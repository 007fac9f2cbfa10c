"""Grouped commits: whatever is asked for while one commit runs goes into the next."""

import time
from collections.abc import Callable, Mapping
from datetime import UTC, datetime

import anyio
import msgspec
from anyio.lowlevel import checkpoint

from edi_adapter.ledger.database import Database, LedgerError, Transaction
from edi_adapter.ledger.entries import ClaimsLost
from edi_adapter.ledger.stored.slices import SLICE_BYTES, Record
from edi_adapter.ledger.writing import recording, waiting
from edi_adapter.ledger.writing.waiting import Waiting

_GROUP_BYTES = 4 * SLICE_BYTES


class Done(msgspec.Struct, frozen=True):
    attempt: int


class Repeat(msgspec.Struct, frozen=True):
    receipt: str


class LeftWaiting(msgspec.Struct, frozen=True):
    outputs: list[Waiting]


Change = Record | Done | Repeat | LeftWaiting


class _Pending(msgspec.Struct):
    change: Change
    finished: bool = False
    result: int | ClaimsLost | None = None
    error: Exception | None = None

    @property
    def receipt(self) -> str:
        return self.change.receipt if isinstance(self.change, Record) else ""


class Committer:
    """Groups changes into commits. Whoever finds no commit running makes the next one, for all who wait."""

    def __init__(self, database: Database, observe: Callable[[float], None]) -> None:
        self._database = database
        self._observe = observe
        self._pending: list[_Pending] = []
        self._running: anyio.Event | None = None

    async def submit(self, change: Change) -> int | ClaimsLost | None:
        """Commit a change with others. For a record, give its attempt's id, or None if the ledger has that attempt."""
        pending = _Pending(change)
        self._pending.append(pending)
        try:
            while not pending.finished:
                await (self._running.wait() if self._running else self._commit_next_group())
        finally:
            # If its caller was cancelled, it need not be written any more.
            pending.finished = True
        if pending.error:
            raise pending.error
        return pending.result

    async def _commit_next_group(self) -> None:
        self._running = running = anyio.Event()
        try:
            # Deliveries that came together then share the commit.
            await checkpoint()
            group = self._next_group()
            try:
                await self._commit(group)
            except BaseException:
                _finish(group, error=LedgerError("a commit was cut short"))
                raise
        finally:
            self._running = None
            running.set()

    def _next_group(self) -> list[_Pending]:
        """Take the changes for the next commit. Of two that want the same key, the later waits for the earlier."""
        group: list[_Pending] = []
        later: list[_Pending] = []
        keys: set[str] = set()
        weight = 0
        for pending in self._pending:
            match pending.change:
                case _ if pending.finished:
                    continue
                case Record() as record:
                    wanted, size = {record.receipt, *record.claims}, record.content.weight
                case Repeat(receipt):
                    wanted, size = {receipt}, 0
                case _:
                    wanted, size = set(), 0
            fits = keys.isdisjoint(wanted) and not (size and weight >= _GROUP_BYTES)
            (group if fits else later).append(pending)
            keys |= wanted
            weight += size if fits else 0
        self._pending = later
        return group

    async def _commit(self, group: list[_Pending]) -> None:
        started = time.perf_counter()
        try:
            results = await self._database.write(_apply, [pending.change for pending in group])
        except recording.ContestedError as contested:
            self._pending[:0] = [pending for pending in group if pending.receipt not in contested.losers]
            _finish([pending for pending in group if pending.receipt in contested.losers], contested.losers)
        except Exception as error:
            if isinstance(error, LedgerError) or len(group) == 1:
                _finish(group, error=error)
            else:
                # One record is at fault, and its neighbours must not be parked with it.
                for pending in group:
                    await self._commit([pending])
        else:
            self._observe(time.perf_counter() - started)
            _finish(group, results)


async def _apply(transaction: Transaction, changes: list[Change]) -> dict[str, int]:
    records = [change for change in changes if isinstance(change, Record)]
    results = await recording.record(transaction, records) if records else {}
    now = datetime.now(UTC)
    if done := [change.attempt for change in changes if isinstance(change, Done)]:
        await transaction.execute("UPDATE attempt SET done_at = coalesce(done_at, $1) WHERE id = ANY($2)", now, done)
    if repeats := [change.receipt for change in changes if isinstance(change, Repeat)]:
        sql = "UPDATE receipt SET repeats = repeats + 1, repeated_at = $1 WHERE id = ANY($2)"
        await transaction.execute(sql, now, repeats)
    if left := [each for change in changes if isinstance(change, LeftWaiting) for each in change.outputs]:
        await waiting.add(transaction, left)
    return results


def _finish(
    group: list[_Pending], results: Mapping[str, int | ClaimsLost] | None = None, error: Exception | None = None
) -> None:
    for pending in group:
        if not pending.finished:
            pending.finished, pending.result, pending.error = True, (results or {}).get(pending.receipt), error
