"""What the worker, the bridges and the console must all put up with, and the tools with a reader that goes away."""

import os
import resource
import signal
import socket
import subprocess
import sys
from contextlib import ExitStack, suppress

import pytest

from devtools.adapter import http_get
from devtools.ports import free_port
from devtools.waiting import eventually
from tests.samples import SENDER, insrpt

OPEN_FILES = 400


def open_files(process):
    return len(os.listdir(f"/proc/{process.pid}/fd"))


@pytest.mark.parametrize("command", ["run", "bridge http", "console"])
def test_idle_connections_and_a_hangup_end_no_process(site, command):
    ports = {name: free_port() for name in ("EDI_BRIDGE_PORT", "EDI_CONSOLE_PORT")}
    environment = site.environment | {name: str(port) for name, port in ports.items()}
    environment |= dict.fromkeys(("EDI_BRIDGE_METRICS_PORT", "EDI_CONSOLE_METRICS_PORT"), str(site.port))
    pages = {"bridge http": ports["EDI_BRIDGE_PORT"], "console": ports["EDI_CONSOLE_PORT"]}.get(command)
    with site.log.open("wb") as log, ExitStack() as idle:
        process = subprocess.Popen(
            [*site.command, *command.split(), "--config", site.config], env=environment, stderr=log
        )
        idle.callback(process.kill)
        assert "_created" not in eventually(lambda: site.get("/metrics"), "it to listen")
        resource.prlimit(process.pid, resource.RLIMIT_NOFILE, (OPEN_FILES, OPEN_FILES))
        for port in filter(None, (site.port, pages)):
            for number in range(OPEN_FILES + 20):
                if number == OPEN_FILES - 100 and port == site.port:
                    assert site.get("/healthz") and open_files(process) < 120, "its work needs files too"
                # A server that has no file left may drop it at once.
                with suppress(ConnectionError):
                    idle.enter_context(socket.create_connection(("127.0.0.1", port), timeout=30))
            assert port == pages or site.get("/healthz")
        eventually(lambda: open_files(process) < OPEN_FILES - 50, "files to be spare", 8)
        eventually(lambda: site.get("/healthz"), "the probe")
        assert command != "console" or http_get(f"http://localhost:{pages}/check")

        process.send_signal(signal.SIGHUP)
        eventually(lambda: '"signal":"SIGHUP"' in site.log.read_text(), "the log line")
        process.terminate()
        assert process.wait(30) == 0, site.log.read_text()


def test_a_reader_that_has_gone_ends_each_tool_quietly(site):
    with site.running():
        site.feed(insrpt("R1", faulty=[1]))
    (site.folder / "file.edi").write_bytes(insrpt("R2"))
    reading, writing = os.pipe()
    os.close(reading)
    tools = [["doctor"], ["publish", "file.edi", "--json"], ["trace", SENDER], ["erase", "R1", "--dry-run"]]
    tools += [["replay", "--from", "rejected", "--dry-run", "--json"]]
    for tool in tools:
        command = [sys.executable, "-u", "-m", "edi_adapter", *tool, "--config", site.config]
        done = subprocess.run(command, cwd=site.folder, stdout=writing, stderr=subprocess.PIPE, text=True)
        assert (done.returncode, done.stderr) == (141, ""), tool
    os.close(writing)
