"""One stretch of work with a broker and a ledger that both answer.

When either fails, the session drops its connections. That returns every unacked delivery to its queue, so nothing is
parked for an outage, and no task outlives the channel that its delivery belongs to.
"""

import asyncio

from edi_adapter.broker import declaration
from edi_adapter.broker.connection import BrokerError, Connection, connect
from edi_adapter.broker.publisher import Publisher
from edi_adapter.ledger import notes, schema
from edi_adapter.worker import chores
from edi_adapter.worker.courier import Courier
from edi_adapter.worker.intake import consume
from edi_adapter.worker.outbox import Outbox
from edi_adapter.worker.process import Process


async def run_session(process: Process) -> None:
    """Return after a clean stop, or raise BrokerError or LedgerError."""
    settings, database = process.settings, process.ledger.database
    await schema.migrate(database)
    await database.write(lambda transaction: notes.withdraw_trials(transaction, process.id))
    await database.write(lambda transaction: notes.note_settings(transaction, settings.broker.prefix, process.digests))
    process.metrics.ledger_up.set(1)
    # An alarm stops the broker from reading a connection that publishes, acks and all.
    async with connect(settings.broker, "publisher") as outgoing, connect(settings.broker, "consumer") as incoming:
        process.metrics.broker_up.set(1)
        await _establish_topology(process, incoming)
        if database.dialect == "sqlite":
            await _warn_of_other_workers(process, incoming)
        publisher = await Publisher.open(outgoing, process.max_body)
        courier = Courier(process, Outbox(settings, process.ledger, publisher, process.tally.refused_by_broker))
        process.queue_missing.clear()
        tasks = [
            asyncio.create_task(work)
            for work in (
                consume(process, incoming, courier),
                _watch_publisher(process, outgoing, publisher),
                _watch_topology(process),
                chores.watch_ledger(process),
                chores.sweep(process, courier),
                chores.report_overdue(process, courier),
                chores.prune(process),
            )
        ]
        try:
            ended, _ = await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
            ended.pop().result()
        finally:
            process.consuming = process.blocked = False
            process.max_body = publisher.max_body
            for task in tasks:
                task.cancel()
            await asyncio.gather(*tasks, return_exceptions=True)


async def _establish_topology(process: Process, connection: Connection) -> None:
    topology, write = process.topology, process.ledger.database.write
    exchanges = [exchange.name for exchange in topology.exchanges]
    stale = await write(lambda transaction: notes.note_bindings(transaction, topology.bindings, exchanges))
    if process.settings.broker.declare:
        await declaration.declare(connection, topology)
    await declaration.require(connection, topology)
    if not stale:
        return
    names = [f"{binding.queue} {binding.key}" for binding in stale]
    if await declaration.unbind(connection, stale):
        await write(lambda transaction: notes.forget_bindings(transaction, stale))
        process.log.info("bindings.removed", bindings=names)
    else:
        process.log.warning("bindings.stale", bindings=names, hint="we have no right to unbind these")


async def _warn_of_other_workers(process: Process, connection: Connection) -> None:
    """No refusal, since the other consumer may be our own, on a connection that the broker has yet to give up."""
    queue = process.topology.inputs["inbound"]
    depth = (await declaration.depths(connection, [queue]))[queue]
    if isinstance(depth, declaration.Depth) and depth.consumers:
        hint = "workers miss each other's duplicates unless they share one PostgreSQL ledger"
        process.log.warning("ledger.not_shared", queue=queue, consumers=depth.consumers, hint=hint)


async def _watch_publisher(process: Process, connection: Connection, publisher: Publisher) -> None:
    while not publisher.failed.done():
        blocked = await connection.is_blocked()
        if blocked != process.blocked:
            process.log.warning("broker.blocked" if blocked else "broker.unblocked")
        process.blocked = blocked
        await asyncio.wait([publisher.failed], timeout=1)
    raise publisher.failed.result()


async def _watch_topology(process: Process) -> None:
    await process.queue_missing.wait()
    raise BrokerError("a queue was deleted")
