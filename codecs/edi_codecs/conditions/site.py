"""Where in a profile a query stands. A query is resolved against its site once, before any message comes."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from edi_codecs.conditions.scope import Predicate
from edi_codecs.profiles.model import Element, Row, cell_for
from edi_codecs.profiles.profile import Profile


@dataclass
class Reach:
    """What some queries look at. It is filled as they are compiled."""

    rows: set[Row] = field(default_factory=set)
    counted: set[Row] = field(default_factory=set)
    """The rows of which the number or the order matters."""
    read: set[Element] = field(default_factory=set)
    """The elements of which more matters than that a bounded format fits."""
    weighs: set[Row] = field(default_factory=set)
    """The rival rows whose own cells they ask."""
    has_copies: bool = False
    """Whether they consult one of our copies of BDEW's lists."""
    is_open: bool = False
    """Whether they rest on more than these: on a function in Python, or the numbers of earlier Vorgänge."""

    def add(self, other: "Reach") -> None:
        self.rows |= other.rows
        self.counted |= other.counted
        self.read |= other.read
        self.weighs |= other.weighs
        self.has_copies |= other.has_copies
        self.is_open |= other.is_open


class Site(NamedTuple):
    profile: Profile
    use_case: str | None
    """None stands for all that the MIG has."""
    row: Row
    element: Element | None
    reach: Reach
    allows: Callable[[Row], Predicate | None] = lambda row: None
    """For another row of the column: when its cell lets it stand, or None if always."""
    in_filter: bool = False
    """Inside square brackets, where `row` is that of the segment which is being sifted."""

    def uses(self, row: Row) -> bool:
        """What the column does not list is ignored, so no condition sees it."""
        if self.use_case is None:
            return True
        return all(cell_for(each.cells, self.use_case) for each in (*row.ancestors, row)[1:])
