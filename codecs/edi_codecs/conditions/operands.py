"""Compiling what has a value: elements, counts, sums and the parts of a date."""

import re
from collections.abc import Callable
from datetime import date, timedelta
from decimal import Decimal
from enum import IntEnum
from functools import lru_cache
from typing import Any

from edi_codecs.conditions import query as q
from edi_codecs.conditions.scope import Scope
from edi_codecs.conditions.selection import UNKNOWN, Getter, ResolvedPath
from edi_codecs.conditions.site import Site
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


def to_number(text: str) -> Decimal:
    return Decimal(text.replace(",", ".")) if _NUMBER(text) else NOT_A_NUMBER


def compile_operand(operand: q.Operand, sort: Sort, site: Site, select: Select) -> Getter:
    """Raises ValueError."""
    is_element = isinstance(operand, q.ElementOf) or operand == q.Word("value")
    own = Sort.TEXT if is_element and sort is not Sort.TIME else sort_of(operand, site)
    if sort_of(operand, site) is not Sort.TIME and sort is Sort.TIME:
        raise ValueError("a time can be compared only with a time")
    getter = _compile(operand, own, site, select)
    if own is sort:
        return getter
    if (own, sort) != (Sort.TEXT, Sort.NUMBER):
        raise ValueError(f"a {own.name.lower()} stands where a {sort.name.lower()} is due")
    return _then(getter, to_number)


def _then(getter: Getter, change: Callable[[Any], Any]) -> Getter:
    def get(scope: Scope) -> Any:
        value = getter(scope)
        return value if value is None or value is UNKNOWN else change(value)

    return get


def _compile(operand: q.Operand, sort: Sort, site: Site, select: Select) -> Getter:
    match operand:
        case q.Constant(value):
            return lambda scope: value
        case q.Word(name):
            return _word(name, sort, site)
        case q.ElementOf(name, None):
            return _own_element(element_named(name, [site.row])[site.row], sort, site)
        case q.ElementOf(name, q.Path() as path):
            selection = select(path, site)
            read = _reader(name, selection, sort, site)
            return _reckoned(selection, lambda nodes: read(nodes[0]) if nodes else None, remember=False)
        case q.Arithmetic(left, sign, right):
            return _both(left, right, Sort.NUMBER, site, select, lambda first, second: first + sign * second)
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


def _word(name: str, sort: Sort, site: Site) -> Getter:
    if name == "use-case":
        return lambda scope: site.use_case or UNKNOWN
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


def _own_element(element: Element, sort: Sort, site: Site) -> Getter:
    index = element.index
    site.reach.read.add(element)
    if sort is Sort.TIME:
        return lambda scope: UNKNOWN if scope.node is None else scope.node.moment
    return lambda scope: UNKNOWN if scope.node is None else scope.node.values[index]


def _reader(name: str, selection: ResolvedPath, sort: Sort, site: Site) -> Callable[[Node], Any]:
    elements = element_named(name, selection.rows)
    site.reach.read.update(elements.values())
    indexes = {row: element.index for row, element in elements.items()}
    if sort is Sort.TIME:
        return lambda node: node.moment
    return lambda node: node.values[indexes[node.row]] if node.row in indexes else None


def values_of(operand: q.Operand, sort: Sort, site: Site, select: Select) -> tuple[ResolvedPath, Callable[[Node], Any]]:
    """For `DE1234 of PATH`, or a part of it: the segments, and how to get the value from each."""
    if isinstance(operand, q.Call) and operand.function == "part":
        selection, read = values_of(operand.arguments[0], Sort.TEXT, site, select)
        cut = _cutter(operand.arguments[1])

        def part_of(node: Node) -> Any:
            return None if (text := read(node)) is None else cut(text)

        text_of: Callable[[Node], Any] = part_of
    elif isinstance(operand, q.ElementOf) and operand.path:
        selection = select(operand.path, site)
        text_of = _reader(operand.element, selection, Sort.TIME if sort is Sort.TIME else Sort.TEXT, site)
    else:
        raise ValueError("an element of a path is due, as in DE5004 of MOA+203")
    site.reach.counted.update(selection.rows)
    if sort is Sort.NUMBER:
        return selection, lambda node: None if (text := text_of(node)) is None else to_number(text)
    return selection, text_of


