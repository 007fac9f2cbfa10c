"""One segment against its row of the MIG: status, format and codes of each element."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from edi_codecs.profiles.model import Element, Row, Slot
from edi_codecs.syntax.findings import Kind
from edi_codecs.syntax.segments import (
    COMPONENT,
    ELEMENT,
    OUTSIDE_UNOC,
    UNOC,
    Segment,
    describe_character,
    part,
    quoted,
)

_CHARACTERS = {"an": f"[{UNOC}]", "a": "[A-Za-z]", "n": "[0-9]"}
_NUMBER = re.compile(r"-?([0-9]*)(?:([.,])([0-9]+))?")


class Fault(NamedTuple):
    """What is wrong with a segment, before the walk adds where that segment stands."""

    kind: Kind
    text: str
    id: str | None = None
    element: int | None = None
    component: int | None = None
    value: str | None = None
    allowed: str | None = None


def ordinary_form(row: Row, decimal_marks: str) -> re.Pattern[str]:
    """Make the pattern that matches the row's ordinary segments and cuts them into values, in one step.

    It refuses nothing: a segment that it does not match goes to `faults_of`, which has the last word.
    """
    pattern = ""
    required = False
    for slot in reversed(row.slots):
        required = required or slot.required
        pattern = f"(?:{ELEMENT}{_slot_form(slot, decimal_marks)}{pattern}){'' if required else '?'}"
    return re.compile(row.tag + pattern)


def _slot_form(slot: Slot, decimal_marks: str) -> str:
    used = [element for element in slot.parts if element.status != "N"]
    if not used:
        return "(?!)" if slot.required else ""
    pattern = ""
    required = False
    for element in reversed(slot.parts):
        # A composite that is there must hold something, so its last resort is its first component.
        needed = element.required or (slot.composite and not required and element is used[0])
        required = required or needed
        if element in used:
            pattern = f"({_value_form(element, decimal_marks)}){'' if needed else '?'}{pattern}"
        if element is not slot.parts[0]:
            pattern = f"(?:{COMPONENT}{pattern}){'' if required else '?'}"
    return pattern if slot.required else f"(?:{pattern})?"


def _value_form(element: Element, decimal_marks: str) -> str:
    if element.codes:
        return "|".join(map(re.escape, element.codes))
    form = f"{_CHARACTERS[element.characters]}{{{element.shortest},{element.longest}}}"
    if element.characters != "n" or element.shortest > 1 or element.longest < 10:
        return form
    half = element.longest // 2
    return f"-?[0-9]{{1,{half}}}(?:[{decimal_marks}][0-9]{{1,{half}}})?|{form}"


def values_of(row: Row, segment: Segment) -> tuple[str | None, ...]:
    return tuple(part(segment, *element.place) or None for element in row.elements)


def unused_but_filled(row: Row, segment: Segment) -> Iterator[tuple[Element, str]]:
    """Give the elements of status N that hold a value. That is no fault, but no node has a place for it."""
    for slot, components in zip(row.slots, segment[1:], strict=False):
        for index, value in enumerate(components):
            element = slot.parts[min(index, len(slot.parts) - 1)]
            if value and element.status == "N" and (index < len(slot.parts) or slot.status == "N"):
                yield element, value


def listed(element: Element, codes: list[str] | None = None) -> str:
    """List an element's codes for a finding, with their names unless there are many."""
    codes = list(element.codes) if codes is None else codes
    return ", ".join(
        f"{code} ({name})" if (name := element.codes[code].title) and len(codes) < 9 else code for code in codes
    )


def faults_of(row: Row, segment: Segment, decimal_marks: str) -> Iterator[Fault]:
    if any(any(components) for components in segment[len(row.slots) + 1 :]) or len(segment[0]) > 1:
        text = f"{row.title} has more elements than the {len(row.slots)} that the MIG allows."
        yield Fault(Kind.TOO_MANY_PARTS, text, allowed=str(len(row.slots)))
    for slot in row.slots:
        components = segment[slot.element - 1] if slot.element <= len(segment) else []
        if slot.status == "N":
            continue
        if not any(components):
            if slot.required:
                first = next((element for element in slot.parts if element.required), slot.parts[0])
                text = f"{row.title} lacks element {slot.id}, which the MIG requires."
                yield Fault(Kind.MISSING, text, first.id, slot.element, allowed=listed(first) or first.format)
            continue
        for element in slot.parts:
            from_list = element.code_list_at is not None and bool(part(segment, *element.code_list_at))
            value = part(segment, *element.place)
            if found := _fault_of_value(element, value, decimal_marks, from_list):
                kind, says = found
                allowed = element.format if from_list else listed(element) or element.format
                text = f"In {row.title}, element {element.id} {says}."
                yield Fault(kind, text, element.id, element.element, element.component, value or None, allowed)
        if any(components[len(slot.parts) :]):
            text = f"In {row.title}, element {slot.id} has more components than the {len(slot.parts)} that it may have."
            component = len(slot.parts) + 1 if slot.composite else None
            yield Fault(Kind.TOO_MANY_PARTS, text, slot.id, slot.element, component, allowed=str(len(slot.parts)))


def _fault_of_value(element: Element, value: str, decimal_marks: str, from_list: bool) -> tuple[Kind, str] | None:
    if element.status == "N":
        return None
    if not value:
        return (Kind.MISSING, "is empty, but the MIG requires it") if element.required else None
    if bad := OUTSIDE_UNOC.search(value):
        return Kind.INVALID_CHARACTER, f"holds the character {describe_character(bad[0])}, which UNOC lacks"
    if value in element.codes:
        return None
    length = len(value)
    if element.characters == "n":
        number = _NUMBER.fullmatch(value)
        if number is None or not (number[1] or number[3]):
            return Kind.CHARACTER_TYPE, f"must be a number, but is {quoted(value)}"
        if number[2] and number[2] not in decimal_marks:
            return Kind.DECIMAL_MARK, f'has the decimal mark "{number[2]}", but the UNA names "{decimal_marks}"'
        if not number[1]:
            return Kind.NO_LEADING_DIGIT, f"needs a digit before its decimal mark: {quoted(value)}"
        length = len(number[1]) + len(number[3] or "")
    elif element.characters == "a" and any(map(str.isdigit, value)):
        return Kind.CHARACTER_TYPE, f"may hold no digit, but is {quoted(value)}"
    if length > element.longest:
        return Kind.TOO_LONG, f"has {length} characters; at most {element.longest} are allowed"
    if length < element.shortest:
        return Kind.TOO_SHORT, f"has {length} characters; it must have {element.shortest}"
    if element.codes and not from_list:
        return Kind.UNKNOWN_CODE, f"has the code {quoted(value)}, which the MIG does not list there"
    return None
