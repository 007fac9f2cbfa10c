"""A real PostgreSQL for the tests."""

import asyncio
import os
import pwd
import secrets
import shutil
import signal
import subprocess
import tempfile
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import asyncpg

from devtools.containers import container, docker_runs
from devtools.disks import SmallDisk
from devtools.ports import free_port
from devtools.programs import Unavailable, conda_prefix
from devtools.servers import PrivateServer
from devtools.waiting import eventually

LOCALHOST = "postgresql://postgres@localhost/postgres"
IMAGE = "postgres:17"
START_SECONDS = 90


@contextmanager
def find_postgres() -> Iterator[str]:
    """Yield the URL of: TEST_POSTGRES_URL, localhost, a container, or a private server. Its user makes databases."""
    if url := os.environ.get("TEST_POSTGRES_URL"):
        if not accepts(url):
            raise Unavailable("the server in TEST_POSTGRES_URL does not answer, or refuses the login")
        yield url
    elif accepts(LOCALHOST):
        yield LOCALHOST
    elif docker_runs():
        password = secrets.token_hex(8)
        with container(IMAGE, 5432, POSTGRES_PASSWORD=password) as address:
            url = f"postgresql://postgres:{password}@{address}/postgres"
            eventually(lambda: accepts(url), f"the container of {IMAGE}", START_SECONDS)
            yield url
    else:
        with PrivatePostgres() as server:
            yield server.url


@contextmanager
def fresh_database(server_url: str, options: str = "") -> Iterator[str]:
    """Yield the URL of an empty database on that server, and drop it afterwards."""
    name = f"edi_test_{secrets.token_hex(6)}"
    query(server_url, f"CREATE DATABASE {name} {options}")
    try:
        yield urlsplit(server_url)._replace(path=f"/{name}").geturl()
    finally:
        query(server_url, f"DROP DATABASE {name} WITH (FORCE)")


def query(url: str, statement: str, *values: object) -> list[asyncpg.Record]:
    """Run one statement on a connection of its own. Safe to call while an event loop runs."""

    async def fetch() -> list[asyncpg.Record]:
        connection = await asyncpg.connect(url, timeout=10)
        try:
            return await connection.fetch(statement, *values)
        finally:
            await connection.close()

    with ThreadPoolExecutor(1) as thread:
        return thread.submit(asyncio.run, fetch()).result()


def accepts(url: str) -> bool:
    try:
        query(url, "SELECT 1")
    except (OSError, asyncpg.PostgresError, asyncpg.InterfaceError):
        return False
    return True


def programs() -> Path:
    """The folder of `initdb`, `postgres` and `pg_dump`: from PATH, from Debian's place, or from conda-forge."""
    if found := shutil.which("initdb"):
        return Path(found).resolve().parent
    if debian := sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb")):
        return debian[-1].parent
    return conda_prefix("postgresql") / "bin"


class PrivatePostgres(PrivateServer):
    """A server on loopback that trusts every login. It keeps its port and data from `stop` or `kill` to `start`.

    `config` is text for postgresql.conf and `hba` replaces pg_hba.conf. `files` are written into the data folder with
    the owner and mode that the server asks of a key, so `config` can name them without a path. With `disk_megabytes`
    the data lies on `disk`, which can be filled.
    """

    def __init__(
        self,
        *,
        config: str = "",
        hba: str | None = None,
        files: dict[str, bytes] | None = None,
        disk_megabytes: int = 0,
    ) -> None:
        self.port = free_port()
        self.url = f"postgresql://postgres@127.0.0.1:{self.port}/postgres"
        self.folder = Path(tempfile.mkdtemp(prefix="edi-postgres-"))
        self.data = reachable = self.folder / "data"
        self.disk = SmallDisk(self.folder / "disk", disk_megabytes) if disk_megabytes else None
        if self.disk:
            self.disk.start()
            self.data, reachable = self.disk.folder / "data", self.disk.from_outside / "data"
        self._programs = programs()
        self._account = _account()
        self._process: subprocess.Popen[bytes] | None = None
        self._own(self.folder)
        initdb = [str(self._programs / "initdb"), "-D", str(self.data), "-U", "postgres", "-A", "trust", "-E", "UTF8"]
        if self._spawn([*initdb, "--no-locale", "--no-sync"]).wait():
            raise Unavailable(f"initdb failed:\n{self._output()}")
        with (reachable / "postgresql.conf").open("a") as file:
            file.write(f"listen_addresses = '127.0.0.1'\nport = {self.port}\nunix_socket_directories = ''\n{config}\n")
        if hba is not None:
            (reachable / "pg_hba.conf").write_text(hba + "\n")
        for name, content in (files or {}).items():
            (reachable / name).write_bytes(content)
            (reachable / name).chmod(0o600)
            self._own(reachable / name)

    def start(self) -> None:
        """Return once the server accepts connections."""
        self._process = self._spawn([self._programs / "postgres", "-D", self.data])
        is_ready = [str(self._programs / "pg_isready"), "-q", "-d", self.url]
        deadline = time.monotonic() + START_SECONDS
        while subprocess.run(is_ready).returncode:
            if self._process.poll() is not None or time.monotonic() > deadline:
                raise Unavailable(f"PostgreSQL did not start:\n{self._output()}")
            time.sleep(0.05)

    def stop(self) -> None:
        """Cut the clients off and shut down in good order."""
        self._end(signal.SIGINT)

    def kill(self) -> None:
        """End at once, so that the next start recovers as after a crash."""
        self._end(signal.SIGQUIT)

    def close(self) -> None:
        self.kill()
        if self.disk:
            self.disk.close()
        shutil.rmtree(self.folder, ignore_errors=True)

    def _end(self, how: signal.Signals) -> None:
        if self._process:
            self._process.send_signal(how)
            self._process.wait()
            self._process = None

    def _spawn(self, command: Sequence[Path | str]) -> subprocess.Popen[bytes]:
        account = self._account
        if self.disk:
            # Only root may enter the disk's namespace, so the account changes after that.
            switch = [f"--setuid={account['user']}", f"--setgid={account['group']}"] if account else []
            command, account = [*self.disk.inside, *switch, *command], {}
        with (self.folder / "output").open("ab") as output:
            return subprocess.Popen(
                command, cwd=self.folder, stdout=output, stderr=output, start_new_session=True, **account
            )

    def _own(self, path: Path) -> None:
        if self._account:
            os.chown(path, self._account["user"], self._account["group"])

    def _output(self) -> str:
        return (self.folder / "output").read_text()[-3000:]


def _account() -> dict[str, Any]:
    """PostgreSQL refuses to run as root."""
    if os.geteuid() != 0:
        return {}
    try:
        user = pwd.getpwnam("postgres")
    except KeyError:
        user = pwd.getpwnam("nobody")
    return {"user": user.pw_uid, "group": user.pw_gid, "extra_groups": []}
