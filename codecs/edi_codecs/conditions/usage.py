"""What an AHB cell means at its site: when its row may and must stand, and what is asked of it then."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property
from itertools import product
from typing import NamedTuple

from edi_codecs.conditions import query as q
from edi_codecs.conditions.compiler import compile_query
from edi_codecs.conditions.condition import Condition, condition_of
from edi_codecs.conditions.expressions import (
    AND,
    BESIDE,
    OR,
    XOR,
    Expression,
    Numbered,
    Operation,
    named_in,
    operands,
    parse_cell,
)
from edi_codecs.conditions.formats import ID_FORMATS
from edi_codecs.conditions.repeats import RepeatRule
from edi_codecs.conditions.scope import Scope, Truth
from edi_codecs.conditions.site import Site
from edi_codecs.conditions.source import Predicate, all_of, any_of, both, choice, either, fixed, opposite, shallow
from edi_codecs.profiles.nodes import Node
from edi_codecs.profiles.text import located

_DEMANDING = ("Muss", "X", "M", "O", "U")
_ALWAYS = fixed(True)
"""Stands for no precondition, as against one that merely happens to be true in this column."""


class ValueTest(NamedTuple):
    condition: Condition
    holds: Predicate


class Counted(NamedTuple):
    condition: Condition
    rule: RepeatRule


class PackageCount(NamedTuple):
    """How often a code occurs within the enclosing group, where its package applies."""

    applies: Predicate | None
    least: int
    most: int | None


@dataclass
class Alternative:
    """One of the ways to meet a cell. In `([950] ∧ [46]) ⊻ [951] [47]` there are two."""

    guard: Predicate | None = None
    """The preconditions that are joined to it by ∧."""
    trigger: Predicate | None = None
    """Those that stand beside a test, or are part of one. While they are unknown, the test refuses nothing."""
    tests: list[ValueTest] = field(default_factory=list)
    counts: list[Counted] = field(default_factory=list)

    @property
    def may_apply(self) -> str:
        return both(*(each.not_false for each in (self.guard, self.trigger) if each))


@dataclass
class Clause:
    """One status of a cell, such as Muss, with what its expression asks."""

    demands: bool
    """Muss, M or X, as against Soll and Kann."""
    allows: Predicate | None = None
    """False where the row is surplus. None is always true, as for `holds`."""
    holds: Predicate | None = None
    """Whether the status applies. It is stricter than `allows`: what is only not asked for is still kept."""
    has_occasion: Predicate | None = None
    """Like `allows`, but also false for a group that no count "for each" asks for. None without such a count."""
    alternatives: list[Alternative] = field(default_factory=list)
    """Those with a trigger come first. Empty if nothing is tested or counted."""
    common_tests: list[ValueTest] = field(default_factory=list)
    """Those of every alternative, which hold even where none applies."""
    id_tests: list[ValueTest] = field(default_factory=list)
    """Where each alternative names the format of an id: those formats. A value must have one, whichever applies."""
    packages: list[PackageCount] = field(default_factory=list)
    running_numbers: list[Predicate] = field(default_factory=list)
    """The tests that count as they are run. They are run even where their alternative does not apply."""
    expression: Expression | None = None
    preconditions: dict[Condition, Predicate | None] = field(default_factory=dict)
    """These two are kept to tell a partner which of the conditions decided."""

    def applying(self, scope: Scope, node: Node | None) -> Iterator[tuple[Alternative, Truth, Truth]]:
        """Give the alternatives that are not ruled out, with the truth of their guards and triggers.

        Once one is triggered, those without any condition no longer count: they are there for the other cases.
        """
        triggered = False
        for each in self.alternatives:
            guard = each.guard is None or each.guard.truth(scope, node)
            if guard is False or (triggered and not (each.guard or each.trigger)):
                continue
            trigger = each.trigger is None or each.trigger.truth(scope, node)
            if trigger is not False:
                triggered = triggered or bool(each.trigger and trigger and guard)
                yield each, guard, trigger

    @property
    def may_allow(self) -> str:
        return self.allows.not_false if self.allows else "True"

    @property
    def surely_passes(self) -> str:
        """An expression that is true only if the tests find nothing. It need not be true whenever they do."""
        conditional = [each for each in self.alternatives if each.guard or each.trigger]
        plain = [each for each in self.alternatives if not (each.guard or each.trigger)]
        none_applies = opposite(either(*(each.may_apply for each in conditional)))
        otherwise = either(*map(_all_pass, plain or [Alternative(tests=self.common_tests + self.id_tests)]))
        passes = either(*(both(each.may_apply, _all_pass(each)) for each in conditional), both(none_applies, otherwise))
        return both(*(test.not_false for test in self.running_numbers), passes)


def _all_pass(alternative: Alternative) -> str:
    return both(*(test.holds.not_false for test in alternative.tests))


class Usage:
    """A whole cell, compiled. Raises ValueError if it is wrong, and ProfileError if one of its conditions is."""

    def __init__(self, text: str, site: Site) -> None:
        self.text = text
        self.conditions = [condition_of(site.profile, name) for name in dict.fromkeys(named_in(text))]
        self.clauses = [_ClauseCompiler(site).clause(status, expression) for status, expression in parse_cell(text)]
        self.always_allowed = any(clause.allows is None for clause in self.clauses)
        self.may_require = any(clause.demands for clause in self.clauses)
        alternatives = [each for clause in self.clauses for each in clause.alternatives]
        self.has_tests = any(each.tests for each in alternatives)
        self.counts = [count.rule for each in alternatives for count in each.counts]
        self.may_lack_occasion = any(clause.has_occasion for clause in self.clauses)

    def applying(self, scope: Scope, node: Node) -> Clause | None:
        """Give the first clause that lets the row stand."""
        for clause in self.clauses:
            if clause.allows is None or clause.allows.truth(scope, node) is not False:
                return clause
        return None

    @property
    def may_allow(self) -> str:
        """An expression for whether any clause lets the row stand."""
        return either(*(clause.may_allow for clause in self.clauses))

    @cached_property
    def surely_passes(self) -> str:
        """An expression that is true only if a clause lets the row stand, and its tests find nothing."""
        passes = "False"
        for clause in reversed(self.clauses):
            passes = choice(clause.may_allow, clause.surely_passes, shallow(passes))
        return passes

    @cached_property
    def has_occasion(self) -> Predicate:
        """Whether any clause has a use for the group in question."""
        askers = (clause.has_occasion or clause.allows or _ALWAYS for clause in self.clauses)
        return Predicate(either(*(each.not_false for each in askers)))

    @cached_property
    def requires(self) -> Predicate:
        """Whether the row is due. The first clause that is true decides, so an unknown Soll hides no Muss."""
        is_due = "False"
        for clause in reversed(self.clauses):
            is_due = choice((clause.holds or _ALWAYS).true, str(clause.demands), shallow(is_due))
        return Predicate(is_due)

    def explained(self) -> str:
        """Put the cell's preconditions and counts into words."""
        shown = [each for each in self.conditions if each.definition.when or each.definition.repeats or each.package]
        return " ".join(f"[{each.name}] {each.text}" for each in shown)


