"""The rows of a profile, and the tree of a message that was read along them."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import msgspec

from edi_codecs.syntax.dates import Moment

USE_CASE = "@use-case"
"""The binding of the element that holds the Prüfidentifikator."""
VORGANG = "@vorgang"
"""The binding of the group that is a Vorgang."""


class ProfileError(ValueError):
    """A profile file is wrong. The message names the file and the line."""


class Cell(NamedTuple):
    """What one column of the AHB says on one line."""

    expression: str
    binding: str | None
    where: str


Cells = dict[str, Cell]
"""By use case. `*` stands for every use case that uses the line above it in the tree."""


def cell_for(cells: Cells, use_case: str) -> Cell | None:
    return cells.get(use_case) or cells.get("*")


class Code(NamedTuple):
    name: str
    cells: Cells


@dataclass(eq=False)
class Element:
    """A simple data element, or a component."""

    id: str
    element: int
    component: int | None
    status: str
    format: str
    characters: str
    shortest: int
    longest: int
    binding: str | None
    cells: Cells
    where: str
    index: int
    """Its place among the values of a node."""
    code_list_at: tuple[int, int] | None = None
    """The place of the 1131 that, when filled, names the list that this element's code comes from."""
    codes: dict[str, Code] = field(default_factory=dict)

    @property
    def required(self) -> bool:
        return self.status in "MR"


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


@dataclass(eq=False)
class Row:
    """A segment. A group is the row of its first segment, with the others as its children."""

    tag: str
    name: str
    status: str
    most: int
    binding: str | None
    cells: Cells
    where: str
    parent: "Row | None" = None
    group: str | None = None
    slots: list[Slot] = field(default_factory=list)
    elements: list[Element] = field(default_factory=list)
    children: "list[Row]" = field(default_factory=list)
    index: int = 0
    """Among its parent's children."""
    place: int = 0
    """Neighbours with one tag are variants of one place, and may come in any order."""

    @property
    def required(self) -> bool:
        return self.status in "MR"

    @cached_property
    def qualifiers(self) -> tuple[str, ...]:
        """The codes that tell it from its variants."""
        return tuple(self.elements[0].codes) if self.elements else ()

    @cached_property
    def label(self) -> str:
        """As in `STS+Z06`."""
        has_variants = self.parent and sum(row.place == self.place for row in self.parent.children) > 1
        if self.qualifiers and self.tag != "BGM" and (has_variants or len(self.qualifiers) == 1):
            return f"{self.tag}+{','.join(self.qualifiers)}"
        return self.tag

    @cached_property
    def path(self) -> str:
        return f"{self.parent.path}/{self.label}" if self.parent and self.parent.parent else self.label

    @cached_property
    def title(self) -> str:
        return f"{self.label} ({self.name})"

    @cached_property
    def index_at(self) -> dict[tuple[int, int], int]:
        return {(element.element, element.component or 1): element.index for element in self.elements}

    @cached_property
    def index_of(self) -> dict[str, int]:
        """By the element's number in the UN directory; the first, if it repeats."""
        return {element.id: element.index for element in reversed(self.elements)}

    @cached_property
    def id_index(self) -> int:
        """For a Vorgang, the place of its number."""
        return next(element.index for element in self.elements if element.binding == "id")

    def descendants(self) -> "list[Row]":
        return [row for child in self.children for row in (child, *child.descendants())]


class Node(msgspec.Struct, gc=False):
    """A segment of a message, on its row."""

    row: Row
    number: int
    values: tuple[str | None, ...]
    children: "list[Node] | None" = None
    seen: int = 0
    """One bit for each child row that occurs."""
    moment: Moment | None = None
    ignored: bool = False

    def value(self, element_id: str) -> str | None:
        index = self.row.index_of.get(element_id)
        return None if index is None else self.values[index]

    def descendants(self) -> "list[Node]":
        return [node for child in self.children or () for node in (child, *child.descendants())]

    def last_number(self) -> int:
        return self.children[-1].last_number() if self.children else self.number

    def number_before(self, row: Row) -> int:
        """The segment after which a child on this row was due."""
        earlier = [child.last_number() for child in self.children or () if child.row.index < row.index]
        return max(earlier, default=self.number)
