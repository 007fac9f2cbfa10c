"""UTILMD, in all its versions. Written by `./dev generate` from the profiles and the overlay."""

from decimal import Decimal
from typing import Literal

from edi_codecs.structs.common import Channel, Content, Envelope, Vorgang
from edi_codecs.structs.payload import RequestEnvelope, WithAdditions
from edi_codecs.structs.shapes import (
    CharacteristicInfo,
    CharacteristicValueInfo,
    CodeInfo,
    ContactInfo,
    LocationInfo,
    PartyInfo,
    ProductInfo,
    QuantityInfo,
    ReferenceInfo,
    StatusInfo,
    TextInfo,
    TimeInfo,
)


class UtilmdEnvelope(Envelope, kw_only=True):
    gueltig_ab: TimeInfo | None = None
    """DTM+157: Gültigkeit, Beginndatum"""
    referenz_auf_vorangegangene_anfrage: str | None = None
    """RFF+AAV, DE1154: Referenz auf eine vorangegangene Anfrage"""


class UtilmdTransaktionsgrund(Content, kw_only=True):
    code: str | None = None
    """STS+7, DE9013: Transaktionsgrund / Ergänzung / Transaktionsgrund befristete Anmeldung"""
    ergaenzung: str | None = None
    """STS+7, DE9013: Transaktionsgrund / Ergänzung / Transaktionsgrund befristete Anmeldung"""
    ende_der_befristung: str | None = None
    """STS+7, DE9013: Transaktionsgrund / Ergänzung / Transaktionsgrund befristete Anmeldung"""


class UtilmdStatusDerAntwortDesDrittenMarktbeteiligten(Content, kw_only=True):
    code: str | None = None
    """STS+Z35, DE9013: Status der Antwort des dritten Marktbeteiligten"""
    code_list: str | None = None
    """STS+Z35, DE1131: Status der Antwort des dritten Marktbeteiligten"""
    lokationsart: str | None = None
    """STS+Z35, DE9013: Status der Antwort des dritten Marktbeteiligten"""
    lokation: str | None = None
    """STS+Z35, DE9012: Status der Antwort des dritten Marktbeteiligten"""


class UtilmdVollmacht(Content, kw_only=True):
    passwort: str | None = None
    """FTX+Z13, DE4441: Link zur Abtretungserklärung / Vollmacht vom Kunden"""
    link: list[str] = []
    """FTX+Z13, DE4440: Link zur Abtretungserklärung / Vollmacht vom Kunden"""


class UtilmdTermineDerBeteiligtenMarktrolle(ReferenceInfo, kw_only=True):
    bilanzierungsbeginn: TimeInfo | None = None
    """DTM+Z15: Bilanzierungsbeginn aus Daten der beteiligten Marktrolle"""
    bilanzierungsende: TimeInfo | None = None
    """DTM+Z16: Bilanzierungsende aus Daten der beteiligten Marktrolle"""


class UtilmdVerwendungszeitraeume(Content, kw_only=True):
    qualifier: str | None = None
    """RFF+Z47,Z48,Z49,Z53,Z54,Z55, DE1153: Verwendungszeitraum der Daten"""
    zeitraum_id: str | None = None
    """RFF+Z47,Z48,Z49,Z53,Z54,Z55, DE1156: Verwendungszeitraum der Daten"""
    ab: TimeInfo | None = None
    """DTM+Z25: Verwendung der Daten ab"""
    bis: TimeInfo | None = None
    """DTM+Z26: Verwendung der Daten bis"""


class UtilmdTermineDerMarktlokation(Content, kw_only=True):
    qualifier: str | None = None
    """RFF+Z50,Z51,Z52, DE1153: Termine der Marktlokation"""
    marktlokation_oder_zeitraum_id: str | None = None
    """RFF+Z50,Z51,Z52, DE1154: Termine der Marktlokation"""
    turnusablesung_des_msb: TimeInfo | None = None
    """DTM+752: Turnusablesung des MSB"""
    termin_der_netznutzungsabrechnung: TimeInfo | None = None
    """DTM+Z21: Termin der Netznutzungsabrechnung"""
    naechste_netznutzungsabrechnung: TimeInfo | None = None
    """DTM+Z09: Nächste Netznutzungsabrechnung"""
    netznutzungsabrechnungsintervall_des_nb: TimeInfo | None = None
    """DTM+Z22: Netznutzungsabrechnungsintervall des NB"""


class UtilmdLokationsbuendelstrukturStruktur(Content, kw_only=True):
    qualifier: str | None = None
    """RFF, DE1153: Referenz auf die Lokationsbündelstruktur"""
    id: str | None = None
    """RFF, DE1154: Referenz auf die Lokationsbündelstruktur"""
    lokationsbuendel: str | None = None
    """RFF, DE1156: Referenz auf die Lokationsbündelstruktur"""


class UtilmdLokationsbuendelstruktur(Content, kw_only=True):
    qualifier: str | None = None
    """SEQ+Z78,ZC7,ZC8,ZD5, DE1229: Referenz auf die Lokationsbündelstruktur"""
    zeitraum_id: str | None = None
    """SEQ+Z78,ZC7,ZC8,ZD5, DE1050: Referenz auf die Lokationsbündelstruktur"""
    struktur: UtilmdLokationsbuendelstrukturStruktur | None = None
    """RFF: Referenz auf die Lokationsbündelstruktur"""


class UtilmdLokationenDesLokationsbuendelsObjektcode(Content, kw_only=True):
    id: str | None = None
    """RFF+Z33, DE1154: Referenz auf den Objektcode in der Lokationsbündelstruktur"""
    lokationsbuendel: str | None = None
    """RFF+Z33, DE1156: Referenz auf den Objektcode in der Lokationsbündelstruktur"""


class UtilmdLokationenDesLokationsbuendels(Content, kw_only=True):
    qualifier: str | None = None
    """SEQ+Z58,ZC9,ZD0,ZD6, DE1229: Zuordnung Lokation zum Objektcode des Lokationsbündels"""
    zeitraum_id: str | None = None
    """SEQ+Z58,ZC9,ZD0,ZD6, DE1050: Zuordnung Lokation zum Objektcode des Lokationsbündels"""
    lokation: ReferenceInfo | None = None
    """RFF+Z32,Z18,Z19,Z37: Referenz auf die ID der Netzlokation / Marktlokation / Messlokation / Technischen ..."""
    objektcode: UtilmdLokationenDesLokationsbuendelsObjektcode | None = None
    """RFF+Z33: Referenz auf den Objektcode in der Lokationsbündelstruktur"""
    vorgelagerte_lokation: list[ReferenceInfo] = []
    """RFF+Z34,Z35: Referenz auf die ID der vorgelagerten Netzlokation / Messlokation"""
    zugeordnete_marktlokation: list[ReferenceInfo] = []
    """RFF+Z16: Referenz auf die der Technischen Ressource zugeordneten Marktlokation"""


class UtilmdBestandteileDerProduktpaketeProdukteigenschaft(CharacteristicInfo, kw_only=True):
    code_der_produkteigenschaft: str | None = None
    """CAV+ZH9, DE7110: Code der Produkteigenschaft"""
    wertedetails_zum_produkt: str | None = None
    """CAV+ZV4, DE7110: Wertedetails zum Produkt"""


class UtilmdBestandteileDerProduktpakete(Content, kw_only=True):
    produktpaket_id: str | None = None
    """SEQ+Z79, DE1050: Bestandteil eines Produktpakets"""
    produkt: ProductInfo | None = None
    """PIA+5: Erforderliches Produkt"""
    produkteigenschaft: UtilmdBestandteileDerProduktpaketeProdukteigenschaft | None = None
    """CCI+Z66: Produkteigenschaft"""


class UtilmdPriorisierungDerProduktpaketeUmsetzungsgrad(CharacteristicInfo, kw_only=True):
    prioritaet: str | None = None
    """CAV, DE7111: Priorisierung erforderliches Produktpaket"""


class UtilmdPriorisierungDerProduktpakete(Content, kw_only=True):
    produktpaket_id: str | None = None
    """SEQ+ZH0, DE1050: Priorisierung erforderliches Produktpaket"""
    umsetzungsgrad: UtilmdPriorisierungDerProduktpaketeUmsetzungsgrad | None = None
    """CCI+Z65: Umsetzungsgradvorgabe des Produktpakets"""


class UtilmdDatenDerNetzlokationMessstellenbetreiber(Content, kw_only=True):
    id: str | None = None
    """CAV+Z91, DE1131: Messstellenbetreiber"""
    eigenschaft: str | None = None
    """CAV+Z91, DE7110: Messstellenbetreiber"""


class UtilmdDatenDerNetzlokation(Content, kw_only=True):
    qualifier: str | None = None
    """SEQ+Z51,ZA9,ZB0,ZD7, DE1229: Daten der Netzlokation"""
    zeitraum_id: str | None = None
    """SEQ+Z51,ZA9,ZB0,ZD7, DE1050: Daten der Netzlokation"""
    referenz_auf_netzlokation: str | None = None
    """RFF+Z32, DE1154: Referenz auf die ID der Netzlokation"""
    steuerkanal: str | None = None
    """CCI+Z49, DE7037: Steuerkanal"""
    messstellenbetreiber: UtilmdDatenDerNetzlokationMessstellenbetreiber | None = None
    """CAV+Z91: Messstellenbetreiber"""


class UtilmdAbrechnungsdatenDerNetzlokationAbrechnungBlindarbeit(CharacteristicInfo, kw_only=True):
    zahler_der_blindarbeit: str | None = None
    """CAV+ZE4, DE7110: Zahler der Blindarbeit"""


class UtilmdAbrechnungsdatenDerNetzlokation(Content, kw_only=True):
    qualifier: str | None = None
    """SEQ+Z71,ZD8,ZH1,ZH2, DE1229: Abrechnungsdaten der Netzlokation"""
    zeitraum_id: str | None = None
    """SEQ+Z71,ZD8,ZH1,ZH2, DE1050: Abrechnungsdaten der Netzlokation"""
    artikel_id: ProductInfo | None = None
    """PIA+Z02: Artikel-ID"""
    abrechnung_blindarbeit: UtilmdAbrechnungsdatenDerNetzlokationAbrechnungBlindarbeit | None = None
    """CCI+Z45: Abrechnung Blindarbeit"""
    zahlung_der_blindarbeit_durch_lieferanten: str | None = None
    """CCI+Z46, DE7037: Zahlung der Blindarbeit durch Lieferanten"""


class UtilmdObisDatenDerNetzlokationObisKennzahl(Content, kw_only=True):
    code: str | None = None
    """PIA+5, DE7140: OBIS-Kennzahl der Netzlokation"""
    code_type: str | None = None
    """PIA+5, DE7143: OBIS-Kennzahl der Netzlokation"""
    verwendungszweck_nb: str | None = None
    """PIA+5, DE7143: OBIS-Kennzahl der Netzlokation"""
    verwendungszweck_lf: str | None = None
    """PIA+5, DE7143: OBIS-Kennzahl der Netzlokation"""


class UtilmdObisDatenDerNetzlokation(Content, kw_only=True):
    qualifier: str | None = None
    """SEQ+Z57,ZA7,ZA8,ZD9, DE1229: OBIS-Daten der Netzlokation"""
    zeitraum_id: str | None = None
    """SEQ+Z57,ZA7,ZA8,ZD9, DE1050: OBIS-Daten der Netzlokation"""
    referenz_auf_netzlokation: str | None = None
    """RFF+Z32, DE1154: Referenz auf die ID der Netzlokation"""
    obis_kennzahl: UtilmdObisDatenDerNetzlokationObisKennzahl | None = None
    """PIA+5: OBIS-Kennzahl der Netzlokation"""
    details_zu_den_obis_daten_der_netzlokation: str | None = None
    """CCI+11, DE7037: Details zu den OBIS-Daten der Netzlokation"""
    produktdaten_fuer_netzbetreiber_relevant: str | None = None
    """CAV+ZD1, DE7111: Verwendungszweck der Werte"""
    produktdaten_fuer_lieferant_relevant: list[CharacteristicValueInfo] = []
    """CAV: Verwendungszweck der Werte"""


class UtilmdProduktdatenDerNetzlokationAuftraggebenderMarktpartnerMarktpartner(Content, kw_only=True):
    rolle: str | None = None
    """CAV, DE7111: Auftraggebender Marktpartner"""
    id: str | None = None
    """CAV, DE1131: Auftraggebender Marktpartner"""


class UtilmdProduktdatenDerNetzlokationAuftraggebenderMarktpartner(CharacteristicInfo, kw_only=True):
    marktpartner: UtilmdProduktdatenDerNetzlokationAuftraggebenderMarktpartnerMarktpartner | None = None
    """CAV: Auftraggebender Marktpartner"""


class UtilmdProduktdatenDerNetzlokation(Content, kw_only=True):
    qualifier: str | None = None
    """SEQ+Z60,ZE0,ZG8,ZG9, DE1229: Produkt-Daten der Netzlokation"""
    zeitraum_id: str | None = None
    """SEQ+Z60,ZE0,ZG8,ZG9, DE1050: Produkt-Daten der Netzlokation"""
    referenz_auf_netzlokation: str | None = None
    """RFF+Z32, DE1154: Referenz auf die ID der Netzlokation"""
    produkt: ProductInfo | None = None
    """PIA+5: Produkt-Daten der Netzlokation"""
    details_zum_produkt_der_netzlokation: str | None = None
    """CCI+11, DE7037: Details zum Produkt der Netzlokation"""
    zugeordnete_leistungskurvendefinition: str | None = None
    """CCI+Z53, DE7037: Zugeordnete Leistungskurvendefinition"""
    auftraggebender_marktpartner: UtilmdProduktdatenDerNetzlokationAuftraggebenderMarktpartner | None = None
    """CCI+++ZB3: Auftraggebender Marktpartner"""
    produktdaten_fuer_marktrolle_relevant: list[CharacteristicInfo] = []
    """CCI+++ZA7,ZA8: Produkt-Daten für Marktrolle relevant"""


