"""Requests to send, backends' verdicts, partners' answers and overdue events, through real workers."""

import json

from tests.samples import insrpt
from tests.shell.backend import request, verdict
from tests.shell.traffic import Letter
from tests.shell.workers import Site

DOMAIN = "domain.wim.stoerung"


def test_a_sent_file_is_followed_until_it_is_answered(either_site: Site) -> None:
    """With no [[own]] the worker is both partners, and we are the gateway between them."""
    site = either_site
    worker = site.start()
    asked = request("request-1", 2)
    sent = site.ask(asked, queue="send")
    worker.await_metric("edi_unanswered_files", 1)
    site.put("send", asked)
    worker.await_metric("edi_deliveries_total", 1, source="send", result="repeat")
    assert site.take("outbound") == []
    other_content = site.ask(request("request-1", 3), "send.refused", "send")
    assert json.loads(other_content.body)["findings"][0]["rule"] == "request/id"

    aperak = site.ask(sent.body)
    site.put("inbound", aperak.body)
    events = [json.loads(message.body) for message in site.take("acknowledgements", 2)]
    assert [(event["matched"], event["request_id"]) for event in events] == [(True, "request-1")] * 2
    worker.await_metric("edi_unanswered_files", 0)

    # The CONTRL for a damaged copy of our APERAK finds that reply in the ledger too.
    contrl = site.ask(Letter(aperak.body.replace(b"UNZ+2", b"UNZ+3"), {"edi-transport-id": "again"}))
    assert json.loads(site.ask(contrl.body, "acknowledgements").body)["matched"]
    assert worker.metric("edi_acknowledgements_total", matched="true") == 3
    assert worker.metric("edi_send_requests_total", result="sent") == 1


def test_a_vorgang_gets_one_verdict(either_site: Site) -> None:
    site = either_site
    workers = [site.start('[replies]\npositive = "backend"') for _ in range(1 if "sqlite" in site.ledger_url else 2)]
    site.put("inbound", insrpt("R1", 30))
    ids = [message.message_id for message in site.take(DOMAIN, 30)]
    workers[0].await_metric("edi_backend_verdicts_owed", 30)
    assert site.take("outbound") == []

    site.put(
        "verdicts", *(verdict(each, accepted) for each in ids for accepted in (True, False)), verdict("none", True)
    )
    refusals = [json.loads(message.body)["findings"][0]["rule"] for message in site.take("verdicts.refused", 31)]
    assert sorted(refusals) == ["verdict/second"] * 30 + ["verdict/unknown"]
    replies = site.take("outbound", 30)
    assert [sum(b":V%d'" % number in reply.body for reply in replies) for number in range(1, 31)] == [1] * 30
    workers[0].await_metric("edi_backend_verdicts_owed", 0)


def test_a_late_verdict_shows(site: Site) -> None:
    worker = site.start('[replies]\npositive = "backend"')
    site.ask(Letter(insrpt("R1"), {"edi-received-at": "2026-11-16T08:00:00Z"}), DOMAIN)
    worker.await_metric("edi_backend_verdicts_late", 1)


def test_one_overdue_event_however_many_workers_run(either_site: Site) -> None:
    site = either_site
    count = 1 if "sqlite" in site.ledger_url else 3
    workers = [site.start(sabotage="next-year", EDI_WORKER_POLL_SECONDS="0.05") for _ in range(count)]
    site.put("send", *(request(f"request-{number}") for number in range(21)))
    answered = site.take("outbound", 21)[0]
    site.ask(site.ask(answered.body).body, "acknowledgements")
    (site.folder / "time-passes").touch()

    events = [json.loads(message.body) for message in site.take("acknowledgements", 20)]
    for worker in workers:
        worker.stop()
    assert site.take("acknowledgements") == []
    assert {event["event"] for event in events} == {"overdue"}
    expected = {f"request-{number}" for number in range(21)} - {answered.headers["edi-request-id"]}
    assert sorted(event["request_id"] for event in events) == sorted(expected)
