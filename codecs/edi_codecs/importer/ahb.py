"""Laying the columns of an AHB's XML over the rows of its MIG."""

import re
from collections.abc import Iterator, Mapping
from difflib import SequenceMatcher
from typing import NamedTuple
from xml.etree.ElementTree import Element as Xml

from edi_codecs.conditions.expressions import named_in
from edi_codecs.importer.cell_typos import mend
from edi_codecs.importer.code_names import meaning_of
from edi_codecs.importer.documents import Document, XmlError, codes_in, message_of, plain_text
from edi_codecs.importer.mig import ANY_CODE, Mig
from edi_codecs.profiles.model import Cell, Code, Element, Row

_OUTDATED = re.compile("##(alt|veraltet)##", re.IGNORECASE)
_FREE_FOLLOWERS = ("3036", "3042", "3124", "3192", "4440", "7008")
"""Parts of a name or a text. A column that lists the first leaves the others to the sender."""


class ImportedUseCase(NamedTuple):
    name: str
    application_references: list[str]


class Ahb:
    """Fills the cells of the MIG's rows. Raises XmlError."""

    def __init__(self, document: Document, mig: Mig, known_ids: Mapping[str, str]) -> None:
        """Read an AHB into its MIG. `known_ids` has, by name, our ids for columns that name no Prüfidentifikator."""
        self._path, self._mig, self._known_ids = document.path, mig, known_ids
        self.use_cases: dict[str, ImportedUseCase] = {}
        self.notes: dict[str, list[str]] = {}
        """Each place where the XML was not taken as printed, with the use cases."""
        self._used: set[str] = set()
        free = [element for row in mig.root.descendants() for element in row.elements if not element.codes]
        for column in document.root.findall("AWF"):
            self._add_column(column)
        for element in free:
            _keep_free(element)
        if not self.use_cases:
            raise XmlError(f"{self._path}: the AHB has no use case")
        texts = {
            each.get("Nummer", "").strip("[] "): plain_text(each.text)
            for tag in ("Bedingung", "UB_Bedingung", "Paket")
            for each in document.root.iter(tag)
        }
        self.packages = {
            name: self._package(name, texts.get(name, "")) for name in sorted(self._used) if name[-1] == "P"
        }
        self.texts = {name: texts.get(name, "") for name in sorted(self._used - self.packages.keys(), key=_in_order)}
        """BDEW's text of each condition that a cell or a package names."""

    def _note(self, text: str, use_case: str) -> None:
        self.notes.setdefault(text, []).append(use_case)

    def _package(self, name: str, text: str) -> str:
        cell = mend(text, of_a_row=False) if "[" in text else "X"
        if cell is None:
            raise XmlError(f'{self._path}: the package [{name}] reads "{text[:80]}", which is no expression')
        self._used.update(named_in(cell))
        return cell[2:] or "always"

    def _add_column(self, column: Xml) -> None:
        number, name = plain_text(column.get("Pruefidentifikator")), plain_text(column.get("Beschreibung"))
        message = message_of(column)
        if _OUTDATED.search(number + name) or message is None:
            self._note(
                "A use case that is marked as outdated, or is empty, is left out", _OUTDATED.sub("", number).strip()
            )
            return
        if self._known_ids:
            number = self._known_ids[max(self._known_ids, key=lambda known: _shared_letters(known, name))]
        number = number or str(len(self.use_cases) + 1)
        if number in self.use_cases or not re.fullmatch(r"[\w-]{1,35}", number, re.ASCII):
            raise XmlError(f'{self._path}: the Prüfidentifikator "{number[:35]}" is malformed, or occurs twice')
        application = column.find(".//S_UNB/D_0026")
        codes = [code for code, _ in codes_in(application)] if application is not None else []
        self.use_cases[number] = ImportedUseCase(name, codes)
        for segment, group in _segments(message):
            self._add_segment(number, segment, group)

    def _add_segment(self, use_case: str, segment: Xml, group: Xml | None) -> None:
        row = self._mig.by_number.get(segment.get("Number", "").strip().zfill(5))
        if row is None or row.tag != segment.tag[2:]:
            raise XmlError(
                f"{self._path}: use case {use_case} has a {segment.tag[2:]} with the Number {segment.get('Number')},"
                " which the MIG has not. The two files seem to be of different editions."
            )
        printed = (group is not None and row.group and _status(group)) or _status(segment)
        row.cells[use_case] = self._cell(printed or "Muss", use_case, row, of_a_row=True)
        for outer in row.ancestors[1:]:
            if use_case not in outer.cells:
                self._note(f"{_place(outer)} is not listed, though a row inside it is; it is read as Kann", use_case)
                outer.cells[use_case] = Cell("Kann")
                for element in outer.elements:
                    element.cells[use_case] = Cell("K")
        listed = [(inner, node) for node in segment for inner in (node if node.tag.startswith("C_") else [node])]
        for placed, (node, holder) in zip(self._align(row, listed), listed, strict=True):
            if placed is None:
                self._note(f"{_place(row)}: the MIG does not use element {node.tag[2:]}, so it is ignored", use_case)
            else:
                self._add_element(use_case, row, placed, node, _status(node) or _status(holder))
        for before, element in zip(row.elements, row.elements[1:], strict=False):
            if before.id == element.id in _FREE_FOLLOWERS and use_case in before.cells:
                element.cells.setdefault(use_case, Cell("K"))

    def _align(self, row: Row, listed: list[tuple[Xml, Xml]]) -> Iterator[Element | None]:
        """Find the row's elements that a column lists. It omits some, so a repeated number goes by codes and name."""
        rest = row.elements
        for position, (node, _) in enumerate(listed):
            candidates = [each for each in rest if each.id == node.tag[2:]]
            still_to_come = sum(later.tag == node.tag for later, _ in listed[position + 1 :])
            codes, name = {code for code, _ in codes_in(node)}, plain_text(node.get("Name"))
            best = max(
                candidates[: max(1, len(candidates) - still_to_come)],
                key=lambda each: (
                    bool(codes & each.codes.keys()),
                    bool(codes) == bool(each.codes),
                    self._mig.names[each] == name,
                ),
                default=None,
            )
            yield best
            rest = rest if best is None else row.elements[best.index + 1 :]

    def _add_element(self, use_case: str, row: Row, element: Element, node: Xml, printed: str) -> None:
        codes = dict(codes_in(node))
        if not codes or ANY_CODE in codes:
            printed = printed or (_status(codes[ANY_CODE]) if codes else "")
            element.cells[use_case] = self._cell(printed or "K", use_case, row, of_a_row=False)
            return
        for code, entry in codes.items():
            if code not in element.codes:
                self._note(
                    f"{_place(row)}: the MIG lacks the code {code} in element {element.id}; it is added", use_case
                )
                element.codes[code] = Code(meaning_of(entry), {})
            # Only the codes' cells are kept, so a bare X must not lose the condition that stands on the element.
            own = _status(entry) or "X"
            cell = (printed or own) if own == "X" else own
            element.codes[code].cells[use_case] = self._cell(cell, use_case, row, of_a_row=False)

    def _cell(self, printed: str, use_case: str, row: Row, *, of_a_row: bool) -> Cell:
        text = mend(printed, of_a_row=of_a_row)
        if text is None:
            text = "Kann" if of_a_row else "K"
            self._note(f'{_place(row)}: the cell "{printed[:200]}" is not understood; it is read as {text}', use_case)
        elif "".join(text.split()) != "".join(printed.split()):
            self._note(f'{_place(row)}: the cell "{printed}" is read as "{text}"', use_case)
        self._used.update(named_in(text))
        return Cell(text)


def _shared_letters(first: str, second: str) -> int:
    return SequenceMatcher(a=first.casefold(), b=second.casefold()).find_longest_match().size


def _keep_free(element: Element) -> None:
    """Drop the codes that one column adds to a free element, since they must not bind a column in which it is free."""
    if element.cells:
        element.cells |= {use_case: Cell("K") for code in element.codes.values() for use_case in code.cells}
        element.codes = {}


def _segments(holder: Xml) -> Iterator[tuple[Xml, Xml | None]]:
    """Yield each segment, with the group that it opens."""
    for position, node in enumerate(holder):
        if node.tag.startswith("G_"):
            yield from _segments(node)
        elif node.tag.startswith("S_") and node.tag != "S_UNT":
            yield node, holder if position == 0 and holder.tag.startswith("G_") else None


def _status(node: Xml) -> str:
    return plain_text(node.get("AHB_Status"))


def _place(row: Row) -> str:
    return f"{row.number} {row.tag}"


def _in_order(name: str) -> tuple[bool, str]:
    return not name.isdigit(), name.zfill(5)
