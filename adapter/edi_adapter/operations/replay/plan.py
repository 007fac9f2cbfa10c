"""What of a new decision may leave the house, given what left it before. No I/O."""

from collections.abc import Callable, Sequence
from fnmatch import fnmatchcase

import msgspec
from msgspec.structs import replace

from edi_adapter.ledger.queries.double_booking import SentAgain
from edi_adapter.ledger.queries.history import TracedInterchange
from edi_adapter.policy.ids import vorgang_id_of
from edi_adapter.policy.inbound.additions import without_verdict_due
from edi_adapter.policy.outcome import Decision, Output, Verdict, VorgangDecision
from edi_codecs.engine import Finding

FORWARDED = "the file was forwarded, so another system may have booked and answered it"
SENT_AGAIN = "the partner has since sent it again, and that was accepted"
PERHAPS_SENT_AGAIN = "a later file may have brought it again"
NOT_SELECTED = "the rule or route does not select it"


class ReplayOptions(msgspec.Struct, frozen=True, kw_only=True):
    rule: str | None = None
    """May hold `*`."""
    route: str | None = None
    answer_again: bool = False
    risk_double_booking: bool = False
    freed_from: str | None = None
    """For a dry run: a receipt whose references count as free."""

    def names(self, findings: Sequence[Finding]) -> bool:
        return self.rule is None or any(fnmatchcase(finding.rule, self.rule) for finding in findings)

    def names_fault_of(self, interchange: TracedInterchange) -> bool:
        return self.names(interchange.findings) or any(self.names(each.findings) for each in interchange.vorgaenge)


class Withheld(msgspec.Struct):
    vorgang: str
    because: str


class ReplayStep(msgspec.Struct, kw_only=True):
    """What a replay does with one interchange."""

    reference: str | None
    sender: str | None
    before: Verdict | None
    after: Verdict
    sent_on: list[str] = []
    """Vorgänge that no backend has had."""
    withheld: list[Withheld] = []
    still_refused: list[str] = []
    replies: list[str] = []
    answer_withheld: bool = False
    """The partner would now get another answer than it got."""
    answer_barred: bool = False
    """That answer would contradict what the backends have, so `answer_again` does not send it."""
    other_outputs: list[str] = []
    first_roles: tuple[str | None, str | None] | None = None
    roles: tuple[str | None, str | None] = None, None
    """The sender's and the receiver's, as the first decision had them and as they are known now."""


class _Leave(msgspec.Struct, frozen=True, kw_only=True):
    """What a new decision on a file that has been answered may do."""

    judged: bool = False
    """It is neither forwarded nor held."""
    book: bool = False
    """Send on Vorgänge that no backend has had."""
    answer: bool = False
    report: bool = False
    """Tell the backend of a partner's CONTRL or APERAK."""
    forward: bool = False


