"""The console as a clerk uses it, in a real chromium at 1280 by 720."""

import pytest
from playwright.sync_api import expect

from devtools import ROOT
from devtools.browser import chromium
from tests.console.rig import LONG, MARKUP
from tests.operations.rig import LOCATION_RULE
from tests.rules.test_mscons import lastgang
from tests.samples import RECEIVER, SENDER, insrpt

SCREEN = {"width": 1280, "height": 720}


@pytest.fixture(scope="module")
def browser():
    expect.set_options(timeout=30_000)
    with chromium() as browser:
        yield browser


@pytest.fixture
def page(browser, console):
    """Whatever the page loads must come from the console, and the browser may complain of nothing."""
    rights = ["clipboard-read", "clipboard-write"]
    with browser.new_context(base_url=console.address, locale="de-DE", viewport=SCREEN, permissions=rights) as context:
        page, complaints = context.new_page(), []
        page.on("console", lambda message: complaints.append(message.text))
        page.on("pageerror", complaints.append)
        page.on("request", lambda request: request.url.startswith(console.address) or complaints.append(request.url))
        yield page
    assert complaints == []


def fits_the_screen(page):
    return page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_by_keyboard_from_the_search_to_the_rule(page):
    page.goto("/")
    expect(page.locator("tbody tr").first).to_contain_text("verstrichen")
    assert fits_the_screen(page)
    page.keyboard.press("/")
    page.keyboard.type("dokteil\n")
    page.wait_for_url("**/search?q=dokteil")
    page.keyboard.press("j")
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_have_text("INSRPT TEIL")
    expect(page.locator("mark")).to_have_text("DE123")
    expect(page.locator("tr", has_text="LOC+172+DE123")).to_contain_text("Meldepunkt")
    expect(page.locator("tr", has_text="STS+Z06+Z12").first).to_contain_text("Z12 vermutete Störung")
    assert page.locator(".block header .badge").all_inner_texts() == ["Angenommen", "Abgelehnt", "Angenommen"]

    page.get_by_role("button", name="Text für den Partner kopieren").press("Enter")
    expect(page.get_by_role("button", name="Kopiert")).to_be_visible()
    letter = page.evaluate("navigator.clipboard.readText()")
    assert "Vorgang V2, Segment 27, Fehlercode Z35" in letter and "Zählpunktbezeichnung" in letter
    with page.expect_download() as download:
        page.get_by_role("link", name="Original herunterladen").press("Enter")
    assert download.value.suggested_filename == f"INSRPT__{SENDER}_{RECEIVER}_20261115_TEIL.txt"
    assert download.value.path().read_bytes() == insrpt("TEIL", 3, faulty=[2])

    page.get_by_role("link", name=LOCATION_RULE).press("Enter")
    expect(page.locator("tr:target")).to_contain_text("[951] Erwartet wird eine Zählpunktbezeichnung")
    expect(page.locator("tr:target")).to_be_in_viewport()
    assert fits_the_screen(page)


def test_an_item_is_closed_by_keyboard(page):
    page.goto("/?type=ORDERS")
    page.wait_for_load_state()
    for key in "jxn":
        page.keyboard.press(key)
    page.keyboard.type("Partner schickt sie neu\n")
    expect(page.get_by_role("status")).to_have_text("Als erledigt vermerkt: 1")
    expect(page.locator("main")).to_contain_text("Kein Eintrag passt")
    page.get_by_role("link", name="Erledigt").click()
    expect(page.locator("tbody tr")).to_contain_text(["Partner schickt sie neu"])
    expect(page.locator("tbody td").last).to_contain_text(page.locator(".user").inner_text())


def test_a_double_click_closes_an_item_and_says_so(page, console):
    page.goto(console.file("LANG"))
    page.get_by_label("Notiz").fill("  ")
    assert not page.get_by_label("Notiz").evaluate("field => field.checkValidity()")
    page.get_by_label("Notiz").fill("Partner angerufen")
    page.get_by_role("button", name="Erledigen").dblclick(delay=20)
    expect(page.get_by_role("status")).to_have_text("Als erledigt vermerkt: 1")
    expect(page.locator(".item.closed")).to_contain_text("Partner angerufen")


def test_a_lastgang_an_invoice_and_a_partner(page, console):
    page.goto(console.file("LG0003"))
    curve, gap, replaced = (page.locator(name).bounding_box() for name in (".outline", "rect.gap", "rect.replaced"))
    hours = [
        (x - curve["x"]) / curve["width"] * 24 for box in (gap, replaced) for x in (box["x"], box["x"] + box["width"])
    ]
    # On the days of a change of time, the day has an hour more or less.
    assert hours == pytest.approx([7, 9, 14, 15.5], abs=0.8)
    expect(page.locator(".legend")).to_contain_text("88 Werte")
    expect(page.locator(".flaws li").last).to_contain_text("Ersatzwert")

    page.goto(console.file("RE0001"))
    cells = page.locator(".invoice tbody tr").first.locator("td").all_inner_texts()
    assert cells.pop(1).startswith("1-02-0-002")
    assert cells == ["1", "01.12.2025 bis 01.01.2026", "533 kWh", "0,081", "19 %", "43,17"]
    expect(page.locator(".invoice tfoot tr").last).to_have_text("Fälliger Betrag444,75")
    assert fits_the_screen(page)

    page.get_by_role("link", name="Lieferant Nord").click()
    expect(page.locator("h1")).to_have_text("Lieferant Nord")
    expect(page.locator("tbody tr").first).to_contain_text("(Ortsangabe, Nummer): Der Wert hat nicht das")
    expect(page.locator("tr", has_text="INVOIC").filter(has_text="%")).to_contain_text("50,0 %")


