"""The worker against a bare relay, on a private broker: `python -m benchmarks.worker [PART...]`.

throughput  files a second on workloads A and B, with SQLite and with PostgreSQL
latency     the p99 from publish to reply on A, each side at a half and at a tenth of its own top rate
memory      idle, and over many files; and what they take in the ledger
large       time and peak memory for one file of 10,000 and of 99,999 Vorgänge
"""

import argparse
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Awaitable, Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import Literal, NamedTuple, TypeVar

import uvloop

from benchmarks.worker_load import Load, open_load
from benchmarks.workloads import large_file, workload
from devtools import ROOT
from devtools.broker import PrivateBroker
from devtools.postgres import find_postgres, fresh_database
from devtools.waiting import eventually
from edi_adapter.policy.decide import decide
from edi_adapter.policy.outcome import Context
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.settings import Settings
from tests.shell.workers import Site, Worker

T = TypeVar("T")
PARTS = ("throughput", "latency", "memory", "large")
FILES_PER_ROUND = {"A": 4000, "B": 80}
LATENCY_SECONDS = 3
LATENCY_SHARES = (50, 10)
MEMORY_STEP = 10_000


class Side(NamedTuple):
    name: str
    site: Site
    pid: int

    def under_load(self, work: Callable[[Load], Awaitable[T]]) -> T:
        async def loaded() -> T:
            async with open_load(self.site.broker_url, self.site.prefix) as load:
                return await work(load)

        return uvloop.run(loaded())


