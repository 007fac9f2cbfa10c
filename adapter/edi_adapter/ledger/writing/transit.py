"""The way of a file of ours to the partner, as far as the gateway has reported it."""

from collections.abc import Sequence
from datetime import datetime
from typing import Literal

import msgspec

from edi_adapter.ledger.database import TableRow, Transaction
from edi_adapter.ledger.stored import rows
from edi_adapter.ledger.stored.packing import storable
from edi_adapter.policy.contract import GatewayReport, ReportedState
from edi_adapter.policy.file_names import names_the_parties, reference_in
from edi_adapter.policy.outcome import Reference

State = Literal["queued", ReportedState]

_DETAIL_CHARACTERS = 1000


class TransitStep(msgspec.Struct):
    state: State
    at: datetime
    detail: str | None = None


async def note_reports(transaction: Transaction, reports: Sequence[GatewayReport], now: datetime) -> list[bool]:
    """Say of each whether it names a file of ours."""
    references = [storable(reference_in(report.file_name)) for report in reports]
    files = await _files(transaction, references)
    new, matched = [], []
    for report, reference in zip(reports, references, strict=True):
        places = [place for file, place in files.get(reference, ()) if names_the_parties(report.file_name, file)]
        # A report from the future would outrank all that follow it.
        step = report.state, min(report.at or now, now), storable(report.detail, _DETAIL_CHARACTERS)
        new += [(*place, *step) for place in places]
        matched.append(bool(places))
    await _add(transaction, new)
    return matched


async def note_resent(transaction: Transaction, references: Sequence[Reference], now: datetime) -> None:
    files = await _files(transaction, [storable(each.reference) for each in references])
    wanted = {Reference(*rows.named(each)) for each in references}
    places = [place for same in files.values() for file, place in same if file in wanted]
    await _add(transaction, [(*place, "queued", now, None) for place in places])
    # If it fails again, that is new work, whatever a clerk noted of the last failure.
    for attempt, interchange, _ in places:
        await transaction.execute(
            "DELETE FROM closing WHERE kind = 'undelivered' AND interchange = $2"
            " AND receipt = (SELECT receipt FROM attempt WHERE id = $1)",
            *(attempt, interchange),
        )


async def steps_of(transaction: Transaction, attempt: int, interchange: int, position: int) -> list[TransitStep]:
    """Oldest first. There are none while the broker has yet to confirm the file."""
    found = await transaction.fetch(
        "SELECT state, happened_at, detail FROM transit WHERE attempt = $1 AND interchange = $2 AND position = $3"
        " ORDER BY happened_at",
        *(attempt, interchange, position),
    )
    steps = [TransitStep(*row) for row in found]
    done = await transaction.fetch("SELECT done_at FROM attempt WHERE id = $1 AND done_at IS NOT NULL", attempt)
    # A quick gateway has the file before the ledger notes the broker's confirm.
    return [TransitStep("queued", min([row[0], *(step.at for step in steps)])) for row in done] + steps


def state_after(steps: Sequence[TransitStep]) -> State | None:
    """Of its last sending. A gateway may report the result before its bridge reports the handing over."""
    state = None
    for step in steps:
        if step.state != "handed-over" or state not in ("delivered", "failed"):
            state = step.state
    return state


async def _files(transaction: Transaction, references: list[str]) -> dict[str, list[tuple[Reference, TableRow]]]:
    files: dict[str, list[tuple[Reference, TableRow]]] = {}
    for sender, receiver, reference, *place in await transaction.fetch(
        "SELECT sender, receiver, reference, attempt, interchange, position FROM our_file"
        " WHERE reference = ANY($1) AND live",
        references,
    ):
        files.setdefault(reference, []).append((Reference(sender, receiver, reference), place))
    return files


async def _add(transaction: Transaction, new: Sequence[TableRow]) -> None:
    table = rows.CONTENT["transit"]
    await transaction.insert("transit", f"attempt, {table.columns}", new, table.on_conflict)
