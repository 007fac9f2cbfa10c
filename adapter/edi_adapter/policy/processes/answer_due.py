"""By when a request must have its business answer."""

import re
from datetime import UTC, date, datetime, time, timedelta
from functools import lru_cache

from edi_adapter.policy.processes.answer_codes import all_agree, codes_in
from edi_adapter.policy.processes.excerpts import Excerpt
from edi_codecs.engine import COMPONENT, ELEMENT, GERMANY, SEGMENT, VALUE, Deadline, german_day, read_moment

_DATES = re.compile(f"{SEGMENT}DTM{ELEMENT}({VALUE}+){COMPONENT}({VALUE}+){COMPONENT}(102|203|303|304)")
_DUE_DATE = "265"
_PLAUSIBLE_YEARS = range(2000, 2100)
_MOST_NOTICE = timedelta(days=3)


def answer_due(
    deadline: Deadline, request: Excerpt, received_at: datetime, receiver_role: str | None
) -> datetime | None:
    """Give the instant, or None where this request is owed no answer or lacks the date to count from."""
    days: int | None = deadline.working_days
    if deadline.by_receiver or deadline.by_document:
        days = dict(deadline.by_receiver).get(receiver_role or "", days)
        days = dict(deadline.by_document).get(request.head.document_code, days)
    if days is None or (deadline.none_if_it_agrees and all_agree(codes_in(request.text, request.head.profile))):
        return None
    if deadline.rule == "due-date":
        day = _day_in(request.text, _DUE_DATE)
    else:
        day = _day_in(request.text, deadline.start) if deadline.start else None
        day = day or received_at.astimezone(GERMANY).date()
    return counted_from(day, days, deadline.at) if day else None


@lru_cache(maxsize=1024)
def counted_from(day: date, working_days: int, at: time | None) -> datetime:
    """Count working days on from a day, or back. Without a time, it is the end of the day that is reached."""
    # The holiday tables are slow to import, and most commands do without them.
    from bdew_datetimes.periods import get_next_working_day, get_previous_working_day

    for _ in range(abs(working_days)):
        day = get_next_working_day(day) if working_days > 0 else get_previous_working_day(day)
    if at is None:
        day, at = day + timedelta(days=1), time()
    return datetime.combine(day, at, GERMANY).astimezone(UTC)


def reminder_time(start: datetime, due: datetime) -> datetime:
    """Give the time from which an answer is due soon: when half of its time is over, and three days before at most."""
    return due - min(_MOST_NOTICE, max(due - start, timedelta()) / 2)


def _day_in(text: str, qualifier: str) -> date | None:
    moments = (read_moment(value, layout) for found, value, layout in _DATES.findall(text) if found == qualifier)
    day = next((german_day(each) for each in moments if each), None)
    return day if day and day.year in _PLAUSIBLE_YEARS else None
