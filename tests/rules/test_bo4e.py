"""The official BO4E package reads every object that we make, and their counts and sums are those of the message."""

import json
import re
import subprocess
import sys
from collections import Counter
from datetime import datetime
from decimal import Decimal
from enum import Enum
from pathlib import Path
from typing import get_args

import bo4e
import pytest
from pydantic import BaseModel

import edi_codecs
from edi_codecs.bo4e.objects import VERSION, bo4e_of
from edi_codecs.bo4e.table import mapping
from edi_codecs.syntax.dates import GERMANY
from tests.rules.deciding import NOW, sample
from tests.rules.witnessing import PROFILE_OF, SENDABLE, all_witnesses, read, witnesses

TRAFFIC = Path(__file__).parents[2] / "examples" / "traffic"
ADDRESS = {
    "street_name": "Hauptstraße",
    "house_number": "12a",
    "postcode": "12345",
    "city": "Neustadt",
    "country": "DE",
}


def official(objects):
    models = [getattr(bo4e, each["_typ"].title()).model_validate_json(json.dumps(each)) for each in objects]
    assert [name for model in models for name in unknown_fields(model)] == []
    return models


def unknown_fields(content):
    if isinstance(content, BaseModel):
        yield from content.model_extra or ()
        content = [getattr(content, name) for name in content.model_fields_set]
    for each in content if isinstance(content, list) else ():
        yield from unknown_fields(each)


def made_from(key, texts):
    messages = read(key, texts).messages
    return official([made for each in messages[0].vorgaenge for made in bo4e_of(json.loads(each.payloads[0]))])


def of_request(request):
    (payload,) = edi_codecs.decode(edi_codecs.encode(request, reference="R1", now=NOW))
    return official(edi_codecs.to_bo4e(payload))


def amounts(texts, start):
    return [Decimal(text.split(":")[1]) for text in texts if text.startswith(start)]


def extras(model):
    return {each.name: each.wert for each in model.zusatz_attribute or ()}


def of_type(name):
    return [key for key in SENDABLE if PROFILE_OF[key].type == name]


@pytest.mark.parametrize("key", ["13008", "13018", "13025", "13002", "13017", "13009", "13019"])
def test_each_metered_value_is_there_once(key):
    for texts in all_witnesses(key):
        objects = made_from(key, texts)
        if key in ("13008", "13018", "13025"):
            values, opening = [value.wert for each in objects for value in each.werte], "LIN"
        elif key in ("13002", "13017"):
            values = [value.wert.wert for each in objects for one in each.zaehlwerke for value in one.messwerte]
            opening = "LOC"
        else:
            values, opening = [each.menge.wert for each in objects], "QTY"
        assert (len(objects), values) == (sum(text.startswith(opening) for text in texts), amounts(texts, "QTY"))


@pytest.mark.parametrize("key", of_type("INVOIC"))
def test_an_invoice_has_its_positions_taxes_and_parties(key):
    for texts in all_witnesses(key):
        (invoice,) = made_from(key, texts)
        assert [each.gesamtpreis.wert for each in invoice.rechnungspositionen or ()] == amounts(texts, "MOA+203")
        assert [each.steuerwert for each in invoice.steuerbetraege] == amounts(texts, "MOA+161")
        assert [invoice.gesamtbrutto.wert, invoice.zu_zahlen.wert] == amounts(texts, ("MOA+77", "MOA+9:"))
        assert invoice.gesamtnetto.wert == sum(amounts(texts, "MOA+125"))
        for party, start in ((invoice.rechnungsersteller, "NAD+MS+"), (invoice.rechnungsempfaenger, "NAD+MR+")):
            assert any(text.startswith(start + extras(party)["rollencodenummer"]) for text in texts)
            assert (party.organisationsname or party.nachname) and party.adresse.ort


@pytest.mark.parametrize("key", of_type("PARTIN"))
def test_a_partin_is_its_sender_with_all_its_contacts(key):
    for texts in witnesses(key):
        (company,) = made_from(key, texts)
        assert f"NAD+MS+{company.rollencodenummer}" in "".join(texts)
        contacts = company.geschaeftspartner.ansprechpartner if company.geschaeftspartner else None
        assert len(contacts or ()) == sum(bool(re.match(r"NAD\+Z(1.|2[01]|33)\+", text)) for text in texts)


