"""What the folders of a bridge have in common."""

import errno
import os
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from anyio import to_thread

T = TypeVar("T")

OWN_FOLDER = ".edi-adapter"
"""Inside each folder, so that a file can be renamed into or out of it."""
PRUNE_SECONDS = 3600


async def on_a_thread(work: Callable[[], T]) -> T:
    """Run the work on a thread, so that a share that hangs holds up neither the bridge's probes nor its stop."""
    return await to_thread.run_sync(work, abandon_on_cancel=True)


def sync_folder(folder: Path) -> None:
    """Make its new and renamed entries outlast a power cut."""
    descriptor = os.open(folder, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    except OSError as error:
        # Some shares have no such call, and make each change durable at once.
        if error.errno not in (errno.EINVAL, errno.ENOTSUP):
            raise
    finally:
        os.close(descriptor)


def trouble(folder: Path, error: OSError) -> str:
    return f"{folder}: {error.strerror}"
