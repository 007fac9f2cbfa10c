"""ORDRSP, in all its versions. Written by `./dev generate` from the profiles and the overlay."""

from decimal import Decimal
from typing import Literal

from edi_codecs.structs.common import Content, Envelope, Vorgang
from edi_codecs.structs.payload import RequestEnvelope, WithAdditions
from edi_codecs.structs.shapes import LineInfo, PartyInfo, StatusInfo, TimeInfo


class OrdrspAntwort(StatusInfo, kw_only=True):
    allgemeine_information: list[str] = []
    """FTX+AAP, DE4440: Allgemeine Information (Feld für allgemeine Hinweise)"""


class OrdrspPositions(LineInfo, kw_only=True):
    besondere_sachverhalte_zur_sperrung: list[str] = []
    """FTX+ABO, DE4440: Besondere Sachverhalte zur Sperrung (nicht pauschal im Preisblatt abgebildet)"""
    ip_adresse_des_absenders: list[str] = []
    """FTX+Z27, DE4440: IP-Adresse des Absenders"""
    ip_range_des_absenders: list[str] = []
    """FTX+Z28, DE4440: IP-Range des Absenders"""
    apn_kommunikationsdaten_zugriffsparameter: list[str] = []
    """FTX+Z33, DE4440: APN-Kommunikationsdaten-Zugriffsparameter"""


class OrdrspVorgang(Vorgang, kw_only=True):
    ausfuehrungsdatum: TimeInfo | None = None
    """DTM+203: Ausführungsdatum"""
    verschobener_abmeldetermin: TimeInfo | None = None
    """DTM+Z02: verschobener Abmeldetermin"""
    geplanter_behebungszeitpunkt: TimeInfo | None = None
    """DTM+292: geplanter Behebungszeitpunkt"""
    start: TimeInfo | None = None
    """DTM+469: Startdatum oder Zeitpunkt"""
    ende: TimeInfo | None = None
    """DTM+472: Endedatum oder Zeitpunkt"""
    abonnement: str | None = None
    """IMD++Z01,Z02,Z03, DE7081: Abonnement"""
    produkt_leistungsbeschreibung: str | None = None
    """IMD++Z10,Z11,Z12,Z13,Z35, DE7081: Produkt-/Leistungsbeschreibung"""
    referenz_nachrichtennummer: str | None = None
    """RFF+ON, DE1154: Referenz Nachrichtennummer"""
    referenz_einer_vorangegangenen_nachricht: str | None = None
    """RFF+ACW, DE1154: Referenz einer vorangegangenen Nachricht"""
    referenz_vorgangsnummer: str | None = None
    """RFF+TN, DE1154: Referenz Vorgangsnummer"""
    antwort: OrdrspAntwort | None = None
    """AJT: Einzelheiten zu einer Anpassung/Änderung"""
    beteiligter_marktpartner: PartyInfo | None = None
    """NAD+VY: Beteiligter Marktpartner MP-ID"""
    name_und_lieferadresse_fuer_altgeraete: PartyInfo | None = None
    """NAD+Z22: Name und Lieferadresse für Altgeräte"""
    waehrung: str | None = None
    """CUX+2, DE6345: Währungsangaben"""
    positions: list[OrdrspPositions] = []
    """LIN: Positionsdaten"""
    mindestbetrag_der_kosten_einer_sperrung: Decimal | None = None
    """MOA+Z02, DE5004: Mindestbetrag (netto) der Kosten einer Sperrung"""
    hoechstbetrag_der_kosten_einer_sperrung: Decimal | None = None
    """MOA+Z03, DE5004: Höchstbetrag (netto) der Kosten einer Sperrung"""


class OrdrspPayload(WithAdditions):
    schema: int
    envelope: Envelope
    vorgang: OrdrspVorgang


class OrdrspRequest(Content, kw_only=True):
    schema: Literal[1] = 1
    envelope: RequestEnvelope
    vorgang: OrdrspVorgang
