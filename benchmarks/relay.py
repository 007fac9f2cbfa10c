"""The yardstick: a bare aio-pika relay that publishes as many outputs of the same size, and does nothing else.

python -m benchmarks.relay URL PREFIX VORGAENGE VORGANG_BYTES REPLY_BYTES
"""

import asyncio
import itertools
import sys

import aio_pika
import uvloop
from aio_pika.abc import AbstractIncomingMessage

from edi_adapter.settings import WorkerSettings

PREFETCH = WorkerSettings().prefetch
ROUTING_KEY = "insrpt.23001.9900000000003"
HEADERS = {
    "edi-type": "INSRPT",
    "edi-sender": "9900000000011",
    "edi-receiver": "9900000000003",
    "edi-reference": "REFERENCE00001",
    "edi-pruefidentifikator": "23001",
}


async def relay(url: str, prefix: str, vorgaenge: int, vorgang_bytes: int, reply_bytes: int) -> None:
    incoming = await (await aio_pika.connect(url)).channel(publisher_confirms=False)
    outgoing = await (await aio_pika.connect(url)).channel(on_return_raises=True)
    exchange = await outgoing.get_exchange(f"{prefix}.vorgaenge")
    vorgang, reply, ids = b"v" * vorgang_bytes, b"r" * reply_bytes, itertools.count()

    def output(body: bytes, delivery: AbstractIncomingMessage) -> aio_pika.Message:
        return aio_pika.Message(
            body,
            headers=dict(HEADERS),
            content_type="application/json",
            delivery_mode=aio_pika.DeliveryMode.PERSISTENT,
            message_id=f"{next(ids):040}",
            correlation_id=delivery.correlation_id,
        )

    async def pass_on(delivery: AbstractIncomingMessage) -> None:
        await asyncio.gather(*(exchange.publish(output(vorgang, delivery), ROUTING_KEY) for _ in range(vorgaenge)))
        await outgoing.default_exchange.publish(output(reply, delivery), f"{prefix}.outbound")
        await delivery.ack()

    await incoming.set_qos(prefetch_count=PREFETCH)
    await (await incoming.get_queue(f"{prefix}.inbound")).consume(pass_on)
    await asyncio.Event().wait()


if __name__ == "__main__":
    uvloop.run(relay(sys.argv[1], sys.argv[2], *map(int, sys.argv[3:])))
