"""Laying an overlay's errata over the structure that was imported."""

from edi_codecs.profiles.model import Cell, Cells, Code, Row
from edi_codecs.profiles.overlay import Erratum
from edi_codecs.profiles.text import ProfileError


def apply_erratum(root: Row, erratum: Erratum) -> bool:
    """Correct a cell, and say if it is there. Raise ProfileError if it should be, so no erratum outlives its cause."""
    path, _, code = erratum.target.partition("=")
    found = False
    for row in (root, *root.descendants()):
        if row.path == path:
            row.cells, found = _corrected(row.cells, erratum, found)
        for name, element in row.element_named.items():
            if f"{row.path}/{name}" != path:
                continue
            if not code:
                element.cells, found = _corrected(element.cells, erratum, found)
            for each, entry in element.codes.items():
                if code in (each, "*"):
                    cells, found = _corrected(entry.cells, erratum, found)
                    element.codes[each] = Code(entry.name, cells)
    if not (found or erratum.is_inherited):
        raise ProfileError(f'{erratum.where}: {erratum.target} has no cell "{erratum.printed}"')
    return found


def _corrected(cells: Cells, erratum: Erratum, found: bool) -> tuple[Cells, bool]:
    """Correct a copy of the cells, since lines share theirs, and say whether any has been found so far."""
    wrong = {use_case: Cell(erratum.read_as) for use_case, cell in cells.items() if cell.expression == erratum.printed}
    return cells | wrong, found or bool(wrong)
