"""BDEW's XML as a plain tree: the MIG, with the cells of its AHB laid on it."""

import gzip
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element as Xml

_ENVELOPE = ("S_UNA", "S_UNB", "S_UNT", "S_UNZ")
_NO_CODE = ("", "XYZ")
"""XYZ stands for a value from a list outside the MIG."""


class UnreadableError(Exception):
    """The folder holds XML that cannot be compared."""


@dataclass(eq=False)
class Item:
    """A group, segment, composite, element or code."""

    kind: str
    """G, S, C or D, as in the XML's tags; or `Code`."""
    id: str
    name: str = ""
    number: str = ""
    status: str = ""
    repeats: str = ""
    format: str = ""
    parts: "list[Item]" = field(default_factory=list)
    cells: dict[str, str] = field(default_factory=dict)
    """By column."""

    def walk(self) -> "Iterator[Item]":
        yield self
        for part in self.parts:
            yield from part.walk()

    def codes(self) -> set[str]:
        return {each.id for each in self.walk() if each.kind == "Code"}


@dataclass
class Handbook:
    """One AHB on its MIG."""

    path: Path
    type: str
    mig_version: str
    ahb_version: str
    message: Item
    columns: dict[str, str] = field(default_factory=dict)
    """The title of each, by its Prüfidentifikator, or by the title itself where it has none."""
    packages: dict[str, str] = field(default_factory=dict)
    application_references: dict[str, set[str]] = field(default_factory=dict)
    """By column: the codes of UNB 0026."""


def read_folder(folder: Path) -> Iterator[Handbook]:
    """Each AHB in or below the folder, on the MIG of its version that lies nearest to it."""
    paths = sorted(path for path in folder.rglob("*") if path.name.lower().endswith((".xml", ".xml.gz")))
    migs: dict[Path, Xml] = {}
    ahbs = []
    for path in paths:
        root = _parse(path)
        if root.tag == "AHB":
            ahbs.append(path)  # read again later, since all of them at once take much memory
        elif _message_in(root) is not None:
            migs[path] = root
    for path in ahbs:
        yield _read_handbook(path, migs)


def _parse(path: Path) -> Xml:
    try:
        with gzip.open(path) if path.suffix.lower() == ".gz" else path.open("rb") as file:
            return ElementTree.parse(file).getroot()
    except (OSError, EOFError, ElementTree.ParseError) as error:
        raise UnreadableError(f"{path}: {error}") from None


def _message_in(xml: Xml) -> Xml | None:
    return next((each for each in xml.iter() if each.tag.startswith("M_")), None)


def _identifier(xml: Xml) -> tuple[str, str]:
    """The type and the version, as the UNH gives them."""
    kind, version = (xml.findtext(f".//S_UNH/C_S009/{tag}/Code", "").strip() for tag in ("D_0065", "D_0057"))
    return kind, version


def _read_handbook(path: Path, migs: dict[Path, Xml]) -> Handbook:
    ahb = _parse(path)
    kind, version = _identifier(ahb)
    fitting = [each for each, mig in migs.items() if _identifier(mig) == (kind, version)]
    if not fitting:
        raise UnreadableError(f"{path}: the folder has no MIG of {kind} {version}")
    mig = _message_in(migs[min(fitting, key=lambda each: each.parent != path.parent)])
    assert mig is not None
    handbook = Handbook(path, kind, version, ahb.get("Versionsnummer", ""), _item(mig))
    segments = {each.number: each for each in handbook.message.walk() if each.kind == "S"}
    groups = {each.parts[0].number: each for each in handbook.message.walk() if each.kind == "G"}
    for use_case in ahb.iter("AWF"):
        title = use_case.get("Beschreibung", "")
        if re.search("##(ver)?alt(et)?##", "".join(use_case.attrib.values())):
            continue
        column = use_case.get("Pruefidentifikator") or title
        handbook.columns[column] = title
        handbook.application_references[column] = {_text(each) for each in use_case.findall(".//S_UNB/D_0026/Code")}
        try:
            _lay_column(use_case, column, segments, groups)
        except LookupError as error:
            raise UnreadableError(f"{path}: {column} names {error}, which its MIG lacks") from None
    handbook.packages = {each.get("Nummer", "").strip("[]"): _text(each) for each in ahb.iter("Paket")}
    return handbook


def _text(xml: Xml) -> str:
    return (xml.text or "").strip()


def _item(xml: Xml) -> Item:
    if xml.tag == "Code":
        return Item("Code", _text(xml))
    kind, _, name = xml.tag.partition("_")
    return Item(
        kind,
        name,
        xml.get("Name", ""),
        xml.get("Number", ""),
        xml.get("Status_Specification", ""),
        xml.get("MaxRep_Specification", ""),
        xml.get("Format_Specification", ""),
        [
            _item(each)
            for each in xml
            if each.tag not in _ENVELOPE and (each.tag != "Code" or _text(each) not in _NO_CODE)
        ],
    )


def _lay_column(use_case: Xml, column: str, segments: dict[str, Item], groups: dict[str, Item]) -> None:
    for xml in use_case.iter():
        if xml.tag.startswith("S_") and xml.tag not in _ENVELOPE:
            _lay(xml, segments[xml.get("Number", "")], column)
        elif xml.tag.startswith("G_") and len(xml) and (group := groups.get(xml[0].get("Number", ""))):
            # A group without a printed status has that of its first segment.
            group.cells[column] = xml.get("AHB_Status") or xml[0].get("AHB_Status", "")


def _lay(xml: Xml, item: Item, column: str) -> None:
    if status := xml.get("AHB_Status", "").strip():
        item.cells[column] = status
    rest = item.parts
    for child in xml:
        listed = _item(child)
        if listed.kind == "Code":
            if listed.id in _NO_CODE:
                item.cells[column] = status or child.get("AHB_Status", "")
            elif code := next((each for each in item.parts if each.id == listed.id), None):
                _lay(child, code, column)
            else:
                raise LookupError(f"the code {listed.id} of {item.id}")
            continue
        # An AHB leaves out what it does not use, so only codes and names tell which of several C556 it means.
        alike = [each for each in rest if each.id == listed.id]
        if not alike:
            raise LookupError(f"{listed.id} in {item.id}")
        part = max(alike, key=lambda each: (listed.codes() <= each.codes(), each.name == listed.name))
        _lay(child, part, column)
        rest = rest[rest.index(part) + 1 :]
    _hand_down(item, column)


def _hand_down(element: Item, column: str) -> None:
    """Where an element has a cell and its codes a bare X, the element's cell says when one of them is due."""
    codes = [each for each in element.parts if each.kind == "Code" and column in each.cells]
    if column in element.cells and {each.cells[column] for each in codes} == {"X"}:
        cell = element.cells.pop(column)
        for each in codes:
            each.cells[column] = cell
