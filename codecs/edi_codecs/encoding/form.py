"""The fields that one use case has, nested as its JSON is. Schemas describe a form, and answers fill one in."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from edi_codecs.encoding.defaults import COUNTERS, fixed_code, is_demanded, writes_itself
from edi_codecs.layout.model import ElementField, Name, RowLayout
from edi_codecs.layout.types import layout_of
from edi_codecs.profiles.model import LIST
from edi_codecs.profiles.profile import Profile
from edi_codecs.validation.column import ElementRule, RowRule, column_of


class Value(NamedTuple):
    """An element that a field holds."""

    field: ElementField
    row: RowRule

    @property
    def rule(self) -> ElementRule:
        return self.row.elements[self.field.element.index]


@dataclass(eq=False)
class FormField:
    many: bool
    values: list[Value] = field(default_factory=list)
    forms: "list[Form]" = field(default_factory=list)
    """It holds either values or objects. Several rows may fill it, as the variants of an IFTSTA's status do."""
    is_asked: bool = False
    """Whether a request must give it, whatever else it holds."""
    is_sure: bool = False
    """Whether every valid message has it."""


@dataclass(eq=False)
class Form:
    """One object of a payload."""

    layout: RowLayout
    rule: RowRule
    fields: dict[str, FormField] = field(default_factory=dict)

    def values(self) -> Iterator[tuple[tuple[Name, ...], Value]]:
        """Yield each value at any depth, with the fields that lead to it."""
        for text, each in self.fields.items():
            name = Name(text, each.many)
            yield from (((name,), value) for value in each.values)
            yield from (((name, *path), value) for form in each.forms for path, value in form.values())


@cache
def form_of(profile: Profile, use_case: str) -> Form:
    """Give the form of a whole payload. Its fields are `envelope` and `vorgang`."""
    rule, layout = column_of(profile, use_case).root, layout_of(profile, use_case)
    envelope, vorgang = Form(layout, rule), Form(layout, rule)
    _add(layout, rule, vorgang if layout.row.is_vorgang else envelope, envelope, _Due(True, True))
    for child, child_rule in zip(layout.children, rule.children, strict=True):
        if child and child_rule and child_rule.is_vorgang:
            vorgang.layout, vorgang.rule = child, child_rule
            _add(child, child_rule, vorgang, envelope, _Due(True, True))
    if head := envelope.fields.pop("list_head", None):
        head.is_asked, head.is_sure = False, True
        del head.forms[0].fields["id"]
        entries = FormField(True, forms=[vorgang], is_sure=True)
        vorgang = Form(layout, rule, {"list_head": head, "entries": entries})
    parts = {"envelope": envelope, "vorgang": vorgang}
    return Form(layout, rule, {name: FormField(False, [], [form], True, True) for name, form in parts.items()})


class _Due(NamedTuple):
    """What holds of a row wherever the object around it stands."""

    is_asked: bool
    is_sure: bool


def _add(layout: RowLayout, rule: RowRule, owner: Form, envelope: Form, due: _Due) -> None:
    def field_named(name: Name, in_envelope: bool, is_asked: bool, is_sure: bool) -> FormField:
        found = (envelope if in_envelope else owner).fields.setdefault(name.text, FormField(name.many))
        found.is_asked |= is_asked
        found.is_sure |= is_sure
        return found

    for each in layout.fields:
        if (value := Value(each, rule)).rule.is_used:
            is_there = _is_always_there(value.rule)
            is_asked = due.is_asked and is_there and not _is_ours(value)
            field_named(each.name, each.name.in_envelope, is_asked, due.is_sure and is_there).values.append(value)
    for child, child_rule in zip(layout.children, rule.children, strict=True):
        if child is None or child_rule is None or child_rule.is_vorgang:
            continue
        is_there = is_demanded(child_rule)
        inner = _Due(due.is_asked and is_there and not writes_itself(child_rule), due.is_sure and is_there)
        if child.name is None:
            _add(child, child_rule, owner, envelope, inner)
            continue
        form = Form(child, child_rule)
        _add(child, child_rule, form, envelope, _Due(True, True))
        field_named(child.name, child.name.in_envelope or child.row.field_name == LIST, *inner).forms.append(form)


def _is_always_there(rule: ElementRule) -> bool:
    clauses = (usage.clauses[0] for usage in rule.requirers)
    return rule.is_always_there or any(clause.demands and not clause.holds for clause in clauses)


def _is_ours(value: Value) -> bool:
    """Say whether the adapter can give the element where a request does not."""
    row, element = value.row.row, value.field.element.id
    is_party = row.tag == "NAD" and (element == "3055" or (row.label, element) == ("NAD+MS", "3039"))
    return is_party or (row.tag, element) in COUNTERS or bool(fixed_code(value.rule))