class UtilmdDatenDerMarktlokationZugeordneteMarktpartnerMessstellenbetreiber(Content, kw_only=True):
    id: str | None = None
    """CAV+Z91, DE1131: Messstellenbetreiber"""
    eigenschaft: str | None = None
    """CAV+Z91, DE7110: Messstellenbetreiber"""
    leistungserbringung: str | None = None
    """CAV+Z91, DE7110: Messstellenbetreiber"""


class UtilmdDatenDerMarktlokationZugeordneteMarktpartner(CharacteristicInfo, kw_only=True):
    lieferant: str | None = None
    """CAV+Z89, DE1131: Lieferant"""
    uebertragungsnetzbetreiber: str | None = None
    """CAV+Z90, DE1131: Übertragungsnetzbetreiber"""
    messstellenbetreiber: UtilmdDatenDerMarktlokationZugeordneteMarktpartnerMessstellenbetreiber | None = None
    """CAV+Z91: Messstellenbetreiber"""


class UtilmdDatenDerMarktlokationBilanzkreis(CharacteristicInfo, kw_only=True):
    angabe_der_priorisierung_fuer_geli_gas: str | None = None
    """CAV, DE7111: Angabe der Priorisierung für GeLi Gas"""


class UtilmdDatenDerMarktlokationZeitreihentyp(CharacteristicInfo, kw_only=True):
    typ: str | None = None
    """CAV, DE7111: Zeitreihentyp"""


class UtilmdDatenDerMarktlokationSpannungsebeneDerMarktlokation(CharacteristicInfo, kw_only=True):
    ebene: str | None = None
    """CAV+E03,E04,E05,E06, DE7111: Spannungsebene der Marktlokation"""
    umspannung: str | None = None
    """CAV+E07,E08,E09, DE7111: Umspannung der Marktlokation"""


class UtilmdDatenDerMarktlokationPrognosegrundlageDerMarktlokation(CharacteristicInfo, kw_only=True):
    details_der_prognosegrundlage: list[CharacteristicValueInfo] = []
    """CAV: Details der Prognosegrundlage"""


class UtilmdDatenDerMarktlokationNetznutzung(CharacteristicInfo, kw_only=True):
    netznutzungsvertrag: str | None = None
    """CAV+Z74, DE7110: Netznutzungsvertrag"""
    zahlung_der_netznutzung: str | None = None
    """CAV+Z73, DE7110: Zahlung der Netznutzung"""
    grundlage_der_lieferscheinpruefung: str | None = None
    """CAV+ZA7, DE7110: Grundlage der Lieferscheinprüfung"""
    netznutzungsabrechnungsvariante: str | None = None
    """CAV+ZB1, DE7110: Netznutzungsabrechnungsvariante"""


class UtilmdDatenDerMarktlokation(Content, kw_only=True):
    qualifier: str | None = None
    """SEQ+Z01,Z80,Z81,Z98, DE1229: Daten der Marktlokation"""
    zeitraum_id: str | None = None
    """SEQ+Z01,Z80,Z81,Z98, DE1050: Daten der Marktlokation"""
    referenz_auf_marktlokation: str | None = None
    """RFF+Z18, DE1154: Referenz auf die ID der Marktlokation"""
    arbeit_leistung_fuer_tagesparameterabhaengige_marktlokation: QuantityInfo | None = None
    """QTY+Z10,265,Z08: Arbeit / Leistung für tagesparameterabhängige Marktlokation"""
    veranschlagte_jahresmenge_gesamt: QuantityInfo | None = None
    """QTY+31: Veranschlagte Jahresmenge gesamt"""
    tatsaechlich_bilanzierte_energiemenge: QuantityInfo | None = None
    """QTY+Z07: Tatsächlich bilanzierte Energiemenge"""
    tatsaechlich_bilanzierte_ausfallarbeit: QuantityInfo | None = None
    """QTY+Z32: Tatsächlich bilanzierte Ausfallarbeit"""
    vorjahresverbrauch_vom_lieferant: QuantityInfo | None = None
    """QTY+Z09: Vorjahresverbrauch vom Lieferant"""
    lieferrichtung: str | None = None
    """CCI+Z30, DE7037: Lieferrichtung"""
    zugeordnete_marktpartner: UtilmdDatenDerMarktlokationZugeordneteMarktpartner | None = None
    """CCI+++ZB3: Zugeordnete Marktpartner"""
    regelzone: str | None = None
    """CCI+Z18, DE7037: Regelzone"""
    bilanzkreis: list[UtilmdDatenDerMarktlokationBilanzkreis] = []
    """CCI+Z19: Bilanzkreis"""
    bilanzierungsgebiet: str | None = None
    """CCI+Z20, DE7037: Bilanzierungsgebiet"""
    verbrauchsaufteilung_fuer_temperaturabhaengige_marktlokation: str | None = None
    """CAV+Z22, DE7110: Verbrauchsaufteilung für temperaturabhängige Marktlokation"""
    zeitreihentyp: list[UtilmdDatenDerMarktlokationZeitreihentyp] = []
    """CCI+15: Zeitreihentyp"""
    spannungsebene_der_marktlokation: UtilmdDatenDerMarktlokationSpannungsebeneDerMarktlokation | None = None
    """CCI+++E03: Spannungsebene der Marktlokation"""
    messtechnische_einordnung_der_marktlokation: str | None = None
    """CAV, DE7111: Messtechnische Einordnung der Marktlokation"""
    aggregationsverantwortung_in_mabis: str | None = None
    """CCI+6, DE7037: Aggregationsverantwortung in MaBiS"""
    prognosegrundlage_der_marktlokation: UtilmdDatenDerMarktlokationPrognosegrundlageDerMarktlokation | None = None
    """CCI+++ZC0,ZA6: Prognosegrundlage der Marktlokation"""
    art_der_erzeugenden_marktlokation: str | None = None
    """CAV, DE7111: Art der erzeugenden Marktlokation"""
    gruppenzuordnung: str | None = None
    """CCI+++Z15,Z18, DE7037: Gruppenzuordnung (nach EnWG)"""
    netznutzung: UtilmdDatenDerMarktlokationNetznutzung | None = None
    """CCI+++Z88: Netznutzung"""
    empfaenger_der_verguetung_zur_einspeisung: str | None = None
    """CAV, DE7110: Empfänger der Vergütung zur Einspeisung"""
    veraeusserungsform_der_erzeugenden_marktlokation: str | None = None
    """CCI+Z22, DE7037: Veräußerungsform der erzeugenden Marktlokation"""
    land_der_foerderung: CharacteristicInfo | None = None
    """CCI+Z23: Land der Förderung"""
    status_der_fernsteuerbarkeit: str | None = None
    """CCI+Z24, DE7037: Status der Fernsteuerbarkeit"""
    versorgungsart_der_marktlokation: str | None = None
    """CCI+Z36, DE7037: Versorgungsart der Marktlokation"""
    betriebszustand_der_marktlokation: str | None = None
    """CCI+Z42, DE7037: Betriebszustand der Marktlokation"""
    abwicklungsmodell: str | None = None
    """CCI+ZA2, DE7037: Abwicklungsmodell"""
    paket_id: str | None = None
    """CCI+Z67, DE7037: Paket-ID"""
    bereits_ausgetauschte_aggregationsverantwortung_in_mabis: str | None = None
    """CCI+Z31, DE7037: Bereits ausgetauschte Aggregationsverantwortung in MaBiS"""
    tum_kundenwert: QuantityInfo | None = None
    """QTY+Y02: TUM Kundenwert"""
    marktgebiet: list[CharacteristicInfo] = []
    """CCI+Z21: Marktgebiet"""
    druckebene_der_marktlokation: str | None = None
    """CAV, DE7111: Druckebene der Marktlokation"""
    bereits_ausgetauschte_prognosegrundlage_der_marktlokation: str | None = None
    """CCI+++ZB0,ZB1, DE7037: Bereits ausgetauschte Prognosegrundlage der Marktlokation"""
    fallgruppenzuordnung: str | None = None
    """CCI+++Z17:RLMNEV,GABi-RLMNEV,GABi-RLMmT,GABi-RLMoT, DE1131: Fallgruppenzuordnung"""


class UtilmdDatenDerMarktlokationDerBeteiligtenMarktrolleZeitreihentyp(CharacteristicInfo, kw_only=True):
    typ: str | None = None
    """CAV, DE7111: Zeitreihentyp"""


class UtilmdDatenDerMarktlokationDerBeteiligtenMarktrollePrognosegrundlageDerMarktlokation(
    CharacteristicInfo, kw_only=True
):
    details_der_prognosegrundlage: list[CharacteristicValueInfo] = []
    """CAV: Details der Prognosegrundlage"""


class UtilmdDatenDerMarktlokationDerBeteiligtenMarktrolle(CodeInfo, kw_only=True):
    referenz_auf_marktlokation: str | None = None
    """RFF+Z18, DE1154: Referenz auf die ID der Marktlokation"""
    veranschlagte_jahresmenge_gesamt: QuantityInfo | None = None
    """QTY+31: Veranschlagte Jahresmenge gesamt"""
    tatsaechlich_bilanzierte_energiemenge: QuantityInfo | None = None
    """QTY+Z07: Tatsächlich bilanzierte Energiemenge"""
    regelzone: str | None = None
    """CCI+Z18, DE7037: Regelzone"""
    bilanzkreis: str | None = None
    """CCI+Z19, DE7037: Bilanzkreis"""
    bilanzierungsgebiet: str | None = None
    """CCI+Z20, DE7037: Bilanzierungsgebiet"""
    zeitreihentyp: list[UtilmdDatenDerMarktlokationDerBeteiligtenMarktrolleZeitreihentyp] = []
    """CCI+15: Zeitreihentyp"""
    aggregationsverantwortung_in_mabis: str | None = None
    """CCI+6, DE7037: Aggregationsverantwortung in MaBiS"""
    prognosegrundlage_der_marktlokation: (
        UtilmdDatenDerMarktlokationDerBeteiligtenMarktrollePrognosegrundlageDerMarktlokation | None
    ) = None
    """CCI+++ZC0,ZA6: Prognosegrundlage der Marktlokation"""


class UtilmdNetznutzungsabrechnungsdatenDerMarktlokation(Content, kw_only=True):
    qualifier: str | None = None
    """SEQ+Z45,Z82,Z83,Z84,Z96,Z97,ZE1, DE1229: Netznutzungsabrechnungsdaten der Marktlokation"""
    zeitraum_id: str | None = None
    """SEQ+Z45,Z82,Z83,Z84,Z96,Z97,ZE1, DE1050: Netznutzungsabrechnungsdaten der Marktlokation"""
    artikel_id: ProductInfo | None = None
    """PIA+Z02: Gruppenartikel-ID / Artikel-ID"""
    anzahl: QuantityInfo | None = None
    """QTY+Z38: Anzahl in der NNA abzurechenden Positionen der Gruppenartikel-ID / Artikel-ID"""
    gemeinderabatt: QuantityInfo | None = None
    """QTY+Z16: Gemeinderabatt"""
    zuschlag_oder_abschlag: QuantityInfo | None = None
    """QTY+Z34,Z35,Z37: Zuschlag oder Abschlag"""
    menge_der_singulaer_genutzten_betriebsmittel: Decimal | None = None
    """QTY+Z33, DE6060: Menge der Singulär genutzten Betriebsmittel"""
    preisangabe_fuer_singulaer_genutzte_betriebsmittel: str | None = None
    """CCI+Z44, DE7036: Preisangabe für Singulär genutzte Betriebsmittel"""
    zugeordnete_zaehlzeitdefinition: str | None = None
    """CCI+Z39, DE7037: Zugeordnete Zählzeitdefinition"""
    zugeordnetes_zaehlzeitregister: list[CharacteristicInfo] = []
    """CCI+Z38: Zugeordnetes Zählzeitregister"""
    netzbetreiber: str | None = None
    """CAV+Z88, DE1131: Netzbetreiber"""


class UtilmdMessstellenbetriebsabrechnungsdatenDerMarktlokation(Content, kw_only=True):
    qualifier: str | None = None
    """SEQ+Z76,ZC5,ZC6, DE1229: Messstellenbetriebsabrechnungsdaten der Marktlokation"""
    zeitraum_id: str | None = None
    """SEQ+Z76,ZC5,ZC6, DE1050: Messstellenbetriebsabrechnungsdaten der Marktlokation"""
    artikel_id: ProductInfo | None = None
    """PIA: Gruppenartikel-ID / Artikel-ID"""
    anzahl: QuantityInfo | None = None
    """QTY+Z38: Anzahl in der Messstellenbetriebsabrechnung abzurechenden Positionen der ..."""
    abschlag: QuantityInfo | None = None
    """QTY+Z35,Z46: Abschlag"""


class UtilmdErforderlichesMessproduktDerMarktlokationProdukt(Content, kw_only=True):
    code: str | None = None
    """PIA+5, DE7140: Erforderliches Messprodukt der Marktlokation"""
    code_type: str | None = None
    """PIA+5, DE7143: Erforderliches Messprodukt der Marktlokation"""
    verwendungszweck_nb: str | None = None
    """PIA+5, DE7143: Erforderliches Messprodukt der Marktlokation"""
    verwendungszweck_lf: str | None = None
    """PIA+5, DE7143: Erforderliches Messprodukt der Marktlokation"""
    verwendungszweck_uenb: str | None = None
    """PIA+5, DE7143: Erforderliches Messprodukt der Marktlokation"""


class UtilmdErforderlichesMessproduktDerMarktlokation(CodeInfo, kw_only=True):
    referenz_auf_marktlokation: str | None = None
    """RFF+Z18, DE1154: Referenz auf die ID der Marktlokation"""
    produkt: UtilmdErforderlichesMessproduktDerMarktlokationProdukt | None = None
    """PIA+5: Erforderliches Messprodukt der Marktlokation"""
    zugeordnete_zaehlzeitdefinition: CharacteristicInfo | None = None
    """CCI: Zugeordnete Zählzeitdefinition"""
    messprodukt_fuer_netzbetreiber_relevant: list[CharacteristicValueInfo] = []
    """CAV: Verwendungszweck des Wertes"""
    messprodukt_fuer_lieferant_relevant: list[CharacteristicValueInfo] = []
    """CAV: Verwendungszweck des Wertes"""
    messprodukt_fuer_uebertragungsnetzbetreiber_relevant: list[CharacteristicValueInfo] = []
    """CAV: Verwendungszweck des Wertes"""


