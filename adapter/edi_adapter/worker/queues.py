"""Watching the depth of every queue, on a connection of its own, which lasts through an outage of the ledger."""

import asyncio
import time

from edi_adapter.broker.connection import BrokerError, Connection, connect
from edi_adapter.broker.declaration import Depth, depths
from edi_adapter.settings import SettingsError
from edi_adapter.worker.process import Process


async def watch_queues(process: Process) -> None:
    metrics = process.metrics
    empty_at: dict[str, float] = {}
    while True:
        try:
            async with connect(process.settings.broker, "monitor") as connection:
                while True:
                    await _look(process, connection, empty_at)
                    metrics.broker_up.set(1)
                    await asyncio.sleep(process.settings.worker.poll_seconds if process.consuming else 1)
        except (BrokerError, SettingsError):
            # The session says why. Old depths would pass for new ones.
            metrics.broker_up.set(0)
            for gauge in (metrics.queue_messages, metrics.queue_consumers, metrics.queue_waiting):
                gauge.clear()
        await asyncio.sleep(min(process.settings.worker.poll_seconds, 2))


async def _look(process: Process, connection: Connection, empty_at: dict[str, float]) -> None:
    metrics, queues = process.metrics, process.topology.queues
    was_consuming = process.consuming
    found = await depths(connection, [queue.name for queue in queues])
    now = time.monotonic()
    for queue in queues:
        depth = found[queue.name]
        if isinstance(depth, Depth):
            if not depth.messages or queue.name not in empty_at:
                empty_at[queue.name] = now
            metrics.queue_messages.labels(queue.role, queue.kind).set(depth.messages)
            metrics.queue_consumers.labels(queue.role, queue.kind).set(depth.consumers)
            metrics.queue_waiting.labels(queue.role, queue.kind).set(now - empty_at[queue.name])
        elif depth == "missing" and was_consuming:
            # Nothing else would tell: a deleted domain queue's Vorgänge go to `unrouted` without an error.
            process.log.warning("queue.missing", queue=queue.name)
            process.queue_missing.set()
