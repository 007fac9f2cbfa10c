"""A Lastgang as the shapes of a drawing, with its gaps, and the values that are repeated or not true ones."""

import math
import re
from collections.abc import Iterator
from datetime import UTC, date, datetime, time, timedelta
from decimal import Decimal
from itertools import count, groupby, islice
from typing import NamedTuple

from edi_adapter.console.views.amounts import amount_of, child_of, children_of, code_name, listed_as, value_in
from edi_adapter.present.language import Language
from edi_codecs.engine import GERMANY, Node, Profile, first_instant

_MOST_CURVES, _MOST_TICKS = 48, 9
_NARROWEST_BAND = 2
_YEARS = range(1990, 2200)
_AS_MEASURED = ("220", "79", "Z31", "Z47")
"""Wahrer Wert, and the qualifiers that say what a value is for and nothing of its quality."""
_NO_VALUE, _UNUSABLE = "Z30", "20"
_UNITS = {"KWH": "kWh", "KWT": "kW", "D54": "W/m²", "MTS": "m/s"}
_QUANTITIES = ("kWh", "kvarh", "m³", "kg")
"""The units whose values add up, unless they are meter readings."""
_READING, _ENERGY = re.compile(r"Zählerstand\b"), re.compile(r"1-[0-9]+:[0-9]+\.2?9\.[0-9]+")
_DIGIT_WIDTH = 7


class Frame(NamedTuple):
    """The plot within the drawing, which leaves room for the numbers on its axes."""

    left: int = 64
    right: int = 850
    top: int = 10
    bottom: int = 190


class _Reading(NamedTuple):
    start: datetime
    end: datetime
    amount: Decimal
    status: str | None
    """What it is, if not a true value."""
    is_usable: bool
    node: Node


class Flaw(NamedTuple):
    """A gap, a run of values of one status, or a run of values for a time that has one already."""

    start: datetime
    end: datetime
    status: str | None
    """None for a gap."""
    segment: int
    """Of its first value, or the last before the gap."""
    is_repeat: bool = False

    @property
    def kind(self) -> str:
        return "repeated" if self.is_repeat else "replaced" if self.status else "gap"


class Band(NamedTuple):
    x: float
    width: float
    kind: str


class Curve(NamedTuple):
    location: str
    product: str
    product_name: str
    unit: str
    start: datetime
    end: datetime
    values: int
    total: Decimal | None
    """None for what does not add up, such as a power or a Gas quality."""
    unusable: int
    repeated: int
    """Values of these two kinds count neither in the total nor as the lowest or highest."""
    lowest: Decimal
    peak: Decimal
    peak_at: datetime
    flaws: list[Flaw]
    outline: str
    """An SVG path."""
    area: str
    bands: list[Band]
    times: list[tuple[float, str]]
    levels: list[tuple[float, str]]
    frame: Frame


class Curves(NamedTuple):
    shown: list[Curve]
    positions: int
    most: int = _MOST_CURVES


def curves_in(message: Node, profile: Profile, language: Language) -> Curves:
    """Make a curve for each of the first positions that have several values with a start and an end."""
    places = (place for party in children_of(message, "NAD") for place in children_of(party, "LOC"))
    positions = [(place, position) for place in places for position in children_of(place, "LIN")]
    curves = (_curve(place, position, profile, language) for place, position in positions)
    return Curves(list(islice(filter(None, curves), _MOST_CURVES)), len(positions))


def _interval(node: Node) -> tuple[datetime, datetime] | None:
    start, end = child_of(node, "DTM", "163"), child_of(node, "DTM", "164")
    if not (start and start.moment and end and end.moment):
        return None
    first, last = first_instant(start.moment), first_instant(end.moment)
    return (first, last) if first < last and first.year in _YEARS and last.year in _YEARS else None


def _readings(position: Node) -> Iterator[_Reading]:
    for value in children_of(position, "QTY"):
        qualifier, interval, amount = value.value("6063"), _interval(value), amount_of(value.value("6060"))
        if interval and amount is not None and qualifier != _NO_VALUE:
            status = None
            if qualifier not in _AS_MEASURED:
                reasons = "; ".join(code_name(each, "9013") for each in children_of(value, "STS"))
                status = (code_name(value, "6063") or "?") + (reasons and f" ({reasons})")
            yield _Reading(*interval, amount, status, qualifier != _UNUSABLE, value)


