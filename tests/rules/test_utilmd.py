"""UTILMD: two descriptions side by side, joins, counts, lists and deadlines."""

import json
from datetime import datetime

import pytest

import edi_codecs
from benchmarks.bulk_files import anmeldungen
from edi_adapter.policy.deadlines import aperak_due
from tests.rules.deciding import (
    ALL_TYPES,
    NOW,
    all_findings,
    foreign_reading,
    judge,
    payloads,
    places,
    reply_text,
    sample,
)
from tests.samples import GAS_RECEIVER, GAS_SENDER, MALO, MELO, header, interchange, recounted

ANMELDUNG = anmeldungen(count=1)


def changed(old, new):
    assert old in ANMELDUNG
    return judge(recounted(ANMELDUNG.replace(old, new)), ALL_TYPES)


def codes(decision):
    return [each.code for each in all_findings(decision)]


def test_an_anmeldung_names_its_location_its_start_and_its_reason():
    decision = judge(ANMELDUNG, ALL_TYPES)
    vorgang = payloads(decision)[0]["vorgang"]
    assert f"LOC+Z16+{vorgang['marktlokation'][0]['id']}'".encode() in ANMELDUNG
    assert f"DTM+92:{datetime.fromisoformat(vorgang['beginn']['instant']):%Y%m%d%H%M}".encode() in ANMELDUNG
    assert vorgang["transaktionsgrund"] == {"code": "E03", "ergaenzung": "ZW4"}
    assert decision.vorgaenge[0].routing_key == "utilmd.55001.9900000000003"


def test_a_faulty_vorgang_is_refused_alone_and_named_in_the_aperak():
    first, second, rest = anmeldungen(count=3).split(b"STS+7++E03", 2)
    decision = judge(first + b"STS+7++E03" + second + b"STS+7++Z33" + rest, ALL_TYPES)
    assert ([each.accepted for each in decision.vorgaenge], codes(decision)) == ([True, False, True], ["Z39"])
    assert "RFF+TN:ANMELDUNGEN-1'" in reply_text(decision, "APERAK")


def test_a_fault_of_the_header_gets_one_aperak_for_the_message():
    decision = judge(anmeldungen(count=3).replace(b"BGM+E01", b"BGM+E02"), ALL_TYPES)
    assert (places(decision), decision.replies[0].negative) == (["Z39@2.2.1"], 1)


def test_a_priority_for_a_produktpaket_that_is_not_there_is_a_broken_reference():
    assert "Z21" in codes(changed(b"SEQ+ZH0+1", b"SEQ+ZH0+2"))


def test_once_for_each_produktpaket():
    priority = b"SEQ+ZH0+1'CCI+Z65+++Z01'"
    assert codes(changed(priority, b"")) == ["Z29"]
    assert "Z40" in codes(changed(priority, priority * 2))


def test_encode_picks_strom_or_gas_by_the_pruefidentifikator():
    request = {
        "envelope": {"sender": GAS_SENDER, "receiver": GAS_RECEIVER},
        "vorgang": {
            "pruefidentifikator": "44004",
            "ende": {"instant": "2027-01-01T06:00:00+01:00"},
            "transaktionsgrund": {"code": "E01"},
            "meldepunkt": [{"id": MALO}],
        },
    }
    assert b"UTILMD:D:11A:UN:G1.2'BGM+E02+" in edi_codecs.encode(request, reference="R", now=NOW)
    again = edi_codecs.encode(edi_codecs.decode(ANMELDUNG), reference="R", now=NOW)
    assert foreign_reading(again) == foreign_reading(ANMELDUNG)


def ablehnung(code):
    body = ["IDE+24+V1", "STS+7++E01", f"STS+E01++{code}:E_0607", "RFF+Z13:55006", "RFF+TN:A1"]
    return interchange("utilmd-S2.2", header("utilmd-S2.2", "E02") + body)


