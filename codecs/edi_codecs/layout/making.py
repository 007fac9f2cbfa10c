"""Making a profile's layout. Rows take their names from the overlay, and elements theirs from it or from the shapes.

Where a type has written structs, a field that they declare has their type. Any other field is added beside them.
"""

from collections import Counter
from datetime import datetime
from decimal import Decimal
from functools import cache
from types import NoneType, UnionType
from typing import get_args, get_origin, get_type_hints

import msgspec

from edi_codecs.layout.derived import derived_fields
from edi_codecs.layout.model import ElementField, FieldSort, Name, RowLayout
from edi_codecs.profiles.fields import INLINE, NO_FIELD, FieldEntry
from edi_codecs.profiles.model import LIST, USE_CASE, VORGANG, Cells, Element, Row, cell_for
from edi_codecs.profiles.profile import Profile
from edi_codecs.profiles.text import ProfileError
from edi_codecs.structs.common import Content
from edi_codecs.structs.shapes import DECIMALS, IDENTIFYING, SHAPES
from edi_codecs.syntax.dates import Moment

Struct = type[msgspec.Struct]

RESERVED = frozenset({"id", "pruefidentifikator", "ignored", "part", "list_head", "entries"})
"""The fields that every Vorgang has."""

_ENVELOPE_OF_UNH = ("0062", "0065", "0052", "0054", "0051", "0057")
_INSTANT_LAYOUTS = {"203", "303", "304"}
_IMPLIED = ("2379", "1496")
"""The format of a date, and a counter that is always 1."""
_SORTS: dict[type | None, FieldSort] = {
    str: FieldSort.TEXT,
    int: FieldSort.INTEGER,
    Decimal: FieldSort.DECIMAL,
    Moment: FieldSort.TIME,
    datetime: FieldSort.INSTANT,
}


def make_layout(profile: Profile, use_case: str | None, message: Struct | None, vorgang: Struct | None) -> RowLayout:
    """Lay out what the use case lists, or with None the whole MIG. Raises ProfileError."""
    return _Binder(profile, use_case, vorgang).bind(profile.root, message)


class _Binder:
    """Binds rows and elements to fields. A `struct` is always a written one, and None for an object that has none."""

    def __init__(self, profile: Profile, use_case: str | None, vorgang: Struct | None) -> None:
        self._profile, self._entries, self._use_case = profile, profile.field_entries, use_case
        self._vorgang_structs = dict.fromkeys(profile.vorgang_rows, vorgang)

    def _lists(self, cells: Cells) -> bool:
        return self._use_case is None or cell_for(cells, self._use_case) is not None

    def bind(self, row: Row, struct: Struct | None) -> RowLayout:
        entry = self._entries[row].by_use_case.get(self._use_case or "", self._entries[row])
        layout = RowLayout(row, None, entry.name != INLINE or row.parent is None)
        struct = self._vorgang_structs.get(row, struct)
        if entry.name not in (INLINE, VORGANG):
            if row.tag == "DTM":
                return RowLayout(row, None, False, [_time_field(row, entry, struct)])
            written = "list_head" if entry.name == LIST else entry.name
            layout.name, struct = _declared(struct, Name.read(written), entry, row)
        shape = SHAPES.get(row.tag, (Content, {}))[0] if layout.name and not entry.element_names else None
        layout.struct = (struct or shape) if layout.is_object else None
        self._bind_elements(layout, entry, struct)
        layout.children = [self._bind_child(child, struct) for child in row.children]
        layout.derived = derived_fields(self._profile, layout) if layout.name else []
        if layout.is_object and struct:
            _verify_required(layout)
            _mark_collisions(layout)
        elif layout.is_object:
            _verify_names(layout, entry)
        return layout

    def _bind_elements(self, layout: RowLayout, entry: FieldEntry, struct: Struct | None) -> None:
        layout.fields = _second_names(layout.row, entry)
        for element, written in _element_names(layout.row, entry).items():
            codes = [code for code, each in element.codes.items() if self._lists(each.cells)]
            if not (codes or self._lists(element.cells)):
                continue
            if written != NO_FIELD:
                name, kind = _declared(struct, Name.read(written), entry, element)
                layout.fields.append(ElementField(element, name, _SORTS.get(kind) or _sort(layout.row, element)))
            elif len(codes or element.codes) != 1 and element.id not in _IMPLIED:
                layout.unheld.append(element)

    def _bind_child(self, row: Row, struct: Struct | None) -> RowLayout | None:
        if row not in self._entries or not self._lists(row.cells):
            return None
        layout = self.bind(row, struct)
        # Without a field, nothing in the payload would tell that an optional row was there.
        leaves_a_trace = row.required or layout.is_object or any(layout.members()) or _holds_key(row)
        return layout if leaves_a_trace or NO_FIELD in self._entries[row].element_names.values() else None


@cache
def _annotations(struct: Struct) -> dict[str, object]:
    return get_type_hints(struct)


def _declared(struct: Struct | None, name: Name, entry: FieldEntry, source: Row | Element) -> tuple[Name, type | None]:
    """Give a field's name and type as the struct declares them. The type is None for a field that it lacks."""
    annotation = _annotations(struct).get(name.text) if struct and not name.in_envelope else None
    where, is_row = entry.where or source.where, isinstance(source, Row)
    if annotation is None:
        if struct and not entry.adds_fields:
            known = ", ".join(struct.__struct_fields__)
            raise ProfileError(f"{where}: {struct.__name__} has no field {name.text}; it has {known}")
        return name, None
    many = get_origin(annotation) is list
    if many or get_origin(annotation) is UnionType:
        annotation = next(inner for inner in get_args(annotation) if inner is not NoneType)
    if not isinstance(annotation, type) or is_row == (annotation in _SORTS):
        raise ProfileError(f"{where}: the field {name.text} is for {'an element' if is_row else 'a segment or group'}")
    return Name(name.text, many), annotation


