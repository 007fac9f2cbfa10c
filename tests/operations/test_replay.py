"""A replay books nothing twice, and gives no second answer unless told to."""

import json
from concurrent.futures import ThreadPoolExecutor

import pytest

from devtools import ROOT
from tests.operations.rig import DOMAIN, LOCATION_RULE, REQUEST, own, unknown_version, vorgang_ids, waiver
from tests.samples import RECEIVER, SENDER, iftsta, insrpt, utilmd

WHY = ("--reason", "a test", "--operator", "clerk")


def results(reports):
    return [report["result"] for report in reports]


def test_after_a_waiver_only_the_refused_vorgang_goes_and_only_once(either_site):
    site = either_site
    with site.running():
        site.feed(insrpt("R1", 3, faulty=[2]), insrpt("R2"))
    first = site.outputs()
    assert results(site.json("replay", "--rule", LOCATION_RULE, *WHY)) == ["unchanged"]

    site.configure(waiver())
    (planned,) = site.json("replay", "--rule", LOCATION_RULE, "--dry-run")
    assert "differ from the workers' in: waiver" in site.text("replay", "R1", *WHY, status=1)
    site.restart(waiver())
    assert planned["interchanges"][0]["sent_on"] == ["V2"]
    assert site.outputs() == {}
    assert site.json("replay", "--rule", "iftsta*", *WHY) == []
    assert site.json("replay", "--partner", "9900000000099", *WHY) == []
    assert site.json("replay", "--route", "mabis.status", *WHY) == []
    assert site.json("replay", "--until", "2026-01-01", *WHY) == []

    printed = site.text("replay", "--rule", "insrpt-1.1a/23001/*", "--partner", SENDER, "--since", "2026-01-01", *WHY)
    assert "Sent on: V2" in printed and "keeps its first answer" in printed
    second = site.outputs()
    assert second.keys() == {DOMAIN} and vorgang_ids(second[DOMAIN]) == ["V2"]
    assert second[DOMAIN][0].message_id not in [message.message_id for message in first[DOMAIN]]

    assert results(site.json("replay", "R1", *WHY)) == ["unchanged"]
    assert results(site.json("replay", "R2", "--answer-again", "--risk-double-booking", *WHY)) == ["unchanged"]
    assert site.outputs() == {}
    assert "by clerk: a test" in site.text("trace", "R1")

    site.json("replay", "R1", "--answer-again", *WHY)
    third = site.outputs()
    assert third.keys() == {"outbound"}
    assert third["outbound"][0].body.count(b"BGM+312") == 3
    assert results(site.json("replay", "R1", "--answer-again", *WHY)) == ["unchanged"]

    assert [report["left_queue"] for report in site.json("replay", "--from", "rejected", *WHY)] == [True]
    assert site.queues.take("rejected") == [] and site.outputs() == {}


def test_a_duplicate_stays_one_and_what_is_still_refused_stays_in_its_queue(either_site):
    site = either_site
    with site.running():
        site.feed(insrpt("R1", 2, faulty=[2]), insrpt("R1", 3))
    site.outputs()
    reports = site.restart(waiver()).json("replay", "--from", "rejected", *WHY)
    assert [(each["result"], each["left_queue"]) for each in reports] == [("replayed", True), ("unchanged", False)]
    assert vorgang_ids(site.outputs()[DOMAIN]) == ["V2"]
    assert [message.body for message in site.queues.take("rejected", 1)] == [insrpt("R1", 3)]


def test_what_the_partner_has_sent_again_is_withheld(either_site):
    site = either_site
    with site.running():
        site.feed(insrpt("R1", 2, faulty=[1, 2]), insrpt("R2", 1))
        site.feed(iftsta("S1", faulty=[1]), iftsta("S2"))
    site.outputs()
    status_rule = site.json("trace", "S1")[0]["attempts"][0]["interchanges"][0]["vorgaenge"][0]["findings"][0]["rule"]
    site.restart(waiver() + waiver(status_rule))
    report, status = (each["interchanges"][0] for each in site.json("replay", "--partner", SENDER, *WHY))
    assert (report["sent_on"], [each["vorgang"] for each in report["withheld"]]) == (["V2"], ["V1"])
    assert status["sent_on"] == ["1"], "the first status of another file, at another location, is another status"
    site.json("replay", "R1", "--risk-double-booking", *WHY)
    assert vorgang_ids(site.outputs()[DOMAIN]) == ["V2", "V1"]


