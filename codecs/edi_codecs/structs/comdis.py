"""COMDIS, in all its versions. Written by `./dev generate` from the profiles and the overlay."""

from decimal import Decimal
from typing import Literal

from edi_codecs.structs.common import Channel, Content, Envelope, Vorgang
from edi_codecs.structs.payload import RequestEnvelope, WithAdditions
from edi_codecs.structs.shapes import CodeInfo, StatusInfo, TextInfo


class ComdisDokumenteBegruendung(StatusInfo, kw_only=True):
    nachrichtenreferenz: TextInfo | None = None
    """FTX+ACD: Begründung Richtigkeit mit Angabe einer Nachrichtenreferenz"""
    text: list[str] = []
    """FTX+ACB, DE4440: Begründung Richtigkeit mit Angabe von Freitext"""


class ComdisDokumente(CodeInfo, kw_only=True):
    angeforderter_betrag: Decimal | None = None
    """MOA+9, DE5004: angeforderter Betrag"""
    begruendung: ComdisDokumenteBegruendung | None = None
    """AJT: Begründung der Korrektheit"""


class ComdisVorgang(Vorgang, kw_only=True):
    waehrung: str | None = None
    """CUX+2, DE6345: Währungsangaben"""
    ansprechpartner: str | None = None
    """CTA+IC, DE3412: Ansprechpartner"""
    channels: list[Channel] = []
    """COM: Kommunikationsverbindung"""
    dokumente: list[ComdisDokumente] = []
    """DOC: Dokument-/Nachricht-Einzelheiten"""


class ComdisPayload(WithAdditions):
    schema: int
    envelope: Envelope
    vorgang: ComdisVorgang


class ComdisRequest(Content, kw_only=True):
    schema: Literal[1] = 1
    envelope: RequestEnvelope
    vorgang: ComdisVorgang
