"""UTILTS, in all its versions. Written by `./dev generate` from the profiles and the overlay."""

from typing import Literal

from edi_codecs.structs.common import Content, Envelope, Vorgang
from edi_codecs.structs.payload import RequestEnvelope, WithAdditions
from edi_codecs.structs.shapes import CharacteristicInfo, CodeInfo, QuantityInfo, StatusInfo, TimeInfo


class UtiltsStatusDerBerechnungsformel(Content, kw_only=True):
    status: str | None = None
    """STS+Z23, DE4405: Status der Berechnungsformel"""
    zeitraum_id: str | None = None
    """STS+Z23, DE9013: Status der Berechnungsformel"""


class UtiltsBemerkung(Content, kw_only=True):
    zeitraum_id: str | None = None
    """FTX+ACB, DE4441: Bemerkung (Feld für allgemeine Hinweise)"""
    text: list[str] = []
    """FTX+ACB, DE4440: Bemerkung (Feld für allgemeine Hinweise)"""


class UtiltsVerwendungszeitraeume(Content, kw_only=True):
    qualifier: str | None = None
    """RFF+Z49,Z53, DE1153: Verwendungszeitraum der Daten"""
    zeitraum_id: str | None = None
    """RFF+Z49,Z53, DE1156: Verwendungszeitraum der Daten"""
    ab: TimeInfo | None = None
    """DTM+Z25: Verwendung der Daten ab"""
    bis: TimeInfo | None = None
    """DTM+Z26: Verwendung der Daten bis"""


class UtiltsEnergiemengeDerMarktBzwNetzlokation(CodeInfo, kw_only=True):
    zeitraum_id: str | None = None
    """RFF+Z46, DE1154: Referenz auf eine Zeitraum-ID"""
    referenz_auf_rechenschritt: str | None = None
    """RFF+Z23, DE1154: Referenz auf einen Rechenschritt"""


class UtiltsBestandteilDesRechenschritts(Content, kw_only=True):
    rechenschritt: str | None = None
    """SEQ+Z37, DE1050: Bestandteil des Rechenschritts"""
    zeitraum_id: str | None = None
    """RFF+Z46, DE1154: Referenz auf eine Zeitraum-ID"""
    referenz_auf_messlokation: str | None = None
    """RFF+Z19, DE1154: Referenz auf die ID einer Messlokation"""
    referenz_auf_rechenschritt: str | None = None
    """RFF+Z23, DE1154: Referenz auf einen Rechenschritt"""
    mathematischer_operator: str | None = None
    """CAV, DE7111: Operator / Operation"""
    energieflussrichtung: str | None = None
    """CAV, DE7111: Energieflussrichtung"""
    verlustfaktor_trafo: str | None = None
    """CAV+Z28, DE7110: Verlustfaktor Trafo"""
    verlustfaktor_leitung: str | None = None
    """CAV+Z28, DE7110: Verlustfaktor Leitung"""
    aufteilungsfaktor_energiemenge: str | None = None
    """CAV+ZH6, DE7110: Aufteilungsfaktor Energiemenge"""


class UtiltsZaehlzeitdefinitionCodeDerZaehlzeitdefinitionZaehlzeitdefinitionstyp(Content, kw_only=True):
    value: str | None = None
    """CAV+ZD3, DE7110: Zählzeitdefinitionstyp"""
    text: str | None = None
    """CAV+ZD3, DE7110: Zählzeitdefinitionstyp"""


class UtiltsZaehlzeitdefinitionCodeDerZaehlzeitdefinition(CharacteristicInfo, kw_only=True):
    haeufigkeit_der_uebermittlung: str | None = None
    """CAV+ZE0, DE7110: Häufigkeit der Übermittlung"""
    uebermittelbarkeit: str | None = None
    """CAV+ZD5, DE7110: Übermittelbarkeit der ausgerollten Zählzeitdefinition"""
    ermittlung_des_leistungsmaximums: str | None = None
    """CAV+ZD4, DE7110: Ermittlung des Leistungsmaximums bei atypischer Netznutzung"""
    bestellbarkeit_der_zaehlzeitdefinition: str | None = None
    """CAV+ZD7, DE7110: Bestellbarkeit der Zählzeitdefinition"""
    zaehlzeitdefinitionstyp: UtiltsZaehlzeitdefinitionCodeDerZaehlzeitdefinitionZaehlzeitdefinitionstyp | None = None
    """CAV+ZD3: Zählzeitdefinitionstyp"""


class UtiltsZaehlzeitdefinition(CodeInfo, kw_only=True):
    zaehlzeitaenderungszeitpunkt: TimeInfo | None = None
    """DTM+Z33: Zählzeitänderungszeitpunkt"""
    zaehlendes_register: str | None = None
    """RFF+Z28, DE1154: Zählendes Register"""
    code_der_zaehlzeitdefinition: UtiltsZaehlzeitdefinitionCodeDerZaehlzeitdefinition | None = None
    """CCI+Z39: Code der Zählzeitdefinition"""


class UtiltsRegisterDerZaehlzeitdefinition(CodeInfo, kw_only=True):
    referenz_auf_zaehlzeitdefinition: str | None = None
    """RFF+Z27, DE1154: Referenz auf eine Zählzeitdefinition"""
    code_des_zaehlzeitregister: str | None = None
    """CCI+Z38, DE7037: Code des Zählzeitregister"""
    schwachlastfaehigkeit: str | None = None
    """CCI+Z10, DE7037: Schwachlastfähigkeit"""