class UtilmdObisDatenDerMarktlokationObisKennzahl(Content, kw_only=True):
    code: str | None = None
    """PIA+5, DE7140: OBIS-Kennzahl der Marktlokation"""
    code_type: str | None = None
    """PIA+5, DE7143: OBIS-Kennzahl der Marktlokation"""
    verwendungszweck_nb: str | None = None
    """PIA+5, DE7143: OBIS-Kennzahl der Marktlokation"""
    verwendungszweck_lf: str | None = None
    """PIA+5, DE7143: OBIS-Kennzahl der Marktlokation"""
    verwendungszweck_uenb: str | None = None
    """PIA+5, DE7143: OBIS-Kennzahl der Marktlokation"""


class UtilmdObisDatenDerMarktlokationWertegranularitaet(CharacteristicInfo, kw_only=True):
    wert: str | None = None
    """CAV, DE7111: Wertegranularität"""


class UtilmdObisDatenDerMarktlokation(Content, kw_only=True):
    qualifier: str | None = None
    """SEQ+Z02,ZA1,ZA2,ZE3, DE1229: OBIS-Daten der Marktlokation"""
    zeitraum_id: str | None = None
    """SEQ+Z02,ZA1,ZA2,ZE3, DE1050: OBIS-Daten der Marktlokation"""
    referenz_auf_marktlokation: str | None = None
    """RFF+Z18, DE1154: Referenz auf die ID der Marktlokation"""
    obis_kennzahl: UtilmdObisDatenDerMarktlokationObisKennzahl | None = None
    """PIA+5: OBIS-Kennzahl der Marktlokation"""
    wertegranularitaet: UtilmdObisDatenDerMarktlokationWertegranularitaet | None = None
    """CCI: Wertegranularität"""
    zugeordnete_zaehlzeitdefinition: str | None = None
    """CCI+Z39, DE7037: Zugeordnete Zählzeitdefinition"""
    zugeordnetes_zaehlzeitregister: str | None = None
    """CCI+Z38, DE7037: Zugeordnetes Zählzeitregister"""
    obis_daten_fuer_netzbetreiber_relevant: list[CharacteristicValueInfo] = []
    """CAV: Verwendungszweck der Werte"""
    obis_daten_fuer_lieferant_relevant: list[CharacteristicValueInfo] = []
    """CAV: Verwendungszweck der Werte"""
    obis_daten_fuer_uebertragungsnetzbetreiber_relevant: list[CharacteristicValueInfo] = []
    """CAV: Verwendungszweck der Werte"""


class UtilmdObisDatenDerMarktlokationDerBeteiligtenMarktrolle(CodeInfo, kw_only=True):
    obis_kennzahl: ProductInfo | None = None
    """PIA+5: OBIS-Kennzahl der Marktlokation"""


class UtilmdProduktdatenDerMarktlokationDesNb(Content, kw_only=True):
    qualifier: str | None = None
    """SEQ+Z40,ZD3,ZD4,ZE6, DE1229: Produkt-Daten der Marktlokation des NB"""
    zeitraum_id: str | None = None
    """SEQ+Z40,ZD3,ZD4,ZE6, DE1050: Produkt-Daten der Marktlokation des NB"""
    produkt: ProductInfo | None = None
    """PIA+5: Produktidentifikation der Marktlokation"""


class UtilmdDatenDerTranche(Content, kw_only=True):
    qualifier: str | None = None
    """SEQ+Z15,Z94,Z95,ZE7, DE1229: Daten der Tranche"""
    zeitraum_id: str | None = None
    """SEQ+Z15,Z94,Z95,ZE7, DE1050: Daten der Tranche"""
    referenz_auf_tranche: str | None = None
    """RFF+Z20, DE1154: Referenz auf die ID der Tranche"""
    referenz_auf_marktlokation_der_tranche: str | None = None
    """RFF+Z16, DE1154: Referenz auf die Marktlokation der Tranche"""
    tatsaechlich_bilanzierte_energiemenge: QuantityInfo | None = None
    """QTY+Z07: Tatsächlich bilanzierte Energiemenge"""
    tranchengroesse: QuantityInfo | None = None
    """QTY+11: Prozentualer Anteil der Tranche an der erzeugenden Marktlokation"""
    lieferant: str | None = None
    """CAV+Z89, DE1131: Lieferant"""
    bilanzkreis: str | None = None
    """CCI+Z19, DE7037: Bilanzkreis"""
    empfaenger_der_verguetung_zur_einspeisung: str | None = None
    """CAV, DE7110: Empfänger der Vergütung zur Einspeisung"""
    basis_zur_bildung_der_tranchengroesse: str | None = None
    """CCI+Z37, DE7037: Basis zur Bildung der Tranchengröße"""


class UtilmdDatenDerTrancheDerBeteiligtenMarktrolle(CodeInfo, kw_only=True):
    bilanzkreis: str | None = None
    """CCI+Z19, DE7037: Bilanzkreis"""


class UtilmdErforderlichesMessproduktDerTrancheProdukt(Content, kw_only=True):
    code: str | None = None
    """PIA+5, DE7140: Erforderliches Messprodukt der Tranche"""
    code_type: str | None = None
    """PIA+5, DE7143: Erforderliches Messprodukt der Tranche"""
    verwendungszweck_nb: str | None = None
    """PIA+5, DE7143: Erforderliches Messprodukt der Tranche"""
    verwendungszweck_lf: str | None = None
    """PIA+5, DE7143: Erforderliches Messprodukt der Tranche"""
    verwendungszweck_uenb: str | None = None
    """PIA+5, DE7143: Erforderliches Messprodukt der Tranche"""


class UtilmdErforderlichesMessproduktDerTranche(CodeInfo, kw_only=True):
    referenz_auf_tranche: str | None = None
    """RFF+Z20, DE1154: Referenz auf die ID der Tranche"""
    produkt: UtilmdErforderlichesMessproduktDerTrancheProdukt | None = None
    """PIA+5: Erforderliches Messprodukt der Tranche"""
    werte_fuer_netzbetreiber_relevant: list[CharacteristicValueInfo] = []
    """CAV: Verwendungszweck der Werte"""
    werte_fuer_lieferant_relevant: list[CharacteristicValueInfo] = []
    """CAV: Verwendungszweck der Werte"""
    werte_fuer_uebertragungsnetzbetreiber_relevant: list[CharacteristicValueInfo] = []
    """CAV: Verwendungszweck der Werte"""


class UtilmdObisDatenDerTrancheObisKennzahl(Content, kw_only=True):
    code: str | None = None
    """PIA+5, DE7140: OBIS-Kennzahl der Tranche"""
    code_type: str | None = None
    """PIA+5, DE7143: OBIS-Kennzahl der Tranche"""
    verwendungszweck_nb: str | None = None
    """PIA+5, DE7143: OBIS-Kennzahl der Tranche"""
    verwendungszweck_lf: str | None = None
    """PIA+5, DE7143: OBIS-Kennzahl der Tranche"""
    verwendungszweck_uenb: str | None = None
    """PIA+5, DE7143: OBIS-Kennzahl der Tranche"""


class UtilmdObisDatenDerTranche(Content, kw_only=True):
    qualifier: str | None = None
    """SEQ+Z17,Z99,ZA0,ZE9, DE1229: OBIS-Daten der Tranche"""
    zeitraum_id: str | None = None
    """SEQ+Z17,Z99,ZA0,ZE9, DE1050: OBIS-Daten der Tranche"""
    referenz_auf_tranche: str | None = None
    """RFF+Z20, DE1154: Referenz auf die ID einer Tranche"""
    obis_kennzahl: UtilmdObisDatenDerTrancheObisKennzahl | None = None
    """PIA+5: OBIS-Kennzahl der Tranche"""
    obis_daten_fuer_netzbetreiber_relevant: list[CharacteristicValueInfo] = []
    """CAV: Verwendungszweck der Werte"""
    obis_daten_fuer_lieferant_relevant: list[CharacteristicValueInfo] = []
    """CAV: Verwendungszweck der Werte"""
    obis_daten_fuer_uebertragungsnetzbetreiber_relevant: list[CharacteristicValueInfo] = []
    """CAV: Verwendungszweck der Werte"""


class UtilmdObisDatenDerTrancheDerBeteiligtenMarktrolle(CodeInfo, kw_only=True):
    obis_kennzahl: ProductInfo | None = None
    """PIA+5: OBIS-Kennzahl der Tranche"""


class UtilmdDatenDerTechnischenEinrichtungen(Content, kw_only=True):
    qualifier: str | None = None
    """SEQ+ZH6,ZH7,ZH8,ZH9, DE1229: Daten der technischen Einrichtungen"""
    zeitraum_id: str | None = None
    """SEQ+ZH6,ZH7,ZH8,ZH9, DE1050: Daten der technischen Einrichtungen"""
    information_zu_technischen_einrichtungen: str | None = None
    """CAV, DE7111: Information zu technischen Einrichtungen"""
    verbrauchsart: str | None = None
    """CAV+Z64, DE7111: Verbrauchsart"""


class UtilmdDatenDerTechnischenRessourceArtUndNutzungDerTechnischenRessource(CharacteristicInfo, kw_only=True):
    verbrauchsart: list[CharacteristicValueInfo] = []
    """CAV+Z65,ZE5,ZA8: Verbrauchsart"""
    waerme_kaeltenutzung: str | None = None
    """CAV+Z56,Z57,Z61,ZV5,ZV6,ZV7, DE7111: Wärme-/Kältenutzung"""
    art_der_e_mobilitaet: str | None = None
    """CAV+ZE6,Z87,ZE7, DE7111: Art der E-Mobilität"""
    erzeugungsart: str | None = None
    """CAV+ZF5,ZF6,ZG0,ZG1,ZG5, DE7111: Erzeugungsart"""
    speicherart: str | None = None
    """CAV+ZF7,ZF8,ZF9,ZG6, DE7111: Speicherart"""
    kategorie_der_verbrauchenden_technischen_ressource: str | None = None
    """CAV+ZG8,ZG9, DE7111: Kategorie der verbrauchenden Technischen Ressource"""
    inbetriebsetzung: str | None = None
    """CAV+ZH0,ZH1, DE7111: Inbetriebsetzungsdatum der verbrauchenden Technischen Ressource nach § 14a EnWG"""
    einordnung_nach_14a_enwg: str | None = None
    """CAV+ZH2,ZH3,ZH4,ZH5, DE7111: Einordnung der verbrauchenden Technischen Ressource nach § 14a EnWG mit ..."""


class UtilmdDatenDerTechnischenRessourceErklaerungZurFernsteuerbarkeitNach10BEeg(CharacteristicInfo, kw_only=True):
    status: str | None = None
    """CAV, DE7111: Status zur Erklärung zur Fernsteuerbarkeit nach § 10b EEG"""


class UtilmdDatenDerTechnischenRessource(Content, kw_only=True):
    qualifier: str | None = None
    """SEQ+Z52,ZF0,ZG4,ZG5, DE1229: Daten der Technischen Ressource"""
    zeitraum_id: str | None = None
    """SEQ+Z52,ZF0,ZG4,ZG5, DE1050: Daten der Technischen Ressource"""
    referenz_auf_technische_ressource: str | None = None
    """RFF+Z37, DE1154: Referenz auf die ID der Technischen Ressource"""
    zugeordnete_steuerbare_ressource: str | None = None
    """RFF+Z38, DE1154: Referenz auf die der Technischen Ressource zugeordneten Steuerbaren Ressource"""
    zugeordnete_netzlokation: str | None = None
    """RFF+Z32, DE1154: Referenz auf die der Technischen Ressource zugeordneten Netzlokation"""
    zugeordnete_tranche: list[ReferenceInfo] = []
    """RFF+Z20: Referenz auf die der Technischen Ressource zugeordneten Tranche"""
    nennleistung_aufnahme: QuantityInfo | None = None
    """QTY+Z43: Nennleistung (Aufnahme)"""
    nennleistung_abgabe: QuantityInfo | None = None
    """QTY+Z44: Nennleistung (Abgabe)"""
    speicherkapazitaet: QuantityInfo | None = None
    """QTY+Z42: Speicherkapazität"""
    art_und_nutzung_der_technischen_ressource: (
        UtilmdDatenDerTechnischenRessourceArtUndNutzungDerTechnischenRessource | None
    ) = None
    """CCI+Z17,Z50,Z56: Art und Nutzung der Technischen Ressource"""
    erklaerung_zur_fernsteuerbarkeit_nach_10b_eeg: (
        UtilmdDatenDerTechnischenRessourceErklaerungZurFernsteuerbarkeitNach10BEeg | None
    ) = None
    """CCI+Z24: Erklärung zur Fernsteuerbarkeit nach § 10b EEG"""
    verguetungsverpflichtung_nach_eeg_bzw_kwkg: str | None = None
    """CCI+Z68, DE7037: Vergütungsverpflichtung nach EEG bzw. KWKG"""
    referenz_auf_vorgelagerte_messlokation: list[ReferenceInfo] = []
    """RFF+Z34: Referenz auf die ID der vorgelagerten Messlokation"""
    zugeordnete_marktlokation: list[ReferenceInfo] = []
    """RFF+Z16: Referenz auf die der Technischen Ressource zugeordneten Marktlokation"""
    information_zu_weiteren_technischen_einrichtungen: str | None = None
    """CAV, DE7111: Information zu weiteren technischen Einrichtungen"""


class UtilmdDatenDerSteuerbarenRessourceMessstellenbetreiber(Content, kw_only=True):
    id: str | None = None
    """CAV+Z91, DE1131: Messstellenbetreiber"""
    eigenschaft: str | None = None
    """CAV+Z91, DE7110: Messstellenbetreiber"""


