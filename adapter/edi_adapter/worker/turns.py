"""Who may work beside whom."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from datetime import datetime

from edi_adapter.ledger.entries import Arrival


class Floor:
    """Deliveries are decided side by side, but a suspect has the floor to itself, so that a crash names it."""

    def __init__(self) -> None:
        self._door = asyncio.Lock()
        self._present = 0
        self._empty = asyncio.Event()
        self._empty.set()

    @asynccontextmanager
    async def shared(self) -> AsyncIterator[None]:
        async with self._door:
            self._present += 1
            self._empty.clear()
        try:
            yield
        finally:
            self._present -= 1
            if not self._present:
                self._empty.set()

    @asynccontextmanager
    async def alone(self) -> AsyncIterator[None]:
        async with self._door:
            await self._empty.wait()
            yield


class Receipts:
    """The receipts in hand. A second copy of one waits, so that its outputs are never published twice at once."""

    def __init__(self) -> None:
        self._in_hand: dict[str, tuple[Arrival, asyncio.Event]] = {}

    def __contains__(self, receipt: str) -> bool:
        return receipt in self._in_hand

    def __len__(self) -> int:
        return len(self._in_hand)

    def oldest_file(self) -> datetime | None:
        return min((each.received_at for each, _ in self._in_hand.values() if each.source == "inbound"), default=None)

    @asynccontextmanager
    async def holding(self, arrival: Arrival) -> AsyncIterator[None]:
        while other := self._in_hand.get(arrival.receipt):
            await other[1].wait()
        released = asyncio.Event()
        self._in_hand[arrival.receipt] = arrival, released
        try:
            yield
        finally:
            del self._in_hand[arrival.receipt]
            released.set()
