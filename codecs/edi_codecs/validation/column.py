"""One column of an AHB, compiled: for each row only what is left to check once the MIG is met."""

from collections.abc import Iterator
from functools import cache

from edi_codecs.profiles.model import USE_CASE, VORGANG, Cell, Cells, Element, Row, cell_for
from edi_codecs.profiles.profile import Profile, UseCase
from edi_codecs.profiles.usage import Count, Usage
from edi_codecs.validation.binding import CONVERTERS, Field, Struct, field_of


class Column:
    """With no use case, the column that takes whatever the MIG allows."""

    def __init__(self, profile: Profile, use_case: UseCase | None, message: Struct, vorgang: Struct | None) -> None:
        self.profile, self.use_case, self.vorgang_struct = profile, use_case, vorgang
        self.id = use_case.id if use_case else "mig"
        self.title = f"use case {self.id}"
        self.root = RowRule(self, profile.root, None, message)

    def cell(self, cells: Cells) -> Cell | None:
        return cell_for(cells, self.id) if self.use_case else Cell("Kann", None, "")

    def rule_id(self, row: Row, element: Element | None = None) -> str:
        return f"{self.profile.name}/{self.id}/{row.path}{f'/{element.id}' if element else ''}"


@cache
def column_of(profile: Profile, use_case: str | None, message: Struct, vorgang: Struct | None) -> Column:
    return Column(profile, profile.use_cases[use_case] if use_case else None, message, vorgang)


def _is_plain(usage: Usage) -> bool:
    return usage.constant is not None and not usage.constant.demands


class ElementRule:
    def __init__(self, column: Column, row: Row, element: Element, struct: Struct) -> None:
        self.element, self.index = element, element.index
        cell = column.cell(element.cells)
        self.codes = {
            code: column.profile.usage(code_cell)
            for code, entry in element.codes.items()
            if (code_cell := column.cell(entry.cells))
        }
        plain_codes = frozenset(code for code, usage in self.codes.items() if _is_plain(usage))
        self.usage = column.profile.usage(cell) if cell and not self.codes else None
        self.used = element.status != "N" and bool(self.codes or self.usage)
        slot = row.slots[element.element - 2]
        self.always_there = element.required and slot.required
        self.requirers = [each for each in (self.usage, *self.codes.values()) if each and each.may_require]
        if self.always_there or not self.used:
            self.requirers = []
        self.list_index = row.index_at[element.code_list_at] if element.code_list_at else None
        binding = (cell.binding if cell else None) or element.binding
        self.field: Field | None = None
        if binding and binding != USE_CASE and self.used:
            self.field = field_of(struct, binding, element.where, nested=False)
        self.convert = CONVERTERS.get(self.field.type) if self.field else None
        self.counts = {
            code: counts
            for code, usage in self.codes.items()
            if (counts := [count for clause in usage.clauses for count in clause.counts])
        }
        clause = self.usage.constant if self.usage else None
        self.tests = [test for demand in clause.demands for test in demand.parts] if clause else []
        """If none of these is false, the value meets its cell."""
        self.allowed: frozenset[str] | None = None
        """The values that need no closer look, if not all do."""
        if self.usage and not clause:
            self.allowed = frozenset()
        elif self.codes and plain_codes != element.codes.keys():
            self.allowed = plain_codes
        self.checked = bool(self.requirers or self.tests or self.allowed is not None or self.list_index is not None)
        self.name = self.field.name if self.field and not self.field.many else None


class RowRule:
    def __init__(self, column: Column, row: Row, cell: Cell | None, struct: Struct) -> None:
        self.row = row
        self.bit = 1 << row.index
        self.usage = column.profile.usage(cell) if cell else None
        self.conditional = self.usage if self.usage and all(clause.applies for clause in self.usage.clauses) else None
        binding = (cell.binding if cell else None) or row.binding
        self.field: Field | None = None
        self.struct: Struct | None = None
        if binding == VORGANG:
            self.struct = column.vorgang_struct
        elif binding:
            self.field = field_of(struct, binding, row.where, nested=True)
            self.struct = self.field.type
        struct = self.struct or struct

        self.elements = [ElementRule(column, row, element, struct) for element in row.elements]
        used = [each for each in self.elements if each.used]
        self.unused = [each.index for each in self.elements if not each.used]
        # A value that needs neither check nor conversion is simply copied.
        self.copies = [
            (each.index, each.field.name)
            for each in used
            if each.field and not (each.checked or each.convert or each.field.many)
        ]
        copied = {index for index, _ in self.copies}
        self.steps = [each for each in used if each.index not in copied and (each.checked or each.field)]

        self.idle = not (self.copies or self.unused or self.steps or row.children)
        self.children = [
            RowRule(column, child, child_cell, struct) if (child_cell := column.cell(child.cells)) else None
            for child in row.children
        ]
        rules = [each for each in self.children if each]
        self.demanded = [
            each
            for each in rules
            if each.usage and each.usage.may_require and not each.row.required and each.row.binding != VORGANG
        ]
        self.demanded_bits = sum(each.bit for each in self.demanded)
        self.repeats: list[Count] = (
            [count for clause in self.usage.clauses for count in clause.counts] if self.usage else []
        )
        self.counted_elements = [each for each in used if each.counts]
        counts = [count for each in self.counted_elements for counts in each.counts.values() for count in counts]
        self.one_is_sound = all(count.least == 0 and count.most != 0 for count in self.repeats + counts)
        self.counted = [each for each in rules if each.repeats or each.counted_elements]
        by_label = {each.row.label: each.row for each in rules}
        start, end = by_label.get("DTM+163"), by_label.get("DTM+164")
        self.interval = (start, end) if start and end else None
        self.interval_bits = 1 << start.index | 1 << end.index if start and end else 0

    def descendants(self) -> "list[RowRule]":
        return [rule for child in self.children if child for rule in (child, *child.descendants())]

    def own_fields(self) -> Iterator[str]:
        """The fields that this row and its children fill, but not those of nested structs. Values before qualifiers."""
        yield from (each.field.name for each in reversed(self.elements) if each.field)
        for child in filter(None, self.children):
            yield from [child.field.name] if child.field else child.own_fields()
