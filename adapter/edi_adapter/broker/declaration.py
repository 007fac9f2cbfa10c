"""Putting the topology on the broker, and looking at what is there."""

from collections.abc import Awaitable, Callable, Sequence
from functools import partial
from typing import Literal, NamedTuple

from aio_pika.abc import AbstractChannel
from aiormq.exceptions import ChannelAccessRefused, ChannelNotFoundEntity, ChannelPreconditionFailed

from edi_adapter.broker.connection import BrokerError, BrokerRefusedError, Connection
from edi_adapter.broker.topology import QUEUE_ARGUMENTS, Binding, Exchange, Queue, Topology

Refusal = Literal["missing", "forbidden", "invalid"]
Request = Callable[[AbstractChannel], Awaitable[object]]


class Depth(NamedTuple):
    messages: int
    """Those that wait; a consumer's unacked ones are not among them."""
    consumers: int


class Inspector:
    """Makes requests that the broker may refuse. It does so by closing the channel, so the next gets a new one."""

    def __init__(self, connection: Connection) -> None:
        self._connection = connection
        self._channel: AbstractChannel | None = None

    async def refusal_of(self, request: Request) -> Refusal | None:
        channel, self._channel = self._channel or await self._connection.channel(), None
        async with self._connection.asking():
            try:
                await request(channel)
            except ChannelNotFoundEntity:
                return "missing"
            except ChannelAccessRefused:
                return "forbidden"
            except ChannelPreconditionFailed:
                return "invalid"
        self._channel = channel
        return None

    async def depths(self, queues: Sequence[str]) -> dict[str, Depth | Refusal]:
        found: dict[str, Depth | Refusal] = {}

        async def count(name: str, channel: AbstractChannel) -> None:
            result = (await channel.declare_queue(name, passive=True)).declaration_result
            found[name] = Depth(result.message_count or 0, result.consumer_count or 0)

        for name in queues:
            if refusal := await self.refusal_of(partial(count, name)):
                found[name] = refusal
        return found

    async def declare(self, topology: Topology) -> None:
        requests: list[tuple[str, Request]] = [(x.name, partial(declare_exchange, x)) for x in topology.exchanges]
        requests += [(queue.name, partial(declare_queue, queue)) for queue in topology.queues if not queue.foreign]
        requests += [(binding.queue, partial(_bind, binding)) for binding in topology.bindings]
        optional = {queue.name for queue in topology.queues if queue.optional}
        for name, request in requests:
            match await self.refusal_of(request):
                case "invalid":
                    remedy = "empty and delete it, or set another broker.prefix"
                    raise BrokerRefusedError(f"{name} exists with other arguments; {remedy}")
                case "forbidden" if name not in optional:
                    remedy = "grant it, or import `edi-adapter definitions` and set broker.declare = false"
                    raise BrokerRefusedError(f"no right to declare {name}; {remedy}")
                case "missing":
                    raise BrokerError(f"{name} cannot be declared now; is its node down?")

    async def require(self, topology: Topology) -> None:
        """See that all queues are there, which takes no right to configure."""
        found = await self.depths([queue.name for queue in topology.queues if not queue.optional])
        if missing := [name for name, depth in found.items() if depth == "missing"]:
            raise BrokerError(f"the broker has no queue {', '.join(missing)}")

    async def unbind(self, bindings: Sequence[Binding]) -> bool:
        """Remove these bindings, or give False if we lack the right to."""
        for binding in bindings:
            if await self.refusal_of(partial(_unbind, binding)) == "forbidden":
                return False
        return True


async def declare_exchange(exchange: Exchange, channel: AbstractChannel) -> None:
    await channel.declare_exchange(exchange.name, exchange.type, durable=True, arguments={**exchange.arguments})


async def declare_queue(queue: Queue, channel: AbstractChannel) -> None:
    await channel.declare_queue(queue.name, durable=True, arguments={**QUEUE_ARGUMENTS})


async def _bind(binding: Binding, channel: AbstractChannel) -> None:
    await (await channel.get_queue(binding.queue, ensure=False)).bind(binding.exchange, binding.key)


async def _unbind(binding: Binding, channel: AbstractChannel) -> None:
    await (await channel.get_queue(binding.queue, ensure=False)).unbind(binding.exchange, binding.key)
