"""Files of ours: the state, the work list and the letter follow from the whole story."""

import json
from datetime import UTC, datetime, timedelta
from itertools import count

import msgspec
import pytest

from edi_adapter.ledger.queries.selection import Selection
from edi_adapter.ledger.queries.statistics import statistics
from edi_adapter.policy.outcome import Overdue
from edi_adapter.present.story import outline
from edi_codecs.engine import GERMANY
from tests.console.office import badges, letter, on_both_ledgers
from tests.operations.test_facts import refusing_contrl
from tests.samples import MELO, RECEIVER, SENDER, insrpt, parties
from tests.shell.company import bodies, contents
from tests.shell.test_linking import anmeldung, confirmation, refusal

NOW = datetime.now(UTC)
LONG_AGO = NOW - timedelta(days=12)
UNKNOWN = {"code": "Z10", "value": MELO, "text": "Nicht in unserem Netz"}
_numbers = count()

OVERDUE, WAITING, RECEIVED = "Empfangsbestätigung überfällig", "Empfangsbestätigung steht aus", "Empfang bestätigt"
REFUSED, PARTLY = "Vom Partner abgelehnt", "Teilweise vom Partner abgelehnt"
DID_IT_ARRIVE, THE_REST = "ob die Datei bei Ihnen angekommen ist", "Für 2 von 3 Vorgängen fehlt uns noch Ihre APERAK"
UNREAD = "Wir konnten sie jedoch nicht verarbeiten"
SETTLED = RECEIVED, [], None
GONE = "Ersetzt", [], None
STROM = {
    "silent": {
        "": (OVERDUE, ["overdue"], DID_IT_ARRIVE),
        "resend": (WAITING, [], None),
        "replace": GONE,
    },
    "delivered": {
        "": (OVERDUE, ["overdue"], "zugestellt.\n\nIhre APERAK war"),
        "resend": (OVERDUE, ["overdue"], "Ihre APERAK war"),
        "replace": GONE,
    },
    "failed": {
        "": ("Nicht zugestellt", ["undelivered"], None),
        "resend": (WAITING, [], None),
        "replace": GONE,
    },
    "accepted": {"": SETTLED, "resend": SETTLED, "replace": SETTLED, "erase the answers": SETTLED},
    "one accepted": dict.fromkeys(("", "resend", "replace", "erase the answers"), (OVERDUE, ["overdue"], THE_REST)),
    "one refused": {
        "": (PARTLY, ["refused-by-partner", "overdue"], THE_REST),
        "resend": (PARTLY, ["refused-by-partner", "overdue"], THE_REST),
        "replace": (PARTLY, ["overdue"], THE_REST),
        "erase the answers": (PARTLY, ["overdue"], THE_REST),
    },
    "syntax refused": {
        "": (REFUSED, ["refused-by-partner"], None),
        "resend": (REFUSED, ["refused-by-partner"], None),
        "resend, accepted": SETTLED,
        "replace": GONE,
        "erase the answers": (REFUSED, [], None),
    },
    "unread answer": {
        "": (OVERDUE, ["overdue", "refused-by-us"], UNREAD),
        "replace": ("Ersetzt", ["refused-by-us"], None),
        "erase the answers": (OVERDUE, ["overdue"], DID_IT_ARRIVE),
    },
}
"""By story and operator's action: the file's state, the open items of it and its answers, and a part of the letter."""
GAS = STROM | {
    # Gas confirms the file by CONTRL, and then says only what it refuses (APERAK AHB 1.1, chapter 2).
    "delivered": STROM["delivered"] | dict.fromkeys(("", "resend"), (OVERDUE, ["overdue"], "Ihre CONTRL war")),
    "one accepted": STROM["accepted"],
    "one refused": {
        **dict.fromkeys(("", "resend"), (PARTLY, ["refused-by-partner"], None)),
        **dict.fromkeys(("replace", "erase the answers"), (PARTLY, [], None)),
    },
}


def new_file(gas=False, vorgaenge=3):
    """Its Vorgänge have numbers of their own, so that no file is linked with another's."""
    number = next(_numbers)
    return insrpt(f"OURS{number}", vorgaenge, gas=gas).replace(b"DOC+21+V", b"DOC+21+%dV" % number)


def syntax_refusal(sent, gas=False):
    sender, receiver, qualifier, _ = parties(gas)
    file = refusing_contrl(f"C{next(_numbers)}", sent.decisions[0].reference.reference)
    return file.replace(f"{SENDER}:500".encode(), f"{sender}:{qualifier}".encode()).replace(
        f"{RECEIVER}:500".encode(), f"{receiver}:{qualifier}".encode()
    )


