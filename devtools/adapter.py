"""An installation of the adapter in a folder: its settings, its worker and its tools, all as real processes."""

import json
import os
import subprocess
import sys
import urllib.request
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Self

from prometheus_client.parser import text_string_to_metric_families

from devtools.ports import free_port
from devtools.queues import Queues
from devtools.waiting import eventually

_DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def http_get(url: str) -> str | None:
    """The body of a 200 answer."""
    with suppress(OSError), _DIRECT.open(url, timeout=10) as response:
        return str(response.read().decode())
    return None


class Adapter:
    def __init__(
        self,
        folder: Path,
        broker_url: str | list[str],
        prefix: str,
        ledger_url: str | None = None,
        command: Sequence[str | Path] = (sys.executable, "-m", "edi_adapter"),
    ) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        self.folder, self.broker_url, self.prefix, self.command = folder, broker_url, prefix, command
        self.ledger_url = ledger_url or f"sqlite:///{folder / 'ledger.db'}"
        self.port = free_port()
        self.config = folder / f"{prefix}.toml"
        self.log = folder / f"{prefix}.log"
        self.console_log = folder / f"{prefix}.console.log"
        self.environment = {name: value for name, value in os.environ.items() if not name.startswith("EDI_")}
        self.configure()

    def configure(self, tables: str = "", *, broker: str = "", ledger: str = "") -> Self:
        """Write the settings: further tables, and further keys of `[broker]` and `[ledger]`."""
        self.config.write_text(
            f'[broker]\nurl = {json.dumps(self.broker_url)}\nprefix = "{self.prefix}"\n{broker}\n'
            f"[ledger]\nurl = {json.dumps(self.ledger_url)}\n{ledger}\n"
            f"[http]\nport = {self.port}\n{tables}\n"
        )
        return self

    def tool(self, name: str, *arguments: str | Path) -> subprocess.CompletedProcess[str]:
        command = [*self.command, name, "--config", self.config, *arguments]
        return subprocess.run(command, cwd=self.folder, env=self.environment, capture_output=True, text=True)

    @contextmanager
    def running(self) -> Iterator[Self]:
        """The worker is ready inside the block, and has stopped in good order after it."""
        with self._started("run", self.log, lambda: self.get("/readyz"), {}):
            yield self

    @contextmanager
    def console(self) -> Iterator[str]:
        """Give the console's address. It listens inside the block, whether or not there is a ledger."""
        port, self.console_metrics_port = free_port(), free_port()
        ports = {"EDI_CONSOLE_PORT": str(port), "EDI_CONSOLE_METRICS_PORT": str(self.console_metrics_port)}
        health = f"http://127.0.0.1:{self.console_metrics_port}/healthz"
        with self._started("console", self.console_log, lambda: http_get(health), ports):
            yield f"http://localhost:{port}"

    @contextmanager
    def _started(self, name: str, log: Path, probe: Callable[[], object], settings: dict[str, str]) -> Iterator[None]:
        with log.open("ab") as output:
            command, environment = [*self.command, name, "--config", self.config], self.environment | settings
            process = subprocess.Popen(command, cwd=self.folder, env=environment, stdout=output, stderr=output)
        try:
            eventually(lambda: process.poll() is not None or probe() is not None, f"`{name}` to be ready")
            if process.poll() is not None:
                raise RuntimeError(f"`{name}` did not start:\n{log.read_text()}")
            yield
        finally:
            process.terminate()
            with suppress(subprocess.TimeoutExpired):
                process.wait(60)
            process.kill()
        if process.wait():
            raise RuntimeError(f"`{name}` ended with {process.returncode}:\n{log.read_text()}")

    def process(self, queues: Queues, queue: str, body: bytes, headers: Mapping[str, str] | None = None) -> None:
        """Put a message into an input queue, and wait until the worker has finished it."""
        finished = self.metric("edi_deliveries_total", source=queue)
        queues.put(queue, body, headers)
        eventually(lambda: self.metric("edi_deliveries_total", source=queue) > finished, f"the worker to read {queue}")

    def get(self, path: str) -> str | None:
        return http_get(f"http://127.0.0.1:{self.port}{path}")

    def metric(self, name: str, **labels: str) -> float:
        """The sum of the samples that have these labels."""
        families = text_string_to_metric_families(self.get("/metrics") or "")
        samples = (sample for family in families for sample in family.samples)
        return sum(each.value for each in samples if each.name == name and labels.items() <= each.labels.items())
