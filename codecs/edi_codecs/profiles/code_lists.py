"""BDEW's code lists and decision trees: our copies, and a user's own. docs/code-lists.md describes the files."""

import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from functools import cached_property, lru_cache
from pathlib import Path
from typing import NamedTuple

from edi_codecs.profiles.spreadsheets import Entry, heading_key, read_rows
from edi_codecs.profiles.text import ProfileError, Sections

LISTS = ("artikel", "konfigurationen", "laendercodes", "obis", "verwendungszwecke")
"""The lists that conditions ask for. Each is the file of that name, with `.csv`, in a user's folder."""
DECISION_TREES = "answer-codes"

_ROUNDED = re.compile(r"[0-9][.,][0-9]+E\+[0-9]+")
_SYNONYMS = {"name": "bezeichnung", "regex": "muster", "chapter": "kapitel", "unit": "einheit", "until": "gültigbis"}
_SYNONYMS |= {"pruefidentifikatoren": "prüfidentifikatoren"}
_MOST_LOOKUPS = 4096
_OBIS_PATTERN = re.compile(r"[0-9]+-(?:b:.*|.*\.e[e12]?)")
_OBIS_LETTERS = {
    "1-b": "1-(?:[1-5]?[0-9]|6[0-5])",
    "7-b": "7-(?:[1-5]?[0-9]|6[0-4])",
    "e": "(?:[1-5]?[0-9]|6[0-2])",
    "ee": "(?:16|20|22)",
    "e1": "(?:42|62|72)",
    "e2": "(?:43|63|73)",
}
"""What BDEW's letters stand for: a channel, a tariff, and the means of an hour, a day and a month."""


def column_key(heading: str) -> str:
    """Give the key that a column is known by, whether its heading is German or English."""
    return _SYNONYMS.get(heading_key(heading)) or heading_key(heading)


class CodeList:
    """One list. A row's code may be a pattern that stands for many."""

    def __init__(self, title: str, rows: Iterable[Entry], *, is_copy: bool) -> None:
        self.title = title
        self._headings: dict[str, str] = {}
        self.entries = [self._keyed(row) for row in rows]
        self.is_copy = is_copy
        """True for a shipped list, on which nothing is refused."""
        self.headings = self._headings.keys()
        self._by_code: dict[str, list[Entry]] = {}
        self._by_pattern: list[tuple[str, Entry]] = []
        for entry in self.entries:
            if pattern := entry.get("muster") or _obis_pattern(entry["code"]):
                self._by_pattern.append((pattern, entry))
            else:
                self._by_code.setdefault(entry["code"], []).append(entry)
        self.rows_of, self.has_row = lru_cache(_MOST_LOOKUPS)(self._rows_of), lru_cache(_MOST_LOOKUPS)(self._has_row)

    def _keyed(self, row: Entry) -> Entry:
        entry = {}
        for heading, cell in row.items():
            key = column_key(heading)
            self._headings.setdefault(key, heading)
            entry[key] = cell
        return entry

    def heading(self, key: str) -> str:
        """Give a column's heading as the file spells it."""
        return self._headings[key]

    @cached_property
    def _patterns(self) -> list[tuple[re.Pattern[str], Entry]]:
        return [(re.compile(pattern), entry) for pattern, entry in self._by_pattern]

    def _rows_of(self, code: str) -> list[Entry]:
        """Give the rows that name this code, or a pattern which it fits."""
        plain = code.replace(" ", "")
        return self._by_code.get(plain, []) + [entry for pattern, entry in self._patterns if pattern.fullmatch(plain)]

    def _has_row(self, code: str, cells: tuple[str, ...]) -> bool | None:
        """Tell whether a row of this code has these cells, given as heading, content, heading and so on.

        None if the list lacks a heading, and the other cells fit.
        """
        wanted = [(column_key(heading), content) for heading, content in zip(cells[::2], cells[1::2], strict=True)]
        known = [(key, content) for key, content in wanted if key in self.headings]
        if not any(all(_holds(row.get(key, ""), content) for key, content in known) for row in self.rows_of(code)):
            return False
        return True if len(known) == len(wanted) else None


