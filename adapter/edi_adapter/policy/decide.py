"""`decide`: the same bytes and context give the same Outcome. The worker, `check` and `replay` all call it."""

from edi_adapter.policy.follow_up.answers import FollowUp, decide_overdue
from edi_adapter.policy.ids import References
from edi_adapter.policy.inbound.interchange import Inbound
from edi_adapter.policy.inbound.judging import MOST_FINDINGS
from edi_adapter.policy.outcome import Context, Outcome
from edi_adapter.policy.outputs import refusal
from edi_codecs.messages.reader import Allowance
from edi_codecs.syntax.delivery import Piece, over_limit, split_delivery
from edi_codecs.syntax.envelope import read_interchange


def decide(body: bytes, context: Context) -> Outcome:
    """Bad input is an Outcome, never an exception."""
    limits, source = context.settings.limits, context.source
    too_large = len(body) > limits.file_bytes
    excess = (
        over_limit("file_bytes", f"It has {len(body):,} bytes, more than {limits.file_bytes:,}.") if too_large else None
    )
    if source == "inbound":
        if excess:
            return _decide_file([Piece(body, fault=excess)], body, context)
        pieces = split_delivery(body, max_unpacked=limits.gunzipped_bytes, max_interchanges=limits.interchanges)
        return _decide_file(pieces, body, context)
    if source == "overdue":
        return decide_overdue(body, context)
    if excess:
        return Outcome([refusal(context, "send.refused" if source == "send" else "verdicts.refused", body, [excess])])
    # Imported here, so that `check` starts without all that sending needs.
    from edi_adapter.policy.outbound.ready_files import decide_ready_file, is_edifact
    from edi_adapter.policy.outbound.requests import decide_request
    from edi_adapter.policy.outbound.verdicts import decide_verdict

    if source == "send":
        return Outcome([(decide_ready_file if is_edifact(body) else decide_request)(body, context)])
    return decide_verdict(body, context)


def _decide_file(pieces: list[Piece], body: bytes, context: Context) -> Outcome:
    references, follow_up, claimed = References(context.seed), FollowUp(context), set[str]()
    whole_delivery, allowance = body if len(pieces) == 1 else None, Allowance(MOST_FINDINGS)
    decisions = [
        Inbound(context, read_interchange(piece), index, references, follow_up, allowance).decide(
            whole_delivery, claimed
        )
        for index, piece in enumerate(pieces)
    ]
    return Outcome(decisions, list(follow_up.wanted), wanted_vorgaenge=follow_up.wanted_vorgaenge())
