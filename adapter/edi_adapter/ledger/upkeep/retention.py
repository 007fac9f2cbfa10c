"""Which files are due to be pruned, where each type may have a retention of its own."""

from collections.abc import AsyncIterator
from datetime import datetime, timedelta
from typing import NamedTuple, Self

import msgspec

from edi_adapter.ledger.database import Database, Transaction
from edi_adapter.ledger.sql import Where, same_file
from edi_adapter.settings import LedgerSettings

_DAY = timedelta(days=1)
_OWN = "SELECT 1 FROM interchange i WHERE i.attempt = a.id"
_SAME_FILE = same_file("f", "i")
_CONCERNS = (
    f"{_OWN} AND i.type = ANY({{0}})",
    # Part of such a file's record are: the partner's answer to it or to our reply,
    f"SELECT 1 FROM answer i JOIN our_file f ON {_SAME_FILE} JOIN interchange t ON t.attempt = f.attempt"
    " AND t.position = f.interchange WHERE i.attempt = a.id AND t.type = ANY({0})",
    # our reply after a backend's verdict,
    f"SELECT 1 FROM interchange i JOIN interchange f ON {_SAME_FILE}"
    " WHERE i.attempt = a.id AND i.type IS NULL AND f.type = ANY({0})",
    # and each resend.
    "SELECT 1 FROM attempt b JOIN interchange i ON i.attempt = b.id WHERE b.receipt = a.receipt AND i.type = ANY({0})",
)


class RetentionDays(msgspec.Struct, frozen=True):
    usual: int
    by_type: dict[str, int]
    keys: int

    @classmethod
    def of(cls, settings: LedgerSettings) -> Self:
        return cls(settings.retention_days, settings.retention_days_by_type, settings.key_retention_days)

    def of_type(self, name: str) -> int:
        return self.by_type.get(name, self.usual)

    def at_least(self, other: Self) -> Self:
        """Give the longer of the two for each type."""
        usual = max(self.usual, other.usual)
        by_type = {name: max(self.of_type(name), other.of_type(name)) for name in {*self.by_type, *other.by_type}}
        by_type = {name: days for name, days in sorted(by_type.items()) if days != usual}
        return type(self)(usual, by_type, max(self.keys, other.keys))

    def shorter_than(self, other: Self) -> list[tuple[str, int, int]]:
        """List what the other keeps longer, each with the other's days and with ours."""
        types = [(name, other.of_type(name), self.of_type(name)) for name in sorted({*self.by_type, *other.by_type})]
        compared = [("files", other.usual, self.usual), *types, ("keys", other.keys, self.keys)]
        return [(what, theirs, ours) for what, theirs, ours in compared if ours < theirs]


class ExpiredPart(NamedTuple):
    """Some of the attempts that are old enough."""

    after: datetime | None = None
    only: tuple[str, ...] = ()
    """If any, an attempt must hold nothing but these types."""
    kept: tuple[str, ...] = ()
    """An attempt that concerns one of these types stays."""

    def where(self, before: datetime) -> Where:
        """Put it as conditions on `attempt a`, for those that were decided before that time."""
        where, has_other_types = Where(), f"EXISTS ({_OWN} AND NOT coalesce(i.type, '') = ANY({{0}}))"
        where.add_period("decided_at", self.after, before)
        where.add(f"EXISTS ({_OWN}) AND NOT {has_other_types}", self.only or None)
        where.add(" AND ".join(f"NOT EXISTS ({each})" for each in _CONCERNS), self.kept or None)
        return where


class Retention:
    """Finds the files that are due, behind what may be years of invoices. It remembers how far each age has come,
    and only once a day goes back for what had to stay, one day of files at a time."""

    def __init__(self, days: RetentionDays) -> None:
        self.days = days
        self._usual, self._by_type = days.usual, days.by_type
        self._ages = sorted({self._usual, *self._by_type.values()})
        self._reached: dict[int, datetime] = {}
        self._begun: datetime | None = None
        self.longest = timedelta(self._ages[-1])
        self.of_keys = max(self.longest, timedelta(days.keys))

    async def due(self, database: Database, now: datetime) -> AsyncIterator[tuple[datetime, ExpiredPart]]:
        """Yield each time before which files are due, with its scope. Prune those before asking for the next."""
        if not self._by_type:
            yield now - timedelta(self._usual), ExpiredPart()
            return
        if self._begun is None or abs(now - self._begun) > _DAY:
            self._begun, self._reached = now, {}
        for age in self._ages:
            end = now - timedelta(age)
            only = tuple(name for name, days in self._by_type.items() if days <= age < self._usual)
            kept = tuple(name for name, days in self._by_type.items() if days > age)
            while (start := await database.read(_first_from, time=self._reached.get(age))) and start < end:
                self._reached[age] = before = min(start + _DAY, end)
                yield before, ExpiredPart(start, only, kept)


async def has_pruned(transaction: Transaction, since: datetime | None, until: datetime | None) -> bool:
    """Say whether a file that was recorded in this period has left only its keys, without being erased."""
    where = Where("erased_at IS NULL", "NOT EXISTS (SELECT 1 FROM attempt a WHERE a.receipt = r.id)")
    where.add_period("recorded_at", since, until)
    sql = f"SELECT 1 FROM receipt r WHERE {where} ORDER BY recorded_at LIMIT 1"
    return bool(await transaction.fetch(sql, *where.values))


async def _first_from(transaction: Transaction, time: datetime | None) -> datetime | None:
    where = Where()
    where.add("decided_at >= {0}", time)
    return await transaction.fetch_one(datetime, f"SELECT min(decided_at) FROM attempt WHERE {where}", *where.values)
