"""Valid Vorgänge for every use case of every version, written from the handbooks' tables.

A use case with alternatives has a sample for each. Each is the BGM code and the segments, joined by apostrophes.
"""

import re
from typing import NamedTuple

from tests.samples import MALO, MELO, header, interchange


class Sample(NamedTuple):
    version: str
    use_case: str
    document_code: str
    body: str
    gas: bool = False
    roles: tuple[str, str] | None = None
    """The sender's and the receiver's, where the sample needs them."""

    @property
    def segments(self):
        body = self.body.replace("::293", "::332") if self.gas else self.body
        return header(self.version, self.document_code, gas=self.gas) + body.split("'")

    def file(self, segments=None, reference="REF1"):
        return interchange(self.version, segments or self.segments, gas=self.gas, reference=reference)


PAST, EARLIER = "202611140800?+00:303", "202611100800?+00:303"
STROM_DAY, GAS_DAY, LATER_STROM_DAY = "202610312300?+00:303", "202611010500?+00:303", "202703312200?+00:303"
AT_MELO, AT_MALO = f"NAD+DP'LOC+172+{MELO}", f"NAD+DP'LOC+172+{MALO}'RFF+Z21:{MELO}"
SENDER_CONTACT = "NAD+MS+9900000000011::293'CTA+IC+:Marktkommunikation'COM+mako@example.org:EM'COM+?+49221000000:TE"
CUSTOMER = "NAD+CC'CTA+IC+:Hausverwaltung Süd'COM+?+49221000001:TE"
PLAN = f"DTM+163:{EARLIER}'DTM+292:20261122:102'STS+Z06+Z10"
PERIOD = f"DTM+163:{EARLIER}'DTM+164:{PAST}"
CANNOT_MEND = "STS+Z06+Z10+ZC1'FTX+AAO+++Kein Zugang zum Zählerraum"

_INSRPT = [
    (
        "23001",
        f"DOC+21+V1'RFF+Z13:23001'{SENDER_CONTACT}'{CUSTOMER}'LIN+1'"
        f"DTM+163:{EARLIER}'STS+Z06+Z12'FTX+ACD+++Zähler zeigt nichts an'{AT_MELO}",
    ),
    ("23003", f"DOC+22+V1'RFF+Z13:23003'RFF+AAV:ANFRAGE1'LIN+1'DTM+163:20261110:102'STS+E01++ZB8'{AT_MELO}"),
    ("23004", f"DOC+22+V1'RFF+Z13:23004'RFF+AAV:ANFRAGE1'LIN+1'{PLAN}'STS+E01++E15'FTX+AAO+++Termin folgt'{AT_MELO}"),
    ("23005", f"DOC+23+V1'RFF+Z13:23005'LIN+1'{PLAN}'FTX+AAO+++Termin folgt'{AT_MELO}"),
    ("23008", f"DOC+293+V1'RFF+Z13:23008'RFF+TN:ANTWORT1'LIN+1'{PERIOD}'{CANNOT_MEND}'{AT_MELO}"),
    ("23009", f"DOC+293+V1'RFF+Z13:23009'RFF+TN:INFO1'LIN+1'DTM+9:{PAST}'{PERIOD}'{CANNOT_MEND}'{AT_MELO}"),
]
_INSRPT_CURRENT = [
    ("23008", f"DOC+293+V1'RFF+Z13:23008'RFF+TN:ANTWORT1'LIN+1'DTM+9:{PAST}'STS+Z06+Z09+ZB8'{AT_MELO}"),
    ("23011", f"DOC+23+V1'RFF+Z13:23011'LIN+1'{PLAN}'FTX+AAO+++Termin folgt'{AT_MALO}"),
    ("23012", f"DOC+23+V1'RFF+Z13:23012'RFF+TN:INFO1'LIN+1'DTM+9:{PAST}'{PERIOD}'{CANNOT_MEND}'{AT_MALO}"),
]

MABIS = f"RFF+AUU:20261101103000?+00'LOC+172+{MELO}'DTM+492:202610:610'DTM+334:20261114101500?+00:304"
MELO_CNI, MALO_CNI = f"CNI+1'LOC+172+{MELO}", f"CNI+1'LOC+172+{MALO}"
ANSWERS = "RFF+ACW:NACHRICHT1'RFF+ADY:3"
MSB = "NAD+DEB+9900000000029::293"
WHY = "GID+1'FTX+ACB+++Begründung"
PK = f"NAD+PK'CTA+IC+:Netzführung'COM+rd@example.org:EM'COM+?+49221000000:TE'{WHY}"
ENERGY = f"EFI+:Z01'DTM+163:202609302200?+00:303'DTM+164:{STROM_DAY}'QTY+Z20:1234.5:KWH"

