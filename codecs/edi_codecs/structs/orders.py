"""ORDERS, in all its versions. Written by `./dev generate` from the profiles and the overlay."""

from typing import Literal

from edi_codecs.structs.common import Channel, Content, Envelope, Vorgang
from edi_codecs.structs.payload import RequestEnvelope, WithAdditions
from edi_codecs.structs.shapes import (
    CharacteristicInfo,
    CharacteristicValueInfo,
    ContactInfo,
    LineInfo,
    LocationInfo,
    PartyInfo,
    ProductInfo,
    QuantityInfo,
    ReferenceInfo,
    TextInfo,
    TimeInfo,
)


class OrdersLieferort(PartyInfo, kw_only=True):
    meldepunkt: str | None = None
    """LOC+172, DE3225: Meldepunkt"""
    referenz_auf_marktlokation: list[ReferenceInfo] = []
    """RFF+Z18: Referenz auf ID der Marktlokation"""
    referenz_auf_tranche: list[ReferenceInfo] = []
    """RFF+Z20: Referenz auf ID der Tranche"""
    referenz_auf_steuerbare_ressource: str | None = None
    """RFF+Z38, DE1154: Referenz auf ID der Steuerbaren Ressource"""
    referenz_auf_technische_ressource: list[ReferenceInfo] = []
    """RFF+Z37: Referenz auf ID der Technischen Ressource"""
    referenz_auf_marktlokation_der_kundenanlage: str | None = None
    """RFF+Z59, DE1154: Referenz auf die ID der Marktlokation der Kundenanlage"""
    konfigurations_id: str | None = None
    """RFF+AGK, DE1154: Konfigurations-ID"""


class OrdersKundeDesLieferantenKontaktdatenDesKunden(ContactInfo, kw_only=True):
    channels: list[Channel] = []
    """COM: Kommunikationsverbindung"""


class OrdersKundeDesLieferanten(PartyInfo, kw_only=True):
    kundennummer_beim_lieferanten: str | None = None
    """RFF+AVC, DE1154: Kundennummer beim Lieferanten"""
    kontaktdaten_des_kunden: list[OrdersKundeDesLieferantenKontaktdatenDesKunden] = []
    """CTA+IC: Kontaktdaten des Kunden"""


class OrdersLieferantDerLokation(PartyInfo, kw_only=True):
    referenz_auf_lokation: ReferenceInfo | None = None
    """RFF: Referenz auf die ID der Lokation"""


class OrdersUenbDerMarktlokation(PartyInfo, kw_only=True):
    referenz_auf_marktlokation: str | None = None
    """RFF+Z18, DE1154: Referenz auf die ID der Marktlokation"""


class OrdersMsbDerMarktlokation(PartyInfo, kw_only=True):
    referenz_auf_marktlokation_der_kundenanlage: str | None = None
    """RFF+Z59, DE1154: Referenz auf die ID der Marktlokation der Kundenanlage"""


