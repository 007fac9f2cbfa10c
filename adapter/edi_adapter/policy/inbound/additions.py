"""What the backend learns beside a Vorgang: the payload's `receipt`, `process` and `bo4e`."""

import re
from collections.abc import Sequence
from datetime import datetime

import msgspec

from edi_adapter.policy.outcome import Context, KnownRequest
from edi_adapter.policy.processes.matching import request_of
from edi_adapter.policy.processes.steps import Step
from edi_codecs.engine import (
    AnsweredRequest,
    Finding,
    Kind,
    Process,
    ReadVorgang,
    ReceiptWarning,
    receipt_of,
    texts_in,
    with_additions,
)

_MOST_REASONS = 20
_VERDICT_DUE = re.compile(rb'(,"receipt":\{"received_at":"[^"]+"),"verdict_due":"[^"]+"')
_encode = msgspec.json.Encoder().encode
_as_members = msgspec.json.Decoder(dict[str, msgspec.Raw]).decode


class Additions:
    """Completes the payload of one Vorgang. `warnings` are those that it shares with its file."""

    def __init__(
        self,
        context: Context,
        vorgang: ReadVorgang,
        step: Step | None,
        warnings: Sequence[Finding],
        verdict_due: datetime | None,
    ) -> None:
        self._context, self._payload = context, vorgang.payloads[0]
        self._receipt = receipt_of(context.received_at, verdict_due, vorgang, warnings)
        self._has_bo4e = context.settings.payloads.bo4e
        self._process, self._requests = Process(), list[AnsweredRequest]()
        self.correlation_id: str | None = None
        """That of the request which it answers, if all that it answers have the same."""
        if step:
            self._place(step)

    def payloads(self) -> list[bytes]:
        """Give the payload, or its parts. Its BO4E objects are left out if no splitting makes room for them."""
        most_bytes = self._context.settings.limits.message_bytes
        payloads = with_additions(self._payload, self._members, most_bytes)
        if self._has_bo4e and (max(map(len, payloads)) > most_bytes or _tears_its_objects_apart(payloads)):
            text = "The BO4E objects are left out, since they would pass limits.message_bytes. `vorgang` is complete."
            self._receipt.warnings.insert(0, ReceiptWarning(kind=Kind.LEFT_OUT.value, rule="limits/bo4e", text=text))
            self._has_bo4e = False
            return self.payloads()
        return payloads

    def _place(self, step: Step) -> None:
        self._process = process = Process(answers=list(step.answers), answer_due=step.due)
        if not step.citations:
            return
        matches = [request_of(each, step, self._context) for each in step.citations]
        named = {
            each.reference: self._answered(each.reference, match)
            for each, match in zip(step.citations, matches, strict=True)
        }
        self._requests = list(named.values())
        codes = list(
            {(code.reason.code, code.reason.list): code for each in step.citations for code in each.codes}.values()
        )
        process.outcome, process.reasons = (
            step.outcome(codes, matches[0]),
            [each.reason for each in codes[:_MOST_REASONS]],
        )
        if len(correlation_ids := {each.correlation_id for each in self._requests}) == 1:
            self.correlation_id = correlation_ids.pop()

    def _answered(self, reference: str, request: KnownRequest | None) -> AnsweredRequest:
        if request is None:
            is_sure = self._context.has_ledger and self._context.known.has_all_requests
            return AnsweredRequest(reference=reference, matched=False if is_sure else None)
        return AnsweredRequest(
            reference=reference,
            matched=True,
            pruefidentifikator=request.pruefidentifikator,
            request_id=request.request_id,
            correlation_id=request.correlation_id,
        )

    def _members(self, part: bytes | None) -> bytes:
        process, requests = self._process, self._requests
        if part is not None and requests[1:]:
            texts = texts_in(part)
            requests = [each for each in requests if _encode(each.reference) in texts]
        process.request = requests[0] if requests else None
        process.requests = requests if self._requests[1:] else []
        members = b',"receipt":%b' % _encode(self._receipt)
        if (told := _encode(process)) != b"{}":
            members += b',"process":%b' % told
        if self._has_bo4e and (objects := self._bo4e(part)):
            members += b',"bo4e":%b' % _encode(objects)
        return members

    def _bo4e(self, part: bytes | None) -> object:
        # Imported here, so that it costs nothing while it is off.
        from edi_codecs.engine import bo4e_of

        members = _as_members(self._payload)
        vorgang = members["vorgang"] if part is None else part
        return bo4e_of({"envelope": msgspec.json.decode(members["envelope"]), "vorgang": msgspec.json.decode(vorgang)})


def _tears_its_objects_apart(parts: list[bytes]) -> bool:
    from edi_codecs.engine import lacks_its_context

    return len(parts) > 1 and lacks_its_context(msgspec.json.decode(parts[0]))


def without_verdict_due(payload: bytes) -> bytes:
    """Take the deadline out of a payload whose APERAK nobody owes after all."""
    return _VERDICT_DUE.sub(rb"\1", payload)
