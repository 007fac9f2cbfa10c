"""The commands that need no broker."""

import json
import re
from pathlib import Path

import pytest

from edi_codecs.profiles.catalog import SHIPPED
from tests.samples import broken, iftsta, insrpt, utilmd

EXAMPLES = Path(__file__).parents[2] / "examples"
NOW = ["--now", "2026-12-15T12:00:00+00:00"]


def test_json_has_every_key_of_the_contract(run):
    status, out, _ = run("check", "a", "b", "--json", *NOW, a=insrpt("A", 2, faulty=[2]), b=utilmd("B") + broken("C"))
    first, second, third = map(json.loads, out.splitlines())
    assert (status, first["verdict"], second["verdict"], third["verdict"]) == (1, "partial", "unvalidated", "rejected")
    assert list(second) == ["file", "verdict", "findings", "warnings", "acknowledgements", "vorgaenge", "replies"]
    refused = first["vorgaenge"][1]
    assert (refused["accepted"], refused["routing_key"], refused["payload"]) == (False, None, None)
    assert {"code": "Z35", "segment": 27, "element": 3, "component": 1, "kind": "bad-format"}.items() <= refused[
        "findings"
    ][0].items()
    assert run("check", "a", "b", "--json", *NOW)[1] == out


def test_people_see_the_segment_the_place_the_rule_and_what_is_allowed(run):
    out = run("check", "a", a=insrpt("A").replace(b"Z06+Z12", b"Z06+Z10"))[1]
    assert "  13 | STS+Z06+Z10\n         |         ^^^\n" in out
    assert "allowed: Z11 (festgestellte Störung), Z12 (vermutete Störung)" in out
    assert "rule: insrpt-1.1a/23001/DOC/LIN/STS+Z06/4405" in out


def test_a_senders_escape_codes_do_not_reach_the_terminal(run):
    out = run("check", "a", a=insrpt("A").replace(b"nichts", b"\x1b[2J\x9b"))[1]
    assert "\\x1b[2J\\x9b" in out
    assert not {"\x1b", "\x9b"} & set(out)


def test_exit_status(run):
    assert run("check", "a", "b", a=insrpt("A"), b=utilmd("B"))[0] == 0
    status, out, err = run("check", "absent", "a")
    assert (status, "absent: No such file" in err, "accepted" in out) == (2, True, True)
    assert run("check", "a", "--config", "c", c=b"[replies]\npositiv = 'x'")[0] == 2
    with pytest.raises(SystemExit, match="2"):
        run("check", "a", "--now", "tomorrow")


def test_shadow_shows_what_is_published_and_what_would_be(run):
    status, out, _ = run("check", "a", "--json", "--config", "c", a=broken("A"), c=b"[replies]\nmode = 'shadow'")
    result = json.loads(out)
    assert (status, result["verdict"], result["replies"], result["shadow"]["verdict"]) == (
        0,
        "unvalidated",
        [],
        "rejected",
    )


def test_a_rehearsal_judges_each_file_at_its_own_date(run, tmp_path):
    (tmp_path / "archive" / "2026").mkdir(parents=True)
    in_its_time = iftsta("B").replace(b"UN:2.1", b"UN:2.0g").replace(b"202611", b"202608").replace(b"+2611", b"+2608")
    dated_ahead = insrpt("C").replace(b"137:20261115", b"137:20261116")
    files = {
        "2026/a": insrpt("A", 3, faulty=[1, 3]),
        "b": in_its_time,
        "c": dated_ahead,
        "d": insrpt("D", faulty=[1]),
        "e": b"",
    }
    for name, content in files.items():
        (tmp_path / "archive" / name).write_bytes(content)
    config = b"[validation]\nversions = 'in-force'\n[replies]\nmode = 'off'"
    status, out, _ = run("check", "archive", "--summary", "--json", "--config", "toml", toml=config)
    summary = json.loads(out)
    assert (status, summary["files"], summary["vorgaenge"]) == (1, 5, {"accepted": 2, "refused": 4})
    assert [
        (row["count"], row["code"], row["pruefidentifikator"], row["partner"], row["sample"])
        for row in summary["refusals"]
    ] == [
        (3, "Z35", "23001", "9900000000011", "archive/2026/a"),
        (1, None, None, None, "archive/e"),
        (1, "Z41", "23001", "9900000000011", "archive/c"),
    ]
    assert "sample: archive/2026/a" in run("check", "archive", "--summary")[1]


def test_encode_prints_a_file_that_check_accepts(run):
    status, out, _ = run("encode", str(EXAMPLES / "send" / "23001.json"), *NOW)
    assert (status, run("check", "a", *NOW, a=out.encode("latin-1"))[0]) == (0, 0)
    wrong = (EXAMPLES / "send" / "23001.json").read_bytes().replace(b"Z12", b"Z10")
    status, out, err = run("encode", "b", b=wrong)
    assert (status, out, "$.vorgang.positions[0].device_status.code" in err) == (1, "", True)


def test_profiles_and_explain(run):
    listed = {
        (each["type"], each["version"]): each for each in map(json.loads, run("profiles", "--json")[1].splitlines())
    }
    assert len(listed["IFTSTA", "2.1"]["use_cases"]) == 32
    assert "23008   Ergebnisbericht  -> wim.stoerung" in run("profiles")[1]
    decided, undecided = run("explain", "23008")[1].split("cannot be decided")
    assert "Muss [7]" in decided
    assert "[6] No fault could be found.\n      Why not:" in undecided
    for profile in listed.values():
        for use_case in profile["use_cases"][:: 1 if profile["turned_on"] else 40]:
            assert use_case["name"] in run("explain", use_case["id"], "--version", profile["version"])[1]
    assert run("explain", "99999")[0] == 2


