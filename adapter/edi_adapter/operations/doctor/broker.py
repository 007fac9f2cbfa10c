"""Whether the broker lets us in, has our topology, grants our rights, and has readers for what we publish."""

import re
from collections.abc import AsyncIterator, Iterator
from functools import partial
from typing import Literal

from aio_pika.abc import AbstractChannel

from edi_adapter.broker import probes
from edi_adapter.broker.connection import Broker, BrokerError
from edi_adapter.broker.declaration import Depth, Inspector, Refusal, Request, declare_exchange, declare_queue
from edi_adapter.broker.topology import Exchange, Queue, Topology
from edi_adapter.operations.doctor import Check
from edi_adapter.operations.doctor.management import check_management, other_arguments
from edi_adapter.settings import BrokerSettings, Settings

_GRANT = "Grant what `edi-adapter definitions --user NAME` lists under permissions."
_PARKED = {
    "dead": "Read their header edi-error, mend the cause, and run `edi-adapter replay --from dead`.",
    "unrouted": "Add a route, restart the workers, and run `edi-adapter replay --from unrouted`.",
}


async def check_broker(settings: Settings, wanted: Topology) -> AsyncIterator[Check]:
    try:
        async with Broker(settings.broker).connect("doctor") as connection:
            yield Check("broker", "ok", f"{connection.address} lets us in.")
            for check in _version(connection.server_version):
                yield check
            async for check in _inspect(settings, wanted, Inspector(connection)):
                yield check
    except BrokerError as error:
        yield Check("broker", "fault", f"{error}.", _remedy(str(error)))
        return
    for check in [*await _other_nodes(settings.broker), *await check_management(settings.broker, wanted)]:
        yield check


async def _inspect(settings: Settings, wanted: Topology, inspector: Inspector) -> AsyncIterator[Check]:
    found, declaring = await inspector.depths([queue.name for queue in wanted.queues]), settings.broker.declare
    present = {name: depth for name, depth in found.items() if isinstance(depth, Depth)}
    exchanges = [each for each in wanted.exchanges if await inspector.refusal_of(partial(_find, each)) != "missing"]
    missing = [name for name, depth in found.items() if depth == "missing"]
    missing += [f"exchange {each.name}" for each in wanted.exchanges if each not in exchanges]
    for check in _presence(wanted, missing, declaring):
        yield check
    queues = [queue for queue in wanted.queues if queue.name not in missing]
    # A worker that does not declare may lack the right to, and a refusal is an error in the broker's log.
    redeclared = await _declare_again(inspector, exchanges, queues) if declaring else []
    for name in (name for name, refusal in redeclared if refusal == "invalid"):
        yield other_arguments(name)
    for check in _readers(wanted, present):
        yield check
    if "forbidden" in found.values() and not settings.broker.management_url:
        text = "The broker forbids counting the queues' messages, so their metrics and alerts are blind."
        remedy = "RabbitMQ 4.2.6 and 4.3.0 ask for the right to configure. Upgrade it, or set broker.management_url."
        yield Check("queues", "warning", text, remedy)
    inbound = present.get(wanted.queue("inbound"))
    if inbound and inbound.consumers > 1 and settings.ledger.sqlite_path:
        text = f"{inbound.consumers} workers read {wanted.queue('inbound')}, and a SQLite ledger serves one."
        yield Check("queues", "fault", text, "They miss each other's duplicates. Give them one PostgreSQL ledger.")
    async for check in _rights(inspector, wanted, exchanges, found, dict(redeclared) if declaring else None):
        yield check


def _version(version: str) -> Iterator[Check]:
    if (numbers := tuple(map(int, re.findall(r"[0-9]+", version)[:2]))) and numbers < (3, 10):
        yield Check("broker", "warning", f"It is RabbitMQ {version}, and the adapter needs 3.10.", "Upgrade it.")


async def _other_nodes(settings: BrokerSettings) -> list[Check]:
    """Check that each node of a cluster would take us in, if the others failed."""
    checks = []
    for node in settings.urls if settings.urls[1:] else ():
        try:
            async with Broker(settings, [node]).connect("doctor"):
                pass
        except BrokerError as error:
            checks.append(Check("broker", "warning", f"{error}.", _remedy(str(error))))
    return checks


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
            needed = set(own) - {queue.name for queue in wanted.queues if queue.optional}
            yield Check(
                "topology", "fault" if needed else "warning", text, "Import the output of `edi-adapter definitions`."
            )
    if not missing:
        yield Check("topology", "ok", f"All {len(wanted.queues)} queues and both exchanges are there.")


async def _declare_again(
    inspector: Inspector, exchanges: list[Exchange], queues: list[Queue]
) -> list[tuple[str, Refusal | None]]:
    """Declare what exists, which changes nothing and fails if it differs. It takes the right to configure."""
    requests: list[tuple[str, Request]] = [(each.name, partial(declare_exchange, each)) for each in exchanges]
    requests += [(each.name, partial(declare_queue, each)) for each in queues if not each.foreign]
    return [(name, await inspector.refusal_of(request)) for name, request in requests]


async def _rights(
    inspector: Inspector,
    wanted: Topology,
    exchanges: list[Exchange],
    found: dict[str, Depth | Refusal],
    redeclared: dict[str, Refusal | None] | None,
) -> AsyncIterator[Check]:
    """Try the rights that neither a running worker nor `redeclared` has shown. That is None if we do not declare."""
    read = {name for name, depth in found.items() if isinstance(depth, Depth) and depth.consumers}
    # Nobody but a worker reads this queue, and it reads none unless it may read all that it needs.
    proven = read if wanted.queue("send") in read else set()
    queues = [queue for queue in wanted.queues if found[queue.name] != "missing" and queue.name not in proven]

    async def forbidden(needs: dict[str, Request]) -> str:
        return ", ".join(
            [need for need, request in needs.items() if await inspector.refusal_of(request) == "forbidden"]
        )

    def reading(optional: bool) -> dict[str, Request]:
        inputs = [each.name for each in queues if each.kind == "input" and each.optional == optional]
        return {f"read {name}": partial(probes.consume_with_a_bad_argument, name) for name in inputs}

    publishing: dict[str, Request] = {"publish to queues (amq.default)": probes.publish_and_roll_back}
    for exchange in exchanges:
        if exchange.type == "topic":
            publishing[f"publish to {exchange.name}"] = partial(probes.publish_and_roll_back, exchange=exchange.name)
    if lacking := await forbidden(publishing | reading(optional=False)):
        yield Check("rights", "fault", f"We may not {lacking}.", _GRANT)
    if dispensable := await forbidden(reading(optional=True)):
        yield Check("rights", "warning", f"We may not {dispensable}.", _GRANT)
    declaring, tried = redeclared is not None, redeclared or {}
    own = [queue.name for queue in wanted.queues if declaring and not (queue.foreign or queue.optional)]
    untried = {name: partial(probes.declare_with_a_bad_argument, name) for name in own if name not in tried}
    names = [name for name in own if tried.get(name) == "forbidden"]
    if barred := ", ".join(filter(None, (*names, await forbidden(dict(untried))))):
        remedy = "Grant the right to configure, or import `edi-adapter definitions` and set broker.declare = false."
        yield Check("rights", "fault", f"We may not declare {barred}.", remedy)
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


async def _find(exchange: Exchange, channel: AbstractChannel) -> None:
    await channel.get_exchange(exchange.name)
