"""Who gets which reply, and what it says."""

import json
from datetime import UTC, datetime

import pytest

from edi_adapter.policy.deadlines import aperak_due
from edi_adapter.policy.outcome import Known
from tests.rules.deciding import foreign_reading, judge, outcome, places, reply_text, roles, targets
from tests.samples import OLD, broken, insrpt, utilmd
from tests.use_cases import SAMPLES

OURS = "10000000000000"
UNB = f"UNA:+.? 'UNB+UNOC:3+9900000000003:500+9900000000011:500+261215:1200+{OURS}'"
DATES = "DTM+137:202612151200?+00:303'RFF+ACE:REF1'DTM+171:202611150931?+00:303'"
PARTIES = "NAD+MS+9900000000003::293'NAD+MR+9900000000011::293'"
OLD_FILE = next(each for each in SAMPLES if each.version == "insrpt-1.0c").file()
OLD_PARTNER = '[[partner]]\nid = "9900000000011"\naperak = "2.0c"\n'


def kinds(decision):
    return [(reply.type, reply.positive, reply.negative) for reply in decision.replies]


def test_one_file_answers_a_sound_and_a_faulty_vorgang():
    decision = judge(insrpt("REF1", 2, faulty=[2]))
    assert reply_text(decision, "APERAK") == (
        f"{UNB}UNH+1+APERAK:D:07B:UN:2.2'BGM+312+{OURS}-1'{DATES}RFF+AGO:DOKREF1'RFF+TN:V1'{PARTIES}UNT+10+1'"
        f"UNH+2+APERAK:D:07B:UN:2.2'BGM+313+{OURS}-2'{DATES}{PARTIES}ERC+Z35'FTX+ABO+++DE123'RFF+ACW:M1'"
        "RFF+AGO:DOKREF1'RFF+TN:V2'"
        'FTX+AAO+++In LOC?+172 (Meldepunkt) enthält DE3225 (Ortsangabe, Nummer) den Wert "DE123". Erwartet wird eine'
        " Zählpunktbezeichnung?: 33 Buchstaben und Ziffern, beginnend mit dem Ländercode [951]."
        " Stelle?: Position 1 (Segment 27).'"
        f"FTX+Z02+++Meldepunkt:LOC?+172?+DE123'UNT+15+2'UNZ+2+{OURS}'"
    )
    assert targets(decision) == ["vorgaenge", "outbound", "rejected"]
    assert decision.outputs[1].headers["edi-file-name"] == f"APERAK__9900000000003_9900000000011_20261215_{OURS}.txt"


def test_a_fault_of_the_header_gets_one_aperak_that_names_no_vorgang():
    decision = judge(insrpt("REF1", 3, faulty=[2]).replace(b"137:2026", b"137:2027"))
    text = reply_text(decision, "APERAK")
    assert (places(decision), kinds(decision)) == (["Z41@3.2.2"], [("APERAK", 0, 1)])
    assert "RFF+TN" not in text
    assert "FTX+Z02+++Dokumentendatum:DTM?+137?:202711150930???+00?:303'" in text


def test_the_partner_learns_whether_formats_are_alternatives():
    files = {each.use_case: each.file() for each in SAMPLES}
    both = reply_text(judge(files["21035"].replace(b"1234.5", b"-1.2345")), "APERAK")
    either = reply_text(judge(files["21027"].replace(b"E000", b"X")), "APERAK")
    assert "nicht negativ sein [902]. Erwartet wird eine Zahl" in both
    assert "[951]; oder eine Netzlokations-ID" in either


def test_an_empty_interval_quotes_both_segments():
    file = next(each for each in SAMPLES if each.use_case == "23009").file().replace(b"164:20261114", b"164:20261101")
    segments = foreign_reading(judge(file).replies[0].edifact)
    assert ("FTX", ["ABO", "", "", ["DTM+163:202611100800?+00:303", "DTM+164:202611010800?+00:303"]]) in segments


