"""The fast lane for Vorgänge that look alike, as those of one file mostly do.

A Vorgang without any finding is kept, with its tree and its content. A later one is its twin if it has the same rows,
and the same elements filled. The segments that differ are then put into the kept tree and content, and only those
checks run that could notice. If they find anything, the kept Vorgang is given up and the ordinary way is taken.
"""

from collections import Counter
from collections.abc import Callable, Sequence
from functools import cached_property
from operator import itemgetter
from typing import Any, NamedTuple

import msgspec

from edi_codecs.conditions.scope import Scope
from edi_codecs.messages.building import Builder, Fields, Plan
from edi_codecs.messages.reader import MessageReader
from edi_codecs.profiles.model import USE_CASE, Element, Row
from edi_codecs.profiles.nodes import Node
from edi_codecs.validation.column import column_of
from edi_codecs.validation.mig import cached_moment
from edi_codecs.validation.recheck import Recheck
from edi_codecs.validation.report import Report
from edi_codecs.validation.states import State, states_of

MOST_SEGMENTS = 2000
"""Of a Vorgang that is kept."""
_MOST_KEPT = 12

Values = tuple[str | None, ...]


class _Segment(NamedTuple):
    node: Node
    state: State
    fixed: Callable[[Values], object]
    """Picks what a twin must share: the values that tell the row from others, and those that are empty."""
    shared: object
    empty: int


class _Effect(NamedTuple):
    """What a change of one segment bears on."""

    node: Node
    steps: int
    plan: Plan
    fields: Fields
    lists: list[list[Any]] | None
    """Those in the content that this segment fills. None if it shares one with another segment."""


class _Recorder(Builder):
    """Remembers where each segment's values went."""

    places: dict[Node, tuple[Plan, Fields]] = {}

    def fill(self, plan: Plan, node: Node, fields: Fields) -> None:
        self.places[node] = plan, fields
        super().fill(plan, node, fields)


