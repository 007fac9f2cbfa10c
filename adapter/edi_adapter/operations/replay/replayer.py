"""Deciding a receipt again, and sending on what the `Planner` allows."""

from datetime import UTC, datetime
from typing import Literal

import msgspec
from msgspec.structs import replace

from edi_adapter.broker.messages import BrokerMessage
from edi_adapter.ledger.entries import Arrival, Entry
from edi_adapter.ledger.queries import lookups
from edi_adapter.ledger.queries.double_booking import find_sent_again
from edi_adapter.ledger.queries.history import History, load_history
from edi_adapter.ledger.queries.selection import Selection
from edi_adapter.operations.dispatch import Dispatch
from edi_adapter.operations.replay.plan import Planner, ReplayOptions, ReplayStep
from edi_adapter.pipeline.entry import entry_for
from edi_adapter.policy.outcome import Known, Outcome, Output
from edi_adapter.runtime.seeds import Seeds


class Replayed(msgspec.Struct, kw_only=True):
    """What a replay did with one receipt, or in a dry run would do."""

    receipt: str
    result: Literal["replayed", "unchanged", "skipped", "failed"]
    note: str | None = None
    interchanges: list[ReplayStep] = []
    redelivered: int = 0
    dry_run: bool = False
    left_queue: bool = False


class Replayer:
    """Replays single receipts. Its methods give None for one that is not selected."""

    def __init__(self, dispatch: Dispatch, options: ReplayOptions) -> None:
        self._ledger, self._dispatch, self._options = dispatch.ledger, dispatch, options
        self._book, self._routes_of = dispatch.book, dispatch.book.routes_of
        self._seeds = Seeds()

    async def history(self, receipt: str) -> History:
        return await self._ledger.database.read(load_history, receipt=receipt)

    async def replay(self, history: History) -> Replayed | None:
        """Decide a receipt again that the ledger has decided before."""
        if history.source not in ("inbound", None):
            return None
        if self._options.rule and not any(map(self._options.names_fault_of, history.interchanges())):
            return None
        if any(attempt.done_at is None for attempt in history.attempts):
            return _skipped(history, "its last decision is still being published")
        complete = history.attempts and len(history.attempts) >= history.attempt_count
        first = await self._ledger.stored(history.attempts[0].id) if complete else None
        if first is None:
            return _skipped(history, "the ledger no longer tells what was sent for it")
        return await self._send(history, await self._decide(first.arrival, history.attempt_count))

    async def revive(self, history: History, arrival: Arrival, selection: Selection) -> Replayed | None:
        """Decide a delivery from the dead queue that the ledger has never decided."""
        undecided = Entry(arrival=arrival, decided_at=datetime.now(UTC), decisions=[], outputs=[])
        # One that is not meant must not even be decided, since that may be what kills a process.
        if self._options.rule or not await self._is_selected(undecided, selection.before_deciding()):
            return None
        entry = await self._decide(arrival, 0)
        return await self._send(history, entry) if await self._is_selected(entry, selection) else None

    async def _is_selected(self, entry: Entry, selection: Selection) -> bool:
        return selection == Selection() or await self._ledger.would_select(entry, self._book, selection)

    async def finish(self, history: History) -> Replayed:
        """Publish the answer to a delivery from the dead queue that was decided all the same."""
        unfinished = [attempt.id for attempt in history.attempts if attempt.done_at is None]
        for attempt in unfinished:
            await self._dispatch.finish(attempt)
        if unfinished:
            return Replayed(receipt=history.receipt, result="replayed", note="its recorded answer is published")
        return Replayed(receipt=history.receipt, result="unchanged", note="it has been answered since it was parked")

    @property
    def takes_all(self) -> bool:
        return not (self._options.rule or self._options.route)

    async def put_back(self, receipt: str, message: BrokerMessage, role: str) -> Replayed:
        files = [file for each in (await self.history(receipt)).interchanges() for file in each.our_files]
        name = message.headers.get("edi-reference")
        if any(file.reference == name and file.transit_state in ("handed-over", "delivered") for file in files):
            note = "it was sent again meanwhile, and the gateway has taken it"
            return Replayed(receipt=receipt, result="unchanged", note=note, left_queue=True)
        await self._dispatch.put_back(message, role)
        return Replayed(receipt=receipt, result="replayed", note=f"it goes back to {role}", left_queue=True)

    async def redeliver(self, history: History, route: str) -> Replayed | None:
        """Send a route's Vorgänge to its queue again, with their old ids and bytes, and nothing else."""
        arrival, stored = await self._stored(history)
        outputs = [output for output in stored.values() if route in self._routes_of(output.routing_key)]
        if arrival is None or not outputs:
            return None
        now, number = datetime.now(UTC), history.attempt_count
        await self._dispatch.send(
            Entry(arrival=arrival, decided_at=now, decisions=[], outputs=outputs, number=number, route=route)
        )
        return Replayed(receipt=history.receipt, result="replayed", redelivered=len(outputs))

    async def _stored(self, history: History) -> tuple[Arrival | None, dict[str, Output]]:
        """Load the original, and every Vorgang that was published for it, by message id."""
        arrival = None
        vorgaenge: dict[str, Output] = {}
        for attempt in history.attempts:
            if attempt.interchanges and (entry := await self._ledger.stored(attempt.id)):
                arrival = entry.arrival
                vorgaenge |= {output.message_id: output for output in entry.outputs if output.target == "vorgaenge"}
        return arrival, vorgaenge

    async def _decide(self, arrival: Arrival, number: int) -> Entry:
        """Decide with the ledger's help. A reference that this receipt holds is free: no file is its own duplicate."""
        known, read = Known(), self._ledger.database.read
        ours = [arrival.receipt, self._options.freed_from or arrival.receipt]
        while True:
            now = datetime.now(UTC)
            entry = entry_for(arrival, self._book, known, now, self._seeds.take(now), number)
            if isinstance(entry, Outcome):
                known = await read(lookups.look_up, wanted=entry, known=known, overdue=arrival.overdue)
                continue
            lost = await read(lookups.held_by_others, claims=entry.claims, receipts=ours)
            if lost <= known.taken:
                return entry
            known = Known(known.taken | lost)

    async def _send(self, history: History, entry: Entry) -> Replayed | None:
        keys = {vorgang.routing_key for decision in entry.decisions for vorgang in decision.vorgaenge}
        if self._options.route and not any(key and self._options.route in self._routes_of(key) for key in keys):
            return None
        decisions, steps = [], []
        # The time of receipt is the gateway's word, and may be too late.
        since = min([entry.arrival.received_at, *(attempt.decided_at for attempt in history.attempts)])
        for position, decision in enumerate(entry.decisions):
            earlier = history.versions_of(position)
            sent_again = await self._ledger.database.read(
                find_sent_again, history.receipt, since, decision.reference, decision.vorgaenge
            )
            planned, step = Planner(earlier, self._options, self._routes_of, sent_again).plan(decision)
            decisions.append(planned)
            steps.append(step)
        outputs = [output for decision in decisions for output in decision.outputs]
        if not outputs and history.attempts:
            return Replayed(receipt=history.receipt, result="unchanged", interchanges=steps)
        await self._dispatch.send(replace(entry, decisions=decisions, outputs=outputs))
        return Replayed(receipt=history.receipt, result="replayed", interchanges=steps)


def _skipped(history: History, note: str) -> Replayed:
    return Replayed(receipt=history.receipt, result="skipped", note=note)
