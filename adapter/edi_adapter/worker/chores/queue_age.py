"""Reckoning how old a queue's oldest message can be. The broker tells only how many there are."""

from collections import deque

_LOOKS_KEPT = 2000


class QueueAge:
    """A queue is read in order. So if it holds no more than we have put into it since some time, none is older.

    That tells a reader that keeps up, but always has a message in hand, from one that hangs or falls behind.
    """

    def __init__(self, now: float) -> None:
        self._empty_at = now
        self._looks: deque[tuple[float, int]] = deque(maxlen=_LOOKS_KEPT)
        """Since then: for each number that we had published in all, the last time at which it was seen."""

    def seconds(self, now: float, held: int, published: int) -> float:
        """Take one more look at the queue into account. `published` must be counted before `held`."""
        if not held:
            self._empty_at = now
            self._looks.clear()
        if self._looks and self._looks[-1][1] == published:
            self._looks.pop()
        self._looks.append((now, published))
        return now - next((time for time, then in reversed(self._looks) if published - then >= held), self._empty_at)
