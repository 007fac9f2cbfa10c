"""The ledger in one SQLite file, for one worker and the tools beside it."""

import fcntl
import os
import re
import shutil
import sqlite3
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager, nullcontext, suppress
from datetime import UTC, datetime
from functools import lru_cache
from itertools import chain, islice
from pathlib import Path
from typing import Any

import anyio
import msgspec
from anyio import to_thread

from edi_adapter.ledger.database import (
    Access,
    Database,
    LedgerError,
    LedgerMissingError,
    LedgerRefusedError,
    LedgerUnfitError,
    T,
    TableRow,
    Transaction,
    Work,
)

_LOWEST_VERSION = (3, 35)
"""It brought RETURNING."""
_TIGHT_BYTES = 128 * 1024 * 1024
_SPARE_BYTES = 1024 * 1024
"""Of the disk, left to the log for writes that do not grow the ledger, such as pruning."""
_ANY_NUMBER_OF_PAGES = 2**30 - 1
_ROWS_PER_STATEMENT = 128
_PRAGMAS = (
    "journal_mode = WAL",
    # With less, a power cut could undo a commit that we have acked.
    "synchronous = FULL",
    "secure_delete = ON",
    "cache_size = -16000",
    "wal_autocheckpoint = 4000",
    "journal_size_limit = 33554432",
)


@lru_cache(maxsize=64)
def _sortable(instant: datetime) -> str:
    return instant.astimezone(UTC).isoformat(timespec="microseconds")


sqlite3.register_adapter(datetime, _sortable)
for _kind in (list, tuple):
    sqlite3.register_adapter(_kind, lambda items: msgspec.json.encode(items).decode())
sqlite3.register_converter("TIMESTAMPTZ", lambda text: datetime.fromisoformat(text.decode()))
sqlite3.register_converter("BOOLEAN", lambda digit: digit != b"0")


