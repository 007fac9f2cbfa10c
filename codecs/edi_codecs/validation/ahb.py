"""The AHB check: one Vorgang, or the header, against one column.

Each rule has one compiled expression that passes a sound segment. Only the others are looked at here, element by
element, to find out what is wrong.
"""

from edi_codecs.conditions.answers import is_known_answer
from edi_codecs.conditions.scope import Scope
from edi_codecs.conditions.usage import Clause
from edi_codecs.profiles.model import Element
from edi_codecs.profiles.nodes import Node
from edi_codecs.syntax.findings import Finding, Kind
from edi_codecs.validation.column import ElementRule, RowRule
from edi_codecs.validation.counting import check_counts
from edi_codecs.validation.report import Report
from edi_codecs.validation.series import SeriesRule, gaps, interval_of, irregularities, period_of, product_of


def check_node(report: Report, scope: Scope, node: Node) -> Report:
    """Report all that the column has against this Vorgang or, for the root, against what is no Vorgang of its own.

    What only our copies of BDEW's code lists have against it becomes a warning. That takes a second report, which is
    then returned in place of the empty one that was given.
    """
    counters, report.scope = scope.counters.copy(), scope
    _check_node(report, scope, node)
    if not (report.column.reach.has_copies and (report.findings or report.waived or report.ignored)):
        return report
    without_copies = report.blank()
    scope.forget()
    scope.trusts_copies, scope.counters = False, counters
    _check_node(without_copies, scope, node)
    scope.trusts_copies = True
    scope.memo.clear()
    without_copies.warn_of(report)
    return without_copies


def _check_node(report: Report, scope: Scope, node: Node) -> None:
    scope.groups, scope.may_stand = [] if node is scope.root else [scope.root], report.column.may_stand
    rule = report.column.rules.get(node.row)
    if rule is None or (rule.is_conditional and rule.usage.applying(scope, node) is None):
        report.ignore(node, rule.usage if rule else None)
        return
    if not rule.is_sound(scope, node):
        _check_segment(report, scope, rule, node)
    _check_group(report, scope, rule, node)


def _check_group(report: Report, scope: Scope, rule: RowRule, group: Node) -> None:
    scope.groups.append(group)
    rules = rule.children
    for child in group.children or ():
        child_rule = rules[child.row.index]
        if child_rule is None:
            if not child.row.is_vorgang:
                report.ignore(child, None)
        elif child_rule.is_vorgang:
            continue
        elif not child_rule.is_sound(scope, child):
            _look_closer(report, scope, child_rule, child)
        elif child.children is not None:
            _check_group(report, scope, child_rule, child)
    if rule.demanded_bits & ~group.seen and rule.lacks_a_child(scope, None):
        for absent in rule.demanded:
            if not group.seen & absent.bit and absent.usage.requires.truth(scope, None):
                report.missing(group, absent.row, absent.usage)
    if rule.has_group_work:
        check_counts(report, scope, rule, group)
        for pair in rule.intervals:
            if (empty := pair.empty_in(group)) and not any(map(report.is_ignored, empty)):
                report.empty_interval(*empty, only_warns=pair.only_warns)
        if rule.series:
            _check_series(report, scope, rule.series, group)
    scope.groups.pop()


def _look_closer(report: Report, scope: Scope, rule: RowRule, node: Node) -> None:
    """Check a segment or group that was not passed at once."""
    if rule.is_conditional and rule.usage.applying(scope, node) is None:
        report.ignore(node, rule.usage)
        return
    is_unasked = rule.usage.may_lack_occasion and not rule.usage.has_occasion.truth(scope, node)
    trial = report.blank() if is_unasked else report
    _check_segment(trial, scope, rule, node)
    if node.children is not None:
        _check_group(trial, scope, rule, node)
    if not is_unasked:
        return
    # A group that no count asks for is kept if it is sound, and ignored if not. A bad reference stays a fault.
    if trial.findings and not any(map(_is_bad_reference, trial.findings)):
        report.ignore(node, rule.usage)
    else:
        report.take_over(trial)


def _is_bad_reference(finding: Finding) -> bool:
    return finding.kind is Kind.BROKEN_REFERENCE or (finding.kind is Kind.BAD_FORMAT and finding.rule.endswith("/1154"))


