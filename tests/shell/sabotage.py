"""`python sabotage.py FAULT run ...` runs a worker with one fault patched in, so that the product needs no switch."""

import asyncio
import os
import signal
import sys
import threading
import time
from datetime import datetime
from pathlib import Path
from typing import Any

import time_machine
from aio_pika import Channel

from edi_adapter.broker.publisher import Publisher
from edi_adapter.cli import main
from edi_adapter.ledger import schema
from edi_adapter.ledger.ledger import Ledger, Recording
from edi_adapter.ledger.upkeep import unfinished
from edi_adapter.pipeline import entry
from edi_adapter.pipeline.outbox import Outbox
from edi_adapter.policy.decide import decide
from edi_adapter.worker.deciding import computing, processes


def die(*_: object) -> None:
    os.kill(os.getpid(), signal.SIGKILL)


def cursed_decide(body: bytes, context: Any) -> Any:
    if b"WIPEOUT" in body:
        # As when a container runs out of memory: the worker goes with its deciding process.
        os.kill(os.getppid(), signal.SIGKILL)
    if b"POISON" in body or b"WIPEOUT" in body:
        die()
    if b"GREEDY" in body:
        bytearray(600_000_000)
    if b"RAISE" in body:
        raise ValueError(body.decode("latin-1"))
    while b"SLOW" in body and not os.path.exists("../go-on"):
        pass
    outcome = decide(body, context)
    if b"BLOAT" in body:
        outcome.decisions[0].outputs[-1].headers = {"edi-bloat": "x" * 200_000}
    return outcome


def die_once() -> None:
    if not os.path.exists("died"):
        Path("died").touch()
        die()


def process_dies_between_slices() -> None:
    slices_of = computing.slices_of

    def cut_short(*arguments: Any) -> Any:
        for number, piece in enumerate(slices_of(*arguments)):
            if number == 2:
                die_once()
            yield piece

    computing.slices_of = cut_short


def worker_dies_between_slices() -> None:
    add = Recording.add

    async def add_and_die(self: Recording, content: Any) -> None:
        await add(self, content)
        if "vorgang" in content.tables:
            die_once()

    Recording.add = add_and_die


def ack_before_confirm() -> None:
    to_queue, unawaited = Publisher.to_queue, set()

    async def fire_and_forget(self: Publisher, *arguments: Any) -> bool:
        unawaited.add(asyncio.create_task(to_queue(self, *arguments)))
        return True

    Publisher.to_queue = fire_and_forget


def next_year() -> None:
    overdue = unfinished.overdue

    async def overdue_next_year(transaction: Any, now: datetime) -> Any:
        # Only once the file `time-passes` is there, beside the workers' folders.
        return await overdue(transaction, now.replace(now.year + 1, day=1) if os.path.exists("../time-passes") else now)

    unfinished.overdue = overdue_next_year


def passive_needs_configure() -> None:
    """RabbitMQ 4.2.6 and 4.3.0 check a passive declare like any other, so any other gets their answer."""
    declare = Channel.declare_queue
    Channel.declare_queue = lambda self, name, **options: declare(self, name, **options | {"passive": False})


def settable_clock() -> None:
    """The wall clock is ahead by as many days as the file `clock` beside the worker's settings says."""
    started, traveller = time.time() - time.monotonic(), time_machine.travel(time.time()).start()

    def follow(days: float) -> float:
        wanted = float(Path("clock").read_text()) if os.path.exists("clock") else 0
        if wanted != days:
            traveller.move_to(started + time.monotonic() + wanted * 86400)
        return wanted

    def follow_for_ever(days: int) -> None:
        while True:
            time.sleep(0.1)
            days = follow(days)

    threading.Thread(target=follow_for_ever, args=(follow(0),), daemon=True).start()


def next_release(oldest_user: int) -> None:
    """It has one more migration, which the test has put into `migrations` beside the workers' folders."""
    schema.VERSION += 1
    schema.OLDEST_USER[schema.VERSION], schema.MIGRATIONS = oldest_user, Path("../migrations")


FAULTS = {
    "cursed-files": lambda: setattr(entry, "decide", cursed_decide),
    "die-before-record": lambda: setattr(Recording, "finish", die),
    "die-before-publish": lambda: setattr(Outbox, "deliver", die),
    "die-before-done": lambda: setattr(Ledger, "mark_done", die),
    "process-dies-between-slices": process_dies_between_slices,
    "worker-dies-between-slices": worker_dies_between_slices,
    "ack-before-confirm": ack_before_confirm,
    "next-release": lambda: next_release(schema.VERSION),
    "next-release-alone": lambda: next_release(schema.VERSION + 1),
    "next-year": next_year,
    "settable-clock": settable_clock,
    "passive-needs-configure": passive_needs_configure,
}

if __name__ == "__main__":
    FAULTS[sys.argv[1]]()
    # Without a command it is one of that worker's deciding processes.
    processes.COMMAND = [sys.executable, __file__, sys.argv[1]]
    sys.exit(main(sys.argv[2:]) if sys.argv[2:] else computing.main())
