"""Conditions, one by one, with outcomes worked out from the handbooks."""

import pytest

from tests.rules.deciding import judge, payloads, places, roles
from tests.samples import MALO, MELO, header, iftsta, insrpt, interchange, stoerungsmeldung
from tests.use_cases import IN_FORCE, SAMPLES


def sample(key, index=0, version=None):
    return [
        each for each in (SAMPLES if version else IN_FORCE) if each.use_case == key and version in (None, each.version)
    ][index]


def varied(of, old, new, toml=""):
    body = "'".join(of.segments)
    assert old in body
    return judge(of.file([each for each in body.replace(old, new).split("'") if each]), toml)


def codes(decision):
    return [place.partition("@")[0] for place in places(decision)]


def test_the_payload_of_a_stoerungsmeldung():
    assert payloads(judge(sample("23001").file())) == [
        {
            "schema": 1,
            "envelope": {
                "type": "INSRPT",
                "version": "1.1a",
                "sender": "9900000000011",
                "sender_agency": "293",
                "receiver": "9900000000003",
                "receiver_agency": "293",
                "interchange_reference": "REF1",
                "interchange_date": "2026-11-15T09:31:00Z",
                "message_reference": "M1",
                "document_code": "4",
                "document_number": "DOKREF1",
                "document_date": "2026-11-15T09:30:00Z",
            },
            "vorgang": {
                "id": "V1",
                "pruefidentifikator": "23001",
                "document_code": "21",
                "sender_contact": {
                    "name": "Marktkommunikation",
                    "channels": [
                        {"address": "mako@example.org", "kind": "EM"},
                        {"address": "+49221000000", "kind": "TE"},
                    ],
                    "party": "9900000000011",
                    "agency": "293",
                },
                "customer_contact": {
                    "name": "Hausverwaltung Süd",
                    "channels": [{"address": "+49221000001", "kind": "TE"}],
                },
                "positions": [
                    {
                        "number": 1,
                        "messlokation": MELO,
                        "device_status": {"code": "Z12"},
                        "start": {"instant": "2026-11-10T08:00:00Z"},
                        "text_qualifier": "ACD",
                        "text": ["Zähler zeigt nichts an"],
                    }
                ],
            },
            "about": {"messlokationen": [MELO]},
            "receipt": {"received_at": "2026-12-15T12:00:00Z"},
            # The third working day after Tuesday ends at midnight on Friday.
            "process": {"answers": ["23003", "23004"], "answer_due": "2026-12-18T23:00:00Z"},
        }
    ]


def test_the_payload_of_a_privilege():
    assert payloads(judge(sample("21045").file()))[0]["vorgang"] == {
        "id": "1",
        "pruefidentifikator": "21045",
        "meldepunkt": MALO,
        "statuses": [
            {
                "category": "Z41",
                "privileges": ["ZU5", "ZU6"],
                "validity": {"year": 2025},
                "quantities": [
                    {
                        "kind": "Z02",
                        "qualifier": "136",
                        "amount": "1234",
                        "unit": "KWH",
                        "start": {"instant": "2024-12-31T23:00:00Z"},
                        "end": {"instant": "2025-12-31T23:00:00Z"},
                    }
                ],
                "customer": {
                    "name_parts": ["Beispielwerk GmbH", "", "Werk Süd"],
                    "name_format": "Z02",
                    "company_name": "Beispielwerk GmbH Werk Süd",
                },
                "text": ["Begründung"],
            }
        ],
    }


