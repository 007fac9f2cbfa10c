"""The log: one JSON object a line on standard error, each with a fixed `event` name.

It holds ids, counts and codes. It holds nothing that may quote a file, such as a finding's text or an exception's.
"""

import asyncio
import logging
import sys
import traceback
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path

import msgspec

_LEVELS = {"info": logging.INFO, "warning": logging.WARNING, "error": logging.ERROR}
_FRAMES_SHOWN = 6
_FLUSH_SECONDS = 0.05


class Log:
    def __init__(self, level: str) -> None:
        self._threshold = _LEVELS[level]
        self._lines: list[bytes] = []

    def info(self, event: str, **fields: object) -> None:
        self._write("info", event, fields)

    def warning(self, event: str, **fields: object) -> None:
        self._write("warning", event, fields)

    def error(self, event: str, **fields: object) -> None:
        self._write("error", event, fields)

    def flush(self) -> None:
        lines, self._lines = self._lines, []
        # A full disk under the log must not fail a delivery.
        with suppress(OSError):
            sys.stderr.buffer.write(b"".join(lines))
            sys.stderr.buffer.flush()

    def take_over_libraries(self) -> None:
        logging.basicConfig(handlers=[_LibraryHandler(self)], level=logging.WARNING, force=True)
        # It would repeat what reaches us as a BrokerError.
        logging.getLogger("aiormq").setLevel(logging.CRITICAL)

    def _write(self, level: str, event: str, fields: dict[str, object]) -> None:
        if _LEVELS[level] >= self._threshold:
            line = msgspec.json.encode({"time": datetime.now(UTC), "level": level, "event": event, **fields})
            routine = level == "info" and event.startswith("delivery.")
            if routine and not self._lines:
                # One write then serves many deliveries.
                asyncio.get_running_loop().call_later(_FLUSH_SECONDS, self.flush)
            self._lines.append(line + b"\n")
            if not routine:
                self.flush()


def whereabouts(error: BaseException) -> str:
    """An exception's type and the innermost frames, without its message."""
    frames = [
        f"{Path(frame.f_code.co_filename).name}:{line} {frame.f_code.co_name}"
        for frame, line in traceback.walk_tb(error.__traceback__)
    ]
    return " < ".join([type(error).__name__, *reversed(frames[-_FRAMES_SHOWN:])])


class _LibraryHandler(logging.Handler):
    """Passes on a record's template and not its arguments, which may be whole messages."""

    def __init__(self, log: Log) -> None:
        super().__init__()
        self._log = log

    def emit(self, record: logging.LogRecord) -> None:
        error = record.exc_info[1] if record.exc_info else None
        text = str(record.msg).partition("\n")[0].partition("(")[0]
        self._log.warning("library.warning", logger=record.name, text=text, error=error and whereabouts(error))
