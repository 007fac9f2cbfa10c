"""Making a sender's text and our structs fit for a column of either database."""

import threading
from collections.abc import Callable
from hashlib import sha256
from typing import Any, TypeVar, overload

import msgspec
import zstandard

from edi_adapter.ledger.stored.zstd_dictionary import DICTIONARY

SENTENCE_CHARACTERS = 4000
_INDEXABLE_CHARACTERS = 500
"""PostgreSQL refuses an index entry of more than 2,704 bytes."""

_FRAME = zstandard.FRAME_HEADER
"""No packed value starts like this, since MessagePack would read it as a bare number."""
_COMPRESSED_FROM_BYTES = 100
_SMALL_BYTES = 64 * 1024
_SMALL_LEVEL, _LARGE_LEVEL = 5, 1
"""On a series of values, level 1 is both faster and tighter than the next ones."""

_DICTIONARY = zstandard.ZstdCompressionDict(DICTIONARY, zstandard.DICT_TYPE_RAWCONTENT)
_DICTIONARY.precompute_compress(_SMALL_LEVEL)

T = TypeVar("T")


class _Contexts(threading.local):
    """The zstd contexts of one thread, since none may serve two."""

    def __init__(self) -> None:
        self.small = zstandard.ZstdCompressor(dict_data=_DICTIONARY, write_checksum=True)
        self.large = zstandard.ZstdCompressor(_LARGE_LEVEL, write_checksum=True)
        self.reader = zstandard.ZstdDecompressor(_DICTIONARY)


_zstd = _Contexts()
_encode = msgspec.msgpack.Encoder().encode


@overload
def storable(text: str, limit: int = ...) -> str: ...
@overload
def storable(text: str | None, limit: int = ...) -> str | None: ...
def storable(text: str | None, limit: int = _INDEXABLE_CHARACTERS) -> str | None:
    """Spell out NUL and lone surrogates, and cut what is too long. Search terms need the same."""
    if text is None or (len(text) <= limit and text.isprintable()):
        return text
    return encodable(text[:limit]).replace("\0", "\\x00")[:limit]


def storable_key(key: str) -> str:
    """Make a key storable, so that keys which differ stay different."""
    stored = storable(key)
    return key if stored == key else f"{stored[:200]}#{sha256(key.encode(errors='surrogatepass')).hexdigest()}"


def pack(value: object) -> bytes:
    """Encode a value as MessagePack by field name, and compress it unless it is tiny."""
    try:
        data = _encode(value)
    except UnicodeEncodeError:
        data = _encode(_without_surrogates(msgspec.to_builtins(value, builtin_types=(bytes,))))
    return data if len(data) < _COMPRESSED_FROM_BYTES else compress(data)


def compress(data: bytes) -> bytes:
    return (_zstd.small if len(data) <= _SMALL_BYTES else _zstd.large).compress(data)


def decompress(frame: bytes) -> bytes:
    return _zstd.reader.decompress(frame)


def unpacked_size(packed: bytes) -> int:
    return zstandard.frame_content_size(packed) if packed.startswith(_FRAME) else len(packed)


def unpacker(kind: type[T]) -> Callable[[bytes], T]:
    """Make a function that undoes `pack`."""
    decode = msgspec.msgpack.Decoder(kind).decode
    return lambda packed: decode(decompress(packed) if packed.startswith(_FRAME) else packed)


def _without_surrogates(value: Any) -> Any:
    if isinstance(value, str):
        return encodable(value)
    if isinstance(value, dict):
        return {key: _without_surrogates(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_without_surrogates(item) for item in value]
    return value


def encodable(text: str) -> str:
    return text.encode(errors="backslashreplace").decode()
