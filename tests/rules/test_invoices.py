"""INVOIC and REMADV: a message that is its own Vorgang, with its totals at the end."""

import re
from decimal import Decimal

import pytest

import edi_codecs
from benchmarks.bulk_files import invoices
from tests.rules.deciding import ALL_TYPES, NOW, all_findings, foreign_reading, judge, reply_text, sample
from tests.samples import recounted

INVOICE = invoices(count=1)


def refusal(request):
    with pytest.raises(edi_codecs.InvalidError) as raised:
        edi_codecs.encode(request, reference="R", now=NOW)
    (finding,) = raised.value.findings
    return finding


def test_the_totals_after_the_positions_are_read():
    (payload,) = edi_codecs.decode(INVOICE)
    total = re.search(rb"MOA\+77:([0-9.]+)", INVOICE)[1].decode()
    assert (payload.vorgang.id, payload.vorgang.rechnungsbetrag) == ("INVOICES-0", Decimal(total))
    assert len(payload.vorgang.positions) == 12


def test_totals_that_do_not_add_up_only_warn():
    decision = judge(INVOICE.replace(b"MOA+9:", b"MOA+9:1"), ALL_TYPES)
    assert (decision.verdict, [each.kind for each in decision.warnings]) == ("accepted", ["inconsistent"])


def test_a_missing_total_is_a_fault_of_syntax():
    decision = judge(recounted(re.sub(rb"MOA\+77:[^']*'", b"", INVOICE)), ALL_TYPES)
    assert [each.code for each in all_findings(decision)] == ["13"]


def test_the_aperak_names_an_invoice_by_its_document_number_alone():
    aperak = reply_text(judge(invoices(count=1, faulty=True), ALL_TYPES), "APERAK")
    assert ("RFF+AGO:INVOICES-0'" in aperak, "RFF+TN" in aperak) == (True, False)


def test_invoices_keep_their_numbers_and_dates_when_they_are_sent():
    file = invoices(count=3)
    assert foreign_reading(edi_codecs.encode(edi_codecs.decode(file), reference="R", now=NOW)) == foreign_reading(file)


def test_a_position_with_a_deduction_and_a_surcharge_keeps_their_total():
    request = sample("31002")
    both = {"abschlaege": [{"code": "Z04", "percent": "5"}], "zuschlaege": [{"code": "Z03", "percent": "1"}]}
    request["vorgang"]["positions"][0] |= both | {"zu_oder_abschlagsbetrag": "-4"}
    (payload,) = edi_codecs.decode(edi_codecs.encode(request, reference="R", now=NOW))
    assert (payload.vorgang.positions[0].zu_oder_abschlagsbetrag, payload.vorgang.ignored) == (Decimal(-4), [])


@pytest.mark.parametrize(("paid", "warnings"), [("19.50", []), ("19.05", ["inconsistent"])])
def test_a_payment_is_compared_with_its_invoice_as_a_number(paid, warnings):
    request = sample("33001")
    request["vorgang"]["rechnungen"][0] |= {"geforderter_betrag": "19.5", "ueberweisungsbetrag": paid}
    request["vorgang"]["summenbetrag"] = paid
    decision = judge(edi_codecs.encode(request, reference="R", now=NOW), ALL_TYPES)
    assert [each.kind for each in decision.warnings] == warnings


@pytest.mark.parametrize("key", ["31002", "33001"])
def test_the_amounts_of_a_template_add_up(key):
    assert judge(edi_codecs.encode(sample(key), reference="R", now=NOW), ALL_TYPES).warnings == []


def test_an_invoice_with_two_numbers_is_not_sent_under_one_of_them():
    request = sample("31002")
    request["envelope"]["document_number"], request["vorgang"]["id"] = "RE-1", "RE-2"
    assert refusal(request).field == "$.envelope.document_number"


def test_a_zero_for_which_the_use_case_has_no_place_is_not_dropped():
    request = sample("31002")
    request["vorgang"]["positions"][0]["korrekturfaktor"] = 0
    assert refusal(request).field == "$.vorgang.positions[0].korrekturfaktor"


def test_a_month_in_the_place_of_an_instant_is_told_the_right_field():
    request = sample("31002")
    request["vorgang"]["faelligkeitsdatum"] = {"month": "2027-01"}
    finding = refusal(request)
    assert (finding.field, "instant" in finding.text) == ("$.vorgang.faelligkeitsdatum", True)
