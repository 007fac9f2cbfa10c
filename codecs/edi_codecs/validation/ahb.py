"""The AHB check: one Vorgang, or the header, against one column."""

from collections.abc import Iterator

from edi_codecs.conditions.answers import ANY_CODE, decision_tree
from edi_codecs.conditions.repeats import Miscount
from edi_codecs.conditions.scope import Scope, Truth
from edi_codecs.conditions.usage import Alternative, Clause, PackageCount
from edi_codecs.profiles.model import Element, Row
from edi_codecs.profiles.nodes import Node
from edi_codecs.syntax.dates import is_later
from edi_codecs.validation.column import ElementRule, RowRule
from edi_codecs.validation.report import Report
from edi_codecs.validation.series import SeriesRule, gaps, interval_of, irregularities, period_of


def check_node(report: Report, scope: Scope, node: Node) -> None:
    """Report all that the column has against this Vorgang or, for the root, against what is no Vorgang of its own."""
    scope.groups = [] if node is scope.root else [scope.root]
    rule = report.column.rules.get(node.row)
    scope.node, scope.value = node, None
    if rule is None or (rule.is_conditional and rule.usage.applying(scope) is None):
        report.ignore(node, rule.usage if rule else None)
        return
    if rule.has_own_work:
        check_segment(report, scope, rule, node)
    _check_group(report, scope, rule, node, node.children or [])


def _check_group(report: Report, scope: Scope, rule: RowRule, node: Node, children: list[Node]) -> None:
    scope.groups.append(node)
    rules = rule.children
    for child in children:
        child_rule = rules[child.row.index]
        if child_rule is None:
            if not child.row.is_vorgang:
                report.ignore(child, None)
            continue
        if child_rule.is_idle or child_rule.is_vorgang:
            continue
        if child_rule.is_conditional:
            scope.node, scope.value = child, None
            if child_rule.usage.applying(scope) is None:
                report.ignore(child, child_rule.usage)
                continue
        if child_rule.has_own_work:
            check_segment(report, scope, child_rule, child)
        if child.children is not None:
            _check_group(report, scope, child_rule, child, child.children)
    if rule.demanded_bits & ~node.seen or rule.has_group_work:
        check_whole_group(report, scope, rule, node)
    scope.groups.pop()


def check_conditional_segment(report: Report, scope: Scope, rule: RowRule, node: Node) -> None:
    """Whether it may stand, and then its elements."""
    scope.node, scope.value = node, None
    if rule.usage.applying(scope) is None:
        report.ignore(node, rule.usage)
    check_segment(report, scope, rule, node)


def check_whole_group(report: Report, scope: Scope, rule: RowRule, node: Node) -> None:
    """What is missing, miscounted or out of order among its children. It is the last of the scope's groups."""
    children = node.children or []
    if lacking := rule.demanded_bits & ~node.seen:
        scope.node = scope.value = None
        for absent in rule.demanded:
            if lacking & absent.bit and absent.usage.requires(scope):
                report.missing(node, absent.row, absent.usage.explained())
    for counted in rule.counted:
        if node.seen & counted.bit and (
            not counted.one_is_sound or len(children) != node.seen.bit_count() or node is scope.root
        ):
            nodes = [each for each in children if each.row is counted.row and not report.is_ignored(each)]
            if len(nodes) > counted.one_is_sound:
                _count(report, scope, counted, node, nodes)
    if rule.interval and not rule.interval_bits & ~node.seen:
        _check_interval(report, children, *rule.interval)
    if rule.series:
        _check_series(report, scope, rule.series, node)


def check_segment(report: Report, scope: Scope, rule: RowRule, node: Node) -> None:
    values = node.values
    scope.node = node
    for index in rule.unused_indexes:
        if values[index] is not None:
            report.ignore_element(node, node.row.elements[index], None)
    for each in rule.busy_elements:
        value = scope.value = values[each.index]
        if value is None:
            for usage in each.requirers:
                if usage.requires(scope):
                    report.missing_element(node, each.element, usage, _allowed_codes(each, scope))
                    break
            continue
        if each.tree_index is not None:
            _check_answer_code(report, each, node, value)
        if each.sure_tests is not None:
            for test in each.sure_tests:
                if test(scope) is False:
                    _check_value(report, scope, each, node, value)
                    break
        elif value not in each.sound_codes:
            _check_value(report, scope, each, node, value)
    if rule.has_own_tests:
        scope.value = None
        if rule.usage.has_tests and (clause := rule.usage.applying(scope)):
            _run_tests(report, scope, clause, node, None)
        for check in rule.checks:
            if check.holds(scope) is False:
                report.failed_check(node, check.condition)


def _check_value(report: Report, scope: Scope, rule: ElementRule, node: Node, value: str) -> None:
    # Where a segment names the list of its code, the codes that the tables give for it do not bind.
    from_list = rule.tree_index is not None and node.values[rule.tree_index] is not None
    usage = rule.usage or (None if from_list else rule.codes.get(value))
    if clause := usage and usage.applying(scope):
        if clause.alternatives:
            _run_tests(report, scope, clause, node, rule.element)
    elif rule.usage is None:
        if not from_list:
            report.wrong_code(node, rule.element, usage, _allowed_codes(rule, scope))
    elif rule.is_always_there:
        _run_tests(report, scope, rule.usage.clauses[0], node, rule.element)
    else:
        report.ignore_element(node, rule.element, rule.usage)


