"""Conditions whose reading is easy to get wrong. Each expectation comes from the text of BDEW's AHB.

The messages hold only what the condition needs, so each test looks at the findings on one row.
"""

import pytest

from edi_codecs.syntax.findings import Kind
from tests.rules.deciding import ALL_TYPES, judge, objections_to
from tests.samples import MALO, MELO, as_written

STROM, GAS = "UTILMD:D:11A:UN:S2.2", "UTILMD:D:11A:UN:G1.2"
OTHER_MALO = "56048780782"


def found_on(row, identifier, head, body):
    """The kinds of all findings and warnings whose rule names this row; with a closing $, not what it holds.

    `head` is what precedes the parties.
    """
    nads = "MR'MS" if identifier.startswith("PRICAT") else "MS'MR"
    file = as_written(identifier, f"{head}'{nads}'{body}", gas=identifier == GAS or "17104" in head)
    findings = objections_to(file)
    assert not [each for each in findings if "/mig/" in each.rule or each.rule.startswith("envelope")]
    return [each.kind for each in findings if row in f"{each.rule}$"]


def in_utilmd(row, document_code, vorgang, identifier=STROM):
    return found_on(row, identifier, f"BGM+{document_code}+D1'DTM+137:202611150930?+00:303", f"IDE+24+V1'{vorgang}")


@pytest.mark.parametrize(("detail", "expected"), [("E02", []), ("E14", [Kind.IGNORED])])
def test_a_condition_on_the_marktlokation_holds_for_its_expected_data_too(detail, expected):
    """55673 has only SEQ+Z80 and Z81, and asks for the yearly amount if the profile is an SLP or SEP [106]."""
    vorgang = f"STS+7++ZX2+ZW3'RFF+Z13:55673'SEQ+Z80+1'QTY+31:5000:KWH'CCI+++ZA6'CAV+{detail}"
    assert in_utilmd("QTY+31", "E03", vorgang) == expected


def test_of_a_location_and_a_meter_that_exclude_each_other_the_location_counts():
    """44039 wants the Meldepunkt if there is no device number [77], and the meter if there is no Meldepunkt [138]."""
    vorgang = f"STS+7++E03'LOC+172+{MELO}'RFF+Z13:44039'SEQ+Z03'CCI+++E13'CAV+Z30:::4711"
    assert in_utilmd("LOC+172", "E35", vorgang, GAS) == []
    assert in_utilmd("SEQ+Z03", "E35", vorgang, GAS) == [Kind.IGNORED]


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        (f"NAD+DP'LOC+172+{MELO}'NAD+Z03++++Weg::1+Bonn++53111+DE", []),
        ("NAD+Z03++++Weg::1+Bonn++53111+DE", []),
        ("", [Kind.REQUIRED]),
    ],
)
def test_an_address_does_not_displace_the_meldepunkt(body, expected):
    """17104 needs one of the two [13] [64], and wants the address whenever it is known [9]."""
    head = "BGM+Z14+D1'DTM+137:202611150930?+00:303'RFF+Z13:17104"
    assert found_on("NAD+DP", "ORDERS:D:09B:UN:1.4c", head, f"{body}'UNS+S".lstrip("'")) == expected


@pytest.mark.parametrize(("second", "expected"), [("ZC0", []), ("ZA6'CAV+E02", [Kind.REQUIRED])])
def test_a_profile_is_due_only_for_each_marktlokation_that_has_one(second, expected):
    """The SG8 of a profile may name only a Marktlokation with an SLP or SEP [197], and is due for each [2308]."""
    vorgang = (
        f"STS+7++E03'LOC+Z16+{MALO}'LOC+Z16+{OTHER_MALO}'RFF+Z13:55043'"
        f"SEQ+Z01'RFF+Z18:{MALO}'CCI+++ZA6'CAV+E02'SEQ+Z01'RFF+Z18:{OTHER_MALO}'CCI+++{second}'"
        f"SEQ+Z21'RFF+Z18:{MALO}'CCI+Z02++E01'CAV+H0"
    )
    assert in_utilmd("SEQ+Z21", "E01", vorgang) + in_utilmd("/profile", "E01", vorgang) == expected


