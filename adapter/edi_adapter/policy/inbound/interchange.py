"""Deciding a partner's file, one interchange after another."""

from collections.abc import Iterator

import msgspec

from edi_adapter.policy.contents import pieces_of
from edi_adapter.policy.follow_up.answers import FollowUp
from edi_adapter.policy.ids import References, file_claim, output_prefix
from edi_adapter.policy.inbound.judging import MOST_FINDINGS, Judge, Judgement
from edi_adapter.policy.inbound.learning import learned_from
from edi_adapter.policy.inbound.routing import MOST_WARNINGS, Router, refused
from edi_adapter.policy.outcome import Context, Decision, Origin, Outcome, Output, Reference, Target
from edi_adapter.policy.outputs import JSON, findings_header, headers_of, keys_header, keys_in, original, request_header
from edi_adapter.policy.processes.steps import Steps
from edi_adapter.policy.replies import Replier, Written, reply_profile
from edi_adapter.policy.wording import worded
from edi_codecs.engine import (
    ELEMENT,
    GERMANY,
    SEGMENT,
    Finding,
    FindingsBudget,
    Header,
    Interchange,
    Kind,
    Profile,
    ReadFile,
    concerns_the_file,
    read_interchange,
    with_code,
)


def decide_file(body: bytes, context: Context) -> Outcome:
    pieces, follow_up = pieces_of(body, context.settings.limits), FollowUp(context)
    shared = _Shared(References(context.seed), follow_up, FindingsBudget(MOST_FINDINGS), set())
    whole_delivery = body if len(pieces) == 1 else None
    decisions, wanted = [], dict[str, None]()
    for index, piece in enumerate(pieces):
        inbound = _Inbound(context, read_interchange(piece), output_prefix(context, index), shared)
        # Asking first spares reading the file twice.
        wanted |= dict.fromkeys(inbound.wanted_requests())
        if not wanted:
            decisions.append(inbound.decide(whole_delivery))
    if wanted:
        return Outcome([], wanted_requests=list(wanted))
    return Outcome(decisions, list(follow_up.wanted), wanted_vorgaenge=follow_up.wanted_vorgaenge())


class _Shared(msgspec.Struct):
    """What the interchanges of one delivery have in common."""

    references: References
    follow_up: FollowUp
    budget: FindingsBudget
    claims: set[str]