class OrdersPositions(LineInfo, kw_only=True):
    obis_kennzahl: list[ProductInfo] = []
    """PIA+5: OBIS-Kennzahl"""
    grund_der_anforderung: str | None = None
    """IMD, DE7081: Grund der Anforderung"""
    zeitpunkt_fuer_wertanfrage: TimeInfo | None = None
    """DTM+7: Zeitpunkt für Wertanfrage"""
    beginn_zeitraum_fuer_wertanfrage: TimeInfo | None = None
    """DTM+163: Beginn Zeitraum für Wertanfrage"""
    ende_zeitraum_fuer_wertanfrage: TimeInfo | None = None
    """DTM+164: Ende Zeitraum für Wertanfrage"""
    allgemeine_information: list[str] = []
    """FTX+ACB, DE4440: Allgemeine Information (Feld für allgemeine Hinweise)"""
    reklamation_von_werten: TextInfo | None = None
    """FTX+Z04,Z05,Z06,Z07,Z08,Z09,Z10: Beschreibung der Reklamation von Werten und Definitionen"""
    endpunkt_adresse: list[str] = []
    """FTX+Z29, DE4440: Endpunkt-Adresse (IP:Port)"""
    zertifikatsinformationen: list[str] = []
    """FTX+Z30, DE4440: Zertifikatsinformationen"""
    wakeup_port: list[str] = []
    """FTX+Z31, DE4440: WakeUp Port"""
    apn_kommunikationsdaten: list[str] = []
    """FTX+Z32, DE4440: APN-Kommunikationsdaten"""
    profilgruppe: str | None = None
    """CCI+Z02,Z03,Z04,Z05, DE7059: Profilgruppe"""
    prognosegrundlage: str | None = None
    """CAV, DE7111: Prognosegrundlage"""
    konzessionsabgabe: str | None = None
    """CAV, DE7111: Konzessionsabgabe"""
    zugeordnete_zaehlzeitdefinition: str | None = None
    """CCI+Z39, DE7037: Zugeordnete Zählzeitdefinition"""
    zugeordnete_schaltzeitdefinition: str | None = None
    """CCI+Z52, DE7037: Zugeordnete Schaltzeitdefinition"""
    zugeordnete_leistungskurvendefinition: str | None = None
    """CCI+Z53, DE7037: Zugeordnete Leistungskurvendefinition"""
    geraeteart: str | None = None
    """CCI+++Z25,Z26,Z27,Z64,Z75,Z76,ZD4, DE7037: Geräteart"""
    versionsangabe_der_summenzeitreihe: str | None = None
    """RFF+AUU, DE1154: Versionsangabe der Summenzeitreihe"""
    geraetenummer: list[ReferenceInfo] = []
    """RFF+Z09: Gerätenummer"""
    positionsnummer_aus_dem_angebot: str | None = None
    """RFF+Z03, DE1154: Positionsnummer aus dem Angebot"""
    meldepunkt: str | None = None
    """LOC+172, DE3225: Meldepunkt"""
    bilanzkreis_fuer_strom: str | None = None
    """LOC+237, DE3225: Bilanzkreis für Strom"""


class OrdersErforderlichesProduktDerMarktlokationProdukt(Content, kw_only=True):
    code: str | None = None
    """PIA+5, DE7140: Erforderliches Produkt der Marktlokation"""
    code_type: str | None = None
    """PIA+5, DE7143: Erforderliches Produkt der Marktlokation"""
    verwendungszweck_nb: str | None = None
    """PIA+5, DE7143: Erforderliches Produkt der Marktlokation"""
    verwendungszweck_lf: str | None = None
    """PIA+5, DE7143: Erforderliches Produkt der Marktlokation"""
    verwendungszweck_uenb: str | None = None
    """PIA+5, DE7143: Erforderliches Produkt der Marktlokation"""


class OrdersErforderlichesProduktDerMarktlokation(LineInfo, kw_only=True):
    produkt: OrdersErforderlichesProduktDerMarktlokationProdukt | None = None
    """PIA+5: Erforderliches Produkt der Marktlokation"""
    zugeordnete_zaehlzeitdefinition: CharacteristicInfo | None = None
    """CCI: Zugeordnete Zählzeitdefinition"""
    messprodukt_fuer_netzbetreiber_relevant: list[CharacteristicValueInfo] = []
    """CAV: Verwendungszweck der Werte"""
    messprodukt_fuer_lieferant_relevant: list[CharacteristicValueInfo] = []
    """CAV: Verwendungszweck der Werte"""
    messprodukt_fuer_uebertragungsnetzbetreiber_relevant: list[CharacteristicValueInfo] = []
    """CAV: Verwendungszweck der Werte"""


class OrdersErforderlichesProduktDerTrancheProdukt(Content, kw_only=True):
    code: str | None = None
    """PIA+5, DE7140: Erforderliches Produkt der Tranche"""
    code_type: str | None = None
    """PIA+5, DE7143: Erforderliches Produkt der Tranche"""
    verwendungszweck_nb: str | None = None
    """PIA+5, DE7143: Erforderliches Produkt der Tranche"""
    verwendungszweck_lf: str | None = None
    """PIA+5, DE7143: Erforderliches Produkt der Tranche"""
    verwendungszweck_uenb: str | None = None
    """PIA+5, DE7143: Erforderliches Produkt der Tranche"""


