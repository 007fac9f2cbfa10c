"""Finding the segments that a path names. The work is done once for each group, so no query is quadratic."""

import re
from collections.abc import Callable, Container, Hashable
from functools import cache
from typing import Any, NamedTuple

import msgspec

from edi_codecs.conditions import query as q
from edi_codecs.conditions.scope import Predicate, Scope
from edi_codecs.conditions.site import Site
from edi_codecs.profiles.model import Element, Row
from edi_codecs.profiles.nodes import Node
from edi_codecs.profiles.patterns import Pattern

UNKNOWN: Any = object()
"""The value of anything in a segment or group that is itself in question, and absent."""

Getter = Callable[[Scope], Any]
"""Gives a value, None if there is none, or UNKNOWN."""


class Found(msgspec.Struct, eq=False):
    nodes: list[Node]
    doubtful: bool = False
    """Whether a filter could not be decided for some other segment."""
    results: dict[object, Any] | None = None
    """What has been reckoned from these nodes."""

    def once(self, reckon: Callable[[list[Node]], Any]) -> Any:
        if self.results is None:
            self.results = {}
        if reckon not in self.results:
            self.results[reckon] = reckon(self.nodes)
        return self.results[reckon]


_NOTHING = Found([])

ByKey = dict[Hashable, Found | Node]
"""Most keys of a long list have one node, which takes far less memory by itself."""


class Sieve(NamedTuple):
    """A step's filter, compiled for one row."""

    passes: Predicate | None
    keys: list[Getter]
    """For its joins: the values of the segment that is being sifted."""
    wanted: list[Getter]
    """And what each must equal, as seen from the row in question."""


class _Glob:
    """The codes of a pattern, some of which have a star."""

    def __init__(self, codes: tuple[str, ...]) -> None:
        self._match = re.compile("|".join(re.escape(code).replace(r"\*", ".*") for code in codes)).fullmatch

    def __contains__(self, value: object) -> bool:
        return isinstance(value, str) and self._match(value) is not None


def codes_of(codes: tuple[str, ...]) -> Container[str | None]:
    return _Glob(codes) if any("*" in code for code in codes) else frozenset(codes)


def _always_has(row: Row, element: Element, codes: tuple[str, ...]) -> bool:
    """Whether every segment on this row has one of these codes there."""
    is_closed = bool(element.codes) and element.code_list_at is None
    return is_closed and row.always_holds(element) and element.codes.keys() <= set(codes)


class _Step:
    def __init__(self, target: Pattern | str, rows: list[Row], sieves: dict[Row, Sieve]) -> None:
        wanted = target.wanted if isinstance(target, Pattern) else {}
        self.tests = {
            row: [
                (row.element_at[place].index, codes_of(codes))
                for place, codes in wanted.items()
                if not _always_has(row, row.element_at[place], codes)
            ]
            for row in rows
        }
        self.sieves = sieves
        self.leads: dict[Row, int] = {}
        """For each group, a bit for each child row that is worth a look."""
        for row in rows:
            for outer, inner in zip(row.ancestors, (*row.ancestors[1:], row), strict=False):
                self.leads[outer] = self.leads.get(outer, 0) | 1 << inner.index

    def gather(self, node: Node, found: list[Node]) -> None:
        """The node if it fits, and all below it that do."""
        tests = self.tests.get(node.row)
        if tests is not None:
            for index, codes in tests:
                if node.values[index] not in codes:
                    break
            else:
                found.append(node)
        self.gather_below(node, found)

    def gather_below(self, node: Node, found: list[Node]) -> None:
        if leads := node.seen & self.leads.get(node.row, 0):
            for child in node.children or ():
                if leads >> child.row.index & 1:
                    if child.children or self.tests.get(child.row) != []:
                        self.gather(child, found)
                    else:
                        found.append(child)