class Bench:
    def __init__(self, broker_url: str, folder: Path, rounds: int) -> None:
        self._broker_url, self._folder, self._rounds = broker_url, folder, rounds
        self._sites = 0

    def against_the_relay(self, name: Literal["A", "B"], *, latency: bool) -> None:
        count = FILES_PER_ROUND[name]
        files = workload(name, count * (self._rounds + 1), 1)
        with self._sides(files[0]) as sides:
            rates: dict[Side, list[float]] = {side: [] for side in sides}
            for turn in range(self._rounds + 1):
                for side in rotated(sides, turn):
                    batch = files[turn * count :][:count]
                    rates[side].append(
                        side.under_load(lambda load, side=side, batch=batch: load.top_rate(side.pid, batch))
                    )
            # The first round only warms up.
            rates = {side: values[1:] for side, values in rates.items()}
            report(f"Workload {name}, files a second", rates, 1)
            for share in LATENCY_SHARES if latency else ():
                self._latency({side: statistics.median(values) * share / 100 for side, values in rates.items()}, share)

    def _latency(self, rates: dict[Side, float], share: int) -> None:
        most = int(max(rates.values()) * LATENCY_SECONDS)
        p99: dict[Side, list[float]] = {side: [] for side in rates}
        for turn in range(self._rounds):
            files = workload("A", most, 100 * share + turn)
            for side in rotated(list(rates), turn):
                rate, batch = rates[side], files[: int(rates[side] * LATENCY_SECONDS)]
                p99[side].append(side.under_load(lambda load, rate=rate, batch=batch: load.p99(batch, rate)))
        report(f"Workload A, p99 in ms, each at {share}% of its own top rate", p99, 1000)

    def memory(self, files: int) -> None:
        with self._worker("SQLite") as (side, worker):
            print(f"Memory in MB\n  {'idle':>20} {worker.megabytes('VmRSS'):8.1f}")
            steps = max(1, files // MEMORY_STEP)
            for step in range(1, steps + 1):
                batch = workload("A", MEMORY_STEP, 1000 + step)
                side.under_load(lambda load, batch=batch: _pass_through(load, batch))
                if step in (1, 2, steps // 4, steps // 2, 3 * steps // 4, steps):
                    print(f"  {f'after {step * MEMORY_STEP:,} files':>20} {worker.megabytes('VmRSS'):8.1f}", flush=True)
            size = sum(file.stat().st_size for file in (self._folder / str(self._sites)).rglob("*.db"))
            print(f"  The ledger takes {size / (steps * MEMORY_STEP) / 1000:.1f} kB a file of {len(batch[0])} bytes")

    def large(self) -> None:
        print("One large file, from publish to ack")
        for vorgaenge in (10_000, 99_999):
            with self._worker("SQLite") as (side, worker):
                file, idle = large_file(vorgaenge), worker.megabytes("VmRSS")
                started = time.perf_counter()
                with worker.measuring_memory() as peak:
                    side.under_load(lambda load, file=file: _pass_through(load, [file]))
                    worker.await_metric("edi_deliveries_total", 1, result="decided")
                seconds, above, size = time.perf_counter() - started, peak[0] - idle, len(file) / 1e6
                print(
                    f"  {vorgaenge:6,} Vorgänge, {size:4.1f} MB: {seconds:4.1f} s,"
                    f" peak {above:3.0f} MB above idle, {above / size:4.1f} times its size"
                )

    @contextmanager
    def _sides(self, sample: bytes) -> Iterator[list[Side]]:
        with ExitStack() as stack:
            database = stack.enter_context(fresh_database(stack.enter_context(find_postgres())))
            relay = stack.enter_context(self._relay(sample))
            sqlite, _ = stack.enter_context(self._worker("SQLite"))
            postgres, _ = stack.enter_context(self._worker("PostgreSQL", database))
            yield [relay, sqlite, postgres]

    @contextmanager
    def _worker(self, name: str, ledger_url: str | None = None) -> Iterator[tuple[Side, Worker]]:
        self._sites += 1
        with Site(self._folder / str(self._sites), self._broker_url, f"bench{self._sites}", ledger_url) as site:
            # All settings are the defaults.
            worker = site.start(EDI_WORKER_POLL_SECONDS="")
            yield Side(name, site, worker.process.pid), worker

    @contextmanager
    def _relay(self, sample: bytes) -> Iterator[Side]:
        now = datetime.now(UTC)
        (decision,) = decide(
            sample, Context(book=Rulebook(Settings()), received_at=now, now=now, receipt="", seed=0)
        ).decisions
        vorgaenge = [len(output.body) for output in decision.outputs if output.target == "vorgaenge"]
        (reply,) = [len(output.body) for output in decision.outputs if output.target == "outbound"]
        with self._worker("relay") as (side, worker):
            # It has declared the queues, which is all that it was for.
            worker.stop()
            shape = map(str, (len(vorgaenge), sum(vorgaenge) // len(vorgaenge), reply))
            command = [sys.executable, "-m", "benchmarks.relay", self._broker_url, side.site.prefix, *shape]
            with subprocess.Popen(command, cwd=ROOT) as relay:
                try:
                    eventually(lambda: side.site.consumers("inbound"), "the relay to consume")
                    yield side._replace(pid=relay.pid)
                finally:
                    relay.kill()


async def _pass_through(load: Load, files: Sequence[bytes]) -> None:
    await load.feed(files)
    await load.await_replies(len(files))
    await load.purge()


def rotated(sides: list[Side], turn: int) -> list[Side]:
    return sides[turn % len(sides) :] + sides[: turn % len(sides)]


def report(title: str, figures: dict[Side, list[float]], scale: float) -> None:
    print(f"{title}: median (range), and the median of each round's ratio to the first")
    relay = next(iter(figures.values()))
    for side, values in figures.items():
        ratio = statistics.median(value / base for value, base in zip(values, relay, strict=True))
        spread = f"({min(values) * scale:.1f} to {max(values) * scale:.1f})"
        print(f"  {side.name:<11} {statistics.median(values) * scale:8.1f} {spread:<20} {ratio:5.2f}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("parts", nargs="*", metavar="PART", help="by default, all")
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--files", type=int, default=200_000, help="for the part `memory`")
    arguments = parser.parse_args()
    parts = arguments.parts or PARTS
    if unknown := set(parts) - set(PARTS):
        parser.error(f"no such part: {', '.join(unknown)}")
    # The ledger lies on the project's disk, since /tmp may be memory, where a commit costs nothing.
    with (
        PrivateBroker(config="max_message_size = 134217728") as broker,
        tempfile.TemporaryDirectory(prefix=".bench-", dir=ROOT) as folder,
    ):
        bench = Bench(broker.url, Path(folder), arguments.rounds)
        if "throughput" in parts or "latency" in parts:
            bench.against_the_relay("A", latency="latency" in parts)
        if "throughput" in parts:
            bench.against_the_relay("B", latency=False)
        if "memory" in parts:
            bench.memory(arguments.files)
        if "large" in parts:
            bench.large()


if __name__ == "__main__":
    main()
