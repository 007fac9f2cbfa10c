"""From the fields of a request to segments, along the same layout that decoding follows."""

from collections.abc import Mapping
from functools import cache
from typing import Any, NamedTuple

from edi_codecs.decoding.building import Fields
from edi_codecs.encoding.days import day_starts, start_of
from edi_codecs.encoding.defaults import COUNTERS, fixed_code, writes_itself
from edi_codecs.encoding.form import Value
from edi_codecs.encoding.named_parts import expand, parts_with_a_place
from edi_codecs.encoding.series_lane import ValueRun, take_run
from edi_codecs.encoding.spelling import COUNTRY, UnknownFieldError, json_type, spell_country, spell_time, spell_value
from edi_codecs.errors import bad_field
from edi_codecs.layout.model import ElementField, FieldSort, Name, RowLayout
from edi_codecs.layout.parts import PART_NAMES
from edi_codecs.profiles.model import LIST, USE_CASE, VORGANG
from edi_codecs.structs.payload import RequestEnvelope
from edi_codecs.syntax.findings import Finding
from edi_codecs.syntax.issuers import issuer_of
from edi_codecs.syntax.segments import OUTSIDE_UNOC, describe_character, quoted, write_segment
from edi_codecs.validation.column import ElementRule, RowRule

Pair = tuple[RowLayout, RowRule]
Spelt = dict[tuple[object, ...], str]
"""The segments that one request has had so far, by their row and the content of their fields."""

_MOST_SPELT = 4096
_NO_ALIASES: Mapping[str, str] = {}


class Parties(NamedTuple):
    sender: str
    receivers_sparte: str | None


class RequestObject:
    """An object of the request, and which of its fields have found a place."""

    __slots__ = ("aliases", "counters", "fields", "path", "placed")

    def __init__(self, fields: Fields, path: str, placed: tuple[str, ...] = ()) -> None:
        self.fields, self.path, self.placed = fields, path, set(placed)
        self.counters: dict[str, int] = {}
        self.aliases: Mapping[str, str] = _NO_ALIASES
        """For a place in an array that was made from named parts, the part."""

    def get(self, name: str) -> Any:
        value = self.fields.get(name)
        return None if value is None or value == "" or value == [] else value