class UtiltsSchaltzeitdefinitionCodeDerSchaltzeitdefinition(CharacteristicInfo, kw_only=True):
    haeufigkeit_der_uebermittlung: str | None = None
    """CAV+ZE0, DE7110: Häufigkeit der Übermittlung"""
    uebermittelbarkeit: str | None = None
    """CAV+ZD5, DE7110: Übermittelbarkeit der ausgerollten Schaltzeitdefinition"""


class UtiltsSchaltzeitdefinition(CodeInfo, kw_only=True):
    schaltzeitaenderungszeitpunkt: TimeInfo | None = None
    """DTM+Z44: Schaltzeitänderungszeitpunkt"""
    code_der_schaltzeitdefinition: UtiltsSchaltzeitdefinitionCodeDerSchaltzeitdefinition | None = None
    """CCI+Z52: Code der Schaltzeitdefinition"""
    schalthandlung_an_der_lokation: str | None = None
    """CCI+Z58, DE7037: Schalthandlung an der Lokation"""


class UtiltsLeistungskurvendefinitionCodeDerLeistungskurvendefinition(CharacteristicInfo, kw_only=True):
    haeufigkeit_der_uebermittlung: str | None = None
    """CAV+ZE0, DE7110: Häufigkeit der Übermittlung"""
    uebermittelbarkeit: str | None = None
    """CAV+ZD5, DE7110: Übermittelbarkeit der ausgerollten Leistungskurvendefinition"""


class UtiltsLeistungskurvendefinition(CodeInfo, kw_only=True):
    leistungskurvenaenderungszeitpunkt: TimeInfo | None = None
    """DTM+Z45: Leistungskurvenänderungszeitpunkt"""
    code_der_leistungskurvendefinition: UtiltsLeistungskurvendefinitionCodeDerLeistungskurvendefinition | None = None
    """CCI+Z53: Code der Leistungskurvendefinition"""
    oberer_schwellwert: QuantityInfo | None = None
    """QTY+Z40: oberer Schwellwert"""


class UtiltsVorgang(Vorgang, kw_only=True):
    meldepunkt: str | None = None
    """LOC+172, DE3225: Meldepunkt"""
    code_der_definition: str | None = None
    """LOC+Z09, DE3225: Code der Definition"""
    gueltig_ab: TimeInfo | None = None
    """DTM+157: Gültig ab"""
    gueltigkeitsbeginn_der_ausgerollten_definition: TimeInfo | None = None
    """DTM+Z34: Gültigkeitsbeginn der ausgerollten Definition"""
    gueltigkeitsende_der_ausgerollten_definition: TimeInfo | None = None
    """DTM+Z35: Gültigkeitsende der ausgerollten Definition"""
    versionsangabe: TimeInfo | None = None
    """DTM+293: Versionsangabe"""
    status_der_antwort: list[StatusInfo] = []
    """STS+E01: Status der Antwort"""
    status_der_berechnungsformel: list[UtiltsStatusDerBerechnungsformel] = []
    """STS+Z23: Status der Berechnungsformel"""
    status_der_nutzung_von_definitionen: str | None = None
    """STS+Z36, DE4405: Status der Nutzung von Definitionen"""
    bemerkung: list[UtiltsBemerkung] = []
    """FTX+ACB: Bemerkung (Feld für allgemeine Hinweise)"""
    referenz_auf_reklamation: str | None = None
    """RFF+AGI, DE1154: Referenz auf Reklamation"""
    referenz_vorgangsnummer: str | None = None
    """RFF+TN, DE1154: Referenz-Vorgangsnummer (aus Berechnungsformel)"""
    verwendungszeitraeume: list[UtiltsVerwendungszeitraeume] = []
    """RFF+Z49,Z53: Verwendungszeitraum der Daten"""
    energiemenge_der_markt_bzw_netzlokation: list[UtiltsEnergiemengeDerMarktBzwNetzlokation] = []
    """SEQ+Z36: Energiemenge der Markt- bzw. Netzlokation"""
    bestandteil_des_rechenschritts: list[UtiltsBestandteilDesRechenschritts] = []
    """SEQ+Z37: Bestandteil des Rechenschritts"""
    zaehlzeitdefinition: list[UtiltsZaehlzeitdefinition] = []
    """SEQ+Z42,Z43: Zählzeitdefinition"""
    register_der_zaehlzeitdefinition: list[UtiltsRegisterDerZaehlzeitdefinition] = []
    """SEQ+Z41: Register der Zählzeitdefinition"""
    schaltzeitdefinition: list[UtiltsSchaltzeitdefinition] = []
    """SEQ+Z69,Z73: Schaltzeitdefinition"""
    leistungskurvendefinition: list[UtiltsLeistungskurvendefinition] = []
    """SEQ+Z70,Z74: Leistungskurvendefinition"""


class UtiltsPayload(WithAdditions):
    schema: int
    envelope: Envelope
    vorgang: UtiltsVorgang


class UtiltsRequest(Content, kw_only=True):
    schema: Literal[1] = 1
    envelope: RequestEnvelope
    vorgang: UtiltsVorgang
