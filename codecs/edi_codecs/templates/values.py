"""Values to try in each element of a sample message, the likeliest first."""

import re
from collections.abc import Iterable, Iterator
from datetime import UTC, date, datetime, time, timedelta
from decimal import Decimal

from edi_codecs.conditions import query as q
from edi_codecs.conditions.formats import check_digit
from edi_codecs.profiles.code_lists import CodeLists
from edi_codecs.profiles.model import Element, Row
from edi_codecs.structs.shapes import DECIMALS
from edi_codecs.syntax.dates import GERMANY
from edi_codecs.templates.parties import PARTIES
from edi_codecs.validation.intervals import closes_an_interval

_IDS = 6
_STEMS = {"marktlokation": 5123869678, "netzlokation": "E", "steuerbare-ressource": "C", "technische-ressource": "D"}
_BY_FORMAT = {
    name: [
        body + check_digit(body)
        for body in (str(stem + place) if isinstance(stem, int) else f"{stem}{place + 1:09}" for place in range(_IDS))
    ]
    for name, stem in _STEMS.items()
} | {
    "zaehlpunkt": [f"DE00012345678{number:020}" for number in range(1, _IDS)],
    "device-number": [f"1ABC00{12345678 + place}" for place in range(_IDS)],
    "obis": ["1-1:1.8.0"],
    "mail-address": ["marktkommunikation@example.org"],
    "phone-number": ["+493023125000"],
}
_BY_ELEMENT = {
    "3036": ["Beispiel GmbH"],
    "3042": ["Hauptstraße"],
    "3124": ["Flurstück 12"],
    "3148": ["marktkommunikation@example.org"],
    "3164": ["Neustadt"],
    "3192": ["Beispiel GmbH"],
    "3194": ["DE02120300000000202051"],
    "3207": ["DE", "AT"],
    "3225": [*_BY_FORMAT["marktlokation"][:3], *_BY_FORMAT["zaehlpunkt"][:3]],
    "3251": ["12345"],
    "3412": ["Marktkommunikation"],
    "3432": ["Beispielbank"],
    "3433": ["BYLADEM1001"],
    "4440": ["Beispieltext"],
    "5118": ["1"],
    "5278": ["19"],
    "7143": ["V01", "V15"],
}
_BY_ROW = {
    # So that an invoice adds up, and is paid in full.
    **{(label, "5004"): ["119"] for label in ("MOA+77", "MOA+9", "MOA+12")},
    ("MOA+161", "5004"): ["19"],
    ("MOA+203", "5004"): ["100", "-100", "0.27", "8.33"],
    ("QTY+136", "6060"): ["1"],
    ("CAV+Z30", "7110"): _BY_FORMAT["device-number"],
    ("CAV+ZV4", "7110"): ["11XBEISPIEL-BK-1"],
    ("CCI+Z19", "7037"): [f"11XBEISPIEL-BK-{number}" for number in range(1, _IDS)],
    **{(label, "1154"): _BY_FORMAT["device-number"] for label in ("RFF+MG", "RFF+MG,Z14", "RFF+MG,Z11", "RFF+Z14")},
    # A Tranche and a ruhende Marktlokation are not the Marktlokation.
    **dict.fromkeys([("LOC+Z21", "3225"), ("RFF+Z20", "1154")], _BY_FORMAT["marktlokation"][2:]),
    ("LOC+Z22", "3225"): _BY_FORMAT["marktlokation"][4:],
}
USUAL_CODES = {"1225": "9", "3045": "Z02", "3155": "EM", "7037": "ZG0"}
_LIST_OF_CODE_TYPE = {"SRW": "obis", "Z02": "obis", "Z08": "obis", "Z11": "konfigurationen", "Z12": "konfigurationen"}
_LIST_OF_CODE_TYPE |= dict.fromkeys(("Z01", "Z09", "Z10"), "artikel")
_USUAL_PRODUCTS = ("1-1:1.8.0", "1-1:1.9.0", "1-1:1.29.0", "7-20:99.33.17", "7-1:3.0.0", "9991000002082", "1-01-1-002")
"""Among them the Bilanzkreis, which every Produktpaket has."""
_PARTS_OF_A_CODE = {"b": "1", "e": "0", "ee": "16", "e1": "42", "e2": "43", "AGS": "12345678", "KG": "01", "Z": "1"}
_PARTS_OF_A_CODE |= {"Produkt": "9991000002305", "PD": "01"}
_TERMS = {
    "104": ["05010504"],
    "106": ["0101", "1231"],
    "401": ["0000", "1200"],
    "501": ["08001700"],
    "802": ["12", "1"],
    "803": ["2"],
    "804": ["30"],
    "Z01": ["01MM", "30TT", "01MT", "01MR", "01MQ", "01MH", "01MJ"],
}
_LAYOUTS = {"102": "%Y%m%d", "203": "%Y%m%d%H%M", "303": "%Y%m%d%H%M+00", "304": "%Y%m%d%H%M%S+00"}
_LAYOUTS |= {"602": "%Y", "610": "%Y%m"}


