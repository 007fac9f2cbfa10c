"""Putting files into an input queue, as a gateway or a backend would."""

import stat
import time
from collections.abc import AsyncIterator, Iterable, Iterator
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path

import anyio
import msgspec

from edi_adapter.broker.connection import BrokerError, Connection
from edi_adapter.broker.declaration import Inspector
from edi_adapter.broker.messages import BrokerMessage, UnpublishableError
from edi_adapter.broker.publisher import Publisher
from edi_adapter.ledger.stored.packing import encodable
from edi_adapter.pipeline.arrivals import read_arrival
from edi_adapter.pipeline.half_written import Fingerprint, has_a_working_name, looks_cut_off
from edi_adapter.policy.outcome import DeliverySource
from edi_adapter.runtime.concurrency import for_each

_RECENT_SECONDS, _WATCH_SECONDS = 10, 1
_BATCH_FILES = 200
_BATCH_BYTES = 4 * 1024 * 1024


class Upload(msgspec.Struct):
    file: str
    receipt: str | None = None
    """The id under which `trace` finds it."""
    error: str | None = None
    skipped: bool = False
    """It is not finished, and was not sent."""


def files_in(paths: Iterable[Path]) -> list[Path]:
    """List the files. A folder stands for all below it, in the order of their names, but for hidden ones."""
    files = []
    for path in paths:
        if path.is_dir():
            below = (each for each in sorted(path.rglob("*")) if each.is_file())
            files += [each for each in below if not any(part[0] == "." for part in each.relative_to(path).parts)]
        else:
            files.append(path)
    return files


async def unfinished_among(files: list[Path], named: set[Path], most_unpacked: int) -> set[Path]:
    """Find those that change while we watch, and those with a working name, unless one was `named` and has its end."""

    def is_a_draft(path: Path) -> bool:
        with suppress(OSError):
            return path not in named or (path.is_file() and looks_cut_off(path.read_bytes(), most_unpacked))
        return False

    def fingerprints(paths: Iterable[Path]) -> dict[Path, Fingerprint]:
        found = {}
        for path in paths:
            with suppress(OSError):
                # A pipe is read to its end anyway.
                if stat.S_ISREG((status := path.stat()).st_mode):
                    found[path] = Fingerprint.of(status)
        return found

    recently = time.time_ns() - _RECENT_SECONDS * 10**9
    watched = {path: each for path, each in fingerprints(files).items() if each.modified_ns > recently}
    if watched:
        await anyio.sleep(_WATCH_SECONDS)
    now = fingerprints(watched)
    changed = {path for path in watched if now.get(path) != watched[path]}
    return changed | {path for path in files if has_a_working_name(path.name) and is_a_draft(path)}


async def upload(
    connection: Connection, queue: str, source: DeliverySource | None, files: list[Path], headers: dict[str, str]
) -> AsyncIterator[Upload]:
    """Yield each file once the broker has confirmed it, or with the reason why it has not. A report has no source."""
    if (await Inspector(connection).depths([queue]))[queue] == "missing":
        raise BrokerError(f"there is no queue {queue}; start the worker once, or import `edi-adapter definitions`")
    publisher = await Publisher.open(connection)
    content_type = "application/edifact" if source == "inbound" else "application/json"
    # An argument that is not UTF-8 reaches us with lone surrogates.
    headers = {encodable(name): encodable(value) for name, value in headers.items()}

    async def send(numbered: tuple[int, tuple[Upload, bytes]]) -> None:
        place, (report, body) = numbered
        report.receipt = source and read_arrival(source, body, headers, None, datetime.now(UTC)).receipt
        try:
            publisher.ceilings.check_body(body)
            publisher.ceilings.check_properties(queue, headers)
        except UnpublishableError as error:
            report.error = f"the broker cannot take it: {error}"
            return
        if not await publisher.to_queue(
            queue, BrokerMessage(body, f"{report.receipt or 'report'}.{place}", content_type, headers)
        ):
            report.error = "the queue is full"

    for batch in _batches(files):
        while True:
            known_limit = publisher.max_body
            try:
                await for_each([each for each in enumerate(batch) if not each[1][0].error], send, publisher.window)
                break
            except BrokerError:
                if publisher.max_body == known_limit:
                    raise
                # The broker has just told its limit. What goes twice now is a repeat, which the worker drops.
                publisher = await Publisher.open(connection, max_body=publisher.max_body)
        for report, _ in batch:
            yield report


def _batches(files: list[Path]) -> Iterator[list[tuple[Upload, bytes]]]:
    batch: list[tuple[Upload, bytes]] = []
    size = 0
    for file in files:
        name = encodable(str(file))
        try:
            batch.append((Upload(name), file.read_bytes()))
        except OSError as error:
            batch.append((Upload(name, error=error.strerror), b""))
        size += len(batch[-1][1])
        if len(batch) == _BATCH_FILES or size >= _BATCH_BYTES:
            yield batch
            batch, size = [], 0
    yield batch
