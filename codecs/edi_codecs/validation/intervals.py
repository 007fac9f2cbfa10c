"""The pairs of times that are the start and the end of one interval."""

from typing import NamedTuple

from edi_codecs.profiles.model import Row
from edi_codecs.profiles.nodes import Node
from edi_codecs.syntax.dates import is_later

_ENDS = {"163": "164", "155": "156", "158": "159", "469": "472", "92": "93"}
_ENDS |= {"Z15": "Z16", "Z25": "Z26", "Z34": "Z35", "Z42": "Z43"}
"""The qualifier of each start, with that of its end."""


class TimePair(NamedTuple):
    start: str
    end: str
    rows: tuple[Row, Row]
    """One row may serve both."""

    @property
    def only_warns(self) -> bool:
        """Whether an empty interval is only a warning: the handbook does not call a contract's term an interval."""
        return self.start == "92"

    def empty_in(self, group: Node) -> tuple[Node, Node] | None:
        """Give the start and the end, if the interval is empty or negative. One day is an interval."""
        if not group.seen >> self.rows[1].index & 1:
            return None
        start = end = None
        for child in group.children or ():
            if child.row in self.rows:
                start = start or (child if child.values[0] == self.start else None)
                end = end or (child if child.values[0] == self.end else None)
                if start and end:
                    break
        if not (start and end and start.moment and end.moment):
            return None
        is_empty = is_later(start.moment, end.moment) or (start.moment.instant and start.moment == end.moment)
        return (start, end) if is_empty else None


def intervals_among(rows: list[Row]) -> list[TimePair]:
    """Give the pairs of start and end that the rows of one group can hold."""
    times = {qualifier: row for row in rows if row.tag == "DTM" for qualifier in row.qualifiers}
    return [
        TimePair(start, end, (times[start], times[end])) for start, end in _ENDS.items() if {start, end} <= {*times}
    ]


def closes_an_interval(qualifier: str | None) -> bool:
    return qualifier in _ENDS.values()
