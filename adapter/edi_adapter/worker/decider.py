"""Deciding with the ledger's help, and recording what was decided. The worker and `replay` share this."""

import asyncio
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime

import msgspec

from edi_adapter.ledger import lookups
from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.entries import Arrival, ClaimsLost, Entry, Recorded
from edi_adapter.ledger.ledger import Ledger
from edi_adapter.policy.decide import decide
from edi_adapter.policy.outcome import Context, Known, Outcome, Overdue
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.policy.settings import Limits
from edi_adapter.seeds import Seeds
from edi_adapter.settings import Settings
from edi_codecs.syntax.delivery import GZIP

_ON_THE_LOOP_BYTES = 64 * 1024
_GZIP_RATIO = 1032
"""The most that deflate can reach."""


def footprint(body: bytes, limits: Limits) -> int:
    """How large a delivery may turn out to be."""
    if body.startswith(GZIP):
        return max(len(body), min(len(body) * _GZIP_RATIO, limits.gunzipped_bytes))
    return len(body)


class Decider:
    def __init__(
        self, settings: Settings, ledger: Ledger, observe: Callable[[float], None] = lambda seconds: None
    ) -> None:
        self._settings = settings
        self._book = Rulebook(settings)
        self._ledger = ledger
        self._observe = observe
        self._seeds = Seeds()
        # One large file at a time: more would only share the GIL, and add up their memory.
        self._thread = ThreadPoolExecutor(1, thread_name_prefix="decide")

    async def settle(
        self, arrival: Arrival, review: Callable[[Entry], Entry], number: int = 0
    ) -> tuple[int, Entry] | None:
        """Decide and record attempt `number`, and give its id. None if the ledger already has that attempt.

        `review` sees each entry before it is recorded, and may change it or raise.
        """
        taken: frozenset[str] = frozenset()
        while True:
            entry = review(await self.draft(arrival, number, taken))
            match await self._ledger.record(entry):
                case Recorded(attempt):
                    return attempt, entry
                case ClaimsLost(claims) if claims <= taken:
                    raise RuntimeError("the decision claims what it knows to be taken")
                case ClaimsLost(claims):
                    taken |= claims
                case _:
                    return None

    async def draft(self, arrival: Arrival, number: int = 0, taken: frozenset[str] = frozenset()) -> Entry:
        """Decide, looking up whatever the decision wants, and write nothing."""
        known = Known(taken)
        if arrival.source == "overdue":
            known = await self._ledger.database.read(lambda transaction: _about_overdue(transaction, arrival, taken))
        while True:
            now = datetime.now(UTC)
            outcome = await self._decide(arrival, number, known, now)
            if known.sent.keys() >= {*outcome.wanted_sent} and known.subjects.keys() >= {*outcome.wanted_subjects}:
                outputs = [output for decision in outcome.decisions for output in decision.outputs]
                return Entry(
                    arrival=arrival, decided_at=now, decisions=outcome.decisions, outputs=outputs, number=number
                )
            known = await self._ledger.look_up(outcome, known)

    async def _decide(self, arrival: Arrival, number: int, known: Known, now: datetime) -> Outcome:
        context = Context(
            book=self._book,
            received_at=arrival.received_at,
            now=now,
            receipt=arrival.receipt,
            seed=self._seeds.take(now),
            attempt=number,
            source=arrival.source,
            authenticated_sender=arrival.authenticated_sender,
            request_id=arrival.request_id,
            known=known,
        )
        looked_up = sum(len(file.edifact) for file in known.sent.values() if file)
        if footprint(arrival.body, self._settings.limits) + looked_up <= _ON_THE_LOOP_BYTES:
            return self._timed(arrival.body, context)
        # Heartbeats and probes go on meanwhile.
        return await asyncio.get_running_loop().run_in_executor(self._thread, self._timed, arrival.body, context)

    def _timed(self, body: bytes, context: Context) -> Outcome:
        started = time.perf_counter()
        outcome = decide(body, context)
        self._observe(time.perf_counter() - started)
        return outcome


async def _about_overdue(transaction: Transaction, arrival: Arrival, taken: frozenset[str]) -> Known:
    reference = msgspec.json.decode(arrival.body, type=Overdue).reference
    sent = await lookups.sent_files(transaction, [reference])
    return Known(taken, sent, {reference: await lookups.unanswered(transaction, reference)})
