"""Acknowledging deliveries in few frames, and never one that is unfinished."""


class Acks:
    """The delivery tags of one channel, which count up from 1."""

    def __init__(self) -> None:
        self._floor = 0
        """This tag and all below it are acked."""
        self._acked: set[int] = set()
        self._finished: set[int] = set()

    def __bool__(self) -> bool:
        return bool(self._finished)

    def finish(self, tag: int) -> None:
        self._finished.add(tag)

    def skip(self, tag: int) -> None:
        """Note that a delivery needs no ack, since it has gone back to its queue."""
        self._acked.add(tag)

    def take(self) -> list[tuple[int, bool]]:
        """Take the acks to send now, as tag and `multiple`: one for the unbroken run, and one for each beyond a gap."""
        finished, self._finished = self._finished, set()
        run_end = None
        while (tag := self._floor + 1) in finished or tag in self._acked:
            self._floor = tag
            if tag in finished:
                run_end = tag
            finished.discard(tag)
            self._acked.discard(tag)
        self._acked |= finished
        return ([(run_end, True)] if run_end else []) + [(tag, False) for tag in sorted(finished)]
