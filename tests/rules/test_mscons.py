"""Time series: days of any length, gaps, many messages, and the fast lane against the general walk."""

import json
import re
from datetime import UTC, datetime, timedelta
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import edi_codecs
from benchmarks.bulk_files import Style, day_of_many_meters
from edi_codecs.conditions.scope import Facts
from edi_codecs.decoding.interchange import read_alone
from edi_codecs.decoding.message import read_message
from edi_codecs.decoding.series_lane import shorten
from edi_codecs.decoding.splitting import split_vorgang
from edi_codecs.decoding.steps import OpenFile
from edi_codecs.profiles.catalog import Catalog, shipped_catalog
from edi_codecs.syntax.envelope import read_own
from tests.fuzz import mutate
from tests.rules.deciding import ALL_TYPES, NOW, foreign_reading, judge, payloads, places, reply_text, roles, sample
from tests.samples import MALO, MELO, header, interchange

QUARTER = timedelta(minutes=15)
A_DAY = datetime(2026, 11, 9, 23, tzinfo=UTC)


def time(qualifier, instant):
    return f"DTM+{qualifier}:{instant:%Y%m%d%H%M}?+00:303"


def lastgang(start=A_DAY, length=96, quarters=None, quantity="1.500"):
    segments = header("mscons-2.5", "Z48")
    segments[0] += "+9"
    segments.insert(2, "RFF+Z13:13025")
    segments += ["UNS+D", "NAD+DP", f"LOC+172+{MALO}", time(163, start), time(164, start + length * QUARTER)]
    segments += ["LIN+1", "PIA+5+1-1?:1.29.0:SRW"]
    for quarter in range(length) if quarters is None else quarters:
        begin = start + quarter * QUARTER
        segments += [f"QTY+220:{quantity}", time(163, begin), time(164, begin + QUARTER)]
    return interchange("mscons-2.5", segments).replace(b"0931+REF1", b"0931+REF1++TL")


def values_of(payload):
    return payload["vorgang"]["locations"][0]["positions"][0]["values"]


@pytest.mark.parametrize(
    ("start", "length"),
    [(A_DAY, 96), (datetime(2026, 3, 28, 23, tzinfo=UTC), 92), (datetime(2026, 10, 24, 22, tzinfo=UTC), 100)],
)
def test_a_day_has_as_many_values_as_it_has_quarter_hours(start, length):
    (payload,) = payloads(judge(lastgang(start, length), ALL_TYPES))
    assert len(values_of(payload)) == length
    short = judge(lastgang(start, length, range(length - 1)), ALL_TYPES)
    assert (places(short), "ERC+Z30" in reply_text(short, "APERAK")) == (["Z30@12"], True)


def test_a_gap_is_named_in_german_time():
    decision = judge(lastgang(quarters=[*range(4), *range(5, 96)]), ALL_TYPES)
    assert "vom 10.11.2026 01?:00 Uhr MEZ bis zum 10.11.2026 01?:15 Uhr MEZ" in reply_text(decision, "APERAK")


def test_values_out_of_order_are_kept_as_sent_with_a_warning():
    decision = judge(lastgang(quarters=[1, 0, *range(2, 96)]), ALL_TYPES)
    assert [each.kind for each in decision.warnings] == ["irregular-series"]
    assert [each["start"] for each in values_of(payloads(decision)[0])[:2]] == [
        "2026-11-09T23:15:00Z",
        "2026-11-09T23:00:00Z",
    ]


def test_a_decimal_comma_becomes_a_point_and_no_digit_is_lost():
    file = lastgang(quantity="12345678901234567,100").replace(b"UNA:+.", b"UNA:+,")
    assert values_of(payloads(judge(file, ALL_TYPES))[0])[95]["quantity"] == "12345678901234567.100"


@pytest.mark.parametrize("quantity", ["1.2345", "-1"])
def test_one_faulty_value_among_sound_ones_is_placed(quantity):
    head, _, tail = lastgang().rpartition(b"1.500")
    assert places(judge(head + quantity.encode() + tail, ALL_TYPES)) == [f"Z35@{14 + 95 * 3}.2.2"]


def test_the_application_reference_must_be_that_of_the_use_case():
    assert places(judge(lastgang().replace(b"++TL", b"++VL"), ALL_TYPES)) == ["Z39@"]


def test_each_of_many_messages_is_judged_and_answered():
    messages = day_of_many_meters(meters=1000).split(b"UNH+")
    messages[500] = messages[500].replace(b"LOC+172+", b"LOC+172+1")
    decision = judge(b"UNH+".join(messages), f'{ALL_TYPES}[replies]\nadapter_confirms = ["13*"]\n' + roles("MSB", "LF"))
    assert [each.id for each in decision.vorgaenge] == [f"DAY-{number}" for number in range(1000)]
    assert [each.id for each in decision.vorgaenge if not each.accepted] == ["DAY-499"]
    assert [sum(reply.positive for reply in decision.replies), sum(r.negative for r in decision.replies)] == [999, 1]


def test_the_positive_aperak_is_the_backends_unless_the_settings_say_otherwise():
    decision = judge(lastgang(), ALL_TYPES)
    assert (decision.replies, decision.vorgaenge[0].confirmer) == ([], "backend")


