"""What all message types share. In JSON, a field that is not set is left out."""

from datetime import datetime

import msgspec


class Content(msgspec.Struct, kw_only=True, omit_defaults=True, gc=False):
    """A part of a message. Codes keep their BDEW value. A field that a later release adds is passed over."""


class Channel(Content, kw_only=True):
    address: str
    kind: str
    """EM mail, TE and AJ telephone, AL mobile, FX fax."""


class Contact(Content, kw_only=True):
    name: str
    channels: list[Channel] = []
    number: str | None = None
    party: str | None = None
    """The MP-ID of the company, where the message repeats it."""
    agency: str | None = None


class Party(Content, kw_only=True):
    id: str
    agency: str | None = None
    """Who issued the id: 293 BDEW, 332 DVGW, 9 GS1."""


class DocumentReference(Content, kw_only=True):
    number: str
    qualifier: str | None = None
    """AAV a request, AAG an offer, TN an earlier Vorgang."""


class Envelope(Content, kw_only=True):
    """The file and the message that a Vorgang came in."""

    type: str
    version: str
    sender: str
    sender_agency: str
    receiver: str
    receiver_agency: str
    interchange_reference: str
    interchange_date: datetime
    message_reference: str
    document_code: str | None = None
    document_number: str | None = None
    document_date: datetime | None = None
    """Only a CONTRL has no document code, number and date."""
    contact: Contact | None = None
    test: bool = False
    application_reference: str | None = None
    """From the UNB. In an MSCONS: EM an amount of energy, TL a Lastgang, VL a meter reading."""
    document_function: str | None = None
    """9 an original, 1 a cancellation, 7 a duplicate."""
    document_status: str | None = None
    """11 if the document is withdrawn, or not in use."""
    split_reference: str | None = None
    """Where the sender has split a list over several messages: what they all share."""
    split_number: str | None = None
    split_mark: str | None = None
    """C on the first of them, F on the last."""


class PayloadPart(Content, kw_only=True):
    """Which of the payloads this is, where a Vorgang is too large for one."""

    number: int
    of: int


class Vorgang(Content, kw_only=True):
    """One business transaction: a group of the message or, in most types, the whole message."""

    id: str = ""
    """The Vorgangsnummer or, where the message is the Vorgang, the document number. A request may leave it out."""
    pruefidentifikator: str
    ignored: list[str] = []
    """The segments with anything in them that no other field holds, as text. It is skipped in a request."""
    part: PayloadPart | None = None
