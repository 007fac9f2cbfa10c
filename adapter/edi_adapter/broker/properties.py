"""Reading properties that RabbitMQ passes on and pamqp cannot decode.

A binary correlation id, a header name that is not UTF-8 or a timestamp in nanoseconds would close the connection
each time that the message is delivered, before our code could see it, let alone park it.
"""

from datetime import datetime
from typing import Any

from pamqp import decode

_UNDECODABLE = (ValueError, OverflowError, OSError, RecursionError)


def tolerate_odd_properties() -> None:
    decode.METHODS.update(shortstr=_short_text, timestamp=_timestamp, table=_table)


def _short_text(data: bytes) -> tuple[int, str]:
    end = data[0] + 1
    return end, data[1:end].decode(errors="backslashreplace")


def _timestamp(data: bytes) -> tuple[int, datetime | None]:
    try:
        return decode.timestamp(data)
    except _UNDECODABLE:
        return 8, None


def _table(data: bytes) -> tuple[int, dict[str, Any]]:
    try:
        return decode.field_table(data)
    except _UNDECODABLE:
        return _flat_table(data)


def _flat_table(data: bytes) -> tuple[int, dict[str, Any]]:
    """All that can be read of a table without entering the tables and arrays in it."""
    table: dict[str, Any] = {}
    place, end = 4, 4 + int.from_bytes(data[:4])
    while place < end:
        length, name = _short_text(data[place:])
        place += length
        kind = data[place : place + 1]
        if kind in (b"F", b"A"):
            place += 5 + int.from_bytes(data[place + 1 : place + 5])
        elif kind == b"T":
            table[name] = _timestamp(data[place + 1 :])[1]
            place += 9
        else:
            length, table[name] = decode.embedded_value(data[place:])
            place += length
    return end, table
