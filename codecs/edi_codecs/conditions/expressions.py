"""The grammar of an AHB cell, such as `Muss [56] ∧ [59] Soll [70]` (Allgemeine Festlegungen, chapter 6)."""

import re
from functools import cache
from typing import NamedTuple

AND, OR, XOR, BESIDE = "∧", "∨", "⊻", "beside"

_LOOSEST_FIRST = (OR, XOR, AND)
_OLD_OPERATORS = {"U": AND, "O": OR, "X": XOR}
_STATUSES = {"Muss", "Soll", "Kann", "X", "M", "S", "K", "O", "U"}
_TOKEN = re.compile(r"\[[^\]]*\]|[A-Za-z]+|\S")
_OPERAND = re.compile(r"\[(?:([0-9]+|UB[0-9])|([0-9]+P)([0-9]+)\.\.([0-9]+|n))\]")


class Numbered(NamedTuple):
    """A condition or a package, named in square brackets."""

    name: str
    """`13`, `UB1`, or for a package `2P`."""
    least: int = 0
    most: int | None = None


class Operation(NamedTuple):
    operator: str
    operands: "tuple[Expression, ...]"


Expression = Numbered | Operation


@cache
def parse_cell(text: str) -> list[tuple[str, Expression | None]]:
    """Read a cell into its statuses, each with its expression, in order. Raises ValueError."""
    tokens = _TOKEN.findall(text)[::-1]
    clauses = []
    while tokens:
        status = tokens.pop()
        if status not in _STATUSES:
            raise ValueError(f'"{status}" stands where Muss, Soll, Kann or X is due')
        clauses.append((status, _chain(tokens, 0) if _operand_follows(tokens) else None))
    if not clauses:
        raise ValueError("the cell is empty")
    return clauses


def operands(expression: Expression | None) -> list[Numbered]:
    if isinstance(expression, Operation):
        return [operand for inner in expression.operands for operand in operands(inner)]
    return [expression] if expression else []


def named_in(cell: str) -> list[str]:
    """Give the conditions and packages that a cell names."""
    return [operand.name for _, expression in parse_cell(cell) for operand in operands(expression)]


def _operand_follows(tokens: list[str]) -> bool:
    return bool(tokens) and tokens[-1][0] in "[("


def _chain(tokens: list[str], level: int) -> Expression:
    if level == len(_LOOSEST_FIRST):
        operator, parts = BESIDE, [_operand(tokens)]
        while _operand_follows(tokens):
            parts.append(_operand(tokens))
    else:
        operator, parts = _LOOSEST_FIRST[level], [_chain(tokens, level + 1)]
        while tokens and _OLD_OPERATORS.get(tokens[-1], tokens[-1]) == operator:
            tokens.pop()
            parts.append(_chain(tokens, level + 1))
    return parts[0] if len(parts) == 1 else Operation(operator, tuple(parts))


def _operand(tokens: list[str]) -> Expression:
    if not tokens:
        raise ValueError("the expression ends where a condition is due")
    token = tokens.pop()
    if token == "(":
        inner = _chain(tokens, 0)
        if not tokens or tokens.pop() != ")":
            raise ValueError("a bracket is not closed")
        return inner
    found = _OPERAND.fullmatch(token)
    if found is None:
        raise ValueError(f'"{token}" stands where a condition such as [13] or [1P0..1] is due')
    condition, package, least, most = found.groups()
    return Numbered(condition) if condition else Numbered(package, int(least), None if most == "n" else int(most))
