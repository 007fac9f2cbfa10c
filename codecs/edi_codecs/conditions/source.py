"""Conditions as expressions in Python, which are joined as text and compiled when they are first run.

One expression for a whole cell runs several times as fast as a call for each of its parts. An expression may use
`scope`, and `node`, which is the segment in question, or None where that is absent. Whatever comes from a profile
enters an expression only through `repr` or `name_of`, so a profile cannot bring in code.
"""

from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import cache, cached_property
from itertools import count
from typing import Any, NamedTuple

from edi_codecs.conditions.scope import Scope, Truth
from edi_codecs.profiles.nodes import Node

UNKNOWN: Any = object()
"""The value of anything in a segment or group that is itself in question, and absent."""

Compiled = Callable[[Scope, Node | None], Any]

_globals: dict[str, object] = {"UNKNOWN": UNKNOWN}
_names: dict[Hashable, str] = {}
_numbers = count()
"""Unlike the length of `_names`, it never gives two threads the same number."""

_MOST_BRACKETS = 100
"""Python refuses an expression whose brackets nest 200 deep."""


def name_of(thing: Hashable) -> str:
    """Give the name by which expressions reach an object. It is kept for good, so make each such object only once."""
    key = type(thing), thing
    if key not in _names:
        name = f"_{next(_numbers)}"
        _globals[name], _names[key] = thing, name
    return _names[key]


@cache
def compiled(expression: str) -> Compiled:
    function: Compiled = eval(f"lambda scope, node: {expression}", _globals)
    return function


def call(function: Callable[..., object], *arguments: str) -> str:
    return f"{name_of(function)}({', '.join(arguments)})"


def shallow(expression: str) -> str:
    """Replace a large expression by a call, so that others can nest it. It must assign each variable that it uses."""
    return call(compiled(expression), "scope", "node") if expression.count("(") > _MOST_BRACKETS else expression


def both(*parts: str) -> str:
    return _joined("and", "False", "True", parts)


def either(*parts: str) -> str:
    return _joined("or", "True", "False", parts)


def _joined(word: str, decisive: str, neutral: str, parts: Iterable[str]) -> str:
    kept = [part for part in dict.fromkeys(parts) if part != neutral]
    if decisive in kept:
        return decisive
    return f"({f' {word} '.join(kept)})" if kept[1:] else kept[0] if kept else neutral


def opposite(part: str) -> str:
    return {"True": "False", "False": "True"}.get(part) or f"(not {part})"


def choice(condition: str, then: str, otherwise: str) -> str:
    if condition in ("True", "False"):
        return then if condition == "True" else otherwise
    return then if then == otherwise else f"({then} if {condition} else {otherwise})"


class Predicate:
    """A statement that is true, false or unknown, as two expressions of Python's own two-valued logic."""

    def __init__(self, true: str, not_false: str | None = None) -> None:
        self.true, self.not_false = true, not_false or true

    @cached_property
    def truth(self) -> Callable[[Scope, Node | None], Truth]:
        otherwise = "False" if self.true == self.not_false else choice(self.not_false, "None", "False")
        return compiled(choice(self.true, "True", otherwise))


def fixed(truth: Truth) -> Predicate:
    return Predicate(str(truth is True), str(truth is not False))


def answer_of(function: Callable[..., Truth], *arguments: str) -> Predicate:
    answer = call(function, *arguments)
    return Predicate(answer, f"({answer} is not False)")


def all_of(parts: Sequence[Predicate]) -> Predicate:
    return _combined(both, parts)


def any_of(parts: Sequence[Predicate]) -> Predicate:
    return _combined(either, parts)


def _combined(join: Callable[..., str], parts: Sequence[Predicate]) -> Predicate:
    if len(parts) == 1:
        return parts[0]
    return Predicate(join(*(shallow(each.true) for each in parts)), join(*(shallow(each.not_false) for each in parts)))


def negation(part: Predicate) -> Predicate:
    return Predicate(opposite(shallow(part.not_false)), opposite(shallow(part.true)))


class Value(NamedTuple):
    """An expression that gives a value, None if there is none, or UNKNOWN."""

    source: str
    may_lack: bool = False
    may_be_unknown: bool = False
    variables: int = 0
    """How many variables it assigns. An expression around it takes the next ones."""
    may_be_nan: bool = False
    """Whether it is a number read from a text, which may have been none."""


def derived(values: Sequence[Value], make: Callable[..., str], *, may_lack: bool = False) -> Value:
    """Make a value from others. It is unknown if one of them is, and otherwise lacking if one of them is."""
    unknown, lacking, names = _examined(values)
    return Value(
        shallow(choice(unknown, "UNKNOWN", choice(lacking, "None", make(*names)))),
        may_lack or lacking != "False",
        unknown != "False",
        max(value.variables for value in values) + len(values),
    )


def statement(values: Sequence[Value], make: Callable[..., Predicate], if_lacking: Truth) -> Predicate:
    """Make a statement on values. It is unknown if one of them is."""
    unknown, lacking, names = _examined(values)
    usual, without = make(*names), fixed(if_lacking)
    true, not_false = choice(lacking, without.true, usual.true), choice(lacking, without.not_false, usual.not_false)
    return Predicate(choice(unknown, "False", true), choice(unknown, "True", not_false))


def _examined(values: Sequence[Value]) -> tuple[str, str, list[str]]:
    """Give the tests whether any is unknown and whether any is lacking, and the values' names after those tests."""
    unknown, lacking, names = [], [], []
    for number, value in enumerate(values, max(value.variables for value in values)):
        name = f"v{number}"
        assigned = f"({name} := {value.source})"
        unknown += [f"{assigned} is UNKNOWN"] if value.may_be_unknown else []
        lacking += [f"{name if value.may_be_unknown else assigned} is None"] if value.may_lack else []
        names.append(name if value.may_lack or value.may_be_unknown else value.source)
    return either(*unknown), either(*lacking), names
