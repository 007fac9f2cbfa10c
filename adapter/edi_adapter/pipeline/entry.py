"""From an arrival to the entry that is to be recorded. No I/O, so it can run in any process."""

from datetime import datetime

import msgspec
from msgspec.structs import replace

from edi_adapter.broker.messages import Ceilings
from edi_adapter.ledger.entries import Arrival, Entry
from edi_adapter.policy.decide import decide
from edi_adapter.policy.outcome import Context, Known, Outcome
from edi_adapter.policy.rulebook import Rulebook


class Question(msgspec.Struct, frozen=True):
    arrival: Arrival
    number: int
    """Of the attempt."""
    known: Known
    now: datetime
    seed: int


def draft(question: Question, book: Rulebook) -> Entry | Outcome:
    """An Outcome says only what must be looked up before the question is asked again."""
    arrival, known = question.arrival, question.known
    context = Context(
        book=book,
        received_at=arrival.received_at,
        now=question.now,
        receipt=arrival.receipt,
        seed=question.seed,
        attempt=question.number,
        source=arrival.source,
        authenticated_sender=arrival.authenticated_sender,
        transport_receiver=arrival.transport_receiver,
        request_id=arrival.request_id,
        known=known,
    )
    outcome = decide(arrival.body, context)
    if outcome.wanted_sent or outcome.wanted_subjects:
        return replace(outcome, decisions=[])
    outputs = [output for decision in outcome.decisions for output in decision.outputs]
    return Entry(
        arrival=arrival, decided_at=question.now, decisions=outcome.decisions, outputs=outputs, number=question.number
    )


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
