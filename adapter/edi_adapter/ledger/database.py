"""The port to SQLite and PostgreSQL. Driver errors stop here.

Both take the same SQL: `$1` for a parameter, and `= ANY($1)` for a list of texts or numbers. Columns give and take
str, int, bool, bytes and aware datetimes. SQLite knows a time or a truth value only by its column, so fetch one that
is worked out with a method that takes its type.
"""

from collections.abc import Awaitable, Callable, Iterable, Sequence
from typing import Any, Concatenate, Literal, NamedTuple, ParamSpec, Protocol, TypeVar

import msgspec

T = TypeVar("T")
P = ParamSpec("P")
TableRow = Sequence[Any]
Dialect = Literal["sqlite", "postgres"]
Access = Literal["read", "write", "aside"]


class LedgerError(Exception):
    """The ledger is out of reach, full or too slow. No delivery is to blame, and a commit may have happened."""


class LedgerRefusedError(LedgerError):
    """Trying again cannot help: the schema is newer, another worker has the SQLite file, or the URL is at fault."""


class LedgerUnfitError(LedgerRefusedError):
    """The database is too old, has the wrong encoding, or withholds a right."""

    def __init__(self, fault: str, remedy: str) -> None:
        super().__init__(f"{fault}. {remedy}")
        self.fault, self.remedy = fault, remedy


class LedgerMissingError(LedgerError):
    """No worker of this release has set the ledger up yet."""


class Insert(NamedTuple):
    table: str
    columns: str
    rows: Sequence[TableRow]
    on_conflict: str


class Transaction(Protocol):
    dialect: Dialect

    async def fetch(self, sql: str, *parameters: object) -> Sequence[TableRow]: ...

    async def fetch_named(self, sql: str, *parameters: object) -> list[dict[str, Any]]: ...

    async def fetch_as(self, kind: type[T], sql: str, *parameters: object) -> list[T]:
        """Fetch each row as a struct whose fields are named like the columns. Any other type takes the first column."""
        if issubclass(kind, msgspec.Struct):
            return [row_as(kind, row) for row in await self.fetch_named(sql, *parameters)]
        return [row_as(kind, row[0]) for row in await self.fetch(sql, *parameters) if row[0] is not None]

    async def fetch_one(self, kind: type[T], sql: str, *parameters: object) -> T | None:
        return next(iter(await self.fetch_as(kind, sql, *parameters)), None)

    async def count(self, rows: str, *parameters: object) -> int:
        """Count the rows of a table, which a WHERE may follow."""
        return await self.fetch_one(int, f"SELECT count(*) FROM {rows}", *parameters) or 0

    async def execute(self, sql: str, *parameters: object) -> None: ...

    async def insert(self, table: str, columns: str, rows: Iterable[TableRow], tail: str = "") -> Sequence[TableRow]:
        """Insert many rows, in order, with few statements. `tail` is an ON CONFLICT or RETURNING clause."""

    async def insert_all(self, inserts: Sequence[Insert]) -> None:
        """Insert into several tables that do not refer to each other, with few trips to the server."""
        for each in inserts:
            await self.insert(*each)

    async def script(self, sql: str) -> None:
        """Run several statements that have no parameters."""


def row_as(kind: type[T], row: object) -> T:
    return msgspec.convert(row, kind, strict=False)


Work = Callable[Concatenate[Transaction, P], Awaitable[T]]
"""It may await nothing but its transaction: SQLite runs it on a thread, and PostgreSQL again after a deadlock."""


class Database(Protocol):
    """Calls a function with a new transaction, followed by the further arguments."""

    dialect: Dialect

    async def read(self, work: Work[P, T], /, *args: P.args, **kwargs: P.kwargs) -> T:
        """Run it on one snapshot."""
        return await self._run("read", lambda transaction: work(transaction, *args, **kwargs))

    async def write(self, work: Work[P, T], /, *args: P.args, **kwargs: P.kwargs) -> T:
        """Run it and commit durably, or roll back if it raises."""
        return await self._run("write", lambda transaction: work(transaction, *args, **kwargs))

    async def write_aside(self, work: Work[P, T], /, *args: P.args, **kwargs: P.kwargs) -> T:
        """Write what is in no hurry, out of the deliveries' way where the database can write twice at once."""
        return await self._run("aside", lambda transaction: work(transaction, *args, **kwargs))

    async def _run(self, access: Access, work: Work[[], T]) -> T: ...

    async def close(self) -> None: ...
