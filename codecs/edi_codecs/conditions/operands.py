"""Compiling what has a value: elements, counts, sums and the parts of a date."""

import re
from collections.abc import Callable
from datetime import date, timedelta
from decimal import Decimal
from enum import IntEnum
from functools import cache, lru_cache
from typing import Any

from edi_codecs.conditions import query as q
from edi_codecs.conditions.search import Found
from edi_codecs.conditions.selection import ResolvedPath
from edi_codecs.conditions.site import Site
from edi_codecs.conditions.source import UNKNOWN, Value, call, compiled, derived, name_of
from edi_codecs.profiles.model import Element, Row
from edi_codecs.profiles.nodes import Node
from edi_codecs.syntax.dates import Moment, german_day

NOT_A_NUMBER = Decimal("NaN")

Select = Callable[[q.Path, Site], ResolvedPath]

_NUMBER = re.compile("-?[0-9]+(?:[.,][0-9]+)?").fullmatch
_ARGUMENTS = {"count": 1, "position": 1, "sum": 1, "min": 1, "max": 1, "distinct": 1, "day": 1, "part": 2}
_ARGUMENTS |= {"working-days": 2, "just-before": 1}
_MOST_WORKING_DAYS = 400


class Sort(IntEnum):
    """What an operand's value is. A comparison takes both sides as the higher of their sorts."""

    TEXT = 0
    NUMBER = 1
    TIME = 2


def sort_of(operand: q.Operand, site: Site) -> Sort:
    match operand:
        case q.Constant(value):
            return Sort.TEXT if isinstance(value, str) else Sort.NUMBER if isinstance(value, Decimal) else Sort.TIME
        case q.ElementOf(element):
            return Sort.TIME if element == "2380" else Sort.TEXT
        case q.Word("value"):
            return Sort.TIME if site.element and site.element.id == "2380" else Sort.TEXT
        case q.Call("min" | "max", arguments):
            return max(Sort.NUMBER, sort_of(arguments[0], site))
        case q.Call("just-before"):
            return Sort.TIME
        case q.Call("part") | q.Word():
            return Sort.TEXT
    return Sort.NUMBER


@lru_cache(maxsize=256)  # Most numbers in conditions are small counters.
def to_number(text: str) -> Decimal:
    return Decimal(text.replace(",", ".")) if _NUMBER(text) else NOT_A_NUMBER


def compile_operand(operand: q.Operand, sort: Sort, site: Site, select: Select) -> Value:
    """Compile an operand into an expression that gives its value as the wanted sort. Raises ValueError."""
    is_element = isinstance(operand, q.ElementOf) or operand == q.Word("value")
    own = Sort.TEXT if is_element and sort is not Sort.TIME else sort_of(operand, site)
    if sort_of(operand, site) is not Sort.TIME and sort is Sort.TIME:
        raise ValueError("a time can be compared only with a time")
    value = _compile(operand, own, site, select)
    if own is sort:
        return value
    if (own, sort) != (Sort.TEXT, Sort.NUMBER):
        raise ValueError(f"a {own.name.lower()} stands where a {sort.name.lower()} is due")
    return _passed_through(value, to_number)._replace(may_be_nan=True)


def _passed_through(value: Value, change: Callable[[Any], Any], *, may_lack: bool = False) -> Value:
    return derived([value], lambda name: call(change, name), may_lack=may_lack)


