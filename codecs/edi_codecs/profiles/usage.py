"""What an AHB cell means: an expression, compiled to functions of three-valued logic."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from edi_codecs.profiles.expressions import AND, BESIDE, OR, XOR, Expression, Operand, Operation, operands, parse_cell
from edi_codecs.profiles.scope import Predicate, Scope, Truth
from edi_codecs.profiles.value_tests import ValueTest


@dataclass(eq=False)
class Condition:
    """One numbered condition. With none of `holds`, `test` and `repeats` it is a hint."""

    name: str
    text: str
    holds: Predicate | None = None
    test: ValueTest | None = None
    """With `holds` too: where that is true, this must hold."""
    repeats: tuple[int, int | None] | None = None
    unknowable: str | None = None
    """Why the adapter cannot decide it."""
    needs: str | None = None
    """What the settings must give for it to be decided."""


@dataclass
class Demand:
    """Tests of a value, and the condition under which they bind."""

    when: Predicate | None
    holds: Predicate
    tests: list[Condition]
    parts: list[Predicate]
    """It holds if none of these is false."""
    alternatives: bool = False


@dataclass
class Count:
    """How often a code, segment or group occurs within its enclosing group."""

    when: Predicate | None
    least: int
    most: int | None


@dataclass
class Clause:
    must: bool
    applies: Predicate | None = None
    demands: list[Demand] = field(default_factory=list)
    counts: list[Count] = field(default_factory=list)


class Usage:
    """A whole cell. The first clause that is not false applies."""

    def __init__(self, text: str, conditions: Mapping[str, Condition]) -> None:
        self.text = text
        parsed = parse_cell(text)
        names = dict.fromkeys(operand.name for _, expression in parsed for operand in operands(expression))
        if undefined := [name for name in names if name not in conditions]:
            raise ValueError(f"[{undefined[0]}] is not among the profile's conditions")
        self.conditions = [conditions[name] for name in names]
        self.clauses = [_Compiler(conditions).clause(status, expression) for status, expression in parsed]
        self.constant = self.clauses[0] if self.clauses[0].applies is None else None
        """The clause that always applies, if there is one."""
        self.may_require = any(clause.must for clause in self.clauses)

    def applying(self, scope: Scope) -> Clause | None:
        for clause in self.clauses:
            if clause.applies is None or clause.applies(scope) is not False:
                return clause
        return None

    def requires(self, scope: Scope) -> bool:
        for clause in self.clauses:
            truth = clause.applies is None or clause.applies(scope)
            if truth is not False:
                return clause.must and truth is True
        return False

    def explained(self) -> str:
        """The preconditions in words."""
        return " ".join(f"[{each.name}] {each.text}" for each in self.conditions if each.holds and each.text)


class _Compiler:
    """Takes one expression apart into when it applies, what it demands of a value, and what it counts."""

    def __init__(self, conditions: Mapping[str, Condition]) -> None:
        self.conditions = conditions
        self.demands: list[Demand] = []

    def clause(self, status: str, expression: Expression | None) -> Clause:
        counts = [Count(None, 0, 1)] if status == "O" else []
        for operand in operands(expression):
            condition = self.conditions[operand.name]
            if operand.name.endswith("P"):
                counts.append(Count(condition.holds, operand.least, operand.most))
            elif condition.repeats:
                counts.append(Count(None, *condition.repeats))
            elif condition.holds and condition.test:
                self.demands.append(Demand(condition.holds, condition.test.holds, [condition], [condition.test.holds]))
        rest = self._without_pairs(expression) if expression else None
        self._demand(None, rest)
        applies = self._compile(rest, lambda condition: condition.holds)
        return Clause(status in ("Muss", "X", "M", "O", "U"), applies, self.demands, counts)

    def _tests(self, expression: Expression | None) -> list[Condition]:
        named = dict.fromkeys(self.conditions[operand.name] for operand in operands(expression))
        return [condition for condition in named if condition.test and not condition.holds]

    def _demand(self, when: Predicate | None, expression: Expression | None) -> None:
        tests = self._tests(expression)
        holds = self._compile(expression, lambda each: each.holds or (each.test.holds if each.test else None))
        if tests and holds:
            only_tests = not any(self.conditions[operand.name].holds for operand in operands(expression))
            parts = (
                [each.test.holds for each in tests if each.test]
                if only_tests and _is_conjunction(expression)
                else [holds]
            )
            self.demands.append(Demand(when, holds, tests, parts, not _is_conjunction(expression)))

    def _without_pairs(self, expression: Expression) -> Expression | None:
        """A format beside a precondition binds wherever that is true, whatever surrounds the pair."""
        if isinstance(expression, Operand):
            return expression
        parts = [part for part in map(self._without_pairs, expression.operands) if part]
        if expression.operator == BESIDE:
            tests = Operation(AND, tuple(part for part in parts if self._tests(part)))
            others = Operation(AND, tuple(part for part in parts if not self._tests(part)))
            when = self._compile(others, lambda condition: condition.holds)
            if tests.operands and when:
                self._demand(when, tests)
                return None
        return Operation(expression.operator, tuple(parts)) if parts else None

    def _compile(
        self, expression: Expression | None, pick: Callable[[Condition], Predicate | None]
    ) -> Predicate | None:
        """Operands for which `pick` gives nothing drop out; None if nothing is left."""
        if expression is None:
            return None
        if isinstance(expression, Operand):
            return pick(self.conditions[expression.name])
        parts = [part for inner in expression.operands if (part := self._compile(inner, pick))]
        # Two formats that both fit a value must not refuse it.
        operator = OR if expression.operator == XOR and self._tests(expression) else expression.operator
        if operator != XOR:
            parts = list(dict.fromkeys(parts))
        if len(parts) <= 1:
            return parts[0] if parts else None
        return _exactly_one(parts) if operator == XOR else _decided_by(operator == OR, parts)


def _is_conjunction(expression: Expression | None) -> bool:
    if not isinstance(expression, Operation):
        return True
    return expression.operator in (AND, BESIDE) and all(map(_is_conjunction, expression.operands))


def _decided_by(decisive: bool, parts: list[Predicate]) -> Predicate:
    """∨ is decided by one true part, and ∧ by one false part."""

    def holds(scope: Scope) -> Truth:
        result: Truth = not decisive
        for part in parts:
            truth = part(scope)
            if truth is decisive:
                return decisive
            if truth is None:
                result = None
        return result

    return holds


def _exactly_one(parts: list[Predicate]) -> Predicate:
    def holds(scope: Scope) -> Truth:
        truths = [part(scope) for part in parts]
        if truths.count(True) > 1:
            return False
        return None if None in truths else True in truths

    return holds
