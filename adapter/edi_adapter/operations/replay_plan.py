"""What of a new decision may leave the house, given what left it before. No I/O."""

from collections.abc import Callable, Sequence
from fnmatch import fnmatchcase

import msgspec
from msgspec.structs import replace

from edi_adapter.operations.history import Interchange
from edi_adapter.operations.resent import Resent
from edi_adapter.policy.outcome import Decision, Output, Verdict, VorgangDecision
from edi_codecs.syntax.findings import Finding

FORWARDED = "the file was forwarded, so another system may have booked and answered it"
RESENT = "the partner has since sent it again, and that was accepted"
PERHAPS_RESENT = "a later file may have brought it again"
NOT_SELECTED = "the rule or route does not select it"


class Wish(msgspec.Struct, frozen=True, kw_only=True):
    rule: str | None = None
    """May hold `*`."""
    route: str | None = None
    answer_again: bool = False
    risk_double_booking: bool = False

    def names(self, findings: Sequence[Finding]) -> bool:
        return self.rule is None or any(fnmatchcase(finding.rule, self.rule) for finding in findings)

    def names_fault_of(self, interchange: Interchange) -> bool:
        return self.names(interchange.findings) or any(self.names(each.findings) for each in interchange.vorgaenge)


class Withheld(msgspec.Struct):
    vorgang: str
    because: str


class Step(msgspec.Struct, kw_only=True):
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


