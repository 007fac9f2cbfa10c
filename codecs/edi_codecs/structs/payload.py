"""The JSON of a Vorgang, as a domain queue carries it and as a backend sends it."""

from datetime import datetime
from typing import Any, Literal

import msgspec

from edi_codecs.structs.beside import About, Process, Receipt
from edi_codecs.structs.common import Contact, Content, Envelope
from edi_codecs.structs.iftsta import IftstaVorgang
from edi_codecs.structs.insrpt import InsrptVorgang

SCHEMA = 1


class WithAdditions(msgspec.Struct, kw_only=True, omit_defaults=True):
    """What the payloads of all types may have beside `schema`, `envelope` and `vorgang`."""

    receipt: Receipt | None = None
    process: Process | None = None
    about: About | None = None
    bo4e: list[dict[str, Any]] = []


class InsrptPayload(WithAdditions):
    schema: int
    envelope: Envelope
    vorgang: InsrptVorgang


class IftstaPayload(WithAdditions):
    schema: int
    envelope: Envelope
    vorgang: IftstaVorgang


class RequestEnvelope(Content, kw_only=True):
    """Only the two parties are needed. The adapter gives type, version and the references of file and message."""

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
    application_reference: str | None = None
    document_function: str | None = None
    document_status: str | None = None
    split_reference: str | None = None
    split_number: str | None = None
    split_mark: str | None = None


class InsrptRequest(Content, kw_only=True):
    schema: Literal[1] = 1
    envelope: RequestEnvelope
    vorgang: InsrptVorgang


class IftstaRequest(Content, kw_only=True):
    schema: Literal[1] = 1
    envelope: RequestEnvelope
    vorgang: IftstaVorgang
