"""Small messages in which one condition is likely to decide what becomes of a cell."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import chain, islice, product
from time import process_time

from devtools.proofs import NOW
from devtools.proofs.mutants import FALSE, TRUE, Mutant
from edi_codecs.conditions import query as q
from edi_codecs.conditions.condition import Condition, condition_of
from edi_codecs.conditions.expressions import AND, BESIDE, Expression, Numbered, operands, parse_cell
from edi_codecs.conditions.scope import Truth
from edi_codecs.conditions.usage import Usage
from edi_codecs.profiles.text import ProfileError
from edi_codecs.templates.repairs import clause_queries, occasions_of, query_of
from edi_codecs.templates.sampler import Sampler
from edi_codecs.templates.samples import Sample, SampleMessage, Spot
from edi_codecs.templates.search import ColumnCell
from edi_codecs.templates.steering import Messages, Steering
from edi_codecs.templates.values import has_format
from edi_codecs.validation.column import Column, ElementRule, RowRule

_WAYS = 2
_ODD_VALUES = ("FALSCH", "0", "-1", "1", "2", "1.5", "1.0", "100000")


def usage_of(cell: ColumnCell) -> Usage | None:
    if cell.element is None:
        return cell.rule.usage
    return cell.element.codes[cell.code] if cell.code else cell.element.usage


class _BareSampler(Sampler):
    """Makes only the segments that the MIG demands, and may use any code of the MIG."""

    def is_due(self, rule: RowRule) -> bool:
        return rule.row.required or (super().is_due(rule) and (rule.row.holds_key or rule.is_vorgang))

    def allows(self, rule: ElementRule, value: str) -> bool:
        return super().allows(rule, value) or value in rule.element.codes

    def variations(self, sample: Sample, rule: ElementRule, first: Iterable[str] = ()) -> Iterator[Sample]:
        first = list(first)
        yield from super().variations(sample, rule, first)
        for value in chain(first, rule.element.codes, () if rule.element.codes else _ODD_VALUES):
            if rule.element.id != "2380" and self.allows(rule, value) and has_format(rule.element, value):
                yield sample.with_value(rule.index, value)
        if (time := sample.values[rule.index]) and rule.element.id == "2380" and time.endswith("+00"):
            yield sample.with_value(rule.index, f"{time[:-1]}1")


class Candidates:
    def __init__(self, column: Column, cell: ColumnCell, condition: Condition, seconds: float) -> None:
        self._column, self._cell, self._condition = column, cell, condition
        self._end = process_time() + seconds
        self._sampler = _BareSampler(column, NOW)
        self._strict, self._lenient = Steering(self._sampler, accepts_unknown=False), Steering(self._sampler)
        self._usage = usage_of(cell) or cell.rule.usage

    def all(self, mutants: list[Mutant]) -> Iterator[tuple[SampleMessage, Truth]]:
        """Each with the condition's truth: those for its plain truth, then those in which a mutant says otherwise."""
        for goals in chain(self._plain_goals(), *map(self._goals_against, mutants)):
            for (message, spot), context in product(self._starts, self._contexts):
                if process_time() > self._end:
                    return
                for steered in islice(self._steered(message, spot, [*context, *goals]), _WAYS):
                    for each in self._populated(steered, spot) if spot.own is not None else [steered]:
                        yield each, self._truth(each, spot)

    def _truth(self, message: SampleMessage, spot: Spot) -> Truth:
        """For a test, whether it is met. That of a count shows only in the result."""
        definition = self._condition.definition
        query = definition.must or definition.when
        if query is None or definition.repeats or not message.has(spot):
            return None
        return self._strict.truth(message, spot, query)

    @cached_property
    def _starts(self) -> list[tuple[SampleMessage, Spot]]:
        """A message with the cell in it, and with the groups around it wanted."""
        message, cell = self._sampler.start(), self._cell
        for name in self._column.use_case.when:
            when = condition_of(self._column.profile, name).definition.when or TRUE
            message = next(self._lenient.steer(message, message.spot(message.root), when, True), message)
        starts = []
        for wider, sample in islice(self._sampler.places(message, 0, cell.rule.row), 1):
            if cell.element and cell.code:
                sample = self._sampler.with_value(sample, cell.element, cell.code)
            elif cell.element and not cell.is_in(sample):
                sample = next(self._sampler.variations(sample, cell.element), sample)
            wider = wider.replaced(sample)
            for group in wider.chain(sample.key)[1 : None if cell.element else -1]:
                for query in clause_queries(self._column.profile, group.rule.usage.text)[:1]:
                    self._lenient.refill()
                    steered = (
                        self._lenient.steer(wider, wider.spot(group), query, True) if group.rule.is_conditional else ()
                    )
                    wider = next((each for each in steered if sample.key in each.by_key), wider)
                wider = self._with_occasion(wider, group)
            starts.append((wider, wider.spot(wider.by_key[sample.key], cell.element)))
            if cell.element is None and not cell.rule.row.required and self._condition.definition.must is None:
                starts.append((wider.removed(sample.key), starts[0][1]._replace(own=None)))
        return starts

    def _with_occasion(self, message: SampleMessage, group: Sample) -> SampleMessage:
        """Add what a group is due "for each" of. Without that, a bare group would be ignored."""
        spot = message.spot(group)
        for path in occasions_of(group.rule.usage):
            self._strict.refill()
            message = next(self._strict.steer(message, spot, q.Has(path), True), message)
        for count in group.rule.usage.counts:
            if count.key and (keys := list(count.keys(message.scope(spot._replace(own=None))))):
                inside = spot._replace(in_filter=True)
                message = next(self._lenient.assigned(message, inside, count.key, keys[0]), message)
        return message

    @cached_property
    def _contexts(self) -> list[list[tuple[q.Query, bool]]]:
        """What the cell's other conditions must say for this one to matter, with their tests met and broken."""
        profile, context, beside = self._column.profile, [], []
        for _, expression in parse_cell(self._usage.text):
            if expression and self._is_in(expression):
                context += self._around(expression)
                beside += operands(expression)
            elif other := query_of(profile, expression, with_tests=False):
                context.append((other, False))
        others = [condition_of(profile, each.name) for each in beside if each.name != self._condition.name]
        tests = list(dict.fromkeys(each for each in others if each.definition.must and not each.unknowable))
        musts = [each.definition.must or TRUE for each in tests]
        met, broken = [(each, True) for each in musts], [(each, False) for each in musts]
        variants = [met, broken, *([each] for each in broken), *([each] for each in met)] if musts else [[]]
        return [context + variant for variant in variants[:8]]

    def _is_in(self, expression: Expression) -> bool:
        named = [condition_of(self._column.profile, each.name) for each in operands(expression)]
        return any(each is self._condition or (each.package and self._is_in(each.package)) for each in named)

    def _around(self, expression: Expression) -> list[tuple[q.Query, bool]]:
        profile = self._column.profile
        if isinstance(expression, Numbered):
            package = condition_of(profile, expression.name).package
            return self._around(package) if package else []
        own = next(each for each in expression.operands if self._is_in(each))
        others = [query_of(profile, each, with_tests=False) for each in expression.operands if each is not own]
        return [(each, expression.operator in (AND, BESIDE)) for each in others if each] + self._around(own)

    def _plain_goals(self) -> Iterator[list[tuple[q.Query, bool]]]:
        when, must = self._condition.definition.when, self._condition.definition.must
        for truths in product((True, False), repeat=bool(when) + bool(must)):
            yield list(zip(filter(None, (when, must)), truths, strict=True))

    def _goals_against(self, mutant: Mutant) -> Iterator[list[tuple[q.Query, bool]]]:
        own, other = self._condition.definition, mutant.definition
        for name, rest in (("when", (own.must, False)), ("must", (own.when, True))):
            query, wrong = getattr(own, name), getattr(other, name)
            for want in (True, False) if query != wrong and wrong not in (TRUE, FALSE, q.Not(query)) else ():
                apart = q.AllOf((query, q.Not(wrong)) if want else (wrong, q.Not(query)))
                yield [*([(rest[0], rest[1])] if rest[0] else []), (apart, True)]

    def _steered(self, message: SampleMessage, spot: Spot, goals: list[tuple[q.Query, bool]]) -> Messages:
        """A goal that cannot be met is passed over: the candidate may do all the same."""
        for query, want in goals[:-1]:
            message = next(self._ways(message, spot, query, want), message)
        ways = self._ways(message, spot, *goals[-1]) if goals else iter([message])
        for each in ways:
            yield each
            again = each
            for query, want in goals:
                again = next(self._ways(again, spot, query, want), again)
            if again is not each:
                yield again

    def _ways(self, message: SampleMessage, spot: Spot, query: q.Query, want: bool) -> Messages:
        self._strict.refill()
        try:
            for each in self._strict.steer(message, spot, query, want):
                if self._cell.code is None or self._cell.is_in(each.by_key[spot.own or 0]):
                    yield each
        except (ValueError, ProfileError):
            return  # A mutant may name what the MIG does not have at this place.

    def _populated(self, message: SampleMessage, spot: Spot) -> Messages:
        """The message as it is, without the cell, and where it is counted, with more of it."""
        sample, cell = message.by_key[spot.own or 0], self._cell
        yield message
        if cell.element and not cell.code and not cell.element.is_always_there:
            yield message.replaced(sample.with_value(cell.element.index, None))
        elif cell.element is None and not cell.rule.row.required:
            yield message.removed(sample.key)
        packages = [each for clause in self._usage.clauses for each in clause.packages]
        if cell.element and packages:
            others = self._sampler.variations(sample, cell.element)
            yield from islice((message.replaced(each) for each in others if not cell.is_in(each)), 1)
        if self._usage.counts or packages:
            yield from self._with_copies(message, spot)
            for path in occasions_of(self._usage):
                for wider, _ in islice(self._lenient.made(message, spot._replace(own=None), path, anew=True), 1):
                    yield wider
                    yield from self._with_copies(wider, spot)
                    for widest, _ in islice(self._lenient.made(wider, spot._replace(own=None), path, anew=True), 1):
                        yield widest
                        yield from self._with_copies(widest, spot)

    def _with_copies(self, message: SampleMessage, spot: Spot) -> Messages:
        """With more and more of the segment: all alike, and each for another of the things that it is due for."""
        bounds = [bound for count in self._usage.counts for bound in (count.least, count.most) if bound]
        keyed = [count for count in self._usage.counts if count.key]
        for count in (None, *keyed):
            wider, own = message, message.by_key[spot.own or 0]
            keys = list(count.keys(message.scope(spot._replace(own=None)))) if count else []
            for place in range(max(bounds, default=1) + 2):
                key = own.key
                if place:
                    added = self._sampler.add(wider, spot.parent or 0, self._sampler.copy(own))
                    added = added or self._in_another_group(wider, own)
                    if added is None:
                        break
                    wider, key = added[0], added[1].key
                if count and count.key and keys:
                    inside = wider.spot(wider.by_key[key])._replace(in_filter=True)
                    wider = next(self._lenient.assigned(wider, inside, count.key, keys[place % len(keys)]), wider)
                yield wider

    def _in_another_group(self, message: SampleMessage, own: Sample) -> tuple[SampleMessage, Sample] | None:
        """For a row that is counted further out."""
        for group in reversed(message.chain(own.key)[2:-1]) if own.rule.counted_in else ():
            if added := self._sampler.add(message, message.spot(group).parent or 0, self._sampler.copy(group)):
                return added[0], added[0].on(own.row, added[1].key)[0]
        return None