# `#` stands for the RFF with the Prüfidentifikator.
_IFTSTA = [
    ("21000", "Z03", f"EQD+Z01+1'#'{MABIS}'STS+Z01+Z08+A05:E_0007"),
    ("21000", "Z03", f"EQD+Z01+1'#'{MABIS}'STS+Z02++A01:E_0007"),
    ("21001", "Z03", f"EQD+Z01+1'#'{MABIS}'STS+Z02++A01:E_0040"),
    ("21001", "Z03", f"EQD+Z01+1'#'{MABIS}'STS+Z01+Z08+A05:E_0040"),
    ("21002", "Z03", f"EQD+Z01+1'#'{MABIS}'STS+Z02++A01:E_0008"),
    ("21003", "Z03", f"EQD+Z01+1'#'{MABIS}'STS+Z03+Z08+A02:E_0062'STS+Z04+A03:E_0026"),
    ("21004", "Z03", f"EQD+Z01+1'#'{MABIS}'STS+Z04+A03:E_0026'STS+Z13++A01:E_0021"),
    ("21005", "Z03", f"EQD+Z01+1'#'{MABIS}'STS+Z03+Z08+A02:E_0062"),
    ("21005", "Z03", f"EQD+Z01+1'#'{MABIS}'STS+Z02++A01:E_0062"),
    ("21007", "Z09", f"{MELO_CNI}'STS+Z10+209'#'RFF+TN:WECHSEL1'DTM+76:{LATER_STROM_DAY}'{MSB}", "NB", "LF"),
    ("21009", "Z09", f"{MELO_CNI}'STS+Z10+Z13'#"),
    ("21010", "Z09", f"{MELO_CNI}'STS+Z10+Z14'#'DTM+293:{STROM_DAY}", "MSB", "NB"),
    ("21011", "Z09", f"{MELO_CNI}'STS+Z10+Z13+Z66:S_0057'#'{ANSWERS}"),
    ("21012", "Z09", f"{MELO_CNI}'STS+Z10+Z14'#'{ANSWERS}'DTM+293:{STROM_DAY}"),
    ("21013", "Z09", f"{MELO_CNI}'STS+Z10+Z13+E17'#"),
    ("21018", "Z09", f"{MELO_CNI}'STS+Z10+Z14'#'DTM+293:{STROM_DAY}'{MSB}"),
    ("21025", "Z09", f"{MELO_CNI}'STS+Z15+Z13+Z74'#"),
    ("21025", "Z09", f"CNI+1'LOC+172+C0000000011'STS+Z15+Z13+A99:E_0286'#'{WHY}"),
    ("21027", "Z09", f"CNI+1'LOC+172+E0000000019'STS+Z15+Z13+A99:E_0286'#'{WHY}"),
    ("21028", "Z09", f"{MELO_CNI}'STS+Z12+Z13+ZD8:G_0077'#'DTM+7:{GAS_DAY}"),
    ("21029", "Z09", f"{MELO_CNI}'STS+Z19+Z17'#'RFF+AVE:{MALO}'RFF+Z45:4-02-0-004'DTM+76:20270401:102", "MSB", "LF"),
    ("21029", "Z09", f"{MELO_CNI}'STS+Z19+Z17'#'RFF+AVE:{MALO}'RFF+Z17:FX12'DTM+76:20270401:102", "MSB", "LF"),
    (
        "21029",
        "Z09",
        f"{MELO_CNI}'STS+Z24+Z17'#'RFF+AVE:{MALO}'DTM+469:{LATER_STROM_DAY}'DTM+472:202706302200?+00:303",
        "MSB",
        "LF",
    ),
    ("21030", "Z09", f"{MELO_CNI}'STS+Z19+Z30+A03:E_0233'#'{ANSWERS}'DTM+76:20270401:102"),
    ("21031", "Z09", f"{MELO_CNI}'STS+Z19+Z31+A01:E_0233'#'{ANSWERS}"),
    ("21032", "Z09", f"{MALO_CNI}'STS+Z20+Z32+A01:E_0205'#'RFF+AAG:ANGEBOT1"),
    ("21033", "Z09", f"{MALO_CNI}'STS+Z20+Z32+A07:E_0207'#'RFF+AAV:ANFRAGE1'DTM+469:{LATER_STROM_DAY}"),
    ("21033", "Z09", f"CNI+1'STS+Z20+Z32+A99:E_0278'#'RFF+AAV:ANFRAGE1'{WHY}"),
    (
        "21035",
        "Z33",
        f"CNI+1'STS+Z25+Z31+A06:E_0456'#'RFF+ACW:LIEFERSCHEIN1'{ENERGY}'EFI+:Z01'DTM+306:202610:610'QTY+Z21:12:KWT",
    ),
    ("21036", "Z09", f"{MELO_CNI}'STS+Z26+Z35'#'DTM+293:{PAST}"),
    (
        "21037",
        "Z49",
        f"CNI+1'STS+Z27+Z32+A02:E_0902'#'RFF+ACW:MSCONS1'RFF+ACE:MSCONS2'{PK}'STS+Z28+Z32+A02:E_0902'#'RFF+ACW:MSCONS1'RFF+ACE:MSCONS2'{PK}",
    ),
    ("21037", "Z49", f"CNI+1'STS+Z29+Z32+A02:E_0901'#'RFF+ACW:MSCONS1'{PK}"),
    ("21038", "Z49", "CNI+1'STS+Z27+Z30+A01:E_0900'#'RFF+ACW:MSCONS1"),
    (
        "21038",
        "Z49",
        f"CNI+1'STS+Z29+Z32+A02:E_0903'#'RFF+ACW:MSCONS1'{PK}'STS+Z30+Z32+A02:E_0903'#'RFF+ACW:MSCONS1'{PK}",
    ),
    ("21039", "Z33", f"{MALO_CNI}'STS+Z37+Z14+A07:E_0472'#'DTM+293:{PAST}"),
    ("21039", "Z33", f"{MALO_CNI}'STS+Z37+Z32+A01:E_0501'#'{WHY}"),
    ("21039", "Z33", f"{MALO_CNI}'STS+Z38+Z14+A01:E_0487'#'DTM+293:{PAST}"),
    ("21039", "Z33", f"{MALO_CNI}'STS+Z38+Z13+A02:E_0499'#'{WHY}"),
    ("21040", "Z33", f"{MALO_CNI}'STS+Z39+Z17'#'DTM+293:202611200800?+00:303"),
    ("21042", "Z09", f"CNI+1'STS+Z21+105'#'RFF+AGI:BESTELLUNG1'DTM+93:{STROM_DAY}"),
    ("21043", "Z73", f"CNI+1'STS+Z21+Z32+A99:E_0526'#'RFF+AGI:BESTELLUNG1'DTM+334:{STROM_DAY}'{WHY}"),
    ("21044", "Z72", f"CNI+1'STS+Z21+105'#'RFF+AGI:BESTELLUNG1'DTM+334:{STROM_DAY}"),
    (
        "21045",
        "Z86",
        f"{MALO_CNI}'STS+Z41++ZU5+ZU6'#'DTM+273:2025:602'EFI+:Z02'"
        f"DTM+163:202412312300?+00:303'DTM+164:202512312300?+00:303'QTY+136:1234:KWH'"
        f"NAD+Z09+++Beispielwerk GmbH::Werk Süd:::Z02'{WHY}",
    ),
    ("21047", "Z33", f"CNI+1'STS+Z43+Z48+A99:E_0595'#'RFF+ACW:UTILMD1'{WHY}"),
]
_IFTSTA_2_0G_ONLY = [
    ("21015", "Z09", f"{MELO_CNI}'STS+Z10+Z14'#'DTM+293:{GAS_DAY}'{MSB}"),
    ("21024", "Z09", f"{MELO_CNI}'STS+Z15+Z14'#'DTM+293:{PAST}"),
    ("21026", "Z09", f"{MELO_CNI}'STS+Z15+Z14'#'DTM+293:{PAST}"),
]
_GAS_ONLY = ("21015", "21024", "21026", "21028")

