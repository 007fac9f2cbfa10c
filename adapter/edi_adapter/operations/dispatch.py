"""An operator's new attempt takes the worker's own way out: recorded, published, marked done."""

from collections import Counter
from collections.abc import AsyncIterator, Callable, Sequence
from contextlib import asynccontextmanager
from datetime import UTC, datetime
from functools import cache
from hashlib import sha256

import msgspec

from edi_adapter.broker.connection import Broker, BrokerError
from edi_adapter.broker.declaration import Inspector
from edi_adapter.broker.messages import BrokerMessage
from edi_adapter.broker.publisher import Publisher
from edi_adapter.broker.topology import domain_role, topology
from edi_adapter.ledger.entries import Entry, Shipment, Signature
from edi_adapter.ledger.ledger import Ledger
from edi_adapter.ledger.queries.learned import meet_learned
from edi_adapter.ledger.upkeep import redating
from edi_adapter.ledger.writing import by_hand, worker_setup
from edi_adapter.pipeline.entry import check_publishable
from edi_adapter.pipeline.full_queues import FullQueues
from edi_adapter.pipeline.outbox import Outbox
from edi_adapter.pipeline.sender import Sender
from edi_adapter.policy.outcome import Reference
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.settings import Settings


class OvertakenError(Exception):
    """A worker or another operator has just recorded something for the same file. Nothing was written."""


class Dispatch:
    """Records and publishes for a tool. With no outbox it is a dry run."""

    def __init__(self, ledger: Ledger, book: Rulebook, outbox: Outbox | None, signature: Signature | None) -> None:
        self.ledger, self.book, self._outbox, self._signature = ledger, book, outbox, signature

    @property
    def dry_run(self) -> bool:
        return self._outbox is None

    async def send(self, entry: Entry) -> None:
        if not (self._outbox and self._signature):
            return
        entry = msgspec.structs.replace(entry, operator=self._signature.operator, reason=self._signature.reason)
        check_publishable(entry, self.book, self._outbox.sender.publisher.ceilings)
        recorded = await self.ledger.record(entry, self.book)
        if not isinstance(recorded, Shipment):
            raise OvertakenError("somebody else has just worked on it; run the command again")
        await self._outbox.deliver(recorded)

    async def reroute(self, vorgang: BrokerMessage, routes: Sequence[str]) -> None:
        """Publish a Vorgang from the unrouted queue as it is, and note who has it now."""
        if self._outbox:
            # Through the exchange, a missing binding would put it back into that queue without an error.
            for route in routes:
                await self._outbox.sender.insist(vorgang, domain_role(route))
            await self.ledger.database.write(by_hand.note_routes, vorgang.message_id, routes)

    async def put_back(self, message: BrokerMessage, role: str) -> None:
        """Take a message that needs no decision from the dead queue to where it came from."""
        if self._outbox:
            now, names = datetime.now(UTC), ("edi-sender", "edi-receiver", "edi-reference")
            # Under its old id, a gateway that remembers its answers would refuse it again. A crash may have parked
            # it twice, so the new id follows from the old one, and the gateway drops the second copy.
            new_id = f"{message.message_id[:200]}.{sha256(message.message_id.encode()).hexdigest()[:8]}"
            await self._outbox.sender.insist(msgspec.structs.replace(message, message_id=new_id), role)
            await self.note_queued([Reference(*(message.headers.get(name, "") for name in names))], now)

    async def note_queued(self, files: list[Reference], now: datetime) -> None:
        """Note that these files of ours are in the outbound queue once more."""
        if self._outbox:
            await redating.note_resent(self.ledger.database, self.book, files, now)

    async def finish(self, attempt: int) -> None:
        """Publish what is recorded already."""
        if self._outbox and (shipment := await self.ledger.shipment(attempt)):
            await self._outbox.deliver(shipment)


@asynccontextmanager
async def open_dispatch(
    settings: Settings, book: Rulebook, ledger: Ledger, signature: Signature | None, warn: Callable[[str], None]
) -> AsyncIterator[Dispatch]:
    """Connect to the broker, unless it is a dry run, which has no signature."""
    await meet_learned(ledger.database, book)
    if signature is None:
        yield Dispatch(ledger, book, None, None)
        return
    wanted = topology(settings, book)
    # The ledger would name a route for a Vorgang that the broker puts into the unrouted queue.
    noted = await ledger.database.read(worker_setup.noted_bindings, exchanges=[each.name for each in wanted.exchanges])
    if not noted >= set(wanted.bindings):
        raise BrokerError("these settings have routes that no worker has set up; restart the workers with them first")

    @cache
    def warn_once(queue: str) -> None:
        warn(f"{wanted.queue(queue)} is full; what it refuses is sent when it has room")

    async with Broker(settings.broker).connect("tool") as connection:
        await Inspector(connection).require(wanted)
        sender = Sender(settings, book, await Publisher.open(connection), FullQueues(warn_once), Counter())
        yield Dispatch(ledger, book, Outbox(ledger, sender, settings.worker.sweep_seconds), signature)
