"""The log: one JSON object a line on standard error, each with a fixed `event` name.

It holds ids, counts and codes. It holds nothing that may quote a file, such as a finding's text or an exception's.
"""

import logging
import os
import select
import sys
import threading
import time
import traceback
from collections.abc import Callable
from datetime import UTC, datetime
from pathlib import Path

import msgspec

_LEVELS = {"info": logging.INFO, "warning": logging.WARNING, "error": logging.ERROR}
_FRAMES_SHOWN = 6
_PAUSE_SECONDS = 0.02
_BUFFER_BYTES = 1024 * 1024
_CLOSE_SECONDS = 2


class Log:
    """Writes the lines on a thread, so that a pipe which nobody reads holds up nothing else."""

    def __init__(self, level: str, count_dropped: Callable[[int], None]) -> None:
        self._threshold = _LEVELS[level]
        self._count_dropped = count_dropped
        self._lines: list[bytes] = []
        self._unwritten_bytes = 0
        self._dropped = 0
        """Since the log last said so."""
        self._changed = threading.Condition()
        threading.Thread(target=self._write_for_ever, name="log", daemon=True).start()

    def info(self, event: str, **fields: object) -> None:
        self._add("info", event, fields)

    def warning(self, event: str, **fields: object) -> None:
        self._add("warning", event, fields)

    def error(self, event: str, **fields: object) -> None:
        self._add("error", event, fields)

    def flush(self) -> None:
        """Wait a moment for the last lines to be read, before the process ends."""
        with self._changed:
            self._changed.wait_for(lambda: not self._unwritten_bytes, _CLOSE_SECONDS)

    def take_over_libraries(self) -> None:
        logging.basicConfig(handlers=[_LibraryHandler(self)], level=logging.WARNING, force=True)
        silence_the_client()

    def _add(self, level: str, event: str, fields: dict[str, object]) -> None:
        if _LEVELS[level] < self._threshold:
            return
        line = msgspec.json.encode({"time": datetime.now(UTC), "level": level, "event": event, **fields}) + b"\n"
        # Routine lines leave room for those that tell of trouble.
        room = _BUFFER_BYTES if level == "info" else 2 * _BUFFER_BYTES
        with self._changed:
            if self._unwritten_bytes >= room:
                self._dropped += 1
                self._count_dropped(1)
                return
            self._lines.append(line)
            self._unwritten_bytes += len(line)
            self._changed.notify_all()

    def _write_for_ever(self) -> None:
        while True:
            with self._changed:
                self._changed.wait_for(lambda: self._lines)
                data, self._lines = b"".join(self._lines), []
            lost = _write(data).count(b"\n")
            self._count_dropped(lost)
            with self._changed:
                self._unwritten_bytes -= len(data)
                self._dropped += lost
                if self._dropped and not lost:
                    dropped, self._dropped = self._dropped, 0
                    self.warning("log.dropped", lines=dropped)
                self._changed.notify_all()
            # One write then serves many deliveries.
            time.sleep(_PAUSE_SECONDS)


def _write(data: bytes) -> bytes:
    """Give what a full disk or a closed pipe did not take. Python's own stream would keep its lock while it waits."""
    while data and sys.stderr:
        try:
            data = data[os.write(sys.stderr.fileno(), data) :]
        except BlockingIOError:
            select.select([], [sys.stderr], [])
        except OSError:
            break
    return data


def silence_the_client() -> None:
    """Silence the AMQP client, which logs with a traceback what also reaches us as a BrokerError."""
    for name in ("aiormq", "aio_pika"):
        logging.getLogger(name).setLevel(logging.CRITICAL + 1)


def whereabouts(error: BaseException) -> str:
    """Give an exception's type and the innermost frames, without its message."""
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
