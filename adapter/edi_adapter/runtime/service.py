"""The life that the worker, a bridge and the console have in common."""

from collections.abc import Awaitable

from edi_adapter.runtime.logs import Log, whereabouts

_FIRST_PAUSE, _LONGEST_PAUSE = 0.1, 5.0
_STEADY_SECONDS = 5


class FatalError(Exception):
    """A fault that waiting cannot mend. Its text says what would."""


def cannot_listen(host: str, port: int, setting: str, error: OSError) -> FatalError:
    return FatalError(f"cannot listen on {host}:{port}: {error}; set {setting}")


async def run_service(name: str, log: Log, life: Awaitable[None], *explained: type[Exception]) -> int:
    """Run it to its end, log how it ended, and give the exit status. Only an explained error's text is logged."""
    log.take_over_libraries()
    status = 0
    try:
        await life
    except Exception as error:
        status, is_explained = 1, isinstance(error, (FatalError, *explained))
        log.error(f"{name}.failed", error=str(error) if is_explained else whereabouts(error))
    log.info(f"{name}.stopped", status=status)
    log.flush()
    return status


def next_pause(pause: float, session_seconds: float) -> float:
    """Double the pause before reconnecting. After a session that lasted a while, the pauses start anew."""
    return _FIRST_PAUSE if session_seconds > _STEADY_SECONDS else min(2 * max(pause, _FIRST_PAUSE), _LONGEST_PAUSE)