class UtilmdDatenDerSteuerbarenRessource(Content, kw_only=True):
    qualifier: str | None = None
    """SEQ+Z62,ZB1,ZB2,ZF1, DE1229: Daten der Steuerbaren Ressource"""
    zeitraum_id: str | None = None
    """SEQ+Z62,ZB1,ZB2,ZF1, DE1050: Daten der Steuerbaren Ressource"""
    referenz_auf_steuerbare_ressource: str | None = None
    """RFF+Z38, DE1154: Referenz auf die ID der Steuerbaren Ressource"""
    steuerkanal: str | None = None
    """CAV+ZF2, DE1131: Leistungsbeschreibung des Steuerkanals"""
    messstellenbetreiber: UtilmdDatenDerSteuerbarenRessourceMessstellenbetreiber | None = None
    """CAV+Z91: Messstellenbetreiber"""


class UtilmdProduktdatenDerSteuerbarenRessourceAuftraggebenderMarktpartnerMarktpartner(Content, kw_only=True):
    rolle: str | None = None
    """CAV, DE7111: Auftraggebender Marktpartner"""
    id: str | None = None
    """CAV, DE1131: Auftraggebender Marktpartner"""


class UtilmdProduktdatenDerSteuerbarenRessourceAuftraggebenderMarktpartner(CharacteristicInfo, kw_only=True):
    marktpartner: UtilmdProduktdatenDerSteuerbarenRessourceAuftraggebenderMarktpartnerMarktpartner | None = None
    """CAV: Auftraggebender Marktpartner"""


class UtilmdProduktdatenDerSteuerbarenRessource(Content, kw_only=True):
    qualifier: str | None = None
    """SEQ+Z61,ZB3,ZB4,ZF2, DE1229: Produkt-Daten der Steuerbaren Ressource"""
    zeitraum_id: str | None = None
    """SEQ+Z61,ZB3,ZB4,ZF2, DE1050: Produkt-Daten der Steuerbaren Ressource"""
    referenz_auf_steuerbare_ressource: str | None = None
    """RFF+Z38, DE1154: Referenz auf die ID der Steuerbaren Ressource"""
    produkt: ProductInfo | None = None
    """PIA+5: Produkt-Daten der Steuerbaren Ressource"""
    details_zum_produkt_der_steuerbaren_ressource: str | None = None
    """CCI+11, DE7037: Details zum Produkt der Steuerbaren Ressource"""
    zugeordnete_definition: CharacteristicInfo | None = None
    """CCI+Z52,Z53: Zugeordnete Definition"""
    auftraggebender_marktpartner: UtilmdProduktdatenDerSteuerbarenRessourceAuftraggebenderMarktpartner | None = None
    """CCI+++ZB3: Auftraggebender Marktpartner"""
    produktdaten_fuer_marktrolle_relevant: list[CharacteristicInfo] = []
    """CCI+++ZA8,ZA7: Produkt-Daten für Marktrolle relevant"""


class UtilmdDatenDerMesslokationZugeordneteMarktpartnerMessstellenbetreiber(Content, kw_only=True):
    id: str | None = None
    """CAV+Z91, DE1131: Messstellenbetreiber"""
    eigenschaft: str | None = None
    """CAV+Z91, DE7110: Messstellenbetreiber"""
    leistungserbringung: str | None = None
    """CAV+Z91, DE7110: Messstellenbetreiber"""


class UtilmdDatenDerMesslokationZugeordneteMarktpartner(CharacteristicInfo, kw_only=True):
    messstellenbetreiber: UtilmdDatenDerMesslokationZugeordneteMarktpartnerMessstellenbetreiber | None = None
    """CAV+Z91: Messstellenbetreiber"""
    grundzustaendiger_messstellenbetreiber: str | None = None
    """CAV+ZF0, DE1131: Grundzuständiger Messstellenbetreiber"""
    messstellenbetreiber_alt: str | None = None
    """CAV+ZB4, DE1131: Messstellenbetreiber Alt"""


class UtilmdDatenDerMesslokation(Content, kw_only=True):
    qualifier: str | None = None
    """SEQ+Z18,ZG6,ZG7,ZF3, DE1229: Daten der Messlokation"""
    zeitraum_id: str | None = None
    """SEQ+Z18,ZG6,ZG7,ZF3, DE1050: Daten der Messlokation"""
    referenz_auf_messlokation: str | None = None
    """RFF+Z19, DE1154: Referenz auf die ID der Messlokation"""
    abrechnung_des_messstellenbetriebs_ueber_nne: str | None = None
    """RFF+Z05, DE1154: Abrechnung des Messstellenbetriebs über NNE"""
    zugeordnete_marktpartner: UtilmdDatenDerMesslokationZugeordneteMarktpartner | None = None
    """CCI+++ZB3: Zugeordnete Marktpartner"""
    spannungsebene_der_messlokation: str | None = None
    """CAV, DE7111: Spannungsebene der Messlokation"""
    verwendungsumfang: str | None = None
    """CCI+Z01, DE7037: Verwendungsumfang"""
    betriebszustand_der_messlokation: str | None = None
    """CCI+Z32, DE7037: Betriebszustand der Messlokation"""
    zugeordnete_marktlokation: list[ReferenceInfo] = []
    """RFF+Z16: Referenz auf die der Messlokation zugeordneten Marktlokation"""
    gasqualitaet: str | None = None
    """CAV, DE7111: Gasqualität"""


class UtilmdErforderlichesMessproduktDerMesslokationWeitereBeschreibungErforderlichesMessprodukt(
    CharacteristicInfo, kw_only=True
):
    notwendigkeit_einer_zweiten_messung: str | None = None
    """CAV+ZC9, DE7110: Notwendigkeit einer zweiten Messung"""
    werteuebermittlung_an_nb: str | None = None
    """CAV+Z88, DE7110: Werteübermittlung an den NB aufgrund weiterem Verwendungszweck"""


class UtilmdErforderlichesMessproduktDerMesslokation(CodeInfo, kw_only=True):
    referenz_auf_messlokation: str | None = None
    """RFF+Z19, DE1154: Referenz auf die ID einer Messlokation"""
    referenz_auf_marktlokation: list[ReferenceInfo] = []
    """RFF+Z18: Referenz auf die ID einer Marktlokation"""
    produkt: ProductInfo | None = None
    """PIA+5: Erforderliches Messprodukt der Messlokation"""
    weitere_beschreibung_erforderliches_messprodukt: (
        UtilmdErforderlichesMessproduktDerMesslokationWeitereBeschreibungErforderlichesMessprodukt | None
    ) = None
    """CCI+Z35: Weitere Beschreibung erforderliches Messprodukt"""
    zugeordnete_zaehlzeitdefinition: CharacteristicInfo | None = None
    """CCI+Z39,Z41: Zugeordnete Zählzeitdefinition"""


class UtilmdZaehleinrichtungsdatenZaehleinrichtungGeraetenummer(Content, kw_only=True):
    number: str | None = None
    """CAV+Z30, DE7110: Identifikation / Nummer des Gerätes"""
    number_continued: str | None = None
    """CAV+Z30, DE7110: Identifikation / Nummer des Gerätes"""


class UtilmdZaehleinrichtungsdatenZaehleinrichtung(CharacteristicInfo, kw_only=True):
    zaehlertyp: CharacteristicValueInfo | None = None
    """CAV+AHZ,WSZ,LAZ,MAZ,MME,EHZ,IVA: Zählertyp"""
    geraetenummer: UtilmdZaehleinrichtungsdatenZaehleinrichtungGeraetenummer | None = None
    """CAV+Z30: Identifikation / Nummer des Gerätes"""
    registeranzahl: str | None = None
    """CAV+ETZ,ZTZ,NTZ, DE7111: Registeranzahl"""
    energierichtung: str | None = None
    """CAV+ERZ,ZRZ, DE7111: Energierichtung"""
    fernschaltung_der_zaehleinrichtung: str | None = None
    """CAV+Z58, DE7110: Fernschaltung der Zähleinrichtung"""
    zaehlergroesse: str | None = None
    """..."""
    art_der_volumenerfassung: str | None = None
    """CAV+ZC0, DE7110: Art der Volumenerfassung"""


class UtilmdZaehleinrichtungsdaten(Content, kw_only=True):
    qualifier: str | None = None
    """SEQ+Z03,ZA3,ZA4,ZF5, DE1229: Zähleinrichtungsdaten"""
    zeitraum_id: str | None = None
    """SEQ+Z03,ZA3,ZA4,ZF5, DE1050: Zähleinrichtungsdaten"""
    referenz_auf_messlokation: str | None = None
    """RFF+Z19, DE1154: Referenz auf die ID einer Messlokation"""
    referenz_auf_smartmeter_gateway: str | None = None
    """RFF+Z14, DE1154: Referenz auf das Smartmeter-Gateway"""
    zaehleinrichtung: UtilmdZaehleinrichtungsdatenZaehleinrichtung | None = None
    """CCI+++E13: Zählertyp"""
    befestigungsart_zaehleinrichtung: str | None = None
    """CAV, DE7111: Befestigungsart Zähleinrichtung"""
    messwerterfassung_an_der_zaehleinrichtung: str | None = None
    """CAV, DE7111: Messwerterfassung an der Zähleinrichtung"""


class UtilmdObisDatenDerZaehleinrichtungStellenDesZaehlwerks(Content, kw_only=True):
    vor_dem_komma: str | None = None
    """CAV, DE7110: Vor- und Nachkommastellen des Zählwerks"""
    nach_dem_komma: str | None = None
    """CAV, DE7110: Vor- und Nachkommastellen des Zählwerks"""


class UtilmdObisDatenDerZaehleinrichtung(Content, kw_only=True):
    qualifier: str | None = None
    """SEQ+Z20,ZA5,ZA6,ZF6, DE1229: OBIS-Daten der Zähleinrichtung / Smartmeter-Gateway"""
    zeitraum_id: str | None = None
    """SEQ+Z20,ZA5,ZA6,ZF6, DE1050: OBIS-Daten der Zähleinrichtung / Smartmeter-Gateway"""
    referenz_auf_geraetenummer: ReferenceInfo | None = None
    """RFF+MG,Z14: Referenz auf die Gerätenummer"""
    referenz_auf_messlokation: str | None = None
    """RFF+Z19, DE1154: Referenz auf die ID einer Messlokation"""
    referenz_auf_marktlokation: list[ReferenceInfo] = []
    """RFF+Z18: Referenz auf die ID einer Marktlokation"""
    konfigurations_id: str | None = None
    """RFF+AGK, DE1154: Konfigurations-ID"""
    obis_kennzahl: ProductInfo | None = None
    """PIA+5: OBIS-Kennzahl der Zähleinrichtung / Smartmeter-Gateway"""
    wertegranularitaet: str | None = None
    """CAV, DE7111: Wertegranularität"""
    zugeordnete_zaehlzeitdefinition: str | None = None
    """CCI+Z39, DE7037: Zugeordnete Zählzeitdefinition"""
    zugeordnetes_zaehlzeitregister: str | None = None
    """CCI+Z38, DE7037: Zugeordnetes Zählzeitregister"""
    stellen_des_zaehlwerks: UtilmdObisDatenDerZaehleinrichtungStellenDesZaehlwerks | None = None
    """CAV: Vor- und Nachkommastellen des Zählwerks"""
    bezeichnung_des_zaehlwerks_auf_dem_geraet: str | None = None
    """CCI+++Z63, DE7036: Bezeichnung des Zählwerks auf dem Gerät"""
    schwachlastfaehigkeit: str | None = None
    """CCI+Z10, DE7037: Schwachlastfähigkeit"""


class UtilmdWandlerdatenWandlerGeraetenummer(Content, kw_only=True):
    number: str | None = None
    """CAV+Z30, DE7110: Identifikation / Nummer des Gerätes"""
    number_continued: str | None = None
    """CAV+Z30, DE7110: Identifikation / Nummer des Gerätes"""


class UtilmdWandlerdatenWandlerWandlertypUndFaktor(Content, kw_only=True):
    code: str | None = None
    """CAV+MIW,MPW,MBW,MUW, DE7111: Wandlertyp und Faktor"""
    faktor: str | None = None
    """CAV+MIW,MPW,MBW,MUW, DE7110: Wandlertyp und Faktor"""


class UtilmdWandlerdatenWandler(CharacteristicInfo, kw_only=True):
    geraetenummer: list[UtilmdWandlerdatenWandlerGeraetenummer] = []
    """CAV+Z30: Identifikation / Nummer des Gerätes"""
    wandlertyp_und_faktor: UtilmdWandlerdatenWandlerWandlertypUndFaktor | None = None
    """CAV+MIW,MPW,MBW,MUW: Wandlertyp und Faktor"""


class UtilmdWandlerdaten(Content, kw_only=True):
    qualifier: str | None = None
    """SEQ+Z04,ZB9,ZC0,ZF7, DE1229: Wandlerdaten"""
    zeitraum_id: str | None = None
    """SEQ+Z04,ZB9,ZC0,ZF7, DE1050: Wandlerdaten"""
    referenz_auf_geraetenummer: list[ReferenceInfo] = []
    """RFF+MG: Referenz auf die Gerätenummer"""
    wandler: UtilmdWandlerdatenWandler | None = None
    """CCI: Wandler"""


class UtilmdKommunikationseinrichtungsdatenKommunikationseinrichtungGeraetenummer(Content, kw_only=True):
    number: str | None = None
    """CAV+Z30, DE7110: Identifikation / Nummer des Gerätes"""
    number_continued: str | None = None
    """CAV+Z30, DE7110: Identifikation / Nummer des Gerätes"""


class UtilmdKommunikationseinrichtungsdatenKommunikationseinrichtung(CharacteristicInfo, kw_only=True):
    geraetenummer: UtilmdKommunikationseinrichtungsdatenKommunikationseinrichtungGeraetenummer | None = None
    """CAV+Z30: Identifikation / Nummer des Gerätes"""
    kommunikationseinrichtungstyp: str | None = None
    """CAV+GSM,ETH,PLC,PST,DSL,LTE, DE7111: Kommunikationseinrichtungstyp"""


class UtilmdKommunikationseinrichtungsdaten(Content, kw_only=True):
    qualifier: str | None = None
    """SEQ+Z05,ZB7,ZB8,ZF8, DE1229: Kommunikationseinrichtungsdaten"""
    zeitraum_id: str | None = None
    """SEQ+Z05,ZB7,ZB8,ZF8, DE1050: Kommunikationseinrichtungsdaten"""
    referenz_auf_geraetenummer: list[ReferenceInfo] = []
    """RFF+MG: Referenz auf die Gerätenummer"""
    kommunikationseinrichtung: UtilmdKommunikationseinrichtungsdatenKommunikationseinrichtung | None = None
    """CCI: Kommunikationseinrichtung"""


