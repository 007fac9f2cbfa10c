"""A persistent, mandatory publish as AMQP 0-9-1 frames (sections 4.2.3 to 4.2.6).

pamqp can write any frame, and takes longer for these three than we take to validate a Vorgang.
"""

from functools import lru_cache
from struct import Struct

import msgspec

_FRAME_START = Struct(">BHI").pack
_FRAME_END = b"\xce"
_FRAME_OVERHEAD = 8
_METHOD, _HEADER, _BODY = 1, 2, 3
_BASIC_PUBLISH = Struct(">HHH").pack(60, 40, 0)
_MANDATORY = b"\x01"
_CONTENT_START = Struct(">HHQH").pack
_CONTENT_TYPE, _HEADERS, _DELIVERY_MODE, _CORRELATION_ID, _MESSAGE_ID = 0x8000, 0x2000, 0x1000, 0x0400, 0x0080
_PERSISTENT = b"\x02"


class UnpublishableError(Exception):
    """The broker would never take this message. The text quotes nothing of it."""


class Message(msgspec.Struct, gc=False):
    exchange: str
    """Empty for a queue that `routing_key` names."""
    routing_key: str
    body: bytes
    message_id: str
    content_type: str
    headers: dict[str, str]
    correlation_id: str | None = None


class FrameWriter:
    def __init__(self, channel: int, frame_max: int) -> None:
        self._channel = channel
        self._room = frame_max - _FRAME_OVERHEAD
        self._last_headers: dict[str, str] = {}
        self._last_table = _table({})

    def frames(self, message: Message) -> bytes:
        channel, room, body = self._channel, self._room, message.body
        method = b"".join((_BASIC_PUBLISH, _recurring(message.exchange), _recurring(message.routing_key), _MANDATORY))
        header = self.content_header(message)
        parts = [_FRAME_START(_METHOD, channel, len(method)), method, _FRAME_END]
        parts += _FRAME_START(_HEADER, channel, len(header)), header, _FRAME_END
        for start in range(0, len(body), room):
            piece = body[start : start + room]
            parts += _FRAME_START(_BODY, channel, len(piece)), piece, _FRAME_END
        return b"".join(parts)

    def content_header(self, message: Message) -> bytes:
        # The Vorgänge of one file mostly have the same headers.
        if message.headers != self._last_headers:
            self._last_table = _table(message.headers)
            self._last_headers = dict(message.headers)
        flags, correlation_id = _CONTENT_TYPE | _HEADERS | _DELIVERY_MODE | _MESSAGE_ID, b""
        if message.correlation_id:
            flags, correlation_id = flags | _CORRELATION_ID, _short(message.correlation_id)
        header = b"".join(
            (
                _CONTENT_START(60, 0, len(message.body), flags),
                _recurring(message.content_type),
                self._last_table,
                _PERSISTENT,
                correlation_id,
                _short(message.message_id),
            )
        )
        if len(header) > self._room:
            raise UnpublishableError(f"headers of {len(header)} bytes do not fit a frame of {self._room}")
        return header


def _short(text: str) -> bytes:
    data = text.encode("utf-8", "backslashreplace")
    if len(data) > 255:
        raise UnpublishableError(f"a routing key, id or header name has {len(data)} bytes, and AMQP allows 255")
    return len(data).to_bytes() + data


_recurring = lru_cache(maxsize=512)(_short)


def _table(headers: dict[str, str]) -> bytes:
    parts: list[bytes] = []
    for name, value in headers.items():
        data = value.encode("utf-8", "backslashreplace")
        parts += _recurring(name), b"S", len(data).to_bytes(4), data
    fields = b"".join(parts)
    return len(fields).to_bytes(4) + fields