async def answers(office, sent, story, gas):
    """The partner's files in this story."""
    if story == "syntax refused":
        return [syntax_refusal(sent, gas)]
    if story in ("silent", "delivered", "failed"):
        return []
    received = await office.partner.receive(sent)
    positions, errors = range(3 if story == "accepted" else 1), [UNKNOWN] * (story == "one refused")
    files = [*bodies(received, "outbound"), *[await office.judged(received, each, *errors) for each in positions]]
    return [files[0].replace(b"UNZ+1", b"UNZ+2")] if story == "unread answer" else list(filter(None, files))


@pytest.mark.parametrize(("gas", "office_ledger"), [(False, "postgres"), (True, "sqlite")], indirect=["office_ledger"])
async def test_every_story_and_every_action(office, gas):
    we, told = office.we, {}
    for story, actions in (GAS if gas else STROM).items():
        for action, (*_, words) in actions.items():
            we.now = LONG_AGO
            sent = await we.send(new_file(gas))
            we.now = None
            if story in ("delivered", "failed"):
                await office.report(sent, story, LONG_AGO + timedelta(minutes=1))
            came = [await we.receive(each) for each in await answers(office, sent, story, gas)]
            if action.startswith("resend"):
                await office.resend(sent)
            if action == "resend, accepted":
                came += [await we.receive(each) for each in await answers(office, sent, "accepted", gas)]
            if action == "replace":
                await we.send(new_file(gas), replaces=sent.arrival.request_id)
            for each in came if action == "erase the answers" else ():
                await office.erase(each)
            page, receipts = await office.page(sent), {each.arrival.receipt for each in (sent, *came)}
            kinds = [each.kind for each in await office.work() if each.receipt in receipts]
            # The business answer has a test of its own.
            text = letter(page).partition("Ihre fachliche Antwort")[0] if words else owed_reply(page)
            told.setdefault(story, {})[action] = badges(page)[0], kinds, words if words and words in text else text
    assert told == (GAS if gas else STROM)


def owed_reply(page):
    return letter(page) if "APERAK" in letter(page) or "CONTRL" in letter(page) else None


def day(instant):
    return f"{instant.astimezone(GERMANY):%d.%m.%Y}"


@on_both_ledgers
async def test_the_deadline_runs_from_the_delivery(office):
    """In Gas the CONTRL is due six hours after the receipt (CONTRL AHB 1.0, chapter 2)."""
    we, delivered = office.we, NOW - timedelta(days=2)
    we.now = LONG_AGO
    sent = await we.send(new_file(gas=True))
    await office.report(sent, "failed", LONG_AGO + timedelta(minutes=1))
    we.now = LONG_AGO + timedelta(days=1)
    await we.handle(
        "overdue",
        json.dumps(
            {
                "reference": dict(
                    zip(("sender", "receiver"), parties(True), strict=False),
                    reference=sent.decisions[0].reference.reference,
                )
            }
        ).encode(),
    )

    async def missed():
        return sum(
            each.missed_deadlines
            for each in await statistics(we.ledger.database, Selection())
            if each.direction == "out"
        )

    assert await missed() == 0
    await office.close((await office.work(sent))[0].item, note="asked for a resend")
    await office.resend(sent, delivered - timedelta(hours=3))
    await office.report(sent, "delivered", delivered)
    await office.report(sent, "delivered")
    assert [(each.kind, each.due) for each in await office.work(sent)] == [("overdue", delivered + timedelta(hours=6))]
    assert [(each.kind, each.note) for each in await office.work(closed=True)] == [
        ("undelivered", "asked for a resend")
    ]
    text = letter(await office.page(sent))
    assert f"am {day(delivered)} um" in text and day(LONG_AGO) not in text

    we.now = delivered + timedelta(hours=5)
    await we.receive(await office.partner.receive(sent))
    assert await missed() == 0 and "nach Ablauf der Frist" not in (await office.page(sent)).text


async def test_a_few_refusals_of_many_are_each_named_and_a_late_one_is_called_so(office):
    office.we.now = LONG_AGO
    sent = await office.we.send(new_file(vorgaenge=80))
    office.we.now = None
    first, second = (each.id for each in sent.decisions[0].vorgaenge[6:8])
    faulty = bodies(sent, "outbound")[0]
    for number, old, new in ((first, MELO, "DE123"), (second, "STS+Z06+Z12", "STS+Z06+Z09")):
        head, doc, tail = faulty.partition(f"DOC+21+{number}'".encode())
        faulty = head + doc + tail.replace(old.encode(), new.encode(), 1)
    await office.we.receive(await office.partner.receive(faulty))

    page, listed = await office.page(sent), (await office.get("/?type=INSRPT&kind=refused-by-partner")).text
    assert badges(page)[0] == PARTLY and "80 (2 vom Partner abgelehnt)" in page.text
    assert (
        "2 von 80 Vorgängen abgelehnt" in listed
        and f"Z35 Vorgang {first}:" in listed
        and f"Vorgang {second}:" in listed
    )
    assert "nach Ablauf der Frist" in page.text
    assert "after the deadline" in "\n".join(outline(await office.we.history(sent), ""))
    assert "Für 78 von 80 Vorgängen" in letter(page) and f"Vorgang {first}\n" not in letter(page)