def _holds(cell: str, wanted: str) -> bool:
    """Tell whether the cell names it as a whole word. A chapter holds its sections, and a star is any content."""
    if wanted == "*":
        return bool(cell.strip("-–"))  # noqa: RUF001
    if wanted.isdigit() and len(wanted) > 5:
        return wanted in cell.replace(" ", "")
    return re.search(rf"(?<![\w.]){re.escape(wanted)}(?!\w)", cell, re.IGNORECASE) is not None


def _obis_pattern(code: str) -> str | None:
    if not _OBIS_PATTERN.fullmatch(code):
        return None
    return "".join(_OBIS_LETTERS.get(part) or re.escape(part) for part in re.split("([:.])", code))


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
        """Load the user's list of that name, or else our copy. Raises ProfileError."""
        if name not in self._lists:
            own, shipped = [path for path in self.paths if path.stem.lower() == name], self._folders[0] / f"{name}.list"
            self._lists[name] = read_code_list(own[-1]) if own else _read_copy(shipped) if shipped.exists() else None
        return self._lists[name]

    def tree_titles(self) -> list[str]:
        """Name the sources of the answer codes: our copy by its first line, and a user's file by its path."""
        return [
            path.read_text("utf-8").partition("\n")[0] if path.parent == self._folders[0] else str(path)
            for path in self.paths
            if path.stem.lower() == DECISION_TREES
        ]

    def decision_trees(self, day: date) -> dict[str, dict[str, AnswerCode]]:
        """Give the answer codes of each tree, as they hold in the format of that day."""
        if day not in self._trees:
            trees: dict[str, dict[str, AnswerCode]] = {}
            text = day.isoformat()
            for path in self.paths:
                for _, entry in read_rows(path) if path.stem.lower() == DECISION_TREES else ():
                    if (entry.get("from") or text) <= text <= (entry.get("until") or text):
                        answer = AnswerCode(entry.get("cluster", ""), entry.get("meaning", ""))
                        trees.setdefault(entry.get("ebd", ""), {})[entry["code"]] = answer
            # Only now, so that no other thread sees a part of them.
            self._trees[day] = trees
        return self._trees[day]


def read_code_list(path: Path) -> CodeList:
    """Read a user's list, as a spreadsheet saves it. Raises ProfileError."""
    entries = []
    for number, row in read_rows(path):
        if rounded := next(filter(_ROUNDED.fullmatch, row.values()), None):
            raise ProfileError(
                f'{path}:{number}: "{rounded}" is a code that the spreadsheet has rounded. Format the column as text,'
                " enter the codes again, and save."
            )
        try:
            re.compile(pattern := row.get("muster") or row.get("regex") or "")
        except re.error as error:
            raise ProfileError(f'{path}:{number}: "{pattern}" is no regular expression: {error}') from None
        entries.append(row | {"code": row["code"].replace(" ", "")})
    if not entries:
        raise ProfileError(f"{path}:1: the list holds no code")
    return CodeList(str(path), entries, is_copy=False)


def _read_copy(path: Path) -> CodeList:
    file = Sections(path, ("list", "codes"))
    about = _cells(text for _, text in file.lines("list"))
    return CodeList(f"{about['title']} {about['version']}", _copied_entries(file), is_copy=True)


def _copied_entries(file: Sections) -> Iterator[Entry]:
    """Yield the entries of our copy of a list. An unindented line has the cells that all codes below it share."""
    shared: Entry = {}
    for _, text in file.lines("codes"):
        if text.startswith(" "):
            head, *columns = text.strip().split(" | ")
            code, _, name = head.partition(" ")
            yield {"code": code, "bezeichnung": name, **shared, **_cells(columns)}
        else:
            shared = _cells(text.split(" | "))


def _cells(columns: Iterable[str]) -> Entry:
    """Read cells from `Heading: content`, or from `X: Heading, Heading` for those that hold a cross."""
    cells = {}
    for heading, _, content in (column.partition(": ") for column in columns):
        crossed = dict.fromkeys(content.split(", "), "X") if heading == "X" else None
        cells.update(crossed or {heading: content})
    return cells
