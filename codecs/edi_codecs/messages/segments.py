"""Structs to segments, along the same bindings that decoding follows."""

from datetime import datetime, timedelta
from decimal import Decimal
from typing import Any

import msgspec

from edi_codecs.messages.payload import bad_field
from edi_codecs.profiles.model import USE_CASE, VORGANG
from edi_codecs.syntax.dates import Moment, write_moment
from edi_codecs.syntax.findings import Finding
from edi_codecs.syntax.issuers import issuer_of
from edi_codecs.syntax.segments import OUTSIDE_UNOC, describe_character, quoted, write_segment
from edi_codecs.validation.column import ElementRule, RowRule


class _Source:
    """A struct that is being written, and which of its fields have found a place."""

    def __init__(self, struct: msgspec.Struct, path: str, ordinal: int = 1) -> None:
        self.struct, self.path, self.ordinal = struct, path, ordinal
        self.placed: set[str] = set()

    def get(self, name: str) -> Any:
        value = getattr(self.struct, name)
        return None if value in ("", []) else value


class Draft:
    """The body of one message. It remembers the JSON field behind each place, so that a finding can name it."""

    def __init__(self, sender: str) -> None:
        self.segments: list[str] = []
        self.findings: list[Finding] = []
        self._sender = sender
        self._key = ""
        self._fields: dict[tuple[object, ...], str] = {}

    def add(self, rule: RowRule, struct: msgspec.Struct, path: str, key: str, *, given: tuple[str, ...]) -> None:
        """The header or one Vorgang. `given` names the fields that need no segment."""
        self._key = key
        source = _Source(struct, path)
        source.placed.update(given)
        self._struct(rule, source)

    def field_of(self, finding: Finding) -> str | None:
        row = finding.rule.split("/", 2)[-1]
        number = finding.segment
        places: list[tuple[object, ...]] = [(number, finding.element, finding.component), (number, finding.element)]
        if finding.source is None:
            places = [(number, row), (number, row.rpartition("/")[0])]
        places.append((number,))
        return next((self._fields[place] for place in places if place in self._fields), None)

    def _struct(self, rule: RowRule, source: _Source) -> None:
        self._row(rule, source)
        for name in source.struct.__struct_fields__:
            if name not in source.placed and source.get(name) not in (None, False):
                text = f"Use case {self._key} has no place for this field."
                self.findings.append(bad_field(f"{source.path}.{name}", text))

    def _row(self, rule: RowRule, source: _Source) -> None:
        if rule.row.parent:
            repeated = next((each.field for each in rule.elements if each.field and each.field.many), None)
            items = source.get(repeated.name) if repeated and rule.row.most > 1 and not rule.struct else None
            for offset in range(len(items) if isinstance(items, list) else 1):
                self._segment(rule, source, offset if items else None)
        children = [child for child in rule.children if child and child.row.binding != VORGANG]
        for child in children:
            written = len(self.segments)
            if child.field:
                variants = [each for each in children if each.field == child.field]
                if child is variants[0]:
                    self._nested(variants, child.field.name, source)
            elif self._has_content(child, source):
                self._row(child, source)
            name = child.field.name if child.field else next(child.own_fields(), None)
            path = f"{source.path}.{name}" if name else source.path
            for number in {written + 1, len(self.segments) + 1}:
                self._fields[number, child.row.path] = path
            if not child.field and len(self.segments) > written:
                self._fields[(written + 2,)] = path

    def _nested(self, variants: list[RowRule], name: str, source: _Source) -> None:
        source.placed.add(name)
        value = source.get(name)
        for index, item in enumerate(value if isinstance(value, list) else [value] if value else []):
            inner = _Source(
                item, f"{source.path}.{name}" + (f"[{index}]" if isinstance(value, list) else ""), index + 1
            )
            first = variants[0].elements[0]
            qualifier = inner.get(first.field.name) if first.field and first.codes else None
            if qualifier is None:
                self._struct(variants[0], inner)
            elif variant := next((each for each in variants if qualifier in each.elements[0].codes), None):
                self._struct(variant, inner)
            else:
                allowed = ", ".join(code for each in variants for code in each.elements[0].codes)
                text = f"Use case {self._key} allows {allowed} here, not {quoted(qualifier)}."
                self.findings.append(bad_field(f"{inner.path}.{first.name}", text))

    def _has_content(self, rule: RowRule, source: _Source) -> bool:
        names = list(rule.own_fields())
        return any(source.get(name) is not None for name in names) if names else rule.row.required

    def _segment(self, rule: RowRule, source: _Source, item: int | None) -> None:
        number = len(self.segments) + 2
        self._fields[(number,)] = source.path
        values: dict[str, str] = {}
        segment = [[rule.row.tag], *([] for _ in rule.row.slots)]
        for each in rule.elements:
            value = ""
            if each.field:
                source.placed.add(each.field.name)
                content, path = self._content(rule, each, each.field.name, source, item)
                self._fields[number, each.element.element, each.element.component] = path
                self._fields.setdefault((number, each.element.element), path)
                value = self._written(content, path, rule, values)
            if each.used and not value:
                value = self._default(each, source, values)
            values.setdefault(each.element.id, value)
            segment[each.element.element - 1].append(value)
        self.segments.append(write_segment(segment))

    def _content(
        self, rule: RowRule, each: ElementRule, name: str, source: _Source, item: int | None
    ) -> tuple[object, str]:
        content, path = source.get(name), f"{source.path}.{name}"
        if not isinstance(content, list):
            return content, path
        places = [other for other in rule.elements if other.field == each.field]
        index = places.index(each) if item is None else item
        if item is None and index == 0 and len(content) > len(places):
            self.findings.append(bad_field(path, f"It has {len(content)} entries; at most {len(places)} fit."))
        return (content[index] if index < len(content) else None), f"{path}[{index}]"

    def _written(self, content: object, path: str, rule: RowRule, values: dict[str, str]) -> str:
        moment = Moment(content) if isinstance(content, datetime) else content
        if isinstance(moment, Moment):
            if reason := _unwritable(moment):
                self.findings.append(bad_field(path, reason))
                return ""
            layouts = [code for each in rule.elements if each.element.id == "2379" for code in each.codes]
            value, values["2379"] = write_moment(moment, layouts)
        elif isinstance(content, Decimal) and content.is_finite() and abs(content.adjusted()) < 99:
            value = f"{content:f}"
        else:
            value = "" if content is None else str(content)
        if bad := OUTSIDE_UNOC.search(value):
            text = f"It holds the character {describe_character(bad[0])}, which UNOC (ISO 8859-1) lacks."
            self.findings.append(bad_field(path, text, "request/character"))
        return value

    def _default(self, each: ElementRule, source: _Source, values: dict[str, str]) -> str:
        """What the adapter can fill in for a field that was left out."""
        element = each.element
        if element.binding == USE_CASE:
            return self._key
        if len(each.codes) == 1 and element.id != "2379":
            code, usage = next(iter(each.codes.items()))
            return code if each.always_there or (usage.constant and usage.constant.must) else ""
        return {
            "1082": str(source.ordinal),
            "1496": "1",
            "2379": values.get("2379", ""),
            "3039": self._sender if values.get("3035") == "MS" else "",
            "3055": issuer_of(values.get("3039", "")).agency,
        }.get(element.id, "")


def _unwritable(moment: Moment) -> str | None:
    if sum(value is not None for value in msgspec.structs.astuple(moment)) != 1:
        return "It needs exactly one of instant, day, month and year."
    if moment.instant and moment.instant.tzinfo is None:
        return 'The instant needs a time zone, such as a closing "Z".'
    if moment.instant and not 1000 < moment.instant.year <= 9999 - (moment.instant.utcoffset() != timedelta(0)):
        return "The year is out of range."
    return None