def _time_field(row: Row, entry: FieldEntry, struct: Struct | None) -> ElementField:
    """Make the one field of a DTM that has a name of its own."""
    value, qualifier = row.element_named["2380"], row.element_named["2005"]
    name, kind = _declared(struct, Name.read(entry.name), entry, value)
    shown = qualifier if is_content(row, qualifier, entry) else None
    return ElementField(value, name, _SORTS.get(kind, FieldSort.TIME), shown)


def _second_names(row: Row, entry: FieldEntry) -> list[ElementField]:
    """Make the fields for names such as `7110:Z19`.

    They come before the first names, which were released earlier and so win where a request has both.
    """
    fields = []
    for key, name in entry.element_names.items():
        element_name, _, code = key.partition(":")
        element = row.element_named.get(element_name)
        if element and code in element.codes:
            fields.append(ElementField(element, Name.read(name), FieldSort.TEXT))
    return fields


def _holds_key(row: Row) -> bool:
    return any(each.holds_key for each in (row, *row.descendants()))


def shape_name(row: Row, element_name: str) -> str:
    """Give an element's field in the shared shape. One that no shape has yet is called by its number."""
    names = SHAPES.get(row.tag, (Content, {}))[1]
    first = names.get(element_name.partition("#")[0], "")
    return names.get(element_name) or (first if first.endswith("[]") else f"de{element_name.replace('#', '_')}")


def is_content(row: Row, element: Element, entry: FieldEntry) -> bool:
    """Tell whether an element says more than its row's name, here or in any version that the entry knows."""
    if element.id == "2379" or (row.parent is None and element.id in _ENVELOPE_OF_UNH):
        return False
    is_fixed = len(element.codes) == 1 and element.required and len(entry.pattern.wanted.get(element.place, ())) < 2
    if element.id == "1131":
        # It names the decision tree of an answer code, or else only the one list that its neighbour comes from.
        return not (is_fixed and row.tag == "PIA")
    identifies = element.id in IDENTIFYING or shape_name(row, element.id) == "qualifier"
    return not (is_fixed and identifies and row.always_holds(element))


def _element_names(row: Row, entry: FieldEntry) -> dict[Element, str]:
    given = entry.element_names
    own = [name for name in given.values() if not name.startswith(("envelope.", "@", NO_FIELD))]
    # Where a row's one value is named after the row, whatever a later version adds stands beside it.
    prefix = f"{own[0].removesuffix('[]')}_" if entry.name == INLINE and own else ""
    names = {}
    for element_name, element in row.element_named.items():
        first = given.get(element.id, "")
        written = given.get(element_name) or (first if first.endswith("[]") and row.most == 1 else None)
        if written is None and is_content(row, element, entry):
            written = shape_name(row, element_name)
            written = written if written.startswith("envelope.") else prefix + written
        if written and written != USE_CASE:
            names[element] = written
    return names


def _sort(row: Row, element: Element) -> FieldSort:
    if element.id == "2380":
        layouts = row.element_named["2379"].codes.keys() if "2379" in row.element_named else set()
        return FieldSort.INSTANT if layouts and layouts <= _INSTANT_LAYOUTS else FieldSort.TIME
    if element.id in DECIMALS:
        return FieldSort.DECIMAL
    return FieldSort.NUMERAL if element.characters == "n" and not element.codes else FieldSort.TEXT


def _verify_required(owner: RowLayout) -> None:
    """Refuse an object in which nothing fills a field that its struct needs. The UNB fills those of the message."""
    unbound = owner.required - {"pruefidentifikator", *(name.text for name, _ in owner.members())}
    if unbound and owner.row.parent:
        raise ProfileError(f"{owner.row.where}: in {owner.row.path}, nothing is bound to `{min(unbound)}`")


def _mark_collisions(owner: RowLayout) -> None:
    """Mark the rows that may find their field taken, since a written struct lets several rows share one."""
    single = Counter(name for name, _ in owner.members() if not name.many)

    def mark(layout: RowLayout, repeats: bool) -> None:
        for child in filter(None, layout.children):
            again = repeats or child.row.most > 1
            names = [child.name] if child.name else [] if child.is_object else [each.name for each in child.fields]
            child.may_collide = any(not name.many and (again or single[name] > 1) for name in names)
            if not child.is_object:
                mark(child, again)

    mark(owner, False)


def _verify_names(owner: RowLayout, entry: FieldEntry) -> None:
    """Refuse an object in which two rows fill one field, since one would overwrite the other."""
    users = {
        (
            name.text,
            name.in_envelope,
            member.row if isinstance(member, RowLayout) else member.element.id if name.many else member,
        )
        for name, member in owner.members()
    }
    counts = Counter((text, in_envelope) for text, in_envelope, _ in users)
    if owner.row.is_vorgang:
        counts.update((name, False) for name in RESERVED - {"id"})
    if twice := [text for (text, _), count in counts.items() if count > 1]:
        raise ProfileError(f"{entry.where or owner.row.where}: two rows of {owner.row.path} fill the field {twice[0]}")
