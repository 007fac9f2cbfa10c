"""Seeds for our interchange references, which owe nothing to the ledger and so survive its restore."""

import os
from datetime import UTC, datetime, timedelta

from edi_adapter.policy.ids import SERIALS

_EPOCH = datetime(2020, 1, 1, tzinfo=UTC)
_TICK = timedelta(milliseconds=1)


class Seeds:
    """One per process. Its ticks only rise, and a random first serial keeps it apart from other processes."""

    def __init__(self, serial: int | None = None) -> None:
        self._serial = int.from_bytes(os.urandom(8)) % SERIALS if serial is None else serial
        self._tick = 0

    def take(self, now: datetime) -> int:
        self._tick = max(self._tick + 1, (now - _EPOCH) // _TICK)
        return self._tick * SERIALS + self._serial
