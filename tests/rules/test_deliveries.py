"""Files as they really arrive, what is no EDIFACT, and the limits."""

import gzip
import json
import unicodedata

import pytest

from tests.rules.deciding import assert_sound, judge, outcome, payloads, places, targets
from tests.samples import iftsta, insrpt, utilmd
from tests.shell.large_files import all_findings
from tests.use_cases import IN_FORCE

CLEAN = insrpt("REF1").replace(b"nichts", "Öl?'leck?? 50?+ °C".encode("latin-1"))
TEXT = "Zähler zeigt Öl'leck? 50+ °C an"


def after_segments(ending):
    return CLEAN.replace(b"'", b"'" + ending).replace(b"?'" + ending, b"?'")


def wrapped(data, width):
    return b"\r\n".join(data[start : start + width] for start in range(0, len(data), width))


def as_utf8(data):
    return data.decode("latin-1").encode()


HARMLESS = {
    "crlf": after_segments(b"\r\n"),
    "lf": after_segments(b"\n"),
    "indented": after_segments(b"\n \t"),
    "blank lines around": b"\n\n  " + CLEAN + b"\n\n",
    "byte order mark": b"\xef\xbb\xbf" + CLEAN,
    "no UNA": CLEAN[9:],
    "NUL": CLEAN + b"\0\0\0",
    "ctrl-z": CLEAN + b"\r\n\x1a",
    "gzip": gzip.compress(CLEAN),
    "gzip in two members": gzip.compress(CLEAN[:99]) + gzip.compress(CLEAN[99:]) + b"\0",
    "other separators": CLEAN.translate(bytes.maketrans(b":+'", b"|*~")).replace(b"?*", b"+").replace(b"?~", b"'"),
    "no release character": CLEAN.translate(bytes.maketrans(b":+'", b"\x1f\x1d\x1c"))
    .replace(b"?\x1d", b"+")
    .replace(b"?\x1c", b"'")
    .replace(b"??", b"?")
    .replace(b".? ", b".  "),
    **{f"wrapped at {width}": wrapped(CLEAN, width) for width in (1, 7, 80)},
}


@pytest.mark.parametrize("name", HARMLESS)
def test_same_payloads_as_the_clean_file(name):
    decision = judge(HARMLESS[name])
    assert (payloads(decision), decision.warnings) == (payloads(judge(CLEAN)), [])
    assert payloads(decision)[0]["vorgang"]["positions"][0]["text"] == [TEXT]


@pytest.mark.parametrize(
    "data",
    [
        as_utf8(CLEAN),
        wrapped(as_utf8(CLEAN), 1),
        unicodedata.normalize("NFD", CLEAN.decode("latin-1")).encode(),
        CLEAN.replace(b"\xe4", "ä".encode()),
    ],
    ids=["whole", "wrapped inside a character", "decomposed", "one field"],
)
def test_utf8_is_read_rightly_and_warned_of(data):
    decision = judge(data)
    assert payloads(decision)[0]["vorgang"]["positions"][0]["text"] == [TEXT]
    assert [warning.rule for warning in decision.warnings] == ["file/utf-8"]


def test_latin_1_that_looks_like_utf8_stays_latin_1():
    decision = judge(insrpt("REF1").replace(b"Z\xe4hler", "Gruß«".encode("latin-1")))
    assert payloads(decision)[0]["vorgang"]["positions"][0]["text"] == ["Gruß« zeigt nichts an"]


@pytest.mark.parametrize("character", ["€", "\N{LATIN SMALL LETTER DOTLESS I}", "😀"])
def test_a_character_that_unoc_lacks_is_refused_by_name(character):
    decision = judge(as_utf8(insrpt("REF1")).replace(b"nichts", character.encode()))
    assert places(decision) == ["21@14.5.1"]
    assert f"U+{ord(character):04X}" in decision.findings[0].text


@pytest.mark.parametrize("key", ["21035", "21045"])
def test_decimal_comma(key):
    clean = next(each for each in IN_FORCE if each.use_case == key).file().replace(b":1234:", b":1234.5:")
    with_comma = clean.replace(b"1234.5", b"1234,5")
    assert payloads(judge(with_comma.replace(b"UNA:+.", b"UNA:+,"))) == payloads(judge(clean))
    assert payloads(judge(with_comma[9:])) == payloads(judge(clean))
    assert payloads(judge(clean))[0]["vorgang"]["statuses"][0]["quantities"][0]["amount"] == "1234.5"
    assert judge(with_comma).verdict == "rejected"


