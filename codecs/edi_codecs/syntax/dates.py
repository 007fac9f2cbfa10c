"""The date and time formats of DE 2379."""

import re
from datetime import UTC, date, datetime, time
from functools import lru_cache
from typing import NamedTuple
from zoneinfo import ZoneInfo

import msgspec

GERMANY = ZoneInfo("Europe/Berlin")

MOMENT_LAYOUTS = {
    "102": "CCYYMMDD",
    "203": "CCYYMMDDHHMM",
    "303": "CCYYMMDDHHMMZZZ",
    "304": "CCYYMMDDHHMMSSZZZ",
    "602": "CCYY",
    "610": "CCYYMM",
}
"""The formats that name a place in the calendar."""


class Term(NamedTuple):
    """A format that names no place in the calendar: a time of day, a day of any year, a length of time."""

    layout: str
    field: str
    """Its name in a payload."""
    pattern: str
    """Its groups are the parts that `spelling` arranges."""
    spelling: str

    def read(self, value: str) -> str | None:
        """Spell a value as a payload has it, or give None if it does not fit."""
        parts = re.fullmatch(self.pattern, value)
        return parts and self.spelling.format(*parts.groups())

    def write(self, text: str) -> str | None:
        value = text.replace(":", "").replace("-", "")
        return value if self.read(value) == text else None


_MONTH, _CLOCK = "(0[1-9]|1[0-2])", "([0-9]{2})([0-5][0-9])"
_DAY_OF_MONTH = "((?<!02)30|(?<!0[2469]|11)31|[12][0-9]|0[1-9])"
TERMS = {
    "104": Term("MMWWMMWW", "weeks_of_year", f"{_MONTH}(0[1-6]){_MONTH}(0[1-6])", "{}{}-{}{}"),
    "106": Term("MMDD", "day_of_year", _MONTH + _DAY_OF_MONTH, "{}-{}"),
    "401": Term("HHMM", "time_of_day", _CLOCK, "{}:{}"),
    "501": Term("HHMMHHMM", "hours_of_day", _CLOCK * 2, "{}:{}-{}:{}"),
    "802": Term("a number of months", "months", "([0-9]+)", "{}"),
    "803": Term("a number of weeks", "weeks", "([0-9]+)", "{}"),
    "804": Term("a number of days", "days", "([0-9]+)", "{}"),
    "Z01": Term("ZZRB", "notice_period", "([0-9]{2}[A-Z]{1,2})", "{}"),
}
LAYOUTS = MOMENT_LAYOUTS | {code: term.layout for code, term in TERMS.items()}


class Moment(msgspec.Struct, frozen=True, omit_defaults=True, gc=False):
    """A point in time, as exact as the sender gave it. Exactly one field is set."""

    instant: datetime | None = None
    day: date | None = None
    month: str | None = None
    year: int | None = None


def german_day(moment: Moment) -> date:
    """Give the German day of an instant, or the first day of anything longer."""
    if moment.instant:
        return moment.instant.astimezone(GERMANY).date()
    return moment.day or date.fromisoformat(f"{moment.month}-01" if moment.month else f"{moment.year:04}-01-01")


def first_instant(moment: Moment) -> datetime:
    return moment.instant or datetime.combine(german_day(moment), time(), GERMANY).astimezone(UTC)


def is_later(moment: Moment, other: Moment) -> bool:
    """Say whether a moment is later than the other. Where either is a day, German days are compared."""
    if moment.instant and other.instant:
        return moment.instant > other.instant
    return german_day(moment) > german_day(other)


# Years before 1000 are refused, so that a change of time zone stays within Python's calendar.
_YEAR = "[1-9][0-9]{3}"
_MINUTE = _YEAR + "[0-9]{4}(?:[01][0-9]|2[0-3])[0-5][0-9]"
_OFFSET = "[+-][01][0-9]"
_FORMS = {
    "102": re.compile(_YEAR + "[0-9]{4}").fullmatch,
    "203": re.compile(_MINUTE).fullmatch,
    "303": re.compile(_MINUTE + _OFFSET).fullmatch,
    "304": re.compile(_MINUTE + "[0-5][0-9]" + _OFFSET).fullmatch,
    "602": re.compile(_YEAR).fullmatch,
    "610": re.compile(_YEAR + "(?:0[1-9]|1[0-2])").fullmatch,
}
_LAST = datetime(9999, 12, 31, 22, 59, 59, tzinfo=UTC)
_instant = datetime.fromisoformat


def read_moment(value: str, layout: str) -> Moment | None:
    """Read a value in one of MOMENT_LAYOUTS. Give None if it does not fit, or names a day that does not exist."""
    if not _FORMS[layout](value):
        return None
    try:
        if layout == "610":
            return Moment(None, None, f"{value[:4]}-{value[4:]}")
        if len(value) <= 8:
            return Moment(None, date.fromisoformat(value)) if layout == "102" else Moment(year=int(value))
        instant = _instant(f"{value[:8]}T{value[8:]}")
        if instant.tzinfo is not UTC:
            # Format 203 is German legal time. In the hour that occurs twice, this takes the first.
            instant = (instant if instant.tzinfo else instant.replace(tzinfo=GERMANY)).astimezone(UTC)
    except (ValueError, OverflowError):
        return None
    # "Until further notice" is often written as the last minute of 9999, which has no German day.
    return Moment(_LAST if instant > _LAST else instant)


@lru_cache(maxsize=4)  # A decision writes its present time into several places.
def write_instant(instant: datetime, layout: str) -> str:
    if layout == "203":
        return f"{instant.astimezone(GERMANY):%Y%m%d%H%M}"
    utc = instant.astimezone(UTC)
    minute = str(utc.year * 10**8 + utc.month * 10**6 + utc.day * 10**4 + utc.hour * 100 + utc.minute)
    return f"{minute}{utc.second:02}+00" if layout == "304" else f"{minute}+00"


def write_moment(moment: Moment, layouts: list[str]) -> tuple[str, str]:
    """Write a moment, and give the value with its layout: one of `layouts`, if any of them suits the moment."""
    if moment.instant:
        layout = next((layout for layout in ("303", "304", "203") if layout in layouts), "303")
        return write_instant(moment.instant, layout), layout
    if moment.day:
        return f"{moment.day:%Y%m%d}", "102"
    return (moment.month.replace("-", ""), "610") if moment.month else (str(moment.year), "602")


def german_zone(instant: datetime) -> str:
    return "MESZ" if instant.astimezone(GERMANY).dst() else "MEZ"


def german_clock(instant: datetime) -> str:
    """Write an instant for a German sentence. Its zone tells the two hours apart that October's last Sunday has."""
    return f"{instant.astimezone(GERMANY):%d.%m.%Y %H:%M} Uhr {german_zone(instant)}"
