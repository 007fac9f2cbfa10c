"""Files through real workers under seeded random faults, then the audit: `python -m tests.faults.soak`.

Three workers share a private cluster of three nodes and a private PostgreSQL. Then a quarter as many files go through
one worker on SQLite.
"""

import argparse
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from pathlib import Path

from devtools.cluster import PrivateCluster
from devtools.disks import SmallDisk
from devtools.postgres import PrivatePostgres
from devtools.waiting import eventually
from edi_adapter.broker.topology import INPUTS, topology
from tests.faults.audit import Audit, Case, audit, unreminded
from tests.faults.cases import SETTINGS, TABLES, TYPES, awaiting_verdicts, mixed_cases
from tests.faults.faults import CLUSTER_CONFIG, HEARTBEAT_SECONDS, Faults
from tests.shell.workers import Site

FILES_PER_FAULT = 2000
DISK_MEGABYTES = 6000
"""Of memory, as far as a ledger fills it."""
LIMIT_BYTES = 16 * 1024 * 1024
MEMORY_MEGABYTES = 735
"""What docs/limits.md promises with the three byte limits at LIMIT_BYTES."""
_OUTPUT_QUEUES = [queue.role for queue in topology(SETTINGS).queues if queue.kind != "input"]
_WORKER = "[worker]\nsweep_seconds = 3\nprefetch = 50\n[limits]\n" + "".join(
    f"{key}_bytes = {LIMIT_BYTES}\n" for key in ("file", "gunzipped", "in_flight")
)


def start_workers(site: Site, count: int, sabotage: str | None = None, under: Sequence[str] = ()) -> None:
    options = {"broker": f"heartbeat_seconds = {HEARTBEAT_SECONDS}", "ledger": "timeout_seconds = 10"}
    for worker in [
        site.launch(f"{TABLES}\n{_WORKER}", sabotage=sabotage, under=under, **options) for _ in range(count)
    ]:
        worker.await_ready()


def soak(faults: Faults, schedule: Sequence[Callable[[], None]], files: int) -> Audit:
    site = faults.site
    with ExitStack() as measuring:
        peaks = [measuring.enter_context(worker.measuring_memory(0.1)) for worker in site.workers]
        cases = _send_under_faults(faults, schedule, files)
        _await_the_end(faults)
    for queue in _OUTPUT_QUEUES:
        faults.outputs[queue] += site.take(queue)
    result = audit([*cases, *faults.cases], faults.outputs, faults.deleted)
    result.megabytes = max(peak[0] for peak in peaks)
    if result.megabytes > MEMORY_MEGABYTES:
        result.faults.append(f"a worker took {result.megabytes:.0f} MB")
    return result


def _send_under_faults(faults: Faults, schedule: Sequence[Callable[[], None]], files: int) -> list[Case]:
    """Send an equal share of the files before each fault, and let the fault strike while they are in flight."""
    site = faults.site
    cases = [awaiting_verdicts(files // 10)]
    site.put("inbound", *cases[0].letters)
    faults.outputs["domain.mabis.status"] += site.take("domain.mabis.status", files // 10)
    awaiting = [each.message_id for each in faults.outputs["domain.mabis.status"]]
    load, sent = mixed_cases(faults.chance.getrandbits(32), awaiting), 0
    for turn, fault in enumerate(schedule, 1):
        share: list[Case] = []
        while sent < files * turn // len(schedule):
            share.append(next(load))
            sent += len(share[-1].letters) if share[-1].source == "inbound" else 0
        cases += share
        for worker in site.workers:
            worker.await_ready()
        # A backlog would only go with the next deleted queue, unaudited.
        eventually(lambda: site.depth("inbound") == 0, "the last share to be taken", 300)
        faults.freeze()
        for queue in INPUTS:
            site.put(queue, *(letter for case in share if case.queue == queue for letter in case.letters))
        faults.thaw()
        time.sleep(faults.chance.uniform(0.02, 0.15))
        faults.freeze()
        fault()
    return cases


def _await_the_end(faults: Faults) -> None:
    def all_are_reminded() -> bool:
        for queue in ("domain.wim.stoerung", "events"):
            faults.outputs[queue] += site.take(queue)
        return not (unreminded(faults.outputs) or site.workers[0].metric("edi_unfinished"))

    site = faults.site
    while True:
        eventually(faults.is_idle, "the queues to drain", 600)
        # The gauge is as old as the last poll.
        time.sleep(1)
        eventually(lambda: not site.workers[0].metric("edi_unfinished"), "all outputs to be published", 300)
        eventually(all_are_reminded, "the reminders", 120)
        for worker in site.workers:
            worker.stop()
        if not any(site.depth(queue) for queue in INPUTS):
            return
        for worker in site.workers:
            worker.launch()


def _run(
    cluster: PrivateCluster, database: PrivatePostgres | None, disk: SmallDisk, folder: Path, files: int, seed: int
) -> bool:
    name, workers = ("postgres", 3) if database else ("sqlite", 1)
    ledger_url = database.url if database else f"sqlite:///{disk.folder}/ledger.db"
    with Site(folder / name, cluster.urls[0], name, ledger_url) as site:
        site.nodes = cluster.urls
        start_workers(site, workers, "settable-clock", () if database else disk.inside)
        faults = Faults(site, cluster.nodes, database, seed, disk)
        schedule = faults.all() * max(1, round(files / FILES_PER_FAULT / len(faults.all())))
        faults.chance.shuffle(schedule)
        started = time.monotonic()
        result = soak(faults, schedule, files)
    print(f"{name}: {files:,} files, {workers} worker(s), seed {seed}, {time.monotonic() - started:.0f} s")
    print("  faults:", dict(Counter(fault.__name__ for fault in schedule)))
    events = ("delivery.resumed", "delivery.swept", "delivery.repeat", "delivery.parked", "process.died")
    print("  workers:", {event: sum(len(worker.events(event)) for worker in site.workers) for event in events})
    print(f"  memory: at most {result.megabytes:.0f} MB for a worker with its processes, of {MEMORY_MEGABYTES}")
    print(
        f"  audit: {result.cases:,} cases with requests and verdicts, {result.outputs:,} distinct outputs,"
        f" {result.repeats:,} identical repeats, {result.overdue:,} overdue events, {result.reminders:,} reminders,"
        f" {result.excused:,} cases lay in a deleted queue,"
        f" {len(result.faults)} faults",
        *result.faults[:20],
        sep="\n    ",
        flush=True,
    )
    return not result.faults


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--files", type=int, default=20_000)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--keep", type=Path, metavar="DIR", help="a new folder in which the workers' logs stay")
    arguments = parser.parse_args()
    print("Types:", *TYPES, flush=True)
    with (
        PrivateCluster(config=CLUSTER_CONFIG) as cluster,
        PrivatePostgres(disk_megabytes=DISK_MEGABYTES) as database,
        tempfile.TemporaryDirectory() as scratch,
        SmallDisk(Path(scratch, "disk"), DISK_MEGABYTES) as disk,
    ):
        folder = (arguments.keep or Path(scratch)).absolute()
        shared = _run(cluster, database, database.disk, folder, arguments.files, arguments.seed)
        single = _run(cluster, None, disk, folder, arguments.files // 4, arguments.seed)
    return 0 if shared and single else 1


if __name__ == "__main__":
    sys.exit(main())