class UtilmdDatenDerTechnischenSteuereinrichtungTechnischeSteuereinrichtungGeraetenummer(Content, kw_only=True):
    number: str | None = None
    """CAV+Z30, DE7110: Identifikation / Nummer des Gerätes"""
    number_continued: str | None = None
    """CAV+Z30, DE7110: Identifikation / Nummer des Gerätes"""


class UtilmdDatenDerTechnischenSteuereinrichtungTechnischeSteuereinrichtung(CharacteristicInfo, kw_only=True):
    geraetenummer: UtilmdDatenDerTechnischenSteuereinrichtungTechnischeSteuereinrichtungGeraetenummer | None = None
    """CAV+Z30: Identifikation / Nummer des Gerätes"""
    technische_steuereinrichtungstyp: str | None = None
    """CAV+RSU,TSU, DE7111: Technische Steuereinrichtungstyp"""


class UtilmdDatenDerTechnischenSteuereinrichtung(Content, kw_only=True):
    qualifier: str | None = None
    """SEQ+Z06,ZC1,ZC2,ZF9, DE1229: Daten der technischen Steuereinrichtung"""
    zeitraum_id: str | None = None
    """SEQ+Z06,ZC1,ZC2,ZF9, DE1050: Daten der technischen Steuereinrichtung"""
    referenz_auf_geraetenummer: list[ReferenceInfo] = []
    """RFF+MG: Referenz auf die Gerätenummer"""
    technische_steuereinrichtung: UtilmdDatenDerTechnischenSteuereinrichtungTechnischeSteuereinrichtung | None = None
    """CCI: Technische Steuereinrichtung"""


class UtilmdSmartmeterGateway(Content, kw_only=True):
    qualifier: str | None = None
    """SEQ+Z13,ZC3,ZC4,ZG0, DE1229: Smartmeter-Gateway"""
    zeitraum_id: str | None = None
    """SEQ+Z13,ZC3,ZC4,ZG0, DE1050: Smartmeter-Gateway"""
    geraetenummer: str | None = None
    """CAV+Z30, DE7110: Identifikation / Nummer des Gerätes"""


class UtilmdDatenDerSteuerbox(Content, kw_only=True):
    qualifier: str | None = None
    """SEQ+Z14,ZH3,ZH4, DE1229: Daten der Steuerbox"""
    zeitraum_id: str | None = None
    """SEQ+Z14,ZH3,ZH4, DE1050: Daten der Steuerbox"""
    referenz_auf_smartmeter_gateway: str | None = None
    """RFF+Z14, DE1154: Referenz auf das Smartmeter-Gateway"""
    referenz_auf_marktlokation: list[ReferenceInfo] = []
    """RFF+Z18: Referenz auf die ID der Marktlokation"""
    geraetenummer: str | None = None
    """CAV+Z30, DE7110: Identifikation / Nummer des Gerätes"""


class UtilmdProfildatenNormiertesProfil(CharacteristicInfo, kw_only=True):
    profil: str | None = None
    """CAV, DE7111: Normiertes Profil"""


class UtilmdProfildaten(Content, kw_only=True):
    qualifier: str | None = None
    """SEQ+Z21,Z85,Z86,ZG1, DE1229: Profildaten"""
    zeitraum_id: str | None = None
    """SEQ+Z21,Z85,Z86,ZG1, DE1050: Profildaten"""
    versionsangabe_des_profils: str | None = None
    """RFF+Z12, DE1154: Versionsangabe des Profils"""
    referenz_auf_marktlokation: str | None = None
    """RFF+Z18, DE1154: Referenz auf die ID der Marktlokation"""
    profiltyp: str | None = None
    """CCI+Z07, DE7037: Profiltyp"""
    normiertes_profil: UtilmdProfildatenNormiertesProfil | None = None
    """CCI+Z02,Z04: Normiertes Profil"""
    normierungsfaktor: str | None = None
    """CCI+Z06, DE7037: Normierungsfaktor"""
    bilanzierungsgebiet: list[CharacteristicInfo] = []
    """CCI+Z20: Bilanzierungsgebiet"""


class UtilmdProfilschardatenNormiertesProfil(CharacteristicInfo, kw_only=True):
    profil: str | None = None
    """CAV, DE7111: Normiertes Profil"""


class UtilmdProfilschardaten(Content, kw_only=True):
    qualifier: str | None = None
    """SEQ+Z08,Z87,Z88,ZG2, DE1229: Profilschardaten"""
    zeitraum_id: str | None = None
    """SEQ+Z08,Z87,Z88,ZG2, DE1050: Profilschardaten"""
    versionsangabe_des_profils: str | None = None
    """RFF+Z12, DE1154: Versionsangabe des Profils"""
    referenz_auf_marktlokation: str | None = None
    """RFF+Z18, DE1154: Referenz auf die ID der Marktlokation"""
    berechnung_tagesmitteltemperatur: str | None = None
    """PIA+Z01, DE7143: Berechnung Tagesmitteltemperatur"""
    anteil_a: Decimal | None = None
    """QTY+Z11, DE6060: Anteil A"""
    anteil_b: Decimal | None = None
    """QTY+Z12, DE6060: Anteil B"""
    anteil_c: Decimal | None = None
    """QTY+Z13, DE6060: Anteil C"""
    anteil_d: Decimal | None = None
    """QTY+Z14, DE6060: Anteil D"""
    begrenzungstemperatur: Decimal | None = None
    """QTY+Z15, DE6060: Begrenzungstemperatur"""
    profiltyp: str | None = None
    """CCI+Z07, DE7037: Profiltyp"""
    profilschar: str | None = None
    """CAV, DE7111: Profilschar"""
    normiertes_profil: UtilmdProfilschardatenNormiertesProfil | None = None
    """CCI+Z03,Z05: Normiertes Profil"""
    normierungsfaktor: str | None = None
    """CCI+Z06, DE7037: Normierungsfaktor"""
    begrenzungskonstante: str | None = None
    """CCI+Z11, DE7037: Begrenzungskonstante"""
    klimazone_temperaturmessstelle: CharacteristicInfo | None = None
    """CCI+Z99,ZA0: Klimazone / Temperaturmessstelle"""
    bilanzierungsgebiet: list[CharacteristicInfo] = []
    """CCI+Z20: Bilanzierungsgebiet"""


class UtilmdReferenzprofildaten(Content, kw_only=True):
    qualifier: str | None = None
    """SEQ+Z38,Z89,Z90,ZG3, DE1229: Referenzprofildaten"""
    zeitraum_id: str | None = None
    """SEQ+Z38,Z89,Z90,ZG3, DE1050: Referenzprofildaten"""
    versionsangabe_des_profils: str | None = None
    """RFF+Z12, DE1154: Versionsangabe des Profils"""
    referenz_auf_marktlokation: str | None = None
    """RFF+Z18, DE1154: Referenz auf die ID der Marktlokation"""
    profiltyp: str | None = None
    """CCI+Z07, DE7037: Profiltyp"""
    referenzprofil: str | None = None
    """CAV, DE7111: Referenzprofil"""
    normierungsfaktor: str | None = None
    """CCI+Z06, DE7037: Normierungsfaktor"""
    bilanzierungsgebiet: list[CharacteristicInfo] = []
    """CCI+Z20: Bilanzierungsgebiet"""


class UtilmdDatenDerSummenzeitreiheSpannungsebeneDerSummenzeitreihe(CharacteristicInfo, kw_only=True):
    ebene: str | None = None
    """CAV+E03,E04,E05,E06, DE7111: Spannungsebene der Summenzeitreihe"""
    umspannung: str | None = None
    """CAV+E07,E08,E09, DE7111: Umspannung"""


class UtilmdDatenDerSummenzeitreihe(CodeInfo, kw_only=True):
    referenz_auf_summenzeitreihe: str | None = None
    """RFF+AVE, DE1154: Referenz auf die ID der Summenzeitreihe"""
    versionsangabe_der_summenzeitreihe: str | None = None
    """RFF+AUU, DE1154: Versionsangabe der Summenzeitreihe"""
    bezeichnung_der_summenzeitreihe: str | None = None
    """CAV, DE7111: Bezeichnung der Summenzeitreihe"""
    verantwortliche_marktrolle_fuer_summenzeitreihe: str | None = None
    """CCI+6, DE7037: Verantwortliche Marktrolle für Summenzeitreihe"""
    regelzone: str | None = None
    """CCI+Z18, DE7037: Regelzone"""
    bilanzierungsgebiet: list[CharacteristicInfo] = []
    """CCI+Z20: Bilanzierungsgebiet"""
    bilanzkreis: str | None = None
    """CCI+Z19, DE7037: Bilanzkreis"""
    zeitreihentyp: str | None = None
    """CAV, DE7111: Zeitreihentyp"""
    bezugszeitraum_der_summenzeitreihe: str | None = None
    """CAV, DE7111: Bezugszeitraum der Summenzeitreihe"""
    spannungsebene_der_summenzeitreihe: UtilmdDatenDerSummenzeitreiheSpannungsebeneDerSummenzeitreihe | None = None
    """CCI+++ZB5: Spannungsebene der Summenzeitreihe"""
    datenstatus_zur_zeitreihe_fuer_bilanzkreissummen: str | None = None
    """CCI+Z25, DE7037: Datenstatus zur Zeitreihe für Bilanzkreissummen"""
    zuordnungsregel_des_zp_der_ngz_zur_nzr: str | None = None
    """CCI+Z48, DE7037: Zuordnungs Regel des ZP der NGZ zur NZR"""


class UtilmdProduktdatenDerSummenzeitreiheEnergiemenge(QuantityInfo, kw_only=True):
    beginn_messperiode: TimeInfo | None = None
    """DTM+163: Beginn Messperiode"""
    ende_messperiode: TimeInfo | None = None
    """DTM+164: Ende Messperiode"""


class UtilmdProduktdatenDerSummenzeitreihe(CodeInfo, kw_only=True):
    produkt: ProductInfo | None = None
    """PIA+5: Produktidentifikation der Summenzeitreihe"""
    energiemenge: UtilmdProduktdatenDerSummenzeitreiheEnergiemenge | None = None
    """QTY+79: Energiemenge"""
    korrekturfaktor: Decimal | None = None
    """QTY+Z17, DE6060: Korrekturfaktor"""


class UtilmdDatenDerUeberfuehrungszeitreihe(CodeInfo, kw_only=True):
    versionsangabe_der_zeitreihe: str | None = None
    """RFF+AUU, DE1154: Versionsangabe der Zeitreihe"""
    ueberfuehrungszeitreihentyp: str | None = None
    """CAV, DE7111: Überführungszeitreihentyp"""
    regelzone: str | None = None
    """CCI+Z18, DE7037: Regelzone"""
    bilanzkreis: str | None = None
    """CCI+Z19, DE7037: Bilanzkreis"""
    bilanzkreis_an: str | None = None
    """CCI+Z28, DE7037: Bilanzkreis an"""
    bilanzkreis_von: str | None = None
    """CCI+Z29, DE7037: Bilanzkreis von"""
    bilanzierungsgebiet: str | None = None
    """CCI+Z20, DE7037: Bilanzierungsgebiet"""
    datenstatus_zur_ueberfuehrungszeitreihe: str | None = None
    """CCI+Z25, DE7037: Datenstatus zur Überführungszeitreihe"""


class UtilmdProduktdatenDerUeberfuehrungszeitreiheEnergiemenge(QuantityInfo, kw_only=True):
    beginn_messperiode: TimeInfo | None = None
    """DTM+163: Beginn Messperiode"""
    ende_messperiode: TimeInfo | None = None
    """DTM+164: Ende Messperiode"""


class UtilmdProduktdatenDerUeberfuehrungszeitreihe(CodeInfo, kw_only=True):
    produkt: ProductInfo | None = None
    """PIA+5: Produktidentifikation der Überführungszeitreihe"""
    energiemenge: UtilmdProduktdatenDerUeberfuehrungszeitreiheEnergiemenge | None = None
    """QTY+79: Energiemenge"""


class UtilmdDatenstandDesUenbEnergiemengeDzueAnteil(QuantityInfo, kw_only=True):
    bilanzierungsbeginn: TimeInfo | None = None
    """DTM+158: Bilanzierungsbeginn"""
    bilanzierungsende: TimeInfo | None = None
    """DTM+159: Bilanzierungsende"""


class UtilmdDatenstandDesUenbZuBilanzierendeEnergiemenge(QuantityInfo, kw_only=True):
    bilanzierungsbeginn: TimeInfo | None = None
    """DTM+158: Bilanzierungsbeginn"""
    bilanzierungsende: TimeInfo | None = None
    """DTM+159: Bilanzierungsende"""


class UtilmdDatenstandDesUenbNormiertesProfil(CharacteristicInfo, kw_only=True):
    profil: str | None = None
    """CAV, DE7111: Normiertes Profil"""


class UtilmdDatenstandDesUenbAggregationsverantwortungInMabis(CharacteristicInfo, kw_only=True):
    betriebssituation_der_lokation: str | None = None
    """CAV, DE7111: Betriebssituation der Lokation"""


class UtilmdDatenstandDesUenb(CodeInfo, kw_only=True):
    veranschlagte_jahresmenge_gesamt: QuantityInfo | None = None
    """QTY+31: Veranschlagte Jahresmenge gesamt"""
    energiemenge_dzue_anteil: UtilmdDatenstandDesUenbEnergiemengeDzueAnteil | None = None
    """QTY+Z36: Energiemenge DZÜ Anteil"""
    zu_bilanzierende_energiemenge: UtilmdDatenstandDesUenbZuBilanzierendeEnergiemenge | None = None
    """QTY+Z45: Zu bilanzierende Energiemenge"""
    bilanzkreis: str | None = None
    """CCI+Z19, DE7037: Bilanzkreis"""
    bilanzierungsgebiet: str | None = None
    """CCI+Z20, DE7037: Bilanzierungsgebiet"""
    zeitreihentyp: str | None = None
    """CAV, DE7111: Zeitreihentyp"""
    normiertes_profil: UtilmdDatenstandDesUenbNormiertesProfil | None = None
    """CCI+Z02,Z04: Normiertes Profil"""
    aggregationsverantwortung_in_mabis: UtilmdDatenstandDesUenbAggregationsverantwortungInMabis | None = None
    """CCI+6: Aggregationsverantwortung in MaBiS"""