@pytest.mark.parametrize(("second", "refused"), [("2", False), ("1", True)])
def test_once_for_each_zeitraum_compares_the_ids(second, refused):
    """The customer is named exactly once for each Zeitraum [2004]."""
    customer = "NAD+Z09+++Muster:Eva::::Z01'RFF+Z46:"
    vorgang = (
        f"STS+7++ZX6+ZW4'LOC+Z16+{MALO}'RFF+Z13:55109'"
        "RFF+Z49::1'DTM+Z25:202610312300?+00:303'DTM+Z26:202611302300?+00:303'RFF+Z49::2'DTM+Z25:202611302300?+00:303'"
        f"{customer}1'{customer}{second}"
    )
    assert set(in_utilmd("NAD+Z09", "E03", vorgang)) == ({Kind.TOO_MANY_REPEATS} if refused else set())


@pytest.mark.parametrize(
    ("article", "level", "expected"),
    [("9990001000813", "", [Kind.REQUIRED]), ("9990001000813", "Z11", []), ("9990001000657", "", [])],
)
def test_a_condition_on_an_element_binds_its_codes(article, level, expected):
    """27002 asks for the voltage level only of the article 9990001000813 [2]."""
    head = "BGM+Z32+D1'DTM+137:202611150930?+00:303'DTM+157:202212312300?+00:303'RFF+Z13:27002"
    body = f"CUX+2:EUR:8'PGI+9'LIN+1++{article}:Z01'IMD+X+Z41+{level}:::Wandler'PRI+CAL:10::::ANN"
    assert found_on("IMD/7009", "PRICAT:D:20B:UN:2.1", head, body) == expected


@pytest.mark.parametrize(("second", "refused"), [("DAY", False), ("H87", True)])
def test_the_two_prices_of_an_individual_offer_have_different_units(second, refused):
    """One is by the piece and one by the day [2070]."""
    head = "BGM+Z29+D1'DTM+137:202611150930?+00:303'DTM+203:202612312300?+00:303'IMD++Z34'RFF+Z13:15002"
    body = f"NAD+DP'LOC+172+{MALO}'LIN+1++4-02-0-001:Z09'PRI+CAL:50:::1:H87'PRI+CAL:1:::1:{second}'UNS+S"
    assert set(found_on("PRI+CAL", "QUOTES:D:10A:UN:1.3c", head, body)) == (
        {Kind.TOO_MANY_REPEATS} if refused else set()
    )


@pytest.mark.parametrize(("second", "expected"), [("Z39::1", []), ("Z31:9992000000026:1", [Kind.REQUIRED])])
def test_a_location_needs_its_objektcode_only_in_a_zeitraum_with_a_standard_structure(second, expected):
    """55173 wants a SEQ+Z58 for each location [2359], but has none in a Zeitraum without an RFF+Z31 [335]."""
    vorgang = (
        f"STS+7++ZY2'LOC+Z16+{MALO}:::1'LOC+Z16+{OTHER_MALO}:::2'RFF+Z13:55173'"
        "RFF+Z49::1'DTM+Z25:202610312300?+00:303'DTM+Z26:202611302300?+00:303'RFF+Z49::2'DTM+Z25:202611302300?+00:303'"
        f"SEQ+Z78+1'RFF+Z31:9992000000026:1'SEQ+Z78+2'RFF+{second}'"
        f"SEQ+Z58+1'RFF+Z18:{MALO}'RFF+Z33:9992000001016:1"
    )
    assert in_utilmd("SEQ+Z58", "E03", vorgang) == expected


@pytest.mark.parametrize(
    ("use_case", "codes", "warned"),
    [("27001", ("Z04", "Z04"), True), ("27003", ("Z64", "Z64"), True), ("27003", ("Z64", "Z67"), False)],
)
def test_a_file_holds_one_price_list_for_each_document_code(use_case, codes, warned):
    """PRICAT [12] and [14]. Only the second message is at fault."""
    body = f"DTM+137:202611150930?+00:303'RFF+Z13:{use_case}'MR'MS'PGI+9'LIN+1++9990001000657:Z01"
    first, second = (as_written("PRICAT:D:20B:UN:2.1", f"BGM+{code}+D{n}'{body}") for n, code in enumerate(codes))
    second = second[second.index(b"UNH") : second.index(b"UNZ")].replace(b"UNH+1", b"UNH+2").replace(b"+1'", b"+2'")
    decision = judge(first.replace(b"UNZ+1", second + b"UNZ+2"), ALL_TYPES)
    assert len(decision.vorgaenge) == 2
    assert [each.message for each in decision.warnings if each.kind is Kind.INCONSISTENT] == ([1] if warned else [])
