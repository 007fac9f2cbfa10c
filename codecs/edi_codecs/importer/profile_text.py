"""One MIG with one AHB, as the text of a profile."""

import re
import textwrap
from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from edi_codecs.conditions.condition import HINTS
from edi_codecs.importer.ahb import Ahb
from edi_codecs.importer.documents import Handbook, XmlError
from edi_codecs.importer.leniency import relax
from edi_codecs.importer.mig import Mig
from edi_codecs.importer.predecessor import keep_code_names, pointer_conditions, roles_and_pointers
from edi_codecs.importer.structure_text import WIDTH, StructureText, one_line
from edi_codecs.importer.wordings import digest_of
from edi_codecs.profiles.catalog import Catalog
from edi_codecs.profiles.profile import Profile
from edi_codecs.profiles.text import ProfileError
from edi_codecs.profiles.variants import mark_variants

_DESCRIPTIONS = {("UTILMD", "S"): "UTILMD Strom", ("UTILMD", "G"): "UTILMD Gas"}
"""By type and the first letter of the version."""


class Imported(NamedTuple):
    file_name: str
    text: str
    texts: dict[str, str]
    """BDEW's text of each condition."""
    notes: list[str]
    """Where the XML was not taken as printed."""
    predecessor: Profile | None
    """The newest shipped version of its description that is not later."""


def import_handbook(handbook: Handbook, catalog: Catalog, first_day: date | None) -> Imported:
    """Write the text of the profile for one MIG and its AHB. Raises XmlError."""
    mig = Mig(handbook.mig)
    message_type, *_, version = handbook.mig.identifier.split(":")
    file_name = f"{message_type.lower()}-{version}-ahb-{handbook.ahb.edition}.profile"
    if not re.fullmatch(r"[a-z]{6}-[\w.]{1,6}-ahb-[\w.]{1,12}\.profile", file_name, re.ASCII):
        raise XmlError(f"{handbook.ahb.path}: its type or version is malformed")
    description = _DESCRIPTIONS.get((message_type, version[0]), message_type)
    shipped = [each for each in catalog.shipped(message_type) if each.description == description and not each.retired]
    edition = f" AHB {handbook.ahb.edition} "
    same = next((each for each in shipped if each.version == version and edition in f"{each.source} "), None)
    first_day = first_day or (same.in_force_from if same else change_after(handbook.ahb.published))
    earlier = [each for each in shipped if (each.in_force_from or date.min) <= (first_day or date.max)] or shipped
    old = same or max(earlier, key=lambda each: each.in_force_from or date.min, default=None)
    known = old.use_cases.values() if old and old.is_acknowledgement else ()
    ahb = Ahb(handbook.ahb, mig, {each.name: each.id for each in known})
    try:
        for row in (mig.root, *mig.root.descendants()):
            mark_variants(row)
    except ProfileError as error:
        raise XmlError(f"{handbook.mig.path}: {error}") from None
    notes = [f"{text} ({_some(use_cases)})." for text, use_cases in ahb.notes.items()]
    notes += [f"{text}, so it is read as D." for text in relax(mig.root)]
    if old and old.is_acknowledgement:
        keep_code_names(old, mig.root)
    digests = {name: digest_of(text) for name, text in ahb.texts.items() if not (name.isdigit() and int(name) in HINTS)}
    structure = StructureText(mig.root, ahb.use_cases)
    packages = [f"[{name}] {expression}" for name, expression in ahb.packages.items()]
    sections = {
        "profile": _head(handbook, mig, description, first_day, old),
        "use cases": _use_cases(ahb, mig, old),
        "sets": structure.sets(),
        "wordings": textwrap.wrap(" ".join(f"{name}:{digest}" for name, digest in digests.items()), WIDTH),
        "conditions": [*(pointer_conditions(old) if old else ()), *packages],
        "structure": structure.structure,
    }
    lines = [
        "# Written by `edi-adapter import`. Do not edit it: what is written by hand belongs in the type's overlay."
    ]
    lines += [
        line for note in notes for line in textwrap.wrap(note, WIDTH, initial_indent="# ", subsequent_indent="#   ")
    ]
    for name, content in sections.items():
        if body := "\n".join(content).strip("\n"):
            lines += ["", f"[{name}]", body]
    return Imported(file_name, "\n".join(lines) + "\n", ahb.texts, notes, old)


def change_after(published: date) -> date:
    """Give a format's first day: the 1 April or 1 October that comes half a year after BDEW publishes it."""
    changes = (date(year, month, 1) for year in (published.year, published.year + 1) for month in (4, 10))
    return next(day for day in changes if (day - published).days > 120)


def _some(use_cases: list[str]) -> str:
    first, *others = dict.fromkeys(use_cases)
    return f"{first} and {len(others)} more" if others else first


def _head(handbook: Handbook, mig: Mig, description: str, first_day: date | None, old: Profile | None) -> Iterator[str]:
    identifier = handbook.mig.identifier
    yield f"message: {identifier}"
    if description != identifier[:6]:
        yield f"description: {description}"
    version = identifier.rpartition(":")[2]
    yield f"source: BDEW, {description} MIG {version} and AHB {handbook.ahb.edition} ({handbook.ahb.published})"
    if first_day:
        yield f"in force: {first_day}.."
    if mig.application_references:
        yield f"application references: {' '.join(mig.application_references)}"
    if old and old.single_message:
        yield "messages per file: 1"
    yield "fields: overlay"


def _use_cases(ahb: Ahb, mig: Mig, old: Profile | None) -> Iterator[str]:
    # The MIG's list of Prüfidentifikatoren has names that can be told apart; a column's heading often has not.
    keyed = (row for row in mig.root.descendants() if row.tag == "RFF" and row.qualifiers == ("Z13",))
    names = {
        # A reading of BDEW's PDF may have run the next line of the table into a name.
        code: entry.name.removesuffix(" Prüfidentifikator")
        for row in keyed
        for element in row.elements
        for code, entry in element.codes.items()
    }
    for number, (name, application_references) in sorted(ahb.use_cases.items()):
        columns = list(roles_and_pointers(old.use_cases[number])) if old and number in old.use_cases else []
        columns += [f"application: {' '.join(application_references)}"] if application_references else []
        yield " | ".join([f"{number} {one_line(names.get(number) or name)}".rstrip(), *columns])
