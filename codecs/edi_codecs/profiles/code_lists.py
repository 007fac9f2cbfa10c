"""BDEW's code lists and decision trees, read from CSV files as a spreadsheet saves them."""

import csv
import re
from collections.abc import Iterator, Sequence
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from edi_codecs.profiles.text import ProfileError

LISTS = ("artikel", "konfigurationen", "laendercodes", "obis", "verwendungszwecke")
"""The lists that conditions ask for. Each is the file of that name, with `.csv`, in a user's folder."""
DECISION_TREES = "answer-codes"

_CODE_HEADINGS = re.compile(r"(\w*code|artikelnummer|(gruppen)?artikelid|obiskennzahl)")
_ROUNDED = re.compile(r"[0-9][.,][0-9]+E\+[0-9]+")
_DELIMITERS = ";,\t"

Entry = dict[str, str]
"""One row of a list, by the `heading_key` of each column."""


def heading_key(heading: str) -> str:
    """Headings are compared by their letters and digits alone."""
    return "".join(filter(str.isalnum, heading.casefold()))


class CodeList(NamedTuple):
    path: Path
    headings: frozenset[str]
    entries: dict[str, list[Entry]]
    """By code. A code may stand in several rows."""


class AnswerCode(NamedTuple):
    cluster: str
    """Empty where it is not known."""
    meaning: str


class CodeLists:
    """Those in the given folders, where a later one goes before an earlier one. Each is read when first needed."""

    def __init__(self, folders: Sequence[Path]) -> None:
        self._folders = folders
        self._lists: dict[str, CodeList | None] = {}
        self._trees: dict[date, dict[str, dict[str, AnswerCode]]] = {}

    @cached_property
    def paths(self) -> list[Path]:
        return [path for folder in self._folders for path in sorted(folder.iterdir()) if path.suffix.lower() == ".csv"]

    def get(self, name: str) -> CodeList | None:
        if name not in self._lists:
            paths = [path for path in self.paths if path.stem.lower() == name]
            self._lists[name] = read_code_list(paths[-1]) if paths else None
        return self._lists[name]

    def decision_trees(self, day: date) -> dict[str, dict[str, AnswerCode]]:
        """The answer codes of each tree, as they hold in the format of that day."""
        if day not in self._trees:
            trees = self._trees[day] = {}
            text = day.isoformat()
            for path in self.paths:
                for _, entry in _entries(path) if path.stem.lower() == DECISION_TREES else ():
                    if (entry.get("from") or text) <= text <= (entry.get("until") or text):
                        answer = AnswerCode(entry.get("cluster", ""), entry.get("meaning", ""))
                        trees.setdefault(entry.get("ebd", ""), {})[entry["code"]] = answer
        return self._trees[day]


def read_code_list(path: Path) -> CodeList:
    """Raises ProfileError."""
    entries: dict[str, list[Entry]] = {}
    headings: set[str] = set()
    for number, entry in _entries(path):
        if rounded := next(filter(_ROUNDED.fullmatch, entry.values()), None):
            raise ProfileError(
                f'{path}:{number}: "{rounded}" is a code that the spreadsheet has rounded. Format the column as text,'
                " enter the codes again, and save."
            )
        headings.update(entry)
        entries.setdefault(entry["code"].replace(" ", ""), []).append(entry)
    if not entries:
        raise ProfileError(f"{path}:1: the list holds no code")
    return CodeList(path, frozenset(headings), entries)


def _entries(path: Path) -> Iterator[tuple[int, Entry]]:
    """Each row that has a code, with its line number. The code is under `code`, whatever its column is called."""
    lines = _text_of(path).splitlines(keepends=True)
    start, delimiter = _find_header(path, lines)
    reader = csv.reader(lines[start:], delimiter=delimiter)
    try:
        headings = [heading_key(heading) for heading in next(reader)]
        column = headings.index("code" if "code" in headings else next(filter(_CODE_HEADINGS.fullmatch, headings)))
        for cells in reader:
            cells = [" ".join(cell.split()) for cell in cells] + [""] * len(headings)
            if cells[column] and heading_key(cells[column]) != headings[column]:
                yield start + reader.line_num, dict(zip(headings, cells, strict=False)) | {"code": cells[column]}
    except csv.Error as error:
        raise ProfileError(f"{path}:{start + reader.line_num}: {error}") from None


def _text_of(path: Path) -> str:
    try:
        data = path.read_bytes()
    except OSError as error:
        raise ProfileError(f"{path}: {error.strerror}") from None
    if data.startswith(b"PK\x03\x04"):
        raise ProfileError(f"{path}: it is a workbook, not CSV; save it as CSV")
    if data.startswith((b"\xff\xfe", b"\xfe\xff")):
        return data.decode("utf-16", "replace")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        return data.decode("cp1252", "replace")


def _find_header(path: Path, lines: list[str]) -> tuple[int, str]:
    """The first line that names a column of codes, and the delimiter that gives it the most columns."""
    for number in range(min(len(lines), 50)):
        readings = []
        for delimiter in _DELIMITERS:
            try:
                cells = next(csv.reader(lines[number : number + 20], delimiter=delimiter), [])
            except csv.Error:
                continue
            # A heading read with the wrong delimiter would hold the right one.
            if any(_CODE_HEADINGS.fullmatch(heading_key(cell)) and len(cell.split()) < 3 for cell in cells):
                readings.append((len(cells), delimiter))
        if readings:
            return number, max(readings, key=lambda reading: reading[0])[1]
    raise ProfileError(f'{path}:1: no line names a column of codes; call it "Code"')
