"""When the next reply is due, of the files that this worker holds and those that the ledger has as unfinished."""

from datetime import datetime
from math import inf

from edi_adapter.ledger.entries import Arrival
from edi_adapter.ledger.upkeep.unfinished import Backlog
from edi_adapter.policy.contents import head_of
from edi_adapter.policy.deadlines import contrl_due, is_urgent
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.worker.receipt_locks import ReceiptLocks


class ReplyDeadlines:
    """Gives the earliest deadline of a CONTRL, which is the first reply that a file in hand may be owed."""

    def __init__(self, in_hand: ReceiptLocks, book: Rulebook) -> None:
        self.backlog: Backlog | None = None
        self._in_hand, self._book = in_hand, book

    def usual(self) -> float:
        recorded = self.backlog.unfinished_since if self.backlog else None
        oldest = min(filter(None, (recorded, *(file.received_at for file in self._in_hand.files()))), default=None)
        return first_of(oldest and contrl_due(oldest))

    def urgent(self) -> float:
        dues = (urgent_due(file, self._book) for file in self._in_hand.files())
        return first_of(self.backlog.urgent_due if self.backlog else None, *dues)


def first_of(*deadlines: datetime | None) -> float:
    """Give the earliest as a gauge's value."""
    return min((each.timestamp() for each in deadlines if each), default=inf)


def urgent_due(file: Arrival, book: Rulebook) -> datetime | None:
    """Give the deadline of a file that is answered within minutes, by its head alone: it may not be decided yet."""
    head = head_of(file.body)
    sparte = book.receivers_sparte(head.header)
    message_type = head.first_type()[0]
    return contrl_due(file.received_at, message_type, sparte) if is_urgent(message_type, sparte) else None
