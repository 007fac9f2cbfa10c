"""The conditions that test a value: formats (901 to 999), plausible times and the like."""

import re
from collections.abc import Callable
from datetime import time, timedelta
from typing import NamedTuple

from edi_codecs.profiles.scope import Predicate, Scope, Truth
from edi_codecs.syntax.dates import GERMANY, Moment, first_instant, german_day
from edi_codecs.syntax.findings import Kind
from edi_codecs.syntax.issuers import sparte_of_agency

_MINUTE = timedelta(minutes=1)
_DAY_STARTS = {"strom": time(0), "gas": time(6)}


class ValueTest(NamedTuple):
    holds: Predicate
    fault: Kind
    german: str
    """What is expected, for the partner."""


def _format(pattern: str, german: str) -> ValueTest:
    fullmatch = re.compile(pattern).fullmatch
    return ValueTest(lambda scope: fullmatch(scope.value) is not None, Kind.BAD_FORMAT, german)


def check_digit(body: str) -> str:
    """BDEW's method: odd places count once and even places twice; a letter counts as its ASCII code."""
    values = [ord(char) if char.isalpha() else int(char) for char in body]
    return str(-(sum(values[::2]) + 2 * sum(values[1::2])) % 10)


def _checked_id(pattern: str, german: str) -> ValueTest:
    fullmatch = re.compile(pattern).fullmatch

    def holds(scope: Scope) -> Truth:
        return fullmatch(scope.value) is not None and check_digit(scope.value[:-1]) == scope.value[-1]

    return ValueTest(holds, Kind.BAD_FORMAT, f"{german} mit richtiger Prüfziffer")


def marktlokation() -> ValueTest:
    return _checked_id("[1-9][0-9]{10}", "eine Marktlokations-ID")


def netzlokation() -> ValueTest:
    return _checked_id("E[A-Z0-9]{9}[0-9]", "eine Netzlokations-ID")


def steuerbare_ressource() -> ValueTest:
    return _checked_id("C[A-Z0-9]{9}[0-9]", "eine SR-ID")


def zaehlpunkt() -> ValueTest:
    return _format("[A-Z]{2}[A-Za-z0-9]{31}", "eine Zählpunktbezeichnung mit 33 Zeichen")


def utc() -> ValueTest:
    return ValueTest(lambda scope: scope.value.endswith("+00"), Kind.BAD_FORMAT, "eine Zeit in UTC (+00)")


def not_negative() -> ValueTest:
    return _format(r"[^-].*|-[0.,]+", "ein Wert ab 0")


def exactly_one() -> ValueTest:
    return _format("0*1", "der Wert 1")


def from_one() -> ValueTest:
    return _format("0*[1-9][0-9]*", "eine ganze Zahl ab 1")


def decimals(most: str) -> ValueTest:
    return _format(f"[^.,]*(?:[.,][0-9]{{0,{int(most)}}})?", f"eine Zahl mit höchstens {most} Nachkommastellen")


def mail_address() -> ValueTest:
    return _format(r"(?=.*@)(?=.*\.).*", "eine E-Mail-Adresse mit @ und Punkt")


def phone_number() -> ValueTest:
    return _format(r"\+[0-9]+", "eine Rufnummer aus + und Ziffern")


def consecutive() -> ValueTest:
    """Counts from 1 within the enclosing group. One wrong number is one fault: it does not shift the later ones."""

    def holds(scope: Scope) -> Truth:
        value, node, parent = scope.value, scope.node, scope.groups[-1]
        counted_in, ordinal, previous, last_node, fits = scope.memo.get(holds) or (None, 0, 0, None, False)
        if last_node is not node:
            if counted_in is not parent:
                ordinal = previous = 0
            number = int(value) if value.isdecimal() and len(value) < 36 else -1
            fits = number > 0 and (number == ordinal + 1 or number == previous + 1)
            scope.memo[holds] = (parent, ordinal + 1, number, node, fits)
        return fits is True

    return ValueTest(holds, Kind.BAD_FORMAT, "eine fortlaufende Nummer, die bei 1 beginnt")


