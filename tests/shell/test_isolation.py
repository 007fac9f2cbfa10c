"""A large, slow or deadly file, and a log that nobody reads, beside small files.

These hold what does not depend on the machine's speed. `benchmarks.isolation` measures the waits.
"""

import gzip
import json
import os
import subprocess
from pathlib import Path

import pytest

from devtools.waiting import eventually
from tests.samples import iftsta, insrpt
from tests.shell.backend import decided, status_request
from tests.shell.large_files import all_findings, mscons, one_by_one
from tests.shell.workers import Site

MIB = 1024 * 1024


def is_running(pid: int) -> bool:
    try:
        return "zombie" not in Path(f"/proc/{pid}/status").read_text()
    except OSError:
        return False


def test_no_file_waits_behind_a_larger_one_or_behind_the_bulk_queue(site: Site) -> None:
    worker = site.start(f"[limits]\nin_flight_bytes = {8 * MIB}", sabotage="cursed-files")
    site.put("inbound", *(mscons(f"SLOW{number}", 700) for number in range(3)))
    site.put("inbound.bulk", *(mscons(f"SLOWBULK{number}") for number in range(500)))
    worker.await_event("intake.throttled")
    site.ask(insrpt("SMALL"))
    site.ask(gzip.compress(iftsta("MEDIUM", 1000)))
    assert site.depth("inbound.bulk") == 450
    assert site.take("unvalidated") == []

    (site.folder / "go-on").touch()
    assert len({message.message_id for message in site.take("unvalidated", 503)}) == 503
    assert not worker.events("broker.unavailable")


def test_bulk_files_of_several_megabytes_share_the_bulk_processes(site: Site) -> None:
    worker = site.start("[worker]\nbulk_processes = 2", sabotage="cursed-files")
    site.put("inbound.bulk", *(mscons(f"SLOW{number}", 700) for number in range(3)))
    eventually(lambda: len(worker.children()) == 2, "two files to be decided at once")
    processes = set(worker.children())
    (site.folder / "go-on").touch()
    site.take("unvalidated", 3)
    assert set(worker.children()) == processes


def test_a_file_is_the_same_in_either_queue(site: Site) -> None:
    worker = site.start()
    (site.folder / "file.edi").write_bytes(insrpt("R1"))
    assert worker.tool("publish", "--queue", "inbound.bulk", site.folder / "file.edi").returncode == 0
    assert b"BGM+312" in site.take("outbound", 1)[0].body
    site.put("inbound", insrpt("R1"))
    worker.await_metric("edi_deliveries_total", 1, source="inbound", result="repeat")
    assert b"+4+26" in site.ask(insrpt("R1", 2), queue="inbound.bulk").body


def test_gzip_files_count_as_their_own_bytes(site: Site) -> None:
    worker = site.start()
    worker.stop()
    packed = [gzip.compress(mscons(f"M{number}", 160)) for number in range(5)]
    assert len(packed[0]) > 65_000
    site.put("inbound", *(file for n, large in enumerate(packed) for file in (large, insrpt(f"R{n}"))))
    worker.launch().await_metric("edi_deliveries_total", 10, result="decided")
    assert not worker.events("intake.throttled")
    assert {message.body for message in site.take("unvalidated")} == set(packed)


def test_a_file_that_kills_its_process_takes_nothing_with_it(either_site: Site) -> None:
    site = either_site
    worker = site.start(sabotage="cursed-files")
    poison, faulty = iftsta("POISON", 500), iftsta("RAISE", 500)
    site.put("inbound", iftsta("BEFORE", 500), poison, faulty, insrpt("SMALL"), iftsta("AFTER", 500))
    worker.await_metric("edi_deliveries_total", 5)
    dead = {message.headers["edi-reason"]: message for message in site.take("dead")}
    assert (dead["crash"].body, dead["exception"].body) == (poison, faulty)
    assert "signal 9" in dead["crash"].headers["edi-error"]
    assert "ValueError" in dead["exception"].headers["edi-error"]
    assert worker.metric("edi_process_deaths_total") == 3
    assert {reply.headers["edi-answers"] for reply in site.take("outbound")} == {"BEFORE", "SMALL", "AFTER"}
    assert len(worker.events("worker.ready")) == 1
    assert "UNB" not in worker.log.read_text()


