"""The event that a partner has not answered a file of ours in time."""

import msgspec

from edi_adapter.policy.contract import OverdueEvent
from edi_adapter.policy.ids import output_prefix
from edi_adapter.policy.outcome import Context, Decision, Outcome, Output, Reference
from edi_adapter.policy.outputs import JSON, headers_of, request_header
from edi_codecs.engine import SCHEMA


def decide_overdue(reference: Reference, context: Context) -> Outcome:
    if reference not in context.known.sent:
        return Outcome([], wanted_sent=[reference])
    decision = Decision(verdict="accepted", reference=reference)
    sent = context.known.sent[reference]
    if sent and sent.owed and sent.due:
        unanswered = set(context.known.unanswered.get(reference, ()))
        event = OverdueEvent(
            schema=SCHEMA,
            sender=reference.sender,
            receiver=reference.receiver,
            interchange_reference=reference.reference,
            owed=sent.owed,
            due=sent.due,
            request_id=sent.request_id,
            correlation_id=sent.correlation_id,
            vorgaenge=[each for each in sent.vorgaenge if sent.owed == "CONTRL" or each.id in unanswered],
            undelivered=context.known.undelivered,
        )
        decision.type = sent.type
        if event.vorgaenge:
            content = msgspec.json.encode(event)
            headers = headers_of(sent.type, None, reference, False) | request_header(sent.request_id)
            decision.acknowledgements = [content]
            message_id = output_prefix(context, 0) + "a0"
            decision.outputs = [Output("acknowledgements", message_id, content, JSON, headers, "", sent.correlation_id)]
    return Outcome([decision])
