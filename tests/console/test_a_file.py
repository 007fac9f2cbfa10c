"""What a file's page and Prüfen show of an answer, a Lastgang and an invoice, and where a finding's rule stands."""

import re
from datetime import UTC, datetime
from urllib.parse import quote, unquote

import pytest

from devtools import ROOT
from edi_adapter.console.addresses import rule_address
from tests.rules.test_mscons import A_DAY, lastgang
from tests.samples import MALO, RECEIVER, SENDER, as_written, insrpt

INVOICE = (ROOT / "examples" / "traffic" / "rechnung.edi").read_bytes().replace(b"\n", b"")


def recounted(file):
    segments = file.count(b"'", file.index(b"UNH+"), file.index(b"UNT+")) + 1
    return re.sub(rb"UNT\+[0-9]+", b"UNT+%d" % segments, file)


def checked(console, file, go=""):
    return console.post("/checked", file=recounted(file), go=go)


def rule_line(console, address):
    """The text of the row that an address marks."""
    path, _, fragment = address.partition("#")
    rows = console.get(path).body.decode().split("<tr")
    (row,) = [each for each in rows if f'id="{unquote(fragment)}"' in each]
    return " ".join(re.sub("<[^>]*>", " ", f"<{row}").split())


def test_a_contrl_that_refuses_our_file_is_shown_as_a_refusal(console):
    uci = f"UCI+UNSERE1+{RECEIVER}:500+{SENDER}:500"
    faults = "4'UCM+1+INSRPT:D:10A:UN:1.1a+4'UCS+5'UCD+12+2:1"
    refusing, accepting = (checked(console, as_written("CONTRL:D:3:UN:2.0b", f"{uci}+{each}")) for each in (faults, 7))
    assert refusing.values(r'class="badge bad">(.*?)<')[0] == "Lehnt unsere Datei ab"
    assert "zu unserer Datei UNSERE1, Nachricht 1, Segment 5, Element 2.1: Ein Wert ist ungültig." in refusing.text
    assert "Angenommen" in accepting.text and "Der Partner meldet" not in accepting.text


def test_a_reply_of_pruefen_is_explained_whole_and_downloads(console):
    file = insrpt("VIELE", 60, faulty=[60])
    assert "APERAK 59 Bestätigungen, 1 Ablehnung" in console.post("/checked", file=file).text
    last = console.post("/checked", file=file, go="reply=0.0&page=99").text
    assert "Z35 Ein Wert hat nicht das erforderliche Format" in last and "UNZ+60+" in last
    download = console.post("/checked", file=file, go="reply=0.0&download=1")
    assert download.body.count(b"UNH+") == 60 and "APERAK_" in download.headers["Content-Disposition"]
    assert console.post("/checked", file=file, go="reply=0.7").status == 404


def test_a_sum_counts_each_time_once_and_no_unusable_value(console):
    assert "Summe 144,000 kWh" in checked(console, lastgang()).text
    twice = checked(console, lastgang(quarters=[*range(96), 8, 9]))
    assert "98 Werte Summe 144,000 kWh" in twice.text and len(twice.values('<rect class="repeated"')) == 1
    assert "10.11.2026 02:00 bis 10.11.2026 02:30: Mehrfach gesendet" in twice.text
    unusable = checked(console, lastgang().replace(b"QTY+220:1.500", b"QTY+20:9000", 2)).text
    assert "Summe 141,000 kWh Höchstwert 1,500 kWh" in unusable and "nicht mitgerechnet: 2" in unusable


@pytest.mark.parametrize(("product", "unit"), [("7-0?:54.0.22", "kWh/m³"), ("1-1?:1.6.0", "kW"), ("1-1?:1.8.0", "kWh")])
def test_what_does_not_add_up_has_no_sum(console, product, unit):
    page = checked(console, lastgang().replace(b"1-1?:1.29.0", product.encode())).text
    assert f"Tiefstwert 1,500 {unit} Höchstwert" in page and "Summe" not in page


