"""An overlay's table of field names: which row of any version fills which field of the payload."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from edi_codecs.profiles.model import Row
from edi_codecs.profiles.patterns import Pattern
from edi_codecs.profiles.text import Line, located

INLINE = "."
"""In place of a name: the row's content goes into the object that encloses it."""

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

    def match(self, rows: list[Row]) -> "dict[Row, FieldEntry]":
        """Each of these rows with the child entry that shares most codes with it. No entry serves two rows."""
        fits = [
            (_closeness(entry.pattern, row), -position, row, entry)
            for position, entry in enumerate(self.children)
            for row in rows
            if _is_named_by(entry.pattern, row) and entry.can_hold(row)
        ]
        matched: dict[Row, FieldEntry] = {}
        for _, _, row, entry in sorted(fits, key=lambda fit: fit[:2], reverse=True):
            if row not in matched and entry not in matched.values():
                matched[row] = entry
        return matched

    def can_hold(self, row: Row) -> bool:
        """A field that is no list cannot take a row that repeats."""
        return (
            row.most == 1
            or self.name.endswith("[]")
            or self.name.startswith("@")
            or "@use-case" in self.element_names.values()
        )


def _is_named_by(pattern: Pattern, row: Row) -> bool:
    """Only by codes that the row lists. A bare tag names only a row that has no variant, or none with codes."""
    if not pattern.wanted and len(row.variants) > 1 and any(code for mark in row.marks for code in mark.codes):
        return False
    return pattern.can_fit(row) and all(row.element_at[place].codes for place in pattern.wanted)


def _closeness(pattern: Pattern, row: Row) -> tuple[int, int]:
    return len(pattern.wanted), sum(len(pattern.possible_codes(row, place)) for place in pattern.wanted)


def read_fields(lines: Iterable[Line]) -> FieldEntry:
    """The entry of the message. Lines nest by indentation; one that only repeats a pattern reopens that entry."""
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
    pattern, *words = text.split()
    if not words:
        entry = next((each for each in reversed(parent.children) if each.pattern.text == pattern), None)
        if entry is None:
            raise ValueError(f"{pattern} needs a name, or a point if its content goes into the enclosing object")
        return entry
    entry = parent if pattern == "UNH" else FieldEntry(Pattern.read(pattern), where)
    entry.name = words[0]
    entry.element_names = dict(word.partition("=")[::2] for word in words[1:])
    for name in (entry.name, *entry.element_names.values()):
        if not _NAME.fullmatch(name) and name != INLINE:
            raise ValueError(f'"{name}" is no name of small letters, digits and underscores')
    if entry is not parent:
        parent.children.append(entry)
    return entry
