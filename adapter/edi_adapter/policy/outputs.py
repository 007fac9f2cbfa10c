"""The messages that a decision publishes, with their ids and headers."""

import gzip
import re
from collections.abc import Iterable
from itertools import islice

import msgspec

from edi_adapter.policy.contract import Refusal, reported
from edi_adapter.policy.file_names import file_name
from edi_adapter.policy.ids import output_prefix
from edi_adapter.policy.outcome import Context, Decision, Output, Reference, Target
from edi_codecs.engine import COMPONENT, ELEMENT, GZIP, SCHEMA, SEGMENT, Finding, Header

JSON = "application/json"
EDIFACT = "application/edifact"

_FINDINGS_HEADER_BYTES = 4096
_MOST_KEYS = 200
KEY = re.compile(f"{SEGMENT}RFF{ELEMENT}Z13{COMPONENT}([0-9]{{5}})(?![0-9])")


def _header_text(text: str) -> str:
    return text[:70] if text.isprintable() else "".join(char if char.isprintable() else "?" for char in text[:70])


def headers_of(
    message_type: str | None, version: str | None, reference: Reference | None, test: bool
) -> dict[str, str]:
    headers = {"edi-type": _header_text(message_type)} if message_type else {}
    if version:
        headers["edi-version"] = _header_text(version)
    if reference:
        headers["edi-sender"] = reference.sender
        headers["edi-receiver"] = reference.receiver
        headers["edi-reference"] = reference.reference
    if test:
        headers["edi-test"] = "true"
    return headers


def outbound(
    context: Context, message_id: str, message_type: str, version: str, header: Header, edifact: bytes
) -> Output:
    headers = headers_of(
        message_type, version, Reference(header.sender, header.receiver, header.reference), header.test
    )
    headers["edi-file-name"] = file_name(message_type, header, context.now)
    return Output("outbound", message_id, edifact, EDIFACT, headers)


def original(
    context: Context, target: Target, message_id: str, raw: bytes, headers: dict[str, str], *, whole: bool
) -> Output:
    """Make the output for a file as it came. One cut from a packed delivery is packed again if it is too large."""
    if not whole and len(raw) > context.settings.limits.message_bytes:
        raw = gzip.compress(raw, mtime=0)
    content_type = (
        "application/gzip"
        if raw.startswith(GZIP)
        else EDIFACT
        if "edi-reference" in headers
        else "application/octet-stream"
    )
    return Output(target, message_id, raw, content_type, headers)


def keys_in(plain_text: str) -> list[str]:
    """Find the Prüfidentifikatoren of a file that we do not validate."""
    return sorted({found[1] for found in KEY.finditer(plain_text)})


def keys_header(keys: list[str]) -> dict[str, str]:
    return {"edi-pruefidentifikatoren": ",".join(keys[:_MOST_KEYS])} if keys else {}


def findings_header(findings: Iterable[Finding]) -> dict[str, str]:
    """Put the first findings into a header, as a JSON list."""
    parts: list[bytes] = []
    for finding in islice(findings, 50):
        parts.append(msgspec.json.encode(reported(finding)))
        if len(parts) > 1 and sum(len(part) + 1 for part in parts) >= _FINDINGS_HEADER_BYTES:
            parts.pop()
            break
    return {"edi-findings": f"[{b','.join(parts).decode()}]"}


def refusal(
    context: Context,
    target: Target,
    body: bytes,
    findings: list[Finding],
    reference: Reference | None = None,
    *,
    encoding: str | None = "utf-8",
) -> Decision:
    """Refuse a request or a verdict. Without an encoding, its body is no text."""
    limits = context.settings.limits
    findings = findings[: limits.findings]
    # Escaping may make the text six times as long.
    text = body.decode(encoding, errors="replace") if encoding and len(body) * 12 < limits.message_bytes else None
    shown = [reported(finding) for finding in findings[: limits.message_bytes // 4096]]
    content = Refusal(schema=SCHEMA, request_id=context.request_id, findings=shown, request=text)
    headers = headers_of(None, None, reference, False) | findings_header(findings) | request_header(context.request_id)
    output = Output(target, output_prefix(context, 0) + "refused", msgspec.json.encode(content), JSON, headers)
    return Decision(verdict="rejected", reference=reference, findings=findings, outputs=[output])


def request_header(request_id: str | None) -> dict[str, str]:
    return {"edi-request-id": request_id[:255]} if request_id else {}
