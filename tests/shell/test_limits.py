"""Large and oversized files."""

import gzip
import time

from devtools.waiting import eventually
from tests.samples import iftsta, insrpt, utilmd
from tests.shell.traffic import Letter
from tests.shell.workers import Site

MIB = 1024 * 1024
CAPPED = ("sh", "-c", 'ulimit -d 500000 && exec "$@"', "sh")
"""512 MB for all that the process allocates."""


def cpu_seconds(site: Site) -> float:
    """Unlike the time on the wall, it does not depend on what else the machine does."""
    return site.workers[0].metric("process_cpu_seconds_total")


def test_past_a_limit_the_refusal_is_quick_and_the_original_is_kept(site: Site) -> None:
    worker = site.start(f"[limits]\nfile_bytes = {12 * MIB}", under=CAPPED)
    head = insrpt("R1").partition(b"UNT")[0]
    oversized = {
        "gunzipped_bytes": gzip.compress(head + b"A" * (64 * MIB)) * 100,
        "file_bytes": insrpt("R2") + b" " * (12 * MIB),
        "segment_bytes": insrpt("R3").replace(b"FTX+ACD+++", b"FTX+ACD+++" + b"A" * (8 * MIB)),
    }
    for limit, body in oversized.items():
        before = cpu_seconds(site)
        refused = site.ask(body, "rejected")
        assert refused.body == body
        assert limit in str(refused.headers)
        assert cpu_seconds(site) - before < 10
    assert worker.megabytes("VmHWM") < 512
    assert site.take("dead") == []


def test_bytes_in_flight_are_bounded(site: Site) -> None:
    worker = site.start(f"[limits]\nin_flight_bytes = {4 * MIB}\n[worker]\nprefetch = 50")
    idle = worker.megabytes("VmRSS")
    worker.stop()
    site.put("inbound", *(Letter(b"%%PDF %d" % number + b"." * 3 * MIB) for number in range(40)))
    site.put("inbound", *(utilmd(f"R{number}") for number in range(150)))
    worker.launch().await_ready()
    seen = []

    def finished() -> bool:
        seen.append(worker.metric("edi_in_flight_bytes"))
        return worker.metric("edi_deliveries_total") == 190

    eventually(finished, "all files to pass", 120)
    assert max(seen) <= 4 * MIB + 2 * MIB, "one file, and what the small ones and their outputs take"
    assert worker.megabytes("VmHWM") - idle < 100, "all 40 at once would be 126 MB, before any copy"
    assert worker.events("intake.throttled")
    assert (site.depth("rejected"), site.depth("unvalidated"), site.depth("dead")) == (40, 150, 0)


def test_a_large_file_stalls_neither_heartbeats_nor_the_probe(site: Site) -> None:
    count = 15_000
    worker = site.start(broker="heartbeat_seconds = 2")
    site.put("inbound", iftsta("R1", count))
    slowest, deadline = 0.0, time.monotonic() + 180
    while not worker.metric("edi_deliveries_total") and time.monotonic() < deadline:
        started = time.monotonic()
        assert worker.get("/healthz")
        slowest = max(slowest, time.monotonic() - started)
        time.sleep(0.05)
    assert slowest < worker.metric("edi_decide_seconds_sum") / 2
    assert not worker.events("broker.unavailable")
    assert site.depth("domain.mabis.status") == count
    assert sum(reply.body.count(b"BGM+312") for reply in site.take("outbound")) == count


def test_a_process_limits_its_own_memory_and_its_file_is_parked_with_the_remedy(site: Site) -> None:
    limits = "[limits]\n" + "".join(f"{key}_bytes = {16 * MIB}\n" for key in ("file", "gunzipped", "in_flight"))
    worker = site.start(limits, sabotage="cursed-files")
    # It takes 600 MB, and the manual allows 200 MB and 20 times 16 MiB.
    dead = site.ask(iftsta("GREEDY", 500), "dead")
    assert (dead.headers["edi-reason"], "raise worker.process_bytes" in dead.headers["edi-error"]) == ("crash", True)
    assert len(worker.events("worker.ready")) == 1
    worker.stop()
    site.start(f"{limits}[worker]\nprocess_bytes = 900_000_000", sabotage="cursed-files")
    assert b"BGM+312" in site.ask(iftsta("GREEDY", 500)).body
