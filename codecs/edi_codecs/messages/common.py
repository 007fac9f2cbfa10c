"""What all message types share. In JSON, a field that is not set is left out."""

from datetime import datetime

import msgspec


class Content(msgspec.Struct, kw_only=True, omit_defaults=True, forbid_unknown_fields=True, gc=False):
    """A part of a message. Codes keep their BDEW value."""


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


class Vorgang(Content, kw_only=True):
    id: str = ""
    """The Vorgangsnummer. A request may leave it to the adapter."""
    pruefidentifikator: str

    def locations(self) -> tuple[str, ...]:
        """The ids of all locations that it names."""
        return ()