def _reckoned(selection: ResolvedPath, reckon: Callable[[list[Node]], Any], *, remember: bool = True) -> Getter:
    def get(scope: Scope) -> Any:
        found = selection(scope)
        if found is None or found.doubtful:
            return UNKNOWN
        return found.once(reckon) if remember else reckon(found.nodes)

    return get


def _both(
    left: q.Operand, right: q.Operand, sort: Sort, site: Site, select: Select, join: Callable[[Any, Any], Any]
) -> Getter:
    first, second = (compile_operand(each, sort, site, select) for each in (left, right))

    def get(scope: Scope) -> Any:
        values = first(scope), second(scope)
        if values[0] is UNKNOWN or values[1] is UNKNOWN:
            return UNKNOWN
        return None if values[0] is None or values[1] is None else join(*values)

    return get


def _call(function: str, arguments: tuple[q.Operand, ...], sort: Sort, site: Site, select: Select) -> Getter:
    first = arguments[0]
    if isinstance(first, q.Path):
        selection = select(first, site)
        site.reach.counted.update(selection.rows)
        return _reckoned(selection, len, remember=False) if function == "count" else _position(selection, site)
    if function == "part":
        return _then(compile_operand(first, Sort.TEXT, site, select), _cutter(arguments[1]))
    if function == "day":
        return _then(compile_operand(first, Sort.TIME, site, select), lambda moment: german_day(moment).toordinal())
    if function == "just-before":
        return _then(compile_operand(first, Sort.TIME, site, select), _just_before)
    if function == "working-days":
        return _both(first, arguments[1], Sort.TIME, site, select, _working_days)
    selection, read = values_of(first, Sort.TEXT if function == "distinct" else sort, site, select)

    def reckon(nodes: list[Node]) -> Any:
        values = [value for node in nodes if (value := read(node)) is not None]
        if function == "distinct":
            return len(set(values))
        if sort is Sort.TIME:
            return {"min": min, "max": max}[function](values, key=_time_order, default=None)
        if any(value.is_nan() for value in values):
            return UNKNOWN
        return sum(values) if function == "sum" else {"min": min, "max": max}[function](values, default=None)

    return _reckoned(selection, reckon)


def _just_before(moment: Moment) -> Moment:
    """The minute before an instant, so that a midnight belongs to the day which it ends."""
    return Moment(moment.instant - timedelta(minutes=1)) if moment.instant else moment


def _time_order(moment: Moment) -> tuple[date, float]:
    return german_day(moment), moment.instant.timestamp() if moment.instant else 0


def _cutter(expression: q.Operand) -> Callable[[str], str | None]:
    """Gives the first group of the expression, if that matches the whole text."""
    try:
        pattern = re.compile(str(expression.value) if isinstance(expression, q.Constant) else "")
    except re.error as error:
        raise ValueError(f"part needs a regular expression: {error}") from None
    if not pattern.groups:
        raise ValueError("part needs a regular expression with a group")
    return lambda text: found[1] if (found := pattern.fullmatch(text)) else None


def _position(selection: ResolvedPath, site: Site) -> Getter:
    """The place, from 1, of the segment in question among those that are found."""

    def places(nodes: list[Node]) -> dict[Node, int]:
        return {node: place for place, node in enumerate(nodes, 1)}

    def get(scope: Scope) -> Any:
        found = selection(scope)
        return UNKNOWN if found is None or scope.node is None else found.once(places).get(scope.node)

    return get


def _working_days(start: Moment, end: Moment) -> int:
    """How many working days follow the German day of `start`, up to and with that of `end`."""
    return _working_days_between(german_day(start), german_day(end))


@lru_cache(maxsize=256)
def _working_days_between(start: date, end: date) -> int:
    # The holiday tables take longer to import than most files take to check.
    from bdew_datetimes.periods import is_bdew_working_day

    days = range(1, min((end - start).days, _MOST_WORKING_DAYS) + 1)
    return sum(is_bdew_working_day(start + timedelta(days=day)) for day in days)
