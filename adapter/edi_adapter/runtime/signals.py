"""The signals of a process that runs until it is stopped: the worker, a bridge or the console."""

import signal
from collections.abc import AsyncIterator, Callable
from contextlib import AbstractContextManager

import anyio

from edi_adapter.runtime.logs import Log

_STOPPING = (signal.SIGTERM, signal.SIGINT)
_IGNORED = (signal.SIGHUP, signal.SIGUSR1, signal.SIGUSR2)
"""Other servers take these as a request to read their settings or open their log again. By default each would kill."""
HANDLED = (*_STOPPING, *_IGNORED)


def receiving() -> AbstractContextManager[AsyncIterator[signal.Signals]]:
    return anyio.open_signal_receiver(*HANDLED)


async def until_a_stop(
    received: AsyncIterator[signal.Signals], log: Log, reload: Callable[[], object] | None = None
) -> None:
    """Wait for a signal that stops the process. Until then, call `reload` at each SIGHUP."""
    while (number := await anext(received)) in _IGNORED:
        if reload and number == signal.SIGHUP:
            reload()
        else:
            log.warning("signal.ignored", signal=number.name, hint="the settings are read only at the start")
