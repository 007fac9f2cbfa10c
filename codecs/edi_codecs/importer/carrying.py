"""For a type with written structs: taking over from the shipped version all that BDEW's XML does not say."""

from collections.abc import Iterator

from edi_codecs.importer.pairing import paired_rows
from edi_codecs.profiles.model import Cells, Element, Row
from edi_codecs.profiles.profile import Profile, UseCase

_OWN_FROM = 9000
"""The conditions that tell columns apart are ours. They move to numbers that BDEW does not use."""


def carry_fields(old: Profile, root: Row) -> None:
    for old_row, row in paired_rows(old.root, root):
        if old_row is None or row is None:
            continue
        row.field_name = old_row.field_name
        _carry_cells(old_row.cells, row.cells)
        for element in row.elements:
            if (counterpart := old_row.element_at.get(element.place)) and counterpart.id == element.id:
                element.field_name = counterpart.field_name
                _carry_cells(counterpart.cells, element.cells)
                if old.is_acknowledgement:
                    _carry_code_names(counterpart, element)


def _carry_code_names(old: Element, new: Element) -> None:
    """Payloads show them, so they stay as they were released."""
    for code in old.codes.keys() & new.codes.keys():
        new.codes[code] = new.codes[code]._replace(name=old.codes[code].name)


def _carry_cells(old: Cells, new: Cells) -> None:
    for use_case, cell in old.items():
        if cell.field_name and use_case in new:
            new[use_case] = new[use_case]._replace(field_name=cell.field_name)


def carried_use_case(old: Profile, number: str) -> Iterator[str]:
    """The columns of its line. A new use case takes the route of the one whose number is nearest."""
    known: UseCase | None = old.use_cases.get(number)
    if route := (known or min(old.use_cases.values(), key=lambda each: _distance(each.id, number))).route:
        yield f"route: {route}"
    when = tuple(f"[{_OWN_FROM + int(name)}]" for name in known.when) if known else ()
    for key, words in (("from", known.senders), ("to", known.receivers), ("when", when)) if known else ():
        if words:
            yield f"{key}: {' '.join(words)}"


def _distance(first: str, second: str) -> int:
    return abs(int(first) - int(second)) if (first + second).isdecimal() else 0


def carried_conditions(old: Profile, digests: dict[str, str]) -> Iterator[str]:
    """Those whose text is unchanged, and those that tell the columns apart."""
    telling = {name for use_case in old.use_cases.values() for name in use_case.when}
    for name, line in old.own_definitions.items():
        if name in telling:
            yield f"[{_OWN_FROM + int(name)}] {line.text}"
        elif name in old.wordings and old.wordings[name].text == digests.get(name):
            yield f"[{name}] {line.text}"
