"""Whole files for tests, written from the handbooks. All are dated in the past."""

import re

SENDER, RECEIVER = "9900000000011", "9900000000003"
GAS_SENDER, GAS_RECEIVER = "9800000000013", "9800000000005"
MELO = "DE0001234567890ABCDEFGHIJ12345678"
MALO = "41373559241"

IDENTIFIERS = {
    "insrpt-1.1a": "INSRPT:D:10A:UN:1.1a",
    "insrpt-1.0c": "INSRPT:D:10A:UN:1.0c",
    "insrpt-1.0a": "INSRPT:D:10A:UN:1.0a",
    "iftsta-2.1": "IFTSTA:D:18A:UN:2.1",
    "iftsta-2.0g": "IFTSTA:D:18A:UN:2.0g",
    "iftsta-1.1a": "IFTSTA:D:09B:UN:1.1a",
    "aperak-2.2": "APERAK:D:07B:UN:2.2",
    "aperak-2.1i": "APERAK:D:07B:UN:2.1i",
    "aperak-2.0c": "APERAK:D:07B:UN:2.0c",
    "contrl-2.0b": "CONTRL:D:3:UN:2.0b",
    "mscons-2.5": "MSCONS:D:04B:UN:2.5",
    "utilmd-S2.2": "UTILMD:D:11A:UN:S2.2",
    "utilmd": "UTILMD:D:11A:UN:S2.1",
}
OLD = ("insrpt-1.0c", "insrpt-1.0a", "iftsta-1.1a")


def parties(gas=False):
    return (GAS_SENDER, GAS_RECEIVER, "502", "332") if gas else (SENDER, RECEIVER, "500", "293")


def interchange(version, segments, *, reference="REF1", gas=False):
    """One message of these segments, in its envelope."""
    sender, receiver, qualifier, _ = parties(gas)
    return "'".join(
        [
            f"UNA:+.? 'UNB+UNOC:3+{sender}:{qualifier}+{receiver}:{qualifier}+261115:0931+{reference}",
            f"UNH+M1+{IDENTIFIERS[version]}",
            *segments,
            f"UNT+{len(segments) + 2}+M1",
            f"UNZ+1+{reference}'",
        ]
    ).encode("latin-1")


def as_written(identifier, segments, *, gas=False, day="261115", application=""):
    """A file of any type, from a message's segments in one string. `MS` and `MR` among them stand for the parties."""
    sender, receiver, qualifier, agency = parties(gas)
    nads = {"MS": f"NAD+MS+{sender}::{agency}", "MR": f"NAD+MR+{receiver}::{agency}"}
    message = [f"UNH+1+{identifier}", *(nads.get(each, each) for each in segments.split("'"))]
    opening = f"UNB+UNOC:3+{sender}:{qualifier}+{receiver}:{qualifier}+{day}:0931+R1{application}"
    return "'".join([opening, *message, f"UNT+{len(message) + 1}+1", "UNZ+1+R1'"]).encode("latin-1")


def header(version, document_code, *, reference="REF1", gas=False):
    sender, receiver, _, agency = parties(gas)
    return [
        f"BGM+{document_code}+DOK{reference}",
        "DTM+137:202611150930:203" if version in OLD else "DTM+137:202611150930?+00:303",
        f"NAD+MR+{receiver}::{agency}",
        f"NAD+MS+{sender}::{agency}",
    ]


def stoerungsmeldung(number="V1", *, location=MELO, gas=False):
    sender, _, _, agency = parties(gas)
    return [
        f"DOC+21+{number}",
        "RFF+Z13:23001",
        f"NAD+MS+{sender}::{agency}",
        "CTA+IC+:Marktkommunikation",
        "COM+mako@example.org:EM",
        "LIN+1",
        "DTM+163:202611100800?+00:303",
        "STS+Z06+Z12",
        "FTX+ACD+++Zähler zeigt nichts an",
        "NAD+DP",
        f"LOC+172+{location}",
    ]


def insrpt(reference, vorgaenge=1, *, faulty=(), gas=False):
    """Störungsmeldungen V1 to Vn. Those whose number is in `faulty` have a bad Messlokation (Z35)."""
    segments = header("insrpt-1.1a", "4", reference=reference, gas=gas)
    for number in range(1, vorgaenge + 1):
        segments += stoerungsmeldung(f"V{number}", location="DE123" if number in faulty else MELO, gas=gas)
    return interchange("insrpt-1.1a", segments, reference=reference, gas=gas)


def iftsta(reference, vorgaenge=1, *, faulty=()):
    """MaBiS status reports (21000), numbered from 1."""
    segments = header("iftsta-2.1", "Z03", reference=reference)
    for number in range(1, vorgaenge + 1):
        segments += [
            f"EQD+Z01+{number}",
            "RFF+Z13:21000",
            "RFF+AUU:20261101103000?+00",
            f"LOC+172+{'DE123' if number in faulty else MELO}",
            "DTM+492:202610:610",
            "DTM+334:20261114101500?+00:304",
            "STS+Z01+Z08+A05:E_0007",
        ]
    return interchange("iftsta-2.1", segments, reference=reference)


def broken(reference):
    """A letter in a number, which earns a CONTRL 4."""
    return insrpt(reference).replace(b"LIN+1", b"LIN+X")


def utilmd(reference):
    body = ["IDE+24+V1", f"LOC+Z16+{MALO}", "RFF+Z13:55001"]
    return interchange("utilmd", header("utilmd", "E01", reference=reference) + body, reference=reference)


def recounted(file):
    """A file of one message whose segments were changed, with the right count in its UNT."""
    count = file[file.index(b"UNH+") : file.index(b"UNT+")].count(b"'") + 1
    return re.sub(rb"UNT\+[0-9]+", b"UNT+%d" % count, file)
