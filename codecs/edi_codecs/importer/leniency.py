"""Where an AHB lets a sender leave out what its MIG requires, the reading that refuses no honest sender."""

from collections.abc import Iterator

from edi_codecs.conditions.condition import HINTS
from edi_codecs.conditions.expressions import operands, parse_cell
from edi_codecs.profiles.model import Element, Row

_DEMANDING = ("Muss", "X", "M")


def relax(root: Row) -> Iterator[str]:
    """Turn such a status R into D, and say so. A column that demands the row still does."""
    for row in root.descendants():
        place = f"{row.number} {row.tag}"
        users = row.parent.cells if row.parent and row.parent.parent else root.cells
        excused = [each for each in users if each not in row.cells or not _is_plain_demand(row.cells[each].expression)]
        if row.status == "R" and excused:
            row.status = "D"
            yield f"{place} has the status R in the MIG, but use case {excused[0]} does not always demand it"
        for element in row.elements:
            excused = [each for each in row.cells if not _lists(each, element)]
            if element.status == "R" and excused and row.always_holds(element):
                element.status = "D"
                yield f"{place}: {element.id} has the status R in the MIG, but use case {excused[0]} omits it"


def _is_plain_demand(cell: str) -> bool:
    status, expression = parse_cell(cell)[0]
    return status in _DEMANDING and not any(
        each.name.isdigit() and int(each.name) < HINTS.start for each in operands(expression)
    )


def _lists(use_case: str, element: Element) -> bool:
    return use_case in element.cells or any(use_case in code.cells for code in element.codes.values())