class UtilmdDatenstandDesNbZuBilanzierendeEnergiemenge(QuantityInfo, kw_only=True):
    bilanzierungsbeginn: TimeInfo | None = None
    """DTM+158: Bilanzierungsbeginn"""
    bilanzierungsende: TimeInfo | None = None
    """DTM+159: Bilanzierungsende"""


class UtilmdDatenstandDesNbNormiertesProfil(CharacteristicInfo, kw_only=True):
    profil: str | None = None
    """CAV, DE7111: Normiertes Profil"""


class UtilmdDatenstandDesNbAggregationsverantwortungInMabis(CharacteristicInfo, kw_only=True):
    betriebssituation_der_lokation: str | None = None
    """CAV, DE7111: Betriebssituation der Lokation"""


class UtilmdDatenstandDesNb(CodeInfo, kw_only=True):
    veranschlagte_jahresmenge_gesamt: QuantityInfo | None = None
    """QTY+31: Veranschlagte Jahresmenge gesamt"""
    zu_bilanzierende_energiemenge: UtilmdDatenstandDesNbZuBilanzierendeEnergiemenge | None = None
    """QTY+Z45: Zu bilanzierende Energiemenge"""
    bilanzkreis: str | None = None
    """CCI+Z19, DE7037: Bilanzkreis"""
    bilanzierungsgebiet: str | None = None
    """CCI+Z20, DE7037: Bilanzierungsgebiet"""
    zeitreihentyp: str | None = None
    """CAV, DE7111: Zeitreihentyp"""
    normiertes_profil: UtilmdDatenstandDesNbNormiertesProfil | None = None
    """CCI+Z02,Z04: Normiertes Profil"""
    aggregationsverantwortung_in_mabis: UtilmdDatenstandDesNbAggregationsverantwortungInMabis | None = None
    """CCI+6: Aggregationsverantwortung in MaBiS"""


class UtilmdAbgerechneteDatenDerBilanzkreissummenzeitreiheTatsaechlichBilanzierteEnergiemenge(
    QuantityInfo, kw_only=True
):
    bilanzierungsbeginn: TimeInfo | None = None
    """DTM+158: Bilanzierungsbeginn"""
    bilanzierungsende: TimeInfo | None = None
    """DTM+159: Bilanzierungsende"""


class UtilmdAbgerechneteDatenDerBilanzkreissummenzeitreiheNormiertesProfil(CharacteristicInfo, kw_only=True):
    profil: str | None = None
    """CAV, DE7111: Normiertes Profil"""


class UtilmdAbgerechneteDatenDerBilanzkreissummenzeitreihe(CodeInfo, kw_only=True):
    referenz_auf_bilanzkreissummenzeitreihe: str | None = None
    """RFF+AVE, DE1154: Referenz auf die ID der Bilanzkreissummenzeitreihe"""
    versionsangabe_der_summenzeitreihe: str | None = None
    """RFF+AUU, DE1154: Versionsangabe der Summenzeitreihe"""
    veranschlagte_jahresmenge_gesamt: QuantityInfo | None = None
    """QTY+31: Veranschlagte Jahresmenge gesamt"""
    tatsaechlich_bilanzierte_energiemenge: (
        UtilmdAbgerechneteDatenDerBilanzkreissummenzeitreiheTatsaechlichBilanzierteEnergiemenge | None
    ) = None
    """QTY+Z07: Tatsächlich bilanzierte Energiemenge"""
    bilanzkreis: str | None = None
    """CCI+Z19, DE7037: Bilanzkreis"""
    bilanzierungsgebiet: str | None = None
    """CCI+Z20, DE7037: Bilanzierungsgebiet"""
    zeitreihentyp: str | None = None
    """CAV, DE7111: Zeitreihentyp"""
    normiertes_profil: UtilmdAbgerechneteDatenDerBilanzkreissummenzeitreiheNormiertesProfil | None = None
    """CCI+Z02,Z04: Normiertes Profil"""


class UtilmdAbgerechneteDatenDerBilanzierungsgebietssummeTatsaechlichBilanzierteEnergiemenge(
    QuantityInfo, kw_only=True
):
    bilanzierungsbeginn: TimeInfo | None = None
    """DTM+158: Bilanzierungsbeginn"""
    bilanzierungsende: TimeInfo | None = None
    """DTM+159: Bilanzierungsende"""


class UtilmdAbgerechneteDatenDerBilanzierungsgebietssummeNormiertesProfil(CharacteristicInfo, kw_only=True):
    profil: str | None = None
    """CAV, DE7111: Normiertes Profil"""


class UtilmdAbgerechneteDatenDerBilanzierungsgebietssumme(CodeInfo, kw_only=True):
    referenz_auf_bilanzierungsgebietssummenzeitreihe: str | None = None
    """RFF+AVE, DE1154: Referenz auf die ID der Bilanzierungsgebietssummenzeitreihe"""
    versionsangabe_der_summenzeitreihe: str | None = None
    """RFF+AUU, DE1154: Versionsangabe der Summenzeitreihe"""
    veranschlagte_jahresmenge_gesamt: QuantityInfo | None = None
    """QTY+31: Veranschlagte Jahresmenge gesamt"""
    tatsaechlich_bilanzierte_energiemenge: (
        UtilmdAbgerechneteDatenDerBilanzierungsgebietssummeTatsaechlichBilanzierteEnergiemenge | None
    ) = None
    """QTY+Z07: Tatsächlich bilanzierte Energiemenge"""
    bilanzierungsgebiet: str | None = None
    """CCI+Z20, DE7037: Bilanzierungsgebiet"""
    zeitreihentyp: str | None = None
    """CAV, DE7111: Zeitreihentyp"""
    normiertes_profil: UtilmdAbgerechneteDatenDerBilanzierungsgebietssummeNormiertesProfil | None = None
    """CCI+Z02,Z04: Normiertes Profil"""


class UtilmdDatenDesKundenDesLieferantenGrundlageZurVerringerungDerUmlagenNachEnfg(CharacteristicInfo, kw_only=True):
    grund_der_privilegierung_nach_enfg: list[CharacteristicValueInfo] = []
    """CAV: Grund der Privilegierung nach EnFG"""


class UtilmdDatenDesKundenDesLieferanten(Content, kw_only=True):
    qualifier: str | None = None
    """SEQ+Z75,Z92,Z93, DE1229: Daten des Kunden des Lieferanten"""
    zeitraum_id: str | None = None
    """SEQ+Z75,Z92,Z93, DE1050: Daten des Kunden des Lieferanten"""
    grundlage_zur_verringerung_der_umlagen_nach_enfg: (
        UtilmdDatenDesKundenDesLieferantenGrundlageZurVerringerungDerUmlagenNachEnfg | None
    ) = None
    """CCI+Z61: Grundlage zur Verringerung der Umlagen nach EnFG"""


class UtilmdKundeDesLieferanten(PartyInfo, kw_only=True):
    zeitraum_id: str | None = None
    """RFF+Z46, DE1154: Referenz auf Zeitraum.ID"""
    kundennummer_beim_lieferanten: str | None = None
    """RFF+AVC, DE1154: Kundennummer beim Lieferanten"""
    referenz_auf_marktlokation: str | None = None
    """RFF+Z18, DE1154: Referenz auf die ID der Marktlokation"""
    kundennummer_beim_altlieferant: str | None = None
    """RFF+Z01, DE1154: Kundennummer beim Altlieferant"""


class UtilmdKorrespondenzanschriftDesKundenDesLieferantenKontakt(ContactInfo, kw_only=True):
    channels: list[Channel] = []
    """COM: Kommunikationsverbindung"""


class UtilmdKorrespondenzanschriftDesKundenDesLieferanten(PartyInfo, kw_only=True):
    zeitraum_id: str | None = None
    """RFF+Z46, DE1154: Referenz auf Zeitraum.ID"""
    referenz_auf_marktlokation: str | None = None
    """RFF+Z18, DE1154: Referenz auf die ID der Marktlokation"""
    kontakt: UtilmdKorrespondenzanschriftDesKundenDesLieferantenKontakt | None = None
    """CTA+IC: Ansprechpartner"""


class UtilmdKundeDesMessstellenbetreibers(PartyInfo, kw_only=True):
    zeitraum_id: str | None = None
    """RFF+Z46, DE1154: Referenz auf Zeitraum.ID"""
    referenz_auf_messlokation: str | None = None
    """RFF+Z19, DE1154: Referenz auf die ID der Messlokation"""


class UtilmdKorrespondenzanschriftDesKundenDesMessstellenbetreibersKontakt(ContactInfo, kw_only=True):
    channels: list[Channel] = []
    """COM: Kommunikationsverbindung"""


class UtilmdKorrespondenzanschriftDesKundenDesMessstellenbetreibers(PartyInfo, kw_only=True):
    zeitraum_id: str | None = None
    """RFF+Z46, DE1154: Referenz auf Zeitraum.ID"""
    kontakt: UtilmdKorrespondenzanschriftDesKundenDesMessstellenbetreibersKontakt | None = None
    """CTA+IC: Kontaktdaten des Kunden"""


class UtilmdKundeDesNetzbetreibers(PartyInfo, kw_only=True):
    zeitraum_id: str | None = None
    """RFF+Z46, DE1154: Referenz auf Zeitraum.ID"""
    referenz_auf_marktlokation: str | None = None
    """RFF+Z18, DE1154: Referenz auf die ID der Marktlokation"""


class UtilmdKorrespondenzanschriftDesKundenDesNetzbetreibersKontakt(ContactInfo, kw_only=True):
    channels: list[Channel] = []
    """COM: Kommunikationsverbindung"""


class UtilmdKorrespondenzanschriftDesKundenDesNetzbetreibers(PartyInfo, kw_only=True):
    zeitraum_id: str | None = None
    """RFF+Z46, DE1154: Referenz auf Zeitraum.ID"""
    referenz_auf_marktlokation: str | None = None
    """RFF+Z18, DE1154: Referenz auf die ID der Marktlokation"""
    kontakt: UtilmdKorrespondenzanschriftDesKundenDesNetzbetreibersKontakt | None = None
    """CTA+IC: Ansprechpartner"""


class UtilmdAnschlussnehmer(PartyInfo, kw_only=True):
    zeitraum_id: str | None = None
    """RFF+Z46, DE1154: Referenz auf Zeitraum.ID"""


class UtilmdHausverwalter(PartyInfo, kw_only=True):
    zeitraum_id: str | None = None
    """RFF+Z46, DE1154: Referenz auf Zeitraum.ID"""


class UtilmdBeteiligterMarktpartner(PartyInfo, kw_only=True):
    referenz_auf_marktlokation_tranche: list[ReferenceInfo] = []
    """RFF: Referenz auf die ID einer Marktlokation / Tranche"""


class UtilmdMarktlokationsanschrift(PartyInfo, kw_only=True):
    zeitraum_id: str | None = None
    """RFF+Z46, DE1154: Referenz auf Zeitraum.ID"""


class UtilmdMesslokationsadresse(PartyInfo, kw_only=True):
    zeitraum_id: str | None = None
    """RFF+Z46, DE1154: Referenz auf Zeitraum.ID"""
    referenz_auf_messlokation: str | None = None
    """RFF+Z19, DE1154: Referenz auf die ID einer Messlokation"""


class UtilmdNameUndAdresseFuerDieAblesekarte(PartyInfo, kw_only=True):
    zeitraum_id: str | None = None
    """RFF+Z46, DE1154: Referenz auf Zeitraum.ID"""
    referenz_auf_messlokation: list[ReferenceInfo] = []
    """RFF+Z19: Referenz auf die ID einer Messlokation"""


class UtilmdProduktdatenDerMarktlokation(Content, kw_only=True):
    qualifier: str | None = None
    """SEQ+Z59,ZB5,ZB6,ZE4, DE1229: Produkt-Daten der Marktlokation"""
    zeitraum_id: str | None = None
    """SEQ+Z59,ZB5,ZB6,ZE4, DE1050: Produkt-Daten der Marktlokation"""
    referenz_auf_marktlokation: str | None = None
    """RFF+Z18, DE1154: Referenz auf die ID der Marktlokation"""
    produkt: ProductInfo | None = None
    """PIA+5: Produkt-Daten der Marktlokation"""
    details_zum_produkt_der_marktlokation: str | None = None
    """CCI+11, DE7037: Details zum Produkt der Marktlokation"""
    zugeordnete_definition: str | None = None
    """CCI+Z53, DE7037: Zugeordnete Definition"""
    produktdaten_fuer_marktrolle_relevant: list[CharacteristicInfo] = []
    """CCI+++ZA8,ZA7: Produkt-Daten für Marktrolle relevant"""


class UtilmdVerbrauchsartUndNutzungDerObisKennzahlVerbrauchsartUndNutzungAnDerObisKennzahl(
    CharacteristicInfo, kw_only=True
):
    verbrauchsart: list[CharacteristicValueInfo] = []
    """CAV+Z64,Z65,ZE5,ZA8,ZB3: Verbrauchsart"""
    unterbrechbarkeit: str | None = None
    """CAV+Z62,Z63, DE7111: Unterbrechbarkeit"""
    waerme_kaeltenutzung: str | None = None
    """CAV+Z56,Z57,Z61,ZV5,ZV6,ZV7, DE7111: Wärme-/Kältenutzung"""
    art_der_e_mobilitaet: str | None = None
    """CAV+ZE6,Z87,ZE7, DE7111: Art der E-Mobilität"""


