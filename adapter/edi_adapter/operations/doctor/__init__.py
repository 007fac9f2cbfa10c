"""The checks of `edi-adapter doctor`. None of them changes anything, or takes a message."""

from typing import Literal

import msgspec


class Check(msgspec.Struct, frozen=True):
    part: Literal["settings", "broker", "topology", "rights", "queues", "ledger"]
    level: Literal["ok", "warning", "fault"]
    """A fault keeps the worker from working, or a file from its answer."""
    text: str
    remedy: str | None = None
