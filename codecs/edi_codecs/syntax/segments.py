"""Segments as text, and the separators between their parts.

Reading first rewrites an interchange into *plain* form: each separator becomes a marker that UNOC text cannot hold,
and each released character stands for itself. After that, `str.split` and regular expressions need no escaping.
"""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

SEGMENT, ELEMENT, COMPONENT = "\x81", "\x8d", "\x8f"
VALUE = f"[^{SEGMENT}{ELEMENT}{COMPONENT}]"
"""In a regular expression: one character of a value."""
_SET_ASIDE = "\x82\x83\x86\x87"
_MARKERS = SEGMENT + ELEMENT + COMPONENT + _SET_ASIDE
_BLANKS_BEFORE_TAG = re.compile(f"{SEGMENT}[ \t]+")

UNOC = "\x20-\x7e\xa0-\xff"
"""The characters of ISO 8859-1 that a value may hold, as the inside of a regular expression's brackets."""
OUTSIDE_UNOC = re.compile(f"[^{UNOC}]")

UNA = "UNA:+.? '"

Segment = list[list[str]]
"""Elements, each as its components. The first element is the tag."""


class ServiceCharacters(NamedTuple):
    component: str = ":"
    element: str = "+"
    decimal_marks: str = ".,"
    """Without a UNA, nothing says which of the two the sender uses."""
    release: str = "?"
    """Empty where the UNA names none."""
    terminator: str = "'"


USUAL = ServiceCharacters(decimal_marks=".")


def to_plain(text: str, characters: ServiceCharacters) -> tuple[str, bool]:
    """Make the plain form, and say whether a release character stood before an ordinary one. Both are then kept."""
    component, element, _, release, terminator = characters
    if not text.isascii():
        for marker in _MARKERS:
            if marker in text:
                text = text.replace(marker, "\N{REPLACEMENT CHARACTER}")
    set_aside = []
    needless_release = bool(release) and release in text
    if needless_release:
        for character, placeholder in zip((release, element, terminator, component), _SET_ASIDE, strict=True):
            if release + character in text:
                text = text.replace(release + character, placeholder)
                set_aside.append((placeholder, character))
                if release not in text:
                    needless_release = False
                    break
    text = text.replace(terminator, SEGMENT).replace(element, ELEMENT).replace(component, COMPONENT)
    for placeholder, character in set_aside:
        text = text.replace(placeholder, character)
    if f"{SEGMENT} " in text or "\t" in text:
        text = _BLANKS_BEFORE_TAG.sub(SEGMENT, text)
    return text, needless_release


def split_segment(plain: str) -> Segment:
    return [element.split(COMPONENT) for element in plain.split(ELEMENT)]


def part(segment: Segment, element: int, component: int = 1) -> str:
    """Give the value at a place counted as in a CONTRL, or an empty string."""
    try:
        return segment[element - 1][component - 1]
    except IndexError:
        return ""


def as_received(plain: str, characters: ServiceCharacters = USUAL) -> str:
    """Write a plain segment in the given separators, without its terminator."""
    component, element, _, release, terminator = characters
    if release:
        for character in (release, component, element, terminator):
            plain = plain.replace(character, release + character)
    return plain.replace(ELEMENT, element).replace(COMPONENT, component)


def escape(value: str) -> str:
    if value.isalnum():
        return value
    return value.replace("?", "??").replace(":", "?:").replace("+", "?+").replace("'", "?'")


def write_segment(segment: Sequence[Sequence[str]]) -> str:
    """Write one segment in the usual separators, with its terminator and without empty parts at the end."""
    elements = [":".join(_without_empty_end(map(escape, components))) for components in segment]
    return "+".join(_without_empty_end(elements)) + "'"


def _without_empty_end(values: Iterable[str]) -> list[str]:
    kept = list(values)
    while kept and not kept[-1]:
        kept.pop()
    return kept


def quoted(value: str) -> str:
    """Quote a sender's value, cut short enough for a sentence."""
    return f'"{value}"' if len(value) <= 70 else f'"{value[:67]}..."'


def describe_character(character: str) -> str:
    shown = f'"{character}" ' if character.isprintable() else ""
    return f"{shown}(U+{ord(character):04X})"
