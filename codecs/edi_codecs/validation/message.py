"""One whole message: the MIG walk and the AHB check together, Vorgang by Vorgang."""

from collections.abc import Iterator
from math import inf
from typing import NamedTuple

import msgspec

from edi_codecs.profiles.model import USE_CASE, VORGANG, Node, Row
from edi_codecs.profiles.profile import Profile, UseCase
from edi_codecs.profiles.scope import Facts, Scope
from edi_codecs.syntax.envelope import Header, Interchange, Message
from edi_codecs.syntax.findings import Finding, Kind
from edi_codecs.syntax.issuers import sparte_of_agency
from edi_codecs.syntax.segments import quoted
from edi_codecs.validation.ahb import Check, Fields
from edi_codecs.validation.binding import Struct
from edi_codecs.validation.choice import fitting_use_cases, role_faults
from edi_codecs.validation.column import Column, column_of
from edi_codecs.validation.mig import Walk


class Heading(NamedTuple):
    """The message's header, as one column sees it."""

    content: msgspec.Struct | None
    findings: list[Finding]


class CheckedVorgang(msgspec.Struct, gc=False):
    id: str
    key: str
    node: Node
    heading: Heading
    content: msgspec.Struct | None
    findings: list[Finding]
    """Its AHB faults. Those of the header are in `heading`."""