@pytest.mark.parametrize(
    ("file", "toml", "replies"),
    [
        (insrpt("R", gas=True), "", [("CONTRL", 1, 0)]),
        (insrpt("R", 2, gas=True, faulty=[1]), "", [("CONTRL", 1, 0), ("APERAK", 0, 1)]),
        (insrpt("R", gas=True).replace(b"LIN+1", b"LIN+X"), "", [("CONTRL", 0, 1)]),
        (insrpt("R"), '[[own]]\nid = "9900000000003"\nsparte = "gas"', [("CONTRL", 1, 0)]),
        (insrpt("R", gas=True), '[[own]]\nid = "9800000000005"\nsparte = "strom"', [("APERAK", 1, 0)]),
        (insrpt("R", 2, faulty=[1]), '[replies]\npositive = "nobody"', [("APERAK", 0, 1)]),
        (insrpt("R"), '[replies]\npositive = "backend"', []),
        (insrpt("R"), '[replies]\nbackend_confirms = ["23001"]', []),
        (insrpt("R"), '[replies]\nbackend_confirms = ["23003"]', [("APERAK", 1, 0)]),
        (insrpt("R"), '[[own]]\nid = "9900000000003"\npositive = "backend"', []),
        (
            insrpt("R"),
            '[replies]\nbackend_confirms = ["23*"]\n[[own]]\nid = "9900000000003"\nbackend_confirms = []',
            [("APERAK", 1, 0)],
        ),
        (insrpt("R"), OLD_PARTNER, []),
        (OLD_FILE, OLD_PARTNER.replace("2.0c", "2.2"), [("APERAK", 1, 0)]),
        (OLD_FILE.replace(b":500", b":502"), "", [("CONTRL", 1, 0)]),
    ],
    ids=lambda value: "",
)
def test_who_is_owed_what(file, toml, replies):
    assert kinds(judge(file, toml)) == replies


def test_a_gln_without_a_sparte_is_answered_as_strom_with_a_warning():
    decision = judge(insrpt("R").replace(b":500", b":14").replace(b"::293", b"::9"))
    assert (kinds(decision), [each.kind for each in decision.warnings]) == ([("APERAK", 1, 0)], ["assumed-sparte"])


@pytest.mark.parametrize(("now", "version"), [("2026-09-30T21:59:00Z", "2.1i"), ("2026-09-30T22:00:00Z", "2.2")])
def test_the_reply_has_the_version_in_force_at_its_own_time(now, version):
    file = insrpt("R").replace(b"202611", b"202608")
    decision = judge(file, now=datetime.fromisoformat(now), received_at=datetime(2026, 9, 1, tzinfo=UTC))
    assert f"APERAK:D:07B:UN:{version}'" in reply_text(decision, "APERAK")


@pytest.mark.parametrize(
    ("toml", "taken", "today", "old", "value"),
    [
        ('[[own]]\nid = "9900000000029"', False, "7+UNB+4:1", "Z05", "9900000000003"),
        ("[validation]\npartners_complete = true", False, "23+UNB+3:1", "Z06", "9900000000011"),
        ("", True, "26+UNB+6", "Z07", "REF1"),
    ],
)
def test_a_file_that_is_not_ours_to_process(toml, taken, today, old, value):
    known = Known(taken=frozenset([judge(insrpt("REF1")).claim] if taken else []))
    for file in (insrpt("REF1"), utilmd("REF1")):
        decision = judge(file, toml, known=known)
        assert f"+4+{today}'" in reply_text(decision, "CONTRL")
        assert (decision.claim is None, targets(decision)) == (taken, ["outbound", "rejected"])
    decision = judge(OLD_FILE, toml, known=known)
    assert f"ERC+{old}'FTX+ABO+++{value}'RFF+ACE:REF1'UNT" in reply_text(decision, "APERAK")
    assert targets(decision) == ["outbound", "rejected"]


def test_a_refused_file_takes_its_reference_too():
    assert judge(broken("REF1")).claim == judge(insrpt("REF1")).claim != judge(insrpt("REF2")).claim


