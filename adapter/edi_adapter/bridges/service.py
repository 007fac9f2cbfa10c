"""A bridge's life: metrics and health, one connection to the broker after another, and the stop.

It may end at any point, since nothing is acked or moved before it is safe. So a signal simply cancels it.
"""

import time
from collections.abc import Callable, Sequence
from contextlib import AbstractAsyncContextManager, AsyncExitStack
from functools import partial
from typing import Protocol

import anyio
from anyio.abc import SocketAttribute

from edi_adapter.bridges.link import Link
from edi_adapter.bridges.state import BridgeState
from edi_adapter.broker.connection import Broker, BrokerError, Connection
from edi_adapter.broker.declaration import Inspector
from edi_adapter.broker.probes import provoke_alarms
from edi_adapter.broker.publisher import Publisher
from edi_adapter.broker.topology import BULK, REPORTS
from edi_adapter.runtime import signals
from edi_adapter.runtime.concurrency import task_group
from edi_adapter.runtime.endpoints import Endpoints
from edi_adapter.runtime.logs import whereabouts
from edi_adapter.runtime.tls import client_context

_FIRST_PAUSE, _LONGEST_PAUSE = 0.1, 5.0
_LONGEST_PAUSE_FOR_A_QUEUE = 60.0
_STEADY_SECONDS = 5


class CannotStartError(Exception):
    """Waiting cannot mend it. The text says what would."""


class Lane(Protocol):
    """One direction of a bridge."""

    roles: list[str]
    """The queues that it cannot do without."""

    def opened(self) -> AbstractAsyncContextManager[object]:
        """Around the bridge's whole life. It may raise CannotStartError."""
        ...

    async def run(self, link: Link) -> None:
        """Until the broker fails."""
        ...


async def serve(state: BridgeState, lanes: Sequence[Lane], port: int) -> int:
    """Give the exit status."""
    state.log.take_over_libraries()
    client_context(state.settings.broker)
    try:
        await _serve(state, lanes, port)
    except Exception as error:
        state.log.error(
            "bridge.failed", error=str(error) if isinstance(error, CannotStartError) else whereabouts(error)
        )
        return 1
    else:
        state.log.info("bridge.stopped")
        return 0
    finally:
        state.log.flush()


async def _serve(state: BridgeState, lanes: Sequence[Lane], port: int) -> None:
    host = state.settings.http.host
    try:
        listener = await anyio.create_tcp_listener(local_host=host, local_port=port)
    except OSError as error:
        raise CannotStartError(f"cannot listen on {host}:{port}: {error}; set bridge.metrics_port") from None
    with signals.receiving() as received:
        async with listener, AsyncExitStack() as opened:
            for lane in lanes:
                await opened.enter_async_context(lane.opened())
            port = listener.extra(SocketAttribute.local_port)
            state.log.info("bridge.started", broker=state.settings.broker.address, port=port)
            async with task_group() as work:
                work.start_soon(Endpoints(state.metrics.registry, state.hindrance).serve, listener)
                work.start_soon(_run_sessions, state, lanes)
                await signals.until_a_stop(received, state.log)
                work.cancel_scope.cancel()


async def _run_sessions(state: BridgeState, lanes: Sequence[Lane]) -> None:
    broker, pause = Broker(state.settings.broker), _FIRST_PAUSE
    while True:
        started = time.monotonic()
        try:
            # An alarm stops the broker from reading a connection that publishes, acks and all.
            async with broker.connect("bridge publisher") as outgoing, broker.connect("bridge consumer") as incoming:
                await _run_session(state, lanes, outgoing, incoming)
        except BrokerError as error:
            state.failed("broker", str(error))
            broker.prefer_next_node()
            pause = _FIRST_PAUSE if time.monotonic() - started > _STEADY_SECONDS else min(2 * pause, _LONGEST_PAUSE)
            await anyio.sleep(pause)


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
    inspector, pause = Inspector(connection), _LONGEST_PAUSE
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
