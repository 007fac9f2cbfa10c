"""What the AHB check has found, put into words."""

from collections.abc import Iterator
from datetime import UTC
from sys import intern
from typing import cast

import msgspec
from msgspec.structs import replace

from edi_codecs.conditions import query as q
from edi_codecs.conditions.condition import Condition
from edi_codecs.conditions.repeats import Miscount
from edi_codecs.conditions.scope import Facts, Scope
from edi_codecs.conditions.sentences import how_often
from edi_codecs.conditions.usage import Clause, Usage
from edi_codecs.profiles.model import Element, Row
from edi_codecs.profiles.nodes import Node
from edi_codecs.syntax.findings import WARNINGS, Finding, Kind
from edi_codecs.syntax.segments import quoted
from edi_codecs.validation.column import Column, ElementRule
from edi_codecs.validation.elements import listed
from edi_codecs.validation.german import German, Told
from edi_codecs.validation.mig import Segments, Surplus
from edi_codecs.validation.series import MOST_GAPS, Interval, Irregularity

_ONLY_A_COPY = "This rests on our copy of a code list, so it is let through."
_ONLY_A_COPY_IN_GERMAN = "Das beruht auf unserer Fassung einer Codeliste und führt daher zu keiner Ablehnung."
_SUBJECTS = {"obis-is-listed": "7140", "amount-is-quantity-times-price": "5004"}
"""The element that a function tests."""


