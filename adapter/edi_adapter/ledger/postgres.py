"""The ledger in PostgreSQL, shared by any number of workers."""

import asyncio
from collections.abc import Iterable, Sequence
from itertools import islice
from typing import Literal, cast

import asyncpg

from edi_adapter.ledger.database import LedgerError, Row, T, Work
from edi_adapter.settings import LedgerSettings, SettingsError
from edi_adapter.tls import client_context

_ROWS_PER_STATEMENT = 2000
_TRIES_AFTER_DEADLOCK = 5
_FAULTS_OF_THE_DATA = (asyncpg.DataError, asyncpg.IntegrityConstraintViolationError, asyncpg.ProgramLimitExceededError)
_OUTAGES = (asyncpg.PostgresError, asyncpg.InterfaceError, asyncpg.InternalClientError, OSError)
_COLUMN_TYPES = "SELECT attname, format_type(atttypid, NULL) FROM pg_attribute WHERE attrelid = $1::text::regclass"


class PostgresDatabase:
    """Two connections, so that a look-up does not wait for a commit."""

    dialect: Literal["sqlite", "postgres"] = "postgres"

    def __init__(self, settings: LedgerSettings) -> None:
        self._reader = _Session(settings, "ISOLATION LEVEL REPEATABLE READ READ ONLY")
        self._writer = _Session(settings, "ISOLATION LEVEL READ COMMITTED")

    async def read(self, work: Work[T]) -> T:
        return await self._reader.transact(work)

    async def write(self, work: Work[T]) -> T:
        return await self._writer.transact(work)

    async def close(self) -> None:
        self._reader.disconnect()
        self._writer.disconnect()


class _Session:
    """One connection, made when it is needed and dropped when it is in doubt."""

    def __init__(self, settings: LedgerSettings, mode: str) -> None:
        self._settings = settings
        self._turn = asyncio.Lock()
        self._connection: asyncpg.Connection | None = None
        self._inserts: dict[tuple[str, str], str] = {}
        self._begin = (
            f"BEGIN {mode};"
            # A frozen worker must lose its locks before the others lose patience.
            f"SET LOCAL idle_in_transaction_session_timeout = {int(settings.timeout_seconds * 500) + 1};"
            # A plan that was cached while the tables were empty would scan them.
            "SET LOCAL plan_cache_mode = force_custom_plan"
        )

    async def transact(self, work: Work[T]) -> T:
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
            except asyncio.CancelledError:
                self.disconnect()
                raise

    async def _transact(self, work: Work[T]) -> T:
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
        try:
            return await asyncpg.connect(
                self._settings.url,
                ssl=client_context(self._settings),
                timeout=self._settings.timeout_seconds,
                command_timeout=self._settings.timeout_seconds,
                server_settings={"application_name": "edi-adapter"},
            )
        except (ValueError, SettingsError) as error:
            raise LedgerError(f"{self._settings.address}: {self._settings.redact(str(error))}") from None

    def disconnect(self) -> None:
        if self._connection is not None:
            self._connection.terminate()
            self._connection = None


class _PostgresTransaction:
    def __init__(self, connection: "asyncpg.Connection", inserts: dict[tuple[str, str], str]) -> None:
        self._connection = connection
        self._inserts = inserts

    async def fetch(self, sql: str, *parameters: object) -> Sequence[Row]:
        return cast(Sequence[Row], await self._connection.fetch(sql, *parameters))

    async def execute(self, sql: str, *parameters: object) -> None:
        await self._connection.execute(sql, *parameters)

    async def insert(self, table: str, columns: str, rows: Iterable[Row], tail: str = "") -> Sequence[Row]:
        returned: list[Row] = []
        remaining = iter(rows)
        while chunk := list(islice(remaining, _ROWS_PER_STATEMENT)):
            returned += await self.fetch(f"{await self._insert(table, columns)} {tail}", *zip(*chunk, strict=True))
        return returned

    async def script(self, sql: str) -> None:
        await self._connection.execute(sql)

    async def _insert(self, table: str, columns: str) -> str:
        """One statement for any number of rows: it takes an array for each column."""
        if (table, columns) not in self._inserts:
            types = {row[0]: row[1] for row in await self.fetch(_COLUMN_TYPES, table)}
            arrays = ", ".join(f"${n}::{types[name.strip()]}[]" for n, name in enumerate(columns.split(","), 1))
            self._inserts[table, columns] = f"INSERT INTO {table} ({columns}) SELECT * FROM unnest({arrays})"
        return self._inserts[table, columns]
