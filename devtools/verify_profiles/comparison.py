"""Walking a handbook and a loaded profile side by side."""

import re
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from devtools.verify_profiles.handbooks import Handbook, Item
from edi_codecs.profiles.model import Cells, Element, Row, Slot, cell_for
from edi_codecs.profiles.profile import Profile

ABSENT = "-"

_MUSS_WITH_HINTS = re.compile(r"Muss(?: \[[5-8][0-9][0-9]\]| ∧)*")
_COLUMN_NAMES = {
    "Anerkennungsmeldung": "312",
    "Fehlermeldung": "313",
    "Empfangsbestätigung": "ok",
    "SyntaxfehlermeldunginderÜbertragungsdatei": "file",
    "SyntaxfehlermeldunginderNachricht": "message",
}
"""An APERAK or CONTRL has no Prüfidentifikator, so its columns are found by the letters of their titles."""


class Difference(NamedTuple):
    kind: str
    place: str
    """The path of a row as a rule's name has it; then perhaps an element, and then perhaps `=` and a code."""
    xml: str
    loaded: str
    use_case: str = ""


class Comparison:
    """All that differs between the two, and how much of each kind was compared."""

    def __init__(self, handbook: Handbook, profile: Profile) -> None:
        self.differences: list[Difference] = []
        self.compared: Counter[str] = Counter()
        self._columns = {
            _COLUMN_NAMES.get(re.sub(r"\W", "", title), column) if profile.is_acknowledgement else column: column
            for column, title in handbook.columns.items()
        }
        self._presence("use case", "", self._columns, profile.use_cases)
        use_cases = [each for each in self._columns if each in profile.use_cases]
        for each in use_cases:
            printed = handbook.application_references[self._columns[each]]
            loaded = profile.use_cases[each].application_references
            if printed or loaded:
                self._note("cell", "UNB/0026", " ".join(sorted(printed)), " ".join(sorted(loaded)), each)
        self._packages(handbook, profile)
        header, *body = handbook.message.parts
        self._header(header, profile, use_cases)
        self._children(body, profile.root, use_cases)

    def _note(self, kind: str, place: str, xml: str, loaded: str, use_case: str = "") -> None:
        self.compared[kind] += 1
        if xml != loaded:
            self.differences.append(Difference(kind, place, xml or ABSENT, loaded or ABSENT, use_case))

    def _presence(self, kind: str, prefix: str, printed: Iterable[str], loaded: Iterable[str]) -> None:
        printed, loaded = set(printed), set(loaded)
        for each in sorted(printed | loaded):
            self._note(kind, prefix + each, "listed" * (each in printed), "listed" * (each in loaded))

    def _packages(self, handbook: Handbook, profile: Profile) -> None:
        for name, printed in handbook.packages.items():
            loaded = profile.definitions[name].text.partition("|")[0] if name in profile.definitions else ""
            self._note("package", name, _tidy(printed) if "[" in printed else "always", _tidy(loaded))

    def _header(self, header: Item, profile: Profile, use_cases: list[str]) -> None:
        """A profile describes the UNH only if a column uses more of it than the envelope's own check covers."""
        identifier = ":".join(code.id for part in header.parts[1].parts for code in part.parts)
        self._note("code", "UNH/S009", identifier, profile.identifier)
        if profile.root.slots or any(each.cells for part in header.parts[2:] for each in part.walk()):
            self._segment(header, profile.root, use_cases)

    def _children(self, items: list[Item], parent: Row, use_cases: list[str]) -> None:
        pairs = _pair(items, parent.children)
        prefix = f"{parent.path}/" if parent.parent else ""
        for item in items:
            if item in pairs:
                self._note("row", pairs[item].path, "listed", "listed")
                self._row(item, pairs[item], use_cases)
            else:
                self._note("row", f"{prefix}{_opening(item).id}({_opening(item).number})", "listed", "")
        for row in parent.children:
            if row not in pairs.values():
                self._note("row", row.path, "", "listed")
        printed = " ".join(pairs[item].tag for item in items if item in pairs)
        self._note("order", parent.path, printed, " ".join(row.tag for row in parent.children if row in pairs.values()))

    def _row(self, item: Item, row: Row, use_cases: list[str]) -> None:
        self._note("status", row.path, item.status, row.status)
        self._note("repeats", row.path, item.repeats, str(row.most))
        self._cells(row.path, item, row.cells, use_cases)
        # Below a row that only one side lists, every line would repeat that difference.
        use_cases = [each for each in use_cases if self._printed(item, each) and cell_for(row.cells, each)]
        if item.kind == "G":
            for each in use_cases:
                # A profile has no cell for the segment that opens a group: it is there whenever the group is.
                printed = self._printed(item.parts[0], each)
                adds_nothing = printed == self._printed(item, each) or _MUSS_WITH_HINTS.fullmatch(printed)
                self._note("opening cell", row.path, printed, printed if adds_nothing else "Muss", each)
            self._children(item.parts[1:], row, use_cases)
        self._segment(_opening(item), row, use_cases)

    def _segment(self, segment: Item, row: Row, use_cases: list[str]) -> None:
        self._note("layout", row.path, _layout_of_item(segment), " ".join(map(_layout_of_slot, row.slots)))
        names = {element: name for name, element in row.element_named.items()}
        for item, slot in zip(segment.parts, row.slots, strict=False):
            if item.kind == "C":
                self._note("status", f"{row.path}/{slot.id}", item.status, slot.status)
            parts = item.parts if item.kind == "C" else [item]
            for part, element in zip(parts, slot.parts, strict=False):
                place = f"{row.path}/{names.get(element, element.id)}"
                self._note("status", place, "N" if item.status == "N" else part.status, element.status)
                self._note("format", place, part.format, _format_of(element))
                self._element(place, part, element, use_cases, listed_once=_listed_once(part, parts))

    def _element(self, place: str, item: Item, element: Element, use_cases: list[str], listed_once: set[str]) -> None:
        self._presence("code", f"{place}=", item.codes(), element.codes)
        for code in item.parts:
            if code.id in element.codes:
                self._cells(f"{place}={code.id}", code, element.codes[code.id].cells, use_cases)
        for use_case in use_cases:
            printed, loaded = self._printed(item, use_case), _loaded(element.cells, use_case)
            if any(cell_for(code.cells, use_case) for code in element.codes.values()):
                loaded = ""  # the engine reads only the codes' cells then
            if not printed and self._columns[use_case] in listed_once:
                printed = "K"
            if printed or loaded:
                self._note("cell", place, printed, loaded, use_case)

    def _cells(self, place: str, item: Item, cells: Cells, use_cases: list[str]) -> None:
        for use_case in use_cases:
            printed, loaded = self._printed(item, use_case), _loaded(cells, use_case)
            if printed or loaded:
                self._note("cell", place, printed, loaded, use_case)

    def _printed(self, item: Item, use_case: str) -> str:
        return _tidy(item.cells.get(self._columns[use_case], ""))


