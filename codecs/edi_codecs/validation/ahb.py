"""The AHB check: one part of a message against one column. What it keeps, it puts into the structs."""

from collections.abc import Callable
from typing import Any

import msgspec

from edi_codecs.profiles.model import Element, Node, Row
from edi_codecs.profiles.scope import Scope
from edi_codecs.profiles.usage import Clause, Count, Usage
from edi_codecs.profiles.value_tests import is_later
from edi_codecs.syntax.findings import Finding, Kind
from edi_codecs.syntax.segments import quoted
from edi_codecs.validation.binding import Struct
from edi_codecs.validation.column import Column, ElementRule, RowRule
from edi_codecs.validation.elements import listed

Fields = dict[str, Any]


class Check:
    """Reused for each Vorgang of a message: `run` starts it afresh."""

    def __init__(self, scope: Scope, source: Callable[[int], str], decimal_marks: str) -> None:
        self.scope, self.source, self.decimal_marks = scope, source, decimal_marks
        self.findings: list[Finding] = []
        self.warnings: list[Finding] = []
        self._ignored: list[Node] = []
        self._decodes = True

    def run(self, column: Column, rule: RowRule, node: Node, struct: Struct, fields: Fields) -> msgspec.Struct | None:
        """The content, or None if it does not fit its struct. `fields` has what the segments do not say."""
        self.column, self._decodes = column, True
        self.findings, self.warnings = [], []
        self._fill(rule, node, fields)
        while self._ignored:
            self._ignored.pop().ignored = False
        return self._build(struct, fields)

    def _build(self, struct: Struct, fields: Fields) -> msgspec.Struct | None:
        try:
            return struct(**fields) if self._decodes else None
        except (TypeError, ValueError):
            self._decodes = False
            return None

    def _fill(self, rule: RowRule, node: Node, fields: Fields) -> None:
        values = node.values
        for index, name in rule.copies:
            if (value := values[index]) is not None:
                fields[name] = value
        for index in rule.unused:
            if values[index] is not None:
                self._ignore_element(node, node.row.elements[index], None)
        scope = self.scope
        for step in rule.steps:
            value = values[step.index]
            if value is None:
                if step.requirers:
                    self._absent_element(step, node)
                continue
            if step.checked:
                scope.node, scope.value = node, value
                if step.list_index is not None:
                    self._check_answer_code(step, node, value)
                if step.allowed is not None and value not in step.allowed and not self._check_value(step, node, value):
                    continue
                for test in step.tests:
                    if test(scope) is False:
                        self._check_value(step, node, value)
                        break
            content = step.convert(value, node, self.decimal_marks) if step.convert else value
            if content is None:
                self._unconvertible(step, node, value)
            elif step.name:
                fields[step.name] = content
            elif step.field:
                self._append(fields.setdefault(step.field.name, []), step.element, node, content)
        if node.children is not None:
            self._group(rule, node, node.children, fields)

    def _group(self, rule: RowRule, node: Node, children: list[Node], fields: Fields) -> None:
        scope, rules = self.scope, rule.children
        groups = scope.groups
        is_root = node is groups[0]
        if not is_root:
            groups.append(node)
        for child in children:
            child_rule = rules[child.row.index]
            if child_rule is None:
                self._ignore(child, None)
                continue
            if child_rule.conditional:
                scope.node = child
                if child_rule.conditional.applying(scope) is None:
                    self._ignore(child, child_rule.conditional)
                    continue
            if child_rule.field is None or child_rule.struct is None:
                if not child_rule.idle:
                    self._fill(child_rule, child, fields)
                continue
            inner: Fields = {}
            self._fill(child_rule, child, inner)
            name, _, many = child_rule.field
            content = self._build(child_rule.struct, inner)
            if not many:
                fields[name] = content
            elif name in fields:
                fields[name].append(content)
            else:
                fields[name] = [content]
        if lacking := rule.demanded_bits & ~node.seen:
            scope.node = node
            for absent in rule.demanded:
                if lacking & absent.bit and absent.usage and absent.usage.requires(scope):
                    self._missing(node, absent.row, absent.usage.explained())
        for counted in rule.counted:
            if is_root or len(children) > node.seen.bit_count() or not counted.one_is_sound:
                self._count(counted, node, [each for each in children if each.row is counted.row and not each.ignored])
        if rule.interval and not rule.interval_bits & ~node.seen:
            self._interval(children, *rule.interval)
        if not is_root:
            groups.pop()

    def _append(self, items: list[object], element: Element, node: Node, content: object) -> None:
        # The parts of a name are told apart by their places, so a gap stays.
        if element.component and node.row.elements[element.index - element.component + 1].id == element.id:
            gap = node.values[element.index - element.component + 1 : element.index]
            items += [""] * next((n for n, value in enumerate(reversed(gap)) if value is not None), len(gap))
        items.append(content)

    def _absent_element(self, rule: ElementRule, node: Node) -> None:
        self.scope.node = node
        for usage in rule.requirers:
            if usage.requires(self.scope):
                text = f"{node.row.title} lacks element {rule.element.id}, which {self.column.title} requires."
                self._fault(Kind.REQUIRED, node, rule.element, text, self._allowed_codes(rule) or None)
                return

    def _check_value(self, rule: ElementRule, node: Node, value: str) -> bool:
        """Whether the value is kept."""
        scope = self.scope
        from_list = rule.list_index is not None and node.values[rule.list_index] is not None
        usage = rule.usage or (None if from_list else rule.codes.get(value))
        clause = usage and (usage.constant or usage.applying(scope))
        if clause:
            if clause.demands:
                self._test(clause, rule.element, node, value)
        elif rule.usage:
            if not rule.always_there:
                self._ignore_element(node, rule.element, rule.usage)
                return False
        elif not from_list:
            where = f"in {self.column.title}" if usage is None else f"here: it needs {usage.text}. {usage.explained()}"
            text = f"In {node.row.title}, the code {quoted(value)} is not allowed {where.rstrip('. ')}."
            self._fault(Kind.CODE_NOT_ALLOWED, node, rule.element, text, self._allowed_codes(rule) or "no code")
        return True

    def _allowed_codes(self, rule: ElementRule) -> str:
        return listed(rule.element, [code for code, usage in rule.codes.items() if usage.applying(self.scope)])

    def _check_answer_code(self, rule: ElementRule, node: Node, value: str) -> None:
        name = None if rule.list_index is None else node.values[rule.list_index]
        if name is not None and value not in self.scope.answer_codes.get(name, ()):
            text = f"The answer code {quoted(value)} is not in our copy of the list {quoted(name)}, which has gaps."
            self._fault(Kind.ANSWER_CODE, node, rule.element, text)

    def _test(self, clause: Clause, element: Element, node: Node, value: str) -> None:
        scope = self.scope
        for demand in clause.demands:
            if demand.holds(scope) is not False or (demand.when and demand.when(scope) is not True):
                continue
            failed = [(each, each.test) for each in demand.tests if each.test and each.test.holds(scope) is False]
            for kind in dict.fromkeys(test.fault for _, test in failed):
                broken = [(each, test) for each, test in failed if test.fault is kind]
                names = ", ".join(f"[{each.name}]" for each, _ in broken)
                allowed = (" Or: " if demand.alternatives else " ").join(each.text for each, _ in broken)
                text = f"In {node.row.title}, {quoted(value)} breaks {names}. {allowed}"
                expected = (" oder " if demand.alternatives else " und ").join(
                    f"{test.german} [{each.name}]" for each, test in broken
                )
                self._fault(kind, node, element, text, allowed).partner_text = f"Erwartet wird {expected}"

    def _unconvertible(self, rule: ElementRule, node: Node, value: str) -> None:
        self._decodes = False
        place = (node.number, rule.element.element, rule.element.component)
        if not any((each.segment, each.element, each.component) == place for each in self.findings[-9:]):
            text = (
                f"In {node.row.title}, {quoted(value)} is not the number or date that element {rule.element.id} holds."
            )
            self._fault(Kind.BAD_FORMAT, node, rule.element, text)

    def _count(self, rule: RowRule, parent: Node, nodes: list[Node]) -> None:
        if not nodes:
            return
        row = rule.row
        for count in self._binding(rule.repeats, parent):
            if count.most is not None and len(nodes) > count.most:
                text = f"{row.title} occurs {len(nodes)} times; {self.column.title} allows {count.most}."
                self._fault(Kind.TOO_MANY_REPEATS, nodes[count.most], None, text)
            elif len(nodes) < count.least:
                self._missing(parent, row, f"It must occur {count.least} times.")
        for each in rule.counted_elements:
            codes = [node.values[each.index] for node in nodes]
            for code, counts in each.counts.items():
                found = codes.count(code)
                for count in counts:
                    if count.least <= found <= (found if count.most is None else count.most):
                        continue
                    if not self._binding([count], nodes[0]):
                        continue
                    if found < count.least:
                        self._missing(parent, row, f"One with the code {code} is due.", each.element)
                    else:
                        excess = [node for node in nodes if node.values[each.index] == code][count.most or 0]
                        text = f"The code {code} occurs {found} times in {row.title}; at most {count.most} is allowed."
                        self._fault(Kind.TOO_MANY_CODES, excess, each.element, text)

    def _binding(self, counts: list[Count], node: Node) -> list[Count]:
        self.scope.node = node
        return [count for count in counts if count.when is None or count.when(self.scope) is True]

    def _interval(self, children: list[Node], start_row: Row, end_row: Row) -> None:
        kept = {child.row: child for child in children if not child.ignored}
        start, end = kept.get(start_row), kept.get(end_row)
        if not (start and end and start.moment and end.moment):
            return
        if is_later(start.moment, end.moment) or (start.moment.instant and start.moment == end.moment):
            text = f"{end_row.title} does not lie after {start_row.title}, so the interval is empty or negative."
            finding = self._fault(Kind.EMPTY_INTERVAL, end, end_row.elements[end_row.index_of["2380"]], text)
            finding.rule = f"{self.column.rule_id(end_row)}/interval"
            finding.interval_start = self.source(start.number)

    def _missing(self, parent: Node, row: Row, why: str, element: Element | None = None) -> None:
        what = f"The group {row.group} that opens with {row.title}" if row.group else row.title
        text = f"{what} is missing; {self.column.title} requires it. {why}".rstrip()
        rule = self.column.rule_id(row, element)
        self.findings.append(Finding(Kind.REQUIRED, rule, text, parent.number_before(row), name=row.name))

    def _ignore(self, node: Node, usage: Usage | None) -> None:
        node.ignored = True
        self._ignored.append(node)
        what = f"The group {node.row.group} that opens with {node.row.title}" if node.row.group else node.row.title
        self._fault(Kind.IGNORED, node, None, f"{what} is ignored: {self._why_ignored(usage)}")

    def _ignore_element(self, node: Node, element: Element, usage: Usage | None) -> None:
        text = f"In {node.row.title}, element {element.id} is ignored: {self._why_ignored(usage)}"
        self._fault(Kind.IGNORED, node, element, text)

    def _why_ignored(self, usage: Usage | None) -> str:
        if usage is None:
            return f"{self.column.title} does not ask for it."
        return f"{self.column.title} asks for it only as {usage.text}. {usage.explained()}"

    def _fault(self, kind: Kind, node: Node, element: Element | None, text: str, allowed: str | None = None) -> Finding:
        finding = Finding(kind, self.column.rule_id(node.row, element), text, node.number, allowed=allowed)
        finding.name, finding.source = node.row.name, self.source(node.number)
        if element:
            finding.element, finding.component = element.element, element.component
            finding.value = node.values[element.index]
        (self.warnings if kind in (Kind.IGNORED, Kind.ANSWER_CODE) else self.findings).append(finding)
        return finding
