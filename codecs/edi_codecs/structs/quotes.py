"""QUOTES, in all its versions. Written by `./dev generate` from the profiles and the overlay."""

from typing import Literal

from edi_codecs.structs.common import Content, Envelope, Vorgang
from edi_codecs.structs.payload import RequestEnvelope, WithAdditions
from edi_codecs.structs.shapes import (
    CharacteristicInfo,
    CharacteristicValueInfo,
    CodeInfo,
    LineInfo,
    PartyInfo,
    PriceInfo,
    ProductInfo,
    RangeInfo,
    ReferenceInfo,
    TimeInfo,
)


class QuotesPositionsZaehleinrichtung(CharacteristicInfo, kw_only=True):
    zaehlertyp: CharacteristicValueInfo | None = None
    """CAV+AHZ,BGZ,DKZ,EHZ,IVA,LAZ,MAZ,MME,MRG,TRZ,UGZ,WGZ,WSZ: Zähleinrichtung/Zählertyp"""
    zaehlergroesse: str | None = None
    """..."""
    tarifanzahl: str | None = None
    """CAV+ETZ,ZTZ,NTZ, DE7111: Zähleinrichtung/Tarifanzahl"""
    energierichtung: str | None = None
    """CAV+ERZ,ZRZ, DE7111: Zähleinrichtung/Energierichtung"""


class QuotesPositionsSmartmeterGateway(CharacteristicInfo, kw_only=True):
    firmware_version: str | None = None
    """CAV+ZV8, DE7110: Firmware-Version"""
    hersteller_typbezeichnung: str | None = None
    """CAV+ZV9, DE7110: Hersteller-Typbezeichnung"""
    sim_karten_nr: str | None = None
    """CAV+ZW0, DE7110: SIM-Karten-Nr"""
    modem_kennung_imsi: str | None = None
    """CAV+ZW1, DE7110: Modem-Kennung IMSI"""
    tk_provider: str | None = None
    """CAV+ZW2, DE7110: TK-Provider"""
    ip_version: str | None = None
    """CAV+ZW3, DE7110: IP-Version"""


class QuotesPositions(LineInfo, kw_only=True):
    zusaetzliche_produktidentifikation: ProductInfo | None = None
    """PIA+1: Zusätzliche Produktidentifikation"""
    produkt_leistungsbeschreibung: str | None = None
    """IMD, DE7081: Produkt-/Leistungsbeschreibung"""
    baujahr_jahr_des_in_verkehrs_bringen: TimeInfo | None = None
    """DTM+94,Z03: Baujahr/Jahr des In Verkehrs bringen"""
    eichgueltigkeitsdauer_bis: TimeInfo | None = None
    """DTM+Z04: Eichgültigkeitsdauer bis"""
    herstellernummer: list[CodeInfo] = []
    """GIN+BN: Herstellernummer"""
    allgemeine_information: list[str] = []
    """FTX+ACB, DE4440: Allgemeine Information (Feld für allgemeine Hinweise)"""
    zaehleinrichtung: QuotesPositionsZaehleinrichtung | None = None
    """CCI+++E13: Zähleinrichtung"""
    wandler: CharacteristicValueInfo | None = None
    """CAV: Wandlertyp und Faktor"""
    mengenumwerter: str | None = None
    """CAV, DE7111: Mengenumwertertyp"""
    kommunikationseinrichtung: str | None = None
    """CAV, DE7111: Kommunikationseinrichtung"""
    technische_steuereinrichtung: str | None = None
    """CAV, DE7111: Technische Steuereinrichtung"""
    smartmeter_gateway: QuotesPositionsSmartmeterGateway | None = None
    """CCI+++Z75: Smartmeter-Gateway"""
    steuerbox: str | None = None
    """CCI+++Z76, DE7037: Steuerbox"""
    befestigungsart: str | None = None
    """CAV, DE7111: Befestigungsart"""
    messwerterfassung: str | None = None
    """CAV, DE7111: Messwerterfassung"""
    preisangaben: list[PriceInfo] = []
    """PRI+CAL: Preisangaben"""
    geraetenummer: list[ReferenceInfo] = []
    """RFF+Z09: Gerätenummer"""
    referenz_auf_id_weiterer_marktlokationen: list[ReferenceInfo] = []
    """RFF+Z18: Referenz auf ID weiterer Marktlokationen"""
    preiskatalog: list[ReferenceInfo] = []
    """RFF+APF: Referenz auf einen veröffentlichten Preiskatalog"""
    beteiligter_marktpartner: PartyInfo | None = None
    """NAD+VY: Beteiligter Marktpartner MP-ID"""


