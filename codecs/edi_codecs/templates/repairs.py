"""The edits that a finding suggests for a sample message, the likeliest first."""

from datetime import datetime, timedelta
from functools import cache
from itertools import chain, cycle, islice

from edi_codecs.conditions import query as q
from edi_codecs.conditions.condition import Condition, condition_of
from edi_codecs.conditions.expressions import AND, BESIDE, Expression, Numbered, parse_cell
from edi_codecs.conditions.usage import Usage
from edi_codecs.profiles.profile import Profile
from edi_codecs.syntax.dates import Moment, german_day
from edi_codecs.syntax.findings import Finding, Kind
from edi_codecs.templates.sampler import Sampler
from edi_codecs.templates.samples import Sample, SampleMessage, Spot
from edi_codecs.templates.steering import Messages, Steering, in_turn
from edi_codecs.templates.values import day_starts, spell_time
from edi_codecs.validation.column import ElementRule, RowRule
from edi_codecs.validation.series import END, START, period_of, product_of, series_of

_ROLES = (Kind.DIRECTION, Kind.RECEIVER_ROLE, Kind.SENDER_ROLE)
_WAYS = 8


class Repairs:
    def __init__(self, sampler: Sampler, steering: Steering) -> None:
        self._sampler, self._steering, self._column = sampler, steering, sampler.column
        self._rules: dict[str, list[RowRule]] = {}
        for row, rule in self._column.rules.items():
            self._rules.setdefault(row.path, []).append(rule)

    def of(self, message: SampleMessage, finding: Finding) -> Messages:
        sample = message.segments[min(finding.segment or 1, len(message.segments)) - 1]
        if finding.kind in _ROLES:
            parties = [party for label in ("NAD+MS", "NAD+MR") if (party := message.party(label))]
            others = (self._sampler.variations(party, party.rule.elements[1]) for party in parties)
            return map(message.replaced, in_turn(others))
        if finding.rule.endswith("/series"):
            return self._tiled(message)
        if finding.source is None:
            return in_turn(self._for_missing(message, spot) for spot in self._missing(message, sample, finding))
        elements = [each for each in sample.rule.elements if each.element.element == finding.element]
        element = next((each for each in elements if finding.component in (None, each.element.component)), None)
        spot = message.spot(sample)
        checks = [each.condition for each in sample.rule.checks if finding.rule.endswith(f"/{each.condition.name}")]
        edits = [self._steer(message, spot, _as_query(check, with_tests=True), True) for check in checks]
        edits += [self._requalified(message, sample, element)] if element else []
        edits.append(self._passing(message, sample, element))
        if finding.rule.endswith("/interval"):
            edits.append(self._for_interval(message, sample))
        elif element:
            edits.append(self._for_element(message, sample, element))
        return chain(in_turn(edits), self._for_segment(message, sample))

    def _steer(self, message: SampleMessage, spot: Spot, query: q.Query | None, want: bool) -> Messages:
        return islice(self._steering.steer(message, spot, query, want), _WAYS) if query else iter(())

    def _meeting(self, message: SampleMessage, spot: Spot, usage: Usage) -> Messages:
        queries = clause_queries(self._column.profile, usage.text, with_tests=True)
        return in_turn(self._steer(message, spot, query, True) for query in queries)

    def _passing(self, message: SampleMessage, sample: Sample, element: ElementRule | None) -> Messages:
        """Yield edits that meet each test which the element, or its segment, fails."""
        ways = []
        for usage, spot in (
            (element and element.usage, message.spot(sample, element)),
            (sample.rule.usage, message.spot(sample)),
        ):
            tests = [
                _as_query(each, with_tests=True) for each in (usage.conditions if usage else ()) if each.definition.must
            ]
            ways += [
                self._steer(message, spot, test, True)
                for test in tests
                if test and self._steering.truth(message, spot, test) is False
            ]
        return in_turn(ways)

    def _requalified(self, message: SampleMessage, sample: Sample, element: ElementRule) -> Messages:
        """Yield edits that put the same value under a qualifier that it suits."""
        spot = message.spot(sample, element)
        queries = clause_queries(self._column.profile, element.usage.text, with_tests=True) if element.usage else []
        for other in self._other_values(message, sample, sample.rule.elements[0]) if sample.row.qualifiers[1:] else ():
            if any(self._steering.truth(other, spot, query) for query in queries):
                yield other

    def _excusing(self, message: SampleMessage, spot: Spot, usages: list[Usage]) -> Messages:
        queries = [query for usage in usages for query in clause_queries(self._column.profile, usage.text)]
        return in_turn(self._steer(message, spot, query, False) for query in queries)

    def _other_values(self, message: SampleMessage, sample: Sample, rule: ElementRule) -> Messages:
        return map(message.replaced, islice(self._sampler.variations(sample, rule), 40))

    def _for_element(self, message: SampleMessage, sample: Sample, rule: ElementRule) -> Messages:
        spot, value = message.spot(sample, rule), sample.values[rule.index]
        others = self._other_values(message, sample, rule) if rule.is_used else iter(())
        if value is None:
            return chain(islice(others, 3), in_turn([others, self._excusing(message, spot, rule.requirers)]))
        usage = rule.usage or rule.codes.get(value)
        meeting = self._meeting(message, spot, usage) if usage else iter(())
        emptied = [] if rule.is_always_there else [message.replaced(sample.with_value(rule.index, None))]
        return in_turn([others, meeting, iter(emptied)] if rule.codes else [meeting, others, iter(emptied)])

    def _for_interval(self, message: SampleMessage, end: Sample) -> Messages:
        """Yield edits that move the end after the start, or the start before the end."""
        group = message.by_key[message.spot(end).parent or 0]
        qualifiers = [pair.start for pair in group.rule.intervals if pair.end == end.values[0]]
        start = next(each for each in group.children if each.row.tag == "DTM" and each.values[0] in qualifiers)
        for days in (1, 31):
            for moved, other, sign in ((end, start, 1), (start, end, -1)):
                day = german_day(other.moment or Moment(message.now)) + timedelta(days=sign * days)
                value = spell_time(day_starts([day], self._sampler.sparte)[0], moved.value("2379") or "303")
                yield message.replaced(moved.with_value(1, value))

    def _for_segment(self, message: SampleMessage, sample: Sample) -> Messages:
        """Yield edits for a segment that is surplus, or one too many."""
        spot = message.spot(sample)
        if spot.parent is None:
            return
        yield message.removed(sample.key)
        yield from self._meeting(message, spot, sample.rule.usage)
        yield from self._keyed(message, spot)
        for path in occasions_of(sample.rule.usage):
            made = self._steering.made(message, spot._replace(own=None), path, anew=True)
            yield from (each for each, _ in islice(made, 2))
        yield from in_turn(self._other_values(message, sample, each) for each in sample.rule.counted_elements)
        yield from (message.removed(each.key) for each in message.on(sample.row) if each.key != sample.key)
        yield from (message.removed(each.key) for each in reversed(message.chain(spot.parent)[1:]))

    def _missing(self, message: SampleMessage, after: Sample, finding: Finding) -> list[Spot]:
        path = finding.rule.split("/", 2)[-1]
        rules = self._rules.get(path) or self._rules.get(path.rpartition("/")[0], [])
        around = message.chain(after.key)
        return [Spot(rule, group.key, None) for rule in rules for group in around if group.row is rule.row.parent]

    def _for_missing(self, message: SampleMessage, spot: Spot) -> Messages:
        rule, parent = spot.rule, spot.parent or 0
        present = message.on(rule.row, parent)
        added = self._sampler.add(message, parent, self._sampler.new(rule))
        if added is None and rule.counted_in:
            outer = next(each for each in message.chain(parent) if each.row is rule.counted_in)
            added = next(self._sampler.new_places(message, outer.key, rule.row), None)
        if added:
            wider, new = added
            yield from self._keyed(wider, wider.spot(new))
            yield from self._with_due_codes(wider, new)
            yield wider
        for sample in present[-2:]:
            yield from self._keyed(message, message.spot(sample))
            yield from self._with_due_codes(message, sample)
        yield from self._excusing(message, spot, [rule.usage])
        if added:
            coded = [each for each in rule.elements if each.codes and added[1].values[each.index]]
            yield from (other for each in coded for other in islice(self._other_values(*added, each), 4))

    def _keyed(self, message: SampleMessage, spot: Spot) -> Messages:
        """Yield edits in which the group names each thing it may be due for, first those that no other group names."""
        inside = spot._replace(in_filter=True)
        others = [message.spot(each)._replace(in_filter=True) for each in message.on(spot.rule.row, spot.parent)]
        ways = []
        for count in (each for each in spot.rule.usage.counts if each.key):
            key = count.key or q.ElementOf("")
            named = [self._steering.value(message, other, key) for other in others if other.own != spot.own]
            wanted = count.keys(message.scope(spot._replace(own=None)))
            ways += [(named.count(value) - due * max(count.least, 1), key, value) for value, due in wanted.items()]
        for _, key, value in sorted(ways, key=lambda way: way[0]):
            yield from islice(self._steering.assigned(message, inside, key, value), 1)

    def _with_due_codes(self, message: SampleMessage, sample: Sample) -> Messages:
        """Yield edits that give the segment each code of a package that no other segment of its row has."""
        for rule in sample.rule.counted_elements:
            inside = None if sample.rule.counted_in else message.spot(sample).parent
            taken = {each.values[rule.index] for each in message.on(sample.row, inside) if each.key != sample.key}
            codes = sorted(rule.counted_codes.items(), key=lambda each: not any(package.least for package in each[1]))
            yield from (message.replaced(sample.with_value(rule.index, code)) for code, _ in codes if code not in taken)

    def _tiled(self, message: SampleMessage) -> Messages:
        """Yield edits in which the values of each position follow each other through the whole period."""
        series = series_of(self._column.profile)
        for shortest in (timedelta(0), timedelta(days=1)) if series else ():
            tiled = message
            for group in message.on(series.value.ancestors[-2]) if series else ():
                tiled = tiled.replaced(self._tiled_group(message, group, shortest))
            yield tiled

    def _tiled_group(self, message: SampleMessage, group: Sample, shortest: timedelta) -> Sample:
        """Fit values and period: a Lastgang's period shrinks to its values, and any other is shared out by days."""
        series, node = series_of(self._column.profile), message.nodes[group.key]
        positions = [each for each in group.children if series and each.row is series.value.parent]
        values = [[each for each in position.children if each.row.tag == "QTY"] for position in positions]
        period = period_of(node.children or [], self._sampler.sparte)
        period = period or period_of(message.nodes[values[0][0].key].children or [], None)
        if period is None or series is None:
            return group
        (start, end), most = period, max(map(len, values))
        length = series.length_of(self._column.id, product_of(message.nodes[positions[0].key]))
        if length:
            most = max(most, shortest // length)
            end = start + most * length
        bounds = [start + place * (length or timedelta(days=1)) for place in range(most)] + [end]
        children = [each for each in _dated(group, start, end).children if each not in positions]
        for position, own in zip(positions, values, strict=True):
            copies = map(self._sampler.copy, cycle(own))
            tiles = [_dated(*each) for each in zip(chain(own, copies), bounds, bounds[1:], strict=False)]
            children.append(position.with_children([*(each for each in position.children if each not in own), *tiles]))
        return group.with_children(children)


def _dated(group: Sample, start: datetime, end: datetime) -> Sample:
    times = {START: start, END: end}
    return group.with_children(
        [
            each.with_value(1, spell_time(times[each.row.label], each.value("2379") or "303"))
            if each.row.label in times
            else each
            for each in group.children
        ]
    )


def occasions_of(usage: Usage) -> list[q.Path]:
    """Give the paths to the segments for each of which the row is due."""
    return [path for condition in usage.conditions if (path := _occasion(condition))]


def _occasion(condition: Condition) -> q.Path | None:
    each = condition.definition.repeats.each if condition.definition.repeats else None
    return each.path if isinstance(each, q.ElementOf) else each


@cache
def clause_queries(profile: Profile, cell: str, *, with_tests: bool = False) -> list[q.Query]:
    """Make a query for each status of a cell that has conditions, which is true where they are met."""
    queries = (query_of(profile, expression, with_tests=with_tests) for _, expression in parse_cell(cell))
    return [query for query in queries if query]


def query_of(profile: Profile, expression: Expression | None, *, with_tests: bool) -> q.Query | None:
    if expression is None:
        return None
    if isinstance(expression, Numbered):
        condition = condition_of(profile, expression.name)
        if condition.is_package:
            return query_of(profile, condition.package, with_tests=with_tests)
        return _as_query(condition, with_tests=with_tests)
    parts = tuple(filter(None, (query_of(profile, each, with_tests=with_tests) for each in expression.operands)))
    return (q.AllOf if expression.operator in (AND, BESIDE) else q.AnyOf)(parts) if parts else None


@cache
def _as_query(condition: Condition, *, with_tests: bool) -> q.Query | None:
    when, must, occasion = condition.definition.when, condition.definition.must, _occasion(condition)
    if must and with_tests:
        return q.AnyOf((must, q.Not(when))) if when else must
    parts = [part for part in (when, q.Has(occasion) if occasion else None) if part]
    return q.AllOf(tuple(parts)) if parts else None
