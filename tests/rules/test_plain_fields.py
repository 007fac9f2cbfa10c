"""What spares a backend the MIG: named parts, days, units, empty fields, and errors that say what to set."""

import json
import re
import unicodedata
from itertools import pairwise
from pathlib import Path

import msgspec
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from jsonschema import Draft202012Validator

import edi_codecs
from edi_codecs import InvalidError
from edi_codecs.layout.parts import cut, joined
from edi_codecs.profiles.catalog import shipped_catalog
from edi_codecs.templates.schema import request_schema
from tests.rules.deciding import ALL_TYPES, NOW, all_findings, judge, payloads, sample
from tests.rules.witnessing import PROFILE_OF

LASTGANG = (Path(__file__).parents[2] / "examples" / "traffic" / "lastgang.edi").read_bytes()
ADDRESS = "korrespondenzanschrift_des_kunden_des_lieferanten"
PLACE = {"city": "Neustadt", "postcode": "12345", "country": "DE"}
MUELLER = {"last_name": "Müller", "first_name": "Jörg", "title": "Dr."}
MAIN_STREET = {"street_name": "Hauptstraße", "house_number": "12a", "district": "Südviertel"}


def encoded(request, **options):
    return edi_codecs.encode(request, reference="R1", now=NOW, **options)


def sent(request, start, **options):
    return [each for each in encoded(request, **options).decode("latin-1").split("'") if each.startswith(start)]


def faults(request):
    with pytest.raises(InvalidError) as raised:
        encoded(request)
    return raised.value.findings


def changed(key, **fields):
    request = sample(key)
    request["vorgang"] |= fields
    return request


def to(**address):
    return changed("55001", **{ADDRESS: [PLACE | address]})


def test_named_parts_take_their_places_and_come_back_beside_the_arrays():
    request = to(**MUELLER, **MAIN_STREET)
    assert sent(request, "NAD+Z04") == [
        "NAD+Z04+++Müller:Jörg:::Dr.:Z01+Hauptstraße::12a:Südviertel+Neustadt++12345+DE"
    ]
    (payload,) = payloads(judge(encoded(request), ALL_TYPES))
    arrays = {"name": ["Müller", "Jörg", "", "", "Dr."], "street": ["Hauptstraße", "", "12a", "Südviertel"]}
    assert payload["vorgang"][ADDRESS] == [
        {"qualifier": "Z04", "name_format": "Z01"} | PLACE | arrays | MUELLER | MAIN_STREET
    ]


def test_the_array_wins_over_the_parts():
    request = to(**MUELLER, **MAIN_STREET, name=["Meier AG"], name_format="Z02")
    assert sent(request, "NAD+Z04")[0].startswith("NAD+Z04+++Meier AG:::::Z02+Hauptstraße::12a")


def test_a_long_street_goes_on_in_the_second_place():
    street = "Bürgermeister-Doktor-Johann-Heinrich-von-Beispiel-Allee"
    request = to(company_name="Meier AG", street_name=street)
    assert f"+{street[:35]}:{street[35:]}+" in sent(request, "NAD+Z04")[0]
    (payload,) = edi_codecs.decode(encoded(request))
    assert getattr(payload.vorgang, ADDRESS)[0].street_name == street


@given(st.text("ab ", max_size=15), st.lists(st.just(5), min_size=3, max_size=4))
@settings(derandomize=True, max_examples=300, deadline=None)
def test_a_part_that_has_room_is_cut_and_joined_without_loss(text, lengths):
    pieces = cut(text, lengths)
    assert (joined(pieces, lengths), max(map(len, pieces)) <= 5) == (text, True)


@pytest.mark.parametrize(
    ("address", "field"),
    [
        ({"last_name": "M" * 71}, "last_name"),
        ({"first_name": "Jörg"}, "last_name"),
        ({"last_name": 7}, "last_name"),
        ({"company_name": "Meier AG", "first_name": "Jörg"}, "first_name"),
        ({"company_name": "Meier AG", "house_number": "ı"}, "house_number"),  # noqa: RUF001
        ({"company_name": "Meier AG", "country": "DE."}, "country"),
        ({"company_name": "Meier AG", "country": "D"}, "country"),
    ],
)
def test_a_faulty_part_is_named(address, field):
    assert [each.field for each in faults(to(street_name="Weg", **address))] == [f"$.vorgang.{ADDRESS}[0].{field}"]


