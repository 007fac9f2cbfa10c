"""Bulk through real workers that have all types on: `python -m benchmarks.bulk [PART...]`.

idle      the memory of a worker that has just started, and of one that has seen every type
ledger    what a file takes in the ledger, with all its outputs, rows and indexes
values    metered values a second from a full queue to confirmed payloads and replies, on PostgreSQL
"""

import argparse
import signal
import sqlite3
import statistics
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

import uvloop

from benchmarks.bulk_files import anmeldungen, day_of_many_meters, invoices, year_of_values
from benchmarks.worker_load import open_load
from benchmarks.workloads import workload
from devtools import ROOT
from devtools.broker import PrivateBroker
from devtools.postgres import find_postgres, fresh_database, query
from edi_adapter.broker.topology import topology
from edi_adapter.policy.settings import Validation
from edi_adapter.settings import Settings
from tests.faults.cases import examples
from tests.shell.workers import Site, Worker

PARTS = ("idle", "ledger", "values")
VALUES_A_DAY = 96
METERS_PER_ROUND = 12_000
_TABLES = '[validation]\ntypes = ["*"]\n[replies]\nadapter_confirms = ["13*"]\n'
_OUTPUT_QUEUES = [
    queue.role for queue in topology(Settings(validation=Validation(types=("*",)))).queues if queue.kind == "output"
]


def _several(write: Callable[[str], bytes], count: int) -> Callable[[int], list[bytes]]:
    return lambda turn: [write(f"R{turn}N{number}") for number in range(count)]


STORED: dict[str, Callable[[int], list[bytes]]] = {
    "INSRPT, 1 Vorgang": lambda turn: workload("A", 2000, turn),
    "MSCONS, a day of 1 meter": _several(lambda reference: day_of_many_meters(reference, 1), 500),
    "MSCONS, a year of 1 meter": _several(year_of_values, 2),
    "MSCONS, a day of 1,000 meters": _several(day_of_many_meters, 1),
    "UTILMD, 1,000 Anmeldungen": _several(anmeldungen, 2),
    "INVOIC, 200 invoices": _several(invoices, 4),
}


class Bench:
    def __init__(self, broker_url: str, folder: Path, rounds: int) -> None:
        self._broker_url, self._folder, self._rounds = broker_url, folder, rounds
        self._sites = 0

    def idle(self) -> None:
        with self._site("PostgreSQL") as site:
            worker = site.start(_TABLES)
            print(f"An idle worker with all types\n  just started      {worker.megabytes_with_children():4.0f} MB")
            files = [of_a_type[-1] for of_a_type in examples().values()] + [anmeldungen(count=1)]
            site.put("inbound", *files)
            worker.await_metric("edi_deliveries_total", len(files))
            print(f"  after every type  {worker.megabytes_with_children():4.0f} MB", flush=True)

    def ledger(self) -> None:
        print("The ledger's growth for each file, and as a share of the file")
        for name, files_of in STORED.items():
            rounds = [files_of(turn) for turn in range(self._rounds + 1)]
            counted = [file for files in rounds[1:] for file in files]
            size = sum(map(len, counted)) / len(counted)
            shown = f"  {name:<30} {size / 1000:7.1f} kB"
            for ledger in ("SQLite", "PostgreSQL"):
                with self._site(ledger) as site:
                    site.start(_TABLES, EDI_WORKER_POLL_SECONDS="")
                    sizes = []
                    for files in rounds:
                        _work_off(site, files, "inbound", answered=False)
                        sizes.append(_ledger_bytes(site.ledger_url))
                # The first round pays for each table's first pages.
                stored = (sizes[-1] - sizes[0]) / len(counted)
                shown += f"   {ledger} {stored / 1000:7.2f} kB {stored / size:5.2f}"
            print(shown, flush=True)

    def values(self) -> None:
        print("Values a second: median (range); and CPU seconds for a million, of workers and of deciding processes")
        for meters, share in ((1000, 1), (1, 12)):
            count = METERS_PER_ROUND // meters // share
            # Writing a file takes longer than deciding it, so each round only gives them new references.
            first = [day_of_many_meters(f"ROUND{number}", meters) for number in range(count)]
            rounds = [[file.replace(b"ROUND", b"R%dN" % turn) for file in first] for turn in range(self._rounds + 1)]
            for workers, processes in ((1, 1), (1, 2), (2, 1)):
                with self._site("PostgreSQL") as site:
                    for _ in range(workers):
                        site.start(f"{_TABLES}[worker]\nbulk_processes = {processes}", EDI_WORKER_POLL_SECONDS="")
                    _work_off(site, rounds[0][: 2 * workers * processes])
                    before = _cpu_seconds(site.workers)
                    with site.workers[0].measuring_memory(0.1) as peak:
                        rates = [count * meters * VALUES_A_DAY / _work_off(site, files) for files in rounds[1:]]
                    millions = count * meters * VALUES_A_DAY * self._rounds / 1e6
                    own, deciding = (
                        (b - a) / millions for a, b in zip(before, _cpu_seconds(site.workers), strict=True)
                    )
                print(
                    f"  {meters:5,} meters a file, {workers} worker(s) with {processes} process(es)"
                    f" {statistics.median(rates):8,.0f} ({min(rates):,.0f} to {max(rates):,.0f});"
                    f" {own:4.1f} s and {deciding:4.1f} s; peak {peak[0]:.0f} MB",
                    flush=True,
                )

    @contextmanager
    def _site(self, ledger: str) -> Iterator[Site]:
        self._sites += 1
        with ExitStack() as stack:
            url = None
            if ledger == "PostgreSQL":
                url = stack.enter_context(fresh_database(stack.enter_context(find_postgres())))
            yield stack.enter_context(Site(self._folder / str(self._sites), self._broker_url, f"b{self._sites}", url))


