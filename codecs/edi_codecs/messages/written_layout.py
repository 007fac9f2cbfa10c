"""The layout of a type whose structs are written by hand. The profile's lines name their fields."""

from collections import Counter
from datetime import datetime
from decimal import Decimal
from functools import cache
from types import NoneType, UnionType
from typing import get_args, get_origin, get_type_hints

import msgspec

from edi_codecs.messages.layout import ElementField, FieldSort, Name, RowLayout
from edi_codecs.profiles.model import USE_CASE, Cell, Cells, Element, Row, cell_for
from edi_codecs.profiles.text import ProfileError
from edi_codecs.syntax.dates import Moment

Struct = type[msgspec.Struct]

_SORTS = {
    str: FieldSort.TEXT,
    int: FieldSort.INTEGER,
    Decimal: FieldSort.DECIMAL,
    Moment: FieldSort.TIME,
    datetime: FieldSort.INSTANT,
}
_IMPLIED = ("2379", "1496")
"""The format of a date, and a counter that is always 1."""


def written_layout(root: Row, use_case: str | None, message: Struct, vorgang: Struct | None) -> RowLayout:
    """With no use case, of all that the MIG allows. Raises ProfileError."""
    layout = _Binder(use_case, vorgang).bind(root, Cell(""), message)
    for each in (layout, *layout.descendants()):
        if each.is_object:
            _mark_collisions(each)
    return layout


class _Binder:
    def __init__(self, use_case: str | None, vorgang: Struct | None) -> None:
        self._use_case, self._vorgang = use_case, vorgang

    def _cell(self, cells: Cells) -> Cell | None:
        return cell_for(cells, self._use_case) if self._use_case else Cell("")

    def bind(self, row: Row, cell: Cell, struct: Struct) -> RowLayout:
        layout = RowLayout(row, None, row.parent is None or row.is_vorgang)
        if row.is_vorgang:
            if self._vorgang is None:
                raise ProfileError(f"{row.where}: this type has no Vorgänge")
            struct = self._vorgang
        elif written := cell.field_name or row.field_name:
            layout.name, struct = _field_of(struct, written, row.where, nested=True)
            layout.is_object = True
        layout.struct = struct if layout.is_object else None
        for element in row.elements:
            self._bind_element(layout, element, struct)
        layout.children = [
            self.bind(child, child_cell, struct) if (child_cell := self._cell(child.cells)) else None
            for child in row.children
        ]
        return layout

    def _bind_element(self, layout: RowLayout, element: Element, struct: Struct) -> None:
        cell = self._cell(element.cells)
        codes = [code for code, entry in element.codes.items() if self._cell(entry.cells)]
        written = (cell.field_name if cell else None) or element.field_name
        if not (cell or codes) or written == USE_CASE or layout.row.parent is None:
            return
        if written:
            name, kind = _field_of(struct, written, element.where, nested=False)
            layout.fields.append(ElementField(element, name, _SORTS[kind]))
        elif len(codes or element.codes) != 1 and element.id not in _IMPLIED:
            layout.unheld.append(element)


def _mark_collisions(owner: RowLayout) -> None:
    single = Counter(name for name, _ in owner.members() if not name.many)

    def mark(layout: RowLayout, repeats: bool) -> None:
        for child in filter(None, layout.children):
            again = repeats or child.row.most > 1
            names = [child.name] if child.name else [] if child.is_object else [each.name for each in child.fields]
            child.may_collide = any(not name.many and (again or single[name] > 1) for name in names)
            if not child.is_object:
                mark(child, again)

    mark(owner, False)


@cache
def _annotations(struct: Struct) -> dict[str, object]:
    return get_type_hints(struct)


def _field_of(struct: Struct, name: str, where: str, *, nested: bool) -> tuple[Name, type]:
    annotation = _annotations(struct).get(name)
    if annotation is None:
        raise ProfileError(
            f"{where}: {struct.__name__} has no field {name}; it has {', '.join(struct.__struct_fields__)}"
        )
    many = get_origin(annotation) is list
    if many or get_origin(annotation) is UnionType:
        annotation = next(inner for inner in get_args(annotation) if inner is not NoneType)
    if not isinstance(annotation, type) or nested == (annotation in _SORTS):
        raise ProfileError(f"{where}: the field {name} is for {'an element' if nested else 'a segment or group'}")
    return Name.read(f"{name}[]" if many else name), annotation
