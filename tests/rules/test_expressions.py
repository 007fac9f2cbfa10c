"""The expression language in three values."""

import pytest

from edi_codecs.conditions.formats import check_digit
from edi_codecs.profiles.text import ProfileError
from tests.rules.invented import Invented

CONDITIONS = """
[1] if has BGM+Z01 | True.
[2] if has BGM+Z02 | False.
[3] if unknowable sender
[4] if perhaps has BGM+Z01
[5] if perhaps has BGM+Z02
[500] hint
[901] must DE4440 is filled | Met.
[902] must DE4440 is other | Broken.
[2001] repeats 0..2
[2002] repeats 2..2
[1P] always
[2P] [2]
"""


@pytest.mark.parametrize(
    ("cell", "required", "applies"),
    [
        ("Muss", True, True),
        ("Soll [1]", False, True),
        ("Kann [2]", False, False),
        ("Muss [3]", False, True),
        ("Muss [1] ∧ [3]", False, True),
        ("Muss [2] ∧ [3]", False, False),
        ("Muss [1] ∨ [3]", True, True),
        ("Muss [2] ∨ [3]", False, True),
        ("Muss [1] ⊻ [2]", True, True),
        ("Muss [1] ⊻ [3]", True, True),
        ("Muss [1] ⊻ [1]", True, True),  # two true reasons demand the row as one does
        ("Muss [2] ⊻ [2]", False, False),
        ("Muss [2] ⊻ [3]", False, True),
        ("Muss [1] ∨ [1] ∧ [2]", True, True),
        ("Muss ([1] ∨ [1]) ∧ [2]", False, False),
        ("Muss [1] ∨ [1] ⊻ [1]", True, True),
        ("Muss [1] ⊻ [1] ∧ [2]", True, True),
        ("Muss [1] U [2]", False, False),
        ("Muss [2] O [1]", True, True),
        ("X [2] X [1]", True, True),
        ("Muss [500] ⊻ [500]", True, True),
        ("Muss [2] ∨ [500]", False, False),
        ("Muss [2] Soll [3]", False, True),
        ("Muss [2] Soll [2]", False, False),
        ("Soll [2] Muss [1]", True, True),
        ("Soll [3] Muss [1]", True, True),  # an undecided Soll hides no Muss
        ("Soll [1] Muss [1]", False, True),
        ("Muss [4]", False, True),
        ("Muss [5]", False, False),
        ("X [902] [2]", False, True),
        ("X [2P0..1]", False, False),
    ],
)
def test_presence(tmp_path, cell, required, applies):
    sample = Invented(tmp_path, CONDITIONS, ftx=cell)
    assert (sample.kinds("") == ["required"], sample.kinds("FTX+AAA+text") == []) == (required, applies)


@pytest.mark.parametrize(
    ("cell", "sound"),
    [
        ("X [902]", False),
        ("X [901] [902]", False),
        ("X [901] ⊻ [901]", True),
        ("X ([902] [500]) ⊻ ([901] [500])", True),
        ("X [902] [1]", False),
        ("X [902] [2]", True),
        ("X [902] [3]", True),
        ("X ([902] [1]) ∨ [901]", False),  # what has no condition is for the other cases
        ("X ([901] [1]) ∨ [902]", True),
        ("X ([901] [2]) ∨ [902]", False),
        ("X ([1] ∧ [902]) ∨ ([3] ∧ [901])", True),
    ],
)
def test_formats(tmp_path, cell, sound):
    assert (Invented(tmp_path, CONDITIONS, text=cell).read("FTX+AAA+text").all_findings() == []) == sound


@pytest.mark.parametrize(
    ("cells", "codes", "kinds"),
    [
        ({"code": "X [1P1..n]"}, "BBB", ["required"]),
        ({"code": "X [1P1..n]"}, "BBB AAA AAA", []),
        ({"code": "O"}, "AAA BBB BBB", []),
        ({"code": "O"}, "AAA AAA", ["too-many-codes"]),
        ({"ftx": "Muss [2001]"}, "AAA BBB", []),
        ({"ftx": "Muss [2001]"}, "AAA BBB BBB", ["too-many-repeats"]),
        ({"ftx": "Muss [2002]"}, "AAA", ["required"]),
        # A cell that demands nothing has no minimum. Its maximum stays.
        ({"ftx": "Soll [2002]"}, "AAA", []),
        ({"ftx": "Muss [3] ∧ [2002]"}, "AAA", []),
        ({"ftx": "Soll [2002]"}, "AAA BBB BBB", ["too-many-repeats"]),
        ({"code": "X [2]"}, "AAA", ["code-not-allowed"]),
    ],
)
def test_counts(tmp_path, cells, codes, kinds):
    assert (
        Invented(tmp_path, CONDITIONS, **cells).kinds(" ".join(f"FTX+{code}+text" for code in codes.split())) == kinds
    )


@pytest.mark.parametrize("cell", ["", "Mus", "X [1] ∧", "X ([1]", "X [1])", "X [a]", "X [6]"])
def test_a_wrong_cell_is_refused(tmp_path, cell):
    with pytest.raises(ProfileError, match=r"sample\.profile:\d+: \S"):
        Invented(tmp_path, CONDITIONS, ftx=cell)


@pytest.mark.parametrize("valid", ["41373559241", "E0000000019", "C0000000011"])
def test_check_digit(valid):
    assert check_digit(valid[:-1]) == valid[-1]
