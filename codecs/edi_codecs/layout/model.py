"""Which field of the payload each row and element of a profile fills. Decoding and encoding both follow it."""

import sys
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property
from typing import Any, NamedTuple

import msgspec

from edi_codecs.layout.parts import Part
from edi_codecs.profiles.model import Element, Row
from edi_codecs.profiles.nodes import Node


class FieldSort(Enum):
    """What a field holds."""

    TEXT = auto()
    NUMERAL = auto()
    """Text that the MIG calls a number, so that its decimal mark becomes a point."""
    DECIMAL = auto()
    INTEGER = auto()
    TIME = auto()
    """An object that says how exact it is."""
    INSTANT = auto()


@dataclass(frozen=True)
class Name:
    """A field's name, and where and how it is kept."""

    text: str
    many: bool = False
    in_envelope: bool = False

    @classmethod
    def read(cls, written: str) -> "Name":
        """Read a name as an overlay writes it: `positionen[]`, `envelope.contact`."""
        text = written.removeprefix("envelope.").removesuffix("[]")
        return cls(sys.intern(text), written.endswith("[]"), written.startswith("envelope."))


@dataclass(eq=False)
class ElementField:
    element: Element
    name: Name
    sort: FieldSort
    qualifier: Element | None = None
    """For a time whose row has several qualifiers: the element that tells which it is."""


class DerivedField(NamedTuple):
    """A field that follows from others of its object."""

    name: str
    type: type
    note: str
    read: Callable[[Node, dict[str, Any]], object]
    """Gives its content from the segment and the object's other fields, or None."""
    part: Part | None = None
    places: Sequence[ElementField] = ()
    """For a part of a name or a street, which a request may give instead of its array. Any other is skipped there."""


@dataclass(eq=False)
class RowLayout:
    row: Row
    name: Name | None
    """That of the object which the row makes. None if its content goes into the enclosing object."""
    is_object: bool
    """True with a name, and for the message and a Vorgang."""
    fields: list[ElementField] = field(default_factory=list)
    children: "list[RowLayout | None]" = field(default_factory=list)
    """By the index of the row. None for one that the payload has no place for."""
    struct: type[msgspec.Struct] | None = None
    """For an object: its written struct or its shared shape."""
    derived: list[DerivedField] = field(default_factory=list)
    unheld: list[Element] = field(default_factory=list)
    """The elements that no field holds, although nothing fixes their value."""
    may_collide: bool = False
    """Whether one of its fields may be taken already, by another row or by its own repeat."""

    @cached_property
    def required(self) -> frozenset[str]:
        """The fields that its struct cannot do without."""
        needed = {each.name for each in msgspec.structs.fields(self.struct) if each.required} if self.struct else set()
        return frozenset(needed)

    def members(self) -> "Iterator[tuple[Name, ElementField | RowLayout]]":
        """Give the fields that this row and its children fill, but not those inside nested objects."""
        yield from ((each.name, each) for each in self.fields)
        for child in filter(None, self.children):
            if child.name:
                yield child.name, child
            elif not child.is_object:
                yield from child.members()

    def descendants(self) -> "list[RowLayout]":
        return [layout for child in self.children if child for layout in (child, *child.descendants())]
