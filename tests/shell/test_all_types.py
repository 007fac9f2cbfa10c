"""Files of many messages, and the types with short deadlines, through a worker that has all types on."""

import gzip
import json
import time
from collections import Counter
from datetime import UTC, datetime, timedelta
from math import inf

import pytest

from benchmarks.bulk_files import anmeldungen, day_of_many_meters, invoices, year_of_values
from edi_adapter.ledger.entries import Arrival
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.policy.settings import Own, Policy
from edi_adapter.worker.telemetry.reply_deadlines import urgent_due
from tests.samples import RECEIVER
from tests.shell.backend import verdict
from tests.shell.traffic import Letter
from tests.shell.workers import Site

ALL_TYPES = '[validation]\ntypes = ["*"]\n[routes]\nall = ["*"]\n'
RECEIVED = {"edi-received-at": "2026-12-15T09:00:00Z"}


def test_bulk_is_validated_and_comes_back_from_the_ledger_to_the_byte(either_site: Site) -> None:
    site = either_site
    worker = site.start(f'{ALL_TYPES}[replies]\nadapter_confirms = ["13*"]')
    files = year_of_values(), day_of_many_meters(meters=30), invoices(count=5), anmeldungen(count=20)
    site.put("inbound.bulk", *(Letter(file, RECEIVED) for file in files))
    worker.await_metric("edi_deliveries_total", 4, result="decided")
    payloads, replies = site.take("domain.all"), site.take("outbound")
    assert Counter(each.headers["edi-type"] for each in payloads) == {"MSCONS": 42, "INVOIC": 5, "UTILMD": 20}
    assert sum(each.body.count(b'"quantity"') for each in payloads if each.headers["edi-type"] == "MSCONS") == 37_920
    assert sorted(reply.body.count(b"BGM+312") for reply in replies) == [12, 30]

    last_invoice = next(each for each in payloads if b'"id":"INVOICES-4"' in each.body)
    assert b"RFF+AGO:INVOICES-4'" in site.ask(verdict(last_invoice.message_id, True), queue="verdicts").body

    assert worker.tool("replay", "YEAR", "--route", "all", "--redeliver", "--reason", "a test").returncode == 0
    year = {each.message_id: each.body for each in payloads if each.headers["edi-reference"] == "YEAR"}
    assert {each.message_id: each.body for each in site.take("domain.all", 12)} == year
    assert worker.tool("resend", "DAY", "--reason", "a test").returncode == 0
    assert site.take("outbound", 1)[0].body in {reply.body for reply in replies}


@pytest.mark.parametrize("file", [day_of_many_meters(meters=4), anmeldungen(count=4)], ids=["MSCONS", "UTILMD"])
def test_what_came_in_can_be_sent_and_is_followed_until_it_is_answered(either_site: Site, file: bytes) -> None:
    """With no [[own]] the worker is both partners, and we are the gateway between them."""
    site = either_site
    worker = site.start(ALL_TYPES)
    site.put("inbound", Letter(file, RECEIVED))
    request = b"[%b]" % b",".join(each.body for each in site.take("domain.all", 4))
    sent = site.ask(Letter(request, {"edi-request-id": "request-1"}), queue="send")
    worker.await_metric("edi_unanswered_files", 1)

    site.put("inbound", sent.body)
    arrived = site.take("domain.all", 4)
    site.put("verdicts", *(verdict(each.message_id, bool(number)) for number, each in enumerate(arrived)))
    site.put("inbound", *(aperak.body for aperak in site.take("outbound", 4)))
    events = [json.loads(message.body) for message in site.take("acknowledgements", 4)]
    assert {(event["matched"], event["request_id"]) for event in events} == {(True, "request-1")}
    assert {event["vorgaenge"][0]["id"]: event["acknowledgement"]["accepted"] for event in events} == {
        json.loads(each.body)["vorgang"]["id"]: bool(number) for number, each in enumerate(arrived)
    }
    worker.await_metric("edi_unanswered_files", 0)
    worker.await_metric("edi_answer_deadline_timestamp_seconds", inf)


def at(instant: str) -> float:
    return datetime.fromisoformat(instant).timestamp()


def test_the_short_deadlines_show_in_the_metrics(either_site: Site) -> None:
    site = either_site
    # A Monday and a Saturday that are still to come.
    monday, saturday = ({"edi-received-at": f"2098-01-{day}T09:00:00Z"} for day in ("06", "04"))
    doomed = site.start(ALL_TYPES, sabotage="die-before-publish")
    site.put("inbound", Letter(anmeldungen("BROKEN", 1).replace(b"UNZ+1", b"UNZ+2"), monday))
    doomed.process.wait(60)
    site.take("inbound", 1)
    worker = site.start(ALL_TYPES)
    worker.await_metric("edi_urgent_reply_deadline_timestamp_seconds", at("2098-01-06T09:15Z"))
    assert worker.metric("edi_reply_deadline_timestamp_seconds") == at("2098-01-06T15:00Z")

    for reference, headers, due in (
        ("MONDAY", monday, "2098-01-06T09:45Z"),
        ("SATURDAY", saturday, "2098-01-05T11:00Z"),
    ):
        payload = site.ask(Letter(anmeldungen(reference, 1), headers), "domain.all")
        worker.await_metric("edi_backend_verdict_deadline_timestamp_seconds", at(due))

    before = time.time()
    site.ask(payload.body, queue="send")
    worker.await_metric("edi_unanswered_files", 1)
    # On a Saturday it is noon of the next day.
    assert before + 45 * 60 <= worker.metric("edi_answer_deadline_timestamp_seconds") <= time.time() + 37 * 3600


def test_its_head_tells_an_urgent_file() -> None:
    came, file = datetime(2026, 12, 15, 9, tzinfo=UTC), anmeldungen(count=50)

    def due(body: bytes, *own: Own) -> datetime | None:
        return urgent_due(Arrival(source="inbound", body=body, receipt="", received_at=came), Rulebook(Policy(own=own)))

    assert due(file) == due(gzip.compress(file)) == came + timedelta(minutes=15)
    assert due(file.replace(b":500+", b":502+")) is None
    assert due(file.replace(b":500+", b":14+"), Own(id=RECEIVER, sparte="gas")) is None
    assert due(day_of_many_meters(meters=1)) is None
    assert due(b"\x1f\x8b damaged") is None
