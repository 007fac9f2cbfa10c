"""Cells in which BDEW's tables slip or its editions disagree: what an honest sender sends is accepted and kept."""

import json

import pytest

from edi_codecs.syntax.findings import Kind
from tests.rules.deciding import ALL_TYPES, all_findings, judge, payloads, roles
from tests.samples import MALO, MELO, as_written, parties

DATE = "DTM+137:202612150930?+00:303"
MIDNIGHT = "202612312300?+00:303"


def decided(identifier, segments, settings="", *, gas=False, application=""):
    return judge(as_written(identifier, segments, gas=gas, day="261215", application=application), ALL_TYPES + settings)


def kinds(decision):
    return [each.kind for each in (*all_findings(decision), *decision.warnings) if each.kind != Kind.SUPERSEDED_VERSION]


def typed(decision):
    """The Vorgang as text, where nothing was refused or ignored."""
    assert kinds(decision) == []
    return json.dumps(payloads(decision)[0]["vorgang"])


def orders(document, head, body, version="1.4c"):
    return decided(f"ORDERS:D:09B:UN:{version}", f"BGM+{document}+D1'{DATE}'{head}'{body}'UNS+S")


@pytest.mark.parametrize("version", ["1.4b", "1.4c"])
@pytest.mark.parametrize(
    ("place", "expected"), [("Hinterhof++Weg::1", []), ("Hinterhof++", []), ("++", [Kind.REQUIRED])]
)
def test_a_meeting_point_has_a_description_or_a_street_or_both(version, place, expected):
    body = f"MS'CTA+IC+:Team'COM+a@example.org:EM'MR'NAD+DP'LOC+172+{MALO}'NAD+Z24++{place}+Bonn++53111+DE"
    assert kinds(orders("Z51", f"DTM+469:{MIDNIGHT}'RFF+Z13:17115", body, version)) == expected


def test_the_link_to_an_abtretungserklaerung_is_kept_whatever_codes_our_list_has():
    """[179] of 17133 names its product and property only in words."""
    position = "LIN+1+Z79'PIA+5+9991000000001:Z11'FTX+Z13++K1+example.org/a'CCI+Z66'CAV+ZH9:::9991000000002"
    body = f"MS'MR'NAD+DP'LOC+172+{MALO}'{position}"
    decision = orders("Z91", f"DTM+203:{MIDNIGHT}'RFF+Z13:17133", body)
    (payload,) = payloads(decision)
    assert (set(kinds(decision)), "ignored" in payload["vorgang"]) == ({Kind.CODE_LIST}, False)
    assert "example.org/a" in json.dumps(payload)


def test_an_order_for_a_netzlokation_keeps_its_product():
    """The MIG requires the PIA in that position, and [2095] wants every product named."""
    body = "MS'MR'NAD+DP'LOC+172+E0000000019'LIN+1+Z55'PIA+5+9991000000001:Z11+:V12:Z16+:V12:Z16"
    assert "9991000000001" in typed(orders("Z12", f"DTM+203:{MIDNIGHT}'RFF+Z13:17011", body))


@pytest.mark.parametrize("version", ["1.4b", "1.4c"])
@pytest.mark.parametrize(("location", "expected"), [(MELO, []), ("DE123", [Kind.BAD_FORMAT])])
def test_zaehlerstaende_are_requested_for_a_messlokation(version, location, expected):
    body = f"MS'MR'NAD+DP'LOC+172+{location}'LIN+1'DTM+163:202610312300?+00:303'DTM+164:202611302300?+00:303"
    assert kinds(orders("7", "IMD++Z12'RFF+Z13:17102", body, version)) == expected


@pytest.mark.parametrize("location", ["", MELO])
def test_a_storno_may_name_its_location(location):
    segments = f"BGM+7+D1+1'{DATE}'RFF+ACW:D0'RFF+Z13:13006'MS'MR'UNS+D'NAD+DP'LOC+172+{location}"
    assert location in typed(decided("MSCONS:D:04B:UN:2.5", segments, application="++VL"))


@pytest.mark.parametrize("version", ["2.4c", "2.5"])
@pytest.mark.parametrize(
    ("location", "settings", "expected"),
    [
        (MALO, roles("NB", "MGV", gas=True), []),
        ("DE123", roles("NB", "MGV", gas=True), [Kind.BAD_FORMAT]),
        (MELO, "", []),
        ("DE123", "", [Kind.BAD_FORMAT]),
    ],
)
def test_the_location_of_a_gas_lastgang_always_has_a_format(version, location, settings, expected):
    hour = "DTM+163:202612010500?+00:303'DTM+164:202612010600?+00:303"
    body = f"NAD+DP'LOC+172+{location}'{hour}'LIN+1'PIA+5+7-10?:99.33.17:SRW'QTY+220:1'{hour}"
    segments = f"BGM+7+D1+9'{DATE}'RFF+Z13:13008'MS'MR'UNS+D'{body}"
    assert kinds(decided(f"MSCONS:D:04B:UN:{version}", segments, settings, gas=True, application="++TL")) == expected


@pytest.mark.parametrize("gas", [False, True])
def test_a_request_for_master_data_is_refused_by_e_0443_in_either_sparte(gas):
    segments = f"BGM+Z14+D1'{DATE}'RFF+ON:D0'RFF+Z13:19101'AJT+A01+E_0443'MS'MR'UNS+S"
    assert "E_0443" in typed(decided("ORDRSP:D:10A:UN:1.4b", segments, gas=gas))


@pytest.mark.parametrize(
    ("year", "owner", "expected"),
    [(2024, "", []), (2026, f"RFF+Z56:{parties(False)[0]}'", []), (2026, "RFF+Z56:9900000000029'", [Kind.IGNORED])],
)
def test_a_preisblatt_of_the_senders_own_keeps_its_predecessor(year, owner, expected):
    """[50] compares the sender with an RFF+Z56, which [64] asks for only from 2026."""
    head = f"BGM+Z64+D1'{DATE}'DTM+157:{year}12312300?+00:303'RFF+ACW:D0'{owner}RFF+Z13:27003"
    body = "CUX+2:EUR:8'PGI+9'LIN+1++1-01-1-001:Z09'PRI+CAL:0.1"
    assert kinds(decided("PRICAT:D:20B:UN:2.1", f"{head}'MR'MS'{body}")) == expected