class UtilmdVerbrauchsartUndNutzungDerObisKennzahl(Content, kw_only=True):
    qualifier: str | None = None
    """SEQ+Z44,ZD1,ZD2,ZE5, DE1229: Verbrauchsart und Nutzung der OBIS-Kennzahl der Marktlokation"""
    zeitraum_id: str | None = None
    """SEQ+Z44,ZD1,ZD2,ZE5, DE1050: Verbrauchsart und Nutzung der OBIS-Kennzahl der Marktlokation"""
    referenz_auf_obis_kennzahl_der_marktlokation: list[ReferenceInfo] = []
    """RFF+Z10: Referenz auf die OBIS-Kennzahl der Marktlokation"""
    verbrauchsart_und_nutzung_an_der_obis_kennzahl: (
        UtilmdVerbrauchsartUndNutzungDerObisKennzahlVerbrauchsartUndNutzungAnDerObisKennzahl | None
    ) = None
    """CCI+Z17: Verbrauchsart und Nutzung an der OBIS-Kennzahl der Marktlokation"""


class UtilmdTermineFuerMarktlokation(ReferenceInfo, kw_only=True):
    abrechnungsintervall_des_lf: TimeInfo | None = None
    """DTM+Z20: Abrechnungsintervall des LF"""
    termin_der_netznutzungsabrechnung: TimeInfo | None = None
    """DTM+Z21: Termin der Netznutzungsabrechnung"""
    naechste_netznutzungsabrechnung: TimeInfo | None = None
    """DTM+Z09: Nächste Netznutzungsabrechnung"""
    netznutzungsabrechnungsintervall_des_nb: TimeInfo | None = None
    """DTM+Z22: Netznutzungsabrechnungsintervall des NB"""
    start_des_abrechnungsjahrs: TimeInfo | None = None
    """DTM+155: Start des Abrechnungsjahrs bei Marktlokationen mit Jahresleistungspreis"""


class UtilmdTermineFuerMesslokation(ReferenceInfo, kw_only=True):
    turnusablesung_des_nb: TimeInfo | None = None
    """DTM+752: Turnusablesung des NB"""


class UtilmdKonzessionsabgabedatenKonzessionsabgabe(Content, kw_only=True):
    code: str | None = None
    """CAV, DE7111: Konzessionsabgabe"""
    euro_je_kwh: str | None = None
    """CAV, DE7110: Konzessionsabgabe"""
    text: str | None = None
    """CAV, DE7110: Konzessionsabgabe"""


class UtilmdKonzessionsabgabedaten(CodeInfo, kw_only=True):
    referenz_auf_obis_kennzahl_der_marktlokation: str | None = None
    """RFF+Z10, DE1154: Referenz auf die OBIS-Kennzahl der Marktlokation"""
    konzessionsabgabe: UtilmdKonzessionsabgabedatenKonzessionsabgabe | None = None
    """CAV: Konzessionsabgabe"""


class UtilmdMessdatenregistriergeraetedatenMessdatenregistriergeraetGeraetenummer(Content, kw_only=True):
    number: str | None = None
    """CAV+Z30, DE7110: Identifikation / Nummer des Gerätes"""
    number_continued: str | None = None
    """CAV+Z30, DE7110: Identifikation / Nummer des Gerätes"""


class UtilmdMessdatenregistriergeraetedatenMessdatenregistriergeraet(CharacteristicInfo, kw_only=True):
    geraetenummer: UtilmdMessdatenregistriergeraetedatenMessdatenregistriergeraetGeraetenummer | None = None
    """CAV+Z30: Identifikation / Nummer des Gerätes"""
    art_der_volumenerfassung: str | None = None
    """CAV+ZC0, DE7110: Art der Volumenerfassung"""


class UtilmdMessdatenregistriergeraetedaten(CodeInfo, kw_only=True):
    referenz_auf_messlokation: list[ReferenceInfo] = []
    """RFF+Z19: Referenz auf die ID einer Messlokation"""
    messdatenregistriergeraet: UtilmdMessdatenregistriergeraetedatenMessdatenregistriergeraet | None = None
    """CCI: Messdatenregistriergerät"""


class UtilmdMengenumwerterdatenMengenumwerterGeraetenummer(Content, kw_only=True):
    number: str | None = None
    """CAV+Z30, DE7110: Identifikation / Nummer des Gerätes"""
    number_continued: str | None = None
    """CAV+Z30, DE7110: Identifikation / Nummer des Gerätes"""


class UtilmdMengenumwerterdatenMengenumwerter(CharacteristicInfo, kw_only=True):
    geraetenummer: UtilmdMengenumwerterdatenMengenumwerterGeraetenummer | None = None
    """CAV+Z30: Identifikation / Nummer des Gerätes"""
    mengenumwertertyp: str | None = None
    """CAV+DMU,TMU,ZMU, DE7111: Mengenumwertertyp"""
    art_der_volumenerfassung: list[CharacteristicValueInfo] = []
    """CAV+ZC0: Art der Volumenerfassung"""


class UtilmdMengenumwerterdaten(CodeInfo, kw_only=True):
    referenz_auf_geraetenummer: list[ReferenceInfo] = []
    """RFF+MG: Referenz auf die Gerätenummer"""
    mengenumwerter: UtilmdMengenumwerterdatenMengenumwerter | None = None
    """CCI: Mengenumwerter"""


class UtilmdLastprofildatenLastprofil(CharacteristicInfo, kw_only=True):
    profil: CharacteristicValueInfo | None = None
    """CAV: Lastprofil"""


class UtilmdLastprofildaten(CodeInfo, kw_only=True):
    lastprofil: UtilmdLastprofildatenLastprofil | None = None
    """CCI+Z12: Lastprofil"""
    klimazone_temperaturmessstelle: CharacteristicInfo | None = None
    """CCI+Z99,ZA0: Klimazone / Temperaturmessstelle"""


class UtilmdDatenDerDeklarationsliste(CodeInfo, kw_only=True):
    bilanzkreis: str | None = None
    """CCI+Z19, DE7037: Bilanzkreis"""
    fallgruppenzuordnung: str | None = None
    """CCI, DE1131: Fallgruppenzuordnung"""


class UtilmdListHeadDatenDerSummenzeitreihe(CodeInfo, kw_only=True):
    versionsangabe_der_summenzeitreihe: str | None = None
    """RFF+AUU, DE1154: Versionsangabe der Summenzeitreihe"""
    bilanzkreis: str | None = None
    """CCI+Z19, DE7037: Bilanzkreis"""


class UtilmdListHead(Content, kw_only=True):
    id: str | None = None
    """IDE+Z01, DE7402: Identifikation einer Liste"""
    status_der_antwort: StatusInfo | None = None
    """STS+E01: Status der Antwort"""
    mabis_zaehlpunkt: str | None = None
    """LOC+Z15, DE3225: MaBiS-Zählpunkt"""
    referenz_auf_liste: str | None = None
    """RFF+TN, DE1154: Referenzangaben"""
    daten_der_summenzeitreihe: UtilmdListHeadDatenDerSummenzeitreihe | None = None
    """SEQ+Z22: Daten der Summenzeitreihe"""


