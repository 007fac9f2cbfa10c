"""Notes on what was taken from an inbox, one small file for each name. All calls block.

A writer may keep its file open and add to it long after it was taken. The notes say where it ended each time. So it is
always cut into the same parts, and a part that goes a second time is a mere repeat, and no partner's duplicate.
"""

import secrets
import time
from contextlib import suppress
from datetime import UTC, date, datetime, timedelta
from hashlib import sha256
from pathlib import Path

import msgspec

from edi_adapter.pipeline.half_written import Fingerprint


class Taking(msgspec.Struct, frozen=True, array_like=True):
    fingerprint: Fingerprint
    cut: int
    """How many of the file's bytes were finished."""
    digest: str
    """Of those."""
    day: date


class Takings:
    def __init__(self, folder: Path, keep_days: int) -> None:
        self._folder = folder
        # A note must outlast its file, which goes with the folder of its day.
        self._kept = timedelta(days=keep_days + 2)

    def of(self, name: str) -> list[Taking]:
        try:
            return msgspec.json.decode((self._folder / name).read_bytes(), type=list[Taking])
        except (FileNotFoundError, msgspec.DecodeError):
            return []

    def within(self, name: str, body: bytes) -> list[Taking]:
        """Give those whose bytes this file starts with, the shortest first."""
        found, digest, position = [], sha256(), 0
        for taking in sorted(self.of(name), key=lambda each: each.cut):
            digest.update(memoryview(body)[position : (position := taking.cut)])
            if taking.cut <= len(body) and digest.hexdigest() == taking.digest:
                found.append(taking)
        return found

    def add(self, name: str, taking: Taking, earlier: list[Taking]) -> None:
        """Note a taking of a file, and keep its earlier takings for as long as this one."""
        renewed = [msgspec.structs.replace(each, day=taking.day) for each in earlier]
        others = [each for each in self.of(name) if each not in earlier and each.day >= taking.day - self._kept]
        self._folder.mkdir(parents=True, exist_ok=True)
        # No file that is taken has a name like this.
        draft = self._folder / f".{secrets.token_hex(8)}"
        try:
            draft.write_bytes(msgspec.json.encode(list(dict.fromkeys([*others, *renewed, taking]))))
            draft.replace(self._folder / name)
        except OSError:
            draft.unlink(missing_ok=True)
            raise

    def keep_longer(self, name: str) -> None:
        (self._folder / name).touch()

    def prune(self) -> None:
        oldest = time.time() - self._kept.total_seconds()
        for path in self._folder.iterdir() if self._folder.is_dir() else ():
            with suppress(FileNotFoundError):
                if path.stat().st_mtime < oldest:
                    path.unlink()


def taking_of(body: bytes, fingerprint: Fingerprint, cut: int) -> Taking:
    return Taking(fingerprint, cut, sha256(memoryview(body)[:cut]).hexdigest(), datetime.now(UTC).date())
