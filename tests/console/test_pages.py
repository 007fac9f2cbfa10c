"""What the pages say, read without a browser."""

import gzip
import re

import pytest

from devtools import ROOT
from devtools.adapter import http_get
from edi_adapter.console.metrics import ConsoleMetrics
from edi_adapter.present.language import language_of
from edi_adapter.settings import ConsoleSettings
from tests.samples import insrpt

ENGLISH = {"Accept-Language": "en-GB,en;q=0.9,de;q=0.8"}


def test_each_file_has_its_state_and_its_course(console):
    states = {
        "LG0001": "Angenommen",
        "NEU0001": "Zurückgehalten",
        "ANM0002": "Vom Fachsystem abgelehnt",
        "ANM0004": "Wartet auf Fachsystem",
        "APK0002": "Lehnt unsere Datei ab",
        "ticket-accepted": "Empfang bestätigt",
        "ticket-refused": "Vom Partner abgelehnt",
        "ticket-waiting": "Empfangsbestätigung steht aus",
        "ticket-undelivered": "Nicht zugestellt",
    }
    pages = {term: console.get(console.file(term)) for term in states}
    assert {term: page.values(r'class="badge \w+">(.*?)<')[0] for term, page in pages.items()} == states
    refused = pages["ticket-refused"]
    assert re.search("beauftragt.*dem Partner zugestellt.*APERAK des Partners lehnt ab", refused.text)
    assert re.search(r"LOC\+172\+\w+ Meldepunkt suchen Z10 Der Partner meldet: Die ID ist unbekannt", refused.text)
    assert console.file("APK0002") in refused.values('href="(.*?)"')
    assert console.file("ticket-refused") in pages["APK0002"].values('href="(.*?)"')
    assert "Die Marktlokation liegt nicht in unserem Netz" in pages["ANM0002"].text.partition("Guten Tag")[2]


def test_a_search_takes_its_filters(console):
    def found(query):
        return sorted(console.get(f"/search?{query}").values(r"data-open[^>]*>\w+ (\w+)<"))

    assert (
        found("type=MSCONS")
        == found("q=MSCONS")
        == found("q=51238696781&type=MSCONS")
        == ["LG0001", "LG0002", "LG0003"]
    )
    assert found("partner=lieferant+s%C3%BCd&type=ORDERS") == ["ORD0002"]
    assert found("type=MSCONS&until=31.12.2020") == found("type=MSCONS&own=9800000000005") == []


def test_a_reply_opens_and_downloads(console):
    (reply,) = console.get(console.file("TEIL")).values(r'href="([^"]*\?reply=\w+)"')
    assert "Z35 Ein Wert hat nicht das erforderliche Format" in console.get(reply).text
    assert b"ERC+Z35'" in console.get(reply.replace("?", "/download?")).body


def test_a_long_file_opens_in_pages(console):
    path = console.file("LANG")
    pages = [console.get(f"{path}?page={page}") for page in (1, 2, 3)]
    assert [int(each) for page in pages for each in page.values(r"<h3>Vorgang (\d+)")] == list(range(1, 61))
    assert [len(page.values("<mark")) for page in pages] == [0, 0, 1]
    assert "Seite 3 von 3" in console.get(pages[0].values(r'href="([^"#]*at=\d+)')[0]).text
    assert "Seite 2 von 3" in console.get(f"{path}?q=30").text
    second = console.get(f"{console.file('ZWEI2')}?q=zwei2").text
    assert "INSRPT ZWEI2 Abgelehnt" in second and "Die Lieferung enthält 2 Dateien" in second


def test_english_by_the_browsers_language(console):
    page = console.get(console.file("TEIL"), ENGLISH).text
    assert "Partly refused" in page and '"DE123" breaks [951]' in page
    assert "Guten Tag" in page, "the partner's text stays German"
    wishes = ("", "fr", "de-DE,en;q=0.9", "fr,en;q=0.5", "de;q=0.1,EN-us", "en;q=0", "en;q=x")
    assert [language_of(each).code for each in wishes] == ["de", "de", "de", "en", "en", "de", "de"]


def test_the_rules(console):
    assert console.get("/rules?term=55001").headers["Location"] == "/rules/55001"
    assert "23001 Störungsmeldung" in console.get("/rules?term=st%C3%B6rungsmeldung").text
    assert "A05" in console.get("/rules?term=e_0007").text
    assert "lückenlos" in console.get("/rules/13025").text
    assert "IFTSTA 2.0g" in console.get("/rules/21000?profile=iftsta-2.0g").text


@pytest.mark.parametrize(
    ("path", "status", "cause"),
    [
        ("/search?q=%00%ff'", 200, "Keine Datei gefunden"),
        ("/?since=31.02.2026", 200, "„31.02.2026“ ist keine Zeit"),
        ("/?path=x&self=y&type=NONE", 200, "Kein Eintrag passt"),
        ("/?page=x", 400, "„x“ ist keine Zahl für „page“"),
        ("/partner", 400, "MP-ID"),
        (f"/files/{'0' * 32}", 404, "Diese Datei gibt es nicht"),
        ("/rules/99999", 404, "„99999“ gibt es nicht"),
        ("/static/desk.py", 404, "Diese Seite gibt es nicht"),
    ],
)
def test_a_wrong_address_names_its_fault(console, path, status, cause):
    page = console.get(path)
    assert page.status == status and cause in page.text


def test_pruefen_shows_any_file_within_its_limit(console):
    most, sound = ConsoleSettings().check_bytes, insrpt("P1")
    assert "Die Datei ist kein EDIFACT" in console.post("/checked", file=b"%PDF").text
    assert "Angenommen" in console.post("/checked", file=gzip.compress(sound)).text
    for too_large in (bytes(most + 1), gzip.compress(bytes(most + 1))):
        page = console.post("/checked", file=too_large)
        assert page.status == 413 and "console.check_bytes" in page.text
    assert console.post("/checked", text=" ").status == 400
    assert "U+0007" in console.post("/checked", file=sound.replace(b"nichts", b"\x07")).text
    lastgang = (ROOT / "examples" / "traffic" / "lastgang.edi").read_bytes()
    for cut_off in (sound[:30], sound[:100], sound[:-20], lastgang[:700]):
        assert "Abgelehnt" in console.post("/checked", file=cut_off).text


def test_health_metrics_and_their_manual(console, day):
    console.get("/")
    probes = f"http://127.0.0.1:{day.console_metrics_port}"
    assert http_get(f"{probes}/readyz") == "ok\n"
    assert 'edi_console_requests_total{page="work",status="200"}' in http_get(f"{probes}/metrics")
    ours = [each for each in ConsoleMetrics().registry.collect() if each.name.startswith("edi_")]
    documented = re.findall(r"`(edi_console_\w+)`", (ROOT / "docs" / "console.md").read_text())
    assert set(documented) == {each.name + "_total" * (each.type == "counter") for each in ours}
    settings = (ROOT / "docs" / "settings.md").read_text()
    assert [key for key in ConsoleSettings.__struct_fields__ if f"`console.{key}`" not in settings] == []
