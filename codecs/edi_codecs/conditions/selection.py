"""Resolving a path at its site: the rows on which it can find something, and the expression that finds it."""

from collections.abc import Callable
from functools import cache, cached_property

from edi_codecs.conditions import query as q
from edi_codecs.conditions.search import SHORT_SCAN, Sieve, Target, codes_of, first_child, shared_search
from edi_codecs.conditions.site import Site
from edi_codecs.conditions.source import Predicate, Value, both, call, derived, either, name_of, statement
from edi_codecs.profiles.model import Element, Row
from edi_codecs.profiles.patterns import Pattern

CompileFilter = Callable[[q.Query, Row], tuple[Sieve, list[Value]]]


class ResolvedPath:
    """A path, resolved at its site. Raises ValueError if the MIG has nothing that it could name."""

    def __init__(self, path: q.Path, site: Site, compile_filter: CompileFilter) -> None:
        self.origin = origin = _origin(path, site)
        """The row at which the search starts."""
        self.rows = [origin]
        """The rows on which it can find something."""
        self._site = site
        self._is_in_scope = origin in (site.cell_row or site.row).ancestors
        """Whether the origin is among the scope's groups. A filter in the header has no Vorgang there."""
        self._with_header = origin.is_vorgang and origin.parent is not None and path.scope in (None, "vorgang")
        if path.scope is None and (site.in_filter or _enclosing(path, site)):
            self._with_header = False
        group = None if path.scope in ("this", "vorgang") or path.may_be_outside else path.scope
        _verify(site.profile.root, group, tuple(_name_of_target(step.target) for step in path.steps))
        self._steps: list[tuple[Target, ...]] = []
        self._wanted: list[Value] = []
        """What the keys of its joins must equal."""
        for step in path.steps:
            self._add(step, compile_filter)
        self._first_rows = [target.row for step in self._steps[:1] for target in step]
        self._with_header &= any(origin not in (*row.ancestors, row) for row in self._first_rows)

    def _add(self, step: q.Step, compile_filter: CompileFilter) -> None:
        site, wanted = self._site, step.target.wanted if isinstance(step.target, Pattern) else {}
        named = rows_named(site.profile.root, step.target)
        self.rows = [row for row in named if site.uses(row) and self._is_inside(row)]
        targets: list[Target] = []
        for row in self.rows:
            tested = {row.element_at[place]: codes for place, codes in wanted.items()}
            tested = {element: codes for element, codes in tested.items() if not _always_has(row, element, codes)}
            sieve, keys = compile_filter(step.filter, row) if step.filter else (None, [])
            self._wanted += [] if targets else keys
            targets.append(Target(row, tuple((each.index, codes_of(codes)) for each, codes in tested.items()), sieve))
            site.reach.read.update(tested)
        self._steps.append(tuple(targets))
        site.reach.rows.update(self.rows)

    def _is_inside(self, row: Row) -> bool:
        chain = row.ancestors if self._steps else (*row.ancestors, row)
        in_header = not self._steps and self._with_header and not any(each.is_vorgang for each in chain)
        return in_header or any(each in chain for each in self.rows)

    @property
    def rows_of_steps(self) -> list[list[Row]]:
        return [[target.row for target in step] for step in self._steps]

    @property
    def start(self) -> Value:
        """The node at which the search starts. It is unknown if that is the segment in question, and absent."""
        if self.origin is not self._site.row:
            group = Value(f"scope.groups[{len(self.origin.ancestors)}]")
            return group if self._is_in_scope else Value("UNKNOWN", may_be_unknown=True)
        if self._site.is_present:
            return Value("node")
        return Value("(node or scope.root)") if self._with_header else Value("(node or UNKNOWN)", may_be_unknown=True)

    @property
    def may_be_doubtful(self) -> bool:
        return any(sieve and sieve.passes != sieve.may_pass for step in self._steps for _, _, sieve in step)

    @property
    def found(self) -> Value:
        """The expression that gives a `Found`."""
        steps = tuple(self._steps) or ((Target(self.origin, (), None),),)
        find = shared_search(steps, self.origin, self._with_header).find
        matching = f".matching({', '.join(each.source for each in self._wanted)})" if self._wanted else ""
        found = derived([self.start], lambda start: call(find, "scope", start) + matching)
        return found._replace(variables=max(each.variables for each in (found, *self._wanted)))

    @property
    def only_node(self) -> Value | None:
        """The first node that it finds, where that takes no search: the origin, or an early child of it."""
        if not self._steps:
            return self.start
        if len(self._steps) > 1 or len(self._steps[0]) != 1 or self._with_header:
            return None
        row, tests, sieve = self._steps[0][0]
        earlier = sum(each.most for each in self.origin.children if each.place <= row.place and each is not row)
        if tests or sieve or row.parent is not self.origin or earlier > SHORT_SCAN:
            return None
        return derived([self.start], lambda start: call(first_child, "scope", start, name_of(row)), may_lack=True)

    @cached_property
    def may_find(self) -> str:
        """A quick test that is false if the rows which occur in the origin and the header rule out any find."""
        first = self._first_rows
        is_whole = self.origin in first or self._site.profile.root in first
        if self.origin is self._site.row or not (self._is_in_scope and self._steps) or is_whole:
            return "True"
        depth = len(self.origin.ancestors)
        inside = [row for row in first if self.origin in row.ancestors]
        own = sum({1 << (*row.ancestors, row)[depth + 1].index for row in inside})
        header = sum({1 << (*row.ancestors, row)[1].index for row in first if row not in inside})
        places = ((self.start.source, own), ("scope.root", header))
        return either(*(f"({node}.seen & {bits})" for node, bits in places if bits))

    def finds_any(self) -> Predicate:
        if len(self._steps) == 1 and self.may_find != "True":
            is_child = (self.origin, self._site.profile.root)
            if all(row.parent in is_child and not tests and not sieve for row, tests, sieve in self._steps[0]):
                return Predicate(self.may_find)
        doubt = self.may_be_doubtful

        def has_nodes(found: str) -> Predicate:
            return Predicate(f"{found}.nodes", f"{found}.may_have_any()" if doubt else None)

        anything = statement([self.found], has_nodes, None)
        return Predicate(both(self.may_find, anything.true), both(self.may_find, anything.not_false))


