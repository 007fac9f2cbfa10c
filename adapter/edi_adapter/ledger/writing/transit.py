"""Noting the way of a file of ours to the partner: the gateway's reports, and each resend.

The partner's time to answer runs from when it has the file, so both may move the deadline.
"""

from collections.abc import Sequence
from datetime import datetime

import msgspec

from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.sql import OF_FILE
from edi_adapter.ledger.stored import rows
from edi_adapter.ledger.stored.packing import storable
from edi_adapter.ledger.writing import links, recording
from edi_adapter.policy.contract import GatewayReport
from edi_adapter.policy.deadlines import aperak_due, contrl_due
from edi_adapter.policy.file_names import names_the_parties, reference_in
from edi_adapter.policy.outcome import Reference
from edi_codecs.engine import GERMANY

_DETAIL_CHARACTERS = 1000


class _OurFile(msgspec.Struct):
    sender: str
    receiver: str
    reference: str
    type: str
    attempt: int
    interchange: int
    position: int
    is_reply: bool
    sent_at: datetime

    @property
    def name(self) -> Reference:
        return Reference(self.sender, self.receiver, self.reference)

    @property
    def place(self) -> tuple[int, int, int]:
        return self.attempt, self.interchange, self.position


async def note_reports(transaction: Transaction, reports: Sequence[GatewayReport], now: datetime) -> list[bool]:
    """Note the gateway's reports, and say of each whether it names a file of ours."""
    new, matched = [], []
    for report, at, named in await _with_files(transaction, reports, now):
        new += [(*file.place, report.state, at, storable(report.detail, _DETAIL_CHARACTERS)) for file in named]
        matched.append(bool(named))
        for file in named:
            if report.state == "delivered" and not file.is_reply and not await _has_arrived(transaction, file):
                await _move_deadline(transaction, file, at)
    await recording.add_rows(transaction, "transit", new)
    return matched


async def delivered_on_a_later_day(
    transaction: Transaction, reports: Sequence[GatewayReport], now: datetime
) -> list[tuple[int, datetime]]:
    """Give the attempts whose file reaches the partner with these reports, after the day of its sending, and when."""
    deliveries = [report for report in reports if report.state == "delivered"]
    first: dict[int, datetime] = {}
    for _, at, named in await _with_files(transaction, deliveries, now) if deliveries else ():
        for file in named:
            is_later = at.astimezone(GERMANY).date() > file.sent_at.astimezone(GERMANY).date()
            if is_later and not file.is_reply and not await _has_arrived(transaction, file):
                first.setdefault(file.attempt, at)
    return list(first.items())


async def note_resent(transaction: Transaction, references: Sequence[Reference], now: datetime) -> list[int]:
    """Note a resend. Give the attempts of the requests that the partner has not had so far."""
    files = await _files(transaction, [storable(each.reference) for each in references])
    wanted = {Reference(*rows.named(each)) for each in references}
    resent = [file for same in files.values() for file in same if file.name in wanted]
    await recording.add_rows(transaction, "transit", [(*file.place, "queued", now, None) for file in resent])
    new_to_the_partner = []
    for file in resent:
        await links.revive_resent(transaction, file.name)
        kinds = ["undelivered"]
        if not file.is_reply and not await _has_arrived(transaction, file):
            await _move_deadline(transaction, file, now)
            new_to_the_partner.append(file.attempt)
            kinds += ["overdue", "answer-due-soon", "answer-overdue"]
        # What goes wrong from now on is new work. A clerk's note on the last sending stays under another name.
        await transaction.execute(
            "UPDATE closing SET item_kind = kind, kind = kind || $4 WHERE kind = ANY($3) AND interchange = $2"
            " AND receipt = (SELECT receipt FROM attempt WHERE id = $1)",
            *(file.attempt, file.interchange, kinds, f".{now:%Y%m%d%H%M%S%f}"),
        )
    return new_to_the_partner


async def _has_arrived(transaction: Transaction, file: _OurFile) -> bool:
    """Say whether the partner has read it, or has got it and has not refused it unread."""
    delivered = "SELECT 1 FROM transit WHERE attempt = $4 AND state = 'delivered'"
    sql = f"SELECT 1 FROM read_by_partner WHERE {OF_FILE} UNION ALL {delivered}"
    sql += f" AND NOT EXISTS (SELECT 1 FROM answer WHERE {OF_FILE} AND matched) LIMIT 1"
    return bool(await transaction.fetch(sql, *rows.named(file.name), file.attempt))


async def _move_deadline(transaction: Transaction, file: _OurFile, start: datetime) -> None:
    name = rows.named(file.name)
    for number, so_far in await transaction.fetch(f"SELECT vorgang, due FROM owed WHERE {OF_FILE} LIMIT 1", *name):
        if (due := aperak_due(start, file.type) if number else contrl_due(start)) > so_far:
            await transaction.execute(f"UPDATE owed SET due = $4 WHERE {OF_FILE}", *name, due)
            await transaction.execute(f"UPDATE our_file SET moved_due = $4 WHERE {OF_FILE}", *name, due)


async def _with_files(
    transaction: Transaction, reports: Sequence[GatewayReport], now: datetime
) -> list[tuple[GatewayReport, datetime, list[_OurFile]]]:
    """Give each report with its time, and with the files of ours that it names."""
    references = [storable(reference_in(report.file_name)) for report in reports]
    files, found = await _files(transaction, references), []
    for report, reference in zip(reports, references, strict=True):
        named = [file for file in files.get(reference, ()) if names_the_parties(report.file_name, file.name)]
        # A report from the future would outrank all that follow it.
        found.append((report, min(report.at or now, now), named))
    return found


async def _files(transaction: Transaction, references: list[str]) -> dict[str, list[_OurFile]]:
    files: dict[str, list[_OurFile]] = {}
    for file in await transaction.fetch_as(
        _OurFile,
        "SELECT sender, receiver, reference, attempt, interchange, position, type, message_id IS NOT NULL AS is_reply,"
        " a.decided_at AS sent_at FROM our_file JOIN attempt a ON a.id = attempt WHERE reference = ANY($1) AND live",
        references,
    ):
        files.setdefault(file.reference, []).append(file)
    return files
