"""What could go wrong where a query becomes an expression in Python."""

import json
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from edi_codecs.conditions import source
from edi_codecs.conditions.search import first_child
from edi_codecs.profiles.catalog import shipped_catalog
from edi_codecs.profiles.text import ProfileError
from edi_codecs.validation.column import Column
from edi_codecs.validation.lean_nodes import LONG_VORGANG
from tests.rules import invented
from tests.rules.invented import Invented


@pytest.mark.parametrize(
    "query", ['count(LOC) < "x"', 'count(LOC) != "x"', '1 >= "x" + count(LOC)', "DE3225 of LOC < 1"]
)
def test_what_is_no_number_makes_a_comparison_false(tmp_path, query):
    assert Invented(tmp_path, f"[1] if not {query}", ftx="Muss [1]").kinds("LOC+Z16+x") == ["required"]


@pytest.mark.parametrize(
    "query",
    [
        " + ".join(["DE5004 of MOA+9"] * 150) + " = 150",
        "not " * 220 + "DE5004 of MOA+9 = 1",
        "has BGM+Z02 or has BGM+Z01 and (" * 105 + "DE5004 of MOA+9 = 1" + ")" * 105,
    ],
    ids=["sum", "not", "brackets"],
)
def test_a_query_may_nest_deeper_than_python_does(tmp_path, query):
    sample = Invented(tmp_path, f"[1] if {query} | Deep.", ftx="Muss [1]")
    assert [sample.kinds(f"MOA+9:{amount}") for amount in (1, 2)] == [["required"], []]


def test_a_cell_may_have_more_statuses_than_python_nests(tmp_path):
    conditions = "\n".join(f"[{number}] if DE5004 of MOA+9 = {number}" for number in range(1, 221))
    cell = " ".join(f"{'Muss' if number % 2 else 'Kann'} [{number}]" for number in range(1, 221))
    sample = Invented(tmp_path, conditions, ftx=cell)
    assert [sample.kinds(f"MOA+9:{amount}") for amount in (219, 220)] == [["required"], []]


def test_a_running_number_also_counts_where_its_test_does_not_bind(tmp_path):
    sample = Invented(tmp_path, "[1] if DE4451 is AAA\n[911] must value is in format consecutive", text="X [911] [1]")
    assert sample.kinds("FTX+AAA+1 FTX+BBB+2 FTX+AAA+3") == []
    assert sample.kinds("FTX+AAA+1 FTX+BBB+7 FTX+AAA+3") == []
    assert sample.kinds("FTX+AAA+1 FTX+BBB+2 FTX+AAA+2") == ["bad-format"]


def test_a_running_number_also_counts_in_a_segment_with_another_fault(tmp_path):
    conditions = "[1] if DE4440 is not 2\n[2] must DE4440 is not 2\n[911] must value is in format consecutive"
    sample = Invented(tmp_path, conditions, code="X [2]", text="X [911] [1]")
    assert sample.kinds("FTX+AAA+1 FTX+AAA+2 FTX+AAA+3") == ["code-not-allowed"]


@pytest.mark.parametrize(
    ("definition", "says"),
    [
        ("must part(value, DE3225 of LOC) is filled", "part needs a regular expression"),
        ("must value is in format digits(0)", "nothing can fit"),
        ("must value is in format length(5..3)", "nothing can fit"),
    ],
)
def test_a_wrong_argument_is_named_with_its_line(tmp_path, definition, says):
    with pytest.raises(ProfileError, match=rf"sample\.profile:8: .*{says}"):
        Invented(tmp_path, f"[1] {definition}", text="X [1]")


def test_a_profiles_text_stays_data(tmp_path):
    text = "') or 1/0 or ('{0}\\"
    sample = Invented(tmp_path, f'[1] must value = "{text}" and value is in cluster "{text}"', text="X [1]")
    assert sample.kinds("FTX+AAA+A") == ["code-not-allowed"]


def test_in_a_filter_of_the_header_the_vorgang_is_unknown(tmp_path, monkeypatch):
    overlay = invented.OVERLAY.replace("UNH @vorgang\n", "").replace("SEQ data[]", "SEQ @vorgang 1229=id")
    monkeypatch.setattr(invented, "OVERLAY", overlay.replace("RFF+Z13 . 1154=@use-case", "RFF+Z13 . 1154=key"))
    condition = "[1] if has RFF+Z18[has CCI+++Z86 in vorgang]"
    sample = Invented(tmp_path, condition, ftx="Muss [1]", seq="Muss [1]")
    assert sample.kinds("SEQ+Z01 RFF+Z18:A") == []


def test_a_waived_flood_of_segments_is_passed_only_once(tmp_path, monkeypatch):
    passed = []

    class Watched(list):
        def __iter__(self):
            for child in super().__iter__():
                passed.append(child)
                yield child

    def watch(*arguments):
        parent = arguments[-2]
        parent.children = parent.children if isinstance(parent.children, Watched) else Watched(parent.children)
        return first_child(*arguments)

    monkeypatch.setattr("edi_codecs.conditions.selection.first_child", watch)
    monkeypatch.setattr(invented, "PROFILE", invented.PROFILE.replace("SG8 D 99999", "SG8 D 9"))
    sample = Invented(tmp_path, "[1] must value = DE5004 of MOA+9", text="X [1]")
    kinds = sample.kinds("FTX+AAA+1 " * 2000 + "MOA+9:1", waives=lambda finding, use_case: True)
    assert kinds == ["segment-repeated"]
    assert 2000 < len(passed) < 2000 * 250


def test_the_limit_for_a_faulty_segment_cuts_no_value_from_a_long_list(tmp_path):
    read = Invented(tmp_path).read("SEQ+Z01 " * LONG_VORGANG + "RFF+Z18:ABCDEFGHIJKLMNOPQRSTUVWXYZ", max_segment=20)
    data = json.loads(read.messages[0].vorgaenge[0].payloads[0])["vorgang"]["data"]
    assert data[-1]["reference"] == "ABCDEFGHIJKLMNOPQRSTUVWXYZ"


def test_threads_that_compile_at_once_get_names_of_their_own():
    class Slow:
        def __hash__(self):
            time.sleep(0.002)  # Lets the other threads run.
            return id(self)

    things = [Slow() for _ in range(16)]
    with ThreadPoolExecutor(8) as pool:
        names = list(pool.map(source.name_of, things))
    assert [source.compiled(name)(None, None) for name in names] == things


def test_compiling_a_column_again_keeps_nothing_more():
    profile = shipped_catalog().versions("INVOIC")[-1]

    def kept_after_compiling():
        for use_case in list(profile.use_cases.values())[:3]:
            Column(profile, use_case)
        return len(source._names), source.compiled.cache_info().currsize

    assert kept_after_compiling() == kept_after_compiling()