@on_both_ledgers
async def test_an_aperak_is_withdrawn_by_the_acceptance_of_a_resend(office):
    sent = await office.we.send(new_file(vorgaenge=1))
    (file,) = bodies(sent, "outbound")
    refused = await office.we.receive(await office.partner.receive(file.replace(MELO.encode(), b"DE123")))
    await office.resend(sent)
    await office.partner.write(lambda transaction: transaction.execute("DELETE FROM claim"))
    assert badges(await office.page(sent))[0] == REFUSED and await office.work(refused)
    await office.we.receive(await office.judged(await office.partner.receive(file), 0))
    assert not await office.work(refused)
    await office.erase(refused)
    assert badges(await office.page(sent)) == [RECEIVED, "Fachliche Antwort steht aus"]


@on_both_ledgers
async def test_a_chain_of_corrections_keeps_each_link(office):
    we = office.we
    first = await we.send(new_file(), "first")
    await we.receive(syntax_refusal(first))
    faulty = await we.send(new_file().replace(MELO.encode(), b"DE123"), "second", replaces="first")
    assert [each.kind for each in await office.work()] == ["refused-by-partner", "refused-by-us"]
    third = await we.send(new_file(), "third", replaces="second")
    fourth = await we.send(new_file(), "fourth", replaces="third")
    later = [each.decisions[0].reference.reference for each in (third, fourth)]
    assert [(await we.history(each)).replaced_by for each in (first, faulty, third)] == [later, later, later[1:]]
    assert await office.work() == []
    assert f"Korrektur zu second Ersetzt durch {later[1]}" in (await office.page(third)).text


async def test_a_file_that_left_after_its_deadline_gets_no_reminder(office):
    office.we.now = LONG_AGO
    sent = await office.we.send(new_file())
    assert f"am {day(LONG_AGO)} um" in letter(await office.page(sent))
    await office.we.write(lambda transaction: transaction.execute("UPDATE attempt SET done_at = $1", NOW))
    assert letter(await office.page(sent)) == ""


async def test_a_refusal_that_comes_after_the_correction_is_work(office):
    sent = await office.we.send(new_file(), "first")
    await office.we.send(new_file(), replaces="first")
    assert len(await office.work(await office.we.receive(syntax_refusal(sent)))) == 1


async def test_a_late_answer_to_an_erased_file_says_so(office):
    sent = await office.we.send(new_file())
    await office.erase(sent)
    page = await office.page(await office.we.receive(syntax_refusal(sent)))
    assert f"unsere Datei, gelöscht am {day(datetime.now(UTC))}" in page.text


async def test_a_reply_of_ours_has_its_state_and_the_partners_marks(office):
    theirs = await office.partner.send(to_us(insrpt("THEIRS")))
    received = await office.we.receive(theirs)
    (aperak,), reference = bodies(received, "outbound"), received.decisions[0].replies[0].reference.reference
    await office.we.receive(await office.partner.receive(aperak.replace(b"BGM+312", b"BGM+999")))
    page = await office.page(received, f"?reply={reference}")
    assert badges(page) == [REFUSED] and "Der Partner meldet" in page.text
    assert page.values(r"<mark[^>]*>(.*?)<") == ["312"]
    page = await office.page(received)
    assert f"Der Partner hat unsere APERAK {reference} abgelehnt" in page.text
    assert f"Unsere APERAK {reference} haben Sie abgelehnt" in letter(page)


def to_us(file, gas=False):
    sender, receiver = (each.encode() for each in parties(gas)[:2])
    return file.replace(sender, b"\0").replace(receiver, sender).replace(b"\0", receiver)


