"""A backend's request to send: JSON in, one valid file out, or a refusal that names the fields."""

import re

from msgspec.structs import replace

from edi_adapter.policy.admission import facts_of, request_claim, sparte_of
from edi_adapter.policy.deadlines import aperak_due, contrl_due
from edi_adapter.policy.ids import References, output_prefix
from edi_adapter.policy.outcome import Context, Decision, Reference, SentFile, SentVorgang, VorgangDecision
from edi_adapter.policy.outputs import outbound, refusal, request_header
from edi_adapter.policy.settings import DEFAULT_TYPES
from edi_codecs.messages.encoding import Encoded, encode_request
from edi_codecs.messages.errors import InvalidError, bad_field
from edi_codecs.messages.requests import Request, read_request
from edi_codecs.syntax.delivery import over_limit

_STARTS_AS_EDIFACT = re.compile(rb"\x1f\x8b|(\xef\xbb\xbf)?\s*UN[AB]")


def is_edifact(body: bytes) -> bool:
    """Whether a request is a ready file, plain or in gzip, and not JSON."""
    return bool(_STARTS_AS_EDIFACT.match(body))


def decide_request(body: bytes, context: Context) -> Decision:
    try:
        request = read_request(body, context.book.catalog, context.now)
        claim = _admit(request, context)
        return _send(request, _encode(request, context), claim, context)
    except InvalidError as error:
        return refusal(context, "send.refused", body, error.findings)


def _admit(request: Request, context: Context) -> str | None:
    """The claim on the request id, which only a request that is sent takes."""
    settings, first = context.settings, request.items[0]
    sender, field = first.envelope.sender, f"{first.path}.envelope.sender"
    if (name := request.profile.type) not in context.book.types and name not in DEFAULT_TYPES:
        text = f'{name} is not turned on. Add it to validation.types, or set that to ["*"]; `encode` takes --all-types.'
        raise InvalidError([bad_field(f"{first.path}.vorgang.pruefidentifikator", text, "request/type")])
    if settings.own and sender not in context.book.own_by_id:
        raise InvalidError([bad_field(field, f"{sender[:35]!r} is none of our ids in [[own]].", "request/sender")])
    if (mode := context.book.mode(sender, request.profile.type)) != "live":
        text = f'This id is in the mode "{mode}" for {request.profile.type}, in which the adapter sends nothing.'
        raise InvalidError([bad_field(field, text, "request/mode")])
    claim = request_claim(sender, context.request_id) if context.request_id else None
    if claim in context.known.taken:
        text = "A file with other content was sent under this edi-request-id. A new request needs a new id."
        raise InvalidError([bad_field("$", text, "request/id")])
    return claim


def _encode(request: Request, context: Context) -> Encoded:
    book, envelope = context.book, request.items[0].envelope
    facts = facts_of(book, envelope.sender, envelope.receiver, book.sparte_by_id.get(envelope.receiver), context.now)
    encoded = encode_request(request, References(context.seed)(), context.now, facts)
    if len(encoded.edifact) > context.settings.limits.message_bytes:
        finding = over_limit("message_bytes", f"The file would have {len(encoded.edifact):,} bytes; split the request.")
        raise InvalidError([replace(finding, field="$")])
    return encoded


def _send(request: Request, encoded: Encoded, claim: str | None, context: Context) -> Decision:
    book, header, profile = context.book, encoded.header, request.profile
    reference = Reference(header.sender, header.receiver, header.reference)
    sparte = sparte_of(book, header.receiver, header.receiver_qualifier) or sparte_of(
        book, header.sender, header.sender_qualifier
    )
    partner = book.partner_by_id.get(header.receiver)
    aperak = book.catalog.find("APERAK", partner.aperak) if partner and partner.aperak else None
    sent = SentFile(
        reference,
        profile.type,
        encoded.edifact,
        context.request_id,
        tuple(
            SentVorgang(vorgang.id, vorgang.key, item.id or None)
            for item, vorgang in zip(request.items, encoded.vorgaenge, strict=True)
        ),
    )
    # Gas confirms only the file, and an APERAK without a positive form confirms nothing.
    if sparte == "gas":
        sent = replace(sent, owed="CONTRL", due=contrl_due(context.now))
    elif not (aperak and aperak.answers_whole_file):
        sent = replace(sent, owed="APERAK", due=aperak_due(context.now, profile.type))
    output = outbound(
        context, output_prefix(context, 0) + "file", profile.type, profile.version, header, encoded.edifact
    )
    output.headers |= request_header(context.request_id)
    return Decision(
        verdict="accepted",
        reference=reference,
        type=profile.type,
        version=profile.version,
        claim=claim,
        warnings=encoded.warnings,
        vorgaenge=[VorgangDecision(each.id, each.key, True, each.locations) for each in encoded.vorgaenge],
        outputs=[output],
        sent=sent,
    )
