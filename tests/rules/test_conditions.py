"""The query language, on an invented type."""

import json
import re

import pytest

from edi_adapter.present.column_guide import ColumnGuide
from edi_codecs.profiles.catalog import shipped_catalog
from edi_codecs.profiles.text import ProfileError
from tests.rules.invented import Invented

TWO_LOCATIONS = "LOC+Z16+A LOC+Z16+B"


@pytest.mark.parametrize(
    ("query", "body", "holds"),
    [
        ("has BGM+Z01", "", True),
        ("has BGM+Z02", "", False),
        ("lacks LOC", "", True),
        ("has SEQ+Z01/Z02 / CCI+++Z87", "SEQ+Z02 CCI+++Z87", True),
        ("has SEQ+Z01 / CCI+++Z87", "SEQ+Z01 CCI+++Z86 SEQ+Z02 CCI+++Z87", False),
        ("has SEQ[lacks RFF+Z18]", "SEQ+Z01 RFF+Z18:A SEQ+Z01", True),
        ("count(LOC) > 1", TWO_LOCATIONS, True),
        ("count(LOC) > 1", "LOC+Z16+A", False),
        ("distinct(DE3225 of LOC) = 1", "LOC+Z16+A LOC+Z16+A", True),
        ("DE5004 of MOA+9 < 0", "MOA+9:-0.01", True),
        ("DE5004 of MOA+9 < 0", "MOA+9:0", False),
        ('DE3225 of LOC is like "[A-C]"', "LOC+Z16+AB", False),
        ("has BGM+Z02 or not (has LOC and has MOA)", "LOC+Z16+A", True),
        ("has BGM+Z01 and unknowable sender", "", False),
        ("has BGM+Z01 or unknowable sender", "", True),
    ],
)
def test_a_precondition_demands_its_row(tmp_path, query, body, holds):
    assert Invented(tmp_path, f"[1] if {query}", ftx="Muss [1]").kinds(body) == ["required"] * holds


def test_a_condition_that_names_its_enclosing_group_looks_at_that_instance(tmp_path):
    sample = Invented(tmp_path, "[1] if has CCI+++Z86 in SG8", rff="Muss [1]")
    findings = sample.read("SEQ+Z01 SEQ+Z01 CCI+++Z86 SEQ+Z01").all_findings()
    assert [(each.kind, each.segment) for each in findings] == [("required", 5)]


def test_a_role_decides_only_where_it_is_known(tmp_path):
    sample = Invented(tmp_path, "[1] if receiver is of role NB", ftx="Muss [1]")
    assert [sample.kinds("", receiver_role=role) for role in ("NB", "LF", None)] == [["required"], [], []]


def test_a_reference_must_name_something_in_the_vorgang(tmp_path):
    sample = Invented(tmp_path, "[1] must has LOC[DE3225 = value] as broken-reference", reference="X [1]")
    assert sample.kinds(f"{TWO_LOCATIONS} SEQ+Z01 RFF+Z18:B") == []
    assert sample.kinds(f"{TWO_LOCATIONS} SEQ+Z01 RFF+Z18:C") == ["broken-reference"]


@pytest.mark.parametrize(
    ("references", "kinds"),
    [("A B", []), ("B A", []), ("A", ["required"]), ("B B", ["required"]), ("A A B", ["too-many-repeats"])],
)
def test_once_for_each(tmp_path, references, kinds):
    count = "[2001] repeats 1..1 for each DE3225 of LOC by DE1154 of RFF+Z18"
    groups = " ".join(f"SEQ+Z01 RFF+Z18:{each}" for each in references.split())
    assert Invented(tmp_path, count, seq="Muss [2001]").kinds(f"{TWO_LOCATIONS} {groups}") == kinds


def test_a_count_binds_only_under_its_guard(tmp_path):
    sample = Invented(tmp_path, "[2001] if has BGM+Z02 repeats 0..1", seq="Kann [2001]")
    assert [sample.kinds("SEQ+Z01 SEQ+Z01", code) for code in ("Z01", "Z02")] == [[], ["too-many-repeats"]]