def _loaded(cells: Cells, use_case: str) -> str:
    cell = cell_for(cells, use_case)
    return _tidy(cell.expression) if cell else ""


def _tidy(expression: str) -> str:
    """The same signs, with blanks in the usual places."""
    words = re.findall(r"\[[^\]]*\]|[A-Za-z]+|\S", expression)
    return " ".join("".join(word.split()) for word in words).replace("( ", "(").replace(" )", ")")


def _listed_once(part: Item, parts: list[Item]) -> set[str]:
    """The columns that leave this repeat of a component free, because they list only the first."""
    first, *later = (each for each in parts if each.id == part.id)
    if part is first or part.status == "N" or part.id == "7110":  # each value of a CAV has its own meaning
        return set()
    return first.cells.keys() - {column for repeat in later for each in repeat.walk() for column in each.cells}


def _format_of(element: Element) -> str:
    """From the bounds that the engine tests, not from the text that it shows."""
    is_fixed = element.shortest == element.longest and ".." not in element.format
    return f"{element.characters}{'' if is_fixed else '..'}{element.longest}"


def _layout_of_item(segment: Item) -> str:
    return " ".join(
        f"{item.id}({':'.join(part.id for part in item.parts)})" if item.kind == "C" else item.id
        for item in segment.parts
    )


def _layout_of_slot(slot: Slot) -> str:
    return f"{slot.id}({':'.join(part.id for part in slot.parts)})" if slot.composite else slot.id


def _opening(item: Item) -> Item:
    return item.parts[0] if item.kind == "G" else item


def _pair(items: list[Item], rows: list[Row]) -> dict[Item, Row]:
    """The likest first. A profile that is written by hand has no segment numbers, so codes and names count too."""
    candidates = [
        (item, row) for item in items for row in rows if (item.id, _opening(item).id) == (row.group or row.tag, row.tag)
    ]
    pairs: dict[Item, Row] = {}
    for item, row in sorted(candidates, key=lambda pair: _likeness(*pair), reverse=True):
        if item not in pairs and row not in pairs.values():
            pairs[item] = row
    return pairs


def _likeness(item: Item, row: Row) -> tuple[bool, float, bool]:
    segment = _opening(item)
    printed, loaded = segment.codes(), {code for element in row.elements for code in element.codes}
    return segment.number == row.number, len(printed & loaded) / (len(printed | loaded) or 1), segment.name == row.name