def _curve(place: Node, position: Node, profile: Profile, language: Language) -> Curve | None:
    sent = sorted(_readings(position), key=lambda each: (each.start, not each.is_usable))
    if len(sent) < 2:
        return None
    covered = sent[0].start, max(each.end for each in sent)
    announced = _interval(place) or covered
    start, end = min(announced[0], covered[0]), max(announced[1], covered[1])
    readings, flaws = _sifted(sent, start, end)
    usable = [each for each in readings if each.is_usable]
    peak, lowest = (
        max(usable or readings, key=lambda each: each.amount),
        min(each.amount for each in usable or readings),
    )
    amounts = [0, *(float(each.amount) for each in readings)]
    levels = _levels(min(amounts), max(amounts))
    places = max(0, -math.floor(math.log10(levels[1] - levels[0]) + 1e-9))
    labels = [language.number(level, places) for level in levels]
    frame = Frame(left=max(Frame().left, 16 + _DIGIT_WIDTH * max(map(len, labels))))
    plot = _Plot(start, end, levels[0], levels[-1], frame)
    runs = list(plot.runs(readings))
    product = value_in(child_of(position, "PIA"), "7140")
    listed = listed_as(profile, "obis", product)
    name, sent_unit = listed.get("bezeichnung", ""), value_in(child_of(position, "QTY"), "6411")
    unit = _UNITS.get(sent_unit, sent_unit) or listed.get("einheit", "")
    adds_up = unit in _QUANTITIES and not _READING.search(name) if unit else bool(_ENERGY.fullmatch(product))
    return Curve(
        location=value_in(place, "3225"),
        product=product,
        product_name=name,
        unit=unit,
        start=start,
        end=end,
        values=len(sent),
        total=sum((each.amount for each in usable), Decimal()) if adds_up else None,
        unusable=len(readings) - len(usable),
        repeated=len(sent) - len(readings),
        lowest=lowest,
        peak=peak.amount,
        peak_at=peak.start,
        flaws=flaws,
        outline="".join(f"M{left} {top}{steps}" for left, top, steps in runs),
        area="".join(f"M{left} {plot.y(0)}V{top}{steps}V{plot.y(0)}Z" for left, top, steps in runs),
        bands=list(dict.fromkeys(map(plot.band, flaws))),
        times=[(plot.x(instant), text) for instant, text in _times(start, end, language)],
        levels=[(plot.y(level), label) for level, label in zip(levels, labels, strict=True)],
        frame=frame,
    )


def _sifted(sent: list[_Reading], start: datetime, end: datetime) -> tuple[list[_Reading], list[Flaw]]:
    """Give the first value for each time, and the flaws."""
    kept, flaws, reached = list[_Reading](), list[Flaw](), start
    last_of_kind: dict[bool, int] = {}
    for each in sent:
        if each.start > reached:
            flaws.append(Flaw(reached, each.start, None, kept[-1].node.last_number() if kept else each.node.number))
        is_repeat = each.start < reached
        status = None if is_repeat else each.status
        run = flaws[last_of_kind[is_repeat]] if is_repeat in last_of_kind else None
        if run and (run.end, run.status) == (each.start, status):
            flaws[last_of_kind[is_repeat]] = run._replace(end=each.end)
        elif is_repeat or status:
            last_of_kind[is_repeat] = len(flaws)
            flaws.append(Flaw(each.start, each.end, status, each.node.number, is_repeat))
        if not is_repeat:
            kept.append(each)
        reached = max(reached, each.end)
    return kept, flaws + ([Flaw(reached, end, None, kept[-1].node.last_number())] if reached < end else [])


class _Plot(NamedTuple):
    start: datetime
    end: datetime
    low: float
    high: float
    frame: Frame

    def x(self, instant: datetime) -> float:
        share = (instant - self.start) / (self.end - self.start)
        return round(self.frame.left + (self.frame.right - self.frame.left) * share, 1)

    def y(self, amount: float | Decimal) -> float:
        share = (float(amount) - self.low) / (self.high - self.low)
        return round(self.frame.bottom - (self.frame.bottom - self.frame.top) * share, 1)

    def band(self, flaw: Flaw) -> Band:
        left, right = round(self.x(flaw.start)), round(self.x(flaw.end))
        return Band(left, max(right - left, _NARROWEST_BAND), flaw.kind)

    def runs(self, readings: list[_Reading]) -> Iterator[tuple[float, float, str]]:
        """Yield the start and steps of each run without a gap. Values that share a pixel keep their extremes."""
        cuts = [index for index in range(1, len(readings)) if readings[index].start > readings[index - 1].end]
        for first, stop in zip([0, *cuts], [*cuts, len(readings)], strict=True):
            steps = []
            for _, group in groupby(readings[first:stop], key=lambda each: int(self.x(each.start))):
                pixel = list(group)
                heights = [self.y(each.amount) for each in pixel]
                steps += [f"V{each}" for each in dict.fromkeys((min(heights), max(heights)))]
                steps.append(f"H{self.x(pixel[-1].end)}")
            yield self.x(readings[first].start), self.y(readings[first].amount), "".join(steps)


def _levels(low: float, high: float) -> list[float]:
    """Choose round values for the lines across, which reach from below `low` to above `high`."""
    rough = (high - low) / 4 or 1
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough or factor == 10)
    first = math.floor(low / step)
    return [step * index for index in range(first, max(math.ceil(high / step), first + 1) + 1)]


def _times(start: datetime, end: datetime, language: Language) -> Iterator[tuple[datetime, str]]:
    """Choose round German times for the axis: hours, days or months, as the length asks."""
    first, hours = start.astimezone(GERMANY).date(), (end - start) / timedelta(hours=1) / _MOST_TICKS
    midnight, day = datetime.combine(first, time(), GERMANY), language("%d.%m.", "%m-%d")
    if hours <= 24 * 7:
        step = next(each for each in (1, 3, 6, 12, 24, 48, 96, 168) if each >= hours)
        ticks = (midnight + timedelta(hours=step * index) for index in count())
    else:
        months = (first.year * 12 + first.month - 1 + math.ceil(hours / 24 / 31) * index for index in count())
        ticks = (datetime.combine(date(each // 12, each % 12 + 1, 1), time(), GERMANY) for each in months)
        day = language("%m.%Y", "%Y-%m")
    for tick in ticks:
        if tick > end:
            return
        if tick >= start:
            yield tick.astimezone(UTC), tick.strftime("%H:%M" if tick.hour else day)
