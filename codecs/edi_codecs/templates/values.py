"""Values to try in each element of a sample message, the likeliest first."""

import re
from collections.abc import Iterator
from datetime import UTC, date, datetime, time, timedelta

from edi_codecs.conditions import query as q
from edi_codecs.conditions.formats import check_digit
from edi_codecs.conditions.usage import Usage
from edi_codecs.profiles.model import Element
from edi_codecs.structs.shapes import DECIMALS
from edi_codecs.syntax.dates import GERMANY
from edi_codecs.validation.column import Column, ElementRule

MARKET_IDS = {"strom": ("9900000000003", "9900000000011"), "gas": ("9800000000006", "9800000000014")}
"""For each Sparte, a sender and a receiver."""
GLNS = ("4000001000005", "4000002000004")

_CHECKED_IDS = {
    "marktlokation": "5123869678",
    "netzlokation": "E000000001",
    "steuerbare-ressource": "C000000001",
    "technische-ressource": "D000000001",
}
_BY_FORMAT = {name: [stem + check_digit(stem)] for name, stem in _CHECKED_IDS.items()} | {
    "zaehlpunkt": ["DE0001234567800000000000000000001"],
    "device-number": ["1ABC0012345678"],
    "obis": ["1-1:1.8.0"],
    "mail-address": ["marktkommunikation@example.org"],
    "phone-number": ["+493023125000"],
}
_BY_ELEMENT = {
    "3036": ["Beispiel GmbH"],
    "3042": ["Hauptstraße 1"],
    "3124": ["Flurstück 12"],
    "3148": ["marktkommunikation@example.org"],
    "3164": ["Neustadt"],
    "3192": ["Beispiel GmbH"],
    "3194": ["DE02120300000000202051"],
    "3207": ["DE"],
    "3251": ["12345"],
    "3412": ["Marktkommunikation"],
    "3432": ["Beispielbank"],
    "3433": ["BYLADEM1001"],
    "4440": ["Beispieltext"],
    "5278": ["19"],
    "7140": ["1-1:1.29.0", "9991000000044", "1-01-1-001", "1-08-1-12345678-01", "1-08-3-12345678", "1-1:1.8.1"],
}
_USUAL_CODES = {"1225": "9", "3045": "Z02", "3155": "EM"}
_BY_ROW = {
    **{(label, "5004"): ["119"] for label in ("MOA+77", "MOA+9", "MOA+12")},
    ("MOA+161", "5004"): ["19"],
    ("LIN", "7140"): ["1-01-1-001"],
}
"""So that an invoice names an article, adds up, and is paid in full."""
_TERMS = {
    "104": ["05010504"],
    "106": ["0101"],
    "401": ["0000", "1200"],
    "501": ["08001700"],
    "802": ["12", "1"],
    "803": ["2"],
    "804": ["30"],
    "Z01": ["01MM", "30TT"],
}
_LAYOUTS = {"102": "%Y%m%d", "203": "%Y%m%d%H%M", "303": "%Y%m%d%H%M+00", "304": "%Y%m%d%H%M%S+00"}
_LAYOUTS |= {"602": "%Y", "610": "%Y%m"}
_ENDS = ("164", "156", "93", "159", "Z26", "Z35", "472", "36")
"""The qualifiers of a time that closes a period."""


def candidates(rule: ElementRule, label: str, sparte: str) -> list[str]:
    """For any element but a date. `label` is that of its row."""
    if rule.codes:
        return sorted(rule.codes, key=lambda code: code != _USUAL_CODES.get(rule.element.id))
    element = rule.element
    found = [
        *_BY_ROW.get((label, element.id), ()),
        *asked_for(rule.usage, sparte),
        *_by_element(element, sparte),
        "1",
        "2",
        "3",
        "0",
        "-1",
        "0.5",
    ]
    found.append("1" * element.shortest)
    return [each for each in dict.fromkeys(found) if _has_format(element, each)] or list(element.codes)


def asked_for(usage: Usage | None, sparte: str) -> Iterator[str]:
    """The values that the tests of a cell name, or that have their formats."""
    for condition in usage.conditions if usage else ():
        for part in condition.definition.must.walk() if condition.definition.must else ():
            match part:
                case q.InFormat(_, "length", str(length)) if length.isdigit():
                    yield "1" * int(length)
                case q.InFormat(_, "blocks", str(form)):
                    yield re.sub("n([0-9]+)", lambda block: "1".zfill(int(block[1])), form)
                case q.InFormat(_, name):
                    yield from _BY_FORMAT.get(name, ())
                case q.OneOf(q.Word("value"), codes):
                    yield from codes
                case q.Comparison(q.Word("value"), "=", q.Constant(value)):
                    yield str(value)
                case q.OfSparte(q.Word("value"), wanted):
                    yield MARKET_IDS[wanted][0]
                case q.OfRole(q.Word("value")):
                    yield MARKET_IDS[sparte][0]


def mentioned(column: Column) -> dict[str, list[str]]:
    """By element, the values that decide whether a row of the column is due."""
    found: dict[str, list[str]] = {}
    for rule in column.rules.values():
        for part in (part for condition in rule.usage.conditions for part in condition.definition.walk()):
            if isinstance(part, q.OneOf) and isinstance(part.operand, q.ElementOf):
                found.setdefault(part.operand.element, []).extend(part.codes)
    return found


def _by_element(element: Element, sparte: str) -> list[str]:
    if element.codes or element.id in _BY_ELEMENT:
        return list(element.codes) or _BY_ELEMENT[element.id]
    if element.id == "3039":
        return [MARKET_IDS[sparte][0], *(ids[0] for ids in MARKET_IDS.values())]
    if element.id in DECIMALS:
        return ["100"]
    return ["BEISPIEL1"] if element.characters == "an" and element.longest > 30 else []


def _has_format(element: Element, value: str) -> bool:
    is_number = re.fullmatch(r"-?[0-9]+(\.[0-9]+)?", value)
    return element.shortest <= len(value) <= element.longest and bool(is_number or element.characters != "n")


def times(layout: str, qualifier: str | None, sparte: str, now: datetime) -> list[str]:
    """Periods are last month's where that will do, since much may not lie in the future."""
    if layout not in _LAYOUTS:
        return _TERMS.get(layout, [])
    today = now.astimezone(GERMANY).date()
    shifts = [0, 1, 2, -1, 3] if qualifier in _ENDS else [-1, 0, 1, 2, -2]
    days = [_first_of_month(today, shift) for shift in shifts]
    days += [date(today.year + shift, 1, 1) for shift in (1, 2, 0)]
    if layout in ("102", "602", "610"):
        return list(dict.fromkeys(f"{day:{_LAYOUTS[layout]}}" for day in days))
    hour = 6 if sparte == "gas" else 0
    instants = [datetime.combine(day, time(hour), GERMANY) for day in days]
    instants += [now, *(each + timedelta(hours=6 - 2 * hour) for each in instants)]
    return [f"{each.astimezone(UTC):{_LAYOUTS[layout]}}" for each in ([now] if qualifier == "137" else instants)]


def _first_of_month(day: date, shift: int) -> date:
    year, month = divmod(day.year * 12 + day.month - 1 + shift, 12)
    return date(year, month + 1, 1)
