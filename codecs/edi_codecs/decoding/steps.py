"""The steps that reading any message takes: walk it, check a part of it against a column, and build that part."""

from collections.abc import Collection, Container, Iterable, Sequence
from functools import cache
from math import inf

import msgspec
from msgspec.structs import replace

from edi_codecs.conditions.scope import Facts, Scope
from edi_codecs.decoding.building import Builder, Fields, Plan, plan_of
from edi_codecs.decoding.field_paths import VORGANG, field_of
from edi_codecs.decoding.packed_list import Item, PackedList
from edi_codecs.layout.types import layout_of
from edi_codecs.profiles.nodes import Node
from edi_codecs.profiles.profile import Profile, UseCase
from edi_codecs.syntax.dates import Moment
from edi_codecs.syntax.envelope import Header, Interchange, Message
from edi_codecs.syntax.findings import WARNINGS, Finding, Kind
from edi_codecs.syntax.issuers import BY_QUALIFIER, sparte_of_agency
from edi_codecs.syntax.segments import as_received, quoted
from edi_codecs.validation.ahb import check_node
from edi_codecs.validation.choice import role_faults
from edi_codecs.validation.column import Column
from edi_codecs.validation.mig import Segments, Surplus, Walk
from edi_codecs.validation.report import Report

MOST_WARNINGS_IN_A_PAYLOAD = 20

_LOSES_A_VALUE = (Kind.TOO_MANY_PARTS, Kind.UNEXPECTED_SEGMENT)
"""Faults of the MIG after whose waiver the tree lacks something of the segment."""


class FindingsBudget(msgspec.Struct, eq=False, gc=False):
    """How many more findings the Vorgänge may keep. Each takes many times the memory of what it faults."""

    left: float = inf
    left_out: int = 0
    warnings_left: int = 20_000
    """The same for the warnings that go into payloads."""

    def warnings_to_keep(self, count: int) -> int:
        """Say how many of its warnings a payload may have. Once the budget is spent, that is the first."""
        kept = min(count, MOST_WARNINGS_IN_A_PAYLOAD if self.warnings_left > 0 else 1)
        self.warnings_left -= kept
        return kept

    def shorten(self, findings: list[Finding]) -> list[Finding]:
        """Give the findings that a Vorgang may keep. Once the budget is spent, that is the first, which refuses it."""
        self.left -= len(findings)
        if not self.is_spent:
            return findings
        self.left_out += len(findings) - 1
        return findings[:1]

    @property
    def is_spent(self) -> bool:
        return self.left < 0

    def new_list(self, items: Iterable[Item] = ()) -> list[Item] | PackedList[Item]:
        """Make a list with an item for each Vorgang. Once the budget is spent, it packs them."""
        return PackedList(items) if self.is_spent else list(items)


class OpenFile(msgspec.Struct, eq=False):
    """An interchange with a sound UNB, and what its messages share while they are read."""

    interchange: Interchange
    header: Header
    facts: Facts
    budget: FindingsBudget = msgspec.field(default_factory=FindingsBudget)
    wants_payloads: bool = True
    waives_application: bool = False
    """Whether a waiver has excused the UNB's application reference."""
    moments: dict[str, Moment] = {}
    last_times: tuple[Sequence[str], Sequence[str], Collection[int]] = (), (), ()
    """Those of the last time series, as written, as in JSON, and their minutes. The next mostly has the same."""
    document_codes: list[str] = []
    """The distinct codes in the BGM of the messages read so far."""


class Judged(msgspec.Struct, gc=False):
    """A Vorgang or a header, as one column sees it."""

    content: Fields | None
    """None if no payload can be made of it."""
    findings: list[Finding]
    warnings: list[Finding]
    ignored: list[int]
    """The numbers of the segments that hold anything which `content` lacks."""
    left_out: Container[int] = ()
    """Those of them of which it has nothing."""


class Warnings(msgspec.Struct, frozen=True, gc=False):
    """Those that concern one payload: the first, each with its JSON field, and how many there are in all."""

    first: tuple[Finding, ...] = ()
    count: int = 0

    def __add__(self, other: "Warnings") -> "Warnings":
        if not (self.count and other.count):
            return self if self.count else other
        return Warnings((*self.first, *other.first)[:MOST_WARNINGS_IN_A_PAYLOAD], self.count + other.count)


NO_WARNINGS = Warnings()


