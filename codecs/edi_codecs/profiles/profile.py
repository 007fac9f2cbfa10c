"""One version of one message type, read from its file. docs/profiles.md describes the format."""

import re
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from edi_codecs.profiles import format_one
from edi_codecs.profiles.code_lists import AnswerCode, CodeLists
from edi_codecs.profiles.errata import apply_erratum
from edi_codecs.profiles.fields import FieldEntry
from edi_codecs.profiles.model import LIST, VORGANG, Row, cell_for
from edi_codecs.profiles.overlay import UNWRITTEN, Erratum, Overlay
from edi_codecs.profiles.processes import Processes
from edi_codecs.profiles.structure import read_structure
from edi_codecs.profiles.text import Line, ProfileError, Sections, located
from edi_codecs.syntax.findings import Kind

_SECTIONS = (
    *("profile", "use cases", "sets", "reply codes", "wordings", "conditions", "checks", "answer codes", "structure"),
)
_KEYS = (
    *("message", "description", "source", "in force", "messages per file", "application references"),
    *("answered by", "answers", "fields"),
)
_USE_CASE_KEYS = ("key", "route", "from", "to", "when", "application")


class UseCase(NamedTuple):
    """One column of the AHB."""

    id: str
    key: str
    """What it is routed under: its Prüfidentifikator, where it has one."""
    name: str
    route: str | None
    senders: tuple[str, ...]
    receivers: tuple[str, ...]
    """Roles; `NB/gas` is that role in that Sparte only. Empty where the handbook does not list them all."""
    when: tuple[str, ...]
    """Without a Prüfidentifikator in the message: the conditions that point to this column."""
    application_references: tuple[str, ...]
    """What it allows in DE 0026 of the UNB. Empty if it does not ask for that element."""
    where: str


class _Structure(NamedTuple):
    root: Row
    field_entries: dict[Row, FieldEntry]
    errata: list[Erratum]


