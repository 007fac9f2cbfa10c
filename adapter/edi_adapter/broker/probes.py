"""Questions that the broker answers only to a client that acts: each of these acts, and changes nothing."""

import aio_pika
import anyio
from aio_pika.abc import AbstractChannel

from edi_adapter.broker.connection import Connection

_ALARM_SECONDS = 1


async def publish_and_roll_back(channel: AbstractChannel, exchange: str = "") -> None:
    """Publish and roll back, so that the broker checks the right and applies any alarm, and no message goes."""
    transaction = channel.transaction()
    await transaction.select()
    target = await channel.get_exchange(exchange, ensure=False)
    await target.publish(aio_pika.Message(b""), "probe", mandatory=False)
    await transaction.rollback()


async def provoke_alarms(connection: Connection) -> None:
    """Keep probing for alarms: RabbitMQ tells only a connection that publishes, so an idle one would never learn."""
    channel = await connection.channel()
    while True:
        async with connection.translating():
            await publish_and_roll_back(channel)
        await anyio.sleep(_ALARM_SECONDS)


# The broker checks a right before it checks the arguments, so an invalid argument asks for the right and does nothing.
# It logs each such request as an error, so they are only for an installation that does not run yet.


async def declare_with_a_bad_argument(queue: str, channel: AbstractChannel) -> None:
    await channel.declare_queue(queue, durable=True, arguments={"x-max-length": "probe"})


async def consume_with_a_bad_argument(queue: str, channel: AbstractChannel) -> None:
    async def ignore(message: object) -> None: ...

    await (await channel.get_queue(queue, ensure=False)).consume(ignore, arguments={"x-priority": "probe"})
