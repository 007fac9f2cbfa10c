"""PARTIN, in all its versions. Written by `./dev generate` from the profiles and the overlay."""

from typing import Literal

from edi_codecs.structs.common import Channel, Content, Envelope, Vorgang
from edi_codecs.structs.payload import RequestEnvelope, WithAdditions
from edi_codecs.structs.shapes import BankInfo, CharacteristicInfo, ContactInfo, PartyInfo, ReferenceInfo, TimeInfo


class PartinVersion(ReferenceInfo, kw_only=True):
    gueltig_ab: TimeInfo | None = None
    """DTM+157: Gültig Ab"""


class PartinUnternehmenBilanzkreis(CharacteristicInfo, kw_only=True):
    verwendungszweck: str | None = None
    """CAV, DE7111: Verwendungszweck"""


class PartinUnternehmen(PartyInfo, kw_only=True):
    bankverbindung: BankInfo | None = None
    """FII+BK: Bankverbindung"""
    internetseite: list[str] = []
    """FTX+Z13, DE4440: Internetseite (URL)"""
    gericht_und_handelsregister_nummer: list[str] = []
    """FTX+Z15, DE4440: Gericht und Handelsregister-Nummer"""
    steuernummern: list[ReferenceInfo] = []
    """RFF+VA,FC: Steuernummer, Umsatzsteuernummer"""
    faxnummer: str | None = None
    """RFF+Z25, DE1154: Faxnummer"""
    erreichbarkeit_an_werktagen: list[TimeInfo] = []
    """DTM: Erreichbarkeit"""
    bilanzkreis: list[PartinUnternehmenBilanzkreis] = []
    """CCI+Z19: Bilanzkreis"""


class PartinAnsprechpartnerDatenaustauschKontakt(ContactInfo, kw_only=True):
    channels: list[Channel] = []
    """COM: Kommunikationsverbindung"""


class PartinAnsprechpartnerDatenaustausch(PartyInfo, kw_only=True):
    kontakt: PartinAnsprechpartnerDatenaustauschKontakt | None = None
    """CTA+IC: Ansprechpartner"""


class PartinAnsprechpartnerRahmenvertraegeKontakt(ContactInfo, kw_only=True):
    channels: list[Channel] = []
    """COM: Kommunikationsverbindung"""


class PartinAnsprechpartnerRahmenvertraege(PartyInfo, kw_only=True):
    kontakt: PartinAnsprechpartnerRahmenvertraegeKontakt | None = None
    """CTA+IC: Ansprechpartner"""


class PartinAnsprechpartnerKuendigungsprozesseKontakt(ContactInfo, kw_only=True):
    channels: list[Channel] = []
    """COM: Kommunikationsverbindung"""


class PartinAnsprechpartnerKuendigungsprozesse(PartyInfo, kw_only=True):
    kontakt: PartinAnsprechpartnerKuendigungsprozesseKontakt | None = None
    """CTA+IC: Ansprechpartner"""


class PartinAnsprechpartnerWechselprozesseKontakt(ContactInfo, kw_only=True):
    channels: list[Channel] = []
    """COM: Kommunikationsverbindung"""


class PartinAnsprechpartnerWechselprozesse(PartyInfo, kw_only=True):
    kontakt: PartinAnsprechpartnerWechselprozesseKontakt | None = None
    """CTA+IC: Ansprechpartner"""


class PartinAnsprechpartnerStammdatenprozesseKontakt(ContactInfo, kw_only=True):
    channels: list[Channel] = []
    """COM: Kommunikationsverbindung"""


class PartinAnsprechpartnerStammdatenprozesse(PartyInfo, kw_only=True):
    kontakt: PartinAnsprechpartnerStammdatenprozesseKontakt | None = None
    """CTA+IC: Ansprechpartner"""


class PartinAnsprechpartnerEinspeiseprozesseKontakt(ContactInfo, kw_only=True):
    channels: list[Channel] = []
    """COM: Kommunikationsverbindung"""


class PartinAnsprechpartnerEinspeiseprozesse(PartyInfo, kw_only=True):
    kontakt: PartinAnsprechpartnerEinspeiseprozesseKontakt | None = None
    """CTA+IC: Ansprechpartner"""


class PartinAnsprechpartnerAbrechnungsprozesseKontakt(ContactInfo, kw_only=True):
    channels: list[Channel] = []
    """COM: Kommunikationsverbindung"""


class PartinAnsprechpartnerAbrechnungsprozesse(PartyInfo, kw_only=True):
    kontakt: PartinAnsprechpartnerAbrechnungsprozesseKontakt | None = None
    """CTA+IC: Ansprechpartner"""


class PartinAnsprechpartnerMehrUndMindermengenKontakt(ContactInfo, kw_only=True):
    channels: list[Channel] = []
    """COM: Kommunikationsverbindung"""


class PartinAnsprechpartnerMehrUndMindermengen(PartyInfo, kw_only=True):
    kontakt: PartinAnsprechpartnerMehrUndMindermengenKontakt | None = None
    """CTA+IC: Ansprechpartner"""


