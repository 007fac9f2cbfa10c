"""Taking a reference from a refused file, so that the partner's next file with it is no duplicate."""

import msgspec

from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.entries import Signature
from edi_adapter.ledger.queries import lookups
from edi_adapter.ledger.queries.files import find_their_files
from edi_adapter.ledger.queries.history import History, TracedInterchange, load_history
from edi_adapter.ledger.stored import rows
from edi_adapter.ledger.writing import by_hand
from edi_adapter.policy.ids import file_claim
from edi_adapter.policy.outcome import Reference
from edi_codecs.engine import Kind


class CannotFreeError(Exception):
    """The reference cannot be freed, and nothing was changed. Its text says why."""


class Freed(msgspec.Struct, kw_only=True):
    reference: str
    sender: str
    receiver: str
    freed_from: str | None
    """The receipt that had the reference. None if it was free already."""
    duplicate: str | None
    """The first receipt that stands refused as a duplicate, and is to be judged now."""


async def free(transaction: Transaction, number: str, partner: str | None, signature: Signature | None) -> Freed:
    """Free the reference, or raise CannotFreeError. Without a signature, nothing is changed."""
    found = await find_their_files(transaction, number, partner)
    if not found:
        raise CannotFreeError("the ledger holds no partner's file with this reference")
    if len(found) > 1:
        choices = ", ".join(f"from {each.sender} to {each.receiver}" for each in found)
        raise CannotFreeError(f"it was used {choices}; name the sender or the receiver with --partner")
    ((reference, receipts),) = found.items()
    histories = {receipt: await load_history(transaction, receipt) for receipt in receipts}
    if holder := await lookups.holder_of(transaction, file_claim(reference)):
        place = _refused_as_a_whole(histories.get(holder), reference)
        if signature:
            await by_hand.free_reference(transaction, reference, holder, place, signature)
    duplicates = (
        receipt
        for receipt, history in histories.items()
        if receipt != holder and any(_is_named(each, reference) and _is_duplicate(each) for each in history.latest)
    )
    return Freed(**msgspec.structs.asdict(reference), freed_from=holder, duplicate=next(duplicates, None))


def _refused_as_a_whole(holder: History | None, reference: Reference) -> tuple[int, int]:
    """Give the attempt and position of the file that has the reference, provided that nobody has booked any of it."""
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


def _is_named(interchange: TracedInterchange, reference: Reference) -> bool:
    return (interchange.sender, interchange.receiver, interchange.reference) == rows.named(reference)


def _is_duplicate(interchange: TracedInterchange) -> bool:
    return interchange.mode == "live" and any(each.kind is Kind.DUPLICATE_FILE for each in interchange.findings)
