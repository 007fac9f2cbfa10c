"""A bridge's life: metrics and health, one connection to the broker after another, and the stop.

It may end at any point, since nothing is acked or moved before it is safe. So a signal simply cancels it.
"""

import time
from collections.abc import Callable, Sequence
from contextlib import AbstractAsyncContextManager, AsyncExitStack
from functools import partial
from typing import Protocol

import anyio

from edi_adapter.bridges.link import Link
from edi_adapter.bridges.state import BridgeState
from edi_adapter.broker.connection import Broker, BrokerError, Connection
from edi_adapter.broker.declaration import Inspector
from edi_adapter.broker.probes import provoke_alarms
from edi_adapter.broker.publisher import Publisher
from edi_adapter.broker.topology import BULK, REPORTS
from edi_adapter.runtime import signals
from edi_adapter.runtime.concurrency import task_group
from edi_adapter.runtime.endpoints import serving_probes
from edi_adapter.runtime.service import next_pause, run_service
from edi_adapter.runtime.tls import client_context

_FIRST_PAUSE_FOR_A_QUEUE, _LONGEST_PAUSE_FOR_A_QUEUE = 5.0, 60.0


class Lane(Protocol):
    """One direction of a bridge."""

    roles: list[str]
    """The queues that it cannot do without."""

    def opened(self) -> AbstractAsyncContextManager[object]:
        """Hold what the lane needs for the bridge's whole life. It may raise FatalError."""
        ...

    async def run(self, link: Link) -> None:
        """Carry files until the broker fails."""
        ...


async def serve(state: BridgeState, lanes: Sequence[Lane], port: int) -> int:
    """Run the lanes until a signal comes, and give the exit status."""
    client_context(state.settings.broker)
    return await run_service("bridge", state.log, _serve(state, lanes, port))


async def _serve(state: BridgeState, lanes: Sequence[Lane], port: int) -> None:
    probes = serving_probes(state.settings.http.host, port, "bridge.metrics_port", state.metrics, state.hindrance)
    with signals.receiving() as received:
        async with probes as port, AsyncExitStack() as opened:
            for lane in lanes:
                await opened.enter_async_context(lane.opened())
            state.log.info("bridge.started", broker=state.settings.broker.address, port=port)
            async with task_group() as work:
                work.start_soon(_run_sessions, state, lanes)
                await signals.until_a_stop(received, state.log)
                work.cancel_scope.cancel()


async def _run_sessions(state: BridgeState, lanes: Sequence[Lane]) -> None:
    broker, pause = Broker(state.settings.broker), 0.0
    while True:
        started = time.monotonic()
        try:
            # An alarm stops the broker from reading a connection that publishes, acks and all.
            async with broker.connect("bridge publisher") as outgoing, broker.connect("bridge consumer") as incoming:
                await _run_session(state, lanes, outgoing, incoming)
        except BrokerError as error:
            state.failed("broker", str(error))
            broker.prefer_next_node()
            await anyio.sleep(pause := next_pause(pause, time.monotonic() - started))


async def _run_session(state: BridgeState, lanes: Sequence[Lane], outgoing: Connection, incoming: Connection) -> None:
    needed, queue = {role for lane in lanes for role in lane.roles}, state.topology.queue
    optional = {BULK, REPORTS} & state.topology.by_role.keys()
    depths = await Inspector(incoming).depths([queue(role) for role in needed | optional])
    missing = {role for role in needed | optional if depths[queue(role)] == "missing"}
    if lacking := missing & needed:
        names = ", ".join(sorted(map(queue, lacking)))
        raise BrokerError(f"there is no queue {names}; start the worker, or import `edi-adapter definitions`")
    if missing:
        state.log.warning("queues.missing", queues=sorted(map(queue, missing)), hint="import `edi-adapter definitions`")
    publisher = await Publisher.open(outgoing, max_body=state.max_body)
    present = (needed | optional) - missing
    link = Link(state, publisher, incoming, present)
    try:
        async with task_group() as work:
            work.start_soon(publisher.watch)
            work.start_soon(provoke_alarms, outgoing)
            for role in missing:
                work.start_soon(_await_queue, incoming, queue(role), partial(present.add, role))
            for lane in lanes:
                work.start_soon(lane.run, link)
            await _watch_alarms(state, outgoing)
    finally:
        state.max_body = publisher.max_body


async def _await_queue(connection: Connection, name: str, then: Callable[[], None]) -> None:
    inspector, pause = Inspector(connection), _FIRST_PAUSE_FOR_A_QUEUE
    while (await inspector.depths([name]))[name] == "missing":
        await anyio.sleep(pause)
        # The broker logs each such question as an error.
        pause = min(2 * pause, _LONGEST_PAUSE_FOR_A_QUEUE)
    then()


async def _watch_alarms(state: BridgeState, connection: Connection) -> None:
    while True:
        if await connection.is_blocked():
            state.failed("broker", "a memory or disk alarm blocks publishing")
        else:
            state.works("broker")
        await anyio.sleep(1)
