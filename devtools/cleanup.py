"""Remove from a broker what a demo or a test has declared."""

import asyncio
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor

import aio_pika

from edi_adapter.broker.topology import topology
from edi_adapter.policy.settings import DEFAULT_TYPES, Processes, Validation
from edi_adapter.settings import BrokerSettings, Settings


def remove_topology(
    url: str, prefix: str, routes: Iterable[str] = (), forwards: Iterable[str] = (), types: Iterable[str] = ()
) -> None:
    """Delete the queues and exchanges of a prefix. AMQP cannot list them, so routes that are no default are named."""
    validation, processes = Validation(types=(*DEFAULT_TYPES, *types)), Processes(follow=True)
    declared = topology(Settings(broker=BrokerSettings(prefix=prefix), validation=validation, processes=processes))
    queues = {*(queue.name for queue in declared.queues), *(f"{prefix}.domain.{route}" for route in routes)}
    queues |= {f"{prefix}.unvalidated.{name}" for name in forwards}

    async def remove() -> None:
        async with await aio_pika.connect(url) as connection:
            channel = await connection.channel()
            for queue in queues:
                await channel.queue_delete(queue)
            for exchange in declared.exchanges:
                await channel.exchange_delete(exchange.name)

    with ThreadPoolExecutor(1) as thread:
        thread.submit(asyncio.run, remove()).result()
