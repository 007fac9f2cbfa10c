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
from edi_codecs.texts.catalog import LanguageCode, text_of

_MINUTE = timedelta(minutes=1)
_DIGITS_AS_VALUES = bytes.maketrans(b"0123456789", bytes(range(10)))
DAY_STARTS = {"strom": time(0), "gas": time(6)}

_CHECKED_IDS = {
    "marktlokation": "[1-9][0-9]{10}",
    "netzlokation": "E[A-Z0-9]{9}[0-9]",
    "steuerbare-ressource": "C[A-Z0-9]{9}[0-9]",
    "technische-ressource": "D[A-Z0-9]{9}[0-9]",
}

ID_FORMATS = frozenset({*_CHECKED_IDS, "zaehlpunkt", "blocks"})
"""The formats of ids. A value that has none of those which its cell offers is wrong, whatever their conditions."""

Fits = Callable[[str, Scope, Node], Truth]


class Format(NamedTuple):
    fits: str | Fits
    """A regular expression, or a function of the value, the scope and the segment in question."""
    key: str
    """Of its words in the catalog of texts."""
    argument: str = ""
    fault: Kind = Kind.BAD_FORMAT
    of_this_value: bool = False
    """Whether it also looks at the segment in question, so that it suits only `value`."""
    bounded: bool = False
    """Whether a series fits if its most extreme value does: the lowest, the longest, the latest."""

    def words(self, language: LanguageCode) -> str:
        return text_of(self.key, language, self.argument)


def check_digit(body: str) -> str:
    """Compute BDEW's check digit: odd places count once and even places twice; a letter counts as its ASCII code."""
    values = body.encode().translate(_DIGITS_AS_VALUES)
    return str(-(sum(values[::2]) + 2 * sum(values[1::2])) % 10)


def has_wrong_check_digit(name: str, value: str) -> bool:
    """Tell whether only its check digit keeps a value from being an id of that format."""
    return (
        name in _CHECKED_IDS and bool(re.fullmatch(_CHECKED_IDS[name], value)) and check_digit(value[:-1]) != value[-1]
    )


def _checked_id(name: str, key: str) -> Format:
    fullmatch = re.compile(_CHECKED_IDS[name]).fullmatch

    def fits(value: str, scope: Scope, node: Node) -> Truth:
        return fullmatch(value) is not None and check_digit(value[:-1]) == value[-1]

    return Format(fits, key)


def _decimals(most: str) -> Format:
    if most == "0":
        return Format("-?[0-9]+", "format.no-decimals", bounded=True)
    return Format(f"[^.,]*(?:[.,][0-9]{{0,{int(most)}}})?", "format.decimals", most, bounded=True)


def _digits(most: str) -> Format:
    return Format(f"-?[0-9]{{1,{int(most)}}}(?:[.,][0-9]*)?", "format.digits", most, bounded=True)


def _length(bounds: str) -> Format:
    least, _, most = bounds.rpartition("..")
    if ".." in bounds:
        return Format(f".{{{int(least or 1)},{int(most)}}}", "format.length-at-most", most)
    return Format(f".{{{int(most)}}}", "format.length", most)


def _blocks(form: str) -> Format:
    if not re.fullmatch("n[0-9]+(-n[0-9]+)*", form):
        raise ValueError(f'"{form}" is no form such as n1-n2-n1')
    return Format(re.sub("n([0-9]+)", r"[0-9]{\1}", form), "format.blocks", form)


def _consecutive(value: str, scope: Scope, node: Node) -> Truth:
    """Tell whether a number counts on from 1 within its group. One wrong number does not shift the later ones."""
    parent, depth = scope.groups[-1], len(scope.groups)
    counted_in, ordinal, previous, last_node, fits = scope.counters.get(depth) or (None, 0, 0, None, False)
    if last_node is not node:
        if counted_in is not parent:
            ordinal = previous = 0
        number = int(value) if value.isdecimal() and len(value) < 36 else -1
        fits = number > 0 and (number == ordinal + 1 or number == previous + 1)
        scope.counters[depth] = (parent, ordinal + 1, number, node, fits)
    return fits is True


def running_number(scope: Scope) -> int:
    """Give the place in its group of the number that was last tested as `consecutive`."""
    return int(scope.counters[len(scope.groups)][1])