class Planner:
    """Plans the replay of one interchange. `earlier` are the decisions on it so far."""

    def __init__(
        self,
        earlier: list[TracedInterchange],
        options: ReplayOptions,
        routes_of: Callable[[str], Sequence[str]],
        sent_again: SentAgain,
    ) -> None:
        self._earlier, self._options, self._routes_of, self._sent_again = earlier, options, routes_of, sent_again
        self._published = {
            position
            for each in earlier
            for position, vorgang in enumerate(each.vorgaenge)
            if each.mode == "live" and vorgang.message_id
        }
        self._forwarded = any(each.mode != "live" or each.verdict == "unvalidated" for each in earlier)
        self._taken_in = any(each.mode == "live" and each.verdict in ("accepted", "partial") for each in earlier)
        self._replied = [each for each in earlier if any(file.sent for file in each.our_files)]

    def plan(self, decision: Decision) -> tuple[Decision, ReplayStep]:
        """Give the decision as it is to be recorded, with only the outputs that are to be published."""
        step = ReplayStep(
            reference=decision.reference.reference if decision.reference else None,
            sender=decision.reference.sender if decision.reference else None,
            before=self._earlier[-1].verdict if self._earlier else None,
            after=decision.verdict,
            still_refused=[vorgang.id for vorgang in decision.vorgaenge if not vorgang.accepted],
            first_roles=(self._earlier[0].sender_role, self._earlier[0].receiver_role) if self._earlier else None,
            roles=(decision.sender_role, decision.receiver_role),
        )
        answered = self._forwarded or self._taken_in or self._replied
        planned = self._amendment(decision, step) if answered else self._first_answer(decision, step)
        if planned.mode == "live":
            step.sent_on = [vorgang.id for vorgang in planned.vorgaenge if vorgang.message_id]
            step.replies = [f"{reply.type} {reply.reference.reference}" for reply in planned.replies]
        targets = {output.target for output in planned.outputs}
        step.other_outputs = sorted(targets - {"vorgaenge"} - ({"outbound"} if step.replies else set()))
        return planned, step

    def _first_answer(self, decision: Decision, step: ReplayStep) -> Decision:
        """Plan a file for which nothing has gone out: all goes, but for what surely came again meanwhile."""
        vorgaenge, kept_back = list(decision.vorgaenge), set()
        if decision.mode == "live" and not self._options.risk_double_booking:
            for position in sorted(self._sent_again.surely):
                if (vorgang := vorgaenge[position]).message_id:
                    step.withheld.append(Withheld(vorgang.id, SENT_AGAIN))
                    kept_back.add(vorgang_id_of(vorgang.message_id))
                    vorgaenge[position] = _unsent(vorgang)
        # No parking queue gets a second copy.
        parked = {each.verdict for each in self._earlier}
        outputs = [
            each
            for each in decision.outputs
            if each.target not in parked and vorgang_id_of(each.message_id) not in kept_back
        ]
        return replace(decision, vorgaenge=vorgaenge, outputs=outputs)

    def _amendment(self, decision: Decision, step: ReplayStep) -> Decision:
        """Plan a file for which something has gone out: only what adds to that may follow."""
        leave = self._leave_for(decision, step)
        vorgaenge, outputs = self._new_vorgaenge(decision, step, leave)
        passing = {"outbound": leave.answer, "acknowledgements": leave.report, "unvalidated": leave.forward}
        # Unless it is judged or forwarded now, the record must not say that it is held or was forwarded.
        in_effect = decision if leave.judged or leave.forward else self._earlier[-1]
        return replace(
            decision,
            vorgaenge=vorgaenge,
            outputs=[*outputs, *(output for output in decision.outputs if passing.get(output.target))],
            replies=decision.replies if leave.answer else [],
            answers=decision.answers if leave.report else [],
            learned=[] if self._taken_in else decision.learned,
            # Without it, a backend's verdict cannot bring about the second answer either.
            origin=decision.origin if leave.answer else None,
            verdict=in_effect.verdict,
            mode=in_effect.mode,
        )

    def _leave_for(self, decision: Decision, step: ReplayStep) -> _Leave:
        again = self._options.answer_again
        if decision.mode != "live" or decision.verdict in ("unvalidated", "held"):
            # Whoever reads a forwarded file answers it, so that is a second answer too.
            forwardable = not (self._forwarded or self._taken_in) and decision.verdict != "held"
            step.answer_withheld = forwardable and not again
            return _Leave(forward=forwardable and again)
        if self._forwarded and not self._options.risk_double_booking:
            return _Leave(judged=True)
        changed = _gist(decision) != self._last_answer()
        answers = bool(decision.replies) or any(each.confirmer == "backend" for each in decision.vorgaenge)
        step.answer_barred = changed and self._misleads(decision)
        step.answer_withheld = step.answer_barred or (changed and answers and not again)
        answer = changed and again and not step.answer_barred
        return _Leave(judged=True, book=True, answer=answer, report=not self._taken_in)

    def _new_vorgaenge(
        self, decision: Decision, step: ReplayStep, leave: _Leave
    ) -> tuple[list[VorgangDecision], list[Output]]:
        """Give all Vorgänge as they are to be recorded, and the outputs of those that go to a backend now."""
        vorgaenge, sent_on = [], set()
        for position, vorgang in enumerate(decision.vorgaenge):
            if leave.judged and vorgang.accepted and vorgang.message_id and position not in self._published:
                because = self._objection(position, vorgang, leave.answer) if leave.book else FORWARDED
                if because is None:
                    sent_on.add(vorgang_id_of(vorgang.message_id))
                    vorgaenge.append(vorgang if leave.answer else replace(vorgang, confirmer="nobody"))
                    continue
                step.withheld.append(Withheld(vorgang.id, because))
            vorgaenge.append(_unsent(vorgang))
        outputs = [each for each in decision.outputs if vorgang_id_of(each.message_id) in sent_on]
        return vorgaenge, outputs if leave.answer else [
            replace(each, body=without_verdict_due(each.body)) for each in outputs
        ]

    def _misleads(self, decision: Decision) -> bool:
        """Say whether the new answer would refuse what a backend has, or confirm what it refused or may never get."""
        accepted = {position for position, vorgang in enumerate(decision.vorgaenge) if vorgang.accepted}
        if not self._published | self._sent_again.surely <= accepted or (
            self._taken_in and decision.verdict == "rejected"
        ):
            return True
        if (accepted & self._sent_again.perhaps) - self._published and not self._options.risk_double_booking:
            return True
        return any(
            before.backend_accepted is False and now.confirmer == "adapter"
            for each in self._earlier
            for before, now in zip(each.vorgaenge, decision.vorgaenge, strict=False)
        )

    def _objection(self, position: int, vorgang: VorgangDecision, answering: bool) -> str | None:
        if not self._options.risk_double_booking:
            if position in self._sent_again.surely:
                return SENT_AGAIN
            if position in self._sent_again.perhaps:
                return PERHAPS_SENT_AGAIN
        # A new answer confirms the whole file, so all of it must go.
        if answering:
            return None
        faults = [finding for each in self._earlier for finding in each.findings]
        faults += [
            finding
            for each in self._earlier
            for same in each.vorgaenge[position : position + 1]
            for finding in same.findings
        ]
        on_route = self._options.route is None or self._options.route in self._routes_of(vorgang.routing_key or "")
        return None if on_route and self._options.names(faults) else NOT_SELECTED

    def _last_answer(self) -> object:
        """Give the gist of what the partner was told. Silence counts, where the market asks for no positive answer."""
        if self._replied:
            return _gist(self._replied[-1])
        silent = [each for each in self._earlier if each.verdict == "accepted"]
        return _gist(silent[0]) if silent and not self._forwarded else None


def _unsent(vorgang: VorgangDecision) -> VorgangDecision:
    return replace(vorgang, message_id=None, routing_key=None, confirmer="nobody")


def _gist(decided: Decision | TracedInterchange) -> object:
    of_vorgaenge = [(each.accepted, [finding.code for finding in each.findings]) for each in decided.vorgaenge]
    return decided.verdict, [finding.code for finding in decided.findings], of_vorgaenge
