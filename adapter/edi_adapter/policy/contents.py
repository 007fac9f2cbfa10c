"""A stored file as segments, cut where its messages and Vorgänge begin. It judges nothing, so any file will do."""

from datetime import datetime
from functools import cached_property
from typing import NamedTuple

from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.queries import lookups
from edi_adapter.ledger.queries.history import History
from edi_adapter.policy.outbound.ready_files import is_edifact
from edi_adapter.policy.rulebook import Rulebook
from edi_codecs.profiles.model import LIST
from edi_codecs.profiles.profile import Profile
from edi_codecs.syntax.dates import GERMANY
from edi_codecs.syntax.delivery import split_delivery
from edi_codecs.syntax.envelope import Interchange, read_interchange
from edi_codecs.syntax.segments import ELEMENT, SEGMENT, part, split_segment


class Section(NamedTuple):
    """A Vorgang, the head of a message, or segments outside any message."""

    start: int
    stop: int
    """These two count through all segments of the interchange."""
    message: int | None = None
    unh: int = 0
    """Where its message starts."""
    profile: Profile | None = None
    vorgang: int | None = None
    """Its position among the Vorgänge of the interchange."""


class Contents:
    """Of one interchange."""

    def __init__(self, interchange: Interchange, book: Rulebook, received_at: datetime) -> None:
        self.interchange, self.sections = interchange, list[Section]()
        text, day = interchange.text, received_at.astimezone(GERMANY).date()
        self.segments = text.removesuffix(SEGMENT).split(SEGMENT) if text else []
        """In plain form."""
        self.vorgaenge: list[Section] = []
        self.message_spans: dict[int, range] = {}
        done = offset = unh = 0
        for message in interchange.messages:
            unh, offset = unh + text.count(SEGMENT, offset, message.start), message.start
            # A message that was cut off has no end, and takes the rest.
            stop = unh + text.count(SEGMENT, offset, message.end) + 1 if message.end > offset else len(self.segments)
            stop += stop < len(self.segments) and self.segments[stop].startswith("UNT")
            self.sections += [Section(done, unh)] if unh > done else []
            self._cut(Section(unh, stop, message.index, unh, book.catalog.find(message.type, message.version, day)))
            self.message_spans[message.index], done = range(unh, stop), stop
        self.sections += [Section(done, len(self.segments))] if done < len(self.segments) else []

    def _cut(self, message: Section) -> None:
        rows = message.profile.vorgang_rows if message.profile else []
        if not rows or not message.profile:
            self.sections.append(message)
            return
        tags = tuple(row.tag for row in rows)
        lists = tuple(
            row.label.replace("+", ELEMENT) for row in message.profile.root.children if row.field_name == LIST
        )
        starts = []
        for index in range(message.start, message.stop):
            if self.segments[index].startswith(tags):
                starts.append(index)
                if self.segments[index].startswith(lists):
                    break
        if (first := starts[0] if starts else message.stop) > message.start:
            self.sections.append(message._replace(stop=first))
        place = message.message, message.unh, message.profile
        for start, stop in zip(starts, [*starts[1:], message.stop], strict=False):
            self.vorgaenge.append(Section(start, stop, *place, len(self.vorgaenge)))
            self.sections.append(self.vorgaenge[-1])

    @cached_property
    def by_number(self) -> dict[str, Section]:
        """Where a number repeats, its first Vorgang."""
        return {self.number_of(each): each for each in reversed(self.vorgaenge)}

    def number_of(self, vorgang: Section) -> str:
        """As the ledger has it, if it read the same Vorgang there."""
        rows = vorgang.profile.vorgang_rows if vorgang.profile else []
        places = {row.tag: row.elements[row.id_index].place for row in rows if row.parent} or {"BGM": (3, 1)}
        for segment in self.segments[vorgang.start : min(vorgang.stop, vorgang.start + 2)]:
            if segment[:3] in places:
                return part(split_segment(segment), *places[segment[:3]])
        return ""


def interchanges_in(file: bytes, book: Rulebook) -> list[Interchange]:
    """One for each decision on the file."""
    limits = book.policy.limits
    pieces = split_delivery(file, max_unpacked=limits.gunzipped_bytes, max_interchanges=limits.interchanges)
    return list(map(read_interchange, pieces))


async def market_file(transaction: Transaction, history: History) -> bytes | None:
    """The partner's file, or the one that a backend's request or verdict became."""
    if not history.attempts:
        return None
    if history.source != "inbound":
        for file in (file for each in history.latest for file in each.our_files):
            return file.edifact.encode("latin-1")
    original = await lookups.original(transaction, history.attempts[0].id)
    return original if original is not None and (history.source == "inbound" or is_edifact(original)) else None
