"""How a German sentence names a segment, an element and a value, and the location or Zeitraum that they belong to."""

from collections.abc import Iterator, Sequence
from functools import cache

from edi_codecs.profiles.element_names import element_name, general_name
from edi_codecs.profiles.model import Element, Place, Row, spell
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
    def __init__(self, column: Column) -> None:
        self._column, self._type = column, column.profile.type

    def segment(self, node: Node) -> str:
        """Name a segment by the qualifiers that it has, out of those that its row may have."""
        if not node.values:
            return node.row.title
        return _title(node.row, {each.place: node.values[each.index] or "" for each in _qualifiers(node.row)})

    def absent(self, row: Row) -> str:
        """Name a row by the qualifiers that this use case gives it."""
        rules = (self._column.rules[row].elements[each.index] for each in _qualifiers(row))
        codes = {each.element.place: "/".join(each.codes) for each in rules if len(each.codes) <= _MOST_QUALIFIERS}
        return _title(row, codes)

    def element(self, row: Row, element: Element) -> str:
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
        inner = [each for each in groups if each.row.parent and not each.row.is_vorgang and each is not node]
        # A party that only holds a location says nothing beside it.
        names = [
            self._described(group, node, None)
            for group, following in zip(inner, [*inner[1:], node], strict=False)
            if not (group.row.tag == "NAD" and following and following.row.tag == "LOC")
        ]
        if node and node.values and any(self._marks(node, node, element)):
            names.append(self._described(node, node, element))
        if not names:
            return ""
        number = f"Segment {node.number}" if node else f"ab Segment {inner[-1].number}"
        return f"Stelle: {', darin '.join(names)} ({number})."

    def _described(self, node: Node, faulted: Node | None, element: Element | None) -> str:
        marks = list(self._marks(node, faulted, element))
        if node.row.tag == "LOC" and marks and node.value("3225") == marks[0]:
            return " ".join([_location(node), *marks])
        if node.row.tag in ("LIN", "DLI", "QTY") and marks and not marks[0].startswith("mit"):
            return " ".join(marks)
        return " ".join([self.segment(node), *marks])

    def _marks(self, node: Node, faulted: Node | None, faulty: Element | None) -> Iterator[str]:
        """Yield what tells a segment or group from its like, but for the value that the finding quotes anyway."""
        children = [each for each in (node.children or [])[:_FIRST_CHILDREN] if each is not faulted]
        starts = (each.moment.instant for each in children if each.row.label in (START, "DTM+7") and each.moment)
        if node.row.tag == "QTY" and (start := next(starts, None)):
            yield f"Wert vom {german_clock(start)}"
        for element, value in zip(node.row.elements, node.values, strict=True):
            if not value or element is faulty:
                continue
            if element.id == "1082" and node.row.tag in ("LIN", "DLI"):
                yield f"Position {value[:35]}"
            elif element.id in _NAMING and node.row.tag != "BGM":
                yield value[:70]
        for child in children:
            if child.row.tag == "RFF" and child.values[0] in _REFERENCES and (named := child.value("1154")):
                yield f"zu {named[:70]}"
                break
            if child.row.tag == "PIA" and (product := child.value("7140")):
                yield f"mit {product[:35]}"
                break
        for each in (node, *(child for child in children if child.row.label == "RFF+Z46")):
            for element, value in zip(each.row.elements, each.values, strict=True):
                if value and element is not faulty and (name := self.content(each.row, element)) in _COUNTERS:
                    yield f"für {name} {value[:35]}"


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


def _title(row: Row, qualifiers: dict[Place, str]) -> str:
    # A long name lists what each element holds, and its start is the name of the whole.
    name = row.name.partition(" / ")[0] if len(row.name) > _LONGEST_NAME else row.name
    return f"{spell(row.tag, qualifiers)} ({name})"