def test_a_gas_day_has_hours_and_gets_a_contrl():
    decision = judge(day_of_many_meters(meters=1, style=Style(gas=True)), ALL_TYPES)
    values = values_of(payloads(decision)[0])
    assert (len(values), values[0]["start"]) == (24, "2026-12-13T05:00:00Z")
    assert [reply.type for reply in decision.replies] == ["CONTRL"]


def test_without_the_setting_it_is_only_forwarded():
    assert judge(lastgang()).verdict == "unvalidated"


def test_a_payload_that_is_too_large_is_split_and_loses_no_value():
    file = lastgang(datetime(2026, 9, 30, 22, tzinfo=UTC), 2980)
    decision = judge(file, f"{ALL_TYPES}[limits]\nmessage_bytes = 65536")
    parts = [json.loads(output.body) for output in decision.outputs]
    assert max(len(output.body) for output in decision.outputs) <= 65536
    assert [part["vorgang"]["part"] for part in parts] == [
        {"number": n + 1, "of": len(parts)} for n in range(len(parts))
    ]
    assert [each for part in parts for each in values_of(part)] == values_of(payloads(judge(file, ALL_TYPES))[0])


def test_with_two_long_lists_every_part_has_both():
    whole = {"id": "V1", "values": list(range(400)), "ignored": ["FTX+ACB"] * 200}
    parts = [json.loads(part) for part in split_vorgang(json.dumps(whole).encode(), 1000)]
    assert len(parts) > 2
    for name in ("values", "ignored"):
        assert [item for part in parts for item in part[name]] == whole[name]


def test_the_library_reads_and_writes_every_message():
    file = day_of_many_meters(meters=3, style=Style(status_share=0.3))
    read = edi_codecs.decode(file)
    assert [type(each) for each in read] == [edi_codecs.MsconsPayload] * 3
    assert isinstance(read[2].vorgang.locations[0].positions[0].values[95].quantity, Decimal)
    assert foreign_reading(edi_codecs.encode(read, reference="AGAIN", now=NOW)) == foreign_reading(file)


STYLES = st.builds(
    Style,
    st.sampled_from([0, 0.1, 1]),
    st.sampled_from(".,"),
    st.sampled_from(["", "\r\n"]),
    st.booleans(),
    st.just(False),
    st.just(0),
)


@settings(max_examples=250, derandomize=True, deadline=None, database=None)
@given(STYLES, st.randoms(use_true_random=True), st.booleans())
def test_the_fast_lane_and_the_general_walk_agree(style, random, is_damaged):
    edifact = day_of_many_meters(f"R{random.randrange(999)}", 1, style)
    interchange = read_own(mutate(edifact, random) if is_damaged else edifact)
    if interchange.findings:
        return
    (message,), profile = interchange.messages, shipped_catalog().find("MSCONS", "2.5")
    files = [OpenFile(interchange, interchange.header, Facts(created_by=NOW)) for _ in range(3)]
    assert is_damaged or shorten(files[2], message, profile)
    assert read_message(files[0], message, profile) == read_message(files[1], message, profile, takes_lane=False)


@pytest.mark.parametrize(("document", "found"), [("BK", ["Z30@12"]), ("Z39", [])])
def test_only_a_period_that_the_column_asks_for_must_be_covered(document, found):
    """13003 has a Bilanzierungsmonat under BGM+BK. In the daily series of BGM+Z39 it is surplus."""
    segments = header("mscons-2.5", document)
    segments[0] += "+9"
    segments.insert(2, "RFF+Z13:13003")
    segments += ["UNS+D", "NAD+DP", f"LOC+172+{MELO}", "DTM+492:202611:610", "DTM+293:20261201101500?+00:304"]
    segments += ["LIN+1", "PIA+5+1-1?:1.29.0:SRW", f"QTY+{79 if document == 'BK' else 220}:1"]
    segments += [time(163, A_DAY), time(164, A_DAY + QUARTER)]
    file = interchange("mscons-2.5", segments).replace(b"0931+REF1", b"0931+REF1++TL")
    assert places(judge(file, ALL_TYPES)) == found


@pytest.mark.parametrize(("version", "cell"), [("2.6", "X"), ("2.5", "Soll [22]")])
def test_an_imported_edition_inherits_an_erratum_only_where_it_has_the_same_slip(tmp_path, version, cell):
    """The AHB demands UNH 0070 of every 13013, although only a list that is split has one."""
    shipped = shipped_catalog().find("MSCONS", "2.5").path
    text, changed = re.subn(r"(0070 M n\.\.2 +\| 13013:) X", rf"\1 {cell}", shipped.read_text("utf-8"))
    (tmp_path / shipped.name).write_text(text.replace("2.5", version), "utf-8")
    file = edi_codecs.encode(sample("13013"), reference="R", now=NOW).replace(b"UN:2.5'", f"UN:{version}'".encode())
    interchange, catalog = read_own(file), Catalog(tmp_path)
    read = read_alone(interchange, catalog, lambda message: catalog.find("MSCONS", version), Facts())
    assert (changed, interchange.messages[0].unh[3:], read.all_findings()) == (1, [], [])
