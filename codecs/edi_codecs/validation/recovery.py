"""Where a segment goes that fits nowhere, so that one fault gives one finding and no echoes."""

from collections.abc import Sequence
from typing import NamedTuple

from edi_codecs.profiles.nodes import Node
from edi_codecs.validation.states import State, tag_of

_LOOKAHEAD = 8


class Placement(NamedTuple):
    state: State | None
    """None if the segment is best left out."""
    headless: State | None = None
    """The group that it opens, for want of that group's first segment."""


class Recovery:
    """Places a stray segment, as seen from the walk's last state and the groups that are open."""

    def __init__(self, current: State, states: list[State], nodes: list[Node], *, has_key: bool) -> None:
        self._current, self._has_key = current, has_key
        self._occurred = {
            child
            for state, node in zip(states, nodes, strict=True)
            for child in state.children
            if node.seen & child.bit
        }

    def place(self, segments: Sequence[str], index: int) -> Placement:
        """Choose the reading of a segment under which most of the following segments fit."""
        segment, following = segments[index], segments[index + 1 : index + 1 + _LOOKAHEAD]
        tag = tag_of(segment)
        reachable = self._reachable()
        # Where readings tie: a due group without its head, a wrong qualifier, a stray segment, any other group.
        readings = [(self._count_fitting(self._current, following), 1, False, Placement(None))]
        for state in reachable:
            if state.row.tag == tag:
                run = self._count_fitting(state, following, entering=state)
                readings.append((run, 2, self._is_due(state) or state not in self._occurred, Placement(state)))
            if (state.row.most == 1 and state in self._occurred) or any(map(state.fits, following[:1])):
                continue
            for child in state.children:
                if child.fits(segment) and _comes_first(child, state):
                    run = self._count_fitting(child, following, entering=state)
                    readings.append(
                        (
                            run,
                            3 if self._is_wanted(state, child) else 0,
                            bool(child.match(segment)),
                            Placement(child, state),
                        )
                    )
        readings.sort(key=lambda reading: reading[3].state is None or not self._is_due(reading[3].state))
        return max(readings, key=lambda reading: reading[:3])[3]

    def may_follow(self) -> list[State]:
        return [state for state in self._reachable() if state.row.most > 1 or state not in self._occurred]

    def _is_due(self, state: State) -> bool:
        return state.row.required and state not in self._occurred

    def _is_wanted(self, group: State, child: State) -> bool:
        """Tell whether there is reason to open a group that lacks its first segment.

        There is if the MIG demands it, if a Vorgang or its Prüfidentifikator needs it, or if `child` makes it whole.
        """
        if group.is_vorgang:
            return not any(each.is_vorgang for each in self._occurred)
        if group.required_bits == child.bit and group not in self._occurred:
            return True
        return self._is_due(group) or (not self._has_key and any(each.key_index is not None for each in group.children))

    def _reachable(self) -> list[State]:
        """Give the states that may follow, up to the first place that is still due."""
        found: list[State] = []
        due_place = None
        for state in self._current.successors:
            place = state.depth, state.row.place
            if due_place not in (None, place):
                break
            found.append(state)
            if self._is_due(state):
                due_place = place
        return found

    def _count_fitting(self, state: State, following: Sequence[str], entering: State | None = None) -> int:
        """Count how many of the following segments fit, from that state on."""
        occurred = self._occurred
        if entering:
            occurred = (occurred - {*entering.children}) | {entering, state}
        for count, segment in enumerate(following):
            found = next(iter(state.fitting(segment)), None)
            if found is None or (found.row.most == 1 and found in occurred):
                return count
            state, occurred = found, (occurred - {*found.children}) | {found}
        return len(following)


def _comes_first(child: State, group: State) -> bool:
    return not any(each.row.required and each.row.place < child.row.place for each in group.children)
