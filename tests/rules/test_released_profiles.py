"""Users' profile files of format 1. Those in `format1` are the first release's own, as a user would copy them."""

import gzip
from pathlib import Path

import pytest

from tests.rules.deciding import judge, payloads, places, reply_text, roles, rulebook
from tests.samples import broken, insrpt
from tests.use_cases import SAMPLES


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    folder = tmp_path_factory.mktemp("profiles")
    for path in (Path(__file__).parent / "format1").glob("*.gz"):
        (folder / path.stem).write_bytes(gzip.decompress(path.read_bytes()))
    toml = f"[profiles]\ndir = '{folder}'\n"
    assert len(rulebook(toml).catalog.added) == 10
    return toml


def test_every_use_case_gives_the_payload_that_the_shipped_profile_gives(released):
    for sample in SAMPLES:
        ours, theirs = judge(sample.file()), judge(sample.file(), released)
        assert (theirs.verdict, payloads(theirs)) == ("accepted", payloads(ours)), sample.use_case


def test_faults_are_found_and_answered(released):
    assert places(judge(insrpt("R", 2, faulty=[2]), released)) == ["Z35@27.3.1"]
    assert "UCD+37" in reply_text(judge(broken("R"), released), "CONTRL")
    assert places(judge(insrpt("R"), released + roles("LF", "LF"))) == ["Z31@6"]
