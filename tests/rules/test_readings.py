"""How cells combine and count. Each expectation comes from the text of BDEW's AHB or the market's rules."""

from datetime import UTC
from itertools import pairwise

import pytest

import edi_codecs
from edi_codecs.profiles.model import Row
from edi_codecs.profiles.nodes import Node
from edi_codecs.syntax.dates import Moment
from edi_codecs.syntax.findings import Kind
from edi_codecs.validation.series import period_of
from tests.rules.deciding import ALL_TYPES, NOW, judge, payloads, roles, sample
from tests.rules.test_condition_readings import GAS, STROM, in_utilmd
from tests.rules.test_errata import DATE, decided, kinds, typed
from tests.rules.witnessing import read, witnesses
from tests.samples import MALO, MELO

NOVEMBER = "DTM+163:202610312300?+00:303'DTM+164:202611302300?+00:303"
FIRST_WITH_DATA = "RFF+Z49::1'DTM+Z25:202610312300?+00:303'DTM+Z26:202611302300?+00:303"


def mscons(code, use_case, body, application, settings="", *, head="", gas=False):
    segments = f"BGM+{code}+D1+9'{DATE}'{head}RFF+Z13:{use_case}'MS'MR'UNS+D'NAD+DP'{body}"
    return decided("MSCONS:D:04B:UN:2.5", segments, settings, application=f"++{application}", gas=gas)


def test_the_gas_msb_has_its_leistungserbringung_in_the_released_field_and_in_the_right_one():
    request = sample("44002", full=True)
    msb = request["vorgang"]["daten_der_messlokation"][0]["zugeordnete_marktpartner"]["messstellenbetreiber"]
    assert "eigenschaft" not in msb
    for given in (
        {"leistungserbringung": "Z20"},
        {"eigenschaft": "Z20"},
        {"eigenschaft": "Z20", "leistungserbringung": "Z19"},
    ):
        msb.update({"eigenschaft": None, "leistungserbringung": None} | given)
        (payload,) = payloads(judge(edi_codecs.encode(request, reference="R", now=NOW), ALL_TYPES))
        received = payload["vorgang"]["daten_der_messlokation"][0]["zugeordnete_marktpartner"]["messstellenbetreiber"]
        assert (received["eigenschaft"], received["leistungserbringung"]) == ("Z20", "Z20")


def test_a_quantity_keeps_its_times_whatever_its_obis_code():
    body = f"LOC+172+{MALO}'LIN+1'PIA+5+1-1?:2.9.0:SRW'QTY+220:5'{NOVEMBER}"
    assert '"start": "2026-10-31T23:00:00Z"' in typed(mscons("Z28", "13016", body, "EM"))


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ("Z36", "Z37", []),
        ("Z36 Z37", "", []),
        ("Z36", "", [Kind.REQUIRED]),
        ("Z36 Z37", "Z37", [Kind.TOO_MANY_REPEATS]),
    ],
)
def test_the_basis_of_a_quantity_is_counted_for_each_position(first, second, expected):
    """13019 wants STS+10 exactly twice in each LIN [2003]."""
    halves = NOVEMBER.replace("1130", "1114"), NOVEMBER.replace("1031", "1114")
    values = [
        f"QTY+220:5'{times}" + "".join(f"'STS+10+{code}" for code in codes.split())
        for times, codes in zip(halves, (first, second), strict=True)
    ]
    body = "'".join([f"LOC+172+{MALO}'LIN+1'PIA+5+1-1?:1.9.0:SRW", *values])
    assert kinds(mscons("7", "13019", body, "EM", roles("MSB", "NB"))) == expected


@pytest.mark.parametrize(("times", "expected"), [("", [Kind.REQUIRED]), ("'DTM+7:202611302300?+00:303", [])])
def test_a_value_of_typ_2_has_some_time(times, expected):
    body = f"LOC+172+{MELO}'LIN+1'PIA+5+1-1?:1.8.0:SRW'QTY+220:5{times}"
    assert kinds(mscons("Z83", "13027", body, "TL", head="RFF+AGI:O1'")) == expected


@pytest.mark.parametrize("settings", ["", roles("NB", "LF"), roles("MSB", "LF")])
def test_an_id_that_fits_no_format_of_its_cell_is_refused_whatever_the_roles(settings):
    quarter = "DTM+163:202610312300?+00:303'DTM+164:202610312315?+00:303"
    body = f"LOC+172+HALLO'{quarter}'LIN+1'PIA+5+1-1?:1.29.0:SRW'QTY+220:5'{quarter}"
    assert Kind.BAD_FORMAT in kinds(mscons("Z48", "13025", body, "TL", settings))


@pytest.mark.parametrize("count", [2, 24])
@pytest.mark.parametrize(
    ("gas", "minutes", "warns"), [(False, 15, False), (False, 60, True), (True, 60, False), (True, 15, True)]
)
def test_a_lastgang_has_quarter_hours_in_strom_and_hours_in_gas(count, gas, minutes, warns):
    """24 values take the fast lane."""
    times = [
        f"202612{1 + place * minutes // 1440:02}{place * minutes // 60 % 24:02}{place * minutes % 60:02}?+00:303"
        for place in range(count + 1)
    ]
    values = "'".join(f"QTY+220:1'DTM+163:{start}'DTM+164:{end}" for start, end in pairwise(times))
    product = "7-10?:99.33.17" if gas else "1-1?:1.29.0"
    body = f"LOC+172+{MALO}'DTM+163:{times[0]}'DTM+164:{times[-1]}'LIN+1'PIA+5+{product}:SRW'{values}"
    decision = mscons("7" if gas else "Z48", "13008" if gas else "13025", body, "TL", gas=gas)
    assert (decision.verdict, kinds(decision)) == ("accepted", [Kind.IRREGULAR_SERIES] * warns)


