"""A real RabbitMQ for the demo and the tests."""

import asyncio
import json
import logging
import os
import secrets
import shutil
import signal
import subprocess
import tempfile
import time
from collections.abc import Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Self

import aio_pika

from devtools.containers import container, docker_runs
from devtools.ports import free_port, listens
from devtools.programs import Unavailable, conda_prefix
from devtools.servers import PrivateServer
from devtools.waiting import eventually

LOCALHOST = "amqp://guest:guest@localhost/"
IMAGE = "rabbitmq:4.2"
START_SECONDS = 120


@contextmanager
def find_broker(environment: Mapping[str, str] = os.environ) -> Iterator[str]:
    """Yield the URL of: EDI_BROKER_URL, localhost, a container, or a private node; the first that can be had."""
    if url := environment.get("EDI_BROKER_URL"):
        if not accepts(url):
            raise Unavailable("the broker in EDI_BROKER_URL does not answer, or refuses the login")
        yield url
    elif accepts(LOCALHOST):
        yield LOCALHOST
    elif docker_runs():
        password = secrets.token_hex(8)
        with container(IMAGE, 5672, RABBITMQ_DEFAULT_USER="edi", RABBITMQ_DEFAULT_PASS=password) as address:
            url = f"amqp://edi:{password}@{address}/"
            eventually(lambda: accepts(url), f"the container of {IMAGE}", START_SECONDS)
            yield url
    else:
        try:
            installation = Installation.default()
        except Unavailable as error:
            raise Unavailable(
                "no RabbitMQ: set EDI_BROKER_URL, or install one of Docker, rabbitmq-server and micromamba"
            ) from error
        with PrivateBroker(installation) as broker:
            yield broker.url


def accepts(url: str) -> bool:
    """Whether the broker lets us log in. Safe to call while an event loop runs."""

    async def log_in() -> bool:
        try:
            connection = await aio_pika.connect(url, timeout=10)
        except (OSError, aio_pika.AMQPException):
            return False
        await connection.close()
        return True

    # aiormq logs each refused connection as an error.
    logger = logging.getLogger("aiormq.connection")
    was_disabled, logger.disabled = logger.disabled, True
    try:
        with ThreadPoolExecutor(1) as thread:
            return thread.submit(asyncio.run, log_in()).result()
    finally:
        logger.disabled = was_disabled


@dataclass(frozen=True)
class Installation:
    scripts: Path
    """The folder of the real `rabbitmq-server` and `rabbitmqctl`."""
    erlang: Path | None = None
    """A folder to put first on PATH."""

    @classmethod
    def on_path(cls) -> Self | None:
        found = shutil.which("rabbitmq-server")
        if not found:
            return None
        # Debian's command on PATH is a wrapper that switches to the user `rabbitmq`; the real ones lie beside its file.
        return cls(Path(found).resolve().parent)

    @classmethod
    def version_4(cls) -> Self:
        prefix = conda_prefix("rabbitmq-server>=4")
        return cls(prefix / "lib" / "rabbitmq" / "sbin", prefix / "bin")

    @classmethod
    def default(cls) -> Self:
        return cls.on_path() or cls.version_4()