class QuotesErforderlichesProduktSchaltzeitdefinitionen(LineInfo, kw_only=True):
    produkt: ProductInfo | None = None
    """PIA+5: Erforderliches Produkt Schaltzeitdefinitionen"""
    artikel_id: list[ProductInfo] = []
    """PIA+Z02: Artikel-ID"""
    zugeordnete_schaltzeitdefinition: str | None = None
    """CCI+Z52, DE7037: Zugeordnete Schaltzeitdefinition"""


class QuotesErforderlichesProduktLeistungskurvendefinitionen(LineInfo, kw_only=True):
    produkt: ProductInfo | None = None
    """PIA+5: Erforderliches Produkt Leistungskurvendefinitionen"""
    artikel_id: list[ProductInfo] = []
    """PIA+Z02: Artikel-ID"""
    zugeordnete_leistungskurvendefinition: str | None = None
    """CCI+Z53, DE7037: Zugeordnete Leistungskurvendefinition"""


class QuotesErforderlichesProduktAdHocSteuerkanal(LineInfo, kw_only=True):
    produkt: ProductInfo | None = None
    """PIA+5: Erforderliches Produkt Ad-hoc-Steuerkanal"""
    artikel_id: list[ProductInfo] = []
    """PIA+Z02: Artikel-ID"""


class QuotesErforderlichesMessproduktFuerWerteNachTyp2AusBackend(LineInfo, kw_only=True):
    produkt: ProductInfo | None = None
    """PIA+5+:Z11: Erforderliches Messprodukt für Werte nach Typ 2 aus Backend"""
    artikel_id: list[ProductInfo] = []
    """PIA+Z02: Artikel-ID"""
    obis_kennzahl_fuer_werte_nach_typ_2_backend: list[ProductInfo] = []
    """PIA+5+:SRW: OBIS-Kennzahl für Werte nach Typ 2 Backend"""
    preisangaben: list[PriceInfo] = []
    """PRI+CAL: Preisangaben"""


class QuotesErforderlichesProduktKonfigurationserlaubnisFuerWerteSchwellwerte(Content, kw_only=True):
    code: str | None = None
    """CCI+Z60, DE7037: Schwellwerte"""
    oberer: str | None = None
    """CCI+Z60, DE7036: Schwellwerte"""
    unterer: str | None = None
    """CCI+Z60, DE7036: Schwellwerte"""


class QuotesErforderlichesProduktKonfigurationserlaubnisFuerWerte(LineInfo, kw_only=True):
    produkt: ProductInfo | None = None
    """PIA+5: Erforderliches Produkt Konfigurationserlaubnis für Werte nach Typ 2 aus SMGW"""
    artikel_id: list[ProductInfo] = []
    """PIA+Z02: Artikel-ID"""
    aenderungsmoeglichkeit_der_konfiguration_im_smgw: str | None = None
    """CCI+Z54, DE7037: Änderungsmöglichkeit der Konfiguration im SMGW"""
    schwellwerte: list[QuotesErforderlichesProduktKonfigurationserlaubnisFuerWerteSchwellwerte] = []
    """CCI+Z60: Schwellwerte"""
    preisangaben: list[PriceInfo] = []
    """PRI+CAL: Preisangaben"""


class QuotesErforderlichesProduktDerMesslokationPreisangaben(PriceInfo, kw_only=True):
    verbindliche_mengenangabe: RangeInfo | None = None
    """RNG+Z03: verbindliche Mengenangabe"""
    unverbindliche_mengenangabe: RangeInfo | None = None
    """RNG+Z04: unverbindliche Mengenangabe"""


class QuotesErforderlichesProduktDerMesslokation(LineInfo, kw_only=True):
    produkt: ProductInfo | None = None
    """PIA+5: Erforderliches Produkt der Messlokation"""
    artikel_id: list[ProductInfo] = []
    """PIA+Z02: Artikel-ID"""
    preisangaben: QuotesErforderlichesProduktDerMesslokationPreisangaben | None = None
    """PRI+CAL: Preisangaben"""


class QuotesErforderlichesProduktDerNetzlokationPreisangaben(PriceInfo, kw_only=True):
    verbindliche_mengenangabe: RangeInfo | None = None
    """RNG+Z03: verbindliche Mengenangabe"""
    unverbindliche_mengenangabe: RangeInfo | None = None
    """RNG+Z04: unverbindliche Mengenangabe"""


class QuotesErforderlichesProduktDerNetzlokation(LineInfo, kw_only=True):
    produkt: ProductInfo | None = None
    """PIA+5: Erforderliches Produkt der Netzlokation"""
    artikel_id: list[ProductInfo] = []
    """PIA+Z02: Artikel-ID"""
    preisangaben: QuotesErforderlichesProduktDerNetzlokationPreisangaben | None = None
    """PRI+CAL: Preisangaben"""


