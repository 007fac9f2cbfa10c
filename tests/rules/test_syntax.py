"""Faults of the envelope and of the MIG, and the CONTRL that each earns."""

import pytest

from tests.rules.deciding import judge, payloads, places, reply_text, targets
from tests.samples import MELO, header, iftsta, insrpt, interchange, recounted, stoerungsmeldung, utilmd
from tests.use_cases import SAMPLES

FILE = insrpt("REF1")
UCI = "UCI+REF1+9900000000011:500+9900000000003:500+4"
UCM = f"{UCI}'UCM+M1+INSRPT:D:10A:UN:1.1a+4"
MESSAGE = FILE[FILE.index(b"UNH") : FILE.index(b"UNZ")]


def body_of(decision):
    return reply_text(decision, "CONTRL").split("2.0b'")[1].rpartition("'UNT+")[0]


def changed(old, new):
    """The usual file with its body changed, and a right count."""
    body = "'".join(header("insrpt-1.1a", "4") + stoerungsmeldung())
    assert old in body
    return interchange("insrpt-1.1a", [each for each in body.replace(old, new, 1).split("'") if each])


@pytest.mark.parametrize(
    ("old", "new", "answer"),
    [
        (b"UNOC:3", b"UNOC:4", f"{UCI}+2+UNB+2:2"),
        (b"UNOC:3", b"UNOA:3", f"{UCI}+2+UNB+2:1"),
        (b"261115:0931", b"261131:0931", f"{UCI}+12+UNB+5:1"),
        (b"261115:0931", b"261115:2460", f"{UCI}+12+UNB+5:2"),
        (b"261115:0931", b"261115", f"{UCI}+13+UNB+5:2"),
        (b"0931+REF1", b"0931+REF1++++++1", f"{UCI}+25+UNB+12"),
        (b"0931+REF1", b"0931+REF1++++++2", f"{UCI}+12+UNB+12"),
        (b"0931+REF1", b"0931+REF1+++++++X", f"{UCI}+16+UNB+13"),
        (b"0931+REF1", b"0931+REF1++\x07", f"{UCI}+21+UNB+8"),
        (b"UNA:+.? '", b"UNA:+.: '", f"{UCI}+20+UNA"),
        (b"UNA:+.? '", b"UNA:+.A '", f"{UCI}+20+UNA"),
        (b"UNA:+.? '", b"UNA:+;? '", f"{UCI}+20+UNA"),
        (b"UNZ+1+", b"UNZ+2+", f"{UCI}+29+UNZ+2"),
        (b"UNZ+1+", b"UNZ+X+", f"{UCI}+12+UNZ+2"),
        (b"UNZ+1+REF1", b"UNZ+1+REF2", f"{UCI}+28+UNZ+3"),
        (b"UNZ+1+REF1", b"UNZ+1", f"{UCI}+13+UNZ+3"),
        (b"UNZ+1+REF1'", b"", f"{UCI}+13+UNZ"),
        (b"UNZ+1+REF1'", b"UNZ+1+RE", f"{UCI}+13+UNZ"),
        (MESSAGE + b"UNZ+1", b"UNZ+0", f"{UCI}+32"),
        (b"UNZ+1", MESSAGE.replace(b"M1", b"M2") + b"UNZ+2", f"{UCI}+12"),
        (b"UNH", b"UNG+INSRPT'UNH", f"{UCI}+12"),
        (b"UNZ", b"BGM+4+X'UNZ", f"{UCI}+12"),
        (b"UNH+M1+INSRPT:D:10A:UN:1.1a'", b"", f"{UCI}+13"),
        (b"UNT+17", b"UNT+16", f"{UCM}+29+UNT+2"),
        (b"UNT+17+M1", b"UNT+17+M2", f"{UCM}+28+UNT+3"),
        (b"UNT+17+M1'", b"", f"{UCM}+13+UNT"),
        (b"1.1a'", b"1.1a+X'", f"{UCM}+16+UNH+4"),
        (b"1.1a'", b"9.9'", f"{UCI}'UCM+M1+INSRPT:D:10A:UN:9.9+4+12+UNH+3:5"),
        (b"D:10A", b"D:11A", f"{UCI}'UCM+M1+INSRPT:D:11A:UN:1.1a+4+12+UNH+3:3"),
        # A UCM could not copy these.
        (b":1.1a'", b"'", f"{UCI}+12"),
        (b"+M1", b"+123456789012345", f"{UCI}+12"),
    ],
)
def test_envelope(old, new, answer):
    decision = judge(FILE.replace(old, new))
    assert body_of(decision) == answer
    assert targets(decision) == ["outbound", "rejected"]
    assert decision.outputs[1].body == FILE.replace(old, new)


