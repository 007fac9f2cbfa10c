"""Counting the business deadlines of our requests anew, when their file reaches the partner late."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime

from anyio import to_thread

from edi_adapter.ledger.database import Database
from edi_adapter.ledger.queries import lookups
from edi_adapter.ledger.writing import links, transit
from edi_adapter.policy.contents import interchanges_in
from edi_adapter.policy.contract import GatewayReport
from edi_adapter.policy.outcome import Reference
from edi_adapter.policy.processes.answer_due import reminder_time
from edi_adapter.policy.processes.steps import Steps
from edi_adapter.policy.rulebook import Rulebook


async def note_reports(
    database: Database, book: Rulebook, reports: Sequence[GatewayReport], now: datetime
) -> list[bool]:
    """Note the gateway's reports, and say of each whether it names a file of ours."""
    # The deadlines come first: once a delivery is noted, a repeat of its report after a crash would move nothing.
    for attempt, delivered_at in await database.read(transit.delivered_on_a_later_day, reports, now):
        await _count_from(delivered_at, database, book, attempt)
    return await database.write_aside(transit.note_reports, reports, now)


async def note_resent(database: Database, book: Rulebook, files: Sequence[Reference], now: datetime) -> None:
    """Note that these files of ours are in the outbound queue once more."""
    for attempt in await database.write(transit.note_resent, files, now):
        await _count_from(now, database, book, attempt)


async def _count_from(start: datetime, database: Database, book: Rulebook, attempt: int) -> None:
    if sent := await database.read(lookups.our_file, attempt, 0, 0):
        for due, positions in (await to_thread.run_sync(_positions_by_due, sent.edifact, book, start)).items():
            remind_at = reminder_time(start, due) if book.policy.processes.follow else None
            await database.write(links.move_due, attempt, positions, due, remind_at)


def _positions_by_due(file: bytes, book: Rulebook, start: datetime) -> dict[datetime, list[int]]:
    positions: defaultdict[datetime, list[int]] = defaultdict(list)
    for interchange in interchanges_in(file, book.policy.limits):
        header = interchange.header
        for step in Steps(interchange, header, book.at(start), start, ours=True) if header else ():
            if step.due:
                positions[step.due].append(step.position)
    return positions
