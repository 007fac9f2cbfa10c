"""Requests and their business answers, on both ledgers. The supplier has the one that is tried."""

from datetime import UTC, datetime, timedelta

import msgspec
import pytest

from edi_adapter.ledger.entries import Signature
from edi_adapter.ledger.queries.selection import Selection
from edi_adapter.ledger.queries.statistics import statistics
from edi_adapter.ledger.queries.work import WorkFilter, list_work
from edi_adapter.ledger.stored.slices import Slice, slices_of
from edi_adapter.ledger.upkeep import erasure, linking, pruning, reminders
from edi_adapter.ledger.writing import partial_content, transit
from edi_adapter.present.story import outline
from tests.rules.deciding import ALL_TYPES, NOW, assert_sound, rulebook, sample
from tests.samples import RECEIVER, SENDER
from tests.shell.company import Company, bodies, contents
from tests.use_cases import IN_FORCE

FOLLOWING = f"{ALL_TYPES}[processes]\nfollow = true\n"
COMPLETE = f"{FOLLOWING}complete_since = 2026-12-01\n"
FRIDAY, DUE = datetime(2026, 12, 18, 15, tzinfo=UTC), datetime(2026, 12, 21, 10, tzinfo=UTC)
HOUR = timedelta(hours=1)


@pytest.fixture
async def supplier(ledger_url):
    async with Company(ledger_url, FOLLOWING) as company:
        yield company


@pytest.fixture
async def grid(tmp_path):
    async with Company(f"sqlite:///{tmp_path / 'grid.db'}", FOLLOWING) as company:
        yield company


def changed(key, **fields):
    request = sample(key)
    request["vorgang"] |= fields
    return request


def anmeldung(number="V1"):
    return changed("55001", id=number)


def refusal(number="V1"):
    return changed("55003", referenz_vorgangsnummer=number, status_der_antwort=[{"code": "A07", "code_list": "E_0622"}])


def confirmation(number="V1"):
    return changed("55002", referenz_vorgangsnummer=number)


def request_in(entry):
    (payload,) = contents(entry)
    return payload["process"]["request"]


async def erase(company, entry):
    attempts = [each.id for each in (await company.history(entry)).attempts]
    await company.write(erasure.erase_receipt, entry.arrival.receipt, attempts, Signature("clerk", "asked"))


async def work(company):
    return [each.kind for each in await company.read(list_work, WorkFilter()) if each.kind.startswith("answer-")]


async def test_a_refusal_names_its_request_and_both_sides_tell_the_story(supplier, grid):
    asked = await supplier.send(anmeldung(), "anm-1", "c-1")
    received = await grid.receive(asked)
    acknowledged = await supplier.receive(await grid.rule(received, True))
    assert [each["correlation_id"] for each in contents(acknowledged, "acknowledgements")] == ["c-1"]
    assert await supplier.states(asked) == await grid.states(received) == ["waiting"]
    assert "received by the partner; awaiting the business answer until" in "\n".join(
        outline(await supplier.history(asked), "")
    )

    decision = {
        "vorgang": {"pruefidentifikator": "55003", "status_der_antwort": [{"code": "A07", "code_list": "E_0622"}]}
    }
    answered = await supplier.receive(await grid.send(decision, in_reply_to=received.outputs[0].message_id))
    ids = {"request_id": "anm-1", "correlation_id": "c-1"}
    assert request_in(answered) == {"reference": "V1", "matched": True, "pruefidentifikator": "55001", **ids}
    assert answered.outputs[0].correlation_id == "c-1"
    assert await supplier.states(asked) == await grid.states(received) == ["refused"]
    assert "refused: A07 (E_0622) Vorlauffrist wurde" in "\n".join(outline(await supplier.history(asked), ""))
    assert "It answers Vorgang V1 (55001)" in "\n".join(outline(await supplier.history(answered), ""))
    sent = [each for each in await statistics(supplier.ledger.database, Selection()) if each.direction == "out"]
    assert [(each.requests, each.late_answers) for each in sent] == [({"refused": 1}, 0)]


