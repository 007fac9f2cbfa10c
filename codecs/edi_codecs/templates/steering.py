"""Editing a sample message until a query is true, or false, at one spot of it."""

import re
from collections import deque
from collections.abc import Iterable, Iterator
from decimal import Decimal
from itertools import chain, islice
from typing import TypeVar

from edi_codecs.conditions import query as q
from edi_codecs.conditions.compiler import compile_query, select, split_filter
from edi_codecs.conditions.operands import Sort, compile_operand, sort_of
from edi_codecs.conditions.scope import Truth
from edi_codecs.conditions.search import codes_of
from edi_codecs.conditions.selection import ResolvedPath
from edi_codecs.conditions.site import Site
from edi_codecs.conditions.source import UNKNOWN, Predicate, compiled
from edi_codecs.profiles.model import Row
from edi_codecs.profiles.patterns import Pattern
from edi_codecs.syntax.dates import Moment, first_instant
from edi_codecs.templates.sampler import Sampler
from edi_codecs.templates.samples import Sample, SampleMessage, Spot
from edi_codecs.templates.values import has_format, listed_codes, times_near, values_named_in, without_stars
from edi_codecs.validation.column import ElementRule

T = TypeVar("T")
Messages = Iterator[SampleMessage]
Places = Iterator[tuple[SampleMessage, Sample]]

_TRIES = 900
"""For one statement. A code list has some hundred codes."""
_MOST_WORK = 2000
_MOST_EDITS = 6
_WAYS = 3
"""Of the many ways to meet one part of a query, how many are followed up."""


