"""Bringing a request's JSON into the one form that drafting knows, without changing what it says."""

import re
import unicodedata
from collections.abc import Callable
from decimal import Decimal
from typing import Any

import msgspec

read_exactly = msgspec.json.Decoder(float_hook=Decimal).decode
write_exactly = msgspec.json.Encoder(decimal_format="number").encode

_EMPTY_LIST = re.compile(rb"\[\s*\]").search


def tidied(payload: bytes) -> bytes:
    """Drop each field that is null or an empty list, and compose letters with their accents.

    Raises ValueError or RecursionError. Most requests have none of that, and are not even parsed.
    """
    if b"null" in payload or _EMPTY_LIST(payload) or not _is_composed(payload):
        return write_exactly(with_texts(read_exactly(payload), lambda text, path: unicodedata.normalize("NFC", text)))
    return payload


def _is_composed(payload: bytes) -> bool:
    text = "" if payload.isascii() else payload.decode(errors="replace")
    return b"\\u" not in payload and unicodedata.is_normalized("NFC", text)


def with_texts(content: Any, change: Callable[[str, str], str], path: str = "") -> Any:
    """Copy the content without its empty fields. Each text beyond ASCII goes through `change`, with its path."""
    if isinstance(content, str):
        return content if content.isascii() else change(content, path)
    if isinstance(content, list):
        return [with_texts(each, change, f"{path}[{index}]") for index, each in enumerate(content)]
    if isinstance(content, dict):
        return {
            name: value if type(value) is str and value.isascii() else with_texts(value, change, f"{path}.{name[:80]}")
            for name, value in content.items()
            if value is not None and value != []
        }
    return content