class OrdersErforderlichesProduktDerTranche(LineInfo, kw_only=True):
    produkt: OrdersErforderlichesProduktDerTrancheProdukt | None = None
    """PIA+5: Erforderliches Produkt der Tranche"""
    leistungsbeschreibung_konfiguration: str | None = None
    """IMD, DE7081: Leistungsbeschreibung Konfiguration"""
    anteil_der_tranche_in_prozent: QuantityInfo | None = None
    """QTY+11: Prozentualer Anteil der Tranche an der erzeugenden Marktlokation"""
    basis_zur_bildung_der_tranchengroesse: str | None = None
    """CCI+Z37, DE7037: Basis zur Bildung der Tranchengröße"""
    referenz_auf_tranche: str | None = None
    """RFF+Z20, DE1154: Referenz auf ID der Tranche"""
    messprodukt_fuer_netzbetreiber_relevant: list[CharacteristicValueInfo] = []
    """CAV: Verwendungszweck der Werte"""
    messprodukt_fuer_lieferant_relevant: list[CharacteristicValueInfo] = []
    """CAV: Verwendungszweck der Werte"""
    messprodukt_fuer_uebertragungsnetzbetreiber_relevant: list[CharacteristicValueInfo] = []
    """CAV: Verwendungszweck der Werte"""


class OrdersErforderlichesProduktDerMesslokationWeitereBeschreibungErforderlichesMessprodukt(
    CharacteristicInfo, kw_only=True
):
    notwendigkeit_einer_zweiten_messung: str | None = None
    """CAV+ZC9, DE7110: Notwendigkeit einer zweiten Messung"""
    werteuebermittlung_an_nb: str | None = None
    """CAV+Z88, DE7110: Werteübermittlung an den NB aufgrund weiterem Verwendungszweck"""


class OrdersErforderlichesProduktDerMesslokation(LineInfo, kw_only=True):
    produkt: ProductInfo | None = None
    """PIA+5: Erforderliches Produkt der Messlokation"""
    weitere_beschreibung_erforderliches_messprodukt: (
        OrdersErforderlichesProduktDerMesslokationWeitereBeschreibungErforderlichesMessprodukt | None
    ) = None
    """CCI+Z35: Weitere Beschreibung erforderliches Messprodukt"""
    zugeordnete_zaehlzeitdefinition: CharacteristicInfo | None = None
    """CCI+Z39,Z41: Zugeordnete Zählzeitdefinition"""
    referenz_auf_messlokation: str | None = None
    """RFF+Z19, DE1154: Referenz auf ID der Messlokation"""


class OrdersErforderlichesProduktDerNetzlokationProdukt(Content, kw_only=True):
    code: str | None = None
    """PIA+5, DE7140: Erforderliches Produkt der Netzlokation"""
    code_type: str | None = None
    """PIA+5, DE7143: Erforderliches Produkt der Netzlokation"""
    verwendungszweck_nb: str | None = None
    """PIA+5, DE7143: Erforderliches Produkt der Netzlokation"""
    verwendungszweck_lf: str | None = None
    """PIA+5, DE7143: Erforderliches Produkt der Netzlokation"""


class OrdersErforderlichesProduktDerNetzlokation(LineInfo, kw_only=True):
    produkt: OrdersErforderlichesProduktDerNetzlokationProdukt | None = None
    """PIA+5: Erforderliches Produkt der Netzlokation"""
    messprodukt_fuer_netzbetreiber_relevant: str | None = None
    """CAV+ZD1, DE7111: Verwendungszweck der Werte"""
    messprodukt_fuer_lieferant_relevant: str | None = None
    """CAV, DE7111: Verwendungszweck der Werte"""


class OrdersErforderlichesProduktDerSteuerbarenRessource(LineInfo, kw_only=True):
    produkt: ProductInfo | None = None
    """PIA+5: Erforderliches Produkt der Steuerbaren Ressource"""


