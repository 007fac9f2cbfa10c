"""`decide`: the same bytes and context give the same Outcome. The worker, `check` and `replay` all call it."""

from msgspec.structs import replace

from edi_adapter.policy.contents import is_edifact, too_large
from edi_adapter.policy.follow_up.overdue import decide_overdue
from edi_adapter.policy.inbound.interchange import decide_file
from edi_adapter.policy.outcome import Context, Outcome, Reminder, read_overdue
from edi_adapter.policy.outputs import refusal
from edi_adapter.policy.processes.reminders import decide_reminder


def decide(body: bytes, context: Context) -> Outcome:
    """Decide what becomes of a delivery. Bad input is an Outcome, never an exception."""
    if (
        book := context.book.at(context.received_at if context.source == "inbound" else context.now)
    ) is not context.book:
        context = replace(context, book=book)
    outcome, we_sent_it = _by_source(body, context), context.source in ("send", "overdue")
    for decision in outcome.decisions:
        if (file := decision.reference) and not decision.own:
            decision.own = file.sender if we_sent_it else file.receiver
            decision.partner = file.receiver if we_sent_it else file.sender
    return outcome


def _by_source(body: bytes, context: Context) -> Outcome:
    source, limits = context.source, context.settings.limits
    if source == "inbound":
        return decide_file(body, context)
    if source == "overdue":
        late = read_overdue(body)
        return decide_reminder(late, context) if isinstance(late, Reminder) else decide_overdue(late.reference, context)
    if excess := too_large(body, limits):
        return Outcome([refusal(context, "send.refused" if source == "send" else "verdicts.refused", body, [excess])])
    # Imported here, so that `check` starts without all that sending needs.
    from edi_adapter.policy.outbound.ready_files import decide_ready_file
    from edi_adapter.policy.outbound.requests import decide_request
    from edi_adapter.policy.outbound.verdicts import decide_verdict

    if source == "send":
        return (decide_ready_file if is_edifact(body) else decide_request)(body, context)
    return decide_verdict(body, context)
