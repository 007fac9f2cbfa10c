"""Sound files of the types that carry the market's traffic, in any size. All are valid on 15 December 2026.

Ids and values follow from the reference, so that two files share nothing that a cache could answer for.
"""

import random
from collections.abc import Iterable
from datetime import UTC, date, datetime, time, timedelta
from decimal import ROUND_HALF_UP, Decimal
from itertools import pairwise
from typing import NamedTuple
from zoneinfo import ZoneInfo

from benchmarks.workloads import RECEIVER

SENDER = "9900000000011"
GAS_SENDER, GAS_RECEIVER = "9800000000014", "9800000000006"

_MADE = "DTM+137:202612150800?+00:303'"
_PARTIES = f"NAD+MS+{SENDER}::293'NAD+MR+{RECEIVER}::293'"
_MONTHS = [date(2025, 12, 1), *(date(2026, month, 1) for month in range(1, 13))]


class Style(NamedTuple):
    """The ways in which real Lastgänge differ."""

    status_share: float = 0.02
    """Of the values that are replaced ones, with their two STS."""
    decimal_mark: str = "."
    line_break: str = ""
    gas: bool = False
    faulty: bool = False
    """Every value has one decimal place too many."""
    gap_every: int = 0
    """Of so many days of meters, one lacks a value."""


def _start_of(day: date, hour: int = 0) -> datetime:
    return datetime.combine(day, time(hour), ZoneInfo("Europe/Berlin")).astimezone(UTC)


def _time(qualifier: str, instant: datetime) -> str:
    return f"DTM+{qualifier}:{instant:%Y%m%d%H%M}?+00:303'"


def _marktlokation(chance: random.Random) -> str:
    stem = str(chance.randrange(10**9, 10**10))
    total = sum(int(digit) * (1 + place % 2) for place, digit in enumerate(stem))
    return f"{stem}{-total % 10}"


def _file(identifier: str, bodies: Iterable[str], reference: str, style: Style, application: str = "") -> bytes:
    messages = [
        f"UNH+{number}+{identifier}'{body}UNT+{body.count(chr(39)) + 2}+{number}'"
        for number, body in enumerate(bodies, 1)
    ]
    parties = f"{GAS_SENDER}:502+{GAS_RECEIVER}:502" if style.gas else f"{SENDER}:500+{RECEIVER}:500"
    text = (
        f"UNA:+{style.decimal_mark}? 'UNB+UNOC:3+{parties}+261215:0805+{reference}{application}'"
        f"{''.join(messages)}UNZ+{len(messages)}+{reference}'"
    )
    return text.replace("'", f"'{style.line_break}").encode("latin-1")


