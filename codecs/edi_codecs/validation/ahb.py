"""The AHB check: one Vorgang, or the header, against one column."""

from collections.abc import Iterator

from edi_codecs.conditions.answers import ANY_CODE, decision_tree
from edi_codecs.conditions.repeats import Miscount
from edi_codecs.conditions.scope import Scope, Truth
from edi_codecs.conditions.usage import Alternative, Clause, PackageCount
from edi_codecs.profiles.model import Element, Row
from edi_codecs.profiles.nodes import Node
from edi_codecs.syntax.findings import Kind
from edi_codecs.validation.column import ElementRule, RowRule
from edi_codecs.validation.report import Report
from edi_codecs.validation.series import SeriesRule, gaps, interval_of, irregularities, period_of, product_of


def check_node(report: Report, scope: Scope, node: Node) -> None:
    """Report all that the column has against this Vorgang or, for the root, against what is no Vorgang of its own.

    What only our copies of BDEW's code lists have against it becomes a warning.
    """
    if not report.column.reach.has_copies:
        _check_node(report, scope, node)
        return
    by_copies, counters = report.blank(), dict(scope.counters)
    _check_node(by_copies, scope, node)
    if not (by_copies.findings or by_copies.waived or by_copies.ignored):
        report.take_over(by_copies)
        return
    scope.forget()
    scope.trusts_copies, scope.counters = False, counters
    _check_node(report, scope, node)
    scope.trusts_copies = True
    scope.memo.clear()
    report.warn_of(by_copies)


def _check_node(report: Report, scope: Scope, node: Node) -> None:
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
        scope.node, scope.value = child, None
        if child_rule.usage.may_lack_occasion and not child_rule.usage.has_occasion(scope):
            _check_unasked(report, scope, child_rule, child)
        else:
            _check_child(report, scope, child_rule, child)
    if rule.demanded_bits & ~node.seen or rule.has_group_work:
        check_whole_group(report, scope, rule, node)
    scope.groups.pop()


def _check_child(report: Report, scope: Scope, rule: RowRule, node: Node) -> None:
    if rule.has_own_work:
        check_segment(report, scope, rule, node)
    if node.children is not None:
        _check_group(report, scope, rule, node, node.children)


def _check_unasked(report: Report, scope: Scope, rule: RowRule, node: Node) -> None:
    """Keep a group that no count asks for if it is sound, and ignore it if not. A broken reference stays a fault."""
    trial = report.blank()
    _check_child(trial, scope, rule, node)
    if trial.findings and all(finding.kind is not Kind.BROKEN_REFERENCE for finding in trial.findings):
        report.ignore(node, rule.usage)
    else:
        report.take_over(trial)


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
            nodes = _heeded(report, node, counted.row)
            # A group that was ignored for want of an occasion stands in for none that is due.
            if len(nodes) > counted.one_is_sound or counted.usage.may_lack_occasion:
                _count(report, scope, counted, node, nodes)
    for counted in rule.counted_below:
        _count_below(report, scope, counted, node)
    for pair in rule.intervals:
        if (empty := pair.empty_among(children)) and not any(map(report.is_ignored, empty)):
            report.empty_interval(*empty, only_warns=pair.only_warns)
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
        if from_list:
            return
        if (allowed := _allowed_codes(rule, scope)) or usage is None or any(each.binds for each in usage.conditions):
            report.wrong_code(node, rule.element, usage, allowed)
        else:
            report.no_code_left(node, rule.element, usage)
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
    elif clause.id_tests and all(test.holds(scope) is False for test in clause.id_tests):
        report.failed(node, element, [[test.condition] for test in clause.id_tests], doubtful=False)
    elif failures:
        report.failed(node, element, failures, doubtful=True)


def _count_below(report: Report, scope: Scope, rule: RowRule, outer: Node) -> None:
    """Count a row over all the groups inside `outer` that can hold it. Its cell is read as in the last of them."""
    chains = [[outer]]
    for row in rule.row.ancestors[len(outer.row.ancestors) + 1 :]:
        chains = [[*chain, inner] for chain in chains for inner in _heeded(report, chain[-1], row)]
    if chains:
        enclosing, scope.groups = scope.groups, scope.groups + chains[-1][1:]
        nodes = [node for chain in chains for node in _heeded(report, chain[-1], rule.row)]
        _count(report, scope, rule, chains[-1][-1], nodes)
        scope.groups = enclosing


def _heeded(report: Report, parent: Node, row: Row) -> list[Node]:
    return [each for each in parent.children or () if each.row is row and not report.is_ignored(each)]


def _count(report: Report, scope: Scope, rule: RowRule, parent: Node, nodes: list[Node]) -> None:
    scope.node = scope.value = None
    if rule.usage.counts and (miscount := _miscount(rule, scope, nodes)):
        report.miscount(parent, rule.row, miscount, rule.usage.explained())
    if not nodes:
        return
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
    """None if any reading of the cell that is not ruled out is met.

    Counts "for each" that surely apply are no readings of one another: a meter's register is none for a gateway.
    """
    first = None
    for clause in rule.usage.clauses:
        holds = clause.holds is None or clause.holds(scope)
        if holds is False:
            continue
        readings = list(_applying(clause, scope))
        is_met = not readings
        for alternative, guard, trigger in readings:
            demands = bool(clause.demands and holds and guard and trigger)
            faults = (count.rule.miscount(scope, nodes, demands=demands) for count in alternative.counts)
            fault = next(filter(None, faults), None)
            if fault and demands and fault.key and fault.excess is None:
                return fault
            first, is_met = first or fault, is_met or fault is None
        if is_met:
            return None
        if holds:
            break
    return first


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
            report.irregular_series(irregularity)
        # A value without a sound interval is a finding of its own.
        is_judged = rule.must_be_complete and len(values) == len(nodes)
        if period and is_judged and (uncovered := list(gaps(period, [interval for _, interval in values]))):
            report.incomplete_series(position, uncovered)
