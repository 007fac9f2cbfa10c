"""The fast lane for time series.

One pattern takes all ordinary values of a position. The general walk then reads a shortened message, in which a sample
stands for each kind of value, with the most extreme quantity. If it finds nothing wrong with the samples, nothing is
wrong with the values, and they are written into the payload in bulk. In any other case the whole message is read again.
"""

import itertools
import re
from collections.abc import Collection, Iterator, Sequence
from datetime import date, datetime, timedelta
from functools import cache
from operator import lt
from typing import Any, NamedTuple

import msgspec

from edi_codecs.decoding.building import Fields
from edi_codecs.decoding.steps import OpenFile
from edi_codecs.layout.derived import INTERVAL, in_minutes
from edi_codecs.layout.model import RowLayout
from edi_codecs.layout.types import layout_of
from edi_codecs.profiles.model import Row
from edi_codecs.profiles.profile import Profile
from edi_codecs.syntax.envelope import Message
from edi_codecs.syntax.segments import COMPONENT, ELEMENT, SEGMENT
from edi_codecs.validation.column import RowRule, column_of
from edi_codecs.validation.series import END, START, series_of

QUANTITY, FIRST, LAST = "quantity", "start", "end"
"""The fields of a value that differ from one to the next."""

_SHORTEST_MESSAGE = 800
_HOUR = timedelta(hours=1)
_KEY = re.compile(f"{SEGMENT}RFF{ELEMENT}Z13{COMPONENT}([0-9]+){SEGMENT}")
_PRODUCT = re.compile(f"{SEGMENT}PIA{ELEMENT}5{ELEMENT}([^{SEGMENT}{ELEMENT}{COMPONENT}]*)")
_DIGITS_AS_NINES = str.maketrans("012345678,", "999999999.")
_PIECES = 7
"""Of each value in a split: its six groups, and the text before the next."""

ValueTraits = tuple[str, str, str]
"""What the values of one kind have in common: the qualifier, the unit and the statuses, as text."""


class _Run(NamedTuple):
    """The values of one position, column by column."""

    kinds: list[ValueTraits]
    distinct: list[ValueTraits]
    quantities: list[str]
    bounds: Sequence[str]
    """The start of each value and the end of the last, as in JSON."""
    minutes: Collection[int]
    """Those of the hour at which a bound lies."""


class Shortened(NamedTuple):
    segments: list[str]
    first_value: int
    """From this segment on, the numbers are not those of the real message."""
    runs: list[_Run]
    path: list[RowLayout]

    def as_json(self, content: Fields) -> bytes:
        """Encode the content, with each position's values in the place of its samples."""
        name = self.path[-1].name.text if self.path[-1].name else ""
        positions = [(position, position[name]) for position in _objects(content, self.path[:-1])]
        for (position, samples), run in zip(positions, self.runs, strict=True):
            position[name] = msgspec.Raw(_as_json(run, samples))
            if any(each.name == INTERVAL for each in self.path[-2].derived):
                # The samples are not as long as the values.
                position.pop(INTERVAL, None)
                if minutes := _common_minutes(run):
                    position[INTERVAL] = minutes
        text = msgspec.json.encode(content)
        for position, samples in positions:
            position[name] = samples
        return text


def shorten(file: OpenFile, message: Message, profile: Profile) -> Shortened | None:
    """Put samples in the place of a message's values. Gives None unless each position is an ordinary, gapless run."""
    text, position, end = file.interchange.text, message.start, message.end
    series = series_of(profile) if end - position > _SHORTEST_MESSAGE else None
    key = _KEY.search(text, position, position + _SHORTEST_MESSAGE) if series else None
    if series is None or key is None or key[1] not in profile.use_cases or not _takes_samples(profile, key[1]):
        return None
    marks = file.interchange.characters.decimal_marks
    pieces, runs, first_value = [], [], 0
    while (start := text.find(f"{SEGMENT}{series.value.tag}{ELEMENT}", position, end)) >= 0:
        stop = end
        for row in reversed(series.value.ancestors[1:]):
            stop = found if (found := text.find(SEGMENT + row.tag, start, stop)) >= 0 else stop
        taken = _take_position(text[start:stop], marks, series.value.most, file)
        product = _PRODUCT.search(text, position, start)
        length = series.length_of(key[1], product and product[1])
        if taken is None or (length and not _are_as_long_as(length, taken[1].bounds, taken[1].minutes)):
            return None
        first_value = first_value or text.count(SEGMENT, position, start) + 2
        pieces += [text[position:start], taken[0]]
        runs.append(taken[1])
        position = stop
    segments = "".join([*pieces, text[position:end]]).split(SEGMENT)
    return Shortened(segments, first_value, runs, value_path(profile)) if runs else None


