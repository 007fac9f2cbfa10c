"""What a bridge can tell of a file without judging it."""

import re
import zlib
from contextlib import suppress
from datetime import datetime

from edi_adapter.broker.topology import BULK
from edi_adapter.policy.deadlines import URGENT_TYPES
from edi_adapter.policy.file_names import file_name
from edi_adapter.settings import BridgeSettings
from edi_codecs.syntax.delivery import GZIP, split_delivery
from edi_codecs.syntax.envelope import Interchange, read_interchange

HEAD_BYTES = 2048
"""Enough for the UNB and the first UNH."""

_TAIL_BYTES = 256
_STEP_BYTES = 16 * 1024
_WHOLE_UNZ = re.compile(rb"UNZ[^0-9A-Za-z][0-9]+[^0-9A-Za-z].+[^0-9A-Za-z]\Z", re.DOTALL)
_PADDING = bytes(range(0x21))


def queue_for(head: bytes, size: int, settings: BridgeSettings) -> str:
    """The role of the queue. What must be answered within minutes never goes by its size."""
    message_type = _opening(head).first_type()[0]
    is_large = size >= settings.bulk_bytes and message_type not in URGENT_TYPES
    return BULK if is_large or message_type in settings.bulk_types else "inbound"


def market_name(body: bytes, now: datetime) -> str | None:
    """The name that its sender should have given it. None if its UNB cannot be read."""
    opening = _opening(body)
    if opening.header is None:
        return None
    name = file_name(opening.first_type()[0][:6] or "UNKNOWN", opening.header, opening.header.prepared_at or now)
    return f"{name}.gz" if body.startswith(GZIP) else name


def looks_cut_off(body: bytes, most_unpacked: int) -> bool:
    """Whether it starts like EDIFACT or gzip, and does not end like it."""
    if body.startswith(GZIP):
        return _is_cut_gzip(body, most_unpacked)
    start = body[:HEAD_BYTES].lstrip(_PADDING + b"\xef\xbb\xbf")[:3]
    tail = body[-_TAIL_BYTES:].translate(None, b"\r\n").rstrip(_PADDING)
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


def _opening(body: bytes) -> Interchange:
    head = body[:HEAD_BYTES]
    if head.startswith(GZIP):
        try:
            head = zlib.decompressobj(wbits=31).decompress(head, HEAD_BYTES)
        except zlib.error:
            head = b""
    return read_interchange(split_delivery(head, max_unpacked=HEAD_BYTES, max_interchanges=HEAD_BYTES)[0])
