"""From an arrival to the entry that is to be recorded. No I/O, so it can run in any process."""

from datetime import datetime

from msgspec.structs import replace

from edi_adapter.broker.messages import Ceilings
from edi_adapter.ledger.entries import Arrival, Entry
from edi_adapter.policy.decide import decide
from edi_adapter.policy.outcome import Context, Known, Outcome
from edi_adapter.policy.rulebook import Rulebook


def entry_for(
    arrival: Arrival, book: Rulebook, known: Known, now: datetime, seed: int, number: int = 0
) -> Entry | Outcome:
    """Decide an arrival as the attempt of this number. An Outcome says what must be looked up before the next call."""
    context = Context(
        book=book,
        received_at=arrival.received_at,
        now=now,
        receipt=arrival.receipt,
        seed=seed,
        attempt=number,
        source=arrival.source,
        authenticated_sender=arrival.authenticated_sender,
        transport_receiver=arrival.transport_receiver,
        request_id=arrival.request_id,
        correlation_id=arrival.correlation_id,
        replaces=arrival.replaces,
        in_reply_to=arrival.in_reply_to,
        has_ledger=True,
        known=known,
    )
    outcome = decide(arrival.body, context)
    if outcome.is_provisional:
        return replace(outcome, decisions=[])
    outputs = [output for decision in outcome.decisions for output in decision.outputs]
    return Entry(arrival=arrival, decided_at=now, decisions=outcome.decisions, outputs=outputs, number=number)


def check_publishable(entry: Entry, book: Rulebook, of_the_broker: Ceilings) -> None:
    """Raise UnpublishableError before an entry is recorded, while its reference is still free."""
    # What came through the broker will go through it again.
    ours = max(book.policy.limits.message_bytes, len(entry.arrival.body))
    ceilings = Ceilings(min(ours, of_the_broker.body_bytes or ours), of_the_broker.frame_bytes)
    checked = None
    for output in entry.outputs:
        ceilings.check_body(output.body)
        # The Vorgänge of one file mostly have the same key and headers.
        if (properties := (output.routing_key, output.headers)) != checked:
            ceilings.check_properties(*properties)
            checked = properties
