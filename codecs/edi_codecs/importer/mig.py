"""A MIG's XML as a tree of rows, still without any cell."""

import re
from xml.etree.ElementTree import Element as Xml

from edi_codecs.importer.code_names import meaning_of
from edi_codecs.importer.documents import Document, XmlError, codes_in, message_of, plain_text
from edi_codecs.profiles.model import Code, Element, Row, Slot

ANY_CODE = "XYZ"
"""In a table, it stands for a code of the sender's own."""

_FORMAT = re.compile(r"(an|a|n)(\.\.)?([0-9]+)")
_NAMES_ITS_LIST = {"STS": ("9013", "1131"), "AJT": ("4465", "1082")}
"""An answer code, and the element after it that names its decision tree."""


class Mig:
    """Raises XmlError."""

    def __init__(self, document: Document) -> None:
        self._path = document.path
        self.root = Row("UNH", "Nachrichten-Kopfsegment", "M", 1, {}, "", group="message")
        self.by_number: dict[str, Row] = {}
        self.names: dict[Element, str] = {}
        """Each element's name, by which an AHB tells its repeats apart."""
        application = document.root.find(".//S_UNB/D_0026")
        is_due = application is not None and application.get("Status_Specification") in ("M", "R")
        self.application_references = (
            [code for code, _ in codes_in(application)] if application is not None and is_due else []
        )
        message = message_of(document.root)
        self._add_rows(self.root, [] if message is None else list(message))
        if not self.root.children:
            raise XmlError(f"{self._path}: the MIG describes no segment")

    def _add_rows(self, parent: Row, nodes: list[Xml]) -> None:
        for node in nodes:
            is_group = node.tag.startswith("G_")
            if node.tag == "S_UNH":
                self._fill(self.root, node)
            elif node.tag != "S_UNT" and node.tag.startswith(("G_", "S_")) and self._status(node) != "N":
                head = node[0] if is_group and len(node) else node
                most = node.get("MaxRep_Specification", "")
                if not (head.tag.startswith("S_") and most.isdecimal()):
                    raise self._error(node, "needs a number in MaxRep_Specification, and a group a first segment")
                row = Row(head.tag[2:], plain_text(head.get("Name")), self._status(node), int(most), {}, "", parent)
                row.where = f"segment {head.get('Number')}"
                row.group, row.index = node.tag[2:] if is_group else None, len(parent.children)
                parent.children.append(row)
                self._fill(row, head)
                self._add_rows(row, list(node)[1:] if is_group else [])

    def _fill(self, row: Row, segment: Xml) -> None:
        row.number = segment.get("Number", "").strip().zfill(5)
        if not re.fullmatch("[0-9]{5}", row.number) or row.number in self.by_number:
            raise self._error(segment, "needs a Number of its own")
        self.by_number[row.number] = row
        for position, node in enumerate(segment, 2):
            is_composite = node.tag.startswith("C_")
            row.slots.append(slot := Slot(node.tag[2:], position, self._status(node), is_composite))
            for component, inner in enumerate(node if is_composite else [node], 1):
                element = self._element(inner, slot, component if is_composite else None)
                slot.parts.append(element)
                if element.status != "N":
                    element.index = len(row.elements)
                    row.elements.append(element)
        code, tree = _NAMES_ITS_LIST.get(row.tag, ("", ""))
        for element, following in zip(row.elements, row.elements[1:], strict=False):
            if (element.id, following.id) == (code, tree):
                element.code_list_at = following.place

    def _element(self, node: Xml, slot: Slot, component: int | None) -> Element:
        status = "N" if slot.status == "N" else self._status(node)
        form = "".join((node.get("Format_Specification") or node.get("Format_Std") or "").split())
        found = _FORMAT.fullmatch(form if status != "N" else form or "an..35")
        if found is None:
            raise self._error(node, f'has "{form}" where a format such as an..35 is due')
        longest = int(found[3])
        shortest = 1 if found[2] else longest
        element = Element(node.tag[2:], slot.element, component, status, found[0], found[1], shortest, longest, {}, "")
        codes = {code: Code(meaning_of(entry), {}) for code, entry in codes_in(node)}
        element.codes = {} if ANY_CODE in codes or status == "N" else codes
        self.names[element] = plain_text(node.get("Name"))
        return element

    def _status(self, node: Xml) -> str:
        status = (node.get("Status_Specification") or node.get("Status_Std") or "").strip().upper()
        if status not in ("M", "R", "D", "O", "C", "N"):
            raise self._error(node, f'has "{status}" where a status of M, R, D, O, C or N is due')
        return status

    def _error(self, node: Xml, says: str) -> XmlError:
        return XmlError(f'{self._path}: {node.tag} "{plain_text(node.get("Name"))[:80]}" {says}')
