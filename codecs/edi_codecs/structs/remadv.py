"""REMADV, in all its versions. Written by `./dev generate` from the profiles and the overlay."""

from decimal import Decimal
from typing import Literal

from edi_codecs.structs.common import Content, Envelope, Vorgang
from edi_codecs.structs.payload import RequestEnvelope, WithAdditions
from edi_codecs.structs.shapes import CodeInfo, LineInfo, ReferenceInfo, StatusInfo, TextInfo, TimeInfo


class RemadvRechnungenAbweichungsgruende(StatusInfo, kw_only=True):
    zugehoerige_rechnung: str | None = None
    """RFF+AFL, DE1154: Zugehörige Rechnung"""
    erlaeuterung: list[str] = []
    """FTX+ABO, DE4440: Nähere Erläuterung des Abweichungsgrundes"""
    enthaltene_abschlagsrechnungen: list[TextInfo] = []
    """FTX+Z14: Enthaltene Abschlagsrechnungen"""
    fehlende_positionen: list[TextInfo] = []
    """FTX+Z16: Fehlende Positionen"""


class RemadvRechnungenPositionsAbweichungsgruende(StatusInfo, kw_only=True):
    zugehoerige_rechnung_oder_bestellung: ReferenceInfo | None = None
    """RFF: Zugehörige Rechnung oder Bestellung auf Positionsebene"""
    erlaeuterung: list[str] = []
    """FTX+ABO, DE4440: Nähere Erläuterung des Abweichungsgrundes auf Positionsebene"""


class RemadvRechnungenPositions(LineInfo, kw_only=True):
    abweichungsgruende: list[RemadvRechnungenPositionsAbweichungsgruende] = []
    """AJT: Abweichungsgrund auf Positionsebene"""


class RemadvRechnungen(CodeInfo, kw_only=True):
    geforderter_betrag: Decimal | None = None
    """MOA+9, DE5004: Geforderter Rechnungsbetrag"""
    ueberweisungsbetrag: Decimal | None = None
    """MOA+12, DE5004: Überweisungsbetrag"""
    rechnungsdatum: TimeInfo | None = None
    """DTM+137: Rechnungsdatum"""
    referenz_auf_comdis: str | None = None
    """RFF+ACW, DE1154: Referenz auf COMDIS"""
    abweichungsgruende: list[RemadvRechnungenAbweichungsgruende] = []
    """AJT: Abweichungsgrund"""
    positions: list[RemadvRechnungenPositions] = []
    """DLI+1: Identifikation der Zeile/Position im Dokument"""


class RemadvVorgang(Vorgang, kw_only=True):
    waehrung: str | None = None
    """CUX+2, DE6345: Währungsangaben"""
    rechnungen: list[RemadvRechnungen] = []
    """DOC: Dokument-/Nachrichten-Einzelheiten"""
    summenbetrag: Decimal | None = None
    """MOA+12, DE5004: Summenbetrag"""


class RemadvPayload(WithAdditions):
    schema: int
    envelope: Envelope
    vorgang: RemadvVorgang


class RemadvRequest(Content, kw_only=True):
    schema: Literal[1] = 1
    envelope: RequestEnvelope
    vorgang: RemadvVorgang