class Draft:
    """The body of one message, while it is written.

    With `traced` it remembers the field behind each place, so that a finding can name it. That takes time, so a request
    is drafted so only once something is found.
    """

    def __init__(
        self, envelope: RequestObject, parties: Parties, spelt: Spelt, *, traced: bool, series: RowLayout | None
    ) -> None:
        self._spelt = spelt
        self.texts: list[str] = []
        self.segments = 0
        self.unh = ""
        """The elements of the UNH that follow the message's identifier."""
        self.findings: list[Finding] = []
        self.use_case = ""
        self.written: list[tuple[RowRule, dict[int, str]]] = []
        """With `traced`: each segment's row, and its values by index."""
        self.values: dict[str, Value] = {}
        """With `traced`: the element behind each path, whether the request filled it or not."""
        self._envelope, self._parties, self._series = envelope, parties, None if traced else series
        self._fields: dict[tuple[object, ...], str] | None = {} if traced else None

    def field_of(self, finding: Finding) -> str | None:
        row = finding.rule.split("/", 2)[-1]
        number = finding.segment
        places: list[tuple[object, ...]] = [(number, finding.element, finding.component), (number, finding.element)]
        if finding.source is None:
            places = [(number, row), (number, row.rpartition("/")[0])]
        places.append((number,))
        return next((self._fields[place] for place in places if self._fields and place in self._fields), None)

    def add(self, layout: RowLayout, rule: RowRule, source: RequestObject, ordinal: int = 1) -> None:
        """Write the segments of one object: the message, a Vorgang, or anything inside them."""
        if layout.derived:
            self._take_derived(layout, rule, source)
        self._write_row(layout, rule, source, ordinal)
        self.refuse_unplaced(source, layout)

    def _take_derived(self, layout: RowLayout, rule: RowRule, source: RequestObject) -> None:
        """Make the arrays that the named parts stand for, and skip what says nothing new."""
        expansion = expand(layout, rule, source.fields)
        source.placed.update(each.name for each in parts_with_a_place(layout, rule))
        # Only a received object has a part beside its array. A backend that knows no parts may have moved it here.
        is_copied = any(
            each.part and source.get(each.name) and source.get(each.places[0].name.text) for each in layout.derived
        )
        source.placed.update(each.name for each in layout.derived if not each.part)
        source.placed.update(PART_NAMES if is_copied else ())
        source.fields, source.aliases = source.fields | expansion.fields, expansion.aliases
        self.findings += [bad_field(f"{source.path}.{name}", text) for name, text in expansion.faults.items()]

    def add_header(self, layout: RowLayout, rule: RowRule) -> None:
        """Write the header of a message whose Vorgänge are groups. All its fields are in the envelope."""
        self._write_row(layout, rule, self._envelope, 1)
        self.refuse_unplaced(self._envelope, layout, RequestEnvelope.__struct_fields__)

    def refuse_unplaced(self, source: RequestObject, layout: RowLayout | None, known: tuple[str, ...] = ()) -> None:
        """Refuse the fields that found no place. An empty text is refused only if no use case has the field."""
        for name in [name for name in source.fields if name not in source.placed]:
            is_known = name in known or (layout is not None and name in _known_names(layout))
            # A zero is content, although Python holds it equal to False.
            if not is_known or not (source.get(name) is None or source.get(name) is False):
                text = (
                    f"Use case {self.use_case} has no place for this field." if is_known else "There is no such field."
                )
                self.findings.append(bad_field(f"{source.path}.{name[:80]}", text))

    def _holder(self, name: Name, source: RequestObject) -> RequestObject:
        return self._envelope if name.in_envelope else source

    def _write_row(self, layout: RowLayout, rule: RowRule, source: RequestObject, ordinal: int) -> None:
        repeated, children = _outline(layout, rule)
        items = self._holder(repeated, source).get(repeated.text) if repeated else None
        for item in range(len(items)) if isinstance(items, list) else (None,):
            self._write_segment(layout, rule, source, item, ordinal)
        for child, child_rule, variants, is_always_written, names in children:
            before = self.segments
            if child.name:
                if variants:
                    self._write_objects(variants, child.name, self._holder(child.name, source))
            elif is_always_written or self._has_any(names, source):
                self._write_row(child, child_rule, source, 1)
            if self._fields is not None:
                self._trace_row(self._fields, child, source, before)

    def _trace_row(
        self, fields: dict[tuple[object, ...], str], child: RowLayout, source: RequestObject, before: int
    ) -> None:
        # A value says more than its qualifier, which comes first.
        names = [each.name for each in reversed(child.fields)] + [name for name, _ in child.members()]
        name = child.name or next(iter(names), None)
        path = f"{self._holder(name, source).path}.{name.text}" if name else source.path
        for number in {before + 1, self.segments + 1}:
            fields[number, child.row.path] = path
        if not child.name and self.segments > before:
            fields[(before + 2,)] = path

    def _has_any(self, names: list[Name], source: RequestObject) -> bool:
        return any(self._holder(name, source).get(name.text) is not None for name in names)

    def _write_objects(self, variants: list[Pair], name: Name, source: RequestObject) -> None:
        source.placed.add(name.text)
        value, path = source.get(name.text), f"{source.path}.{name.text}"
        layout, rule = variants[0]
        if value is None:
            if writes_itself(rule) and not layout.required:
                self._write_object(variants, {}, path, source)
        elif not name.many:
            self._write_object(variants, value, path, source)
        elif not isinstance(value, list):
            self.findings.append(bad_field(path, f"Expected `array`, got `{json_type(value)}`."))
        elif layout is self._series and (run := take_run(value)):
            self._write_series(variants, run, path, source)
        else:
            for index, item in enumerate(value):
                self._write_object(variants, item, f"{path}[{index}]", source)

    def _write_series(self, variants: list[Pair], run: ValueRun, path: str, source: RequestObject) -> None:
        texts, segments, forms = self.texts, self.segments, []
        for sample in run.samples:
            self.texts, self.segments = [], 0
            self._write_object(variants, sample, path, source)
            forms.append(("".join(self.texts), self.segments))
        self.texts, self.segments = texts, segments
        if not self.findings:
            text, count = run.write(forms)
            self.texts.append(text)
            self.segments += count

    def _write_object(self, variants: list[Pair], item: object, path: str, parent: RequestObject) -> None:
        if not isinstance(item, dict):
            self.findings.append(bad_field(path, f"Expected `object`, got `{json_type(item)}`."))
            return
        source, (layout, rule) = RequestObject(item, path), variants[0]
        ordinal = parent.counters[layout.row.tag] = parent.counters.get(layout.row.tag, 0) + 1
        first = next((each for each in layout.fields if each.element.index == 0 and rule.elements[0].codes), None)
        if first and isinstance(qualifier := source.get(first.name.text), str):
            fitting = next((pair for pair in variants if qualifier in pair[1].elements[0].codes), None)
            if fitting is None:
                allowed = ", ".join(code for _, each in variants for code in each.elements[0].codes)
                text = f"Use case {self.use_case} allows {allowed} here, not {quoted(qualifier)}."
                self.findings.append(bad_field(f"{path}.{first.name.text}", text))
                return
            layout, rule = fitting
        self.add(layout, rule, source, ordinal)

    def _write_segment(
        self, layout: RowLayout, rule: RowRule, source: RequestObject, item: int | None, ordinal: int
    ) -> None:
        """Write one segment. The Vorgänge of a request share most of theirs, so each is spelt only once."""
        key: list[object] = [layout, rule, item, ordinal]
        for field in layout.fields:
            if rule.elements[field.element.index].is_used:
                holder, name = self._envelope if field.name.in_envelope else source, field.name.text
                holder.placed.add(name)
                content = holder.fields.get(name)
                key.append(content if type(content) is str else (repr(content),))
        text = self._spelt.get(tuple(key)) if self._fields is None else None
        if text is None:
            faults, text = len(self.findings), self._spelt_segment(layout, rule, source, item, ordinal)
            if len(self._spelt) == _MOST_SPELT:
                self._spelt.clear()
            if len(self.findings) == faults:
                self._spelt[tuple(key)] = text
        if layout.row.parent:
            self.texts.append(text)
            self.segments += 1
        else:
            self.unh = text

    def _spelt_segment(
        self, layout: RowLayout, rule: RowRule, source: RequestObject, item: int | None, ordinal: int
    ) -> str:
        row, fields = layout.row, self._fields
        number = self.segments + 2 if row.parent else 1
        values: dict[int, str] = {}
        for field in layout.fields:
            if rule.elements[field.element.index].is_used:
                path = self._spell(layout, rule, field, self._holder(field.name, source), item, values)
                if fields is not None:
                    fields[number, field.element.element, field.element.component] = path
                    fields.setdefault((number, field.element.element), path)
                    self.values[path] = Value(field, rule)
        if fields is not None:
            fields[(number,)] = source.path
            self.written.append((rule, values))
        segment = [[row.tag], *([""] * len(slot.parts) for slot in row.slots)]
        for each in rule.elements:
            if each.is_used and (value := values.get(each.index) or self._default(each, rule, values, ordinal)):
                values[each.index] = segment[each.element.element - 1][each.element.place[1] - 1] = value
        return write_segment(segment) if row.parent else write_segment([[""], *segment[3:]])[:-1]

    def _spell(
        self,
        layout: RowLayout,
        rule: RowRule,
        field: ElementField,
        source: RequestObject,
        item: int | None,
        values: dict[int, str],
    ) -> str:
        """Put the field's text among `values`, and give its path."""
        name, index = field.name, field.element.index
        content, path = source.get(name.text), f"{source.path}.{name.text}"
        try:
            if name.many and content is not None:
                places = [other for other in layout.fields if other.name == name]
                position = places.index(field) if item is None else item
                if not isinstance(content, list) or (item is None and len(content) > len(places)):
                    raise ValueError(_too_many(content, len(places)) if position == 0 else "")
                place = f"{name.text}[{position}]"
                content = content[position] if position < len(content) else None
                path = f"{source.path}.{source.aliases.get(place, place)}"
            if content is None:
                return path
            if field.sort in (FieldSort.TIME, FieldSort.INSTANT):
                self._spell_time(rule, field, content, values)
            elif field.element.id == COUNTRY:
                values[index] = spell_country(content)
            else:
                values[index] = spell_value(content, field.sort)
        except UnknownFieldError as error:
            self.findings.append(bad_field(f"{path}.{str(error)[:80]}", "There is no such field."))
        except ValueError as error:
            self.findings += [bad_field(path, str(error))] if str(error) else []
        if bad := OUTSIDE_UNOC.search(values.get(index, "")):
            text = f"It holds the character {describe_character(bad[0])}, which UNOC (ISO 8859-1) lacks."
            self.findings.append(bad_field(path, text, "request/character"))
        return path

    def _spell_time(self, rule: RowRule, field: ElementField, content: Any, values: dict[int, str]) -> None:
        if field.qualifier and isinstance(content, dict):
            content = dict(content)
            values[field.qualifier.index] = spell_value(content.pop("qualifier", None) or "", FieldSort.TEXT)
        may_be_a_day = isinstance(content, dict) and ("day" in content or not content)
        if may_be_a_day and (sparten := day_starts(rule, rule.elements[field.element.index])):
            if content.keys() != {"day"}:
                raise ValueError("This time needs exactly one of instant, day.")
            instant = start_of(content["day"], sparten, self._parties.receivers_sparte)
            content = {"instant": instant} if field.sort is FieldSort.TIME else instant
        layout = rule.elements[rule.row.element_named["2379"].index]
        values[field.element.index], values[layout.index] = spell_time(content, field.sort, list(layout.codes))

    def _default(self, each: ElementRule, rule: RowRule, values: dict[int, str], ordinal: int) -> str | None:
        element, row = each.element, rule.row
        if element.field_name == USE_CASE:
            return self.use_case
        if (row.tag, element.id) in COUNTERS:
            return str(ordinal)
        if row.tag == "NAD" and element.id == "3039" and values.get(0) == "MS":
            return self._parties.sender
        if row.tag == "NAD" and element.id == "3055" and len(each.codes) != 1:
            market_id = values.get(row.element_named["3039"].index)
            return market_id and issuer_of(market_id).agency
        return None if element.id == "2379" else fixed_code(each)


