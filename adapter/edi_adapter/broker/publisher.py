"""Publishing with confirms: many messages in one write, and no task for any of them."""

import asyncio
import re
from collections.abc import Iterator, Sequence
from typing import Any, Self, cast

import aiormq
from aiormq.abc import ChannelFrame, DeliveredMessage

from edi_adapter.broker.connection import BrokerError, Connection
from edi_adapter.broker.frames import FrameWriter, Message, UnpublishableError

_WINDOW = 1000
"""Unconfirmed messages. More gains nothing, and aiormq walks through all of them at each confirm."""
_BURST = 250
_BURST_BYTES = 1024 * 1024
_TOO_LARGE = re.compile(r"larger than (?:configured )?max size (\d+)")


class Publisher:
    """One channel. After a BrokerError it is of no more use."""

    def __init__(self, connection: Connection, channel: aiormq.Channel, max_body: int | None) -> None:
        self.max_body = max_body
        """The broker's `max_message_size`. It tells us only by closing the channel."""
        self.failed: asyncio.Future[BrokerError] = asyncio.get_running_loop().create_future()
        self._connection = connection
        self._channel = channel
        self._writer = FrameWriter(channel.number, channel.connection.connection_tune.frame_max)
        self._turn = asyncio.Lock()
        self._unsent: list[bytes] = []
        self._sending: asyncio.Task[None] | None = None
        channel.closing.add_done_callback(self._on_close)
        channel.on_return_callbacks.add(self._on_return)

    @classmethod
    async def open(cls, connection: Connection, max_body: int | None = None) -> Self:
        return cls(connection, cast(aiormq.Channel, await connection.channel(confirms=True)), max_body)

    def check(self, messages: Sequence[Message], max_body: int | None = None) -> None:
        """Raise UnpublishableError for what would close the channel or the connection."""
        limit = min(filter(None, (max_body, self.max_body)), default=None)
        headers = None
        for message in messages:
            if limit and len(message.body) > limit:
                raise UnpublishableError(f"an output has {len(message.body)} bytes, and the limit is {limit}")
            if message.headers is not headers:
                headers = message.headers
                self._writer.content_header(message)

    async def publish(self, messages: Sequence[Message]) -> list[Message]:
        """Publish in order, wait for the broker's word on each, and give back those that it refused.

        A refusal is a full queue's, so it is worth trying again. A message that reached no queue is a BrokerError.
        """
        refused = []
        for burst in _bursts(messages):
            if self._turn.locked() or len(self._channel.confirmations) >= _WINDOW:
                await self._wait_for_room()
            confirms = self._send(burst)
            for message, confirm in zip(burst, confirms, strict=True):
                try:
                    await confirm
                except aiormq.DeliveryError:
                    refused.append(message)
                self._channel.message_id_delivery_tag.pop(message.message_id, None)
            self._raise_if_failed()
        return refused

    async def _wait_for_room(self) -> None:
        async with self._turn:
            confirms = self._channel.confirmations
            while len(confirms) >= _WINDOW and not self.failed.done():
                await asyncio.wait([next(iter(confirms.values())), self.failed], return_when=asyncio.FIRST_COMPLETED)

    def _send(self, burst: Sequence[Message]) -> list["asyncio.Future[Any]"]:
        """Do the bookkeeping of aiormq's `basic_publish`, so that the channel's reader settles the futures."""
        self._raise_if_failed()
        self._unsent += [self._writer.frames(message) for message in burst]
        channel = self._channel
        confirms = []
        for message in burst:
            channel.delivery_tag += 1
            channel.message_id_delivery_tag[message.message_id] = channel.delivery_tag
            channel.confirmations[channel.delivery_tag] = confirm = channel.loop.create_future()
            confirms.append(confirm)
        if self._sending is None or self._sending.done():
            self._sending = asyncio.create_task(self._flush())
        return confirms

    async def _flush(self) -> None:
        while self._unsent:
            payload, self._unsent = b"".join(self._unsent), []
            await self._channel.write_queue.put(ChannelFrame(payload=payload, should_close=False))

    def _on_return(self, message: DeliveredMessage) -> None:
        # Returns are matched by message id, which can blame the wrong publish. So one return fails them all.
        place = message.exchange or message.routing_key
        self._fail(BrokerError(f"the broker has no queue for a message to {place}"))

    def _on_close(self, closing: "asyncio.Future[Any]") -> None:
        error = self._connection.why_closed(closing)
        if too_large := _TOO_LARGE.search(str(error)):
            self.max_body = int(too_large[1])
        self._fail(error)

    def _fail(self, error: BrokerError) -> None:
        if not self.failed.done():
            self.failed.set_result(error)
        if self._sending:
            self._sending.cancel()
        for confirm in self._channel.confirmations.values():
            if not confirm.done():
                confirm.set_result(None)

    def _raise_if_failed(self) -> None:
        if self.failed.done():
            raise BrokerError(*self.failed.result().args)


def _bursts(messages: Sequence[Message]) -> Iterator[Sequence[Message]]:
    start = size = 0
    for end, message in enumerate(messages, 1):
        size += len(message.body)
        if end - start == _BURST or size >= _BURST_BYTES or end == len(messages):
            yield messages[start:end]
            start, size = end, 0
