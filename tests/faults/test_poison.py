"""A file that kills the process, and the broker's own limits, on the installed RabbitMQ and on 4.x."""

from collections.abc import Iterator
from pathlib import Path

import pytest
from aio_pika.abc import AbstractChannel

from devtools.broker import Installation, PrivateBroker
from devtools.waiting import eventually
from tests.samples import insrpt
from tests.shell.workers import Site


@pytest.fixture(params=["installed", "4.x"])
def site(request: pytest.FixtureRequest, tmp_path: Path) -> Iterator[Site]:
    if request.param == "installed":
        with Site(tmp_path, request.getfixturevalue("broker_url"), request.getfixturevalue("prefix")) as site:
            yield site
    else:
        with PrivateBroker(Installation.version_4()) as broker, Site(tmp_path, broker.url, "edi") as site:
            yield site


def test_the_poison_is_parked_alone_and_no_delivery_limit_drops_a_file(site: Site) -> None:
    worker = site.start(sabotage="cursed-files")
    worker.stop()
    sound = [insrpt(f"R{number}") for number in range(60)]
    site.put("inbound", *sound[:30], insrpt("POISON"), *sound[30:])

    async def return_the_first_file(channel: AbstractChannel) -> None:
        queue = await channel.get_queue(f"{site.prefix}.inbound")
        await (await queue.get(timeout=60)).reject(requeue=True)

    # RabbitMQ 4 by default deletes a message at its 21st return.
    for _ in range(25):
        site.on_channel(return_the_first_file)
    lives = 1
    worker.launch()

    def parked() -> bool:
        nonlocal lives
        if not worker.alive:
            lives += 1
            worker.launch()
        return bool(worker.events("delivery.parked"))

    eventually(parked, "the poison to be parked", 180)
    assert lives <= 6, "two crashes make it a suspect, and three more convict it"
    eventually(lambda: site.depth("inbound") == worker.metric("edi_in_flight") == 0, "the queue to drain")
    worker.stop()
    (dead,) = site.take("dead")
    assert (dead.body, dead.headers["edi-reason"]) == (insrpt("POISON"), "crash")
    assert len({reply.message_id for reply in site.take("outbound")}) == len(sound)
