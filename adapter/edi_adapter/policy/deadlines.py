"""By when a reply is owed (APERAK AHB 1.1, chapter 2; CONTRL AHB 1.0, chapter 2)."""

from datetime import UTC, date, datetime, time, timedelta
from functools import lru_cache

from edi_codecs.syntax.dates import GERMANY


def contrl_due(received_at: datetime) -> datetime:
    return received_at + timedelta(hours=6)


def aperak_due(received_at: datetime) -> datetime:
    """12:00 German time on the next working day."""
    return _noon_of_next_working_day(received_at.astimezone(GERMANY).date())


@lru_cache(maxsize=64)
def _noon_of_next_working_day(day: date) -> datetime:
    # The holiday tables take longer to import than `check` may take to run.
    from bdew_datetimes.periods import get_next_working_day

    return datetime.combine(get_next_working_day(day), time(12), GERMANY).astimezone(UTC)