def _too_many(content: object, places: int) -> str:
    if not isinstance(content, list):
        return f"Expected `array`, got `{json_type(content)}`."
    return f"It has {len(content)} entries; at most {places} fit."


class _Child(NamedTuple):
    layout: RowLayout
    rule: RowRule
    variants: list[Pair]
    """For the first of the rows that share an object's field: all of them."""
    is_always_written: bool
    names: list[Name]


@cache
def _outline(layout: RowLayout, rule: RowRule) -> tuple[Name | None, list[_Child]]:
    """Give the list for each entry of which the segment is repeated, if any, and the rows inside its group.

    Vorgänge and the head of a list are added one by one, so they are not among these.
    """
    pairs = [
        (child, each)
        for child, each in zip(layout.children, rule.children, strict=True)
        if child and each and child.row.field_name not in (VORGANG, LIST)
    ]
    children = []
    for child, each in pairs:
        variants, names = [pair for pair in pairs if pair[0].name == child.name], _own_names(child)
        is_always_written = writes_itself(each) or (child.row.required and not names)
        children.append(_Child(child, each, variants if child is variants[0][0] else [], is_always_written, names))
    repeats = layout.row.most > 1 and not layout.is_object
    return next((each.name for each in layout.fields if each.name.many and repeats), None), children


@cache
def _own_names(layout: RowLayout) -> list[Name]:
    return [name for name, _ in layout.members()]


@cache
def _known_names(layout: RowLayout) -> frozenset[str]:
    of_a_vorgang = ("part", "list_head", "entries") if layout.row.is_vorgang else ()
    return frozenset(
        [
            *of_a_vorgang,
            *(name.text for name in _own_names(layout)),
            *(each.name for each in layout.derived),
            *(layout.struct.__struct_fields__ if layout.struct else ()),
        ]
    )
