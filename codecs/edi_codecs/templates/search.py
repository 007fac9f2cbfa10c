"""Finding a message that a column accepts: validate a sample, and try what its findings suggest."""

import heapq
from collections.abc import Iterator
from functools import cache
from itertools import count

from msgspec.structs import replace

from edi_codecs.conditions.scope import Facts
from edi_codecs.messages.files import objections
from edi_codecs.syntax.findings import Finding, Kind
from edi_codecs.templates.samples import Address, Sample, Sampler
from edi_codecs.validation.column import RowRule

_TRIES = 4000
_TRIES_FOR_AN_OPTION = 60
_TRIES_FOR_A_WARNING = 300
_LONGEST_CHAIN = 6
_WARNING = 0.3
"""What a warning costs, where a finding costs 1."""
_STEP = 0.05
"""What each edit costs, so that a long way of edits which mend nothing is given up."""
_NUMBERING = ("1050", "1156")
"""The elements that tell repeats of a group apart."""
_SURPLUS = (Kind.IGNORED, Kind.TOO_MANY_REPEATS, Kind.TOO_MANY_CODES)

Addressed = list[tuple[Address, Sample]]


class Search:
    def __init__(self, sampler: Sampler) -> None:
        self._sampler, self._column = sampler, sampler.column
        self._rules: dict[str, list[RowRule]] = {}
        for row, rule in self._column.rules.items():
            self._rules.setdefault(row.path, []).append(rule)

    def smallest(self) -> tuple[Sample, list[Finding]]:
        """With the findings that no edit could mend."""
        message, findings = self._mend(self._sampler.new(self._column.root), _TRIES)
        for address, each in reversed(list(message.walk())) if not findings else ():
            if address and not each.rule.row.required and not any(self._judge(less := message.replaced(address, None))):
                message = less
        return message, findings

    def widened(self, message: Sample) -> Sample:
        """With each optional segment and element that goes with what is there already."""
        for rule in self._column.rules.values():
            parent = next((place for place, each in message.walk() if each.rule.row is rule.row.parent), None)
            if parent is not None and not any(each.rule is rule for each in message.at(parent).children):
                message = self._if_sound(message, self._added(message, parent, self._sampler.new(rule)))
            for element in rule.elements if rule.row.parent else ():
                found = next(((place, each) for place, each in message.walk() if each.rule is rule), None)
                if found and element.is_used and found[1].values[element.index] is None:
                    filled = next(self._sampler.variations(found[1], element), found[1])
                    message = self._if_sound(message, message.replaced(found[0], filled))
        return message

    def _if_sound(self, before: Sample, wider: Sample) -> Sample:
        mended, findings = self._mend(wider, _TRIES_FOR_AN_OPTION)
        return before if findings or _size(mended) < _size(before) or self._judge(mended)[1] else mended

    def _judge(self, message: Sample) -> tuple[list[Finding], list[Finding]]:
        findings, warnings, _ = objections(self._sampler.file(message), self._column.profile, Facts())
        return findings, warnings

    def _missing(self, finding: Finding) -> list[RowRule]:
        path = finding.rule.split("/", 2)[-1] if finding.source is None else ""
        return self._rules.get(path) or self._rules.get(path.rpartition("/")[0], [])

    def _cost(self, findings: list[Finding], warnings: list[Finding]) -> float:
        """A group that is missing, or ignored, costs more than all that can be wrong inside it."""
        ignored = (each for each in findings if each.kind is Kind.IGNORED and not each.element)
        groups = [rule for each in ignored for rule in self._missing(replace(each, source=None))[:1] if rule.children]
        missing = [*groups, *(rule for each in findings for rule in self._missing(each)[:1])]
        # A fault of the MIG may hide any number of others.
        of_the_mig = sum("/mig/" in each.rule for each in findings) * _weight(self._column.root)
        return len(findings) + of_the_mig + sum(map(_weight, missing)) + _WARNING * len(warnings)

    def _mend(self, start: Sample, tries: int) -> tuple[Sample, list[Finding]]:
        """Best first. A sample that is only warned of gets a few more tries, and then has to do."""
        order, seen = count(), {start}
        findings, warnings = self._judge(start)
        best = (self._cost(findings, warnings), start, findings)
        waiting = [(best[0], next(order), 0, self._edits(start, findings or warnings))]
        while waiting and best[0] and len(seen) < (tries if best[2] else min(tries, _TRIES_FOR_A_WARNING)):
            _, _, depth, edits = waiting[0]
            edited = next(edits, None)
            if edited is None:
                heapq.heappop(waiting)
            elif edited not in seen:
                seen.add(edited)
                findings, warnings = self._judge(edited)
                cost = self._cost(findings, warnings)
                if (bool(findings), cost) < (bool(best[2]), best[0]):
                    best = cost, edited, findings
                later = self._edits(edited, findings or warnings)
                heapq.heappush(waiting, (cost + _STEP * (depth + 1), next(order), depth + 1, later))
        return best[1], best[2]

    def _edits(self, message: Sample, findings: list[Finding]) -> Iterator[Sample]:
        """First those at the places of the findings, and then any that might change what a condition says."""
        segments = list(message.walk())
        yield self._completed(message, findings)
        for finding in findings[:3]:
            address, sample = segments[min(finding.segment or 1, len(segments)) - 1]
            if finding.source is None:
                yield from self._additions(message, address, finding)
                continue
            if finding.kind in _SURPLUS and finding.element is None:
                yield message.replaced(address, None)
            for changed in self._changes(sample, finding, segments):
                yield message.replaced(address, changed)
        for address, sample in segments:
            for rule in sample.rule.elements:
                decides = rule.codes or rule.element.id in ("2380", *self._sampler.mentioned)
                if address and decides and sample.values[rule.index]:
                    yield from (message.replaced(address, each) for each in self._sampler.variations(sample, rule))
        for address, sample in segments:
            for child in filter(None, sample.rule.children):
                if sum(each.rule is child for each in sample.children) < min(child.row.most, 2):
                    yield self._added(message, address, self._sampler.new(child))

    def _completed(self, message: Sample, findings: list[Finding]) -> Sample:
        """One row may call for the next, so that only adding them all is a gain."""
        for _ in range(_LONGEST_CHAIN):
            finding = next((each for each in findings if self._missing(each)), None)
            if finding is None:
                break
            after = list(message.walk())[(finding.segment or 1) - 1][0]
            message = next(self._additions(message, after, finding), message)
            findings = self._judge(message)[0]
        return message

    def _changes(self, sample: Sample, finding: Finding, segments: Addressed) -> Iterator[Sample]:
        for rule in sample.rule.elements:
            element = rule.element
            is_meant = finding.element in (None, element.element) and finding.component in (None, element.component)
            if not is_meant:
                continue
            if finding.kind is not Kind.IGNORED and rule.is_used:
                yield from self._sampler.variations(sample, rule)
                # A reference, or a sum, repeats what stands elsewhere.
                for _, other in segments if not rule.codes else ():
                    free = (other.values[each.index] for each in other.rule.elements if not each.codes)
                    yield from (sample.with_value(rule.index, value) for value in free if value)
            yield sample.with_value(rule.index, None)

    def _additions(self, message: Sample, after: Address, finding: Finding) -> Iterator[Sample]:
        for rule in self._missing(finding):
            enclosing = (after[:depth] for depth in range(len(after), -1, -1))
            for parent in (each for each in enclosing if message.at(each).rule.row is rule.row.parent):
                present = [each for each in message.at(parent).children if each.rule is rule]
                new = self._sampler.new(rule)
                telling = [each for each in rule.elements if each.codes or each.element.id in _NUMBERING]
                others = [
                    other for each in telling if new.values[each.index] for other in self._sampler.variations(new, each)
                ]
                for child in sorted([new, *others], key=present.__contains__) if len(present) < rule.row.most else ():
                    yield self._added(message, parent, child)

    def _added(self, message: Sample, parent: Address, child: Sample) -> Sample:
        return message.replaced(parent, message.at(parent).with_child(child))


@cache
def _weight(rule: RowRule) -> int:
    return 1 + len(rule.elements) + 2 * sum(_weight(child) for child in rule.children if child)


def _size(message: Sample) -> int:
    return sum(1 + sum(map(bool, each.values)) for _, each in message.walk())
