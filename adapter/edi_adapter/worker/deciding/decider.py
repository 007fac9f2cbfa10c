"""Deciding a delivery in the place that suits its size, with the ledger's help, and recording what was decided."""

from contextlib import ExitStack, nullcontext
from datetime import UTC, datetime
from math import inf
from typing import NamedTuple, cast

import anyio

from edi_adapter.broker.messages import Ceilings
from edi_adapter.ledger.entries import Arrival, ClaimsLost, NotRecorded, Shipment
from edi_adapter.ledger.ledger import Ledger, Recording
from edi_adapter.ledger.queries import lookups
from edi_adapter.ledger.stored.slices import Record, Slice
from edi_adapter.policy.outcome import Known, Outcome
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.runtime.concurrency import Budget
from edi_adapter.runtime.seeds import Seeds
from edi_adapter.settings import Settings
from edi_adapter.worker.deciding.computing import Computed, Computer, DeliveryFailedError
from edi_adapter.worker.deciding.processes import DecidingProcess, Pool, ProcessDiedError
from edi_adapter.worker.deciding.sizes import MEDIUM_BYTES, SMALL_BYTES, most_in_a_bulk_process, plain_size
from edi_adapter.worker.deciding.suspects import Trials
from edi_adapter.worker.telemetry.reporter import Reporter
from edi_adapter.worker.telemetry.summary import Summary

_COPIES_WHILE_PUBLISHING = 3
"""Of outputs that are published from memory: as structs, as the client's messages, and as frames."""
_OUTPUT_BYTES = 300
"""Its id and headers."""


class Job(NamedTuple):
    arrival: Arrival
    ceilings: Ceilings
    bulk: bool
    suspect: bool
    memory: ExitStack
    """What the decision takes counts against a budget until this is closed."""


class _Place(NamedTuple):
    most_bytes: float
    """Of the file, unpacked, and all that is looked up for it."""
    budget: Budget
    pool: Pool | None = None
    """Without one, the place is the loop."""


class Decider:
    def __init__(self, settings: Settings, book: Rulebook, ledger: Ledger, trials: Trials, reporter: Reporter) -> None:
        self._ledger, self._trials, self._reporter = ledger, trials, reporter
        self._tries = settings.worker.tries
        self._book, self._computer = book, Computer(book)
        self._seeds = Seeds()
        share = max(1, settings.limits.in_flight_bytes // 4)
        self._loop = _Place(SMALL_BYTES, Budget(share))
        self._medium = _Place(MEDIUM_BYTES, Budget(share), Pool(settings, 1, reuse=True))
        bulk_processes = Pool(settings, settings.worker.bulk_processes, reuse=True)
        self._bulk = _Place(most_in_a_bulk_process(settings.limits), Budget(share), bulk_processes)
        # One at a time, since their memory would add up; and in a process that ends, and so gives all of it back.
        self._large = _Place(inf, Budget(share), Pool(settings, 1, reuse=False))
        self._places = (self._loop, self._medium, self._bulk, self._large)
        self._large_from_bulk = anyio.Lock()
        """Bulk files queue here first, so that at most one stands before a large file from another queue."""

    @property
    def bytes_held(self) -> int:
        return sum(place.budget.used for place in self._places)

    async def aclose(self) -> None:
        for place in self._places:
            if place.pool:
                await place.pool.close()

    async def settle(self, job: Job) -> Shipment | None:
        """Decide and record the first attempt at a receipt. None if the ledger already has one."""
        arrival = job.arrival
        size = await plain_size(arrival.body, int((self._bulk if job.bulk else self._medium).most_bytes))
        # Recording would find that out too, but only after all the work.
        if size > SMALL_BYTES and await self._ledger.known_receipt(arrival.receipt):
            return None
        taken: frozenset[str] = frozenset()
        looked_up = deaths = 0
        while True:
            job.memory.close()
            try:
                settled = await self._try(job, self._place(size + looked_up, job.bulk), size, Known(taken))
            except lookups.TooLargeError as too_large:
                looked_up = too_large.size
            except ProcessDiedError as death:
                self._reporter.process_died(arrival, str(death))
                if (deaths := deaths + 1) >= self._tries:
                    raise DeliveryFailedError(
                        "crash", f"{deaths} deciding processes died over this delivery, the last by {death}"
                    ) from None
            else:
                if not isinstance(settled, ClaimsLost):
                    return settled if isinstance(settled, Shipment) else None
                if settled.claims <= taken:
                    raise RuntimeError("the decision claims what it knows to be taken")
                taken |= settled.claims

    def _place(self, size: int, bulk: bool) -> _Place:
        places = (self._bulk,) if bulk else (self._loop, self._medium)
        return next((place for place in places if size <= place.most_bytes), self._large)

    async def _try(self, job: Job, place: _Place, size: int, known: Known) -> Shipment | NotRecorded:
        recording, room = self._ledger.begin(job.arrival), place.most_bytes - size
        try:
            if place.pool is None:
                async with self._trials.on_the_loop(job.arrival.receipt, suspect=job.suspect):
                    return await self._record(recording, *await self._on_the_loop(job, recording, known, room))
            async with (
                self._large_from_bulk if job.bulk and place is self._large else nullcontext(),
                place.pool.process() as process,
                self._trials.in_a_process(job.arrival.receipt, suspect=job.suspect),
            ):
                await place.budget.room()
                summary, record = await self._in_a_process(job, recording, known, room, process)
                job.memory.enter_context(place.budget.holding(_weight(record)))
            return await self._record(recording, summary, record)
        except Exception:
            await recording.give_up()
            raise

    async def _on_the_loop(self, job: Job, recording: Recording, known: Known, room: float) -> tuple[Summary, Record]:
        budget = self._loop.budget
        while True:
            async with budget:
                now = datetime.now(UTC)
                results = list(self._computer.compute(job.arrival, known, now, self._seeds.take(now), job.ceilings))
            if not isinstance(wanted := results[0], Outcome):
                break
            known = await self._ledger.database.read(lookups.look_up, wanted, known, job.arrival.overdue, room)
        job.memory.enter_context(budget.holding(sum(map(_weight, results))))
        for content in results[1:-1]:
            await recording.add(cast(Slice, content))
        return cast(Summary, results[0]), cast(Record, results[-1])

    async def _in_a_process(
        self, job: Job, recording: Recording, known: Known, room: float, process: DecidingProcess
    ) -> tuple[Summary, Record]:
        while True:
            now = datetime.now(UTC)
            await process.ask(self._book.roster, job.arrival, known, now, self._seeds.take(now), job.ceilings)
            if not isinstance(first := await process.next_result(), Outcome):
                break
            known = await self._ledger.database.read(lookups.look_up, first, known, job.arrival.overdue, room)
        while isinstance(result := await process.next_result(), Slice):
            await recording.add(result)
        return cast(Summary, first), cast(Record, result)

    async def _record(self, recording: Recording, summary: Summary, record: Record) -> Shipment | NotRecorded:
        result = await recording.finish(record)
        if isinstance(result, Shipment):
            self._reporter.decided(summary)
        return result


def _weight(result: Computed) -> int:
    if isinstance(result, Record):
        outputs = sum(_OUTPUT_BYTES + len(each.body) for each in result.outputs or ())
        return result.content.weight + _COPIES_WHILE_PUBLISHING * outputs
    return result.weight if isinstance(result, Slice) else 0
