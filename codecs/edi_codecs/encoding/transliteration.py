"""Replacing the characters of a request that ISO 8859-1 lacks by the nearest that it has."""

import re
import unicodedata

import msgspec
from anyascii import anyascii

from edi_codecs.encoding.requests import MOST_FINDINGS, Item, Request
from edi_codecs.encoding.tidying import with_texts, write_exactly
from edi_codecs.structs.payload import RequestEnvelope
from edi_codecs.syntax.findings import Finding, Kind
from edi_codecs.syntax.segments import describe_character

_BEYOND_LATIN_1 = re.compile("[^\x00-\xff]")
_MOST_NAMED = 5


def transliterated(request: Request) -> tuple[Request, list[Finding]]:
    """Give the request with those characters replaced, and a warning for each field that had any."""
    warnings: list[Finding] = []

    def replaced(text: str, path: str) -> str:
        nearest = {char: _nearest(char) for char in _BEYOND_LATIN_1.findall(text)}
        changes = [f'{describe_character(char)} as "{new}"' for char, new in nearest.items() if new != char]
        if changes and len(warnings) < MOST_FINDINGS:
            said = f"ISO 8859-1 lacks some of its characters, so it is sent with {', '.join(changes[:_MOST_NAMED])}."
            warnings.append(Finding(Kind.TRANSLITERATED, "request/transliterated", said, field=path))
        return text.translate(str.maketrans(nearest))

    def changed(item: Item) -> Item:
        if (json := bytes(item.json)).isascii() and b"\\u" not in json:
            return item
        envelope, vorgang = item.fields()
        vorgang.pop("ignored", None)
        payload = with_texts({"envelope": envelope, "vorgang": vorgang}, replaced, item.path)
        return item._replace(
            envelope=msgspec.convert(payload["envelope"], RequestEnvelope),
            id=payload["vorgang"].get("id", ""),
            json=msgspec.Raw(write_exactly(payload)),
        )

    return request._replace(items=list(map(changed, request.items))), warnings


def _nearest(char: str) -> str:
    """Spell a character in ASCII. One that has no spelling stays and is refused, unless it is only an accent."""
    return anyascii(char) or ("" if unicodedata.combining(char) else char)