def test_what_the_old_converter_had_is_left_alone(site):
    with site.configure('[replies]\nmode = "shadow"').running():
        site.feed(insrpt("R1", 2, faulty=[2]))
    assert site.outputs().keys() == {"unvalidated"}
    assert results(site.json("replay", "R1", *WHY)) == ["unchanged"]
    site.restart(waiver())
    assert results(site.json("replay", "R1", "--answer-again", *WHY)) == ["unchanged"]
    assert site.outputs() == {}
    site.json("replay", "R1", "--risk-double-booking", *WHY)
    assert site.outputs().keys() == {DOMAIN}


def test_a_backends_verdict_cannot_give_the_second_answer(site):
    with site.configure('[replies]\npositive = "backend"').running():
        site.feed(insrpt("R1", faulty=[1]))
    site.outputs()
    with site.configure('[replies]\npositive = "backend"\n' + waiver()).running():
        assert "keeps its first answer" in site.text("replay", "R1", *WHY)
        (vorgang,) = site.outputs()[DOMAIN]
        site.feed(json.dumps({"message_id": vorgang.message_id, "accepted": True}).encode(), queue="verdicts")
    assert site.outputs() == {}
    (refusal,) = site.queues.take("verdicts.refused")
    assert b"replayed without --answer-again" in refusal.body


def test_a_second_answer_never_refuses_what_a_backend_has(site):
    with site.configure(waiver()).running():
        site.feed(insrpt("R1", 2, faulty=[2]))
    assert vorgang_ids(site.outputs()[DOMAIN]) == ["V1", "V2"]
    assert "could contradict" in site.restart().text("replay", "R1", "--answer-again", *WHY)
    assert site.outputs() == {}


def test_a_second_answer_never_refuses_what_came_again_and_was_booked(site):
    with site.running():
        site.feed(insrpt("R1", 2, faulty=[2]).replace(b"DTM+163:2026", b"DTM+163:2099", 1), insrpt("R2", 1))
    assert vorgang_ids(site.outputs()[DOMAIN]) == ["V1"]
    assert "could contradict" in site.restart(waiver()).text("replay", "R1", "--answer-again", *WHY)
    assert {queue: vorgang_ids(messages) for queue, messages in site.outputs().items()} == {DOMAIN: ["V2"]}


def test_a_second_answer_never_confirms_what_the_backend_refused(site):
    with site.configure('[replies]\npositive = "backend"').running():
        site.feed(insrpt("R1", 2, faulty=[2]))
        verdict = {"message_id": site.outputs()[DOMAIN][0].message_id, "accepted": False, "errors": [{"code": "Z10"}]}
        site.feed(json.dumps(verdict).encode(), queue="verdicts")
    site.outputs()
    assert "could contradict" in site.restart(waiver()).text("replay", "R1", "--answer-again", *WHY)
    assert site.outputs().keys() == {DOMAIN}


def test_a_second_answer_never_confirms_what_is_withheld_on_a_guess(site):
    with site.running():
        site.feed(iftsta("S1", faulty=[1]), iftsta("S2"))
    site.outputs()
    site.queues.take("domain.mabis.status")
    rule = site.json("trace", "S1")[0]["attempts"][0]["interchanges"][0]["vorgaenge"][0]["findings"][0]["rule"]
    site.json("erase", "S2")
    assert "may have brought it again" in site.restart(waiver(rule)).text("replay", "S1", "--answer-again", *WHY)
    assert site.outputs() == {}
    site.json("replay", "S1", "--answer-again", "--risk-double-booking", *WHY)
    assert b"BGM+312" in site.outputs()["outbound"][0].body and len(site.queues.take("domain.mabis.status")) == 1


def test_a_first_answer_leaves_out_what_came_again_meanwhile(site):
    with site.cursed():
        site.feed(insrpt("RAISE1", 2), insrpt("R2", 1))
    site.outputs()
    assert "since sent it again" in site.text("replay", "--from", "dead", *WHY)
    sent = site.outputs()
    assert vorgang_ids(sent[DOMAIN]) == ["V2"] and sent["outbound"][0].body.count(b"BGM+312") == 2
    site.json("replay", "RAISE1", "--risk-double-booking", *WHY)
    assert {queue: vorgang_ids(messages) for queue, messages in site.outputs().items()} == {DOMAIN: ["V1"]}


@pytest.mark.parametrize("erased", [False, True])
def test_a_late_stamp_or_an_erasure_does_not_hide_what_came_again(either_site, erased):
    site = either_site
    with site.running():
        site.feed(insrpt("R1", 2, faulty=[1, 2]), headers={"edi-received-at": "2099-01-01T00:00:00Z"})
        site.feed(insrpt("R2", 1))
    site.outputs()
    if erased:
        site.json("erase", "R2")
    site.restart(waiver()).json("replay", "R1", *WHY)
    assert vorgang_ids(site.outputs()[DOMAIN]) == ["V2"]