class _Asking(Enum):
    """What is asked of an expression. Each is stricter than the one before it."""

    ALLOWS = auto()
    HAS_OCCASION = auto()
    HOLDS = auto()


class _Term(NamedTuple):
    """An alternative while it is being worked out."""

    guards: tuple[Predicate, ...] = ()
    triggers: tuple[Predicate, ...] = ()
    conditions: tuple[Condition, ...] = ()


class _ClauseCompiler:
    def __init__(self, site: Site) -> None:
        self._site = site
        self._whens: dict[Condition, Predicate | None] = {}
        self._tests: dict[Condition, ValueTest] = {}
        self._counts: dict[Condition, Counted] = {}
        self._status = ""

    def clause(self, status: str, expression: Expression | None) -> Clause:
        self._status = status
        clause = Clause(status in _DEMANDING, packages=[PackageCount(None, 0, 1)] if status == "O" else [])
        if expression is None:
            return clause
        clause.expression, clause.preconditions = expression, self._whens
        for operand in operands(expression):
            condition = self._compile(operand)
            if condition.is_package:
                clause.packages.append(PackageCount(self._whens[condition], operand.least, operand.most))
        allows, holds = self._truth(expression, _Asking.ALLOWS), self._truth(expression)
        clause.allows, clause.holds = (None if each is _ALWAYS else each for each in (allows, holds))
        if any(count.rule.is_for_each for count in self._counts.values()):
            clause.has_occasion = self._truth(expression, _Asking.HAS_OCCASION)
        if self._tests_or_counts(expression):
            terms = self._terms(expression)
            alternatives = [self._alternative(term) for term in terms]
            clause.alternatives = sorted(alternatives, key=lambda each: each.trigger is None)
            untriggered = [each for each in alternatives[0].tests if self._whens[each.condition] is None]
            common = [test for test in untriggered if all(test in each.tests for each in alternatives)]
            clause.common_tests = [test for test in common if not self._is_paired(test.condition, expression)]
            ids = [[test for test in each.tests if _is_id_format(test.condition)] for each in alternatives]
            clause.id_tests = list(dict.fromkeys(test for tests in ids for test in tests)) if all(ids) else []
            clause.running_numbers = [each.holds for each in self._tests.values() if _is_running_number(each.condition)]
        return clause

    def _compile(self, operand: Numbered) -> Condition:
        condition = condition_of(self._site.profile, operand.name)
        if condition in self._whens:
            return condition
        definition = condition.definition
        with located(condition.where):
            when = compile_query(definition.when, self._site) if definition.when else None
            if definition.must:
                self._tests[condition] = ValueTest(
                    condition, compile_query(definition.must, self._site, if_absent=None)
                )
            if definition.repeats:
                self._counts[condition] = Counted(condition, RepeatRule(definition.repeats, self._site))
        if condition.package:
            for inner in operands(condition.package):
                self._compile(inner)
            when = self._truth(condition.package)
        self._whens[condition] = None if when is _ALWAYS else when
        return condition

    def _condition(self, operand: Numbered) -> Condition:
        return condition_of(self._site.profile, operand.name)

    def _tests_or_counts(self, expression: Expression) -> bool:
        """Tell whether the expression tests or counts anything."""
        conditions = map(self._condition, operands(expression))
        return any(condition in self._tests or condition in self._counts for condition in conditions)

    def _is_pair(self, expression: Expression) -> bool:
        """Tell whether the expression is a format beside a precondition, as in `[931] [13]`."""
        if isinstance(expression, Numbered) or expression.operator != BESIDE:
            return False
        plain = [part for part in expression.operands if not self._tests_or_counts(part)]
        return self._tests_or_counts(expression) and any(self._truth(part) for part in plain)

    def _is_paired(self, condition: Condition, expression: Expression) -> bool:
        if isinstance(expression, Numbered):
            return False
        if self._is_pair(expression):
            return condition in map(self._condition, operands(expression))
        return any(self._is_paired(condition, part) for part in expression.operands)

    def _truth(self, expression: Expression, asking: _Asking = _Asking.HOLDS) -> Predicate | None:
        """Compile the preconditions alone, with tests taken as met. Gives None if there are only hints."""
        if isinstance(expression, Numbered):
            return self._truth_of(self._condition(expression), asking)
        is_pair = self._is_pair(expression)
        if is_pair and asking is not _Asking.HOLDS:
            return _ALWAYS
        inners = list(expression.operands)
        for_each = [inner for inner in inners if isinstance(inner, Numbered) and self._occasion(self._condition(inner))]
        if expression.operator == AND and len(for_each) > 1:
            # Where one count has no occasion, the others still bind.
            inners = [inner for inner in inners if inner not in for_each] + [Operation(OR, tuple(for_each))]
        parts = [part for inner in inners if (part := self._truth(inner, asking))]
        if len(parts) <= 1:
            return parts[0] if parts else None
        # Two true sides of a ⊻ are two reasons for a row or two formats that fit, and never a fault.
        operator = OR if expression.operator == XOR else expression.operator
        open_parts = [part for part in dict.fromkeys(parts) if part is not _ALWAYS]
        if not open_parts or (operator == OR and _ALWAYS in parts):
            return _ALWAYS
        joined = any_of(open_parts) if operator == OR else all_of(open_parts)
        # Under X, a condition beside a format only picks the format: not knowing it does not excuse the element.
        return Predicate(joined.not_false) if is_pair and self._status == "X" else joined

    def _truth_of(self, condition: Condition, asking: _Asking) -> Predicate | None:
        when = self._whens[condition]
        if condition not in self._counts:
            return when or (None if condition.is_hint else _ALWAYS)
        if asking is not _Asking.HOLDS:
            return (self._occasion(condition) if asking is _Asking.HAS_OCCASION else None) or _ALWAYS
        parts = [part for part in (when, self._occasion(condition)) if part]
        if (repeats := condition.definition.repeats) and repeats.rest and repeats.least == 0:
            # The number that is due is not known, and may be none.
            parts.append(fixed(None))
        return all_of(parts) if parts else _ALWAYS

    def _occasion(self, condition: Condition) -> Predicate | None:
        """Give the predicate for whether a count "for each" has anything to count for, or else None."""
        repeats = condition.definition.repeats
        return self._counts[condition].rule.has_occasion if repeats and repeats.each else None

    def _terms(self, expression: Expression) -> list[_Term]:
        """Multiply the expression out into alternatives, each of which is an "and" of conditions."""
        if not self._tests_or_counts(expression):
            guard = self._truth(expression)
            return [_Term(guards=(guard,) if guard and guard is not _ALWAYS else ())]
        if isinstance(expression, Numbered):
            condition = self._condition(expression)
            trigger = self._whens[condition]
            return [_Term((), (trigger,) if trigger else (), (condition,))]
        parts = [part for part in expression.operands if self._truth(part)]
        if expression.operator in (OR, XOR):
            return [term for part in parts for term in self._terms(part)]
        choices = [self._terms(part) for part in parts]
        if expression.operator == BESIDE:
            choices = [
                terms if self._tests_or_counts(part) else [_Term(triggers=terms[0].guards)]
                for part, terms in zip(parts, choices, strict=True)
            ]
        return [_Term(*(sum(each, ()) for each in zip(*terms, strict=True))) for terms in product(*choices)]

    def _alternative(self, term: _Term) -> Alternative:
        conditions = dict.fromkeys(term.conditions)
        occasions = [occasion for each in conditions if (occasion := self._occasion(each))]
        triggers = [*term.triggers, any_of(occasions)] if occasions else term.triggers
        return Alternative(
            all_of(term.guards) if term.guards else None,
            all_of(triggers) if triggers else None,
            [self._tests[each] for each in conditions if each in self._tests],
            [self._counts[each] for each in conditions if each in self._counts],
        )


def _is_id_format(condition: Condition) -> bool:
    must = condition.definition.must
    parts = must.queries if isinstance(must, q.AnyOf) else (must,)
    return all(isinstance(part, q.InFormat) and part.name in ID_FORMATS for part in parts)


def _is_running_number(condition: Condition) -> bool:
    must = condition.definition.must
    return isinstance(must, q.InFormat) and must.name == "consecutive"
