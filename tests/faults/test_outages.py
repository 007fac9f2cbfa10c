"""One fault of the broker or the ledger at a time, and what the worker shows meanwhile."""

import time
from pathlib import Path

from devtools.broker import PrivateBroker
from devtools.postgres import PrivatePostgres
from devtools.waiting import eventually
from tests.samples import iftsta, insrpt
from tests.shell.workers import Site

DOMAIN = "domain.wim.stoerung"


def test_no_reply_leaves_while_a_full_queue_refuses_its_vorgaenge(site: Site, private_broker: PrivateBroker) -> None:
    private_broker.cap(f"{site.prefix}.{DOMAIN}", 1)
    worker = site.start()
    # A quorum queue lets a few more in than its limit.
    answered = 0
    while not worker.events("publish.refused"):
        assert answered < 20
        site.put("inbound", insrpt(f"R{answered}"))
        eventually(lambda: worker.events("publish.refused") or site.take("outbound"), "a reply or a refusal")
        answered += 1
    worker.await_event("publish.refused", 3)
    assert site.take("outbound") == []
    worker.await_metric("edi_waiting_outputs", 1, queue=DOMAIN)
    worker.await_metric("edi_unfinished", 1)
    assert time.time() < worker.metric("edi_reply_deadline_timestamp_seconds") < time.time() + 6 * 3600
    assert len(site.take(DOMAIN, answered)) == answered
    assert len(site.take("outbound", 1)) == 1


def test_a_ledger_that_is_down_parks_nothing_and_the_worker_resumes(site: Site) -> None:
    with PrivatePostgres() as database:
        site.ledger_url = database.url
        worker = site.start()
        database.stop()
        site.put("inbound", insrpt("R1"))
        worker.await_event("ledger.unavailable")
        assert (worker.ready, worker.get("/healthz"), worker.metric("edi_ledger_up")) == (False, "ok\n", 0)
        worker.await_metric("edi_queue_messages", 1, queue="inbound")
        assert site.consumers("inbound") == 0
        database.start()
        assert len(site.take("outbound", 1)) == 1
        assert site.take("dead") == []


def test_a_worker_needs_no_right_to_configure(site: Site, private_broker: PrivateBroker, tmp_path: Path) -> None:
    site.start().stop()
    private_broker.rabbitmqctl("add_user", site.prefix, "top/secret")
    private_broker.rabbitmqctl("set_permissions", site.prefix, "^$", ".*", ".*")
    (tmp_path / "password").write_text("top/secret\n")
    login = {
        "EDI_BROKER_URL": private_broker.url.replace("guest:guest", site.prefix),
        "EDI_BROKER_PASSWORD_FILE": str(tmp_path / "password"),
    }
    insisting = site.launch(**login)
    assert insisting.process.wait(60) == 1
    assert "broker.declare = false" in insisting.await_event("worker.failed")["error"]
    worker = site.start(broker="declare = false", **login)
    site.ask(insrpt("R1"))
    assert "secret" not in insisting.log.read_text() + worker.log.read_text() + (worker.get("/metrics") or "secret")


def test_an_output_past_the_brokers_own_limit_parks_only_its_file(site: Site, private_broker: PrivateBroker) -> None:
    worker = site.start()
    worker.stop()
    site.put("inbound", iftsta("LARGE", 500), insrpt("SMALL"))
    private_broker.rabbitmqctl("eval", "application:set_env(rabbit, max_message_size, 100000).")
    try:
        # The file fits, and its 500 confirmations do not.
        assert len(iftsta("LARGE", 500)) < 100_000
        worker.launch()
        (dead,) = site.take("dead", 1)
    finally:
        private_broker.rabbitmqctl("eval", "application:set_env(rabbit, max_message_size, 16777216).")
    assert (dead.body, dead.headers["edi-reason"]) == (iftsta("LARGE", 500), "unpublishable")
    assert {b"SMALL" in reply.body for reply in site.take("outbound", 1)} == {True}
