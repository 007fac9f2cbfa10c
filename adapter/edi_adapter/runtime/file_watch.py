"""Noticing that a file has changed."""

from contextlib import suppress
from pathlib import Path

import anyio
from anyio import to_thread

_SECONDS_OF_REST = 0.5
"""A file that changes within so long is still being written."""


class FileWatch:
    def __init__(self, path: Path) -> None:
        self._path = path
        self._seen: tuple[int, ...] | None = None

    async def is_to_be_read(self, *, asked: bool = False) -> bool:
        """Say whether it has changed since the last call, or is asked for. If so, wait until it is written."""
        if (stamp := await to_thread.run_sync(self._stamp)) == self._seen and not asked:
            return False
        while stamp != self._seen or asked:
            self._seen, asked = stamp, False
            await anyio.sleep(_SECONDS_OF_REST)
            stamp = await to_thread.run_sync(self._stamp)
        return True

    def _stamp(self) -> tuple[int, ...]:
        with suppress(OSError):
            status = self._path.stat()
            return status.st_ino, status.st_mtime_ns, status.st_size
        return ()
