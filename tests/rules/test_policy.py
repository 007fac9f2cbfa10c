"""Modes, waivers, routes, versions and a user's own profiles."""

from datetime import UTC, datetime

import pytest

from edi_adapter.policy.rulebook import PolicyError
from edi_codecs.profiles.catalog import SHIPPED, Catalog
from edi_codecs.verification import verify_profile
from tests.rules.deciding import all_findings, judge, outcome, payloads, places, reply_text, rulebook, targets
from tests.samples import RECEIVER, SENDER, broken, iftsta, insrpt, recounted, utilmd
from tests.use_cases import IN_FORCE, SAMPLES

FAULTY = insrpt("REF1", faulty=[1])
RULE = "insrpt-1.1a/23001/DOC/LIN/NAD+DP/LOC+172/3225"
NEXT_VERSION = insrpt("REF1").replace(b"1.1a", b"1.2")


def waiver(rule=RULE, until="2026-12-15", more=""):
    return f'[[waiver]]\nrule = "{rule}"\nreason = "known fault"\nuntil = {until}\n{more}\n'


@pytest.mark.parametrize("mode", ["off", "shadow"])
@pytest.mark.parametrize(
    "file", [insrpt("R"), FAULTY, broken("R"), insrpt("R", gas=True), utilmd("R")[:-9], b"<a/>"], ids=range(6)
)
def test_off_and_shadow_forward_everything_and_never_reply(mode, file):
    decision = judge(file, f'[replies]\nmode = "{mode}"')
    assert [(output.target, output.body, output.headers["edi-mode"]) for output in decision.outputs] == [
        ("unvalidated", file, mode)
    ]
    live = judge(file)
    wanted = (live.verdict, places(live), live.replies) if mode == "shadow" else ("unvalidated", [], [])
    assert (decision.verdict, places(decision), decision.replies) == wanted


def test_shadow_mode_marks_a_duplicate_that_it_forwards():
    first, second = outcome(insrpt("R") + insrpt("R", 2), '[replies]\nmode = "shadow"').decisions
    assert [each.outputs[0].headers.get("edi-duplicate") for each in (first, second)] == [None, "true"]


def test_a_mode_for_each_own_id_and_type():
    toml = f'[replies]\nmode = "off"\n[[own]]\nid = "{RECEIVER}"\nmode = "shadow"\nmodes = {{ INSRPT = "live" }}'
    assert [judge(file, toml).mode for file in (insrpt("R"), iftsta("R"), insrpt("R", gas=True))] == [
        "live",
        "shadow",
        "off",
    ]


def test_the_mode_of_a_type_holds_for_its_broken_files_too():
    toml = f'[[own]]\nid = "{RECEIVER}"\nmodes = {{ UTILMD = "off" }}'
    assert targets(judge(utilmd("R").replace(b"UNH", b"UNG+X'UNH"), toml)) == ["unvalidated"]


@pytest.mark.parametrize(
    ("toml", "holds"),
    [
        (waiver(), True),
        (waiver(until="2026-12-14"), False),
        (waiver(more=f'partner = "{SENDER}"\npruefidentifikator = "23001"'), True),
        (waiver(more='partner = "9900000000029"'), False),
        (waiver(more='pruefidentifikator = "23003"'), False),
    ],
)
def test_a_waiver(toml, holds):
    decision = judge(FAULTY, toml)
    assert (decision.verdict == "accepted") == holds
    assert [(each.rule, each.waived) for each in decision.warnings] == ([(RULE, True)] if holds else [])
    assert [each["vorgang"]["positions"][0]["messlokation"] for each in payloads(decision)] == (
        ["DE123"] if holds else []
    )


@pytest.mark.parametrize(
    ("old", "new", "still_decodes"),
    [
        (b"137:2026", b"137:2027", True),
        (b"DOC+21", b"DOC+22", True),
        (b"Z06+Z12", b"Z06+Z99", True),
        (b"nichts", b"x" * 600, True),
        (b"+V1", b"+" + b"V" * 80, True),
        (b"DOKREF1", b"D" * 80, True),
        (b"UNT+17", b"UNT+18", True),
        (b"UNZ+1+REF1", b"UNZ+1+X", True),
        (b"NAD+MR+99", b"NAD+MR+11", False),
        (b"DOC+21+V1", b"DOC+21", False),
        (b"DTM+163", b"DTM+999", False),
        (b"LIN+1", b"LIN+X", False),
        (b"202611100800", b"202611310800", False),
        (b"LOC+172+DE0001234567890ABCDEFGHIJ12345678", b"LOC+172", False),
    ],
    ids=lambda value: str(value)[:20],
)
def test_any_findings_rule_can_be_waived_while_the_vorgang_still_decodes(old, new, still_decodes):
    file = insrpt("REF1").replace(old, new)
    (finding,) = all_findings(judge(file))
    assert (judge(file, waiver(finding.rule)).verdict == "accepted") == still_decodes


