"""REQOTE, in all its versions. Written by `./dev generate` from the profiles and the overlay."""

from typing import Literal

from edi_codecs.structs.common import Channel, Content, Envelope, Vorgang
from edi_codecs.structs.payload import RequestEnvelope, WithAdditions
from edi_codecs.structs.shapes import ContactInfo, LineInfo, PartyInfo, ProductInfo, ReferenceInfo, TimeInfo


class ReqoteVollmacht(Content, kw_only=True):
    passwort: str | None = None
    """FTX+Z13, DE4441: Vollmacht des Kunden"""
    link: list[str] = []
    """FTX+Z13, DE4440: Vollmacht des Kunden"""


class ReqoteLieferort(PartyInfo, kw_only=True):
    meldepunkt: str | None = None
    """LOC+172, DE3225: Meldepunkt"""
    referenz_auf_marktlokation: list[ReferenceInfo] = []
    """RFF+Z18: Referenz auf ID der Marktlokation"""
    referenz_auf_technische_ressource: list[ReferenceInfo] = []
    """RFF+Z37: Referenz auf ID der Technischen Ressource"""


class ReqoteKundeDesLieferanten(ContactInfo, kw_only=True):
    channels: list[Channel] = []
    """COM: Kommunikationsverbindung"""


class ReqoteErforderlichesProduktSchaltzeitdefinitionen(LineInfo, kw_only=True):
    produkt: ProductInfo | None = None
    """PIA+5: Erforderliches Produkt Schaltzeitdefinitionen"""
    zugeordnete_schaltzeitdefinition: str | None = None
    """CCI+Z52, DE7037: Zugeordnete Schaltzeitdefinition"""


class ReqoteErforderlichesProduktLeistungskurvendefinitionen(LineInfo, kw_only=True):
    produkt: ProductInfo | None = None
    """PIA+5: Erforderliches Produkt Leistungskurvendefinitionen"""
    zugeordnete_leistungskurvendefinitionen: str | None = None
    """CCI+Z53, DE7037: Zugeordnete Leistungskurvendefinitionen"""


class ReqoteErforderlichesProduktAdHocSteuerkanal(LineInfo, kw_only=True):
    produkt: ProductInfo | None = None
    """PIA+5: Erforderliches Produkt Ad-hoc-Steuerkanal"""


class ReqoteErforderlichesMessproduktFuerWerteNachTyp2AusBackend(LineInfo, kw_only=True):
    produkt: ProductInfo | None = None
    """PIA+5: Erforderliches Messprodukt für Werte nach Typ 2 aus Backend"""


class ReqoteErforderlichesProduktKonfigurationserlaubnisFuerWerteSchwellwerte(Content, kw_only=True):
    code: str | None = None
    """CCI+Z60, DE7037: Schwellwerte"""
    oberer: str | None = None
    """CCI+Z60, DE7036: Schwellwerte"""
    unterer: str | None = None
    """CCI+Z60, DE7036: Schwellwerte"""


class ReqoteErforderlichesProduktKonfigurationserlaubnisFuerWerte(LineInfo, kw_only=True):
    produkt: ProductInfo | None = None
    """PIA+5: Erforderliches Produkt Konfigurationserlaubnis für Werte nach Typ 2 aus SMGW"""
    zieladresse_uri: list[str] = []
    """FTX+Z17, DE4440: Zieladresse URI"""
    zertifikatsaussteller: list[str] = []
    """FTX+Z24, DE4440: Zertifikatsaussteller (Issuer)"""
    zertifikatsnutzer: list[str] = []
    """FTX+Z23, DE4440: Zertifikatsnutzer (Subject)"""
    aenderungsmoeglichkeit_der_konfiguration_im_smgw: str | None = None
    """CCI+Z54, DE7037: Änderungsmöglichkeit der Konfiguration im SMGW"""
    schwellwerte: list[ReqoteErforderlichesProduktKonfigurationserlaubnisFuerWerteSchwellwerte] = []
    """CCI+Z60: Schwellwerte"""


class ReqoteErforderlichesProduktDerMesslokation(LineInfo, kw_only=True):
    produkt: ProductInfo | None = None
    """PIA+5: Erforderliches Produkt der Messlokation"""


class ReqoteErforderlichesProduktDerNetzlokation(LineInfo, kw_only=True):
    produkt: ProductInfo | None = None
    """PIA+5: Erforderliches Produkt der Netzlokation"""


