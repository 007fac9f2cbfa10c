"""BDEW's code lists: our copies only warn, a user's list binds, and what needs no list refuses."""

import pytest

from edi_codecs.syntax.findings import Kind
from tests.rules.test_errata import DATE, MIDNIGHT, decided, kinds
from tests.samples import MALO, MELO


def reading(code, settings="", *, gas=False):
    """A Zählerstand."""
    use_case, time = ("13002", "202612010500?+00:303") if gas else ("13017", "202611302300?+00:303")
    body = f"NAD+DP'LOC+172+{MELO}'RFF+MG:1'LIN+1'PIA+5+{code.replace(':', '?:')}:SRW'QTY+220:1'DTM+7:{time}"
    segments = f"BGM+7+D1+9'{DATE}'RFF+Z13:{use_case}'MS'MR'UNS+D'{body}"
    return decided("MSCONS:D:04B:UN:2.5", segments, settings, gas=gas, application="++VL")


def anmeldung(product, settings=""):
    address = "Muster:Eva::::Z01+Weg::1+Bonn++53111+DE"
    segments = (
        f"BGM+E01+D1'{DATE}'MS'MR'IDE+24+V1'DTM+92:{MIDNIGHT}'STS+7++E01+ZW4'LOC+Z16+{MALO}'RFF+Z13:55001'"
        f"SEQ+Z79+1'{product}'SEQ+ZH0+1'CCI+Z65+++Z01'SEQ+Z01'CCI+++Z15'SEQ+Z75'CCI+Z61++ZG1'"
        f"NAD+Z09+++Muster:Eva::::Z01'NAD+Z04+++{address}"
    )
    return decided("UTILMD:D:11A:UN:S2.2", segments, settings)


def own_list(folder, name, text):
    (folder / f"{name}.csv").write_text(text)
    return f'[profiles]\ndir = "{folder}"\n'


@pytest.mark.parametrize(
    ("code", "gas", "expected"),
    [
        ("1-1:1.8.0", False, []),
        ("1-65:1.8.62", False, []),
        ("7-64:3.0.0", True, []),
        ("1-66:1.8.0", False, [Kind.CODE_LIST]),  # the channels end at 65
        ("1-1:1.29.0", False, [Kind.CODE_LIST]),  # a Lastgang
        ("hello", False, [Kind.BAD_FORMAT]),
        ("7-1:3.0.0", False, [Kind.CODE_NOT_ALLOWED]),
        ("1-1:1.8.0", True, [Kind.CODE_NOT_ALLOWED]),
    ],
)
def test_an_obis_code(code, gas, expected):
    decision = reading(code, gas=gas)
    assert (kinds(decision), decision.verdict == "accepted") == (expected, set(expected) <= {Kind.CODE_LIST})


@pytest.mark.parametrize(
    "text",
    [
        "OBIS-Kennzahl;Bezeichnung\n1-1:1.8.1;HT\n",
        "Code\n1-b:1.8.1\n",
        "pattern,pruefidentifikatoren,regex\n1-b:1.8.1,13017,1-[0-9]:1\\.8\\.1\n1-b:1.8.0,13027,1-[0-9]:1\\.8\\.0\n",
    ],
)
def test_a_users_obis_list_replaces_ours_and_binds(tmp_path, text):
    settings = own_list(tmp_path, "obis", text)
    assert (kinds(reading("1-1:1.8.1", settings)), kinds(reading("1-1:1.8.0", settings))) == (
        [],
        [Kind.CODE_NOT_ALLOWED],
    )


BILANZKREIS = "PIA+5+9991000002082:Z11'CCI+Z66"


@pytest.mark.parametrize(
    ("product", "kept"),
    [
        ("PIA+5+9991000009999:Z11'CCI+Z66'CAV+ZV4:::11XBK", "11XBK"),  # no such product
        (BILANZKREIS, "9991000002082"),  # without the Wertedetails that the list asks for
        (f"{BILANZKREIS}'CAV+ZH9:::9991000002107'CAV+ZV4:::11XBK", "9991000002107"),  # it has no properties
        (f"{BILANZKREIS}'CAV+ZV4:::{'X' * 18}", "X" * 18),
    ],
)
def test_what_rests_on_our_list_of_konfigurationen_is_warned_of_and_kept(product, kept):
    decision = anmeldung(product)
    payload = decision.vorgaenge[0].payload.decode()
    assert (set(kinds(decision)), kept in payload, "ignored" in payload) == ({Kind.CODE_LIST}, True, False)


def test_the_same_refuses_under_a_users_list(tmp_path):
    columns = "Code;Code der Produkteigenschaft (Wertebereich);Wertedetails für Position"
    columns += ";Anmeldung einer Zuordnung des LFN (UTILMD)"
    settings = own_list(tmp_path, "konfigurationen", f"{columns}\n9991000002082;;an..17;55001\n")
    assert kinds(anmeldung(f"{BILANZKREIS}'CAV+ZV4:::11XBK", settings)) == []
    assert kinds(anmeldung(BILANZKREIS, settings)) == [Kind.REQUIRED]


def test_a_fault_beside_a_warning_of_the_list_still_refuses():
    decision = anmeldung("PIA+5+9991000009999:Z11'CCI+Z66'SEQ+Z79+2'PIA+5+9991000002082:Z11'CCI+Z66'CAV+ZV4:::11XBK")
    assert kinds(decision) == [Kind.REQUIRED, Kind.CODE_LIST]


@pytest.mark.parametrize(("code", "expected"), [("Z12", []), ("QQQ", [Kind.ANSWER_CODE])])
def test_a_gas_answer_code(code, expected):
    vorgang = f"IDE+24+V1'STS+7++E03'STS+E01++{code}:G_0005'RFF+Z13:44018'RFF+TN:A1"
    decision = decided("UTILMD:D:11A:UN:G1.2", f"BGM+E35+D1'{DATE}'MS'MR'{vorgang}", gas=True)
    assert [each.kind for each in decision.warnings] == expected


@pytest.mark.parametrize(
    ("code", "says"),
    [
        ("9991000002082", "Bilanzkreis"),
        ("1-1:1.29.0", "Lastgang"),
        ("1-08-3-05315000", "Konzessionsabgabe"),
        ("9990001000053", "Artikelnummern und Artikel-ID 5.6"),
        ("G_0005:Z12", "Vertragsbindung"),
        ("Z12", "Z12 in G_0005"),
    ],
)
def test_explain_says_what_a_code_means(run, code, says):
    assert says in run("explain", code)[1]
