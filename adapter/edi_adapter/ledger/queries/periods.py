"""Reading the times that a clerk types."""

import re
from datetime import UTC, date, datetime, timedelta

from edi_codecs.engine import GERMANY

_TIME = re.compile(r"\d{4}-\d\d-\d\d(?P<minute>[T ]\d\d:\d\d(?P<second>:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?")
_GERMAN_TIME = re.compile(
    r"(\d\d?)\. ?(\d\d?)\.(?: ?(\d{4}|\d\d)(?!:))?(?:,? +(\d\d?)(:\d\d(?::\d\d)?)(?: ?Uhr)?)?", re.ASCII
)
_MONTH = re.compile(r"(\d{4})-(\d\d)|(\d\d?)[./](\d{4})", re.ASCII)
_DAYS_AGO = {"heute": 0, "today": 0, "gestern": 1, "yesterday": 1, "vorgestern": 2}
_MONTH_NAMES = (
    *("jan(?:uar|uary)?", "feb(?:ruar|ruary)?", "märz?|maerz|mrz|mar(?:ch)?", "apr(?:il)?", "mai|may", "jun[ie]?"),
    *("jul[iy]?", "aug(?:ust)?", "sept?(?:ember)?", "o[kc]t(?:ober)?", "nov(?:ember)?", "de[zc](?:ember)?"),
)
_NAMED = f"(?:{'|'.join(_MONTH_NAMES)})\\.?"
_DAY = "|".join((r"\d\d?\. ?\d\d?(?:\. ?\d{4}|\.\d\d|\.)?", rf"\d\d?\.? ?{_NAMED}(?: \d{{4}})?", *_DAYS_AGO))
_CLOCK = r"(?:,? +(?:um )?\d\d?:\d\d(?::\d\d)?(?: ?Uhr)?)?"

ANY_TIME = re.compile(
    rf"(?<!\S)(?:(?:{_DAY}){_CLOCK}|{_TIME.pattern}|{_NAMED} \d{{4}}|\d\d?[./]\d{{4}})(?![^\s,])",
    re.IGNORECASE,
)
"""Finds, among other words, what is meant as a time. It may name a day that the calendar lacks."""


def period(text: str) -> tuple[datetime, datetime] | None:
    """Read a day, minute or second. It is in German time, unless it has an offset."""
    if german := _GERMAN_TIME.fullmatch(text):
        day, month, year, hour, rest = german.groups()
        year = f"20{year}"[-4:] if year else datetime.now(GERMANY).year
        text = f"{year}-{month:0>2}-{day:0>2}" + (f"T{hour:0>2}{rest}" if hour else "")
    match = _TIME.fullmatch(text)
    if not match:
        return None
    length = timedelta(seconds=1 if match["second"] else 60 if match["minute"] else 86400)
    try:
        start = datetime.fromisoformat(text)
        start = start if start.tzinfo else start.replace(tzinfo=GERMANY)
        return start.astimezone(UTC), (start + length).astimezone(UTC)
    except (ValueError, OverflowError):
        return None


def period_or_month(text: str, *, looks_back: bool = False) -> tuple[datetime, datetime] | None:
    """Read a filter's time, which may be a month too, or be in words. As a term, 2026-12 is more likely a number.

    With `looks_back`, a day without a year is the last one that has begun.
    """
    today = datetime.now(GERMANY).date()
    text = _in_digits(text, today)
    if match := _MONTH.fullmatch(text):
        year, month = int(match[1] or match[4]), int(match[2] or match[3])
        first, after = period(f"{year:04}-{month:02}-01"), period(f"{year + month // 12:04}-{month % 12 + 1:02}-01")
        return first and after and (first[0], after[0])
    day = _GERMAN_TIME.fullmatch(text)
    if looks_back and day and not day[3] and (int(day[2]), int(day[1])) > (today.month, today.day):
        text = f"{day[1]}.{day[2]}.{today.year - 1}{text[day.end(2) + 1 :]}"
    return period(text)


def _in_digits(text: str, today: date) -> str:
    """Rewrite "heute", "26.12" and "26. Dezember 2026" in the forms that `period` reads."""
    first, _, rest = text.replace(" um ", " ").partition(" ")
    if (ago := _DAYS_AGO.get(first.lower().rstrip(","))) is not None:
        first = f"{today - timedelta(days=ago):%d.%m.%Y}"
    text = re.sub(r"^(\d\d?\. ?\d\d?)(?=$|,? )", r"\1.", f"{first} {rest}".strip())
    for number, names in enumerate(_MONTH_NAMES, 1):
        if named := re.fullmatch(rf"(?:(\d\d?)\.? ?)?(?:{names})\.?(?: (\d{{4}}))?(,? .*:.*)?", text, re.IGNORECASE):
            day, year, clock = named.groups("")
            return f"{day}.{number}.{year}{clock}" if day else f"{number}.{year}"
    return text
