"""One interchange that came in: whether it is ours to judge, and where its original goes."""

from collections.abc import Callable
from itertools import chain

from edi_adapter.policy import admission
from edi_adapter.policy.answering import Answerer
from edi_adapter.policy.follow_up.answers import FollowUp
from edi_adapter.policy.ids import output_prefix
from edi_adapter.policy.inbound.judging import Judge
from edi_adapter.policy.outcome import Context, Decision, Reference, Target
from edi_adapter.policy.outputs import findings_header, headers_of, keys_header, keys_in, original
from edi_codecs.messages.reader import Allowance
from edi_codecs.syntax.envelope import Header, Interchange
from edi_codecs.syntax.findings import Finding, Kind


class Inbound:
    def __init__(
        self,
        context: Context,
        interchange: Interchange,
        index: int,
        references: Callable[[], str],
        follow_up: FollowUp,
        allowance: Allowance,
    ) -> None:
        self.context, self.interchange, self.references, self.follow_up = context, interchange, references, follow_up
        self.book, self.allowance = context.book, allowance
        self.prefix = output_prefix(context, index)
        self.duplicate = False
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
                self._judge(header, claimed)
        self._pass_on_original(whole_delivery)
        return decision

    def _pass_on_original(self, whole_delivery: bytes | None) -> None:
        decision = self.decision
        if decision.mode == "live" and decision.verdict == "accepted":
            return
        target: Target
        keys = keys_in(self.interchange.text)
        if decision.mode != "live":
            decision.outputs, decision.answers = [], []
            target, extra = "unvalidated", {"edi-mode": decision.mode, **keys_header(keys)}
            if self.duplicate:
                # We may have answered the first one, in which case its reader has never seen the reference.
                extra["edi-duplicate"] = "true"
        elif decision.verdict in ("unvalidated", "held"):
            target, extra = "held" if decision.verdict == "held" else "unvalidated", keys_header(keys)
        else:
            findings = chain(decision.findings, *(each.findings for each in decision.vorgaenge if each.findings))
            target, extra = "rejected", {"edi-verdict": decision.verdict, **findings_header(findings)}
        raw, whole = (self.interchange.raw, False) if whole_delivery is None else (whole_delivery, True)
        output = original(self.context, target, self.prefix + "file", raw, self.headers | extra, whole=whole)
        if target == "unvalidated":
            receiver = decision.reference.receiver if decision.reference else None
            output.routing_key = self.book.forward_of(decision.type, keys, receiver) or ""
        decision.outputs.append(output)

    def _judge(self, header: Header, claimed: set[str]) -> None:
        decision, claim = self.decision, admission.claim_of(header)
        self.duplicate = claim in claimed or claim in self.context.known.taken
        decision.claim = None if self.duplicate else claim
        judge = Judge(self.context, self.interchange, header, self.allowance)
        judgement = judge.judge(duplicate=self.duplicate)
        if judgement.state in ("syntax-fault", "held") and self.follow_up.is_for_another(self.interchange):
            # Whoever sent the file that it answers may well read what we cannot.
            judge = Judge(self.context, self.interchange, header, self.allowance)
            judgement = judge.judge(duplicate=self.duplicate, envelope_only=True)
        decision.warnings = judge.warnings
        answerer = Answerer(self.context, self.interchange, header, decision, self.prefix, self.references)
        answerer.answer(judgement, self.headers, self.follow_up)
        if decision.claim:
            claimed.add(decision.claim)
        if not self.book.is_own(header.receiver) and self.context.settings.replies.wrong_receiver == "hold":
            self._hold_replies_back(header)

    def _hold_replies_back(self, header: Header) -> None:
        decision = self.decision
        for reply in decision.replies:
            text = f'The {reply.type} would go out under {header.receiver}, and replies.wrong_receiver is "hold".'
            decision.warnings.append(Finding(Kind.REPLY_HELD_BACK, "envelope/UNB/reply", text))
        decision.replies = []
        decision.outputs = [output for output in decision.outputs if output.target != "outbound"]
