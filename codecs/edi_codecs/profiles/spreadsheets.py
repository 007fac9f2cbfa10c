"""Tables of codes, read from CSV files as a spreadsheet saves them."""

import csv
import re
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path

from edi_codecs.profiles.text import ProfileError

_CODE_HEADINGS = re.compile(r"(\w*code|artikelnummer|(gruppen)?artikelid|obiskennzahl|pattern)")
_DELIMITERS = ";,\t"

Entry = dict[str, str]
"""One row of a list, by the `heading_key` of each column."""


@lru_cache(maxsize=1024)
def heading_key(heading: str) -> str:
    """Reduce a heading to its letters and digits, by which alone headings are compared."""
    return "".join(filter(str.isalnum, heading.casefold()))


def read_rows(path: Path, key: re.Pattern[str] = _CODE_HEADINGS, title: str = "Code") -> Iterator[tuple[int, Entry]]:
    """Yield each row that has a code, with its line number. The code is under `code`, whatever its column's name.

    `key` matches the `heading_key` of that column, and `title` is a heading that would do.
    """
    lines = _text_of(path).splitlines(keepends=True)
    start, delimiter = _find_header(path, lines, key, title)
    reader = csv.reader(lines[start:], delimiter=delimiter)
    try:
        headings = [heading_key(heading) for heading in next(reader)]
        column = headings.index(
            best if (best := heading_key(title)) in headings else next(filter(key.fullmatch, headings))
        )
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


def _find_header(path: Path, lines: list[str], key: re.Pattern[str], title: str) -> tuple[int, str]:
    """Find the first line that names a column of codes, and the delimiter that gives it the most columns."""
    for number in range(min(len(lines), 50)):
        readings = []
        for delimiter in _DELIMITERS:
            try:
                cells = next(csv.reader(lines[number : number + 20], delimiter=delimiter), [])
            except csv.Error:
                continue
            # A heading read with the wrong delimiter would hold the right one.
            if any(key.fullmatch(heading_key(cell)) and len(cell.split()) < 3 for cell in cells):
                readings.append((len(cells), delimiter))
        if readings:
            return number, max(readings, key=lambda reading: reading[0])[1]
    raise ProfileError(f'{path}:1: no line names a column of codes; call it "{title}"')
