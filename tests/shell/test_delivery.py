"""The delivery rules, with real workers."""

import json
import re
from collections import Counter
from datetime import UTC, datetime

import pytest
from pamqp import encode

from tests.samples import RECEIVER, SENDER, broken, insrpt, utilmd
from tests.shell.traffic import Letter, Received
from tests.shell.workers import Site

DOMAIN = "domain.wim.stoerung"
TRACE = {"traceparent": "00-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01", "tracestate": "congo=t61rcWkgMzE"}
DUPLICATE = re.compile(rb"UCI\+[^']*\+4\+26")


def distinct(messages: list[Received]) -> dict[str, Received]:
    """Repeats must be the same to the byte, headers and all."""
    first: dict[str, Received] = {}
    for message in messages:
        assert first.setdefault(message.message_id, message) == message
    return first


def test_a_file_goes_through_with_its_trace_and_is_counted(either_site: Site) -> None:
    site = either_site
    worker = site.start()
    partly_valid = insrpt("R1", 3, faulty=[2])
    site.put("inbound", *(Letter(body, TRACE, "order-7") for body in (partly_valid, broken("R2"), utilmd("R3"))))
    worker.await_metric("edi_deliveries_total", 3)
    outputs = {queue: site.take(queue) for queue in (DOMAIN, "outbound", "rejected", "unvalidated", "dead")}

    assert [message.headers["edi-reference"] for message in outputs[DOMAIN]] == ["R1", "R1"]
    assert {message.body for message in outputs["rejected"]} == {partly_valid, broken("R2")}
    assert [message.body for message in outputs["unvalidated"]] == [utilmd("R3")]
    assert {message.headers["edi-type"] for message in outputs["outbound"]} == {"APERAK", "CONTRL"}
    assert outputs["dead"] == []
    for message in (message for messages in outputs.values() for message in messages):
        assert TRACE.items() <= message.headers.items()
        assert (message.correlation_id, message.persistent) == ("order-7", True)

    assert worker.metric("edi_files_total", type="INSRPT", verdict="partial") == 1
    assert worker.metric("edi_vorgaenge_total", pruefidentifikator="23001", verdict="accepted") == 2
    assert worker.metric("edi_findings_total", code="Z35") == 1
    assert worker.metric("edi_replies_total", type="APERAK", result="positive") == 2
    assert worker.metric("edi_refusals_total", partner="other") == 2
    worker.await_metric("edi_queue_consumers", 1, queue="inbound")
    worker.await_metric("edi_in_flight", 0)
    assert SENDER not in (worker.get("/metrics") or SENDER)
    assert worker.get("/healthz") == "ok\n"
    assert worker.get("/anything") is None
    worker.stop()
    assert site.depth("inbound") == 0
    assert all(json.loads(line)["event"] for line in worker.log.read_text().splitlines())


def test_a_repeat_of_the_transport_is_silent_and_a_partners_duplicate_is_refused(either_site: Site) -> None:
    site = either_site
    worker = site.start()
    first = Letter(insrpt("R1"), {"edi-transport-id": "mail-1"})
    site.put("inbound", first, first, first)
    worker.await_metric("edi_deliveries_total", 2, result="repeat")
    assert len(site.take("outbound")) == len(site.take(DOMAIN)) == 1

    assert DUPLICATE.search(site.ask(Letter(insrpt("R1"), {"edi-transport-id": "mail-2"})).body)
    assert DUPLICATE.search(site.ask(insrpt("R1", 2)).body)
    site.ask(broken("R2"))
    assert DUPLICATE.search(site.ask(insrpt("R2")).body), "a refused file has used up its reference"
    assert site.take(DOMAIN) == []


def test_new_settings_and_new_code_do_not_change_a_recorded_answer(either_site: Site) -> None:
    site = either_site
    doomed = site.start(sabotage="die-before-done")
    site.put("inbound", insrpt("RAISE", 2))
    doomed.process.wait(60)
    before = site.take(DOMAIN, 2), site.take("outbound", 1)

    # This worker would refuse the file as another company's, if its `decide` did not fail on it.
    worker = site.start('[[own]]\nid = "9900000000099"', sabotage="cursed-files")
    worker.await_metric("edi_deliveries_total", 1, result="resumed")
    assert (site.take(DOMAIN), site.take("outbound")) == before
    site.put("inbound", insrpt("RAISE", 2))
    worker.await_metric("edi_deliveries_total", 1, result="repeat")
    assert site.take("rejected") == site.take("dead") == []


def test_the_sweep_publishes_what_no_redelivery_brings_back(either_site: Site) -> None:
    site = either_site
    doomed = site.start(sabotage="die-before-publish")
    site.put("inbound", Letter(insrpt("R1"), TRACE))
    doomed.process.wait(60)
    site.take("inbound", 1)
    assert site.take("outbound") == []

    worker = site.start("[worker]\nsweep_seconds = 0.1")
    worker.await_event("delivery.swept")
    (reply,), (_,) = site.take("outbound"), site.take(DOMAIN)
    assert TRACE.items() <= reply.headers.items()
    worker.await_metric("edi_unfinished", 0)