class ReqoteErforderlichesProduktDerSteuerbarenRessource(LineInfo, kw_only=True):
    produkt: ProductInfo | None = None
    """PIA+5: Erforderliches Produkt der Steuerbaren Ressource"""


class ReqoteVorgang(Vorgang, kw_only=True):
    datum_zum_geplanten_leistungsbeginn: TimeInfo | None = None
    """DTM+76: Datum zum geplanten Leistungsbeginn"""
    ausfuehrungsdatum: TimeInfo | None = None
    """DTM+203: Ausführungsdatum"""
    start: TimeInfo | None = None
    """DTM+469: Startdatum oder Zeitpunkt"""
    ende: TimeInfo | None = None
    """DTM+472: Endedatum oder Zeitpunkt"""
    grund_des_angebots: str | None = None
    """IMD, DE7081: Grund des Angebots"""
    allgemeine_information: list[str] = []
    """FTX+ACB, DE4440: Allgemeine Information (Feld für allgemeine Hinweise)"""
    vollmacht: ReqoteVollmacht | None = None
    """FTX+Z13: Vollmacht des Kunden"""
    vorgang_der_anmeldung_nach_wim: str | None = None
    """RFF+Z41, DE1154: Referenznummer des Vorgangs der Anmeldung nach WiM"""
    nachricht_der_betroffenen_antwort: str | None = None
    """RFF+Z42, DE1154: Referenznummer der Nachricht der betroffenen Antwort auf Bestellung"""
    vorgang_der_betroffenen_antwort: str | None = None
    """RFF+Z43, DE1154: Referenznummer des Vorgangs der betroffenen Antwort auf Bestellung"""
    netzbetreiber_der_anmeldung_nach_wim: PartyInfo | None = None
    """NAD+DDM: MP-ID des NB des Vorgangs der Anmeldung nach WiM"""
    lieferort: ReqoteLieferort | None = None
    """NAD+DP: Liefer-, bzw. Bezugsort"""
    kunde_des_lieferanten: ReqoteKundeDesLieferanten | None = None
    """CTA+IC: Kontaktdaten des Kunden"""
    position: LineInfo | None = None
    """LIN: Positionsdaten"""
    erforderliches_produkt_schaltzeitdefinitionen: ReqoteErforderlichesProduktSchaltzeitdefinitionen | None = None
    """LIN++Z64: Erforderliches Produkt Schaltzeitdefinitionen"""
    erforderliches_produkt_leistungskurvendefinitionen: (
        ReqoteErforderlichesProduktLeistungskurvendefinitionen | None
    ) = None
    """LIN++Z65: Erforderliches Produkt Leistungskurvendefinitionen"""
    erforderliches_produkt_ad_hoc_steuerkanal: ReqoteErforderlichesProduktAdHocSteuerkanal | None = None
    """LIN++Z66: Erforderliches Produkt Ad-hoc-Steuerkanal"""
    erforderliches_messprodukt_fuer_werte_nach_typ_2_aus_backend: (
        ReqoteErforderlichesMessproduktFuerWerteNachTyp2AusBackend | None
    ) = None
    """LIN++Z67: Erforderliches Messprodukt für Werte nach Typ 2 aus Backend"""
    erforderliches_produkt_konfigurationserlaubnis_fuer_werte: (
        ReqoteErforderlichesProduktKonfigurationserlaubnisFuerWerte | None
    ) = None
    """LIN++Z68: Erforderliches Produkt Konfigurationserlaubnis für Werte nach Typ 2 aus SMGW"""
    erforderliches_produkt_der_messlokation: list[ReqoteErforderlichesProduktDerMesslokation] = []
    """LIN++Z19: Erforderliches Produkt der Messlokation"""
    erforderliches_produkt_der_netzlokation: list[ReqoteErforderlichesProduktDerNetzlokation] = []
    """LIN++Z55: Erforderliches Produkt der Netzlokation"""
    erforderliches_produkt_der_steuerbaren_ressource: list[ReqoteErforderlichesProduktDerSteuerbarenRessource] = []
    """LIN++Z56: Erforderliches Produkt der Steuerbaren Ressource"""


class ReqotePayload(WithAdditions):
    schema: int
    envelope: Envelope
    vorgang: ReqoteVorgang


class ReqoteRequest(Content, kw_only=True):
    schema: Literal[1] = 1
    envelope: RequestEnvelope
    vorgang: ReqoteVorgang
