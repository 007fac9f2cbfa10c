"""What one process knows of queues that refuse messages."""

import time
from collections import Counter
from collections.abc import Callable, Iterable

from edi_adapter.ledger.writing.waiting import Pile
from edi_adapter.runtime.concurrency import Signal

_SECONDS_TO_REACH_THE_LEDGER = 2


class FullQueues:
    """The queues that refuse messages, by their role, and what waits for each."""

    def __init__(self, on_refusal: Callable[[str], None]) -> None:
        self.refusing: dict[str, float] = {}
        """With the time of the last refusal. New outputs for these are not even tried."""
        self.piles: dict[str, Pile] = {}
        """What waits in the ledger, from all workers."""
        self.changed = Signal()
        self._on_refusal = on_refusal
        self._added: Counter[str] = Counter()
        """The files that we have left waiting since `piles` was read."""

    def __bool__(self) -> bool:
        return bool(self.refusing or self.piles)

    def __contains__(self, queue: str) -> bool:
        return queue in self.refusing or queue in self.piles

    def files_waiting(self, queue: str) -> int:
        return self._added[queue] + (self.piles[queue].files if queue in self.piles else 0)

    def refused(self, queue: str) -> None:
        self.refusing[queue] = time.monotonic()
        self._on_refusal(queue)
        self.changed.notify()

    def left_waiting(self, queues: Iterable[str]) -> None:
        self._added.update(queues)

    def update(self, piles: dict[str, Pile]) -> None:
        self.piles, self._added = piles, Counter()
        # Another worker may have published all that waited.
        recent = time.monotonic() - _SECONDS_TO_REACH_THE_LEDGER
        for queue, refused_at in list(self.refusing.items()):
            if queue not in piles and refused_at < recent:
                del self.refusing[queue]
        self.changed.notify()
