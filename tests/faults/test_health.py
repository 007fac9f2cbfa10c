"""What a worker and `doctor` must notice although no file is moving."""

import json
from collections.abc import Iterator
from pathlib import Path

import pytest

from devtools.broker import PrivateBroker
from devtools.queues import open_queues
from devtools.waiting import eventually
from tests.samples import insrpt
from tests.shell.workers import Site


@pytest.fixture
def managed(tmp_path: Path) -> Iterator[tuple[Site, PrivateBroker]]:
    config = "collect_statistics_interval = 200"
    with (
        PrivateBroker(config=config, management=True, open_files=1024) as broker,
        Site(tmp_path, broker.url, "edi") as site,
    ):
        yield site, broker


def test_an_idle_worker_notices_an_alarm_and_publishes_nothing_for_it(
    site: Site, private_broker: PrivateBroker
) -> None:
    worker = site.start()
    private_broker.rabbitmqctl("set_vm_memory_high_watermark", "0")
    try:
        worker.await_metric("edi_broker_blocked", 1)
        assert not worker.ready
    finally:
        private_broker.rabbitmqctl("set_vm_memory_high_watermark", "0.4")
    worker.await_ready()
    assert worker.metric("edi_queue_messages") == 0
    assert not worker.events("broker.unavailable")


def test_the_management_api_shows_what_amqp_does_not(managed: tuple[Site, PrivateBroker]) -> None:
    site, broker = managed
    management = f'management_url = "{broker.management_url}"'
    worker = site.start(broker=management)
    site.put("inbound", insrpt("R1"))
    with open_queues(broker.url, site.prefix) as gateway:
        outbound = gateway.portal.call(gateway.channel.get_queue, "edi.outbound")
        eventually(lambda: gateway.portal.call(lambda: outbound.get(fail=False)), "the reply, which is never acked")
        worker.await_metric("edi_queue_unacked", 1, queue="outbound")
        eventually(lambda: worker.metric("edi_queue_nonempty_seconds", queue="outbound") > 2, "the queue to age")
        assert worker.metric("edi_queue_messages", queue="outbound") == 0
        printed = worker.tool("doctor").stdout
        assert "The reader of edi.outbound holds 1 unacked" in printed and "may open only 1024 files" in printed
    worker.stop()
    site.delete("held")
    site.on_channel(lambda channel: channel.declare_queue("edi.held", durable=True))
    assert (
        "edi.held exists with other" in worker.configure(broker=f"declare = false\n{management}").tool("doctor").stdout
    )

    broker.rabbitmqctl("add_user", "worker", "hunter2")
    broker.rabbitmqctl("set_permissions", "worker", "^$", ".*", ".*")
    site.nodes = broker.url.replace("guest:guest", "worker:hunter2")
    for setting, words in (("", "grant configure"), (management, "401")):
        worker = site.start(broker=f"declare = false\n{setting}", sabotage="passive-needs-configure")
        assert words in worker.await_event("queues.unseen")["error"]
        assert worker.metric("edi_queues_unseen") > 10
        assert ("401" if setting else "4.2.6") in worker.tool("doctor").stdout
        if not setting:
            worker.stop()
    broker.rabbitmqctl("set_user_tags", "worker", "management")
    worker.await_metric("edi_queue_messages", 1, queue="outbound")
    worker.await_metric("edi_queues_unseen", 0)
    assert "hunter2" not in worker.log.read_text()


def test_a_worker_does_without_a_bulk_queue_that_the_brokers_owner_has_not_set_up(
    site: Site, private_broker: PrivateBroker
) -> None:
    declaring = site.start()
    declaring.stop()
    site.delete("inbound.bulk")
    worker = site.start(broker="declare = false", EDI_WORKER_POLL_SECONDS="0.1")
    assert worker.await_event("bulk.unavailable")["error"] == "missing"
    site.ask(insrpt("R1"))
    checks = [json.loads(line) for line in worker.tool("doctor", "--json").stdout.splitlines()]
    assert [check["level"] for check in checks if "inbound.bulk" in check["text"]] == ["warning"]

    site.on_channel(lambda channel: channel.declare_queue(f"{site.prefix}.inbound.bulk", durable=True))
    site.ask(insrpt("R2"), queue="inbound.bulk")
    assert len(worker.events("worker.ready")) == 1


def test_doctor_sees_that_a_full_disk_takes_no_write(site: Site) -> None:
    worker = site.start()
    assert "takes writes" in worker.tool("doctor").stdout
    # A limit on the size of files makes writes fail as a full disk does, and needs no right to mount one.
    worker.command = ("sh", "-c", 'ulimit -f 100 && exec "$@"', "sh", *worker.command)
    done = worker.tool("doctor")
    assert (done.returncode, "takes writes" in done.stdout) == (1, False)
    assert "fault    ledger" in done.stdout