class _Inbound:
    """Makes the Decision on one interchange. No other class writes to it: each helper hands its part back."""

    def __init__(self, context: Context, interchange: Interchange, prefix: str, shared: _Shared) -> None:
        header, (message_type, version) = interchange.header, interchange.first_type()
        if message_type == "PARTIN":
            # Or a role that was taught by mistake would refuse the PARTIN that corrects it.
            context = msgspec.structs.replace(context, book=context.book.at(context.received_at, learned=False))
        self._context, self._interchange, self._prefix, self._shared = context, interchange, prefix, shared
        self._book = context.book
        self._sparte = self._book.receivers_sparte(header)
        """None if nothing tells it."""
        self._duplicate = False
        self._decision = decision = Decision(
            verdict="rejected",
            reference=Reference(header.sender, header.receiver, header.reference) if header else None,
            type=message_type[:35] or None,
            version=version[:35] or None,
            sparte=self._sparte or "strom",
        )
        self._headers = headers_of(decision.type, decision.version, decision.reference, bool(header and header.test))
        if header:
            decision.sender_role = self._book.role_by_id.get(header.sender)
            decision.receiver_role = self._book.role_by_id.get(header.receiver)

    def _steps(self, header: Header) -> Steps:
        return Steps(self._interchange, header, self._book, self._context.received_at, ours=False)

    def wanted_requests(self) -> Iterator[str]:
        """Yield the names of our requests that its answers give, and of which the ledger has not been asked."""
        context, header, message_type = self._context, self._interchange.header, self._decision.type
        if not (context.has_ledger and header and message_type in self._book.types):
            return
        if self._book.mode(header.receiver, message_type) != "off":
            yield from (name for name in self._steps(header).cited_names() if name not in context.known.requests)

    def decide(self, whole_delivery: bytes | None) -> Decision:
        """Decide it. `whole_delivery` is given if the delivery holds nothing but this interchange."""
        decision, header, proven = self._decision, self._interchange.header, self._context.authenticated_sender
        if header and proven and proven != header.sender:
            fault = Finding(Kind.SENDER_NOT_AUTHENTICATED, "envelope/UNB/authentication", "", None, 3, 1)
            decision.findings = [worded(fault, "policy.unproven-sender", header.sender, repr(proven[:35]))]
        else:
            decision.mode = self._book.mode(header.receiver if header else None, decision.type)
            if decision.mode == "off":
                decision.verdict = "unvalidated"
            elif header is None:
                decision.findings = self._interchange.findings[: self._book.policy.limits.findings]
            else:
                self._answer(header)
        if decision.mode != "live" or decision.verdict != "accepted":
            self._pass_on_original(whole_delivery)
        return decision

    def _answer(self, header: Header) -> None:
        decision, shared, claim = self._decision, self._shared, file_claim(header)
        self._duplicate = claim in shared.claims or claim in self._context.known.taken
        judgement, replier = self._judge(header), Replier(self._context, header, self._prefix, shared.references)
        if not self._duplicate and judgement.state != "held":
            decision.claim = claim
            shared.claims.add(claim)
        read = judgement.read or ReadFile([])
        match judgement.state:
            case "unvalidated" | "held":
                decision.verdict, decision.findings = judgement.state, judgement.faults
            case "syntax-fault":
                self._refuse_syntax(judgement.faults, read, replier)
            case "acknowledgements":
                self._follow_up(read, header, replier)
            case "vorgaenge":
                self._answer_vorgaenge(judgement, read, header, replier)

    def _judge(self, header: Header) -> Judgement:
        judge = Judge(self._context, self._interchange, header, self._sparte, self._shared.budget)
        judgement = judge.judge(duplicate=self._duplicate)
        if judgement.state in ("syntax-fault", "held") and self._shared.follow_up.is_for_another(self._interchange):
            # Whoever sent the file that it answers may well read what we cannot.
            judgement = judge.judge(duplicate=self._duplicate, envelope_only=True)
        self._decision.warnings = judge.warnings
        return judgement

    def _refuse_syntax(self, faults: list[Finding], read: ReadFile, replier: Replier) -> None:
        decision, codes = self._decision, self._book.catalog.reply_codes(reply_profile(self._context, "CONTRL"))
        decision.vorgaenge = self._shared.budget.new_list(
            refused(each, ()) for message in read.messages for each in message.vorgaenge
        )
        decision.findings = [with_code(each, codes) for each in faults[: self._book.policy.limits.findings]]
        # Two adapters that face each other must fall silent, so whatever looks like a CONTRL gets no answer.
        if decision.type != "CONTRL" and (decision.type or f"{SEGMENT}UCI{ELEMENT}" not in self._interchange.text):
            contrl, decision.findings = replier.refuse_syntax(decision.findings, self._interchange.messages)
            self._reply(contrl)

    def _follow_up(self, read: ReadFile, header: Header, replier: Replier) -> None:
        decision, followed = self._decision, [self._shared.follow_up.match(*each) for each in read.acknowledgements]
        for answer, events, request_id, correlation_id in filter(None, followed):
            decision.answers.append(answer)
            for event in events:
                message_id = f"{self._prefix}a{len(decision.acknowledgements)}"
                headers = self._headers | request_header(request_id)
                decision.acknowledgements.append(event)
                decision.outputs.append(
                    Output("acknowledgements", message_id, event, JSON, headers, "", correlation_id)
                )
        # One CONTRL answers the whole file, so if any of it goes on, its reader owes that.
        decision.verdict = "accepted" if all(followed) else "unvalidated"
        if all(followed) and decision.type != "CONTRL":
            self._confirm_syntax(header, replier)

    def _answer_vorgaenge(self, judgement: Judgement, read: ReadFile, header: Header, replier: Replier) -> None:
        decision, aperak, first = self._decision, judgement.answered_by, read.messages[0]
        assert aperak and decision.reference and decision.sparte
        decision.origin = origin = Origin(
            decision.reference,
            header.sender_qualifier,
            header.receiver_qualifier,
            header.prepared_at or self._context.received_at,
            first.message.reference,
            first.document_number,
            decision.sparte,
            header.test,
            judgement.aperak,
            type=decision.type,
            message_is_vorgang=first.is_vorgang,
        )
        self._confirm_syntax(header, replier)
        if judgement.faults or (aperak.answers_whole_file and read.all_findings()):
            findings = self._refuse_all(judgement.faults, read, aperak)
            references = [each.reference for each in self._interchange.messages]
            self._reply(replier.refuse_file(aperak, origin, findings, references))
            return
        router = Router(self._context, origin, aperak, self._prefix, self._headers, self._shared.budget)
        of_the_file = [each for each in decision.warnings if concerns_the_file(each)]
        steps = self._steps(header)
        for message in read.messages:
            router.route(message, steps, of_the_file)
        # Made anew, so that all of it is packed once the budget is spent.
        router.vorgaenge = self._shared.budget.new_list(router.vorgaenge)
        decision.vorgaenge, decision.findings, decision.links = router.vorgaenge, router.header_faults, router.links
        if decision.type == "PARTIN" and self._book.policy.partners.learn:
            day = self._context.received_at.astimezone(GERMANY).date()
            payloads = (each.payload for each in decision.vorgaenge if each.payload)
            decision.learned = [learned for each in payloads for learned in learned_from(each, self._book, day)]
        decision.warnings += router.repeats[: max(0, MOST_WARNINGS - len(decision.warnings))]
        if router.outputs:
            decision.outputs += router.outputs
            decision.verdict = "accepted" if all(each.accepted for each in router.vorgaenge) else "partial"
        self._reply(replier.answer(aperak, origin, router.owed))

    def _refuse_all(self, faults: list[Finding], read: ReadFile, aperak: Profile) -> list[Finding]:
        """Refuse every Vorgang, since an APERAK in the old layout cannot name one. Give all findings in order."""
        decision, codes = self._decision, self._book.catalog.reply_codes(aperak)
        of_the_file = dict.fromkeys([*faults, *(each for message in read.messages for each in message.header_faults)])
        decision.findings = [with_code(each, codes) for each in of_the_file]
        decision.vorgaenge = self._shared.budget.new_list(
            refused(vorgang, [with_code(each, codes) for each in vorgang.findings if each not in of_the_file])
            for message in read.messages
            for vorgang in message.vorgaenge
        )
        findings = dict.fromkeys(decision.all_findings())
        return sorted(findings, key=lambda finding: (finding.message or 0, finding.segment or 0))

    def _confirm_syntax(self, header: Header, replier: Replier) -> None:
        """Send the positive CONTRL, which only Gas has."""
        if self._sparte == "gas":
            self._reply(replier.confirm_syntax())
        elif self._sparte is None:
            warning = Finding(Kind.ASSUMED_SPARTE, "envelope/UNB/sparte", "")
            self._decision.warnings.append(worded(warning, "policy.assumed-sparte", header.receiver))

    def _reply(self, written: Written) -> None:
        """Add the replies, unless the settings hold back those that would go out under a foreign id."""
        for reply, output in written:
            sender = reply.reference.sender
            if self._book.policy.replies.wrong_receiver == "hold" and not self._book.is_own(sender):
                text = f'The {reply.type} would go out under {sender}, and replies.wrong_receiver is "hold".'
                self._decision.warnings.append(Finding(Kind.REPLY_HELD_BACK, "envelope/UNB/reply", text))
            else:
                self._decision.replies.append(reply)
                self._decision.outputs.append(output)

    def _pass_on_original(self, whole_delivery: bytes | None) -> None:
        decision, keys = self._decision, keys_in(self._interchange.text)
        target: Target
        if decision.mode != "live":
            decision.outputs, decision.answers, decision.links, decision.learned = [], [], [], []
            target, extra = "unvalidated", {"edi-mode": decision.mode, **keys_header(keys)}
            if self._duplicate:
                # We may have answered the first one, in which case its reader has never seen the reference.
                extra["edi-duplicate"] = "true"
        elif decision.verdict in ("unvalidated", "held"):
            target, extra = "held" if decision.verdict == "held" else "unvalidated", keys_header(keys)
        else:
            target, extra = "rejected", {"edi-verdict": decision.verdict, **findings_header(decision.all_findings())}
        raw, whole = (self._interchange.raw, False) if whole_delivery is None else (whole_delivery, True)
        output = original(self._context, target, self._prefix + "file", raw, self._headers | extra, whole=whole)
        if target == "unvalidated":
            receiver = decision.reference.receiver if decision.reference else None
            output.routing_key = self._book.forward_of(decision.type, keys, receiver) or ""
        decision.outputs.append(output)
