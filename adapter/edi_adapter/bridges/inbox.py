"""A folder that a gateway fills. All calls block, so they belong on a thread.

It is polled, since a network share sends no events, and timed by our own clock, since the share's may be off.
A file that the broker has goes first into `moving`, and on into `done` only if it is still the one that was read.
So one that the gateway replaced meanwhile is not lost: whatever lies in `moving` is taken like the inbox itself.
A file that changes in `done` comes back there too.
"""

import os
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from datetime import UTC, datetime
from itertools import pairwise
from pathlib import Path

import msgspec

from edi_adapter.bridges.archive import Archive
from edi_adapter.bridges.folders import OWN_FOLDER
from edi_adapter.bridges.takings import Takings, taking_of
from edi_adapter.pipeline.half_written import Fingerprint, has_a_working_name, is_blank, whole_length
from edi_adapter.policy.contents import HEAD_BYTES
from edi_adapter.settings import Settings

_RETRY_SECONDS = 30


class Seen(msgspec.Struct):
    path: Path
    fingerprint: Fingerprint
    arrived_at: datetime
    since: float
    """When it was first seen as it is now."""
    not_before: float
    role: str | None = None
    """Of its queue, once it has settled."""
    complaint: str | None = None
    parts: list[slice] = []
    """Once it is read: what is to be sent of it, each as a message of its own."""
    unnoted: OSError | None = None


