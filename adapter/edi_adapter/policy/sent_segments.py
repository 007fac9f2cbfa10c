"""Which segments of a file of ours belong to which Vorgang."""

from edi_adapter.policy.outcome import SentFile
from edi_codecs.syntax.envelope import read_own

OwnedSegment = tuple[str | None, str]
"""A segment, after the number of its Vorgang."""

HEADER = ""
"""Stands for the segments that belong to no Vorgang."""

_OPENS_VORGANG = {"INSRPT": ("DOC",), "IFTSTA": ("EQD", "CNI"), "UTILMD": ("IDE",), "UTILTS": ("IDE",)}
"""In any other type the message is the Vorgang."""


def segments_by_message(file: SentFile) -> dict[str, list[OwnedSegment]]:
    interchange, openers = read_own(file.edifact), _OPENS_VORGANG.get(file.type, ("UNH",))
    numbers = (vorgang.id for vorgang in file.vorgaenge)
    messages: dict[str, list[OwnedSegment]] = {}
    for message in interchange.messages:
        owner, segments = None, messages.setdefault(message.reference, [])
        for segment in interchange.segments(message):
            owner = next(numbers, None) if segment.startswith(openers) else owner
            segments.append((owner, segment))
    return messages


def segments_by_vorgang(messages: dict[str, list[OwnedSegment]]) -> dict[str, list[str]]:
    by_vorgang: dict[str, list[str]] = {}
    for segments in messages.values():
        for owner, segment in segments:
            by_vorgang.setdefault(owner or HEADER, []).append(segment)
    return by_vorgang
