"""Reading every stored original and note for what no index has: a name, an address, free text."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from contextlib import suppress

import msgspec

from edi_adapter.ledger.ledger import Ledger
from edi_adapter.ledger.queries.files import originals_after
from edi_adapter.ledger.upkeep import free_text
from edi_adapter.policy.contents import gunzipped

_NOISE = b"\r\n?\0"
"""Line breaks and release characters, which may stand anywhere within a value, and the zeros of UTF-16."""
_UMLAUT, _ACCENTS = re.compile("([aou])\u0308"), re.compile("[\u0300-\u036f]")
_END_OF_SEGMENT = re.compile(r"'(?= *[a-z]{3}\+)|[{}]")
"""Or of an object, in JSON."""


class Phrase:
    """A name or an address, as it may be spelt."""

    def __init__(self, text: str) -> None:
        self._whole = _folded(text).replace("?", "") or text
        self._words = re.findall(r"[^\s,]+", self._whole)
        self._patterns = [re.compile(rf"(?<!\w){re.escape(word)}(?!\w)") for word in self._words]

    def is_in(self, text: str) -> bool:
        """Say whether a text holds it, or all its words within one segment, as a NAD has `Nachname:Vorname`."""
        text = _folded(text)
        if self._whole in text:
            return True
        if len(self._words) < 2 or not all(word in text for word in self._words):
            return False
        return any(all(each.search(segment) for each in self._patterns) for segment in _END_OF_SEGMENT.split(text))


async def notes_quoting(ledger: Ledger, phrase: Phrase) -> dict[str, list[str]]:
    """Find the notes that hold the phrase, by receipt."""
    notes = sorted(filter(phrase.is_in, await ledger.database.read(free_text.all_notes)))
    return await ledger.database.read(free_text.by_receipt, notes=notes)


async def quoting(
    ledger: Ledger, phrase: Phrase, among: set[str], gunzipped_bytes: int, advance: Callable[[int], object]
) -> list[str]:
    """Find the receipts whose file holds the phrase."""
    receipts, last = [], 0
    while rows := await ledger.database.read(originals_after, last, among):
        last = rows[-1][0]
        read = {receipt: body for _, receipt, body in rows if body is not None}
        receipts += [
            receipt for receipt, body in read.items() if any(map(phrase.is_in, _readings(body, gunzipped_bytes)))
        ]
        advance(len(read))
    return receipts


def _readings(body: bytes, gunzipped_bytes: int) -> Iterator[str]:
    body = b"".join(gunzipped(body, gunzipped_bytes)) or body
    # JSON may spell an umlaut as an escape.
    with suppress(ValueError, RecursionError):
        body = msgspec.json.encode(msgspec.json.decode(body))
    body = body.translate(None, _NOISE)
    yield body.decode("latin-1")
    if not body.isascii():
        yield body.decode(errors="replace")


def _folded(text: str) -> str:
    """Fold case and accents, so that Müller, MÜLLER and Mueller are one name, and so are Şahin and Sahin."""
    text = text.casefold()
    if text.isascii():
        return text
    return _ACCENTS.sub("", _UMLAUT.sub(r"\1e", unicodedata.normalize("NFD", text)))
