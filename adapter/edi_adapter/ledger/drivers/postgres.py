"""The ledger in PostgreSQL, shared by any number of workers."""

import socket
from collections.abc import Iterable, Sequence
from itertools import islice
from typing import Any, cast

import anyio
import asyncpg

from edi_adapter.ledger.database import (
    Access,
    Database,
    Insert,
    LedgerError,
    LedgerRefusedError,
    T,
    TableRow,
    Transaction,
    Work,
)
from edi_adapter.runtime.tls import client_context, verifying_context
from edi_adapter.settings import LedgerSettings, SettingsError, libpq

_ROWS_PER_STATEMENT = 2000
_PREPARED_STATEMENTS = 200
_TRIES_AFTER_DEADLOCK = 5
_FAULTS_OF_THE_DATA = (asyncpg.DataError, asyncpg.IntegrityConstraintViolationError, asyncpg.ProgramLimitExceededError)
_OUTAGES = (asyncpg.PostgresError, asyncpg.InterfaceError, asyncpg.InternalClientError, OSError)
_UNKNOWN_PARAMETER = (
    asyncpg.UndefinedObjectError,
    asyncpg.InvalidParameterValueError,
    asyncpg.ClientConfigurationError,
)
_SOCKET_OPTIONS = {
    "keepalives_idle": "TCP_KEEPIDLE",
    "keepalives_interval": "TCP_KEEPINTVL",
    "keepalives_count": "TCP_KEEPCNT",
    "tcp_user_timeout": "TCP_USER_TIMEOUT",
}
_COLUMN_TYPES = "SELECT attname, format_type(atttypid, NULL) FROM pg_attribute WHERE attrelid = $1::text::regclass"


class PostgresDatabase(Database):
    """Keeps three connections, so that neither a look-up nor a large file waits for a commit, or holds one up."""

    dialect = "postgres"

    def __init__(self, settings: LedgerSettings) -> None:
        self._sessions = {
            "read": _Session(settings, "ISOLATION LEVEL REPEATABLE READ READ ONLY"),
            "write": _Session(settings, "ISOLATION LEVEL READ COMMITTED"),
            "aside": _Session(settings, "ISOLATION LEVEL READ COMMITTED"),
        }

    async def _run(self, access: Access, work: Work[[], T]) -> T:
        return await self._sessions[access].transact(work)

    async def close(self) -> None:
        for session in self._sessions.values():
            session.disconnect()


class _Session:
    """One connection, made when it is needed and dropped when it is in doubt."""

    def __init__(self, settings: LedgerSettings, mode: str) -> None:
        self._settings = settings
        self._turn = anyio.Lock()
        self._connection: asyncpg.Connection | None = None
        self._inserts: dict[tuple[str, str, int], str] = {}
        self._begin = (
            f"BEGIN {mode};"
            # A frozen worker must lose its locks before the others lose patience.
            f"SET LOCAL idle_in_transaction_session_timeout = {int(settings.timeout_seconds * 500) + 1};"
            # A plan that was cached while the tables were empty would scan them.
            "SET LOCAL plan_cache_mode = force_custom_plan;"
            # Compiling a clerk's query takes longer than running it.
            "SET LOCAL jit = off"
        )

    async def transact(self, work: Work[[], T]) -> T:
        async with self._turn:
            try:
                for _ in range(_TRIES_AFTER_DEADLOCK):
                    try:
                        return await self._transact(work)
                    except asyncpg.DeadlockDetectedError:
                        continue
                return await self._transact(work)
            except _FAULTS_OF_THE_DATA:
                raise
            except _OUTAGES as error:
                self.disconnect()
                # The server's detail lines may quote a row.
                reason = str(error).partition("\n")[0] or type(error).__name__
                raise LedgerError(f"{self._settings.address}: {self._settings.redact(reason)}") from None
            except anyio.get_cancelled_exc_class():
                self.disconnect()
                raise

    async def _transact(self, work: Work[[], T]) -> T:
        if self._connection is None or self._connection.is_closed():
            self._connection = await self._connect()
        connection = self._connection
        await connection.execute(self._begin)
        try:
            result = await work(_PostgresTransaction(connection, self._inserts))
        except Exception as error:
            if not isinstance(error, OSError) and not connection.is_closed():
                await connection.execute("ROLLBACK")
            raise
        await connection.execute("COMMIT")
        return result

    async def _connect(self) -> "asyncpg.Connection":
        """Connect. Behind PgBouncer it prepares no statements, since each transaction may get another server."""
        self._connection = connection = await self._open(_PREPARED_STATEMENTS)
        # A pooler makes up the process id that it tells its clients.
        if await connection.execute(f"SELECT WHERE pg_backend_pid() = {connection.get_server_pid()}") == "SELECT 1":
            return connection
        await connection.close()
        return await self._open(0)

    async def _open(self, prepared_statements: int) -> "asyncpg.Connection":
        settings = self._settings
        try:
            target = libpq.read_url(settings.url)
            context = client_context(settings)
            if context is None and (tls := target.system_tls):
                context = verifying_context(None, tls.get("sslcert"), tls.get("sslkey"), tls.get("sslpassword", ""))
            return await asyncpg.connect(
                target.url,
                ssl=context,
                timeout=target.numbers.get("connect_timeout") or settings.timeout_seconds,
                command_timeout=settings.timeout_seconds,
                server_settings={"application_name": target.application_name},
                statement_cache_size=prepared_statements,
                connection_class=_with_socket_options(target.numbers),
            )
        except (*_UNKNOWN_PARAMETER, asyncpg.ProtocolViolationError) as error:
            # PgBouncer reports its passing troubles as violations too.
            if not isinstance(error, _UNKNOWN_PARAMETER) and "startup parameter" not in str(error):
                raise
            reason = settings.redact(str(error).partition("\n")[0])
            raise LedgerRefusedError(f"{settings.address}: {reason}; mend the parameters in ledger.url") from None
        except (ValueError, SettingsError) as error:
            raise LedgerError(f"{settings.address}: {settings.redact(str(error))}") from None

    def disconnect(self) -> None:
        if self._connection is not None:
            self._connection.terminate()
            self._connection = None


