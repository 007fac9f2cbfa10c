"""A real PgBouncer in transaction mode, in front of a database of the tests."""

import os
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import unquote, urlsplit

from devtools.ports import free_port, listens
from devtools.programs import debian_program
from devtools.waiting import eventually


@contextmanager
def pgbouncer(database_url: str) -> Iterator[str]:
    """Yield the URL that leads to the same database through it."""
    program, server, port = (
        debian_program("pgbouncer", "pgbouncer", "libc-ares2", "libevent-2.1-7"),
        urlsplit(database_url),
        free_port(),
    )
    login = f"user={server.username}" + (f" password={unquote(server.password)}" if server.password else "")
    with tempfile.TemporaryDirectory(prefix="edi-pgbouncer-") as folder:
        config = Path(folder, "pgbouncer.ini")
        config.write_text(
            f"[databases]\nledger = host={server.hostname} port={server.port or 5432}"
            f" dbname={server.path[1:]} {login}\n"
            f"[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = {port}\nunix_socket_dir =\nauth_type = any\n"
            # So that consecutive transactions of one client really get different servers.
            "pool_mode = transaction\ndefault_pool_size = 3\nmin_pool_size = 3\nserver_round_robin = 1\n"
        )
        libraries = os.pathsep.join(map(str, (program.parent.parent / "lib").glob("*-linux-*")))
        # It refuses to run as root.
        command = [str(program), "--quiet", *(["--user=nobody"] if os.geteuid() == 0 else []), str(config)]
        with subprocess.Popen(command, env={"LD_LIBRARY_PATH": libraries}) as process:
            try:
                eventually(lambda: listens(port), "PgBouncer to listen", 20)
                yield f"postgresql://edi@127.0.0.1:{port}/ledger"
            finally:
                process.kill()
