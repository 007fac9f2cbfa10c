"""Writing a tree of rows as the `[sets]` and `[structure]` of a profile."""

import re
import textwrap
from collections.abc import Collection, Iterator
from itertools import count

from edi_codecs.profiles.model import Cell, Cells, Element, Row

WIDTH = 120

_CELLS_AT = 62
_LONGEST_NAME, _LONGEST_MEANING = 90, 1000
_MOST_LISTED = 6
"""More use cases than this get a name."""


def one_line(name: str, longest: int = _LONGEST_NAME) -> str:
    """Put a text on one line, free of all that means something in a profile."""
    return textwrap.shorten(re.sub(r"[|\\]|->", " ", name), longest, placeholder=" ...")


class StructureText:
    def __init__(self, root: Row, use_cases: Collection[str]) -> None:
        self._sets: dict[tuple[str, ...], str] = {}
        self._number = ""
        self.structure: list[str] = []
        # Otherwise the UNH holds only what the profile's head says.
        if "0068" in root.element_named or any("[" in cell.expression for cell in root.cells.values()):
            self._row(root, use_cases, "")
        for child in root.children:
            self._row(child, use_cases, "")

    def sets(self) -> Iterator[str]:
        for members, name in self._sets.items():
            yield from (f"{name}: {part}" for part in textwrap.wrap(" ".join(members), WIDTH - len(name) - 2))

    def _row(self, row: Row, users: Collection[str], indent: str) -> None:
        self._number = row.number or ""
        segment = f"{row.number} {row.tag} {{}} {one_line(row.name)}"
        if row.group and row.parent:
            self.structure.append("")
            self._line(f"{indent}{row.group} {row.status} {row.most}", row.cells, users)
            indent += "  "
            self.structure.append(indent + segment.replace("{}", "M 1", 1).rstrip())
        else:
            self._line(indent + segment.replace("{}", f"{row.status} {row.most}", 1), row.cells, users)
        for slot in row.slots:
            if slot.composite:
                self.structure.append(f"{indent}  {slot.element} {slot.id} {slot.status}")
            for element in slot.parts:
                self._element(element, row.cells, indent + "  ")
        for child in row.children if row.parent else ():
            self._row(child, row.cells, indent)

    def _element(self, element: Element, users: Collection[str], indent: str) -> None:
        place = f"{element.element}.{element.component}" if element.component else element.element
        listed = " list {}.{}".format(*element.code_list_at) if element.code_list_at else ""
        self._line(f"{indent}{place} {element.id} {element.status} {element.format}{listed}", element.cells, users)
        for code, entry in element.codes.items():
            self._line(f"{indent}  = {code} {one_line(entry.name, _LONGEST_MEANING)}", entry.cells, users)

    def _line(self, head: str, cells: Cells, users: Collection[str]) -> None:
        by_cell: dict[Cell, list[str]] = {}
        for use_case in sorted(cells):
            by_cell.setdefault(cells[use_case], []).append(use_case)
        groups = sorted(by_cell.items(), key=lambda each: -len(each[1]))
        covers_all = all(each in cells for each in users)
        line = head.rstrip()
        for position, (cell, members) in enumerate(groups):
            names = "*" if covers_all and position == 0 else self._name_of(tuple(members))
            text = f"| {names}: {cell.expression}"
            if max(len(line), _CELLS_AT) + len(text) >= WIDTH and (position or len(line) > _CELLS_AT):
                self.structure.append(line)
                line = ""
            # A bracket or a hyphen must not end a line early.
            first, *rest = textwrap.wrap(text, WIDTH - _CELLS_AT, break_long_words=False, break_on_hyphens=False)
            line = f"{line:<{_CELLS_AT - 1}} {first}"
            for part in rest:
                self.structure.append(f"{line} \\")
                line = " " * (_CELLS_AT + 2) + part
        self.structure.append(line)

    def _name_of(self, members: tuple[str, ...]) -> str:
        """List a few use cases, or name their set, which is called after the first segment that needs it."""
        if len(members) <= _MOST_LISTED:
            return " ".join(members)
        if members not in self._sets:
            taken = set(self._sets.values())
            names = (f"@{self._number}{f'.{serial}' if serial else ''}" for serial in count())
            self._sets[members] = next(name for name in names if name not in taken)
        return self._sets[members]
