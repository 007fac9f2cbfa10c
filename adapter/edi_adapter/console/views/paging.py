"""A file cut into pages, and the page that a request asks for."""

import re
from bisect import bisect_right
from datetime import datetime
from typing import NamedTuple, Self

from edi_adapter.console.visit import Visit
from edi_adapter.policy.contents import Contents, Section, interchanges_in
from edi_adapter.policy.rulebook import Rulebook
from edi_codecs.engine import COMPONENT, ELEMENT, SEGMENT, Interchange

_VORGAENGE_PER_PAGE, _SEGMENTS_PER_PAGE = 25, 1000
_FEW_SEGMENTS = 50
"""So few are worth no page of their own."""


class Bookmark(NamedTuple):
    part: int | None
    """The interchange, from 0."""
    page: int
    at: int | None
    """A segment, whose page is wanted."""
    find: str
    after: int
    """`find` looks from this segment on, and then from the start."""
    searched: str
    """The term of the search that led here."""

    @classmethod
    def of(cls, visit: Visit) -> Self:
        part, at = (visit.number(name) if visit.text(name) else None for name in ("part", "at"))
        return cls(part, visit.number("page"), at, visit.text("find"), visit.number("after"), visit.text("q"))


class Paging:
    def __init__(self, file: bytes | None, book: Rulebook, received_at: datetime, wanted: Bookmark) -> None:
        interchanges = interchanges_in(file or b"", book.policy.limits)
        self.parts = [each.header.reference if each.header else None for each in interchanges]
        term = wanted.find or wanted.searched
        with_the_term = (index for index, each in enumerate(interchanges) if _find(each, term, 0) is not None)
        part = next(with_the_term, 0) if wanted.part is None and interchanges[1:] else wanted.part or 0
        self.part = min(part, len(interchanges) - 1)
        self.contents = contents = Contents(interchanges[self.part], book.catalog, received_at)
        found = _find(contents.interchange, term, wanted.after)
        self.found = found if wanted.find else found or None
        """The segment that has the term. Whoever searched for the file itself need not be shown its UNB."""
        starts = _page_starts(contents.sections)
        self.pages = len(starts)
        target = self.found if wanted.at is None else wanted.at
        self.page = min(wanted.page, self.pages) or bisect_right(starts, target or 0)
        self.segments = range(starts[self.page - 1], [*starts, len(contents.segments)][self.page])
        first = bisect_right(contents.sections, self.segments.start, key=lambda each: each.stop)
        last = bisect_right(contents.sections, self.segments.stop - 1, key=lambda each: each.start)
        self.sections = contents.sections[first:last]
        positions = [each.vorgang for each in self.sections if each.vorgang is not None]
        self.vorgaenge = range(positions[0], positions[-1] + 1) if positions else range(0)
        following = contents.vorgaenge[self.vorgaenge.stop : self.vorgaenge.stop + 1] if positions else []
        self.next_vorgang = next((each.start for each in following if each.start > self.segments.stop), None)
        """Where it starts, if the page's last one goes on, as a month's Lastgang does."""


def _page_starts(sections: list[Section]) -> list[int]:
    """Find where each page starts. A page ends with a Vorgang, unless that alone is longer than a page."""
    starts, count = [0], 0
    for each in sections:
        overflows = each.stop - starts[-1] > _SEGMENTS_PER_PAGE and each.start - starts[-1] > _FEW_SEGMENTS
        if each.message is not None and (count == _VORGAENGE_PER_PAGE or overflows):
            starts.append(each.start)
            count = 0
        count += each.vorgang is not None
        while each.stop - starts[-1] > _SEGMENTS_PER_PAGE + _FEW_SEGMENTS:
            starts.append(starts[-1] + _SEGMENTS_PER_PAGE)
            count = 1
    return starts


def _find(interchange: Interchange, term: str, after: int) -> int | None:
    """Find the first segment from `after` on with the term as a whole value; failing any, with it anywhere."""
    if not term:
        return None
    text, separators = interchange.text.lower(), f"[{SEGMENT}{ELEMENT}{COMPONENT}]"
    offset = len(text) - len(text.split(SEGMENT, after)[-1]) if after else 0
    word = re.escape(term.lower())
    anywhere = re.sub(r"\\\+|:", f"[+:{ELEMENT}{COMPONENT}]", word)
    for pattern in map(re.compile, (f"{word}(?<={separators}{word})(?={separators})", anywhere)):
        if match := pattern.search(text, offset) or pattern.search(text):
            return text.count(SEGMENT, 0, match.start())
    return None
