"""The locations and meters that a Vorgang names, read from its segments in plain form."""

import re

import msgspec

from edi_codecs.structs.beside import About
from edi_codecs.syntax.segments import COMPONENT, ELEMENT, SEGMENT, VALUE

METER_IN_MASTER_DATA = f"CAV{ELEMENT}Z30(?:{COMPONENT}{VALUE}*){{2}}{COMPONENT}"
"""The pattern of all that stands before the number."""

_NAMES = re.compile(
    f"{SEGMENT}(?:LOC{ELEMENT}(172|Z08|Z1[5-9]|Z2[0-2]){ELEMENT}"
    f"|RFF{ELEMENT}(AVE|Z18|Z19|Z2[01]|Z3[278]|MG|Z09){COMPONENT}"
    f"|{METER_IN_MASTER_DATA})({VALUE}+)"
)
_METERS = ("", "MG", "Z09")
_LOOK_ALIKES = ("Z15", "Z21")
"""In a LOC: a MaBiS-Zählpunkt has the form of a Messlokation, and a Tranche that of a Marktlokation."""
_TRANCHE = "Z20"
_encode = msgspec.json.Encoder().encode


def about_of(text: str, start: int, end: int) -> bytes:
    """Give the JSON of `about` for this part of the text, or nothing if it names none."""
    found = _NAMES.findall(text, start, end)
    if not found:
        return b""
    about, seen = About(), set()
    for location, reference, name in found:
        is_meter = not location and reference in _METERS
        if (name, is_meter) in seen:
            continue
        seen.add((name, is_meter))
        if is_meter:
            about.meters.append(name)
        elif location in _LOOK_ALIKES or reference == _TRANCHE:
            about.other_locations.append(name)
        elif len(name) == 11 and name.isdigit():
            about.marktlokationen.append(name)
        else:
            (about.messlokationen if len(name) == 33 else about.other_locations).append(name)
    return _encode(about)