def test_a_part_that_is_too_long_is_measured_as_a_whole():
    # The MIG gives a street two places of 35 characters.
    (fault,) = faults(to(company_name="Meier AG", street_name="Weg " * 20))
    assert fault.text == "It has 80 characters; at most 70 fit."


def reporting(customer):
    request = sample("21045", full=True)
    request["vorgang"]["statuses"][0]["customer"] = customer
    return request


@pytest.mark.parametrize(
    ("customer", "name"),
    [
        (MUELLER, "Müller:Jörg:::Dr.:Z01"),
        ({"company_name": "Meier AG"}, "Meier AG:::::Z02"),
        (MUELLER | {"name_parts": [], "name_format": "Z01"}, "Müller:Jörg:::Dr.:Z01"),
        (MUELLER | {"name_parts": ["Meier AG"], "name_format": "Z02"}, "Meier AG:::::Z02"),
    ],
)
def test_an_iftsta_takes_named_parts_too(customer, name):
    request = reporting(customer)
    assert sent(request, "NAD+Z09") == [f"NAD+Z09+++{name}"]
    assert Draft202012Validator(request_schema(PROFILE_OF["21045"], "21045")).is_valid(request)


@pytest.mark.parametrize("customer", [{"name_format": "Z01"}, {"name_parts": ["Meier AG"]}, {"first_name": "Jörg"}])
def test_an_iftsta_still_needs_a_name_and_its_format(customer):
    request = reporting(customer)
    assert all(each.field.startswith("$.vorgang.statuses[0].customer") for each in faults(request))
    assert not Draft202012Validator(request_schema(PROFILE_OF["21045"], "21045")).is_valid(request)


def test_an_iftstas_template_names_the_parts_and_still_fits_its_struct():
    request = msgspec.convert(sample("21045", full=True), edi_codecs.IftstaRequest)
    request.vorgang.statuses[0].customer.company_name = "Meier AG"
    assert sent(request, "NAD+Z09") == ["NAD+Z09+++Meier AG:::::Z02"]


def test_a_missing_name_is_asked_for_by_its_parts_too():
    assert "`name` or `company_name` or `last_name`" in faults(to(street_name="Weg"))[0].text


def test_a_part_without_a_place_is_refused_and_not_dropped():
    (fault,) = faults(changed("55001", kunde_des_lieferanten=[MUELLER | {"street_name": "Weg"}]))
    assert (fault.field, "no place" in fault.text) == ("$.vorgang.kunde_des_lieferanten[0].street_name", True)


def test_a_backend_that_knows_no_parts_may_move_a_received_name():
    (received,) = edi_codecs.decode(encoded(to(**MUELLER, **MAIN_STREET)))
    (address,) = json.loads(msgspec.json.encode(received))["vorgang"][ADDRESS]
    moved = {name: value for name, value in address.items() if name not in {*PLACE, "street", "qualifier"}}
    assert moved.keys() >= MAIN_STREET.keys()
    assert sent(changed("55001", kunde_des_lieferanten=[moved]), "NAD+Z09") == ["NAD+Z09+++Müller:Jörg:::Dr.:Z01"]


def test_the_template_has_the_number_beside_the_street():
    (address,) = sample("55001")["vorgang"][ADDRESS]
    assert (address["street_name"], address["house_number"], {"name", "street"} & {*address}) == (
        "Hauptstraße",
        "1",
        set(),
    )


def test_a_country_goes_out_in_capitals():
    assert sent(to(**MUELLER, **MAIN_STREET, country="de"), "NAD+Z04")[0].endswith("+DE")


@pytest.mark.parametrize(
    ("key", "day", "instant"),
    [
        ("55001", "2027-01-01", "202612312300"),
        ("55001", "2027-07-01", "202706302200"),
        ("44001", "2027-01-01", "202701010500"),
        ("44001", "2027-03-28", "202703280400"),
    ],
)
def test_a_day_starts_at_midnight_in_strom_and_at_six_in_gas(key, day, instant):
    assert sent(changed(key, beginn={"day": day}), "DTM+92") == [f"DTM+92:{instant}?+00:303"]


@pytest.mark.parametrize(("stem", "instant"), [("99", "202612312300"), ("98", "202701010500"), ("40", None)])
def test_where_a_use_case_serves_both_the_receiver_tells_the_sparte(stem, instant):
    request = changed("17001", ausfuehrungsdatum={"day": "2027-01-01"})
    request["envelope"] |= {"sender": f"{stem}00000000011", "receiver": f"{stem}00000000003"}
    if instant:
        assert sent(request, "DTM+203") == [f"DTM+203:{instant}?+00:303"]
    else:
        assert "the receiver's id tells neither" in faults(request)[0].text