def test_a_count_that_is_unknown_and_may_be_none_demands_nothing(tmp_path):
    assert Invented(tmp_path, "[2001] repeats 0..n and unknowable master-data", seq="Muss [2001]").kinds("") == []


def test_variants_are_told_apart_by_any_element_and_come_in_any_order(tmp_path):
    read = Invented(tmp_path).read("SEQ+Z01 CCI+++Z87 CCI+++Z86 SEQ+Z02 CCI+++Z87 MOA+9:1.50")
    vorgang = json.loads(read.messages[0].vorgaenge[0].payloads[0])["vorgang"]
    assert vorgang["data"] == [{"qualifier": "Z01", "first": {}, "second": {}}, {"qualifier": "Z02", "second": {}}]
    assert vorgang["total"] == "1.50"


def test_what_a_condition_makes_surplus_is_kept_as_text(tmp_path):
    read = Invented(tmp_path, "[1] if has BGM+Z02", seq="Muss [1]").read("SEQ+Z01 RFF+Z18:A?+B")
    assert json.loads(read.messages[0].vorgaenge[0].payloads[0])["vorgang"]["ignored"] == ["SEQ+Z01", "RFF+Z18:A?+B"]


@pytest.mark.parametrize(
    ("definition", "says"),
    [
        ("if has LOC in SG7", "SG7"),
        ("if has QTY", "QTY"),
        ("if has SEQ+Z99", "Z99"),
        ("if DE9999 of LOC is filled", "9999"),
        ("if receiver is of role KING", "a role"),
        ("if unknowable hard", "a reason"),
        ("must value is in format nice", "none of the formats"),
        ('must value is like "("', "regular expression"),
        ("if has", "the line ends"),
    ],
)
def test_a_wrong_condition_does_not_load(tmp_path, definition, says):
    with pytest.raises(ProfileError, match=rf"sample\.profile:8: .*{says}"):
        Invented(tmp_path, f"[1] {definition}", text="X [1]")


KONFIGURATIONEN = (
    "Codeliste der Konfigurationen;;\r\n;;\r\nCode;Bezeichnung;Ebene\r\n;;\r\n9991000000044;Zählerstand;Markt\r\n"
)
IN_THE_LIST = "[1] must value is in list konfigurationen"


@pytest.mark.parametrize("encoding", ["cp1252", "utf-8-sig", "utf-16"])
def test_a_code_list_is_read_as_a_spreadsheet_saves_it(tmp_path, encoding):
    (tmp_path / "konfigurationen.csv").write_bytes(KONFIGURATIONEN.encode(encoding))
    sample = Invented(tmp_path, f'{IN_THE_LIST}("Bezeichnung" = "Zählerstand")', text="X [1]")
    assert sample.kinds("FTX+AAA+9991000000044") == []
    assert sample.kinds("FTX+AAA+9991000000052") == ["code-not-allowed"]


def test_without_its_code_list_a_condition_refuses_nothing(tmp_path):
    assert Invented(tmp_path, IN_THE_LIST, text="X [1]").kinds("FTX+AAA+9991000000052") == []


def test_a_code_that_a_spreadsheet_has_rounded_is_named(tmp_path):
    (tmp_path / "konfigurationen.csv").write_text(KONFIGURATIONEN.replace("9991000000044", "9,991E+12"))
    with pytest.raises(ProfileError, match=r"konfigurationen\.csv:5: .*rounded"):
        Invented(tmp_path, IN_THE_LIST, text="X [1]").kinds("FTX+AAA+1")


@pytest.mark.parametrize("name", ["INVOIC", "MSCONS"])
def test_a_german_condition_has_the_dative_after_its_prepositions(name):
    profile = shipped_catalog().versions(name)[-1]
    guides = [ColumnGuide(profile, use_case) for use_case in profile.use_cases.values()]
    texts = {condition.german_text for guide in guides for condition in guide.decided}
    assert any(re.search(r"\b(aus|von|vor|nach) (dem|diesem|dieser) ", text) for text in texts)
    assert not [text for text in texts if re.search(r"\b(aus|von|vor|nach) (die|das|diese|dieses|der Wert) ", text)]