def test_a_large_file_that_kills_the_whole_worker_is_parked_too(site: Site) -> None:
    worker = site.start("[worker]\ntries = 1", sabotage="cursed-files")
    site.put("inbound", iftsta("WIPEOUT", 500))
    eventually(lambda: (worker.alive or worker.launch()) and worker.events("delivery.parked"), "it to be parked", 120)
    assert len(worker.events("worker.started")) == 5
    assert site.take("dead", 1)[0].headers["edi-reason"] == "crash"


@pytest.mark.parametrize("how", ["kill", "stop"])
def test_no_deciding_process_outlives_its_worker(site: Site, how: str) -> None:
    worker = site.start()
    site.ask(iftsta("R1", 500))
    (child,) = worker.children()
    getattr(worker, how)()
    eventually(lambda: not is_running(child), "the deciding process to end")


def test_a_worker_that_dies_amid_a_large_files_slices_answers_it_once(either_site: Site) -> None:
    site = either_site
    doomed = site.start(sabotage="die-before-record")
    site.put("inbound", iftsta("R1", 3000))
    doomed.process.wait(60)
    worker = site.start()
    worker.await_metric("edi_deliveries_total", 1, result="decided")
    assert (site.depth("domain.mabis.status"), site.depth("outbound")) == (3000, 1)
    (history,) = map(json.loads, worker.tool("trace", "R1", "--json").stdout.splitlines())
    assert len(history["attempts"][0]["interchanges"][0]["vorgaenge"]) == 3000


def test_single_answers_to_a_large_file_need_only_their_own_vorgang(either_site: Site) -> None:
    site = either_site
    worker = site.start()
    sent = site.ask(status_request("request-1", 2000), queue="send").body
    worker.stop()
    answers = one_by_one(decided(sent.replace(b"LOC+172+DE0", b"LOC+172+D?+0", 1)).replies[0].edifact, 300)
    site.put("inbound", *answers)
    worker.launch()
    events = [json.loads(message.body) for message in site.take("acknowledgements", 300)]
    assert sorted(int(each["id"]) for event in events for each in event["vorgaenge"]) == list(range(1, 301))
    assert {event["request_id"] for event in events} == {"request-1"}
    (error,) = [error for event in events for error in event["acknowledgement"].get("errors", ())]
    assert error["sent_segment"].startswith("LOC+172+DE0")
    assert worker.children() == [], "with all of our file, each would have needed a process"

    contrl = decided(sent[:-5]).replies[0].edifact
    assert len(json.loads(site.ask(contrl, "acknowledgements").body)["vorgaenge"]) == 2000
    assert len(worker.children()) == 1
    worker.await_metric("edi_unanswered_files", 0)


def test_a_file_of_nothing_but_findings_takes_little_of_the_ledger(site: Site) -> None:
    worker, file = site.start(), all_findings("R1")
    site.ask(file, "rejected")
    worker.await_metric("edi_in_flight_bytes", 0)
    worker.stop()
    assert (site.folder / "ledger.db").stat().st_size < 8 * len(file)
    (history,) = map(json.loads, worker.tool("trace", "R1", "--json").stdout.splitlines())
    stored = [
        [each["rule"] for each in vorgang["findings"]]
        for vorgang in history["attempts"][0]["interchanges"][0]["vorgaenge"]
    ]
    assert stored == [[each.rule for each in vorgang.findings] for vorgang in decided(file).vorgaenge]


def test_work_goes_on_while_nobody_reads_the_log(site: Site) -> None:
    worker = site.start()
    worker.stop()

    def send(files: range) -> None:
        """Each interchange has its line, so few deliveries write many."""
        site.put("inbound", *(b"UNB+UNOC:3+%d'UNZ+0+X'" % file * 1000 for file in files))

    send(range(8))
    reading, writing = os.pipe()
    command = [*worker.command, "run", "--config", worker.config]
    worker.process = subprocess.Popen(command, env=worker.environment, stderr=writing)
    os.close(writing)
    with os.fdopen(reading) as pipe:
        worker.await_metric("edi_deliveries_total", 8)
        assert worker.get("/healthz")
        dropped = worker.metric("edi_log_lines_dropped_total")
        assert dropped > 1000
        written = 0
        while (line := json.loads(pipe.readline()))["event"] != "log.dropped":
            written += line["event"] == "delivery.decided"
        assert (line["lines"], written) == (dropped, 8000 - dropped)
        # It also stops while its last lines are unread.
        send(range(8, 10))
        worker.await_metric("edi_deliveries_total", 10)
        worker.stop()