def _with_socket_options(numbers: dict[str, int]) -> "type[asyncpg.Connection]":
    """Make a connection class with libpq's keepalives. 0, or an option that this system lacks, leaves the default."""

    class Connection(asyncpg.Connection):
        def __init__(self, protocol: Any, transport: Any, *others: Any) -> None:
            super().__init__(protocol, transport, *others)
            tcp = transport.get_extra_info("socket")
            if tcp.family != socket.AF_UNIX:
                tcp.setsockopt(socket.SOL_SOCKET, socket.SO_KEEPALIVE, bool(numbers.get("keepalives", 1)))
                for name, option in _SOCKET_OPTIONS.items():
                    if numbers.get(name) and hasattr(socket, option):
                        tcp.setsockopt(socket.IPPROTO_TCP, getattr(socket, option), numbers[name])

    return Connection


class _PostgresTransaction(Transaction):
    dialect = "postgres"

    def __init__(self, connection: "asyncpg.Connection", inserts: dict[tuple[str, str, int], str]) -> None:
        self._connection = connection
        self._inserts = inserts

    async def fetch(self, sql: str, *parameters: object) -> Sequence[TableRow]:
        return cast(Sequence[TableRow], await self._connection.fetch(sql, *parameters))

    async def fetch_named(self, sql: str, *parameters: object) -> list[dict[str, Any]]:
        return list(map(dict, await self._connection.fetch(sql, *parameters)))

    async def execute(self, sql: str, *parameters: object) -> None:
        await self._connection.execute(sql, *parameters)

    async def insert(self, table: str, columns: str, rows: Iterable[TableRow], tail: str = "") -> Sequence[TableRow]:
        returned: list[TableRow] = []
        remaining = iter(rows)
        while chunk := list(islice(remaining, _ROWS_PER_STATEMENT)):
            returned += await self.fetch(f"{await self._insert(table, columns)} {tail}", *zip(*chunk, strict=True))
        return returned

    async def insert_all(self, inserts: Sequence[Insert]) -> None:
        steps, arrays = [], list[TableRow]()
        for table, columns, rows, on_conflict in inserts:
            steps.append(f"into_{table} AS ({await self._insert(table, columns, len(arrays) + 1)} {on_conflict})")
            arrays += zip(*rows, strict=True)
        if steps:
            await self.execute(f"WITH {', '.join(steps)} SELECT", *arrays)

    async def script(self, sql: str) -> None:
        await self._connection.execute(sql)

    async def _insert(self, table: str, columns: str, first: int = 1) -> str:
        """Give one statement for any number of rows. It takes an array for each column, from parameter `first` on."""
        if (table, columns, first) not in self._inserts:
            types = {row[0]: row[1] for row in await self.fetch(_COLUMN_TYPES, table)}
            arrays = ", ".join(f"${n}::{types[name.strip()]}[]" for n, name in enumerate(columns.split(","), first))
            self._inserts[table, columns, first] = f"INSERT INTO {table} ({columns}) SELECT * FROM unnest({arrays})"
        return self._inserts[table, columns, first]