def test_master_data_has_each_location_meter_and_customer_that_holds():
    seen = Counter()
    for key in of_type("UTILMD"):
        for texts in witnesses(key):
            objects = made_from(key, texts)
            seen.update(type(each).__name__ for each in objects)
            if not any(text.startswith(("IDE+Z01", "RFF+Z47", "RFF+Z48", "RFF+Z49", "RFF+Z5")) for text in texts):
                ids = {
                    getattr(each, "marktlokations_id", None) or getattr(each, "messlokations_id", None)
                    for each in objects
                }
                assert {text.split("+")[2] for text in texts if text.startswith(("LOC+Z16", "LOC+Z17"))} <= ids
                kinds = Counter(type(each).__name__ for each in objects)
                parties = sum(bool(re.match(r"NAD\+(Z09|Z65|Z07|Z25|Z67|EO|Z69|DDO|Z70)\+", text)) for text in texts)
                meters = sum(bool(re.match(r"SEQ\+(Z03|ZF5)", text)) for text in texts)
                assert (key, kinds["Geschaeftspartner"], kinds["Zaehler"]) == (key, parties, meters)
    assert seen.keys() == {"Marktlokation", "Messlokation", "Zaehler", "Geschaeftspartner"}


def test_a_lastgang_has_its_unit_times_and_statuses():
    file = (TRAFFIC / "lastgang.edi").read_bytes()
    (lastgang,) = official(edi_codecs.to_bo4e(edi_codecs.decode(file)[0]))
    length = lastgang.zeit_intervall_laenge
    assert (lastgang.sparte, lastgang.messgroesse, length.wert, length.einheit) == ("STROM", "KWH", 15, "MINUTE")
    assert Counter(each.status.value for each in lastgang.werte) == {
        "ABGELESEN": file.count(b"QTY+220"),
        "ERSATZWERT": file.count(b"QTY+67"),
    }
    assert sum(each.statuszusatz is not None for each in lastgang.werte) == file.count(b"STS+Z32") > 0
    times = [each.zeitraum for each in lastgang.werte]
    ends = [datetime.combine(each.enddatum, each.enduhrzeit).strftime("%Y%m%d%H%M%z") for each in times]
    assert ends == [f"{each.decode()}+0000" for each in re.findall(rb"DTM\+164:([0-9]{12})", file)[1:]]


def test_an_invoices_period_ends_with_its_last_day():
    (invoice,) = official(edi_codecs.to_bo4e(edi_codecs.decode((TRAFFIC / "rechnung.edi").read_bytes())[0]))
    period, first = invoice.rechnungsperiode, invoice.rechnungspositionen[0]
    assert (str(period.startdatum), str(period.enddatum), period.enduhrzeit) == ("2025-12-01", "2026-11-30", None)
    assert (invoice.rechnungstyp, invoice.ist_storno, invoice.sparte) == ("TURNUSRECHNUNG", False, "STROM")
    assert (first.artikel_id, first.einzelpreis.wert, first.einzelpreis.bezugswert) == (
        "1-02-0-002",
        Decimal("0.081"),
        "KWH",
    )


@pytest.mark.parametrize(
    ("address", "wanted"),
    [
        ({}, ("Hauptstraße", "12a", None, "DE")),
        ({"street_name": "Postfach", "house_number": "4711"}, (None, None, "4711", "DE")),
        ({"country": "QQ"}, ("Hauptstraße", "12a", None, None)),
    ],
)
def test_an_anmeldung_is_a_marktlokation_and_its_customer(address, wanted):
    request, person = sample("55001"), {"last_name": "Müller", "first_name": "Jörg", "title": "Dr."}
    request["vorgang"]["kunde_des_lieferanten"] = [person]
    request["vorgang"]["korrespondenzanschrift_des_kunden_des_lieferanten"] = [person | ADDRESS | address]
    location, customer = of_request(request)
    assert (location.marktlokations_id, location.sparte, location.energierichtung) == ("51238696781", "STROM", "AUSSP")
    assert (customer.nachname, customer.vorname, customer.titel) == ("Müller", "Jörg", "DR")
    place = customer.adresse
    assert (place.strasse, place.hausnummer, place.postfach, place.landescode and place.landescode.value) == wanted


def master_data(**vorgang):
    return official(bo4e_of({"envelope": {"type": "UTILMD", "version": "S2.2"}, "vorgang": vorgang}))


def test_each_period_has_its_own_data_and_what_is_only_expected_has_none():
    qualifiers, days = ("Z53", "Z49", "Z49", "Z48"), [f"2027-0{month}-01T00:00:00Z" for month in "1234"]
    periods = [
        {"qualifier": qualifier, "zeitraum_id": str(number), "ab": {"instant": day}}
        for number, (qualifier, day) in enumerate(zip(qualifiers, days, strict=True), 1)
    ]
    data = [
        {"qualifier": qualifier, "zeitraum_id": number, "spannungsebene_der_marktlokation": {"ebene": level}}
        for qualifier, number, level in (("Z01", "2", "E06"), ("Z01", "3", "E05"), ("Z80", "4", "E04"))
    ]
    objects = master_data(
        verwendungszeitraeume=periods, marktlokation=[{"id": "51238696781"}], daten_der_marktlokation=data
    )
    assert [(each.netzebene, extras(each)["gueltigAb"]) for each in objects] == [("NSP", days[1]), ("MSP", days[2])]


