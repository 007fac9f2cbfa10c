"""Mending properties that RabbitMQ passes on and the client cannot read, on their way in from one socket.

A binary correlation id, a header name that is not UTF-8 or a timestamp in nanoseconds would close the connection
each time that the message is delivered, before our code could see it, let alone park it.
"""

from contextlib import suppress
from datetime import datetime
from typing import Any

from pamqp import constants, decode, frame
from pamqp.commands import Basic
from pamqp.header import ContentHeader

_UNREADABLE = (ValueError, OverflowError, OSError, RecursionError)
_FLAGS_AT = 12
_FIXED_SIZES = {"octet": 1, "timestamp": 8}
_ID_BYTES = 255


class HeaderGuard:
    def __init__(self) -> None:
        self._rest = b""

    def whole_frames(self, received: bytes) -> bytes:
        """Give the frames that are complete now, all of them readable."""
        data, passed = self._rest + received, list[bytes]()
        start = place = 0
        while True:
            kind, channel, size = frame.frame_parts(data[place : place + constants.FRAME_HEADER_SIZE])
            if size is None:
                break
            if kind not in (constants.FRAME_METHOD, constants.FRAME_HEADER, constants.FRAME_BODY) and size:
                # This is no AMQP, which the client will say.
                place = len(data)
                break
            end = place + constants.FRAME_HEADER_SIZE + size + 1
            if end > len(data):
                break
            if kind == constants.FRAME_HEADER:
                payload = data[place + constants.FRAME_HEADER_SIZE : end - 1]
                if not _is_readable(payload):
                    passed += data[start:place], frame.marshal(_mended(payload), channel)
                    start = end
            place = end
        self._rest = data[place:]
        return b"".join((*passed, data[start:place]))


def _is_readable(payload: bytes) -> bool:
    header = ContentHeader()
    try:
        header.unmarshal(payload)
    except _UNREADABLE:
        return False
    # aio-pika raises on any other mode, and the delivery would stay unacked.
    return header.properties.delivery_mode in (None, 0, 1, 2)


def _mended(payload: bytes) -> ContentHeader:
    """Rebuild a content header from what can be read of the three properties that we use."""
    flags, place = int.from_bytes(payload[_FLAGS_AT : _FLAGS_AT + 2]), _FLAGS_AT + 2
    found: dict[str, Any] = {}
    for name in Basic.Properties.attributes():
        if flags & Basic.Properties.flags[name]:
            kind = Basic.Properties.amqp_type(name)
            if kind in _FIXED_SIZES:
                length = _FIXED_SIZES[kind]
            else:
                length, found[name] = (_flat_table if kind == "table" else _short_text)(payload[place:])
            place += length
    ids = {name: found.get(name, "") for name in ("correlation_id", "message_id")}
    fitting = {name: text for name, text in ids.items() if len(text.encode()) <= _ID_BYTES}
    properties = Basic.Properties(headers=found.get("headers"), **fitting)
    return ContentHeader(body_size=int.from_bytes(payload[4:_FLAGS_AT]), properties=properties)


def _short_text(data: bytes) -> tuple[int, str]:
    end = data[0] + 1
    return end, data[1:end].decode(errors="backslashreplace")


def _flat_table(data: bytes) -> tuple[int, dict[str, Any]]:
    """Read the texts, times and counts of a table, without entering the tables and arrays in it."""
    table: dict[str, Any] = {}
    place, end = 4, 4 + int.from_bytes(data[:4])
    # After a value of an unknown kind, nothing tells where the next one begins.
    with suppress(*_UNREADABLE):
        while place < end:
            length, name = _short_text(data[place:end])
            place += length
            length, value = _flat_value(data[place:end])
            place += length
            if name.isascii() and len(name) <= 128 and isinstance(value, str | int | bytearray | datetime):
                table[name] = value
    return end, table


def _flat_value(data: bytes) -> tuple[int, object]:
    if data[:1] in (b"F", b"A"):
        return 5 + int.from_bytes(data[1:5]), None
    if data[:1] == b"T":
        with suppress(*_UNREADABLE):
            return decode.embedded_value(data)
        return 9, None
    length, value = decode.embedded_value(data)
    return length, bytearray(value) if isinstance(value, bytes) else value
