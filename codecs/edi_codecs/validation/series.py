"""Time series: whether the values of a position cover their period, once each and in order."""

from collections.abc import Iterable, Iterator
from datetime import date, datetime, time, timedelta
from functools import cache
from typing import NamedTuple

from edi_codecs.conditions.search import Codes, codes_of
from edi_codecs.conditions.selection import rows_named
from edi_codecs.profiles.model import Row
from edi_codecs.profiles.nodes import Node
from edi_codecs.profiles.overlay import fits
from edi_codecs.profiles.patterns import Pattern
from edi_codecs.profiles.profile import Profile
from edi_codecs.profiles.text import ProfileError, located
from edi_codecs.syntax.dates import GERMANY, german_day

START, END, MONTH = "DTM+163", "DTM+164", "DTM+492"

_LENGTHS = {"quarter hours": timedelta(minutes=15), "hours": timedelta(hours=1)}
_KEYS = ("value", "complete in", "lastgang in", *_LENGTHS)

Interval = tuple[datetime, datetime]

MOST_GAPS = 6
"""So many gaps of a position are named, and the rest are counted."""


class Series(NamedTuple):
    """The `[series]` of an overlay."""

    value: Row
    """The group of one value. Its parent is a position, and the group above that gives the period."""
    complete_in: list[str]
    """The use cases in which the values must cover the period."""
    lastgang_in: list[str]
    lengths: list[tuple[Codes, timedelta]]
    """The products of a Lastgang, with the length that each of their values should have."""

    def length_of(self, use_case: str, product: str | None) -> timedelta | None:
        if use_case not in self.lastgang_in:
            return None
        return next((length for products, length in self.lengths if product in products), None)


class SeriesRule(NamedTuple):
    series: Series
    must_be_complete: bool


class Irregularity(NamedTuple):
    value: Node
    what: str
    german: str


@cache
def series_of(profile: Profile) -> Series | None:
    given = {}
    for where, line in profile.overlay.lines("series"):
        key, _, text = line.partition(":")
        if key not in _KEYS:
            raise ProfileError(f'{where}: "{key}" is none of {", ".join(_KEYS)}')
        given[key] = where, text.split()
    if "value" not in given:
        return None
    where, words = given["value"]
    with located(where):
        rows = [row for row in rows_named(profile.root, Pattern.read("".join(words))) if len(row.ancestors) > 2]
        if len(rows) != 1 or not rows[0].children:
            raise ValueError("it must name one group, inside a position")
    lengths = [(codes_of(tuple(given[key][1])), length) for key, length in _LENGTHS.items() if key in given]
    complete_in, lastgang_in = (given.get(key, ("", []))[1] for key in ("complete in", "lastgang in"))
    return Series(rows[0], complete_in, lastgang_in, lengths)


def is_time_of_a_value(profile: Profile, row: Row) -> bool:
    """Tell whether the row dates a metered value, which is never routed without its times."""
    series = series_of(profile)
    return series is not None and row.tag == "DTM" and row.parent is series.value


def product_of(position: Node) -> str | None:
    return next((child.value("7140") for child in position.children or () if child.row.tag == "PIA"), None)


def series_rule(profile: Profile, use_case: str, row: Row) -> SeriesRule | None:
    """Give the rule for the series if this row is the group that gives its period, and else None."""
    series = series_of(profile)
    if series is None or series.value.ancestors[-2] is not row:
        return None
    return SeriesRule(series, any(fits(pattern, use_case) for pattern in series.complete_in))


def interval_of(segments: Iterable[Node]) -> Interval | None:
    start = end = None
    for child in segments:
        if child.moment:
            if child.row.label == START:
                start = child.moment.instant
            elif child.row.label == END:
                end = child.moment.instant
    return (start, end) if start and end and start < end else None


def period_of(segments: list[Node], sparte: str | None) -> Interval | None:
    """Give the period from the start and end among these segments, or else from the Bilanzierungsmonat."""
    if interval := interval_of(segments):
        return interval
    month = next((child.moment for child in segments if child.row.label == MONTH), None)
    if month is None or (first := german_day(month)).year == date.max.year:
        return None
    following = date(first.year + first.month // 12, first.month % 12 + 1, 1)
    clock = time(6 if sparte == "gas" else 0)
    return datetime.combine(first, clock, GERMANY), datetime.combine(following, clock, GERMANY)


def gaps(period: Interval, intervals: list[Interval]) -> Iterator[Interval]:
    covered, end = period
    for first, last in sorted(intervals):
        if covered < min(first, end):
            yield covered, min(first, end)
        covered = max(covered, last)
    if covered < end:
        yield covered, end


def irregularities(
    period: Interval | None, values: list[tuple[Node, Interval]], length: timedelta | None
) -> list[Irregularity]:
    """Find the first value with each kind of irregularity that the market has no code for."""
    found: dict[tuple[str, str], Node] = {}
    earlier: Interval | None = None
    for node, interval in values:
        if earlier and interval[0] < earlier[1]:
            if interval[1] > earlier[0]:
                found.setdefault(("overlaps the one before it", "überschneidet sich mit dem vorigen"), node)
            else:
                found.setdefault(("lies before the one before it", "liegt zeitlich vor dem vorigen"), node)
        if period and (interval[0] < period[0] or interval[1] > period[1]):
            found.setdefault(("lies outside the period", "liegt außerhalb des genannten Zeitraums"), node)
        if length and interval[1] - interval[0] != length:
            minutes = length.seconds // 60
            english = f"is not {minutes} minutes long, as each value of this Lastgang should be"
            found.setdefault((english, f"umfasst nicht die {minutes} Minuten, die dieser Lastgang je Wert hat"), node)
        earlier = interval
    return [Irregularity(node, *what) for what, node in found.items()]