def test_data_that_names_none_of_several_locations_is_given_to_none():
    ids = [{"id": f"DE{number:031}"} for number in (1, 2)]
    data = [{"spannungsebene_der_messlokation": "E06"}, {"spannungsebene_der_messlokation": "E05"}]
    data[1]["referenz_auf_messlokation"] = ids[1]["id"]
    assert [each.netzebene_messung for each in master_data(messlokation=ids, daten_der_messlokation=data)] == [
        None,
        "MSP",
    ]


def enums_in(annotation):
    if isinstance(annotation, type) and issubclass(annotation, Enum):
        yield annotation
    for inner in get_args(annotation):
        yield from enums_in(inner)


def test_a_ruhende_marktlokation_is_there_without_the_data_of_its_kundenanlage():
    texts = next(each for each in all_witnesses("55035") if any(text.startswith("LOC+Z22") for text in each))
    locations = [each for each in made_from("55035", texts) if isinstance(each, bo4e.Marktlokation)]
    own, *dormant = (text.split("+")[2] for text in texts if text.startswith(("LOC+Z16", "LOC+Z22")))
    assert [(each.marktlokations_id, extras(each).get("rolle"), bool(each.lokationsadresse)) for each in locations] == [
        (own, None, True),
        *((each, "ruhende_marktlokation", False) for each in dormant),
    ]


def test_a_position_that_is_of_one_day_keeps_it():
    texts = next(each for each in all_witnesses("31009") if re.search(r"LIN.*DTM\+203", "'".join(each)))
    (rechnung,) = made_from("31009", texts)
    assert any("ausfuehrungsdatum" in extras(each) for each in rechnung.rechnungspositionen)


def test_a_period_without_bounds_can_be_read():
    (payload,) = edi_codecs.decode((TRAFFIC / "rechnung.edi").read_bytes())
    payload.vorgang.abrechnungszeitraum_beginn.instant = datetime.fromisoformat("1753-01-01T00:00:00Z")
    payload.vorgang.abrechnungszeitraum_ende.instant = datetime.fromisoformat("9999-12-31T23:00:00Z")
    period = official(edi_codecs.to_bo4e(payload))[0].rechnungsperiode
    assert (str(period.startdatum), str(period.enddatum)) == ("1753-01-01", "9999-12-31")


def test_a_tiny_price_has_no_exponent():
    request = sample("31002")
    request["vorgang"]["positions"][0]["preis"]["price"] = "0.00000012"
    (payload,) = edi_codecs.decode(edi_codecs.encode(request, reference="R1", now=NOW))
    assert edi_codecs.to_bo4e(payload)[0]["rechnungspositionen"][0]["einzelpreis"]["wert"] == "0.00000012"


def test_a_payload_that_was_stored_in_german_time_gives_the_same_lastgang():
    (payload,) = edi_codecs.decode((TRAFFIC / "lastgang.edi").read_bytes())
    wanted = edi_codecs.to_bo4e(payload)
    for value in payload.vorgang.locations[0].positions[0].values:
        value.start, value.end = (each.astimezone(GERMANY) for each in (value.start, value.end))
    assert edi_codecs.to_bo4e(payload) == wanted


def test_each_row_names_an_official_field_and_each_code_an_official_value():
    assert bo4e.__version__[:6] == VERSION[:6]
    for table, rows in mapping()["objects"].items():
        fields = {each.alias: each for each in getattr(bo4e, table.partition(".")[0]).model_fields.values()}
        for name, written in rows.items():
            field = None if name[0] == "+" else fields[name.strip("[]?")]
            for row in [written] if isinstance(written, str) else written:
                codes = mapping()["codes"].get(row.rpartition("| ")[2] if "|" in row else "", {})
                for enum in enums_in(field and field.annotation):
                    assert set(codes.values()) <= {each.value for each in enum}, (table, name)


def test_other_types_have_none_and_anything_else_is_refused():
    assert of_request(sample("33001")) == []
    with pytest.raises(edi_codecs.InvalidError, match="envelope"):
        edi_codecs.to_bo4e({"vorgang": {}})


def test_it_needs_no_pydantic():
    program = (
        "import sys, edi_codecs as e; assert e.to_bo4e(e.decode(sys.stdin.buffer.read())[0]);"
        "assert not {'pydantic', 'bo4e'} & sys.modules.keys()"
    )
    subprocess.run([sys.executable, "-c", program], input=(TRAFFIC / "rechnung.edi").read_bytes(), check=True)
