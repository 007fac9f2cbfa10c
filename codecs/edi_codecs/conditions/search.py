"""Finding the segments that a path names. The work is done once for each group, so no query is quadratic."""

import re
from collections.abc import Callable, Container, Hashable
from functools import cache, cached_property
from itertools import islice
from typing import Any, NamedTuple, Protocol

import msgspec

from edi_codecs.conditions.scope import Scope
from edi_codecs.conditions.source import UNKNOWN, Compiled, choice, compiled
from edi_codecs.profiles.model import Row
from edi_codecs.profiles.nodes import Node

SHORT_SCAN = 200
"""So many segments may be passed each time that a child is asked for. Beyond that, a search remembers its result."""

Key = tuple[Hashable, ...]


class Codes(Container[str | None], Hashable, Protocol):
    """The codes that a pattern allows."""


class Found(msgspec.Struct, eq=False, gc=False):
    nodes: list[Node]
    origin: Node | None = None
    doubtful: bool = False
    """Whether a filter could not be decided for some other segment."""
    by_key: "dict[Key, Found | Node] | None" = None
    """By the keys of the path's joins. Most keys of a long list have one node, which takes less memory by itself."""
    results: dict[object, Any] | None = None
    """What has been reckoned from these nodes."""

    def once(self, reckon: Callable[[list[Node]], Any]) -> Any:
        if self.results is None:
            self.results = {}
        if reckon not in self.results:
            self.results[reckon] = reckon(self.nodes)
        return self.results[reckon]

    def may_have_any(self) -> bool:
        return self.doubtful or bool(self.nodes)

    def matching(self, *key: Hashable) -> "Found":
        """Give the nodes that have this key, or all if a part of it is unknown: an absent group could have had any."""
        if self.by_key is None or UNKNOWN in key:
            return self
        alike = self.by_key.get(key)
        return alike if isinstance(alike, Found) else Found([alike] if alike else [], None, self.doubtful)


class _Glob:
    """The codes of a pattern, some of which have a star."""

    def __init__(self, codes: tuple[str, ...]) -> None:
        self._match = re.compile("|".join(re.escape(code).replace(r"\*", ".*") for code in codes)).fullmatch

    def __contains__(self, value: object) -> bool:
        return isinstance(value, str) and self._match(value) is not None


@cache
def codes_of(codes: tuple[str, ...]) -> Codes:
    return _Glob(codes) if any("*" in code for code in codes) else frozenset(codes)


class Sieve(NamedTuple):
    """A step's filter on one row, as expressions of the segment that is being sifted."""

    passes: str
    may_pass: str
    keys: tuple[str, ...]
    """Its values for the joins."""

    def compile(self) -> Compiled:
        """Give a function that returns the keys of a segment that passes, None for a doubtful one, and else False."""
        refusal = "False" if self.passes == self.may_pass else choice(self.may_pass, "None", "False")
        return compiled(choice(self.passes, f"({''.join(f'{key}, ' for key in self.keys)})", refusal))


class Target(NamedTuple):
    """A row on which a step can find something."""

    row: Row
    tests: tuple[tuple[int, Codes], ...]
    """The codes that a segment must have, by the index of their element."""
    sieve: Sieve | None


class _Step:
    def __init__(self, targets: tuple[Target, ...]) -> None:
        self.sieves = {row: sieve.compile() for row, _, sieve in targets if sieve}
        leads: dict[Row, int] = {}
        for target in targets:
            for row in (*target.row.ancestors[1:], target.row):
                if row.parent:
                    leads[row.parent] = leads.get(row.parent, 0) | 1 << row.index
        tests = {target.row: target.tests for target in targets}
        self.ways = {row: (tests.get(row), leads.get(row, 0)) for row in (*tests, *leads)}
        """For each row that is worth a look: its tests if it is a target, and a bit for each child row that is."""

    def gather(self, candidates: list[Node], found: list[Node]) -> list[Node]:
        """Add to `found` the candidates that fit the step, and all nodes below them that do."""
        ways = self.ways
        for node in candidates:
            if node.row in ways:
                tests, leads = ways[node.row]
                if tests is not None:
                    for index, codes in tests:
                        if node.values[index] not in codes:
                            break
                    else:
                        found.append(node)
                if node.seen & leads and node.children:
                    self.gather(node.children, found)
        return found


class PathSearch:
    """The search for one path. All sites at which the path means the same share it, and so share its results."""

    def __init__(self, targets: tuple[tuple[Target, ...], ...], origin: Row, with_header: bool) -> None:
        self._looks_only_inside = all(target.row is not origin for target in targets[0])
        self._targets, self._with_header = targets, with_header
        self._is_simple = len(targets) == 1 and not any(target.sieve for target in targets[0])

    @cached_property
    def _steps(self) -> list[_Step]:
        return [_Step(targets) for targets in self._targets]

    def find(self, scope: Scope, origin: Node) -> Found:
        found: Found | None = scope.memo.get(self)
        if found is not None and found.origin is origin:
            return found
        first = self._steps[0]
        nodes = first.gather(origin.children or [] if self._looks_only_inside else [origin], [])
        if self._with_header and origin is not scope.root:
            first.gather(scope.root.children or [], nodes)
        if self._is_simple or not nodes:
            found = Found(nodes, origin)
        else:
            found = Found([], origin)
            self._follow(0, nodes, (), scope, found)
            for alike in found.by_key.values() if found.doubtful and found.by_key else ():
                if isinstance(alike, Found):
                    alike.doubtful = True
        scope.memo[self] = found
        return found

    def _follow(self, number: int, nodes: list[Node], key: Key, scope: Scope, found: Found) -> None:
        """Sift what one step has gathered, and go on with the next step."""
        sieves, later = self._steps[number].sieves, self._steps[number + 1 : number + 2]
        for node in nodes:
            own_key = key
            if sieves:
                sifted = sieves[node.row](scope, node)
                if sifted is None or sifted is False:
                    found.doubtful |= sifted is None
                    continue
                own_key += sifted
            if later:
                self._follow(number + 1, later[0].gather(node.children or [], []), own_key, scope, found)
                continue
            found.nodes.append(node)
            if not own_key:
                continue
            if found.by_key is None:
                found.by_key = {}
            if isinstance(alike := found.by_key.get(own_key), Found):
                alike.nodes.append(node)
            else:
                found.by_key[own_key] = node if alike is None else Found([alike, node])


def first_child(scope: Scope, parent: Node, row: Row) -> Node | None:
    """Find the first child on a row that the MIG puts early in its group."""
    if not parent.seen >> row.index & 1:
        return None
    for child in islice(parent.children or (), SHORT_SCAN):
        if child.row is row:
            return child
    # A waiver has let more come before it than the MIG allows.
    found = shared_search(((Target(row, (), None),),), parent.row, False).find(scope, parent)
    return found.nodes[0] if found.nodes else None


shared_search: Callable[[tuple[tuple[Target, ...], ...], Row, bool], PathSearch] = cache(PathSearch)