@pytest.mark.parametrize(
    ("key", "start", "end"), [("13019", "202609302200", "202610312300"), ("13009", "202610010400", "202611010500")]
)
def test_an_amount_of_energy_may_run_from_day_to_day(key, start, end):
    request = sample(key)
    (value,) = request["vorgang"]["locations"][0]["positions"][0]["values"]
    value |= {"start": {"day": "2026-10-01"}, "end": {"day": "2026-11-01"}}
    assert sent(request, "DTM+16") == [f"DTM+163:{start}?+00:303", f"DTM+164:{end}?+00:303"]
    assert Draft202012Validator(request_schema(PROFILE_OF[key], key)).is_valid(request)


@pytest.mark.parametrize("time", [{}, {"day": "2027-01-01", "instant": "2026-12-31T23:00:00Z"}])
def test_a_time_that_may_be_a_day_says_so(time):
    assert [each.text for each in faults(changed("55001", beginn=time))] == [
        "This time needs exactly one of instant, day."
    ]


def test_a_day_is_refused_where_any_time_is_allowed_or_the_calendar_lacks_it():
    assert "needs the field instant" in faults(changed("17115", ausfuehrungsdatum={"day": "2027-01-01"}))[0].text
    assert [each.field for each in faults(changed("55001", beginn={"day": "2027-02-30"}))] == ["$.vorgang.beginn"]


def positions(file):
    return [each for one in payloads(judge(file, ALL_TYPES)) for each in one["vorgang"]["locations"][0]["positions"]]


def test_a_series_says_its_unit_and_the_length_of_its_values():
    (position,) = positions(LASTGANG)
    assert (position["product"], position["unit"], position["interval_minutes"]) == ("1-1:1.29.0", "kWh", 15)


@pytest.mark.parametrize(
    ("minutes", "said"), [([60] * 3, 60), ([60] * 23, 60), ([60, 120], None), ([60] * 21 + [120], None)]
)
def test_only_equal_values_have_a_length(minutes, said):
    times = [f"2026-11-01T{sum(minutes[:count]) // 60:02}:00:00Z" for count in range(len(minutes) + 1)]
    request = sample("13008")
    location = request["vorgang"]["locations"][0]
    (position,) = location["positions"]
    location |= {"start": times[0], "end": times[-1]}
    values = [position["values"][0] | {"start": start, "end": end} for start, end in pairwise(times)]
    # What a request says of derived fields is skipped.
    position |= {"values": values, "unit": "Furlong", "interval_minutes": 1}
    assert [(each.get("interval_minutes"), each["unit"]) for each in positions(encoded(request))] == [(said, "kWh")]


def test_decomposed_umlauts_are_the_same_text():
    request = to(**MUELLER, **MAIN_STREET)
    decomposed = unicodedata.normalize("NFD", json.dumps(request, ensure_ascii=False))
    assert encoded(decomposed.encode()) == encoded(json.dumps(json.loads(decomposed)).encode()) == encoded(request)


def test_what_iso_8859_1_lacks_is_transliterated_only_on_request():
    request, warnings = to(last_name="Yıldız-Müller", first_name="D’Arcy", street_name="Weg"), []  # noqa: RUF001
    assert {each.rule for each in faults(request)} == {"request/character"}
    assert b"Yildiz-M\xfcller:D?'Arcy" in encoded(request, transliterate=True, warnings=warnings)
    assert [(each.kind, each.field.rpartition(".")[2]) for each in warnings] == [
        ("transliterated", "last_name"),
        ("transliterated", "first_name"),
    ]
    with pytest.raises(InvalidError, match="UNOC"):
        encoded(to(last_name="A\ue000", street_name="Weg"), transliterate=True)


def test_the_command_transliterates_on_request(run):
    request = json.dumps(to(last_name="Łukasz", street_name="Weg")).encode()
    words = ("encode", "--all-types", "--now", NOW.isoformat(), "in")
    assert run(*words, **{"in": request})[0] == 1
    status, file, complaint = run(*words, "--transliterate")
    assert (status, "Lukasz" in file, "warning: " in complaint) == (0, True, True)


@pytest.mark.parametrize("key", ["55001", "23001", "21000", "13025"])
def test_a_null_or_an_empty_list_is_an_absent_field(key):
    request = changed(key, meldepunkt=sample(key)["vorgang"].get("meldepunkt", []), id=None, ignored=None, part=None)
    request |= {"schema": None, "receipt": None, "envelope": request["envelope"] | {"test": None, "contact": None}}
    assert encoded(request) == encoded(sample(key))