@pytest.mark.parametrize(
    ("request_body", "header"),
    [
        (b'{"vorgang": {"pruefidentifikator": "55003"}}', "none"),
        (b"[]", None),
        (b'{"envelope": {"receiver": "9900000001001"}, "vorgang": {"pruefidentifikator": "55003"}}', None),
        (b"UNB+UNOC:3+1:14+2:14+261215:1200+R'UNZ+0+R'", None),
    ],
)
async def test_a_reply_header_that_cannot_be_followed_is_refused(supplier, grid, request_body, header):
    received = await grid.receive(await supplier.send(anmeldung()))
    refused = await grid.send(request_body, in_reply_to=header or received.outputs[0].message_id)
    assert contents(refused, "send.refused")[0]["findings"][0]["rule"] == "request/in-reply-to"


async def test_the_same_words_answer_any_vorgang_of_a_large_file(supplier, grid):
    received = await supplier.receive(await grid.send([anmeldung(f"V{number}") for number in range(2100)]))
    decision = {
        "vorgang": {"pruefidentifikator": "55003", "status_der_antwort": [{"code": "A07", "code_list": "E_0622"}]}
    }
    for number in (0, 999, 1000, 1500, 2099):
        body, headers = msgspec.json.encode(decision), {"edi-in-reply-to": received.outputs[number].message_id}
        assert f"RFF+TN:V{number}'".encode() in bodies(await supplier.handle("send", body, headers), "outbound")[0]


async def test_only_the_asked_partner_answers_and_only_with_a_use_case_that_does(supplier, grid):
    asked = await supplier.send(anmeldung())
    stranger = refusal()
    stranger["envelope"]["sender"] = "9900000001001"
    for answer in (stranger, changed("55005", referenz_vorgangsnummer="V1"), refusal("V2")):
        assert request_in(await supplier.receive(await grid.send(answer)))["matched"] is False
    assert await supplier.states(asked) == ["waiting"]


async def test_an_answer_that_overtakes_its_request_or_comes_twice_settles_it(supplier, grid):
    supplier.now = FRIDAY
    grid.now = FRIDAY - HOUR
    await supplier.receive(await grid.send(refusal()))
    asked = await supplier.send(anmeldung())
    assert await supplier.states(asked) == ["refused"]
    assert [each["event"] for each in await supplier.remind(DUE + HOUR)] == ["verdict-overdue"]
    assert request_in(await supplier.receive(await grid.send(confirmation())))["matched"]
    (vorgang,) = (await supplier.history(asked)).latest[0].vorgaenge
    assert (vorgang.business.state, [each.outcome for each in vorgang.business.answers]) == (
        "confirmed",
        ["refuses", "accepts"],
    )


async def test_a_number_that_is_used_again_warns_and_starts_a_new_request(supplier, grid):
    first = await supplier.send(anmeldung())
    await supplier.receive(await grid.send(refusal()))
    second = await supplier.send(anmeldung(), "again")
    assert [(each.kind, each.field) for each in second.decisions[0].warnings] == [("reused-number", "$.vorgang.id")]
    assert [each.kind for each in (await supplier.history(second)).latest[0].warnings] == ["reused-number"]
    assert await supplier.states(second) == ["waiting"]
    assert request_in(await supplier.receive(await grid.send(confirmation())))["request_id"] == "again"
    assert await supplier.states(first) + await supplier.states(second) == ["refused", "confirmed"]
    elsewhere = anmeldung()
    elsewhere["envelope"]["receiver"] = "9900000001001"
    assert (await supplier.send(elsewhere)).decisions[0].warnings == []


async def test_one_answer_settles_a_request_that_came_twice_under_its_number(supplier, grid):
    received = [await grid.receive(await supplier.send(anmeldung())) for _ in range(2)]
    await grid.send(refusal())
    assert [await grid.states(each) for each in received] == [["refused"]] * 2


async def test_an_answer_passes_over_a_refused_repeat_of_its_request(supplier, grid):
    asked = [await supplier.send(anmeldung(), name) for name in ("first", "repeat")]
    received = [await grid.receive(each) for each in asked]
    await supplier.receive(await grid.rule(received[1], False))
    assert request_in(await supplier.receive(await grid.send(confirmation())))["request_id"] == "first"
    for company, entries in ((supplier, asked), (grid, received)):
        assert [await company.states(each) for each in entries] == [["confirmed"], ["void"]]


