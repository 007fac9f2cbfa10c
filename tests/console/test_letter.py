"""The letter to a partner, which goes out unedited."""

import re

import pytest

from devtools.demo_day import MARKTLOKATION
from tests.rules.deciding import rulebook
from tests.samples import RECEIVER, SENDER, insrpt


def letter(page):
    return page.values(r'(?s)<textarea id="letter"[^>]*>(.*?)</textarea>')[0]


def test_a_backends_refusal_is_told_as_ours_with_its_id_and_our_aperak(console):
    page = console.get(console.file("ANM0002"))
    text, reference = letter(page), re.search(r"Vorgang ANM0002-1, APERAK (\w+)", page.text)[1]
    assert re.search(r"ist am [0-9.]{10} um [0-9:]{5} Uhr( MES?Z)? bei uns eingegangen", text)
    assert "Die ID ist unbekannt." in text and MARKTLOKATION in text and f"APERAK {reference}" in text
    assert "Fachsystem" not in text


def test_only_what_was_refused_is_asked_for_again(console):
    text = letter(console.get(console.file("TEIL")))
    assert "Wir haben 1 von 3 Vorgängen abgelehnt" in text
    assert "den korrigierten Vorgang" in text and "Alles Übrige senden Sie bitte nicht noch einmal." in text


def test_a_file_that_was_only_tried_stays_in_the_conditional(console):
    text = letter(console.post("/checked", file=insrpt("PROBE", 3, faulty=[2])))
    assert "Wir würden 1 von 3 Vorgängen ablehnen" in text and "bevor Sie sie uns senden" in text
    assert "abgelehnt" not in text and "Unsere Antwort" not in text


def test_a_held_file_is_told_by_its_version(console):
    assert "Nachrichten in der Version 9.9 können wir noch nicht" in letter(console.get(console.file("NEU0001")))


async def test_a_file_for_somebody_else_is_not_ours_and_needs_no_correction(office):
    page = await office.page(await office.we.handle("inbound", insrpt("FREMD")))
    assert f"Fremder Empfänger {RECEIVER}" in page.text and "Eigene MP-ID" not in page.text
    assert "für wen die Datei bestimmt ist" in letter(page) and "korrigierte" not in letter(page)


async def test_a_test_file_is_asked_for_without_its_flag(office):
    swapped = {SENDER.encode(): RECEIVER.encode(), RECEIVER.encode(): SENDER.encode()}
    file = re.sub(b"|".join(swapped), lambda each: swapped[each[0]], insrpt("PROBE"))
    page = await office.page(await office.we.handle("inbound", file.replace(b"+PROBE'", b"+PROBE++++++1'", 1)))
    assert "ohne Test-Kennzeichen" in letter(page) and "korrigierte" not in letter(page)


@pytest.mark.parametrize(
    ("settings", "remedy"),
    [
        (f'[validation]\npartners_complete = true\n[[partner]]\nid = "{RECEIVER}"', "als Marktpartner anlegen"),
        ("[limits]\nfile_bytes = 300", "in mehreren kleineren Dateien"),
    ],
)
async def test_a_stranger_and_a_large_file_are_not_asked_for_a_correction(office, settings, remedy):
    office.we.book = rulebook(settings)
    text = letter(await office.page(await office.we.handle("inbound", insrpt("PROBE"))))
    assert remedy in text and "korrigierte" not in text