class Report(msgspec.Struct, eq=False, gc=False):
    """Collects the findings of one column on one part of a message. Only what is ignored has no limit."""

    column: Column
    segments: Segments
    facts: Facts
    findings: list[Finding] = []
    waived: list[Finding] = []
    """Those that a waiver lifts, provided that the payload can still be built."""
    warnings: list[Finding] = []
    ignored: dict[int, set[int] | None] = {}
    """By segment number: the indexes of the values that stay out of the typed fields, or None for all."""
    scope: Scope | None = None
    """Where the check stands. It is set when the check begins."""

    @property
    def _german(self) -> German:
        return German(self.column, cast(Scope, self.scope))

    def record(self, finding: Finding) -> None:
        findings = self.warnings if finding.kind in WARNINGS else self.findings
        waives = self.facts.waives
        if waives and findings is self.findings and waives(finding, self.column.use_case.key):
            findings = self.waived
        if len(findings) < self.facts.max_findings:
            findings.append(finding)

    def blank(self) -> "Report":
        """Make an empty report on the same part, for a trial."""
        return Report(self.column, self.segments, self.facts, scope=self.scope)

    def take_over(self, trial: "Report") -> None:
        most = self.facts.max_findings
        for own, other in (
            (self.findings, trial.findings),
            (self.waived, trial.waived),
            (self.warnings, trial.warnings),
        ):
            own += other[: most - len(own)]
        self.ignored.update(trial.ignored)

    def warn_of(self, by_copies: "Report") -> None:
        """Add, as warnings, what only the check with our copies of the code lists has found."""
        own = {_place(each) for each in (*self.findings, *self.waived, *self.warnings)}
        for finding in (*by_copies.findings, *by_copies.waived, *by_copies.warnings):
            if _place(finding) in own:
                continue
            if finding.kind is Kind.IGNORED or finding.kind not in WARNINGS:
                text = f"{finding.text.replace(' is ignored: ', ' is surplus: ')} {_ONLY_A_COPY}"
                german = (finding.german or "").replace(" nicht ausgewertet.", " nicht erwartet.")
                german = f"{german} {_ONLY_A_COPY_IN_GERMAN}"
                finding = replace(finding, kind=Kind.CODE_LIST, text=text, german=german, partner_text=None)
            self.record(finding)

    def is_ignored(self, node: Node) -> bool:
        return self.ignored.get(node.number, ()) is None

    def ignore(self, node: Node, usage: Usage | None) -> None:
        self.ignored.update(dict.fromkeys(range(node.number, node.last_number() + 1)))
        if len(self.warnings) < self.facts.max_findings:
            text = f"{_name(node.row)} is ignored: {self._why_ignored(usage)}"
            self._add(Kind.IGNORED, node, None, text, self._german.ignored(node, None, usage))

    def ignore_element(self, node: Node, element: Element, usage: Usage | None, value: str | None = None) -> None:
        indexes = self.ignored.setdefault(node.number, set())
        if indexes is None or (element.index in indexes and element.status != "N"):
            return
        indexes.add(element.index)
        if len(self.warnings) < self.facts.max_findings:
            text = f"In {node.row.title}, element {element.id} is ignored: {self._why_ignored(usage)}"
            self._add(Kind.IGNORED, node, element, text, self._german.ignored(node, element, usage, value), value=value)

    def ignore_surplus(self, surplus: Surplus) -> None:
        self.ignore_element(Node(surplus.row, surplus.number, ()), surplus.element, None, surplus.value)

    def _why_ignored(self, usage: Usage | None) -> str:
        if usage is None:
            return f"{self.column.title} does not ask for it."
        return f"{self.column.title} asks for it only as {usage.text}. {usage.explained()}"

    def missing(self, parent: Node, row: Row, usage: Usage) -> None:
        if len(self.findings) < self.facts.max_findings:
            self._add_missing(parent, row, usage.explained(), self._german.missing(row, usage))

    def missing_code(self, parent: Node, first: Node, rule: ElementRule, code: str, least: int) -> None:
        told = self._german.missing_code(first.row, rule.element, code, least, rule.codes[code], first)
        self._add_missing(parent, first.row, f"One with the code {code} is due.", told, rule.element)

    def _add_missing(self, parent: Node, row: Row, why: str, told: Told, element: Element | None = None) -> None:
        if len(self.findings) < self.facts.max_findings:
            text = intern(f"{_name(row)} is missing; {self.column.title} requires it. {why}".rstrip())
            rule, after = intern(self.column.rule_id(row, element)), parent.number_before(row)
            self._tell(Finding(Kind.REQUIRED, rule, text, after, name=row.name), told)

    def missing_element(self, node: Node, element: Element, usage: Usage, codes: list[str]) -> None:
        text = f"{node.row.title} lacks element {element.id}, which {self.column.title} requires. {usage.explained()}"
        told = self._german.missing_element(node, element, usage, codes)
        self._add(Kind.REQUIRED, node, element, text.rstrip(), told, allowed=listed(element, codes) or None)

    def wrong_code(self, node: Node, element: Element, usage: Usage | None, codes: list[str]) -> None:
        where = f"in {self.column.title}" if usage is None else f"here: it needs {usage.text}. {usage.explained()}"
        code = quoted(node.values[element.index] or "")
        text = f"In {node.row.title}, the code {code} is not allowed {where.rstrip('. ')}."
        told = self._german.wrong_code(node, element, usage, codes)
        self._add(Kind.CODE_NOT_ALLOWED, node, element, text, told, allowed=listed(element, codes) or "no code")

    def no_code_left(self, node: Node, element: Element, usage: Usage) -> None:
        code = quoted(node.values[element.index] or "")
        why = "It is let through, since the conditions leave no other code either."
        text = f"In {node.row.title}, the code {code} needs {usage.text}. {usage.explained()} {why}"
        told = self._german.wrong_code(node, element, usage, []).also(
            "Die Bedingungen lassen hier auch keinen anderen Code zu; daher führt das zu keiner Ablehnung."
        )
        self._add(Kind.DOUBTFUL, node, element, text, told)

    def unknown_answer(self, node: Node, element: Element, tree: str) -> None:
        code = quoted(node.values[element.index] or "")
        text = f"The answer code {code} is not in our copy of the list {quoted(tree)}, which has gaps."
        self._add(Kind.ANSWER_CODE, node, element, text, self._german.unknown_answer(node, element, tree))

    def failed(
        self,
        node: Node,
        element: Element | None,
        failures: list[list[Condition]],
        *,
        doubtful: bool,
        chosen_by: Clause | None = None,
    ) -> None:
        """Report the failed tests of each alternative, with one finding for each kind of fault."""
        if len(self.findings) >= self.facts.max_findings:
            return
        for kind in dict.fromkeys(condition.fault for failed in failures for condition in failed):
            of_kind = (tuple(each for each in failed if each.fault is kind) for failed in failures)
            ways = [failed for failed in dict.fromkeys(of_kind) if failed]
            place = element or _subject(ways[0][0], node.row)
            value = node.values[place.index] if place else None
            names = ", ".join(dict.fromkeys(f"[{each.name}]" for failed in ways for each in failed))
            allowed = " Or: ".join(" ".join(each.text for each in failed) for failed in ways)
            text = (
                f"In {node.row.title}, {quoted(value)} breaks {names}."
                if value
                else f"{node.row.title} breaks {names}."
            )
            told = self._german.failed(node, place, ways, chosen_by)
            if doubtful and kind not in WARNINGS:
                why = "It is let through, since the condition under which that binds cannot be decided."
                told = told.also("Ob die Regel hier gilt, ist nicht zu entscheiden; sie führt zu keiner Ablehnung.")
                self._add(Kind.DOUBTFUL, node, place, f"{text} {allowed} {why}", told, allowed=allowed)
                continue
            self._add(kind, node, place, f"{text} {allowed}", told, allowed=allowed)

    def failed_check(self, node: Node, check: Condition) -> None:
        element = _subject(check, node.row)
        if element and self._has_faulted(node, element):
            return
        value = node.values[element.index] if element else None
        text = f"{f'In {node.row.title}, {quoted(value)}' if value else node.row.title} breaks a rule. {check.text}"
        rule = f"{self.column.rule_id(node.row)}/{check.name}"
        self._add(check.fault, node, element, text, self._german.failed(node, element, [(check,)]), rule=rule)

    def miscount(
        self, parent: Node, row: Row, count: Miscount, condition: Condition | None = None, why: str = ""
    ) -> None:
        told = self._german.miscount(row, count, condition)
        occasion = f" for {quoted(count.key)}" if count.key else ""
        if count.excess is None:
            due = f"It must occur {how_often(count.least, count.most, 'en')}{occasion}, but there are {count.found}."
            self._add_missing(parent, row, f"{due} {why}", told)
        elif not self._has_too_many(count.excess):
            text = f"{row.title} occurs {count.found} times{occasion}; {self.column.title} allows {count.most}. {why}"
            self._add(Kind.TOO_MANY_REPEATS, count.excess, None, text.rstrip(), told)

    def too_many_codes(self, excess: Node, element: Element, found: int, most: int) -> None:
        if self._has_too_many(excess):
            return
        code = excess.values[element.index]
        text = f"The code {code} occurs {found} times in {excess.row.title}; at most {most} is allowed."
        self._add(Kind.TOO_MANY_CODES, excess, element, text, self._german.too_many_codes(excess, element, found, most))

    def _has_too_many(self, excess: Node) -> bool:
        """Tell whether one of the overlay's checks has said so already, under a rule of its own."""
        kinds = (Kind.TOO_MANY_CODES, Kind.TOO_MANY_REPEATS)
        return any(each.segment == excess.number and each.kind in kinds for each in (*self.findings, *self.waived))

    def _has_faulted(self, node: Node, element: Element) -> bool:
        place = (node.number, element.element, element.component)
        return any(_place(each)[1:] == place for each in (*self.findings[-99:], *self.waived[-99:]))

    def empty_interval(self, start: Node, end: Node, *, only_warns: bool) -> None:
        text = f"{end.row.title} does not lie after {start.row.title}, so the interval is empty or negative."
        rule, source = f"{self.column.rule_id(end.row)}/interval", self.segments.source(start.number)
        kind = Kind.INCONSISTENT if only_warns else Kind.EMPTY_INTERVAL
        told = self._german.empty_interval(start, end)
        self._add(kind, end, end.row.element_named["2380"], text, told, rule=rule, interval_start=source)

    def incomplete_series(self, position: Node, gaps: list[Interval], gap_after: int) -> None:
        spans = " or ".join(
            f"between {start.astimezone(UTC):%Y-%m-%d %H:%M} and {end.astimezone(UTC):%Y-%m-%d %H:%M} UTC"
            for start, end in gaps[:MOST_GAPS]
        )
        more = f", and in {len(gaps) - MOST_GAPS} more places" if gaps[MOST_GAPS:] else ""
        text = f"The values of this position do not cover the period: none lies {spans}{more}."
        rule, told = f"{self.column.rule_id(position.row)}/series", self._german.incomplete_series(position, gaps)
        self._add(Kind.INCOMPLETE_SERIES, position, None, text, told, rule=rule, gap_after=gap_after)

    def irregular_series(self, position: Node, irregularity: Irregularity) -> None:
        value, told = irregularity.value, self._german.irregular_series(position, irregularity)
        text = (
            f"This value {irregularity.what}. It is the first of its position to do so; all are kept in the order sent."
        )
        self._add(Kind.IRREGULAR_SERIES, value, None, text, told, rule=f"{self.column.rule_id(value.row)}/series")

    def wrong_application(self, given: str) -> None:
        allowed = " or ".join(self.column.use_case.application_references)
        text = f"The UNB has the application reference {quoted(given)}, but {self.column.title} needs {allowed}."
        rule = f"{self.column.profile.name}/{self.column.id}/UNB/0026"
        finding = Finding(Kind.CODE_NOT_ALLOWED, rule, text, value=given, allowed=allowed, name="Nutzdaten-Kopfsegment")
        self._tell(finding, self._german.wrong_application(given))

    def unfit_value(self, node: Node, element: Element) -> None:
        """Report a value that no condition faults, but that its field cannot hold."""
        if not self._has_faulted(node, element):
            value = quoted(node.values[element.index] or "")
            text = f"In {node.row.title}, {value} is not the number or date that element {element.id} holds."
            self._add(Kind.BAD_FORMAT, node, element, text, self._german.unfit_value(node, element))

    def _add(
        self,
        kind: Kind,
        node: Node,
        element: Element | None,
        text: str,
        told: Told,
        *,
        allowed: str | None = None,
        rule: str | None = None,
        value: str | None = None,
        interval_start: str | None = None,
        gap_after: int | None = None,
    ) -> None:
        finding = Finding(
            kind,
            intern(rule or self.column.rule_id(node.row, element)),
            text,
            node.number,
            element=element.element if element else None,
            component=element.component if element else None,
            value=value or node.values[element.index] if element else None,
            # A file may have the same fault a million times.
            allowed=allowed and intern(allowed),
            name=node.row.name,
            source=self.segments.source(node.number),
            interval_start=interval_start,
            gap_after=gap_after,
        )
        self._tell(finding, told)

    def _tell(self, finding: Finding, told: Told) -> None:
        """Record a finding with its message and its German, which the partner gets unless it is a warning."""
        german = intern(told.whole)
        sent, message = None if finding.kind in WARNINGS else german, self.segments.message
        self.record(replace(finding, message=message, german=german, demand=intern(told.demand), partner_text=sent))


def _place(finding: Finding) -> tuple[object, ...]:
    return finding.rule, finding.segment, finding.element, finding.component


def _name(row: Row) -> str:
    return f"The group {row.group} that opens with {row.title}" if row.group else row.title


def _subject(condition: Condition, row: Row) -> Element | None:
    """Find the element that a test on a whole segment speaks of."""
    must = condition.definition.must
    if isinstance(must, q.Function) and must.name in _SUBJECTS:
        return row.element_named[_SUBJECTS[must.name]]
    named = (part.element for part in _own_elements(must, in_filter=False)) if must else ()
    return next(filter(None, map(row.element_named.get, named)), None)


def _own_elements(part: q.Part, *, in_filter: bool) -> Iterator[q.ElementOf]:
    """List the segment's own elements that a query names. Inside square brackets, those are "of this"."""
    if isinstance(part, q.ElementOf) and (part.path == q.Path((), "this") or not (part.path or in_filter)):
        yield part
    for inner in part.parts():
        yield from _own_elements(inner, in_filter=in_filter or isinstance(part, q.Step))
