"""The receipts in hand. A second copy of one waits, so that its outputs are never published twice at once."""

from edi_adapter.ledger.entries import Arrival
from edi_adapter.runtime.concurrency import Signal


class ReceiptLocks:
    def __init__(self) -> None:
        self._in_hand: dict[str, tuple[Arrival, Signal]] = {}

    def __contains__(self, receipt: str) -> bool:
        return receipt in self._in_hand

    def __bool__(self) -> bool:
        return bool(self._in_hand)

    def files(self) -> list[Arrival]:
        return [each for each, _ in self._in_hand.values() if each.source == "inbound"]

    async def take(self, arrival: Arrival) -> None:
        while other := self._in_hand.get(arrival.receipt):
            await other[1].wait()
        self._in_hand[arrival.receipt] = arrival, Signal()

    def release(self, arrival: Arrival) -> None:
        self._in_hand.pop(arrival.receipt)[1].notify()
