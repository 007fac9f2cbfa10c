"""Whether the rows of a group occur as often as their cells say."""

from edi_codecs.conditions.condition import Condition
from edi_codecs.conditions.repeats import Miscount
from edi_codecs.conditions.scope import Scope
from edi_codecs.conditions.usage import PackageCount
from edi_codecs.profiles.model import Row
from edi_codecs.profiles.nodes import Node
from edi_codecs.validation.column import RowRule
from edi_codecs.validation.report import Report


def check_counts(report: Report, scope: Scope, rule: RowRule, group: Node) -> None:
    """Report what occurs too often or too seldom in the group, which is the last of the scope's."""
    # The message does not keep all of its Vorgänge, so its children do not tell whether one repeats.
    has_repeats = len(group.children or ()) != group.seen.bit_count() or group is scope.root
    for counted in rule.counted:
        if group.seen & counted.bit and (has_repeats or not counted.one_is_sound):
            nodes = _heeded(report, group, counted.row)
            # A group that was ignored for want of an occasion stands in for none that is due.
            if len(nodes) > counted.one_is_sound or counted.usage.may_lack_occasion:
                _count(report, scope, counted, group, nodes)
    for counted in rule.counted_below:
        _count_below(report, scope, counted, group)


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
    if not parent.seen >> row.index & 1:
        return []
    nodes = [each for each in parent.children or () if each.row is row]
    return [each for each in nodes if not report.is_ignored(each)] if report.ignored else nodes


def _count(report: Report, scope: Scope, rule: RowRule, parent: Node, nodes: list[Node]) -> None:
    if rule.usage.counts and (miscount := _miscount(rule, scope, nodes)):
        report.miscount(parent, rule.row, *miscount, rule.usage.explained())
    if not nodes:
        return
    for package in rule.packages:
        if _breaks(package, len(nodes), scope, nodes[0]):
            excess = nodes[package.most] if package.most is not None and len(nodes) > package.most else None
            report.miscount(parent, rule.row, Miscount(len(nodes), package.least, package.most, excess))
    for each in rule.counted_elements:
        codes = [node.values[each.index] for node in nodes]
        for code, packages in each.counted_codes.items():
            found = codes.count(code)
            for package in packages:
                if not _breaks(package, found, scope, nodes[0]):
                    continue
                if found < package.least:
                    report.missing_code(parent, nodes[0], each, code, package.least)
                else:
                    with_code = [node for node in nodes if node.values[each.index] == code]
                    report.too_many_codes(with_code[package.most or 0], each.element, found, package.most or 0)
                break


def _breaks(package: PackageCount, found: int, scope: Scope, first: Node) -> bool:
    if package.least <= found <= (found if package.most is None else package.most):
        return False
    return package.applies is None or package.applies.truth(scope, first) is True


def _miscount(rule: RowRule, scope: Scope, nodes: list[Node]) -> tuple[Miscount, Condition] | None:
    """Give the first count that the row breaks, unless a reading of its cell that is not ruled out is met.

    Counts "for each" that surely apply are no readings of one another: a meter's register is none for a gateway.
    """
    # Most rows meet even the strictest reading, which spares asking which one applies.
    for count in rule.usage.counts:
        if count.miscount(scope, nodes, demands=True):
            break
    else:
        return None
    first = None
    for clause in rule.usage.clauses:
        holds = clause.holds is None or clause.holds.truth(scope, None)
        if holds is False:
            continue
        readings = list(clause.applying(scope, None))
        is_met = not readings
        for alternative, guard, trigger in readings:
            demands = bool(clause.demands and holds and guard and trigger)
            counted = ((each.rule.miscount(scope, nodes, demands=demands), each) for each in alternative.counts)
            fault = next(((miscount, each.condition) for miscount, each in counted if miscount), None)
            if fault and demands and fault[0].key and fault[0].excess is None:
                return fault
            first, is_met = first or fault, is_met or fault is None
        if is_met:
            return None
        if holds:
            break
    return first
