"""Making the segments of one column, with values that are likely to pass."""

from collections.abc import Iterable, Iterator
from datetime import datetime
from itertools import count

from edi_codecs.conditions import query as q
from edi_codecs.conditions.answers import ANY_CODE, decision_tree
from edi_codecs.encoding.defaults import is_demanded
from edi_codecs.profiles.model import USE_CASE, Row
from edi_codecs.templates.parties import PARTIES, PARTY_BY_ID, SampleParty
from edi_codecs.templates.samples import Sample, SampleMessage
from edi_codecs.templates.values import USUAL_CODES, listed_codes, times, usual_values, values_named_in
from edi_codecs.validation.column import Column, ElementRule, RowRule

_NAMING = {("LOC", "3225"), ("IDE", "7402"), ("DOC", "1004"), ("CNI", "1490"), ("EQD", "8260"), ("RFF", "1156")}
_NAMING |= {("CAV+Z30", "7110"), ("RFF+Z20", "1154"), ("CCI+Z19", "7037"), ("SEQ+Z79", "1050"), ("SEQ+ZH0", "1050")}
"""By tag or label: the elements that name a thing, so that a second segment needs another value."""


class Sampler:
    def __init__(self, column: Column, now: datetime, sparte: str | None = None) -> None:
        self.column, self.now = column, now
        self._keys = count(1)
        self._values: dict[tuple[ElementRule, str | None], list[str]] = {}
        directions = column.profile.processes.directions.get(column.use_case.key)
        receiver = next((rule for rule in column.root.children if rule and rule.row.label == "NAD+MR"), None)
        agencies = receiver.elements[receiver.row.element_named["3055"].index].codes if receiver else {}
        by_agency = "gas" if "332" in agencies and "293" not in agencies else "strom"
        self.sparte = (directions and directions.sparte) or sparte or by_agency
        roles = min(directions.pairs, key=_oddness) if directions and directions.pairs else ("LF", "NB")
        self._parties = {"NAD+MS": self._ranked(roles[0], 0), "NAD+MR": self._ranked(roles[1], roles[0] == roles[1])}

    def _ranked(self, role: str, skipped: int) -> list[SampleParty]:
        return sorted(PARTIES, key=lambda party: (party.sparte != self.sparte, party.role != role))[skipped:]

    def start(self) -> SampleMessage:
        """Make a first message, whose root has the key 0."""
        message = SampleMessage(self.new(self.column.root)._replace(key=0), self.now)
        # Where the Prüfidentifikator stands in groups that exclude each other, none of them is plainly due.
        rows = [row for row in self.column.rules if row.holds_key]
        if rows and not any(map(message.on, rows)):
            message = next(self.new_places(message, 0, rows[0]))[0]
        return message

    def new(self, rule: RowRule) -> Sample:
        """Make a segment or group with all that is demanded whatever else the message holds."""
        sample = Sample(next(self._keys), rule, (None,) * len(rule.elements))
        marked = {mark.place for mark in rule.row.marks if "" not in mark.codes}
        # The codes come first, since they say what the other values are.
        for each in sorted(rule.elements, key=lambda each: not each.element.codes):
            is_asked = any(usage.clauses[0].demands and not usage.clauses[0].holds for usage in each.requirers)
            if (each.is_always_there or is_asked or each.element.place in marked) and not sample.values[each.index]:
                sample = next(self.variations(sample, each), sample)
        return sample.with_children([self.new(child) for child in rule.children if child and self.is_due(child)])

    def is_due(self, rule: RowRule) -> bool:
        holds_key = any(row.holds_key for row in (rule.row, *rule.row.descendants()))
        return is_demanded(rule) or (holds_key and rule.usage.always_allowed)

    def allows(self, rule: ElementRule, value: str) -> bool:
        return value in rule.codes or not rule.codes

    def copy(self, sample: Sample) -> Sample:
        return sample._replace(key=next(self._keys), children=tuple(map(self.copy, sample.children)))

    def add(self, message: SampleMessage, parent: int, sample: Sample) -> tuple[SampleMessage, Sample] | None:
        """Add a segment to the message, with its names made new. Give None if the MIG has no room for it."""
        if len(message.on(sample.row, parent)) >= sample.row.most:
            return None
        wider = message.added(parent, sample)
        for each in sample.walk():
            for rule in each.rule.elements:
                if each.values[rule.index] and _names_a_thing(each.row, rule):
                    taken = {other.values[rule.index] for other in wider.segments if _is_namesake(other, each)}
                    own = wider.by_key[each.key]
                    free = (one for one in (own, *self.variations(own, rule)) if one.values[rule.index] not in taken)
                    wider = wider.replaced(next(free, own))
        return wider, wider.by_key[sample.key]

    def places(self, message: SampleMessage, inside: int, row: Row) -> Iterator[tuple[SampleMessage, Sample]]:
        """Yield each segment on that row within the group, and then new ones, with any groups that they need."""
        yield from ((message, sample) for sample in message.on(row, inside))
        yield from self.new_places(message, inside, row)

    def new_places(self, message: SampleMessage, inside: int, row: Row) -> Iterator[tuple[SampleMessage, Sample]]:
        if row.parent is None or row not in self.column.rules or message.by_key[inside].row not in row.ancestors:
            return
        for wider, parent in self.places(message, inside, row.parent):
            if parent.key not in message.by_key and (due := wider.on(row, parent.key)):
                yield wider, due[0]
            elif added := self.add(wider, parent.key, self.new(self.column.rules[row])):
                yield added

    def variations(self, sample: Sample, rule: ElementRule, first: Iterable[str] = ()) -> Iterator[Sample]:
        """Yield the segment with each value that this element might have, and `first` before the others."""
        if rule.tree_index is not None and (trees := sample.rule.elements[rule.tree_index].codes):
            first = list(first)
            for name in sorted(trees, key=lambda name: name != sample.values[rule.tree_index or 0]):
                for code in self._answer_codes(name, [*first, *self._asked(rule)]) or list(rule.codes) or ["A01"]:
                    yield sample.with_value(rule.index, code).with_value(rule.tree_index, name)
            return
        if rule.element.id == "2380" and not sample.value("2379"):
            sample = next(self.variations(sample, sample.rule.elements[sample.row.element_named["2379"].index]), sample)
        for value in dict.fromkeys([*first, *self._candidates(sample, rule)]):
            if self.allows(rule, value):
                yield self.with_value(sample, rule, value)

    def with_value(self, sample: Sample, rule: ElementRule, value: str) -> Sample:
        """Set a value. A date changes with its format, an id with its agency, and a code with its code list."""
        before, named, number = sample, sample.row.element_named, rule.element.id
        sample = sample.with_value(rule.index, value)
        if value == before.values[rule.index]:
            return sample
        if number == "2379" and "2380" in named:
            spelt = times(value, sample.values[0], self.sparte, self.now)
            return sample.with_value(named["2380"].index, next(iter(spelt), None))
        if number == "3039" and "3055" in named and value in PARTY_BY_ID:
            return sample.with_value(named["3055"].index, PARTY_BY_ID[value].agency)
        if number == "3055" and (party := PARTY_BY_ID.get(sample.value("3039") or "")):
            alike = [each for each in PARTIES if each.agency == value and each.role == party.role]
            alike.sort(key=lambda each: (each.sparte != party.sparte, each.id[9] != party.id[9]))
            return sample.with_value(named["3039"].index, (alike[0] if alike else party).id)
        if number == "7143" and sample.value("7140") and rule.element.element == named["7140"].element:
            return next(self.variations(sample, sample.rule.elements[named["7140"].index]))
        for answer in sample.rule.elements:
            code = sample.values[answer.index]
            if answer.tree_index == rule.index and (codes := self._answer_codes(value, [code] if code else [])):
                return sample.with_value(answer.index, codes[0])
        return sample

    def _answer_codes(self, tree_name: str, first: list[str]) -> list[str]:
        tree = decision_tree(self.column.profile, tree_name) or {}
        listed = [code for code in first if code in tree or ANY_CODE in tree or not tree]
        return list(dict.fromkeys([*listed, *("A01" if code == ANY_CODE else code for code in tree)]))

    def _candidates(self, sample: Sample, rule: ElementRule) -> list[str]:
        row, element = sample.row, rule.element
        if element.field_name == USE_CASE:
            return [self.column.id]
        if element.id == "2380":
            return times(sample.value("2379") or "", sample.values[0], self.sparte, self.now)
        if element.id == "3039" and "3055" in row.element_named:
            agencies = sample.rule.elements[row.element_named["3055"].index].codes
            parties = self._parties.get(row.label) or self._ranked("MSB", 0)
            return [party.id for party in parties if party.agency in agencies or not agencies]
        if codes := list(rule.codes or element.codes):
            return sorted(codes, key=lambda code: code != USUAL_CODES.get(element.id))
        code_type = sample.value("7143") if element.id == "7140" else "Z11" if row.label == "CAV+ZH9" else None
        if (rule, code_type) not in self._values:
            listed = listed_codes(self.column.profile.code_lists, code_type, self.sparte) if code_type else []
            own = [party.id for party in self._ranked("MSB", 0)[:2] if (row.tag, element.id) == ("CAV", "1131")]
            self._values[rule, code_type] = usual_values(row, element, [*listed, *self._asked(rule), *own])
        return self._values[rule, code_type]

    def _asked(self, rule: ElementRule) -> list[str]:
        """List the values that the tests of an element's cell name."""
        tests = [each.definition.must for each in (rule.usage.conditions if rule.usage else ())]
        tests = [
            test
            for test in tests
            if test and not (isinstance(test, q.InFormat) and test.name in ("decimals", "digits"))
        ]
        values = [value for test in tests if test for value in values_named_in(test) if value not in ("0", "-1")]
        return sorted(values, key=lambda value: value in PARTY_BY_ID and PARTY_BY_ID[value].sparte != self.sparte)


def _oddness(pair: tuple[str, str]) -> tuple[bool, ...]:
    """Rank a direction, lowest for the one that a reader expects: between two of the three main roles."""
    return pair[0] == pair[1], *(role not in ("LF", "NB", "MSB") for role in pair)


def _names_a_thing(row: Row, rule: ElementRule) -> bool:
    return not _NAMING.isdisjoint({(row.tag, rule.element.id), (row.label, rule.element.id)})


def _is_namesake(other: Sample, sample: Sample) -> bool:
    is_alike = other.row is sample.row or (other.row.label == sample.row.label == "CAV+Z30")
    return is_alike and other.key != sample.key
