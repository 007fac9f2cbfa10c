"""A stop can come at any moment of a call to the broker."""

import asyncio
import random

from edi_adapter.broker.connection import connect
from edi_adapter.broker.declaration import depths
from edi_adapter.settings import BrokerSettings


async def test_no_cancellation_is_swallowed(broker_url: str, prefix: str) -> None:
    async def look(connected: asyncio.Event) -> None:
        async with connect(BrokerSettings(url=broker_url), "test") as connection:
            connected.set()
            for _ in range(1000):
                await depths(connection, [f"{prefix}.inbound"])

    moments = random.Random(1)
    for _ in range(40):
        connected = asyncio.Event()
        task = asyncio.create_task(look(connected))
        await asyncio.wait_for(connected.wait(), 30)
        await asyncio.sleep(moments.uniform(0, 0.01))
        task.cancel()
        await asyncio.wait([task])
        assert task.cancelled()