class OrdersErforderlichesProduktSchaltzeitdefinitionen(LineInfo, kw_only=True):
    produkt: ProductInfo | None = None
    """PIA+5: Erforderliches Produkt Schaltzeitdefinitionen"""
    beschreibung_der_reklamation_der_konfiguration: TextInfo | None = None
    """FTX: Beschreibung der Reklamation der Konfiguration"""
    zugeordnete_schaltzeitdefinition: str | None = None
    """CCI+Z52, DE7037: Zugeordnete Schaltzeitdefinition"""


class OrdersErforderlichesProduktLeistungskurvendefinitionen(LineInfo, kw_only=True):
    produkt: ProductInfo | None = None
    """PIA+5: Erforderliches Produkt Leistungskurvendefinitionen"""
    beschreibung_der_reklamation_der_konfiguration: TextInfo | None = None
    """FTX: Beschreibung der Reklamation der Konfiguration"""
    zugeordnete_leistungskurvendefinition: str | None = None
    """CCI+Z53, DE7037: Zugeordnete Leistungskurvendefinition"""


class OrdersErforderlichesProduktAdHocSteuerkanal(LineInfo, kw_only=True):
    produkt: ProductInfo | None = None
    """PIA+5: Erforderliches Produkt Ad-hoc-Steuerkanal"""
    beschreibung_der_reklamation_der_konfiguration: TextInfo | None = None
    """FTX: Beschreibung der Reklamation der Konfiguration"""


class OrdersErforderlichesMessproduktFuerWerteNachTyp2AusBackend(LineInfo, kw_only=True):
    produkt: ProductInfo | None = None
    """PIA+5: Erforderliches Messprodukt für Werte nach Typ 2 aus Backend"""
    beschreibung_der_reklamation_der_konfiguration: TextInfo | None = None
    """FTX: Beschreibung der Reklamation der Konfiguration"""


class OrdersErforderlichesProduktKonfigurationserlaubnisFuerWerteSchwellwerte(Content, kw_only=True):
    code: str | None = None
    """CCI+Z60, DE7037: Schwellwerte"""
    oberer: str | None = None
    """CCI+Z60, DE7036: Schwellwerte"""
    unterer: str | None = None
    """CCI+Z60, DE7036: Schwellwerte"""


class OrdersErforderlichesProduktKonfigurationserlaubnisFuerWerte(LineInfo, kw_only=True):
    produkt: ProductInfo | None = None
    """PIA+5: Erforderliches Produkt Konfigurationserlaubnis für Werte nach Typ 2 aus SMGW"""
    zieladresse_uri: list[str] = []
    """FTX+Z17, DE4440: Zieladresse URI"""
    zertifikatsaussteller: list[str] = []
    """FTX+Z24, DE4440: Zertifikatsaussteller (Issuer)"""
    zertifikatsnutzer: list[str] = []
    """FTX+Z23, DE4440: Zertifikatsnutzer (Subject)"""
    beschreibung_der_reklamation_der_konfiguration: TextInfo | None = None
    """FTX+Z19,Z20,Z21: Beschreibung der Reklamation der Konfiguration"""
    aenderungsmoeglichkeit_der_konfiguration_im_smgw: str | None = None
    """CCI+Z54, DE7037: Änderungsmöglichkeit der Konfiguration im SMGW"""
    schwellwerte: list[OrdersErforderlichesProduktKonfigurationserlaubnisFuerWerteSchwellwerte] = []
    """CCI+Z60: Schwellwerte"""


class OrdersErforderlichesProduktAbrechnungsdatenVollmacht(Content, kw_only=True):
    passwort: str | None = None
    """FTX+Z13, DE4441: Link zur Abtretungserklärung / Vollmacht vom Kunden"""
    link: list[str] = []
    """FTX+Z13, DE4440: Link zur Abtretungserklärung / Vollmacht vom Kunden"""


