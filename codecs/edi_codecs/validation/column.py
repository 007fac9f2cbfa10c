"""One column of an AHB, compiled: for each row only what is left to check once the MIG is met."""

from functools import cache, cached_property

from edi_codecs.conditions import query as q
from edi_codecs.conditions.answers import is_known_answer
from edi_codecs.conditions.compiler import compile_query, select
from edi_codecs.conditions.condition import Condition, condition_of
from edi_codecs.conditions.grammar import read_check
from edi_codecs.conditions.scope import Scope
from edi_codecs.conditions.site import Reach, Site
from edi_codecs.conditions.source import (
    Compiled,
    Predicate,
    any_of,
    both,
    call,
    choice,
    compiled,
    either,
    name_of,
    negation,
    opposite,
)
from edi_codecs.conditions.usage import Usage, ValueTest
from edi_codecs.profiles.model import Cell, Cells, Element, Row, cell_for
from edi_codecs.profiles.nodes import Node
from edi_codecs.profiles.overlay import fits
from edi_codecs.profiles.profile import Profile, UseCase
from edi_codecs.profiles.text import located
from edi_codecs.validation.intervals import intervals_among
from edi_codecs.validation.series import SeriesRule, is_time_of_a_value, series_rule

_ANYTHING = Cell("Kann")


@cache
def column_of(profile: Profile, use_case: str) -> "Column":
    """Give the compiled column of a use case, which is made only once. Raises ProfileError."""
    return Column(profile, profile.use_cases[use_case])


class Column:
    def __init__(self, profile: Profile, use_case: UseCase) -> None:
        self.profile, self.use_case, self.id = profile, use_case, use_case.id
        self.title = f"use case {self.id}"
        self.reach = Reach()
        self.rules: dict[Row, RowRule] = {}
        self._plain: dict[str, Usage] = {}
        self.root = RowRule(self, profile.root, self.cell(profile.root.cells) or _ANYTHING)

    def cell(self, cells: Cells) -> Cell | None:
        return cell_for(cells, self.id)

    def site(self, row: Row, element: Element | None = None) -> Site:
        return Site(self.profile, self.id, row, element, self.reach, is_present=element is not None)

    def usage(self, cell: Cell, row: Row, element: Element | None = None) -> Usage:
        text = cell.expression
        if text in self._plain:
            return self._plain[text]
        with located((element or row).where):
            usage = Usage(text, self.site(row, element))
        if not usage.conditions:
            self._plain[text] = usage
        return usage

    def may_stand(self, scope: Scope, node: Node) -> bool:
        return self.rules[node.row].usage.applying(scope, node) is not None

    def rule_id(self, row: Row, element: Element | None = None) -> str:
        return f"{self.profile.name}/{self.id}/{row.path}{f'/{element.id}' if element else ''}"