def _work_off(site: Site, files: Sequence[bytes], queue: str = "inbound.bulk", *, answered: bool = True) -> float:
    """Give the seconds until the last reply. The workers are frozen while the queue is filled."""

    def finished() -> float:
        return sum(worker.metric("edi_deliveries_total", result="decided") for worker in site.workers)

    goal = finished() + len(files)
    for worker in site.workers:
        worker.process.send_signal(signal.SIGSTOP)
    site.put(queue, *files)
    started = time.perf_counter()
    for worker in site.workers:
        worker.process.send_signal(signal.SIGCONT)
    if answered:
        # Reading the metrics this often would take a share of the cores.
        uvloop.run(_await_replies(site, len(files)))
    seconds = time.perf_counter() - started
    while finished() < goal:
        if time.perf_counter() - started > 600:
            raise TimeoutError(f"the workers did not finish; see {site.workers[0].log}")
        time.sleep(0.2)
    if site.depth("rejected") or site.depth("unvalidated"):
        raise RuntimeError("some files were not accepted")
    site.purge(*_OUTPUT_QUEUES)
    return seconds


async def _await_replies(site: Site, count: int) -> None:
    async with open_load(site.broker_url, site.prefix) as load:
        await load.await_replies(count, pause=0.03)


def _ledger_bytes(url: str) -> int:
    if url.startswith("sqlite"):
        with closing(sqlite3.connect(f"file:{url.removeprefix('sqlite:///')}?mode=ro", uri=True)) as ledger:
            return ledger.execute("SELECT page_count * page_size FROM pragma_page_count, pragma_page_size").fetchone()[
                0
            ]
    # As autovacuum would: it lets dead rows' space be used again, and packs nothing.
    query(url, "VACUUM")
    return query(url, "SELECT sum(pg_total_relation_size(relid))::bigint FROM pg_stat_user_tables")[0][0]


def _cpu_seconds(workers: Sequence[Worker]) -> tuple[float, float]:
    """Of the workers, and of their deciding processes, living or not."""

    def ticks(pid: int) -> list[int]:
        return list(map(int, Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[11:15]))

    own = sum(sum(ticks(worker.process.pid)[:2]) for worker in workers)
    everything = sum(sum(ticks(pid)) for worker in workers for pid in (worker.process.pid, *worker.children()))
    return own / 100, (everything - own) / 100


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("parts", nargs="*", metavar="PART", help="by default, all")
    parser.add_argument("--rounds", type=int, default=5)
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - set(PARTS):
        parser.error(f"no such part: {', '.join(unknown)}")
    with PrivateBroker() as broker, tempfile.TemporaryDirectory(prefix=".bench-", dir=ROOT) as folder:
        bench = Bench(broker.url, Path(folder), arguments.rounds)
        for part in arguments.parts or PARTS:
            getattr(bench, part)()


if __name__ == "__main__":
    main()
