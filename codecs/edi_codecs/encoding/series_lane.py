"""The fast lane for sending a time series: a sample of each kind of value is drafted, and the rest copy its text."""

import re
from collections import Counter
from datetime import datetime
from itertools import repeat
from typing import Any, NamedTuple

import msgspec

from edi_codecs.decoding.building import Fields
from edi_codecs.decoding.series_lane import FIRST, LAST, QUANTITY
from edi_codecs.encoding.spelling import FIRST_YEAR

_SHORTEST_RUN = 8
_QUANTITIES = re.compile(r"(?:-?[0-9]++(?:\.[0-9]++)?+\n)++").fullmatch
_INSTANTS = re.compile(r"(?:[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}:00Z\n)++").fullmatch
_BLANKS = {QUANTITY: "0", FIRST: "1001-01-01T00:00:00Z", LAST: "1002-01-01T00:00:00Z"}
_AROUND_BLANKS = re.compile("(QTY[^:]*:)0(.*?)100101010000(.*?)100201010000(.*)").fullmatch
_encode_lines = msgspec.json.Encoder().encode_lines


class ValueRun(NamedTuple):
    samples: list[Fields]
    kinds: list[bytes]
    """For each value, all its other fields as JSON."""
    columns: list[list[str]]
    """The quantities, starts and ends, as a segment has them."""

    def write(self, forms: list[tuple[str, int]]) -> tuple[str, int]:
        """Give the text and the number of segments of the whole run, from those of each sample."""
        counts = Counter(self.kinds)
        texts = [found.groups() for text, _ in forms if (found := _AROUND_BLANKS(text))]
        pieces = [""] * (7 * len(self.kinds))
        for gap, place in enumerate((0, 2, 4, 6)):
            by_kind = {kind: each[gap] for kind, each in zip(counts, texts, strict=True)}
            is_constant = len(set(by_kind.values())) == 1
            pieces[place::7] = (
                [texts[0][gap]] * len(self.kinds) if is_constant else map(by_kind.__getitem__, self.kinds)
            )
        pieces[1::7], pieces[3::7], pieces[5::7] = self.columns
        return "".join(pieces), sum(count * form[1] for count, form in zip(counts.values(), forms, strict=True))


def take_run(values: list[Any]) -> ValueRun | None:
    """Take a series apart into samples and columns, which uses its values up.

    Gives None unless each value has a plain quantity, and follows the one before it, in whole minutes of UTC.
    """
    if len(values) < _SHORTEST_RUN:
        return None
    try:
        quantities, starts, ends = ("\n".join(map(dict.get, values, repeat(name))) + "\n" for name in _BLANKS)  # type: ignore[arg-type]
    except TypeError:
        return None
    # Each value ends where the next one starts.
    first = starts[: starts.index("\n") + 1]
    if not (_QUANTITIES(quantities) and _INSTANTS(first + ends) and ends.startswith(starts[len(first) :])):
        return None
    if not _are_real(first + ends):
        return None
    times = _as_minutes(first + ends)
    columns = [quantities.split(), times[:-1], times[1:]]
    if len(starts) != len(ends) or any(len(column) != len(values) for column in columns):
        return None
    for value in values:
        del value[QUANTITY], value[FIRST], value[LAST]
    kinds = _encode_lines(values).splitlines()
    samples = dict(zip(kinds, values, strict=True))
    return ValueRun([sample | _BLANKS for sample in samples.values()], kinds, columns)


def _are_real(instants: str) -> bool:
    """Tell whether the calendar has them all. If not, the ordinary way says what is wrong."""
    try:
        return min(msgspec.convert(instants.split(), list[datetime])).year >= FIRST_YEAR
    except msgspec.ValidationError:
        return False


def _as_minutes(instants: str) -> list[str]:
    return instants.replace(":00Z", "").replace("-", "").replace("T", "").replace(":", "").split()
