"""A partner's file after `free`, `replay` and `resend`, and the partners as a worker knows them. All run for real."""

import secrets
from datetime import UTC, datetime

import pytest

from devtools.cleanup import remove_topology
from devtools.queues import open_queues
from devtools.waiting import eventually
from edi_codecs import encode
from tests.console.office import badges, letter
from tests.console.rig import ConsoleClient
from tests.operations.rig import REQUEST, Site, waiver
from tests.rules.deciding import sample
from tests.samples import GAS_SENDER, SENDER, insrpt

SETTINGS = """
[validation]
types = ["INSRPT", "PARTIN"]
[routes]
all = ["23*", "37*"]
[partners]
file = "partners.csv"
learn = true
[worker]
poll_seconds = 0.2
"""
SPARTEN = pytest.mark.parametrize("sparte", ["STROM", "GAS"])
ASKS_AGAIN, STILL_HOLDS = "Bitte senden Sie uns", "Der Partner hat noch unsere Ablehnung"


def files_of(sparte):
    def file(name, vorgaenge=3, faulty=(2,)):
        return insrpt(f"{sparte}{name}", vorgaenge, faulty=faulty, gas=sparte == "GAS").replace(
            b"DOC+21+V", f"DOC+21+{name}".encode()
        )

    whole = file("CUT", faulty=())
    two_faults = b"STS+Z06+Z09".join(file("HALF").rsplit(b"STS+Z06+Z12", 1))
    again = insrpt(f"{sparte}SECOND", 2, gas=sparte == "GAS").replace(b"+V1", b"+RESENT2").replace(b"+V2", b"+BOTH3")
    waived = file("WAIVED"), file("TOLD"), two_faults, file("RESENT"), file("BOTH", faulty=(2, 3))
    return whole[:-40], whole, file("ALONE")[:-40], *waived, again


@pytest.fixture(scope="module")
def desk(tmp_path_factory, broker_url):
    prefix, folder = f"test-{secrets.token_hex(5)}", tmp_path_factory.mktemp("desk")
    (folder / "partners.csv").write_text(f"MP-ID;Name\n{GAS_SENDER};Gaswerk Alt\n")
    try:
        with open_queues(broker_url, prefix) as queues:
            site = Site(folder, queues, broker_url).configure(SETTINGS)
            with site.running():
                site.feed(*files_of("STROM"), *files_of("GAS"))
            with site.configure(SETTINGS + waiver()).running(), site.console() as address:
                yield site, ConsoleClient(address)
    finally:
        remove_topology(broker_url, prefix, ["all"])


@SPARTEN
def test_after_free(desk, sparte):
    site, console = desk
    whole, cut = console.get(f"/search?q={sparte}CUT").files
    assert ASKS_AGAIN in letter(console.get(cut))
    for name in ("CUT", "ALONE"):
        site.text("free", f"{sparte}{name}", "--reason", "picked up half-written")

    page = console.get(cut)
    assert "Diese haben wir angenommen" in letter(page) and ASKS_AGAIN not in letter(page)
    assert whole in page.values(r'class="notice \w+"><a href="(.*?)"')
    page = console.get(whole)
    assert "Unsere Ablehnung gilt damit nicht mehr" in letter(page) and ASKS_AGAIN not in letter(page)
    assert STILL_HOLDS not in page.text and {whole, cut}.isdisjoint(console.get("/").files)

    alone = console.file(f"{sparte}ALONE")
    assert "Die Referenz können Sie beibehalten" in letter(console.get(alone)) and alone in console.get("/").files


