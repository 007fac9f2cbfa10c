"""Why a cell demands a row, or does not let it stand: the conditions that decide it in one message, in German."""

from typing import NamedTuple

from edi_codecs.conditions.condition import Condition
from edi_codecs.conditions.expressions import OR, XOR, Expression, Numbered
from edi_codecs.conditions.scope import Scope, Truth
from edi_codecs.conditions.usage import Clause, Usage
from edi_codecs.profiles.nodes import Node


class _Decided(NamedTuple):
    truth: Truth
    clauses: list[str]
    """If it is true, what makes it so. If it is false, what would have to hold as well."""


def why_it_applies(clause: Clause, scope: Scope, node: Node | None) -> str:
    """Give what may follow "weil", or nothing if the clause applies in any message."""
    decided = _decide(clause.expression, clause, scope, node)
    return " und ".join(decided.clauses) if decided and decided.truth else ""


def why_it_is_due(usage: Usage, scope: Scope, node: Node | None) -> str:
    """Give what may follow "weil" for a row that the cell demands."""
    demanding = (each for each in usage.clauses if each.demands and (not each.holds or each.holds.truth(scope, node)))
    return next((why_it_applies(each, scope, node) for each in demanding), "")


def what_it_needs(usage: Usage, scope: Scope, node: Node) -> str:
    """Give what may follow "nur, wenn" for a row or code that the cell rules out."""
    decided = (_decide(each.expression, each, scope, node) for each in usage.clauses)
    return _either([each for each in decided if each and each.truth is False])


def _decide(expression: Expression | None, clause: Clause, scope: Scope, node: Node | None) -> _Decided | None:
    """Work an expression out with its tests taken as met. Gives None if it has only hints."""
    if expression is None:
        return None
    if isinstance(expression, Numbered):
        condition = next(each for each in clause.preconditions if each.name == expression.name)
        return _decide_one(condition, clause, scope, node)
    parts = [part for each in expression.operands if (part := _decide(each, clause, scope, node))]
    if not parts:
        return None
    true, false = ([part for part in parts if part.truth is truth] for truth in (True, False))
    if expression.operator in (OR, XOR):
        return true[0] if true else _Decided(False, [_either(false)]) if false == parts else _Decided(None, [])
    texts = list(dict.fromkeys(text for part in false or true for text in part.clauses))
    return _Decided(False if false else True if true == parts else None, texts)


def _decide_one(condition: Condition, clause: Clause, scope: Scope, node: Node | None) -> _Decided | None:
    if condition.package:
        return _decide(condition.package, clause, scope, node)
    if (when := clause.preconditions[condition]) is None:
        return None if condition.is_hint else _Decided(True, [])
    truth = when.truth(scope, node)
    # The sentence of a test or count says itself when it binds.
    is_told = truth and (condition.definition.must or condition.definition.repeats)
    return _Decided(truth, [] if is_told else [f"{condition.german_clause} [{condition.name}]"])


def _either(ways: list[_Decided]) -> str:
    return " oder wenn ".join(dict.fromkeys(" und ".join(each.clauses) for each in ways))