def _start_of_day(sparte: str = "") -> Format:
    """Make the format of UB1 to UB3: 00:00 German time for Strom, 06:00 for Gas. Without a Sparte, the receiver's."""
    if sparte and sparte not in DAY_STARTS:
        raise ValueError(f"{sparte} is neither strom nor gas")

    def fits(value: str, scope: Scope, node: Node) -> Truth:
        moment = node.moment
        if not (moment and moment.instant):
            return None
        return value.endswith("+00") and _starts_a_day(moment.instant, sparte or scope.receiver_sparte)

    keys = {"strom": "format.start-of-day-strom", "gas": "format.start-of-day-gas", "": "format.start-of-day"}
    return Format(fits, keys[sparte], of_this_value=True)


@lru_cache(maxsize=256)  # The times of a file mostly name the same few days.
def _starts_a_day(instant: datetime, sparte: str | None) -> bool:
    clock = instant.astimezone(GERMANY).time()
    return clock == DAY_STARTS[sparte] if sparte in DAY_STARTS else clock in DAY_STARTS.values()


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


def _time(fits: Fits, key: str, *, bounded: bool) -> Callable[[], Format]:
    return lambda: Format(fits, key, fault=Kind.IMPLAUSIBLE_TIME, of_this_value=True, bounded=bounded)


_FORMATS: dict[str, Callable[..., Format]] = {
    "marktlokation": lambda: _checked_id("marktlokation", "format.marktlokation"),
    "netzlokation": lambda: _checked_id("netzlokation", "format.netzlokation"),
    "steuerbare-ressource": lambda: _checked_id("steuerbare-ressource", "format.steuerbare-ressource"),
    "technische-ressource": lambda: _checked_id("technische-ressource", "format.technische-ressource"),
    "zaehlpunkt": lambda: Format("[A-Z]{2}[A-Za-z0-9]{31}", "format.zaehlpunkt"),
    "device-number": lambda: Format("[0-9A-F][A-Z]{3}[0-9A-F]{2}[0-9]{8}", "format.device-number"),
    "obis": lambda: Format(r"[0-9]{1,3}-[0-9]{1,3}:[0-9]{1,3}\.[0-9]{1,3}\.[0-9]{1,3}(\*[0-9]{1,3})?", "format.obis"),
    "artikel": lambda: Format(
        "[0-9]{13}(-[0-9]{2})?|[0-9]-[0-9]{2}-[0-9](-[0-9]{3}|-[0-9]{8}(-[0-9]{2}(-[0-9])?)?)?", "format.artikel"
    ),
    "mail-address": lambda: Format(r"(?=.*@)(?=.*\.).*", "format.mail-address"),
    "phone-number": lambda: Format(r"\+[0-9]+", "format.phone-number"),
    "number": lambda: Format("-?[0-9]+(?:[.,][0-9]+)?", "format.number", bounded=True),
    "not-negative": lambda: Format(r"[^-].*|-[0.,]+", "format.not-negative", bounded=True),
    "exactly-one": lambda: Format("0*1(?:[.,]0+)?", "format.exactly-one"),
    "from-zero": lambda: Format("[0-9]+(?:[.,]0+)?", "format.from-zero"),
    "from-one": lambda: Format("0*[1-9][0-9]*(?:[.,]0+)?", "format.from-one"),
    "decimals": _decimals,
    "digits": _digits,
    "length": _length,
    "blocks": _blocks,
    "consecutive": lambda: Format(_consecutive, "format.consecutive", of_this_value=True),
    "utc": lambda: Format(r".*\+00", "format.utc", bounded=True),
    "start-of-day": _start_of_day,
    "not-after-receipt": _time(_not_after_receipt, "format.not-after-receipt", bounded=True),
    "not-after-document": _time(_not_after_document, "format.not-after-document", bounded=True),
    "after-document": _time(_after_document, "format.after-document", bounded=False),
}


@cache
def format_named(name: str, argument: str | None) -> Format:
    """Give the format that a query names. Raises ValueError."""
    if name not in _FORMATS:
        raise ValueError(f'"{name}" is none of the formats {", ".join(_FORMATS)}')
    try:
        return _FORMATS[name](*filter(None, [argument]))
    except TypeError:
        raise ValueError(f"the format {name} takes {'no' if argument else 'an'} argument") from None