@pytest.mark.parametrize(
    ("data", "says"),
    [
        (b"", "empty"),
        (b" \r\n\0", "empty"),
        (b"\xef\xbb\xbf<?xml version='1.0'?><a/>", "XML"),
        (b"%PDF-1.7", "PDF"),
        (b"PK\x03\x04", "ZIP"),
        (CLEAN.decode("latin-1").encode("utf-16"), "UTF-16"),
        (CLEAN.decode("latin-1").encode("utf-16-be"), "UTF-16"),
        (b'{"a": 1}', "JSON"),
        (b"Sehr geehrte Damen und Herren", "plain text"),
        (gzip.compress(CLEAN)[:-9], "damaged gzip"),
        (gzip.compress(b"<a/>"), "XML"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_no_edifact_is_kept_and_named(data, says):
    decision = judge(data)
    assert [(output.target, output.body) for output in decision.outputs] == [("rejected", data)]
    assert says in json.loads(decision.outputs[0].headers["edi-findings"])[0]["text"]


def test_each_interchange_is_decided_by_itself_and_keeps_its_own_bytes():
    parts = [
        insrpt("A")[:-20].rpartition(b"'")[0] + b"'\r\n",
        wrapped(HARMLESS["other separators"], 80) + b"\r\n",
        wrapped(utilmd("C"), 33),
        insrpt("REF1")[9:] + b"\n",
        b"<trailer/>",
    ]
    decisions = outcome(gzip.compress(b"".join(parts))).decisions
    assert [each.verdict for each in decisions] == ["rejected", "accepted", "unvalidated", "rejected", "rejected"]
    assert [each.findings[0].code for each in decisions if each.findings] == ["13", "26", None]
    kept = [
        output.body for each in decisions for output in each.outputs if output.target in ("rejected", "unvalidated")
    ]
    assert kept == [parts[0], *parts[2:]]
    assert len({output.message_id for each in decisions for output in each.outputs}) == sum(
        len(each.outputs) for each in decisions
    )
    assert len({reply.reference for each in decisions for reply in each.replies}) == 3


@pytest.mark.parametrize(("between", "verdicts"), [(b"\x0c'\x04", []), (b"-- next file --", ["rejected"])])
def test_what_stands_between_interchanges_holds_back_neither(between, verdicts):
    decisions = outcome(insrpt("A") + between + insrpt("B")).decisions
    assert [each.verdict for each in decisions] == ["accepted", *verdicts, "accepted"]


def test_one_field_in_utf8_is_never_garbled():
    name = "Y\N{LATIN SMALL LETTER DOTLESS I}ld".encode()
    assert places(judge(insrpt("REF1").replace(b"Marktkommunikation", name))) == ["21@9.3.2"]


def test_a_released_terminator_before_unz_ends_nothing():
    decision = judge(insrpt("REF1").replace(b"nichts", b"?'UNZ?+1?'UNB"))
    assert payloads(decision)[0]["vorgang"]["positions"][0]["text"] == ["Zähler zeigt 'UNZ+1'UNB an"]


def test_another_type_is_forwarded_unchanged_and_not_confirmed():
    data = gzip.compress(utilmd("REF1").replace(b":500", b":502"))
    (output,) = judge(data).outputs
    assert (output.target, output.body) == ("unvalidated", data)
    wanted = {"edi-type": "UTILMD", "edi-version": "S2.1", "edi-pruefidentifikatoren": "55001", "edi-reference": "REF1"}
    assert wanted.items() <= output.headers.items()


@pytest.mark.parametrize(
    ("setting", "data"),
    [
        ("file_bytes = 100", CLEAN),
        ("gunzipped_bytes = 100", gzip.compress(CLEAN)),
        ("interchanges = 2", CLEAN * 3),
    ],
    ids=["file", "gunzipped", "interchanges"],
)
def test_past_a_limit_the_original_is_kept_and_its_reference_stays_free(setting, data):
    decision = judge(data, f"[limits]\n{setting}")
    assert [(output.target, output.body) for output in decision.outputs] == [("rejected", data)]
    assert decision.claim is None
    assert f"limits.{setting.split()[0]}" in decision.findings[0].text


def test_a_segment_past_its_limit_is_too_long():
    decision = judge(insrpt("REF1").replace(b"nichts", b":" * 5000), "[limits]\nsegment_bytes = 4096")
    assert [(each.code, each.segment) for each in decision.findings] == [("39", 14)]


def test_findings_are_capped():
    decision = judge(insrpt("REF1", 50).replace(b"LIN+1", b"LIN+X"), "[limits]\nfindings = 7")
    assert len(decision.findings) == decision.replies[0].edifact.count(b"UCD") == 7


def test_past_100_000_findings_each_vorgang_is_still_refused_and_answered_and_a_sound_one_still_routed():
    faulty = [all_findings(f"R{number}") for number in range(5)]
    *decisions, sound = outcome(b"".join([*faulty, insrpt("SOUND")])).decisions
    assert targets(sound).count("vorgaenge") == 1
    assert not sound.warnings
    for decision in decisions:
        assert decision.verdict == "rejected"
        answered = b"".join(reply.edifact for reply in decision.replies)
        assert answered.count(b"BGM+313") == 99
        assert all(b"RFF+TN:V%d'" % number in answered for number in range(1, 100))
    first, last = decisions[0], decisions[-1]
    assert [each.findings for each in last.vorgaenge] == [each.findings[:1] for each in first.vorgaenge]
    kept = sum(len(each.findings) for decision in decisions for each in decision.vorgaenge if each.findings[1:])
    assert 99_000 < kept <= 100_000
    assert not [each for each in first.warnings if each.rule == "limits/findings"]
    (warning,) = [each for each in last.warnings if each.rule == "limits/findings"]
    assert f"leaves out {sum(len(each.findings) - 1 for each in first.vorgaenge):,}." in warning.text


def test_replies_are_split_below_the_size_limit():
    (decision,) = outcome(iftsta("REF1", 700, faulty=range(1, 700, 9)), "[limits]\nmessage_bytes = 65536").decisions
    assert_sound(decision)
    assert len(decision.replies) == 3
    assert all(len(reply.edifact) <= 65536 for reply in decision.replies)
    answered = b"".join(reply.edifact for reply in decision.replies)
    assert [answered.count(b"RFF+TN:%d'" % number) for number in range(1, 701)] == [1] * 700
    assert targets(decision).count("vorgaenge") == 700 - len(range(1, 700, 9))