async def test_a_correction_takes_over_without_a_warning(supplier, grid):
    first = await supplier.send([anmeldung("V1"), anmeldung("V2")], "first")
    second = await supplier.send(anmeldung("V1"), "second", replaces="first")
    assert second.decisions[0].warnings == [] and await supplier.states(first) == ["void", "void"]
    assert request_in(await supplier.receive(await grid.send(confirmation())))["request_id"] == "second"
    assert await supplier.states(first) + await supplier.states(second) == ["void", "void", "confirmed"]


async def test_what_an_aperak_refuses_awaits_nothing_and_answers_nothing(supplier, grid):
    supplier.now = grid.now = FRIDAY
    asked = await supplier.send([anmeldung("V1"), anmeldung("V2")])
    received = await grid.receive(asked)
    await supplier.receive(await grid.rule(received, False))
    assert await supplier.states(asked) == await grid.states(received) == ["void", "overdue"]

    answered = await supplier.receive(await grid.send(confirmation("V2")))
    assert await supplier.remind(DUE - HOUR) != [] and await work(supplier) == []
    await grid.receive(await supplier.rule(answered, False))
    assert await supplier.states(asked) == await grid.states(received) == ["void", "overdue"]
    assert [(each["event"], each["id"]) for each in await supplier.remind(DUE)] == [("answer-overdue", "V2")]


async def test_a_file_that_the_partner_could_not_read_awaits_its_answer_again_once_it_is_resent(supplier, grid):
    asked = await supplier.send(anmeldung())
    await supplier.receive(await grid.receive(bodies(asked, "outbound")[0].replace(b"UNZ+1", b"UNZ+2")))
    assert await supplier.states(asked) == ["void"]
    await supplier.write(transit.note_resent, [asked.decisions[0].reference], datetime.now(UTC))
    assert await supplier.states(asked) == ["waiting"]


async def test_each_side_is_reminded_once_before_and_once_after_the_deadline(supplier, grid):
    supplier.now = grid.now = FRIDAY
    asked = await supplier.send([anmeldung("V1"), anmeldung("V2"), anmeldung("V3")], "anm", "c-1")
    received = await grid.receive(asked)
    await supplier.rule(await supplier.receive(await grid.send(confirmation("V1"))), True)

    def told(events):
        return [(each["event"], each["owed_by"], each["id"], each["correlation_id"]) for each in events]

    assert await supplier.remind(FRIDAY + 33 * HOUR) == []
    soon = await supplier.remind(FRIDAY + 34 * HOUR)
    assert told(soon) == [("answer-due-soon", "partner", number, "c-1") for number in ("V2", "V3")]
    assert await supplier.remind(DUE - HOUR) == [] and await work(supplier) == ["answer-due-soon"]
    await supplier.rule(await supplier.receive(await grid.send(refusal("V2"))), True)
    assert told(await supplier.remind(DUE)) == [("answer-overdue", "partner", "V3", "c-1")]
    assert await supplier.remind(DUE + HOUR) == [] and await work(supplier) == ["answer-overdue"]
    assert await supplier.read(reminders.count_alarms) == {(True, "answer-overdue"): 1}

    late = await grid.remind(DUE)
    assert told(late) == [
        *(("verdict-overdue", "us", f"V{n}", None) for n in (1, 2, 3)),
        ("answer-overdue", "us", "V3", None),
    ]
    assert (late[-1]["message_id"], late[-1]["due"]) == (received.outputs[2].message_id, "2026-12-21T10:00:00Z")
    assert await grid.remind(DUE + HOUR) == []
    supplier.now = grid.now = DUE + HOUR
    await supplier.receive(await grid.send(confirmation("V3")))
    assert await work(supplier) == await work(grid) == []
    assert "after the deadline" in "\n".join(outline(await supplier.history(asked), "V3"))


