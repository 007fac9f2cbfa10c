"""Reading BDEW's XML files, plain or gzipped, and pairing each AHB with its MIG."""

import gzip
import zlib
from collections.abc import Iterable, Iterator
from datetime import date
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import Element as Xml
from xml.etree.ElementTree import ParseError, TreeBuilder, XMLParser

from edi_codecs.syntax.delivery import GZIP

MOST_BYTES = 64 * 1024 * 1024
"""The largest AHB has a fifth of this."""
_DEEPEST = 40
_IDENTIFIER = ("0065", "0052", "0054", "0051", "0057")


class XmlError(ValueError):
    """A file cannot be imported. The message names it and says why."""


class Document(NamedTuple):
    path: Path
    root: Xml
    identifier: str
    """As in a UNH: `MSCONS:D:04B:UN:2.5`."""
    edition: str
    """The document's own version, which for an AHB is not that of the message."""
    published: date

    @property
    def is_ahb(self) -> bool:
        return self.root.tag == "AHB"


class Handbook(NamedTuple):
    mig: Document
    ahb: Document


class _GuardedBuilder(TreeBuilder):
    _depth = 0

    def doctype(self, name: str, public_id: str, system_id: str) -> None:
        raise ParseError("it has a DOCTYPE, which could declare entities; BDEW's files have none")

    def start(self, tag: str, attributes: dict[str, str], /) -> Xml:
        self._depth += 1
        if self._depth > _DEEPEST:
            raise ParseError(f"it is nested more than {_DEEPEST} deep")
        return super().start(tag, attributes)

    def end(self, tag: str, /) -> Xml:
        self._depth -= 1
        return super().end(tag)


def xml_files(paths: Iterable[Path]) -> list[Path]:
    """List the files themselves, and all XML below the folders."""
    found: list[Path] = []
    for path in paths:
        inside = sorted(each for each in path.rglob("*") if each.name.lower().endswith((".xml", ".xml.gz")))
        if path.is_dir() and not inside:
            raise XmlError(f"{path}: the folder holds no file that ends in .xml or .xml.gz")
        found += inside if path.is_dir() else [path]
    return found


def read_document(path: Path) -> Document:
    """Read a MIG or an AHB from its XML, or raise XmlError."""
    data, parser = _unpacked(path), XMLParser(target=_GuardedBuilder())
    try:
        # In pieces, so that a refusal ends the parsing at once.
        for start in range(0, len(data), 4096):
            parser.feed(data[start : start + 4096])
        root = parser.close()
    except (ParseError, ValueError, LookupError) as error:
        raise XmlError(f"{path}: it is no XML that can be read: {error}") from None
    unh = root.find(".//S_UNH")
    parts = [(unh.findtext(f".//D_{number}/Code") or "").strip() if unh is not None else "" for number in _IDENTIFIER]
    if not all(parts) or not (root.tag in ("AHB", "Uebertragungsdatei") or root.tag.startswith("M_")):
        raise XmlError(
            f"{path}: it is neither a MIG nor an AHB in BDEW's layout, with a UNH that names type and version"
        )
    try:
        published = date(*map(int, reversed(root.get("Veroeffentlichungsdatum", "").split("."))))
    except (TypeError, ValueError, OverflowError):
        raise XmlError(f"{path}: its Veroeffentlichungsdatum is no date such as 01.04.2026") from None
    return Document(path, root, ":".join(parts), root.get("Versionsnummer", "").strip() or parts[4], published)


def _unpacked(path: Path) -> bytes:
    try:
        with path.open("rb") as file, gzip.open(file) as unpacked:
            data = (unpacked if file.peek(2).startswith(GZIP) else file).read(MOST_BYTES + 1)
    except (OSError, EOFError, zlib.error) as error:
        raise XmlError(f"{path}: {getattr(error, 'strerror', None) or f'its gzip is broken: {error}'}") from None
    if len(data) > MOST_BYTES:
        raise XmlError(f"{path}: it has more than {MOST_BYTES:,} bytes, which no MIG or AHB has")
    return data


def pair(documents: Iterable[Document]) -> list[Handbook]:
    """Pair each AHB with its MIG, each in its latest edition. Raise XmlError for a document that lacks its partner."""
    migs: dict[str, Document] = {}
    ahbs: dict[tuple[str, str], Document] = {}
    for document in sorted(documents, key=lambda each: each.published):
        if document.is_ahb:
            ahbs[document.identifier, document.edition] = document
        else:
            migs[document.identifier] = document
    for document in (*ahbs.values(), *migs.values()):
        if document.identifier not in migs.keys() & {identifier for identifier, _ in ahbs}:
            lacking = "MIG" if document.is_ahb else "AHB"
            raise XmlError(f"{document.path}: the {lacking} of {document.identifier} is not among the files; give both")
    return [Handbook(migs[identifier], ahb) for (identifier, _), ahb in sorted(ahbs.items(), key=lambda each: each[0])]


def message_of(holder: Xml) -> Xml | None:
    return next((each for each in holder.iter() if each.tag.startswith("M_")), None)


def codes_in(element: Xml) -> Iterator[tuple[str, Xml]]:
    for code in element.findall("Code"):
        if text := "".join((code.text or "").split()):
            yield text, code


def plain_text(text: str | None) -> str:
    """Put a text on one line, without the editors' mark that means nothing."""
    return " ".join((text or "").replace("#kv#", " ").split())
