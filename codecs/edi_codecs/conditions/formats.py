"""The formats that a query can name: ids, numbers, addresses and plausible times."""

import re
from collections.abc import Callable
from datetime import datetime, time, timedelta
from functools import cache, lru_cache
from typing import NamedTuple

from edi_codecs.conditions.scope import Scope, Truth
from edi_codecs.profiles.nodes import Node
from edi_codecs.syntax.dates import GERMANY, first_instant, is_later
from edi_codecs.syntax.findings import Kind

_MINUTE = timedelta(minutes=1)
_DIGITS_AS_VALUES = bytes.maketrans(b"0123456789", bytes(range(10)))
_DAY_STARTS = {"strom": time(0), "gas": time(6)}

ID_FORMATS = frozenset(
    {"marktlokation", "netzlokation", "steuerbare-ressource", "technische-ressource", "zaehlpunkt", "blocks"}
)
"""The formats of ids. A value that has none of those which its cell offers is wrong, whatever their conditions."""

Fits = Callable[[str, Scope, Node], Truth]


class Format(NamedTuple):
    fits: str | Fits
    """A regular expression, or a function of the value, the scope and the segment in question."""
    english: str
    german: str
    fault: Kind = Kind.BAD_FORMAT
    of_this_value: bool = False
    """Whether it also looks at the segment in question, so that it suits only `value`."""
    bounded: bool = False
    """Whether a series fits if its most extreme value does: the lowest, the longest, the latest."""


def check_digit(body: str) -> str:
    """BDEW's method: odd places count once and even places twice; a letter counts as its ASCII code."""
    values = body.encode().translate(_DIGITS_AS_VALUES)
    return str(-(sum(values[::2]) + 2 * sum(values[1::2])) % 10)


def _checked_id(pattern: str, name: str, form: str) -> Format:
    fullmatch = re.compile(pattern).fullmatch

    def fits(value: str, scope: Scope, node: Node) -> Truth:
        return fullmatch(value) is not None and check_digit(value[:-1]) == value[-1]

    return Format(fits, f"a {name}: {form}", f"eine {name} mit richtiger Prüfziffer")


def _resource_id(letter: str, name: str) -> Callable[[], Format]:
    return lambda: _checked_id(f"{letter}[A-Z0-9]{{9}}[0-9]", name, f"{letter}, nine capitals or digits, a check digit")


def _decimals(most: str) -> Format:
    if most == "0":
        return Format("-?[0-9]+", "a number without decimals", "eine Zahl ohne Nachkommastellen", bounded=True)
    english, german = f"a number with at most {most} decimals", f"eine Zahl mit höchstens {most} Nachkommastellen"
    return Format(f"[^.,]*(?:[.,][0-9]{{0,{int(most)}}})?", english, german, bounded=True)


def _digits(most: str) -> Format:
    english = f"a number with at most {most} digits before the decimal mark"
    german = f"eine Zahl mit höchstens {most} Vorkommastellen"
    return Format(f"-?[0-9]{{1,{int(most)}}}(?:[.,][0-9]*)?", english, german, bounded=True)


def _length(bounds: str) -> Format:
    least, _, most = bounds.rpartition("..")
    if ".." in bounds:
        pattern = f".{{{int(least or 1)},{int(most)}}}"
        return Format(pattern, f"a text of at most {most} characters", f"ein Wert mit höchstens {most} Stellen")
    return Format(f".{{{int(most)}}}", f"a text of {most} characters", f"ein Wert mit genau {most} Stellen")


def _blocks(form: str) -> Format:
    if not re.fullmatch("n[0-9]+(-n[0-9]+)*", form):
        raise ValueError(f'"{form}" is no form such as n1-n2-n1')
    return Format(re.sub("n([0-9]+)", r"[0-9]{\1}", form), f"a code of the form {form}", f"ein Code der Form {form}")


def _consecutive(value: str, scope: Scope, node: Node) -> Truth:
    """Counts from 1 within the enclosing group. One wrong number is one fault: it does not shift the later ones."""
    parent, depth = scope.groups[-1], len(scope.groups)
    counted_in, ordinal, previous, last_node, fits = scope.counters.get(depth) or (None, 0, 0, None, False)
    if last_node is not node:
        if counted_in is not parent:
            ordinal = previous = 0
        number = int(value) if value.isdecimal() and len(value) < 36 else -1
        fits = number > 0 and (number == ordinal + 1 or number == previous + 1)
        scope.counters[depth] = (parent, ordinal + 1, number, node, fits)
    return fits is True


def _start_of_day(sparte: str = "") -> Format:
    """UB1 to UB3: 00:00 German time for Strom, 06:00 for Gas. Without a Sparte, the receiver's."""
    if sparte and sparte not in _DAY_STARTS:
        raise ValueError(f"{sparte} is neither strom nor gas")

    def fits(value: str, scope: Scope, node: Node) -> Truth:
        moment = node.moment
        if not (moment and moment.instant):
            return None
        return value.endswith("+00") and _starts_a_day(moment.instant, sparte or scope.receiver_sparte)

    english = {
        "strom": "00:00 German time, in UTC: 2200 in summer time and 2300 in winter time",
        "gas": "06:00 German time, in UTC: 0400 in summer time and 0500 in winter time",
        "": "the start of a day of the receiver's Sparte, in UTC: 00:00 German time for Strom, 06:00 for Gas",
    }[sparte]
    day = {"strom": "Stromtages", "gas": "Gastages", "": "Tages der Sparte"}[sparte]
    return Format(fits, english, f"der Beginn eines {day}, in UTC (+00)", of_this_value=True)