class PartinAnsprechpartnerBewegungsdatenKontakt(ContactInfo, kw_only=True):
    channels: list[Channel] = []
    """COM: Kommunikationsverbindung"""


class PartinAnsprechpartnerBewegungsdaten(PartyInfo, kw_only=True):
    kontakt: PartinAnsprechpartnerBewegungsdatenKontakt | None = None
    """CTA+IC: Ansprechpartner"""


class PartinAnsprechpartnerSperrprozesseKontakt(ContactInfo, kw_only=True):
    channels: list[Channel] = []
    """COM: Kommunikationsverbindung"""


class PartinAnsprechpartnerSperrprozesse(PartyInfo, kw_only=True):
    kontakt: PartinAnsprechpartnerSperrprozesseKontakt | None = None
    """CTA+IC: Ansprechpartner"""


class PartinAnsprechpartnerBilanzierungsprozesseKontakt(ContactInfo, kw_only=True):
    channels: list[Channel] = []
    """COM: Kommunikationsverbindung"""


class PartinAnsprechpartnerBilanzierungsprozesse(PartyInfo, kw_only=True):
    kontakt: PartinAnsprechpartnerBilanzierungsprozesseKontakt | None = None
    """CTA+IC: Ansprechpartner"""


class PartinAnsprechpartnerNetzanschlussKontakt(ContactInfo, kw_only=True):
    channels: list[Channel] = []
    """COM: Kommunikationsverbindung"""


class PartinAnsprechpartnerNetzanschluss(PartyInfo, kw_only=True):
    kontakt: PartinAnsprechpartnerNetzanschlussKontakt | None = None
    """CTA+IC: Ansprechpartner"""


class PartinVorgang(Vorgang, kw_only=True):
    version: PartinVersion | None = None
    """RFF+AGK: Versionsnummer"""
    vorgaengerversion: str | None = None
    """RFF+ACW, DE1056: Vorgängerversion"""
    unternehmen: PartinUnternehmen | None = None
    """NAD+SU,DDM,DEB,Z31,Z34,Z35,Z36,Z71: Name und Adresse des Unternehmens"""
    ansprechpartner_datenaustausch: PartinAnsprechpartnerDatenaustausch | None = None
    """NAD+Z10: Name und Anschrift Ansprechpartner Übertragungsweg / Datenaustausch"""
    ansprechpartner_rahmenvertraege: PartinAnsprechpartnerRahmenvertraege | None = None
    """NAD+Z11: Name und Anschrift Ansprechpartner Rahmenverträge"""
    ansprechpartner_kuendigungsprozesse: PartinAnsprechpartnerKuendigungsprozesse | None = None
    """NAD+Z12: Name und Anschrift Ansprechpartner Kündigungsprozess"""
    ansprechpartner_wechselprozesse: PartinAnsprechpartnerWechselprozesse | None = None
    """NAD+Z13: Name und Anschrift Ansprechpartner Wechselprozesse"""
    ansprechpartner_stammdatenprozesse: PartinAnsprechpartnerStammdatenprozesse | None = None
    """NAD+Z14: Name und Anschrift Ansprechpartner Stammdatenprozesse"""
    ansprechpartner_einspeiseprozesse: PartinAnsprechpartnerEinspeiseprozesse | None = None
    """NAD+Z16: Name und Anschrift Ansprechpartner Einspeiseprozesse"""
    ansprechpartner_abrechnungsprozesse: PartinAnsprechpartnerAbrechnungsprozesse | None = None
    """NAD+Z17: Name und Anschrift Ansprechpartner Abrechnungsprozesse"""
    ansprechpartner_mehr_und_mindermengen: PartinAnsprechpartnerMehrUndMindermengen | None = None
    """NAD+Z18: Name und Anschrift Ansprechpartner MMMA-Prozesse"""
    ansprechpartner_bewegungsdaten: PartinAnsprechpartnerBewegungsdaten | None = None
    """NAD+Z19: Name und Anschrift Bewegungsdaten"""
    ansprechpartner_sperrprozesse: PartinAnsprechpartnerSperrprozesse | None = None
    """NAD+Z20: Name und Anschrift Ansprechpartner Prozesse zur Unterbrechung und Wiederherstellung ..."""
    ansprechpartner_bilanzierungsprozesse: PartinAnsprechpartnerBilanzierungsprozesse | None = None
    """NAD+Z21: Name und Anschrift Ansprechpartner Bilanzierungsprozesse / Bilanzkreismanagement"""
    ansprechpartner_netzanschluss: PartinAnsprechpartnerNetzanschluss | None = None
    """NAD+Z33: Name und Anschrift Ansprechpartner Technischer Netzanschluss für Neuanlagen und ..."""


class PartinPayload(WithAdditions):
    schema: int
    envelope: Envelope
    vorgang: PartinVorgang


class PartinRequest(Content, kw_only=True):
    schema: Literal[1] = 1
    envelope: RequestEnvelope
    vorgang: PartinVorgang