class OrdersErforderlichesProduktAbrechnungsdatenProdukteigenschaft(CharacteristicInfo, kw_only=True):
    code_der_produkteigenschaft: str | None = None
    """CAV+ZH9, DE7110: Code der Produkteigenschaft"""
    wertedetails_zum_produkt: str | None = None
    """CAV+ZV4, DE7110: Wertedetails zum Produkt"""


class OrdersErforderlichesProduktAbrechnungsdaten(LineInfo, kw_only=True):
    produkt: ProductInfo | None = None
    """PIA+5: Erforderliches Produkt Abrechnungsdaten"""
    vollmacht: OrdersErforderlichesProduktAbrechnungsdatenVollmacht | None = None
    """FTX+Z13: Link zur Abtretungserklärung / Vollmacht vom Kunden"""
    produkteigenschaft: OrdersErforderlichesProduktAbrechnungsdatenProdukteigenschaft | None = None
    """CCI+Z66: Produkteigenschaft"""


class OrdersVorgang(Vorgang, kw_only=True):
    ausfuehrungsdatum: TimeInfo | None = None
    """DTM+203: Ausführungsdatum"""
    verschobener_abmeldetermin: TimeInfo | None = None
    """DTM+Z02: verschobener Abmeldetermin"""
    betrachtungszeitintervall: TimeInfo | None = None
    """DTM+273: Betrachtungszeitintervall"""
    start: TimeInfo | None = None
    """DTM+469: Startdatum oder Zeitpunkt"""
    ende: TimeInfo | None = None
    """DTM+472: Endedatum oder Zeitpunkt"""
    abonnement: str | None = None
    """IMD++Z01,Z02,Z03, DE7081: Abonnement"""
    produkt_leistungsbeschreibung: str | None = None
    """IMD++Z10,Z11,Z12,Z13,Z35,Z53,Z54,Z58,Z59, DE7081: Produkt-/Leistungsbeschreibung"""
    bestellung_zaehlzeitdefinition: str | None = None
    """IMD++Z55,Z57,Z60, DE7081: Bestellung Zählzeitdefinition"""
    lieferrichtung: str | None = None
    """IMD++Z14, DE7009: Lieferrichtung"""
    kundenanlage_nach_20_abs_1d_enwg: str | None = None
    """IMD++Z66,Z67, DE7081: Kundenanlage nach §20 Abs.1d EnWG"""
    reklamation_von_profilen: TextInfo | None = None
    """FTX+AFH: Reklamation von normierten Profilen bzw. Profilscharen"""
    referenz_nachrichtennummer: str | None = None
    """RFF+ACW, DE1154: Referenz Nachrichtennummer"""
    referenz_angebotsnummer: str | None = None
    """RFF+AAG, DE1154: Referenz Angebotsnummer"""
    referenz_vorgangsnummer: str | None = None
    """RFF+TN, DE1154: Referenz Vorgangsnummer"""
    id_der_redispatch_massnahme: str | None = None
    """RFF+AGK, DE1154: ID der Redispatch-Maßnahme"""
    vorgang_der_anmeldung_nach_wim: str | None = None
    """RFF+Z41, DE1154: Referenznummer des Vorgangs der Anmeldung nach WiM"""
    nachricht_der_betroffenen_antwort: str | None = None
    """RFF+Z42, DE1154: Referenznummer der Nachricht der betroffenen Antwort auf Bestellung"""
    vorgang_der_betroffenen_antwort: str | None = None
    """RFF+Z43, DE1154: Referenznummer des Vorgangs der betroffenen Antwort auf Bestellung"""
    bilanzierungsgebiet_regelzone: LocationInfo | None = None
    """LOC: Bilanzierungsgebiet/Regelzone"""
    lieferort: OrdersLieferort | None = None
    """NAD+DP: Meldepunkt"""
    marktlokationsadresse: PartyInfo | None = None
    """NAD+Z23: Marktlokationsadresse"""
    messlokationsadresse: PartyInfo | None = None
    """NAD+Z03: Messlokationsadresse"""
    kunde_des_lieferanten: OrdersKundeDesLieferanten | None = None
    """NAD+Z09: Kunde des Lieferanten"""
    kunde_des_messstellenbetreibers: PartyInfo | None = None
    """NAD+Z07: Kunde des Messstellenbetreibers"""
    adresse_fuer_treffpunkt: PartyInfo | None = None
    """NAD+Z24: Adresse für Treffpunkt"""
    eigentuemer_der_zaehlzeitdefinitionen: PartyInfo | None = None
    """NAD+VY: MP-ID des Eigentümers der Liste der Zählzeitdefinitionen"""
    netzbetreiber_der_anmeldung_nach_wim: PartyInfo | None = None
    """NAD+DDM: MP-ID des NB des Vorgangs der Anmeldung nach WiM"""
    lieferant_der_lokation: list[OrdersLieferantDerLokation] = []
    """NAD+SU: Lieferant der Lokation"""
    uenb_der_marktlokation: OrdersUenbDerMarktlokation | None = None
    """NAD+Z31: ÜNB der Marktlokation"""
    msb_der_marktlokation: OrdersMsbDerMarktlokation | None = None
    """NAD+DEB: MSB der Marktlokation"""
    positions: list[OrdersPositions] = []
    """LIN++Z42,Z69,Z70: Positionsdaten"""
    erforderliches_produkt_der_marktlokation: list[OrdersErforderlichesProduktDerMarktlokation] = []
    """LIN++Z54: Erforderliches Produkt der Marktlokation"""
    erforderliches_produkt_der_tranche: list[OrdersErforderlichesProduktDerTranche] = []
    """LIN++Z16: Erforderliches Produkt der Tranche"""
    erforderliches_produkt_der_messlokation: list[OrdersErforderlichesProduktDerMesslokation] = []
    """LIN++Z19: Erforderliches Produkt der Messlokation"""
    erforderliches_produkt_der_netzlokation: list[OrdersErforderlichesProduktDerNetzlokation] = []
    """LIN++Z55: Erforderliches Produkt der Netzlokation"""
    erforderliches_produkt_der_steuerbaren_ressource: list[OrdersErforderlichesProduktDerSteuerbarenRessource] = []
    """LIN++Z56: Erforderliches Produkt der Steuerbaren Ressource"""
    erforderliches_produkt_schaltzeitdefinitionen: OrdersErforderlichesProduktSchaltzeitdefinitionen | None = None
    """LIN++Z64: Erforderliches Produkt Schaltzeitdefinitionen"""
    erforderliches_produkt_leistungskurvendefinitionen: (
        OrdersErforderlichesProduktLeistungskurvendefinitionen | None
    ) = None
    """LIN++Z65: Erforderliches Produkt Leistungskurvendefinitionen"""
    erforderliches_produkt_ad_hoc_steuerkanal: OrdersErforderlichesProduktAdHocSteuerkanal | None = None
    """LIN++Z66: Erforderliches Produkt Ad-hoc-Steuerkanal"""
    erforderliches_messprodukt_fuer_werte_nach_typ_2_aus_backend: (
        OrdersErforderlichesMessproduktFuerWerteNachTyp2AusBackend | None
    ) = None
    """LIN++Z67: Erforderliches Messprodukt für Werte nach Typ 2 aus Backend"""
    erforderliches_produkt_konfigurationserlaubnis_fuer_werte: (
        OrdersErforderlichesProduktKonfigurationserlaubnisFuerWerte | None
    ) = None
    """LIN++Z68: Erforderliches Produkt Konfigurationserlaubnis für Werte nach Typ 2 aus SMGW"""
    erforderliches_produkt_abrechnungsdaten: OrdersErforderlichesProduktAbrechnungsdaten | None = None
    """LIN++Z79: Erforderliches Produkt Abrechnungsdaten"""


class OrdersPayload(WithAdditions):
    schema: int
    envelope: Envelope
    vorgang: OrdersVorgang


class OrdersRequest(Content, kw_only=True):
    schema: Literal[1] = 1
    envelope: RequestEnvelope
    vorgang: OrdersVorgang