def test_a_held_file_gets_its_first_answer_once_its_profile_is_there(either_site):
    site, hold = either_site, '[validation]\nunknown_version = "hold"\n'
    with site.configure(hold).running():
        site.feed(unknown_version(insrpt("R1", 2, faulty=[2])) + insrpt("R2"))
    assert vorgang_ids(site.outputs()[DOMAIN]) == ["V1"]
    assert results(site.json("replay", "--from", "held", *WHY)) == ["unchanged"]
    assert "in: validation" in site.configure().text("replay", "--from", "held", *WHY, status=1)
    assert site.outputs() == {}

    shipped = (ROOT / "codecs" / "edi_codecs" / "profiles" / "data" / "insrpt-1.1a.profile").read_text()
    (site.folder / "profiles").mkdir()
    (site.folder / "profiles" / "insrpt-1.1z.profile").write_text(shipped.replace("1.1a", "1.1z"))
    site.restart(hold + '[profiles]\ndir = "profiles"')
    assert results(site.json("replay", "--from", "held", "--dry-run")) == ["replayed"]
    assert results(site.json("replay", "--from", "held", *WHY)) == ["replayed"]
    sent = site.outputs()
    assert [message.headers["edi-reference"] for message in sent[DOMAIN]] == ["R1"]
    assert [message.headers["edi-answers"] for message in sent["outbound"]] == ["R1"]
    assert (len(site.queues.take("held")), len(site.queues.take("rejected"))) == (0, 1)
    assert "Files held" not in site.text("doctor")
    with site.running():
        site.feed(insrpt("R1"))
    assert b"+4+26" in site.outputs()["outbound"][0].body, "the replay has taken the reference"


def test_dead_deliveries_are_answered_after_the_fix(either_site):
    site = either_site
    request = REQUEST.replace(b"STOERUNG", b"RAISE")
    with site.cursed():
        site.feed(insrpt("RAISE1"), insrpt("RAISE2"), headers={"edi-transport-id": "mail-1"})
        site.feed(request, queue="send", headers={"edi-request-id": "ticket-1"})
    assert results(site.json("replay", "--from", "dead", "--dry-run")) == ["replayed"] * 3
    assert site.json("replay", "--from", "dead", "--partner", "9900000000099", *WHY) == []
    assert site.outputs() == {}

    (report,) = site.json("replay", "--from", "dead", "RAISE1", *WHY)
    sent = site.outputs()
    assert vorgang_ids(sent[DOMAIN]) == ["V1"] and b"BGM+312" in sent["outbound"][0].body
    assert "Parked in the dead queue" in site.text("trace", report["receipt"])

    with site.running():
        site.feed(insrpt("RAISE1"), insrpt("RAISE2"), headers={"edi-transport-id": "mail-1"})
    assert [message.headers["edi-answers"] for message in site.outputs()["outbound"]] == ["RAISE2"]
    assert sorted(results(site.json("replay", "--from", "dead", *WHY))) == ["replayed", "unchanged"]
    assert [message.headers["edi-request-id"] for message in site.outputs()["outbound"]] == ["ticket-1"]
    assert site.queues.take("dead") == []


def test_a_new_route_gets_what_was_unrouted_even_if_it_is_erased_or_no_longer_valid(either_site):
    site = either_site
    with site.configure('[routes]\n"mabis.status" = ["21000"]\n' + waiver()).running():
        site.feed(insrpt("R1", 2, faulty=[2]), insrpt("R2"))
    site.queues.take("outbound")
    published = [
        each["message_id"] for each in site.json("trace", "R1")[0]["attempts"][0]["interchanges"][0]["vorgaenge"]
    ]
    site.json("erase", "R2")
    assert results(site.json("replay", "--from", "unrouted")) == ["unchanged"] * 3
    assert "restart the workers" in site.configure().text("replay", "--from", "unrouted", status=1)

    assert results(site.restart().json("replay", "--from", "unrouted", "--dry-run")) == ["replayed"] * 3
    assert site.json("replay", "--from", "unrouted", "--route", "mabis.status") == []
    assert site.outputs() == {}
    site.json("replay", "--from", "unrouted", "R1")
    sent = site.outputs()
    assert sent.keys() == {DOMAIN} and [each.message_id for each in sent[DOMAIN]] == published
    assert site.text("trace", "R1").count("sent to wim.stoerung") == 2

    site.json("replay", "--from", "unrouted")
    (last,) = site.outputs()[DOMAIN]
    assert (last.headers["edi-reference"], vorgang_ids([last])) == ("R2", ["V1"])
    assert site.queues.take("unrouted") == []


