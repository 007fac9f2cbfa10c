"""Whether the broker lets us in, has our topology, grants our rights, and has readers for what we publish."""

from collections.abc import AsyncIterator, Awaitable, Callable, Iterator
from functools import partial
from typing import Literal

import aiormq
from aiormq.abc import AbstractChannel

from edi_adapter.broker.connection import BrokerError, Connection, connect
from edi_adapter.broker.declaration import Depth, depths
from edi_adapter.broker.topology import QUEUE_ARGUMENTS, Exchange, Queue, Topology, topology
from edi_adapter.operations.checkup import Check
from edi_adapter.settings import Settings

Reaction = Literal["done", "missing", "forbidden", "invalid"]
Probe = Callable[[AbstractChannel], Awaitable[object]]

_GRANT = "Grant what `edi-adapter definitions --user NAME` lists under permissions."
_PARKED = {
    "dead": "Read their header edi-error, mend the cause, and run `edi-adapter replay --from dead`.",
    "unrouted": "Add a route, restart the workers, and run `edi-adapter replay --from unrouted`.",
}


async def check_broker(settings: Settings) -> AsyncIterator[Check]:
    wanted, declaring = topology(settings), settings.broker.declare
    try:
        async with connect(settings.broker, "doctor") as connection:
            yield Check("broker", "ok", f"{settings.broker.address} lets us in.")
            found = await depths(connection, [queue.name for queue in wanted.queues])
            present = {name: depth for name, depth in found.items() if isinstance(depth, Depth)}
            exchanges = [each for each in wanted.exchanges if await _ask(connection, partial(_find, each)) != "missing"]
            missing = [name for name, depth in found.items() if depth == "missing"]
            missing += [f"exchange {each.name}" for each in wanted.exchanges if each not in exchanges]
            for check in _presence(wanted, missing, declaring):
                yield check
            queues = [queue for queue in wanted.queues if queue.name not in missing]
            async for check in _arguments(connection, exchanges, queues):
                yield check
            for check in _readers(wanted, present):
                yield check
            inbound = present.get(wanted.inputs["inbound"])
            if inbound and inbound.consumers > 1 and settings.ledger.url.startswith("sqlite"):
                text = f"{inbound.consumers} workers read {wanted.inputs['inbound']}, and a SQLite ledger serves one."
                yield Check(
                    "queues", "fault", text, "They miss each other's duplicates. Give them one PostgreSQL ledger."
                )
            async for check in _rights(connection, wanted, exchanges, queues, declaring):
                yield check
    except BrokerError as error:
        yield Check("broker", "fault", f"{error}.", _remedy(str(error)))


def _remedy(error: str) -> str:
    if "ACCESS_REFUSED" in error or "Authentication" in error:
        return "Check the user and password in broker.url. The user guest may log in only from the broker's own host."
    if "SSL" in error:
        return "Check broker.ca_file, the client certificate, and that the certificate names this host."
    return "Check the host, port and virtual host in broker.url, that the broker runs, and that no alarm blocks it."


def _presence(wanted: Topology, missing: list[str], declaring: bool) -> Iterator[Check]:
    foreign = [queue.name for queue in wanted.queues if queue.foreign and queue.name in missing]
    if foreign:
        remedy = "Have its owner declare it, or correct broker.inbound_queue."
        yield Check("topology", "fault", f"The inbound queue {foreign[0]} does not exist.", remedy)
    if own := [name for name in missing if name not in foreign]:
        text = f"Not there: {', '.join(own)}."
        if declaring:
            yield Check("topology", "warning", text, "Start the worker, which declares them.")
        else:
            yield Check("topology", "fault", text, "Import the output of `edi-adapter definitions`.")
    if not missing:
        yield Check("topology", "ok", f"All {len(wanted.queues)} queues and both exchanges are there.")


async def _arguments(connection: Connection, exchanges: list[Exchange], queues: list[Queue]) -> AsyncIterator[Check]:
    """Declaring what exists changes nothing, and fails if it differs. It takes the right to configure."""
    probes: list[tuple[str, Probe]] = [(each.name, partial(_declare_exchange, each)) for each in exchanges]
    probes += [(each.name, partial(_declare_queue, each)) for each in queues if not each.foreign]
    for name, probe in probes:
        if await _ask(connection, probe) == "invalid":
            remedy = "Empty and delete it, so that it can be made anew, or set another broker.prefix."
            yield Check("topology", "fault", f"{name} exists with other arguments than ours.", remedy)