def _are_as_long_as(length: timedelta, bounds: Sequence[str], minutes: Collection[int]) -> bool:
    """Tell whether each value has this length: its rising bounds lie on that grid, and are as many as it has."""
    span = datetime.fromisoformat(bounds[-1]) - datetime.fromisoformat(bounds[0])
    return span == length * (len(bounds) - 1) and not any(minute * 60 % length.seconds for minute in minutes)


def _common_minutes(run: _Run) -> int | None:
    instants = map(datetime.fromisoformat, run.bounds)
    lengths = (end - start for start, end in itertools.pairwise(instants))
    first = next(lengths)
    is_on_grid = not _HOUR % first and _are_as_long_as(first, run.bounds, run.minutes)
    return in_minutes(first) if is_on_grid or all(length == first for length in lengths) else None


@cache
def value_path(profile: Profile) -> list[RowLayout]:
    """Give the layouts from below the message down to a value, or none for a type without series."""
    series, layout, path = series_of(profile), layout_of(profile, None), []
    for row in (*series.value.ancestors[1:], series.value) if series else ():
        child = layout.children[row.index]
        if child is None:
            return []
        path.append(layout := child)
    return path


@cache
def _takes_samples(profile: Profile, use_case: str) -> bool:
    """Tell whether nothing in the column could tell a series from its samples."""
    column, path = column_of(profile, use_case), value_path(profile)
    rule = column.rules.get(path[-1].row) if path else None
    if rule is None or rule.is_counted or not {QUANTITY, FIRST, LAST} <= {name.text for name, _ in path[-1].members()}:
        return False
    times = {each.row.label: each for each in rule.children if each and each.row.label in (START, END)}
    if len(times) < 2 or not _conditions_on(times[START]) <= _conditions_on(times[END]):
        return False
    rows: list[Row] = [rule.row, *rule.row.descendants()]
    varying = {element for row in rows for element in row.elements if element.id in ("6060", "2380")}
    varying -= {element for row in rows[1:] if row.label not in (START, END) for element in row.elements}
    return column.reach.counted.isdisjoint(rows) and column.reach.read.isdisjoint(varying)


def _conditions_on(time: RowRule) -> set[str]:
    """Name the conditions on a time. A sample has the latest end only, so the end needs all that the start has."""
    usages = [each.usage for each in time.elements if each.usage]
    return {condition.name for usage in usages for condition in usage.conditions if not condition.is_hint}


@cache
def _ordinary_value(marks: str) -> re.Pattern[str]:
    def time(qualifier: str) -> str:
        return rf"{SEGMENT}DTM{ELEMENT}{qualifier}{COMPONENT}([0-9]{{12}})\+00{COMPONENT}303"

    return re.compile(
        f"{SEGMENT}QTY{ELEMENT}([0-9A-Z]++){COMPONENT}(-?[0-9]++(?:[{marks}][0-9]++)?+)((?:{COMPONENT}[0-9A-Z]++)?+)"
        f"{time('163')}{time('164')}((?:{SEGMENT}STS[^{SEGMENT}]++)*+)"
    )