class Planner:
    """For one interchange. `earlier` are the decisions on it so far."""

    def __init__(
        self, earlier: list[Interchange], wish: Wish, routes_of: Callable[[str], Sequence[str]], resent: Resent
    ) -> None:
        self._earlier, self._wish, self._routes_of, self._resent = earlier, wish, routes_of, resent
        self._published = {
            position
            for each in earlier
            for position, vorgang in enumerate(each.vorgaenge)
            if each.mode == "live" and vorgang.message_id
        }
        self._forwarded = any(each.mode != "live" or each.verdict == "unvalidated" for each in earlier)
        self._taken_in = any(each.mode == "live" and each.verdict in ("accepted", "partial") for each in earlier)
        self._replied = [each for each in earlier if any(file.sent for file in each.our_files)]

    def plan(self, decision: Decision) -> tuple[Decision, Step]:
        """The decision as it is to be recorded, with only the outputs that are to be published."""
        step = Step(
            reference=decision.reference.reference if decision.reference else None,
            sender=decision.reference.sender if decision.reference else None,
            before=self._earlier[-1].verdict if self._earlier else None,
            after=decision.verdict,
            still_refused=[vorgang.id for vorgang in decision.vorgaenge if not vorgang.accepted],
        )
        answered = self._forwarded or self._taken_in or self._replied
        planned = self._amendment(decision, step) if answered else self._first_answer(decision, step)
        if planned.mode == "live":
            step.sent_on = [vorgang.id for vorgang in planned.vorgaenge if vorgang.message_id]
            step.replies = [f"{reply.type} {reply.reference.reference}" for reply in planned.replies]
        targets = {output.target for output in planned.outputs}
        step.other_outputs = sorted(targets - {"vorgaenge"} - ({"outbound"} if step.replies else set()))
        return planned, step

    def _first_answer(self, decision: Decision, step: Step) -> Decision:
        """Nothing has gone out for it, so it goes as from a worker, but for what surely came again meanwhile."""
        vorgaenge, kept_back = list(decision.vorgaenge), set()
        if decision.mode == "live" and not self._wish.risk_double_booking:
            for position in sorted(self._resent.surely):
                if (vorgang := vorgaenge[position]).message_id:
                    step.withheld.append(Withheld(vorgang.id, RESENT))
                    kept_back.add(vorgang.message_id)
                    vorgaenge[position] = _unsent(vorgang)
        # No parking queue gets a second copy.
        parked = {each.verdict for each in self._earlier}
        outputs = [each for each in decision.outputs if each.target not in parked and each.message_id not in kept_back]
        return replace(decision, vorgaenge=vorgaenge, outputs=outputs)

    def _amendment(self, decision: Decision, step: Step) -> Decision:
        barred = self._forwarded and not self._wish.risk_double_booking
        live = decision.mode == "live" and decision.verdict not in ("unvalidated", "held")
        changed = live and not barred and _gist(decision) != self._last_answer()
        step.answer_barred = changed and self._misleads(decision)
        answering = changed and self._wish.answer_again and not step.answer_barred
        # Whoever reads a forwarded file answers it, so that is a second answer too.
        forwardable = not (self._forwarded or self._taken_in) and decision.verdict != "held" and not live
        answers = bool(decision.replies) or any(each.confirmer == "backend" for each in decision.vorgaenge)
        step.answer_withheld = step.answer_barred or (
            not self._wish.answer_again and (forwardable or (changed and answers))
        )

        fresh = {output.message_id: output for output in decision.outputs}
        outputs: list[Output] = []
        vorgaenge = []
        for position, vorgang in enumerate(decision.vorgaenge):
            undelivered = live and vorgang.accepted and position not in self._published
            output = fresh.get(vorgang.message_id or "") if undelivered else None
            if output and (because := FORWARDED if barred else self._objection(position, vorgang, answering)):
                step.withheld.append(Withheld(vorgang.id, because))
                output = None
            if output is None:
                vorgaenge.append(_unsent(vorgang))
                continue
            outputs.append(output)
            vorgaenge.append(vorgang if answering else replace(vorgang, confirmer="nobody"))

        reporting = live and not barred and not self._taken_in
        forwarding = forwardable and self._wish.answer_again
        passing = {"outbound": answering, "acknowledgements": reporting, "unvalidated": forwarding}
        return replace(
            decision,
            vorgaenge=vorgaenge,
            outputs=[*outputs, *(output for output in decision.outputs if passing.get(output.target))],
            replies=decision.replies if answering else [],
            answers=decision.answers if reporting else [],
            # Without it, a backend's verdict cannot bring about the second answer either.
            origin=decision.origin if answering else None,
            # Unless it is judged or forwarded now, the record must not say that it is held or was forwarded.
            verdict=decision.verdict if live or forwarding else self._earlier[-1].verdict,
            mode=decision.mode if live or forwarding else self._earlier[-1].mode,
        )

    def _misleads(self, decision: Decision) -> bool:
        """Whether the new answer would refuse what a backend has, or confirm what it refused or may never get."""
        accepted = {position for position, vorgang in enumerate(decision.vorgaenge) if vorgang.accepted}
        if not self._published | self._resent.surely <= accepted or (self._taken_in and decision.verdict == "rejected"):
            return True
        if (accepted & self._resent.perhaps) - self._published and not self._wish.risk_double_booking:
            return True
        return any(
            before.backend_accepted is False and now.confirmer == "adapter"
            for each in self._earlier
            for before, now in zip(each.vorgaenge, decision.vorgaenge, strict=False)
        )

    def _objection(self, position: int, vorgang: VorgangDecision, answering: bool) -> str | None:
        if not self._wish.risk_double_booking:
            if position in self._resent.surely:
                return RESENT
            if position in self._resent.perhaps:
                return PERHAPS_RESENT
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
        on_route = self._wish.route is None or self._wish.route in self._routes_of(vorgang.routing_key or "")
        return None if on_route and self._wish.names(faults) else NOT_SELECTED

    def _last_answer(self) -> object:
        """Silence is an answer too, where the market asks for no positive one."""
        if self._replied:
            return _gist(self._replied[-1])
        silent = [each for each in self._earlier if each.verdict == "accepted"]
        return _gist(silent[0]) if silent and not self._forwarded else None


def _unsent(vorgang: VorgangDecision) -> VorgangDecision:
    return replace(vorgang, message_id=None, routing_key=None, confirmer="nobody")


def _gist(decided: Decision | Interchange) -> object:
    of_vorgaenge = [(each.accepted, [finding.code for finding in each.findings]) for each in decided.vorgaenge]
    return decided.verdict, [finding.code for finding in decided.findings], of_vorgaenge
