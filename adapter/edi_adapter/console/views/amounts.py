"""Numbers and child segments as a faulty file may have them: whatever cannot be read is None."""

import re
from collections.abc import Mapping
from decimal import Decimal

from edi_codecs.engine import Node, Profile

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
    return (known and known.title) or code


def listed_as(profile: Profile, list_name: str, code: str) -> Mapping[str, str]:
    """Give what a code list says of a code. Where it has several rows, the plainest name counts."""
    codes = profile.code_lists.get(list_name)
    rows = {row.get("bezeichnung", ""): row for row in (codes.rows_of(code) if codes else ())}
    # A name with a comma starts with the use that the row is for, as in "ESA, Wirkarbeit".
    return rows[min(rows, key=lambda name: ("," in name, -name.count("Lastgang"), len(name)))] if rows else {}
