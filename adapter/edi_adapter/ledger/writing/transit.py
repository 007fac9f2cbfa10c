"""Noting the way of a file of ours to the partner: the gateway's reports, and each resend."""

from collections.abc import Sequence
from datetime import datetime

import msgspec

from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.stored import rows
from edi_adapter.ledger.stored.packing import storable
from edi_adapter.ledger.writing import links, recording
from edi_adapter.policy.contract import GatewayReport
from edi_adapter.policy.file_names import names_the_parties, reference_in
from edi_adapter.policy.outcome import Reference

_DETAIL_CHARACTERS = 1000


class _OurFile(msgspec.Struct):
    sender: str
    receiver: str
    reference: str
    attempt: int
    interchange: int
    position: int

    @property
    def name(self) -> Reference:
        return Reference(self.sender, self.receiver, self.reference)

    @property
    def place(self) -> tuple[int, int, int]:
        return self.attempt, self.interchange, self.position


async def note_reports(transaction: Transaction, reports: Sequence[GatewayReport], now: datetime) -> list[bool]:
    """Note the gateway's reports, and say of each whether it names a file of ours."""
    references = [storable(reference_in(report.file_name)) for report in reports]
    files = await _files(transaction, references)
    new, matched = [], []
    for report, reference in zip(reports, references, strict=True):
        places = [file.place for file in files.get(reference, ()) if names_the_parties(report.file_name, file.name)]
        # A report from the future would outrank all that follow it.
        step = report.state, min(report.at or now, now), storable(report.detail, _DETAIL_CHARACTERS)
        new += [(*place, *step) for place in places]
        matched.append(bool(places))
    await recording.add_rows(transaction, "transit", new)
    return matched


async def note_resent(transaction: Transaction, references: Sequence[Reference], now: datetime) -> None:
    files = await _files(transaction, [storable(each.reference) for each in references])
    wanted = {Reference(*rows.named(each)) for each in references}
    resent = [file for same in files.values() for file in same if file.name in wanted]
    await recording.add_rows(transaction, "transit", [(*file.place, "queued", now, None) for file in resent])
    # If it fails again, that is new work, whatever a clerk noted of the last failure.
    for file in resent:
        await links.revive_resent(transaction, file.name)
        await transaction.execute(
            "DELETE FROM closing WHERE kind = 'undelivered' AND interchange = $2"
            " AND receipt = (SELECT receipt FROM attempt WHERE id = $1)",
            *(file.attempt, file.interchange),
        )


async def _files(transaction: Transaction, references: list[str]) -> dict[str, list[_OurFile]]:
    files: dict[str, list[_OurFile]] = {}
    for file in await transaction.fetch_as(
        _OurFile,
        "SELECT sender, receiver, reference, attempt, interchange, position FROM our_file"
        " WHERE reference = ANY($1) AND live",
        references,
    ):
        files.setdefault(file.reference, []).append(file)
    return files
