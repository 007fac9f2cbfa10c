"""How often a row must occur: a fixed number of times, or so many times for each of something else."""

from collections import Counter
from collections.abc import Callable
from functools import cache, cached_property
from typing import NamedTuple

from edi_codecs.conditions import query as q
from edi_codecs.conditions.compiler import join_key, select, without_zeros
from edi_codecs.conditions.operands import Sort, filled_values, values_of
from edi_codecs.conditions.scope import Scope, Truth
from edi_codecs.conditions.search import Found
from edi_codecs.conditions.site import Site
from edi_codecs.conditions.source import UNKNOWN, Compiled, answer_of, compiled, name_of
from edi_codecs.profiles.model import Row
from edi_codecs.profiles.nodes import Node
from edi_codecs.profiles.patterns import Pattern

CountKeys = Callable[[list[Node]], dict[str, int]]


class Miscount(NamedTuple):
    found: int
    least: int
    most: int | None
    excess: Node | None
    """The first that is too many. None if there are too few."""
    key: str | None = None
    """The value that they are there for."""


class RepeatRule:
    """The count that a `repeats` definition asks of one row."""

    def __init__(self, repeats: q.Repeats, site: Site) -> None:
        self.least, self.most = repeats.least, repeats.most
        self.is_fixed = repeats.each is None and repeats.only is None
        self.is_for_each = repeats.each is not None
        self.within = next((row for row in site.row.ancestors if row.group == repeats.within), None)
        """The group in which the row is counted, where that is not the one that holds it."""
        if repeats.within and self.within is None:
            raise ValueError(f"no {repeats.within} encloses {site.row.path}")
        self._only = _places_of(repeats.only, site.row) if repeats.only else []
        site.reach.counted.add(site.row)
        site.reach.read.update(site.row.elements[index] for index, _ in self._only)
        each, self._count_keys = None, None
        if isinstance(repeats.each, q.Path):
            each = select(repeats.each, site)
            site.reach.counted.update(each.rows)
        elif repeats.each:
            each, value = values_of(repeats.each, Sort.TEXT, site, select)
            self._count_keys = _key_counter(value.source, repeats.per_segment)
        # Each counted group is asked for its own key, as a candidate in a filter is.
        inside = site._replace(in_filter=True)
        self.key = next((each for each in repeats.by if _can_have(each, inside)), None)
        """The element by which a counted group names what it is there for."""
        own_key = join_key(self.key, Sort.TEXT, inside).source if self.key else "None"
        self._sources = each.found.source if each else "UNKNOWN", own_key
        self.has_occasion = answer_of(_has_occasion, *self._sources, name_of(self._count_keys))
        """Whether there is anything that the row is due for. A group that names its occasion needs that very one."""

    @cached_property
    def _occasions(self) -> Compiled:
        return compiled(self._sources[0])

    @cached_property
    def _own_key(self) -> Compiled:
        return compiled(self._sources[1])

    def keys(self, scope: Scope) -> dict[str, int]:
        """Give the values that the row is due for, each with its number of occasions."""
        found = self._occasions(scope, None)
        return found.once(self._count_keys) if found is not UNKNOWN and self._count_keys else {}

    def miscount(self, scope: Scope, nodes: list[Node], *, demands: bool) -> Miscount | None:
        """Give what is wrong with the number of these nodes. Only where the cell `demands` can there be too few."""
        least = self.least if demands else 0
        for index, codes in self._only:
            nodes = [node for node in nodes if node.values[index] in codes]
        if not self.is_for_each:
            return _miscount(nodes, least, self.most)
        found = self._occasions(scope, None)
        if found is UNKNOWN:
            return None
        if self._count_keys is None:
            occasions = len(found.nodes)
        else:
            keys, by_key = found.once(self._count_keys), self._by_key(scope, nodes)
            if len(by_key.get(None, ())) < len(nodes):
                return _miscount_by_key(by_key, keys, least, self.most)
            occasions = sum(keys.values())
        return _miscount(nodes, least * occasions, self.most and self.most * occasions) if occasions else None

    def _by_key(self, scope: Scope, nodes: list[Node]) -> dict[str | None, list[Node]]:
        """Group the nodes by the key that they name. Under None are those that name none."""
        by_key: dict[str | None, list[Node]] = {}
        for node in nodes:
            key = self._own_key(scope, node)
            by_key.setdefault(None if key is UNKNOWN else key, []).append(node)
        return by_key


@cache
def _key_counter(source: str, per_segment: bool) -> CountKeys:
    def count_keys(nodes: list[Node]) -> dict[str, int]:
        keys = map(without_zeros, filled_values(source, nodes))
        return Counter(keys) if per_segment else dict.fromkeys(keys, 1)

    return count_keys


def _has_occasion(occasions: Found, key: str | None, count_keys: CountKeys | None) -> Truth:
    if occasions is UNKNOWN or occasions.doubtful:
        return None
    if key is None or key is UNKNOWN:
        return bool(occasions.nodes)
    return count_keys is not None and key in occasions.once(count_keys)


def _can_have(key: q.ElementOf, site: Site) -> bool:
    try:
        rows = select(key.path, site).rows if key.path else [site.row]
    except ValueError:
        return False
    return any(key.element in row.element_named for row in rows)


def _places_of(pattern: Pattern, row: Row) -> list[tuple[int, tuple[str, ...]]]:
    if not pattern.can_fit(row):
        raise ValueError(f"{pattern.text} does not fit {row.path}, which is the row that is counted")
    return [(row.element_at[place].index, codes) for place, codes in pattern.wanted.items()]


def _miscount_by_key(
    by_key: dict[str | None, list[Node]], keys: dict[str, int], least: int, most: int | None
) -> Miscount | None:
    """Give the first key whose nodes are too few or too many. A node that names no key may stand in for any."""
    spare = len(by_key.get(None, ()))
    for key, occasions in keys.items():
        nodes = by_key.get(key, [])
        stand_ins = min(spare, max(0, least * occasions - len(nodes)))
        spare -= stand_ins
        if fault := _miscount(nodes, least * occasions - stand_ins, most and most * occasions, key or "0"):
            return fault
    return None


def _miscount(nodes: list[Node], least: int, most: int | None, key: str | None = None) -> Miscount | None:
    if most is not None and len(nodes) > most:
        return Miscount(len(nodes), least, most, nodes[most], key)
    return Miscount(len(nodes), least, most, None, key) if len(nodes) < least else None
