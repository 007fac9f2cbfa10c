"""The rules of one use case as the adapter checks them, in the order in which the AHB lists them."""

from collections.abc import Iterator, Mapping
from datetime import datetime
from typing import NamedTuple

from edi_codecs.engine import (
    GERMANY,
    AnswerCode,
    Catalog,
    Condition,
    Element,
    Name,
    Profile,
    Row,
    RowLayout,
    RowRule,
    Usage,
    UseCase,
    column_of,
    condition_of,
    decision_tree,
    layout_of,
    operands,
)


class ColumnLine(NamedTuple):
    """A segment, one of its elements, or one of that element's codes."""

    row: Row
    usage: Usage | None
    field: str = ""
    """Its name in the payload."""
    element: Element | None = None
    code: str | None = None

    @property
    def depth(self) -> int:
        return max(0, len(self.row.ancestors) - 1)


class ColumnGuide:
    def __init__(self, profile: Profile, use_case: UseCase) -> None:
        column = column_of(profile, use_case.id)
        self.lines = list(_lines(column.root, layout_of(profile, use_case.id)))
        named = {each for line in self.lines if line.usage for each in line.usage.conditions}
        names = {*use_case.when, *(inner.name for each in named for inner in operands(each.package))}
        conditions = sorted(named | {condition_of(profile, name) for name in names}, key=lambda one: one.name.zfill(5))
        self.decided = [each for each in conditions if not (each.unknowable or each.is_hint)]
        self.unknowable = [each for each in conditions if each.unknowable]
        self.hints = [each for each in conditions if each.is_hint and (each.text or each.german_text)]
        rules = column.rules.values()
        checks = {check.condition.name: check.condition for rule in rules for check in rule.checks}
        self.checks: list[Condition] = list(checks.values())
        """Those that stand in no cell."""
        self.checks_by_row = {rule.row: [each.condition for each in rule.checks] for rule in rules}
        self.needs_whole_series = any(rule.series and rule.series.must_be_complete for rule in rules)
        answers = ((rule, each.tree_index) for rule in rules for each in rule.elements)
        tree_names = {name for rule, index in answers if index is not None for name in rule.elements[index].codes}
        self.trees: dict[str, Mapping[str, AnswerCode]] = {
            name: tree for name in sorted(tree_names) if (tree := decision_tree(profile, name))
        }


def profiles_with(catalog: Catalog, name: str, version: str | None = None) -> list[Profile]:
    """List the profiles that have a use case of this id or key, the most current first."""
    found = [
        profile for profile in catalog.profiles if version in (None, profile.version) and use_cases_named(profile, name)
    ]
    today = datetime.now(GERMANY).date()
    return sorted(found, key=lambda profile: catalog.is_in_force(profile, today))[::-1]


def use_cases_named(profile: Profile, name: str) -> list[UseCase]:
    return [each for each in profile.use_cases.values() if name in (each.id, each.key)]


def _lines(rule: RowRule, layout: RowLayout | None) -> Iterator[ColumnLine]:
    row, names = rule.row, {each.element: each.name for each in layout.fields} if layout else {}
    if row.parent or any(each.is_used for each in rule.elements):
        yield ColumnLine(row, rule.usage, _field(layout.name if layout else None))
    for each in rule.elements:
        if each.is_used:
            yield ColumnLine(row, each.usage, _field(names.get(each.element)), each.element)
            yield from (ColumnLine(row, usage, "", each.element, code) for code, usage in each.codes.items())
    for child in filter(None, rule.children):
        yield from _lines(child, layout and layout.children[child.row.index])


def _field(name: Name | None) -> str:
    return f"{'envelope.' if name.in_envelope else ''}{name.text}" if name else ""
