"""Finding a message that a column accepts: validate a sample, and try the edits that its findings suggest."""

import heapq
from collections import Counter
from collections.abc import Callable, Iterator
from datetime import datetime
from itertools import count, islice
from typing import NamedTuple

from edi_codecs.conditions.condition import condition_of
from edi_codecs.conditions.scope import Facts
from edi_codecs.decoding.interchange import objections
from edi_codecs.syntax.findings import Finding, Kind
from edi_codecs.templates.repairs import Repairs
from edi_codecs.templates.sampler import Sampler
from edi_codecs.templates.samples import Sample, SampleMessage, sample_file
from edi_codecs.templates.steering import Steering
from edi_codecs.validation.column import Column, ElementRule, RowRule

_TRIES_FOR_THE_FIRST = 1500
_TRIES_IN_ALL_WORK = 25
"""What an edit counts for that took all the work which one may."""
_WARNING = 0.3
"""What a warning costs, where a finding costs 1."""
_COST = 0.1
"""The weight of a message's faults in its rank. The rest of the rank is the debt of the way that led to it."""
_DEBT_OF_AN_EDIT, _DEBT_OF_A_FAILURE, _DEBT_OF_A_RETRY = 0.01, 0.5, 0.3
"""An edit that mends its finding is followed up at once, even if it calls for a dozen more."""


class ColumnCell(NamedTuple):
    """A row of a column, one of its elements, or one of that element's codes."""

    rule: RowRule
    element: ElementRule | None = None
    code: str | None = None

    def is_in(self, sample: Sample) -> bool:
        value = sample.values[self.element.index] if self.element else "there"
        return value is not None and self.code in (None, value)

    def __str__(self) -> str:
        row = self.rule.row
        names = [name for name, each in row.element_named.items() if self.element and each is self.element.element]
        return "/".join([row.path, *names]) + (f"={self.code}" if self.code else "")


class Verdict(NamedTuple):
    findings: list[Finding]
    """What a partner would refuse or ignore, or let through only for want of any allowed code."""
    warnings: list[Finding]

    @property
    def cost(self) -> float:
        # A fault of the MIG may hide any number of others.
        return sum(30 if "/mig/" in each.rule else 1 for each in self.findings) + _WARNING * len(self.warnings)

    def tally(self) -> Counter[tuple[str, Kind]]:
        return Counter((each.rule, each.kind) for each in (*self.findings, *self.warnings))


class _Way(NamedTuple):
    """A message that the search has come to."""

    verdict: Verdict
    edits: Iterator[tuple[Finding, SampleMessage]]
    debt: float = 0
    mended: frozenset[tuple[str, Kind]] = frozenset()
    """The rules whose findings the edits on the way were made for."""

    def is_progress(self, finding: Finding, after: Verdict) -> bool:
        """Say whether an edit has mended its finding, without bringing back an earlier one."""
        texts = [
            sum(each.text == finding.text for each in (*one.findings, *one.warnings)) for one in (after, self.verdict)
        ]
        return texts[0] < texts[1] and self.mended.isdisjoint(after.tally() - self.verdict.tally())


class Search:
    def __init__(self, column: Column, now: datetime, sparte: str | None = None, facts: Facts | None = None) -> None:
        """Without `facts`, a message is judged as by one who knows the roles of the sample parties."""
        self._facts = facts
        self.column, self.sampler = column, Sampler(column, now, sparte)
        self._steering = Steering(self.sampler)
        self._repairs = Repairs(self.sampler, self._steering)

    def judge(self, message: SampleMessage) -> Verdict:
        profile = self.column.profile
        file = sample_file(profile, self.column.id, message.texts(), message.now)
        findings, warnings, _ = objections(file, profile, self._facts or message.facts)
        doubts = [each for each in warnings if each.kind is Kind.DOUBTFUL]
        return Verdict(findings + doubts, [each for each in warnings if each not in doubts])

    def smallest(self) -> tuple[SampleMessage, list[Finding]]:
        """Find a message with nothing that it could do without, and give it with the findings that no edit mends."""
        message = self.sampler.start()
        for name in self.column.use_case.when:
            spot, when = message.spot(message.root), condition_of(self.column.profile, name).definition.when
            message = next(self._steering.steer(message, spot, when, True), message) if when else message
        message, verdict = self.mend(message, _TRIES_FOR_THE_FIRST, lambda message: True)
        for sample in reversed(message.segments[1:]) if not verdict.findings else ():
            if not sample.row.required and self.judge(less := message.removed(sample.key)).cost <= verdict.cost:
                message = less
        return message, verdict.findings

    def reaching(self, message: SampleMessage, cell: ColumnCell, tries: int) -> Iterator[tuple[SampleMessage, Verdict]]:
        """Yield messages near this one that hold the cell, each as far as it could be mended."""
        for wider, sample in islice(self.sampler.places(message, message.root.key, cell.rule.row), 3):
            if cell.element and cell.code:
                sample = self.sampler.with_value(sample, cell.element, cell.code)
            elif cell.element and not cell.is_in(sample):
                sample = next(self.sampler.variations(sample, cell.element), sample)

            def holds(edited: SampleMessage, key: int = sample.key) -> bool:
                return key in edited.by_key and cell.is_in(edited.by_key[key])

            if cell.is_in(sample):
                yield self.mend(wider.replaced(sample), tries, holds)

    def mend(
        self, start: SampleMessage, tries: int, is_wanted: Callable[[SampleMessage], bool]
    ) -> tuple[SampleMessage, Verdict]:
        """Search for the best message that edits make of this one, going on for `tries` edits after each gain."""
        order, seen, verdict = count(), {start.content}, self.judge(start)
        best, left = (start, verdict), float(tries)
        waiting = [(0.0, next(order), _Way(verdict, self._edits(start, verdict)))]
        self._steering.refill()
        while waiting and best[1].cost and left > 0:
            rank, _, way = heapq.heappop(waiting)
            left -= _TRIES_IN_ALL_WORK * self._steering.refill()
            new = (each for each in way.edits if each[1].content not in seen and is_wanted(each[1]))
            finding, edited = next(new, (None, None))
            if finding is None or edited is None:
                continue
            retry = way._replace(debt=way.debt + _DEBT_OF_A_RETRY)
            heapq.heappush(waiting, (rank + _DEBT_OF_A_RETRY, next(order), retry))
            seen.add(edited.content)
            verdict = self.judge(edited)
            is_progress = way.is_progress(finding, verdict)
            left -= 0.3 if is_progress else 1 if best[1].findings else 3
            if (bool(verdict.findings), verdict.cost) < (bool(best[1].findings), best[1].cost):
                best, left = (edited, verdict), tries
            debt = way.debt + (_DEBT_OF_AN_EDIT if is_progress else _DEBT_OF_A_FAILURE)
            onward = _Way(verdict, self._edits(edited, verdict), debt, way.mended | {(finding.rule, finding.kind)})
            heapq.heappush(waiting, (debt + _COST * min(verdict.cost, 2), next(order), onward))
        return best

    def _edits(self, message: SampleMessage, verdict: Verdict) -> Iterator[tuple[Finding, SampleMessage]]:
        for finding in (verdict.findings or verdict.warnings)[:2]:
            yield from ((finding, edited) for edited in self._repairs.of(message, finding))
