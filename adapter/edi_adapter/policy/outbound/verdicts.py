"""A backend's verdict on a Vorgang becomes the APERAK that the partner is owed. A Vorgang gets one."""

import re
from collections.abc import Iterator
from hashlib import sha256

import msgspec
from msgspec.structs import replace

from edi_adapter.policy.contract import BackendVerdict, VerdictError
from edi_adapter.policy.ids import References, output_prefix
from edi_adapter.policy.outcome import Context, Decision, Origin, Outcome, Reference, Ruling, Subject, VorgangDecision
from edi_adapter.policy.outputs import refusal
from edi_adapter.policy.replies import Replier, reply_profile
from edi_codecs.engine import (
    OUTSIDE_UNOC,
    SEGMENT,
    Addressed,
    ApplicationError,
    Facts,
    Finding,
    Header,
    InvalidError,
    Kind,
    Profile,
    bad_field,
    bad_json,
    describe_character,
    objections,
    quoted,
    read_own,
)

_LONGEST = {"value": 512, "text": 512, "location": 512}
_ONLY_FOR = {"Z21": "UTILMD", "Z30": "MSCONS"}
"""The codes that answer only one type."""
_FIELD_OF_ROW = {"FTX+Z02": "location", "RFF+Z08": "next_grid_operator"}


def decide_verdict(body: bytes, context: Context) -> Outcome:
    try:
        verdict = msgspec.json.decode(body, type=BackendVerdict)
    except (ValueError, RecursionError) as error:
        return _refused(context, body, [bad_json(error)])
    verdict.message_id = re.sub(r"(\.v[0-9]+)p[0-9]+\Z", r"\1", verdict.message_id[:200])
    could_be_ours = len(verdict.message_id) < 100 and verdict.message_id.replace(".", "").isalnum()
    if could_be_ours and verdict.message_id not in context.known.subjects:
        return Outcome([], wanted_subjects=[verdict.message_id])
    subject = context.known.subjects.get(verdict.message_id)
    if subject is None:
        text = (
            f"No Vorgang with the message id {quoted(verdict.message_id)} awaits a verdict. It is unknown, pruned or"
            " erased, or it was replayed without --answer-again, so that the partner keeps its first answer."
        )
        return _refused(context, body, [bad_field("$.message_id", text, "verdict/unknown")])
    try:
        return Outcome([_rule(verdict, subject, context)])
    except InvalidError as error:
        return _refused(context, body, error.findings, subject.origin.reference)


def _refused(context: Context, body: bytes, findings: list[Finding], reference: Reference | None = None) -> Outcome:
    return Outcome([refusal(context, "verdicts.refused", body, findings, reference)])


def _fingerprint(verdict: BackendVerdict) -> str:
    return sha256(msgspec.json.encode([verdict.accepted, verdict.errors])).hexdigest()[:32]


def _rule(verdict: BackendVerdict, subject: Subject, context: Context) -> Decision:
    """Make it the Vorgang's one verdict, or do nothing for a repeat. Raise InvalidError if it cannot be carried out."""
    origin, claim = subject.origin, f"verdict:{verdict.message_id}"
    aperak = reply_profile(context, "APERAK", origin.aperak)
    if faults := list(_faults(verdict, aperak, origin.type, context.settings.limits.findings)):
        raise InvalidError(faults)
    if subject.confirmer == "adapter" or subject.ruling or claim in context.known.taken:
        _require_the_same(verdict, subject)
        return Decision(verdict="accepted", reference=origin.reference, origin=origin)
    is_owed = not verdict.accepted or subject.confirmer == "backend"
    owed = [(_addressed(subject), list(map(_as_error, verdict.errors)))] if is_owed else []
    replier = Replier(context, _header_of(origin), output_prefix(context, 0), References(context.seed))
    written = replier.answer(aperak, origin, owed)
    if not verdict.accepted and (faults := _objections(written[0][0].edifact, aperak)):
        raise InvalidError(faults)
    # So that a clerk can look up why.
    findings = tuple(map(_as_finding, verdict.errors))
    return Decision(
        verdict="accepted",
        reference=origin.reference,
        origin=origin,
        claim=claim,
        ruling=Ruling(verdict.message_id, _fingerprint(verdict), verdict.accepted),
        vorgaenge=[VorgangDecision(subject.id, subject.pruefidentifikator, False, (), findings)] if findings else [],
        replies=[reply for reply, _ in written],
        outputs=[output for _, output in written],
    )


