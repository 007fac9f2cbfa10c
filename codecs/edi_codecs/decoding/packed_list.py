"""A list that keeps its items compressed, for the Vorgänge of a delivery that is nothing but faults."""

import pickle
import zlib
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, TypeVar

Item = TypeVar("Item")

_RUN = 32
"""How many items are compressed together. It is small, since a delivery may have thousands of short lists."""


class PackedList(Sequence[Item]):
    """Grows at its end, and is meant to be read from its start. What it gives may be copies, so do not change them."""

    def __init__(self, items: Iterable[Item] = ()) -> None:
        self._runs: list[bytes] = []
        self._rest: list[Item] = []
        """The last items, which do not fill a run yet."""
        self._packed_count = 0
        self.extend(items)
        # A list that is made from its items seldom grows further.
        if self._runs and self._rest:
            self._pack_rest()

    def append(self, item: Item) -> None:
        self._rest.append(item)
        if len(self._rest) == _RUN:
            self._pack_rest()

    def _pack_rest(self) -> None:
        self._runs.append(zlib.compress(pickle.dumps(self._rest, pickle.HIGHEST_PROTOCOL), 1))
        self._packed_count += len(self._rest)
        self._rest = []

    def extend(self, items: Iterable[Item]) -> None:
        for item in items:
            self.append(item)

    def __len__(self) -> int:
        return self._packed_count + len(self._rest)

    def __iter__(self) -> Iterator[Item]:
        for run in self._runs:
            yield from pickle.loads(zlib.decompress(run))
        yield from self._rest

    def __getitem__(self, place: Any) -> Any:
        """Unpacks the whole list, so a loop should iterate instead."""
        return list(self)[place]