class Inbox:
    def __init__(
        self,
        folder: Path,
        done: Path | None,
        settings: Settings,
        complain: Callable[[Seen], None],
        tell_of_a_change: Callable[[Path], None] = lambda path: None,
    ) -> None:
        self.folder = folder
        self.done = done or folder / OWN_FOLDER / "done"
        self._takings = Takings(folder / OWN_FOLDER / "taken", settings.bridge.keep_days)
        self._archive = Archive(self.done, self._takings, settings.bridge.keep_days, self._take_back)
        self._confirmed: dict[Path, set[str]] = {}
        """For a file in `moving` that has changed, the digests of the takings that need not go again."""
        self.seen: dict[Path, Seen] = {}
        self._moving = folder / OWN_FOLDER / "moving"
        self._settings, self._complain, self._tell_of_a_change = settings, complain, tell_of_a_change

    def settled(self, role_of: Callable[[bytes, int], str]) -> list[Seen]:
        """List the files that have not changed for a while, oldest first."""
        self._archive.look_at_the_recent()
        now, known = time.monotonic(), {}
        for path, status in self._files():
            seen, fingerprint = self.seen.get(path), Fingerprint.of(status)
            if seen is None or seen.fingerprint != fingerprint:
                # A copy may keep the time of its original, but not that of its last change of status.
                changed_at = status.st_mtime if path in self._confirmed else max(status.st_mtime, status.st_ctime)
                arrived_at = datetime.fromtimestamp(min(changed_at, time.time()), UTC)
                seen = Seen(path, fingerprint, arrived_at, now, now + self._settings.bridge.settle_seconds)
            known[path] = seen
        self.seen = known
        due = [seen for seen in known.values() if seen.not_before <= now]
        for seen in due:
            if seen.role is None and (head := self._read(seen, HEAD_BYTES)) is not None:
                seen.role = role_of(head, seen.fingerprint.size)
        return sorted((seen for seen in due if seen.role), key=lambda seen: (seen.arrived_at, seen.path.name))

    def read(self, seen: Seen) -> bytes | None:
        """Give its bytes and set its `parts`, or give None if it has to wait."""
        limits, size = self._settings.limits, seen.fingerprint.size
        if size > limits.file_bytes:
            self.set_aside(seen, f"it has {size} bytes, and limits.file_bytes is {limits.file_bytes}")
            return None
        body = self._read(seen, size + 1)
        if body is None or len(body) != size:
            return None
        earlier = self._takings.within(seen.path.name, body)
        start = earlier[-1].cut if earlier else 0
        cut = size if start and is_blank(body[start:]) else start + whole_length(body[start:], limits)
        # A writer may pause for longer than a file takes to settle.
        patience_ends = seen.since + self._settings.bridge.cut_off_seconds
        if time.monotonic() < patience_ends and (cut < size or not size):
            seen.not_before = patience_ends
            return None
        confirmed = {each.cut for each in earlier if each.digest in self._confirmed.get(seen.path, ())}
        seen.parts = _parts(body, [*(each.cut for each in earlier), cut], confirmed)
        # Before it is sent, so that it is cut alike after a crash. A full disk must not hold it up, though.
        try:
            self._takings.add(seen.path.name, taking_of(body, seen.fingerprint, cut), earlier)
            seen.unnoted = None
        except OSError as error:
            seen.unnoted = error
        return body

    def move_away(self, seen: Seen) -> None:
        """Move a file out of the inbox, once the broker has confirmed all its parts."""
        moving = self._moving / seen.path.name
        try:
            if seen.unnoted:
                raise seen.unnoted
            if seen.path != moving and not self._to_moving(seen.path):
                return
            self.seen.pop(seen.path, None)
            if Fingerprint.of(moving.stat()) == seen.fingerprint:
                self._archive.add(moving, seen.fingerprint)
                self._confirmed.pop(moving, None)
            else:
                self._note_a_change(moving)
        except OSError as error:
            if os.path.lexists(seen.path) or os.path.lexists(moving):
                self.set_aside(seen, f"the broker has it, but it cannot be moved away: {error.strerror}")

    def set_aside(self, seen: Seen, complaint: str) -> None:
        """Complain of a file and leave it where it is, to be tried again now and then."""
        seen.not_before = time.monotonic() + _RETRY_SECONDS
        if seen.complaint != complaint:
            seen.complaint = complaint
            self._complain(seen)

    def prune(self) -> None:
        self._archive.review()

    def _take_back(self, path: Path) -> bool:
        with suppress(OSError):
            if self._to_moving(path):
                self._note_a_change(self._moving / path.name)
                return True
        return False

    def _to_moving(self, path: Path) -> bool:
        """Put a file into the folder of those being moved, or give False while another of its name is there."""
        self._moving.mkdir(parents=True, exist_ok=True)
        if os.path.lexists(self._moving / path.name):
            return False
        path.rename(self._moving / path.name)
        return True

    def _note_a_change(self, moving: Path) -> None:
        self._confirmed[moving] = {each.digest for each in self._takings.of(moving.name)}
        self._tell_of_a_change(moving)

    def _files(self) -> Iterator[tuple[Path, os.stat_result]]:
        for folder in (self._moving, self.folder) if self._moving.is_dir() else (self.folder,):
            with os.scandir(folder) as entries:
                for entry in entries:
                    if not has_a_working_name(entry.name) and entry.is_file(follow_symlinks=False):
                        with suppress(FileNotFoundError):
                            yield Path(entry.path), entry.stat(follow_symlinks=False)

    def _read(self, seen: Seen, most: int) -> bytes | None:
        try:
            # Opening makes a client of a share ask the server, where a listing may come from its cache.
            with seen.path.open("rb") as file:
                body = file.read(most)
                return body if Fingerprint.of(os.fstat(file.fileno())) == seen.fingerprint else None
        except FileNotFoundError:
            return None
        except OSError as error:
            self.set_aside(seen, f"it cannot be read: {error.strerror}")
            return None


def _parts(body: bytes, cuts: list[int], confirmed: set[int]) -> list[slice]:
    """Cut a file into the parts that are not confirmed yet. A line break that was added later is no part."""
    parts = [slice(start, end) for start, end in pairwise([0, *sorted({*cuts} - {0} | {len(body)})])]
    return [part for part in parts if part.stop not in confirmed and not (part.start and is_blank(body[part]))]