DONE, MDL = "DTM+293:20261101:102", "NAD+DDE+9900000000037::293"
PLANNED = f"STS+Z10+209'DTM+76:20270101:102'{MSB}'{MDL}"
CHANGED = f"STS+Z10+Z14'{DONE}'{MSB}'{MDL}"
# The column, its key, the two roles and the status.
OLD_IFTSTA = [
    ("4.1a", "21000", "LF", "NB", "STS+Z01+Z07"),
    ("4.1a", "21000", "LF", "NB", "STS+Z14++Z01"),
    ("4.1b", "21001", "NB", "NB", "STS+Z01+Z08"),
    ("4.2", "21002", "BIKO", "NB", "STS+Z02+Z05"),
    ("4.3a", "21003", "BIKO", "NB", "STS+Z03+Z07'STS+Z04+Z01"),
    ("4.3b", "21004", "BIKO", "BKV", "STS+Z04+Z01'STS+Z13++E17"),
    ("4.3c", "21005", "BKV", "BIKO", "STS+Z03+Z07"),
    ("4.4", "datenstatus-aenderung", "NB", "BIKO", "STS+Z05+Z02"),
    ("5.1a", "21007", "NB", "MSB", PLANNED),
    ("5.1b", "msb-wechsel-geplant-an-mdl", "NB", "MDL", PLANNED),
    ("5.2a", "21009", "MSB", "NB", "STS+Z09+Z13"),
    ("5.2b", "21010", "MSB", "NB", f"STS+Z09+Z14'{DONE}"),
    ("5.2c", "21011", "NB", "MSB", "STS+Z09+Z13+Z66"),
    ("5.2d", "21012", "NB", "MSB", f"STS+Z09+Z14'{DONE}"),
    ("5.2e", "21013", "NB", "MSB", "STS+Z09+Z13+E17"),
    ("5.3a", "zuordnung-gescheitert-an-msb", "NB", "MSB", "STS+Z09+Z13"),
    ("5.3b", "21018", "NB", "MSB", CHANGED),
    ("5.3c", "zuordnung-gescheitert-an-mdl", "NB", "MDL", "STS+Z10+Z13+E17"),
    ("5.3d", "zuordnung-erfolgreich-an-mdl", "NB", "MDL", CHANGED),
    ("5.4a", "21018", "NB", "MSB", f"STS+Z09+Z14'{DONE}'{MSB}"),
    ("5.4b", "zuordnung-erfolgreich-an-mdl", "NB", "MDL", f"STS+Z09+Z14'{DONE}'{MSB}"),
    ("5.5a", "mdl-zuordnung-an-mdl", "NB", "MDL", f"STS+Z11+Z14'{DONE}'{MDL}"),
    ("5.5b", "mdl-zuordnung-an-msb", "NB", "MSB", f"STS+Z11+Z14'{DONE}'{MDL}"),
    ("5.5c", "mdl-zuordnung-an-mdl", "NB", "MDL", f"STS+Z11+Z14'DTM+293:202611010000:203'{MDL}"),
    ("5.5d", "mdl-zuordnung-an-msb", "NB", "MSB", f"STS+Z11+Z14'DTM+293:202611010000:203'{MDL}"),
    ("5.6a", "21024", "MSB", "LF", f"STS+Z15+Z14'{DONE}"),
    ("5.6b", "21025", "MSB", "LF", "STS+Z15+Z13+Z74"),
    ("5.6c", "21026", "MSB", "NB", f"STS+Z15+Z14'{DONE}"),
    ("5.6d", "21027", "MSB", "NB", "STS+Z15+Z13+Z75"),
    ("5.7", "21028", "MDL", "NB", f"STS+Z12+Z13+Z77'{DONE}"),
    ("5.7", "21028", "MDL", "NB", "STS+Z12+Z13+Z82'DTM+163:202611010000?+01:303'DTM+164:202611020000?+01:303"),
]