def test_a_gas_month_starts_at_six():
    november = Node(Row("DTM", "", "M", 1, {}, ""), 1, (), moment=Moment(month="2026-11"))
    november.row.label = "DTM+492"
    assert [f"{each.astimezone(UTC):%m-%d %H}" for each in period_of([november], "gas")] == ["11-01 05", "12-01 05"]
    assert [f"{each.astimezone(UTC):%m-%d %H}" for each in period_of([november], "strom")] == ["10-31 23", "11-30 23"]


@pytest.mark.parametrize(
    ("grades", "expected"),
    [("Z02", []), ("Z01 Z02", []), ("Z01 Z01", [Kind.REQUIRED]), ("Z02 Z02", [Kind.TOO_MANY_CODES])],
)
def test_a_package_that_one_group_cannot_meet_counts_in_the_vorgang(grades, expected):
    """55014 has Z02 exactly once, and the MIG has one CCI+Z65 in each SEQ+ZH0."""
    groups = "'".join(f"SEQ+ZH0+{number}'CCI+Z65+++{grade}" for number, grade in enumerate(grades.split(), 1))
    assert in_utilmd("CCI+Z65/4051", "E01", f"STS+7++Z36+ZW4'RFF+Z13:55014'{groups}") == expected


@pytest.mark.parametrize(("group", "expected"), [("SEQ+Z01+2", [Kind.IGNORED]), ("SEQ+Z01+1", [Kind.REQUIRED])])
def test_a_group_for_a_zeitraum_without_data_is_not_checked_as_if_it_were_due(group, expected):
    zeitraeume = f"{FIRST_WITH_DATA}'RFF+Z53::2'DTM+Z25:202611302300?+00:303"
    findings = in_utilmd("SEQ+Z01,Z80,Z81,Z98", "E03", f"STS+7++ZX6+ZW3'RFF+Z13:55616'{zeitraeume}'{group}")
    assert [kind for kind in dict.fromkeys(findings) if group[-1] == "1" or kind is Kind.IGNORED] == expected


def test_a_sound_group_for_a_zeitraum_without_data_keeps_its_fields():
    texts = [each.replace("RFF+Z49:", "RFF+Z53:") for each in witnesses("55615")[0]]
    file = read("55615", texts)
    assert (file.all_findings(), file.warnings) == ([], [])
    assert b'"daten_der_netzlokation"' in file.messages[0].vorgaenge[0].payloads[0]


@pytest.mark.parametrize(
    ("registers", "expected"), [("Z14:GW MG:Z2", []), ("Z14:GW Z14:GW", [Kind.REQUIRED]), ("MG:Z2", [Kind.REQUIRED])]
)
def test_a_gateways_register_is_none_for_the_meter_beside_it(registers, expected):
    meters = "SEQ+ZF5'RFF+Z14:GW'CCI+++E13'CAV+Z30:::Z1'SEQ+ZF5'CCI+++E13'CAV+Z30:::Z2"
    meters += "'SEQ+ZG0'CCI+++Z75'CAV+Z30:::GW"
    groups = "'".join(f"SEQ+ZF6'RFF+{each}'PIA+5+1-1?:1.8.0:SRW" for each in registers.split())
    assert (
        in_utilmd("SEQ+Z20,ZA5,ZA6,ZF6$", "E44", f"STS+7++ZY7+ZW4'RFF+Z13:55035'{meters}'{groups}", STROM) == expected
    )


@pytest.mark.parametrize(("registers", "expected"), [("Z11:MU MG:Z2", []), ("Z11:MU Z11:MU", [Kind.REQUIRED])])
def test_a_mengenumwerters_register_is_none_for_the_meter_beside_it(registers, expected):
    meters = "".join(f"SEQ+Z03'CCI+++E13'CAV+Z30:::{number}'" for number in ("Z1", "Z2"))
    converter = "SEQ+Z09'RFF+MG:Z1'CCI+++Z64'CAV+Z30:::MU"
    groups = "'".join(f"SEQ+Z20'RFF+{each}'PIA+5+7-1?:3.0.0:SRW" for each in registers.split())
    assert in_utilmd("SEQ+Z20$", "E01", f"STS+7++E03'RFF+Z13:44002'{meters}{converter}'{groups}", GAS) == expected


@pytest.mark.parametrize(
    ("quantity", "period", "price", "amount", "warns"),
    [
        ("2000", None, "0.05", "100.00", False),
        ("2000", None, "0.05", "101.00", True),
        ("10", "30.000", "0.5", "150.00", False),
        ("10", "30", "0.5", "5.00", True),
    ],
)
def test_a_position_whose_amount_is_not_quantity_times_price_is_warned_of(quantity, period, price, amount, warns):
    texts = list(witnesses("31002")[0])
    start, end = (next(place for place, text in enumerate(texts) if text.startswith(tag)) for tag in ("LIN", "UNS"))
    texts[start:end] = [
        *("LIN+1++1-01-1-002:Z09", f"QTY+47:{quantity}:KWH", *([f"QTY+136:{period}:DAY"] if period else [])),
        *("DTM+155:202610312300?+00:303", "DTM+156:202611302300?+00:303", f"MOA+203:{amount}"),
        *(f"PRI+CAL:{price}{'::::DAY' if period else ''}", "TAX+7+VAT+++:::19+S"),
    ]
    file = read("31002", texts)
    assert (file.all_findings(), any(each.rule.endswith("/position") for each in file.warnings)) == ([], warns)
