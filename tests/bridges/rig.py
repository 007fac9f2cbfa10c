"""A real bridge beside a test's installation, and a gateway's folders."""

import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from devtools.adapter import Adapter
from devtools.ports import free_port
from devtools.waiting import eventually
from tests.operations.rig import Site

QUICK = {"EDI_BRIDGE_POLL_SECONDS": "0.05", "EDI_BRIDGE_SETTLE_SECONDS": "0.1"}


class Bridge(Adapter):
    def __init__(self, site: Site, *arguments: object, **environment: str) -> None:
        self.folder, self.port, self.log = site.folder, free_port(), site.folder / "bridge.log"
        self.command = [*site.command, "bridge", *map(str, arguments)]
        self.environment = site.environment | QUICK | environment
        self.environment |= {"EDI_CONFIG": str(site.config), "EDI_BRIDGE_METRICS_PORT": str(self.port)}

    @contextmanager
    def started(self) -> Iterator[subprocess.Popen[bytes]]:
        """It is killed after the block."""
        with self.log.open("ab") as log:
            process = subprocess.Popen(self.command, cwd=self.folder, env=self.environment, stdout=log, stderr=log)
        try:
            yield process
        finally:
            process.kill()
            process.wait()

    @contextmanager
    def running(self) -> Iterator["Bridge"]:
        """It is ready inside the block, and has stopped in good order after it."""
        with self.started() as process:
            eventually(lambda: process.poll() is not None or self.get("/readyz"), f"the bridge; see {self.log}")
            assert process.poll() is None, self.log.read_text()
            yield self
            process.terminate()
            assert process.wait(20) == 0, self.log.read_text()


def folders(site: Site, *names: str) -> list[Path]:
    for name in names:
        (site.folder / name).mkdir(parents=True)
    return [site.folder / name for name in names]


def files_in(folder: Path) -> dict[str, bytes]:
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


def fetch(folder: Path, at_least: int = 0) -> list[tuple[str, bytes]]:
    """As a gateway does: read each file and remove it, until so many have come."""
    taken: list[tuple[str, bytes]] = []

    def enough() -> bool:
        for name, body in files_in(folder).items():
            (folder / name).unlink()
            taken.append((name, body))
        return len(taken) >= at_least

    eventually(enough, f"{at_least} files in {folder}")
    return taken