class QuotesErforderlichesProduktDerSteuerbarenRessourcePreisangaben(PriceInfo, kw_only=True):
    verbindliche_mengenangabe: RangeInfo | None = None
    """RNG+Z03: verbindliche Mengenangabe"""
    unverbindliche_mengenangabe: RangeInfo | None = None
    """RNG+Z04: unverbindliche Mengenangabe"""


class QuotesErforderlichesProduktDerSteuerbarenRessource(LineInfo, kw_only=True):
    produkt: ProductInfo | None = None
    """PIA+5: Erforderliches Produkt der Steuerbaren Ressource"""
    artikel_id: list[ProductInfo] = []
    """PIA+Z02: Artikel-ID"""
    preisangaben: QuotesErforderlichesProduktDerSteuerbarenRessourcePreisangaben | None = None
    """PRI+CAL: Preisangaben"""


class QuotesVorgang(Vorgang, kw_only=True):
    datum_zum_geplanten_leistungsbeginn: TimeInfo | None = None
    """DTM+76: Datum zum geplanten Leistungsbeginn"""
    ausfuehrungsdatum: TimeInfo | None = None
    """DTM+203: Ausführungsdatum"""
    start: TimeInfo | None = None
    """DTM+469: Startdatum oder Zeitpunkt"""
    ende: TimeInfo | None = None
    """DTM+472: Endedatum oder Zeitpunkt"""
    erforderliche_zeitspanne_zur_einrichtung_der_uebermittlung: TimeInfo | None = None
    """DTM+279: Erforderliche Zeitspanne zur Einrichtung der Übermittlung von Werten ab Bestellung"""
    gueltigkeitsdauer: TimeInfo | None = None
    """DTM+273: Gültigkeitsdauer (Bindungsfrist des Angebots)"""
    produkt_leistungsbeschreibung: str | None = None
    """IMD, DE7081: Produkt-/Leistungsbeschreibung"""
    allgemeine_information: list[str] = []
    """FTX+ACB, DE4440: Allgemeine Information (Feld für allgemeine Hinweise)"""
    nachrichtennummer_der_anfrage: str | None = None
    """RFF+AAV, DE1154: Nachrichtennummer der Anfrage"""
    referenz_nachrichtennummer: str | None = None
    """RFF+ACW, DE1154: Referenz Nachrichtennummer"""
    waehrung: str | None = None
    """CUX+2, DE6345: Währungsangaben"""
    meldepunkt: str | None = None
    """LOC+172, DE3225: Meldepunkt"""
    positions: list[QuotesPositions] = []
    """LIN+++:Z01,Z09: Positionsdaten"""
    erforderliches_produkt_schaltzeitdefinitionen: QuotesErforderlichesProduktSchaltzeitdefinitionen | None = None
    """LIN++Z64: Erforderliches Produkt Schaltzeitdefinitionen"""
    erforderliches_produkt_leistungskurvendefinitionen: (
        QuotesErforderlichesProduktLeistungskurvendefinitionen | None
    ) = None
    """LIN++Z65: Erforderliches Produkt Leistungskurvendefinitionen"""
    erforderliches_produkt_ad_hoc_steuerkanal: QuotesErforderlichesProduktAdHocSteuerkanal | None = None
    """LIN++Z66: Erforderliches Produkt Ad-hoc-Steuerkanal"""
    erforderliches_messprodukt_fuer_werte_nach_typ_2_aus_backend: (
        QuotesErforderlichesMessproduktFuerWerteNachTyp2AusBackend | None
    ) = None
    """LIN++Z67: Erforderliches Messprodukt für Werte nach Typ 2 aus Backend"""
    erforderliches_produkt_konfigurationserlaubnis_fuer_werte: (
        QuotesErforderlichesProduktKonfigurationserlaubnisFuerWerte | None
    ) = None
    """LIN++Z68: Erforderliches Produkt Konfigurationserlaubnis für Werte nach Typ 2 aus SMGW"""
    erforderliches_produkt_der_messlokation: list[QuotesErforderlichesProduktDerMesslokation] = []
    """LIN++Z19: Erforderliches Produkt der Messlokation"""
    erforderliches_produkt_der_netzlokation: list[QuotesErforderlichesProduktDerNetzlokation] = []
    """LIN++Z55: Erforderliches Produkt der Netzlokation"""
    erforderliches_produkt_der_steuerbaren_ressource: list[QuotesErforderlichesProduktDerSteuerbarenRessource] = []
    """LIN++Z56: Erforderliches Produkt der Steuerbaren Ressource"""


class QuotesPayload(WithAdditions):
    schema: int
    envelope: Envelope
    vorgang: QuotesVorgang


class QuotesRequest(Content, kw_only=True):
    schema: Literal[1] = 1
    envelope: RequestEnvelope
    vorgang: QuotesVorgang
