"""The work list and the figures say what is so."""

import re
from datetime import UTC, datetime, timedelta

from devtools import ROOT
from edi_adapter.ledger.queries.selection import Selection
from edi_adapter.ledger.queries.statistics import statistics
from tests.console.office import letter, on_both_ledgers
from tests.console.test_our_files import LONG_AGO, UNKNOWN, new_file, to_us
from tests.operations.rig import unknown_version
from tests.samples import GAS_RECEIVER, RECEIVER, SENDER, insrpt, utilmd
from tests.shell.test_linking import anmeldung, changed

THE_VIEW = "SELECT item, kind, note FROM edi_work ORDER BY item"


async def anmeldung_of_theirs(office, number="V1"):
    request = anmeldung(number)
    request["envelope"] |= {"sender": RECEIVER, "receiver": SENDER}
    return await office.we.receive(await office.partner.send(request))


async def assert_the_view_agrees(office):
    if office.we.url.startswith("postgres"):
        rows = await office.we.read(lambda transaction: transaction.fetch(THE_VIEW))
        items = await office.work(closed=None)
        assert sorted(map(tuple, rows)) == sorted((each.item, each.kind, each.note) for each in items)


@on_both_ledgers
async def test_a_closed_item_stays_when_what_it_waited_for_comes(office):
    we = office.we
    we.now = LONG_AGO
    sent = await we.send(new_file(gas=True))
    we.now = None
    received = await anmeldung_of_theirs(office)
    before = await office.work()
    assert [each.kind for each in before] == ["overdue", "awaiting-verdict"]
    assert (await office.close(*(each.item for each in before), note="rang them")).status == 303
    await we.receive(await office.partner.receive(sent))
    await we.rule(received, True)
    after = await office.work(closed=True)
    assert {(each.item, each.due, each.reference) for each in after} == {
        (each.item, each.due, each.reference) for each in before
    }
    assert {(each.closed_by, each.note) for each in after} == {("lead", "rang them")}
    assert "lead" in (text := (await office.page(sent)).text) and "rang them" in text
    assert (await office.get("/?closed=1", "gas-desk")).files == [f"/files/{sent.arrival.receipt}"]
    await assert_the_view_agrees(office)


async def test_what_we_owe_stands_by_what_is_due(office):
    """A CONTRL is due in six hours, and for a UTILMD in Strom in 15 minutes (CONTRL AHB 1.0, 2.3.1)."""
    for hours, file in ((3, unknown_version(insrpt("EARLY"))), (1, utilmd("URGENT").replace(b":S2.1", b":S9.9"))):
        office.we.now = datetime.now(UTC) - timedelta(hours=hours)
        await office.we.receive(to_us(file))
    office.we.now = office.partner.now = LONG_AGO
    await office.we.rule(await anmeldung_of_theirs(office), True)
    await office.we.remind(datetime.now(UTC))
    overdue, *held = await office.work()
    assert overdue.kind == "answer-overdue" and [each.reference for each in held] == ["URGENT", "EARLY"]
    assert "Wir schulden die fachliche Antwort auf Vorgang V1 (55001)" in (await office.get("/")).text
    assert "- Vorgang V1: Unsere Antwort steht noch aus." in letter(await office.get(f"/files/{overdue.receipt}"))


@on_both_ledgers
async def test_an_item_is_named_and_filed_by_the_file_that_it_is_about(office):
    we = office.we
    received = await anmeldung_of_theirs(office)
    verdict = await we.rule(received, False)
    ours = [await we.send(new_file(vorgaenge=1)) for _ in range(2)]
    aperaks = [
        await office.judged(await office.partner.receive(sent), 0, error)
        for sent, error in zip(ours, (UNKNOWN, {"code": "Z17"}), strict=True)
    ]
    second_message = re.search(rb"UNH.*UNT[^']*'", aperaks[1])[0].replace(b"UNH+1+", b"UNH+2+")[:-2] + b"2'"
    await we.receive(aperaks[0].replace(b"UNZ+1", second_message + b"UNZ+2"))
    answered = await we.receive(to_us(insrpt("THEIRS")))
    await office.report(answered, "failed")

    async def filed_under(message_type):
        return [
            (each.kind, each.file_reference, each.code)
            for each in await office.work(files=Selection(type=message_type))
        ]

    reply, names = (
        answered.decisions[0].replies[0].reference.reference,
        [each.decisions[0].reference.reference for each in ours],
    )
    refusals = [("refused-by-partner", name, code) for name, code in zip(names, ("Z10", "Z17"), strict=True)]
    assert await filed_under("UTILMD") == [("refused-by-us", verdict.decisions[0].reference.reference, "Z10")]
    assert await filed_under("INSRPT") == await filed_under("APERAK") == [("undelivered", reply, None), *refusals]
    assert f"Unsere APERAK {reply} zu INSRPT THEIRS" in (await office.get("/")).text

    _, first, second, _ = await office.work()
    await office.close(second.item, note="only this one")
    assert [each.item for each in await office.work(kinds=("refused-by-partner",))] == [first.item]
    assert [(each.file_type, each.reference, each.code) for each in await office.work(closed=True)] == [
        ("INSRPT", names[1], "Z17")
    ]
    await assert_the_view_agrees(office)


