"""The three sizes of delivery. Each has its own way through the worker, so that none waits behind a larger one."""

from anyio import to_thread

from edi_adapter.policy.contents import gunzipped
from edi_adapter.policy.settings import Limits
from edi_adapter.settings import Settings
from edi_codecs.engine import GZIP

SMALL_BYTES = 64 * 1024
MEDIUM_BYTES = 4 * 1024 * 1024
_IDLE_PROCESS_BYTES, _TIMES_ITS_FILE = 200_000_000, 20


def most_in_a_bulk_process(limits: Limits) -> int:
    """Give the largest file for a bulk process. Several run beside the one for large files, so each gets less."""
    return max(MEDIUM_BYTES, _largest(limits) // 4)


def memory_of_a_process(settings: Settings) -> int:
    """Give a deciding process's limit. It leaves the worker its share of the bound in docs/limits.md."""
    return settings.worker.process_bytes or _IDLE_PROCESS_BYTES + _TIMES_ITS_FILE * _largest(settings.limits)


def _largest(limits: Limits) -> int:
    return max(limits.in_flight_bytes, limits.file_bytes, limits.gunzipped_bytes)


async def plain_size(body: bytes, enough: int = MEDIUM_BYTES) -> int:
    """Give the unpacked size, or just something over `enough`. The size that a gzip file states may be false."""
    if not body.startswith(GZIP) or len(body) > enough:
        return len(body)
    if len(body) <= SMALL_BYTES and (size := _count_unpacked(body, SMALL_BYTES)) <= SMALL_BYTES:
        return size
    return await to_thread.run_sync(_count_unpacked, body, enough)


def _count_unpacked(body: bytes, enough: int) -> int:
    return max(len(body), sum(map(len, gunzipped(body, enough))))
