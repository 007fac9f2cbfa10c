"""A sample message as a tree that never changes. Each edit gives a new tree."""

from collections.abc import Iterator
from datetime import datetime
from typing import NamedTuple

from edi_codecs.conditions.answers import ANY_CODE, decision_tree
from edi_codecs.messages.defaults import COUNTERS, is_demanded
from edi_codecs.profiles.model import USE_CASE
from edi_codecs.syntax.envelope import Header
from edi_codecs.syntax.issuers import issuer_of
from edi_codecs.syntax.segments import write_segment
from edi_codecs.syntax.writer import write_interchange, write_message
from edi_codecs.templates.values import GLNS, MARKET_IDS, asked_for, candidates, mentioned, times
from edi_codecs.validation.column import Column, ElementRule, RowRule

Address = tuple[int, ...]
"""The places among their siblings of a segment and the groups around it, from the message inward."""


class Sample(NamedTuple):
    rule: RowRule
    values: tuple[str | None, ...]
    children: "tuple[Sample, ...]"

    def at(self, address: Address) -> "Sample":
        return self.children[address[0]].at(address[1:]) if address else self

    def walk(self, address: Address = ()) -> "Iterator[tuple[Address, Sample]]":
        """In the order of the segments."""
        yield address, self
        for index, child in enumerate(self.children):
            yield from child.walk((*address, index))

    def replaced(self, address: Address, new: "Sample | None") -> "Sample":
        """None removes what stands there."""
        if not address:
            return new or self
        index, rest = address[0], address[1:]
        inner = self.children[index].replaced(rest, new) if rest else new
        return self._replace(children=(*self.children[:index], *filter(None, [inner]), *self.children[index + 1 :]))

    def with_child(self, child: "Sample") -> "Sample":
        return self._replace(children=tuple(sorted([*self.children, child], key=lambda each: each.rule.row.index)))

    def with_value(self, index: int, value: str | None) -> "Sample":
        return self._replace(values=(*self.values[:index], value, *self.values[index + 1 :]))

    def segment(self) -> list[list[str]]:
        row = self.rule.row
        parts = [[row.tag], *([""] * len(slot.parts) for slot in row.slots)]
        for element, value in zip(row.elements, self.values, strict=True):
            parts[element.element - 1][element.place[1] - 1] = value or ""
        return parts


class Sampler:
    """Makes the segments of one column, with values that are likely to pass."""

    def __init__(self, column: Column, now: datetime) -> None:
        self.column, self._now = column, now
        self.mentioned = mentioned(column)
        sender, receiver = (_party(column, label, place) for place, label in enumerate(("NAD+MS", "NAD+MR")))
        self._sparte = "gas" if receiver[0] in MARKET_IDS["gas"] else "strom"
        application = next(iter(column.use_case.application_references or column.profile.application_references), "")
        self._header = Header(*sender, *receiver, "SAMPLE", now, False, application)

    def file(self, message: Sample) -> bytes:
        segments = [write_segment(each.segment()) for address, each in message.walk() if address]
        unh = self.column.profile.identifier + write_segment([[""], *message.segment()[3:]])[:-1]
        return write_interchange(self._header, self._now, [write_message(1, unh, "".join(segments), len(segments))])

    def new(self, rule: RowRule) -> Sample:
        """With all that is demanded whatever else the message holds."""
        children = [self.new(child) for child in rule.children if child and _is_due(child)]
        sample = Sample(rule, (None,) * len(rule.elements), tuple(children))
        marked = {mark.place for mark in rule.row.marks if "" not in mark.codes}
        for each in rule.elements:
            is_asked = any(usage.clauses[0].demands and not usage.clauses[0].holds for usage in each.requirers)
            if each.is_always_there or is_asked or each.element.place in marked:
                sample = self._filled(sample, each)
        return sample

    def _filled(self, sample: Sample, rule: ElementRule) -> Sample:
        return sample if sample.values[rule.index] else next(self.variations(sample, rule), sample)

    def variations(self, sample: Sample, rule: ElementRule) -> Iterator[Sample]:
        """With each other value of this element. A date changes with its format, and an answer code with its list."""
        row, element = sample.rule.row, rule.element
        named = {name: sample.rule.elements[each.index] for name, each in row.element_named.items()}
        if element.id in ("2380", "2379") and {"2380", "2379"} <= named.keys():
            for layout in named["2379"].codes or named["2379"].element.codes:
                for value in times(layout, sample.values[0], self._sparte, self._now):
                    yield sample.with_value(named["2380"].index, value).with_value(named["2379"].index, layout)
        elif rule.tree_index is not None and (trees := sample.rule.elements[rule.tree_index].codes):
            for name in trees:
                named_codes = asked_for(rule.usage, self._sparte)
                for code in [*named_codes, *(self._answer_codes(name) or rule.codes)] or ["A01"]:
                    yield sample.with_value(rule.index, code).with_value(rule.tree_index, name)
        else:
            deciding = [] if rule.codes else self.mentioned.get(element.id, [])
            for value in self._fixed(sample, rule) or [*candidates(rule, row.label, self._sparte), *deciding]:
                yield sample.with_value(rule.index, value)

    def _answer_codes(self, name: str) -> list[str]:
        """Two of each cluster."""
        by_cluster: dict[str, list[str]] = {}
        for code, answer in (decision_tree(self.column.profile, name) or {}).items():
            by_cluster.setdefault(answer.cluster, []).append("A01" if code == ANY_CODE else code)
        return [code for codes in by_cluster.values() for code in codes[:2]]

    def _fixed(self, sample: Sample, rule: ElementRule) -> list[str]:
        row, element, header = sample.rule.row, rule.element, self._header
        if element.field_name == USE_CASE:
            return [self.column.id]
        if (row.tag, element.id) in COUNTERS:
            return ["1", "2", "3"]
        if element.id == "3039" and row.label in ("NAD+MS", "NAD+MR"):
            return [header.sender if row.label == "NAD+MS" else header.receiver]
        if row.tag == "NAD" and element.id == "3055":
            agency = issuer_of(sample.values[row.element_named["3039"].index] or header.sender).agency
            return [agency] if agency in rule.codes else []
        return []


def _party(column: Column, label: str, place: int) -> tuple[str, str]:
    """An id from an issuer that the column allows, and its qualifier in the UNB."""
    party = next(rule for rule in column.root.children if rule and rule.row.label == label)
    agencies = party.elements[party.row.element_named["3055"].index].codes
    ids = MARKET_IDS["strom"] if "293" in agencies else MARKET_IDS["gas"] if "332" in agencies else GLNS
    return ids[place], issuer_of(ids[place]).qualifier


def _is_due(rule: RowRule) -> bool:
    holds_key = any(row.holds_key for row in (rule.row, *rule.row.descendants()))
    return is_demanded(rule) or (holds_key and rule.usage.always_allowed)
