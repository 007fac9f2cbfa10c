"""Which segments of a file of ours belong to which Vorgang."""

from collections.abc import Iterator
from functools import cache
from itertools import count

from edi_adapter.policy.outcome import SentFile
from edi_adapter.policy.outputs import keys_in
from edi_codecs.profiles.catalog import shipped_catalog
from edi_codecs.profiles.model import LIST
from edi_codecs.syntax.delivery import split_delivery
from edi_codecs.syntax.envelope import Interchange, read_interchange
from edi_codecs.syntax.segments import ELEMENT, SEGMENT, part, split_segment

OwnedSegment = tuple[str | None, str]
"""A segment, after the number of its Vorgang."""

HEADER = ""
"""Stands for the segments that belong to no Vorgang."""


@cache
def _openings(message_type: str) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """How the segments start that open a Vorgang, and those that open a list."""
    versions = shipped_catalog().versions(message_type)
    if not versions:
        return ("UNH",), ()
    lists = (row.label.replace("+", ELEMENT) for row in versions[-1].root.children if row.field_name == LIST)
    return tuple(row.tag for row in versions[-1].vorgang_rows), tuple(lists)


def message_is_vorgang(message_type: str) -> bool:
    return _openings(message_type)[0] == ("UNH",)


def segments_by_message(file: SentFile) -> dict[str, list[OwnedSegment]]:
    # A ready file may have its own separators, and line breaks.
    piece = split_delivery(file.edifact, max_unpacked=0, max_interchanges=1)[0]
    interchange = read_interchange(piece, own=True)
    return _owned(interchange, file.type, (vorgang.id for vorgang in file.vorgaenge))


def vorgaenge_at_a_glance(interchange: Interchange, message_type: str) -> Iterator[tuple[str, str]]:
    """The number and Prüfidentifikator of each Vorgang, in a file that we do not validate."""
    by_count = segments_by_vorgang(_owned(interchange, message_type, map(str, count())))
    places = _places_of_the_number(message_type)
    for owner, segments in by_count.items():
        if owner != HEADER:
            naming = next((each for each in segments if each[:3] in places), None)
            keys = keys_in(SEGMENT.join(segments))
            yield part(split_segment(naming), *places[naming[:3]]) if naming else "", keys[0] if keys else ""


def _places_of_the_number(message_type: str) -> dict[str, tuple[int, int]]:
    """By the tag of the segment that holds it."""
    if message_is_vorgang(message_type):
        return {"BGM": (3, 1)}
    rows = shipped_catalog().versions(message_type)[-1].vorgang_rows
    return {row.tag: row.elements[row.id_index].place for row in rows}


def _owned(interchange: Interchange, message_type: str, numbers: Iterator[str]) -> dict[str, list[OwnedSegment]]:
    openers, list_openers = _openings(message_type)
    messages: dict[str, list[OwnedSegment]] = {}
    for message in interchange.messages:
        owner, in_list, segments = None, False, messages.setdefault(message.reference, [])
        for segment in interchange.segments(message):
            if not in_list and segment.startswith(openers):
                owner, in_list = next(numbers, None), segment.startswith(list_openers)
            segments.append((owner, segment))
    return messages


def segments_by_vorgang(messages: dict[str, list[OwnedSegment]]) -> dict[str, list[str]]:
    by_vorgang: dict[str, list[str]] = {}
    for segments in messages.values():
        for owner, segment in segments:
            by_vorgang.setdefault(owner or HEADER, []).append(segment)
    return by_vorgang
