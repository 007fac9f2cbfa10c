"""The names in a file that a clerk may search for. No I/O.

They are read from the bytes and not from the payloads, so a file that was refused or forwarded has them too.
"""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import chain, islice

import msgspec

from edi_adapter.ledger.database import TableRow
from edi_adapter.ledger.stored.packing import storable
from edi_adapter.policy.contents import pieces_of
from edi_adapter.policy.settings import Limits
from edi_codecs.engine import (
    COMPONENT,
    ELEMENT,
    METER_IN_MASTER_DATA,
    SEGMENT,
    VALUE,
    ServiceCharacters,
    charset,
    to_plain,
)

_LONGEST = 100
_SEGMENTS_AT_ONCE = 100_000
_WORDS_PER_ROW = 100
"""PostgreSQL reads a row's whole list to confirm a hit."""

_TAGS = ("BGM", "IDE", "DOC", "EQD", "CNI", "LOC", "RFF", "CAV.Z30", "GIN", "UCI")
_NAMES = re.compile(
    f"{SEGMENT}(?:"
    # The number of a document or Vorgang, a location, and the number that a maker gave a device.
    f"(?:BGM|IDE|DOC|EQD|LOC|GIN){ELEMENT}[^{SEGMENT}{ELEMENT}]*{ELEMENT}|CNI{ELEMENT}"
    # The file that a CONTRL answers.
    f"|UCI{ELEMENT}"
    # Any reference, which may also be the Prüfidentifikator or a meter number.
    f"|RFF{ELEMENT}{VALUE}*{COMPONENT}"
    # A meter number in the master data.
    f"|{METER_IN_MASTER_DATA}"
    f")({VALUE}+)"
)
_ID_IN_JSON = re.compile(rb'"(?![0-9]+\.[0-9]+")(?=[^"]{0,69}[0-9])([\w./+-]{1,70})"')
"""It has a digit, and is neither a quantity nor a time."""


def word_of(name: str) -> str:
    """Give the form in which a name is stored and searched: in capitals, without blanks."""
    return storable("".join(name.split()).upper(), _LONGEST)


def names_in(file: bytes, limits: Limits) -> Iterator[str]:
    for piece in pieces_of(file, limits):
        found = (each[0] for each in _naming_segments(piece.characters).finditer(piece.segments))
        while naming := dict.fromkeys(islice(found, _SEGMENTS_AT_ONCE)):
            plain, _ = to_plain(charset.decode(b"".join(naming))[0], piece.characters)
            yield from _NAMES.findall(plain)


def names_in_refused_request(request: bytes, limits: Limits) -> Iterator[str]:
    """Yield the names in a request of which no file came. In JSON, each value counts that looks like an id."""
    if not request.lstrip().startswith((b"{", b"[")):
        yield from names_in(request, limits)
    elif len(request) <= limits.file_bytes:
        yield from (name.decode() for name in set(_ID_IN_JSON.findall(request)))


def filter_words(message_type: str | None, *parties: str | None) -> set[str]:
    """Give the words by which a selection narrows a search down, in the index alone."""
    words = {word_of(each) for each in parties if each}
    if message_type:
        # With its small letters it is no name's word, so only the filter finds it, and `erase INVOIC` does not.
        words.add(f"type:{word_of(message_type)}")
    return words


def search_rows(names: Iterable[str | None], in_other_tables: set[str], filters: set[str]) -> Iterator[TableRow]:
    """Make the rows of `search`, without the names that a search finds in the other tables as they are.

    Each row has all filters, so that one look into the index finds a name together with them.
    """
    found = map(word_of, filter(None, chain(names, in_other_tables)))
    words = sorted({word for word in found if word and word not in in_other_tables and word not in filters})
    size = max(_WORDS_PER_ROW, len(filters))
    for part, start in enumerate(range(0, len(words) or bool(filters), size)):
        yield part, msgspec.json.encode([*sorted(filters), *words[start : start + size]]).decode()


@lru_cache(maxsize=16)
def _naming_segments(characters: ServiceCharacters) -> re.Pattern[bytes]:
    """Match the segments that hold names, each with the terminator before it. So a Lastgang is not read twice."""
    end, release = re.escape(characters.terminator), re.escape(characters.release)
    rest = f"(?:[^{end}{release}]++|{release}.)*+" if release else f"[^{end}]*+"
    return re.compile(f"{end}[ \t]*+(?:{'|'.join(_TAGS)}){rest}".encode("latin-1"), re.DOTALL)
