"""The three sizes of delivery. Each has its own way through the worker, so that none waits behind a larger one."""

import zlib
from contextlib import suppress

from anyio import to_thread

from edi_codecs.syntax.delivery import GZIP

SMALL_BYTES = 64 * 1024
MEDIUM_BYTES = 4 * 1024 * 1024


async def plain_size(body: bytes) -> int:
    """Unpacked, or just something over MEDIUM_BYTES. The size that a gzip file states may be false."""
    if not body.startswith(GZIP) or len(body) > MEDIUM_BYTES:
        return len(body)
    if len(body) <= SMALL_BYTES and (size := _count_unpacked(body, SMALL_BYTES)) <= SMALL_BYTES:
        return size
    return await to_thread.run_sync(_count_unpacked, body, MEDIUM_BYTES)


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
