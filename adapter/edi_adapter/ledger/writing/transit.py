"""Noting the way of a file of ours to the partner: the gateway's reports, and each resend."""

from collections.abc import Sequence
from datetime import datetime

from edi_adapter.ledger.database import TableRow, Transaction
from edi_adapter.ledger.stored import rows
from edi_adapter.ledger.stored.packing import storable
from edi_adapter.ledger.writing import recording
from edi_adapter.policy.contract import GatewayReport
from edi_adapter.policy.file_names import names_the_parties, reference_in
from edi_adapter.policy.outcome import Reference

_DETAIL_CHARACTERS = 1000


async def note_reports(transaction: Transaction, reports: Sequence[GatewayReport], now: datetime) -> list[bool]:
    """Note the gateway's reports, and say of each whether it names a file of ours."""
    references = [storable(reference_in(report.file_name)) for report in reports]
    files = await _files(transaction, references)
    new, matched = [], []
    for report, reference in zip(reports, references, strict=True):
        places = [place for file, place in files.get(reference, ()) if names_the_parties(report.file_name, file)]
        # A report from the future would outrank all that follow it.
        step = report.state, min(report.at or now, now), storable(report.detail, _DETAIL_CHARACTERS)
        new += [(*place, *step) for place in places]
        matched.append(bool(places))
    await recording.add_rows(transaction, "transit", new)
    return matched


async def note_resent(transaction: Transaction, references: Sequence[Reference], now: datetime) -> None:
    files = await _files(transaction, [storable(each.reference) for each in references])
    wanted = {Reference(*rows.named(each)) for each in references}
    places = [place for same in files.values() for file, place in same if file in wanted]
    await recording.add_rows(transaction, "transit", [(*place, "queued", now, None) for place in places])
    # If it fails again, that is new work, whatever a clerk noted of the last failure.
    for attempt, interchange, _ in places:
        await transaction.execute(
            "DELETE FROM closing WHERE kind = 'undelivered' AND interchange = $2"
            " AND receipt = (SELECT receipt FROM attempt WHERE id = $1)",
            *(attempt, interchange),
        )


async def _files(transaction: Transaction, references: list[str]) -> dict[str, list[tuple[Reference, TableRow]]]:
    files: dict[str, list[tuple[Reference, TableRow]]] = {}
    for sender, receiver, reference, *place in await transaction.fetch(
        "SELECT sender, receiver, reference, attempt, interchange, position FROM our_file"
        " WHERE reference = ANY($1) AND live",
        references,
    ):
        files.setdefault(reference, []).append((Reference(sender, receiver, reference), place))
    return files
