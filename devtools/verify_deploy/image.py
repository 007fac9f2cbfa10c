"""Building the image, and having a worker in it answer a file."""

import json
import re
import secrets
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path

from devtools import ROOT
from devtools.adapter import http_get
from devtools.broker import find_broker
from devtools.cleanup import remove_topology
from devtools.ports import free_port
from devtools.queues import open_queues
from devtools.verify_deploy.engines import DOCKERFILE, Engine, find_engine
from devtools.waiting import eventually


def verify_image() -> bool:
    prefix = f"verify-{secrets.token_hex(4)}"
    with find_engine() as engine, find_broker() as broker_url, tempfile.NamedTemporaryFile() as log:
        print(f"The image, by {engine.description}", flush=True)
        engine.build()
        print(f"{'ok':7} it builds")
        passed = True
        try:
            for claim, holds in _run_a_worker(engine, broker_url, prefix, Path(log.name)):
                print(f"{'ok' if holds else 'FAILED':7} {claim}", flush=True)
                passed &= holds
        except TimeoutError as error:
            print(f"FAILED  {error}")
            passed = False
        finally:
            remove_topology(broker_url, prefix)
        if not passed:
            print(Path(log.name).read_text())
    return passed


def _run_a_worker(engine: Engine, broker_url: str, prefix: str, log: Path) -> Iterator[tuple[str, bool]]:
    port = free_port()
    environment = {"EDI_BROKER_URL": broker_url, "EDI_BROKER_PREFIX": prefix}
    environment |= {"EDI_HTTP_HOST": "127.0.0.1", "EDI_HTTP_PORT": str(port)}
    health_check = engine.command(_words_of("HEALTHCHECK .* CMD"), environment)
    user = subprocess.run(engine.command(["id", "-u"], {}), capture_output=True, text=True).stdout.strip()
    yield "it runs as user 10001", user == "10001"
    command = engine.command(_words_of("ENTRYPOINT") + _words_of("CMD"), environment)
    with log.open("wb") as output, subprocess.Popen(command, stdin=subprocess.DEVNULL, stderr=output) as worker:
        try:
            eventually(lambda: http_get(f"http://127.0.0.1:{port}/readyz"), "its worker to be ready")
            yield "its health check passes", not subprocess.run(health_check).returncode
            with open_queues(broker_url, prefix) as queues:
                queues.put("inbound", (ROOT / "examples" / "demo" / "1-valid.edi").read_bytes())
                yield "it answers a file with a positive APERAK", b"BGM+312" in queues.take("outbound", 1)[0].body
        finally:
            if worker.poll() is None:
                engine.terminate(worker)
        yield "it stops in good order at SIGTERM", worker.wait(60) == 0 and "worker.stopped" in log.read_text()


def _words_of(instruction: str) -> list[str]:
    (words,) = re.findall(rf"^{instruction} (\[.*)", DOCKERFILE.read_text().replace("\\\n", ""), re.M)
    return list(json.loads(words))
