"""CSV as a German spreadsheet opens it: UTF-8 with its mark, semicolons and decimal commas."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from datetime import datetime

from edi_codecs.engine import GERMANY

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_LIKE_A_NUMBER = re.compile(r"[0-9][0-9.,Ee/:% -]{0,254}", re.ASCII)


def csv_of(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> bytes:
    """Write a table. A row may leave out its last cells."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";")
    writer.writerow(headings)
    writer.writerows([*map(_cell, row), *[None] * (len(headings) - len(row))] for row in rows)
    return text.getvalue().encode("utf-8-sig", "backslashreplace")


def _cell(value: object) -> object:
    if isinstance(value, float):
        return f"{value:.2f}".replace(".", ",")
    if isinstance(value, datetime):
        return f"{value.astimezone(GERMANY):%d.%m.%Y %H:%M:%S}"
    if not isinstance(value, str):
        return value
    text = _CONTROL.sub(" ", value)
    # Else an MP-ID would show as 9,9E+12, a reference would lose its leading zeros, and a month would become a day.
    if _LIKE_A_NUMBER.fullmatch(text):
        return f'="{text}"'
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text