async def test_nothing_is_overdue_where_silence_answers_or_nothing_is_followed(supplier):
    supplier.now = FRIDAY
    silent = await supplier.send(sample("55218"))
    supplier.book = rulebook(ALL_TYPES)
    unfollowed = await supplier.send(anmeldung())
    assert bodies(unfollowed, "events") == await supplier.remind(DUE + 999 * HOUR) == []
    assert await supplier.states(silent) + await supplier.states(unfollowed) == ["ended-by-silence", "overdue"]


async def test_links_outlive_erasure_and_pruning_and_go_with_the_other_keys(supplier, grid):
    supplier.book, supplier.now, grid.now = rulebook(COMPLETE), FRIDAY, FRIDAY
    erased, pruned, kept = [await supplier.send(anmeldung(number)) for number in ("V1", "V2", "V3")]
    await erase(supplier, await supplier.receive(await grid.send(refusal("V3"))))
    assert await supplier.states(kept) == ["refused"]
    await erase(supplier, erased)
    await supplier.write(lambda transaction: transaction.execute("UPDATE owed SET reported = TRUE"))
    await supplier.write(pruning.prune_content, before=DUE)
    assert (await supplier.history(pruned)).attempts and not (await supplier.history(kept)).attempts
    assert [each["id"] for each in await supplier.remind(DUE)] == ["V2"]
    await supplier.write(pruning.prune_content, before=DUE)
    for number in ("V1", "V2"):
        answered = await supplier.receive(await grid.send(confirmation(number)))
        assert request_in(answered) == {"reference": number, "matched": True, "pruefidentifikator": "55001"}
    assert await supplier.write(pruning.prune_keys, before=FRIDAY) == 0
    await supplier.write(pruning.prune_keys, before=DUE)
    assert await supplier.read(lambda transaction: transaction.count("link")) == 0


async def test_a_recording_that_broke_off_has_sent_nothing(supplier, grid):
    many = msgspec.json.encode([anmeldung(f"V{number}") for number in range(1200)])
    entry = await supplier.decide("send", many)
    recording = supplier.ledger.begin(entry.arrival)
    for content in slices_of(entry, supplier.book):
        await (recording.add(content) if isinstance(content, Slice) else recording.give_up())
    assert await supplier.read(lambda transaction: transaction.count("link")) > 0
    assert request_in(await supplier.receive(await grid.send(refusal("V0"))))["matched"] is False
    while await supplier.write(partial_content.remove_abandoned):
        pass
    assert await supplier.read(lambda transaction: transaction.count("link WHERE ours")) == 0


async def test_one_remadv_settles_each_of_its_invoices_by_its_own_code(supplier, grid):
    invoices = await supplier.send([changed("31002", id=f"RE{number}") for number in range(3)], "invoices")
    remadv = sample("33003")
    (refused,) = remadv["vorgang"]["rechnungen"]
    remadv["vorgang"]["rechnungen"] = [refused | {"number": number} for number in ("RE0", "RE2", "OTHER")]
    remadv["envelope"] |= {"sender": SENDER, "receiver": RECEIVER}
    supplier.book = rulebook(COMPLETE)
    (payload,) = contents(await supplier.receive(await grid.send(remadv)))
    assert [each["matched"] for each in payload["process"]["requests"]] == [True, True, False]
    assert await supplier.states(invoices) == ["refused", "overdue", "refused"]


def written(key, **replacements):
    (found, *_) = (each for each in IN_FORCE if each.use_case == key)
    file = found.file(reference=f"R{key}")
    for old, new in replacements.items():
        file = file.replace(old.encode(), new.encode())
    return file


