"""Where a replay finds its receipts: in the ledger, or in a parking queue, which it rids of what is settled."""

import sys
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager
from datetime import UTC, datetime
from functools import partial
from typing import Literal, cast, get_args

from aio_pika.abc import AbstractIncomingMessage, AbstractQueue
from msgspec.structs import replace

from edi_adapter.broker.connection import Broker, BrokerError, Connection
from edi_adapter.broker.declaration import Depth, Inspector
from edi_adapter.broker.messages import BrokerMessage
from edi_adapter.broker.topology import REPORTS
from edi_adapter.ledger.database import LedgerError
from edi_adapter.ledger.entries import Arrival
from edi_adapter.ledger.ledger import Ledger
from edi_adapter.ledger.queries.history import History
from edi_adapter.ledger.queries.selection import Selection, select
from edi_adapter.operations.dispatch import Dispatch, OvertakenError
from edi_adapter.operations.replay.replayer import Replayed, Replayer
from edi_adapter.pipeline.arrivals import read_arrival
from edi_adapter.policy.ids import receipt_in
from edi_adapter.policy.outcome import DeliverySource
from edi_adapter.policy.outputs import JSON
from edi_adapter.settings import Settings

ParkingQueue = Literal["dead", "rejected", "held"]

_NOT_THE_WORKERS = ("outbound", REPORTS)
"""Sources of what is parked and has nothing to be decided: a file that the gateway refused, or its report."""
_TRIES = 3
_OF_PARKING = ("edi-source", "edi-reason", "edi-error", "edi-received-at")


async def from_ledger(
    ledger: Ledger, replayer: Replayer, selection: Selection, redeliver_to: str | None
) -> AsyncIterator[Replayed]:
    if not (selection.term or redeliver_to):
        selection = replace(selection, unsettled=True)
    for receipt in await ledger.database.read(select, selection=selection):
        work = partial(replayer.redeliver, route=redeliver_to) if redeliver_to else replayer.replay
        if report := await _guarded(replayer, receipt, work):
            yield report


async def from_queue(
    queue: "ParkedMessages", ledger: Ledger, replayer: Replayer, selection: Selection, role: ParkingQueue
) -> AsyncIterator[Replayed]:
    selected = await _selected(ledger, selection)

    async def replay_one(arrival: Arrival, history: History) -> Replayed | None:
        if role == "dead" and not history.attempt_count:
            return await replayer.revive(history, arrival, selection)
        if selected is None or arrival.receipt in selected:
            return await (replayer.finish(history) if role == "dead" else replayer.replay(history))
        return None

    while message := await queue.next():
        if role == "dead" and (origin := message.headers.get("edi-source")) in _NOT_THE_WORKERS:
            receipt = receipt_in(message.message_id or "") or ""
            if replayer.takes_all and (selected is None or receipt in selected):
                yield await replayer.put_back(receipt, _outgoing(message, parked=True), str(origin))
                await queue.ack(message)
            continue
        arrival = _arrival(message)
        if report := await _guarded(replayer, arrival.receipt, partial(replay_one, arrival)):
            report.left_queue = _settled(role, message, report)
            if report.left_queue:
                await queue.ack(message)
            yield report


async def from_unrouted(
    queue: "ParkedMessages", dispatch: Dispatch, selection: Selection, route: str | None
) -> AsyncIterator[Replayed]:
    """Send the Vorgänge on as they are, whatever the rules say by now: they were confirmed to the partner."""
    selected = await _selected(dispatch.ledger, selection)
    while message := await queue.next():
        vorgang = _outgoing(message)
        receipt, routes = receipt_in(vorgang.message_id) or "", dispatch.book.routes_of(vorgang.routing_key)
        if (selected is not None and receipt not in selected) or (route and route not in routes):
            continue
        if not routes:
            yield Replayed(receipt=receipt, result="unchanged", note=f"no route takes {vorgang.routing_key}")
            continue
        await dispatch.reroute(vorgang, routes)
        await queue.ack(message)
        note = f"{vorgang.message_id} goes to {', '.join(routes)}"
        yield Replayed(receipt=receipt, result="replayed", note=note, left_queue=True)


