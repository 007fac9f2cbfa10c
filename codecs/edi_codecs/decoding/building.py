"""From the tree of a message to the content of its payload."""

import re
from collections.abc import Callable
from functools import cache
from typing import Any

import msgspec

from edi_codecs.layout.model import ElementField, FieldSort, RowLayout
from edi_codecs.profiles.model import Element
from edi_codecs.profiles.nodes import Node
from edi_codecs.syntax.dates import TERMS, first_instant

Fields = dict[str, Any]
Converter = Callable[[str, Node], object]
"""From a value and its segment. None if the value does not fit."""

_RUN = 16


class Plan:
    """A row's layout, sorted by how much work each field takes."""

    __slots__ = (
        "children",
        "copies",
        "derived",
        "in_envelope",
        "is_plain",
        "layout",
        "many",
        "name",
        "required",
        "steps",
    )

    def __init__(self, layout: RowLayout, decimal_marks: str) -> None:
        self.layout = layout
        self.name = layout.name.text if layout.name else None
        self.many = bool(layout.name and layout.name.many)
        self.in_envelope = bool(layout.name and layout.name.in_envelope)
        self.required = layout.required
        converted = [(each, _converter(each, decimal_marks)) for each in layout.fields]
        self.copies = [
            (each.element.index, each.name.text)
            for each, convert in converted
            if not (convert or each.name.many or each.name.in_envelope)
        ]
        """The values that go into the object as they are."""
        copied = {index for index, _ in self.copies}
        self.steps = [
            (each.element.index, each.name.text, convert, each if each.name.many or each.name.in_envelope else None)
            for each, convert in converted
            if each.element.index not in copied
        ]
        """The others. The field itself is given where it is a list, or goes into the envelope."""
        self.derived = [(each.name, each.read) for each in layout.derived]
        self.is_plain = not (layout.unheld or layout.may_collide)
        self.children: list[Plan | None] = [Plan(child, decimal_marks) if child else None for child in layout.children]


@cache
def plan_of(layout: RowLayout, decimal_marks: str) -> Plan:
    return Plan(layout, decimal_marks)


class Builder(msgspec.Struct, eq=False, gc=False):
    """Fills one Vorgang or one header. Whatever it cannot place, it adds to `ignored`."""

    ignored: dict[int, set[int] | None]
    envelope: Fields
    packs: bool = False
    """Whether the content is only to become JSON, so that the objects of a long list may do so at once."""
    fits: bool = True
    """False if an object lacks a field that its struct needs, or a value does not suit its field."""
    unfit: list[tuple[Node, Element]] = []

    def fill(self, plan: Plan, node: Node, fields: Fields) -> None:
        values = node.values
        if self.ignored and (left_out := self.ignored.get(node.number)):
            values = tuple(None if index in left_out else value for index, value in enumerate(values))
        for index, name in plan.copies:
            if (value := values[index]) is not None:
                fields[name] = value
        for index, name, convert, special in plan.steps:
            if (value := values[index]) is not None:
                content = convert(value, node) if convert else value
                if content is None:
                    self.fits = False
                    self.unfit.append((node, node.row.elements[index]))
                elif special is None:
                    fields[name] = content
                else:
                    _keep(special, node, content, self.envelope if special.name.in_envelope else fields)
        if node.children:
            self._fill_children(plan.children, node.children, fields)

    def _fill_children(self, plans: list[Plan | None], children: list[Node], fields: Fields) -> None:
        ignored = self.ignored
        for child in children:
            plan = plans[child.row.index]
            if ignored and ignored.get(child.number, ()) is None:
                continue
            if plan is None or not (plan.is_plain or self._has_room(plan, child, fields)):
                ignored.update(dict.fromkeys(range(child.number, child.last_number() + 1)))
            elif (name := plan.name) is None:
                self.fill(plan, child, fields)
            else:
                inner: Fields = {}
                self.fill(plan, child, inner)
                for derived, read in plan.derived:
                    if content := read(child, inner):
                        inner[derived] = content
                if plan.required and not plan.required <= inner.keys():
                    self.fits = False
                target = self.envelope if plan.in_envelope else fields
                if not plan.many:
                    target[name] = inner
                elif name in target:
                    (items := target[name]).append(inner)
                    if len(items) >= _RUN and self.packs:
                        _pack(items)
                else:
                    target[name] = [inner]

    def _has_room(self, plan: Plan, node: Node, fields: Fields) -> bool:
        """Tell whether a node's fields are still free, and note it as ignored if it has a value that no field holds.

        Both can happen in a written struct, which may have fewer fields than the row has values.
        """
        layout = plan.layout
        if any(node.values[element.index] is not None for element in layout.unheld):
            self.ignored.setdefault(node.number, set())
        names = [layout.name] if layout.name else [each.name for each in layout.fields]
        return not (layout.may_collide and any(not name.many and name.text in fields for name in names))


def _pack(items: list[object]) -> None:
    """Replace a list's last objects by their JSON, once there are enough. That takes a quarter of the memory."""
    if not isinstance(items[-_RUN], msgspec.Raw):
        items[-_RUN:] = [msgspec.Raw(msgspec.json.encode(items[-_RUN:])[1:-1])]


def _keep(field: ElementField, node: Node, content: object, fields: Fields) -> None:
    if not field.name.many:
        fields[field.name.text] = content
        return
    items = fields.setdefault(field.name.text, [])
    # The parts of a name are told apart by their places, so a gap stays.
    element, elements = field.element, node.row.elements
    before = element.index - 1
    while before >= 0 and elements[before].id == element.id and elements[before].element == element.element:
        if node.values[before] is not None:
            break
        items.append("")
        before -= 1
    items.append(content)


def _converter(field: ElementField, decimal_marks: str) -> Converter | None:
    match field.sort:
        case FieldSort.DECIMAL:
            is_number = re.compile(f"-?[0-9]+(?:[{decimal_marks}][0-9]+)?").fullmatch
            return lambda value, node: value.replace(",", ".") if is_number(value) else None
        case FieldSort.NUMERAL if "," in decimal_marks:
            return lambda value, node: value.replace(",", ".")
        case FieldSort.INTEGER:
            return lambda value, node: int(value) if value.isascii() and value.isdigit() and len(value) < 19 else None
        case FieldSort.INSTANT:
            return lambda value, node: node.moment and first_instant(node.moment)
        case FieldSort.TIME if field.qualifier:
            index = field.qualifier.index
            return lambda value, node: _with_qualifier(_time(value, node), node.values[index])
        case FieldSort.TIME:
            return _time
    return None


def _time(value: str, node: Node) -> object:
    if node.moment:
        return node.moment
    term = TERMS.get(node.value("2379") or "")
    return {term.field: text} if term and (text := term.read(value)) else None


def _with_qualifier(time: object, qualifier: str | None) -> object:
    return time and {"qualifier": qualifier, **msgspec.to_builtins(time)}
