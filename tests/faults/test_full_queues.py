"""One queue is full, and the others are not."""

from collections import Counter

import pytest
from aio_pika.abc import AbstractChannel

from devtools.broker import PrivateBroker
from devtools.waiting import eventually
from tests.samples import iftsta, insrpt
from tests.shell.traffic import Received
from tests.shell.workers import Site, Worker

FULL = "domain.full"
ROUTES = '[routes]\nfull = ["23001"]\nother = ["21000"]\n'
SHARED = '[routes]\nfull = ["23001"]\nother = ["23001"]\n'


def fill(site: Site, worker: Worker, queue: str = FULL) -> int:
    """A quorum queue lets a few more in than its limit. Give the number of files that it took to see it refuse."""
    count = 0
    while not worker.events("publish.refused"):
        assert count < 50
        site.put("inbound", insrpt(f"FILL{count}"))
        count += 1
        eventually(lambda count=count: worker.events("publish.refused") or site.depth("outbound") == count, "its fate")
    worker.await_metric("edi_waiting_outputs", 1, queue=queue)
    return count


def references(messages: list[Received]) -> Counter[str]:
    return Counter(message.headers.get("edi-answers") or message.headers["edi-reference"] for message in messages)


@pytest.mark.parametrize("ledger", ["sqlite", "postgres"])
def test_other_routes_go_on_and_what_is_refused_waits_in_the_ledger(
    site: Site, private_broker: PrivateBroker, ledger: str, request: pytest.FixtureRequest
) -> None:
    if ledger == "postgres":
        site.ledger_url = request.getfixturevalue("postgres_url")
    private_broker.cap(f"{site.prefix}.{FULL}", 10)
    workers = [site.start(f"{ROUTES}[worker]\nsweep_seconds = 5") for _ in range(1 if ledger == "sqlite" else 2)]
    site.put("inbound", *(insrpt(f"R{n}") for n in range(600)), *(iftsta(f"S{n}") for n in range(20)))
    assert len(site.take("domain.other", 20)) == 20
    eventually(lambda: sum(each.metric("edi_deliveries_total") for each in workers) == 620, "all files to be acked")
    worker = workers[0]
    worker.await_metric("edi_waiting_outputs", 600 - site.depth(FULL), queue=FULL)
    assert worker.ready
    assert worker.metric("edi_waiting_seconds", queue=FULL) > 0
    assert site.depth("outbound") == 20 + site.depth(FULL), "no reply vouches for a Vorgang that waits"
    assert f"{site.prefix}.{FULL} is full" in worker.tool("doctor").stdout

    for each in workers:
        each.stop()
        each.launch()
    private_broker.cap(f"{site.prefix}.{FULL}", None)
    assert references(site.take(FULL, 600)) == {f"R{n}": 1 for n in range(600)}
    assert set(references(site.take("outbound", 620)).values()) == {1}
    worker.await_metric("edi_unfinished", 0)
    worker.await_metric("edi_waiting_outputs", 0, queue=FULL)
    assert site.take("domain.other") == site.take("dead") == []


def test_a_retry_goes_only_to_the_queue_that_refused(site: Site, private_broker: PrivateBroker) -> None:
    private_broker.cap(f"{site.prefix}.{FULL}", 10)
    worker = site.start(SHARED)
    site.put("inbound", *(insrpt(f"R{n}") for n in range(600)))
    worker.await_metric("edi_deliveries_total", 600)
    refusals = worker.metric("edi_outputs_nacked_total")
    eventually(lambda: worker.metric("edi_outputs_nacked_total") > refusals + 2, "some retries")
    private_broker.cap(f"{site.prefix}.{FULL}", None)
    assert len(site.take("outbound", 600)) == 600

    async def keys(channel: AbstractChannel) -> set[object]:
        queue = await channel.get_queue(f"{site.prefix}.{FULL}")
        messages = [await queue.get(timeout=60) for _ in range(600)]
        return {(message.routing_key, "BCC" in message.headers) for message in messages}

    assert site.on_channel(keys) == {("insrpt.23001.9900000000003", False)}
    healthy = references(site.take("domain.other"))
    assert len(healthy) == 600
    assert healthy.total() <= 600 + 32, "only those that were unconfirmed when the queue filled up come twice"


@pytest.mark.parametrize(("routes", "setting"), [(ROUTES, ""), (SHARED, "foreign_bindings = true")], ids=["", "shared"])
def test_a_foreign_binding_misses_nothing(site: Site, private_broker: PrivateBroker, routes: str, setting: str) -> None:
    private_broker.cap(f"{site.prefix}.{FULL}", 1)
    worker = site.start(routes, broker=setting)

    async def bind(channel: AbstractChannel) -> None:
        await (await channel.declare_queue(f"{site.prefix}.tap", durable=True)).bind(f"{site.prefix}.vorgaenge", "#")

    site.on_channel(bind)
    count = fill(site, worker) + 20
    site.put("inbound", *(insrpt(f"R{n}") for n in range(20)))
    worker.await_metric("edi_deliveries_total", count)
    private_broker.cap(f"{site.prefix}.{FULL}", None)
    site.take("outbound", count)
    assert len(references(site.take("tap"))) == count


def test_a_large_file_waits_in_parts_for_a_slow_reader(site: Site, private_broker: PrivateBroker) -> None:
    private_broker.cap(f"{site.prefix}.domain.other", 700)
    worker = site.start(ROUTES)
    site.put("inbound", iftsta("LARGE", 3000))
    worker.await_metric("edi_deliveries_total", 1)
    assert site.take("outbound") == []
    ids = [message.message_id for message in site.take("domain.other", 3000)]
    assert len(ids) == len(set(ids)) == 3000
    assert sum(reply.body.count(b"BGM+312") for reply in site.take("outbound", 1)) == 3000


def test_past_the_bound_the_worker_takes_no_more_and_says_so(site: Site, private_broker: PrivateBroker) -> None:
    private_broker.cap(f"{site.prefix}.{FULL}", 1)
    worker = site.start(f"{ROUTES}[worker]\nwaiting_files = 5\nprefetch = 10")
    count = fill(site, worker) + 50
    site.put("inbound", *(insrpt(f"R{n}") for n in range(50)))
    worker.await_metric("edi_in_flight", 10)
    eventually(lambda: not worker.ready, "the worker to say that it is stuck")
    assert site.depth("inbound") >= 50 - 5 - 10 - 10
    private_broker.cap(f"{site.prefix}.{FULL}", None)
    assert len(site.take("outbound", count)) == count
    worker.await_ready()


def test_in_strict_order_no_file_passes_one_that_waits(site: Site, private_broker: PrivateBroker) -> None:
    private_broker.cap(f"{site.prefix}.{FULL}", 1)
    worker = site.start(f"{ROUTES}[worker]\nprefetch = 1")
    names = [f"FILL{n}" for n in range(fill(site, worker))] + [f"R{n}" for n in range(5)]
    site.put("inbound", *map(insrpt, names[-5:]))
    refusals = worker.metric("edi_outputs_nacked_total")
    eventually(lambda: worker.metric("edi_outputs_nacked_total") > refusals, "a retry")
    assert site.depth("inbound") == 5
    assert list(references(site.take(FULL, len(names)))) == names
    assert list(references(site.take("outbound", len(names)))) == names
