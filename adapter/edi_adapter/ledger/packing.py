"""Making a sender's text and our structs fit for a column of either database."""

import zlib
from collections.abc import Callable
from hashlib import sha256
from typing import Any, TypeVar, overload

import msgspec

_INDEXABLE_CHARACTERS = 500
"""PostgreSQL refuses an index entry of more than 2,704 bytes."""

_COMPRESSED = b"\xc1"
"""MessagePack never uses this byte. After it come the unpacked size and zlib's stream."""
_STREAM_AT = 9
_COMPRESSED_FROM_BYTES = 2048

T = TypeVar("T")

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
    """MessagePack by field name, compressed unless it is small."""
    try:
        data = _encode(value)
    except UnicodeEncodeError:
        data = _encode(_without_surrogates(msgspec.to_builtins(value, builtin_types=(bytes,))))
    if len(data) < _COMPRESSED_FROM_BYTES:
        return data
    return _COMPRESSED + len(data).to_bytes(_STREAM_AT - 1) + zlib.compress(data, 1)


def unpacked_size(packed: bytes) -> int:
    return int.from_bytes(packed[1:_STREAM_AT]) if packed.startswith(_COMPRESSED) else len(packed)


def unpacker(kind: type[T]) -> Callable[[bytes], T]:
    """A function that undoes `pack`."""
    decode = msgspec.msgpack.Decoder(kind).decode

    def unpack(packed: bytes) -> T:
        if packed.startswith(_COMPRESSED):
            packed = zlib.decompress(memoryview(packed)[_STREAM_AT:], bufsize=unpacked_size(packed))
        return decode(packed)

    return unpack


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
