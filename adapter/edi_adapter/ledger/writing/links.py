"""What changes a link after it is recorded: a refusal or a correction makes it void, and a reminder is noted."""

from datetime import datetime

from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.sql import OF_FILE
from edi_adapter.ledger.stored.links import Refused
from edi_adapter.ledger.stored.rows import named
from edi_adapter.policy.outcome import Reference, Reminder

_OF_OUR_FILE = f"ours AND attempt IN (SELECT attempt FROM our_file WHERE {OF_FILE})"


async def void_refused(transaction: Transaction, refused: Refused) -> None:
    """Make void what a partner has refused. A CONTRL's refusal does not count once the partner has read the file."""
    sql, values = f"UPDATE link SET void = $4 WHERE {_OF_OUR_FILE}", [*named(refused.file), refused.void]
    if refused.numbers:
        sql += " AND (attempt, position) IN (SELECT attempt, position FROM vorgang WHERE number = ANY($5))"
        await transaction.execute(sql, *values, refused.numbers)
    elif refused.void == "unread":
        await transaction.execute(f"{sql} AND NOT EXISTS (SELECT 1 FROM read_by_partner WHERE {OF_FILE})", *values)
    else:
        await transaction.execute(sql, *values)


async def void_refused_by_backend(transaction: Transaction, message_ids: list[str]) -> None:
    places = "SELECT attempt, interchange, position FROM vorgang WHERE message_id = ANY($1)"
    sql = f"UPDATE link SET void = 'refused' WHERE (attempt, interchange, position) IN ({places})"
    await transaction.execute(sql, message_ids)


async def void_replaced(transaction: Transaction, attempt: int, sender: str, references: list[str]) -> None:
    """Make void what this attempt corrects, but for what the partner has confirmed, which stays its business."""
    for old, receiver, reference in await transaction.fetch(
        "SELECT attempt, receiver, reference FROM our_file WHERE reference = ANY($1) AND sender = $2 AND attempt <> $3",
        *(references, sender, attempt),
    ):
        if not await transaction.count(f"read_by_partner WHERE {OF_FILE}", sender, receiver, reference):
            await transaction.execute("UPDATE link SET void = 'replaced' WHERE attempt = $1 AND ours", old)
        # A Vorgang that comes again under its number takes over in any case.
        await transaction.execute(
            "UPDATE link SET void = 'replaced' WHERE attempt = $1 AND ours AND NOT is_answer AND (void IS NOT NULL"
            " OR name IN (SELECT name FROM link WHERE attempt = $2 AND NOT is_answer))",
            *(old, attempt),
        )


async def revive_resent(transaction: Transaction, file: Reference) -> None:
    """Await the answers to a file again that the partner could not read, and now gets once more."""
    await transaction.execute(f"UPDATE link SET void = NULL WHERE void = 'unread' AND {_OF_OUR_FILE}", *named(file))


async def revive_accepted(transaction: Transaction, file: Reference, numbers: list[str]) -> None:
    """Let Vorgänge count again that the partner had refused, and has accepted after a resend."""
    await transaction.execute(
        f"UPDATE link SET void = NULL WHERE void = 'refused' AND {_OF_OUR_FILE}"
        " AND (attempt, position) IN (SELECT attempt, position FROM vorgang WHERE number = ANY($4))",
        *(*named(file), numbers),
    )


async def move_due(
    transaction: Transaction, attempt: int, positions: list[int], due: datetime, remind_at: datetime | None
) -> None:
    await transaction.execute(
        "UPDATE link SET due = $3, remind_at = CASE WHEN silence THEN remind_at ELSE $4 END, alarm = NULL"
        " WHERE attempt = $1 AND interchange = 0 AND position = ANY($2) AND due < $3",
        *(attempt, positions, due, remind_at),
    )


async def mark_reminded(transaction: Transaction, reminder: Reminder) -> None:
    place = reminder.attempt, reminder.interchange
    if reminder.alarm == "verdict-overdue":
        sql = "UPDATE interchange SET verdict_alarmed = TRUE WHERE attempt = $1 AND position = $2"
        await transaction.execute(sql, *place)
        return
    await transaction.execute(
        "UPDATE link SET alarm = $4, remind_at = $5"
        " WHERE attempt = $1 AND interchange = $2 AND due = $3 AND remind_at IS NOT NULL",
        *(*place, reminder.due, reminder.alarm, reminder.due if reminder.alarm == "answer-due-soon" else None),
    )
