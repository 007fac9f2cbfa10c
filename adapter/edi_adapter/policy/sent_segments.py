"""Which segments of a file of ours belong to which Vorgang."""

from functools import cache

from edi_adapter.policy.outcome import SentFile
from edi_codecs.profiles.catalog import shipped_catalog
from edi_codecs.profiles.model import LIST
from edi_codecs.syntax.envelope import read_own
from edi_codecs.syntax.segments import ELEMENT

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
    interchange, (openers, list_openers) = read_own(file.edifact), _openings(file.type)
    numbers = (vorgang.id for vorgang in file.vorgaenge)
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
