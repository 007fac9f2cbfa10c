"""A MIG as a tree of rows, with the AHB's cells on each row, element and code."""

import re
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import NamedTuple

from edi_codecs.profiles.text import ProfileError

USE_CASE = "@use-case"
"""Stands for the field of the element that holds the Prüfidentifikator."""
VORGANG = "@vorgang"
"""Stands for the field of the group, or the message, that is a Vorgang."""
LIST = "@list"
"""Stands for the field of the group that makes one Vorgang of all those that follow it."""

_EXPLANATION = re.compile(
    r" (?:Strom / Gas:|Strom:|Gas:|- Kunde|Marktlokation (?:entnimmt|liefert)|Kunde (?:verlässt|bezieht|zieht)"
    r"|Messwert wurde|Zur Sonder|(?:Der|Die|Das|Diese[rs]?|Dient|Hierunter|Es|Mit|Bei|Beim|Wird|An|Anzuwenden) )"
)

Place = tuple[int, int]
"""An element and a component, counted as in a CONTRL. A simple element has the component 1."""


class Cell(NamedTuple):
    """What one column of the AHB says on one line."""

    expression: str


Cells = dict[str, Cell]
"""By use case. `*` stands for every use case that uses the line above it in the tree."""


def cell_for(cells: Cells, use_case: str) -> Cell | None:
    return cells.get(use_case) or cells.get("*")


class Code(NamedTuple):
    name: str
    cells: Cells

    @property
    def title(self) -> str:
        """Its name without the explanation that many MIGs run on into. Empty if that leaves no whole name."""
        return _title(self.name)


@cache
def _title(name: str) -> str:
    title = _EXPLANATION.split(name, maxsplit=1)[0]
    return "" if title.endswith("...") else title.rstrip(" .")


@dataclass(eq=False)
class Element:
    """A simple data element, or a component."""

    id: str
    """Its number in the UN directory."""
    element: int
    component: int | None
    status: str
    format: str
    characters: str
    """The letters of its format: a, n or an."""
    shortest: int
    longest: int
    cells: Cells
    where: str
    index: int = -1
    """Its place among the values of a node. An element of status N has none."""
    code_list_at: Place | None = None
    """The place of the element that, when filled, names the list that this element's code comes from."""
    codes: dict[str, Code] = field(default_factory=dict)
    field_name: str | None = None
    """The name that the overlay gives it, if any."""

    @property
    def required(self) -> bool:
        return self.status in "MR"

    @property
    def place(self) -> Place:
        return self.element, self.component or 1


@dataclass(eq=False)
class Slot:
    """One element of a segment: a composite, or a simple element alone."""

    id: str
    element: int
    status: str
    composite: bool
    parts: list[Element] = field(default_factory=list)

    @property
    def required(self) -> bool:
        return self.status in "MR"


class Mark(NamedTuple):
    """A place whose value tells a row from its variants. An empty text among the codes stands for no value."""

    place: Place
    codes: tuple[str, ...]


@dataclass(eq=False)
class Row:
    """A segment of the MIG. A group is the row of its first segment, with the others as its children."""

    tag: str
    name: str
    status: str
    most: int
    cells: Cells
    where: str
    parent: "Row | None" = None
    group: str | None = None
    number: str | None = None
    """BDEW's number of the segment."""
    slots: list[Slot] = field(default_factory=list)
    elements: list[Element] = field(default_factory=list)
    """Those that the MIG uses, so none of status N."""
    children: "list[Row]" = field(default_factory=list)
    index: int = 0
    """Among its parent's children."""
    place: int = 0
    """Neighbours with one tag are variants of one place, and may come in any order."""
    marks: tuple[Mark, ...] = ()
    later_mark: "tuple[Row, Mark] | None" = None
    """Where the first segment cannot tell a group from its variants: the later segment that does."""
    field_name: str | None = None
    """VORGANG or LIST, for a row that the overlay calls so."""

    @property
    def required(self) -> bool:
        return self.status in "MR"

    @property
    def is_vorgang(self) -> bool:
        return self.field_name == VORGANG

    def always_holds(self, element: Element) -> bool:
        """Say whether the MIG alone makes sure that the element is filled."""
        return element.required and self.slots[element.element - 2].required

    @cached_property
    def ancestors(self) -> "tuple[Row, ...]":
        """List the rows around this one, from the message inward."""
        return (*self.parent.ancestors, self.parent) if self.parent else ()

    @cached_property
    def variants(self) -> "list[Row]":
        """List all rows of its place, itself included."""
        return [row for row in self.parent.children if row.place == self.place] if self.parent else [self]

    @cached_property
    def qualifiers(self) -> tuple[str, ...]:
        """Give the codes of its first element."""
        return tuple(self.slots[0].parts[0].codes) if self.slots else ()

    @cached_property
    def label(self) -> str:
        """Name the row by its tag and the codes that mark it, as in `STS+Z06` or `CCI+++Z86`."""
        if self.tag == "BGM" or (len(self.variants) == 1 and len(self.qualifiers) != 1):
            return self.tag
        later = f"({self.later_mark[1].codes[0]})" if self.later_mark else ""
        return spell(self.tag, {mark.place: ",".join(filter(None, mark.codes)) for mark in self.marks}) + later

    @cached_property
    def path(self) -> str:
        """Join the labels from below the message down to this row, as a rule's name has them."""
        return f"{self.parent.path}/{self.label}" if self.parent and self.parent.parent else self.label

    @cached_property
    def title(self) -> str:
        return f"{self.label} ({self.name})"

    @cached_property
    def element_at(self) -> dict[Place, Element]:
        return {element.place: element for element in self.elements}

    @cached_property
    def element_named(self) -> dict[str, Element]:
        """Give its elements by number. Where a number repeats, the later ones are `9013#2` and so on."""
        named: dict[str, Element] = {}
        for element in self.elements:
            earlier = sum(other.id == element.id for other in named.values())
            named[f"{element.id}#{earlier + 1}" if earlier else element.id] = element
        return named

    def key_of(self, element: Element) -> str:
        """Give the element's key in `element_named`. One that the MIG does not use has only its number."""
        return next((key for key, each in self.element_named.items() if each is element), element.id)

    @cached_property
    def holds_key(self) -> bool:
        """Say whether the Prüfidentifikator stands in this segment."""
        return any(element.field_name == USE_CASE for element in self.elements)

    @cached_property
    def id_index(self) -> int:
        """Find the place of the number of a Vorgang or a list. Raises ProfileError."""
        for element in self.elements:
            if element.field_name == "id":
                return element.index
        raise ProfileError(f"{self.where}: no element of this segment is bound to `id`")

    def descendants(self) -> "list[Row]":
        return [row for child in self.children for row in (child, *child.descendants())]


def spell(tag: str, values: dict[Place, str]) -> str:
    """Write the tag with the values at their places, in the usual separators."""
    filled = {place: value for place, value in values.items() if value}
    elements = [tag]
    for element in range(2, max((place[0] for place in filled), default=1) + 1):
        last = max((component for at, component in filled if at == element), default=0)
        elements.append(":".join(filled.get((element, component), "") for component in range(1, last + 1)))
    return "+".join(elements)
