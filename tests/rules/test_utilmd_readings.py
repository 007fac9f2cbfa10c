"""UTILMD with several Zeiträume, locations or devices. Each expectation comes from the text of BDEW's AHB or MIG."""

import pytest

from edi_codecs.syntax.findings import Kind
from tests.rules.deciding import ALL_TYPES, judge
from tests.rules.test_condition_readings import GAS, OTHER_MALO, STROM, found_on, in_utilmd
from tests.samples import MALO, MELO, header, interchange, parties

OTHER_MELO = f"{MELO[:-1]}X"
SENDER, RECEIVER, _, _ = parties(gas=False)
OTHER_MSB = "9900000000029"
FIRST = "RFF+Z49::1'DTM+Z25:202610312300?+00:303"
TWO_ZEITRAEUME = f"{FIRST}'DTM+Z26:202611302300?+00:303'RFF+Z49::2'DTM+Z25:202611302300?+00:303"


def meter(number, messlokation):
    return f"SEQ+Z03'RFF+Z19:{messlokation}'CCI+++E13'CAV+Z30:::{number}"


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [(1, 0, set()), (0, 1, set()), (0, 0, {Kind.REQUIRED}), (1, 1, {Kind.TOO_MANY_REPEATS})],
)
def test_the_year_of_the_next_bill_stands_in_one_zeitraum(first, second, expected):
    """55218 has it once in the Vorgang [2061], in the Zeitraum in which that bill falls [531]."""
    year = "'DTM+Z09:2027:602"
    vorgang = f"STS+7++ZX4'RFF+Z13:55218'{TWO_ZEITRAEUME}'RFF+Z50:1{year * first}'RFF+Z50:2{year * second}"
    assert set(in_utilmd("DTM+Z09", "E03", vorgang) + in_utilmd("/next-bill", "E03", vorgang)) == expected


@pytest.mark.parametrize(("use_case", "identifier"), [("55168", STROM), ("44168", GAS)])
@pytest.mark.parametrize(("devices", "expected"), [(0, [Kind.REQUIRED]), (1, []), (2, [])])
def test_a_modem_may_stand_beside_the_one_of_a_gateway(use_case, identifier, devices, expected):
    """One is due for each gateway [2119], and any other that the Messlokation has should be named too [130]."""
    modem = "SEQ+Z05'RFF+MG:4711'CCI+++Z26'CAV+Z30:::M1'CAV+LTE'"
    meter = "SEQ+Z03'CCI+++E13'CAV+Z30:::4711'"
    vorgang = f"STS+7++E03'RFF+Z13:{use_case}'{meter}{modem * devices}SEQ+Z13'CCI+++Z75'CAV+Z30:::EPPC0210486901"
    assert in_utilmd("SEQ+Z05", "E01", vorgang, identifier) == expected


@pytest.mark.parametrize(("use_case", "own"), [("55168", RECEIVER), ("55169", SENDER)])
@pytest.mark.parametrize(("named", "expected"), [(OTHER_MALO, []), (MALO, [Kind.IGNORED])])
def test_the_obis_codes_of_a_marktlokation_with_another_msb_are_kept(use_case, own, named, expected):
    """They are left out only where the MSB that gets [404] or sends [403] the message is that of the Marktlokation."""
    vorgang = (
        f"STS+7++E03'LOC+Z16+{MALO}'LOC+Z16+{OTHER_MALO}'RFF+Z13:{use_case}'"
        f"SEQ+Z01'RFF+Z18:{MALO}'CCI+++ZB3'CAV+Z91:{own}::Z39:Z19'"
        f"SEQ+Z01'RFF+Z18:{OTHER_MALO}'CCI+++ZB3'CAV+Z91:{OTHER_MSB}::Z39:Z19'"
        f"SEQ+Z02'RFF+Z18:{named}'PIA+5+1-1?:1.29.0:SRW+:V01:Z16+:V01:Z16+:V01:Z16"
    )
    assert in_utilmd("SEQ+Z02", "E01", vorgang) == expected


def test_the_obis_codes_are_due_where_no_marktlokation_has_the_receiver_as_its_msb():
    vorgang = f"STS+7++E03'LOC+Z16+{MALO}'RFF+Z13:55168'SEQ+Z01'RFF+Z18:{MALO}'CCI+++ZB3'CAV+Z91:{OTHER_MSB}::Z39:Z19"
    assert in_utilmd("SEQ+Z02", "E01", vorgang) == [Kind.REQUIRED]


def test_a_marktlokation_with_one_register_keeps_its_granularity():
    """The MIG requires the CAV in its group, and 55043 asks for the group with any OBIS code 1-b:1.9.e [257]."""
    vorgang = f"STS+7++E03'RFF+Z13:55043'SEQ+Z02'RFF+Z18:{MALO}'PIA+5+1-1?:1.9.0:SRW'CCI+++ZE4'CAV+ZD9"
    assert in_utilmd("SEQ+Z02,ZA1,ZA2,ZE3/CCI", "E01", vorgang) == []


@pytest.mark.parametrize(("second", "expected"), [("2", set()), ("1", {Kind.TOO_MANY_REPEATS})])
def test_a_tranche_has_its_data_in_each_zeitraum(second, expected):
    """In 55690 the group names a Zeitraum, and [50] looks for the Tranche in each."""
    data = f"RFF+Z20:{OTHER_MALO}'RFF+Z16:{MALO}'CCI+++ZB3'CAV+Z89:{SENDER}"
    vorgang = (
        f"STS+7++ZY2'LOC+Z21+{OTHER_MALO}:::1'LOC+Z21+{OTHER_MALO}:::2'RFF+Z13:55690'{TWO_ZEITRAEUME}'"
        f"SEQ+ZE7+1'{data}'SEQ+ZE7+{second}'{data}"
    )
    assert set(in_utilmd("SEQ+Z15", "E03", vorgang)) == expected


