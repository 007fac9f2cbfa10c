"""All the computing for one delivery. It runs on the loop for a small one, and else in a process of its own.

`main` is that process. It reads pickles from standard input, and writes them to standard output.
"""

import gc
import os
import pickle
import resource
import signal
import sys
import time
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from typing import Any, BinaryIO, Self

from edi_adapter.broker.messages import Ceilings, UnpublishableError
from edi_adapter.ledger.entries import Arrival
from edi_adapter.ledger.stored.slices import Record, Slice, slices_of
from edi_adapter.pipeline.entry import check_publishable, entry_for
from edi_adapter.policy.outcome import Known, Outcome
from edi_adapter.policy.partners import Roster
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.runtime import signals
from edi_adapter.runtime.logs import whereabouts
from edi_adapter.worker.telemetry.summary import Summariser, Summary

LENGTH_BYTES = 8
"""Before each pickle."""
OUT_OF_MEMORY = 12
"""The exit status of a process that has met its own limit."""
_NICENESS = 5

Computed = Outcome | Summary | Slice | Record


class DeliveryFailedError(Exception):
    """Why a delivery is parked. `detail` may quote the file, so it goes only where the file goes."""

    def __init__(self, reason: str, logged: str, detail: str | None = None) -> None:
        self.reason, self.logged, self.detail = reason, logged, detail or logged

    @classmethod
    def of(cls, error: Exception) -> Self:
        if isinstance(error, cls):
            return error
        if isinstance(error, UnpublishableError):
            return cls("unpublishable", str(error))
        return cls("exception", whereabouts(error), f"{whereabouts(error)}: {error}")


class Computer:
    def __init__(self, book: Rulebook) -> None:
        self._book = book
        self._summariser = Summariser(book)

    def compute(
        self, arrival: Arrival, known: Known, now: datetime, seed: int, ceilings: Ceilings
    ) -> Iterator[Computed]:
        """Yield either an Outcome with what must be looked up, or the Summary, any slices, and the Record."""
        started = time.perf_counter()
        entry = entry_for(arrival, self._book, known, now, seed)
        if isinstance(entry, Outcome):
            yield entry
            return
        seconds = time.perf_counter() - started
        check_publishable(entry, self._book, ceilings)
        yield self._summariser.summarise(entry, seconds)
        yield from slices_of(entry, self._book)


def tune_garbage_collector() -> None:
    """Collect seldom: little of our garbage has cycles, and a large file makes millions of objects to search."""
    gc.freeze()
    gc.set_threshold(20_000, 20, 20)


def main() -> None:
    """Take the policy and a limit on memory, say that all is ready, and answer questions until the pipe is closed."""
    # A signal to the whole group is for the worker, which finishes its files first.
    for number in signals.HANDLED:
        signal.signal(number, signal.SIG_IGN)
    # When cores or memory run out, the worker with its small files is to come first.
    with suppress(OSError):
        os.nice(_NICENESS)
        Path("/proc/self/oom_score_adj").write_text("1000")
    questions, answers = sys.stdin.buffer, sys.stdout.buffer
    sys.stdout = sys.stderr
    with suppress(EOFError, BrokenPipeError):
        policy, most_bytes = _receive(questions)
        computer = Computer(book := Rulebook(policy, Roster()))
        tune_garbage_collector()
        _limit_memory(most_bytes)
        _send(answers, None)
        try:
            while True:
                _answer(answers, computer.compute(*_question(questions, book)))
        except MemoryError:
            os._exit(OUT_OF_MEMORY)


def _question(pipe: BinaryIO, book: Rulebook) -> list[Any]:
    """Read the arguments of the next computing. The partners come with them whenever they have changed."""
    roster, *arguments = _receive(pipe)
    if roster:
        book.take(roster)
    return list(arguments)


def _limit_memory(most_bytes: int) -> None:
    """Limit this process, since a container that runs out of memory is killed with the worker and all its files."""
    soft, hard = resource.getrlimit(resource.RLIMIT_DATA)
    # Only Linux takes every limit.
    with suppress(ValueError):
        if soft == resource.RLIM_INFINITY or most_bytes < soft:
            resource.setrlimit(resource.RLIMIT_DATA, (most_bytes, hard))


def _answer(pipe: BinaryIO, results: Iterator[Computed]) -> None:
    try:
        for result in results:
            _send(pipe, result)
    except MemoryError:
        # That counts as a death, and the next try gets a fresh process.
        raise
    except Exception as error:
        _send(pipe, DeliveryFailedError.of(error))


def _receive(pipe: BinaryIO) -> Any:
    return pickle.loads(pipe.read(int.from_bytes(pipe.read(LENGTH_BYTES))))


def _send(pipe: BinaryIO, value: object) -> None:
    data = pickle.dumps(value, pickle.HIGHEST_PROTOCOL)
    pipe.writelines((len(data).to_bytes(LENGTH_BYTES), data))
    pipe.flush()
