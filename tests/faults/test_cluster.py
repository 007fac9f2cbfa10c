"""A cluster of three nodes, of which one dies, one freezes, or two are gone."""

import secrets
import time
from collections.abc import Iterator
from pathlib import Path

import pytest

from devtools.broker import PrivateBroker
from devtools.cluster import PrivateCluster, leader_of, node_at, together
from devtools.postgres import PrivatePostgres
from devtools.waiting import eventually
from tests.faults.faults import CLUSTER_CONFIG, HEARTBEAT_SECONDS, Faults
from tests.faults.soak import soak, start_workers
from tests.samples import insrpt
from tests.shell.workers import Site


@pytest.fixture
def cluster() -> Iterator[PrivateCluster]:
    with PrivateCluster(config=CLUSTER_CONFIG) as cluster:
        yield cluster


@pytest.fixture
def site(tmp_path: Path, cluster: PrivateCluster) -> Iterator[Site]:
    with Site(tmp_path, cluster.urls[0], f"test-{secrets.token_hex(5)}") as site:
        site.nodes = cluster.urls
        yield site


def test_a_worker_fails_over_and_is_ready_only_with_a_quorum(site: Site, cluster: PrivateCluster) -> None:
    worker = site.start(broker=f"heartbeat_seconds = {HEARTBEAT_SECONDS}")
    site.ask(insrpt("R1"))

    def workers_node() -> PrivateBroker:
        return node_at(cluster.nodes, worker.await_ready().await_event("worker.ready")["broker"])

    first = workers_node()
    assert leader_of(cluster.nodes, f"{site.prefix}.inbound") is first
    site.broker_url = next(node.url for node in cluster.nodes if node is not first)
    outages = len(worker.events("broker.unavailable"))
    with first.frozen():
        noticed = worker.await_event("broker.unavailable", outages + 1)
        assert "stopped sending heartbeats" in noticed["error"], "and it was not the client that gave up, after three"
        assert workers_node() is not first
        site.ask(insrpt("R2"))
        assert f"warning  broker    amqp://127.0.0.1:{first.port}/: " in worker.tool("doctor").stdout
        first.kill()

    last = workers_node()
    (second,) = [node for node in cluster.nodes if node not in (first, last)]
    second.kill()
    eventually(lambda: not worker.ready, "an idle worker to notice that its queues have no quorum")
    time.sleep(2)
    assert not worker.ready
    together(PrivateBroker.start, [first, second])
    worker.await_ready()
    site.ask(insrpt("R3"))


def test_three_workers_lose_nothing(site: Site, cluster: PrivateCluster) -> None:
    """The short form of the soak: each fault once."""
    with PrivatePostgres() as database:
        site.ledger_url = database.url
        start_workers(site, 3)
        faults = Faults(site, cluster.nodes, database, seed=1)
        # The test above has the two slowest.
        elsewhere = (faults.freeze_node, faults.lose_quorum, faults.write_slowly, faults.jump_clock, faults.fill_disk)
        schedule = [fault for fault in faults.all() if fault not in elsewhere]
        result = soak(faults, schedule, 700)
    assert result.faults == []
    assert result.excused < result.cases / 4
