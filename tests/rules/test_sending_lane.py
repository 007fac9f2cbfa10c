"""The lane for sending a time series gives the same file, or the same findings, as the ordinary way."""

import json
from random import Random

import msgspec
import pytest

import edi_codecs
from benchmarks.bulk_files import Style, day_of_many_meters
from edi_codecs.encoding import drafting, series_lane
from tests.rules.deciding import NOW

QUANTITIES = [
    "0",
    "-1",
    "-0",
    "007.50",
    "1.23456",
    "1,5",
    ".5",
    "1e3",
    "1\n2",
    "1 ",
    "",
    "9" * 40,
    5,
    1.5,
    True,
    None,
    [],
]
TIMES = [
    *("2026-12-13T25:00:00Z", "2026-12-13T24:00:00Z", "2026-12-13T10:60:00Z", "2026-02-30T10:00:00Z"),
    *("2026-13-01T10:00:00Z", "0999-12-13T10:00:00Z", "1000-12-13T10:00:00Z", "1001-01-01T00:00:00Z"),
    *("9999-12-31T23:59:00Z", "2026-12-13T10:07:00Z", "2026-12-13T10:00:30Z", "2026-12-13T10:00:00+01:00"),
    *("2026-12-13T10:00:00", "2026-12-13", "", 5, None),
]
OTHER_FIELDS = [
    *({"qualifier": each} for each in ("67", "220", "Z18", "999", "2:0", "", 5, None)),
    *({"unit": each} for each in ("KWH", "0", None)),
    *({"korrekturgrund": each} for each in ("Z74", "QQQ", "€", "'", "\n")),
    {"ersatzwertbildungsverfahren": None},
    {"plausibilisierungshinweise": [{"reason": "Z83"}]},
    {"nutzungszeitpunkt": {"instant": "2026-12-13T10:00:00Z"}},
    {"unknown": 1},
]


def values_of(request):
    return request["vorgang"]["locations"][0]["positions"][0]["values"]


def short_series(*, gas):
    """A request with the first twelve values of a day, of which some are Ersatzwerte."""
    (payload,) = edi_codecs.decode(day_of_many_meters("R", 1, Style(status_share=0.3, gas=gas)))
    request = msgspec.json.decode(msgspec.json.encode(payload))
    del values_of(request)[12:]
    request["vorgang"]["locations"][0]["end"] = values_of(request)[-1]["end"]
    return json.dumps(request)


def move_boundary(values, place, time):
    """Change where one value ends and the next starts, so that the series still has no gap."""
    if place > 0:
        values[place - 1]["end"] = time
    if place < len(values):
        values[place]["start"] = time


def change(values, random):
    place = random.randrange(len(values))
    match random.randrange(8):
        case 0:
            values[place]["quantity"] = random.choice(QUANTITIES)
        case 1:
            move_boundary(values, random.randrange(len(values) + 1), random.choice(TIMES))
        case 2:
            values[place][random.choice(["start", "end"])] = random.choice(TIMES)
        case 3 | 4:
            values[place] |= random.choice(OTHER_FIELDS)
        case 5:
            del values[place][random.choice(list(values[place]))]
        case 6:
            values.insert(random.randrange(len(values)), values.pop(place))
        case 7:
            values[place]["quantity"] = f"{random.uniform(0, 1000):.{random.randrange(4)}f}"


def encoded(request):
    try:
        return edi_codecs.encode(json.loads(json.dumps(request)), reference="R", now=NOW)
    except edi_codecs.InvalidError as error:
        return error.findings


def compare(request):
    """Assert that both ways agree. Gives whether the lane was taken, and whether a file came of it."""
    runs = []

    def noting(values):
        runs.append(series_lane.take_run(values))
        return runs[-1]

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(drafting, "take_run", noting)
        result = encoded(request)
        patch.setattr(drafting, "take_run", lambda values: None)
        assert result == encoded(request), values_of(request)
    return any(runs), isinstance(result, bytes)


@pytest.mark.parametrize("gas", [False, True])
def test_both_ways_agree(gas):
    sound, random, seen = short_series(gas=gas), Random(gas), set()
    assert compare(json.loads(sound)) == (True, True)
    for _ in range(200):
        request = json.loads(sound)
        for _ in range(random.choice([1, 1, 2, 3])):
            change(values_of(request), random)
        seen.add(compare(request))
    assert seen == {(True, True), (True, False), (False, True), (False, False)}


@pytest.mark.parametrize("time", TIMES)
def test_both_ways_agree_on_any_time_between_values(time):
    sound = short_series(gas=False)
    for place in (0, 5, 12):
        request = json.loads(sound)
        move_boundary(values_of(request), place, time)
        compare(request)
