"""How often a row must occur: a fixed number of times, or so many times for each of something else."""

from collections import Counter, defaultdict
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
        self.is_for_each = repeats.each is not None
        self._per_segment = repeats.per_segment
        self.within = next((row for row in site.row.ancestors if row.group == repeats.within), None)
        """The group in which the row is counted, where that is not the one that holds it."""
        if repeats.within and self.within is None:
            raise ValueError(f"no {repeats.within} encloses {site.row.path}")
        self._only = _places_of(repeats.only, site.row) if repeats.only else []
        site.reach.counted.add(site.row)
        site.reach.read.update(site.row.elements[index] for index, _ in self._only)
        self._each = self._read = None
        if isinstance(repeats.each, q.Path):
            self._each = select(repeats.each, site)
            site.reach.counted.update(self._each.rows)
        elif repeats.each:
            self._each, self._read = values_of(repeats.each, Sort.TEXT, site, select)
        # Each counted group is asked for its own key, as a candidate in a filter is.
        inside = site._replace(in_filter=True)
        self.key = next((each for each in repeats.by if _can_have(each, inside)), None)
        """The element by which a counted group names what it is there for."""
        self._own_key = self.key and compile_operand(self.key, Sort.TEXT, inside, select)

    def keys(self, scope: Scope) -> dict[str, int]:
        """The values that the row is due for, each with its number of occasions."""
        found = self._each(scope) if self._each and self._read else None
        return found.once(self._keys_in) if found else {}

    def _keys_in(self, nodes: list[Node]) -> dict[str, int]:
        keys = [without_zeros(key) for node in nodes if self._read and (key := self._read(node)) is not None]
        return Counter(keys) if self._per_segment else dict.fromkeys(keys, 1)

    def _key_in_question(self, scope: Scope) -> str | None:
        key = self._own_key and self._own_key(scope)
        return without_zeros(key) if isinstance(key, str) else None

    def has_occasion(self, scope: Scope) -> Truth:
        """Whether there is anything that the row is due for. A group that names its occasion needs that very one."""
        found = self._each(scope) if self._each else None
        if found is None or found.doubtful:
            return True if self._each is None else None
        key = self._key_in_question(scope)
        return bool(found.nodes) if key is None else key in self.keys(scope)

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
            keys, by_key = self.keys(scope), self._by_key(scope, nodes)
            if len(by_key.get(None, ())) < len(nodes):
                return _miscount_by_key(by_key, keys, least, self.most)
            occasions = sum(keys.values())
        return _miscount(nodes, least * occasions, self.most and self.most * occasions) if occasions else None

    def _by_key(self, scope: Scope, nodes: list[Node]) -> dict[str | None, list[Node]]:
        """Under None are those that name no key."""
        by_key: dict[str | None, list[Node]] = defaultdict(list)
        for node in nodes:
            scope.node = node
            by_key[self._key_in_question(scope)].append(node)
        scope.node = None
        return by_key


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
    """One that names no key may be there for any."""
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
