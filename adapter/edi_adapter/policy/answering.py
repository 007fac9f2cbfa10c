"""Carrying a judgement out: what goes to the backends, and which replies the sender is owed."""

from collections.abc import Callable

from edi_adapter.policy import admission
from edi_adapter.policy.follow_up.answers import FollowUp
from edi_adapter.policy.inbound.judging import Judgement
from edi_adapter.policy.inbound.routing import Router, refused
from edi_adapter.policy.outcome import Context, Decision, Origin, Reference
from edi_adapter.policy.replies import Owed, Replier, reply_profile
from edi_adapter.policy.settings import Sparte
from edi_codecs.messages.aperak import Addressed, error_of, with_code
from edi_codecs.messages.files import ReadFile
from edi_codecs.profiles.profile import Profile
from edi_codecs.syntax.envelope import Header, Interchange
from edi_codecs.syntax.findings import Finding, Kind
from edi_codecs.syntax.segments import ELEMENT, SEGMENT


class Answerer:
    """Fills the decision on one interchange."""

    def __init__(
        self,
        context: Context,
        interchange: Interchange,
        header: Header,
        decision: Decision,
        prefix: str,
        references: Callable[[], str],
    ) -> None:
        self._context, self._interchange, self._header, self._decision = context, interchange, header, decision
        self._prefix = prefix
        self._replier = Replier(context, decision, header, prefix, references)

    def answer(self, judgement: Judgement, headers: dict[str, str], follow_up: FollowUp) -> None:
        decision, read = self._decision, judgement.read or ReadFile([])
        match judgement.state:
            case "unvalidated":
                decision.verdict = "unvalidated"
            case "held":
                decision.verdict, decision.claim, decision.findings = "held", None, judgement.faults
            case "syntax-fault":
                decision.vorgaenge = [refused(each, ()) for message in read.messages for each in message.vorgaenge]
                self._refuse_syntax(judgement.faults)
            case "acknowledgements":
                kept = [follow_up.publish(decision, *each, self._prefix, headers) for each in read.acknowledgements]
                # One CONTRL answers the whole file, so if any of it goes on, its reader owes that.
                decision.verdict = "accepted" if all(kept) else "unvalidated"
                if all(kept) and decision.type != "CONTRL" and self._sparte() == "gas":
                    self._replier.confirm_syntax()
            case "vorgaenge":
                assert judgement.answered_by
                self._answer_vorgaenge(judgement, read, judgement.answered_by, headers)

    def _sparte(self) -> Sparte:
        """Ours, which decides the replies."""
        receiver = self._header.receiver
        sparte = admission.sparte_of(self._context.book, receiver, self._header.receiver_qualifier)
        if sparte is None:
            text = f"Nothing tells the Sparte of {receiver}, so it is answered as Strom. Give it in [[own]]."
            self._decision.warnings.append(Finding(Kind.ASSUMED_SPARTE, "envelope/UNB/sparte", text))
        return sparte or "strom"

    def _refuse_syntax(self, findings: list[Finding]) -> None:
        decision, context = self._decision, self._context
        codes = context.book.catalog.reply_codes(reply_profile(context, "CONTRL"))
        decision.findings = [with_code(each, codes) for each in findings[: context.settings.limits.findings]]
        # Two adapters that face each other must fall silent, so whatever looks like a CONTRL gets no answer.
        if decision.type != "CONTRL" and (decision.type or f"{SEGMENT}UCI{ELEMENT}" not in self._interchange.text):
            decision.findings = self._replier.refuse_syntax(decision.findings, self._interchange.messages)

    def _answer_vorgaenge(self, judgement: Judgement, read: ReadFile, aperak: Profile, headers: dict[str, str]) -> None:
        header, first, sparte = self._header, read.messages[0], self._sparte()
        self._decision.origin = origin = Origin(
            Reference(header.sender, header.receiver, header.reference),
            header.sender_qualifier,
            header.receiver_qualifier,
            header.prepared_at or self._context.received_at,
            first.message.reference,
            first.document_number,
            sparte,
            header.test,
            judgement.aperak,
            type=self._decision.type,
            message_is_vorgang=first.is_vorgang,
        )
        if sparte == "gas":
            self._replier.confirm_syntax()
        if judgement.faults or (aperak.answers_whole_file and read.all_findings()):
            self._refuse_file(judgement.faults, read, aperak, origin)
        else:
            self._answer_each(read, aperak, origin, headers)

    def _refuse_file(self, faults: list[Finding], read: ReadFile, aperak: Profile, origin: Origin) -> None:
        """The old layout cannot name a Vorgang, so nothing is routed."""
        decision, codes = self._decision, self._context.book.catalog.reply_codes(aperak)
        of_the_file = dict.fromkeys([*faults, *(each for message in read.messages for each in message.header_faults)])
        decision.findings = [with_code(each, codes) for each in of_the_file]
        decision.vorgaenge = [
            refused(vorgang, [with_code(each, codes) for each in vorgang.findings if each not in of_the_file])
            for message in read.messages
            for vorgang in message.vorgaenge
        ]
        findings = dict.fromkeys([*decision.findings, *(each for one in decision.vorgaenge for each in one.findings)])
        in_order = sorted(findings, key=lambda finding: (finding.message or 0, finding.segment or 0))
        self._replier.refuse_file(aperak, origin, in_order, [each.reference for each in self._interchange.messages])

    def _answer_each(self, read: ReadFile, aperak: Profile, origin: Origin, headers: dict[str, str]) -> None:
        decision, book = self._decision, self._context.book
        codes = book.catalog.reply_codes(aperak)
        confirms = origin.sparte == "strom" and not aperak.answers_whole_file
        router = Router(book, decision, origin, self._prefix, headers, confirms=confirms)
        owed: list[Owed] = []
        accepted = 0
        for message in read.messages:
            names = message.message.reference, message.document_number
            if message.header_faults:
                findings = [with_code(each, codes) for each in message.header_faults]
                decision.findings += findings[: max(0, book.policy.limits.findings - len(decision.findings))]
                decision.vorgaenge += [refused(each, ()) for each in message.vorgaenge]
                owed.append((Addressed(*names, None), list(map(error_of, findings))))
                continue
            for vorgang in message.vorgaenge:
                decided = router.route(
                    message, vorgang, [with_code(each, codes) for each in vorgang.findings] if vorgang.findings else ()
                )
                accepted += decided.accepted
                if decided.findings or decided.confirmer == "adapter":
                    addressed = Addressed(*names, None if message.is_vorgang else decided.id)
                    owed.append((addressed, list(map(error_of, decided.findings)) if decided.findings else ()))
        if accepted:
            decision.verdict = "accepted" if accepted == len(decision.vorgaenge) else "partial"
        self._replier.answer(aperak, origin, owed)
