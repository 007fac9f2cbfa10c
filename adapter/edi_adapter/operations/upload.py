"""Putting files into an input queue, as a gateway or a backend would."""

from collections.abc import AsyncIterator, Iterable, Iterator
from datetime import UTC, datetime
from pathlib import Path

import msgspec

from edi_adapter.broker.connection import BrokerError, Connection
from edi_adapter.broker.declaration import depths
from edi_adapter.broker.frames import Message, UnpublishableError
from edi_adapter.broker.publisher import Publisher
from edi_adapter.policy.outcome import Source
from edi_adapter.worker.headers import read_arrival

_BATCH_FILES = 200
_BATCH_BYTES = 4 * 1024 * 1024


class Upload(msgspec.Struct):
    file: str
    receipt: str | None = None
    """The id under which `trace` finds it."""
    error: str | None = None


def files_in(paths: Iterable[Path]) -> list[Path]:
    """A folder stands for all files below it, in the order of their names, but for hidden ones."""
    files = []
    for path in paths:
        if path.is_dir():
            below = (each for each in sorted(path.rglob("*")) if each.is_file())
            files += [each for each in below if not any(part[0] == "." for part in each.relative_to(path).parts)]
        else:
            files.append(path)
    return files


async def upload(
    connection: Connection, queue: str, source: Source, files: list[Path], headers: dict[str, str]
) -> AsyncIterator[Upload]:
    """Yield each file once the broker has confirmed it, or with the reason why it has not."""
    if (await depths(connection, [queue]))[queue] == "missing":
        raise BrokerError(f"there is no queue {queue}; start the worker once, or import `edi-adapter definitions`")
    publisher = await Publisher.open(connection)
    content_type = "application/edifact" if source == "inbound" else "application/json"
    for batch in _batches(files):
        messages: dict[int, Message] = {}
        for place, (report, body) in enumerate(batch):
            if report.error is None:
                report.receipt = read_arrival(source, body, headers, None, datetime.now(UTC)).receipt
                messages[place] = Message("", queue, body, f"{report.receipt}.{place}", content_type, headers)
        while True:
            _drop_unpublishable(publisher, messages, batch)
            known_limit = publisher.max_body
            try:
                refused = await publisher.publish(list(messages.values()))
                break
            except BrokerError:
                if publisher.max_body == known_limit:
                    raise
                # The broker has just told its limit. What goes twice now is a repeat, which the worker drops.
                publisher = await Publisher.open(connection, publisher.max_body)
        for place, (report, _) in enumerate(batch):
            if refused and messages.get(place) in refused:
                report.error = "the queue is full"
            yield report


def _drop_unpublishable(publisher: Publisher, messages: dict[int, Message], batch: list[tuple[Upload, bytes]]) -> None:
    for place, message in list(messages.items()):
        try:
            publisher.check([message])
        except UnpublishableError as error:
            batch[place][0].error = f"the broker cannot take it: {error}"
            del messages[place]


def _batches(files: list[Path]) -> Iterator[list[tuple[Upload, bytes]]]:
    batch: list[tuple[Upload, bytes]] = []
    size = 0
    for file in files:
        name = str(file).encode(errors="backslashreplace").decode()
        try:
            batch.append((Upload(name), file.read_bytes()))
        except OSError as error:
            batch.append((Upload(name, error=error.strerror), b""))
        size += len(batch[-1][1])
        if len(batch) == _BATCH_FILES or size >= _BATCH_BYTES:
            yield batch
            batch, size = [], 0
    yield batch
