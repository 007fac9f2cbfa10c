"""Where a replay finds its receipts: in the ledger, or in a parking queue, which it rids of what is settled."""

from collections.abc import AsyncIterator, Awaitable, Mapping
from contextlib import asynccontextmanager
from datetime import UTC, datetime
from functools import partial
from typing import Literal, cast, get_args

from aiormq.abc import AbstractChannel, DeliveredMessage
from msgspec.structs import replace

from edi_adapter.broker.connection import BrokerError, Connection, connect
from edi_adapter.broker.frames import Message
from edi_adapter.broker.topology import topology
from edi_adapter.ledger.database import LedgerError
from edi_adapter.ledger.entries import Arrival
from edi_adapter.ledger.ledger import Ledger
from edi_adapter.operations.dispatch import Dispatch
from edi_adapter.operations.replay import Replayed, Replayer
from edi_adapter.operations.selection import Selection, receipt_in, select
from edi_adapter.policy.outcome import Source
from edi_adapter.policy.outputs import JSON
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.settings import Settings
from edi_adapter.worker.headers import read_arrival

ParkingQueue = Literal["dead", "rejected", "held"]


async def from_ledger(
    ledger: Ledger, replayer: Replayer, selection: Selection, redeliver_to: str | None
) -> AsyncIterator[Replayed]:
    if not (selection.term or redeliver_to):
        selection = replace(selection, unsettled=True)
    for receipt in await ledger.database.read(partial(select, selection=selection)):
        history = await replayer.history(receipt)
        work = replayer.redeliver(history, redeliver_to) if redeliver_to else replayer.replay(history)
        if report := await _guarded(receipt, work):
            yield report


async def from_queue(
    settings: Settings, ledger: Ledger, replayer: Replayer, selection: Selection, role: ParkingQueue, *, dry_run: bool
) -> AsyncIterator[Replayed]:
    selected = await _selected(ledger, selection)
    async with _opened(settings, role) as queue:
        async for message in queue.messages():
            arrival = _arrival(message)
            history = await replayer.history(arrival.receipt)
            if role == "dead" and not history.attempt_count:
                work = replayer.revive(history, arrival, selection)
            elif selected is None or arrival.receipt in selected:
                work = replayer.finish(history) if role == "dead" else replayer.replay(history)
            else:
                continue
            if report := await _guarded(arrival.receipt, work):
                report.left_queue = _settled(role, message, report)
                if report.left_queue and not dry_run:
                    await queue.ack(message)
                yield report


async def from_unrouted(
    settings: Settings, ledger: Ledger, dispatch: Dispatch, selection: Selection, route: str | None, *, dry_run: bool
) -> AsyncIterator[Replayed]:
    """These were confirmed to the partner, so they go on as they are, whatever the rules or the ledger say by now."""
    selected, routes_of = await _selected(ledger, selection), Rulebook(settings).routes_of
    async with _opened(settings, "unrouted") as queue:
        async for message in queue.messages():
            vorgang = _outgoing(message)
            receipt, routes = receipt_in(vorgang.message_id) or "", routes_of(vorgang.routing_key)
            if (selected is not None and receipt not in selected) or (route and route not in routes):
                continue
            if not routes:
                yield Replayed(receipt=receipt, result="unchanged", note=f"no route takes {vorgang.routing_key}")
                continue
            await dispatch.reroute(vorgang, routes, settings.broker.prefix)
            if not dry_run:
                await queue.ack(message)
            note = f"{vorgang.message_id} goes to {', '.join(routes)}"
            yield Replayed(receipt=receipt, result="replayed", note=note, left_queue=True)


async def _selected(ledger: Ledger, selection: Selection) -> set[str] | None:
    """None stands for all, even what the ledger does not have."""
    if selection == Selection():
        return None
    return set(await ledger.database.read(partial(select, selection=selection)))


class _Queue:
    def __init__(self, connection: Connection, channel: AbstractChannel, name: str) -> None:
        self._connection, self._channel, self._name = connection, channel, name

    async def messages(self) -> AsyncIterator[DeliveredMessage]:
        """Those that wait now, and none that a replay adds."""
        async with self._connection.asking():
            waiting = (await self._channel.queue_declare(self._name, passive=True)).message_count or 0
        for _ in range(waiting):
            async with self._connection.asking():
                message = await self._channel.basic_get(self._name)
            if message.delivery_tag is None:
                break
            yield message

    async def ack(self, message: DeliveredMessage) -> None:
        async with self._connection.asking():
            await self._channel.basic_ack(cast(int, message.delivery_tag))


@asynccontextmanager
async def _opened(settings: Settings, role: str) -> AsyncIterator[_Queue]:
    """What is not acked goes back to the queue at the end."""
    async with connect(settings.broker, "replay") as connection:
        channel = await connection.channel()
        yield _Queue(connection, channel, topology(settings).queue(role))
        async with connection.asking():
            await channel.close()


def _outgoing(message: DeliveredMessage) -> Message:
    properties = message.header.properties
    headers = {name: str(value) for name, value in (properties.headers or {}).items() if not name.startswith("x-")}
    address = (message.exchange or "", message.routing_key or "")
    return Message(*address, message.body, properties.message_id or "", JSON, headers, properties.correlation_id)


async def _guarded(receipt: str, work: Awaitable[Replayed | None]) -> Replayed | None:
    """One file that still fails does not stop the others."""
    try:
        return await work
    except (BrokerError, LedgerError):
        raise
    except Exception as error:
        return Replayed(receipt=receipt, result="failed", note=f"{type(error).__name__}: {error}")


def _arrival(message: DeliveredMessage) -> Arrival:
    properties = message.header.properties
    headers: Mapping[str, object] = properties.headers or {}
    source = cast(Source, headers["edi-source"] if headers.get("edi-source") in get_args(Source) else "inbound")
    arrival = read_arrival(source, message.body, headers, properties.correlation_id, datetime.now(UTC))
    # A copy may hold only one of the receipt's interchanges, so its bytes do not tell the receipt.
    return replace(arrival, receipt=receipt_in(properties.message_id or "") or arrival.receipt)


def _settled(role: ParkingQueue, message: DeliveredMessage, report: Replayed) -> bool:
    if report.result in ("skipped", "failed"):
        return False
    if role == "dead":
        return True
    places = (message.header.properties.message_id or "").split(".")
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
