"""Finding files and partners by what a clerk types."""

from datetime import date, datetime, time, timedelta
from urllib.parse import quote

import pytest

from devtools.demo_day import SUPPLIER
from edi_adapter.console.question import read_question
from edi_adapter.ledger.queries.periods import period, period_or_month
from edi_codecs.engine import GERMANY
from tests.console.rig import STRANGER

NAMES = {"9900000000011": "Lieferant Nord", "9900000000029": "Lieferant Süd", "9900000000037": "Netz 2000 GmbH"}
MONTHS = "Januar Februar März April Mai Juni Juli August September Oktober November Dezember"


def found(console, words):
    return sorted(console.get(f"/search?q={quote(words)}").values(r"data-open[^>]*>\w+ (\w+)<"))


def asked(words):
    return read_question(words, NAMES, {"MSCONS", "INVOIC"})


def midnight(day):
    return datetime.combine(day, time(), GERMANY)


@pytest.mark.parametrize(
    ("words", "terms", "partners"),
    [
        ("Rechnung RE0002", ["RE0002"], []),
        ("Rechnungs-Nr. RE0002", ["RE0002"], []),
        ("MaLo-ID: 51238696781", ["51238696781"], []),
        ('"RE 0002"', ["RE 0002"], []),
        ("„heute“ 'A B'", ["heute", "A B"], []),
        ("Rechnung", ["Rechnung"], []),
        ("lieferant nord V1, V2", ["V1", "V2"], ["9900000000011"]),
        ("V1 von Süd", ["V1"], ["9900000000029"]),
        ("Netz 2000 GmbH V1", ["V1"], ["9900000000037"]),
        ("2000 V1", ["2000", "V1"], []),
    ],
)
def test_the_words_are_taken_apart(words, terms, partners):
    assert (asked(words).terms, asked(words).partners) == (terms, partners)


@pytest.mark.parametrize("words", ["26.12.2025", "26. Dezember 2025", "26 dez. 2025", "26.12.25", "2025-12-26"])
def test_a_day_has_many_spellings(words):
    question = asked(f"V1 am {words} mscons")
    assert (question.terms, question.type) == (["V1"], "MSCONS")
    assert list(question.times.values()) == [(midnight(date(2025, 12, 26)), midnight(date(2025, 12, 27)))]


def test_a_day_without_a_year_is_the_last_such_day():
    today = datetime.now(GERMANY).date()
    for day in (today, today - timedelta(days=300), today - timedelta(days=301)):
        # The 29th of February may lie years back.
        if (day.month, day.day) != (2, 29):
            assert [start for start, _ in asked(f"{day:%d.%m}").times.values()] == [midnight(day)]
    assert period_or_month("gestern") == (midnight(today - timedelta(days=1)), midnight(today))
    assert period_or_month("März 2026") == (midnight(date(2026, 3, 1)), midnight(date(2026, 4, 1)))
    assert period_or_month("1. Mai 2026 um 9:30 Uhr")[0] == datetime(2026, 5, 1, 9, 30, tzinfo=GERMANY)
    assert period("26.12") is None, "as a term of `erase` it stays a number"


def test_a_search_finds_what_the_words_mean(console):
    came = date(*map(int, console.get("/search?q=RE0002").values(r'class="time">(\S+)')[0].split(".")[::-1]))
    invoice = found(console, "RE0002")
    assert "RE0002" in invoice
    assert found(console, "Rechnung RE0002") == found(console, '"RE0002"') == invoice
    assert found(console, "MaLo 51238696781") == found(console, "512 386 967 81") == found(console, "51238696781") != []
    for day in (f"{came:%d.%m}", f"{came.day}. {MONTHS.split()[came.month - 1]} {came.year}", "gestern bis heute"):
        assert "RE0002" in found(console, f"Lieferant Nord {day} INVOIC")
    assert found(console, "Lieferant Nord") == found(console, SUPPLIER) != []


def test_several_terms_narrow_each_other(console):
    assert found(console, "51238696781 MSCONS") == ["LG0001", "LG0002", "LG0003"]
    assert found(console, "51238696781 LG0002") == ["LG0002"]
    assert found(console, "51238696781 RE0002") == found(console, "RE0002 Süd") == []
    assert found(console, "RE0002 1.1.2020") == []


def test_what_cannot_be_meant_gets_a_complaint_or_a_question(console):
    page = console.get("/search?q=31.11.2026").text
    assert "„31.11.2026“ gibt es im Kalender nicht" in page and "Keine Datei gefunden" not in page
    choices = console.get("/search?q=Lieferant+INVOIC")
    assert "Welchen Partner meinen Sie" in choices.text and "Lieferant Süd" in choices.text
    assert f"/search?q={SUPPLIER}+INVOIC" in choices.values('href="(.*?)"')


def test_a_part_of_a_name_is_enough_and_no_partner_is_invented(console):
    assert console.get("/partner?partner=S%C3%BCd").values("<h1>(.*?)<") == ["Lieferant Süd"]
    assert console.get("/search?partner=Nord").files == console.get(f"/search?partner={SUPPLIER}").files != []
    several = console.get("/partner?partner=Lieferant").text
    assert (
        "passt zu mehreren Partnern" in several
        and "Messstellenbetreiber West" not in several.partition("MP-ID Name")[2]
    )
    for unknown, complaint in (("Mitte", "Kein Partner heißt „Mitte“"), ("9999999999999", "keine aufbewahrte Datei")):
        page = console.get(f"/partner?partner={unknown}")
        assert page.status == 404 and complaint in page.text and "Verpasste Fristen" not in page.text


def test_a_partner_with_traffic_is_listed_without_settings_or_open_items(console):
    assert STRANGER in console.get("/partners").text
    assert "Kein Eintrag passt" in console.get(f"/?partner={STRANGER}").text


def test_an_empty_month_mentions_the_retention(console):
    page = console.get(f"/partner?partner={SUPPLIER}&since=1.2020&until=1.2020").text
    assert "Kein Verkehr in diesem Zeitraum. Dateien werden" in page
