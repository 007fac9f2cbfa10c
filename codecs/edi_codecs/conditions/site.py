"""Where in a profile a query stands. A query is resolved against its site once, before any message comes."""

from dataclasses import dataclass, field
from typing import NamedTuple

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
    has_copies: bool = False
    """Whether they consult one of our copies of BDEW's lists."""


class Site(NamedTuple):
    profile: Profile
    use_case: str | None
    """None stands for all that the MIG has."""
    row: Row
    element: Element | None
    reach: Reach
    is_present: bool = False
    """Whether the query is only ever asked of a segment that is there."""
    in_filter: bool = False
    """Inside square brackets, where `row` is that of the segment which is being sifted."""
    cell_row: Row | None = None
    """Inside square brackets, the row whose cell holds the query."""

    def uses(self, row: Row) -> bool:
        """Tell whether the column lists the row. What it does not list is ignored, so no condition sees it."""
        if self.use_case is None or row.parent is None:
            return True
        return cell_for(row.cells, self.use_case) is not None and self.uses(row.parent)