class Kept:
    """A sound Vorgang. After a twin is taken, its tree and content are the twin's, but for the segments' numbers."""

    def __init__(self, reader: MessageReader, use_case: str, node: Node, length: int) -> None:
        self.reader, self.use_case, self.node, self.length = reader, use_case, node, length
        self._first = 1 if node is reader.root else 0
        """The UNH is not compared here."""
        self._misfit = 0
        """Where the last one that was no twin differed. The next will likely do so too."""
        self.envelope = reader.new_envelope() if node is reader.root else {}
        self.content: Fields = {"id": "", "pruefidentifikator": use_case}

    @cached_property
    def _texts(self) -> Sequence[str]:
        start = self.node.number - 1
        return self.reader.segments.plain[start + self._first : start + self.length]

    @cached_property
    def _segments(self) -> list[_Segment]:
        states = states_of(self.reader.profile, self.reader.segments.characters.decimal_marks)
        segments = []
        for node in [self.node, *self.node.descendants()][self._first :]:
            empty = [index for index, value in enumerate(node.values) if value is None]
            indexes = [*empty, *(element.index for element in _identifying(node.row))]
            fixed: Callable[[Values], object] = itemgetter(*indexes) if indexes else len
            segments.append(_Segment(node, states[node.row], fixed, fixed(node.values), len(empty)))
        return segments

    @cached_property
    def _located(self) -> list[tuple[Node, int]]:
        return [(node, state.location_index) for node, state, *_ in self._segments if state.location_index is not None]

    def locations(self) -> tuple[str, ...]:
        return tuple({location: None for node, index in self._located if (location := node.values[index])})

    def differences(self, texts: Sequence[str]) -> list[tuple[int, Node]] | None:
        """The segments that differ, each with its place. None if these are no twin's."""
        found, known, segments, moments = [], self._texts, self._segments, self.reader.segments.moments
        if self._misfit and not segments[self._misfit].state.match(texts[self._misfit]):
            return None
        for place, text in enumerate(texts):
            if text != known[place]:
                old, state, fixed, shared, empty = segments[place]
                ordinary = state.match(text)
                if ordinary is None or fixed(values := ordinary.groups()) != shared or values.count(None) != empty:
                    self._misfit = place
                    return None
                moment = None
                if state.date_at and not (moment := cached_moment(moments, text, values, state.date_at)):
                    return None
                found.append((place, Node(old.row, 0, values, None, 0, moment)))
        return found

    @cached_property
    def _recheck(self) -> Recheck:
        enclosing = [] if self.node is self.reader.root else [self.reader.root]
        report = Report(column_of(self.reader.profile, self.use_case), self.reader.segments, self.reader.facts)
        return Recheck(report, self.node, enclosing)

    @cached_property
    def _builder(self) -> Builder:
        return Builder({}, self.envelope)

    @cached_property
    def _effects(self) -> list[_Effect]:
        """Builds the content."""
        recorder, plan = _Recorder({}, self.envelope), self.reader.plan(self.use_case)
        own_plan = plan if self.node is self.reader.root else plan.children[self.node.row.index]
        recorder.fill(own_plan or plan, self.node, self.content)
        filled = {node: self._lists(*recorder.places[node], node) for node, *_ in self._segments}
        fillers = Counter(id(each) for lists in filled.values() for each in lists)
        effects = []
        for node, lists in filled.items():
            free = [element for element in node.row.elements if element not in _identifying(node.row)]
            # Many times are held against the document's date.
            steps = self._recheck.everything if node.row.label == "DTM+137" else self._recheck.steps_for(node, free)
            is_alone = all(fillers[id(each)] == 1 for each in lists)
            effects.append(_Effect(node, steps, *recorder.places[node], lists if is_alone else None))
        return effects

    def _lists(self, plan: Plan, fields: Fields, node: Node) -> list[list[Any]]:
        names = {each.name for each in plan.layout.fields if each.name.many and node.values[each.element.index]}
        return [(self.envelope if name.in_envelope else fields)[name.text] for name in names]

    def take(self, texts: Sequence[str], differences: list[tuple[int, Node]], scope: Scope | None) -> bool:
        """False if the twin is not sound, which leaves this one spoilt. A whole message makes its own scope."""
        effects, builder, steps = self._effects, self._builder, 0
        self._texts = texts
        for place, new in differences:
            node, noticing, plan, fields, lists = effects[place]
            node.values, node.moment = new.values, new.moment
            steps |= noticing
            if lists is None:
                return False
            for each in lists:
                each.clear()
            builder.fill(plan, new, fields)
        scope = scope or self.reader.new_scope()
        counters = scope.next_twin()
        if builder.fits and self._recheck.is_still_sound(scope, steps):
            return True
        scope.counters = counters
        return False


def _identifying(row: Row) -> list[Element]:
    """The walk picks a row by these, and a message's parties are compared with its file's."""
    if row.label in ("NAD+MS", "NAD+MR"):
        return [each for each in row.elements if each.id in ("3035", "3039", "3055")]
    marked = {mark.place for variant in row.variants for mark in variant.marks}
    return [
        each
        for each in row.elements
        if each.place in marked or each.field_name == USE_CASE or (each.index == 0 and each.codes)
    ]


class Twins(msgspec.Struct, eq=False):
    """The Vorgänge that are kept for one file or one message, the last used first."""

    kept: list[Kept] = []

    def keep(self, kept: Kept) -> None:
        if kept.length <= MOST_SEGMENTS and not kept.reader.profile.has_later_marks:
            self.kept[: _MOST_KEPT + 1] = [kept, *self.kept[: _MOST_KEPT - 1]]

    def take(self, texts_for: Callable[[Kept], Sequence[str] | None], scope: Scope | None) -> Kept | None:
        """The one that now holds the next Vorgang. `texts_for` gives its segments, if it is as long as that one."""
        for place, kept in enumerate(self.kept):
            texts = texts_for(kept)
            differences = None if texts is None else kept.differences(texts)
            if texts is None or differences is None:
                continue
            if not kept.take(texts, differences, scope):
                del self.kept[place]
                return None
            if place:
                self.kept.insert(0, self.kept.pop(place))
            return kept
        return None
