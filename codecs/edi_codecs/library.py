"""`decode` and `encode`, for a program that has no broker. docs/library.md has examples."""

from datetime import datetime
from typing import TYPE_CHECKING, Any, cast

import msgspec

from edi_codecs.conditions.scope import Facts
from edi_codecs.decoding.interchange import read_alone
from edi_codecs.decoding.profile_choice import choose_profile
from edi_codecs.errors import InvalidError
from edi_codecs.layout.types import struct_of
from edi_codecs.profiles.catalog import shipped_catalog
from edi_codecs.syntax.dates import GERMANY
from edi_codecs.syntax.delivery import split_delivery
from edi_codecs.syntax.envelope import Interchange, read_interchange
from edi_codecs.syntax.findings import Finding, Kind

if TYPE_CHECKING:
    from edi_codecs.structs.all_types import Payload


def decode(data: bytes) -> "list[Payload]":
    """The Vorgänge of a file. Raises InvalidError, with every finding, if any of them is refused."""
    pieces = split_delivery(data, max_unpacked=64 * 1024 * 1024, max_interchanges=1000)
    payloads: list[Payload] = []
    findings: list[Finding] = []
    for piece in pieces:
        payloads += _payloads(read_interchange(piece), findings)
    if findings:
        raise InvalidError(findings)
    return payloads


def _payloads(interchange: Interchange, findings: list[Finding]) -> "list[Payload]":
    catalog, message_type = shipped_catalog(), interchange.first_type()[0]
    made = interchange.header and interchange.header.prepared_at
    day = made.astimezone(GERMANY).date() if made else None
    if not interchange.findings and (message_type in ("CONTRL", "APERAK") or message_type not in catalog.types):
        findings.append(Finding(Kind.INVALID_VALUE, "envelope/UNH/0065", "It is of no type that has Vorgänge."))
        return []
    read = read_alone(interchange, catalog, lambda message: choose_profile(catalog, message, day), Facts())
    findings += read.all_findings()
    bodies = [body for message in read.messages for vorgang in message.vorgaenge for body in vorgang.payloads]
    return [cast("Payload", msgspec.json.decode(body, type=struct_of(message_type, "Payload"))) for body in bodies]


def encode(request: object, *, reference: str, now: datetime) -> bytes:
    """One EDIFACT file, in the version in force at `now`. Raises InvalidError; each finding names its field.

    `request` is a payload or a list of them for one partner: as JSON bytes, as dicts or as structs.
    `reference` is the interchange reference: up to 14 capitals and digits, never used before with that partner.
    """
    from edi_codecs.encoding.interchange import encode_request
    from edi_codecs.encoding.requests import read_request

    if now.tzinfo is None:
        raise ValueError("`now` needs a time zone")
    if not (reference.isascii() and reference.isalnum() and reference == reference.upper() and len(reference) <= 14):
        raise ValueError("`reference` must be 1 to 14 capitals and digits")
    return encode_request(read_request(_as_json(request), shipped_catalog(), now), reference, now, Facts()).edifact


def answer(decision: object, request: object, *, now: datetime) -> dict[str, Any]:
    """A request for `encode`: the decision, with all that follows from the received `request`. Raises InvalidError.

    Both are JSON bytes, dicts or structs. A REMADV may answer a list of invoices.
    """
    from edi_codecs.answering.filling import fill_answer
    from edi_codecs.encoding.requests import read_json

    if now.tzinfo is None:
        raise ValueError("`now` needs a time zone")
    return fill_answer(read_json(_as_json(decision)), read_json(_as_json(request)), shipped_catalog(), now)


def _as_json(content: object) -> bytes:
    return content if isinstance(content, bytes) else msgspec.json.encode(content)