class Steering:
    def __init__(self, sampler: Sampler, *, accepts_unknown: bool = True) -> None:
        self._sampler, self._column, self._accepts_unknown = sampler, sampler.column, accepts_unknown
        self._predicates: dict[tuple[object, ...], tuple[q.Query, Predicate]] = {}
        self._paths: dict[tuple[object, ...], tuple[q.Path, ResolvedPath]] = {}
        self._work_left = _MOST_WORK

    def refill(self) -> float:
        """Allow the next edit as much work as any, and give the share that the last one took.

        Searches nest, so without a bound one could take hours.
        """
        used, self._work_left = _MOST_WORK - max(self._work_left, 0), _MOST_WORK
        return used / _MOST_WORK

    def truth(self, message: SampleMessage, spot: Spot, query: q.Query) -> Truth:
        key = (id(query), spot.rule, spot.element, spot.in_filter)
        if key not in self._predicates:
            self._predicates[key] = query, compile_query(query, self._site(spot))
        return self._predicates[key][1].truth(message.scope(spot), message.node_at(spot))

    def steer(self, message: SampleMessage, spot: Spot, query: q.Query, want: bool) -> Messages:
        """Messages in which the query has that truth, those with few edits first."""
        if self._is_met(message, spot, query, want):
            yield message
            return
        match query:
            case q.Not(inner) | q.Perhaps(inner):
                edited = self.steer(message, spot, inner, want != isinstance(query, q.Not))
            case q.AllOf(parts) | q.AnyOf(parts) if isinstance(query, q.AllOf) == want:
                # A later part may undo an earlier one.
                edited = self._each(message, spot, parts * 2, want)
            case q.AllOf(parts) | q.AnyOf(parts):
                edited = in_turn(self.steer(message, spot, part, want) for part in parts)
            case _:
                edited = self._search(message, spot, query, want)
        yield from (each for each in edited if self._is_met(each, spot, query, want))

    def _is_met(self, message: SampleMessage, spot: Spot, query: q.Query, want: bool) -> bool:
        if not message.has(spot):
            return False
        truth = self.truth(message, spot, query)
        return truth is want or (truth is None and self._accepts_unknown)

    def _each(self, message: SampleMessage, spot: Spot, parts: tuple[q.Query, ...], want: bool) -> Messages:
        if not parts:
            yield message
            return
        for edited in islice(self.steer(message, spot, parts[0], want), _WAYS * 2):
            yield from self._each(edited, spot, parts[1:], want)

    def _search(self, message: SampleMessage, spot: Spot, query: q.Query, want: bool) -> Messages:
        """Breadth first, through the edits that could change one statement."""
        waiting, seen = deque([(message, 0)]), {message.content}
        while waiting and len(seen) < _TRIES:
            start, edits = waiting.popleft()
            for edited in islice(self.nudges(start, spot, query, want), _TRIES - len(seen)):
                self._work_left -= 1
                if self._work_left < 0:
                    return
                if edited.content in seen or not edited.has(spot):
                    continue
                seen.add(edited.content)
                if self._is_met(edited, spot, query, want):
                    yield edited
                elif edits < _MOST_EDITS and len(edited.segments) != len(start.segments):
                    # More or fewer segments may be the first of several steps, as on the way to a count.
                    waiting.appendleft((edited, edits + 1))

    def nudges(self, message: SampleMessage, spot: Spot, query: q.Query, want: bool) -> Messages:
        """Single edits that could change what a statement says."""
        match query:
            case q.Has(path) | q.NoRival(path) if want == isinstance(query, q.Has):
                ways = [self._rejoined(message, spot, path), (each for each, _ in self.made(message, spot, path))]
                # A group that others of its row are told from by this value keeps it.
                is_one_of_many = len(message.on(spot.rule.row, spot.parent)) > 1 and spot.rule.usage.counts
                yield from chain(*(reversed(ways) if is_one_of_many else ways))
            case q.Has(path) | q.NoRival(path):
                yield from self._unmade(message, spot, path)
                yield from self._rejoined(message, spot, path)
            case q.Function():
                beside = message.by_key[spot.parent].walk() if spot.parent is not None else iter(())
                for sample in sorted(beside, key=lambda each: each.key != spot.own):
                    free = [each for each in sample.rule.elements if sample.values[each.index] and not each.codes]
                    yield from in_turn(self._varied(message, sample, each, ()) for each in free)
            case q.ColumnHas() | q.Unknowable():
                pass
            case _:
                hints = [*self._sides(message, spot, query), *values_named_in(query), *self._artikel_like(query)]
                parts = [part for part in _operands_of(query) if isinstance(part, q.ElementOf | q.Word | q.Path)]
                yield from in_turn(self._changed(message, spot, part, hints) for part in parts)

    def _changed(self, message: SampleMessage, spot: Spot, operand: q.Operand, hints: list[object]) -> Messages:
        if isinstance(operand, q.Path):
            wider = message
            for _ in range(_MOST_EDITS):
                wider = next(self.made(wider, spot, operand, anew=True), (wider, None))[0]
                yield wider
            yield from self._unmade(message, spot, operand)
            return
        for holder, sample, rule in self._holders(message, spot, operand):
            yield holder
            yield from self._varied(holder, sample, rule, hints)
            if not rule.is_always_there:
                yield holder.replaced(sample.with_value(rule.index, None))
        if isinstance(operand, q.ElementOf) and operand.path and operand.path.steps:
            yield from self._changed(message, spot, operand.path, hints)

    def _varied(self, message: SampleMessage, sample: Sample, rule: ElementRule, hints: Iterable[object]) -> Messages:
        hints, own = list(hints), sample.values[rule.index] or ""
        if rule.element.id == "2380":
            instants = [first_instant(each) for each in (*hints, sample.moment) if isinstance(each, Moment)]
            first = times_near([*instants, message.now], sample.value("2379") or "", self._sampler.sparte)
        else:
            first = [str(each) for each in hints if isinstance(each, str | int | Decimal)]
            numbers = [each for each in hints if isinstance(each, Decimal) and each.is_finite()]
            if len(numbers) == 2 and own.lstrip("-").replace(".", "", 1).isdigit():
                # What makes a sum come out.
                first += [str(Decimal(own) + sign * (numbers[0] - numbers[1])) for sign in (1, -1)]
            first = [each for each in first if has_format(rule.element, each)]
        for other in self._sampler.variations(sample, rule, first):
            yield message.replaced(other)

    def _artikel_like(self, query: q.Query) -> list[str]:
        """Artikel-IDs that fit a pattern. Trying the whole list would use up the work that an edit may take."""
        if not isinstance(query, q.Like):
            return []
        codes = listed_codes(self._column.profile.code_lists, "Z09", self._sampler.sparte)
        return sorted((code for code in codes if re.fullmatch(query.expression, code)), key=len)[: _WAYS * 2]

    def _sides(self, message: SampleMessage, spot: Spot, query: q.Query) -> list[object]:
        """The values that a comparison has now, and the times that it names."""
        sides = (query.right, query.left) if isinstance(query, q.Comparison) else ()
        times: list[object] = [part.value for part in query.walk() if isinstance(part, q.Constant)]
        times += [self.value(message, spot, part) for part in _operands_of(query) if _is_time(part)]
        return [*(self.value(message, spot, side) for side in sides), *(each for each in times if type(each) is Moment)]

    def value(self, message: SampleMessage, spot: Spot, operand: q.Operand) -> object:
        site = self._site(spot)
        source = compile_operand(operand, sort_of(operand, site), site, select).source
        value = compiled(source)(message.scope(spot), message.node_at(spot))
        is_number = isinstance(value, str) and sort_of(operand, site) is Sort.TEXT and _is_amount(operand)
        return Decimal(value) if is_number else value

    def _holders(
        self, message: SampleMessage, spot: Spot, operand: q.Operand
    ) -> Iterator[tuple[SampleMessage, Sample, ElementRule]]:
        """The segments and elements that an operand reads. Where there is none, one is made."""
        own = None if spot.own is None else message.by_key[spot.own]
        places: Iterable[tuple[SampleMessage, Sample]] = [(message, own)] if own else []
        match operand:
            case q.Word("sender" | "receiver" as who):
                party, name = message.party("NAD+MS" if who == "sender" else "NAD+MR"), "3039"
                places = [(message, party)] if party else []
            case q.Word("value" | "previous" as which) if own and spot.element:
                earlier = [each for each in own.rule.elements if each.element.id == spot.element.element.id]
                yield message, own, spot.element if which == "value" else earlier[earlier.index(spot.element) - 1]
                return
            case q.ElementOf(name, path):
                if path:
                    places = [(message, each) for each in self.found(message, spot, path)]
                    places = places or islice(self.made(message, spot, path), _WAYS)
            case _:
                return
        for holder, sample in places:
            element = sample.row.element_named.get(name)
            if element and sample.rule.elements[element.index].is_used:
                yield holder, sample, sample.rule.elements[element.index]

    def assigned(self, message: SampleMessage, spot: Spot, operand: q.Operand, value: object) -> Messages:
        """Messages in which the operand has that value."""
        if self.value(message, spot, operand) == value:
            yield message
        elif isinstance(operand, q.ElementOf) and isinstance(value, str):
            for holder, sample, rule in self._holders(message, spot, operand):
                if has_format(rule.element, value) and self._sampler.allows(rule, value):
                    yield holder.replaced(self._sampler.with_value(sample, rule, value))
        elif isinstance(value, str | Decimal | Moment):
            yield from islice(self.steer(message, spot, q.Comparison(operand, "=", q.Constant(value)), True), 1)

    def found(self, message: SampleMessage, spot: Spot, path: q.Path) -> list[Sample]:
        found = compiled(self._resolved(spot, path).found.source)(message.scope(spot), message.node_at(spot))
        return [message.sample_of(node) for node in found.nodes] if found is not UNKNOWN else []

    def made(self, message: SampleMessage, spot: Spot, path: q.Path, *, anew: bool = False) -> Places:
        """Messages in which the path finds a segment, each with that segment. With `anew`, it is a further one."""
        resolved = self._resolved(spot, path)
        around = message.chain(spot.parent if spot.own is None else spot.own)
        origin = next((each for each in around if each.row is resolved.origin), None)
        before = {each.key for each in self.found(message, spot, path)} if anew else set()
        steps = list(zip(path.steps, resolved.rows_of_steps, strict=True))
        for edited, sample in self._along(message, spot, origin.key, steps) if origin else ():
            if sample.key not in before and edited.has(spot):
                yield edited, sample

    def _along(self, message: SampleMessage, spot: Spot, base: int, steps: list[tuple[q.Step, list[Row]]]) -> Places:
        if not steps:
            yield message, message.by_key[base]
            return
        (step, rows), base_row = steps[0], message.by_key[base].row
        ways = []
        for row in rows:
            inside = base if base_row in (*row.ancestors, row) else message.root.key
            places = list(islice(self._sampler.places(message, inside, row), 12))
            # What fits already comes first. A new segment goes before a changed one, which others may refer to.
            places.sort(key=lambda place: _rank(place, message, step))
            ways.append(chain.from_iterable(self._fitted(*place, spot, step) for place in places))
        for edited, key in in_turn(ways):
            yield from self._along(edited, spot, key, steps[1:])

    def _fitted(
        self, message: SampleMessage, sample: Sample, spot: Spot, step: q.Step
    ) -> Iterator[tuple[SampleMessage, int]]:
        """The ways to give a segment the codes of a step, and to let it pass the step's filter."""
        variants = [sample]
        for place, codes in step.target.wanted.items() if isinstance(step.target, Pattern) else ():
            rule = sample.rule.elements[sample.row.element_at[place].index]
            variants = [each for variant in variants for each in self._with_one_of(variant, rule, codes)][:24]
        for variant in variants:
            edited = message.replaced(variant)
            passing = self._passing(edited, spot, edited.spot(variant), step.filter) if step.filter else iter([edited])
            yield from ((each, sample.key) for each in islice(passing, _WAYS) if sample.key in each.by_key)

    def _with_one_of(self, sample: Sample, rule: ElementRule, codes: tuple[str, ...]) -> list[Sample]:
        allowed = codes_of(codes)
        if sample.values[rule.index] in allowed:
            return [sample]
        if any(each.tree_index == rule.index for each in sample.rule.elements):
            return [sample.with_value(rule.index, code) for code in codes if code in rule.codes]
        listed = [each for each in self._sampler.variations(sample, rule) if each.values[rule.index] in allowed]
        is_open = rule.is_used and (not rule.codes or rule.tree_index is not None)
        return listed or [sample.with_value(rule.index, without_stars(code)) for code in codes if is_open]

    def _passing(self, message: SampleMessage, spot: Spot, candidate: Spot, only: q.Query) -> Messages:
        joins, rest = split_filter(only, candidate.rule.row)
        inside, messages = candidate._replace(in_filter=True), [message]
        for own, other in joins:
            messages = [
                joined
                for each in messages
                for filled, value in self._filled(each, spot, other)
                for joined in islice(self.assigned(filled, inside, own, value), 1)
            ]
        for each in messages:
            yield from self._each(each, inside, tuple(rest), True)

    def _filled(self, message: SampleMessage, spot: Spot, operand: q.Operand) -> list[tuple[SampleMessage, object]]:
        """The value that a join asks for. That of an absent segment may be any."""
        value = self.value(message, spot, operand)
        for holder, sample, rule in self._holders(message, spot, operand) if value is None else ():
            filled = next(self._sampler.variations(sample, rule), sample)
            return [(holder.replaced(filled), filled.values[rule.index])]
        return [(message, value)]

    def _rejoined(self, message: SampleMessage, spot: Spot, path: q.Path) -> Messages:
        """With other values in the references by which the spot joins the path."""
        for step, rows in zip(path.steps, self._resolved(spot, path).rows_of_steps, strict=True):
            for own, other in split_filter(step.filter, rows[0])[0] if step.filter and rows else ():
                candidates = [each for row in rows for each in message.on(row)]
                keys = [self.value(message, message.spot(each)._replace(in_filter=True), own) for each in candidates]
                for holder, sample, rule in islice(self._holders(message, spot, other), 1):
                    yield from islice(self._varied(holder, sample, rule, keys), len(keys) + 2)

    def _unmade(self, message: SampleMessage, spot: Spot, path: q.Path) -> Messages:
        """Messages in which the path finds one segment fewer."""
        targets = [step.target for step in path.steps if isinstance(step.target, Pattern)]
        for found in self.found(message, spot, path)[-2:]:
            for sample in reversed(message.chain(found.key)[1:]):
                for target in (each for each in targets if _fits(sample, each)):
                    rules = [sample.rule.elements[sample.row.element_at[place].index] for place in target.wanted]
                    others = in_turn(self._sampler.variations(sample, rule) for rule in rules)
                    emptied = [sample.with_value(rule.index, None) for rule in rules if not rule.is_always_there]
                    unfit = (each for each in chain(others, emptied) if not _fits(each, target))
                    yield from map(message.replaced, islice(unfit, _WAYS * 3))
                if not sample.row.required or len(message.on(sample.row, message.spot(sample).parent)) > 1:
                    yield message.removed(sample.key)
                for step in path.steps:
                    if step.filter and (step.target == sample.row.group or _fits(sample, step.target)):
                        inside = message.spot(sample)._replace(in_filter=True)
                        joins, rest = split_filter(step.filter, sample.row)
                        for own, _ in joins:
                            yield from islice(self._changed(message, inside, own, []), _WAYS + 1)
                        for part in rest:
                            yield from islice(self.steer(message, inside, part, False), _WAYS)

    def _resolved(self, spot: Spot, path: q.Path) -> ResolvedPath:
        key = (id(path), spot.rule, spot.element, spot.in_filter)
        if key not in self._paths:
            self._paths[key] = path, select(path, self._site(spot))
        return self._paths[key][1]

    def _site(self, spot: Spot) -> Site:
        site = self._column.site(spot.rule.row, spot.element.element if spot.element else None)
        return site._replace(is_present=False, in_filter=spot.in_filter)


