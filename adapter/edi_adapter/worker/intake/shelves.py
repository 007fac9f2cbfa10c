"""Which deliveries fit into memory now. Prefetch counts only messages, so the broker sends them whatever their size."""

import time
from collections import deque
from typing import NamedTuple

from edi_adapter.worker.deciding.sizes import MEDIUM_BYTES, SMALL_BYTES

_LONGEST_ASIDE_SECONDS = 15 * 60
"""Half of RabbitMQ's `consumer_timeout`. Not less, since each return counts against a foreign queue's limit."""


class _Aside(NamedTuple):
    tag: int
    size: int
    since: float


class Shelf:
    """The room for deliveries of one size. One that does not fit is set aside unacked, and its bytes are dropped.

    When there is room, it is returned to its queue, and so comes again. Smaller files pass it meanwhile.
    """

    def __init__(self, limit: float) -> None:
        self.used = 0
        self._limit = limit
        self._aside: deque[_Aside] = deque()

    @property
    def aside(self) -> int:
        return len(self._aside)

    def admit(self, tag: int, size: int, *, redelivered: bool) -> bool:
        """Take a delivery in, or set it aside. One larger than the limit is held alone, and no new one overtakes."""
        if (self.used and self.used + size > self._limit) or (self._aside and not redelivered):
            self._aside.append(_Aside(tag, size, time.monotonic()))
            return False
        self.used += size
        return True

    def due_back(self) -> list[int]:
        """Take the tags of those that would fit now, or have been aside for too long."""
        tags, used, too_old = [], self.used, time.monotonic() - _LONGEST_ASIDE_SECONDS
        while self._aside and (not used or used + self._aside[0].size <= self._limit or self._aside[0].since < too_old):
            tag, size, _ = self._aside.popleft()
            tags.append(tag)
            used += size
        return tags


class Shelves:
    def __init__(self, in_flight_bytes: int) -> None:
        # Prefetch alone bounds the small ones.
        self.all = Shelf(float("inf")), Shelf(in_flight_bytes / 2), Shelf(in_flight_bytes)

    def for_size(self, size: int) -> Shelf:
        return self.all[(size > SMALL_BYTES) + (size > MEDIUM_BYTES)]
