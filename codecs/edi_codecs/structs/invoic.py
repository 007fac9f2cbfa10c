"""INVOIC, in all its versions. Written by `./dev generate` from the profiles and the overlay."""

from decimal import Decimal
from typing import Literal

from edi_codecs.structs.common import Content, Envelope, Vorgang
from edi_codecs.structs.payload import RequestEnvelope, WithAdditions
from edi_codecs.structs.shapes import (
    AmountInfo,
    CodeInfo,
    LineInfo,
    PartyInfo,
    PriceInfo,
    QuantityInfo,
    ReferenceInfo,
    TaxInfo,
    TimeInfo,
)


class InvoicUrsprungsrechnung(ReferenceInfo, kw_only=True):
    datum: TimeInfo | None = None
    """DTM+171: Referenzdatum"""


class InvoicAbsender(Content, kw_only=True):
    name: list[str] = []
    """NAD+MS, DE3036: Name und Anschrift des Nachrichtensenders"""
    name_format: str | None = None
    """NAD+MS, DE3045: Name und Anschrift des Nachrichtensenders"""
    street: list[str] = []
    """NAD+MS, DE3042: Name und Anschrift des Nachrichtensenders"""
    city: str | None = None
    """NAD+MS, DE3164: Name und Anschrift des Nachrichtensenders"""
    postcode: str | None = None
    """NAD+MS, DE3251: Name und Anschrift des Nachrichtensenders"""
    country: str | None = None
    """NAD+MS, DE3207: Name und Anschrift des Nachrichtensenders"""
    steuernummer: ReferenceInfo | None = None
    """RFF: Steuernummer, Umsatzsteuernummer"""
    company_name: str | None = None
    """A company's whole name."""
    last_name: str | None = None
    """A person's last name."""
    first_name: str | None = None
    """A person's first name."""
    name_addition: str | None = None
    """Further parts of a person's name."""
    title: str | None = None
    """A person's title, such as Dr."""
    street_name: str | None = None
    """The street, or the word Postfach."""
    house_number: str | None = None
    """The house number with its addition, or the number of the post box."""
    district: str | None = None
    """The Ortsteil."""


class InvoicEmpfaenger(Content, kw_only=True):
    name: list[str] = []
    """NAD+MR, DE3036: Name und Anschrift des Nachrichtenempfängers"""
    name_format: str | None = None
    """NAD+MR, DE3045: Name und Anschrift des Nachrichtenempfängers"""
    street: list[str] = []
    """NAD+MR, DE3042: Name und Anschrift des Nachrichtenempfängers"""
    city: str | None = None
    """NAD+MR, DE3164: Name und Anschrift des Nachrichtenempfängers"""
    postcode: str | None = None
    """NAD+MR, DE3251: Name und Anschrift des Nachrichtenempfängers"""
    country: str | None = None
    """NAD+MR, DE3207: Name und Anschrift des Nachrichtenempfängers"""
    steuernummer: ReferenceInfo | None = None
    """RFF: Steuernummer, Umsatzsteuernummer"""
    company_name: str | None = None
    """A company's whole name."""
    last_name: str | None = None
    """A person's last name."""
    first_name: str | None = None
    """A person's first name."""
    name_addition: str | None = None
    """Further parts of a person's name."""
    title: str | None = None
    """A person's title, such as Dr."""
    street_name: str | None = None
    """The street, or the word Postfach."""
    house_number: str | None = None
    """The house number with its addition, or the number of the post box."""
    district: str | None = None
    """The Ortsteil."""


class InvoicLieferanschrift(PartyInfo, kw_only=True):
    meldepunkt: str | None = None
    """LOC+172, DE3225: Meldepunkt"""


class InvoicPositionsAbschlaege(CodeInfo, kw_only=True):
    bemessungsgrundlage_des_gemeinderabatts: Decimal | None = None
    """MOA+25, DE5004: Bemessungsgrundlage des Gemeinderabatts"""
    gemeinderabatt: Decimal | None = None
    """MOA+Z01, DE5004: Gemeinderabatt der Position"""


class InvoicPositions(LineInfo, kw_only=True):
    menge: QuantityInfo | None = None
    """QTY+47: energetische Mengenangaben"""
    zeitliche_menge: QuantityInfo | None = None
    """QTY+136: zeitliche Mengenangaben"""
    korrekturfaktor: Decimal | None = None
    """QTY+Z17, DE6060: Korrekturfaktor"""
    abrechnungszeitraum_beginn: TimeInfo | None = None
    """DTM+155: Positionsbezogener Abrechnungszeitraum Beginn"""
    abrechnungszeitraum_ende: TimeInfo | None = None
    """DTM+156: Positionsbezogener Abrechnungszeitraum Ende"""
    ausfuehrungsdatum: TimeInfo | None = None
    """DTM+203: Ausführungsdatum"""
    nettobetrag: Decimal | None = None
    """MOA+203, DE5004: Positionsnettobetrag"""
    zu_oder_abschlagsbetrag: Decimal | None = None
    """MOA+131, DE5004: Gesamtzu- oder abschlagsbetrag"""
    preis: PriceInfo | None = None
    """PRI+CAL: Preis"""
    umsatzsteuer: TaxInfo | None = None
    """TAX+7: Umsatzsteuer der Position"""
    abschlaege: list[InvoicPositionsAbschlaege] = []
    """ALC+A: Abschlag"""
    zuschlaege: list[CodeInfo] = []
    """ALC+C: Zuschlag"""


