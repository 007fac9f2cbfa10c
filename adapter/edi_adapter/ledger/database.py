"""The port to SQLite and PostgreSQL. Driver errors stop here.

Both take the same SQL: `$1` for a parameter, and `= ANY($1)` for a list of texts or numbers. Columns give and take
str, int, bool, bytes and aware datetimes. SQLite knows a time or a truth value only by its column, so select those
as they are, with `ORDER BY ... LIMIT 1` in place of `min()`.
"""

from collections.abc import Awaitable, Callable, Iterable, Sequence
from typing import Any, Literal, NamedTuple, Protocol, TypeVar

T = TypeVar("T")
TableRow = Sequence[Any]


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
    dialect: Literal["sqlite", "postgres"]

    async def fetch(self, sql: str, *parameters: object) -> Sequence[TableRow]: ...

    async def execute(self, sql: str, *parameters: object) -> None: ...

    async def insert(self, table: str, columns: str, rows: Iterable[TableRow], tail: str = "") -> Sequence[TableRow]:
        """Insert many rows, in order, with few statements. `tail` is an ON CONFLICT or RETURNING clause."""
        ...

    async def insert_all(self, inserts: Sequence[Insert]) -> None:
        """A slice's rows, into several tables that do not refer to each other, with one trip to the server."""
        ...

    async def script(self, sql: str) -> None:
        """Run several statements that have no parameters."""
        ...


Work = Callable[[Transaction], Awaitable[T]]
"""It may await nothing but its transaction: SQLite runs it on a thread, and PostgreSQL again after a deadlock."""


class Database(Protocol):
    dialect: Literal["sqlite", "postgres"]

    async def read(self, work: Work[T]) -> T:
        """Run `work` on one snapshot."""
        ...

    async def write(self, work: Work[T], *, aside: bool = False) -> T:
        """Run `work` and commit it durably, or roll it back if it raises.

        What is `aside` is in no hurry, and keeps out of the deliveries' way where the database can write twice at once.
        """
        ...

    async def close(self) -> None: ...
