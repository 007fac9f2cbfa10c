"""The JSON of a Vorgang, as a domain queue carries it and as a backend sends it."""

import re
from datetime import datetime
from typing import Literal, NamedTuple

import msgspec

from edi_codecs.messages.common import Contact, Content, Envelope, Vorgang
from edi_codecs.messages.iftsta import IftstaVorgang
from edi_codecs.messages.insrpt import InsrptVorgang
from edi_codecs.syntax.findings import Finding, Kind

SCHEMA = 1


class InsrptPayload(msgspec.Struct):
    schema: int
    envelope: Envelope
    vorgang: InsrptVorgang


class IftstaPayload(msgspec.Struct):
    schema: int
    envelope: Envelope
    vorgang: IftstaVorgang


class RequestEnvelope(Content, kw_only=True):
    """Only the two parties are needed. The adapter gives type, version, references and dates itself."""

    sender: str
    receiver: str
    sender_agency: Literal["9", "293", "332"] | None = None
    receiver_agency: Literal["9", "293", "332"] | None = None
    contact: Contact | None = None
    test: bool = False
    type: str | None = None
    version: str | None = None
    interchange_reference: str | None = None
    interchange_date: datetime | None = None
    message_reference: str | None = None
    document_code: str | None = None
    document_number: str | None = None
    document_date: datetime | None = None


class InsrptRequest(Content, kw_only=True):
    schema: Literal[1] = 1
    envelope: RequestEnvelope
    vorgang: InsrptVorgang


class IftstaRequest(Content, kw_only=True):
    schema: Literal[1] = 1
    envelope: RequestEnvelope
    vorgang: IftstaVorgang


class Item(NamedTuple):
    """One Vorgang of a request, with the JSON path of its payload."""

    path: str
    envelope: RequestEnvelope
    vorgang: Vorgang


class InvalidError(ValueError):
    """A file or a request is refused."""

    def __init__(self, findings: list[Finding]) -> None:
        first = findings[0]
        more = f" (and {len(findings) - 1} more)" if len(findings) > 1 else ""
        super().__init__(f"{first.field}: {first.text}{more}" if first.field else first.text + more)
        self.findings = findings


def bad_field(field: str, text: str, rule: str = "request/field") -> Finding:
    return Finding(Kind.BAD_REQUEST, rule, text, field=field)


def bad_json(error: Exception, path: str = "$") -> Finding:
    """msgspec's complaint as a finding."""
    if not isinstance(error, msgspec.ValidationError):
        return bad_field(path, f"It is not JSON in UTF-8: {str(error)[:200]}.", "request/json")
    text, _, inner = str(error).partition(" - at `$")
    path += inner.removesuffix("`")
    if named := re.fullmatch(r"Object (?:missing required|contains unknown) field `(.{1,80})`", text):
        path += f".{named[1]}"
    return bad_field(path, f"{text[:200]}.")
