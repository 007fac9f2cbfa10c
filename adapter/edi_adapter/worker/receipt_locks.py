"""The receipts in hand. A second copy of one waits, so that its outputs are never published twice at once."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from edi_adapter.ledger.entries import Arrival
from edi_adapter.runtime.concurrency import Signal


class ReceiptLocks:
    def __init__(self) -> None:
        self._in_hand: dict[str, tuple[Arrival, Signal]] = {}

    def __contains__(self, receipt: str) -> bool:
        return receipt in self._in_hand

    def __len__(self) -> int:
        return len(self._in_hand)

    def files(self) -> list[Arrival]:
        return [each for each, _ in self._in_hand.values() if each.source == "inbound"]

    @asynccontextmanager
    async def holding(self, arrival: Arrival) -> AsyncIterator[None]:
        while other := self._in_hand.get(arrival.receipt):
            await other[1].wait()
        released = Signal()
        self._in_hand[arrival.receipt] = arrival, released
        try:
            yield
        finally:
            del self._in_hand[arrival.receipt]
            released.notify()
