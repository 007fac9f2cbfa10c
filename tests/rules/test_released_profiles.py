"""Users' profile files of format 1.

Those in `format1` are the first release's own, as a user would copy them. A later release's `import` wrote those in
`format1/imported`.
"""

import gzip
from pathlib import Path

import pytest

from edi_adapter.policy.rulebook import PolicyError
from tests.rules.deciding import judge, payloads, places, reply_text, roles, rulebook, sample
from tests.rules.invented import Invented
from tests.rules.test_sending import send
from tests.samples import broken, insrpt
from tests.use_cases import SAMPLES

FOLDER = Path(__file__).parent / "format1"


@pytest.fixture(scope="module", params=[(".", 10), ("imported", 2)], ids=["copied", "imported"])
def released(tmp_path_factory, request):
    folder, (source, count) = tmp_path_factory.mktemp("profiles"), request.param
    for path in (FOLDER / source).glob("*.gz"):
        (folder / path.stem).write_bytes(gzip.decompress(path.read_bytes()))
    toml = f"[profiles]\ndir = '{folder}'\n"
    assert len(rulebook(toml).catalog.added) == count
    return toml


def content(decision):
    """Leaves out `process`: these profiles bring decision trees of their own, which give no meanings."""
    return [payload | {"process": None} for payload in payloads(decision)]


def test_every_use_case_gives_the_payload_that_the_shipped_profile_gives(released):
    for each in SAMPLES:
        ours, theirs = judge(each.file()), judge(each.file(), released)
        # That release's `import` lost the name which one use case gives to a field.
        if not (each.use_case == "21007" and len(rulebook(released).catalog.added) == 2):
            assert (theirs.verdict, content(theirs)) == ("accepted", content(ours)), each.use_case


@pytest.mark.parametrize("use_case", ["23011", "21045"])
def test_a_request_gives_the_file_that_the_shipped_profile_gives(released, use_case):
    request = sample(use_case)
    assert send(request, released).sent.edifact == send(request).sent.edifact


def test_faults_are_found_and_answered(released):
    assert places(judge(insrpt("R", 2, faulty=[2]), released)) == ["Z35@27.3.1"]
    assert "UCD+37" in reply_text(judge(broken("R"), released), "CONTRL")
    assert places(judge(insrpt("R"), released + roles("LF", "LF"))) == ["Z31@6"]


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ("[10] element_is", "[10] guess", "no condition"),
        ("[8] present SG7 STS+Z06+Z10 |", "[8] no_rival |", "argument"),
        (" | Only the sender knows who told it.", " |  ", "needs the reason"),
        ("[4] receiver_is NB", "[4] receiver_is KING", "a role"),
        ("-> planned_end", "-> planed_end", "no field planed_end"),
        ("-> device_status", "-> answer ", "is for an element"),
    ],
)
def test_a_fault_is_located(tmp_path, old, new, says):
    text = gzip.decompress((FOLDER / "insrpt-1.1a.profile.gz").read_bytes()).decode()
    line = text[: text.index(old)].count("\n") + 1
    (tmp_path / "own.profile").write_text(text.replace(old, new, 1), "utf-8")
    with pytest.raises(PolicyError, match=rf"own\.profile:{line}: .*{says}"):
        rulebook(f"[profiles]\ndir = '{tmp_path}'\n")


@pytest.mark.parametrize(
    ("condition", "cell", "body", "kinds"),
    [
        ("present SG8 CCI+++Z86", {"rff": "Muss [1]"}, "SEQ+Z01 SEQ+Z01 CCI+++Z86", ["required"]),
        # No SG8 encloses the FTX, so the whole Vorgang is searched.
        ("present SG8 CCI+++Z86", {"ftx": "Muss [1]"}, "SEQ+Z01 CCI+++Z86", ["required"]),
        ("absent message LOC MOA", {"ftx": "Muss [1]"}, "LOC+Z16+A", ["required"]),
        ("absent message LOC MOA", {"ftx": "Muss [1]"}, "LOC+Z16+A MOA+9:1", []),
        ("element_is 4451 AAA then code_is a b", {"text": "X [1]"}, "FTX+AAA+b FTX+BBB+c", []),
        ("element_is 4451 AAA then code_is a b", {"text": "X [1]"}, "FTX+AAA+c", ["code-not-allowed"]),
        ("other_reference_than message SEQ+Z01 RFF+Z18", {"seq": "Muss [1]"}, "", []),
        ('unknowable | It rains. | Only the "weather" knows.', {"ftx": "Muss [1]"}, "", []),
    ],
)
def test_a_function_means_what_it_did(tmp_path, condition, cell, body, kinds):
    assert Invented(tmp_path, f"[1] {condition}", **cell).kinds(body) == kinds
