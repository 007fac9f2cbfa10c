"""The folder `done`, in which a file may stay only for as long as it is what was sent. All calls block.

Nothing tells whether a writer still has a file open, least of all on a share. So a file is looked at again: soon after
it was taken, then at pauses that double, once in each review, and before it is deleted.
"""

import os
import re
import shutil
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from itertools import count
from pathlib import Path
from typing import NamedTuple

from edi_adapter.bridges.folders import PRUNE_SECONDS
from edi_adapter.bridges.takings import Takings
from edi_adapter.pipeline.half_written import Fingerprint

_DAY_FOLDER = re.compile(r"taken-(\d{4}-\d\d-\d\d)(\.\d+)?")
"""Not the bare day: `done` may be an archive that has such folders already, and those are not ours to prune."""


class _Watch(NamedTuple):
    fingerprint: Fingerprint | None
    """As it was sent. None if it is known to have changed."""
    since: float
    next_look: float


class Archive:
    def __init__(self, folder: Path, takings: Takings, keep_days: int, take_back: Callable[[Path], bool]) -> None:
        """Set up the archive. `take_back` moves a changed file out of here, or says that it cannot do so yet."""
        self.folder = folder
        self._takings, self._keep_days, self._take_back = takings, keep_days, take_back
        self._watched: dict[Path, _Watch] = {}
        self._reviewing = threading.Lock()
        """A thread that a lost connection left behind may still be at it."""

    def add(self, file: Path, fingerprint: Fingerprint) -> None:
        """Move a file into the archive under its own name, so that it is a mere repeat if somebody puts it back."""
        day = f"taken-{datetime.now(UTC).date()}"
        folders = (self.folder / (f"{day}.{number}" if number > 1 else day) for number in count(1))
        folder = next(each for each in folders if not os.path.lexists(each / file.name))
        folder.mkdir(parents=True, exist_ok=True)
        self._watch(file.rename(folder / file.name), fingerprint)

    def look_at_the_recent(self) -> None:
        now = time.monotonic()
        for path, watch in [each for each in self._watched.copy().items() if each[1].next_look <= now]:
            try:
                changed = Fingerprint.of(path.stat()) != watch.fingerprint
            except OSError:
                # Somebody has removed it. If not, the next review finds it.
                del self._watched[path]
                continue
            if self._take_back(path) if changed else now - watch.since > PRUNE_SECONDS / 2:
                del self._watched[path]
            elif not changed:
                self._watched[path] = watch._replace(next_look=now + (now - watch.since))

    def review(self) -> None:
        """Look at every file, and delete the folders of old days in which all are as they were sent."""
        oldest = (datetime.now(UTC).date() - timedelta(days=self._keep_days)).isoformat()
        with self._reviewing:
            for folder in list(self.folder.iterdir()) if self.folder.is_dir() else ():
                with suppress(OSError):
                    if named := _DAY_FOLDER.fullmatch(folder.name):
                        unchanged = [self._is_as_sent(path) for path in folder.iterdir()]
                        if all(unchanged) and named[1] < oldest:
                            shutil.rmtree(folder, ignore_errors=True)
            self._takings.prune()

    def _is_as_sent(self, path: Path) -> bool:
        try:
            status = path.stat()
        except FileNotFoundError:
            return True
        fingerprint, takings = Fingerprint.of(status), self._takings.of(path.name)
        # Of a file that an earlier release has taken, nothing is noted.
        if takings and fingerprint not in (each.fingerprint for each in takings):
            self._takings.keep_longer(path.name)
            self._watch(path, None)
            return False
        # The bridge may have been restarted since it took the file.
        if takings and path not in self._watched and time.time() - status.st_ctime < PRUNE_SECONDS / 2:
            self._watch(path, fingerprint)
        return True

    def _watch(self, path: Path, fingerprint: Fingerprint | None) -> None:
        now = time.monotonic()
        self._watched[path] = _Watch(fingerprint, now, now)
