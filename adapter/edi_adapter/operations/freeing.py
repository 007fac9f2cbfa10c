"""Taking a reference from a refused file, so that the partner's next file with it is no duplicate."""

from datetime import UTC, datetime

import msgspec

from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.queries.history import History, TracedInterchange, load_history
from edi_adapter.ledger.stored import rows
from edi_adapter.ledger.stored.packing import storable, storable_key
from edi_adapter.policy.admission import claim_of
from edi_adapter.policy.outcome import Reference
from edi_codecs.syntax.findings import Kind

_REASON_CHARACTERS = 4000
_INBOUND = "interchange i JOIN attempt a ON a.id = i.attempt WHERE a.source = 'inbound' AND i.reference = $1"


class CannotFreeError(Exception):
    """Its text says why. Nothing was changed."""


class Freed(msgspec.Struct, kw_only=True):
    reference: str
    sender: str
    receiver: str
    freed_from: str | None
    """The receipt that had the reference. None if it was free already."""
    duplicate: str | None
    """The first receipt that stands refused as a duplicate, and is to be judged now."""


async def free(
    transaction: Transaction, number: str, partner: str | None, *, signature: tuple[str, str] | None
) -> Freed:
    """`signature` is the operator and the reason. Without it, nothing is changed."""
    reference, receipts = await _named(transaction, number, partner)
    histories = {receipt: await load_history(transaction, receipt) for receipt in receipts}
    claim = storable_key(claim_of(reference))
    holder = next((row[0] for row in await transaction.fetch("SELECT receipt FROM claim WHERE id = $1", claim)), None)
    if holder:
        place = _refused_as_a_whole(histories.get(holder), reference)
        if signature:
            await _take_from(transaction, holder, claim, place, *signature)
    duplicates = (
        receipt
        for receipt, history in histories.items()
        if receipt != holder and any(_is_named(each, reference) and _is_duplicate(each) for each in history.latest)
    )
    return Freed(**msgspec.structs.asdict(reference), freed_from=holder, duplicate=next(duplicates, None))


async def _named(transaction: Transaction, number: str, partner: str | None) -> tuple[Reference, list[str]]:
    """The one reference that is meant, and the receipts that name it, oldest first."""
    found: dict[Reference, list[str]] = {}
    sql = f"SELECT i.sender, i.receiver, i.reference, a.receipt FROM {_INBOUND} ORDER BY a.id"
    for sender, receiver, reference, receipt in await transaction.fetch(sql, storable(number)):
        if partner in (None, sender, receiver):
            found.setdefault(Reference(sender, receiver, reference), []).append(receipt)
    if not found:
        raise CannotFreeError("the ledger holds no partner's file with this reference")
    if len(found) > 1:
        choices = ", ".join(f"from {each.sender} to {each.receiver}" for each in found)
        raise CannotFreeError(f"it was used {choices}; name the sender or the receiver with --partner")
    ((reference, receipts),) = found.items()
    return reference, list(dict.fromkeys(receipts))


def _refused_as_a_whole(holder: History | None, reference: Reference) -> tuple[int, int]:
    """The attempt and position of the file that has the reference, provided that nobody has booked any of it."""
    if holder is None or len(holder.attempts) < holder.attempt_count:
        raise CannotFreeError("the file that has it is pruned or erased, so nothing tells whether it was booked")
    places = [
        (attempt.id, position, each)
        for attempt in holder.attempts
        for position, each in enumerate(attempt.interchanges)
        if _is_named(each, reference)
    ]
    for _, _, each in places:
        # In the shadow, the other converter may have booked what we would have refused.
        if each.mode != "live" or each.verdict not in ("rejected", "held"):
            fate = "forwarded" if each.verdict == "unvalidated" or each.mode != "live" else "accepted in whole or part"
            raise CannotFreeError(f"the file that has it was {fate}, so a second one could be booked twice")
    return places[0][:2]


async def _take_from(
    transaction: Transaction, holder: str, claim: str, place: tuple[int, int], operator: str, reason: str
) -> None:
    await transaction.execute("DELETE FROM claim WHERE id = $1 AND receipt = $2", claim, holder)
    row = (*place, datetime.now(UTC), storable(operator), storable(reason, _REASON_CHARACTERS))
    table = rows.CONTENT["freed"]
    await transaction.insert("freed", f"attempt, {table.columns}", [row], table.on_conflict)


def _is_named(interchange: TracedInterchange, reference: Reference) -> bool:
    return (interchange.sender, interchange.receiver, interchange.reference) == rows.named(reference)


def _is_duplicate(interchange: TracedInterchange) -> bool:
    return interchange.mode == "live" and any(each.kind is Kind.DUPLICATE_FILE for each in interchange.findings)