@pytest.mark.parametrize("use_case", ["55173", "55175", "55690"])
def test_a_messlokation_is_kept_beside_bundles_with_and_without_a_standard_structure(use_case):
    """Either asks for it [399] [202], and a Zeitraum may have several bundles [242]."""
    vorgang = (
        f"STS+7++ZY2'LOC+Z17+{MELO}:::1'RFF+Z13:{use_case}'{FIRST}'"
        "SEQ+Z78+1'RFF+Z31:9992000000026:1'SEQ+Z78+1'RFF+Z39::2"
    )
    assert in_utilmd("LOC+Z17", "E03", vorgang) == []


def test_a_marktlokation_that_the_nb_adds_to_a_list_keeps_its_kind_of_profile():
    """With the answer A04 there is no SEQ+Z01 [28], which alone could tell the Lieferrichtung [258]."""
    head = f"IDE+Z01+L1'LOC+Z15+{MELO}'RFF+Z13:55196'"
    entry = f"IDE+24+V1'STS+E01++A04:E_0017'LOC+Z16+{MALO}'SEQ+Z29'RFF+Z18:{MALO}'CCI+++ZA6'CAV+E02"
    assert found_on("SEQ+Z29", STROM, "BGM+Z05+D1'DTM+137:202611150930?+00:303", head + entry) == []


@pytest.mark.parametrize(("second", "expected"), [("SEQ+Z01+2'", []), ("", [Kind.REQUIRED])])
def test_the_informative_data_do_not_stand_in_for_those_of_a_zeitraum(second, expected):
    """55613 wants one group for each Zeitraum [2004], and one more with the informative data [2012]."""
    vorgang = f"STS+7++ZAN'RFF+Z13:55613'{TWO_ZEITRAEUME}'SEQ+Z01+1'{second}SEQ+Z98"
    assert in_utilmd("/each-zeitraum", "E03", vorgang) == expected


@pytest.mark.parametrize(("named", "expected"), [("2", []), ("1", [Kind.REQUIRED, Kind.IGNORED])])
def test_the_customer_is_due_for_the_zeitraum_that_has_data(named, expected):
    """[2004] counts the Zeiträume of RFF+Z49, not those of RFF+Z53."""
    zeitraeume = TWO_ZEITRAEUME.replace("Z49::1", "Z53::1")
    vorgang = f"STS+7++ZX6+ZW4'RFF+Z13:55109'{zeitraeume}'NAD+Z09+++Muster:Eva::::Z01'RFF+Z46:{named}"
    assert in_utilmd("NAD+Z09", "E03", vorgang) == expected


@pytest.mark.parametrize(("second", "expected"), [(OTHER_MELO, []), (MELO, [Kind.REQUIRED])])
def test_each_messlokation_has_a_meter_of_its_own(second, expected):
    """[2286]"""
    vorgang = (
        f"STS+7++E03'RFF+Z13:44002'SEQ+Z18'RFF+Z19:{MELO}'SEQ+Z18'RFF+Z19:{OTHER_MELO}'"
        f"{meter('A1', MELO)}'{meter('B2', second)}"
    )
    assert in_utilmd("SEQ+Z03$", "E01", vorgang, GAS) == expected


@pytest.mark.parametrize(
    ("use_case", "identifier", "registers_row"), [("55168", STROM, "SEQ+Z20,ZA5,ZA6,ZF6"), ("44168", GAS, "SEQ+Z20")]
)
@pytest.mark.parametrize(("second", "expected"), [("B2", []), ("A1", [Kind.REQUIRED])])
def test_each_meter_has_a_register_of_its_own(use_case, identifier, registers_row, second, expected):
    """[2287]"""
    registers = "'".join(f"SEQ+Z20'RFF+MG:{number}'PIA+5+1-1?:1.29.0:SRW" for number in ("A1", second))
    vorgang = f"STS+7++E03'RFF+Z13:{use_case}'{meter('A1', MELO)}'{meter('B2', MELO)}'{registers}"
    assert in_utilmd(f"{registers_row}$", "E01", vorgang, identifier) == expected


def test_a_messprodukt_without_a_zaehlzeit_keeps_its_further_purpose(tmp_path):
    """The MIG requires CAV+Z88 of each Messprodukt of a Messlokation, not only of those of chapter 2.3.1 [429]."""
    (tmp_path / "konfigurationen.csv").write_text("Code;Kapitel\n9991000000151;2.3.2\n")
    body = ["IDE+24+V1", "STS+7++E03", "RFF+Z13:55168", "SEQ+Z19", f"RFF+Z19:{MELO}", "PIA+5+9991000000151:Z11"]
    body += ["CCI+Z35", "CAV+ZC9:::Z06", "CAV+Z88:::Z06", "CCI+Z39++ABC"]
    file = interchange("utilmd-S2.2", header("utilmd-S2.2", "E01") + body)
    decision = judge(file, f"{ALL_TYPES}[profiles]\ndir = '{tmp_path}'")
    ignored = [each.rule.rpartition("/")[2] for each in decision.warnings if each.kind == Kind.IGNORED]
    assert ignored == ["CCI+Z39,Z41"]