class InvoicVorauszahlungenRechnung(ReferenceInfo, kw_only=True):
    datum: TimeInfo | None = None
    """DTM+3: Datum der Vorgängerrechnung"""


class InvoicVorauszahlungen(AmountInfo, kw_only=True):
    rechnung: InvoicVorauszahlungenRechnung | None = None
    """RFF+AFL: Referenz auf Vorgängerrechnung"""


class InvoicSteuern(TaxInfo, kw_only=True):
    vorausbezahlter_betrag: Decimal | None = None
    """MOA+113, DE5004: Vorausbezahlter Betrag (steuersatzbezogen)"""
    vorausbezahlte_steuern: Decimal | None = None
    """MOA+115, DE5004: Vorausbezahlte Steuern (steuersatzbezogen)"""
    besteuerungsgrundlage: Decimal | None = None
    """MOA+125, DE5004: Besteuerungsgrundlage (steuersatzbezogen)"""
    steuerbetrag: Decimal | None = None
    """MOA+161, DE5004: Steuerbetrag (steuersatzbezogen)"""


class InvoicVorgang(Vorgang, kw_only=True):
    bearbeitungsdatum: TimeInfo | None = None
    """DTM+9: Bearbeitungs-/Verarbeitungsdatum"""
    abrechnungszeitraum_beginn: TimeInfo | None = None
    """DTM+155: Abrechnungszeitraum Beginn"""
    abrechnungszeitraum_ende: TimeInfo | None = None
    """DTM+156: Abrechnungszeitraum Ende"""
    vorlaeufiger_abrechnungszeitraum_beginn: TimeInfo | None = None
    """DTM+Z42: vorläufiger Abrechnungszeitraum Beginn"""
    vorlaeufiger_abrechnungszeitraum_ende: TimeInfo | None = None
    """DTM+Z43: vorläufiger Abrechnungszeitraum Ende"""
    ausfuehrungsdatum: TimeInfo | None = None
    """DTM+203: Ausführungsdatum"""
    beginn_bilanzierung: TimeInfo | None = None
    """DTM+Z11: Beginn Bilanzierung"""
    ende_netznutzung: TimeInfo | None = None
    """DTM+Z12: Ende Netznutzung"""
    rechnungstyp: str | None = None
    """IMD, DE7081: Rechnungstyp"""
    energierichtung: str | None = None
    """IMD, DE7009: Rechnungstyp"""
    meldeinformation: str | None = None
    """FTX+REG, DE4441: Meldeinformationen"""
    sonderrechnung: list[CodeInfo] = []
    """GEI+Z01: Spezifikation der Sonderrechnung"""
    ursprungsrechnung: InvoicUrsprungsrechnung | None = None
    """RFF+OI: Referenz auf Ursprungsrechnungsnummer"""
    zugehoeriges_dokument: str | None = None
    """RFF+ACE, DE1154: Referenz auf Nummer des zugehörigen Dokuments"""
    preise_des_netzbetreibers: str | None = None
    """RFF+Z56, DE1154: Preise des Netzbetreibers"""
    absender: InvoicAbsender | None = None
    """NAD+MS: Name und Anschrift des Nachrichtensenders"""
    empfaenger: InvoicEmpfaenger | None = None
    """NAD+MR: Name und Anschrift des Nachrichtenempfängers"""
    lieferanschrift: InvoicLieferanschrift | None = None
    """NAD+DP: Adresse der Leistungserbringung"""
    netzbetreiberkontonummer: str | None = None
    """NAD+ZSH, DE3039: Netzbetreiberkontonummer"""
    waehrung: str | None = None
    """CUX+2, DE6345: Währungsangaben"""
    faelligkeitsdatum: TimeInfo | None = None
    """DTM+265: Fälligkeitsdatum"""
    positions: list[InvoicPositions] = []
    """LIN: Positionsdaten"""
    rechnungsbetrag: Decimal | None = None
    """MOA+77, DE5004: Rechnungsbetrag"""
    vorauszahlungen: list[InvoicVorauszahlungen] = []
    """MOA+113: Vorausbezahlter Betrag"""
    gemeinderabatt: Decimal | None = None
    """MOA+Z01, DE5004: Gemeinderabatt"""
    faelliger_betrag: Decimal | None = None
    """MOA+9, DE5004: Fälliger Betrag"""
    steuern: list[InvoicSteuern] = []
    """TAX+7: Umsatzsteuer der Rechnung"""


class InvoicPayload(WithAdditions):
    schema: int
    envelope: Envelope
    vorgang: InvoicVorgang


class InvoicRequest(Content, kw_only=True):
    schema: Literal[1] = 1
    envelope: RequestEnvelope
    vorgang: InvoicVorgang
