"""A request to send that is EDIFACT already: it is checked as a partner would check it, and goes out unchanged."""

from collections.abc import Iterator
from itertools import chain

from edi_adapter.policy.contents import Contents, pieces_of
from edi_adapter.policy.format_change import profile_of, superseded
from edi_adapter.policy.ids import file_claim
from edi_adapter.policy.outbound.departure import depart
from edi_adapter.policy.outbound.requests import admit
from edi_adapter.policy.outcome import (
    LONGEST_ID,
    Context,
    Decision,
    Outcome,
    Reference,
    SentFile,
    SentVorgang,
    VorgangDecision,
)
from edi_adapter.policy.outputs import keys_in, refusal
from edi_codecs.engine import (
    GERMANY,
    GZIP,
    SEGMENT,
    Finding,
    Header,
    Interchange,
    InvalidError,
    Kind,
    OpenFile,
    choose_profiles,
    file_faults,
    over_limit,
    read_file,
    read_interchange,
)


def decide_ready_file(body: bytes, context: Context) -> Outcome:
    reference = message_type = None
    try:
        interchange, header = _one_interchange(body, context)
        reference = Reference(header.sender, header.receiver, header.reference)
        message_type = interchange.first_type()[0][:35] or None
        if context.in_reply_to:
            text = "A ready file goes out unchanged, so edi-in-reply-to can fill nothing in. Leave the header out."
            raise InvalidError([Finding(Kind.BAD_REQUEST, "request/in-reply-to", text)])
        if faults := interchange.findings or file_faults(interchange, context.book.catalog) or _misspelt(interchange):
            raise InvalidError(faults)
        return _send(interchange, header, reference, context)
    except InvalidError as error:
        encoding = None if body.startswith(GZIP) else "latin-1"
        decision = refusal(context, "send.refused", body, error.findings, reference, encoding=encoding)
        decision.type = message_type
        return Outcome([decision])


def _one_interchange(body: bytes, context: Context) -> tuple[Interchange, Header]:
    limits = context.settings.limits
    first, *others = pieces_of(body, limits)
    interchange = read_interchange(first)
    if interchange.header is None:
        raise InvalidError(interchange.findings)
    if others:
        text = "Something follows the UNZ. Send each interchange as a message of its own."
        raise InvalidError([Finding(Kind.BAD_REQUEST, "request/interchanges", text)])
    if len(first.raw) > max(limits.message_bytes, len(body)):
        raise InvalidError([over_limit("message_bytes", f"Unpacked, the file has {len(first.raw):,} bytes.")])
    return interchange, interchange.header


def _misspelt(interchange: Interchange) -> list[Finding]:
    """Find the faults of encoding that we put up with in a partner's file, and the partner need not in ours."""
    if any(each.rule == "file/utf-8" for each in interchange.warnings):
        text = "The file says UNOC but holds UTF-8, so the partner would read other letters. Write it in ISO 8859-1."
    elif not interchange.raw.startswith(b"UN"):
        text = "A byte order mark or a blank stands before the UNA or UNB, so the partner may not recognise the file."
    else:
        return []
    return [Finding(Kind.BAD_REQUEST, "request/encoding", text)]


def _send(interchange: Interchange, header: Header, reference: Reference, context: Context) -> Outcome:
    message_type, version = interchange.first_type()
    decision = Decision(
        verdict="accepted",
        reference=reference,
        type=message_type,
        version=version[:35] or None,
        claim=admit(context, header.sender, message_type, None),
        reference_claim=f"sent:{file_claim(header)}",
        warnings=list(interchange.warnings),
    )
    if decision.reference_claim in context.known.taken:
        text = f"An earlier file to this partner had the reference {header.reference}. `resend` repeats that one."
        raise InvalidError([Finding(Kind.DUPLICATE_FILE, "request/reference", text, None, 6, service_tag="UNB")])
    if message_type in context.book.types:
        _validate(interchange, header, decision, context)
    elif message_type not in ("APERAK", "CONTRL"):
        decision.vorgaenge = list(_unjudged_vorgaenge(Contents(interchange, context.book.catalog)))
    vorgaenge = tuple(SentVorgang(each.id, each.pruefidentifikator, each.id) for each in decision.vorgaenge)
    sent = SentFile(reference, message_type, interchange.raw, context.request_id, vorgaenge)
    return depart(decision, sent, interchange, context)


def _unjudged_vorgaenge(contents: Contents) -> Iterator[VorgangDecision]:
    """Yield the Vorgänge of a file whose type is not turned on, so that the partner's answers can be matched."""
    for each in contents.vorgaenge:
        keys = keys_in(SEGMENT.join(contents.segments[each.start : each.stop]))
        yield VorgangDecision(each.number[:LONGEST_ID], keys[0] if keys else "", True)


def _validate(interchange: Interchange, header: Header, decision: Decision, context: Context) -> None:
    book, day = context.book, context.now.astimezone(GERMANY).date()
    facts = book.facts(header.sender, header.receiver, book.sparte_by_id.get(header.receiver), context.now)
    profiled = choose_profiles(interchange, [], lambda message: profile_of(book, message, day), facts.max_findings)
    read = read_file(OpenFile(interchange, header, facts, wants_payloads=False), profiled)
    if findings := read.all_findings():
        raise InvalidError(findings)
    decision.warnings += [*superseded(book, profiled.sound, day), *read.warnings]
    vorgaenge = chain.from_iterable(message.vorgaenge for message in read.messages)
    decision.vorgaenge = [VorgangDecision(each.id, each.key, True, each.locations) for each in vorgaenge]