class ElementRule:
    """What one column asks of one element. Each attribute spares the check a question that has a fixed answer."""

    def __init__(self, column: Column, row: Row, element: Element) -> None:
        self.element, self.index = element, element.index
        self.codes = {
            code: column.usage(cell, row, element)
            for code, entry in element.codes.items()
            if (cell := column.cell(entry.cells))
        }
        """The codes that the column lists. If there are any, the element's own cell does not count."""
        cell = None if self.codes else column.cell(element.cells)
        self.usage = column.usage(cell, row, element) if cell else None
        self.is_used = bool(self.codes or self.usage)
        self.is_always_there = row.always_holds(element)
        """By the MIG, so that the column can neither demand it nor make it surplus."""
        usages = [] if self.is_always_there else [self.usage] if self.usage else self.codes.values()
        self.requirers = list(dict.fromkeys(usage for usage in usages if usage.may_require))
        """The cells that may demand it."""
        self.tree_index = row.element_at[element.code_list_at].index if element.code_list_at else None
        """For an answer code: where the name of its decision tree stands."""
        is_free = not (self.requirers or self.usage) and self.tree_index is None
        free_codes = {code for code, usage in self.codes.items() if usage.surely_passes == "True"}
        self.is_settled_by_mig = is_free and free_codes == element.codes.keys()
        """Whether the column allows just what the MIG does, so that a wrong code has been reported already."""
        self.counted_codes = {
            code: packages
            for code, usage in self.codes.items()
            if (packages := [package for clause in usage.clauses for package in clause.packages])
        }

    def surely_sound(self, profile: Profile) -> str:
        """Give an expression that is true only if the column has nothing against this element of `node`."""
        value = f"node.values[{self.index}]"
        if not self.is_used:
            return f"({value} is None)"
        if self.is_settled_by_mig:
            return "True"
        passes = self.usage.surely_passes if self.usage else self._has_sound_code(value)
        if self.tree_index is not None:
            tree = f"node.values[{self.tree_index}]"
            is_known = call(is_known_answer, name_of(profile), tree, value)
            passes = both(is_known, passes if self.usage else either(f"({tree} is not None)", passes))
        is_due = either(*(usage.requires.true for usage in self.requirers))
        return choice(f"{value} is None", opposite(is_due), passes)

    def _has_sound_code(self, value: str) -> str:
        codes_by_test: dict[str, list[str]] = {}
        for code, usage in self.codes.items():
            codes_by_test.setdefault(usage.surely_passes, []).append(code)
        ways = (both(f"({value} in {name_of(frozenset(codes))})", test) for test, codes in codes_by_test.items())
        return either(*ways)


class RowRule:
    """What one column asks of one segment or group."""

    def __init__(self, column: Column, row: Row, cell: Cell) -> None:
        self.row, self.bit, self.is_vorgang = row, 1 << row.index, row.is_vorgang
        column.rules[row] = self
        self.usage = column.usage(cell, row)
        self.is_conditional = not (self.usage.always_allowed or is_time_of_a_value(column.profile, row))
        """Whether it can be surplus although the column lists it."""

        self.elements = [ElementRule(column, row, element) for element in row.elements]
        site = column.site(row)._replace(is_present=True)
        self.checks = [_compile_check(check, site) for check in checks_on(column.profile).get(row, ())]
        """The market's rules for this row that stand in no cell."""

        self.counted_elements = [each for each in self.elements if each.counted_codes]
        self.packages = [package for clause in self.usage.clauses for package in clause.packages]
        self.is_counted = bool(self.usage.counts or self.packages or self.counted_elements)
        self.counted_in = self._counted_in()
        """The group further out in which it is counted. None for the one that holds it."""
        is_due_elsewhere = any(count.within for count in self.usage.counts)
        self.may_be_demanded = self.usage.may_require and not (row.required or is_due_elsewhere)
        self.one_is_sound = self._one_is_sound()
        """Whether a single occurrence meets every count."""

        self.children = [
            RowRule(column, child, child_cell) if (child_cell := column.cell(child.cells)) else None
            for child in row.children
        ]
        """By the index of the row. None for a row that the column does not list."""
        listed = [each for each in self.children if each]
        self.demanded = [each for each in listed if each.may_be_demanded]
        """The children that only the column may demand."""
        self.demanded_bits = sum(each.bit for each in self.demanded)
        self.counted = [each for each in listed if each.is_counted and each.counted_in is None]
        self.counted_below = [each for each in self.descendants() if each.counted_in is row]
        self.intervals = intervals_among([each.row for each in listed])
        self.series: SeriesRule | None = series_rule(column.profile, column.id, row)

        self.has_group_work = bool(self.counted or self.counted_below or self.intervals or self.series)
        self._profile = column.profile
        self.is_sound: Compiled = self._compile_and_test
        """Tells at once that a segment may stand and has no fault. If it says no, a closer look has the last word."""

    def _compile_and_test(self, scope: Scope, node: Node | None) -> object:
        # A message meets few of its column's rows, and compiling them all would slow its first file down.
        usage = self.usage
        self.is_sound = compiled(
            both(
                usage.surely_passes if usage.has_tests else usage.may_allow if self.is_conditional else "True",
                usage.has_occasion.true if usage.may_lack_occasion else "True",
                *(each.surely_sound(self._profile) for each in self.elements),
                *(check.holds.not_false for check in self.checks),
            )
        )
        return self.is_sound(scope, node)

    @cached_property
    def lacks_a_child(self) -> Compiled:
        """The function that tells whether a child that is due is absent from the last of the scope's groups."""
        absent = "(not scope.groups[-1].seen & {})".format
        return compiled(either(*(both(absent(each.bit), each.usage.requires.true) for each in self.demanded)))

    def _counted_in(self) -> Row | None:
        """Give the outer group in which the row is counted, or None for the one that holds it.

        Packages whose bounds a row could never meet alone in its group count within the Vorgang.
        """
        row = self.row
        if named := next((count.within for count in self.usage.counts if count.within), None):
            return None if named is row.parent else named
        for element in self.counted_elements if row.most == 1 else ():
            packages = element.counted_codes.values()
            some_are_due = any(all(package.least for package in each) for each in packages) and len(packages) > 1
            if some_are_due or any((package.most or 0) > 1 for each in packages for package in each):
                return next((each for each in row.ancestors[:-1] if each.is_vorgang), None)
        return None

    def _one_is_sound(self) -> bool:
        of_codes = [each for rule in self.counted_elements for counts in rule.counted_codes.values() for each in counts]
        return (
            all(rule.is_fixed and rule.least <= 1 and rule.most != 0 for rule in self.usage.counts)
            and all(package.least <= 1 and package.most != 0 for package in self.packages)
            and all(package.least == 0 and package.most != 0 for package in of_codes)
        )

    def descendants(self) -> "list[RowRule]":
        return [rule for child in self.children if child for rule in (child, *child.descendants())]


