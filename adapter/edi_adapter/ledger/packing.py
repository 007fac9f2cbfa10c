"""Making a sender's text and our structs fit for a column of either database."""

from hashlib import sha256
from typing import Any, overload

import msgspec

_INDEXABLE_CHARACTERS = 500
"""PostgreSQL refuses an index entry of more than 2,704 bytes."""

_encode = msgspec.msgpack.Encoder().encode


@overload
def storable(text: str, limit: int = ...) -> str: ...
@overload
def storable(text: str | None, limit: int = ...) -> str | None: ...
def storable(text: str | None, limit: int = _INDEXABLE_CHARACTERS) -> str | None:
    """Spell out NUL and lone surrogates, and cut what is too long. Search terms need the same."""
    if text is None or (len(text) <= limit and text.isprintable()):
        return text
    return _encodable(text[:limit]).replace("\0", "\\x00")[:limit]


def storable_key(key: str) -> str:
    """Like `storable`, but keys that differ stay different."""
    stored = storable(key)
    return key if stored == key else f"{stored[:200]}#{sha256(key.encode(errors='surrogatepass')).hexdigest()}"


def pack(value: object) -> bytes:
    """MessagePack by field name; `msgspec.msgpack.decode(data, type=...)` undoes it."""
    try:
        return _encode(value)
    except UnicodeEncodeError:
        return _encode(_without_surrogates(msgspec.to_builtins(value, builtin_types=(bytes,))))


def _without_surrogates(value: Any) -> Any:
    if isinstance(value, str):
        return _encodable(value)
    if isinstance(value, dict):
        return {key: _without_surrogates(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_without_surrogates(item) for item in value]
    return value


def _encodable(text: str) -> str:
    return text.encode(errors="backslashreplace").decode()
