"""The expression language in three values."""

import pytest
from edi_codecs.profiles.usage import Condition, Usage
from edi_codecs.profiles.value_tests import ValueTest, check_digit

from edi_codecs.syntax.findings import Kind

CONDITIONS = {
    "1": Condition("1", "true", holds=lambda scope: True),
    "2": Condition("2", "false", holds=lambda scope: False),
    "3": Condition("3", "unknown", holds=lambda scope: None),
    "500": Condition("500", "a hint"),
    "901": Condition("901", "met", test=ValueTest(lambda scope: True, Kind.BAD_FORMAT, "")),
    "902": Condition("902", "broken", test=ValueTest(lambda scope: False, Kind.BAD_FORMAT, "")),
    "2001": Condition("2001", "twice at most", repeats=(0, 2)),
    "1P": Condition("1P", "always"),
    "2P": Condition("2P", "never", holds=lambda scope: False),
}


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
        ("Muss [1] ⊻ [3]", False, True),
        ("Muss [1] ⊻ [1] ⊻ [1]", False, False),  # exactly one, not parity
        ("Muss [1] ⊻ [1] ⊻ [3]", False, False),
        ("Muss [1] ∨ [1] ∧ [2]", True, True),
        ("Muss ([1] ∨ [1]) ∧ [2]", False, False),
        ("Muss [1] ∨ [1] ⊻ [1]", True, True),
        ("Muss [1] ⊻ [1] ∧ [2]", True, True),
        ("Muss [1] U [2]", False, False),
        ("Muss [2] O [1]", True, True),
        ("X [1] X [1]", False, False),
        ("Muss [500] ⊻ [500]", True, True),
        ("Muss [2] ∨ [500]", False, False),
        ("Muss [2] Soll [3]", False, True),
        ("Muss [2] Soll [2]", False, False),
        ("Soll [2] Muss [1]", True, True),
        ("X [902] [2]", True, True),
        ("X [2P0..1]", False, False),
    ],
)
def test_presence(cell, required, applies):
    usage = Usage(cell, CONDITIONS)
    assert (usage.requires(None), usage.applying(None) is not None) == (required, applies)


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
        ("X ([902] [1]) ∨ [901]", False),  # a pair binds whatever surrounds it
        ("X ([901] [1]) ∨ [902]", False),  # and excuses nothing
        ("X ([1] ∧ [902]) ∨ ([3] ∧ [901])", True),
    ],
)
def test_formats(cell, sound):
    demands = Usage(cell, CONDITIONS).clauses[0].demands
    assert sound != any(each.holds(None) is False and (each.when is None or each.when(None)) for each in demands)


@pytest.mark.parametrize(("cell", "counts"), [("X [1P1..n]", [(1, None)]), ("O", [(0, 1)]), ("Muss [2001]", [(0, 2)])])
def test_counts(cell, counts):
    assert [(each.least, each.most) for each in Usage(cell, CONDITIONS).clauses[0].counts] == counts


@pytest.mark.parametrize("cell", ["", "Mus", "X [1] ∧", "X ([1]", "X [1])", "X [a]", "X [4]"])
def test_a_wrong_cell_is_refused(cell):
    with pytest.raises(ValueError, match=r"\w"):
        Usage(cell, CONDITIONS)


@pytest.mark.parametrize("valid", ["41373559241", "E0000000019", "C0000000011"])
def test_check_digit(valid):
    assert check_digit(valid[:-1]) == valid[-1]
