"""PRICAT, in all its versions. Written by `./dev generate` from the profiles and the overlay."""

from typing import Literal

from edi_codecs.structs.common import Content, Envelope, Vorgang
from edi_codecs.structs.payload import RequestEnvelope, WithAdditions
from edi_codecs.structs.shapes import DescriptionInfo, LineInfo, PriceInfo, ProductInfo, RangeInfo, TimeInfo


class PricatPositionsPreisangaben(PriceInfo, kw_only=True):
    wertebereich: RangeInfo | None = None
    """RNG+10: Angaben zum Wertebereich"""
    zeitraum: list[TimeInfo] = []
    """DTM: Datum/Uhrzeit/Zeitspanne"""


class PricatPositions(LineInfo, kw_only=True):
    preisschluesselstamm: ProductInfo | None = None
    """PIA+1: Preisschlüsselstamm"""
    produktbeschreibung: DescriptionInfo | None = None
    """IMD: Produktbeschreibung"""
    preisangaben: list[PricatPositionsPreisangaben] = []
    """PRI+CAL: Preisangaben"""


class PricatNetzbetreiberindividuellePositionenPreisangaben(PriceInfo, kw_only=True):
    zonenintervallgrenzen: RangeInfo | None = None
    """RNG+10: Zonenintervallgrenzen"""


class PricatNetzbetreiberindividuellePositionen(LineInfo, kw_only=True):
    preisangaben: PricatNetzbetreiberindividuellePositionenPreisangaben | None = None
    """PRI+CAL: Preisangaben"""


class PricatVorgang(Vorgang, kw_only=True):
    betrachtungszeitintervall: TimeInfo | None = None
    """DTM+492: Betrachtungszeitintervall"""
    gueltigkeitsbeginn: TimeInfo | None = None
    """DTM+157: Gültigkeitsbeginn"""
    vorgaengerversion: str | None = None
    """RFF+ACW, DE1154: Vorgängerversion"""
    preise_des_netzbetreibers: str | None = None
    """RFF+Z56, DE1154: Preise des Netzbetreibers"""
    regelzone: str | None = None
    """LOC+231, DE3225: Regelzone"""
    waehrung: str | None = None
    """CUX+2, DE6345: Währungsangaben"""
    positions: list[PricatPositions] = []
    """LIN: Positionsdaten"""
    netzbetreiberindividuelle_positionen: list[PricatNetzbetreiberindividuellePositionen] = []
    """LIN: Positionsdaten"""


class PricatPayload(WithAdditions):
    schema: int
    envelope: Envelope
    vorgang: PricatVorgang


class PricatRequest(Content, kw_only=True):
    schema: Literal[1] = 1
    envelope: RequestEnvelope
    vorgang: PricatVorgang
