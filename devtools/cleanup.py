"""Remove from a broker what a demo or a test has declared."""

import asyncio
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor

import aio_pika

QUEUES = (
    *("inbound", "send", "verdicts", "unrouted", "unvalidated", "acknowledgements", "outbound"),
    *("rejected", "held", "dead", "send.refused", "verdicts.refused"),
)
EXCHANGES = ("vorgaenge", "unrouted")
DEFAULT_ROUTES = ("wim.stoerung", "mabis.status", "wim.status")


def remove_topology(url: str, prefix: str, routes: Iterable[str] = ()) -> None:
    """Delete the queues and exchanges of a prefix. AMQP cannot list them, so routes that are no default are named."""
    queues = [*QUEUES, *(f"domain.{route}" for route in {*DEFAULT_ROUTES, *routes})]

    async def remove() -> None:
        async with await aio_pika.connect(url) as connection:
            channel = await connection.channel()
            for queue in queues:
                await channel.queue_delete(f"{prefix}.{queue}")
            for exchange in EXCHANGES:
                await channel.exchange_delete(f"{prefix}.{exchange}")

    with ThreadPoolExecutor(1) as thread:
        thread.submit(asyncio.run, remove()).result()
