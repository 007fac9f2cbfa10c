"""The layout of an imported type. Rows take their names from the overlay, and elements theirs from the shapes."""

from collections import Counter

from edi_codecs.messages.layout import ElementField, FieldSort, Name, RowLayout
from edi_codecs.profiles.fields import INLINE, FieldEntry
from edi_codecs.profiles.model import LIST, USE_CASE, VORGANG, Element, Row
from edi_codecs.profiles.text import ProfileError
from edi_codecs.structs.common import Content
from edi_codecs.structs.shapes import DECIMALS, IDENTIFYING, SHAPES

RESERVED = frozenset({"id", "pruefidentifikator", "ignored", "part", "list_head", "entries"})
"""The fields that every Vorgang has."""

_ENVELOPE_OF_UNH = ("0062", "0065", "0052", "0054", "0051", "0057")
_INSTANT_LAYOUTS = {"203", "303", "304"}


def named_layout(row: Row, entry: FieldEntry) -> RowLayout:
    """Raises ProfileError."""
    is_named = entry.name not in (INLINE, VORGANG)
    name = Name.read("list_head" if entry.name == LIST else entry.name) if is_named else None
    layout = RowLayout(row, name, entry.name != INLINE or row.parent is None)
    if row.tag == "DTM" and is_named and layout.name:
        qualifier = row.element_named["2005"]
        shown = qualifier if is_content(row, qualifier, entry) else None
        time = ElementField(row.element_named["2380"], layout.name, FieldSort.TIME, shown)
        return RowLayout(row, None, False, [time])
    layout.fields = [ElementField(*each, _sort(row, each[0])) for each in _element_names(row, entry).items()]
    layout.fields[:0] = _second_names(row, entry)
    layout.struct = SHAPES.get(row.tag, (Content, {}))[0] if is_named and not entry.element_names else None
    matched = entry.match(row.children)
    layout.children = [named_layout(child, matched[child]) if child in matched else None for child in row.children]
    # Without a field, nothing in the payload would tell that an optional row was there.
    layout.children = [
        each if each and (each.row.required or each.is_object or any(each.members()) or _holds_key(each.row)) else None
        for each in layout.children
    ]
    if layout.is_object:
        _verify_names(layout, entry)
    return layout


def _second_names(row: Row, entry: FieldEntry) -> list[ElementField]:
    """They come before the first names, which were released earlier and so win where a request has both."""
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
    """The element's field in the shared shape. One that no shape has yet is called by its number."""
    names = SHAPES.get(row.tag, (Content, {}))[1]
    first = names.get(element_name.partition("#")[0], "")
    return names.get(element_name) or (first if first.endswith("[]") else f"de{element_name.replace('#', '_')}")


def is_content(row: Row, element: Element, entry: FieldEntry) -> bool:
    """False for an element that says nothing beyond the row's name, here and in the versions that the entry knows."""
    if element.id == "2379" or (row.parent is None and element.id in _ENVELOPE_OF_UNH):
        return False
    is_fixed = len(element.codes) == 1 and element.required and len(entry.pattern.wanted.get(element.place, ())) < 2
    if element.id == "1131":
        # It names the decision tree of an answer code, or else only the one list that its neighbour comes from.
        return not (is_fixed and row.tag == "PIA")
    identifies = element.id in IDENTIFYING or shape_name(row, element.id) == "qualifier"
    return not (is_fixed and identifies and row.always_holds(element))


def _element_names(row: Row, entry: FieldEntry) -> dict[Element, Name]:
    given = entry.element_names
    own = [name for name in given.values() if not name.startswith(("envelope.", "@"))]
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
            names[element] = Name.read(written)
    return names


def _sort(row: Row, element: Element) -> FieldSort:
    if element.id == "2380":
        layouts = row.element_named["2379"].codes.keys() if "2379" in row.element_named else set()
        return FieldSort.INSTANT if layouts and layouts <= _INSTANT_LAYOUTS else FieldSort.TIME
    if element.id in DECIMALS:
        return FieldSort.DECIMAL
    return FieldSort.NUMERAL if element.characters == "n" and not element.codes else FieldSort.TEXT


def _verify_names(owner: RowLayout, entry: FieldEntry) -> None:
    """No two rows may fill one field, or one would overwrite the other."""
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