class SqliteDatabase(Database):
    """One connection, used by one thread at a time. A whole transaction is a single trip to a thread."""

    dialect = "sqlite"

    def __init__(self, path: Path, *, timeout: float, worker: bool) -> None:
        self._path = path.resolve()
        self._timeout = timeout
        self._worker = worker
        self._one_thread = anyio.CapacityLimiter(1)
        self._connection: sqlite3.Connection | None = None
        self._is_tight = False
        self._lock_files: dict[str, int] = {}

    async def _run(self, access: Access, work: Work[[], T]) -> T:
        return await to_thread.run_sync(self._transact, work, access != "read", limiter=self._one_thread)

    async def close(self) -> None:
        with anyio.CancelScope(shield=True):
            await to_thread.run_sync(self._disconnect, limiter=self._one_thread)

    def _transact(self, work: Work[[], T], writing: bool) -> T:
        try:
            connection = self._connection or self._connect()
            with self._sole_writer() if writing else nullcontext():
                if writing:
                    self._fit_to_the_disk(connection)
                connection.execute("BEGIN IMMEDIATE" if writing else "BEGIN")
                try:
                    result = _drive(work, _SqliteTransaction(connection))
                    connection.execute("COMMIT")
                finally:
                    connection.rollback()
        except (sqlite3.IntegrityError, sqlite3.DataError, sqlite3.ProgrammingError):
            raise
        except (sqlite3.DatabaseError, OSError) as error:
            raise LedgerError(f"{self._path}: {error}") from None
        return result

    def _fit_to_the_disk(self, connection: sqlite3.Connection) -> None:
        """Keep the log from taking the room that its pages need in the ledger's file, if the disk is nearly full.

        SQLite would then be stuck for good, since it reuses the log only once they are all there.
        """
        was_tight, self._is_tight = self._is_tight, shutil.disk_usage(self._path).free < _TIGHT_BYTES
        if self._is_tight:
            connection.execute("PRAGMA wal_checkpoint(PASSIVE)")
            # A new page stands in the log first, and so needs its room twice.
            growth = max(0, shutil.disk_usage(self._path).free - _SPARE_BYTES) // 2
            (page_bytes,) = connection.execute("PRAGMA page_size").fetchone()
            connection.execute(f"PRAGMA max_page_count = {(self._path.stat().st_size + growth) // page_bytes}")
        elif was_tight:
            connection.execute(f"PRAGMA max_page_count = {_ANY_NUMBER_OF_PAGES}")

    def _connect(self) -> sqlite3.Connection:
        _require_a_fit_library()
        if self._worker:
            self._path.parent.mkdir(parents=True, exist_ok=True)
            if not self._try_lock("worker"):
                raise LedgerRefusedError(f"{self._path}: another worker uses this ledger; several need PostgreSQL")
            if not self._path.exists():
                self._path.touch(0o600)
        elif not self._path.exists():
            raise LedgerMissingError(f"{self._path}: no such ledger; the worker makes it when it first runs")
        connection = sqlite3.connect(
            self._path,
            timeout=self._timeout,
            detect_types=sqlite3.PARSE_DECLTYPES,
            isolation_level=None,
            check_same_thread=False,
            cached_statements=256,
        )
        for pragma in _PRAGMAS:
            connection.execute(f"PRAGMA {pragma}")
        self._connection = connection
        return connection

    def _disconnect(self) -> None:
        if self._connection:
            if self._connection.total_changes and not self._worker:
                self._empty_the_log(self._connection)
            self._connection.close()
        while self._lock_files:
            os.close(self._lock_files.popitem()[1])

    def _empty_the_log(self, connection: sqlite3.Connection) -> None:
        """Empty the log, where what a tool has erased would stay beside a running worker. A long reader goes first."""
        with suppress(sqlite3.DatabaseError, LedgerError), self._sole_writer():
            connection.execute("PRAGMA busy_timeout = 2000")
            connection.execute("PRAGMA wal_checkpoint(TRUNCATE)")

    @contextmanager
    def _sole_writer(self) -> Iterator[None]:
        """Keep a tool's write apart from the worker's checkpoint: SQLite before 3.51.3 can lose a commit there."""
        give_up = time.monotonic() + self._timeout
        while not self._try_lock("writer"):
            if time.monotonic() > give_up:
                raise LedgerError(f"{self._path}: another process has been writing for {self._timeout:g} s")
            time.sleep(0.002)
        try:
            yield
        finally:
            fcntl.flock(self._lock_files["writer"], fcntl.LOCK_UN)

    def _try_lock(self, name: str) -> bool:
        if name not in self._lock_files:
            self._lock_files[name] = os.open(f"{self._path}-{name}", os.O_CREAT | os.O_RDONLY, 0o644)
        try:
            fcntl.flock(self._lock_files[name], fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            return False
        return True


class _SqliteTransaction(Transaction):
    dialect = "sqlite"

    def __init__(self, connection: sqlite3.Connection) -> None:
        self._connection = connection

    async def fetch(self, sql: str, *parameters: object) -> Sequence[TableRow]:
        return self._connection.execute(_translate(sql), parameters).fetchall()

    async def fetch_named(self, sql: str, *parameters: object) -> list[dict[str, Any]]:
        cursor = self._connection.execute(_translate(sql), parameters)
        names = [column[0] for column in cursor.description]
        return [dict(zip(names, row, strict=True)) for row in cursor.fetchall()]

    async def execute(self, sql: str, *parameters: object) -> None:
        self._connection.execute(_translate(sql), parameters)

    async def insert(self, table: str, columns: str, rows: Iterable[TableRow], tail: str = "") -> Sequence[TableRow]:
        # `executemany` gives up the GIL at each row, and has to wait for it again while the event loop is busy.
        returned: list[TableRow] = []
        remaining = iter(rows)
        while chunk := list(islice(remaining, _ROWS_PER_STATEMENT)):
            while chunk:
                # Powers of two keep the statements few enough to stay prepared.
                count = 1 << (len(chunk).bit_length() - 1)
                values = list(chain.from_iterable(chunk[:count]))
                returned += self._connection.execute(_insert(table, columns, count, tail), values).fetchall()
                del chunk[:count]
        return returned

    async def script(self, sql: str) -> None:
        # `executescript` would commit first.
        statement = ""
        for line in sql.splitlines(keepends=True):
            statement += line
            if sqlite3.complete_statement(statement):
                self._connection.execute(statement)
                statement = ""


def _require_a_fit_library() -> None:
    remedy = "Use a Python with another SQLite, as the image has, or a PostgreSQL ledger."
    if sqlite3.sqlite_version_info < _LOWEST_VERSION:
        lowest = ".".join(map(str, _LOWEST_VERSION))
        raise LedgerUnfitError(
            f"the ledger needs SQLite {lowest} or later, and this Python has {sqlite3.sqlite_version}", remedy
        )
    with closing(sqlite3.connect(":memory:")) as trial:
        try:
            trial.execute("SELECT json('1')")
        except sqlite3.OperationalError:
            raise LedgerUnfitError("the ledger needs SQLite's JSON functions, which this one lacks", remedy) from None


def _drive(work: Work[[], T], transaction: _SqliteTransaction) -> T:
    """Run a coroutine that never has to wait, without an event loop."""
    try:
        next(work(transaction).__await__())
    except StopIteration as finished:
        result: T = finished.value
        return result
    raise RuntimeError("a transaction's work awaited something other than the transaction")


@lru_cache(maxsize=256)
def _translate(sql: str) -> str:
    return re.sub(r"\$(\d+)", r"?\1", re.sub(r"= ANY\((\$\d+)\)", r"IN (SELECT value FROM json_each(\1))", sql))


@lru_cache(maxsize=256)
def _insert(table: str, columns: str, count: int, tail: str) -> str:
    row = f"({','.join('?' * len(columns.split(',')))})"
    # Under the default, ABORT, SQLite journals each statement so as to undo it alone. We undo the whole transaction.
    return f"INSERT OR FAIL INTO {table} ({columns}) VALUES {','.join([row] * count)} {tail}"
