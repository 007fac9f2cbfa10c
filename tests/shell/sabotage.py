"""`python sabotage.py FAULT run ...` runs a worker with one fault patched in, so that the product needs no switch."""

import asyncio
import os
import signal
import sys
from datetime import datetime
from typing import Any

from edi_adapter.broker.publisher import Publisher
from edi_adapter.cli import main
from edi_adapter.ledger import upkeep
from edi_adapter.ledger.ledger import Ledger
from edi_adapter.policy.decide import decide
from edi_adapter.worker import decider
from edi_adapter.worker.outbox import Outbox


def die(*_: object) -> None:
    os.kill(os.getpid(), signal.SIGKILL)


def cursed_decide(body: bytes, context: Any) -> Any:
    if b"POISON" in body:
        die()
    if b"RAISE" in body:
        raise ValueError(body.decode("latin-1"))
    outcome = decide(body, context)
    if b"BLOAT" in body:
        outcome.decisions[0].outputs[-1].headers = {"edi-bloat": "x" * 200_000}
    return outcome


def ack_before_confirm() -> None:
    publish, unawaited = Publisher.publish, set()

    async def fire_and_forget(self: Publisher, messages: Any) -> list[Any]:
        unawaited.add(asyncio.create_task(publish(self, messages)))
        return []

    Publisher.publish = fire_and_forget


def next_year() -> None:
    overdue = upkeep.overdue

    async def overdue_next_year(transaction: Any, now: datetime) -> Any:
        # Only once the file `time-passes` is there, beside the workers' folders.
        return await overdue(transaction, now.replace(now.year + 1, day=1) if os.path.exists("../time-passes") else now)

    upkeep.overdue = overdue_next_year


FAULTS = {
    "cursed-files": lambda: setattr(decider, "decide", cursed_decide),
    "die-before-publish": lambda: setattr(Outbox, "deliver", die),
    "die-before-done": lambda: setattr(Ledger, "mark_done", die),
    "ack-before-confirm": ack_before_confirm,
    "next-year": next_year,
}

if __name__ == "__main__":
    FAULTS[sys.argv[1]]()
    sys.exit(main(sys.argv[2:]))
