"""A backend's request to send: JSON in, one valid file out, or a refusal that names the fields."""

from typing import NoReturn

import msgspec
from msgspec.structs import replace

from edi_adapter.policy.ids import References, request_claim
from edi_adapter.policy.outbound.departure import depart
from edi_adapter.policy.outbound.refused_requests import describe_refused
from edi_adapter.policy.outcome import Context, Decision, Outcome, Reference, SentFile, SentVorgang, VorgangDecision
from edi_adapter.policy.outputs import refusal
from edi_adapter.policy.settings import DEFAULT_TYPES
from edi_codecs.engine import (
    Encoded,
    Finding,
    InvalidError,
    Kind,
    Request,
    bad_field,
    encode_request,
    fill_answer,
    over_limit,
    quoted,
    read_json,
    read_own,
    read_request,
)

_encode_json = msgspec.json.Encoder(decimal_format="number").encode


def decide_request(body: bytes, context: Context) -> Outcome:
    if context.in_reply_to and context.in_reply_to not in context.known.payloads:
        return Outcome([], wanted_payload=context.in_reply_to)
    try:
        completed = _as_answer(body, context.in_reply_to, context) if context.in_reply_to else body
        request = read_request(completed, context.book.catalog, context.now)
        claim = _admit(request, context)
        return _send(request, _encode(request, context), claim, context)
    except InvalidError as error:
        return Outcome([describe_refused(refusal(context, "send.refused", body, error.findings), body, context)])


def _as_answer(body: bytes, message_id: str, context: Context) -> bytes:
    """Fill in what follows from the Vorgang that the header `edi-in-reply-to` names."""
    if (payload := context.known.payloads[message_id]) is None:
        text = f"edi-in-reply-to: no Vorgang has the message id {quoted(message_id)}. It is unknown, pruned or erased."
        raise InvalidError([bad_field("$", text, "request/in-reply-to")])
    if not isinstance(answer := read_json(body), dict):
        text = "edi-in-reply-to names one Vorgang, so the request must be one object, and not a list."
        raise InvalidError([bad_field("$", text, "request/in-reply-to")])
    book, request = context.book, read_json(payload)
    sender, receiver = request["envelope"]["receiver"], request["envelope"]["sender"]
    facts = book.facts(sender, receiver, book.sparte_by_id.get(receiver), context.now)
    filled = fill_answer(answer, request, book.catalog, context.now, facts)
    for name, party in (("sender", sender), ("receiver", receiver)):
        if filled["envelope"][name] != party:
            text = f"The Vorgang in edi-in-reply-to is answered with the {name} {party}. Leave the field out."
            raise InvalidError([bad_field(f"$.envelope.{name}", text, "request/in-reply-to")])
    return _encode_json(filled)


def _admit(request: Request, context: Context) -> str | None:
    first = request.items[0]
    if (name := request.profile.type) not in context.book.types and name not in DEFAULT_TYPES:
        text = f'{name} is not turned on. Add it to validation.types, or set that to ["*"]; `encode` takes --all-types.'
        raise InvalidError([bad_field(f"{first.path}.vorgang.pruefidentifikator", text, "request/type")])
    return admit(context, first.envelope.sender, name, f"{first.path}.envelope.sender")


def admit(context: Context, sender: str, message_type: str, field: str | None) -> str | None:
    """Check that we may send this, and give the claim on its request id. `field` names the sender in JSON."""

    def refuse(rule: str, text: str, at: str | None) -> NoReturn:
        raise InvalidError([bad_field(at, text, rule) if at else Finding(Kind.BAD_REQUEST, rule, text)])

    if not context.book.is_own(sender):
        refuse("request/sender", f"{sender[:35]!r} is none of our ids in [[own]].", field)
    if (mode := context.book.mode(sender, message_type)) != "live":
        text = f'This id is in the mode "{mode}" for {message_type}, in which the adapter sends nothing.'
        refuse("request/mode", text, field)
    claim = request_claim(sender, context.request_id) if context.request_id else None
    if claim in context.known.taken:
        text = "A file with other content was sent under this edi-request-id. A new request needs a new id."
        refuse("request/id", text, field and "$")
    return claim


def _encode(request: Request, context: Context) -> Encoded:
    book, envelope = context.book, request.items[0].envelope
    facts = book.facts(envelope.sender, envelope.receiver, book.sparte_by_id.get(envelope.receiver), context.now)
    transliterate = context.settings.sending.transliterate
    encoded = encode_request(request, References(context.seed)(), context.now, facts, transliterate=transliterate)
    if len(encoded.edifact) > context.settings.limits.message_bytes:
        finding = over_limit("message_bytes", f"The file would have {len(encoded.edifact):,} bytes; split the request.")
        raise InvalidError([replace(finding, field="$")])
    return encoded


def _send(request: Request, encoded: Encoded, claim: str | None, context: Context) -> Outcome:
    header, profile = encoded.header, request.profile
    reference = Reference(header.sender, header.receiver, header.reference)
    vorgaenge = tuple(
        SentVorgang(vorgang.id, vorgang.key, item.id or None)
        for item, vorgang in zip(request.items, encoded.vorgaenge, strict=True)
    )
    decision = Decision(
        verdict="accepted",
        reference=reference,
        type=profile.type,
        version=profile.version,
        claim=claim,
        warnings=encoded.warnings,
        vorgaenge=[VorgangDecision(each.id, each.key, True, each.locations) for each in encoded.vorgaenge],
    )
    sent = SentFile(reference, profile.type, encoded.edifact, context.request_id, vorgaenge)
    return depart(decision, sent, read_own(encoded.edifact), context, [item.path for item in request.items])
