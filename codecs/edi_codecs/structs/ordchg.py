"""ORDCHG, in all its versions. Written by `./dev generate` from the profiles and the overlay."""

from typing import Literal

from edi_codecs.structs.common import Content, Envelope, Vorgang
from edi_codecs.structs.payload import RequestEnvelope, WithAdditions


class OrdchgVorgang(Vorgang, kw_only=True):
    nachrichtennummer_der_anfrage_bestellung: str | None = None
    """RFF+ON, DE1154: Nachrichtennummer der Anfrage/Bestellung"""
    vorgangsnummer_der_anfrage_bestellung: str | None = None
    """RFF+TN, DE1154: Vorgangsnummer der Anfrage/Bestellung"""


class OrdchgPayload(WithAdditions):
    schema: int
    envelope: Envelope
    vorgang: OrdchgVorgang


class OrdchgRequest(Content, kw_only=True):
    schema: Literal[1] = 1
    envelope: RequestEnvelope
    vorgang: OrdchgVorgang