async def _selected(ledger: Ledger, selection: Selection) -> set[str] | None:
    """Give the selected receipts. None stands for all, even those that the ledger does not have."""
    if selection == Selection():
        return None
    return set(await ledger.database.read(select, selection=selection))


class ParkedMessages:
    def __init__(self, connection: Connection, queue: AbstractQueue, waiting: int, dry_run: bool) -> None:
        self._connection, self._queue, self._waiting, self._dry_run = connection, queue, waiting, dry_run

    async def next(self) -> AbstractIncomingMessage | None:
        """Take the next of the messages that waited at the start, and none that a replay adds."""
        self._waiting -= 1
        async with self._connection.asking():
            return await self._queue.get(fail=False, timeout=None) if self._waiting >= 0 else None

    async def ack(self, message: AbstractIncomingMessage) -> None:
        if not self._dry_run:
            async with self._connection.asking():
                await message.ack()


@asynccontextmanager
async def open_parked(settings: Settings, name: str, *, dry_run: bool) -> AsyncIterator[ParkedMessages]:
    """Open a parking queue. What is not acked goes back to it at the end."""
    async with Broker(settings.broker).connect("replay") as connection:
        depth = (await Inspector(connection).depths([name]))[name]
        channel = await connection.channel()
        # Where the broker forbids counting them, a replay's own additions are met too, and found unchanged.
        waiting = depth.messages if isinstance(depth, Depth) else sys.maxsize
        yield ParkedMessages(connection, await channel.get_queue(name, ensure=False), waiting, dry_run)
        async with connection.asking():
            await channel.close()


def _outgoing(message: AbstractIncomingMessage, *, parked: bool = False) -> BrokerMessage:
    headers = {name: str(value) for name, value in message.headers.items() if not name.startswith(("x-", *_OF_PARKING))}
    key, content_type = "" if parked else message.routing_key or "", message.content_type or JSON
    return BrokerMessage(message.body, message.message_id or "", content_type, headers, message.correlation_id, key)


async def _guarded(
    replayer: Replayer, receipt: str, work: Callable[[History], Awaitable[Replayed | None]]
) -> Replayed | None:
    """Replay one receipt, so that its failure stops no other. If somebody else was quicker, it is judged anew."""
    for _ in range(_TRIES):
        history = await replayer.history(receipt)
        try:
            return await work(history)
        except OvertakenError:
            continue
        except (BrokerError, LedgerError):
            raise
        except Exception as error:
            return Replayed(receipt=receipt, result="failed", note=f"{type(error).__name__}: {error}")
    return Replayed(receipt=receipt, result="skipped", note="somebody else keeps working on it")


def _arrival(message: AbstractIncomingMessage) -> Arrival:
    headers = message.headers
    source = cast(
        DeliverySource, headers["edi-source"] if headers.get("edi-source") in get_args(DeliverySource) else "inbound"
    )
    arrival = read_arrival(source, message.body, headers, message.correlation_id, datetime.now(UTC))
    # A copy may hold only one of the receipt's interchanges, so its bytes do not tell the receipt.
    return replace(arrival, receipt=receipt_in(message.message_id or "") or arrival.receipt)


def _settled(role: ParkingQueue, message: AbstractIncomingMessage, report: Replayed) -> bool:
    if report.result in ("skipped", "failed"):
        return False
    if role == "dead":
        return True
    places = (message.message_id or "").split(".")
    position = int(places[2]) if len(places) > 2 and places[2].isdigit() else 0
    if position >= len(report.interchanges):
        return False
    step = report.interchanges[position]
    verdict = step.after if report.result == "replayed" else step.before
    if "unvalidated" in step.other_outputs:
        return True
    if role == "held":
        return verdict != "held"
    return verdict == step.after == "accepted" and not step.withheld
