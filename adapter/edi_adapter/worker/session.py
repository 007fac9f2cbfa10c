"""Working for as long as a broker and a ledger both answer.

When either fails, the session drops its connections. That returns every unacked delivery to its queue, so nothing is
parked for an outage, and no task outlives the channel that its delivery belongs to.
"""

import anyio

from edi_adapter.broker.connection import BrokerError, Connection, QueueUnavailableError
from edi_adapter.broker.declaration import Depth, Inspector
from edi_adapter.broker.probes import provoke_alarms
from edi_adapter.broker.publisher import Publisher
from edi_adapter.broker.topology import BULK, INPUTS, Binding
from edi_adapter.ledger import requirements, schema
from edi_adapter.ledger.queries.learned import meet_learned
from edi_adapter.ledger.writing import trials, worker_setup
from edi_adapter.pipeline.outbox import Outbox
from edi_adapter.pipeline.sender import Sender
from edi_adapter.runtime.concurrency import task_group
from edi_adapter.worker.chores import housekeeping, processes
from edi_adapter.worker.chores.partners import watch_learned
from edi_adapter.worker.chores.retries import Retries
from edi_adapter.worker.handler import Handler, Outboxes
from edi_adapter.worker.intake.consumer import Intake
from edi_adapter.worker.intake.gateway_reports import read_reports
from edi_adapter.worker.state import WorkerState

_PROMPT_WINDOW, _BACKGROUND_WINDOW = 400, 100
"""Unconfirmed messages. Each makes a turn of the loop longer, and a small file needs some thirty turns."""
_PROBATION_SECONDS = 3
"""A nearly full disk takes the few writes that start a session, and fails only when the files come."""


async def run_session(state: WorkerState) -> None:
    """Work with broker and ledger until a clean stop, or raise BrokerError or LedgerError."""
    database, connect = state.ledger.database, state.broker.connect
    await database.read(requirements.require_fit)
    await schema.migrate(database)
    state.migrated.set()
    await database.write(trials.withdraw_trials, process=state.id)
    await database.write(worker_setup.note_settings, prefix=state.topology.prefix, digests=state.digests)
    await meet_learned(database, state.book)
    await processes.link_the_latest(state)
    if state.outage == "ledger":
        await state.ledger.try_a_write()
    else:
        state.metrics.ledger_up.set(1)
    # An alarm stops the broker from reading a connection that publishes, acks and all. And a connection carries one
    # message at a time, however large.
    async with connect("publisher") as prompt, connect("bulk publisher") as background, connect("consumer") as incoming:
        state.metrics.broker_up.set(1)
        inspector = Inspector(incoming)
        await _establish_topology(state, inspector)
        if database.dialect == "sqlite":
            await _warn_of_other_workers(state, inspector)
        outboxes = Outboxes(
            await _outbox(state, prompt, _PROMPT_WINDOW),
            await _outbox(state, background, _BACKGROUND_WINDOW),
            await _outbox(state, background, _BACKGROUND_WINDOW),
        )
        try:
            await _work(state, outboxes, prompt, incoming)
        finally:
            state.consuming = state.blocked = False
            state.max_body = min(filter(None, (each.sender.publisher.max_body for each in outboxes)), default=None)