def _samples():
    for key, body in _INSRPT + _INSRPT_CURRENT:
        yield Sample("insrpt-1.1a", key, "4", body, roles=("MSB", "NB") if key in ("23011", "23012") else None)
    for key, body in _INSRPT:
        yield Sample("insrpt-1.0c", key, "4", body.replace("?+00", "?+01"))
    for key in range(23001, 23011):
        body = dict(_INSRPT).get(str(key), dict(_INSRPT)["23005"])
        yield Sample("insrpt-1.0a", str(key), "4", re.sub(r"Z13:\d+", f"Z13:{key}", body))
    for version, cases in (("iftsta-2.1", _IFTSTA), ("iftsta-2.0g", _IFTSTA + _IFTSTA_2_0G_ONLY)):
        for key, code, body, *roles in cases:
            if version == "iftsta-2.0g":
                contact = "CTA+IC+:Marktkommunikation'COM+mako@example.org:EM'COM+?+49221000000:TE"
                body = f"{contact}'{body.replace('Z10+209', 'Z10+209+ZI1')}"
            yield Sample(
                version, key, code, body.replace("#", f"RFF+Z13:{key}"), key in _GAS_ONLY, tuple(roles) or None
            )
    for column, _, sender, receiver, status in OLD_IFTSTA:
        if column.startswith("4"):
            yield Sample("iftsta-1.1a", column, "Z03", f"EQD+Z01+1'{status}'{MABIS}", roles=(sender, receiver))
        else:
            yield Sample("iftsta-1.1a", column, "Z09", f"{MELO_CNI}'{status}", roles=(sender, receiver))


SAMPLES = list(_samples())
IN_FORCE = [sample for sample in SAMPLES if sample.version in ("insrpt-1.1a", "iftsta-2.1")]