def test_a_number_keeps_its_digits_beside_a_null():
    body = msgspec.json.encode(changed("33001", summenbetrag="X", id=None)).replace(b'"X"', b"119.10")
    assert sent(body, "MOA+12")[-1] == "MOA+12:119.10"


def test_a_missing_code_is_one_fault_that_names_the_field_and_the_codes_of_the_use_case():
    request = sample("55137")
    del request["envelope"]["document_code"]
    (fault,) = faults(request)
    assert fault.field == "$.envelope.document_code"
    assert "`document_code`. Set it to one of E03 (Änderungsmeldungen), Z88 (Anfrage Datenclearing)." in fault.text


@pytest.mark.parametrize("reason", [None, {"code": "E01"}, {"code": "E01", "ergaenzung": "ZW6"}, {"code": "X"}])
def test_what_rests_on_a_faulty_code_is_not_reported_too(reason):
    fields = {each.field.split(".")[2] for each in faults(changed("55001", transaktionsgrund=reason))}
    assert fields == {"transaktionsgrund"}


def test_a_fault_of_its_own_is_reported_beside_a_faulty_code():
    request = changed("55001", transaktionsgrund={"code": "E01"}, beginn=None)
    assert [each.field for each in faults(request)] == ["$.vorgang.beginn", "$.vorgang.transaktionsgrund.ergaenzung"]


def test_the_advice_on_a_change_in_the_future_can_be_followed():
    change = {"qualifier": "Z49", "zeitraum_id": "1", "ab": {"day": "2027-02-01"}}
    (fault,) = faults(changed("55109", verwendungszeitraeume=[change]))
    (qualifier,) = re.findall("period without data first: with the `qualifier` (...),", fault.text)
    leading = {"qualifier": qualifier, "zeitraum_id": "1", "ab": {"day": "2026-12-15"}, "bis": change["ab"]}
    periods = [leading, change | {"zeitraum_id": "2"}]
    assert encoded(changed("55109", verwendungszeitraeume=periods, daten_der_marktlokation=[{"zeitraum_id": "2"}]))


@pytest.mark.parametrize(("version", "is_old"), [("2.4b", True), ("2.10", False), ("X", False)])
def test_an_old_version_is_called_old(version, is_old):
    file = re.sub(rb"(MSCONS:D:04B:UN:)[^+']*", rb"\g<1>" + version.encode(), LASTGANG)
    (fault,) = all_findings(judge(file, ALL_TYPES))
    assert ("older than" in fault.text, "import" in fault.text, "unknown_version" in fault.text) == (is_old, True, True)


def test_no_meaning_of_a_code_breaks_off_or_runs_into_its_note():
    profiles = [each for each in shipped_catalog().profiles if each.type in ("UTILMD", "MSCONS", "UTILTS", "ORDERS")]
    elements = (element for each in profiles for row in each.root.descendants() for element in row.elements)
    names = {code.name for element in elements for code in element.codes.values()}
    assert {"Ein-/Auszug (Umzug)", "Wechsel", "Interpolation"} <= names
    assert [name for name in names if name.endswith("...") or " Dient der " in name] == []


def test_the_library_gives_a_receipt_with_the_warnings_once_it_is_told_the_time():
    file = encoded(changed("33001", summenbetrag="1"))
    (plain,), (told,) = edi_codecs.decode(file), edi_codecs.decode(file, received_at=NOW)
    assert (plain.receipt, told.receipt.received_at) == (None, NOW)
    assert [each.kind for each in told.receipt.warnings] == ["inconsistent"]
    assert edi_codecs.decode(encoded(sample("55001")))[0].about.marktlokationen == ["51238696781"]


def test_the_library_refuses_a_file_whose_syntax_fault_leaves_a_payload_incomplete():
    with pytest.raises(InvalidError):
        edi_codecs.decode(re.sub(rb"LOC\+172[^']*", b"LOC+172", encoded(sample("23001"))))


@pytest.mark.parametrize("quantity", ["1_0", "1,5", "1.000,5", "NaN", "1E+999", True])
def test_a_quantity_that_is_no_decimal_number_is_refused(quantity):
    request = sample("13019")
    request["vorgang"]["locations"][0]["positions"][0]["values"][0]["quantity"] = quantity
    assert [each.field for each in faults(request)] == ["$.vorgang.locations[0].positions[0].values[0].quantity"]
