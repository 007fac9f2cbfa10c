"""Finding the deadlines of which the backend is to be told."""

from datetime import datetime

import msgspec

from edi_adapter.ledger.database import Transaction
from edi_adapter.policy.outcome import Alarm, Reference, Reminder

BATCH = 100
_LINKS_AT_ONCE = 2000
_KEY = "attempt, interchange, position, is_answer, name"
_IS_OPEN = (
    "EXISTS (SELECT 1 FROM open_request o WHERE o.attempt = link.attempt AND o.interchange = link.interchange"
    " AND o.position = link.position AND o.name = link.name)"
)
_IS_RECORDED = "NOT EXISTS (SELECT 1 FROM loose l WHERE l.attempt = link.attempt AND NOT l.abandoned)"


class _Due(msgspec.Struct):
    sender: str
    receiver: str
    reference: str
    attempt: int
    interchange: int
    due: datetime

    def reminder(self, alarm: Alarm) -> Reminder:
        file = Reference(self.sender, self.receiver, self.reference)
        return Reminder(file, alarm, self.attempt, self.interchange, self.due)


async def pass_over_answered(transaction: Transaction, now: datetime) -> bool:
    """Spare some requests their reminder, since they have their answer. False once there are no more.

    One that is not due yet is looked at again then, for its answer may still be refused.
    """
    some = f"SELECT {_KEY} FROM link WHERE remind_at <= $1 AND NOT {_IS_OPEN} AND {_IS_RECORDED} LIMIT {_LINKS_AT_ONCE}"
    sql = f"UPDATE link SET remind_at = CASE WHEN due > $1 THEN due END WHERE ({_KEY}) IN ({some}) RETURNING attempt"
    return len(await transaction.fetch(sql, now)) == _LINKS_AT_ONCE


async def end_alarms(transaction: Transaction) -> None:
    """Take the alarm off the requests that are settled for good, so that the list of alarms stays short."""
    some = f"SELECT {_KEY} FROM link WHERE alarm IS NOT NULL AND due >= '2000-01-01' AND remind_at IS NULL"
    await transaction.execute(
        f"UPDATE link SET alarm = NULL WHERE ({_KEY}) IN ({some} AND NOT {_IS_OPEN} LIMIT {_LINKS_AT_ONCE})"
    )


async def reminders(transaction: Transaction, now: datetime) -> list[Reminder]:
    """Give some reminders whose time has come. Each is the same whenever it is found, and by whichever worker."""
    file = "i.sender, i.receiver, i.reference, w.attempt, w.interchange, w.due"
    joined = "JOIN interchange i ON i.attempt = w.attempt AND i.position = w.interchange"
    requests = f"SELECT attempt, interchange, due FROM open_request WHERE remind_at <= $1 LIMIT {BATCH}"
    # The LIMIT keeps the database from going through all Vorgänge for the sake of their order.
    vorgaenge = "SELECT attempt, interchange, verdict_due AS due FROM vorgang WHERE verdict_due < $1 LIMIT 1000000000"
    answers = await transaction.fetch_as(_Due, f"SELECT DISTINCT {file} FROM ({requests}) w {joined}", now)
    verdicts = await transaction.fetch_as(
        _Due, f"SELECT DISTINCT {file} FROM ({vorgaenge}) w {joined} WHERE i.verdict_alarmed IS NULL LIMIT {BATCH}", now
    )
    return [
        *(each.reminder("verdict-overdue") for each in verdicts),
        *(each.reminder("answer-overdue" if each.due <= now else "answer-due-soon") for each in answers),
    ]


async def count_alarms(transaction: Transaction) -> dict[tuple[bool, str], int]:
    """Count the requests that still wait after a reminder, by whether they are ours and by the alarm."""
    alarmed = "SELECT ours, alarm FROM open_request WHERE alarm IS NOT NULL AND due >= '2000-01-01' LIMIT 1000000000"
    found = await transaction.fetch(f"SELECT ours, alarm, count(*) FROM ({alarmed}) o GROUP BY ours, alarm")
    return {(bool(ours), alarm): count for ours, alarm, count in found}