class ResolvedPath:
    """A path, resolved at its site. Raises ValueError if the MIG has nothing that it could name."""

    def __init__(self, path: q.Path, site: Site, sieve: Callable[[q.Query, Row], Sieve]) -> None:
        origin = _origin(path, site)
        self._depth = None if origin is site.row else len(origin.ancestors)
        """Where among the scope's groups the search starts; None for the segment in question."""
        self._steps: list[_Step] = []
        self.rows = [origin]
        """The rows on which it can find something."""
        self._with_header = origin.is_vorgang and origin.parent is not None and path.scope in (None, "vorgang")
        if path.scope is None and (site.in_filter or _enclosing(path, site)):
            self._with_header = False
        _verify(path, site)
        for number, step in enumerate(path.steps):
            self.rows = [
                row
                for row in rows_named(site.profile.root, step.target)
                if site.uses(row) and self._is_inside(row, first=number == 0)
            ]
            sieves = {row: sieve(step.filter, row) for row in self.rows} if step.filter else {}
            self._steps.append(_Step(step.target, self.rows, sieves))
            site.reach.rows.update(self.rows)
            site.reach.read.update(row.elements[index] for row in self.rows for index, _ in self._steps[-1].tests[row])
        self._wanted = [
            getter for step in self._steps for each in [*step.sieves.values()][:1] for getter in each.wanted
        ]
        header = self._steps[0].leads.get(site.profile.root, 0) & ~(1 << origin.index) if self._steps else 0
        self._with_header = self._with_header and header != 0
        self.origin = origin
        """The row at which the search starts."""

    @property
    def rows_of_steps(self) -> list[list[Row]]:
        return [list(step.tests) for step in self._steps]

    def presence(self) -> Predicate | None:
        """Whether it finds anything, where the rows that occur in one group and in the header tell that."""
        step, origin, depth = self._steps[0] if len(self._steps) == 1 else None, self.origin, self._depth
        if step is None or depth is None or step.sieves or any(step.tests.values()):
            return None
        own = sum(1 << row.index for row in self.rows if row.parent is origin)
        in_header = [row for row in self.rows if len(row.ancestors) == 1 and row.parent is not origin]
        if own.bit_count() + len(in_header) < len(self.rows) or origin in in_header:
            return None
        header = sum(1 << row.index for row in in_header)
        return lambda scope: bool(scope.groups[depth].seen & own or scope.root.seen & header)

    def _is_inside(self, row: Row, *, first: bool) -> bool:
        chain = (*row.ancestors, row) if first else row.ancestors
        in_header = first and self._with_header and not any(each.is_vorgang for each in chain)
        return in_header or any(each in chain for each in self.rows)

    def __call__(self, scope: Scope) -> Found | None:
        """None if it starts at the segment in question, and that is absent."""
        origin = scope.node if self._depth is None else scope.groups[self._depth]
        if origin is None:
            if not self._with_header:
                return None
            origin = scope.root
        known = scope.memo.get(self)
        if known is None or known[0] is not origin:
            known = scope.memo[self] = (origin, *self._search(origin, scope))
        everything: Found = known[1]
        if not self._wanted:
            return everything
        key = tuple([getter(scope) for getter in self._wanted])
        # A group that is absent could have had any key.
        matching: Found | Node = everything if UNKNOWN in key else known[2].get(key, _NOTHING)
        if isinstance(matching, Node):
            return Found([matching], everything.doubtful)
        return Found(matching.nodes, True) if everything.doubtful and not matching.doubtful else matching

    def _search(self, origin: Node, scope: Scope) -> tuple[Found, ByKey]:
        """All that is found, and the same by the keys of the joins."""
        if not self._steps:
            return Found([origin]), {}
        nodes: list[Node] = []
        self._steps[0].gather(origin, nodes)
        if self._with_header and origin is not scope.root:
            self._steps[0].gather_below(scope.root, nodes)
        if len(self._steps) == 1 and not self._steps[0].sieves:
            return Found(nodes), {}
        everything, by_key = Found([]), ByKey()
        in_question = scope.node
        self._follow(0, nodes, (), scope, everything, by_key)
        scope.node = in_question
        return everything, by_key

    def _follow(
        self,
        number: int,
        nodes: list[Node],
        key: tuple[object, ...],
        scope: Scope,
        everything: Found,
        by_key: ByKey,
    ) -> None:
        sieves = self._steps[number].sieves
        for node in nodes:
            own_key = key
            if sieves:
                sieve, scope.node = sieves[node.row], node
                truth = sieve.passes is None or sieve.passes(scope)
                if not truth:
                    everything.doubtful |= truth is None
                    continue
                own_key += tuple([getter(scope) for getter in sieve.keys])
            if number + 1 < len(self._steps):
                inner: list[Node] = []
                self._steps[number + 1].gather_below(node, inner)
                self._follow(number + 1, inner, own_key, scope, everything, by_key)
                continue
            everything.nodes.append(node)
            if not own_key:
                continue
            if isinstance(alike := by_key.get(own_key), Found):
                alike.nodes.append(node)
            else:
                by_key[own_key] = node if alike is None else Found([alike, node])


