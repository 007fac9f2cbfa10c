"""What the market's processes say of each use case, beyond its AHB. docs/processes.md describes the file."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from edi_codecs.profiles.text import Sections, located

ROLES = ("LF", "NB", "MSB", "ÜNB", "BIKO", "BKV", "ESA", "BTR", "MDL", "MGV", "KN", "RB")
SUFFIX = ".processes"

_SECTIONS = ("directions",)


class Directions(NamedTuple):
    """Who may send a use case to whom."""

    sparte: str | None
    """None if it serves both."""
    pairs: tuple[tuple[str, str], ...]
    """The roles of sender and receiver. Empty if any party may send it."""
    is_sure: bool
    """Whether the sources agree well enough to refuse on it."""

    def __str__(self) -> str:
        return ", ".join(f"{sender} to {receiver}" for sender, receiver in self.pairs)


class Processes:
    """The shipped table, with each row of a user's files in the place of the shipped one."""

    def __init__(self, folders: Sequence[Path]) -> None:
        self._folders = folders

    @cached_property
    def _files(self) -> list[Sections]:
        return [Sections(path, _SECTIONS) for folder in self._folders for path in sorted(folder.glob(f"*{SUFFIX}"))]

    def _rows(self, section: str) -> Iterator[tuple[str, list[str], list[str]]]:
        """Yield each line's place, its use cases and its columns."""
        for file in self._files:
            for where, text in file.lines(section):
                use_cases, _, columns = text.partition(":")
                yield where, use_cases.split(), [column.strip() for column in columns.split("|")]

    @cached_property
    def directions(self) -> dict[str, Directions]:
        """Read the directions of each Prüfidentifikator. Raises ProfileError."""
        directions = {}
        for where, use_cases, columns in self._rows("directions"):
            with located(where):
                directions.update(dict.fromkeys(use_cases, _read_directions(use_cases, columns)))
        return directions


def _read_directions(use_cases: list[str], columns: list[str]) -> Directions:
    sparte, roles, trust = columns if len(columns) == 3 else ("", "", "")
    has_numbers = use_cases and all(re.fullmatch("[0-9]{5}", each) for each in use_cases)
    if not (has_numbers and roles and sparte in ("strom", "gas", "both") and trust in ("sure", "unsure")):
        raise ValueError('a row reads "55001: strom | LF>NB | sure"')
    pairs = [] if roles == "any" else [pair.partition(">")[::2] for pair in roles.split()]
    if unknown := {role for pair in pairs for role in pair} - {*ROLES}:
        raise ValueError(f'"{min(unknown)}" is none of the roles {", ".join(ROLES)}')
    return Directions(None if sparte == "both" else sparte, tuple(pairs), trust == "sure")
