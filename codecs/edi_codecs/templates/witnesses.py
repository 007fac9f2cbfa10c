"""Witnesses: accepted messages that between them hold every row, element and code of a column."""

from collections.abc import Iterable, Iterator
from datetime import datetime
from itertools import islice
from typing import NamedTuple

from edi_codecs.syntax.findings import Finding
from edi_codecs.templates.samples import Sample, SampleMessage
from edi_codecs.templates.search import ColumnCell, Search
from edi_codecs.validation.column import Column, ElementRule, RowRule

_TRIES_IN_PASSING = 12
"""For a cell that may as well get a witness of its own."""
_TRIES = 250


class Witness(NamedTuple):
    message: SampleMessage
    variants: dict[int, list[Sample]]
    """By key: the segment with other codes. The first of each list go together, and so do the second, and so on."""


class Proof(NamedTuple):
    witnesses: list[Witness]
    unreached: dict[ColumnCell, list[Finding]]
    """The cells without a witness, each with the faults of the nearest message."""


def cells_of(column: Column) -> list[ColumnCell]:
    """List a column's cells in the order of the AHB. An element with codes is no cell beside them."""
    cells = []
    for rule in column.rules.values():
        cells += [ColumnCell(rule)] if rule.row.parent else []
        for each in rule.elements:
            if each.is_used and (rule.row.parent or each.element.element > 3):
                cells += [ColumnCell(rule, each, code) for code in _binding_codes(each)] or [ColumnCell(rule, each)]
    return cells


def _binding_codes(rule: ElementRule) -> list[str]:
    """List the codes that bind an element. An answer code has none, since its segment names the list it comes from."""
    return list(rule.codes) if rule.tree_index is None else []


def cells_in(segments: Iterable[tuple[RowRule, tuple[str | None, ...]]]) -> set[ColumnCell]:
    cells = set()
    for rule, values in segments:
        cells.add(ColumnCell(rule))
        for each, value in zip(rule.elements, values, strict=True):
            if value is not None:
                cells |= (
                    {ColumnCell(rule, each), ColumnCell(rule, each, value)} if each.codes else {ColumnCell(rule, each)}
                )
    return cells


def _held(samples: Iterable[Sample]) -> set[ColumnCell]:
    return cells_in((sample.rule, sample.values) for sample in samples)


def fullest(search: Search, message: SampleMessage, cells: Iterable[ColumnCell], tries: int) -> SampleMessage:
    """Add each of these rows and elements that can be added without a warning, and for less than it brings."""
    wanted = [cell for cell in cells if cell.code is None]
    held, cost = _held(message.segments), search.judge(message).cost
    for cell in wanted:
        if cell in held or (cell.element and ColumnCell(cell.rule) not in held):
            continue
        for wider, verdict in islice(search.reaching(message, cell, tries), 1):
            more = _held(wider.segments)
            if verdict.cost <= cost and len(more.intersection(wanted)) > len(held.intersection(wanted)):
                message, held = wider, more
    return message


def prove(column: Column, now: datetime) -> Proof:
    """Search a witness for each cell of the column."""
    return _Prover(Search(column, now)).prove()