def test_a_restored_backend_gets_its_route_again_and_nobody_else_anything(either_site):
    site = either_site
    with site.configure('[routes]\n"wim.stoerung" = ["23*"]\narchive = ["23*", "21000"]').running():
        site.feed(insrpt("R0"), headers={"edi-received-at": "2026-11-16T10:00:00Z"})
        site.feed(insrpt("R1", 3, faulty=[2]), iftsta("S1"))
    first = site.outputs()[DOMAIN][1:]
    site.queues.take("domain.archive")
    arguments = ("replay", "--route", "wim.stoerung", "--redeliver", "--since", "2026-11-17")
    assert [report["redelivered"] for report in site.json(*arguments, "--dry-run")] == [2]
    site.json(*arguments, *WHY)
    again = site.outputs()
    assert again.keys() == {DOMAIN} and site.queues.take("domain.archive") == []
    assert [(each.message_id, each.body) for each in again[DOMAIN]] == [(each.message_id, each.body) for each in first]
    assert "delivered again to wim.stoerung" in site.text("trace", "R1")


def test_files_for_an_id_that_was_missing_are_no_duplicates_of_themselves(site):
    with site.configure(own(RECEIVER)).running():
        site.feed(insrpt("R0"))
    (aperak,) = site.outputs()["outbound"]
    with site.configure(own("9900000000099")).running():
        site.feed(insrpt("R1"), utilmd("R2"), aperak.body)
    assert [b"+4+7" in message.body for message in site.outputs()["outbound"]] == [True] * 3

    site.restart(own(RECEIVER) + own(SENDER)).json("replay", "--partner", SENDER, *WHY)
    assert {queue: len(messages) for queue, messages in site.outputs().items()} == {DOMAIN: 1, "acknowledgements": 1}
    for expected in ({"outbound": 1, "unvalidated": 1}, {}):
        site.json("replay", "--partner", SENDER, "--answer-again", *WHY)
        assert {queue: len(messages) for queue, messages in site.outputs().items()} == expected


def test_resend_gives_the_same_bytes(either_site):
    site = either_site
    with site.running():
        site.feed(insrpt("R1"), insrpt("R2"), insrpt("R2", 2))
    reply, _, refusal = site.outputs()["outbound"]
    site.json("resend", "R1", "--dry-run")
    assert "more than once" in site.text("resend", "R2", *WHY, status=1)
    assert "no file of ours" in site.text("resend", "R1", "--partner", RECEIVER, *WHY, status=1)
    assert site.outputs() == {}

    site.json("resend", "R1", *WHY)
    site.json("resend", refusal.headers["edi-reference"], *WHY)
    again = site.outputs()
    assert again.keys() == {"outbound"}
    assert [message.body for message in again["outbound"]] == [reply.body, refusal.body]
    assert again["outbound"][0].headers["edi-file-name"] == reply.headers["edi-file-name"]
    assert again["outbound"][0].message_id != reply.message_id
    assert "sent again at" in site.text("trace", "R1")


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        (["--dry-run"], "say what to replay"),
        (["R1"], "--reason"),
        ([" ", "--dry-run"], "must not be empty"),
        (["--route", "nowhere", "--dry-run"], "wim.stoerung"),
        (["--redeliver", "--since", "2026-01-01", "--dry-run"], "needs --route"),
        (["--redeliver", "--route", "wim.stoerung", "--answer-again", "--dry-run"], "decides nothing anew"),
        (["--from", "unrouted", "--answer-again"], "decides nothing anew"),
        (["--since", "2026-02-30", "--dry-run"], "is no time"),
    ],
)
def test_wrong_usage_is_named(site, arguments, complaint):
    assert complaint in site.text("replay", *arguments, status=2)


def test_two_replays_that_race_send_each_vorgang_once_and_neither_fails(postgres_site):
    site = postgres_site
    with site.running():
        site.feed(*(insrpt(f"R{number}", faulty=[1]).replace(b"+V1", b"+V-%d" % number) for number in range(40)))
    site.outputs()
    site.restart(waiver())
    with ThreadPoolExecutor() as threads:
        runs = list(threads.map(lambda _: site.tool("replay", "--partner", SENDER, "--json", *WHY), range(2)))
    assert [run.returncode for run in runs] == [0, 0]
    outcomes = results(json.loads(line) for run in runs for line in run.stdout.splitlines())
    assert outcomes.count("replayed") == len(site.outputs()[DOMAIN]) == 40
