"""Reading the times that a clerk types."""

import re
from datetime import UTC, datetime, timedelta

from edi_codecs.engine import GERMANY

_TIME = re.compile(r"\d{4}-\d\d-\d\d(?P<minute>[T ]\d\d:\d\d(?P<second>:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?")
_GERMAN_TIME = re.compile(
    r"(\d\d?)\. ?(\d\d?)\.(?: ?(\d{4}|\d\d)(?!:))?(?:,? +(\d\d?)(:\d\d(?::\d\d)?)(?: ?Uhr)?)?", re.ASCII
)
_MONTH = re.compile(r"(\d{4})-(\d\d)|(\d\d?)[./](\d{4})", re.ASCII)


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


def period_or_month(text: str) -> tuple[datetime, datetime] | None:
    """Read a filter's time, which may be a month too. As a term, 2026-12 is more likely a document number."""
    if not (match := _MONTH.fullmatch(text)):
        return period(text)
    year, month = int(match[1] or match[4]), int(match[2] or match[3])
    first, after = period(f"{year:04}-{month:02}-01"), period(f"{year + month // 12:04}-{month % 12 + 1:02}-01")
    return first and after and (first[0], after[0])
