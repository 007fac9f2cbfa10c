"""SQLite on a real file system that runs full."""

import time
from collections.abc import Iterator

import pytest

from devtools.disks import SmallDisk
from tests.samples import insrpt
from tests.shell.workers import Site


@pytest.fixture
def site(tmp_path, broker_url, prefix) -> Iterator[Site]:
    with Site(tmp_path, broker_url, prefix) as site:
        yield site


def replies_to(site, files):
    """A session that breaks off repeats some."""
    ids = set()
    while len(ids) < files:
        ids |= {reply.message_id for reply in site.take("outbound", 1)}
    return ids


def test_a_nearly_full_disk_is_never_ready_and_a_little_room_serves_many_files(site):
    with SmallDisk(site.folder / "disk", 200) as disk:
        site.ledger_url = f"sqlite:///{disk.folder}/ledger.db"
        worker = site.start(under=disk.inside)
        disk.leave(0.3)
        site.put("inbound", *(insrpt(f"R{number}") for number in range(300)))
        worker.await_event("ledger.unavailable")
        probes = []
        while len(worker.events("ledger.unavailable")) < 5:
            probes.append(worker.ready or worker.metric("edi_ledger_up"))
            time.sleep(0.01)
        assert not any(probes)
        assert "has 0 MB left" in worker.tool("doctor").stdout

        disk.leave(12)
        assert len(replies_to(site, 300)) == 300
        worker.await_ready()
        assert site.take("dead") == []
