"""Reading the `[structure]` section of a profile: one line for each group, segment, element and code."""

import re
from collections.abc import Container, Iterable

from edi_codecs.profiles.model import Cell, Cells, Code, Element, ProfileError, Row, Slot
from edi_codecs.syntax.dates import LAYOUTS

_ROW = re.compile(r"(SG[0-9]+|[A-Z]{3}) +([MRDOC]) +([0-9]+)(?: +(.*))?")
_COMPOSITE = re.compile(r"([0-9]+) +([CS][0-9]{3}) +([MRDOCN])")
_ELEMENT = re.compile(
    r"([0-9]+)(?:\.([0-9]+))? +([0-9]{4}) +([MRDOCN]) +((an|a|n)(\.\.)?([0-9]+))(?: +list +([0-9]+)\.([0-9]+))?"
)
_CODE = re.compile(r"= +(\S+)(?: +(.*))?")


def read_structure(lines: Iterable[tuple[str, str]], use_cases: Container[str]) -> Row:
    """The row of the message itself. Each line comes with its place in the file."""
    root = Row("UNH", "Nachrichten-Kopfsegment", "M", 1, None, {}, "", group="message")
    groups = [(-1, root)]
    row = root
    for where, line in lines:
        try:
            text, binding, cells = _split_line(line, where, use_cases)
            if found := _ROW.fullmatch(text):
                row = _add_row(groups, len(line) - len(line.lstrip()), found, binding, cells, where)
            elif row is root or not row.tag:
                raise ValueError("a segment must come first")
            else:
                _add_to_segment(row, text, binding, cells, where)
        except ValueError as error:
            raise ProfileError(f"{where}: {error}") from None
    for row in [root, *root.descendants()]:
        _finish(row)
    return root


def _split_line(line: str, where: str, use_cases: Container[str]) -> tuple[str, str | None, Cells]:
    head, *columns = line.split("|")
    text, _, binding = head.partition("->")
    cells: Cells = {}
    for column in columns:
        names, colon, rest = column.partition(":")
        if not colon:
            raise ValueError(f'"{column.strip()}" is no cell of the form "23001 23003: Muss"')
        expression, _, own_binding = rest.partition("->")
        cell = Cell(expression.strip(), own_binding.strip() or None, where)
        for name in names.split():
            if name != "*" and name not in use_cases:
                raise ValueError(f"{name} is not among the profile's use cases")
            cells[name] = cell
    return text.strip(), binding.strip() or None, cells


def _add_row(
    groups: list[tuple[int, Row]], indent: int, found: re.Match[str], binding: str | None, cells: Cells, where: str
) -> Row:
    tag, status, most, name = found.groups("")
    while indent <= groups[-1][0]:
        groups.pop()
    parent = groups[-1][1]
    is_group = tag.startswith("SG") and tag[2].isdigit()
    if not parent.tag:
        if is_group or binding or cells:
            raise ValueError("a group opens with a segment, whose binding and cells stand on the group's line")
        parent.tag, parent.name = tag, name
        return parent
    row = Row("" if is_group else tag, name, status, int(most), binding, cells, where, parent)
    row.index = len(parent.children)
    parent.children.append(row)
    if is_group:
        row.group = tag
        groups.append((indent, row))
    return row


def _add_to_segment(row: Row, text: str, binding: str | None, cells: Cells, where: str) -> None:
    if found := _CODE.fullmatch(text):
        if not row.elements:
            raise ValueError("a code must follow an element")
        if row.elements[-1].id == "2379" and found[1] not in LAYOUTS:
            raise ValueError(f"the date format {found[1]} is none of {', '.join(LAYOUTS)}")
        row.elements[-1].codes[found[1]] = Code(found[2] or "", cells)
    elif found := _ELEMENT.fullmatch(text):
        position, component, number, status, form, characters, variable, length, *list_at = found.groups()
        if component is None:
            _add_slot(row, Slot(number, int(position), status, composite=False))
        elif not row.slots or (row.slots[-1].element, len(row.slots[-1].parts) + 1) != (int(position), int(component)):
            raise ValueError(f"{position}.{component} is not the next component of the composite above it")
        element = Element(
            id=number,
            element=int(position),
            component=int(component) if component else None,
            status=status,
            format=form,
            characters=characters,
            shortest=1 if variable else int(length),
            longest=int(length),
            binding=binding,
            cells=cells,
            where=where,
            index=len(row.elements),
            code_list_at=(int(list_at[0]), int(list_at[1])) if list_at[0] else None,
        )
        row.slots[-1].parts.append(element)
        row.elements.append(element)
    elif found := _COMPOSITE.fullmatch(text):
        _add_slot(row, Slot(found[2], int(found[1]), found[3], composite=True))
    else:
        raise ValueError(f'"{text}" is no group, segment, composite, element or code')


def _add_slot(row: Row, slot: Slot) -> None:
    if slot.element != len(row.slots) + 2:
        raise ValueError(f"element {len(row.slots) + 2} is due here; the tag counts as element 1")
    row.slots.append(slot)


def _finish(row: Row) -> None:
    if row.parent and not (row.slots and all(slot.parts for slot in row.slots)):
        raise ProfileError(f"{row.where}: a group needs a segment, a segment an element, and a composite a component")
    for element in row.elements:
        if element.code_list_at and element.code_list_at not in row.index_at:
            raise ProfileError(f"{element.where}: the segment has no element where `list` points")
    for before, child in zip(row.children, row.children[1:], strict=False):
        is_variant = (before.group, before.tag) == (child.group, child.tag)
        child.place = before.place if is_variant else before.place + 1
        if is_variant and not (before.qualifiers and child.qualifiers):
            raise ProfileError(f"{child.where}: variants of one place need codes in their first element")
