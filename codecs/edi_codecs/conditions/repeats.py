"""How often a row must occur: a fixed number of times, or so many times for each of something else."""

from collections import defaultdict
from typing import NamedTuple

from edi_codecs.conditions import query as q
from edi_codecs.conditions.compiler import select, without_zeros
from edi_codecs.conditions.operands import Sort, compile_operand, values_of
from edi_codecs.conditions.scope import Scope, Truth
from edi_codecs.conditions.site import Site
from edi_codecs.profiles.model import Row
from edi_codecs.profiles.nodes import Node
from edi_codecs.profiles.patterns import Pattern


class Miscount(NamedTuple):
    found: int
    least: int
    most: int | None
    excess: Node | None
    """The first that is too many. None if there are too few."""
    key: str | None = None
    """The value that they are there for."""


class RepeatRule:
    """A `repeats` definition at its site."""

    def __init__(self, repeats: q.Repeats, site: Site) -> None:
        self.least, self.most = repeats.least, repeats.most
        self.is_fixed = repeats.each is None and repeats.only is None
        self._only = _places_of(repeats.only, site.row) if repeats.only else []
        site.reach.counted.add(site.row)
        site.reach.read.update(site.row.elements[index] for index, _ in self._only)
        self._each = self._read = self._own_key = None
        if isinstance(repeats.each, q.Path):
            self._each = select(repeats.each, site)
            site.reach.counted.update(self._each.rows)
        elif repeats.each:
            self._each, self._read = values_of(repeats.each, Sort.TEXT, site, select)
        if repeats.by:
            # Each counted group is asked for its own key, as a candidate in a filter is.
            try:
                self._own_key = compile_operand(repeats.by, Sort.TEXT, site._replace(in_filter=True), select)
            except ValueError:
                self._own_key = None

    def has_occasion(self, scope: Scope) -> Truth:
        """Whether there is anything that the row is due for."""
        found = self._each(scope) if self._each else None
        if found is None or found.doubtful:
            return True if self._each is None else None
        return bool(found.nodes)

    def miscount(self, scope: Scope, nodes: list[Node], *, demands: bool) -> Miscount | None:
        """Only where the cell `demands` the row can there be too few."""
        least = self.least if demands else 0
        for index, codes in self._only:
            nodes = [node for node in nodes if node.values[index] in codes]
        found = self._each(scope) if self._each else None
        if found is None:
            return _miscount(nodes, least, self.most) if self._each is None else None
        if self._read is None:
            occasions = len(found.nodes)
        else:
            keys = {without_zeros(key): key for node in found.nodes if (key := self._read(node)) is not None}
            by_key = self._by_key(scope, nodes)
            if len(by_key.get(None, ())) < len(nodes):
                return _miscount_by_key(by_key, keys, least, self.most)
            occasions = len(keys)
        return _miscount(nodes, least * occasions, self.most and self.most * occasions) if occasions else None

    def _by_key(self, scope: Scope, nodes: list[Node]) -> dict[str | None, list[Node]]:
        """Under None are those that name no key."""
        by_key: dict[str | None, list[Node]] = defaultdict(list)
        for scope.node in nodes:
            key = self._own_key and self._own_key(scope)
            by_key[without_zeros(key) if isinstance(key, str) else None].append(scope.node)
        scope.node = None
        return by_key


def _places_of(pattern: Pattern, row: Row) -> list[tuple[int, tuple[str, ...]]]:
    if not pattern.can_fit(row):
        raise ValueError(f"{pattern.text} does not fit {row.path}, which is the row that is counted")
    return [(row.element_at[place].index, codes) for place, codes in pattern.wanted.items()]


def _miscount_by_key(
    by_key: dict[str | None, list[Node]], keys: dict[str, str], least: int, most: int | None
) -> Miscount | None:
    """One that names no key may be there for any."""
    spare = len(by_key.get(None, ()))
    for key, shown in keys.items():
        nodes = by_key.get(key, [])
        stand_ins = min(spare, max(0, least - len(nodes)))
        spare -= stand_ins
        if fault := _miscount(nodes, least - stand_ins, most, shown):
            return fault
    return None


def _miscount(nodes: list[Node], least: int, most: int | None, key: str | None = None) -> Miscount | None:
    if most is not None and len(nodes) > most:
        return Miscount(len(nodes), least, most, nodes[most], key)
    return Miscount(len(nodes), least, most, None, key) if len(nodes) < least else None
