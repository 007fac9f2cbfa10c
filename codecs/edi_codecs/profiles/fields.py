"""An overlay's table of field names: which row of any version fills which field of the payload."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from edi_codecs.profiles.model import USE_CASE, Row
from edi_codecs.profiles.patterns import Pattern
from edi_codecs.profiles.text import Line, located

INLINE = "."
"""In place of a name: the row's content goes into the object that encloses it."""
NO_FIELD = "-"
"""In place of an element's name: no field holds it."""

_NAME = re.compile(r"@[a-z-]+|(?:envelope\.)?[a-z][a-z0-9_]*(?:\[\])?")


@dataclass(eq=False)
class FieldEntry:
    """One line of the table. A name that ends in [] is a list, and one that starts with `envelope.` goes there."""

    pattern: Pattern
    where: str
    name: str = INLINE
    element_names: dict[str, str] = field(default_factory=dict)
    """For the elements that do not take the name of their shared shape.

    Under `7110:Z19` is a second name for that element, in the versions in which it has that code.
    """
    children: "list[FieldEntry]" = field(default_factory=list)
    by_use_case: "dict[str, FieldEntry]" = field(default_factory=dict)
    """What stands in for it in the use cases that have other names."""
    adds_fields: bool = True
    """Whether it may name a field that the type's written struct lacks."""

    @property
    def serves_all_variants(self) -> bool:
        return self.pattern.text == f"{self.pattern.tag}*"

    def assign(self, row: Row) -> "dict[Row, FieldEntry]":
        """Give this row, and each row inside it that the table names, with its entry."""
        entries = {row: self}
        for child, entry in self.match(row.children).items():
            entries |= entry.assign(child)
        return entries

    def match(self, rows: list[Row]) -> "dict[Row, FieldEntry]":
        """Pair each of these rows with the child entry that shares most codes with it. Only `STS*` serves several."""
        fits = [
            (_closeness(entry.pattern, row), -position, row, entry)
            for position, entry in enumerate(self.children)
            for row in rows
            if entry.pattern.tag == row.tag and entry.names(row) and entry.can_hold(row)
        ]
        matched: dict[Row, FieldEntry] = {}
        for _, _, row, entry in sorted(fits, key=lambda fit: fit[:2], reverse=True):
            if row not in matched and (entry.serves_all_variants or entry not in matched.values()):
                matched[row] = entry
        return matched

    def names(self, row: Row) -> bool:
        """Tell whether the row lists the pattern's codes. A bare tag names no row that codes tell from a variant."""
        if self.pattern.wanted:
            return self.pattern.can_fit(row) and all(row.element_at[place].codes for place in self.pattern.wanted)
        is_told_by_codes = len(row.variants) > 1 and any(code for mark in row.marks for code in mark.codes)
        return self.serves_all_variants or not is_told_by_codes

    def can_hold(self, row: Row) -> bool:
        """Tell whether all repeats of the row find room: in a list of objects, or in a list of its one value."""
        if row.most == 1 or self.name.endswith("[]") or self.name.startswith("@"):
            return True
        names = [self.element_names.get(name, "") for name, each in row.element_named.items() if len(each.codes) != 1]
        is_list = self.name == INLINE and not row.children and len(names) == 1 and names[0].endswith("[]")
        return is_list or USE_CASE in self.element_names.values()


def _closeness(pattern: Pattern, row: Row) -> tuple[int, int]:
    return len(pattern.wanted), sum(len(pattern.possible_codes(row, place)) for place in pattern.wanted)


def read_fields(lines: Iterable[Line]) -> FieldEntry:
    """Read the message's entry. Lines nest by indentation; one that only repeats a pattern reopens that entry."""
    root = FieldEntry(Pattern.read("UNH"), "")
    enclosing = [(-1, root)]
    for where, text in lines:
        indent = len(text) - len(text.lstrip())
        while indent <= enclosing[-1][0]:
            enclosing.pop()
        with located(where):
            entry = _read_entry(text, where, enclosing[-1][1])
        if entry is not root:
            enclosing.append((indent, entry))
    return root


def _read_entry(text: str, where: str, parent: FieldEntry) -> FieldEntry:
    head, *columns = text.split("|")
    pattern, *words = head.split()
    if not words:
        entry = next((each for each in reversed(parent.children) if each.pattern.text == pattern), None)
        if entry is None:
            raise ValueError(f"{pattern} needs a name, or a point if its content goes into the enclosing object")
        return entry
    entry = parent if pattern == "UNH" else FieldEntry(_read_pattern(pattern), where)
    entry.name, entry.element_names = _verified(words[0]), _read_element_names(words[1:])
    for use_cases, _, names in (column.partition(":") for column in columns):
        other = replace(entry, element_names=entry.element_names | _read_element_names(names.split()))
        entry.by_use_case |= dict.fromkeys(use_cases.split(), other)
    if entry is not parent:
        parent.children.append(entry)
    return entry


def _read_pattern(text: str) -> Pattern:
    return Pattern(text, text[:3], {}) if re.fullmatch(r"[A-Z]{3}\*", text) else Pattern.read(text)


def _read_element_names(words: list[str]) -> dict[str, str]:
    pairs = (word.partition("=")[::2] for word in words)
    return {element: name if name == NO_FIELD else _verified(name) for element, name in pairs}


def _verified(name: str) -> str:
    if not _NAME.fullmatch(name) and name != INLINE:
        raise ValueError(f'"{name}" is no name of small letters, digits and underscores')
    return name
