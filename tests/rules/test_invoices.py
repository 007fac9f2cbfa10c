"""INVOIC: a message that is its own Vorgang, with its totals at the end."""

import re
from decimal import Decimal

import edi_codecs
from benchmarks.bulk_files import invoices
from tests.rules.deciding import ALL_TYPES, NOW, all_findings, foreign_reading, judge, reply_text
from tests.samples import recounted

INVOICE = invoices(count=1)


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