def test_a_partners_markup_stays_text(page, console):
    for path in ("/", console.file("<b>x</b>")):
        page.goto(path)
        expect(page.locator("main")).to_contain_text(MARKUP)
        expect(page.locator("main")).to_contain_text("INSRPT <b>x</b>")
        expect(page.locator("main img, main i")).to_have_count(0)


def test_pruefen_takes_a_pasted_and_a_dropped_file_and_keeps_neither(page, console):
    page.goto("/check")
    page.get_by_label("EDIFACT").fill((ROOT / "examples/demo/3-broken-syntax.edi").read_text("latin-1"))
    page.get_by_role("button", name="Prüfen").click()
    expect(page.locator("mark")).to_have_text("202611310800?+00")
    page.get_by_role("button", name="Ansehen").click()
    expect(page.locator("tr", has_text="UCD+12")).to_contain_text("Ein Wert ist ungültig")
    assert console.get("/search?q=DEMO3").files == []

    dropped = page.evaluate_handle(
        "bytes => { const data = new DataTransfer(); data.items.add(new File([new Uint8Array(bytes)], 'a.edi'));"
        " return data; }",
        list(LONG),
    )
    page.dispatch_event("body", "drop", {"dataTransfer": dropped})
    expect(page.locator("h1")).to_have_text("Prüfung: IFTSTA LANG")
    page.get_by_role("button", name="Zur Stelle").click()
    expect(page.locator("tr:target mark")).to_have_text("DE123")
    expect(page.locator(".pager").first).to_contain_text("Seite 3 von 3")
    page.get_by_label("In der Datei suchen").fill("EQD+Z01+30")
    page.keyboard.press("Enter")
    expect(page.locator(".found code").first).to_have_text("EQD+Z01+30")


def test_back_and_forward_bring_the_work_of_pruefen_back(page):
    text = insrpt("ZURUECK", faulty=[1]).decode("latin-1")
    page.goto("/check")
    page.get_by_label("EDIFACT").fill(text)
    page.get_by_role("button", name="Prüfen").click()
    page.get_by_role("link", name="Zur Stelle").click()
    page.get_by_role("link", name=LOCATION_RULE).click()
    expect(page.locator("h1")).to_contain_text("23001")
    page.go_back()
    expect(page.locator("tr:target mark")).to_have_text("DE123")
    page.go_back()
    expect(page.locator("h1")).to_have_text("Prüfung: INSRPT ZURUECK")
    page.go_back()
    expect(page.locator("h1")).to_have_text("Prüfen")
    expect(page.get_by_label("EDIFACT")).to_have_value(text)
    page.go_forward()
    expect(page.locator("h1")).to_have_text("Prüfung: INSRPT ZURUECK")


def test_a_large_value_keeps_its_digits_on_the_axis(page):
    page.goto("/check")
    page.get_by_label("EDIFACT").fill(lastgang(quantity="1234567890").decode("latin-1"))
    page.get_by_role("button", name="Prüfen").click()
    label = page.locator("svg text", has_text="1.500.000.000")
    assert label.bounding_box()["x"] >= page.locator(".curve svg").bounding_box()["x"]


def test_no_page_is_wider_than_a_phone(page, console):
    page.set_viewport_size({"width": 375, "height": 667})
    files = map(console.file, ("LG0003", "RE0001", "TEIL"))
    rules = ("/rules?term=Z29", "/rules/55001", "/rules/general", "/rules/mig?profile=insrpt-1.1a")
    for path in ("/", "/search?q=Nord", "/partners", "/partner?partner=Nord", "/check", *files, *rules):
        page.goto(path)
        assert fits_the_screen(page), path


@pytest.mark.parametrize("link", ["Andere Datei prüfen", "Prüfen"])
def test_from_a_result_of_pruefen_a_link_leads_to_the_empty_form(page, link):
    page.goto("/check")
    page.get_by_label("EDIFACT").fill(insrpt("ERSTE").decode("latin-1"))
    page.get_by_role("button", name="Prüfen").click()
    expect(page.locator("h1")).to_have_text("Prüfung: INSRPT ERSTE")
    page.wait_for_load_state()
    page.get_by_role("link", name=link, exact=True).click()
    page.wait_for_load_state("networkidle")
    expect(page.locator("h1")).to_have_text("Prüfen")
    page.go_back()
    expect(page.locator("h1")).to_have_text("Prüfung: INSRPT ERSTE")


def test_a_phone_shows_the_whole_of_an_ordinary_reason(page):
    page.set_viewport_size({"width": 375, "height": 667})
    page.goto("/?type=MSCONS")
    assert page.locator(".clamp").first.evaluate("reason => reason.scrollHeight <= reason.clientHeight")
