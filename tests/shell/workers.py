"""Real workers on one prefix and one ledger, and the queues around them."""

import json
import subprocess
import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, Self

from devtools.adapter import Adapter
from devtools.waiting import eventually
from tests.shell.traffic import Letter, Received, Traffic

SABOTAGE = Path(__file__).with_name("sabotage.py")


class Worker(Adapter):
    """One that can be killed and started again. Its log runs on over its lives."""

    process: subprocess.Popen[bytes]

    def launch(self) -> Self:
        with self.log.open("ab") as log:
            command = [*self.command, "run", "--config", self.config]
            self.process = subprocess.Popen(command, cwd=self.folder, env=self.environment, stdout=log, stderr=log)
        return self

    def await_ready(self, seconds: float = 90) -> Self:
        eventually(lambda: not self.alive or self.ready, f"the worker to be ready; see {self.log}", seconds)
        assert self.alive, self.log.read_text()
        return self

    @property
    def alive(self) -> bool:
        return self.process.poll() is None

    @property
    def ready(self) -> bool:
        return self.get("/readyz") is not None

    def kill(self) -> None:
        self.process.kill()
        self.process.wait()

    def stop(self) -> None:
        self.process.terminate()
        assert self.process.wait(60) == 0, self.log.read_text()

    def shift_clock(self, days: float) -> None:
        """For one that runs with the sabotage `settable-clock`."""
        (self.folder / "clock.draft").write_text(str(days))
        (self.folder / "clock.draft").replace(self.folder / "clock")

    def events(self, name: str) -> list[dict[str, Any]]:
        found = []
        for line in self.log.read_text(errors="replace").splitlines():
            # A line may be half written.
            with suppress(ValueError):
                if f'"event":"{name}"' in line:
                    found.append(json.loads(line))
        return found

    def await_event(self, name: str, count: int = 1) -> dict[str, Any]:
        eventually(lambda: len(self.events(name)) >= count, f"{count} times {name} in {self.log}")
        return self.events(name)[-1]

    def await_metric(self, name: str, value: float, **labels: str) -> None:
        eventually(lambda: self.metric(name, **labels) == value, f"{name}{labels} to be {value}; see {self.log}")

    def megabytes(self, field: str) -> float:
        """VmRSS, or its peak VmHWM."""
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        return _megabytes(status, field)

    def megabytes_with_children(self) -> float:
        """What the worker and its deciding processes take now."""
        total = 0.0
        for pid in (self.process.pid, *self.children()):
            # One may have just ended.
            with suppress(OSError, IndexError):
                total += _megabytes(Path(f"/proc/{pid}/status").read_text(), "VmRSS")
        return total

    def children(self) -> list[int]:
        with suppress(OSError):
            return list(
                map(int, Path(f"/proc/{self.process.pid}/task/{self.process.pid}/children").read_text().split())
            )
        return []

    @contextmanager
    def measuring_memory(self, interval: float = 0.02) -> Iterator[list[float]]:
        """The list's one item is the peak so far, with the deciding processes."""
        peak, done = [0.0], threading.Event()

        def sample() -> None:
            while not done.wait(interval):
                peak[0] = max(peak[0], self.megabytes_with_children())

        sampler = threading.Thread(target=sample)
        sampler.start()
        try:
            yield peak
        finally:
            done.set()
            sampler.join()


def _megabytes(status: str, field: str) -> float:
    return int(status.partition(f"{field}:")[2].split()[0]) * 1024 / 1e6


class Site(Traffic):
    def __init__(self, folder: Path, broker_url: str, prefix: str, ledger_url: str | None = None) -> None:
        super().__init__(broker_url, prefix)
        self.folder = folder
        self.ledger_url = ledger_url or f"sqlite:///{folder / 'ledger.db'}"
        self.workers: list[Worker] = []
        self.nodes: str | list[str] = broker_url
        """What the workers get as `broker.url`."""

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        for worker in self.workers:
            worker.kill()

    def launch(
        self,
        tables: str = "",
        *,
        broker: str = "",
        ledger: str = "",
        sabotage: str | None = None,
        under: Sequence[str] = (),
        **environment: str,
    ) -> Worker:
        """Start a worker, and do not wait for it. `under` is a command to run it with."""
        program = (str(SABOTAGE), sabotage) if sabotage else ("-m", "edi_adapter")
        folder = self.folder / f"worker-{len(self.workers)}"
        worker = Worker(folder, self.nodes, self.prefix, self.ledger_url, (*under, sys.executable, *program))
        worker.configure(tables, broker=broker, ledger=ledger)
        worker.environment |= {"EDI_WORKER_POLL_SECONDS": "0.5"} | environment
        self.workers.append(worker.launch())
        return worker

    def start(self, tables: str = "", **options: Any) -> Worker:
        return self.launch(tables, **options).await_ready()

    def ask(self, letter: Letter | bytes, answer_in: str = "outbound", queue: str = "inbound") -> Received:
        """Send one message, and take the one that it leads to."""
        self.put(queue, letter)
        (answer,) = self.take(answer_in, 1)
        return answer