@lru_cache(maxsize=256)  # The times of a file mostly name the same few days.
def _starts_a_day(instant: datetime, sparte: str | None) -> bool:
    clock = instant.astimezone(GERMANY).time()
    return clock == _DAY_STARTS[sparte] if sparte else clock in _DAY_STARTS.values()


def _not_after_receipt(value: str, scope: Scope, node: Node) -> Truth:
    moment, latest = node.moment, scope.facts.created_by
    return None if moment is None or latest is None else first_instant(moment) <= latest


def _not_after_document(value: str, scope: Scope, node: Node) -> Truth:
    moment, document = node.moment, scope.document_date
    if moment is None or document is None:
        return None
    if moment.instant and document.instant:
        # The document date has no seconds, so a time within its minute may well lie before it.
        return moment.instant - document.instant < _MINUTE
    return not is_later(moment, document)


def _after_document(value: str, scope: Scope, node: Node) -> Truth:
    moment, document = node.moment, scope.document_date
    return None if moment is None or document is None else is_later(moment, document)


def _time(fits: Fits, english: str, german: str, *, bounded: bool) -> Callable[[], Format]:
    return lambda: Format(fits, english, german, Kind.IMPLAUSIBLE_TIME, of_this_value=True, bounded=bounded)


_FORMATS: dict[str, Callable[..., Format]] = {
    "marktlokation": lambda: _checked_id("[1-9][0-9]{10}", "Marktlokations-ID", "11 digits, the last a check digit"),
    "netzlokation": _resource_id("E", "Netzlokations-ID"),
    "steuerbare-ressource": _resource_id("C", "SR-ID"),
    "technische-ressource": _resource_id("D", "TR-ID"),
    "zaehlpunkt": lambda: Format(
        "[A-Z]{2}[A-Za-z0-9]{31}",
        "a Zählpunktbezeichnung: 33 letters and digits, the first two the country",
        "eine Zählpunktbezeichnung mit 33 Zeichen",
    ),
    "device-number": lambda: Format(
        "[0-9A-F][A-Z]{3}[0-9A-F]{2}[0-9]{8}",
        "a device number after DIN 43863-5: the Sparte, three letters for the maker, two for the block, eight digits",
        "eine Gerätenummer nach DIN 43863-5",
    ),
    "obis": lambda: Format(
        r"[0-9]{1,3}-[0-9]{1,3}:[0-9]{1,3}\.[0-9]{1,3}\.[0-9]{1,3}(\*[0-9]{1,3})?",
        "an OBIS code such as 1-1:1.8.0",
        "eine OBIS-Kennzahl",
    ),
    "artikel": lambda: Format(
        "[0-9]{13}(-[0-9]{2})?|[0-9]-[0-9]{2}-[0-9](-[0-9]{3}|-[0-9]{8}(-[0-9]{2}(-[0-9])?)?)?",
        "an Artikelnummer of 13 digits, or an Artikel-ID such as 1-01-1-001",
        "eine Artikelnummer mit 13 Ziffern oder eine Artikel-ID wie 1-01-1-001",
    ),
    "mail-address": lambda: Format(
        r"(?=.*@)(?=.*\.).*", "a mail address with @ and a point", "eine E-Mail-Adresse mit @ und Punkt"
    ),
    "phone-number": lambda: Format(
        r"\+[0-9]+", "a telephone number of + and digits", "eine Rufnummer aus + und Ziffern"
    ),
    "number": lambda: Format("-?[0-9]+(?:[.,][0-9]+)?", "a number", "eine Zahl", bounded=True),
    "not-negative": lambda: Format(r"[^-].*|-[0.,]+", "a value from 0 up", "ein Wert ab 0", bounded=True),
    "exactly-one": lambda: Format("0*1(?:[.,]0+)?", "the number 1", "der Wert 1"),
    "from-zero": lambda: Format("[0-9]+(?:[.,]0+)?", "a whole number from 0 up", "eine ganze Zahl ab 0"),
    "from-one": lambda: Format("0*[1-9][0-9]*(?:[.,]0+)?", "a whole number from 1 up", "eine ganze Zahl ab 1"),
    "decimals": _decimals,
    "digits": _digits,
    "length": _length,
    "blocks": _blocks,
    "consecutive": lambda: Format(
        _consecutive, "a running number from 1", "eine fortlaufende Nummer, die bei 1 beginnt", of_this_value=True
    ),
    "utc": lambda: Format(r".*\+00", "a time in UTC (+00)", "eine Zeit in UTC (+00)", bounded=True),
    "start-of-day": _start_of_day,
    "not-after-receipt": _time(
        _not_after_receipt,
        "a time that is not after the file arrived",
        "ein Zeitpunkt, der nicht nach dem Eingang der Datei liegt",
        bounded=True,
    ),
    "not-after-document": _time(
        _not_after_document,
        "a time that is not after the document date",
        "ein Zeitpunkt, der nicht nach dem Dokumentendatum liegt",
        bounded=True,
    ),
    "after-document": _time(
        _after_document, "a time after the document date", "ein Zeitpunkt nach dem Dokumentendatum", bounded=False
    ),
}


@cache
def format_named(name: str, argument: str | None) -> Format:
    """Raises ValueError."""
    if name not in _FORMATS:
        raise ValueError(f'"{name}" is none of the formats {", ".join(_FORMATS)}')
    try:
        return _FORMATS[name](*filter(None, [argument]))
    except TypeError:
        raise ValueError(f"the format {name} takes {'no' if argument else 'an'} argument") from None