def test_an_answer_code_that_its_tree_lacks_only_warns():
    known, unknown = (judge(ablehnung(code), ALL_TYPES) for code in ("A01", "B99"))
    assert (known.verdict, known.warnings) == ("accepted", [])
    assert (unknown.verdict, [each.kind for each in unknown.warnings]) == ("accepted", ["answer-code"])


def clearing_list(entries, location=MALO):
    segments = header("utilmd-S2.2", "Z05")
    segments[2:2] = ["DTM+157:202610:610", "RFF+AAV:ORDER1"]
    segments += ["IDE+Z01+LISTE1", f"LOC+Z15+{MELO}", "RFF+Z13:55065", "SEQ+Z22", "RFF+AUU:20261101103000?+00"]
    for number in range(entries):
        own = location if number == 1 else MALO
        segments += [
            f"IDE+24+E{number}",
            "DTM+158:202609302200?+00:303",
            f"LOC+Z16+{own}",
            "SEQ+Z01",
            f"RFF+Z18:{MALO}",
        ]
        segments += [
            "QTY+Z07:100:KWH",
            "CCI+Z18++10YDE-EON------1",
            "CCI+Z19++11XBILANZKREIS-1",
            "CCI+Z20++11YBILANZGEBIET1",
        ]
        segments += ["CCI+15++Z21", "CAV+LGS"]
    return interchange("utilmd-S2.2", segments)


def test_a_list_is_one_vorgang_and_falls_with_any_entry():
    (payload,) = payloads(judge(clearing_list(3), ALL_TYPES))
    assert (payload["vorgang"]["id"], payload["vorgang"]["list_head"]["mabis_zaehlpunkt"]) == ("LISTE1", MELO)
    assert [each["id"] for each in payload["vorgang"]["entries"]] == ["E0", "E1", "E2"]
    decision = judge(clearing_list(3, location="41373559242"), ALL_TYPES)
    assert (decision.verdict, codes(decision)) == ("rejected", ["Z35", "Z21"])
    assert "RFF+TN:LISTE1'" in reply_text(decision, "APERAK")


def test_a_long_list_is_split_and_every_part_has_the_head():
    decision = judge(clearing_list(1000), f"{ALL_TYPES}[limits]\nmessage_bytes = 65536")
    parts = [json.loads(output.body)["vorgang"] for output in decision.outputs]
    assert len(parts) > 1
    assert all(part["list_head"]["mabis_zaehlpunkt"] == MELO for part in parts)
    assert [each["id"] for part in parts for each in part["entries"]] == [f"E{number}" for number in range(1000)]


def test_a_list_that_the_sender_has_split_carries_its_three_values():
    envelope = payloads(judge(clearing_list(1).replace(b"S2.2'", b"S2.2+LISTE+1:C'"), ALL_TYPES))[0]["envelope"]
    assert [envelope[f"split_{name}"] for name in ("reference", "number", "mark")] == ["LISTE", "1", "C"]


@pytest.mark.parametrize(
    ("received", "due"),
    [
        ("2026-12-15T12:00:00Z", "2026-12-15T12:45:00Z"),
        ("2026-12-18T22:59:00Z", "2026-12-18T23:44:00Z"),
        ("2026-12-18T23:00:00Z", "2026-12-20T11:00:00Z"),  # Saturday, on German clocks
        ("2026-12-20T09:00:00Z", "2026-12-20T09:45:00Z"),
    ],
)
def test_the_aperak_is_due_in_45_minutes_or_after_a_saturday_at_noon(received, due):
    for message_type in ("UTILMD", "ORDERS"):
        assert aperak_due(datetime.fromisoformat(received), message_type) == datetime.fromisoformat(due)


def test_use_cases_that_have_one_document_code_in_common_can_share_a_message():
    """44112 allows BGM+E03 and BGM+Z26, and 44109 only the first."""
    requests = [sample("44109"), sample("44112")]
    for request in requests:
        request["envelope"] = requests[0]["envelope"] | {"document_code": "E03"}
    sent = edi_codecs.decode(edi_codecs.encode(requests, reference="R", now=NOW))
    assert [each.vorgang.pruefidentifikator for each in sent] == ["44109", "44112"]
