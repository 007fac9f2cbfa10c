"""The locations and meters that a Vorgang names, read from its segments in plain form."""

import re

import msgspec

from edi_codecs.structs.beside import About
from edi_codecs.syntax.segments import COMPONENT, ELEMENT, SEGMENT, VALUE

METER_IN_MASTER_DATA = f"CAV{ELEMENT}Z30(?:{COMPONENT}{VALUE}*){{2}}{COMPONENT}"
"""The pattern of all that stands before the number, which may also be that of another device."""

_GROUP_OF_A_METER = f"CCI{ELEMENT * 3}E13{SEGMENT}(?:CAV[^{SEGMENT}]*{SEGMENT})*?"
_NAMES = re.compile(
    f"{SEGMENT}(?:LOC{ELEMENT}(172|Z08|Z1[5-9]|Z2[0-2]){ELEMENT}"
    f"|RFF{ELEMENT}(AVE|Z1[689]|Z2[01]|Z3[24578]|Z59|MG|Z09){COMPONENT}"
    f"|({_GROUP_OF_A_METER}){METER_IN_MASTER_DATA}|{METER_IN_MASTER_DATA})({VALUE}+)"
)
_TO_A_METER = ("MG", "Z09")
_MABIS_ZAEHLPUNKT, _TRANCHE, _TO_A_TRANCHE, _TO_A_MELDEPUNKT = "Z15", "Z21", "Z20", "AVE"
_encode = msgspec.json.Encoder().encode


def about_of(text: str, start: int, end: int, *, is_of_mabis: bool) -> bytes:
    """Give the JSON of `about` for this part of the text, or nothing if it names none.

    A Tranche has the form of a Marktlokation, and a MaBiS-Zählpunkt that of a Messlokation. Where the segment does not
    tell the latter, `is_of_mabis` does.
    """
    found = _NAMES.findall(text, start, end)
    if not found:
        return b""
    about, seen = About(), set()
    for location, reference, meters_group, name in found:
        is_device = not location and (not reference or reference in _TO_A_METER)
        if (name, is_device) in seen:
            continue
        seen.add((name, is_device))
        if is_device:
            ids = about.meters if reference or meters_group else about.other_devices
        elif len(name) == 11 and name.isdigit() and location != _TRANCHE and reference != _TO_A_TRANCHE:
            ids = about.marktlokationen
        elif len(name) == 33 and not (is_of_mabis or location == _MABIS_ZAEHLPUNKT or reference == _TO_A_MELDEPUNKT):
            ids = about.messlokationen
        else:
            ids = about.other_locations
        ids.append(name)
    return _encode(about)