async def test_a_request_shows_its_receipt_apart_from_its_business_answer(office):
    we, grid = office.we, office.partner
    we.now = grid.now = LONG_AGO
    asked = await we.send([anmeldung(number) for number in ("A", "B", "C")])
    received = await grid.receive(asked)
    for position in range(3):
        await we.receive(await office.judged(received, position))
    await we.receive(await grid.send(confirmation("A")))
    we.now = grid.now = None
    # This one comes in one delivery with a file for Gas.
    answer = await we.receive(bodies(await grid.send(refusal("B")), "outbound")[0] + to_us(insrpt("G", gas=True), True))
    await we.remind(datetime.now(UTC))

    page, states = (
        await office.page(asked),
        ["Fachlich bestätigt: 1", "Fachlich abgelehnt: 1", "Fachliche Antwort überfällig: 1"],
    )
    assert badges(page) == [RECEIVED, *states]
    assert " ".join([RECEIVED, *states]) in (await office.get("/search?q=55001")).text
    b = page.text.partition("Vorgang B 55001")[2].partition("Vorgang C 55001")[0]
    assert f"{RECEIVED} Fachlich abgelehnt A07 (E_0622) Vorlauffrist" in b and "nach Ablauf der Frist" in b
    assert answer.arrival.receipt in page.body.decode()
    assert answer.arrival.receipt not in (await office.page(asked, user="strom-desk")).body.decode()
    assert f"/files/{asked.arrival.receipt}?part=0&find=B#found" in (await office.page(answer)).values('href="(.*?)"')

    assert (
        "Der Partner schuldet die fachliche Antwort auf 1 von 3 Vorgängen (C; Prüf-ID 55001)"
        in (await office.get("/")).text
    )
    assert letter(page).count("- Vorgang") == 1 and "fehlt uns noch für:\n- Vorgang C (Prüf-ID 55001)" in letter(page)
    tiles = (await office.get(f"/partner?partner={RECEIVER}")).text
    assert f"Unsere Anfragen 3 {' '.join(states)} Insgesamt nicht fristgerecht: 2" in tiles


@on_both_ledgers
async def test_a_request_that_never_arrived_has_its_deadline_from_the_resend(office):
    office.we.now = LONG_AGO
    asked = await office.we.send(anmeldung())
    office.we.now = None
    await office.report(asked, "failed")
    assert [each["undelivered"] for each in await office.we.remind(datetime.now(UTC))] == [True]
    assert [each.kind for each in await office.work()] == ["undelivered"] and not letter(await office.page(asked))
    await office.resend(asked)
    assert await office.work() == [] and await office.we.states(asked) == ["waiting"]


@on_both_ledgers
async def test_a_request_has_its_deadline_from_the_day_of_its_first_delivery(office):
    """An Anmeldung is answered by 11:00 on the next working day. It leaves on a Friday, and arrives on Monday."""
    office.we.now = friday = datetime(2026, 12, 18, 15, tzinfo=UTC)
    asked = await office.we.send(anmeldung())
    monday, due = friday + timedelta(days=3), datetime(2026, 12, 22, 10, tzinfo=UTC)
    await office.report(asked, "delivered", monday)
    await office.report(asked, "delivered", monday + timedelta(days=1))
    assert await office.we.remind(monday) == []
    (event,) = await office.we.remind(due)
    assert (event["event"], event["due"], event["undelivered"]) == ("answer-overdue", "2026-12-22T10:00:00Z", False)


@on_both_ledgers
@pytest.mark.parametrize(("state", "undelivered"), [("failed", True), ("handed-over", False)])
async def test_an_overdue_event_says_whether_the_gateway_has_given_up(office, state, undelivered):
    office.we.now = LONG_AGO
    asked = await office.we.send(anmeldung())
    office.we.now = None
    await office.report(asked, state)
    entry = await office.we.handle("overdue", msgspec.json.encode(Overdue(asked.decisions[0].reference)))
    assert [each["undelivered"] for each in contents(entry, "acknowledgements")] == [undelivered]


@on_both_ledgers
async def test_a_notice_to_the_backend_is_no_file_of_the_partners(office):
    office.we.now = LONG_AGO
    asked = await office.we.send(anmeldung())
    office.we.now = None
    notice = await office.we.handle("overdue", msgspec.json.encode(Overdue(asked.decisions[0].reference)))
    assert "Dies ist keine Datei" in (await office.page(notice)).text
    assert f"{RECEIVER} {LONG_AGO.astimezone(GERMANY):%d.%m.%Y}" in (await office.get("/partners")).text


def test_a_request_that_was_refused_by_aperak_says_so_in_a_sentence(console):
    assert "Die Anfrage wurde per APERAK abgelehnt." in console.get(console.file("ticket-refused")).text


def test_the_course_beside_a_reply_says_whose_it_is(console):
    (reply,) = console.get(console.file("TEIL")).values(r'href="([^"]*)">APERAK erstellt')
    assert "Verlauf von INSRPT TEIL" in console.get(reply).text
