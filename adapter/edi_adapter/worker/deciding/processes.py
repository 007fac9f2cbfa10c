"""The processes that decide large files: they use other cores, and one that dies takes nothing else with it.

anyio's `to_process` would bring a whole result at once. These hand it over slice by slice, as the ledger takes it.
"""

import pickle
import subprocess
import sys
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from datetime import datetime
from typing import Any, cast

import anyio
from anyio.abc import ByteReceiveStream, ByteSendStream, Process
from anyio.streams.buffered import BufferedByteReceiveStream

from edi_adapter.broker.messages import Ceilings
from edi_adapter.ledger.entries import Arrival
from edi_adapter.ledger.stored.slices import Record
from edi_adapter.policy.outcome import Known, Outcome
from edi_adapter.policy.partners import Roster
from edi_adapter.policy.settings import Policy
from edi_adapter.settings import Settings
from edi_adapter.worker.deciding.computing import LENGTH_BYTES, OUT_OF_MEMORY, Computed, DeliveryFailedError
from edi_adapter.worker.deciding.sizes import memory_of_a_process

COMMAND = [sys.executable, "-P", "-c", "from edi_adapter.worker.deciding.computing import main; main()"]
_BROKEN_PIPE = (anyio.IncompleteRead, anyio.BrokenResourceError, anyio.ClosedResourceError, OSError)
_WRITE_BYTES = 1024 * 1024
_TRIES_TO_START = 3


class ProcessDiedError(Exception):
    """A deciding process has died. Its text says how."""


class ProcessStartError(Exception):
    """A deciding process cannot be started. No file is to blame, and waiting is unlikely to help."""


class DecidingProcess:
    def __init__(self, process: Process) -> None:
        self._process = process
        self._questions = cast(ByteSendStream, process.stdin)
        self._answers = BufferedByteReceiveStream(cast(ByteReceiveStream, process.stdout))
        self._busy = False
        self._roster: Roster | None = None

    @property
    def is_free(self) -> bool:
        return not self._busy and self._process.returncode is None

    async def introduce(self, policy: Policy, most_bytes: int) -> None:
        await self._send((policy, most_bytes))
        await self._receive()

    async def ask(
        self, roster: Roster, arrival: Arrival, known: Known, now: datetime, seed: int, ceilings: Ceilings
    ) -> None:
        """Have it run `Computer.compute`."""
        news, self._roster, self._busy = None if roster is self._roster else roster, roster, True
        await self._send((news, arrival, known, now, seed, ceilings))

    async def next_result(self) -> Computed:
        result: Computed | DeliveryFailedError = await self._receive()
        self._busy = not isinstance(result, Outcome | Record | DeliveryFailedError)
        if isinstance(result, DeliveryFailedError):
            raise result
        return result

    async def end(self) -> None:
        with anyio.CancelScope(shield=True):
            with suppress(ProcessLookupError):
                self._process.kill()
            await self._process.aclose()

    async def _send(self, value: object) -> None:
        data = pickle.dumps(value, pickle.HIGHEST_PROTOCOL)
        try:
            await self._questions.send(len(data).to_bytes(LENGTH_BYTES) + data[:_WRITE_BYTES])
            for start in range(_WRITE_BYTES, len(data), _WRITE_BYTES):
                await self._questions.send(data[start : start + _WRITE_BYTES])
        # uvloop raises the last one for a pipe that has just closed.
        except (*_BROKEN_PIPE, RuntimeError):
            raise await self._death() from None

    async def _receive(self) -> Any:
        try:
            length = int.from_bytes(await self._answers.receive_exactly(LENGTH_BYTES))
            return pickle.loads(await self._answers.receive_exactly(length))
        except _BROKEN_PIPE:
            raise await self._death() from None

    async def _death(self) -> ProcessDiedError:
        self._busy = True
        status = await self._process.wait()
        if status == OUT_OF_MEMORY:
            return ProcessDiedError("needing more memory than it may take; raise worker.process_bytes")
        return ProcessDiedError(f"signal {-status}" if status < 0 else f"exit status {status}")


class Pool:
    """Lends deciding processes, in the order in which files ask. Each starts when it is first needed.

    Without `reuse`, a process ends as soon as no further file waits for it.
    """

    def __init__(self, settings: Settings, count: int, *, reuse: bool) -> None:
        # The shell's tables hold passwords, which a deciding process has no need of.
        self._policy = Policy(**{name: getattr(settings, name) for name in Policy.__struct_fields__})
        self._most_bytes = memory_of_a_process(settings)
        self._reuse = reuse
        self._slots = anyio.Semaphore(count)
        self._idle: list[DecidingProcess] = []

    @asynccontextmanager
    async def process(self) -> AsyncIterator[DecidingProcess]:
        async with self._slots:
            process = await self._living_one() or await self._start()
            try:
                yield process
            finally:
                if process.is_free and (self._reuse or self._slots.statistics().tasks_waiting):
                    self._idle.append(process)
                else:
                    await process.end()

    async def close(self) -> None:
        while self._idle:
            await self._idle.pop().end()

    async def _living_one(self) -> DecidingProcess | None:
        while self._idle:
            if (process := self._idle.pop()).is_free:
                return process
            await process.end()
        return None

    async def _start(self) -> DecidingProcess:
        for _ in range(_TRIES_TO_START):
            try:
                return await self._spawn()
            except (OSError, ProcessDiedError) as error:
                cause = error
                await anyio.sleep(0.2)
        raise ProcessStartError(f"cannot start a deciding process with {COMMAND[0]}: {cause}")

    async def _spawn(self) -> DecidingProcess:
        # A traceback may quote the file, so standard error goes nowhere.
        process = DecidingProcess(await anyio.open_process(COMMAND, stderr=subprocess.DEVNULL))
        try:
            await process.introduce(self._policy, self._most_bytes)
        except BaseException:
            await process.end()
            raise
        return process