def test_a_waived_repeat_loses_nothing():
    assert len(payloads(judge(insrpt("REF1", 120), waiver("insrpt-1.1a/mig/DOC")))) == 120
    twice = insrpt("REF1").replace(b"NAD+DP", b"FTX+ACD+++mehr'NAD+DP").replace(b"UNT+17", b"UNT+18")
    assert places(judge(twice, waiver("insrpt-1.1a/mig/DOC/LIN/FTX"))) == ["35@15"]


@pytest.mark.parametrize(
    ("file", "more"),
    [
        (recounted(insrpt("R", 2).replace(b"RFF+Z13:23001'", b"", 1)), ""),
        (recounted(iftsta("R", 2).replace(b"EQD+Z01+2'", b"")), ""),
        (insrpt("R", 4).replace(b"DOKR", b"DOKR+9").replace(b"V3'", b"V3+'"), "[limits]\nfindings = 1"),
        (insrpt("R").replace(b"0800?+00", b"0800?+01").replace(b"Z12", b"Z10"), "[limits]\nfindings = 1"),
    ],
    ids=["no key", "no head", "the walk's cap", "the check's cap"],
)
def test_no_waiver_loses_a_vorgang_or_hides_another_fault(file, more):
    assert judge(file, waiver(all_findings(judge(file))[0].rule) + more).verdict == "rejected"


def test_a_segment_that_the_mig_lacks_can_be_waived():
    file = recounted(insrpt("R").replace(b"NAD+DP", b"QTY+1'NAD+DP"))
    (payload,) = payloads(judge(file, waiver("insrpt-1.1a/mig/unknown-segment")))
    assert payload["vorgang"].pop("ignored") == ["QTY+1"]
    assert [(each["kind"], each["waived"]) for each in payload["receipt"].pop("warnings")] == [
        ("unexpected-segment", True)
    ]
    assert [payload] == payloads(judge(insrpt("R")))


def test_a_waiver_leaves_other_faults_standing():
    assert places(judge(FAULTY.replace(b"DOC+21", b"DOC+22"), waiver())) == ["Z39@6.2.1"]


def test_every_use_case_has_a_default_route():
    book = rulebook()
    routes = {each.use_case: book.routes_of(judge(each.file()).vorgaenge[0].routing_key) for each in SAMPLES}
    assert all(len(found) == 1 for found in routes.values())
    wanted = {
        "23001": "wim.stoerung",
        "21000": "mabis.status",
        "21007": "wim.status",
        "21035": "gpke.status",
        "21037": "redispatch.status",
    }
    assert {key: routes[key][0] for key in wanted} == wanted


def test_routes_replace_the_defaults_and_can_be_limited_to_receivers():
    book = rulebook('[routes]\nall = ["2300*"]\ngrid = { pruefidentifikatoren = ["23001"], receivers = ["1"] }')
    keys = ("insrpt.23001.1", "insrpt.23001.2", "insrpt.23011.1")
    assert [book.routes_of(key) for key in keys] == [["grid", "all"], ["all"], []]


@pytest.mark.parametrize(
    ("toml", "says"),
    [
        (waiver("insrpt-1.1a/23001/NOPE"), "waiver 1"),
        (waiver("envelope/UNB/duplicate"), "no rule that can be waived"),
        (waiver(more='pruefidentifikator = "1"'), "no known"),
        ('[routes]\na = ["24*"]', "fits no"),
        ('[routes]\n"a b" = ["23*"]', "no name"),
        ('[[own]]\nid = "1"\n[routes]\na = { pruefidentifikatoren = ["23*"], receivers = ["2"] }', "not among"),
        ('[replies]\nbackend_confirms = ["2301"]', "backend_confirms"),
        ('[[own]]\nid = "1"\n[[own]]\nid = "1"', "twice"),
        ('[[partner]]\nid = "1"\naperak = "3"', "2.0c, 2.1i, 2.2"),
        ('[validation]\ntypes = ["DELFOR"]', "validation.types"),
        ('[profiles]\ndir = "nowhere"', "no such folder"),
    ],
)
def test_senseless_settings_are_refused(toml, says):
    with pytest.raises(PolicyError, match=says):
        rulebook(toml)


def test_a_type_that_is_not_listed_is_forwarded():
    assert targets(judge(FAULTY, '[validation]\ntypes = ["IFTSTA"]')) == ["unvalidated"]


