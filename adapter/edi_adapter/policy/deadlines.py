"""By when a reply is owed (APERAK AHB 1.1, chapter 2; CONTRL AHB 1.0, chapter 2)."""

from datetime import UTC, date, datetime, time, timedelta
from functools import lru_cache

from edi_codecs.syntax.dates import GERMANY

URGENT_TYPES = ("UTILMD", "ORDERS")
"""In Strom, these are answered within minutes."""

_SATURDAY = 5


def contrl_due(received_at: datetime, *, urgent: bool = False) -> datetime:
    return received_at + (timedelta(minutes=15) if urgent else timedelta(hours=6))


def aperak_due(received_at: datetime, message_type: str | None) -> datetime:
    """For Strom. Gas has no positive APERAK, so none is ever awaited."""
    day = received_at.astimezone(GERMANY).date()
    if message_type not in URGENT_TYPES:
        return _noon_of_next_working_day(day)
    if day.weekday() == _SATURDAY:
        return _noon_of(day + timedelta(days=1))
    return received_at + timedelta(minutes=45)


def _noon_of(day: date) -> datetime:
    return datetime.combine(day, time(12), GERMANY).astimezone(UTC)


@lru_cache(maxsize=64)
def _noon_of_next_working_day(day: date) -> datetime:
    # The holiday tables take longer to import than `check` may take to run.
    from bdew_datetimes.periods import get_next_working_day

    return _noon_of(get_next_working_day(day))
