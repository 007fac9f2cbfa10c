"""The short form of `python -m tests.faults.soak`: each fault once."""

import json

import pytest

from devtools.broker import PrivateBroker
from devtools.postgres import PrivatePostgres
from devtools.waiting import eventually
from tests.faults.faults import Faults
from tests.faults.soak import soak, start_workers
from tests.shell.workers import Site


def test_three_workers_lose_nothing(site: Site, private_broker: PrivateBroker) -> None:
    with PrivatePostgres() as database:
        site.ledger_url = database.url
        start_workers(site, 3)
        faults = Faults(site, private_broker, database, seed=1)
        result = soak(faults, faults.all(), 2000)
    assert result.faults == []
    assert result.excused < result.cases / 4


def test_a_full_disk_under_sqlite_loses_nothing(site: Site, private_broker: PrivateBroker) -> None:
    start_workers(site, 1)
    faults = Faults(site, private_broker, None, seed=1)
    assert soak(faults, [faults.fill_disk, faults.kill_worker], 1000).faults == []


@pytest.mark.parametrize("sabotage", [None, "ack-before-confirm"])
def test_the_audit_catches_an_ack_before_the_confirm(
    site: Site, private_broker: PrivateBroker, sabotage: str | None
) -> None:
    start_workers(site, 1, sabotage)
    faults = Faults(site, private_broker, None, seed=1)

    def cap_outbound(length: int) -> None:
        policy = json.dumps({"max-length": length})
        private_broker.rabbitmqctl("set_policy", site.prefix, f"^{site.prefix}.outbound", policy)

    def outbound_is_full_for_a_while() -> None:
        faults.thaw()
        (worker,) = site.workers
        eventually(lambda: worker.events("publish.refused") or faults.is_idle(), "the broker to refuse replies")
        # RabbitMQ 3.10 keeps the cap of a policy that is merely cleared.
        cap_outbound(1_000_000)

    cap_outbound(1)
    lost = soak(faults, [outbound_is_full_for_a_while], 400).faults
    assert bool(lost) == bool(sabotage), lost