def usual_values(row: Row, element: Element, asked: Iterable[str]) -> list[str]:
    """Propose values for an element that has no codes and is no date. `asked` are those that its cell suggests."""
    found = [*_BY_ROW.get((row.label, element.id), ()), *asked, *_BY_ELEMENT.get(element.id, ())]
    if element.id in DECIMALS:
        found.append("100")
    elif element.characters == "an" and element.longest > 30 and not found:
        found += [f"BEISPIEL{number}" for number in range(1, _IDS)]
    found += ["1", "2", "3", "4", "5", "0", "-1", "0.5", "1" * element.shortest]
    return [each for each in dict.fromkeys(found) if has_format(element, each)]


def has_format(element: Element, value: str) -> bool:
    is_number = re.fullmatch(r"-?[0-9]+(\.[0-9]+)?", value)
    return element.shortest <= len(value) <= element.longest and bool(is_number or element.characters != "n")


def values_named_in(query: q.Part) -> Iterator[str]:
    """Yield the values that a query names, or that have its formats."""
    for part in query.walk():
        match part:
            case q.InFormat(_, "length", str(length)):
                size = int(length.rpartition("..")[2])
                yield from [each[0] for each in _BY_FORMAT.values() if len(each[0]) == size] or ["1" * size]
                yield "1" * (size + 1)
            case q.InFormat(_, "blocks", "n11"):
                yield from _BY_FORMAT["marktlokation"]
            case q.InFormat(_, "blocks", str(form)):
                yield re.sub("n([0-9]+)", lambda block: "1".zfill(int(block[1])), form)
            case q.InFormat(_, "decimals" | "digits" as name, str(most)):
                for size in (int(most), int(most) + 1):
                    yield "1" * size if name == "digits" else f"0.{'1' * size}".rstrip(".")
            case q.InFormat(_, name):
                yield from _BY_FORMAT.get(name, ())
            case q.OneOf(_, codes):
                yield from map(without_stars, codes)
            case q.Constant(Decimal() as number):
                yield from (str(number + step) for step in (0, 1, -1))
            case q.OfSparte() | q.OfRole():
                yield from (party.id for party in PARTIES)


def without_stars(code: str) -> str:
    return code.replace("*", "1")


def listed_codes(lists: CodeLists, code_type: str | None, sparte: str) -> list[str]:
    """Give the codes of the list that a DE 7143 stands for, the usual and the current ones first."""
    found = lists.get(_LIST_OF_CODE_TYPE.get(code_type or "", ""))
    entries = [each for each in (found.entries if found else ()) if each.get("sparte", sparte) == sparte]
    entries.sort(key=lambda entry: bool(entry.get("gültigbis") or entry.get("nutzbarbis")))
    codes = [re.sub(r"[A-Za-z]\w*", _part_of_a_code, entry["code"].replace("-Code", "")) for entry in entries]
    codes += [
        entry["code"].replace("b", "1")[:-1] + tariff
        for entry in entries
        for tariff in "12"
        if entry["code"].endswith(".e")
    ]
    if found and code_type in ("Z01", "Z09", "Z10"):
        form = {"Z01": "[0-9]{13}", "Z09": ".*-[0-9]{3,}.*|[0-9]{13}-.*", "Z10": ".-..-.|.*-[0-9]{8}-.."}[code_type]
        codes.sort(key=lambda code: not re.fullmatch(form, code))
    codes.sort(key=lambda code: (code_type == "Z08") != code.isalpha())
    usual = [code for code in _USUAL_PRODUCTS if code in codes and code_type not in ("Z01", "Z08", "Z10")]
    return list(dict.fromkeys([*usual, *codes]))


def _part_of_a_code(found: re.Match[str]) -> str:
    return _PARTS_OF_A_CODE.get(found[0], found[0])


def times(layout: str, qualifier: str | None, sparte: str, now: datetime) -> list[str]:
    """Propose values for a DTM. Periods are last month's where that will do, since much may not lie in the future."""
    if layout not in _LAYOUTS:
        return _TERMS.get(layout, [])
    today = now.astimezone(GERMANY).date()
    shifts = [0, 1, 2, -1, 3] if closes_an_interval(qualifier) else [-1, 0, 1, 2, -2]
    days = [_first_of_month(today, shift) for shift in shifts]
    days += [date(today.year + shift, 1, 1) for shift in (1, 2, 0)]
    instants = [*([now] if qualifier == "137" else []), *day_starts(days, sparte), now]
    return list(dict.fromkeys(spell_time(each, layout) for each in instants))


def times_near(instants: Iterable[datetime], layout: str, sparte: str) -> list[str]:
    """Spell these instants, and the starts of the days around them."""
    instants = list(instants)
    steps = (0, 1, -1, 2, -2, 3, -3, 31, -31, 14, 21, 366)
    days = [each.astimezone(GERMANY).date() + timedelta(days=step) for step in steps for each in instants]
    found = [*instants, *day_starts(days, sparte)] if layout in _LAYOUTS else []
    return list(dict.fromkeys(spell_time(each, layout) for each in found))


def day_starts(days: list[date], sparte: str) -> list[datetime]:
    """List the instants at which these days start in either Sparte, those of this one first."""
    hours = (6, 0) if sparte == "gas" else (0, 6)
    return [datetime.combine(day, time(hour), GERMANY) for hour in hours for day in days]


def spell_time(instant: datetime, layout: str) -> str:
    return f"{instant.astimezone(UTC if layout in ('303', '304') else GERMANY):{_LAYOUTS[layout]}}"


def _first_of_month(day: date, shift: int) -> date:
    year, month = divmod(day.year * 12 + day.month - 1 + shift, 12)
    return date(year, month + 1, 1)