@pytest.mark.parametrize(
    ("version", "received", "accepted"),
    [
        ("iftsta-2.0g", "2026-09-30T21:59:00Z", True),
        ("iftsta-2.0g", "2026-09-30T22:00:00Z", False),
        ("iftsta-2.1", "2026-09-30T21:59:00Z", False),
        ("iftsta-2.1", "2026-09-30T22:00:00Z", True),
        ("insrpt-1.0c", "2026-12-01T00:00:00Z", False),
    ],
)
def test_only_versions_in_force(version, received, accepted):
    file = next(each for each in SAMPLES if each.version == version).file().replace(b"202611", b"202608")
    decision = judge(file, '[validation]\nversions = "in-force"', received_at=datetime.fromisoformat(received))
    assert places(decision) == ([] if accepted else ["12@1.3.5"])


def test_an_unknown_version_can_be_held_unanswered():
    toml = '[validation]\nunknown_version = "hold"'
    decision = judge(NEXT_VERSION, toml)
    assert (decision.verdict, decision.claim, targets(decision)) == ("held", None, ["held"])
    assert targets(judge(NEXT_VERSION[:-5], toml)) == ["outbound", "rejected"]


def own_profile(folder, name, *changes):
    text = (SHIPPED / f"{name}.profile").read_text(encoding="utf-8")
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        assert old in text
        text = text.replace(old, new, 1)
    (folder / "own.profile").write_text(text, encoding="utf-8")
    line = next((n for n, line in enumerate(text.split("\n"), 1) if changes[-1] in line), None)
    return f"[profiles]\ndir = '{folder}'\n", line


def test_a_users_profile_adds_a_version(tmp_path):
    toml, _ = own_profile(
        tmp_path,
        "insrpt-1.1a",
        "UN:1.1a",
        "UN:1.2",
        "*: Muss | 23008: Muss (",
        "*: Muss [2001] | 23008: Muss (",
        "[500] hint",
        "[2001] repeats 1..1 | Once.\n[500] hint",
    )
    assert judge(NEXT_VERSION, toml).vorgaenge[0].routing_key == f"insrpt.23001.{RECEIVER}"
    first = IN_FORCE[0]
    twice = first.file(first.segments + first.segments[-6:]).replace(b"1.1a", b"1.2")
    assert places(judge(twice, toml)) == [f"Z40@{len(first.segments) + 2}"]


def test_a_users_version_ends_the_one_before_it(tmp_path):
    toml = own_profile(tmp_path, "iftsta-2.1", "UN:2.1", "UN:2.1a", "2026-10-01..", "2027-04-01..")[0]
    toml += '[validation]\nversions = "in-force"'
    times = (datetime(2027, month, 15, tzinfo=UTC) for month in (3, 4))
    assert [judge(iftsta("R"), toml, received_at=time).verdict for time in times] == ["accepted", "rejected"]


def test_a_users_aperak_answers_from_its_first_day(tmp_path):
    toml, _ = own_profile(tmp_path, "aperak-2.2", "UN:2.2", "UN:2.2a", "2026-10-01..", "2027-04-01..")
    assert "UN:2.2'" in reply_text(judge(insrpt("R"), toml), "APERAK")
    (decision,) = outcome(insrpt("R"), toml, now=datetime(2027, 4, 1, tzinfo=UTC)).decisions
    assert "UN:2.2a'" in reply_text(decision, "APERAK")


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ("Muss [7]", "Muss [77]", r"\[77\] is not among"),
        ("Muss [7]", "Muss ([7]", "bracket"),
        ("[500] hint", "[500] guess", "no condition"),
        ("23001: Soll [1]", "23002: Soll [1]", "not among the profile's use cases"),
        ("2 1082 R n..6", "2 1082 R x..6", "no group, segment"),
        ("2 1082 R n..6", "3 1082 R n..6", "element 2 is due"),
        ("= 102 CCYYMMDD", "= 999 CCYYMMDD", "date format"),
        ("messages per file: 1", "in force: soon", "soon"),
    ],
)
def test_a_fault_in_a_users_profile_is_located(tmp_path, old, new, says):
    toml, line = own_profile(tmp_path, "insrpt-1.1a", old, new)
    with pytest.raises(PolicyError, match=rf"own\.profile:{line}: .*{says}"):
        rulebook(toml)


def test_the_shipped_profiles_pass_the_same_verification():
    catalog = Catalog()
    for profile in catalog.profiles:
        verify_profile(profile, catalog)
    assert len({profile.description for profile in catalog.profiles}) == 18
