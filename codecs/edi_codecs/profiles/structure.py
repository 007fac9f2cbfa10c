"""Reading the `[structure]` section of a profile: one line for each group, segment, element and code."""

import re
from collections.abc import Callable, Container, Iterable, Mapping
from functools import cache

from edi_codecs.profiles.model import Cell, Cells, Code, Element, Row, Slot
from edi_codecs.profiles.text import Line, ProfileError
from edi_codecs.profiles.variants import mark_variants
from edi_codecs.syntax.dates import LAYOUTS

_ROW = re.compile(r"(?:([0-9]{5}) +)?(SG[0-9]+|[A-Z]{3}) +([MRDOC]) +([0-9]+)(?: +(.*))?")
_COMPOSITE = re.compile(r"([0-9]+) +([CSE][0-9]{3}) +([MRDOCN])")
_ELEMENT = re.compile(
    r"([0-9]+)(?:\.([0-9]+))? +([0-9]{4}) +([MRDOCN]) +((an|a|n)(\.\.)?([0-9]+))(?: +list +([0-9]+)\.([0-9]+))?"
)
_CODE = re.compile(r"= +(\S+)(?: +(.*))?")


def read_structure(lines: Iterable[Line], use_cases: Container[str], sets: Mapping[str, list[str]]) -> Row:
    """Give the row of the message itself. `sets` has the use cases behind each name that starts with @."""
    # Many lines have the same cells, and share them.
    reader = _Reader(cache(lambda columns: read_cells(columns, use_cases, sets)))
    for where, text in lines:
        try:
            reader.read(text, where)
        except ValueError as error:
            raise ProfileError(f"{where}: {error}") from None
    rows = [reader.root, *reader.root.descendants()]
    for row in rows:
        _verify(row)
    for row in rows:
        mark_variants(row)
    return reader.root


def read_cells(columns: str, use_cases: Container[str], sets: Mapping[str, list[str]]) -> Cells:
    """Read what stands right of a line's first bar. Raises ValueError."""
    cells: Cells = {}
    for column in columns.split("|") if columns else ():
        names, colon, expression = column.partition(":")
        if not colon:
            raise ValueError(f'"{column.strip()}" is no cell of the form "23001 23003: Muss"')
        cell = Cell(expression.strip())
        for name in names.split():
            for use_case in sets.get(name, [name]):
                if use_case != "*" and use_case not in use_cases:
                    raise ValueError(f"{use_case} is not among the profile's use cases")
                cells[use_case] = cell
    return cells


class _Reader:
    def __init__(self, cells_of: Callable[[str], Cells]) -> None:
        self._cells_of = cells_of
        self.root = Row("UNH", "Nachrichten-Kopfsegment", "M", 1, {}, "", group="message")
        self._groups = [(-1, self.root)]
        """The groups that are open, each with its indentation."""
        self._segment: Row | None = None
        self._element: Element | None = None

    def read(self, line: str, where: str) -> None:
        head, _, columns = line.partition("|")
        text, cells = head.strip(), self._cells_of(columns)
        if found := _ROW.fullmatch(text):
            self._segment, self._element = self._add_row(len(line) - len(line.lstrip()), found, cells, where), None
        elif self._segment is None or not self._segment.tag:
            raise ValueError("a segment must come first")
        elif found := _CODE.fullmatch(text):
            self._add_code(found[1], Code(found[2] or "", cells))
        elif found := _ELEMENT.fullmatch(text):
            self._element = _add_element(self._segment, found, cells, where)
        elif found := _COMPOSITE.fullmatch(text):
            _add_slot(self._segment, Slot(found[2], int(found[1]), found[3], composite=True))
        else:
            raise ValueError(f'"{text}" is no group, segment, composite, element or code')

    def _add_row(self, indent: int, found: re.Match[str], cells: Cells, where: str) -> Row:
        number, tag, status, most, name = found.groups("")
        if tag == "UNH":
            self.root.cells, self.root.where, self.root.number = cells, where, number or None
            return self.root
        while indent <= self._groups[-1][0]:
            self._groups.pop()
        parent = self._groups[-1][1]
        is_group = tag.startswith("SG") and tag[2].isdigit()
        if not parent.tag:
            if is_group or cells:
                raise ValueError("a group opens with a segment, whose cells stand on the group's line")
            parent.tag, parent.name, parent.number = tag, name, number or None
            return parent
        row = Row("" if is_group else tag, name, status, int(most), cells, where, parent)
        row.index, row.number = len(parent.children), number or None
        parent.children.append(row)
        if is_group:
            row.group = tag
            self._groups.append((indent, row))
        return row

    def _add_code(self, code: str, entry: Code) -> None:
        if self._element is None:
            raise ValueError("a code must follow an element")
        if self._element.id == "2379" and code not in LAYOUTS:
            raise ValueError(f"the date format {code} is none of {', '.join(LAYOUTS)}")
        self._element.codes[code] = entry


def _add_element(row: Row, found: re.Match[str], cells: Cells, where: str) -> Element:
    position, component, number, status, form, characters, variable, length, *list_at = found.groups()
    if component is None:
        _add_slot(row, Slot(number, int(position), status, composite=False))
    elif not row.slots or (row.slots[-1].element, len(row.slots[-1].parts) + 1) != (int(position), int(component)):
        raise ValueError(f"{position}.{component} is not the next component of the composite above it")
    element = Element(
        id=number,
        element=int(position),
        component=int(component) if component else None,
        status="N" if row.slots[-1].status == "N" else status,
        format=form,
        characters=characters,
        shortest=1 if variable else int(length),
        longest=int(length),
        cells=cells,
        where=where,
        code_list_at=(int(list_at[0]), int(list_at[1])) if list_at[0] else None,
    )
    row.slots[-1].parts.append(element)
    if element.status != "N":
        element.index = len(row.elements)
        row.elements.append(element)
    return element


def _add_slot(row: Row, slot: Slot) -> None:
    if slot.element != len(row.slots) + 2:
        raise ValueError(f"element {len(row.slots) + 2} is due here; the tag counts as element 1")
    row.slots.append(slot)


def _verify(row: Row) -> None:
    if row.parent and not (row.slots and all(slot.parts for slot in row.slots)):
        raise ProfileError(f"{row.where}: a group needs a segment, a segment an element, and a composite a component")
    for element in row.elements:
        if element.code_list_at and element.code_list_at not in row.element_at:
            raise ProfileError(f"{element.where}: the segment has no element where `list` points")