def _compile(operand: q.Operand, sort: Sort, site: Site, select: Select) -> Value:
    match operand:
        case q.Constant(value):
            return Value(name_of(value))
        case q.Word(name):
            return _word(name, sort, site)
        case q.ElementOf(name, None):
            return _own_element(element_named(name, [site.row])[site.row], sort, site)
        case q.ElementOf(name, q.Path() as path):
            selection = select(path, site)
            read = _accessor(name, selection, sort, site)
            first = selection.only_node or _of_found(selection, _first, may_lack=True)
            return derived([first], lambda node: node + read, may_lack=True)
        case q.Arithmetic(left, sign, right):
            sides = [compile_operand(each, Sort.NUMBER, site, select) for each in (left, right)]
            result = derived(sides, lambda first, second: f"({first} {'+' if sign > 0 else '-'} {second})")
            return result._replace(may_be_nan=any(side.may_be_nan for side in sides))
        case q.Call(function, arguments):
            if _ARGUMENTS.get(function) != len(arguments):
                known = ", ".join(f"{name} with {count}" for name, count in _ARGUMENTS.items())
                raise ValueError(f"there is no function {function} of {len(arguments)} arguments, only {known}")
            return _call(function, arguments, sort, site, select)
    raise ValueError("a segment stands where a value is due")


def element_named(name: str, rows: list[Row]) -> dict[Row, Element]:
    elements = {row: row.element_named[name] for row in rows if name in row.element_named}
    if rows and not elements:
        raise ValueError(f"{rows[0].path} has no element {name}")
    return elements


def this_element(site: Site) -> Element:
    if site.element is None or site.in_filter:
        raise ValueError(f'"value" needs the cell of an element, but stands on {site.row.path}')
    return site.element


def _word(name: str, sort: Sort, site: Site) -> Value:
    if name == "use-case":
        return Value(repr(site.use_case)) if site.use_case else Value("UNKNOWN", may_be_unknown=True)
    if name == "value":
        element = this_element(site)
        site.reach.read.add(element)
        return _own_element(element, sort, site)
    if name == "previous":
        element = this_element(site)
        earlier = [each for each in site.row.elements[: element.index] if each.id == element.id]
        if not earlier:
            raise ValueError(f"no other {element.id} comes before this one in {site.row.path}")
        return _own_element(earlier[-1], sort, site)
    raise ValueError(f'"{name}" goes only with "is of role" and "is of sparte"')


def _own_element(element: Element, sort: Sort, site: Site) -> Value:
    site.reach.read.add(element)
    source = "node.moment" if sort is Sort.TIME else f"node.values[{element.index}]"
    if site.is_present:
        return Value(source, may_lack=True)
    return Value(f"(UNKNOWN if node is None else {source})", may_lack=True, may_be_unknown=True)


def _accessor(name: str, selection: ResolvedPath, sort: Sort, site: Site) -> str:
    """Give what must follow a node in an expression, to read this element of it."""
    elements = element_named(name, selection.rows)
    site.reach.read.update(elements.values())
    indexes = {elements[row].index if row in elements else None for row in selection.rows}
    if sort is Sort.TIME:
        return ".moment"
    return f".values[{indexes.pop()}]" if len(indexes) == 1 else f".value({name!r})"


def values_of(operand: q.Operand, sort: Sort, site: Site, select: Select) -> tuple[ResolvedPath, Value]:
    """Compile `DE1234 of PATH`, or a part of it, into the path and the value of each `node` that it finds."""
    if isinstance(operand, q.Call) and operand.function == "part":
        selection, whole = values_of(operand.arguments[0], Sort.TEXT, site, select)
        value = _part_of(whole, operand.arguments[1])
    elif isinstance(operand, q.ElementOf) and operand.path:
        selection = select(operand.path, site)
        value = Value("node" + _accessor(operand.element, selection, sort, site), may_lack=True)
    else:
        raise ValueError("an element of a path is due, as in DE5004 of MOA+203")
    site.reach.counted.update(selection.rows)
    return selection, _passed_through(value, to_number) if sort is Sort.NUMBER else value


def filled_values(source: str, nodes: list[Node]) -> list[Any]:
    """Give the value of each node that has one. The expression is one of `values_of`, and so needs no scope."""
    read: Callable[[Any, Node], Any] = compiled(source)
    return [value for node in nodes if (value := read(None, node)) is not None]


def _of_found(selection: ResolvedPath, reckon: Callable[[Found], Any], *, may_lack: bool = False) -> Value:
    value = _passed_through(selection.found, reckon, may_lack=may_lack)
    return value._replace(may_be_unknown=value.may_be_unknown or selection.may_be_doubtful)


