"""A Lastgang as the shapes of a drawing, with its gaps and the values that are not true ones."""

import math
from collections.abc import Iterator
from datetime import UTC, date, datetime, time, timedelta
from decimal import Decimal
from itertools import count, groupby, islice
from typing import NamedTuple

from edi_adapter.console.views.amounts import amount_of, child_of, children_of, code_name, value_in
from edi_adapter.present.language import Language
from edi_codecs.engine import GERMANY, Node, first_instant

_MOST_CURVES, _MOST_TICKS = 12, 9
_NARROWEST_BAND = 2
_YEARS = range(1990, 2200)
_AS_MEASURED = ("220", "79")
"""Wahrer Wert, and a sum."""
_NO_VALUE = "Z30"


class Frame(NamedTuple):
    """The plot within the drawing, which leaves room for the numbers on its axes."""

    left: int = 64
    right: int = 850
    top: int = 10
    bottom: int = 190


_FRAME = Frame()


class _Reading(NamedTuple):
    start: datetime
    end: datetime
    amount: Decimal
    status: str | None
    """What it is, if not a true value."""


class Flaw(NamedTuple):
    """A gap, or a run of values of one status."""

    start: datetime
    end: datetime
    status: str | None
    """None for a gap."""


class Band(NamedTuple):
    x: float
    width: float
    is_gap: bool


class Curve(NamedTuple):
    location: str
    product: str
    unit: str
    start: datetime
    end: datetime
    values: int
    total: Decimal
    peak: Decimal
    peak_at: datetime
    flaws: list[Flaw]
    outline: str
    """An SVG path."""
    area: str
    bands: list[Band]
    times: list[tuple[float, str]]
    levels: list[tuple[float, str]]
    frame: Frame = _FRAME


def curves_in(message: Node, language: Language) -> list[Curve]:
    """Make a curve for each position that has several values with a start and an end."""
    places = (place for party in children_of(message, "NAD") for place in children_of(party, "LOC"))
    curves = (_curve(place, position, language) for place in places for position in children_of(place, "LIN"))
    return list(islice(filter(None, curves), _MOST_CURVES))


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
            if qualifier in _AS_MEASURED:
                yield _Reading(*interval, amount, None)
            else:
                reasons = "; ".join(code_name(each, "9013").rstrip(" .") for each in children_of(value, "STS"))
                yield _Reading(*interval, amount, (code_name(value, "6063") or "?") + (reasons and f" ({reasons})"))


def _curve(place: Node, position: Node, language: Language) -> Curve | None:
    readings = sorted(_readings(position), key=lambda each: each.start)
    if len(readings) < 2:
        return None
    covered = readings[0].start, max(each.end for each in readings)
    announced = _interval(place) or covered
    start, end = min(announced[0], covered[0]), max(announced[1], covered[1])
    peak = max(readings, key=lambda each: each.amount)
    levels = _levels(min(0, float(min(each.amount for each in readings))), max(0, float(peak.amount)))
    plot, flaws = _Plot(start, end, levels[0], levels[-1]), _flaws(readings, start, end)
    places = max(0, -math.floor(math.log10(levels[1] - levels[0]) + 1e-9))
    runs = list(plot.runs(readings))
    return Curve(
        location=value_in(place, "3225"),
        product=value_in(child_of(position, "PIA"), "7140"),
        unit=value_in(child_of(position, "QTY"), "6411"),
        start=start,
        end=end,
        values=len(readings),
        total=sum((each.amount for each in readings), Decimal()),
        peak=peak.amount,
        peak_at=peak.start,
        flaws=flaws,
        outline="".join(f"M{left} {top}{steps}" for left, top, steps in runs),
        area="".join(f"M{left} {plot.y(0)}V{top}{steps}V{plot.y(0)}Z" for left, top, steps in runs),
        bands=list(dict.fromkeys(map(plot.band, flaws))),
        times=[(plot.x(instant), text) for instant, text in _times(start, end, language)],
        levels=[(plot.y(level), language.number(level, places)) for level in levels],
    )


def _flaws(readings: list[_Reading], start: datetime, end: datetime) -> list[Flaw]:
    flaws, reached = list[Flaw](), start
    for each in readings:
        if each.start > reached:
            flaws.append(Flaw(reached, each.start, None))
        if each.status and flaws and flaws[-1][1:] == (each.start, each.status):
            flaws[-1] = flaws[-1]._replace(end=each.end)
        elif each.status:
            flaws.append(Flaw(each.start, each.end, each.status))
        reached = max(reached, each.end)
    return flaws + ([Flaw(reached, end, None)] if reached < end else [])


class _Plot(NamedTuple):
    start: datetime
    end: datetime
    low: float
    high: float

    def x(self, instant: datetime) -> float:
        share = (instant - self.start) / (self.end - self.start)
        return round(_FRAME.left + (_FRAME.right - _FRAME.left) * share, 1)

    def y(self, amount: float | Decimal) -> float:
        share = (float(amount) - self.low) / (self.high - self.low)
        return round(_FRAME.bottom - (_FRAME.bottom - _FRAME.top) * share, 1)

    def band(self, flaw: Flaw) -> Band:
        left, right = round(self.x(flaw.start)), round(self.x(flaw.end))
        return Band(left, max(right - left, _NARROWEST_BAND), flaw.status is None)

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
