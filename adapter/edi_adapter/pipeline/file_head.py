"""What a bridge can tell of a file without judging it."""

import zlib
from datetime import datetime

from edi_adapter.broker.topology import BULK
from edi_adapter.policy.deadlines import URGENT_TYPES
from edi_adapter.policy.file_names import file_name
from edi_adapter.settings import BridgeSettings
from edi_codecs.syntax.delivery import GZIP, split_delivery
from edi_codecs.syntax.envelope import Interchange, read_interchange

HEAD_BYTES = 2048
"""Enough for the UNB and the first UNH."""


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


def _opening(body: bytes) -> Interchange:
    head = body[:HEAD_BYTES]
    if head.startswith(GZIP):
        try:
            head = zlib.decompressobj(wbits=31).decompress(head, HEAD_BYTES)
        except zlib.error:
            head = b""
    return read_interchange(split_delivery(head, max_unpacked=HEAD_BYTES, max_interchanges=HEAD_BYTES)[0])
