"""A MIG, compiled for walking: for each row, which rows may come next."""

import re
from collections.abc import Callable
from functools import cache, cached_property

from edi_codecs.profiles.model import LIST, USE_CASE, Row
from edi_codecs.profiles.profile import Profile
from edi_codecs.syntax.segments import COMPONENT, ELEMENT, Segment, part, split_segment
from edi_codecs.validation.elements import ordinary_form, values_of

_LOCATION_FIELDS = ("affected_messlokationen", "marktlokation")
"""Besides a LOC, these references of the written structs name a location."""


def tag_of(segment: str) -> str:
    return segment[:80].partition(ELEMENT)[0].partition(COMPONENT)[0]


class State:
    """The walk, just after a segment on this row. The row alone says which groups are open."""

    def __init__(self, row: Row, parent: "State | None", decimal_marks: str) -> None:
        self.row, self.parent, self._decimal_marks = row, parent, decimal_marks
        self.depth: int = parent.depth + 1 if parent else 0
        self.bit = 1 << row.index
        self.required_bits = sum(1 << child.index for child in row.children if child.required)
        self.is_vorgang = row.is_vorgang and parent is not None
        self.children = [State(child, self, decimal_marks) for child in row.children]
        self.opens_group = bool(self.children) or self.is_vorgang

        named = row.element_named
        self.date_at = (named["2380"].index, named["2379"].index) if "2380" in named and "2379" in named else None
        self.key_index = next((each.index for each in row.elements if each.field_name == USE_CASE), None)
        located = (each for each in row.elements if each.id == "3225" or each.field_name in _LOCATION_FIELDS)
        self.location_index = next((each.index for each in located), None)
        self.is_special = self.opens_group or (self.date_at, self.key_index, self.location_index) != (None,) * 3
        """Whether the walk has more to do for it than to make its node."""

        self.free_indexes = [each.index for each in row.elements if not each.codes]
        self.may_hold_only_codes = all(each.codes or not row.always_holds(each) for each in row.elements)
        self.match: Callable[[str], re.Match[str] | None] = self._compile_and_match
        self.by_text: dict[str, tuple[State, tuple[str | None, ...]]] = {}
        """The segments of nothing but codes that have followed so far, each with its state and values."""
        self.by_tag: dict[str, State] = {}
        """The successors whose tag is enough to know them. Filled with `successors`, like `by_opening`."""
        self.by_opening: dict[str, State] = {}
        """Others, by the first six or seven characters of their segments. Any segment may also take the long way."""

    def _compile_and_match(self, segment: str) -> re.Match[str] | None:
        # A message meets few of its MIG's rows, and compiling them all would slow `check` down.
        self.match = ordinary_form(self.row, self._decimal_marks).fullmatch
        return self.match(segment)

    def values_in(self, segment: str, limit: int | None = None) -> tuple[str | None, ...]:
        """Cut a segment on this row into its values. Of one that is not ordinary, only `limit` characters count."""
        ordinary = self.match(segment)
        return ordinary.groups() if ordinary else values_of(self.row, split_segment(segment[:limit]))

    @cached_property
    def successors(self) -> "list[State]":
        """The states that may follow this one, the nearest first."""
        successors = list(self.children)
        state = self
        while state.parent:
            later = [each for each in state.parent.children if each.row.place >= state.row.place]
            successors += [each for each in later if not (state.is_vorgang and each.row.field_name == LIST)]
            state = state.parent
        for each in successors:
            alike = [other for other in successors if other.row.tag == each.row.tag]
            if len(alike) == 1:
                self.by_tag[each.row.tag] = each
            # A nearer row that takes any first element would be the right one.
            nearer = [other.row for other in alike[: alike.index(each)] if other.parent is not each.parent]
            if each.row.later_mark or not all(row.qualifiers for row in nearer):
                continue
            for code in each.row.qualifiers:
                for end in (ELEMENT, COMPONENT, ""):
                    self.by_opening.setdefault(f"{each.row.tag}{ELEMENT}{code}{end}"[:7], each)
        return successors

    def fitting(self, segment: str) -> "list[State]":
        """Give the successors whose marks the segment has, or failing any, those in which it only fills too much."""
        parts = split_segment(segment[:4096])
        candidates = [each for each in self.successors if each.row.tag == parts[0][0]]
        exact = [each for each in candidates if each.has_marks(parts)]
        return exact or [each for each in candidates if each.has_marks(parts, only_codes=True)]

    def fits(self, segment: str) -> bool:
        parts = split_segment(segment[:4096])
        return self.row.tag == parts[0][0] and self.has_marks(parts)

    def has_marks(self, parts: Segment, *, only_codes: bool = False) -> bool:
        marks = [mark for mark in self.row.marks if not only_codes or any(mark.codes)]
        return all(part(parts, *mark.place) in mark.codes for mark in marks) and (bool(marks) or not only_codes)


@cache
def first_state(profile: Profile, decimal_marks: str) -> State:
    return State(profile.root, None, decimal_marks)
