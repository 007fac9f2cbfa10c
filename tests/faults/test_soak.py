"""The soak's SQLite part in short, and a check of its audit. `test_cluster` has the other faults."""

import pytest

from devtools.broker import PrivateBroker
from devtools.disks import SmallDisk
from devtools.waiting import eventually
from tests.faults.faults import Faults
from tests.faults.soak import soak, start_workers
from tests.shell.workers import Site


def test_a_full_disk_and_a_wrong_clock_under_sqlite_lose_nothing(site: Site, private_broker: PrivateBroker) -> None:
    with SmallDisk(site.folder / "disk", 500) as disk:
        site.ledger_url = f"sqlite:///{disk.folder}/ledger.db"
        start_workers(site, 1, "settable-clock", disk.inside)
        faults = Faults(site, [private_broker], None, seed=1, disk=disk)
        assert soak(faults, [faults.fill_disk, faults.kill_worker, faults.jump_clock], 600).faults == []


@pytest.mark.parametrize("sabotage", [None, "ack-before-confirm"])
def test_the_audit_catches_an_ack_before_the_confirm(
    site: Site, private_broker: PrivateBroker, sabotage: str | None
) -> None:
    start_workers(site, 1, sabotage)
    faults = Faults(site, [private_broker], None, seed=1)

    def outbound_is_full_for_a_while() -> None:
        faults.thaw()
        (worker,) = site.workers
        eventually(lambda: worker.events("publish.refused") or faults.is_idle(), "the broker to refuse replies")
        private_broker.cap(f"{site.prefix}.outbound", None)

    private_broker.cap(f"{site.prefix}.outbound", 1)
    lost = soak(faults, [outbound_is_full_for_a_while], 200).faults
    assert bool(lost) == bool(sabotage), lost