def _allowed_codes(rule: ElementRule, scope: Scope) -> list[str]:
    return [code for code, usage in rule.codes.items() if usage.applying(scope)]


def _check_answer_code(report: Report, rule: ElementRule, node: Node, value: str) -> None:
    name = None if rule.tree_index is None else node.values[rule.tree_index]
    tree = decision_tree(report.column.profile, name) if name else None
    if name and tree and value not in tree and ANY_CODE not in tree:
        report.unknown_answer(node, rule.element, name)


def _applying(clause: Clause, scope: Scope) -> Iterator[tuple[Alternative, Truth, Truth]]:
    """The alternatives that are not ruled out, with the truth of their guards and triggers.

    Once one is triggered, those without any condition no longer count: they are there for the other cases.
    """
    triggered = False
    for each in clause.alternatives:
        guard = each.guard is None or each.guard(scope)
        if guard is False or (triggered and not (each.guard or each.trigger)):
            continue
        trigger = each.trigger is None or each.trigger(scope)
        if trigger is not False:
            triggered = triggered or bool(each.trigger and trigger and guard)
            yield each, guard, trigger


def _run_tests(report: Report, scope: Scope, clause: Clause, node: Node, element: Element | None) -> None:
    failures, doubtful = [], False
    for alternative, _, trigger in _applying(clause, scope):
        failed = [test.condition for test in alternative.tests if test.holds(scope) is False]
        if not failed:
            return
        failures.append(failed)
        doubtful = doubtful or trigger is None
    if failures and not doubtful:
        report.failed(node, element, failures, doubtful=False)
    elif common := [test.condition for test in clause.common_tests if test.holds(scope) is False]:
        report.failed(node, element, [common], doubtful=False)
    elif failures:
        report.failed(node, element, failures, doubtful=True)


def _count(report: Report, scope: Scope, rule: RowRule, parent: Node, nodes: list[Node]) -> None:
    scope.node = scope.value = None
    if rule.usage.has_counts and (miscount := _miscount(rule, scope, nodes)):
        report.miscount(parent, rule.row, miscount, rule.usage.explained())
    scope.node = nodes[0]
    for package in rule.packages:
        if _breaks(package, len(nodes), scope):
            excess = nodes[package.most] if package.most is not None and len(nodes) > package.most else None
            report.miscount(parent, rule.row, Miscount(len(nodes), package.least, package.most, excess))
    for each in rule.counted_elements:
        codes = [node.values[each.index] for node in nodes]
        for code, packages in each.counted_codes.items():
            found = codes.count(code)
            broken = next((package for package in packages if _breaks(package, found, scope)), None)
            if broken and found < broken.least:
                report.missing(parent, rule.row, f"One with the code {code} is due.", each.element)
            elif broken:
                with_code = [node for node in nodes if node.values[each.index] == code]
                report.too_many_codes(with_code[broken.most or 0], each.element, found, broken.most or 0)


def _breaks(package: PackageCount, found: int, scope: Scope) -> bool:
    if package.least <= found <= (found if package.most is None else package.most):
        return False
    return package.applies is None or package.applies(scope) is True


def _miscount(rule: RowRule, scope: Scope, nodes: list[Node]) -> Miscount | None:
    """None if any reading of the cell that is not ruled out is met."""
    first = None
    for clause in rule.usage.clauses:
        holds = clause.holds is None or clause.holds(scope)
        if holds is False:
            continue
        readings = list(_applying(clause, scope))
        if not readings:
            return None
        for alternative, guard, trigger in readings:
            demands = bool(clause.demands and holds and guard and trigger)
            faults = (count.rule.miscount(scope, nodes, demands=demands) for count in alternative.counts)
            fault = next(filter(None, faults), None)
            if fault is None:
                return None
            first = first or fault
        if holds:
            break
    return first


def _check_interval(report: Report, children: list[Node], start_row: Row, end_row: Row) -> None:
    start = end = None
    for child in children:
        if child.row is start_row:
            start = child
        elif child.row is end_row:
            end = child
        if start and end:
            break
    if not (start and end and start.moment and end.moment):
        return
    is_empty = is_later(start.moment, end.moment) or (start.moment.instant and start.moment == end.moment)
    if is_empty and not (report.is_ignored(start) or report.is_ignored(end)):
        report.empty_interval(start, end)


def _check_series(report: Report, scope: Scope, rule: SeriesRule, group: Node) -> None:
    # A period that the column does not ask for must not refuse the values.
    heeded = [child for child in group.children or () if not report.is_ignored(child)]
    period = period_of(heeded, scope.receiver_sparte)
    for position in heeded:
        if position.row is not rule.value.parent:
            continue
        nodes = [node for node in position.children or () if node.row is rule.value]
        values = [(node, interval) for node in nodes if (interval := interval_of(node.children or ()))]
        for irregularity in irregularities(period, values):
            report.irregular_series(irregularity)
        # A value without a sound interval is a finding of its own.
        is_judged = rule.must_be_complete and len(values) == len(nodes)
        if period and is_judged and (uncovered := list(gaps(period, [interval for _, interval in values]))):
            report.incomplete_series(position, uncovered)