def _check_segment(report: Report, scope: Scope, rule: RowRule, node: Node) -> None:
    values = node.values
    for each in rule.elements:
        if not each.is_used and values[each.index] is not None:
            report.ignore_element(node, each.element, None)
    for each in rule.elements:
        if (value := values[each.index]) is None:
            if usage := next((usage for usage in each.requirers if usage.requires.truth(scope, node)), None):
                report.missing_element(node, each.element, usage, _allowed_codes(each, scope, node))
        elif each.is_used:
            _check_value(report, scope, each, node, value)
    if rule.usage.has_tests and (clause := rule.usage.applying(scope, node)):
        _run_tests(report, scope, clause, node, None)
    for check in rule.checks:
        if check.holds.truth(scope, node) is False:
            report.failed_check(node, check.condition)


def _check_value(report: Report, scope: Scope, rule: ElementRule, node: Node, value: str) -> None:
    tree = None if rule.tree_index is None else node.values[rule.tree_index]
    if tree and not is_known_answer(report.column.profile, tree, value):
        report.unknown_answer(node, rule.element, tree)
    # Where a segment names the list of its code, the codes that the tables give for it do not bind.
    usage = rule.usage or (None if tree else rule.codes.get(value))
    if clause := usage and usage.applying(scope, node):
        _run_tests(report, scope, clause, node, rule.element)
    elif rule.usage is None:
        if tree or rule.is_settled_by_mig:
            return
        allowed = _allowed_codes(rule, scope, node)
        if allowed or usage is None or any(each.binds for each in usage.conditions):
            report.wrong_code(node, rule.element, usage, allowed)
        else:
            report.no_code_left(node, rule.element, usage)
    elif rule.is_always_there:
        _run_tests(report, scope, rule.usage.clauses[0], node, rule.element)
    else:
        report.ignore_element(node, rule.element, rule.usage)


def _allowed_codes(rule: ElementRule, scope: Scope, node: Node) -> list[str]:
    return [code for code, usage in rule.codes.items() if usage.applying(scope, node)]


def _run_tests(report: Report, scope: Scope, clause: Clause, node: Node, element: Element | None) -> None:
    for running_number in clause.running_numbers:
        running_number.truth(scope, node)
    failures, doubtful = [], False
    for alternative, _, trigger in clause.applying(scope, node):
        failed = [test.condition for test in alternative.tests if test.holds.truth(scope, node) is False]
        if not failed:
            return
        failures.append(failed)
        doubtful = doubtful or trigger is None
    if failures and not doubtful:
        is_chosen = bool(clause.alternatives[1:] or clause.alternatives[0].trigger)
        report.failed(node, element, failures, doubtful=False, chosen_by=clause if is_chosen else None)
    elif common := [test.condition for test in clause.common_tests if test.holds.truth(scope, node) is False]:
        report.failed(node, element, [common], doubtful=False)
    elif clause.id_tests and all(test.holds.truth(scope, node) is False for test in clause.id_tests):
        report.failed(node, element, [[test.condition] for test in clause.id_tests], doubtful=False)
    elif failures:
        report.failed(node, element, failures, doubtful=True)


def _check_series(report: Report, scope: Scope, rule: SeriesRule, group: Node) -> None:
    # A period that the column does not ask for must not refuse the values.
    heeded = [child for child in group.children or () if not report.is_ignored(child)]
    period = period_of(heeded, scope.receiver_sparte)
    for position in heeded:
        if position.row is not rule.series.value.parent:
            continue
        nodes = [node for node in position.children or () if node.row is rule.series.value]
        values = [(node, interval) for node in nodes if (interval := interval_of(node.children or ()))]
        # The fast lane has measured the values that its samples stand for.
        length = None if report.segments.has_samples else rule.series.length_of(report.column.id, product_of(position))
        for irregularity in irregularities(period, values, length):
            report.irregular_series(position, irregularity)
        # A value without a sound interval is a finding of its own.
        is_judged = rule.must_be_complete and len(values) == len(nodes)
        if period and is_judged and (uncovered := list(gaps(period, [interval for _, interval in values]))):
            before = (node.last_number() for node, interval in values if interval[1] == uncovered[0][0])
            report.incomplete_series(position, uncovered, next(before, position.number_before(rule.series.value)))
