"""What the MIGs call their data elements. The names are the same in all versions, so no profile repeats them."""

from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path

from edi_codecs.profiles.model import Element, Row


@cache
def _lines() -> dict[str, list[tuple[str, str, str]]]:
    """Give, by element, the patterns of type and segment with the name that holds there."""
    by_element: dict[str, list[tuple[str, str, str]]] = {}
    for line in (Path(__file__).parent / "data" / "elements.names").read_text(encoding="utf-8").splitlines():
        if line and not line.startswith("#"):
            message_type, segment, element, name = line.split(maxsplit=3)
            by_element.setdefault(element, []).append((message_type, segment, name))
    return by_element


def general_name(element_id: str) -> str:
    """Give the name that an element has in any segment, or nothing if no shipped MIG uses it."""
    return next((name for _, segment, name in _lines().get(element_id, ()) if segment == "*"), "")


@cache
def element_name(message_type: str, row: Row, element: Element) -> str:
    """Give the name for what the element holds in this row, such as Zeitraum-ID, or else its general one."""
    for types, segments, name in _lines().get(row.key_of(element), ()):
        if fnmatchcase(message_type, types) and fnmatchcase(row.label, segments):
            return name
    return general_name(element.id)
