"""Where a replay finds its receipts: in the ledger, or in a parking queue, which it rids of what is settled."""

from collections.abc import AsyncIterator, Awaitable, Mapping
from datetime import UTC, datetime
from functools import partial
from typing import Literal, cast, get_args

from aiormq.abc import DeliveredMessage
from msgspec.structs import replace

from edi_adapter.broker.connection import BrokerError, connect
from edi_adapter.broker.topology import topology
from edi_adapter.ledger.database import LedgerError
from edi_adapter.ledger.entries import Arrival
from edi_adapter.ledger.ledger import Ledger
from edi_adapter.operations.replay import Replayed, Replayer
from edi_adapter.operations.selection import Selection, receipt_in, select
from edi_adapter.policy.outcome import Source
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
    """What is not acked here goes back to the queue when the connection closes."""
    selected = (
        None if selection == Selection() else set(await ledger.database.read(partial(select, selection=selection)))
    )
    name = topology(settings).queue(role)
    async with connect(settings.broker, "replay") as connection:
        channel = await connection.channel()
        async with connection.asking():
            waiting = (await channel.queue_declare(name, passive=True)).message_count or 0
        for _ in range(waiting):
            async with connection.asking():
                message = await channel.basic_get(name)
            if message.delivery_tag is None:
                break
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
                    async with connection.asking():
                        await channel.basic_ack(message.delivery_tag)
                yield report
        async with connection.asking():
            await channel.close()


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
