"""From a gateway's folder into the broker."""

import os
import time
from collections.abc import AsyncIterator, Iterator
from contextlib import asynccontextmanager, suppress
from functools import partial
from pathlib import Path

import anyio

from edi_adapter.bridges.folders import PRUNE_SECONDS, on_a_thread, trouble
from edi_adapter.bridges.inbox import Inbox, Seen
from edi_adapter.bridges.link import Link
from edi_adapter.bridges.queue_choice import queue_for
from edi_adapter.bridges.state import BridgeState
from edi_adapter.broker.messages import UnpublishableError
from edi_adapter.broker.topology import BULK, REPORTS
from edi_adapter.pipeline.reports import read_report
from edi_adapter.runtime.concurrency import for_each, task_group

_BATCH_FILES, _BATCH_BYTES = 100, 4 * 1024 * 1024
_LEAST_SECONDS_BETWEEN_LISTINGS = 2


class FromFolder:
    """`role` is `inbound` for files, or `reports`. `receiver` is the id of ours that the folder belongs to."""

    def __init__(
        self, state: BridgeState, role: str, folder: Path, done: Path | None = None, receiver: str | None = None
    ) -> None:
        self.roles = [role]
        self._state, self._role, self._receiver = state, role, receiver
        self._part = "inbox" if role == "inbound" else role
        self._inbox = Inbox(folder, done, state.settings, self._complain, self._tell_of_a_change)

    @asynccontextmanager
    async def opened(self) -> AsyncIterator[None]:
        def waiting_seconds() -> float:
            now = time.monotonic()
            return now - min((seen.since for seen in list(self._inbox.seen.values())), default=now)

        self._state.metrics.waiting.labels(self._part).set_function(lambda: len(self._inbox.seen))
        self._state.metrics.waiting_seconds.labels(self._part).set_function(waiting_seconds)
        yield

    async def run(self, link: Link) -> None:
        async with task_group() as beside:
            beside.start_soon(self._prune)
            await self._poll(link)

    async def _prune(self) -> None:
        while True:
            with suppress(OSError):
                await on_a_thread(self._inbox.prune)
            await anyio.sleep(PRUNE_SECONDS)

    async def _poll(self, link: Link) -> None:
        while True:
            try:
                more = await self._take_some(link)
            except OSError as error:
                self._state.failed(self._part, trouble(self._inbox.folder, error))
                more = False
            if not more:
                await anyio.sleep(self._state.settings.bridge.poll_seconds)

    async def _take_some(self, link: Link) -> bool:
        """Take settled files. True if it broke off to look for new ones, which must not wait behind a flood of bulk."""
        started = time.monotonic()
        settled = await on_a_thread(partial(self._inbox.settled, self._role_of))
        self._state.works(self._part)
        listed = time.monotonic()
        look_again = listed + max(_LEAST_SECONDS_BETWEEN_LISTINGS, 3 * (listed - started))
        full: set[str] = set()
        for batch in _batches(sorted(settled, key=lambda seen: seen.role == BULK)):
            await self._take(link, [seen for seen in batch if seen.role not in full], full)
            if time.monotonic() > look_again:
                return True
        if not full:
            self._state.works("queue")
        return False

    async def _take(self, link: Link, batch: list[Seen], full: set[str]) -> None:
        confirmed: list[Seen] = []

        async def send(file: tuple[Seen, bytes | None]) -> None:
            seen, body = file
            if body is None:
                return
            for part in seen.parts:
                if not await self._send(link, seen, body[part], full):
                    return
            confirmed.append(seen)

        def move_away() -> None:
            for seen in confirmed:
                self._inbox.move_away(seen)

        files = await on_a_thread(lambda: [(seen, self._inbox.read(seen)) for seen in batch])
        await for_each(files, send, link.publisher.window)
        await on_a_thread(move_away)

    async def _send(self, link: Link, seen: Seen, part: bytes, full: set[str]) -> bool:
        """Publish one part of a file, and say whether the broker has confirmed it."""
        if (body := await self._fit_to_send(link, seen, part)) is None:
            return False
        is_whole = len(part) == seen.fingerprint.size
        role = seen.role if seen.role and is_whole else self._role_of(part, len(part))
        if not (taken := await link.put(role, body, self._headers(seen))):
            full.add(role)
            self._state.failed("queue", f"{self._state.topology.queue(role)} is full")
        return taken

    async def _fit_to_send(self, link: Link, seen: Seen, body: bytes) -> bytes | None:
        try:
            if self._role == REPORTS:
                read_report(body)
            return await link.fitting(body)
        except (ValueError, UnpublishableError) as error:
            self._inbox.set_aside(seen, str(error))
            return None

    def _role_of(self, head: bytes, size: int) -> str:
        return queue_for(head, size, self._state.settings.bridge) if self._role == "inbound" else self._role

    def _headers(self, seen: Seen) -> dict[str, str]:
        if self._role == REPORTS:
            return {}
        # The name is all that stays the same when the file has to be sent a second time.
        headers = {"edi-transport-id": _name_of(seen.path), "edi-received-at": seen.arrived_at.isoformat()}
        return headers | ({"edi-transport-receiver": self._receiver} if self._receiver else {})

    def _complain(self, seen: Seen) -> None:
        self._state.log.error("file.stuck", folder=self._part, file=_name_of(seen.path), error=seen.complaint)

    def _tell_of_a_change(self, path: Path) -> None:
        hint = "it was written to after it was taken, and what is new is sent too"
        self._state.log.warning("file.changed", folder=self._part, file=_name_of(path), hint=hint)


def _name_of(path: Path) -> str:
    return os.fsencode(path.name).decode(errors="backslashreplace")


def _batches(files: list[Seen]) -> Iterator[list[Seen]]:
    batch: list[Seen] = []
    size = 0
    for seen in files:
        if batch and (len(batch) == _BATCH_FILES or size + seen.fingerprint.size > _BATCH_BYTES):
            yield batch
            batch, size = [], 0
        batch.append(seen)
        size += seen.fingerprint.size
    if batch:
        yield batch
