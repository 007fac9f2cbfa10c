"""How a German sentence names a segment, an element and a value, and the location or Zeitraum that they belong to."""

from collections.abc import Sequence
from functools import cache, lru_cache

from edi_codecs.profiles.element_names import element_name, general_name
from edi_codecs.profiles.model import Element, Row, spell
from edi_codecs.profiles.nodes import Node
from edi_codecs.syntax.dates import german_clock
from edi_codecs.syntax.segments import quoted
from edi_codecs.validation.column import Column
from edi_codecs.validation.series import START

_NAMING = ("3225", "1004", "1496")
"""The elements that tell a group from its like: a location, a document, a position."""
_COUNTERS = ("Zeitraum-ID", "Produktpaket-ID", "Rechenschrittidentifikator")
_REFERENCES = {"Z18", "Z19", "Z20", "Z32", "Z37", "Z38", "MG"}
"""The qualifiers of an RFF that names the location or device which its group is about."""
_MOST_QUALIFIERS, _LONGEST_NAME = 4, 60
_FIRST_CHILDREN = 12
"""What names a group stands at its start, and a position may go on for 35,000 values."""


class Places:
    """Names what one column checks. A valid file may have many warnings, so all that is fixed is worked out once."""

    def __init__(self, column: Column) -> None:
        self._column, self._type = column, column.profile.type
        self.absent, self.element, self._marking = cache(self._absent), cache(self._element), cache(self._marking_of)

    def segment(self, node: Node) -> str:
        """Name a segment by the qualifiers that it has, out of those that its row may have."""
        row, values = node.row, node.values
        return _title(row, tuple([values[each.index] or "" for each in _qualifiers(row)])) if values else row.title

    def _absent(self, row: Row) -> str:
        """Name a row by the qualifiers that this use case gives it."""
        listed = (self._column.rules[row].elements[each.index].codes for each in _qualifiers(row))
        return _title(row, tuple("/".join(codes) if len(codes) <= _MOST_QUALIFIERS else "" for codes in listed))

    def _element(self, row: Row, element: Element) -> str:
        name = element_name(self._type, row, element)
        # A general name does not tell the repeats of an element apart.
        is_repeat = element.status != "N" and name == general_name(element.id) and row.key_of(element) != element.id
        number = f"das {row.key_of(element).partition('#')[2]}. DE{element.id}" if is_repeat else f"DE{element.id}"
        return f"{number} ({name})" if name else number

    def content(self, row: Row, element: Element) -> str:
        """Say what a value is: a Zeitraum-ID where the element has such a name, and else just an ID."""
        name = element_name(self._type, row, element)
        return name if name in _COUNTERS else row.name if element.id == "3225" else "die ID"

    def value(self, node: Node, element: Element) -> str:
        """Quote a value. A code gets its name, and a time what German clocks show."""
        value = node.values[element.index] or ""
        if element.id == "2380" and node.moment and node.moment.instant:
            return f"{quoted(value)} ({german_clock(node.moment.instant)})"
        name = short_name(element, value)
        return f"{quoted(value)} ({name})" if name else quoted(value)

    def around(self, groups: Sequence[Node], node: Node | None, element: Element | None = None) -> str:
        """Say where a segment stands within its Vorgang, or where one is missing. Empty if nothing needs saying."""
        inner = [each for each in groups[1:] if not each.row.is_vorgang and each is not node]
        names = []
        for group, following in zip(inner, [*inner[1:], node], strict=False):
            # A party that only holds a location says nothing beside it.
            if not (group.row.tag == "NAD" and following and following.row.tag == "LOC"):
                names.append(self._described(group, self._marks(group, node, None)))
        if node and node.values and (marks := self._marks(node, node, element)):
            names.append(self._described(node, marks))
        if not names:
            return ""
        number = f"Segment {node.number}" if node else f"ab Segment {inner[-1].number}"
        return f"Stelle: {', darin '.join(names)} ({number})."

    def _described(self, node: Node, marks: list[str]) -> str:
        if marks and marks[0].startswith(("Position ", "Wert vom ")):
            return " ".join(marks)
        return " ".join([_location(node) if marks and node.row.tag == "LOC" else self.segment(node), *marks])

    def _marks(self, node: Node, faulted: Node | None, faulty: Element | None) -> list[str]:
        """List what tells a segment or group from its like, but for the value that the finding quotes anyway."""
        marks: dict[int, str] = {}
        for each in (node, *(node.children or ())[:_FIRST_CHILDREN]):
            if each is faulted and each is not node:
                continue
            for rank, opening, element in self._marking(each.row, each is not node):
                if rank in marks or element is faulty or not (value := each.values[element.index]):
                    continue
                if each.row.tag == "DTM":
                    value = german_clock(each.moment.instant) if each.moment and each.moment.instant else value
                marks[rank] = opening + value[:70]
        return [marks[rank] for rank in sorted(marks)]

    def _marking_of(self, row: Row, marks_its_group: bool) -> list[tuple[int, str, Element]]:
        """List the elements by which a row tells itself, or its group, apart: each with its rank and opening words."""
        marking = []
        for element in row.elements:
            if (name := self.content(row, element)) in _COUNTERS:
                marking += [(3, f"für {name} ", element)] if not marks_its_group or row.label == "RFF+Z46" else []
            elif not marks_its_group:
                if element.id == "1082" and row.tag in ("LIN", "DLI"):
                    marking.append((1, "Position ", element))
                elif element.id in _NAMING and row.tag != "BGM":
                    marking.append((1, "", element))
            elif element.id == "1154" and _REFERENCES.intersection(row.qualifiers):
                marking.append((2, "zu ", element))
            elif element.id == "7140" and row.tag == "PIA":
                marking.append((2, "mit ", element))
            elif element.id == "2380" and row.label in (START, "DTM+7") and row.ancestors[-1].tag == "QTY":
                marking.append((1, "Wert vom ", element))
        return marking


@cache
def places_of(column: Column) -> Places:
    return Places(column)


def _location(node: Node) -> str:
    """Say what a LOC names. Where its row serves several kinds, only its qualifier tells."""
    qualifier = node.row.elements[0]
    is_general = len(qualifier.codes) > 1 or node.row.name == "Identifikationsangabe"
    return (is_general and short_name(qualifier, node.values[0] or "")) or node.row.name


def short_name(element: Element, code: str) -> str:
    """Give a code's name, unless it only repeats the code."""
    name = element.codes[code].title if code in element.codes else ""
    return "" if code in name.split() else name


@cache
def _qualifiers(row: Row) -> list[Element]:
    """Give the elements that tell a row from its variants, or else the code that it starts with."""
    if row.label == row.tag:
        return [each for each in row.elements[:1] if each.codes and row.tag not in ("BGM", "UNH", "CAV", "AJT")]
    return [row.element_at[mark.place] for mark in row.marks if any(mark.codes)]


@lru_cache(maxsize=4096)
def _title(row: Row, qualifiers: tuple[str, ...]) -> str:
    # A long name lists what each element holds, and its start is the name of the whole.
    name = row.name.partition(" / ")[0] if len(row.name) > _LONGEST_NAME else row.name
    by_place = {element.place: code for element, code in zip(_qualifiers(row), qualifiers, strict=True)}
    return f"{spell(row.tag, by_place)} ({name})"
