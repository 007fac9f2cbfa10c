"""Checking a sound Vorgang again after some of its values have changed: only the steps that could notice are run."""

from collections.abc import Callable
from typing import NamedTuple

from edi_codecs.conditions.scope import Scope
from edi_codecs.conditions.site import Reach
from edi_codecs.profiles.model import Element
from edi_codecs.profiles.nodes import Node
from edi_codecs.validation.ahb import check_conditional_segment, check_segment, check_whole_group
from edi_codecs.validation.column import Column, RowRule
from edi_codecs.validation.report import Report

_MOST_SELECTIONS = 64


class _Step(NamedTuple):
    run: Callable[[Report, Scope, RowRule, Node], None]
    rule: RowRule
    node: Node
    groups: list[Node]


class Recheck:
    """The steps of the AHB check for one tree, in their order. A set of steps is a number with a bit for each."""

    def __init__(self, report: Report, node: Node, enclosing: list[Node]) -> None:
        self._report = report
        self._steps: list[_Step] = []
        self._own: dict[Node, int] = {}
        self._readers: dict[Element, int] = {}
        self._always = 0
        self._chosen: dict[int, list[_Step]] = {}
        self._add(report.column, node, enclosing)
        self.everything = (1 << len(self._steps)) - 1

    def _add(self, column: Column, node: Node, groups: list[Node]) -> None:
        rule = column.rules[node.row]
        if rule.is_conditional or rule.has_own_work:
            self._own[node] = self._add_step(
                _Step(check_conditional_segment if rule.is_conditional else check_segment, rule, node, groups),
                rule.segment_reach,
            )
        if node.children is not None:
            inside = [*groups, node]
            for child in node.children:
                self._add(column, child, inside)
            self._add_step(_Step(check_whole_group, rule, node, inside), rule.group_reach)

    def _add_step(self, step: _Step, reach: Reach) -> int:
        bit = 1 << len(self._steps)
        self._steps.append(step)
        rules = self._report.column.rules
        for each in (reach, *(rules[row].usage.reach for row in reach.weighs)):
            self._always |= bit if each.is_open else 0
            for element in each.read:
                self._readers[element] = self._readers.get(element, 0) | bit
        return bit

    def steps_for(self, node: Node, elements: list[Element]) -> int:
        """Those that could notice a change of these elements of this segment."""
        steps = self._own.get(node, 0)
        for element in elements:
            steps |= self._readers.get(element, 0)
        return steps

    def is_still_sound(self, scope: Scope, steps: int) -> bool:
        """Once it is not, it never is again."""
        report, chosen = self._report, self._chosen.get(steps)
        if chosen is None:
            if len(self._chosen) == _MOST_SELECTIONS:
                self._chosen.clear()
            wanted = steps | self._always
            chosen = self._chosen[steps] = [step for place, step in enumerate(self._steps) if wanted >> place & 1]
        for run, rule, node, scope.groups in chosen:
            run(report, scope, rule, node)
        scope.groups = []
        return not (report.findings or report.warnings or report.waived or report.ignored)
