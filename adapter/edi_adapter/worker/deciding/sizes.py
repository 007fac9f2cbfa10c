"""The three sizes of delivery. Each has its own way through the worker, so that none waits behind a larger one."""

import zlib
from contextlib import suppress

from anyio import to_thread

from edi_adapter.policy.settings import Limits
from edi_adapter.settings import Settings
from edi_codecs.syntax.delivery import GZIP

SMALL_BYTES = 64 * 1024
MEDIUM_BYTES = 4 * 1024 * 1024
_IDLE_PROCESS_BYTES, _TIMES_ITS_FILE = 200_000_000, 20


def most_in_a_bulk_process(limits: Limits) -> int:
    """Several such processes run beside the one for large files, so each gets a part of what that one may."""
    return max(MEDIUM_BYTES, _largest(limits) // 4)


def memory_of_a_process(settings: Settings) -> int:
    """What a deciding process limits itself to. It leaves the worker its share of the bound in docs/delivery.md."""
    return settings.worker.process_bytes or _IDLE_PROCESS_BYTES + _TIMES_ITS_FILE * _largest(settings.limits)


def _largest(limits: Limits) -> int:
    return max(limits.in_flight_bytes, limits.file_bytes, limits.gunzipped_bytes)


async def plain_size(body: bytes, enough: int = MEDIUM_BYTES) -> int:
    """Unpacked, or just something over `enough`. The size that a gzip file states may be false."""
    if not body.startswith(GZIP) or len(body) > enough:
        return len(body)
    if len(body) <= SMALL_BYTES and (size := _count_unpacked(body, SMALL_BYTES)) <= SMALL_BYTES:
        return size
    return await to_thread.run_sync(_count_unpacked, body, enough)


def _count_unpacked(body: bytes, enough: int) -> int:
    size = position = 0
    view = memoryview(body)
    # What is damaged is refused quickly.
    with suppress(zlib.error):
        while body.startswith(GZIP, position) and size <= enough:
            member = zlib.decompressobj(wbits=31)
            # A step unpacks to at most a thousand times its size.
            while not member.eof and size <= enough and (step := view[position : position + 1024]):
                size += len(member.decompress(step))
                position += len(step) - len(member.unused_data)
    return max(size, len(body))