@pytest.mark.parametrize(
    ("key", "index", "old", "new", "wanted"),
    [
        ("23001", 0, "221000000:TE", "221000000:EM", ["Z38"]),
        ("23001", 0, "202611100800?+00:303", "202611150930?+00:303", []),
        ("23001", 0, "202611100800?+00:303", "202611150931?+00:303", ["Z41"]),
        ("23001", 0, "202611100800?+00:303", "20261115:102", []),
        ("23001", 0, "202611100800?+00:303", "20261116:102", ["Z41"]),
        ("23001", 0, "202611100800?+00:303", "202711100800?+01:303", ["Z35", "Z41"]),
        ("23001", 0, "137:202611150930", "137:202612151205", []),
        ("23001", 0, "137:202611150930", "137:202612151206", ["Z41"]),
        ("23001", 0, MELO, MELO.lower(), ["Z35"]),
        ("23004", 0, "292:20261122:102", "292:999912312359?+00:303", []),
        ("23008", 0, "Z10+ZC1", "Z09+ZC1", ["Z39"]),
        ("23008", 0, "Z10+ZC1", "Z10+Z78", ["Z39"]),
        ("23008", 0, "Z10+ZC1", "Z10", ["Z29"]),
        ("23008", 1, "Z09+ZB8", "Z09", []),
        ("23009", 0, "164:202611140800", "164:202611100800", ["Z34"]),
        ("23009", 0, "164:202611140800?+00:303", "164:20261110:102", []),
        ("23009", 0, "164:202611140800?+00:303", "164:20261109:102", ["Z34"]),
        ("23011", 0, MALO, "01373559245", ["Z35"]),
        ("21000", 0, "20261114101500", "20261115093059", []),
        ("21000", 0, "20261114101500", "20261115093100", ["Z41"]),
        ("21011", 0, "S_0057", "G_0055", ["Z39"]),
        ("21025", 0, "Z13+Z74", "Z13", ["Z29"]),
        ("21025", 1, "C0000000011", "C0000000012", ["Z35"]),
        ("21025", 1, "C0000000011", MALO, ["Z35"]),
        ("21030", 0, "76:20270401", "76:20261115", ["Z41"]),
        ("21030", 0, "76:20270401", "76:20261116", []),
        ("21035", 0, "1234.5:KWH", "0:KWH", []),
        ("21035", 0, "1234.5:KWH", "1234.5:KWT", ["Z29"]),
        ("21037", 1, "COM+rd@example.org:EM", "", ["Z29"]),
        ("21039", 0, "Z14+A07:E_0472", "Z32+A07:E_0472", ["Z39"]),
        ("21039", 2, "A01:E_0487", "A02:E_0487", ["Z39"]),
        ("21039", 2, "Z14+A01:E_0487", "Z13+A01:E_0487", ["Z39"]),
        ("21043", 0, "Z32+A99", "Z32+A01", ["Z39"]),
        ("21043", 0, "Z32+A99", "Z44+A01", []),
        ("21045", 0, "136:1234", "136:viel", ["Z35"]),
    ],
)
def test_condition(key, index, old, new, wanted):
    assert codes(varied(sample(key, index), old, new)) == wanted


@pytest.mark.parametrize(
    ("value", "strom", "gas"),
    [
        ("202603282300", True, False),  # the night before the change to summer time
        ("202603292200", True, False),
        ("202603292300", False, False),
        ("202603280500", False, True),
        ("202603290400", False, True),  # the Gas day starts after the change
        ("202603290500", False, False),
        ("202610242200", True, False),
        ("202610242300", False, False),
        ("202610252300", True, False),
        ("202610240400", False, True),
        ("202610250500", False, True),
        ("202610250400", False, False),
    ],
)
def test_day_boundaries_across_summer_time(value, strom, gas):
    for is_gas, sound in ((False, strom), (True, gas)):
        assert codes(varied(sample("21012")._replace(gas=is_gas), "202610312300", value)) == ([] if sound else ["Z35"])
    unknown = (
        sample("21012")
        .file()
        .replace(b"202610312300", value.encode())
        .replace(b":500", b":14")
        .replace(b"::293", b"::9")
    )
    assert (judge(unknown).verdict == "accepted") == (strom or gas)


@pytest.mark.parametrize(
    ("key", "sender", "receiver", "gas", "wanted"),
    [
        ("23001", "LF", "MSB", False, []),
        ("23001", "LF", "LF", False, ["Z31"]),
        ("23001", "BKV", "LF", False, ["Z31"]),
        ("23001", "BKV", "MSB", False, ["Z37"]),
        ("23005", "MSB", "MSB", False, []),
        ("23005", "MSB", "NB", False, ["Z31"]),
        ("23005", "MSB", "NB", True, []),
        ("23005", "MSB", "MSB", True, ["Z31"]),
        ("21003", "BIKO", "ÜNB", False, []),
        ("21003", "BIKO", "NB", False, ["Z39"]),
        ("21009", "BKV", "BTR", False, []),
        ("21047", "NB", "LF", False, []),
        ("21047", "MSB", "LF", False, ["Z39"]),
    ],
)
def test_roles(key, sender, receiver, gas, wanted):
    assert codes(judge(sample(key)._replace(gas=gas).file(), roles(sender, receiver, gas=gas))) == wanted


def test_a_role_fault_ends_the_check():
    assert codes(judge(insrpt("REF1", faulty=[1]), roles("LF", "LF"))) == ["Z31"]


def test_the_sparte_of_an_id_comes_from_the_settings_first():
    decision = judge(sample("23011").file(), '[[partner]]\nid = "9900000000011"\nsparte = "gas"')
    assert places(decision) == ["Z39@5.3.1"]


def test_what_the_column_does_not_ask_for_is_left_out_with_a_warning():
    decision = varied(sample("23011"), "Z06+Z10", "Z06+Z10+Z75'STS+E01++E15", roles("MSB", "ÜNB"))
    (position,) = payloads(decision)[0]["vorgang"]["positions"]
    assert position["device_status"] == {"code": "Z10"}
    assert not {"answer", "affected_messlokationen"} & position.keys()
    assert [(each.kind, each.segment) for each in decision.warnings] == [
        ("ignored", 11),
        ("ignored", 12),
        ("ignored", 16),
    ]


