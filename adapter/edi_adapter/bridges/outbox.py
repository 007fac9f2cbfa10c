"""A folder from which a gateway takes files. All calls block, so they belong on a thread.

A file appears exactly once, although the gateway removes it and the broker may deliver its message again:

1. The bytes are written to a draft in our own folder.
2. A marker says that the draft is whole.
3. The draft is renamed into the gateway's folder.

So a marker without a draft proves that the gateway has had the file.
"""

import errno
import fcntl
import os
import threading
import time
from collections.abc import Sequence
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import NamedTuple

from edi_adapter.bridges.folders import OWN_FOLDER, sync_folder

_DRAFT, _MARKER = ".part", ".given"


class Parcel(NamedTuple):
    key: str
    """The same for each delivery of one message."""
    name: str
    body: bytes


class FolderInUseError(OSError):
    """Two bridges could each hand over the same file."""


class OutboxFolder:
    def __init__(self, folder: Path, *, merges_equal_files: bool) -> None:
        """Set up the outbox. With `merges_equal_files`, a file is not written while the same waits under its name."""
        self.folder = folder
        self._own = folder / OWN_FOLDER
        self._merges_equal_files = merges_equal_files
        self._lock_file: int | None = None
        self._one_thread = threading.Lock()
        """A thread that a lost connection left behind may still be at work."""

    def claim(self) -> None:
        """Lock the folder against other bridges for as long as this process lives."""
        self._own.mkdir(exist_ok=True)
        if self._lock_file is not None:
            return
        descriptor = os.open(self._own / "lock", os.O_RDWR | os.O_CREAT, 0o666)
        try:
            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except OSError as error:
            # Some shares have no locks.
            if error.errno in (errno.EAGAIN, errno.EACCES):
                os.close(descriptor)
                raise FolderInUseError(error.errno, "another bridge writes into this folder") from None
        self._lock_file = descriptor

    def hand_over(self, parcels: Sequence[Parcel]) -> list[str | None]:
        """Give the name under which each lies now, or None for one that the gateway has had before."""
        with self._one_thread:
            self.claim()
            new = {each.key: each for each in parcels if not _exists(self._own / (each.key + _MARKER))}
            for parcel in new.values():
                with (self._own / (parcel.key + _DRAFT)).open("wb") as draft:
                    draft.write(parcel.body)
                    draft.flush()
                    os.fsync(draft.fileno())
            sync_folder(self._own)
            for key in new:
                (self._own / (key + _MARKER)).touch()
            sync_folder(self._own)
            names = [self._reveal(parcel) for parcel in parcels]
            sync_folder(self.folder)
            sync_folder(self._own)
            return names

    def waiting(self) -> set[str]:
        """Give the names of the files that the gateway has yet to take."""
        with os.scandir(self.folder) as entries:
            return {entry.name for entry in entries if entry.name.endswith(".txt")}

    def prune(self, days: int) -> None:
        """Delete the markers older than so many days. Drafts are left alone: each has its message in the queue."""
        oldest = time.time() - days * 86400
        with os.scandir(self._own) as entries:
            for entry in entries:
                with suppress(FileNotFoundError):
                    if entry.name.endswith(_MARKER) and entry.stat().st_mtime < oldest:
                        os.unlink(entry.path)

    def _reveal(self, parcel: Parcel) -> str | None:
        draft = self._own / (parcel.key + _DRAFT)
        if not _exists(draft):
            return None
        stem, dot, ending = parcel.name.partition(".")
        names = (f"{stem}.{number}{dot}{ending}" if number > 1 else parcel.name for number in count(1))
        # A hard link would refuse to overwrite, but leave the draft behind if we died just then.
        while _exists(target := self.folder / next(names)):
            if self._merges_equal_files and _holds(target, parcel.body):
                draft.unlink()
                return target.name
        draft.rename(target)
        return target.name


def _exists(path: Path) -> bool:
    """Say whether a path exists, or raise: a share that fails to answer must not pass for a no."""
    try:
        path.lstat()
    except FileNotFoundError:
        return False
    return True


def _holds(path: Path, body: bytes) -> bool:
    try:
        return path.lstat().st_size == len(body) and path.read_bytes() == body
    except OSError:
        return False
