"""From a queue into the folder of a gateway, or of another converter."""

import re
import time
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager, suppress
from datetime import UTC, datetime
from functools import partial
from hashlib import sha256
from pathlib import Path
from typing import TypeVar

import anyio
from aio_pika.abc import AbstractIncomingMessage

from edi_adapter.bridges.folders import PRUNE_SECONDS, on_a_thread, trouble
from edi_adapter.bridges.link import Link, text_headers
from edi_adapter.bridges.outbox import OutboxFolder, Parcel
from edi_adapter.bridges.state import BridgeState
from edi_adapter.policy.file_names import market_name
from edi_adapter.runtime.concurrency import for_each, task_group

T = TypeVar("T")

_PREFETCH = 32
_POLLS_BETWEEN_LOOKS = 5
_PLAIN_NAME = re.compile(r"[0-9A-Za-z][0-9A-Za-z%_-]{0,199}\.txt(\.gz)?")


class ToFolder:
    def __init__(self, state: BridgeState, role: str, folder: Path) -> None:
        self.roles = [role]
        self._state, self._role = state, role
        self._part = "outbox" if role == "outbound" else role
        # A resend is served by the copy that still waits. A partner's duplicate is owed an answer of its own.
        self._outbox = OutboxFolder(folder, merges_equal_files=role == "outbound")
        self._first_seen: dict[str, float] = {}

    @asynccontextmanager
    async def opened(self) -> AsyncIterator[None]:
        for result in ("handed-over", "repeat"):
            self._state.metrics.given.labels(self._role, result)
        yield

    async def run(self, link: Link) -> None:
        # A second bridge waits here, and takes over when the first has ended.
        await self._insist(self._outbox.claim)
        reader = await link.reader(self._role, _PREFETCH)
        async with task_group() as beside:
            beside.start_soon(self._prune)
            if self._role == "outbound":
                beside.start_soon(self._watch_the_gateway)
            while True:
                messages = await reader.take()
                await self._hand_over(link, messages)
                await reader.ack(messages[-1], and_all_before=True)

    async def _hand_over(self, link: Link, messages: list[AbstractIncomingMessage]) -> None:
        parcels = await on_a_thread(lambda: list(map(_parcel, messages)))
        at, names = await self._insist(lambda: (datetime.now(UTC), self._outbox.hand_over(parcels)))
        for parcel, name in zip(parcels, names, strict=True):
            self._state.metrics.given.labels(self._role, "handed-over" if name else "repeat").inc()
            if name not in (None, parcel.name):
                self._state.log.warning("file.renamed", folder=self._part, file=name, hint="its own name was taken")
        if self._role == "outbound":
            # Also for a repeat, since we may have died before the report on the first.
            await for_each(messages, lambda message: link.report(message, "handed-over", at), link.publisher.window)

    async def _insist(self, work: Callable[[], T]) -> T:
        while True:
            try:
                result = await on_a_thread(work)
            except OSError as error:
                self._state.failed(self._part, trouble(self._outbox.folder, error))
                await anyio.sleep(self._state.settings.bridge.poll_seconds)
            else:
                self._state.works(self._part)
                return result

    async def _watch_the_gateway(self) -> None:
        """Measure what waits for the gateway. If it stops, files pile up here, and the workers see an empty queue."""
        metrics = self._state.metrics
        while True:
            with suppress(OSError):
                names, now = await on_a_thread(self._outbox.waiting), time.monotonic()
                self._first_seen = {name: self._first_seen.get(name, now) for name in names}
                metrics.waiting.labels(self._part).set(len(names))
                metrics.waiting_seconds.labels(self._part).set(now - min(self._first_seen.values(), default=now))
            await anyio.sleep(_POLLS_BETWEEN_LOOKS * self._state.settings.bridge.poll_seconds)

    async def _prune(self) -> None:
        while True:
            # Not at the start: after a long stop, a message may still wait whose marker is old.
            await anyio.sleep(PRUNE_SECONDS)
            with suppress(OSError):
                await on_a_thread(partial(self._outbox.prune, self._state.settings.bridge.keep_days))


def _parcel(message: AbstractIncomingMessage) -> Parcel:
    digest = sha256(f"{message.message_id!a}".encode())
    digest.update(message.body)
    key = digest.hexdigest()[:32]
    name = text_headers(message).get("edi-file-name", "")
    if not _PLAIN_NAME.fullmatch(name):
        name = market_name(message.body, datetime.now(UTC)) or ""
    return Parcel(key, name if _PLAIN_NAME.fullmatch(name) else f"UNKNOWN_{key}.txt", message.body)
