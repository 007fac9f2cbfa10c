"""What large and hostile files do to the others, and to memory: `python -m benchmarks.isolation [PART...]`.

gzip      4,000 small files with an MSCONS of 1.1 MB before every 200th, plain and in gzip
beside    the wait of 20 small files a second, beside large files and beside a backlog in the bulk queue
answers   time and memory for 500 and 5,000 single APERAKs to one file of 30,000 Vorgänge
bound     the peak of memory for files that are all findings, and for the largest that the limits allow
"""

import argparse
import asyncio
import gzip
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

import uvloop

from benchmarks.bulk_files import empty_anmeldungen, price_list
from benchmarks.worker_load import open_load
from benchmarks.workloads import large_file, workload
from devtools import ROOT
from devtools.broker import PrivateBroker
from devtools.postgres import find_postgres, fresh_database
from devtools.waiting import eventually
from tests.shell.backend import decided, status_request
from tests.shell.large_files import all_findings, mscons, one_by_one
from tests.shell.workers import Site, Worker

PARTS = ("gzip", "beside", "answers", "bound")
MIB = 1024 * 1024
SMALL_FILES_A_SECOND = 20
ALARM_SECONDS = 30
LEDGERS = ("SQLite", "PostgreSQL")


class Bench:
    def __init__(self, broker: PrivateBroker, folder: Path, tables: str) -> None:
        self._broker, self._folder, self._tables = broker, folder, tables
        self._sites = 0

    def gzip(self) -> None:
        print("4,000 small files with an MSCONS of 1.1 MB before every 200th, from a full queue")
        for name, pack in (("plain", bytes), ("in gzip", gzip.compress)) * 2:
            files = workload("A", 4000, 1)
            for place in range(3800, -1, -200):
                files.insert(place, pack(mscons(f"M{place}", 160)))
            with self._worker() as (site, worker):
                worker.stop()
                site.put("inbound", *files)
                worker.launch().await_ready()
                print(f"  {name:<8} {_seconds_until_finished(worker, len(files)):5.1f} s", flush=True)

    def beside(self) -> None:
        print(f"{SMALL_FILES_A_SECOND} small files a second, from publish to reply, beside")
        status = large_file(99_999)
        loads = {
            "99,999 Vorgänge in gzip": ("inbound", [gzip.compress(status)]),
            "the same plain, and 3 × 20 MB": ("inbound", [status, *(mscons(f"M{n}", 2900) for n in range(3))]),
            "10,000 MSCONS in the bulk queue": ("inbound.bulk", [mscons(f"M{n}") for n in range(10_000)]),
        }
        for name, (queue, files) in loads.items():
            for ledger in LEDGERS:
                with self._worker(ledger) as (site, worker), worker.measuring_memory() as peak:
                    started = time.perf_counter()
                    waits = sorted(uvloop.run(_waits_beside(site, worker, queue, files)))
                    print(
                        f"  {name:<32} {ledger:<10} p99 {waits[int(0.99 * len(waits))]:4.2f} s,"
                        f" longest {waits[-1]:4.2f} s,"
                        f" {len(waits)} files in {time.perf_counter() - started:3.0f} s, peak {peak[0]:4.0f} MB",
                        flush=True,
                    )

    def answers(self) -> None:
        print("Single APERAKs, all at once, to one file of 30,000 Vorgänge")
        for ledger in LEDGERS:
            for count in (500, 5000):
                with self._worker(ledger) as (site, worker):
                    sent = site.ask(status_request("request", 30_000), queue="send")
                    worker.stop()
                    site.put("inbound", *one_by_one(decided(sent.body).replies[0].edifact, count))
                    with worker.launch().await_ready().measuring_memory() as peak:
                        seconds = _seconds_until_finished(worker, count)
                    matched = worker.metric("edi_acknowledgements_total", matched="true")
                    print(
                        f"  {ledger:<10} {matched:5.0f} matched in {seconds:4.1f} s, peak {peak[0]:4.0f} MB", flush=True
                    )

    def bound(self) -> None:
        print("The peak of the worker with its deciding processes, while an alarm holds all outputs back for a time")
        small = "[limits]\n" + "".join(f"{key}_bytes = {16 * MIB}\n" for key in ("file", "gunzipped", "in_flight"))
        self._under_an_alarm(
            "40 × 237 kB of findings, limits of 16 MiB", small, [all_findings(f"F{n}") for n in range(40)], []
        )
        self._under_an_alarm("99,999 empty Anmeldungen, 16 MiB", small, [empty_anmeldungen("E")], [])
        five = b"".join(empty_anmeldungen(f"E{n}") for n in range(5))
        self._under_an_alarm("five of those in one delivery, 16 MiB", small, [five], [])
        self._under_an_alarm(
            "a PRICAT of 235,000 articles in zones, 16 MiB", small, [price_list("P", 235_000, zones=4)], []
        )
        for name, tables, most in (("16 MiB", small, 16 * MIB), ("64 MiB", "", 64 * MIB)):
            # The second of each is the largest for a process that stays.
            inbound = [_filled(most, 100), _filled(4 * MIB, 101)]
            bulk = [_filled(most, 200), _filled(most // 4, 201)]
            self._under_an_alarm(f"the largest files in both queues, {name}", tables, inbound, bulk)

    def _under_an_alarm(self, name: str, tables: str, inbound: Sequence[bytes], bulk: Sequence[bytes]) -> None:
        with self._worker(tables=tables) as (site, worker):
            worker.stop()
            site.put("inbound", *inbound)
            site.put("inbound.bulk", *bulk)
            self._broker.rabbitmqctl("set_vm_memory_high_watermark", "0")
            with worker.launch().measuring_memory() as peak:
                count = len(inbound) + len(bulk)
                # The worker stops deciding once its outputs fill their budget.
                with suppress(TimeoutError):
                    eventually(lambda: worker.metric("edi_decide_seconds_count") >= count, "all", ALARM_SECONDS)
                self._broker.rabbitmqctl("set_vm_memory_high_watermark", "0.4")
                eventually(lambda: worker.metric("edi_decide_seconds_count") >= count, "all to be decided", 900)
                time.sleep(5)
            stored = sum(file.stat().st_size for file in site.folder.glob("ledger.db"))
            size = sum(map(len, (*inbound, *bulk)))
            print(
                f"  {name:<44} {peak[0]:5.0f} MB; {size / 1e6:5.1f} MB take {stored / 1e6:4.0f} MB of ledger",
                flush=True,
            )

    @contextmanager
    def _worker(self, ledger: str = "SQLite", tables: str = "") -> Iterator[tuple[Site, Worker]]:
        self._sites += 1
        with ExitStack() as stack:
            url = (
                stack.enter_context(fresh_database(stack.enter_context(find_postgres())))
                if ledger != "SQLite"
                else None
            )
            site = stack.enter_context(
                Site(self._folder / str(self._sites), self._broker.url, f"bench{self._sites}", url)
            )
            yield site, site.start(f"{self._tables}\n{tables}", EDI_WORKER_POLL_SECONDS="")


def _filled(size: int, seed: int) -> bytes:
    """One delivery of as many valid Vorgänge as fit."""
    vorgaenge = size // 169
    interchanges = -(-vorgaenge // 99_999)
    return b"".join(large_file(vorgaenge // interchanges, 10 * seed + number) for number in range(interchanges))


def _seconds_until_finished(worker: Worker, deliveries: int) -> float:
    started = time.perf_counter()
    while worker.metric("edi_deliveries_total") < deliveries:
        time.sleep(0.1)
    return time.perf_counter() - started


async def _waits_beside(site: Site, worker: Worker, queue: str, files: Sequence[bytes]) -> list[float]:
    """For as long as the worker is busy with those files."""
    small = workload("A", 20_000, 2)
    async with open_load(site.broker_url, site.prefix) as load:
        feeding = asyncio.create_task(asyncio.to_thread(site.put, queue, *files))

        async def until_finished() -> None:
            await feeding
            # Read in this order, the count of small files errs on the high side.
            while await asyncio.to_thread(worker.metric, "edi_deliveries_total") < len(files) + load.sent:
                await asyncio.sleep(0.23)

        return await load.waits(small, SMALL_FILES_A_SECOND, asyncio.create_task(until_finished()).done)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("parts", nargs="*", metavar="PART", help="by default, all")
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - set(PARTS):
        parser.error(f"no such part: {', '.join(unknown)}")
    with (
        PrivateBroker(config=f"max_message_size = {128 * MIB}") as broker,
        tempfile.TemporaryDirectory(prefix=".bench-", dir=ROOT) as folder,
    ):
        bench = Bench(broker, Path(folder), '[validation]\ntypes = ["*"]')
        for part in arguments.parts or PARTS:
            getattr(bench, part)()


if __name__ == "__main__":
    main()
