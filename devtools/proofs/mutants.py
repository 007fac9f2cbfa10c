"""Wrong versions of a condition: negated, constant, or with one bound or code moved."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import timedelta
from decimal import Decimal
from typing import Any, NamedTuple

import msgspec
from msgspec.structs import replace

from edi_codecs.conditions import query as q
from edi_codecs.conditions.condition import Condition
from edi_codecs.profiles.model import Row
from edi_codecs.profiles.patterns import Pattern
from edi_codecs.profiles.processes import ROLES
from edi_codecs.syntax.dates import Moment
from edi_codecs.validation.column import column_of

TRUE, FALSE = q.AllOf(()), q.AnyOf(())
ALWAYS, NEVER = "always true", "always false"
"""An example that catches the first is one in which the condition is false, and the other way round."""

_MOVED_BOUND = {"<": "<=", "<=": "<", ">": ">=", ">=": ">"}


class Mutant(NamedTuple):
    change: str
    definition: q.Definition


@contextmanager
def mutated(condition: Condition, definition: q.Definition) -> Iterator[None]:
    """Let the shipped profile have this definition for a while."""
    original, _ = condition.definition, (condition.fault, condition.text, condition.german_expectation)
    condition.definition = definition
    column_of.cache_clear()
    try:
        yield
    finally:
        condition.definition = original
        column_of.cache_clear()


def mutants_of(definition: q.Definition, root: Row) -> list[Mutant]:
    """The two constants come first."""
    mutants = list(_of_a_count(definition, definition.repeats)) if definition.repeats else []
    for name in ("must", "when"):
        query = getattr(definition, name)
        prefix = "its `if` " if mutants else ""
        wholes = {ALWAYS: TRUE, NEVER: FALSE, "negated": q.Not(query)} if query else {}
        mutants += [Mutant(prefix + change, replace(definition, **{name: new})) for change, new in wholes.items()]
    return mutants + [Mutant(*each) for each in _changed(definition, lambda part: _moved(part, root))]


def looser_readings(definition: q.Definition) -> list[Mutant]:
    """With a scope or a filter left out. Their examples show a reader whether the query looks in the right place."""
    return [Mutant(*each) for each in _changed(definition, _loosened)]


def _loosened(part: Any) -> Iterator[tuple[str, Any]]:
    if isinstance(part, q.Path) and part.steps and part.scope and part.scope.startswith("SG"):
        yield f"in the Vorgang for in {part.scope}", replace(part, scope="vorgang")
    if isinstance(part, q.Step) and part.filter:
        yield "without a filter", replace(part, filter=None)
    if isinstance(part, q.Repeats) and part.by:
        yield "as a total", replace(part, by=())
    if isinstance(part, q.AllOf | q.AnyOf):
        for inner in part.queries:
            yield "without a part", replace(part, queries=tuple(each for each in part.queries if each is not inner))


def _changed(part: Any, changes: Callable[[Any], Iterator[tuple[str, Any]]]) -> Iterator[tuple[str, Any]]:
    """The part with one change, at any depth."""
    yield from changes(part)
    for field in msgspec.structs.fields(part):
        value = getattr(part, field.name)
        for place, inner in enumerate(value if type(value) is tuple else (value,)):
            for change, new in _changed(inner, changes) if isinstance(inner, q.Part) and field.name != "by" else ():
                whole = (*value[:place], new, *value[place + 1 :]) if type(value) is tuple else new
                yield change, replace(part, **{field.name: whole})


def _of_a_count(definition: q.Definition, repeats: q.Repeats) -> Iterator[Mutant]:
    least, most = repeats.least, repeats.most
    bounds: dict[str, tuple[int, int | None]] = {ALWAYS: (0, None), NEVER: (99, None) if least else (0, 0)}
    if most is not None:
        bounds[f"at most {most + 1}"] = (least, most + 1)
    if most is None or least < most:
        bounds[f"at least {least + 1}" if least else f"at most {(most or 0) - 1}"] = (
            (least + 1, most) if least else (0, (most or 0) - 1)
        )
    if least > 1:
        bounds[f"at least {least - 1}"] = (least - 1, most)
    for change, (new_least, new_most) in bounds.items():
        yield Mutant(change, replace(definition, repeats=replace(repeats, least=new_least, most=new_most)))


def _moved(part: Any, root: Row) -> Iterator[tuple[str, Any]]:
    """The part with one bound or one code moved."""
    match part:
        case q.Comparison(_, sign, _) if sign in _MOVED_BOUND:
            yield f"{_MOVED_BOUND[sign]} for {sign}", replace(part, operator=_MOVED_BOUND[sign])
        case q.Constant(Decimal() as number):
            yield f"{number + 1} for {number}", q.Constant(number + 1)
        case q.Constant(Moment(instant=instant)) if instant:
            yield f"a day after {instant:%Y-%m-%d %H:%M}", q.Constant(Moment(instant + timedelta(days=1)))
        case q.InFormat(_, name, str(argument)) if argument.lstrip(".").isdigit():
            more = f"{'..' if '..' in argument else ''}{int(argument.lstrip('.')) + 1}"
            yield f"{name}({more}) for {name}({argument})", replace(part, argument=more)
        case q.OfSparte(_, sparte):
            yield f"another Sparte for {sparte}", replace(part, sparte="gas" if sparte == "strom" else "strom")
        case q.OfRole(_, roles):
            yield from ((change, replace(part, roles=new)) for change, new in _with_other_code(roles, list(ROLES)))
        case q.OneOf(operand, codes):
            element = operand.element.partition("#")[0] if isinstance(operand, q.ElementOf) else ""
            known = [list(each.codes) for row in root.descendants() if (each := row.element_named.get(element))]
            others = next((each for each in known if codes[0] in each), [])
            yield from ((change, replace(part, codes=new)) for change, new in _with_other_code(codes, others))
        case q.Step(Pattern() as pattern, _):
            yield from ((change, replace(part, target=new)) for change, new in _patterns_near(pattern, root))


def _with_other_code(codes: tuple[str, ...], known: list[str]) -> Iterator[tuple[str, tuple[str, ...]]]:
    """Each code in turn gives way to one that the MIG has there too, or else to a made-up one."""
    for code in codes:
        later = known[known.index(code) :] + known if code in known else []
        other = next((each for each in later if each not in codes), None if known else f"{code[:-1]}Q")
        if other:
            yield f"{other} for {code}", tuple(other if each == code else each for each in codes)


def _patterns_near(pattern: Pattern, root: Row) -> Iterator[tuple[str, Pattern]]:
    rows = [row for row in root.descendants() if pattern.can_fit(row)]
    for place, codes in pattern.wanted.items():
        alike = [row for row in root.descendants() if row.tag == pattern.tag and place in row.element_at]
        elements = [row.element_at[place] for row in (rows + alike if len(pattern.wanted) == 1 else rows)]
        is_open = any(not row.element_at[place].codes or row.element_at[place].code_list_at for row in rows)
        known = [] if is_open else list(dict.fromkeys(code for each in elements for code in each.codes))
        for change, new in _with_other_code(codes, known):
            yield f"{change} in {pattern.tag}", Pattern.of(pattern.tag, pattern.wanted | {place: new})