def test_each_position_is_drawn_or_counted(console):
    head, position, tail = re.fullmatch(rb"(.*)LIN\+1(.*)(UNT.*)", lastgang(length=2)).groups()
    for positions, drawn in ((14, 14), (50, 48)):
        page = checked(console, head + b"".join(b"LIN+%d%b" % (each + 1, position) for each in range(positions)) + tail)
        assert len(page.values("<figure")) == drawn
        assert ("Gezeichnet sind 48 von 50 Positionen" in page.text) == (drawn < positions)


def test_the_finding_of_a_gap_leads_to_the_gap(console):
    page = checked(console, lastgang(A_DAY, quarters=[*range(40), *range(42, 96)]))
    (target,) = set(page.values(r'href="#(s\d+)">Zur Stelle'))
    # The fortieth quarter hour of the day ends at 10:00 German time.
    assert "DTM+164:202611100900?+00" in page.values(rf'(?s)<tr id="{target}">(.*?)</tr>')[0]
    autumn = checked(console, lastgang(datetime(2026, 10, 24, 22, tzinfo=UTC), 100, [*range(8), *range(12, 100)]))
    assert "25.10.2026 02:00 MESZ bis 25.10.2026 02:00 MEZ: Lücke" in autumn.text


def test_an_invoice_has_words_for_its_units_and_all_its_amounts(console):
    discount = b"TAX+7+VAT+++:::19+S'ALC+A+:Z01'PCD+3:10'MOA+25:43.17'MOA+Z01:4.32'LIN+2+"
    file = (
        INVOICE.replace(b"QTY+47:533:KWH'", b"QTY+47:1:H87'QTY+136:30:DAY'")
        .replace(b"PRI+CAL:0.081'", b"PRI+CAL:1.439::::DAY'", 1)
        .replace(b"TAX+7+VAT+++:::19+S'LIN+2+", discount)
        .replace(b"MOA+9:444.75'", b"MOA+113:100'RFF+AFL:ABSCHLAG7'DTM+3:202605312200?+00:303'MOA+9:344.75'")
    )
    page = checked(console, file).text
    assert "1 Stück × 30 Tage 1,439 je Tag" in page
    assert "Abschlag (Gemeinderabatt nach Konzessionsabgabenverordnung): 10 % von 43,17 = 4,32" in page
    assert "Vorausbezahlter Betrag, Rechnung ABSCHLAG7 vom 01.06.2026 100,00" in page


def test_a_wrong_total_is_marked_in_the_table(console):
    def totals(file):
        return checked(console, file).values(r"(?s)<tfoot>(.*?)</tfoot>")[0]

    wrong = totals(INVOICE.replace(b"444.75", b"544.75"))
    assert re.findall("<mark[^>]*>(.*?)<", wrong) == ["544,75"] and "Richtig wäre hier 444.75." in wrong
    assert "<mark" not in totals(INVOICE)


def test_a_link_marks_the_very_element_of_the_finding(console):
    head = "BGM+E01+D1'DTM+137:202611150930?+00:303'MS'MR'IDE+24+V1'DTM+92:202612312300?+00:303"
    file = as_written("UTILMD:D:11A:UN:S2.2", f"{head}'STS+7++E01+ZW8'LOC+Z16+{MALO}'RFF+Z13:55001")
    (address,) = checked(console, file).values(r'href="([^"]*)">utilmd-S2.2/55001/IDE\+24/STS\+7/9013<')
    assert rule_line(console, address).startswith("9013 Transaktionsgrundergänzung an..3")


@pytest.mark.parametrize(
    ("old", "new", "line"),
    [
        (b"DOKR1", b"X" * 71, "1004 Dokumentennummer an..70 Muss"),
        (b"UNZ+1", b"UNZ+2", "envelope/UNZ/0036 Das UNZ nennt die Zahl der Nachrichten."),
    ],
)
def test_a_fault_against_the_mig_or_the_envelope_links_to_its_rule(console, old, new, line):
    (address,) = checked(console, insrpt("R1").replace(old, new)).values('class="rule" href="(.*?)"')
    assert rule_line(console, address) == line


