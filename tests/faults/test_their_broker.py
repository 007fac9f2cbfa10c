"""A broker as its own team runs it: with no metrics collector, and with somebody reading its log."""

import pytest

from devtools.broker import Installation, PrivateBroker
from devtools.queues import open_queues
from devtools.waiting import eventually
from edi_adapter.worker.chores.queue_age import QueueAge
from edi_adapter.worker.deciding.suspects import returns_of
from tests.bridges.rig import Bridge
from tests.samples import insrpt
from tests.shell.workers import Site

AGE = "edi_queue_nonempty_seconds"


def test_a_healthy_installation_logs_no_error_and_only_a_hung_gateway_ages(tmp_path):
    config = "management_agent.disable_metrics_collector = true"
    with (
        PrivateBroker(Installation.version_4(), config=config, management=True) as broker,
        Site(tmp_path, broker.url, "edi") as site,
    ):
        broker.rabbitmqctl("eval", "application:set_env(rabbit, quorum_tick_interval, 200).")
        worker = site.start(broker=f'management_url = "{broker.management_url}"', EDI_WORKER_POLL_SECONDS="0.2")
        with open_queues(broker.url, site.prefix) as gateway:
            outbound = gateway.portal.call(gateway.channel.get_queue, "edi.outbound")

            def next_reply(reference):
                gateway.put("inbound", insrpt(reference))
                return eventually(lambda: gateway.portal.call(lambda: outbound.get(fail=False)), "the reply")

            in_hand = next_reply("HUNG")
            worker.await_metric("edi_queue_unacked", 1, queue="outbound")
            eventually(lambda: worker.metric(AGE, queue="outbound") > 3, "the queue of a hung gateway to age")
            for number in range(200):
                finished, in_hand = in_hand, next_reply(f"R{number}")
                gateway.portal.call(finished.ack)
                if worker.metric(AGE, queue="outbound") < 2:
                    break
            assert number < 199 and worker.metric("edi_queue_unacked", queue="outbound"), "it is never empty"
            gateway.portal.call(in_hand.ack)

        with Bridge(worker, "folder", "--outbox", tmp_path).running():
            assert worker.tool("doctor").returncode == 0
        worker.stop()
        worker.launch().await_ready().stop()
        assert not worker.events("queues.unseen")
        assert broker.errors() == []

        site.exists("nowhere")
        eventually(broker.errors, "a true error to show in the log")


@pytest.mark.parametrize(
    ("looks", "age"),
    [
        ([(1, 1), (1, 2), (1, 3), (1, 4)], 10),
        ([(1, 1), (1, 1), (1, 1), (1, 1)], 40),
        ([(1, 1), (2, 2), (3, 3), (4, 4)], 40),
        ([(1, 2), (2, 4), (3, 6), (4, 8)], 20),
        ([(1, 0), (1, 0), (1, 0), (1, 0)], 40),
        ([(5, 5), (0, 5), (1, 6), (1, 6)], 20),
    ],
    ids=["keeps up", "hangs", "hangs while more come", "reads half", "filled by others", "was empty"],
)
def test_the_age_of_a_queue_from_what_it_holds_and_what_we_have_published(looks, age):
    queue = QueueAge(0)
    assert [queue.seconds(10 * number, *look) for number, look in enumerate([(0, 0), *looks])][-1] == age


@pytest.mark.parametrize(
    ("headers", "history"),
    [
        ({"x-acquired-count": 7}, "redelivered"),
        ({"x-acquired-count": 7, "x-delivery-count": 1}, "redelivered"),
        ({"x-acquired-count": 2, "x-delivery-count": 2}, "suspect"),
        ({}, "suspect"),
    ],
)
def test_a_file_that_was_only_set_aside_on_rabbitmq_4_3_is_no_suspect(headers, history):
    """The headers are as its documentation has them. No test runs that version."""
    assert returns_of(headers, redelivered=True) == history