def _always_has(row: Row, element: Element, codes: tuple[str, ...]) -> bool:
    """Tell whether every segment on this row has one of these codes there."""
    is_closed = bool(element.codes) and element.code_list_at is None
    return is_closed and row.always_holds(element) and element.codes.keys() <= set(codes)


def _origin(path: q.Path, site: Site) -> Row:
    """Give the row at which the search for a path starts."""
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
    """Give the enclosing group that a path starts with, if any. The path then means that very instance."""
    if path.steps[0].filter:
        return None
    named = rows_named(site.profile.root, path.steps[0].target)
    return next((row for row in reversed((*site.row.ancestors, site.row)) if row.group and row in named), None)


@cache
def _verify(root: Row, group: str | None, targets: tuple[str, ...]) -> None:
    """Hold a path against the whole MIG, since a column may rightly lack what a condition looks for."""
    outer = _rows_named(root, group) if group else [root]
    for number, name in enumerate(targets):
        inner = [
            row
            for row in _rows_named(root, name)
            if any(each in row.ancestors or (each is row and number == 0) for each in outer)
        ]
        if not inner:
            raise ValueError(f"the MIG has no {name} inside {outer[0].group or outer[0].label}")
        outer = inner


def _name_of_target(target: Pattern | str) -> str:
    return target.text if isinstance(target, Pattern) else target


def rows_named(root: Row, target: Pattern | str) -> list[Row]:
    """Give the rows that a pattern or a group's name means. Raises ValueError.

    Where some rows list a pattern's codes, it does not mean those that take any value.
    """
    return _rows_named(root, _name_of_target(target))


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
