"""A test's own installation: a real worker, its queues, and the tools."""

import io
import json
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from datetime import date
from pathlib import Path
from typing import Any, Self

from devtools import ROOT
from devtools.adapter import Adapter
from devtools.queues import Queues
from edi_adapter.cli import main

DOMAIN = "domain.wim.stoerung"
LOCATION_RULE = "insrpt-1.1a/23001/DOC/LIN/NAD+DP/LOC+172/3225"
"""What a `faulty` Vorgang of the samples breaks."""
REQUEST = (ROOT / "examples" / "send" / "23001.json").read_bytes()
"""From the samples' sender to their receiver."""


class Site(Adapter):
    def __init__(self, folder: Path, queues: Queues, broker_url: str, ledger_url: str | None = None) -> None:
        super().__init__(folder, broker_url, queues.prefix, ledger_url)
        self.queues = queues

    def feed(self, *bodies: bytes, queue: str = "inbound", headers: Mapping[str, str] | None = None) -> None:
        """Each is finished before the next is sent."""
        for body in bodies:
            self.process(self.queues, queue, body, headers)

    def restart(self, tables: str = "") -> Self:
        """Have a worker start with these settings, as a replay demands."""
        with self.configure(tables).running():
            return self

    def text(self, name: str, *arguments: object, status: int = 0) -> str:
        """Run a tool in this process, which saves its start-up, and give all that it printed."""
        output = io.TextIOWrapper(io.BytesIO(), encoding="utf-8", write_through=True)
        with redirect_stdout(output), redirect_stderr(output):
            try:
                ended = main([name, "--config", str(self.config), *map(str, arguments)])
            except SystemExit as refusal:
                ended = refusal.code
        printed = output.buffer.getvalue().decode()
        assert ended == status, printed
        return printed

    def json(self, name: str, *arguments: object, status: int = 0) -> list[Any]:
        lines = self.text(name, *arguments, "--json", status=status).split("\n")
        return [json.loads(line) for line in lines if line.startswith("{")]

    @contextmanager
    def cursed(self) -> Iterator[None]:
        """A worker with a fault of its own: it raises on a file that holds RAISE, and parks it."""
        sound, self.command = self.command, (sys.executable, ROOT / "tests" / "shell" / "sabotage.py", "cursed-files")
        with self.running():
            self.command = sound
            yield

    def outputs(self) -> dict[str, list[Any]]:
        """Take all that waits for a backend or the gateway."""
        taken = {name: self.queues.take(name) for name in (DOMAIN, "outbound", "unvalidated", "acknowledgements")}
        return {name: messages for name, messages in taken.items() if messages}


def waiver(rule: str = LOCATION_RULE, until: date = date(2999, 1, 1)) -> str:
    return f'[[waiver]]\nrule = "{rule}"\nreason = "agreed with the partner"\nuntil = {until}\n'


def own(market_id: str, keys: str = "") -> str:
    return f'[[own]]\nid = "{market_id}"\n{keys}\n'


def unknown_version(file: bytes) -> bytes:
    return file.replace(b":UN:1.1a", b":UN:1.1z")


def vorgang_ids(messages: list[Any]) -> list[str]:
    return [json.loads(message.body)["vorgang"]["id"] for message in messages]