def _lastgang(number: str, location: str, first: date, after: date, style: Style, chance: random.Random) -> str:
    start, end = (_start_of(day, 6 if style.gas else 0) for day in (first, after))
    step = timedelta(minutes=60 if style.gas else 15)
    values = []
    for begin, stop in pairwise(start + step * count for count in range((end - start) // step + 1)):
        replaced = chance.random() < style.status_share
        amount = f"{chance.uniform(0, 400):.{4 if style.faulty else 3}f}".replace(".", style.decimal_mark)
        status = "STS+Z32++Z92'STS+Z40++Z75'" if replaced else ""
        values.append(f"QTY+{67 if replaced else 220}:{amount}'{_time('163', begin)}{_time('164', stop)}{status}")
    if style.gas:
        head = f"BGM+7+{number}+9'{_MADE}RFF+Z13:13008'NAD+MS+{GAS_SENDER}::332'NAD+MR+{GAS_RECEIVER}::332'"
    else:
        head = f"BGM+Z48+{number}+9'{_MADE}RFF+Z13:13025'{_PARTIES}"
    obis = "7-20?:99.33.17" if style.gas else "1-1?:1.29.0"
    period = _time("163", start) + _time("164", end)
    return f"{head}UNS+D'NAD+DP'LOC+172+{location}'{period}LIN+1'PIA+5+{obis}:SRW'{''.join(values)}"


def year_of_values(reference: str = "YEAR", locations: int = 1, style: Style = Style()) -> bytes:  # noqa: B008
    """MSCONS: for each Marktlokation twelve monthly messages, with 35,040 quarter hours in all."""
    chance = random.Random(reference)
    bodies = [
        _lastgang(f"{reference}-{number}-{first:%m}", location, first, after, style, chance)
        for number, location in enumerate([_marktlokation(chance) for _ in range(locations)])
        for first, after in pairwise(_MONTHS)
    ]
    return _file("MSCONS:D:04B:UN:2.5", bodies, reference, style, "++TL")


def day_of_many_meters(reference: str = "DAY", meters: int = 1000, style: Style = Style()) -> bytes:  # noqa: B008
    """MSCONS: one message for each Marktlokation, with the values of one day."""
    chance, day = random.Random(reference), date(2026, 12, 13)
    bodies = [
        _lastgang(f"{reference}-{number}", _marktlokation(chance), day, day + timedelta(days=1), style, chance)
        for number in range(meters)
    ]
    for number in range(0, meters, style.gap_every) if style.gap_every else ():
        values = bodies[number].split("QTY+")
        del values[chance.randrange(2, len(values) - 1)]
        bodies[number] = "QTY+".join(values)
    return _file("MSCONS:D:04B:UN:2.5", bodies, reference, style, "++TL")


def anmeldungen(reference: str = "ANMELDUNGEN", count: int = 1000, *, faulty: bool = False) -> bytes:
    """UTILMD 55001, all in one message. In a faulty one each Marktlokation has a wrong check digit."""
    chance, vorgaenge = random.Random(reference), []
    for number in range(count):
        company = f"Betrieb {chance.randrange(10**6)} KG:::::Z02"
        start = _start_of(date(2027, 1, 1) + timedelta(days=chance.randrange(90)))
        sound = _marktlokation(chance)
        location = f"{sound[:10]}{(int(sound[10]) + faulty) % 10}"
        vorgaenge.append(
            f"IDE+24+{reference}-{number}'{_time('92', start)}STS+7++E03+ZW4'LOC+Z16+{location}'RFF+Z13:55001'"
            "SEQ+Z79+1'PIA+5+9991000002082:Z11'CCI+Z66'CAV+ZV4:::11XSTADTWERK-01'SEQ+ZH0+1'CCI+Z65+++Z01'"
            f"SEQ+Z01'CCI+++Z15'SEQ+Z75'CCI+Z61++ZF9'CAV+ZU5'NAD+Z09+++{company}'"
            f"NAD+Z04+++{company}+Hauptstraße {chance.randrange(1, 200)}+Neustadt++{chance.randrange(10**4, 10**5)}+DE'"
        )
    body = f"BGM+E01+{reference}'{_MADE}{_PARTIES}{''.join(vorgaenge)}"
    return _file("UTILMD:D:11A:UN:S2.2", [body], reference, Style())


def empty_anmeldungen(reference: str, count: int = 99_999, messages: int = 1) -> bytes:
    """The most findings for the fewest bytes: each Vorgang has only its number and Prüfidentifikator."""
    vorgaenge = "".join(f"IDE+24+{number}'RFF+Z13:55001'" for number in range(count))
    body = f"BGM+E01+{reference}'{_MADE}{_PARTIES}{vorgaenge}"
    return _file("UTILMD:D:11A:UN:S2.2", [body] * messages, reference, Style())


def _in_cents(amount: Decimal) -> Decimal:
    return amount.quantize(Decimal("0.01"), ROUND_HALF_UP)


def _invoice(number: str, chance: random.Random, faulty: bool) -> str:
    def period(first: date, after: date) -> str:
        return _time("155", _start_of(first)) + _time("156", _start_of(after))

    def address() -> str:
        return f"Ringstraße {chance.randrange(1, 99)}+Neustadt++67433+DE"

    price, vat = Decimal(chance.randrange(500, 1200)) / 10000, "TAX+7+VAT+++:::19+S'"
    quantities = [chance.randrange(100, 900) for _ in range(12)]
    amounts = [_in_cents(price * quantity) for quantity in quantities]
    positions = "".join(
        f"LIN+{month + 1}++1-02-0-002:Z09'QTY+47:{quantities[month]}:KWH'{period(*_MONTHS[month : month + 2])}"
        f"MOA+203:{amounts[month]}{'1' if faulty else ''}'PRI+CAL:{price}'{vat}"
        for month in range(12)
    )
    net = sum(amounts, Decimal())
    tax = _in_cents(net * Decimal("0.19"))
    return (
        f"BGM+380+{number}+9'{_MADE}{_time('9', _start_of(date(2026, 12, 15)))}{period(_MONTHS[0], _MONTHS[-1])}"
        f"IMD++JVR'RFF+Z13:31002'RFF+ACE:L{number}'NAD+MS+{SENDER}::293++Netze AG:::::Z02+{address()}'"
        f"RFF+VA:DE999999999'NAD+MR+{RECEIVER}::293++Stadtwerke AG:::::Z02+{address()}'NAD+DP++++{address()}'"
        f"LOC+172+{_marktlokation(chance)}'CUX+2:EUR:4'PYT+3'{_time('265', _start_of(date(2027, 1, 20)))}{positions}"
        f"UNS+S'MOA+77:{net + tax}'MOA+9:{net + tax}'{vat}MOA+125:{net}'MOA+161:{tax}'"
    )


def invoices(reference: str = "INVOICES", count: int = 200, *, faulty: bool = False) -> bytes:
    """INVOIC 31002, each with twelve positions. In a faulty one each position's amount has three decimal places."""
    chance = random.Random(reference)
    bodies = [_invoice(f"{reference}-{number}", chance, faulty) for number in range(count)]
    return _file("INVOIC:D:06A:UN:2.8e", bodies, reference, Style())


def _article(number: int, zones: int, price: str) -> str:
    town, zone = 10**7 + number // zones, number % zones + 1
    if zones == 1:
        return f"LIN+{number + 1}++1-08-4-{town}-01:Z09'PRI+CAL:{price}'"
    bounds = f"{zone * 1000 - 1000}:{zone * 1000}" if zone < zones else zone * 1000 - 1000
    return f"LIN+{number + 1}++1-08-2-{town}-01-{zone}:Z09'PRI+CAL:{price}'RNG+10+KWH:{bounds}'"


def price_list(reference: str = "PRICES", count: int = 100_000, *, zones: int = 1, faulty: bool = False) -> bytes:
    """PRICAT 27003, whose one Vorgang has each town's Konzessionsabgabe. A faulty one has twelve decimal places.

    The conditions of a zone look for the other zones of its town.
    """
    chance = random.Random(reference)
    articles = "".join(_article(number, zones, f"{chance.random():.{12 if faulty else 4}f}") for number in range(count))
    head = f"BGM+Z70+{reference}'{_MADE}{_time('157', _start_of(date(2027, 1, 1)))}RFF+Z56:{SENDER}'RFF+Z13:27003'"
    parties = f"NAD+MR+{RECEIVER}::293'NAD+MS+{SENDER}::293'"
    return _file("PRICAT:D:20B:UN:2.1", [f"{head}{parties}CUX+2:EUR:8'PGI+Z01'{articles}"], reference, Style())


def remittance(reference: str = "PAID", count: int = 50_000, *, faulty: bool = False) -> bytes:
    """REMADV 33001, whose one Vorgang lists the invoices that are paid. A faulty one has three decimal places."""
    chance = random.Random(reference)
    amounts = [Decimal(chance.randrange(100, 10**6)) / 100 for _ in range(count)]
    paid = "".join(
        f"DOC+380+{chance.randrange(10**9, 10**10)}'MOA+9:{amount:.2f}{'1' * faulty}'MOA+12:{amount:.2f}{'1' * faulty}'"
        + _time("137", _start_of(date(2026, 12, 1) - timedelta(days=chance.randrange(30))))
        for amount in amounts
    )
    body = f"BGM+481+{reference}'{_MADE}RFF+Z13:33001'{_PARTIES}CUX+2:EUR:11'{paid}UNS+S'MOA+12:{sum(amounts):.2f}'"
    return _file("REMADV:D:05A:UN:2.9e", [body], reference, Style())
