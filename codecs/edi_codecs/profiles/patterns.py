"""Finding a segment by its values, as conditions do."""

from edi_codecs.profiles.model import Node, Row

_Values = list[tuple[int, frozenset[str]]]


class Pattern:
    """`STS+Z37++A04/A05:E_0472` fits a segment with those values. An empty place fits any, and `/` is or."""

    def __init__(self, text: str) -> None:
        self._tag, *elements = text.split("+")
        self._wanted = [
            ((element, component), frozenset(codes.split("/")))
            for element, components in enumerate(elements, 2)
            for component, codes in enumerate(components.split(":"), 1)
            if codes
        ]
        self._plans: dict[Row, tuple[_Values | None, int]] = {}

    def first(self, node: Node) -> Node | None:
        """The node itself or the first below it that fits, leaving out what the AHB check has ignored."""
        values, children = self._plans.get(node.row) or self._plan(node.row)
        if values is not None:
            for index, codes in values:
                if node.values[index] not in codes:
                    break
            else:
                return node
        if node.seen & children:
            for child in node.children or ():
                if children >> child.row.index & 1 and not child.ignored and (found := self.first(child)):
                    return found
        return None

    def _plan(self, row: Row) -> tuple[_Values | None, int]:
        """What to compare on this row, if it can fit at all, and a bit for each child row worth a look."""
        values = None
        if row.tag == self._tag and all(place in row.index_at for place, _ in self._wanted):
            values = [(row.index_at[place], codes) for place, codes in self._wanted]
            if any(index == 0 and row.qualifiers and codes.isdisjoint(row.qualifiers) for index, codes in values):
                values = None
        children = sum(1 << child.index for child in row.children if self._plan(child) != (None, 0))
        self._plans[row] = values, children
        return values, children
