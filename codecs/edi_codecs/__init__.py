"""EDI@Energy messages as a library: `decode` a file, `encode` Vorgänge. docs/library.md has examples."""

from datetime import datetime

import msgspec

from edi_codecs.messages.common import Channel, Contact, DocumentReference, Envelope, Party
from edi_codecs.messages.iftsta import Customer, IftstaVorgang, Quantity, Status
from edi_codecs.messages.insrpt import DeviceStatus, InsrptVorgang, Position
from edi_codecs.messages.payload import (
    SCHEMA,
    IftstaPayload,
    IftstaRequest,
    InsrptPayload,
    InsrptRequest,
    InvalidError,
    RequestEnvelope,
)
from edi_codecs.messages.reading import check_message, choose_profile, file_faults
from edi_codecs.profiles.catalog import Catalog
from edi_codecs.profiles.scope import Facts
from edi_codecs.syntax.dates import Moment
from edi_codecs.syntax.delivery import split_delivery
from edi_codecs.syntax.envelope import read_interchange
from edi_codecs.syntax.findings import Finding, Kind

__all__ = [
    "Channel",
    "Contact",
    "Customer",
    "DeviceStatus",
    "DocumentReference",
    "Envelope",
    "Finding",
    "IftstaPayload",
    "IftstaRequest",
    "IftstaVorgang",
    "InsrptPayload",
    "InsrptRequest",
    "InsrptVorgang",
    "InvalidError",
    "Kind",
    "Moment",
    "Party",
    "Position",
    "Quantity",
    "RequestEnvelope",
    "Status",
    "decode",
    "encode",
]


def decode(data: bytes) -> list[InsrptPayload | IftstaPayload]:
    """The Vorgänge of an INSRPT or IFTSTA file. Raises InvalidError, with every finding, if any is refused."""
    catalog = Catalog()
    payloads: list[InsrptPayload | IftstaPayload] = []
    findings: list[Finding] = []
    for piece in split_delivery(data, max_unpacked=64 * 1024 * 1024, max_interchanges=1000):
        interchange = read_interchange(piece)
        faults = interchange.findings or file_faults(interchange, catalog)
        if faults or interchange.header is None:
            raise InvalidError(faults)
        message = interchange.messages[0]
        if message.type not in ("INSRPT", "IFTSTA"):
            raise InvalidError([Finding(Kind.INVALID_VALUE, "envelope/UNH/0065", "It is neither INSRPT nor IFTSTA.")])
        profile = choose_profile(catalog, message)
        if isinstance(profile, Finding):
            raise InvalidError([profile])
        check = check_message(interchange, interchange.header, message, profile, Facts())
        for vorgang in check.vorgaenge():
            findings += [each for each in vorgang.heading.findings if each not in findings[:99]] + vorgang.findings
            envelope, content = vorgang.heading.content, vorgang.content
            if isinstance(envelope, Envelope) and isinstance(content, InsrptVorgang):
                payloads.append(InsrptPayload(SCHEMA, envelope, content))
            elif isinstance(envelope, Envelope) and isinstance(content, IftstaVorgang):
                payloads.append(IftstaPayload(SCHEMA, envelope, content))
        findings += check.syntax_faults
    if findings:
        raise InvalidError(findings)
    return payloads


def encode(request: object, *, reference: str, now: datetime) -> bytes:
    """One EDIFACT file, in the version in force at `now`. Raises InvalidError; each finding names its field.

    `request` is a payload or a list of them for one partner: as JSON bytes, as dicts or as structs.
    `reference` is the interchange reference: up to 14 capitals and digits, never used before with that partner.
    """
    from edi_codecs.messages.encoding import encode_request, read_request

    if now.tzinfo is None:
        raise ValueError("`now` needs a time zone")
    if not (reference.isascii() and reference.isalnum() and reference == reference.upper() and len(reference) <= 14):
        raise ValueError("`reference` must be 1 to 14 capitals and digits")
    body = request if isinstance(request, bytes) else msgspec.json.encode(request)
    return encode_request(read_request(body, Catalog(), now), lambda: reference, now, Facts()).edifact