def start_of_day(sparte: str = "") -> ValueTest:
    """UB1 to UB3: 00:00 German time for Strom, 06:00 for Gas. Without a Sparte, the receiver's."""
    if sparte and sparte not in _DAY_STARTS:
        raise ValueError(f"{sparte} is neither strom nor gas")

    def holds(scope: Scope) -> Truth:
        if scope.node.moment is None or scope.node.moment.instant is None:
            return None
        clock = scope.node.moment.instant.astimezone(GERMANY).time()
        start = _DAY_STARTS.get(sparte or scope.facts.receiver_sparte or "")
        return scope.value.endswith("+00") and (clock in _DAY_STARTS.values() if start is None else clock == start)

    day = {"strom": "Stromtages", "gas": "Gastages", "": "Tages der Sparte"}[sparte]
    return ValueTest(holds, Kind.BAD_FORMAT, f"der Beginn eines {day}, in UTC (+00)")


def is_later(moment: Moment, other: Moment) -> bool:
    """Where either is a day, German days are compared."""
    if moment.instant and other.instant:
        return moment.instant > other.instant
    return german_day(moment) > german_day(other)


def not_after_receipt() -> ValueTest:
    def holds(scope: Scope) -> Truth:
        moment, latest = scope.node.moment, scope.facts.created_by
        return None if moment is None or latest is None else first_instant(moment) <= latest

    return ValueTest(holds, Kind.IMPLAUSIBLE_TIME, "ein Zeitpunkt, der nicht nach dem Eingang der Datei liegt")


def not_after_document() -> ValueTest:
    def holds(scope: Scope) -> Truth:
        moment, document = scope.node.moment, scope.document_date
        if moment is None or document is None:
            return None
        if moment.instant and document.instant:
            # The document date has no seconds, so a time within its minute may well lie before it.
            return moment.instant - document.instant < _MINUTE
        return not is_later(moment, document)

    return ValueTest(holds, Kind.IMPLAUSIBLE_TIME, "ein Zeitpunkt, der nicht nach dem Dokumentendatum liegt")


def after_document() -> ValueTest:
    def holds(scope: Scope) -> Truth:
        moment, document = scope.node.moment, scope.document_date
        return None if moment is None or document is None else is_later(moment, document)

    return ValueTest(holds, Kind.IMPLAUSIBLE_TIME, "ein Zeitpunkt nach dem Dokumentendatum")


def id_of_sparte(sparte: str) -> ValueTest:
    def holds(scope: Scope) -> Truth:
        known = scope.facts.sparte_by_id.get(scope.value) or sparte_of_agency(scope.node.value("3055"))
        return None if known is None else known == sparte

    return ValueTest(holds, Kind.CODE_NOT_ALLOWED, f"eine MP-ID der Sparte {sparte.title()}")


def code_is(*codes: str) -> ValueTest:
    return ValueTest(lambda scope: scope.value in codes, Kind.CODE_NOT_ALLOWED, f"der Code {' oder '.join(codes)}")


def cluster(*words: str) -> ValueTest:
    """The answer code lies in this cluster of its decision tree. Our lists have gaps, so this only ever warns."""
    name = " ".join(words)

    def holds(scope: Scope) -> Truth:
        known = scope.answer_codes.get(scope.node.value("1131") or "", {}).get(scope.value)
        return known == name if known else None

    return ValueTest(holds, Kind.ANSWER_CODE, f"ein Code aus dem Cluster {name}")


VALUE_TESTS: dict[str, Callable[..., ValueTest]] = {
    function.__name__: function
    for function in (
        marktlokation,
        netzlokation,
        steuerbare_ressource,
        zaehlpunkt,
        utc,
        not_negative,
        exactly_one,
        from_one,
        decimals,
        mail_address,
        phone_number,
        consecutive,
        start_of_day,
        not_after_receipt,
        not_after_document,
        after_document,
        id_of_sparte,
        code_is,
        cluster,
    )
}
