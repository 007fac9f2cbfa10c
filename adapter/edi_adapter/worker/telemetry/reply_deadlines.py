"""When the next reply is due, of the files that this worker holds and those that the ledger has as unfinished."""

import re
import zlib
from contextlib import suppress
from datetime import datetime
from math import inf

from edi_adapter.ledger.entries import Backlog
from edi_adapter.policy.deadlines import URGENT_TYPES, contrl_due
from edi_adapter.worker.receipt_locks import ReceiptLocks
from edi_codecs.syntax.delivery import GZIP

_GLANCE_BYTES = 1024
_URGENT = re.compile(rb"UNH\W.{1,30}?\W(?:%b)\W" % "|".join(URGENT_TYPES).encode(), re.DOTALL)
_GAS = re.compile(rb"UNB\WUNO.\W\d\W\w+\W\w+\W\w+\W502\W")
"""By the receiver's qualifier."""


class ReplyDeadlines:
    """Of the replies that a file in hand may be owed, the CONTRL is due first."""

    def __init__(self, in_hand: ReceiptLocks) -> None:
        self.backlog: Backlog | None = None
        self._in_hand = in_hand

    def usual(self) -> float:
        recorded = self.backlog.unfinished_since if self.backlog else None
        oldest = min(filter(None, (recorded, *(file.received_at for file in self._in_hand.files()))), default=None)
        return first_of(oldest and contrl_due(oldest))

    def urgent(self) -> float:
        dues = (contrl_due(file.received_at, urgent=True) for file in self._in_hand.files() if looks_urgent(file.body))
        return first_of(self.backlog.urgent_due if self.backlog else None, *dues)


def first_of(*deadlines: datetime | None) -> float:
    """As a gauge's value."""
    return min((each.timestamp() for each in deadlines if each), default=inf)


def looks_urgent(body: bytes) -> bool:
    """A glance at the first message, for a file that may not be decided yet."""
    head = body[:_GLANCE_BYTES]
    if head.startswith(GZIP):
        with suppress(zlib.error):
            head = zlib.decompressobj(wbits=31).decompress(head, _GLANCE_BYTES)
    return bool(_URGENT.search(head)) and not _GAS.search(head)
