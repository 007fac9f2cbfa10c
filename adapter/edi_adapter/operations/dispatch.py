"""An operator's new attempt takes the worker's own way out: recorded, published, marked done."""

from collections.abc import AsyncIterator, Callable, Sequence
from contextlib import asynccontextmanager

import msgspec

from edi_adapter.broker import declaration
from edi_adapter.broker.connection import BrokerError, connect
from edi_adapter.broker.frames import Message
from edi_adapter.broker.publisher import Publisher
from edi_adapter.broker.topology import Binding, topology
from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.entries import Entry, Recorded
from edi_adapter.ledger.ledger import Ledger
from edi_adapter.settings import Settings
from edi_adapter.worker.outbox import Outbox


class OvertakenError(Exception):
    """A worker or another operator has just recorded something for the same file. Nothing was written."""


class Dispatch:
    """With no outbox it is a dry run."""

    def __init__(self, ledger: Ledger, outbox: Outbox | None, operator: str, reason: str | None) -> None:
        self._ledger, self._outbox, self._operator, self._reason = ledger, outbox, operator, reason

    async def send(self, entry: Entry) -> None:
        if self._outbox is None:
            return
        entry = self._outbox.check(msgspec.structs.replace(entry, operator=self._operator, reason=self._reason))
        recorded = await self._ledger.record(entry)
        if not isinstance(recorded, Recorded):
            raise OvertakenError("somebody else has just worked on it; run the command again")
        await self._outbox.deliver(recorded.attempt, entry)

    async def reroute(self, vorgang: Message, routes: Sequence[str], prefix: str) -> None:
        """Publish a Vorgang from the unrouted queue as it is, and note who has it now."""
        if self._outbox:
            # Through the exchange, a missing binding would put it back into that queue without an error.
            await self._outbox.publish(
                [
                    msgspec.structs.replace(vorgang, exchange="", routing_key=f"{prefix}.domain.{each}")
                    for each in routes
                ]
            )
            sql, names = "UPDATE vorgang SET routes = $1 WHERE message_id = $2", ", ".join(routes)
            await self._ledger.database.write(lambda transaction: transaction.execute(sql, names, vorgang.message_id))

    async def finish(self, attempt: int) -> None:
        """Publish what is recorded already."""
        if self._outbox and (entry := await self._ledger.stored(attempt)):
            await self._outbox.deliver(attempt, entry)


@asynccontextmanager
async def open_dispatch(
    settings: Settings, ledger: Ledger, *, operator: str, reason: str | None, dry_run: bool, warn: Callable[[str], None]
) -> AsyncIterator[Dispatch]:
    if dry_run:
        yield Dispatch(ledger, None, operator, reason)
        return
    wanted = topology(settings)
    # The ledger would name a route for a Vorgang that the broker puts into the unrouted queue.
    if not set(wanted.bindings) <= await ledger.database.read(noted_bindings):
        raise BrokerError("these settings have routes that no worker has set up; restart the workers with them first")
    async with connect(settings.broker, "tool") as connection:
        await declaration.require(connection, wanted)
        publisher = await Publisher.open(connection)
        outbox = Outbox(settings, ledger, publisher, lambda refused: warn("a queue is full; trying again"))
        yield Dispatch(ledger, outbox, operator, reason)


async def noted_bindings(transaction: Transaction) -> set[Binding]:
    return {Binding(*row) for row in await transaction.fetch("SELECT exchange, queue, routing_key FROM binding")}