class UtilmdVorgang(Vorgang, kw_only=True):
    geplanter_leistungsbeginn: TimeInfo | None = None
    """DTM+76: Datum zum geplanten Leistungsbeginn"""
    beginn: TimeInfo | None = None
    """DTM+92: Beginn zum"""
    ende: TimeInfo | None = None
    """DTM+93: Ende zum"""
    bestaetigtes_vertragsende: TimeInfo | None = None
    """DTM+Z05,Z06: Datum des bereits bestätigten Vertragsendes"""
    aenderung_zum: TimeInfo | None = None
    """DTM+157: Änderung zum, Gültigkeit, Beginndatum"""
    ende_zum_naechstmoeglichen_termin: TimeInfo | None = None
    """DTM+471: Ende zum (nächstmöglichen Termin)"""
    bilanzierungsbeginn: TimeInfo | None = None
    """DTM+158: Bilanzierungsbeginn"""
    bilanzierungsende: TimeInfo | None = None
    """DTM+159: Bilanzierungsende"""
    uebertragungstag_der_lieferanmeldung: TimeInfo | None = None
    """DTM+154: ÜT der Lieferanmeldung des LFN"""
    kuendigungsfrist_des_vertrags: TimeInfo | None = None
    """DTM+Z01: Kündigungsfrist des Vertrags"""
    kuendigungstermin_des_vertrags: TimeInfo | None = None
    """DTM+Z10: Kündigungstermin des Vertrags"""
    lieferbeginndatum_in_bearbeitung: TimeInfo | None = None
    """DTM+Z07: Lieferbeginndatum in Bearbeitung"""
    datum_fuer_naechste_bearbeitung: TimeInfo | None = None
    """DTM+Z08: Datum für nächste Bearbeitung"""
    geraeteausbaudatum: TimeInfo | None = None
    """DTM+206: Geräteausbaudatum"""
    transaktionsgrund: UtilmdTransaktionsgrund | None = None
    """STS+7: Transaktionsgrund / Ergänzung / Transaktionsgrund befristete Anmeldung"""
    status_der_antwort: list[StatusInfo] = []
    """STS+E01: Status der Antwort"""
    status_der_antwort_des_dritten_marktbeteiligten: list[UtilmdStatusDerAntwortDesDrittenMarktbeteiligten] = []
    """STS+Z35: Status der Antwort des dritten Marktbeteiligten"""
    bemerkung: list[str] = []
    """FTX+ACB, DE4440: Bemerkung (Feld für allgemeine Hinweise)"""
    profilbeschreibung: list[str] = []
    """FTX+Z01, DE4440: Profilbeschreibung"""
    zieladresse_uri: list[str] = []
    """FTX+Z17, DE4440: Zieladresse URI"""
    ip_adresse_des_absenders: list[str] = []
    """FTX+Z27, DE4440: IP-Adresse des Absenders"""
    ip_range_des_absenders: list[str] = []
    """FTX+Z28, DE4440: IP-Range des Absenders"""
    zertifikatsaussteller: list[str] = []
    """FTX+Z24, DE4440: Zertifikatsaussteller (Issuer)"""
    zertifikatsnutzer: list[str] = []
    """FTX+Z23, DE4440: Zertifikatsnutzer (Subject)"""
    ip_adresse_fuer_das_cls_device: list[str] = []
    """FTX+Z18, DE4440: IP-Adresse für das CLS-Device"""
    vollmacht: UtilmdVollmacht | None = None
    """FTX+Z13: Link zur Abtretungserklärung / Vollmacht vom Kunden"""
    beauftragung_oder_beendigung: list[CodeInfo] = []
    """AGR+9: Beauftragung oder Beendigung liegt vor"""
    netzlokation: list[LocationInfo] = []
    """LOC+Z18: Netzlokation"""
    marktlokation: list[LocationInfo] = []
    """LOC+Z16: Marktlokation"""
    ruhende_marktlokation: list[LocationInfo] = []
    """LOC+Z22: Ruhende Marktlokation"""
    technische_ressource: list[LocationInfo] = []
    """LOC+Z20: Technische Ressource"""
    steuerbare_ressource: list[LocationInfo] = []
    """LOC+Z19: Steuerbare Ressource"""
    tranche: list[LocationInfo] = []
    """LOC+Z21: Tranche"""
    messlokation: list[LocationInfo] = []
    """LOC+Z17: Messlokation"""
    mabis_zaehlpunkt: list[LocationInfo] = []
    """LOC+Z15: MaBiS-Zählpunkt"""
    referenz_vorgangsnummer: str | None = None
    """RFF+TN, DE1154: Referenz Vorgangsnummer (aus Anfragenachricht)"""
    referenz_auf_zu_stornierende_vorgangsnummer: str | None = None
    """RFF+ACW, DE1154: Referenz auf zu stornierende Vorgangsnummer"""
    referenz_auf_vorangegangene_anfrage: str | None = None
    """RFF+AAV, DE1154: Referenz auf eine vorangegangene Anfrage"""
    nachricht_der_betroffenen_antwort: str | None = None
    """RFF+Z42, DE1154: Referenznummer der Nachricht der betroffenen Antwort auf Bestellung"""
    vorgang_der_betroffenen_antwort: list[ReferenceInfo] = []
    """RFF+Z43: Referenznummer des Vorgangs der betroffenen Antwort auf Bestellung"""
    geplantes_produktpaket: str | None = None
    """RFF+Z60, DE1154: Informativ zur Umsetzung geplantes Produktpaket"""
    termine_der_beteiligten_marktrolle: UtilmdTermineDerBeteiligtenMarktrolle | None = None
    """RFF+Z22: Referenz auf die Marktlokation / Tranche"""
    verwendungszeitraeume: list[UtilmdVerwendungszeitraeume] = []
    """RFF+Z47,Z48,Z49,Z53,Z54,Z55: Verwendungszeitraum der Daten"""
    termine_der_marktlokation: list[UtilmdTermineDerMarktlokation] = []
    """RFF+Z50,Z51,Z52: Termine der Marktlokation"""
    lokationsbuendelstruktur: list[UtilmdLokationsbuendelstruktur] = []
    """SEQ+Z78,ZC7,ZC8,ZD5: Referenz auf die Lokationsbündelstruktur"""
    lokationen_des_lokationsbuendels: list[UtilmdLokationenDesLokationsbuendels] = []
    """SEQ+Z58,ZC9,ZD0,ZD6: Zuordnung Lokation zum Objektcode des Lokationsbündels"""
    bestandteile_der_produktpakete: list[UtilmdBestandteileDerProduktpakete] = []
    """SEQ+Z79: Bestandteil eines Produktpakets"""
    priorisierung_der_produktpakete: list[UtilmdPriorisierungDerProduktpakete] = []
    """SEQ+ZH0: Priorisierung erforderliches Produktpaket"""
    daten_der_netzlokation: list[UtilmdDatenDerNetzlokation] = []
    """SEQ+Z51,ZA9,ZB0,ZD7: Daten der Netzlokation"""
    abrechnungsdaten_der_netzlokation: list[UtilmdAbrechnungsdatenDerNetzlokation] = []
    """SEQ+Z71,ZD8,ZH1,ZH2: Abrechnungsdaten der Netzlokation"""
    obis_daten_der_netzlokation: list[UtilmdObisDatenDerNetzlokation] = []
    """SEQ+Z57,ZA7,ZA8,ZD9: OBIS-Daten der Netzlokation"""
    produktdaten_der_netzlokation: list[UtilmdProduktdatenDerNetzlokation] = []
    """SEQ+Z60,ZE0,ZG8,ZG9: Produkt-Daten der Netzlokation"""
    daten_der_marktlokation: list[UtilmdDatenDerMarktlokation] = []
    """SEQ+Z01,Z80,Z81,Z98: Daten der Marktlokation"""
    daten_der_marktlokation_der_beteiligten_marktrolle: UtilmdDatenDerMarktlokationDerBeteiligtenMarktrolle | None = (
        None
    )
    """SEQ+Z29: Daten der Marktlokation der beteiligten Marktrolle"""
    netznutzungsabrechnungsdaten_der_marktlokation: list[UtilmdNetznutzungsabrechnungsdatenDerMarktlokation] = []
    """SEQ+Z45,Z82,Z83,Z84,Z96,Z97,ZE1: Netznutzungsabrechnungsdaten der Marktlokation"""
    messstellenbetriebsabrechnungsdaten_der_marktlokation: list[
        UtilmdMessstellenbetriebsabrechnungsdatenDerMarktlokation
    ] = []
    """SEQ+Z76,ZC5,ZC6: Messstellenbetriebsabrechnungsdaten der Marktlokation"""
    erforderliches_messprodukt_der_marktlokation: list[UtilmdErforderlichesMessproduktDerMarktlokation] = []
    """SEQ+Z27,ZE2: Erforderliches Messprodukt der Marktlokation"""
    obis_daten_der_marktlokation: list[UtilmdObisDatenDerMarktlokation] = []
    """SEQ+Z02,ZA1,ZA2,ZE3: OBIS-Daten der Marktlokation"""
    obis_daten_der_marktlokation_der_beteiligten_marktrolle: list[
        UtilmdObisDatenDerMarktlokationDerBeteiligtenMarktrolle
    ] = []
    """SEQ+Z30: OBIS-Daten der Marktlokation der beteiligten Marktrolle"""
    produktdaten_der_marktlokation_des_nb: list[UtilmdProduktdatenDerMarktlokationDesNb] = []
    """SEQ+Z40,ZD3,ZD4,ZE6: Produkt-Daten der Marktlokation des NB"""
    daten_der_tranche: list[UtilmdDatenDerTranche] = []
    """SEQ+Z15,Z94,Z95,ZE7: Daten der Tranche"""
    daten_der_tranche_der_beteiligten_marktrolle: list[UtilmdDatenDerTrancheDerBeteiligtenMarktrolle] = []
    """SEQ+Z31: Daten der Tranche der beteiligten Marktrolle"""
    erforderliches_messprodukt_der_tranche: list[UtilmdErforderlichesMessproduktDerTranche] = []
    """SEQ+Z16,ZE8: Erforderliches Messprodukt der Tranche"""
    obis_daten_der_tranche: list[UtilmdObisDatenDerTranche] = []
    """SEQ+Z17,Z99,ZA0,ZE9: OBIS-Daten der Tranche"""
    obis_daten_der_tranche_der_beteiligten_marktrolle: list[UtilmdObisDatenDerTrancheDerBeteiligtenMarktrolle] = []
    """SEQ+Z32: OBIS-Daten der Tranche der beteiligten Marktrolle"""
    daten_der_technischen_einrichtungen: list[UtilmdDatenDerTechnischenEinrichtungen] = []
    """SEQ+ZH6,ZH7,ZH8,ZH9: Daten der technischen Einrichtungen"""
    daten_der_technischen_ressource: list[UtilmdDatenDerTechnischenRessource] = []
    """SEQ+Z52,ZF0,ZG4,ZG5: Daten der Technischen Ressource"""
    daten_der_steuerbaren_ressource: list[UtilmdDatenDerSteuerbarenRessource] = []
    """SEQ+Z62,ZB1,ZB2,ZF1: Daten der Steuerbaren Ressource"""
    produktdaten_der_steuerbaren_ressource: list[UtilmdProduktdatenDerSteuerbarenRessource] = []
    """SEQ+Z61,ZB3,ZB4,ZF2: Produkt-Daten der Steuerbaren Ressource"""
    daten_der_messlokation: list[UtilmdDatenDerMesslokation] = []
    """SEQ+Z18,ZG6,ZG7,ZF3: Daten der Messlokation"""
    erforderliches_messprodukt_der_messlokation: list[UtilmdErforderlichesMessproduktDerMesslokation] = []
    """SEQ+Z19,ZF4: Erforderliches Messprodukt der Messlokation"""
    zaehleinrichtungsdaten: list[UtilmdZaehleinrichtungsdaten] = []
    """SEQ+Z03,ZA3,ZA4,ZF5: Zähleinrichtungsdaten"""
    obis_daten_der_zaehleinrichtung: list[UtilmdObisDatenDerZaehleinrichtung] = []
    """SEQ+Z20,ZA5,ZA6,ZF6: OBIS-Daten der Zähleinrichtung / Smartmeter-Gateway"""
    wandlerdaten: list[UtilmdWandlerdaten] = []
    """SEQ+Z04,ZB9,ZC0,ZF7: Wandlerdaten"""
    kommunikationseinrichtungsdaten: list[UtilmdKommunikationseinrichtungsdaten] = []
    """SEQ+Z05,ZB7,ZB8,ZF8: Kommunikationseinrichtungsdaten"""
    daten_der_technischen_steuereinrichtung: list[UtilmdDatenDerTechnischenSteuereinrichtung] = []
    """SEQ+Z06,ZC1,ZC2,ZF9: Daten der technischen Steuereinrichtung"""
    smartmeter_gateway: list[UtilmdSmartmeterGateway] = []
    """SEQ+Z13,ZC3,ZC4,ZG0: Smartmeter-Gateway"""
    daten_der_steuerbox: list[UtilmdDatenDerSteuerbox] = []
    """SEQ+Z14,ZH3,ZH4: Daten der Steuerbox"""
    profildaten: list[UtilmdProfildaten] = []
    """SEQ+Z21,Z85,Z86,ZG1: Profildaten"""
    profildaten_der_beteiligten_marktrolle: str | None = None
    """CAV, DE7111: Normiertes Profil"""
    profilschardaten: list[UtilmdProfilschardaten] = []
    """SEQ+Z08,Z87,Z88,ZG2: Profilschardaten"""
    referenzprofildaten: list[UtilmdReferenzprofildaten] = []
    """SEQ+Z38,Z89,Z90,ZG3: Referenzprofildaten"""
    daten_der_summenzeitreihe: list[UtilmdDatenDerSummenzeitreihe] = []
    """SEQ+Z22: Daten der Summenzeitreihe"""
    produktdaten_der_summenzeitreihe: list[UtilmdProduktdatenDerSummenzeitreihe] = []
    """SEQ+Z23: Produkt-Daten der Summenzeitreihe"""
    daten_der_ueberfuehrungszeitreihe: list[UtilmdDatenDerUeberfuehrungszeitreihe] = []
    """SEQ+Z24: Daten der Überführungszeitreihe"""
    produktdaten_der_ueberfuehrungszeitreihe: list[UtilmdProduktdatenDerUeberfuehrungszeitreihe] = []
    """SEQ+Z25: Produkt-Daten der Überführungszeitreihe"""
    datenstand_des_uenb: UtilmdDatenstandDesUenb | None = None
    """SEQ+Z47: Datenstand des ÜNB"""
    datenstand_des_nb: list[UtilmdDatenstandDesNb] = []
    """SEQ+Z72: Datenstand des NB"""
    abgerechnete_daten_der_bilanzkreissummenzeitreihe: list[UtilmdAbgerechneteDatenDerBilanzkreissummenzeitreihe] = []
    """SEQ+Z48: Abgerechnete Daten der Bilanzkreissummenzeitreihe"""
    abgerechnete_daten_der_bilanzierungsgebietssumme: list[UtilmdAbgerechneteDatenDerBilanzierungsgebietssumme] = []
    """SEQ+Z49: Abgerechnete Daten der Bilanzierungsgebietssummenzeitreihe"""
    daten_des_kunden_des_lieferanten: list[UtilmdDatenDesKundenDesLieferanten] = []
    """SEQ+Z75,Z92,Z93: Daten des Kunden des Lieferanten"""
    kunde_des_lieferanten: list[UtilmdKundeDesLieferanten] = []
    """NAD+Z09,Z47,Z48,Z65: Kunde des Lieferanten"""
    korrespondenzanschrift_des_kunden_des_lieferanten: list[UtilmdKorrespondenzanschriftDesKundenDesLieferanten] = []
    """NAD+Z04,Z49,Z50,Z66: Korrespondenzanschrift des Kunden des Lieferanten"""
    kunde_des_messstellenbetreibers: list[UtilmdKundeDesMessstellenbetreibers] = []
    """NAD+Z07,Z39,Z40: Kunde des Messstellenbetreibers"""
    korrespondenzanschrift_des_kunden_des_messstellenbetreibers: list[
        UtilmdKorrespondenzanschriftDesKundenDesMessstellenbetreibers
    ] = []
    """NAD+Z08,Z41,Z42: Korrespondenzanschrift des Kunden des Messstellenbetreibers"""
    kunde_des_netzbetreibers: list[UtilmdKundeDesNetzbetreibers] = []
    """NAD+Z25,Z51,Z52,Z67: Kunde des Netzbetreibers"""
    korrespondenzanschrift_des_kunden_des_netzbetreibers: list[
        UtilmdKorrespondenzanschriftDesKundenDesNetzbetreibers
    ] = []
    """NAD+Z26,Z53,Z54,Z68: Korrespondenzanschrift des Kunden des Netzbetreibers"""
    anschlussnehmer: list[UtilmdAnschlussnehmer] = []
    """NAD+EO,Z55,Z56,Z69: Anschlussnehmer"""
    hausverwalter: list[UtilmdHausverwalter] = []
    """NAD+DDO,Z57,Z58,Z70: Hausverwalter"""
    beteiligter_marktpartner: list[UtilmdBeteiligterMarktpartner] = []
    """NAD+VY: Beteiligter Marktpartner MP-ID"""
    marktlokationsanschrift: list[UtilmdMarktlokationsanschrift] = []
    """NAD+DP,Z59,Z60,Z63: Marktlokationsanschrift"""
    messlokationsadresse: list[UtilmdMesslokationsadresse] = []
    """NAD+Z03,Z43,Z44,Z64: Messlokationsadresse"""
    name_und_adresse_fuer_die_ablesekarte: list[UtilmdNameUndAdresseFuerDieAblesekarte] = []
    """NAD+Z05,Z45,Z46: Name und Adresse für die Ablesekarte"""
    datum_und_uhrzeit_der_uebergabe: TimeInfo | None = None
    """DTM+294: Datum und Uhrzeit der Übergabe"""
    produktdaten_der_marktlokation: list[UtilmdProduktdatenDerMarktlokation] = []
    """SEQ+Z59,ZB5,ZB6,ZE4: Produkt-Daten der Marktlokation"""
    verbrauchsart_und_nutzung_der_obis_kennzahl: list[UtilmdVerbrauchsartUndNutzungDerObisKennzahl] = []
    """SEQ+Z44,ZD1,ZD2,ZE5: Verbrauchsart und Nutzung der OBIS-Kennzahl der Marktlokation"""
    identifikationslogik: str | None = None
    """IMD, DE7009: Identifikationslogik"""
    grund_fuer_das_ende_der_befristung: str | None = None
    """STS+Z17, DE9013: Transaktionsgrundergänzung für Lieferende bei befristeter Anmeldung"""
    bilanzkreiszuordnung_zur_marktlokation: str | None = None
    """STS+Z18, DE4405: Bilanzkreiszuordnung zur Marktlokation"""
    beschreibung_der_abweichung_zur_uebermittelten_liste: TextInfo | None = None
    """FTX+ABO: Beschreibung der Abweichung zur übermittelten Liste"""
    information_zum_zaehlerstand: str | None = None
    """FTX+ADM, DE4441: Information zum Zählerstand"""
    meldepunkt: list[LocationInfo] = []
    """LOC+172: Meldepunkt"""
    zukuenftiger_meldepunkt: list[LocationInfo] = []
    """LOC+Z08: zukünftiger Meldepunkt"""
    termine_fuer_marktlokation: UtilmdTermineFuerMarktlokation | None = None
    """RFF+Z18: Referenz auf die ID der Marktlokation für Termine der Marktlokation"""
    termine_fuer_messlokation: list[UtilmdTermineFuerMesslokation] = []
    """RFF+Z19: Referenz auf die ID der Messlokation für Termine der Messlokation"""
    konzessionsabgabedaten: list[UtilmdKonzessionsabgabedaten] = []
    """SEQ+Z07: Konzessionsabgabedaten"""
    gemeinderabatt: QuantityInfo | None = None
    """QTY+Z16: Gemeinderabatt"""
    messdatenregistriergeraetedaten: list[UtilmdMessdatenregistriergeraetedaten] = []
    """SEQ+Z50: Messdatenregistriergerätedaten"""
    mengenumwerterdaten: list[UtilmdMengenumwerterdaten] = []
    """SEQ+Z09: Mengenumwerterdaten"""
    lastprofildaten: UtilmdLastprofildaten | None = None
    """SEQ+Z35: Lastprofildaten"""
    daten_der_deklarationsliste: UtilmdDatenDerDeklarationsliste | None = None
    """SEQ+Z26: Daten der Deklarationsliste"""
    list_head: UtilmdListHead | None = None
    """IDE+Z01: Identifikation einer Liste"""
    entries: "list[UtilmdVorgang]" = []
    """In a list, its entries. Each has the fields of a Vorgang."""


class UtilmdRequestEnvelope(RequestEnvelope, kw_only=True):
    gueltig_ab: TimeInfo | None = None
    """DTM+157: Gültigkeit, Beginndatum"""
    referenz_auf_vorangegangene_anfrage: str | None = None
    """RFF+AAV, DE1154: Referenz auf eine vorangegangene Anfrage"""


class UtilmdPayload(WithAdditions):
    schema: int
    envelope: UtilmdEnvelope
    vorgang: UtilmdVorgang


class UtilmdRequest(Content, kw_only=True):
    schema: Literal[1] = 1
    envelope: UtilmdRequestEnvelope
    vorgang: UtilmdVorgang