class PrivateBroker(PrivateServer):
    """A node on loopback with a folder of its own. It keeps its port and data from `stop` or `kill` to `start`.

    `config` is text for rabbitmq.conf. With `joining`, it forms a cluster with that node, which must be running.
    """

    def __init__(
        self,
        installation: Installation | None = None,
        *,
        config: str = "",
        management: bool = False,
        joining: "PrivateBroker | None" = None,
        open_files: int | None = None,
    ) -> None:
        self.installation = installation or Installation.default()
        self.port = free_port()
        self.url = f"amqp://guest:guest@127.0.0.1:{self.port}/"
        self.folder = Path(tempfile.mkdtemp(prefix="edi-broker-"))
        self.name = f"edi{self.port}@localhost"
        self.management_url = f"http://127.0.0.1:{(management_port := free_port())}/" if management else None
        self._joining = joining
        self._limit = ["prlimit", f"--nofile={open_files}"] if open_files else []
        self._environment = self._node_environment()
        if management:
            (self.folder / "plugins").write_text("[rabbitmq_management].\n")
            config += f"\nmanagement.tcp.ip = 127.0.0.1\nmanagement.tcp.port = {management_port}"
        if joining:
            shutil.copy(joining.folder / ".erlang.cookie", self.folder)
            self._environment["ERL_EPMD_PORT"] = joining._environment["ERL_EPMD_PORT"]
            config += "\ncluster_formation.peer_discovery_backend = classic_config"
            for number, node in enumerate((joining, self), 1):
                config += f"\ncluster_formation.classic_config.nodes.{number} = {node.name}"
        (self.folder / "rabbitmq.conf").write_text(config + "\n")
        self._epmd: subprocess.Popen[bytes] | None = None
        self._process: subprocess.Popen[bytes] | None = None

    def start(self) -> None:
        """Return once the node accepts a login."""
        # Left to itself, Erlang starts an epmd that outlives the node.
        if not (self._epmd or self._joining):
            self._epmd = self._spawn(self._epmd_program())
        self._process = self._spawn(self.installation.scripts / "rabbitmq-server")
        deadline = time.monotonic() + START_SECONDS
        while not (listens(self.port) and accepts(self.url)):
            if self._process.poll() is not None or time.monotonic() > deadline:
                raise Unavailable(f"RabbitMQ did not start:\n{(self.folder / 'output').read_text()[-3000:]}")
            time.sleep(0.1)

    def stop(self) -> None:
        """Shut down in good order."""
        if self._process:
            self._process.terminate()
            with suppress(subprocess.TimeoutExpired):
                self._process.wait(60)
        self.kill()

    def kill(self) -> None:
        """End the node as a crash would. A queue declared within the last three seconds may not survive it."""
        if self._process:
            with suppress(ProcessLookupError):
                os.killpg(self._process.pid, signal.SIGKILL)
            self._process.wait()
            self._process = None
            while listens(self.port):
                time.sleep(0.05)

    @contextmanager
    def frozen(self) -> Iterator[None]:
        """Its sockets stay open, and it says nothing."""
        process = self._process
        if process is None:
            raise RuntimeError("the node is not running")
        os.killpg(process.pid, signal.SIGSTOP)
        try:
            yield
        finally:
            # It may have been killed meanwhile.
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGCONT)

    def cap(self, queue: str, length: int | None) -> None:
        """Set the queue's `max-length`, or lift it. RabbitMQ 3.10 keeps that of a policy which is merely cleared."""
        self.rabbitmqctl("set_policy", queue, f"^{queue}$", json.dumps({"max-length": length or 1_000_000_000}))

    def rabbitmqctl(self, *arguments: str) -> str:
        done = subprocess.run(
            [self.installation.scripts / "rabbitmqctl", "--quiet", *arguments],
            cwd=self.folder,
            env=self._environment,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            timeout=120,
        )
        if done.returncode:
            raise RuntimeError(f"rabbitmqctl {' '.join(arguments)} failed:\n{done.stdout}{done.stderr}")
        return done.stdout

    def errors(self) -> list[str]:
        """The lines that it has logged as errors."""
        lines = (line for file in self.folder.glob("log/*.log") for line in file.read_text().splitlines())
        return [line for line in lines if "[error]" in line]

    def close(self) -> None:
        self.kill()
        if self._epmd:
            self._epmd.kill()
            self._epmd.wait()
            self._epmd = None
        shutil.rmtree(self.folder, ignore_errors=True)

    def _spawn(self, program: Path) -> subprocess.Popen[bytes]:
        with (self.folder / "output").open("ab") as output:
            return subprocess.Popen(
                [*self._limit, program],
                cwd=self.folder,
                env=self._environment,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
                start_new_session=True,
            )

    def _epmd_program(self) -> Path:
        path = self._environment["PATH"]
        if found := shutil.which("epmd", path=path):
            return Path(found)
        raise Unavailable("Erlang's epmd is not on PATH")

    def _node_environment(self) -> dict[str, str]:
        inherited = {name: value for name, value in os.environ.items() if not name.startswith(("RABBITMQ_", "ERL_"))}
        path = [self.installation.erlang, os.environ.get("PATH")]
        # Erlang's schedulers spin while idle, which starves the workers on a small machine.
        no_spinning = "+sbwt none +sbwtdcpu none +sbwtdio none"
        return inherited | {
            "PATH": os.pathsep.join(os.fspath(folder) for folder in path if folder),
            "HOME": str(self.folder),
            "LC_ALL": "C.UTF-8",
            "RABBITMQ_MNESIA_BASE": str(self.folder / "data"),
            "RABBITMQ_LOG_BASE": str(self.folder / "log"),
            "RABBITMQ_CONF_ENV_FILE": str(self.folder / "env"),
            "RABBITMQ_CONFIG_FILE": str(self.folder / "rabbitmq.conf"),
            "RABBITMQ_ENABLED_PLUGINS_FILE": str(self.folder / "plugins"),
            "RABBITMQ_NODENAME": self.name,
            "RABBITMQ_NODE_IP_ADDRESS": "127.0.0.1",
            "RABBITMQ_NODE_PORT": str(self.port),
            "RABBITMQ_DIST_PORT": str(free_port()),
            "RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS": f"-kernel inet_dist_use_interface {{127,0,0,1}} {no_spinning}",
            "RABBITMQ_CTL_ERL_ARGS": no_spinning,
            "ERL_EPMD_ADDRESS": "127.0.0.1",
            "ERL_EPMD_PORT": str(free_port()),
        }