@pytest.mark.parametrize(
    ("statuses", "kept"),
    [("STS+Z01+Z08+A05:E_0007'STS+Z02++A01:E_0007", "Z01"), ("STS+Z02++A01:E_0007'STS+Z01+Z08+A05:E_0007", "Z02")],
)
def test_of_two_rivals_the_first_counts(statuses, kept):
    decision = varied(sample("21000"), "STS+Z01+Z08+A05:E_0007", statuses)
    assert [status["category"] for status in payloads(decision)[0]["vorgang"]["statuses"]] == [kept]


def test_an_ignored_group_does_not_stand_in_for_its_rival():
    assert codes(judge(sample("21029", 2).file(), roles("MSB", "NB"))) == ["Z29"]


@pytest.mark.parametrize("status", ["Z08+A77", "Z07+A05"], ids=["not listed", "wrong cluster"])
def test_answer_codes_only_warn(status):
    decision = varied(sample("21000"), "Z08+A05", status)
    assert (decision.verdict, [each.kind for each in decision.warnings]) == ("accepted", ["answer-code"])


@pytest.mark.parametrize(("numbers", "refused"), [((1, 7, 3), ["7"]), ((1, 3, 4), ["3"]), ((2, 1), ["2", "1"])])
def test_one_wrong_number_holds_back_no_neighbour(numbers, refused):
    first, *rest = iftsta("REF1", len(numbers)).split(b"EQD+Z01+")
    file = first + b"".join(b"EQD+Z01+%d%s" % (number, each[1:]) for number, each in zip(numbers, rest, strict=True))
    assert [each.id for each in judge(file).vorgaenge if not each.accepted] == refused


def test_a_header_that_suits_only_one_use_case_refuses_only_the_other():
    segments = header("insrpt-1.1a", "4", gas=True) + stoerungsmeldung("V0", gas=True) + sample("23011").body.split("'")
    decision = judge(interchange("insrpt-1.1a", segments, gas=True))
    assert ([each.accepted for each in decision.vorgaenge], decision.findings) == ([True, False], [])
    assert set(codes(decision)) == {"Z39"}


@pytest.mark.parametrize(
    ("key", "old", "new", "wanted"),
    [
        ("23001", "FTX+ACD", "FTX+AAO", ["Z01"]),
        ("23004", "FTX+AAO", "FTX+ACD", ["Z01"]),
        ("23001", "221000000:TE", "221000000:EM", ["Z01"]),
        ("23001", "NAD+MR+9900000000003::293", "NAD+MR+9900000000003::305", ["Z01"]),
        ("23001", "LIN+1", "LIN+2", ["Z02"]),
        ("23003", "STS+E01++ZB8", "", ["Z03"]),
        ("23003", "Z13:23003", "Z13:23011", ["Z01"]),
        ("23001", "STS+Z06+Z12", "STS+Z06+Z09+Z81", []),
    ],
)
def test_the_remarks_of_insrpt_mig_1_0a(key, old, new, wanted):
    assert codes(varied(sample(key, version="insrpt-1.0a"), old, new)) == wanted


@pytest.mark.parametrize(
    ("local", "utc"), [("202607010930", "2026-07-01T07:30:00Z"), ("202610250230", "2026-10-25T00:30:00Z")]
)
def test_format_203_is_german_legal_time(local, utc):
    decision = varied(sample("23001", version="insrpt-1.0c"), "202611150930", local)
    assert payloads(decision)[0]["envelope"]["document_date"] == utc


@pytest.mark.parametrize(
    ("column", "key"), [("4.2", "21002"), ("5.1b", "21007"), ("5.2c", "21011"), ("5.6c", "21024"), ("5.7", "21028")]
)
def test_without_roles_iftsta_1_1a_takes_the_first_column_with_a_pruefidentifikator(column, key):
    assert judge(sample(column, version="iftsta-1.1a").file()).vorgaenge[0].pruefidentifikator == key


def test_known_roles_narrow_the_columns_of_iftsta_1_1a():
    changed = sample("5.2d", version="iftsta-1.1a").file()
    assert judge(changed, roles("NB", "MSB")).verdict == "accepted"
    assert codes(judge(changed, roles("NB", "MDL"))) == ["Z03"]


def test_a_report_keeps_its_start_beside_the_date_of_the_finding():
    decision = varied(sample("23008"), "LIN+1'", "LIN+1'DTM+9:202611110800?+00:303'")
    (position,) = payloads(decision)[0]["vorgang"]["positions"]
    assert ({"determined_at", "start", "end"} <= position.keys(), decision.warnings) == (True, [])


def test_a_meter_that_cannot_be_mended_and_has_no_fault_is_warned_of():
    second = f"LIN+2'DTM+9:202611110800?+00:303'STS+Z06+Z09+ZB8'NAD+DP'LOC+172+{MELO}"
    decision = varied(sample("23008"), f"LOC+172+{MELO}", f"LOC+172+{MELO}'{second}")
    assert (decision.verdict, "inconsistent" in [each.kind for each in decision.warnings]) == ("accepted", True)
