"""The worker and a topology that changes under it."""

from tests.samples import iftsta, insrpt
from tests.shell.workers import Site

DOMAIN = "domain.wim.stoerung"


def test_a_change_of_routes_leaves_no_stale_binding(either_site: Site) -> None:
    site = either_site
    site.start('[routes]\nold = ["23*"]\nkept = ["23001", "21000"]').stop()
    worker = site.start('[routes]\nnew = ["23001"]\nkept = ["23001"]')
    site.put("inbound", insrpt("R1"), iftsta("R2"))
    worker.await_metric("edi_deliveries_total", 2)
    depths = [len(site.take(queue)) for queue in ("domain.old", "domain.new", "domain.kept", "unrouted")]
    assert depths == [0, 1, 1, 1]
    assert worker.metric("edi_unrouted_total") == 1


def test_deleted_queues_come_back_and_no_reply_is_lost(site: Site) -> None:
    worker = site.start(EDI_WORKER_POLL_SECONDS="3600")
    site.delete("outbound")
    site.put("inbound", insrpt("R1"))
    worker.await_metric("edi_deliveries_total", 1)
    assert len(site.take("outbound")) == 1

    sessions = len(worker.events("worker.ready"))
    site.delete("inbound")
    worker.await_event("worker.ready", sessions + 1)
    assert "past consumer_timeout" in worker.await_event("broker.unavailable")["error"], "RabbitMQ 4.3 cancels alike"
    site.ask(insrpt("R2"))


def test_a_deleted_domain_queue_is_noticed(site: Site) -> None:
    worker = site.start()
    site.delete(DOMAIN)
    worker.await_event("worker.ready", 2)
    site.ask(insrpt("R1"), DOMAIN)


def test_the_inbound_queue_can_be_somebody_elses(site: Site) -> None:
    # The fixture removes it by this name. The worker could not declare it, since it is a classic queue.
    name = f"{site.prefix}.inbound"
    worker = site.launch(broker=f'inbound_queue = "{name}"')
    assert name in worker.await_event("broker.unavailable")["error"]
    assert not worker.ready
    site.on_channel(lambda channel: channel.declare_queue(name, durable=True))
    site.ask(insrpt("R1"))


def test_a_queue_with_other_arguments_ends_the_worker_with_a_reason(site: Site) -> None:
    site.on_channel(lambda channel: channel.declare_queue(f"{site.prefix}.outbound", durable=True))
    worker = site.launch()
    assert worker.process.wait(60) == 1
    assert f"{site.prefix}.outbound exists with other arguments" in worker.await_event("worker.failed")["error"]