def test_a_template_is_encoded_and_checked_as_it_is(run):
    status, request, _ = run("template", "55001", *NOW)
    assert (status, run("encode", "a", *NOW, a=request.encode())[0]) == (0, 1)
    status, file, _ = run("encode", "a", "--all-types", *NOW)
    assert (status, "--all-types" in run("check", "b", *NOW, b=file.encode("latin-1"))[1]) == (0, True)
    status, out, _ = run("check", "b", "--all-types", *NOW)
    assert (status, "b: accepted" in out, "adapter_confirms" in out) == (0, True, True)
    assert run("template", "99999")[0] == 2


def test_schema_prints_one_use_case_or_the_types_that_are_turned_on(run):
    schema = json.loads(run("schema", "55001", *NOW)[1])
    assert (schema["title"], schema["description"][:6]) == ("Request55001", "55001 ")
    named = ["UtilmdPayload" in run("schema", *flags)[1] for flags in ([], ["--all-types"])]
    assert named == [False, True]


def test_explain_says_what_an_answer_code_means(run):
    assert "A01  Fristüberschreitung" in run("explain", "E_0003")[1]
    assert "answer-codes.csv" in run("explain", "G_0079")[2]
    one = run("explain", "A51:E_0623")
    assert one == run("explain", "e_0623:a51") and one[0] == 0 and "  A51 " in one[1] and "A50" not in one[1]


@pytest.mark.parametrize("name", ["E_0003", "A01:E_0003", "A51"])
def test_explain_names_the_version_of_the_answer_codes(run, name):
    assert "From Entscheidungsbaum-Diagramme und Codelisten 4.3" in run("explain", name)[1]


def test_explain_names_a_users_own_answer_codes(run, tmp_path):
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / "answer-codes.csv").write_text("ebd,code,cluster,meaning\nG_0079,E15,Zustimmung,Passt\n")
    out = run("explain", "E15:G_0079", "--config", "c", c=b"[profiles]\ndir = 'own'")[1]
    assert "Zustimmung: Passt" in out and "own/answer-codes.csv" in out


@pytest.mark.parametrize("name", ["1-1:99.9.9", "9991000009999", "QQQ"])
def test_explain_says_that_it_has_looked_in_the_code_lists_too(run, name):
    status, _, err = run("explain", name)
    assert status == 2 and "no use case" in err and "none of our code lists has it" in err


@pytest.mark.parametrize("words", [["55001"], ["55109", "--full"]])
def test_a_template_has_plain_letters_and_claims_no_levy_privilege(run, words):
    out = run("template", *words, *NOW)[1]
    assert "Hauptstraße" in out
    edifact = run("encode", "request", "--all-types", *NOW, request=out.encode())[1]
    assert set(re.findall(r"CCI\+Z61\+\+(\w+)", edifact)) == {"ZG0"} and "CAV+ZU" not in edifact


def test_prove_names_the_cells_of_a_users_profile_that_no_message_can_hold(run, tmp_path):
    status, out, _ = run("prove", "39000")
    assert status == 0 and re.search(r"^(\d+) of \1 cells have a witness", out, re.MULTILINE)
    (tmp_path / "mine").mkdir()
    text = (SHIPPED / "insrpt-1.1a.profile").read_text("utf-8")
    impossible = re.sub(r"(?m)^(\s*FTX .*?\|).*$", r"\1 *: Muss [99]", text, count=1)
    (tmp_path / "mine" / "insrpt.profile").write_text(
        impossible.replace("[conditions]\n", "[conditions]\n[99] if has BGM and lacks BGM\n"), "utf-8"
    )
    (tmp_path / "mine.toml").write_text('[profiles]\ndir = "mine"\n')
    status, out, _ = run("prove", "--config", "mine.toml", "23001")
    assert status == 1 and re.search(r"^  DOC/LIN/FTX\S*: .*\[99\]", out, re.MULTILINE), out


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ("23008: Muss [7]", "23008: Muss [77]", r"own\.profile:\d+: \[77\] is not among"),
        ("23008 Ergebnisbericht ", "23008 Ergebnisbericht | form: MSB", r'own\.profile:\d+: "form" is none of'),
        (f"{'SG3 M 99':61}| *", "SG3 M 99 | 23001", r"own\.profile:1: .*wrong number of @vorgang"),
        ("    3.1 1004 R an..70", "    3.1 1005 R an..70", "bound to `id`"),
    ],
    ids=["cell", "use case", "no Vorgang", "no number"],
)
def test_a_short_command_reports_only_the_faults_of_a_users_profile_that_it_meets(run, tmp_path, old, new, says):
    spoilt, other = (run("template", key, *NOW)[1].encode() for key in ("23008", "21000"))
    file = run("encode", "a", *NOW, a=spoilt)[1].encode("latin-1")
    (tmp_path / "mine").mkdir()
    text = (SHIPPED / "insrpt-1.1a.profile").read_text("utf-8")
    (tmp_path / "mine" / "own.profile").write_text(text.replace(old, new), "utf-8")
    (tmp_path / "mine.toml").write_text('[profiles]\ndir = "mine"\n')
    mine = ["--config", "mine.toml"]
    assert run("encode", "b", *mine, *NOW, b=other)[0] == 0
    for words in (["encode", "a", *NOW], ["check", "c", *NOW], ["profiles"], ["doctor"]):
        status, _, err = run(*words, *mine, c=file)
        assert status == 2 and re.search(says, err), (words, err)