@SPARTEN
def test_after_a_replay_under_a_waiver(desk, sparte):
    site, console = desk
    pages = {}
    for name in ("WAIVED", "TOLD", "HALF", "RESENT", "BOTH"):
        site.text("replay", f"{sparte}{name}", "--reason", "waived", *["--answer-again"] * (name == "TOLD"))
        pages[name] = console.get(console.file(f"{sparte}{name}"))

    for name in ("WAIVED", "TOLD"):
        assert badges(pages[name])[0] == "Angenommen" and ASKS_AGAIN not in letter(pages[name])
        assert "Unsere Ablehnung gilt damit nicht mehr" in letter(pages[name])
        assert "nicht weitergegeben" not in pages[name].text
    assert STILL_HOLDS in pages["WAIVED"].text and "still holds our refusal" in site.text("trace", f"{sparte}WAIVED")
    assert (STILL_HOLDS in pages["TOLD"].text) == (sparte == "GAS"), "Gas has no APERAK that could take it back"

    half = letter(pages["HALF"])
    assert "nachträglich angenommen: Vorgang HALF2." in half and "Weiterhin lehnen wir 1 von 3 Vorgängen ab" in half
    assert "- Vorgang HALF3" in half and "- Vorgang HALF2, " not in half
    # The replay takes in the second Vorgang, and withholds the third, which has come again.
    assert pages["BOTH"].values(r'(?s)</h3>.*?class="badge \w+">(.*?)<')[1:] == [
        "Angenommen",
        "Gültig, nicht weitergegeben",
    ]
    both = letter(pages["BOTH"])
    assert "nachträglich angenommen: Vorgang BOTH2." in both and "inzwischen angenommen: Vorgang BOTH3." in both
    assert ASKS_AGAIN not in both
    resent = letter(pages["RESENT"])
    assert "inzwischen angenommen: Vorgang RESENT2." in resent and ASKS_AGAIN not in resent


def test_resend_warns_of_a_replaced_file(desk):
    site, _ = desk
    site.feed(REQUEST, queue="send", headers={"edi-request-id": "first"})
    site.feed(REQUEST, queue="send", headers={"edi-request-id": "second", "edi-replaces": "first"})
    first, second = (
        site.json("trace", name)[0]["attempts"][0]["interchanges"][0]["reference"] for name in ("first", "second")
    )
    assert f"{first} was replaced by {second}" in site.text("resend", first, "--dry-run")
    assert "replaced" not in site.text("resend", second, "--dry-run")


def test_the_console_knows_the_partners_as_a_worker_does(desk):
    site, console = desk
    file, report = site.folder / "partners.csv", insrpt("ROLLE", gas=True)
    assert "Gaswerk Alt" in console.get("/search").text and "Angenommen" in badges(
        console.post("/checked", file=report)
    )

    # A BKV is none of the roles that send a Störungsmeldung.
    file.write_text(f"MP-ID;Name;Rolle\n{GAS_SENDER};Gaswerk Neu;BKV\n")
    eventually(lambda: "Gaswerk Neu" in console.get("/partners").text, "the console to read the file again")
    file.write_text("MP-ID;Name\n123;Fehler\n")
    eventually(lambda: "partners.refused" in site.console_log.read_text(), "the console to refuse the file")
    assert "Gaswerk Neu" in console.get("/search?q=Gaswerk").text
    for all_types in ("", "1"):
        assert badges(console.post("/checked", file=report, all_types=all_types)) == ["Abgelehnt"]
    file.write_text(f"MP-ID;Name\n{GAS_SENDER};Gaswerk Alt\n")

    partin = sample("37000", full=True)
    partin["envelope"]["sender"] = SENDER
    partin["vorgang"]["unternehmen"]["company_name"] = "Stadtwerke <Gelernt>"
    partin["vorgang"]["ansprechpartner_kuendigungsprozesse"]["kontakt"]["name"] = "Team Kündigung"
    site.feed(encode(partin, reference="PARTIN1", now=datetime.now(UTC)))
    eventually(lambda: "Stadtwerke <Gelernt>" in console.get("/partners").text, "the console to learn the name")
    assert "Kündigungsprozesse Team Kündigung" in console.get(f"/partner?partner={SENDER}").text
