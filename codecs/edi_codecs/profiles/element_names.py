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
    return _own_name(message_type, row.label, row.key_of(element)) or general_name(element.id)


def name_by_label(message_type: str, label: str, element_id: str) -> str:
    """Name an element of which only a rule is known. That does not tell which of an element's repeats is meant."""
    is_repeated = _own_name(message_type, label, f"{element_id}#2")
    return (not is_repeated and _own_name(message_type, label, element_id)) or general_name(element_id)


def _own_name(message_type: str, label: str, key: str) -> str:
    lines = _lines().get(key, ())
    return next(
        (name for types, row, name in lines if fnmatchcase(message_type, types) and fnmatchcase(label, row)), ""
    )
