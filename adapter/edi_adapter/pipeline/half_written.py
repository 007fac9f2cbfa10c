"""Telling a finished file from one that is still being written. A half-written one would use up its reference."""

import os
import re
import zlib
from contextlib import suppress
from typing import NamedTuple

from edi_adapter.policy.settings import Limits
from edi_codecs.engine import GZIP, split_delivery

_WORKING_ENDINGS = (".part", ".tmp", ".filepart")
_END_BYTES = 256
_STEP_BYTES = 16 * 1024
_WHOLE_UNZ = re.compile(rb"UNZ\W[0-9]+\W(?:(?!\WUN[AB]\W).)+\W\Z".replace(rb"\W", rb"[^0-9A-Za-z]"), re.DOTALL)
"""With no beginning of a further interchange after it."""
_PADDING = bytes(range(0x21))


class Fingerprint(NamedTuple):
    """A file's size and time, which change whenever it is written to, and not when it is moved."""

    size: int
    modified_ns: int

    @classmethod
    def of(cls, status: os.stat_result) -> "Fingerprint":
        return cls(status.st_size, status.st_mtime_ns)


def has_a_working_name(name: str) -> bool:
    return name.startswith(".") or name.lower().endswith(_WORKING_ENDINGS)


def is_blank(body: bytes) -> bool:
    return not body.strip(_PADDING)


def looks_cut_off(body: bytes, most_unpacked: int) -> bool:
    """Say whether it starts like EDIFACT or gzip, and does not end like it."""
    return _whole_members(body, most_unpacked) < len(body) if body.startswith(GZIP) else _is_cut_text(body)


def whole_length(body: bytes, limits: Limits) -> int:
    """Say how many of its bytes are finished: all, or those before the interchange that is cut off."""
    if body.startswith(GZIP):
        return _whole_members(body, limits.gunzipped_bytes)
    if not _is_cut_text(body):
        return len(body)
    return len(body) - len(split_delivery(body, max_unpacked=0, max_interchanges=limits.interchanges)[-1].raw)


def _is_cut_text(text: bytes) -> bool:
    start = text[:_END_BYTES].lstrip(_PADDING + b"\xef\xbb\xbf")[:3]
    tail = text.rstrip(_PADDING)[-_END_BYTES:].translate(None, b"\r\n")
    return (b"UNA".startswith(start) or b"UNB".startswith(start)) and not _WHOLE_UNZ.search(tail)


def _whole_members(body: bytes, most_unpacked: int) -> int:
    """Give the end of the last gzip member that ends an interchange. What no waiting can mend counts as whole."""
    whole = position = unpacked = 0
    head = tail = b""
    with suppress(zlib.error):
        while position < len(body) and GZIP.startswith(body[position : position + 2]):
            member = zlib.decompressobj(wbits=31)
            while not member.eof:
                if not (step := body[position : position + _STEP_BYTES]):
                    return whole
                text = member.decompress(step)
                position, unpacked = position + len(step) - len(member.unused_data), unpacked + len(text)
                if unpacked > most_unpacked:
                    return len(body)
                head, tail = (head + text[:_END_BYTES])[:_END_BYTES], (tail + text).rstrip(_PADDING)[-_END_BYTES:]
            whole = whole if _is_cut_text(head + tail) else position
        if whole < position == len(body):
            return whole
    return len(body)
