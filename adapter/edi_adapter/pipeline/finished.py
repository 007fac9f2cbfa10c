"""Telling a finished file from one that is still being written. A half-written one would use up its reference."""

import os
from typing import NamedTuple

_WORKING_ENDINGS = (".part", ".tmp", ".filepart")


class Fingerprint(NamedTuple):
    """It changes whenever a file is written to, and not when it is moved."""

    size: int
    modified_ns: int

    @classmethod
    def of(cls, status: os.stat_result) -> "Fingerprint":
        return cls(status.st_size, status.st_mtime_ns)


def has_a_working_name(name: str) -> bool:
    return name.startswith(".") or name.lower().endswith(_WORKING_ENDINGS)
