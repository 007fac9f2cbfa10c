"""`python sabotage.py FAULT run ...` runs a worker with one fault patched in, so that the product needs no switch."""

import asyncio
import os
import signal
import sys
from datetime import datetime
from typing import Any

from aio_pika import Channel

from edi_adapter.broker.publisher import Publisher
from edi_adapter.cli import main
from edi_adapter.ledger import upkeep
from edi_adapter.ledger.ledger import Ledger, Recording
from edi_adapter.pipeline import drafting
from edi_adapter.pipeline.outbox import Outbox
from edi_adapter.policy.decide import decide
from edi_adapter.worker import answering, processes


def die(*_: object) -> None:
    os.kill(os.getpid(), signal.SIGKILL)


def cursed_decide(body: bytes, context: Any) -> Any:
    if b"WIPEOUT" in body:
        # As when a container runs out of memory: the worker goes with its deciding process.
        os.kill(os.getppid(), signal.SIGKILL)
    if b"POISON" in body or b"WIPEOUT" in body:
        die()
    if b"RAISE" in body:
        raise ValueError(body.decode("latin-1"))
    while b"SLOW" in body and not os.path.exists("../go-on"):
        pass
    outcome = decide(body, context)
    if b"BLOAT" in body:
        outcome.decisions[0].outputs[-1].headers = {"edi-bloat": "x" * 200_000}
    return outcome


def ack_before_confirm() -> None:
    to_queue, unawaited = Publisher.to_queue, set()

    async def fire_and_forget(self: Publisher, *arguments: Any) -> bool:
        unawaited.add(asyncio.create_task(to_queue(self, *arguments)))
        return True

    Publisher.to_queue = fire_and_forget


def next_year() -> None:
    overdue = upkeep.overdue

    async def overdue_next_year(transaction: Any, now: datetime) -> Any:
        # Only once the file `time-passes` is there, beside the workers' folders.
        return await overdue(transaction, now.replace(now.year + 1, day=1) if os.path.exists("../time-passes") else now)

    upkeep.overdue = overdue_next_year


def passive_needs_configure() -> None:
    """RabbitMQ 4.2.6 and 4.3.0 check a passive declare like any other, so any other gets their answer."""
    declare = Channel.declare_queue
    Channel.declare_queue = lambda self, name, **options: declare(self, name, **options | {"passive": False})


FAULTS = {
    "cursed-files": lambda: setattr(drafting, "decide", cursed_decide),
    "die-before-record": lambda: setattr(Recording, "finish", die),
    "die-before-publish": lambda: setattr(Outbox, "deliver", die),
    "die-before-done": lambda: setattr(Ledger, "mark_done", die),
    "ack-before-confirm": ack_before_confirm,
    "next-year": next_year,
    "passive-needs-configure": passive_needs_configure,
}

if __name__ == "__main__":
    FAULTS[sys.argv[1]]()
    # Without a command it is one of that worker's deciding processes.
    processes.COMMAND = [sys.executable, __file__, sys.argv[1]]
    sys.exit(main(sys.argv[2:]) if sys.argv[2:] else answering.main())
