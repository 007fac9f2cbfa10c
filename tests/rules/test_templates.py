"""Every Prüfidentifikator can be satisfied: its template passes its schema, `encode` and `check`, and decodes."""

import csv
from datetime import UTC, datetime

import msgspec
import pytest
from jsonschema import Draft202012Validator

import edi_codecs
from edi_codecs.layout.types import struct_of
from edi_codecs.profiles.catalog import shipped_catalog
from edi_codecs.templates.parties import PARTY_BY_ID
from edi_codecs.templates.request import template
from edi_codecs.templates.schema import request_schema
from tests.rules.deciding import ALL_TYPES, NOW, all_findings, foreign_reading, judge, payloads, sample

CATALOG = shipped_catalog()
BEFORE_THE_CHANGE = datetime(2026, 6, 15, 12, tzinfo=UTC)


def use_cases(now):
    profiles = [profile for name in sorted(CATALOG.types) for profile in CATALOG.all_in_force(name, now.date())]
    return [key for profile in profiles if not profile.is_acknowledgement for key in profile.use_cases]


def warnings_of(decision):
    """Some receivers may only have a GLN, whose Sparte these tests' settings do not give."""
    return [each for each in decision.warnings if each.kind != "assumed-sparte"]


def round_trip(key, now, *, full=False):
    profile = CATALOG.with_use_case(key, now.date())
    request = sample(key, full=full) if now == NOW else template(CATALOG, profile, key, now, full=full)
    assert [error.message for error in Draft202012Validator(request_schema(profile, key)).iter_errors(request)] == []
    file = edi_codecs.encode(request, reference="R1", now=now)
    decision = judge(file, ALL_TYPES, now=now)
    assert (decision.verdict, all_findings(decision), warnings_of(decision)) == ("accepted", [], [])
    (payload,) = payloads(decision)
    assert (payload["vorgang"]["pruefidentifikator"], payload["vorgang"].get("ignored")) == (key, None)
    # The typed structs lose nothing.
    typed = msgspec.convert(payload, struct_of(profile.type, "Payload"))
    assert foreign_reading(edi_codecs.encode(typed, reference="R1", now=now)) == foreign_reading(file)
    return request


def test_there_are_as_many_use_cases_as_the_handbooks_have():
    assert len(use_cases(NOW)) == 441 + 8 + 32


@pytest.mark.parametrize("key", use_cases(NOW))
def test_each_use_case_in_force(key):
    round_trip(key, NOW)


@pytest.mark.parametrize("key", use_cases(BEFORE_THE_CHANGE)[::8])
def test_use_cases_of_the_format_before(key):
    round_trip(key, BEFORE_THE_CHANGE)


@pytest.mark.parametrize("key", ["13017", "17101", "23008", "25001", "31002", "44001", "55001", "55065", "55634"])
def test_the_full_template_has_more(key):
    assert len(str(round_trip(key, NOW, full=True))) > len(str(round_trip(key, NOW)))


def test_a_template_holds_nothing_that_the_column_fixes():
    request = round_trip("13025", NOW)
    assert request["envelope"].keys() == {"sender", "receiver"}
    assert request["vorgang"]["locations"][0]["positions"][0].keys() == {"product", "values"}


def test_a_schema_has_only_the_fields_and_codes_of_its_use_case():
    request = round_trip("55001", NOW)
    is_valid = Draft202012Validator(request_schema(CATALOG.with_use_case("55001", NOW.date()), "55001")).is_valid
    wrong = [{"transaktionsgrund": {"code": "Z33", "ergaenzung": "ZW4"}}, {"status_der_antwort": [{"code": "A01"}]}]
    assert not any(is_valid(request | {"vorgang": request["vorgang"] | change}) for change in wrong)
    del request["vorgang"]["beginn"]
    assert not is_valid(request)


def test_an_anmeldung_has_its_bilanzkreis_and_goes_the_other_way_than_its_answer():
    request, answer = round_trip("55001", NOW), round_trip("55002", NOW)
    assert b"PIA+5+9991000002082:Z11'CCI+Z66'CAV+ZV4:::11X" in edi_codecs.encode(request, reference="R", now=NOW)
    sender, receiver = request["envelope"]["sender"], request["envelope"]["receiver"]
    assert (answer["envelope"]["sender"], answer["envelope"]["receiver"]) == (receiver, sender)
    assert (PARTY_BY_ID[sender].role, PARTY_BY_ID[receiver].role) == ("LF", "NB")


def test_the_full_change_of_customer_data_has_the_customer():
    assert b"NAD+Z09+" in edi_codecs.encode(round_trip("55109", NOW, full=True), reference="R", now=NOW)


def test_the_templates_pass_where_a_user_supplies_our_lists(tmp_path):
    for name in ("artikel", "konfigurationen", "obis"):
        ours = CATALOG.code_lists.get(name)
        with (tmp_path / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, ours.headings)
            writer.writeheader()
            writer.writerows(ours.entries)
    settings = f'{ALL_TYPES}\n[profiles]\ndir = "{tmp_path}"\n'
    for key in use_cases(NOW):
        file = edi_codecs.encode(sample(key), reference="R1", now=NOW)
        if b"PIA+" in file or b"LIN+" in file:
            decision = judge(file, settings)
            assert (key, all_findings(decision), warnings_of(decision)) == (key, [], [])