class MessageReader:
    def __init__(
        self, file: OpenFile, message: Message, profile: Profile, plain: Sequence[str], has_samples: bool = False
    ) -> None:
        self.file, self.message, self.profile, self.facts = file, message, profile, file.facts
        self.segments = Segments(plain, message.index, file.interchange.characters, file.moments, has_samples)
        self.walk = Walk(profile, self.segments, self.facts)
        self.root = self.walk.root
        self.syntax_faults = self.walk.findings
        self.warnings = self.walk.waived
        self.role_warnings: dict[str, list[Finding]] = {}
        """By use case."""
        self.document_code = self.document_number = ""
        self._settled = 0
        """How many of the syntax faults belong to Vorgänge that are done with."""

    def new_scope(self) -> Scope:
        """Make a scope from the header so far. A party's Sparte comes from the settings, or else from its agency."""
        scope = Scope(self.facts, self.root, self.file.document_codes, self.facts.receiver_sparte)
        scope.sender_sparte = self.facts.sparte_by_id.get(self.file.header.sender)
        for node in self.root.children or ():
            label = node.row.label
            if label == "BGM":
                self.document_code, self.document_number = node.value("1001") or "", node.value("1004") or ""
            elif label == "DTM+137":
                scope.document_date = node.moment
            elif label == "NAD+MR" and not scope.receiver_sparte:
                scope.receiver_sparte = sparte_of_agency(node.value("3055"))
            elif label == "NAD+MS" and not scope.sender_sparte:
                scope.sender_sparte = sparte_of_agency(node.value("3055"))
        return scope

    def new_envelope(self) -> Fields:
        """Make the envelope's fields from the UNB and UNH. The header's segments add the rest."""
        header = self.file.header
        envelope: Fields = {
            "type": self.profile.type,
            "version": self.profile.version,
            "sender": header.sender,
            "sender_agency": BY_QUALIFIER[header.sender_qualifier].agency,
            "receiver": header.receiver,
            "receiver_agency": BY_QUALIFIER[header.receiver_qualifier].agency,
            "interchange_reference": header.reference,
            "interchange_date": header.prepared_at,
            "message_reference": self.message.reference,
        }
        if header.test:
            envelope["test"] = True
        if header.application_reference:
            envelope["application_reference"] = header.application_reference
        return envelope

    def plan(self, use_case: str | None) -> Plan:
        return _plan(self.profile, use_case, self.segments.characters.decimal_marks)

    def check(self, column: Column, scope: Scope, node: Node, surplus: Iterable[Surplus]) -> Report:
        report = check_node(Report(column, self.segments, self.facts), scope, node)
        for each in surplus:
            report.ignore_surplus(each)
        allowed = () if self.file.waives_application else column.use_case.application_references
        if node is self.root and allowed and self.file.header.application_reference not in allowed:
            report.wrong_application(self.file.header.application_reference)
        return report

    def wrong_roles(self, scope: Scope, use_case: UseCase) -> list[Finding]:
        """Give the faults of the parties' roles that refuse the use case. Any other becomes a warning."""
        refusals, warnings = [], self.role_warnings.setdefault(use_case.id, [])
        for fault in role_faults(self.profile, use_case, scope):
            finding = replace(fault, message=self.message.index)
            if finding.kind in WARNINGS:
                warnings.append(finding)
            elif self.facts.waives and self.facts.waives(finding, use_case.key):
                warnings.append(replace(finding, waived=True))
            else:
                refusals.append(finding)
        self.warn(warnings)
        return refusals

    def build(self, report: Report, plan: Plan, node: Node, fields: Fields, envelope: Fields) -> Judged:
        """Fill `fields`, and settle the report: a waiver holds only if the content is whole all the same."""
        builder = Builder(report.ignored, envelope, packs=plan.layout.struct is None and not self.segments.has_samples)
        builder.fill(plan, node, fields)
        fits = builder.fits and plan.required <= fields.keys()
        for unfit in builder.unfit:
            report.unfit_value(*unfit)
        findings, warnings = report.findings, report.warnings
        if fits and self.facts.waives and (report.waived or self.syntax_faults):
            fits = _suits_struct(plan, fields)
        if report.waived and fits:
            warnings += [replace(finding, waived=True) for finding in self._beyond_mig(report.waived, node)]
        elif report.waived:
            findings = findings + report.waived
        if findings:
            findings = self._beyond_mig(findings, node)[: self.facts.max_findings]
        elif not fits and not self.syntax_faults:
            text = f"It lacks something that its payload needs; see the profile {self.profile.name}."
            rule, index = f"{self.profile.name}/payload", self.message.index
            findings = [Finding(Kind.REQUIRED, rule, text, node.number, name=node.row.name, message=index)]
        if not report.ignored:
            return Judged(fields if fits else None, findings, warnings, [])
        left_out = {number for number, elements in report.ignored.items() if elements is None}
        return Judged(fields if fits else None, findings, warnings, sorted(report.ignored), left_out)

    def _beyond_mig(self, findings: list[Finding], node: Node) -> list[Finding]:
        """Sort the findings by segment, and drop those on an element that the MIG walk has faulted already."""
        recent = self.syntax_faults if node is self.root else self.syntax_faults[self._settled :]
        faulty = {(each.segment, each.element) for each in recent if each.element}
        findings = [each for each in findings if (each.segment, each.element) not in faulty]
        return sorted(findings, key=lambda finding: finding.segment or 0)

    def waive_syntax(self, key: str | None, first: int = 0, last: float = inf) -> list[int]:
        """Turn what is waived between those segments into warnings. Gives the segments that thereby lose a value."""
        if not (self.syntax_faults and (waives := self.facts.waives)):
            return []
        kept, lost = [], []
        for finding in self.syntax_faults:
            if finding.waivable and first <= (finding.segment or 0) <= last and waives(finding, key):
                self.warnings.append(replace(finding, waived=True))
                lost += [finding.segment] if finding.segment and finding.kind in _LOSES_A_VALUE else []
            else:
                kept.append(finding)
        self.syntax_faults[:] = kept
        return lost

    def settle(self) -> None:
        self._settled = len(self.syntax_faults)

    def warn(self, warnings: list[Finding]) -> None:
        self.warnings += warnings[: max(0, self.facts.max_findings - len(self.warnings))]

    def for_payload(
        self, warnings: list[Finding], judged: Judged, plan: Plan | None, node: Node, path: str
    ) -> Warnings:
        """Give the first warnings their JSON fields. `path` is that of the object which the node fills."""
        if not (warnings and plan and self.file.wants_payloads):
            return NO_WARNINGS
        # What is ignored stands in the payload anyway, so the other warnings come first.
        first = sorted(warnings, key=lambda each: each.kind is Kind.IGNORED)
        del first[self.file.budget.warnings_to_keep(len(warnings)) :]
        for index, each in enumerate(first):
            if each.kind is Kind.IGNORED:
                first[index] = replace(each, field=f"{VORGANG}.ignored")
            elif each.segment:
                first[index] = replace(each, field=field_of(each, plan.layout, node, path, judged.left_out))
        return Warnings(tuple(first), len(warnings))

    def texts(self, numbers: Iterable[int]) -> list[str]:
        """Give these segments as text, in the usual separators."""
        return [as_received(self.segments.plain[number - 1]) for number in sorted(set(numbers))]

    def compare_parties(self) -> None:
        """Report a sender or receiver in a NAD that differs from the one in the UNB.

        No waiver lifts that: the payload would name one company, and its routing key another.
        """
        header = self.file.header
        for node in self.root.children or ():
            label = node.row.label
            wanted = header.sender if label == "NAD+MS" else header.receiver if label == "NAD+MR" else None
            if not (wanted and (named := node.value("3039")) and named != wanted):
                continue
            element = node.row.element_named["3039"]
            place = (node.number, element.element, element.component)
            for index, each in enumerate(self.syntax_faults):
                if (each.segment, each.element, each.component) == place:
                    self.syntax_faults[index] = replace(each, waivable=False)
                    break
            else:
                text = f"{node.row.title} names {quoted(named)}, but the UNB names {quoted(wanted)}."
                rule, source = f"{self.profile.name}/mig/{node.row.path}/3039", self.segments.source(node.number)
                finding = Finding(Kind.INVALID_VALUE, rule, text, *place, named, wanted, node.row.name, source)
                self.syntax_faults.append(replace(finding, message=self.message.index, waivable=False))

    def report_no_key(self, node: Node) -> None:
        """Report that a Vorgang has no Prüfidentifikator of this profile, unless the walk has said why."""
        if not any(each.segment and each.segment >= node.number for each in self.syntax_faults):
            named = next((each for each in node.descendants() if each.row.holds_key), None)
            if named is None:
                row = next(
                    row for row in node.row.children if any(each.holds_key for each in (row, *row.descendants()))
                )
                self.walk.report_missing(row, node.last_number(), "a Vorgang needs a Prüfidentifikator")
            else:
                key = self.walk.key
                text = f"The profile {self.profile.name} has no use case {quoted(key or '')}."
                rule, source = f"{self.profile.name}/mig/{named.row.path}/1154", self.segments.source(named.number)
                finding = Finding(Kind.UNKNOWN_CODE, rule, text, named.number, 2, 2, key, None, named.row.name, source)
                self.syntax_faults.append(replace(finding, message=self.message.index))
        if self.syntax_faults:
            self.walk.hold_firm()


@cache
def _plan(profile: Profile, use_case: str | None, decimal_marks: str) -> Plan:
    return plan_of(layout_of(profile, use_case), decimal_marks)


def _suits_struct(plan: Plan, fields: Fields) -> bool:
    """Tell whether the fields suit their written struct, which may ask more than that they are there."""
    if plan.layout.struct is None:
        return True
    try:
        msgspec.convert(msgspec.to_builtins(fields), plan.layout.struct)
    except msgspec.ValidationError:
        return False
    return True
