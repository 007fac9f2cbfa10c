"""A ledger whose disk runs full."""

from collections.abc import Iterator

import pytest

from devtools.disks import SmallDisk
from devtools.postgres import query
from devtools.waiting import eventually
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


def ever_ready(worker):
    """From its first failure to its fourth."""
    worker.await_event("ledger.unavailable")
    while len(worker.events("ledger.unavailable")) < 4:
        if worker.ready or worker.metric("edi_ledger_up"):
            return True
    return len(worker.events("worker.ready")) > 1


def test_a_ledger_that_takes_all_writes_but_those_of_a_file_is_never_ready(site, postgres_url):
    site.ledger_url = postgres_url
    worker = site.start()
    query(postgres_url, "CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END'")
    query(postgres_url, "CREATE TRIGGER no_room BEFORE INSERT ON outbox EXECUTE FUNCTION no_room()")
    site.put("inbound", insrpt("R1"))
    assert not ever_ready(worker)


def test_a_nearly_full_disk_is_never_ready_and_a_little_room_serves_many_files(site):
    with SmallDisk(site.folder / "disk", 200) as disk:
        site.ledger_url = f"sqlite:///{disk.folder}/ledger.db"
        worker = site.start(under=disk.inside)
        disk.leave(0.3)
        site.put("inbound", *(insrpt(f"R{number}") for number in range(300)))
        assert not ever_ready(worker)
        assert "has 0 MB left" in worker.tool("doctor").stdout

        disk.leave(12)
        assert len(replies_to(site, 300)) == 300
        worker.await_ready().stop()

        # With a commit for each, these write far more than 12 MB into the log.
        worker = site.start("[worker]\nprefetch = 1", under=disk.inside)
        site.put("inbound", *(insrpt(f"S{number}") for number in range(200)))
        eventually(lambda: worker.events("ledger.unavailable") or worker.metric("edi_deliveries_total") >= 200, "all")
        assert not worker.events("ledger.unavailable")
        assert site.take("dead") == []