async def _work(state: WorkerState, outboxes: Outboxes, outgoing: Connection, incoming: Connection) -> None:
    def ready() -> None:
        state.consuming = True
        beside.start_soon(_end_the_outage, state, incoming.address)

    handler = Handler(state, outboxes)
    async with task_group() as beside:
        for outbox in outboxes:
            beside.start_soon(outbox.sender.publisher.watch)
        beside.start_soon(provoke_alarms, outgoing)
        beside.start_soon(_watch_alarms, state, outgoing)
        beside.start_soon(_watch_topology, state)
        beside.start_soon(Retries(state, outboxes.large).run)
        beside.start_soon(read_reports, state, incoming, outboxes.large.sender)
        beside.start_soon(housekeeping.watch_ledger, state)
        beside.start_soon(housekeeping.sweep, state, handler)
        beside.start_soon(housekeeping.report_overdue, state, handler)
        beside.start_soon(housekeeping.index_the_past, state)
        beside.start_soon(housekeeping.date_held_files, state)
        beside.start_soon(processes.link_the_past, state)
        beside.start_soon(processes.remind, state, handler)
        beside.start_soon(watch_learned, state)
        async with task_group() as intakes:
            if BULK in state.topology.by_role:
                intakes.start_soon(_read_bulk, state, handler)
            urgent = [role for role in INPUTS if role != BULK]
            await Intake(state, incoming, handler, urgent, state.settings.worker.prefetch).run(ready)
        beside.cancel_scope.cancel()


async def _end_the_outage(state: WorkerState, broker: str) -> None:
    if state.outage == "ledger":
        await anyio.sleep(_PROBATION_SECONDS)
        state.metrics.ledger_up.set(1)
    state.outage = None
    state.log.info("worker.ready", broker=broker)


async def _outbox(state: WorkerState, connection: Connection, window: int) -> Outbox:
    publisher = await Publisher.open(connection, window=window, max_body=state.max_body)
    sender = Sender(state.settings, state.book, publisher, state.full_queues, state.published)
    return Outbox(state.ledger, sender, state.settings.worker.sweep_seconds)


async def _read_bulk(state: WorkerState, handler: Handler) -> None:
    """Read the bulk queue as soon as it is there: the broker's owner may have set up only the others."""
    worker, queue, told = state.settings.worker, state.topology.queue(BULK), False
    while True:
        async with state.broker.connect("bulk consumer") as connection:
            subscribed = anyio.Event()
            try:
                await Intake(state, connection, handler, [BULK], worker.bulk_prefetch).run(subscribed.set)
                return
            except QueueUnavailableError as error:
                if subscribed.is_set():
                    raise
                refusal = error.refusal
        if not told:
            state.log.warning("bulk.unavailable", queue=queue, error=refusal, hint="import `edi-adapter definitions`")
            told = True
        if await state.stops_within(6 * worker.poll_seconds):
            return


async def _establish_topology(state: WorkerState, inspector: Inspector) -> None:
    topology, database = state.topology, state.ledger.database
    await database.write(worker_setup.note_bindings, bindings=topology.bindings)
    noted = await database.read(worker_setup.noted_bindings, exchanges=[each.name for each in topology.exchanges])
    if state.settings.broker.declare:
        await inspector.declare(topology)
    state.has_declared = True
    await inspector.require(topology)
    if not (stale := [Binding(*each) for each in sorted(noted - set(topology.bindings))]):
        return
    names = [f"{binding.queue} {binding.key}" for binding in stale]
    if await inspector.unbind(stale):
        await database.write(worker_setup.forget_bindings, bindings=stale)
        state.log.info("bindings.removed", bindings=names)
    else:
        state.log.warning("bindings.stale", bindings=names, hint="we have no right to unbind these")


async def _warn_of_other_workers(state: WorkerState, inspector: Inspector) -> None:
    """Warn of another consumer. It may be our own, on a connection that the broker has yet to give up."""
    queue = state.topology.queue("inbound")
    depth = (await inspector.depths([queue]))[queue]
    if isinstance(depth, Depth) and depth.consumers:
        hint = "workers miss each other's duplicates unless they share one PostgreSQL ledger"
        state.log.warning("ledger.not_shared", queue=queue, consumers=depth.consumers, hint=hint)


async def _watch_alarms(state: WorkerState, connection: Connection) -> None:
    while True:
        blocked = await connection.is_blocked()
        if blocked != state.blocked:
            state.log.warning("broker.blocked" if blocked else "broker.unblocked")
        state.blocked = blocked
        await anyio.sleep(0.5)


async def _watch_topology(state: WorkerState) -> None:
    await state.queue_deleted.wait()
    raise BrokerError("a queue was deleted")
