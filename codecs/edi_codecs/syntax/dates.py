"""The date and time formats of DE 2379."""

import re
from datetime import UTC, date, datetime, time
from functools import lru_cache
from zoneinfo import ZoneInfo

import msgspec

GERMANY = ZoneInfo("Europe/Berlin")

LAYOUTS = {
    "102": "CCYYMMDD",
    "203": "CCYYMMDDHHMM",
    "303": "CCYYMMDDHHMMZZZ",
    "304": "CCYYMMDDHHMMSSZZZ",
    "602": "CCYY",
    "610": "CCYYMM",
}


class Moment(msgspec.Struct, frozen=True, omit_defaults=True, forbid_unknown_fields=True, gc=False):
    """A point in time, as exact as the sender gave it. Exactly one field is set."""

    instant: datetime | None = None
    day: date | None = None
    month: str | None = None
    year: int | None = None


def german_day(moment: Moment) -> date:
    """The German day of an instant, or the first day of anything longer."""
    if moment.instant:
        return moment.instant.astimezone(GERMANY).date()
    return moment.day or date.fromisoformat(f"{moment.month}-01" if moment.month else f"{moment.year:04}-01-01")


def first_instant(moment: Moment) -> datetime:
    return moment.instant or datetime.combine(german_day(moment), time(), GERMANY).astimezone(UTC)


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
    """None if the value does not fit the layout, or names a day that does not exist."""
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
    """The value and its layout: one of `layouts`, if any of them suits the moment."""
    if moment.instant:
        layout = next((layout for layout in ("303", "304", "203") if layout in layouts), "303")
        return write_instant(moment.instant, layout), layout
    if moment.day:
        return f"{moment.day:%Y%m%d}", "102"
    return (moment.month.replace("-", ""), "610") if moment.month else (str(moment.year), "602")