def _first(found: Found) -> Any:
    return UNKNOWN if found.doubtful else found.nodes[0] if found.nodes else None


def _count(found: Found) -> Any:
    return UNKNOWN if found.doubtful else len(found.nodes)


def _position(found: Found, node: Node | None) -> Any:
    """Give the place, from 1, of the segment in question among those that are found."""
    return UNKNOWN if node is None else found.once(_places).get(node)


def _places(nodes: list[Node]) -> dict[Node, int]:
    return {node: place for place, node in enumerate(nodes, 1)}


def _call(function: str, arguments: tuple[q.Operand, ...], sort: Sort, site: Site, select: Select) -> Value:
    first = arguments[0]
    if isinstance(first, q.Path):
        selection = select(first, site)
        site.reach.counted.update(selection.rows)
        if function == "count":
            return _of_found(selection, _count)
        position = derived([selection.found], lambda found: call(_position, found, "node"), may_lack=True)
        return position._replace(may_be_unknown=True)
    if function == "part":
        return _part_of(compile_operand(first, Sort.TEXT, site, select), arguments[1])
    if function in _OF_TIMES:
        times = [compile_operand(each, Sort.TIME, site, select) for each in arguments]
        return derived(times, lambda *names: call(_OF_TIMES[function], *names))
    selection, value = values_of(first, Sort.TEXT if function == "distinct" else sort, site, select)
    total = _of_found(selection, _aggregate(function, sort, value.source), may_lack=True)
    return total._replace(may_be_unknown=True)


@cache
def _aggregate(function: str, sort: Sort, source: str) -> Callable[[Found], Any]:
    def reckon(nodes: list[Node]) -> Any:
        values = filled_values(source, nodes)
        if function == "distinct":
            return len(set(values))
        if sort is Sort.TIME:
            return {"min": min, "max": max}[function](values, key=_time_order, default=None)
        if any(value.is_nan() for value in values):
            return UNKNOWN
        return sum(values) if function == "sum" else {"min": min, "max": max}[function](values, default=None)

    return lambda found: UNKNOWN if found.doubtful else found.once(reckon)


def _day(moment: Moment) -> int:
    return german_day(moment).toordinal()


def _just_before(moment: Moment) -> Moment:
    """Give the minute before an instant, so that a midnight belongs to the day which it ends."""
    return Moment(moment.instant - timedelta(minutes=1)) if moment.instant else moment


def _time_order(moment: Moment) -> tuple[date, float]:
    return german_day(moment), moment.instant.timestamp() if moment.instant else 0


def _part_of(whole: Value, expression: q.Operand) -> Value:
    return _passed_through(
        whole, _cutter(str(expression.value) if isinstance(expression, q.Constant) else ""), may_lack=True
    )


@cache
def _cutter(expression: str) -> Callable[[str], str | None]:
    """Make a function that gives the first group of a regular expression, if that matches the whole text."""
    try:
        pattern = re.compile(expression)
    except re.error as error:
        raise ValueError(f"part needs a regular expression: {error}") from None
    if not pattern.groups:
        raise ValueError("part needs a regular expression with a group")
    return lambda text: found[1] if (found := pattern.fullmatch(text)) else None


def _working_days(start: Moment, end: Moment) -> int:
    """Count the working days after the German day of `start`, up to and including that of `end`."""
    return _working_days_between(german_day(start), german_day(end))


@lru_cache(maxsize=256)
def _working_days_between(start: date, end: date) -> int:
    # The holiday tables take longer to import than most files take to check.
    from bdew_datetimes.periods import is_bdew_working_day

    days = range(1, min((end - start).days, _MOST_WORKING_DAYS) + 1)
    return sum(is_bdew_working_day(start + timedelta(days=day)) for day in days)


_OF_TIMES: dict[str, Callable[..., object]] = {"day": _day, "just-before": _just_before, "working-days": _working_days}
