"""Putting the topology on the broker, and looking at what is there."""

from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager
from typing import Literal, NamedTuple

import aiormq
from aiormq.abc import AbstractChannel

from edi_adapter.broker.connection import BrokerError, BrokerRefusedError, Connection
from edi_adapter.broker.topology import QUEUE_ARGUMENTS, Binding, Topology


class Depth(NamedTuple):
    messages: int
    """Those that wait; a consumer's unacked ones are not among them."""
    consumers: int


async def declare(connection: Connection, topology: Topology) -> None:
    channel = await connection.channel()
    for exchange in topology.exchanges:
        async with _declaring(connection, exchange.name):
            await channel.exchange_declare(
                exchange.name, exchange_type=exchange.type, durable=True, arguments=dict(exchange.arguments)
            )
    for queue in topology.queues:
        if not queue.foreign:
            async with _declaring(connection, queue.name):
                await channel.queue_declare(queue.name, durable=True, arguments=dict(QUEUE_ARGUMENTS))
    for binding in topology.bindings:
        async with _declaring(connection, binding.queue):
            await channel.queue_bind(binding.queue, binding.exchange, binding.key)
    await _close(connection, channel)


async def require(connection: Connection, topology: Topology) -> None:
    """See that all queues are there, which takes no right to configure."""
    found = await depths(connection, [queue.name for queue in topology.queues])
    if missing := [name for name, depth in found.items() if depth == "missing"]:
        raise BrokerError(f"the broker has no queue {', '.join(missing)}")


async def unbind(connection: Connection, bindings: Sequence[Binding]) -> bool:
    """False if we lack the right to."""
    channel = await connection.channel()
    for binding in bindings:
        async with connection.asking():
            try:
                await channel.queue_unbind(binding.queue, binding.exchange, binding.key)
            except aiormq.ChannelAccessRefused:
                return False
    await _close(connection, channel)
    return True


async def depths(connection: Connection, queues: Sequence[str]) -> dict[str, Depth | Literal["missing", "forbidden"]]:
    found: dict[str, Depth | Literal["missing", "forbidden"]] = {}
    channel = await connection.channel()
    for name in queues:
        async with connection.asking():
            try:
                queue = await channel.queue_declare(name, passive=True)
                found[name] = Depth(queue.message_count or 0, queue.consumer_count or 0)
            except (aiormq.ChannelNotFoundEntity, aiormq.ChannelAccessRefused) as error:
                found[name] = "missing" if isinstance(error, aiormq.ChannelNotFoundEntity) else "forbidden"
                channel = await connection.channel()
    await _close(connection, channel)
    return found


@asynccontextmanager
async def _declaring(connection: Connection, name: str) -> AsyncIterator[None]:
    async with connection.asking():
        try:
            yield
        except aiormq.ChannelPreconditionFailed as error:
            raise BrokerRefusedError(
                f"{name} exists with other arguments; empty and delete it, or set another broker.prefix ({error})"
            ) from None
        except aiormq.ChannelAccessRefused as error:
            raise BrokerRefusedError(
                f"no right to declare {name}; grant it, or import `edi-adapter definitions`"
                f" and set broker.declare = false ({error})"
            ) from None


async def _close(connection: Connection, channel: AbstractChannel) -> None:
    async with connection.asking():
        await channel.close()
