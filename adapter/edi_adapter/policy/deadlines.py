"""By when a reply is owed (APERAK AHB 1.1, chapter 2; CONTRL AHB 1.0, chapter 2).

`sparte` is the receiver's. Where nothing tells it, the shorter deadlines of Strom hold.
"""

from datetime import UTC, date, datetime, time, timedelta
from functools import lru_cache

from edi_adapter.policy.outcome import Decision
from edi_adapter.policy.settings import Sparte
from edi_codecs.engine import GERMANY

URGENT_TYPES = ("UTILMD", "ORDERS")

_SATURDAY = 5


def is_urgent(message_type: str | None, sparte: Sparte | None) -> bool:
    """Say whether such a file is answered within minutes."""
    return message_type in URGENT_TYPES and sparte != "gas"


def contrl_due(received_at: datetime, message_type: str | None = None, sparte: Sparte | None = None) -> datetime:
    return received_at + (timedelta(minutes=15) if is_urgent(message_type, sparte) else timedelta(hours=6))


def aperak_due(received_at: datetime, message_type: str | None, sparte: Sparte | None = None) -> datetime:
    day = received_at.astimezone(GERMANY).date()
    if not is_urgent(message_type, sparte):
        return _noon_of_next_working_day(day)
    if day.weekday() == _SATURDAY:
        return _noon_of(day + timedelta(days=1))
    return received_at + timedelta(minutes=45)


def first_reply_due(decision: Decision, received_at: datetime) -> datetime:
    """Give the deadline of the first reply to a partner's file. A held one may yet be owed a CONTRL."""
    owes_contrl = decision.verdict == "held" or any(reply.type == "CONTRL" for reply in decision.replies)
    return (contrl_due if owes_contrl else aperak_due)(received_at, decision.type, decision.sparte)


def _noon_of(day: date) -> datetime:
    return datetime.combine(day, time(12), GERMANY).astimezone(UTC)


@lru_cache(maxsize=64)
def _noon_of_next_working_day(day: date) -> datetime:
    # The holiday tables take longer to import than `check` may take to run.
    from bdew_datetimes.periods import get_next_working_day

    return _noon_of(get_next_working_day(day))
