"""The events that a deadline is near or has passed: one for each Vorgang that still waits."""

import msgspec

from edi_adapter.policy.contract import DeadlineEvent
from edi_adapter.policy.ids import output_prefix
from edi_adapter.policy.outcome import Context, Decision, Outcome, Output, Reminder
from edi_adapter.policy.outputs import JSON, headers_of, request_header
from edi_codecs.engine import SCHEMA


def decide_reminder(reminder: Reminder, context: Context) -> Outcome:
    if (awaited := context.known.awaited) is None:
        return Outcome([], wanted_awaited=reminder)
    file = reminder.reference
    decision = Decision(verdict="accepted", reference=file, alarm=reminder.alarm)
    for index, each in enumerate(awaited):
        decision.type = each.type
        decision.own, decision.partner = (file.sender, file.receiver) if each.ours else (file.receiver, file.sender)
        event = DeadlineEvent(
            schema=SCHEMA,
            event=reminder.alarm,
            owed_by="partner" if each.ours else "us",
            due=reminder.due,
            type=each.type,
            sender=file.sender,
            receiver=file.receiver,
            interchange_reference=file.reference,
            id=each.id,
            pruefidentifikator=each.pruefidentifikator,
            message_id=each.message_id,
            request_id=each.request_id,
            correlation_id=each.correlation_id,
            undelivered=context.known.undelivered,
        )
        headers = headers_of(each.type, None, file, False) | request_header(each.request_id)
        headers["edi-pruefidentifikator"] = each.pruefidentifikator
        message_id, body = f"{output_prefix(context, 0)}e{index}", msgspec.json.encode(event)
        decision.outputs.append(Output("events", message_id, body, JSON, headers, "", each.correlation_id))
    return Outcome([decision])