@cache
def checks_on(profile: Profile) -> dict[Row, list[Condition]]:
    """Give the lines of `[checks]` by the rows that they are made on, without those whose rows this version lacks."""
    checks: dict[Row, list[Condition]] = {}
    for where, text in profile.checks:
        with located(where):
            name, path, versions, definition = read_check(text.strip())
            if definition.must is None:
                raise ValueError('a check needs a "must"')
        if not fits(versions, profile.version):
            continue
        try:
            rows = select(path, Site(profile, None, profile.root, None, Reach())).rows
        except ValueError:
            continue
        for row in rows:
            checks.setdefault(row, []).append(Condition(name, definition, where, profile))
    return checks


def _compile_check(check: Condition, site: Site) -> ValueTest:
    definition = check.definition
    with located(check.where):
        when = compile_query(definition.when, site) if definition.when else None
        must = compile_query(definition.must or q.AllOf(()), site, if_absent=None)
    # It binds only where its precondition is surely true.
    return ValueTest(check, any_of([negation(Predicate(when.true)), must]) if when else must)


@cache
def pointers_of(profile: Profile, use_case: UseCase, row: Row) -> list[Predicate]:
    """Compile the conditions by which a Vorgang on this row points to a column that has no Prüfidentifikator."""
    pointers = []
    for name in use_case.when:
        with located(use_case.where):
            condition = condition_of(profile, name)
            if condition.definition.when is None:
                raise ValueError("`when` names something that is not among the profile's preconditions")
        with located(condition.where):
            pointers.append(compile_query(condition.definition.when, Site(profile, None, row, None, Reach())))
    return pointers


@cache
def rows_that_the_header_sees(profile: Profile) -> frozenset[Row]:
    """Give the rows inside Vorgänge that a cell of the header asks about. Only these need outlive their check."""
    reach = Reach()
    for row in (profile.root, *profile.root.descendants()):
        if any(each.is_vorgang for each in row.ancestors):
            continue
        places: list[tuple[Element | None, Cells]] = [(None, row.cells)]
        for element in () if row.is_vorgang else row.elements:
            places += [(element, element.cells), *((element, code.cells) for code in element.codes.values())]
        for place, cells in places:
            for text in {cell.expression for cell in cells.values() if "[" in cell.expression}:
                with located((place or row).where):
                    Usage(text, Site(profile, None, row, place, reach))
    chains = ((*row.ancestors, row)[1:] for row in reach.rows | reach.counted)
    return frozenset(row for chain in chains if chain and chain[0].is_vorgang for row in chain)
