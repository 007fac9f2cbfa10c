"""A folder that a gateway fills. All calls block, so they belong on a thread.

It is polled, since a network share sends no events, and timed by our own clock, since the share's may be off.
A file that the broker has goes first into `moving`, and on into `done` only if it is still the one that was read.
So one that the gateway replaced meanwhile is not lost: whatever lies in `moving` is taken like the inbox itself.
"""

import os
import re
import shutil
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from itertools import count
from pathlib import Path

import msgspec

from edi_adapter.bridges import glance
from edi_adapter.bridges.folders import OWN_FOLDER
from edi_adapter.pipeline.finished import Fingerprint, has_a_working_name, looks_cut_off
from edi_adapter.settings import Settings

_DAY_FOLDER = re.compile(r"taken-(\d{4}-\d\d-\d\d)(\.\d+)?")
"""Not the bare day: `done` may be an archive that has such folders already, and those are not ours to prune."""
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


class Inbox:
    def __init__(self, folder: Path, done: Path | None, settings: Settings, complain: Callable[[Seen], None]) -> None:
        self.folder = folder
        self.done = done or folder / OWN_FOLDER / "done"
        self.seen: dict[Path, Seen] = {}
        self._moving = folder / OWN_FOLDER / "moving"
        self._settings, self._complain = settings, complain

    def settled(self, role_of: Callable[[bytes, int], str]) -> list[Seen]:
        """The files that have not changed for a while, oldest first."""
        now, known = time.monotonic(), {}
        for path, status in self._files():
            seen, fingerprint = self.seen.get(path), Fingerprint.of(status)
            if seen is None or seen.fingerprint != fingerprint:
                # A copy may keep the time of its original, but not that of its last change of status.
                arrived_at = datetime.fromtimestamp(min(max(status.st_mtime, status.st_ctime), time.time()), UTC)
                seen = Seen(path, fingerprint, arrived_at, now, now + self._settings.bridge.settle_seconds)
            known[path] = seen
        self.seen = known
        due = [seen for seen in known.values() if seen.not_before <= now]
        for seen in due:
            if seen.role is None and (head := self._read(seen, glance.HEAD_BYTES)) is not None:
                seen.role = role_of(head, seen.fingerprint.size)
        return sorted((seen for seen in due if seen.role), key=lambda seen: (seen.arrived_at, seen.path.name))

    def read(self, seen: Seen) -> bytes | None:
        """None if it has to wait."""
        limits, size = self._settings.limits, seen.fingerprint.size
        if size > limits.file_bytes:
            self.set_aside(seen, f"it has {size} bytes, and limits.file_bytes is {limits.file_bytes}")
            return None
        body = self._read(seen, size + 1)
        if body is None or len(body) != size:
            return None
        # A writer may pause for longer than a file takes to settle.
        patience_ends = seen.since + self._settings.bridge.cut_off_seconds
        if time.monotonic() < patience_ends and looks_cut_off(body, limits.gunzipped_bytes):
            seen.not_before = patience_ends
            return None
        return body

    def move_away(self, seen: Seen) -> None:
        """It keeps its name, so that it is a mere repeat if somebody puts it back."""
        moving = self._moving / seen.path.name
        try:
            if seen.path != moving:
                self._moving.mkdir(parents=True, exist_ok=True)
                if os.path.lexists(moving):
                    return
                seen.path.rename(moving)
            self.seen.pop(seen.path, None)
            if Fingerprint.of(moving.stat()) == seen.fingerprint:
                moving.rename(self._place_for(moving.name))
        except OSError as error:
            if os.path.lexists(seen.path) or os.path.lexists(moving):
                self.set_aside(seen, f"the broker has it, but it cannot be moved away: {error.strerror}")

    def set_aside(self, seen: Seen, complaint: str) -> None:
        """It stays where it is, and is tried again now and then."""
        seen.not_before = time.monotonic() + _RETRY_SECONDS
        if seen.complaint != complaint:
            seen.complaint = complaint
            self._complain(seen)

    def prune(self) -> None:
        oldest = (datetime.now(UTC).date() - timedelta(days=self._settings.bridge.keep_days)).isoformat()
        for folder in self.done.iterdir() if self.done.is_dir() else ():
            if (named := _DAY_FOLDER.fullmatch(folder.name)) and named[1] < oldest:
                shutil.rmtree(folder, ignore_errors=True)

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

    def _place_for(self, name: str) -> Path:
        day = f"taken-{datetime.now(UTC).date()}"
        folders = (self.done / (f"{day}.{number}" if number > 1 else day) for number in count(1))
        folder = next(each for each in folders if not os.path.lexists(each / name))
        folder.mkdir(parents=True, exist_ok=True)
        return folder / name