@pytest.mark.parametrize(
    ("old", "new", "answer"),
    [
        ("BGM+4+DOKREF1", "", "UCS+1+13"),
        ("NAD+MR+9900000000003::293", "", "UCS+3+13"),
        ("RFF+Z13:23001", "", "UCS+6+13"),
        ("DOC+21+V1", "", "UCS+5+13"),
        ("LIN+1", "", "UCS+10+13"),
        ("CTA+IC+:Marktkommunikation", "", "UCS+8+13"),
        ("NAD+DP", "", "UCS+14+13"),
        ("'".join(stoerungsmeldung()), "", "UCS+5+13"),
        ("NAD+DP", "QTY+1'NAD+DP", "UCS+15+15"),
        ("NAD+DP", "DTM+9:20261110:102'NAD+DP", "UCS+15+15"),
        ("STS+Z06+Z12", "STS+Z06+Z12'STS+Z06+Z11", "UCS+14+35"),
        ("COM+mako@example.org:EM", "'".join(["COM+1:TE"] * 6), "UCS+15+35"),
        ("RFF+Z13:23001", "RFF+Z13:23001'RFF+Z13:23001", "UCS+8+36"),
        ("LIN+1", "LIN+1+X", "UCS+11+16"),
        ("RFF+Z13:23001", "RFF+Z13:23001:X", "UCS+7'UCD+16+2:3"),
        ("LIN+1", "LIN+1:2", "UCS+11'UCD+16+2"),
        ("DTM+163", "DTM+999", "UCS+12'UCD+12+2:1"),
        ("NAD+MR", "NAD+XX", "UCS+4'UCD+12+2"),
        ("NAD+DP", "NAD+XX", "UCS+15'UCD+12+2"),
        ("Z13:23001", "Z13:2300", "UCS+7'UCD+40+2:2"),
        ("Z13:23001", "Z13:23002", "UCS+7'UCD+12+2:2"),
        ("202611100800?+00:303", "20260229:102", "UCS+12'UCD+12+2:2"),
        ("202611100800?+00:303", "202611102400?+00:303", "UCS+12'UCD+12+2:2"),
        ("202611100800?+00:303", "20261110:303", "UCS+12'UCD+12+2:2"),
        ("LIN+1", "LIN+1,5", "UCS+11'UCD+19+2"),
        ("LIN+1", "LIN+.5", "UCS+11'UCD+38+2"),
        ("nichts", "\x81", "UCS+14'UCD+21+5:1"),
        ("nichts", "a\tb", "UCS+14'UCD+21+5:1"),
        ("nichts", "x" * 100_000, "UCS+14'UCD+39+5"),
        ("NAD+MR+9900000000003", "NAD+MR+9900000000029", "UCS+4'UCD+12+3:1"),
        ("DOC+21+V1", "DOC+99+" + "V" * 71, "UCS+6'UCD+12+2:1'UCD+39+3:1"),
    ],
    ids=lambda value: value[:30],
)
def test_mig(old, new, answer):
    assert body_of(judge(changed(old, new))) == f"{UCM}'{answer}"


def test_a_later_vorgang_or_position_without_its_first_segment():
    assert places(judge(recounted(insrpt("R", 2).replace(b"DOC+21+V2'", b"")))) == ["13@16"]
    assert places(judge(recounted(iftsta("R", 2).replace(b"EQD+Z01+2'", b"")))) == ["13@12"]
    position = "'".join(stoerungsmeldung()[-5:])
    assert places(judge(changed(position, f"{position}'{position}"))) == ["13@16"]


def test_the_hundredth_vorgang_is_one_too_many():
    assert judge(insrpt("REF1", 99)).verdict == "accepted"
    assert places(judge(insrpt("REF1", 100))) == [f"36@{6 + 99 * 11}"]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("LIN+1", "LIN+1++"),
        ("RFF+Z13:23001", "RFF+Z13:23001::"),
        ("NAD+MR+9900000000003::293'NAD+MS+9900000000011::293", "NAD+MS+9900000000011::293'NAD+MR+9900000000003::293"),
    ],
)
def test_sound_against_appearances(old, new):
    assert payloads(judge(changed(old, new))) == payloads(judge(FILE))


def test_an_element_that_the_mig_does_not_use_is_no_fault_and_is_not_lost():
    (payload,) = payloads(judge(changed("FTX+ACD+++", "FTX+ACD+unused+unused too+")))
    assert payload["vorgang"].pop("ignored") == ["FTX+ACD+unused+unused too+Zähler zeigt nichts an"]
    assert {each["field"] for each in payload["receipt"].pop("warnings")} == {"$.vorgang.ignored"}
    assert [payload] == payloads(judge(FILE))


@pytest.mark.parametrize(
    "unb",
    [b"UNB+UNOC:3'", b"UNB+UNOC:3+1:ZZ+2:500+261115:0931+R'", b"UNB+UNOC:3+1:500+2:500+261115:0931+123456789012345'"],
)
def test_a_unb_that_a_contrl_cannot_copy_gets_no_reply(unb):
    decision = judge(unb + FILE[FILE.index(b"UNH") :])
    assert (targets(decision), decision.claim) == (["rejected"], None)


def test_an_unknown_status_category_is_one_fault():
    file = next(sample for sample in SAMPLES if sample.use_case == "21045").file().replace(b"STS+Z41", b"STS+Z99")
    assert places(judge(file)) == ["12@8.2.1"]
    file = next(sample for sample in SAMPLES if sample.use_case == "21037").file().replace(b"STS+Z27", b"STS+Z99")
    assert places(judge(file)) == ["12@7.2.1"]


def test_a_vorgang_without_a_status_has_no_pruefidentifikator():
    file = interchange("iftsta-2.1", [*header("iftsta-2.1", "Z09"), "CNI+1", f"LOC+172+{MELO}"])
    assert places(judge(file)) == ["13@7"]


def test_a_message_without_a_vorgang():
    assert places(judge(iftsta("REF1", 0))) == ["13@5"]


def test_types_may_not_be_mixed():
    other = utilmd("REF1")
    message = other[other.index(b"UNH") : other.index(b"UNZ")].replace(b"M1", b"M2")
    assert body_of(judge(other.replace(b"UNZ+1", MESSAGE + b"UNZ+2"))) == f"{UCI}+12"
    assert judge(other.replace(b"UNZ+1", message + b"UNZ+2")).verdict == "unvalidated"
    twice = other.replace(b"UNZ+1", message.replace(b"M2", b"M1") + b"UNZ+2")
    assert body_of(judge(twice)).endswith("UCM+M1+UTILMD:D:11A:UN:S2.1+4+26+UNH+2")