class Profile:
    """Only the head of the file is read at once; each other section when it is first needed."""

    def __init__(self, path: Path, overlay_folders: list[Path], code_lists: CodeLists, processes: Processes) -> None:
        self.path, self.code_lists, self.processes = path, code_lists, processes
        self._file = Sections(path, _SECTIONS)
        self.identifier = self.source = self.description = ""
        self.in_force_from: date | None = None
        self.in_force_until: date | None = None
        """As the file gives it. `Catalog.last_day` also knows when a later version takes over."""
        self.retired = False
        self.single_message = False
        self.application_references: tuple[str, ...] = ()
        """The codes of which DE 0026 of the UNB must hold one, if the MIG demands it."""
        self.answered_by: str | None = None
        """The APERAK version, where it is not the one in force."""
        self.answers_whole_file = False
        """For an APERAK: it cannot name a Vorgang."""
        self.is_format_one = True
        """Whether the file lacks the line `fields: overlay`, so that it is converted as it loads."""
        for where, line in self._file.lines("profile"):
            with located(where):
                self._set(*map(str.strip, line.partition(":")[::2]))
        if not self.identifier:
            raise ProfileError(f'{path}:1: [profile] needs a line such as "message: INSRPT:D:10A:UN:1.1a"')
        self.identifier_parts = self.identifier.split(":")
        self.type, self.version = self.identifier_parts[0], self.identifier_parts[4]
        self.description = self.description or self.type
        """What its versions succeed each other in. UTILMD has two: `UTILMD Strom` and `UTILMD Gas`."""
        self.name = f"{self.type.lower()}-{self.version}"
        if self.is_format_one and self.type not in format_one.TYPES:
            raise ProfileError(f'{path}:1: a profile of {self.type} needs the line "fields: overlay"')
        self.overlay = Overlay(self.type.lower(), overlay_folders, only_conditions=self.is_format_one)

    def _set(self, key: str, value: str) -> None:
        if key == "message":
            if not re.fullmatch(r"[A-Z]{6}(:[\w.]{1,6}){4}", value, re.ASCII):
                raise ValueError(f'"{value}" is no message identifier such as INSRPT:D:10A:UN:1.1a')
            self.identifier = value
        elif key == "description":
            self.description = value
        elif key == "source":
            self.source = value
        elif key == "in force":
            self.retired = value == "retired"
            first, _, last = ("" if self.retired else value).partition("..")
            self.in_force_from = date.fromisoformat(first.strip()) if first else None
            self.in_force_until = date.fromisoformat(last.strip()) if last else None
        elif key == "messages per file" and value in ("1", "many"):
            self.single_message = value == "1"
        elif key == "application references":
            self.application_references = tuple(value.split())
        elif key == "answered by":
            self.answered_by = value
        elif key == "answers" and value in ("file", "vorgang"):
            self.answers_whole_file = value == "file"
        elif key == "fields" and value == "overlay":
            self.is_format_one = False
        else:
            raise ValueError(f'"{key}: {value}" is not understood; the keys are {", ".join(_KEYS)}')

    @cached_property
    def use_cases(self) -> dict[str, UseCase]:
        use_cases = {}
        for where, line in self._file.lines("use cases"):
            with located(where):
                use_case = self._read_use_case(line, where)
            use_cases[use_case.id] = use_case
        if not use_cases:
            raise ProfileError(f"{self.path}:1: the profile has no [use cases]")
        return use_cases

    def _read_use_case(self, line: str, where: str) -> UseCase:
        head, *columns = line.split("|")
        number, _, name = head.strip().partition(" ")
        given = {key.strip(): tuple(value.split()) for key, _, value in (column.partition(":") for column in columns)}
        if unknown := given.keys() - {*_USE_CASE_KEYS}:
            raise ValueError(f'"{min(unknown)}" is none of {", ".join(_USE_CASE_KEYS)}')
        key, route = "".join(given.get("key", [number])), "".join(given.get("route", [])) or None
        if not re.fullmatch(r"[\w-]{1,35}", key, re.ASCII) or not re.fullmatch(r"[\w.-]*", route or "", re.ASCII):
            raise ValueError("a key holds only letters, digits and dashes, and a route also dots")
        route = route or self.overlay.route_of(key)
        when = tuple(word.strip("[]") for word in given.get("when", ()))
        roles = given.get("from", ()), given.get("to", ())
        return UseCase(number, key, name.strip(), route, *roles, when, given.get("application", ()), where)

    @cached_property
    def reply_codes(self) -> dict[Kind, str]:
        """Read the code that a CONTRL or APERAK gives to each kind of fault."""
        codes = {}
        for where, line in self._file.lines("reply codes"):
            code, _, kinds = line.partition(":")
            with located(where):
                codes.update({Kind(kind): code.strip() for kind in kinds.split()})
        return codes

    @cached_property
    def answer_codes(self) -> dict[str, dict[str, AnswerCode]]:
        """Read the decision trees that the file lists itself: each code with its cluster, where that is known."""
        lists: dict[str, dict[str, AnswerCode]] = {}
        for _, line in self._file.lines("answer codes"):
            name, _, clusters = line.partition(":")
            for entry in clusters.split("|"):
                cluster, _, codes = entry.rpartition(":")
                lists.setdefault(name.strip(), {}).update(dict.fromkeys(codes.split(), AnswerCode(cluster.strip(), "")))
        return lists

    @cached_property
    def wordings(self) -> dict[str, Line]:
        """Read the digest of the text of each of BDEW's conditions but the hints."""
        entries = (
            (where, word.partition(":")) for where, line in self._file.lines("wordings") for word in line.split()
        )
        return {number: Line(where, digest) for where, (number, _, digest) in entries}

    @cached_property
    def definitions(self) -> dict[str, Line]:
        """Gather the query of each condition, and each package: from the profile itself, or else from the overlay."""
        written = {}
        for where, line in self._file.lines("conditions"):
            found = re.fullmatch(r"\s*\[([0-9]+P?|UB[0-9])\] +(\S.*)", line)
            if found is None:
                raise ProfileError(f'{where}: a condition reads "[13] if has DTM+92 | what it says"')
            written[found[1]] = Line(where, found[2])
        for number, (where, digest) in self.wordings.items():
            if number not in written:
                written[number] = self.overlay.conditions.get((number, digest), Line(where, UNWRITTEN))
        return {name: line if name.endswith("P") else format_one.as_query(line) for name, line in written.items()}

    @cached_property
    def checks(self) -> list[Line]:
        """List the market's rules that stand in no cell."""
        return self._file.lines("checks") + self.overlay.lines("checks")

    @cached_property
    def root(self) -> Row:
        return self._structure.root

    @property
    def field_entries(self) -> dict[Row, FieldEntry]:
        """Give the names of each row's fields. A row that has none is left out."""
        return self._structure.field_entries

    @property
    def errata(self) -> list[Erratum]:
        """List the errata that have changed a cell."""
        return self._structure.errata

    @cached_property
    def _structure(self) -> _Structure:
        sets: dict[str, list[str]] = {}
        for _, line in self._file.lines("sets"):
            name, _, members = line.partition(":")
            sets.setdefault(name.strip(), []).extend(members.split())
        lines = self._file.lines("structure")
        root = read_structure(format_one.without_arrows(lines), self.use_cases, sets)
        if not root.children:
            raise ProfileError(f"{self.path}:1: the profile has no [structure]")
        if self.is_format_one:
            entries = format_one.entries_from_arrows(root, lines, self.use_cases, sets)
        else:
            entries = self.overlay.fields.assign(root)
        for row, entry in entries.items():
            _note_names(row, entry)
        errata = self.overlay.errata(self.version, self.path.parent)
        return _Structure(root, entries, [each for each in errata if apply_erratum(root, each)])

    @cached_property
    def vorgang_rows(self) -> list[Row]:
        """List the groups that are a Vorgang, or the message if it is one. Only a CONTRL or APERAK has none."""
        rows = [row for row in (self.root, *self.root.children) if row.is_vorgang]
        for use_case in self.use_cases:
            if any(row is self.root or cell_for(row.cells, use_case) for row in rows) == self.is_acknowledgement:
                fault = f"use case {use_case} of an {self.type} has the wrong number of {VORGANG} groups"
                raise ProfileError(f"{self.path}:1: {fault}")
        return rows

    @cached_property
    def rows_by_tag(self) -> dict[str, list[Row]]:
        rows: dict[str, list[Row]] = {}
        for row in (self.root, *self.root.descendants()):
            rows.setdefault(row.tag, []).append(row)
        return rows

    @cached_property
    def is_acknowledgement(self) -> bool:
        return self.type in ("CONTRL", "APERAK")


def _note_names(row: Row, entry: FieldEntry) -> None:
    """Put on the row the names by which validation knows a Vorgang, its key, its number and its locations."""
    if entry.name in (VORGANG, LIST):
        row.field_name = entry.name
    for element_name, name in entry.element_names.items():
        if element_name in row.element_named:
            row.element_named[element_name].field_name = name.removesuffix("[]")
