"""Deciding without a broker or a ledger, to show what the worker would do."""

from datetime import UTC, datetime

from edi_adapter.policy.decide import decide
from edi_adapter.policy.ids import SERIALS, receipt_id
from edi_adapter.policy.outcome import Context, Decision, DeliverySource
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.runtime.seeds import Seeds


def decide_offline(
    body: bytes, book: Rulebook, now: datetime | None, source: DeliverySource = "inbound"
) -> list[Decision]:
    """Decide a delivery. With a given time, the references depend only on that and the bytes, so a run repeats."""
    receipt = receipt_id(source, body)
    at = now or datetime.now(UTC)
    seed = Seeds(int(receipt, 16) % SERIALS if now else None).take(at)
    context = Context(book=book, received_at=at, now=at, receipt=receipt, seed=seed, source=source)
    return decide(body, context).decisions
