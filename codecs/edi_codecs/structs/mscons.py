"""MSCONS, in all its versions. Written by `./dev generate` from the profiles and the overlay."""

from datetime import datetime
from typing import Literal

from edi_codecs.structs.common import Content, Envelope, Vorgang
from edi_codecs.structs.payload import RequestEnvelope, WithAdditions
from edi_codecs.structs.shapes import (
    LineInfo,
    QuantityInfo,
    ReferenceInfo,
    StatusInfo,
    TimeInfo,
)


class MsconsReferenz(ReferenceInfo, kw_only=True):
    version_der_allokationsliste: TimeInfo | None = None
    """DTM+293: Versionsangabe marktlokationsscharfe Allokationsliste Gas (MMMA)"""


class MsconsLocationsBilanzkreise(Content, kw_only=True):
    an: str | None = None
    """LOC+237, DE3225: Bilanzkreis"""
    von: str | None = None
    """LOC+237, DE3223: Bilanzkreis"""


class MsconsLocationsPositionsValues(QuantityInfo, kw_only=True):
    start: datetime | None = None
    """DTM+163: Beginn Messperiode"""
    end: datetime | None = None
    """DTM+164: Ende Messperiode"""
    ablesedatum: TimeInfo | None = None
    """DTM+9: Ablesedatum"""
    nutzungszeitpunkt: TimeInfo | None = None
    """DTM+7: Nutzungszeitpunkt"""
    aenderungszeitpunkt: TimeInfo | None = None
    """DTM+60: Ausführungs- / Änderungszeitpunkt"""
    leistungsperiode: TimeInfo | None = None
    """DTM+306: Leistungsperiode"""
    plausibilisierungshinweise: list[StatusInfo] = []
    """STS+Z33: Plausibilisierungshinweis"""
    ersatzwertbildungsverfahren: str | None = None
    """STS+Z32, DE9013: Ersatzwertbildungsverfahren"""
    korrekturgrund: str | None = None
    """STS+Z34, DE9013: Korrekturgrund"""
    grund_der_ersatzwertbildung: str | None = None
    """STS+Z40, DE9013: Grund der Ersatzwertbildung"""
    gasqualitaet: str | None = None
    """STS+Z31, DE9013: Gasqualität"""
    grundlagen_der_energiemenge: list[StatusInfo] = []
    """STS+10: Grundlage der Energiemenge"""


class MsconsLocationsPositions(LineInfo, kw_only=True):
    product: str | None = None
    """PIA+5, DE7140: Produktidentifikation"""
    product_type: str | None = None
    """PIA+5, DE7143: Produktidentifikation"""
    values: list[MsconsLocationsPositionsValues] = []
    """QTY: Mengenangaben"""
    unit: str | None = None
    """The unit of its values, such as kWh, where the OBIS code tells it."""
    interval_minutes: int | None = None
    """The length of each of its values, if all have the same and that is at most a day."""


class MsconsLocations(Content, kw_only=True):
    kind: str | None = None
    """NAD, DE3035: Name und Adresse"""
    bilanzkreise: MsconsLocationsBilanzkreise | None = None
    """LOC+237: Bilanzkreis"""
    id_qualifier: str | None = None
    """LOC+172,Z04,107,Z06, DE3227: Identifikationsangabe"""
    id: str | None = None
    """LOC+172,Z04,107,Z06, DE3225: Identifikationsangabe"""
    start: datetime | None = None
    """DTM+163: Beginn Messperiode Übertragungszeitraum"""
    end: datetime | None = None
    """DTM+164: Ende Messperiode Übertragungszeitraum"""
    bilanzierungsmonat: TimeInfo | None = None
    """DTM+492: Bilanzierungsmonat"""
    version: TimeInfo | None = None
    """DTM+293: Versionsangabe"""
    profilschar_gueltig_ab: TimeInfo | None = None
    """DTM+157: Gültigkeit, Beginndatum Profilschar"""
    geraetenummer: str | None = None
    """RFF+MG, DE1154: Gerätenummer"""
    konfigurations_id: str | None = None
    """RFF+AGK, DE1154: Konfigurations-ID"""
    zeitreihentyp: str | None = None
    """CCI+15, DE7037: Zeitreihentyp"""
    positions: list[MsconsLocationsPositions] = []
    """LIN: lfd. Position"""


class MsconsVorgang(Vorgang, kw_only=True):
    referenz: MsconsReferenz | None = None
    """RFF+AGI,ACW: Referenzangaben"""
    vorherige_stammdatenmeldung: str | None = None
    """RFF+Z30, DE1154: Referenz auf vorherige Stammdatenmeldung des MSB"""
    locations: list[MsconsLocations] = []
    """NAD: Name und Adresse"""


class MsconsPayload(WithAdditions):
    schema: int
    envelope: Envelope
    vorgang: MsconsVorgang


class MsconsRequest(Content, kw_only=True):
    schema: Literal[1] = 1
    envelope: RequestEnvelope
    vorgang: MsconsVorgang