class MessageCheck:
    """Go through `vorgaenge()` to its end; only then are `syntax_faults` and `warnings` complete."""

    def __init__(
        self,
        interchange: Interchange,
        message: Message,
        profile: Profile,
        facts: Facts,
        structs: tuple[Struct, Struct | None],
        given: Fields,
    ) -> None:
        self.profile, self.facts, self.header = profile, facts, interchange.header
        self._structs, self._given = structs, given
        self._walk = Walk(profile, interchange.segments(message), interchange.characters, facts)
        self.root = self._walk.root
        self._scope = Scope(facts, self.root, profile.answer_codes)
        self._check = Check(self._scope, self._walk.source, interchange.characters.decimal_marks)
        self._columns: dict[str, tuple[Column, Heading, Finding | None]] = {}
        self._settled = 0
        self._warned: set[tuple[object, ...]] = set()
        self.syntax_faults = self._walk.findings
        self.warnings = self._walk.waived

    def vorgaenge(self) -> Iterator[CheckedVorgang]:
        walk, use_cases = self._walk, self.profile.use_cases
        header_end = None
        for node in walk.vorgaenge():
            if header_end is None:
                header_end = node.number - 1
                self._read_header()
            if walk.key in use_cases:
                yield self._judge(node, [use_cases[walk.key]])
            elif (key_row := _key_row(node.row)) is None:
                yield self._judge(node, fitting_use_cases(self.profile, self._scope, node))
            else:
                if not any(each.segment and each.segment >= node.number for each in walk.findings):
                    self._report_no_key(node, key_row)
                walk.hold_firm(walk.findings[-1])
        if header_end is None and not walk.findings:
            row = next(row for row in self.root.row.children if row.binding == VORGANG)
            walk.report_missing(row, len(walk.segments), "a message holds at least one Vorgang")
        if self.header:
            self._compare_parties(self.header)
        if self.facts.waives and self._columns and all(heading.content for _, heading, _ in self._columns.values()):
            self._waive(self.syntax_faults, None, last=header_end or 0)
        self.syntax_faults.sort(key=lambda finding: finding.segment or 0)

    def whole(self) -> msgspec.Struct | None:
        """For a message without Vorgänge. Nobody answers its AHB faults, so they only warn and drop nothing."""
        for _ in self._walk.vorgaenge():
            pass
        self._read_header()
        if self.header:
            self._compare_parties(self.header)
        column = column_of(self.profile, None, *self._structs)
        content = self._check.run(column, column.root, self.root, self._structs[0], dict(self._given))
        if content is None and not self.syntax_faults:
            # A number with a sign or a fraction is within the MIG's format, but is no count.
            for finding in self._check.findings:
                finding.kind = Kind.INVALID_VALUE
                self.syntax_faults.append(finding)
        if content is not None:
            self._waive(self.syntax_faults, None)
        if not self.syntax_faults:
            column = column_of(
                self.profile, fitting_use_cases(self.profile, self._scope, self.root)[0].id, *self._structs
            )
            self._check.run(column, column.root, self.root, self._structs[0], dict(self._given))
            self._warn(self._check.findings + self._check.warnings)
        self.syntax_faults.sort(key=lambda finding: finding.segment or 0)
        return content

    def header_value(self, tag: str, element: str) -> str | None:
        return next((node.value(element) for node in self.root.children or () if node.row.tag == tag), None)

    def _read_header(self) -> None:
        for node in self.root.children or ():
            if node.row.label == "DTM+137":
                self._scope.document_date = node.moment
            elif node.row.label == "NAD+MR" and self._scope.facts.receiver_sparte is None:
                sparte = sparte_of_agency(node.value("3055"))
                self._scope.facts = msgspec.structs.replace(self.facts, receiver_sparte=sparte)

    def _compare_parties(self, header: Header) -> None:
        parties = {"NAD+MS": header.sender, "NAD+MR": header.receiver}
        for node in self.root.children or ():
            wanted = parties.get(node.row.label)
            if wanted and (named := node.value("3039")) and named != wanted:
                element = node.row.elements[node.row.index_of["3039"]]
                place = (node.number, element.element, element.component)
                known = [each for each in self.syntax_faults if (each.segment, each.element, each.component) == place]
                if not known:
                    text = f"{node.row.title} names {quoted(named)}, but the UNB names {quoted(wanted)}."
                    rule, source = f"{self.profile.name}/mig/{node.row.path}/3039", self._walk.source(node.number)
                    known = [Finding(Kind.INVALID_VALUE, rule, text, *place, named, wanted, node.row.name, source)]
                    self.syntax_faults += known
                # The payload would name one company, and its routing key another.
                self._walk.hold_firm(known[0])

    def _report_no_key(self, node: Node, key_row: Row) -> None:
        named = next((each for each in node.descendants() if each.row.label == key_row.label), None)
        if named is None:
            while key_row.parent is not node.row and key_row.parent:
                key_row = key_row.parent
            self._walk.report_missing(key_row, node.last_number(), "a Vorgang needs a Prüfidentifikator")
        else:
            text = f"The profile {self.profile.name} has no use case {quoted(self._walk.key or '')}."
            rule = f"{self.profile.name}/mig/{named.row.path}/1154"
            source = self._walk.source(named.number)
            self.syntax_faults.append(
                Finding(Kind.UNKNOWN_CODE, rule, text, named.number, 2, 2, self._walk.key, None, named.row.name, source)
            )

    def _column(self, use_case: UseCase) -> tuple[Column, Heading, Finding | None]:
        """The column, with what it says of the header and of the parties' roles."""
        column = column_of(self.profile, use_case.id, *self._structs)
        check = self._check
        content = check.run(column, column.root, self.root, self._structs[0], dict(self._given))
        findings = self._beyond_mig(check.findings, 0)
        if content:
            self._waive(findings, use_case.key)
        for warning in check.warnings:
            if (place := (warning.segment, warning.element, warning.component)) not in self._warned:
                self._warned.add(place)
                self._warn([warning])
        refusals = role_faults(self.profile, use_case, self._scope.facts)
        self._waive(refusals, use_case.key)
        self._columns[use_case.id] = entry = (column, Heading(content, findings), refusals[0] if refusals else None)
        return entry

    def _judge(self, node: Node, candidates: list[UseCase]) -> CheckedVorgang:
        best, warnings = self._try(node, candidates[0])
        for candidate in candidates[1:]:
            other, other_warnings = self._try(node, candidate)
            if _rank(other, other_warnings) < _rank(best, warnings):
                best, warnings = other, other_warnings
        if warnings:
            self._warn(warnings)
        if best.content is not None and best.id and self.facts.waives:
            self._waive(best.findings, best.key)
            self._waive(self.syntax_faults, best.key, first=node.number)
        elif best.content is None and not (best.findings or self.syntax_faults):
            text = f"The Vorgang lacks something that its payload needs; see the profile {self.profile.name}."
            best.findings.append(
                Finding(Kind.REQUIRED, f"{self.profile.name}/payload", text, node.number, name=node.row.name)
            )
        del best.findings[self.facts.max_findings :]
        self._settled = len(self.syntax_faults)
        return best

    def _try(self, node: Node, use_case: UseCase) -> tuple[CheckedVorgang, list[Finding]]:
        column, heading, wrong_role = self._columns.get(use_case.id) or self._column(use_case)
        number = node.values[node.row.id_index] or ""
        rule = column.root.children[node.row.index]
        if wrong_role:
            findings = [msgspec.structs.replace(wrong_role, segment=node.number, name=node.row.name)]
            return CheckedVorgang(number, use_case.key, node, heading, None, findings), []
        if rule is None or rule.struct is None or not any(node.values):
            return CheckedVorgang(number, use_case.key, node, heading, None, []), []
        check = self._check
        content = check.run(column, rule, node, rule.struct, {"pruefidentifikator": use_case.key})
        findings = self._beyond_mig(check.findings, self._settled) if check.findings else check.findings
        return CheckedVorgang(number, use_case.key, node, heading, content, findings), check.warnings

    def _beyond_mig(self, findings: list[Finding], first_fault: int) -> list[Finding]:
        """In the order of the segments, and without a second word on what the MIG walk has found."""
        faulty = {(each.segment, each.element) for each in self.syntax_faults[first_fault:] if each.element}
        findings = [each for each in findings if (each.segment, each.element) not in faulty]
        return sorted(findings, key=lambda finding: finding.segment or 0)

    def _waive(self, findings: list[Finding], key: str | None, first: int = 0, last: float = inf) -> None:
        """Turn what is waived between those segments into warnings."""
        if findings and (waives := self.facts.waives):
            for finding in findings:
                within = first <= (finding.segment or 0) <= last
                finding.waived = within and id(finding) not in self._walk.firm and waives(finding, key)
            self.warnings += [finding for finding in findings if finding.waived]
            findings[:] = [finding for finding in findings if not finding.waived]

    def _warn(self, warnings: list[Finding]) -> None:
        self.warnings += warnings[: max(0, self.facts.max_findings - len(self.warnings))]


def _key_row(vorgang: Row) -> Row | None:
    rows = (vorgang, *vorgang.descendants())
    return next((row for row in rows if any(element.binding == USE_CASE for element in row.elements)), None)


def _rank(vorgang: CheckedVorgang, warnings: list[Finding]) -> tuple[int, int, bool]:
    """Fewest faults, then least ignored, then one with a Prüfidentifikator of today."""
    faults = len(vorgang.findings) + len(vorgang.heading.findings) + (vorgang.content is None)
    return faults, len(warnings), not vorgang.key.isdigit()