async def test_a_refused_request_tells_whose_it_is_and_where_its_fault_lies(office):
    faulty = anmeldung("SECOND")
    faulty["vorgang"]["marktlokation"][0]["id"] = "123"
    refused = await office.we.send([anmeldung("FIRST"), faulty], "auftrag-7")
    listed, page = (
        await office.get(f"/?type=UTILMD&partner={RECEIVER}", "strom-desk"),
        await office.page(refused, user="strom-desk"),
    )
    assert (
        "Sendeauftrag auftrag-7 (UTILMD)" in listed.text
        and "Vorgang SECOND (55001): $[1].vorgang.marktlokation[0].id" in listed.text
    )
    assert re.search(r"Vorgang SECOND: .* Feld \$\[1\]\.vorgang\.marktlokation\[0\]\.id", page.text)
    assert (await office.get(f"/search?partner={RECEIVER}", "strom-desk")).files == listed.files
    assert (await office.get("/", "gas-desk")).files == []
    unknown_field = await office.we.send(changed("55001", colour="red"))
    assert (
        "vorgang.colour: Der Auftrag des Fachsystems ist fehlerhaft. There is no such" in (await office.get("/")).text
    )
    await office.erase(unknown_field)
    for body in (b"[]", b"7", b'[{"vorgang": 1, "envelope": {"sender": []}}]', b"{"):
        assert (await office.page(await office.we.send(body))).text.count("Nicht ausgeführt") == 2
    assert (await office.get("/", "strom-desk")).files == listed.files


async def test_an_invoice_is_shown_by_its_number(office):
    invoice = (ROOT / "examples" / "traffic" / "rechnung.edi").read_bytes()
    await office.we.receive(to_us(invoice.replace(b"MOA+203:26.57", b"MOA+203:26.571")))
    for path in ("/", "/search"):
        assert "INVOIC RECHNUNG Rechnung RECHNUNG-0" in (await office.get(path)).text


async def test_all_faults_are_counted_and_only_alike_ones_together(office):
    we = office.we
    await we.receive(to_us(insrpt("TWO", faulty=[1]).replace(b"STS+Z06+Z12", b"STS+Z06+Z09")))
    for text in ("Zähler 4711 ist ausgebaut", "Zähler 815 ist ausgebaut", "Nicht in unserem Netz"):
        sent = await we.send(new_file(vorgaenge=1))
        await we.receive(await office.judged(await office.partner.receive(sent), 0, UNKNOWN | {"text": text}))
    await we.send(new_file())
    await we.receive(to_us(insrpt("SOUND")))
    causes = {each.direction: each.causes for each in await statistics(we.ledger.database, Selection(type="INSRPT"))}
    assert {each.rule.rpartition("/")[2] for each in causes["in"]} >= {"3225", "4405"}
    told = [(each.count, each.text.partition(": ")[2]) for each in causes["out"]]
    assert told == [(2, "Zähler … ist ausgebaut"), (1, "Nicht in unserem Netz")]
    page = (await office.get(f"/partner?partner={RECEIVER}")).text
    assert "Dateien des Partners 2 Von uns abgelehnt 1 50,0 %" in page
    assert "Unsere Dateien 4 Vom Partner abgelehnt 3 75,0 %" in page


async def test_closing_twice_or_without_a_note(office):
    for name in ("ONE", "TWO"):
        await office.we.receive(to_us(insrpt(name, faulty=[1])))
    one, two = (each.item for each in await office.work())
    blank = await office.close(one, note=" \t")
    assert "Bitte schreiben Sie eine Notiz" in blank.text and blank.values(r'name="item" value="(.*?)"') == [one]
    for _ in range(2):
        assert (await office.close(one, note="rang them", user="strom-desk")).headers["Location"] == "/?done=1"
    clash = await office.close(one, two, note="wrote <b>them</b>")
    assert clash.status == 409 and re.search(
        "INSRPT ONE wurde schon von strom-desk am .* erledigt: rang them", clash.text
    )
    assert clash.values("<textarea[^>]*>(.*?)</") == ["wrote <b>them</b>"] and "Als erledigt vermerkt: 1" in clash.text
    assert "rang them" not in (await office.close(one, note="not mine", user="gas-desk")).text


@on_both_ledgers
async def test_a_mixed_delivery_keeps_its_files_apart(office):
    mixed = await office.we.receive(to_us(insrpt("STROM1")) + to_us(insrpt("GAS1", gas=True), gas=True))
    for path in (f"/search?partner={GAS_RECEIVER}", f"/search?q={GAS_RECEIVER}", f"/partner?partner={GAS_RECEIVER}"):
        text = (await office.get(path)).text
        assert "GAS1" in text and "STROM1" not in text, path
    await office.erase(mixed)
    assert "ticket 9" in (await office.get("/search?q=GAS1")).text
    assert "ticket 9" not in (await office.get("/search?q=GAS1", "gas-desk")).text
    assert (await office.get(f"/files/{mixed.arrival.receipt}", "gas-desk")).status == 404