def _take_position(text: str, marks: str, most: int, file: OpenFile) -> tuple[str, _Run] | None:
    """Take the values of one position apart. Gives their samples as text, and the run, or None if any is unusual."""
    pieces = _ordinary_value(marks).split(text)
    qualifiers, quantities, units, starts, ends, statuses = (pieces[index::_PIECES] for index in range(1, _PIECES))
    if any(pieces[::_PIECES]) or not starts or len(starts) > most or starts[1:] != ends[:-1]:
        return None
    times = [starts[0], *ends]
    if times != file.last_times[0]:
        try:
            days, clocks = _Days(), _clocks()
            bounds = [days[time[:8]] + clocks[time[8:]] for time in times]
        except (KeyError, ValueError):
            return None
        if not all(map(lt, starts, ends)):
            return None
        file.last_times = times, bounds, {int(time[10:]) for time in times}
    kinds = list(zip(qualifiers, units, statuses, strict=True))
    joined = " ".join(quantities)
    extreme = _extreme(set(joined.translate(_DIGITS_AS_NINES).split()), marks[0])
    distinct = list(dict.fromkeys(kinds))
    # The samples share out the run's whole span.
    limits = [*starts[: len(distinct)], ends[-1]]
    samples = [
        f"{SEGMENT}QTY{ELEMENT}{qualifier}{COMPONENT}{extreme}{unit}"
        f"{SEGMENT}DTM{ELEMENT}163{COMPONENT}{start}+00{COMPONENT}303"
        f"{SEGMENT}DTM{ELEMENT}164{COMPONENT}{end}+00{COMPONENT}303{status}"
        for (qualifier, unit, status), start, end in zip(distinct, limits, limits[1:], strict=False)
    ]
    if "," in joined and file.wants_payloads:
        quantities = joined.replace(",", ".").split()
    return "".join(samples), _Run(kinds, distinct, quantities, *file.last_times[1:])


def _extreme(forms: set[str], mark: str) -> str:
    """Make a quantity as negative, as large and as fine as any of these."""
    parts = [form.lstrip("-").partition(".") for form in forms]
    whole, fraction = max(part[0] for part in parts), max(part[2] for part in parts)
    return f"{'-' if min(forms)[0] == '-' else ''}{whole}{mark if fraction else ''}{fraction}"


class _Days(dict[str, str]):
    def __missing__(self, day: str) -> str:
        if not day.startswith(("19", "20")):
            raise KeyError(day)
        text = self[day] = date.fromisoformat(day).isoformat()
        return text


@cache
def _clocks() -> dict[str, str]:
    return {
        f"{hour:02}{minute:02}": f"T{hour:02}:{minute:02}:00Z"
        for hour, minute in itertools.product(range(24), range(60))
    }


def _objects(content: Fields, path: list[RowLayout]) -> Iterator[Fields]:
    if not path:
        yield content
        return
    name = path[0].name
    inner: Any = content.get(name.text, []) if name else content
    for each in inner if isinstance(inner, list) else [inner]:
        yield from _objects(each, path[1:])


def _as_json(run: _Run, samples: list[Fields]) -> bytes:
    """Encode a run. Each value takes the text of its kind's sample around its own quantity, start and end."""
    blank = dict.fromkeys((QUANTITY, FIRST, LAST), "\n")
    texts = [(msgspec.json.encode(sample | blank).decode() + ",").split(r"\n") for sample in samples]
    count = len(run.kinds)
    pieces = [texts[0][0], "", texts[0][1], "", texts[0][2], "", texts[0][3]] * count
    for gap, place in enumerate((0, 2, 4, 6)) if texts[1:] else ():
        if any(each[gap] != texts[0][gap] for each in texts):
            by_kind = {kind: each[gap] for kind, each in zip(run.distinct, texts, strict=True)}
            pieces[place::7] = map(by_kind.__getitem__, run.kinds)
    pieces[1::7], pieces[3::7], pieces[5::7] = run.quantities, run.bounds[:-1], run.bounds[1:]
    pieces[0], pieces[-1] = "[" + pieces[0], pieces[-1][:-1] + "]"
    return "".join(pieces).encode()
