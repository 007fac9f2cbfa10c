"""The whole import: from BDEW's files to profiles in a folder, with all that a person must know of each."""

import textwrap
from collections.abc import Iterable, Iterator
from datetime import date
from pathlib import Path
from typing import NamedTuple

from edi_codecs.conditions.compiler import compile_query
from edi_codecs.conditions.expressions import named_in
from edi_codecs.conditions.grammar import read_definition
from edi_codecs.conditions.site import Reach, Site
from edi_codecs.importer.changes import changes
from edi_codecs.importer.condition_proposals import propose_condition
from edi_codecs.importer.documents import pair, read_document, xml_files
from edi_codecs.importer.field_proposals import propose_fields
from edi_codecs.importer.profile_text import Imported, import_handbook
from edi_codecs.importer.structure_text import WIDTH
from edi_codecs.profiles.catalog import SHIPPED, Catalog
from edi_codecs.profiles.code_lists import CodeLists
from edi_codecs.profiles.model import Row
from edi_codecs.profiles.overlay import UNWRITTEN
from edi_codecs.profiles.profile import Profile
from edi_codecs.profiles.text import ProfileError
from edi_codecs.verification import verify_profile


class ChangedCondition(NamedTuple):
    name: str
    digest: str
    text: str
    """BDEW's."""
    is_reworded: bool
    """If not, it is new."""
    is_written: bool
    """Whether an overlay has it already, under this wording."""
    proposal: str | None
    former: str | None
    """For a reworded one, its definition so far."""


class ImportReport(NamedTuple):
    path: Path
    title: str
    compared_with: str | None
    notes: list[str]
    changes: dict[str, list[str]]
    conditions: list[ChangedCondition]
    proposals: Path | None
    fault: str | None
    """Why it does not load yet, apart from unwritten conditions."""


def import_files(paths: Iterable[Path], folder: Path, first_day: date | None = None) -> Iterator[ImportReport]:
    """Write the profiles, but none unless all XML files can be read. Raises XmlError, ProfileError and OSError."""
    catalog = Catalog()
    imported = [import_handbook(each, catalog, first_day) for each in pair(map(read_document, xml_files(paths)))]
    folder.mkdir(parents=True, exist_ok=True)
    folders = list(dict.fromkeys([SHIPPED.resolve(), folder.resolve()]))
    for each in imported:
        path = folder / each.file_name
        _write(path, each.text)
        yield _report(each, Profile(path, folders, CodeLists(folders), catalog.processes), catalog)


def _write(path: Path, text: str) -> None:
    """Write a file and move it into place, so that a worker that starts meanwhile never sees half of it."""
    if not path.exists() or path.read_bytes() != text.encode():
        unfinished = path.with_name(f".{path.name}.part")
        unfinished.write_bytes(text.encode())
        unfinished.replace(path)


def _report(imported: Imported, profile: Profile, catalog: Catalog) -> ImportReport:
    old = imported.predecessor
    conditions = list(_changed_conditions(imported, profile))
    fields = propose_fields(profile.overlay.fields, [profile.root])
    proposals = profile.path.with_suffix(".proposed")
    if text := _proposals_text(profile, [each for each in conditions if not each.is_written], fields):
        _write(proposals, text)
    else:
        proposals.unlink(missing_ok=True)
    found: dict[str, list[str]] = {}
    fault = None
    try:
        found = changes(old, profile) if old else {}
        verify_profile(profile, catalog, allow_unwritten=True)
    except ProfileError as error:
        fault = str(error)
    if new_fields := [line.strip() for line in fields if " " in line.strip()]:
        found["Rows without a field, which go to `ignored` and cannot be sent until it is named"] = new_fields
    title = f"{profile.description} {profile.version}" + (
        f", in force from {profile.in_force_from}" if profile.in_force_from else ""
    )
    compared_with = old.source or old.name if old else None
    return ImportReport(
        profile.path, title, compared_with, imported.notes, found, conditions, proposals if text else None, fault
    )


def _changed_conditions(imported: Imported, profile: Profile) -> Iterator[ChangedCondition]:
    old, rows = imported.predecessor, rows_by_condition(profile)
    for name, (_, digest) in profile.wordings.items():
        before = old.wordings.get(name) if old else None
        is_written = profile.definitions[name].text != UNWRITTEN
        if is_written and before and before.text == digest:
            continue
        proposal = None if is_written else proposal_for(imported.texts[name], rows.get(name, []), profile)
        former = old.definitions[name].text if old and before else None
        yield ChangedCondition(name, digest, imported.texts[name], bool(before), is_written, proposal, former)


def rows_by_condition(profile: Profile) -> dict[str, list[Row]]:
    """Find the rows whose cells name each condition, by themselves or through a package."""
    rows: dict[str, list[Row]] = {}
    for row in (profile.root, *profile.root.descendants()):
        lines = [row.cells, *(element.cells for element in row.elements)]
        lines += [code.cells for element in row.elements for code in element.codes.values()]
        names = {name for cells in lines for cell in cells.values() for name in named_in(cell.expression)}
        packages = (profile.definitions[name].text for name in names if name.endswith("P"))
        for name in names.union(*(named_in(f"X {text}") for text in packages if text != "always")):
            rows.setdefault(name, []).append(row)
    return rows


def proposal_for(text: str, rows: list[Row], profile: Profile) -> str | None:
    """Propose a definition for a condition, but only one that loads on all the rows that use it."""
    groups = [{each.group or "" for each in row.ancestors if not each.is_vorgang} for row in rows]
    proposal = propose_condition(text, set.intersection(*groups) if groups else ())
    try:
        for row in rows if proposal else ():
            if query := read_definition(proposal or "").when:
                compile_query(query, Site(profile, None, row, None, Reach()))
    except ValueError:
        return None
    return proposal


def _proposals_text(profile: Profile, conditions: list[ChangedCondition], fields: list[str]) -> str:
    lines = ["", "[conditions]"] if conditions else []
    for each in conditions:
        lines += textwrap.wrap(
            each.text or "The AHB has no text for it.", WIDTH, initial_indent="# ", subsequent_indent="# "
        )
        lines += [f"# So far: {each.former}"] if each.former else []
        lines += [f"[{each.name}:{each.digest}] {each.proposal or UNWRITTEN}", ""]
    lines += ["", "[fields]", *fields] if fields else []
    overlay = f"{profile.type.lower()}.overlay"
    head = f"# Proposals, which are not loaded. Read them, and move them into {overlay} in this folder."
    return "\n".join([head, *lines]) + "\n" if lines else ""