def test_aperak_2_0c_lists_all_faults_of_the_file_and_routes_nothing():
    file = (
        insrpt("REF1", 3, faulty=[3]).replace(b"DOC+21+V1", b"DOC+22+V1").replace(b"202611100800", b"202611310800", 1)
    )
    decision = judge(file.replace(b"LOC+172+DE123", b"LOC+172"), OLD_PARTNER + 'role = "BKV"\n')
    assert reply_text(decision, "APERAK") == (
        f"{UNB}UNH+1+APERAK:D:07B:UN:2.0c'BGM+313+{OURS}-1'DTM+137:202612151300:203'RFF+ACE:REF1'"
        f"DTM+171:202611150931:203'{PARTIES}ERC+Z01'FTX+ABO+++22'RFF+ACW:M1:6'"
        f"ERC+Z02'FTX+ABO+++202611310800?+00'RFF+ACW:M1:12'ERC+Z03'RFF+ACW:M1:38'UNT+16+1'UNZ+1+{OURS}'"
    )
    assert targets(decision) == ["outbound", "rejected"]


@pytest.mark.parametrize("version", OLD)
def test_a_fault_without_a_code_in_2_0c_gets_a_contrl(version):
    sample = next(each for each in SAMPLES if each.version == version)
    decision = judge(sample.file([*sample.segments, "XYZ+1"]).replace(b"DOKREF1", b""))
    assert (kinds(decision), [each.code for each in decision.findings]) == ([("CONTRL", 0, 1)], ["13", "15"])


def test_under_2_0c_the_contrl_names_the_fault_that_has_no_code_there():
    elsewhere = '[[own]]\nid = "9900000000029"'
    assert places(judge(OLD_FILE.replace(b"0931+REF1", b"0931+REF1++++++1"), elsewhere)) == ["25@.12"]
    assert places(judge(OLD_FILE.replace(b"FTX", b"XYZ"), elsewhere)) == ["15@18"]


def test_a_test_file_that_is_let_in_is_marked_throughout():
    decision = judge(insrpt("REF1").replace(b"0931+REF1", b"0931+REF1++++++1"), "[validation]\ntest_files = true")
    assert json.loads(decision.outputs[0].body)["envelope"]["test"] is True
    assert [output.headers["edi-test"] for output in decision.outputs] == ["true", "true"]
    assert f"{OURS}++++++1'" in reply_text(decision, "APERAK")


def test_a_sender_that_the_transport_did_not_prove_gets_nothing():
    decision = judge(insrpt("REF1"), authenticated_sender="9900000000029")
    assert (targets(decision), decision.claim) == (["rejected"], None)
    assert judge(insrpt("REF1"), authenticated_sender="9900000000011").verdict == "accepted"


def test_a_senders_text_stays_text():
    file = insrpt("REF1").replace(b"9900000000003", b"a.b/#*?'").replace(b"+V1", b"+?'UNT?+1?:??")
    decision = judge(file)
    assert decision.vorgaenge[0].routing_key == "insrpt.23001.a_b____"
    assert "/" not in decision.outputs[1].headers["edi-file-name"]
    assert ("RFF", [["TN", "'UNT+1:?"]]) in foreign_reading(decision.replies[0].edifact)


def test_the_same_bytes_and_context_give_the_same_outcome():
    file = insrpt("REF1", 3, faulty=[2], gas=True)
    assert outcome(file, roles("LF", "MSB", gas=True)) == outcome(file, roles("LF", "MSB", gas=True))


@pytest.mark.parametrize(
    ("received", "due"),
    [
        ("2026-12-15T12:00:00Z", "2026-12-16T11:00:00Z"),
        ("2026-12-15T23:30:00Z", "2026-12-17T11:00:00Z"),
        ("2026-12-23T08:00:00Z", "2026-12-28T11:00:00Z"),
        ("2026-06-03T08:00:00Z", "2026-06-05T10:00:00Z"),  # Fronleichnam is a holiday in some states only
    ],
)
def test_an_aperak_is_due_at_noon_of_the_next_working_day(received, due):
    assert aperak_due(datetime.fromisoformat(received), "INSRPT") == datetime.fromisoformat(due)
