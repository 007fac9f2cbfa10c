"""A message as a tree: each segment on its row of the MIG."""

import msgspec

from edi_codecs.profiles.model import Row
from edi_codecs.syntax.dates import Moment


class Node(msgspec.Struct, gc=False, eq=False):
    """One segment. That of a group's first segment stands for the group."""

    row: Row
    number: int
    """Counted from the UNH, which is 1."""
    values: tuple[str | None, ...]
    """One for each of the row's elements."""
    children: "list[Node] | None" = None
    seen: int = 0
    """One bit for each child row that occurs."""
    moment: Moment | None = None
    """For a DTM that names a place in the calendar."""

    def value(self, element_name: str) -> str | None:
        element = self.row.element_named.get(element_name)
        return None if element is None else self.values[element.index]

    def descendants(self) -> "list[Node]":
        return [node for child in self.children or () for node in (child, *child.descendants())]

    def last_number(self) -> int:
        return self.children[-1].last_number() if self.children else self.number

    def number_before(self, row: Row) -> int:
        """Give the number of the segment after which a child on this row was due."""
        earlier = [child.last_number() for child in self.children or () if child.row.index < row.index]
        return max(earlier, default=self.number)
