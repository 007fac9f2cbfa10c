"""A stop can come at any moment of a call to the broker."""

import random

import anyio

from edi_adapter.broker.connection import Broker
from edi_adapter.broker.declaration import Inspector
from edi_adapter.settings import BrokerSettings


async def test_no_cancellation_is_swallowed_or_taken_for_an_outage(broker_url: str, prefix: str) -> None:
    moments = random.Random(1)
    for turn in range(60):
        with anyio.move_on_after(moments.uniform(0, 0.01) if turn % 2 else 30) as scope:
            async with Broker(BrokerSettings(url=broker_url)).connect("test") as connection:
                scope.deadline = anyio.current_time() + moments.uniform(0, 0.01)
                await Inspector(connection).depths([f"{prefix}.inbound"] * 1000)
        assert scope.cancelled_caught
