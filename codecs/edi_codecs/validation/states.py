"""A MIG, compiled for walking: for each row, which rows may come next."""

import re
from collections import Counter
from collections.abc import Callable
from functools import cache

from edi_codecs.profiles.model import USE_CASE, VORGANG, Row
from edi_codecs.profiles.profile import Profile
from edi_codecs.syntax.segments import COMPONENT, ELEMENT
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
        self.match: Callable[[str], re.Match[str] | None] = self._compile_and_match
        self.openings = [
            f"{row.tag}{ELEMENT}{code}{end}"[:7] for code in row.qualifiers for end in (ELEMENT, COMPONENT, "")
        ]
        self.successors: list[State] = []
        """The nearest first."""
        self.by_tag: dict[str, State] = {}
        """The successors whose tag is enough to know them."""
        self.by_qualifier: dict[str, State] = {}
        """The others, by the first seven characters of their segments. A shorter qualifier takes a longer way."""

    def _compile_and_match(self, segment: str) -> re.Match[str] | None:
        # A message meets few of its MIG's rows, and compiling them all would slow `check` down.
        self.match = ordinary_form(self.row).fullmatch
        return self.match(segment)

    def link(self) -> None:
        self.successors = list(self.children)
        state = self
        while state.parent:
            self.successors += [each for each in state.parent.children if each.row.place >= state.row.place]
            state = state.parent
        tags = Counter(each.row.tag for each in self.successors)
        for each in reversed(self.successors):
            if tags[each.row.tag] == 1:
                self.by_tag[each.row.tag] = each
            else:
                self.by_qualifier.update(dict.fromkeys(each.openings, each))
        for child in self.children:
            child.link()


@cache
def first_state(profile: Profile) -> State:
    state = State(profile.root, None)
    state.link()
    return state