@pytest.mark.parametrize("how", ["kill", "stop"])
def test_nothing_is_lost_when_a_worker_ends_in_mid_stream(site: Site, how: str) -> None:
    count = 1200
    worker = site.start()
    worker.stop()
    site.put("inbound", *(insrpt(f"R{number}", 2) for number in range(count)))
    worker.launch().await_event("delivery.decided", 100)
    getattr(worker, how)()
    assert len(worker.events("delivery.decided")) < count, "it was not in mid-stream"
    worker.launch().await_ready()
    # An empty queue and an idle worker prove nothing, since deliveries may be on their way between the two.
    replies: list[Received] = []
    while len(distinct(replies)) < count:
        replies += site.take("outbound", 1)
    worker.stop()

    vorgaenge = site.take(DOMAIN)
    replies += site.take("outbound")
    by_file = Counter(message.headers["edi-reference"] for message in distinct(vorgaenge).values())
    assert by_file == {f"R{number}": 2 for number in range(count)}
    assert len(distinct(replies)) == count
    assert site.take("rejected") == site.take("dead") == []
    if how == "stop":
        assert (len(vorgaenge), len(replies)) == (2 * count, count), "a clean stop repeats nothing"


def test_two_workers_agree_on_who_has_a_reference(site: Site, postgres_url: str) -> None:
    site.ledger_url = postgres_url
    workers = [site.launch() for _ in range(2)]
    for worker in workers:
        worker.await_ready()
    site.put("inbound", *(Letter(insrpt(f"R{n}"), {"edi-transport-id": way}) for n in range(200) for way in "ab"))
    replies = site.take("outbound", 400)
    assert sum(bool(DUPLICATE.search(reply.body)) for reply in replies) == 200
    assert len({reply.headers["edi-reference"] for reply in replies}) == 400, "our own references never repeat"
    assert Counter(message.headers["edi-reference"] for message in site.take(DOMAIN)) == {
        f"R{n}": 1 for n in range(200)
    }
    assert all(worker.metric("edi_deliveries_total") for worker in workers)


def test_a_second_worker_on_one_sqlite_file_is_refused(site: Site) -> None:
    site.start()
    second = site.launch()
    assert second.process.wait(60) == 1
    assert "PostgreSQL" in second.await_event("worker.failed")["error"]


def test_our_own_fault_parks_one_delivery_and_leaves_its_reference_free(site: Site) -> None:
    worker = site.start(sabotage="cursed-files")
    faulty = [Letter(insrpt(word), {"edi-transport-id": "mail-1", "CC": ["x"]}) for word in ("RAISE", "BLOAT")]
    site.put("inbound", insrpt("R1"), *faulty, insrpt("R2"))
    worker.await_metric("edi_deliveries_total", 4)
    dead = {message.headers["edi-reason"]: message for message in site.take("dead")}
    assert (dead["exception"].body, dead["unpublishable"].body) == (insrpt("RAISE"), insrpt("BLOAT"))
    assert "ValueError" in dead["exception"].headers["edi-error"]
    assert "CC" not in dead["exception"].headers
    assert len(site.take("outbound")) == len(site.take(DOMAIN)) == 2
    assert "UNB" not in worker.log.read_text(), "an exception's message may quote the file"
    worker.stop()

    site.start()
    for message in dead.values():
        assert b"BGM+312" in site.ask(Letter(message.body, message.headers)).body


def test_the_gateways_headers(site: Site, monkeypatch: pytest.MonkeyPatch) -> None:
    worker = site.start()
    site.ask(Letter(insrpt("R1"), {"edi-authenticated-sender": RECEIVER}), "rejected")
    assert b"BGM+312" in site.ask(Letter(insrpt("R1"), {"edi-authenticated-sender": SENDER})).body
    assert b"BGM+312" not in site.ask(Letter(insrpt("R2"), {"edi-received-at": "2001-01-01T00:00:00Z"})).body

    odd = {
        "edi-received-at": "soon",
        "edi-transport-id": "\0" + "x" * 100_000,
        "traceparent": [1],
        "x-delivery-count": 9,
    }
    assert b"BGM+312" in site.ask(Letter(insrpt("R3"), odd, "\0")).body
    assert worker.await_event("header.ignored")["header"] == "edi-received-at"

    # Other clients can send what pamqp cannot read: names and ids that are not UTF-8, and time in nanoseconds.
    short_string = encode.short_string
    monkeypatch.setattr(encode, "short_string", lambda text: b"\x02\xff\xfe" if text == "odd" else short_string(text))
    monkeypatch.setitem(encode.METHODS, "shortstr", encode.short_string)
    monkeypatch.setattr(encode, "timestamp", lambda _: (1_790_000_000 * 10**9).to_bytes(8))
    headers = {"odd": 1, "sent": datetime.now(UTC), "tree": {"odd": [1]}, **TRACE}
    reply = site.ask(Letter(insrpt("R4"), headers, "odd"))
    assert TRACE.items() <= reply.headers.items()
    assert not worker.events("broker.unavailable")