class _Prover:
    def __init__(self, search: Search) -> None:
        self._search = search
        self._open = dict.fromkeys(cells_of(search.column))
        self._witnesses: list[Witness] = []

    def prove(self) -> Proof:
        smallest, findings = self._search.smallest()
        if findings:
            return Proof([], dict.fromkeys(self._open, findings))
        full = fullest(self._search, smallest, self._open_parts(), _TRIES_IN_PASSING)
        self._keep(self._with_twins(full))
        unreached: dict[ColumnCell, list[Finding]] = {}
        for cell in list(self._open):
            if cell in self._open and (faults := self._reach(cell, smallest, unreached)) is not None:
                unreached[cell] = faults
        return Proof(self._witnesses, {cell: faults for cell, faults in unreached.items() if cell in self._open})

    def _open_parts(self) -> list[ColumnCell]:
        """List the rows and elements that still have an open cell."""
        return list(dict.fromkeys(cell._replace(code=None) for cell in self._open))

    def _reach(
        self, cell: ColumnCell, smallest: SampleMessage, unreached: dict[ColumnCell, list[Finding]]
    ) -> list[Finding] | None:
        """Search a witness for one cell. Give None if it now has one, and else the findings that stand in the way."""
        rules = self._search.column.rules
        for row in (*cell.rule.row.ancestors, cell.rule.row):
            if ColumnCell(rules[row]) in unreached and ColumnCell(rules[row]) in self._open:
                return unreached[ColumnCell(rules[row])]
        holders = [each.message for each in self._witnesses if each.message.on(cell.rule.row.parent or cell.rule.row)]
        holders.sort(key=lambda message: (not message.on(cell.rule.row), len(message.segments)))
        results = []
        for start in dict.fromkeys([smallest, *holders[:1], *holders[-1:]]):
            for message, verdict in self._search.reaching(start, cell, _TRIES):
                if not verdict.findings:
                    parts = [each for each in self._open_parts() if each in self._open]
                    self._keep(fullest(self._search, message, parts, _TRIES_IN_PASSING), or_else=(cell, message))
                    return None
                results.append(verdict.findings)
        return min(results, key=len, default=[])

    def _with_twins(self, message: SampleMessage) -> SampleMessage:
        """Add a second instance of each group that repeats, where the column lets it."""
        cost = self._search.judge(message).cost
        for rule in reversed(self._search.column.rules.values()):
            present = message.on(rule.row)
            if not (rule.row.group and rule.row.parent and present) or _is_twice(message, rule):
                continue
            parent = message.spot(present[0]).parent or 0
            if rule.row.is_vorgang and len(message.segments) > 40:
                continue
            for twin in (self._search.sampler.new(rule), self._search.sampler.copy(present[0])):
                if added := self._search.sampler.add(message, parent, twin):
                    before = _held(message.segments)

                    def holds(edited: SampleMessage, rule: RowRule = rule) -> bool:
                        return _is_twice(edited, rule)

                    wider, verdict = self._search.mend(added[0], _TRIES_IN_PASSING * 2, holds)
                    if verdict.cost <= cost and all(cell.code for cell in before - _held(wider.segments)):
                        message = wider
                        break
        return message

    def _keep(self, message: SampleMessage, or_else: tuple[ColumnCell, SampleMessage] | None = None) -> None:
        if or_else and or_else[0] not in _held(message.segments):
            message = or_else[1]
        self._close(message.segments)
        self._witnesses.append(Witness(message, self._variants(message)))

    def _close(self, samples: Iterable[Sample]) -> None:
        for cell in _held(samples):
            self._open.pop(cell, None)

    def _variants(self, message: SampleMessage) -> dict[int, list[Sample]]:
        """Find the open codes that need no other change, round by round, with one for each segment in a round."""
        cost = self._search.judge(message).cost
        variants: dict[int, list[Sample]] = {}
        sources = {sample.key: self._other_codes(message, sample) for sample in message.segments}
        while sources:
            varied = message
            for key, source in list(sources.items()):
                for other in source:
                    if self._search.judge(trial := varied.replaced(_in_place(varied, other))).cost <= cost:
                        varied = trial
                        variants.setdefault(key, []).append(other)
                        self._close([other])
                        break
                else:
                    del sources[key]
        return variants

    def _other_codes(self, message: SampleMessage, sample: Sample) -> Iterator[Sample]:
        for rule in sample.rule.elements:
            for code in _binding_codes(rule):
                if ColumnCell(sample.rule, rule, code) in self._open:
                    yield self._search.sampler.with_value(sample, rule, code)


def _in_place(message: SampleMessage, sample: Sample) -> Sample:
    """Give that segment with the group that it has in this message."""
    return message.by_key[sample.key]._replace(values=sample.values)


def _is_twice(message: SampleMessage, rule: RowRule) -> bool:
    return any(
        sum(child.rule is rule for child in group.children) > 1 for group in message.on(rule.row.parent or rule.row)
    )
