"""A backend's verdict on a Vorgang becomes the APERAK that the partner is owed. A Vorgang gets one."""

import re
from collections.abc import Iterator
from hashlib import sha256

import msgspec
from msgspec.structs import replace

from edi_adapter.policy.contract import BackendVerdict
from edi_adapter.policy.ids import References, output_prefix
from edi_adapter.policy.outcome import Context, Decision, Outcome, Ruling, Subject, VorgangDecision
from edi_adapter.policy.outputs import refusal
from edi_adapter.policy.replies import Replier, reply_profile
from edi_codecs.conditions.scope import Facts
from edi_codecs.messages.aperak import Addressed, ApplicationError
from edi_codecs.messages.errors import bad_field, bad_json
from edi_codecs.messages.files import objections
from edi_codecs.profiles.profile import Profile
from edi_codecs.syntax.envelope import Header, read_own
from edi_codecs.syntax.findings import Finding, Kind
from edi_codecs.syntax.segments import OUTSIDE_UNOC, SEGMENT, describe_character, quoted

_LONGEST = {"value": 512, "text": 512, "location": 512}
_ONLY_FOR = {"Z21": "UTILMD", "Z30": "MSCONS"}
"""The codes that answer only one type."""
_FIELD_OF_ROW = {"FTX+Z02": "location", "RFF+Z08": "next_grid_operator"}


def decide_verdict(body: bytes, context: Context) -> Outcome:
    try:
        verdict = msgspec.json.decode(body, type=BackendVerdict)
    except (ValueError, RecursionError) as error:
        return Outcome([refusal(context, "verdicts.refused", body, [bad_json(error)])])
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
        return Outcome(
            [refusal(context, "verdicts.refused", body, [bad_field("$.message_id", text, "verdict/unknown")])]
        )
    result = _rule(verdict, subject, context)
    if isinstance(result, list):
        result = refusal(context, "verdicts.refused", body, result, subject.origin.reference)
    return Outcome([result])


def _fingerprint(verdict: BackendVerdict) -> str:
    return sha256(msgspec.json.encode([verdict.accepted, verdict.errors])).hexdigest()[:32]


def _rule(verdict: BackendVerdict, subject: Subject, context: Context) -> Decision | list[Finding]:
    origin = subject.origin
    aperak = reply_profile(context, "APERAK", origin.aperak)
    if faults := list(_faults(verdict, aperak, origin.type, context.settings.limits.findings)):
        return faults
    decision = Decision(verdict="accepted", reference=origin.reference, origin=origin)
    claim = f"verdict:{verdict.message_id}"
    if subject.confirmer == "adapter":
        text = "The adapter has confirmed this Vorgang already. To judge it, set replies.positive or backend_confirms."
        return decision if verdict.accepted else [bad_field("$.accepted", text, "verdict/second")]
    if subject.ruling or claim in context.known.taken:
        text = "The Vorgang has another verdict already, and it gets only one."
        return (
            decision if subject.ruling == _fingerprint(verdict) else [bad_field("$.message_id", text, "verdict/second")]
        )

    decision.claim, decision.ruling = claim, Ruling(verdict.message_id, _fingerprint(verdict), verdict.accepted)
    theirs = origin.reference
    header = Header(
        theirs.sender,
        origin.sender_qualifier,
        theirs.receiver,
        origin.receiver_qualifier,
        theirs.reference,
        origin.prepared_at,
        origin.test,
    )
    replier = Replier(context, decision, header, output_prefix(context, 0), References(context.seed))
    if not verdict.accepted:
        errors = [
            ApplicationError(
                code=each.code,
                values=[each.value] if each.value else [],
                text=[each.text] if each.text else [],
                location=[each.location] if each.location else [],
                next_grid_operator=each.next_grid_operator,
            )
            for each in verdict.errors
        ]
        replier.answer(aperak, origin, [(_addressed(subject), errors)])
        # So that a clerk can look up why.
        findings = [
            Finding(
                Kind.BACKEND_REFUSAL,
                "verdict/backend",
                "The backend refused it.",
                code=each.code,
                partner_text=each.text,
            )
            for each in verdict.errors
        ]
        decision.vorgaenge = [VorgangDecision(subject.id, subject.pruefidentifikator, False, findings=tuple(findings))]
        return _objections(decision.replies[0].edifact, aperak) or decision
    if subject.confirmer == "backend":
        replier.answer(aperak, origin, [(_addressed(subject), ())])
    return decision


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
    """What our own profile says of the APERAK: some codes need a further segment."""
    segments, findings = read_own(edifact).text.split(SEGMENT)[1:], []
    for finding in objections(edifact, aperak, Facts()).findings:
        index = sum(segment.startswith("ERC") for segment in segments[: finding.segment]) - 1
        name = _FIELD_OF_ROW.get(finding.rule.rpartition("/")[2], "code")
        text = f"This code {'needs the field' if finding.kind is Kind.REQUIRED else 'has no place for it'}."
        findings.append(replace(finding, field=f"$.errors[{index}].{name}", text=f"{text} {finding.text}"))
    return findings
