"""Numbers and child segments as a faulty file may have them: whatever cannot be read is None."""

import re
from decimal import Decimal

from edi_codecs.engine import Node

_NUMBER = re.compile(r"-?[0-9]{1,20}([.,][0-9]{1,15})?")


def amount_of(text: str | None) -> Decimal | None:
    return Decimal(text.replace(",", ".")) if text and _NUMBER.fullmatch(text) else None


def children_of(node: Node, tag: str) -> list[Node]:
    return [child for child in node.children or () if child.row.tag == tag]


def child_of(node: Node, tag: str, qualifier: str | None = None) -> Node | None:
    return next((each for each in children_of(node, tag) if qualifier in (None, each.values[0])), None)


def value_in(node: Node | None, element: str) -> str:
    return (node.value(element) if node else None) or ""


def code_name(node: Node | None, element: str) -> str:
    """Give the MIG's name for the element's code, or else the code itself."""
    code = value_in(node, element)
    known = node.row.element_named[element].codes.get(code) if node and code else None
    return known.name if known and known.name else code
