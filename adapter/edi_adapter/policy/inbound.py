"""One interchange that came in: is it sound, where does it go, and which replies is its sender owed?"""

from collections.abc import Callable
from itertools import chain

from edi_adapter.policy import admission
from edi_adapter.policy.follow_up import FollowUp
from edi_adapter.policy.ids import output_prefix
from edi_adapter.policy.outcome import Context, Decision, Origin, Reference, Target
from edi_adapter.policy.outputs import findings_header, headers_of, keys_header, original
from edi_adapter.policy.replies import Replier, reply_profile
from edi_adapter.policy.routing import route_vorgaenge, withdraw
from edi_adapter.policy.settings import Sparte
from edi_codecs.messages.aperak import error_of
from edi_codecs.messages.reading import STRUCTS, check_message, choose_profile, file_faults
from edi_codecs.profiles.profile import Profile
from edi_codecs.profiles.scope import Facts
from edi_codecs.syntax.dates import GERMANY
from edi_codecs.syntax.envelope import MAX_COUNT, WAIVABLE_RULES, Header, Interchange, Message
from edi_codecs.syntax.findings import Finding, Kind
from edi_codecs.syntax.segments import ELEMENT, SEGMENT


class Inbound:
    def __init__(
        self,
        context: Context,
        interchange: Interchange,
        index: int,
        references: Callable[[], str],
        follow_up: FollowUp,
    ) -> None:
        self.context, self.interchange, self.references, self.follow_up = context, interchange, references, follow_up
        self.book = context.book
        self.prefix = output_prefix(context, index)
        self.duplicate = False
        self.day = context.received_at.astimezone(GERMANY).date()
        header, (message_type, version) = interchange.header, interchange.first_type()
        self.decision = Decision(
            verdict="rejected",
            reference=Reference(header.sender, header.receiver, header.reference) if header else None,
            type=message_type[:35] or None,
            version=version[:35] or None,
        )
        self.headers = headers_of(
            self.decision.type, self.decision.version, self.decision.reference, bool(header and header.test)
        )

    def decide(self, whole_delivery: bytes | None, claimed: set[str]) -> Decision:
        """`whole_delivery` is given if the delivery holds nothing but this interchange."""
        decision, header = self.decision, self.interchange.header
        proven = self.context.authenticated_sender
        if header and proven and proven != header.sender:
            text = f"The UNB names the sender {header.sender}, but the transport proved {proven[:35]!r}."
            decision.findings = [
                Finding(Kind.SENDER_NOT_AUTHENTICATED, "envelope/UNB/authentication", text, None, 3, 1)
            ]
        else:
            decision.mode = self.book.mode(header.receiver if header else None, decision.type)
            if decision.mode == "off":
                decision.verdict = "unvalidated"
            elif header is None:
                decision.findings = self.interchange.findings[: self.context.settings.limits.findings]
            else:
                decision.warnings = self.interchange.warnings
                self._judge(header, claimed)
        self._pass_on_original(whole_delivery)
        return decision

    def _pass_on_original(self, whole_delivery: bytes | None) -> None:
        decision = self.decision
        target: Target
        if decision.mode != "live":
            decision.outputs, decision.answers = [], []
            target, extra = "unvalidated", {"edi-mode": decision.mode, **keys_header(self.interchange.text)}
            if self.duplicate:
                # We may have answered the first one, in which case its reader has never seen the reference.
                extra["edi-duplicate"] = "true"
        elif decision.verdict in ("unvalidated", "held"):
            target, extra = "held" if decision.verdict == "held" else "unvalidated", keys_header(self.interchange.text)
        elif decision.verdict != "accepted":
            findings = chain(decision.findings, *(each.findings for each in decision.vorgaenge if each.findings))
            target, extra = "rejected", {"edi-verdict": decision.verdict, **findings_header(findings)}
        else:
            return
        raw, whole = (self.interchange.raw, False) if whole_delivery is None else (whole_delivery, True)
        decision.outputs.append(
            original(self.context, target, self.prefix + "file", raw, self.headers | extra, whole=whole)
        )

    def _judge(self, header: Header, claimed: set[str]) -> None:
        decision, interchange = self.decision, self.interchange
        claim = admission.claim_of(header)
        self.duplicate = claim in claimed or claim in self.context.known.taken
        decision.claim = None if self.duplicate else claim
        self.replier = Replier(self.context, decision, header, self.prefix, self.references)

        envelope_faults = self._unwaived(header, interchange.findings) if interchange.findings else []
        if envelope_faults and envelope_faults[0].message is None:
            self._refuse_syntax(envelope_faults[:1])
        elif len(interchange.messages) > 1 and (mixed := file_faults(interchange, self.book.catalog)):
            self._refuse_syntax(mixed)
        else:
            self._judge_messages(
                header, admission.admission_faults(self.book, header, duplicate=self.duplicate), envelope_faults
            )
        if decision.claim:
            claimed.add(decision.claim)

    def _unwaived(self, header: Header, findings: list[Finding]) -> list[Finding]:
        waives = self.book.waives(header.sender, self.day)
        for finding in findings if waives else ():
            readable = finding.rule in WAIVABLE_RULES and (finding.segment or 0) <= MAX_COUNT
            finding.waived = bool(readable and waives and waives(finding, None))
        self.decision.warnings += [finding for finding in findings if finding.waived]
        return [finding for finding in findings if not finding.waived]

    def _judge_messages(self, header: Header, unwanted: list[Finding], envelope_faults: list[Finding]) -> None:
        decision, settings = self.decision, self.context.settings
        faults = {finding.message: finding for finding in reversed(envelope_faults)}
        sound: list[tuple[Message, Profile]] = []
        validated = decision.type in settings.validation.types
        for message in self.interchange.messages if validated else ():
            if len(faults) >= settings.limits.findings:
                break
            if message.index not in faults:
                chosen = self._profile(message)
                if isinstance(chosen, Finding):
                    faults[message.index] = chosen
                else:
                    sound.append((message, chosen))
        found = sorted(faults.values(), key=lambda finding: finding.message or 0)
        has_vorgaenge = validated and STRUCTS[decision.type or ""][1] is not None
        if sound and has_vorgaenge:
            self._judge_vorgaenge(header, *sound[0], unwanted)
        elif unwanted:
            self._refuse_syntax(unwanted[:1])
        elif (
            found
            and settings.validation.unknown_version == "hold"
            and all(each.kind is Kind.UNKNOWN_VERSION for each in found)
        ):
            decision.verdict, decision.claim, decision.findings = "held", None, found[:1]
        elif sound:
            self._judge_acknowledgements(header, sound, found)
        elif found:
            self._refuse_syntax(found)
        else:
            decision.verdict = "unvalidated"

    def _profile(self, message: Message) -> Profile | Finding:
        chosen = choose_profile(self.book.catalog, message)
        if isinstance(chosen, Profile) and self.context.settings.validation.versions == "in-force":
            return admission.out_of_force(self.book.catalog, chosen, message, self.day) or chosen
        return chosen

    def _sparte(self, header: Header) -> Sparte:
        """Ours, which decides the replies."""
        sparte = admission.sparte_of(self.book, header.receiver, header.receiver_qualifier)
        if sparte is None:
            text = f"Nothing tells the Sparte of {header.receiver}, so it is answered as Strom. Give it in [[own]]."
            self.decision.warnings.append(Finding(Kind.ASSUMED_SPARTE, "envelope/UNB/sparte", text))
        return sparte or "strom"

    def _facts(self, header: Header, *, check_roles: bool) -> Facts:
        sparte = admission.sparte_of(self.book, header.receiver, header.receiver_qualifier)
        parties = header.sender, header.receiver
        return admission.facts_of(
            self.book, *parties, sparte, self.context.received_at, check_roles=check_roles, waive_on=self.day
        )

    def _judge_acknowledgements(
        self, header: Header, sound: list[tuple[Message, Profile]], found: list[Finding]
    ) -> None:
        decision, limit = self.decision, self.context.settings.limits.findings
        facts = self._facts(header, check_roles=False)
        contents = []
        for message, profile in sound:
            check = check_message(self.interchange, header, message, profile, facts)
            contents.append((check.whole(), profile))
            found += _of_message(check.syntax_faults, message)
            if len(decision.warnings) < limit:
                decision.warnings += _of_message(check.warnings, message)
            if len(found) >= limit:
                break
        if found:
            self._refuse_syntax(sorted(found, key=lambda finding: finding.message or 0))
            return
        decision.verdict = "accepted"
        for content, profile in contents:
            self.follow_up.publish(decision, content, profile, self.prefix, self.headers)
        if decision.type != "CONTRL" and self._sparte(header) == "gas":
            self.replier.confirm_syntax()

    def _judge_vorgaenge(self, header: Header, message: Message, profile: Profile, unwanted: list[Finding]) -> None:
        decision = self.decision
        partner = self.book.partner_by_id.get(header.sender)
        version = (partner and partner.aperak) or profile.answered_by
        aperak = reply_profile(self.context, "APERAK", version)
        codes = aperak.reply_codes
        if without_code := [finding for finding in unwanted if finding.kind not in codes]:
            self._refuse_syntax(without_code[:1])
            return
        sparte = self._sparte(header)
        facts = self._facts(header, check_roles=Kind.RECEIVER_ROLE in codes)
        check = check_message(self.interchange, header, message, profile, facts)
        confirms = sparte == "strom" and not aperak.answers_whole_file
        header_faults = route_vorgaenge(self.book, decision, check, self.prefix, self.headers, confirms=confirms)
        decision.warnings += _of_message(check.warnings, message)
        syntax_faults = _of_message(check.syntax_faults, message)
        if any(finding.kind not in codes for finding in syntax_faults):
            withdraw(decision, keep_findings=False)
            self._refuse_syntax(syntax_faults)
            return

        decision.findings = unwanted + syntax_faults + _of_message(header_faults, message)
        own_faults = _of_message([finding for each in decision.vorgaenge for finding in each.findings], message)
        for finding in chain(decision.findings, own_faults):
            finding.code = codes[finding.kind]
        document_number = check.header_value("BGM", "1004") or ""
        decision.origin = origin = Origin(
            Reference(header.sender, header.receiver, header.reference),
            header.sender_qualifier,
            header.receiver_qualifier,
            header.prepared_at or self.context.received_at,
            message.reference,
            document_number,
            sparte,
            header.test,
            version,
        )
        if sparte == "gas":
            self.replier.confirm_syntax()
        if aperak.answers_whole_file and (decision.findings or own_faults):
            withdraw(decision, keep_findings=True)
            distinct = {id(finding): finding for finding in decision.findings + own_faults}
            self.replier.refuse_file(
                aperak, origin, sorted(distinct.values(), key=lambda finding: finding.segment or 0)
            )
        elif decision.findings:
            withdraw(decision, keep_findings=False)
            self.replier.refuse(aperak, origin, None, list(map(error_of, decision.findings)))
        else:
            if any(each.accepted for each in decision.vorgaenge):
                decision.verdict = "partial" if own_faults else "accepted"
            self.replier.answer(aperak, origin, decision.vorgaenge)

    def _refuse_syntax(self, findings: list[Finding]) -> None:
        decision = self.decision
        codes = reply_profile(self.context, "CONTRL").reply_codes
        decision.findings = findings[: self.context.settings.limits.findings]
        for finding in decision.findings:
            finding.code = codes[finding.kind]
        # Two adapters that face each other must fall silent, so whatever looks like a CONTRL gets no answer.
        if decision.type != "CONTRL" and (decision.type or f"{SEGMENT}UCI{ELEMENT}" not in self.interchange.text):
            self.replier.refuse_syntax(decision.findings, self.interchange.messages)


def _of_message(findings: list[Finding], message: Message) -> list[Finding]:
    for finding in findings:
        finding.message = message.index
    return findings
