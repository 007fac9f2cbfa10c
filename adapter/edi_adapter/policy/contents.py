"""Finding the interchanges, messages and Vorgänge in a file. It judges nothing, so any file will do."""

import gzip
import io
import re
import zlib
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from edi_adapter.policy.settings import Limits
from edi_codecs.engine import (
    ELEMENT,
    GERMANY,
    GZIP,
    LIST,
    SEGMENT,
    Catalog,
    Finding,
    Header,
    Interchange,
    Piece,
    Profile,
    over_limit,
    part,
    read_interchange,
    split_delivery,
    split_segment,
)

_STARTS_AS_EDIFACT = re.compile(rb"\x1f\x8b|(\xef\xbb\xbf)?\s*UN[AB]")
HEAD_BYTES = 2048
"""Enough for the UNB and the first UNH."""


def is_edifact(body: bytes) -> bool:
    """Say whether a backend's request is a ready file, plain or in gzip, and not JSON."""
    return bool(_STARTS_AS_EDIFACT.match(body))


def too_large(body: bytes, limits: Limits) -> Finding | None:
    if len(body) <= limits.file_bytes:
        return None
    german = f"Die Datei hat {len(body)} Bytes. Erlaubt sind höchstens {limits.file_bytes}."
    return over_limit("file_bytes", f"It has {len(body):,} bytes, more than {limits.file_bytes:,}.", german)


def pieces_of(file: bytes, limits: Limits) -> list[Piece]:
    """Cut a delivery into its interchanges, one for each decision on it."""
    if excess := too_large(file, limits):
        return [Piece(file, fault=excess)]
    return split_delivery(file, max_unpacked=limits.gunzipped_bytes, max_interchanges=limits.interchanges)


def interchanges_in(file: bytes, limits: Limits) -> list[Interchange]:
    """Read a stored file, however large it is."""
    pieces = split_delivery(file, max_unpacked=limits.gunzipped_bytes, max_interchanges=limits.interchanges)
    return list(map(read_interchange, pieces))


def head_of(file: bytes) -> Interchange:
    """Read only as far as the first UNH, whatever the file's size."""
    head = file[:HEAD_BYTES]
    if head.startswith(GZIP):
        try:
            head = zlib.decompressobj(wbits=31).decompress(head, HEAD_BYTES)
        except zlib.error:
            head = b""
    return read_interchange(split_delivery(head, max_unpacked=HEAD_BYTES, max_interchanges=HEAD_BYTES)[0])


def gunzipped(file: bytes, most: int) -> Iterator[bytes]:
    """Yield what a gzip file holds, even a damaged one, until that is more than so many bytes."""
    with suppress(OSError, EOFError, zlib.error), gzip.GzipFile(fileobj=io.BytesIO(file)) as stream:
        while most >= 0 and (step := stream.read1()):
            most -= len(step)
            yield step


def header_of(piece: Piece) -> Header | None:
    """Read nothing but the UNB."""
    return read_interchange(piece._replace(segments=piece.segments[:HEAD_BYTES])).header


def message_is_vorgang(catalog: Catalog, message_type: str) -> bool:
    """Say whether each message of this type is one Vorgang. That is assumed of a type without a profile."""
    versions = catalog.versions(message_type)
    return not versions or versions[-1].root.is_vorgang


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
    number: str = ""
    """The Vorgangsnummer."""


class Contents:
    """One interchange as segments, cut where its messages and Vorgänge begin."""

    def __init__(self, interchange: Interchange, catalog: Catalog, received_at: datetime | None = None) -> None:
        self.interchange, self.sections = interchange, list[Section]()
        text, day = interchange.text, received_at.astimezone(GERMANY).date() if received_at else None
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
            profile = catalog.find(message.type, message.version, day)
            # An unknown version is cut like the newest one.
            layout = profile or next(reversed(catalog.versions(message.type)), None)
            self._cut(Section(unh, stop, message.index, unh, profile), layout)
            self.message_spans[message.index], done = range(unh, stop), stop
        self.sections += [Section(done, len(self.segments))] if done < len(self.segments) else []

    @cached_property
    def by_number(self) -> dict[str, Section]:
        """Give the Vorgänge by their numbers. Where a number repeats, its first Vorgang counts."""
        return {each.number: each for each in reversed(self.vorgaenge)}

    def _cut(self, message: Section, layout: Profile | None) -> None:
        if layout is None or layout.root.is_vorgang:
            starts, number_places = [message.start], {"BGM": (3, 1)}
        else:
            number_places = {row.tag: row.elements[row.id_index].place for row in layout.vorgang_rows}
            starts = list(self._starts(message, layout))
        if (first := starts[0] if starts else message.stop) > message.start:
            self.sections.append(message._replace(stop=first))
        for start, stop in pairwise([*starts, message.stop]):
            naming = next((each for each in self.segments[start : start + 2] if each[:3] in number_places), None)
            number = part(split_segment(naming), *number_places[naming[:3]]) if naming else ""
            self.vorgaenge.append(message._replace(start=start, stop=stop, vorgang=len(self.vorgaenge), number=number))
            self.sections.append(self.vorgaenge[-1])

    def _starts(self, message: Section, layout: Profile) -> Iterator[int]:
        """Yield where each Vorgang starts. A list takes the rest of its message."""
        tags = tuple(row.tag for row in layout.vorgang_rows)
        lists = tuple(row.label.replace("+", ELEMENT) for row in layout.root.children if row.field_name == LIST)
        for index in range(message.start, message.stop):
            if self.segments[index].startswith(tags):
                yield index
                if self.segments[index].startswith(lists):
                    return
