"""The last steps of any file that we send: its warnings, the answers that it is owed, and its outputs."""

from collections.abc import Iterator, Sequence

import msgspec
from msgspec.structs import replace

from edi_adapter.policy.contract import SentEvent, SentItem, reported
from edi_adapter.policy.deadlines import aperak_due, contrl_due
from edi_adapter.policy.ids import number_claim, output_prefix
from edi_adapter.policy.outcome import Context, Decision, Outcome, Output, SentFile
from edi_adapter.policy.outputs import JSON, headers_of, outbound, request_header
from edi_adapter.policy.processes.steps import Step, Steps
from edi_adapter.policy.wording import worded
from edi_codecs.engine import (
    MOST_WARNINGS_IN_A_PAYLOAD,
    SCHEMA,
    Finding,
    Header,
    Interchange,
    InvalidError,
    Kind,
    quoted,
)

_EVENT_BYTES_OF_A_VORGANG = 800
"""At the most."""
_EVENT_BYTES_OF_THE_REST = 40 * 1024


def depart(
    decision: Decision, sent: SentFile, interchange: Interchange, context: Context, paths: Sequence[str] = ()
) -> Outcome:
    """Complete the decision on a valid file, or raise InvalidError. `paths` are those of its Vorgänge in JSON."""
    header = interchange.header
    assert header
    steps = list(Steps(interchange, header, context.book, context.now, ours=True))
    claims = {number_claim(sent.type, step.own_name): step for step in steps if step.own_name}
    reused = [step for claim, step in claims.items() if claim in context.known.taken]
    if context.replaces and (
        wanted := [each.own_name or "" for each in reused if each.own_name not in context.known.requests]
    ):
        return Outcome([], wanted_requests=wanted)
    warnings = [
        *_unknown_receiver(header, context, paths),
        *(_reused(step, paths) for step in reused if not _is_replaced(step, context)),
    ]
    decision.warnings = [*warnings, *decision.warnings][: context.settings.limits.findings]
    if decision.warnings and context.settings.sending.warnings == "refuse":
        raise InvalidError(
            [replace(each, text=f'{each.text} (sending.warnings is "refuse".)') for each in decision.warnings]
        )
    decision.number_claims = [claim for claim in claims if claim not in context.known.taken]
    decision.links = [link for step in steps for link in step.links()]
    # Nobody follows up a CONTRL or APERAK, which has no Vorgänge.
    decision.sent = _awaited(sent, header, context) if sent.vorgaenge else sent
    output = outbound(
        context, output_prefix(context, 0) + "file", sent.type, decision.version or "", header, sent.edifact
    )
    output.headers |= request_header(context.request_id)
    decision.outputs = [
        output,
        *(_events(decision, sent, steps, header, context) if context.settings.processes.follow else ()),
    ]
    return Outcome([decision])


def _unknown_receiver(header: Header, context: Context, paths: Sequence[str]) -> Iterator[Finding]:
    if context.settings.validation.partners_complete and header.receiver not in context.book.vouched_for:
        field = f"{paths[0]}.envelope.receiver" if paths else None
        warning = Finding(Kind.UNKNOWN_RECEIVER, "request/receiver", "", value=header.receiver, field=field)
        yield worded(warning, "policy.unknown-receiver", header.receiver)


def _is_replaced(step: Step, context: Context) -> bool:
    """Say whether it had its number in the request that this one corrects."""
    earlier = context.known.requests.get(step.own_name or "", ()) if context.replaces else ()
    return any(context.replaces in (each.request_id, each.reference) for each in earlier)


def _reused(step: Step, paths: Sequence[str]) -> Finding:
    field = f"{paths[step.position]}.vorgang.id" if paths else None
    warning = Finding(Kind.REUSED_NUMBER, "request/number", "", value=step.number, field=field)
    return worded(warning, "policy.reused-number", quoted(step.number))


def _events(
    decision: Decision, sent: SentFile, steps: list[Step], header: Header, context: Context
) -> Iterator[Output]:
    by_position, items = {step.position: step for step in steps}, []
    for position, vorgang in enumerate(sent.vorgaenge):
        step = by_position.get(position)
        items.append(
            SentItem(
                id=vorgang.id,
                pruefidentifikator=vorgang.pruefidentifikator,
                requested_id=vorgang.requested_id,
                document_number=step.document_number if step else None,
                answers=list(step.answers) if step else [],
                answer_due=step.due if step else None,
            )
        )
    headers = headers_of(sent.type, decision.version, sent.reference, header.test) | request_header(context.request_id)
    most = (context.settings.limits.message_bytes - _EVENT_BYTES_OF_THE_REST) // _EVENT_BYTES_OF_A_VORGANG
    for index, start in enumerate(range(0, len(items) or 1, most)):
        event = SentEvent(
            schema=SCHEMA,
            type=sent.type,
            sender=header.sender,
            receiver=header.receiver,
            interchange_reference=header.reference,
            request_id=context.request_id,
            correlation_id=context.correlation_id,
            vorgaenge=items[start : start + most],
            warnings=[
                reported(replace(each, text=each.text[:1000]))
                for each in decision.warnings[:MOST_WARNINGS_IN_A_PAYLOAD]
            ],
        )
        yield Output("events", f"{output_prefix(context, 0)}e{index}", msgspec.json.encode(event), JSON, headers)


def _awaited(sent: SentFile, header: Header, context: Context) -> SentFile:
    book = context.book
    sparte = book.receivers_sparte(header) or book.sparte_of(header.sender, header.sender_qualifier)
    partner = book.partner_by_id.get(header.receiver)
    aperak = book.catalog.find("APERAK", partner.aperak) if partner and partner.aperak else None
    # Gas confirms only the file, and an APERAK without a positive form confirms nothing.
    if sparte == "gas":
        return replace(sent, owed="CONTRL", due=contrl_due(context.now))
    if aperak and aperak.answers_whole_file:
        return sent
    return replace(sent, owed="APERAK", due=aperak_due(context.now, sent.type))