def _rank(place: tuple[SampleMessage, Sample], message: SampleMessage, step: q.Step) -> int:
    if place[0] is not message:
        return 1
    is_looked_up = isinstance(step.filter, q.Comparison)
    return 0 if _fits(place[1], step.target) and not is_looked_up else 2


def _fits(sample: Sample, target: Pattern | str) -> bool:
    if isinstance(target, str) or not target.can_fit(sample.row):
        return target == sample.row.group
    return all(sample.values[sample.row.element_at[at].index] in codes_of(codes) for at, codes in target.wanted.items())


def _operands_of(part: q.Part) -> Iterator[q.Operand]:
    """Those of a statement, but not those inside its paths."""
    for inner in part.parts():
        if isinstance(inner, q.Operand):
            yield inner
        if not isinstance(inner, q.Path | q.ElementOf):
            yield from _operands_of(inner)


def _is_time(operand: q.Operand) -> bool:
    return isinstance(operand, q.ElementOf) and operand.element == "2380"


def _is_amount(operand: q.Operand) -> bool:
    return isinstance(operand, q.ElementOf) and operand.element == "5004"


def in_turn(sources: Iterable[Iterator[T]]) -> Iterator[T]:
    """One of each, and then the next of each."""
    waiting = deque(sources)
    while waiting:
        source = waiting.popleft()
        for item in islice(source, 1):
            yield item
            waiting.append(source)