def test_each_released_rule_outside_the_profiles_has_a_line():
    released = (ROOT / "tests" / "operations" / "released.txt").read_text(encoding="utf-8")
    rules = re.findall(r"^rule ((?:envelope|file|limits|request|verdict)/\S+)$", released, re.MULTILINE)
    assert len(rules) > 50 and [each for each in rules if not rule_address(each)] == []


def test_regeln_finds_a_rule_by_its_name_and_a_code(console):
    rule = "utilmd-S2.2/55173/IDE+24/LOC+Z16/3224"
    address = console.get(f"/rules?term={quote(rule, safe='')}").headers["Location"]
    assert rule_line(console, address).startswith("3224 Zeitraum-ID n..6 X [914] ∧ [937] [914] Erwartet wird ein Wert")
    assert "Z29 Eine für diesen Anwendungsfall erforderliche Angabe fehlt" in console.get("/rules?term=z29").text
    assert "envelope/UNB/duplicate" in console.get("/rules?term=datenaustauschreferenz").text
    assert "package applies" not in console.get("/rules/13025").text + console.get("/rules/55001").text


def test_a_position_without_a_curve_is_explained(console):
    head, position, tail = re.fullmatch(rb"(.*)LIN\+1(.*)(UNT.*)", lastgang(length=2)).groups()
    page = checked(console, head + b"LIN+1" + position + b"LIN+2" + position[: position.rindex(b"QTY")] + tail).text
    assert "Gezeichnet ist 1 von 2 Positionen." in page and "die mehrere Werte mit Beginn und Ende haben" in page


@pytest.mark.parametrize("purpose", [b"Z31", b"Z47"])
def test_a_qualifier_that_names_a_purpose_is_no_unusual_status(console, purpose):
    """The MIG has them as "Angabe für Lieferschein" and "Grundlage POG-Ermittlung"."""
    page = checked(console, lastgang().replace(b"QTY+220", b"QTY+" + purpose)).text
    assert "96 Werte" in page and "auffällige Werte" not in page


def test_a_sum_that_does_not_fit_names_its_figures(console):
    page = checked(console, INVOICE.replace(b"MOA+203:43.17", b"MOA+203:53.17")).text
    assert 'den Wert "53.17". Der Nettobetrag einer Position muss Menge mal Preis sein' in page
    # The example's 444.75 are 373.74 with 19 percent.
    assert "Die erste Summe ist hier 383.74, die zweite 373.74." in page


def test_an_answer_code_does_not_say_its_cluster_twice(console):
    head = "BGM+E35+D1'DTM+137:202611150930?+00:303'MS'MR'IDE+24+V1'STS+7++E03"
    page = checked(console, as_written("UTILMD:D:11A:UN:S2.2", f"{head}'STS+E01++Z12:S_0054'RFF+Z13:55041")).text
    assert "Z12 Ablehnung Vertragsbindung" in page


def test_regeln_is_german_throughout(console):
    page = console.get("/rules/55001").text
    assert re.search(r"MIG S2\.2 und AHB", page) and "Codeliste der europäischen Ländercodes" in page
    assert "(UTILMD): dieser Anwendungsfall" in page and "laendercodes" not in page
    assert "konsolidiert" in console.get("/rules/23001").text
    assert "Das Paket gilt unter der Bedingung [25] oder [63]." in console.get("/rules/25001").text
    assert "angefragten Termin aus der Anfrage" in console.get("/rules?term=E_0624").text


def test_a_superseded_version_names_its_own_successor_and_has_its_rule(console):
    head = "BGM+E01+D1'DTM+137:202611150930?+00:303'MS'MR'IDE+24+V1'STS+7++E01+ZW4'RFF+Z13:55001"
    page = checked(console, as_written("UTILMD:D:11A:UN:S2.1", head))
    assert "Zu verwenden ist die Version S2.2." in page.text
    (address,) = page.values(r'href="([^"]*)">envelope/UNH/superseded<')
    assert "Eine abgelöste Version" in rule_line(console, address)
