"""Which JSON field of a payload a finding concerns."""

from bisect import bisect_right
from collections.abc import Container

from edi_codecs.layout.model import RowLayout
from edi_codecs.profiles.model import LIST
from edi_codecs.profiles.nodes import Node
from edi_codecs.syntax.findings import Finding

ENVELOPE, VORGANG = "$.envelope", "$.vorgang"


def field_of(finding: Finding, layout: RowLayout, node: Node, path: str, left_out: Container[int]) -> str:
    """Follow the tree down to the finding's element, as far as the payload has fields for the way.

    `path` is that of the object which `node` fills, and `left_out` are the segments that the payload ignores.
    """
    while node.children and (place := bisect_right(node.children, finding.segment or 0, key=_number)):
        child = node.children[place - 1]
        inner = layout.children[child.row.index]
        if inner is None or child.number in left_out or child.last_number() < (finding.segment or 0):
            return path
        if name := inner.name:
            # The head of a list stands before its entries in the message, and beside them in the payload.
            owner = VORGANG if child.row.field_name == LIST else ENVELOPE if name.in_envelope else path
            path = f"{owner}.{name.text}"
            if name.many:
                earlier = (
                    layout.children[each.row.index]
                    for each in node.children[: place - 1]
                    if each.number not in left_out
                )
                path += f"[{sum(each is not None and each.name == name for each in earlier)}]"
        layout, node = inner, child
    if node.number != finding.segment:
        return path
    fields = [each for each in layout.fields if each.element.element == finding.element]
    fields = [each for each in fields if each.element.component == finding.component] or fields or layout.fields
    if len({each.name for each in fields}) != 1 or (layout.is_object and not finding.element):
        return path
    return f"{ENVELOPE if fields[0].name.in_envelope else path}.{fields[0].name.text}"


def _number(node: Node) -> int:
    return node.number
