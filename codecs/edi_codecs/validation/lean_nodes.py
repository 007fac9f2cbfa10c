"""Nodes for a Vorgang with a long list. Its conditions need the whole tree, whose values take ten times its text."""

from collections.abc import Callable, Sequence
from functools import lru_cache, partial

from edi_codecs.profiles.nodes import Node
from edi_codecs.validation.states import State

Values = tuple[str | None, ...]

LONG_VORGANG = 10_000
"""The segments after so many get lean nodes, which are slower to read."""


class LeanNode(Node, kw_only=True):
    """A node that cuts its values from its segment each time, instead of holding them. They cannot be changed."""

    cut: Callable[[int], Values]

    @property  # type: ignore[misc]
    def values(self) -> Values:  # type: ignore[override]
        return self.cut(self.number)


class LeanNodes:
    """Makes the lean nodes of one message."""

    def __init__(self, plain: Sequence[str], max_segment: int) -> None:
        self._cut = partial(_cut, plain, max_segment)
        self._by_state: dict[State, Callable[[int], Values]] = {}

    def new(self, state: State, number: int) -> Node:
        if state not in self._by_state:
            # The checks of one group mostly ask for the same few segments.
            self._by_state[state] = lru_cache(maxsize=16)(partial(self._cut, state))
        return LeanNode(state.row, number, (), cut=self._by_state[state])


def _cut(plain: Sequence[str], max_segment: int, state: State, number: int) -> Values:
    return state.values_in(plain[number - 1], max_segment)
