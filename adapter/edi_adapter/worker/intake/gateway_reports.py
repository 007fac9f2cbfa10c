"""Noting in the ledger what the gateway reports of our files."""

from datetime import UTC, datetime

from aio_pika.abc import AbstractIncomingMessage

from edi_adapter.broker.connection import Connection, QueueUnavailableError
from edi_adapter.broker.messages import BrokerMessage
from edi_adapter.broker.reader import Reader
from edi_adapter.broker.topology import REPORTS
from edi_adapter.ledger.stored.packing import storable
from edi_adapter.ledger.upkeep import redating
from edi_adapter.pipeline.reports import read_report
from edi_adapter.pipeline.sender import Sender
from edi_adapter.policy.ids import receipt_id
from edi_adapter.policy.outputs import JSON
from edi_adapter.worker.state import WorkerState

_PREFETCH = 200
_NAME_CHARACTERS = 200


async def read_reports(state: WorkerState, connection: Connection, sender: Sender) -> None:
    """Read the reports as soon as their queue is there: the broker's owner may have set up only the others."""
    while True:
        try:
            reader = await Reader.open(connection, state.topology.queue(REPORTS), _PREFETCH)
            break
        except QueueUnavailableError:
            if await state.stops_within(6 * state.settings.worker.poll_seconds):
                return
    while True:
        messages = await reader.take()
        await _note(state, sender, messages)
        await reader.ack(messages[-1], and_all_before=True)


async def _note(state: WorkerState, sender: Sender, messages: list[AbstractIncomingMessage]) -> None:
    reports, counter = [], state.metrics.gateway_reports
    for message in messages:
        try:
            reports.append(read_report(message.body))
        except ValueError as error:
            text = storable(str(error))
            headers = {"edi-source": REPORTS, "edi-reason": "unreadable", "edi-error": text}
            headers["edi-received-at"] = datetime.now(UTC).isoformat()
            message_id = f"{receipt_id('inbound', message.body, REPORTS)}.dead"
            await sender.insist(BrokerMessage(message.body, message_id, JSON, headers), "dead")
            counter.labels("unreadable").inc()
            state.log.error("report.unreadable", error=text)
    matches = await redating.note_reports(state.ledger.database, state.book, reports, datetime.now(UTC))
    for report, matched in zip(reports, matches, strict=True):
        counter.labels(report.state if matched else "unmatched").inc()
        if not matched or report.state == "failed":
            event = "report.failed" if matched else "report.unmatched"
            state.log.warning(event, file_name=storable(report.file_name, _NAME_CHARACTERS))