def _require_the_same(verdict: BackendVerdict, subject: Subject) -> None:
    if subject.confirmer == "adapter" and not verdict.accepted:
        text = "The adapter has confirmed this Vorgang already. To judge it, set replies.positive or backend_confirms."
        raise InvalidError([bad_field("$.accepted", text, "verdict/second")])
    if subject.confirmer != "adapter" and subject.ruling != _fingerprint(verdict):
        text = "The Vorgang has another verdict already, and it gets only one."
        raise InvalidError([bad_field("$.message_id", text, "verdict/second")])


def _header_of(origin: Origin) -> Header:
    theirs = origin.reference
    parties = theirs.sender, origin.sender_qualifier, theirs.receiver, origin.receiver_qualifier
    return Header(*parties, theirs.reference, origin.prepared_at, origin.test)


def _as_error(error: VerdictError) -> ApplicationError:
    return ApplicationError(
        code=error.code,
        values=[error.value] if error.value else [],
        text=[error.text] if error.text else [],
        location=[error.location] if error.location else [],
        next_grid_operator=error.next_grid_operator,
    )


def _as_finding(error: VerdictError) -> Finding:
    text = "The backend refused it."
    kind, rule = Kind.BACKEND_REFUSAL, "verdict/backend"
    return Finding(kind, rule, text, value=error.value, code=error.code, partner_text=error.text)


def _addressed(subject: Subject) -> Addressed:
    origin = subject.origin
    reference = subject.message_reference or origin.message_reference
    if origin.message_is_vorgang:
        return Addressed(reference, subject.id, None)
    return Addressed(reference, subject.document_number or origin.document_number, subject.id)


def _faults(verdict: BackendVerdict, aperak: Profile, message_type: str | None, most: int) -> Iterator[Finding]:
    if verdict.accepted == bool(verdict.errors):
        yield bad_field("$.errors", "A refusal needs at least one error, and an acceptance has none.")
    elif len(verdict.errors) > most:
        yield bad_field("$.errors", f"The setting limits.findings allows {most} errors in one reply.")
    elif verdict.errors and aperak.answers_whole_file:
        yield bad_field(
            "$.accepted",
            f"This partner gets the APERAK {aperak.version}, which cannot refuse one Vorgang.",
            "verdict/code",
        )
    else:
        listed = next(row for row in aperak.root.children if row.tag == "ERC").qualifiers
        codes = {code for code in listed if _ONLY_FOR.get(code, message_type) == message_type}
        allowed = ", ".join(sorted(codes))
        for index, error in enumerate(verdict.errors):
            if error.code not in codes:
                text = f"An APERAK cannot answer this Vorgang with {quoted(error.code)}, only with {allowed}."
                yield bad_field(f"$.errors[{index}].code", text, "verdict/code")
            if error.code == "Z34" and not error.value:
                yield bad_field(f"$.errors[{index}].value", "Z34 must quote the interval.")
            if error.next_grid_operator and not re.fullmatch("[0-9]{13}", error.next_grid_operator):
                yield bad_field(f"$.errors[{index}].next_grid_operator", "An MP-ID has 13 digits.")
            for name, longest in _LONGEST.items():
                value = getattr(error, name) or ""
                if bad := OUTSIDE_UNOC.search(value):
                    text = f"It holds the character {describe_character(bad[0])}, which UNOC (ISO 8859-1) lacks."
                    yield bad_field(f"$.errors[{index}].{name}", text, "request/character")
                elif len(value) > longest:
                    yield bad_field(f"$.errors[{index}].{name}", f"It has {len(value)} characters; {longest} fit.")


def _objections(edifact: bytes, aperak: Profile) -> list[Finding]:
    """Hold the APERAK against our own profile, since some codes need a further segment."""
    segments, findings = read_own(edifact).text.split(SEGMENT)[1:], []
    for finding in objections(edifact, aperak, Facts()).findings:
        index = sum(segment.startswith("ERC") for segment in segments[: finding.segment]) - 1
        name = _FIELD_OF_ROW.get(finding.rule.rpartition("/")[2], "code")
        text = f"This code {'needs the field' if finding.kind is Kind.REQUIRED else 'has no place for it'}."
        findings.append(replace(finding, field=f"$.errors[{index}].{name}", text=f"{text} {finding.text}"))
    return findings