async def _rights(
    connection: Connection, wanted: Topology, exchanges: list[Exchange], queues: list[Queue], declaring: bool
) -> AsyncIterator[Check]:
    needs: list[tuple[str, Probe]] = [("publish to queues (amq.default)", partial(_try_publish, ""))]
    needs += [
        (f"publish to {each.name}", partial(_try_publish, each.name)) for each in exchanges if each.type == "topic"
    ]
    needs += [(f"read {each.name}", partial(_try_consume, each)) for each in queues if each.kind == "input"]
    lacking = [need for need, probe in needs if await _ask(connection, probe) == "forbidden"]
    if lacking:
        yield Check("rights", "fault", f"We may not {', '.join(lacking)}.", _GRANT)
    own = [queue for queue in wanted.queues if not queue.foreign and declaring]
    barred = [queue.name for queue in own if await _ask(connection, partial(_try_declare, queue)) == "forbidden"]
    if barred:
        remedy = "Grant the right to configure, or import `edi-adapter definitions` and set broker.declare = false."
        yield Check("rights", "fault", f"We may not declare {', '.join(barred)}.", remedy)
    if not (lacking or barred):
        yield Check("rights", "ok", f"We may {'declare, ' if declaring else ''}read and publish.")


def _readers(wanted: Topology, present: dict[str, Depth]) -> Iterator[Check]:
    for queue in wanted.queues:
        if queue.name not in present:
            continue
        messages, consumers = present[queue.name]
        if queue.role in _PARKED and messages:
            level: Literal["fault", "warning"] = "fault" if queue.role == "dead" else "warning"
            yield Check("queues", level, f"{queue.name} holds {messages}.", _PARKED[queue.role])
        elif not consumers and (queue.role in ("inbound", "outbound") or (queue.kind == "output" and messages)):
            reader = {"inbound": "a worker", "outbound": "the gateway"}.get(queue.role, "the backend")
            text = f"Nobody reads {queue.name}, which holds {messages}."
            yield Check("queues", "warning", text, f"Start {reader} that consumes it.")


async def _ask(connection: Connection, probe: Probe) -> Reaction:
    """On a channel of its own, since the broker says no by closing it."""
    channel = await connection.channel()
    async with connection.asking():
        try:
            await probe(channel)
        except aiormq.ChannelNotFoundEntity:
            return "missing"
        except aiormq.ChannelAccessRefused:
            return "forbidden"
        except aiormq.ChannelPreconditionFailed:
            return "invalid"
        await channel.close()
    return "done"


async def _find(exchange: Exchange, channel: AbstractChannel) -> None:
    await channel.exchange_declare(exchange.name, passive=True)


async def _declare_exchange(exchange: Exchange, channel: AbstractChannel) -> None:
    await channel.exchange_declare(
        exchange.name, exchange_type=exchange.type, durable=True, arguments={**exchange.arguments}
    )


async def _declare_queue(queue: Queue, channel: AbstractChannel) -> None:
    await channel.queue_declare(queue.name, durable=True, arguments=dict(QUEUE_ARGUMENTS))


# The broker checks a right before it checks the arguments, so an invalid argument asks for the right and does nothing.


async def _try_declare(queue: Queue, channel: AbstractChannel) -> None:
    await channel.queue_declare(queue.name, durable=True, arguments={"x-max-length": "doctor"})


async def _try_consume(queue: Queue, channel: AbstractChannel) -> None:
    async def ignore(message: object) -> None: ...

    await channel.basic_consume(queue.name, ignore, arguments={"x-priority": "doctor"})


async def _try_publish(exchange: str, channel: AbstractChannel) -> None:
    """The right is checked at once, and the message would go only with a commit."""
    await channel.tx_select()
    await channel.basic_publish(b"", exchange=exchange, routing_key="doctor")
    await channel.tx_rollback()
