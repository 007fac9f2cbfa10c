"""Judging an interchange whose UNB can be read: all that is wrong with it, before anyone is answered."""

from functools import partial
from typing import Literal

import msgspec
from msgspec.structs import replace

from edi_adapter.policy.format_change import profile_of, superseded
from edi_adapter.policy.outcome import Context
from edi_adapter.policy.replies import reply_profile
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.policy.settings import Sparte
from edi_adapter.policy.wording import worded
from edi_codecs.engine import (
    GERMANY,
    MAX_COUNT,
    WAIVABLE_RULES,
    Finding,
    FindingsBudget,
    Header,
    Interchange,
    Kind,
    OpenFile,
    Profile,
    Profiled,
    ReadFile,
    choose_profiles,
    file_faults,
    read_file,
)

MOST_FINDINGS = 100_000
"""For all Vorgänge of one delivery. Without it, 4 MB of empty Anmeldungen would take a gigabyte."""


class Judgement(msgspec.Struct):
    state: Literal["unvalidated", "held", "syntax-fault", "acknowledgements", "vorgaenge"]
    faults: list[Finding] = []
    """Those of the whole file. With `vorgaenge`, there are some only where an APERAK in the old layout reports them."""
    read: ReadFile | None = None
    aperak: str | None = None
    """The APERAK version that answers it, where that is not simply the one in force."""
    answered_by: Profile | None = None
    """The profile of that APERAK, with `vorgaenge`."""


class Judge:
    def __init__(
        self, context: Context, interchange: Interchange, header: Header, sparte: Sparte | None, budget: FindingsBudget
    ) -> None:
        self._context, self._interchange, self._header, self._book = context, interchange, header, context.book
        self._day = context.received_at.astimezone(GERMANY).date()
        self._sparte, self._budget = sparte, budget
        self.warnings: list[Finding] = []
        """Those of the last judgement."""

    def judge(self, *, duplicate: bool, envelope_only: bool = False) -> Judgement:
        interchange, settings = self._interchange, self._context.settings
        self.warnings = list(interchange.warnings)
        envelope_faults = self._unwaived(interchange.findings) if interchange.findings else []
        if envelope_faults and envelope_faults[0].message is None:
            return Judgement("syntax-fault", envelope_faults[:1])
        is_validated = not envelope_only and interchange.first_type()[0] in self._book.types
        if len(interchange.messages) > 1 and (mixed := file_faults(interchange, self._book.catalog)):
            return Judgement("syntax-fault", mixed)
        unwanted = _unwanted(self._book, self._header, interchange.first_type()[0], duplicate=duplicate)
        choose = partial(profile_of, self._book, day=self._day) if is_validated else None
        profiled = choose_profiles(interchange, envelope_faults, choose, settings.limits.findings)
        if profiled.sound and not profiled.sound[0][1].is_acknowledgement and not self._is_held(profiled):
            return self._vorgaenge(profiled, unwanted)
        if unwanted:
            return Judgement("syntax-fault", unwanted[:1])
        if self._is_held(profiled):
            return Judgement("held", profiled.faults[:1])
        if profiled.sound:
            read = self._read(profiled, check_roles=False)
            return Judgement("syntax-fault" if read.syntax_faults else "acknowledgements", read.syntax_faults, read)
        return Judgement("syntax-fault" if profiled.faults else "unvalidated", profiled.faults)

    def _unwaived(self, findings: list[Finding]) -> list[Finding]:
        waives, kept = self._book.waives(self._header.sender, self._day), []
        for finding in findings:
            is_readable = finding.rule in WAIVABLE_RULES and (finding.segment or 0) <= MAX_COUNT
            if waives and is_readable and waives(finding, None):
                self.warnings.append(replace(finding, waived=True))
            else:
                kept.append(finding)
        return kept

    def _is_held(self, profiled: Profiled) -> bool:
        holds = bool(profiled.faults) and self._context.settings.validation.unknown_version == "hold"
        return holds and all(each.kind is Kind.UNKNOWN_VERSION for each in profiled.faults)

    def _read(self, profiled: Profiled, *, check_roles: bool) -> ReadFile:
        header, book, came = self._header, self._book, self._context.received_at
        facts = book.facts(
            header.sender, header.receiver, self._sparte, came, check_roles=check_roles, waive_on=self._day
        )
        left_out_before = self._budget.left_out
        read = read_file(OpenFile(self._interchange, header, facts, self._budget), profiled)
        if left_out := self._budget.left_out - left_out_before:
            warning = Finding(Kind.LIMIT_EXCEEDED, "limits/findings", "")
            self.warnings.append(worded(warning, "policy.findings-left-out", MOST_FINDINGS, left_out))
        self.warnings += [*read.warnings, *superseded(book, profiled.sound, self._day)]
        return read

    def _vorgaenge(self, profiled: Profiled, unwanted: list[Finding]) -> Judgement:
        """Judge a file with Vorgänge. A fault for which the APERAK has no code is the CONTRL's, and comes first."""
        partner = self._book.partner_by_id.get(self._header.sender)
        version = (partner and partner.aperak) or profiled.sound[0][1].answered_by
        aperak = reply_profile(self._context, "APERAK", version)
        codes = self._book.catalog.reply_codes(aperak)
        for finding in unwanted:
            if finding.kind not in codes:
                return Judgement("syntax-fault", [finding])
        read = self._read(profiled, check_roles=Kind.RECEIVER_ROLE in codes)
        for finding in read.syntax_faults:
            if finding.kind not in codes or finding.service_tag:
                return Judgement("syntax-fault", read.syntax_faults, read)
        return Judgement("vorgaenge", unwanted + read.syntax_faults, read, version, aperak)


def _unwanted(book: Rulebook, header: Header, message_type: str, *, duplicate: bool) -> list[Finding]:
    """Say why a file with a sound UNB is not ours to process."""
    settings, faults = book.policy, []

    def add(kind: Kind, rule: str, text: str, value: str, element: int, component: int | None = None) -> None:
        faults.append(Finding(kind, rule, text, None, element, component, value, service_tag="UNB"))

    if not book.is_own(header.receiver):
        text = f"The file is for {header.receiver}, which is none of our ids in [[own]]."
        add(Kind.WRONG_RECEIVER, "envelope/UNB/receiver", text, header.receiver, 4, 1)
    if settings.validation.partners_complete and header.sender not in book.vouched_for:
        where = "[[partner]] or in partners.file" if settings.partners.file else "[[partner]]"
        text = f"The sender {header.sender} is not among {where}."
        add(Kind.UNKNOWN_SENDER, "envelope/UNB/sender", text, header.sender, 3, 1)
        if message_type == "PARTIN":
            faults[-1] = worded(faults[-1], "policy.introduction", header.sender)
    if header.test and not settings.validation.test_files:
        text = "The file is marked as a test, and validation.test_files is off."
        add(Kind.TEST_FILE, "envelope/UNB/test", text, "1", 12)
    if duplicate:
        text = f"The sender has used the reference {header.reference} for an earlier file."
        add(Kind.DUPLICATE_FILE, "envelope/UNB/duplicate", text, header.reference, 6)
    return faults
