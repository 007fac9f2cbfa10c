"""Publishing what the ledger has recorded. The worker, `replay` and `resend` share this."""

import asyncio
from collections.abc import Callable

from edi_adapter.broker.frames import Message
from edi_adapter.broker.publisher import Publisher
from edi_adapter.ledger.entries import Arrival, Entry
from edi_adapter.ledger.ledger import Ledger
from edi_adapter.policy.outcome import Output
from edi_adapter.settings import Settings
from edi_adapter.worker.headers import gateway_headers, trace_headers

_FIRST_PAUSE, _LONGEST_PAUSE = 0.2, 10.0
_COPIES_OF_THE_ORIGINAL = ("unvalidated", "rejected", "held")


class Outbox:
    def __init__(
        self,
        settings: Settings,
        ledger: Ledger,
        publisher: Publisher,
        on_refusal: Callable[[list[Message]], None] = lambda refused: None,
    ) -> None:
        self._prefix = settings.broker.prefix
        self._message_bytes = settings.limits.message_bytes
        self._ledger = ledger
        self._publisher = publisher
        self._on_refusal = on_refusal

    def check(self, entry: Entry) -> Entry:
        """Raise UnpublishableError before an entry is recorded, while its reference is still free."""
        # What came through the broker will go through it again.
        limit = max(self._message_bytes, len(entry.arrival.body))
        self._publisher.check(self._messages(entry, entry.outputs), limit)
        return entry

    async def deliver(self, attempt: int, entry: Entry) -> None:
        """Publish a recorded attempt and mark it done. No reply leaves before all that it vouches for is confirmed."""
        others = self._messages(entry, [output for output in entry.outputs if output.target != "outbound"])
        outbound = self._messages(entry, [output for output in entry.outputs if output.target == "outbound"])
        if self._publisher.max_body:
            self._publisher.check(others + outbound)
        await self.publish(others)
        await self.publish(outbound)
        await self._ledger.mark_done(attempt)

    async def park(self, arrival: Arrival, reason: str, detail: str) -> None:
        headers = gateway_headers(arrival) | trace_headers(arrival)
        headers |= {"edi-source": arrival.source, "edi-reason": reason, "edi-error": detail[:2000]}
        queue, message_id = f"{self._prefix}.dead", f"{arrival.receipt}.dead"
        content_type = "application/octet-stream" if arrival.source == "inbound" else "application/json"
        await self.publish(
            [Message("", queue, arrival.body, message_id, content_type, headers, arrival.correlation_id)]
        )

    async def publish(self, messages: list[Message]) -> None:
        """Until the broker has confirmed each one."""
        pause = _FIRST_PAUSE
        while messages and (messages := await self._publisher.publish(messages)):
            self._on_refusal(messages)
            await asyncio.sleep(pause)
            pause = min(2 * pause, _LONGEST_PAUSE)

    def _messages(self, entry: Entry, outputs: list[Output]) -> list[Message]:
        arrival, prefix = entry.arrival, self._prefix
        trace = trace_headers(arrival) if arrival.traceparent else None
        messages = []
        for output in outputs:
            headers = output.headers | trace if trace else output.headers
            if output.target != "vorgaenge":
                exchange, key = "", f"{prefix}.{output.target}"
                if output.target in _COPIES_OF_THE_ORIGINAL:
                    headers = gateway_headers(arrival) | headers
            elif entry.route:
                exchange, key = "", f"{prefix}.domain.{entry.route}"
            else:
                exchange, key = f"{prefix}.vorgaenge", output.routing_key
            messages.append(
                Message(
                    exchange, key, output.body, output.message_id, output.content_type, headers, arrival.correlation_id
                )
            )
        return messages
