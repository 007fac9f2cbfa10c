"""Each Vorgang of a file as text, cut down to where its references stand.

It works on the plain text and judges nothing. So the ledger can be asked before a file is validated, and files that are
only passed on, or that an earlier release stored, are linked in the same way.
"""

import re
from collections.abc import Iterator
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from edi_adapter.policy.outputs import KEY
from edi_codecs.engine import (
    COMPONENT,
    ELEMENT,
    LIST,
    SEGMENT,
    VALUE,
    Catalog,
    Interchange,
    Message,
    Profile,
    part,
    split_segment,
)

_DOCUMENT = re.compile(f"{SEGMENT}BGM{ELEMENT}({VALUE}*)[^{SEGMENT}{ELEMENT}]*{ELEMENT}({VALUE}*)")
_AFTER_THE_REFERENCES = re.compile(f"{SEGMENT}(?:LIN|UNS){ELEMENT}")


class Head(NamedTuple):
    """What the Vorgänge of one message share."""

    profile: Profile
    document_code: str
    document_number: str
    text: str
    has_one_vorgang: bool


class Excerpt(NamedTuple):
    position: int
    """Among the Vorgänge of its interchange."""
    head: Head
    number: str
    pruefidentifikator: str
    text: str
    """In plain form. A list has only its head, and a message that is one Vorgang lacks its positions."""
    is_counted: bool = False
    """Whether its number only counts the Vorgänge of its message."""


def excerpts_of(interchange: Interchange, catalog: Catalog) -> Iterator[Excerpt]:
    """Yield the Vorgänge that have a Prüfidentifikator. An unknown version is cut like the newest one."""
    text, position = interchange.text, 0
    for message in interchange.messages:
        profile = catalog.find(message.type, message.version) or next(reversed(catalog.versions(message.type)), None)
        if profile is None or profile.is_acknowledgement:
            return
        bounds, has_several = _bounds(text, message, profile)
        document = _DOCUMENT.search(text, message.start, message.end)
        code, document_number = document.groups() if document else ("", "")
        head = Head(profile, code, document_number, text[message.start : bounds[0]], not has_several)
        for start, end in pairwise(bounds):
            if key := KEY.search(text, start, end):
                own = text[start:end]
                number, is_counted = (document_number, False) if profile.root.is_vorgang else _number(own, profile)
                yield Excerpt(position, head, number, key[1], own, is_counted)
            position += 1


def _bounds(text: str, message: Message, profile: Profile) -> tuple[list[int], bool]:
    """Give where each excerpt starts and the last one ends, and whether there are several."""
    if profile.root.is_vorgang:
        end = _AFTER_THE_REFERENCES.search(text, message.start, message.end)
        return [message.start, end.start() if end else message.end], False
    starts, (vorgang, lists) = [], _openers(profile)
    for found in vorgang.finditer(text, message.start, message.end):
        starts.append(found.start())
        if len(starts) == 2 and text.startswith(lists, starts[0]):
            return starts, False
    return [*starts, message.end], len(starts) > 1


@cache
def _openers(profile: Profile) -> tuple[re.Pattern[str], tuple[str, ...]]:
    """Give what starts a Vorgang, and what starts a list."""
    tags = "|".join({row.tag for row in profile.vorgang_rows})
    lists = (row.label.replace("+", ELEMENT) for row in profile.root.children if row.field_name == LIST)
    return re.compile(f"{SEGMENT}(?:{tags}){ELEMENT}"), tuple(SEGMENT + each for each in lists)


def _number(text: str, profile: Profile) -> tuple[str, bool]:
    segment = text[1:].partition(SEGMENT)[0]
    place, is_counted = _places_of_numbers(profile)[segment[:3]]
    return part(split_segment(segment), *place), is_counted


@cache
def _places_of_numbers(profile: Profile) -> dict[str, tuple[tuple[int, int], bool]]:
    elements = {row.tag: row.elements[row.id_index] for row in profile.vorgang_rows}
    return {tag: (element.place, element.characters == "n") for tag, element in elements.items()}


def values_of(label: str, text: str) -> list[str]:
    """Give the distinct numbers in all segments of a label such as `RFF+TN` or `DOC`."""
    return list(dict.fromkeys(_pattern(label).findall(text)))


@cache
def _pattern(label: str) -> re.Pattern[str]:
    tag, _, qualifier = label.partition("+")
    before = f"{re.escape(qualifier)}{COMPONENT}" if qualifier else f"[^{SEGMENT}{ELEMENT}]*{ELEMENT}"
    return re.compile(f"{SEGMENT}{tag}{ELEMENT}{before}({VALUE}+)")
