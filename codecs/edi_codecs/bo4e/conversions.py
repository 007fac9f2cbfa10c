"""The functions that a row of the mapping may name. Each gives None where BO4E gets no value."""

import re
from collections.abc import Callable
from datetime import datetime, time, timedelta
from decimal import MAX_PREC, Decimal, localcontext
from functools import cache
from importlib.resources import files
from typing import Any

from edi_codecs.syntax.dates import GERMANY
from edi_codecs.syntax.issuers import sparte_of_agency

_STATUS_FIELDS = ("ersatzwertbildungsverfahren", "grund_der_ersatzwertbildung", "korrekturgrund", "gasqualitaet")


def interval(start: str, end: str | None) -> dict[str, str]:
    """Make the Zeitraum of a value of a series, in UTC."""
    ends = {"enddatum": end[:10], "enduhrzeit": f"{end[11:19]}+00:00"} if end else {}
    return {"_typ": "ZEITRAUM", "startdatum": start[:10], "startuhrzeit": f"{start[11:19]}+00:00", **ends}


def period(start: str, end: str | None) -> dict[str, str]:
    """Make a Zeitraum in German time. Whole days have no times, and then BO4E's last day belongs to the period."""
    first, last = _in_german_time(start), _in_german_time(end or start)
    made = {"_typ": "ZEITRAUM", "startdatum": first.date().isoformat()}
    if end and first < last and first.time() == last.time() == time():
        return made | {"enddatum": (last.date() - timedelta(days=1)).isoformat()}
    ends = {"enddatum": last.date().isoformat(), "enduhrzeit": last.isoformat()[11:]} if end else {}
    return made | {"startuhrzeit": first.isoformat()[11:]} | ends


def _in_german_time(text: str) -> datetime:
    """Leave alone what stands for "always": before 1894 the offset has seconds, and 9999 would run over."""
    instant = datetime.fromisoformat(text)
    return instant.astimezone(GERMANY) if 1894 <= instant.year < 9999 else instant


def status_code(value: dict[str, Any]) -> str | None:
    """Pick the one status that BO4E has room for."""
    for name in _STATUS_FIELDS:
        if name in value:
            return str(value[name])
    hints = value.get("plausibilisierungshinweise")
    return hints[0].get("code") if hints else None


def total(amounts: list[str]) -> str:
    with localcontext(prec=MAX_PREC):
        return f"{sum(map(Decimal, amounts), Decimal(0)):f}"


def sparte_of_agencies(*agencies: str | None) -> str | None:
    sparten = {sparte.upper() for agency in agencies if (sparte := sparte_of_agency(agency))}
    return sparten.pop() if len(sparten) == 1 else None


def only_marktlokation(location: str) -> str | None:
    return location if re.fullmatch("[0-9]{11}", location) else None


def only_messlokation(location: str) -> str | None:
    return location if len(location) == 33 else None


def only_vat_id(numbers: dict[str, str] | list[dict[str, str]]) -> object:
    if isinstance(numbers, list):
        return list(filter(None, map(only_vat_id, numbers)))
    return numbers.get("id") if numbers.get("qualifier") == "VA" else None


def _is_post_box(street: str | None) -> bool:
    return (street or "").casefold() == "postfach"


@cache
def _countries() -> frozenset[str]:
    lines = files("tzdata").joinpath("zoneinfo", "iso3166.tab").read_text("utf-8").splitlines()
    return frozenset(line[:2] for line in lines if not line.startswith("#"))


FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{each.__name__: each for each in (interval, period, status_code, total, sparte_of_agencies)},
    **{each.__name__: each for each in (only_marktlokation, only_messlokation, only_vat_id)},
    "first": lambda items: items[0],
    "second": lambda items: items[1] if items[1:] else None,
    "only_one": lambda items: None if items[1:] else items[0],
    "sentence": lambda texts: " ".join(filter(None, texts)),
    "text": str,
    "integer": lambda text: int(text) if text.isascii() and text.isdigit() else None,
    "sparte_of_obis": lambda code: {"1-": "STROM", "7-": "GAS"}.get(code[:2]),
    "sparte_of_version": lambda version: {"S": "STROM", "G": "GAS"}.get(version[0]),
    "only_artikel_id": lambda article, kind: article if kind == "Z09" else None,
    "only_iso_country": lambda code: code if code in _countries() else None,
    "only_post_box": lambda text, street: text if _is_post_box(street) else None,
    "unless_post_box": lambda text, street: None if _is_post_box(street) else text,
}
