"""The segments of a long message, cut from its text when asked for. As a list they take five times its size."""

from array import array
from collections.abc import Iterator, Sequence
from itertools import accumulate, chain
from typing import overload

from edi_codecs.syntax.envelope import Interchange, Message
from edi_codecs.syntax.segments import SEGMENT

LONG_MESSAGE = 1024 * 1024
"""In characters."""
_RUN = 16 * 1024


def segments_of(interchange: Interchange, message: Message) -> Sequence[str]:
    """Give the same as `Interchange.segments`, in little memory."""
    if message.end - message.start < LONG_MESSAGE:
        return interchange.segments(message)
    return SegmentIndex(interchange.text, message.start, message.end)


class SegmentIndex(Sequence[str]):
    """Stands for `text[start:end].split(SEGMENT)`."""

    def __init__(self, text: str, start: int, end: int) -> None:
        self._text, self._start, self._end = text, start, end
        self._before = array("Q", accumulate(map(len, self), initial=start))
        """Where each segment would start if there were no terminators."""

    def __len__(self) -> int:
        return len(self._before) - 1

    def __iter__(self) -> Iterator[str]:
        return chain.from_iterable(self._runs())

    @overload
    def __getitem__(self, index: int) -> str: ...

    @overload
    def __getitem__(self, index: slice) -> list[str]: ...

    def __getitem__(self, index: int | slice) -> str | list[str]:
        before = self._before
        if isinstance(index, int):
            if index < 0:
                index = range(len(self))[index]
            return self._text[before[index] + index : before[index + 1] + index]
        first, after, step = index.indices(len(before) - 1)
        if step != 1 or first >= after:
            return [self[each] for each in range(first, after, step)]
        return self._text[before[first] + first : before[after] + after - 1].split(SEGMENT)

    def _runs(self) -> Iterator[list[str]]:
        start = self._start
        while (stop := self._text.find(SEGMENT, start + _RUN, self._end)) >= 0:
            yield self._text[start:stop].split(SEGMENT)
            start = stop + 1
        yield self._text[start : self._end].split(SEGMENT)
