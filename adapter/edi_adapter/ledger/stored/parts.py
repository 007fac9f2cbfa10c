"""How an attempt's original and outputs are stored, so that no bytes stand twice. No I/O.

A small original lies in the first part of the outbox, and is compressed together with the outputs that quote it.
A larger one has a row of its own, and an output that is a copy of it only says where it lies in there.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple, cast

import msgspec
from msgspec.structs import replace

from edi_adapter.ledger.database import TableRow
from edi_adapter.ledger.entries import Entry
from edi_adapter.ledger.stored.packing import compress, decompress, pack, unpacked_size, unpacker
from edi_adapter.policy.outcome import Output
from edi_codecs.engine import GZIP

PART_BYTES = 1024 * 1024
COPIES_OF_THE_ORIGINAL = ("unvalidated", "rejected", "held")
_OUTPUTS_PER_PART = 1000
_SMALL_ORIGINAL_BYTES = 64 * 1024


class _Part(msgspec.Struct, omit_defaults=True):
    outputs: list[Output]
    original: bytes | None = None
    copies: dict[int, tuple[int, int]] = {}
    """By the position of an output that has no body: where that starts and ends in the original."""
    events: list[int] = []
    """The positions of those for `events`. The release with schema 4 lacks that target, so they stand under another."""


_unpack: Callable[[bytes], _Part | list[Output]] = unpacker(_Part | list[Output])  # type: ignore[arg-type]
"""Schema 1 has the bare list."""


class Place(NamedTuple):
    """Where an output lies in the outbox."""

    part: int
    position: int


class PackedPart(NamedTuple):
    packed: bytes
    original: bytes | None = None
    """Compressed, if the part has copies of it."""

    @property
    def size(self) -> int:
        """Count the bytes that the part has once it is unpacked."""
        return unpacked_size(self.packed) + unpacked_size(self.original or b"")

    def outputs(self) -> list[Output]:
        part = _unpack(self.packed)
        if isinstance(part, list):
            return part
        for position in part.events:
            part.outputs[position].target = "events"
        if self.original:
            original = decompress(self.original)
            for position, (start, end) in part.copies.items():
                part.outputs[position].body = original[start:end]
        return part.outputs


def original_in(body: bytes | None, compressed: bool | None, first_part: bytes) -> bytes:
    """Take the original from the columns of `original`, or else from the first part."""
    if body is None:
        return cast(bytes, cast(_Part, _unpack(first_part)).original)
    return decompress(body) if compressed else body


class Layout:
    """The rows of one entry in the tables `original` and `outbox`."""

    def __init__(self, entry: Entry) -> None:
        self._original, self._outputs = entry.arrival.body, entry.outputs
        self._together = bool(entry.outputs) and len(self._original) <= _SMALL_ORIGINAL_BYTES
        self._searched_to = 0
        self.our_files: dict[bytes, Place] = {}
        """By their bytes. It is complete once `parts` has run."""

    def original(self) -> Iterator[TableRow]:
        if not self._together:
            yield True, compress(self._original)

    def parts(self) -> Iterator[TableRow]:
        number, size, part = 0, 0, _Part([], self._original if self._together else None)
        for count, output in enumerate(self._outputs, 1):
            if output.target == "outbound":
                self.our_files[output.body] = Place(number, len(part.outputs))
            elif output.target == "events":
                part.events.append(len(part.outputs))
                output = replace(output, target="acknowledgements")
            elif span := self._span_of(output):
                part.copies[len(part.outputs)] = span
                output = replace(output, body=b"")
            part.outputs.append(output)
            size += len(output.body)
            if size >= PART_BYTES or len(part.outputs) == _OUTPUTS_PER_PART or count == len(self._outputs):
                yield number, bool(part.copies), pack(part)
                number, size, part = number + 1, 0, _Part([])

    def _span_of(self, output: Output) -> tuple[int, int] | None:
        if self._together or output.target not in COPIES_OF_THE_ORIGINAL:
            return None
        if output.body == self._original:
            return 0, len(self._original)
        # Interchanges come in their order, so one pass finds them all.
        start = -1 if self._original.startswith(GZIP) else self._original.find(output.body, self._searched_to)
        if start < 0:
            return None
        self._searched_to = start
        return start, start + len(output.body)
