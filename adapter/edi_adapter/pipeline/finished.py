"""Telling a finished file from one that is still being written. A half-written one would use up its reference."""

import os
import re
import zlib
from contextlib import suppress
from typing import NamedTuple

from edi_codecs.syntax.delivery import GZIP

_WORKING_ENDINGS = (".part", ".tmp", ".filepart")
_END_BYTES = 256
_STEP_BYTES = 16 * 1024
_WHOLE_UNZ = re.compile(rb"UNZ[^0-9A-Za-z][0-9]+[^0-9A-Za-z].+[^0-9A-Za-z]\Z", re.DOTALL)
_PADDING = bytes(range(0x21))


class Fingerprint(NamedTuple):
    """It changes whenever a file is written to, and not when it is moved."""

    size: int
    modified_ns: int

    @classmethod
    def of(cls, status: os.stat_result) -> "Fingerprint":
        return cls(status.st_size, status.st_mtime_ns)


def has_a_working_name(name: str) -> bool:
    return name.startswith(".") or name.lower().endswith(_WORKING_ENDINGS)


def looks_cut_off(body: bytes, most_unpacked: int) -> bool:
    """Whether it starts like EDIFACT or gzip, and does not end like it."""
    if body.startswith(GZIP):
        return _is_cut_gzip(body, most_unpacked)
    start = body[:_END_BYTES].lstrip(_PADDING + b"\xef\xbb\xbf")[:3]
    tail = body.rstrip(_PADDING)[-_END_BYTES:].translate(None, b"\r\n")
    return (b"UNA".startswith(start) or b"UNB".startswith(start)) and not _WHOLE_UNZ.search(tail)


def _is_cut_gzip(body: bytes, most_unpacked: int) -> bool:
    member, unpacked = zlib.decompressobj(wbits=31), 0
    with suppress(zlib.error):
        for start in range(0, len(body), _STEP_BYTES):
            unpacked += len(member.decompress(body[start : start + _STEP_BYTES]))
            if member.eof or unpacked > most_unpacked:
                return False
        return True
    # No waiting mends a damaged one.
    return False
