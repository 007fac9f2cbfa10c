"""A bridge's side of the broker, for as long as its connections last."""

import gzip
import secrets
from collections.abc import Collection
from datetime import UTC, datetime
from functools import partial

import anyio
import msgspec
from aio_pika.abc import AbstractIncomingMessage
from anyio import to_thread

from edi_adapter.bridges.state import BridgeState
from edi_adapter.broker.connection import Connection
from edi_adapter.broker.messages import BrokerMessage, UnpublishableError
from edi_adapter.broker.publisher import Publisher
from edi_adapter.broker.reader import Reader
from edi_adapter.broker.topology import REPORTS
from edi_adapter.policy.contract import GatewayReport, ReportedState
from edi_adapter.policy.outputs import EDIFACT, JSON
from edi_codecs.engine import GZIP

_PAUSE_SECONDS = 1


class Link:
    """Queues are named by their role. Any method may raise BrokerError."""

    def __init__(
        self, state: BridgeState, publisher: Publisher, incoming: Connection, present: Collection[str]
    ) -> None:
        self.publisher = publisher
        self._state, self._incoming, self._present = state, incoming, present

    def has(self, role: str) -> bool:
        """Say whether this queue exists: the broker's owner may have set up only those of an earlier release."""
        return role in self._present

    async def reader(self, role: str, prefetch: int) -> Reader:
        return await Reader.open(self._incoming, self._state.topology.queue(role), prefetch)

    async def fitting(self, file: bytes) -> bytes:
        """Pack a file in gzip if the broker would not take it otherwise. Raise UnpublishableError if it still won't."""
        ceilings = self.publisher.ceilings
        if ceilings.body_bytes and len(file) > ceilings.body_bytes and not file.startswith(GZIP):
            # The same bytes each time, so that a second try is a repeat.
            file = await to_thread.run_sync(partial(gzip.compress, file, 6, mtime=0))
        if ceilings.body_bytes and len(file) > ceilings.body_bytes:
            raise UnpublishableError(f"in gzip it has {len(file)} bytes, and the broker takes {ceilings.body_bytes}")
        return file

    async def put(self, role: str, body: bytes, headers: dict[str, str]) -> bool:
        """Publish, and give True once confirmed. False if the queue is full, or is that of the reports and missing."""
        if not self.has(role):
            if role == REPORTS:
                return False
            role = "inbound"
        message = BrokerMessage(body, secrets.token_hex(16), JSON if role == REPORTS else EDIFACT, headers)
        taken = await self.publisher.to_queue(self._state.topology.queue(role), message)
        if taken:
            self._state.metrics.taken.labels(role).inc()
        return taken

    async def report(
        self, file: AbstractIncomingMessage, state: ReportedState, at: datetime, detail: str | None = None
    ) -> None:
        """Publish a report on a file. One that finds no room is dropped, since it must not hold up the files."""
        if name := text_headers(file).get("edi-file-name"):
            report = GatewayReport(file_name=name, state=state, at=at, detail=detail)
            await self.put(REPORTS, msgspec.json.encode(report), {})

    async def park(self, file: AbstractIncomingMessage, error: str) -> None:
        parking = {"edi-source": "outbound", "edi-reason": "refused", "edi-error": error}
        await self._copy(file, "dead", parking | {"edi-received-at": datetime.now(UTC).isoformat()})

    async def queue_again(self, file: AbstractIncomingMessage) -> None:
        """Queue a file again behind the others, since a message that is merely returned would come first again."""
        await self._copy(file, "outbound", {})

    async def _copy(self, file: AbstractIncomingMessage, role: str, headers: dict[str, str]) -> None:
        message_id = file.message_id or secrets.token_hex(16)
        message = BrokerMessage(file.body, message_id, EDIFACT, text_headers(file) | headers, file.correlation_id)
        while not await self.publisher.to_queue(self._state.topology.queue(role), message):
            await anyio.sleep(_PAUSE_SECONDS)


def text_headers(message: AbstractIncomingMessage) -> dict[str, str]:
    """Give our headers and those of tracing, without what the broker adds."""
    return {
        name: value
        for name, value in message.headers.items()
        if name.startswith(("edi-", "trace")) and isinstance(value, str) and (name + value).isprintable()
    }
