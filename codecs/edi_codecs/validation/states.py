"""A MIG, compiled for walking: for each row, which rows may come next."""

import re
from collections.abc import Callable
from functools import cache, cached_property

from edi_codecs.profiles.model import USE_CASE, VORGANG, Row
from edi_codecs.profiles.profile import Profile
from edi_codecs.validation.elements import ordinary_form


class State:
    """The walk, just after a segment on this row. The row alone says which groups are open."""

    def __init__(self, row: Row, parent: "State | None") -> None:
        self.row = row
        self.parent = parent
        self.depth: int = parent.depth + 1 if parent else 0
        self.bit = 1 << row.index
        self.required_bits = sum(1 << child.index for child in row.children if child.required)
        self.is_vorgang = row.binding == VORGANG
        self.key_index = next((each.index for each in row.elements if each.binding == USE_CASE), None)
        ids = row.index_of
        self.date_at = (ids["2380"], ids["2379"]) if "2380" in ids and "2379" in ids else None
        self.children = [State(child, self) for child in row.children]
        self.opens_group = bool(self.children) or self.is_vorgang

    @cached_property
    def successors(self) -> "list[State]":
        """The nearest first."""
        found = list(self.children)
        state = self
        while state.parent:
            found += [each for each in state.parent.children if each.row.place >= state.row.place]
            state = state.parent
        return found

    @cached_property
    def moves(self) -> "dict[str, State | dict[str, State]]":
        """By tag, and where that is not enough, by qualifier."""
        by_tag: dict[str, list[State]] = {}
        for state in self.successors:
            by_tag.setdefault(state.row.tag, []).append(state)
        return {
            tag: states[0]
            if len(states) == 1
            else {qualifier: state for state in reversed(states) for qualifier in state.row.qualifiers}
            for tag, states in by_tag.items()
        }

    @cached_property
    def match(self) -> Callable[[str], re.Match[str] | None]:
        return ordinary_form(self.row).fullmatch


@cache
def first_state(profile: Profile) -> State:
    return State(profile.root, None)