def _origin(path: q.Path, site: Site) -> Row:
    """The row at which the search starts."""
    chain = (*site.row.ancestors, site.row)
    if path.scope == "this" or (path.scope is None and site.in_filter):
        return site.row
    if site.in_filter and path.scope != "vorgang":
        raise ValueError(f'inside square brackets, "{path.scope}" may stand only on one side of an equals sign')
    vorgang = next((row for row in chain if row.is_vorgang), chain[0])
    if path.scope is None:
        return _enclosing(path, site) or vorgang
    if path.scope == "vorgang":
        return vorgang
    rows_named(site.profile.root, path.scope)
    group = next((row for row in reversed(chain) if row.group == path.scope), None)
    if group is None and not path.may_be_outside:
        raise ValueError(f"no {path.scope} encloses {site.row.path}")
    return group or vorgang


def _enclosing(path: q.Path, site: Site) -> Row | None:
    """A path that starts with an enclosing group means that very instance."""
    if path.steps[0].filter:
        return None
    named = rows_named(site.profile.root, path.steps[0].target)
    return next((row for row in reversed((*site.row.ancestors, site.row)) if row.group and row in named), None)


def _verify(path: q.Path, site: Site) -> None:
    """Against the whole MIG, since a column may rightly lack what a condition looks for."""
    root = site.profile.root
    is_group = path.scope not in (None, "this", "vorgang") and not path.may_be_outside
    outer = rows_named(root, path.scope) if path.scope and is_group else [root]
    for number, step in enumerate(path.steps):
        inner = [
            row
            for row in rows_named(root, step.target)
            if any(each in row.ancestors or (each is row and number == 0) for each in outer)
        ]
        if not inner:
            name = step.target.text if isinstance(step.target, Pattern) else step.target
            raise ValueError(f"the MIG has no {name} inside {outer[0].group or outer[0].label}")
        outer = inner


def rows_named(root: Row, target: Pattern | str) -> list[Row]:
    """Where some rows list a pattern's codes, it does not mean those that take any value. Raises ValueError."""
    return _rows_named(root, target.text if isinstance(target, Pattern) else target)


@cache
def _rows_named(root: Row, name: str) -> list[Row]:
    rows = [root, *root.descendants()]
    if name.startswith("SG") and name[2:].isdigit():
        if named := [row for row in rows if row.group == name]:
            return named
        raise ValueError(f"the MIG has no group {name}")
    pattern = Pattern.read(name)
    named = [row for row in rows if pattern.can_fit(row)]
    if not named:
        raise ValueError(f"the MIG has no segment that fits {name}")
    listing = [row for row in named if all(row.element_at[place].codes for place in pattern.wanted)]
    for candidates in (listing, named):
        unknown = [
            code
            for place, codes in pattern.wanted.items()
            for code in codes
            if not any(code in pattern.possible_codes(row, place) for row in candidates)
        ]
        if candidates and not unknown:
            return candidates
    raise ValueError(f"the MIG has no code {unknown[0]} where {name} has it")