async def test_an_answer_to_nothing_is_refused_only_where_that_is_sure(supplier, grid):
    supplier.book = rulebook(COMPLETE)
    nothing = [(await grid.send(each)).decisions[0].sent.edifact for each in (refusal("NONE"), sample("33001"))]
    for file in (*nothing, written("23003"), written("21030")):
        (decision,) = (await supplier.receive(file)).decisions
        assert_sound(decision)
        assert decision.verdict == "rejected" and b"ERC+Z33'" in decision.replies[0].edifact
    assert b"RFF?+ACW verweist auf" in decision.replies[0].edifact and b"NACHRICHT1" in decision.replies[0].edifact

    # A copy for a third party, a pair with one source, data that also come unasked, and a number that we did send.
    await supplier.send(anmeldung("KNOWN"))
    excused = [sample("13027"), sample("21047"), sample("55065"), changed("55005", referenz_vorgangsnummer="KNOWN")]
    for file in (written("21011"), *[await grid.send(each) for each in excused]):
        assert request_in(await supplier.receive(file))["matched"] is False
    for toml in (FOLLOWING, f"{FOLLOWING}complete_since = 2099-01-01"):
        supplier.book = rulebook(toml)
        assert request_in(await supplier.receive(await grid.send(refusal("NONE"))))["matched"] is False


@pytest.mark.parametrize("cited", ["vorgang", "document", "document and position"])
async def test_where_the_ahb_leaves_the_number_open_each_reading_links(supplier, cited):
    supplier.book, supplier.now = rulebook(COMPLETE), NOW
    key = "21030" if cited == "document and position" else "23003"
    request = sample("21029" if key == "21030" else "23001")
    request["envelope"] |= {"sender": RECEIVER, "receiver": SENDER}
    asked = await supplier.send(request)
    ((item,),) = (each["vorgaenge"] for each in contents(asked, "events"))
    number = item["id" if cited == "vorgang" else "document_number"]
    answer = written(key, ANFRAGE1=number, NACHRICHT1=number, **{"ADY:3": "ADY:1"})
    assert request_in(await supplier.receive(answer))["matched"] and await supplier.states(asked) == [
        "confirmed" if key == "21030" else "refused"
    ]


async def test_what_an_earlier_release_wrote_beside_us_is_linked_and_nothing_is_refused_meanwhile(supplier, grid):
    supplier.book = rulebook(COMPLETE)
    asked = await supplier.send([anmeldung("V1"), anmeldung("V2"), anmeldung("V3")], "old")
    await supplier.receive(await grid.rule(await grid.receive(asked), False))
    await supplier.receive(await grid.send(confirmation("V2")))
    for statement in (
        "DELETE FROM link",
        "DELETE FROM claim WHERE id LIKE 'number:%'",
        "UPDATE interchange SET own = NULL",
    ):
        await supplier.write(lambda transaction, sql: transaction.execute(sql), statement)
    assert request_in(await supplier.receive(await grid.send(refusal("V3")))) == {"reference": "V3"}
    await linking.link_some(supplier.ledger.database, supplier.book)
    assert await supplier.states(asked) == ["void", "confirmed", "refused"]
    assert [each.kind for each in (await supplier.send(anmeldung("V1"))).decisions[0].warnings] == ["reused-number"]


@pytest.mark.parametrize("ledger_url", ["postgres"], indirect=True)
async def test_the_sql_views_say_what_trace_says(supplier, grid):
    sent = [
        await supplier.send(each)
        for each in (anmeldung("V1"), anmeldung("V2"), anmeldung("V3"), sample("55065"), sample("23001"))
    ]
    for answer in (confirmation("V1"), refusal("V2")):
        await supplier.receive(await grid.send(answer))
    supplier.now = FRIDAY
    sent += [await supplier.send(anmeldung("V4"), "gone"), await supplier.send(sample("55218"))]
    sent.append(await supplier.send(anmeldung("V5"), replaces="gone"))
    states = [state for entry in sent for state in await supplier.states(entry)]
    assert states == ["confirmed", "refused", "waiting", "unanswered", "waiting", "void", "ended-by-silence", "overdue"]
    rows = await supplier.read(
        lambda transaction: transaction.fetch("SELECT state, code FROM edi_process ORDER BY attempt_id")
    )
    assert [row[0] for row in rows] == states and rows[1][1] == "A07"
    looked_up = "SELECT DISTINCT attempt_id, business_state FROM edi_lookup WHERE source = 'send' ORDER BY 1"
    assert [row[1] for row in await supplier.read(lambda transaction: transaction.fetch(looked_up))] == states
