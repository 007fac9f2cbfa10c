"""What the market's processes say of each use case, beyond its AHB. docs/processes.md describes the file."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from edi_codecs.profiles.text import Sections, located

ROLES = ("LF", "NB", "MSB", "ÜNB", "BIKO", "BKV", "ESA", "BTR", "MDL", "MGV", "KN", "RB")
SUFFIX = ".processes"

_SECTIONS = ("directions", "answers")
_OUTCOMES = ("accepts", "refuses", "by-code")
_NUMBERS = ("vorgang", "document", "invoice", "lieferschein")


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


class Pair(NamedTuple):
    """A request, and a use case that answers it."""

    request: str
    answer: str
    outcome: str
    """`accepts`, `refuses`, or `by-code` where the answer's codes decide."""
    segments: tuple[str, ...]
    """Those of the answer that name the request, as in `RFF+TN`. Two are needed where a number is only a counter."""
    numbers: tuple[str, ...]
    """What each of them holds: the request's `vorgang` or `document`, or its `invoice` or `lieferschein`."""
    is_sure: bool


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

    @cached_property
    def pairs(self) -> list[Pair]:
        """Read every request with each of its answers. Raises ProfileError."""
        pairs: dict[tuple[str, str], Pair | None] = {}
        for where, use_cases, columns in self._rows("answers"):
            with located(where):
                pairs.update(_read_pairs(use_cases, columns))
        return sorted(filter(None, pairs.values()))

    def answers_to(self, request: str) -> Sequence[Pair]:
        return self._by_side[0].get(request, ())

    def requests_of(self, answer: str) -> Sequence[Pair]:
        return self._by_side[1].get(answer, ())

    @cached_property
    def _by_side(self) -> tuple[dict[str, list[Pair]], dict[str, list[Pair]]]:
        by_request: dict[str, list[Pair]] = {}
        by_answer: dict[str, list[Pair]] = {}
        for pair in self.pairs:
            by_request.setdefault(pair.request, []).append(pair)
            by_answer.setdefault(pair.answer, []).append(pair)
        return by_request, by_answer


def _are_use_cases(words: list[str]) -> bool:
    return bool(words) and all(re.fullmatch("[0-9]{5}", each) for each in words)


def _read_pairs(words: list[str], columns: list[str]) -> dict[tuple[str, str], Pair | None]:
    """Read one row. `none` in place of its columns takes a shipped pair away."""
    requests, answer = words[:-2], "".join(words[-1:])
    outcome, references, trust = columns if len(columns) == 3 else ("", "", "")
    if words[-2:-1] == [">"] and requests and _are_use_cases([*requests, answer]):
        if columns == ["none"]:
            return dict.fromkeys((request, answer) for request in requests)
        named = re.findall(rf"(?:^| )(RFF\+[A-Z0-9]+|DOC)=({'|'.join(_NUMBERS)})\b", references)
        if outcome in _OUTCOMES and trust in ("sure", "unsure") and 0 < len(named) == len(references.split()):
            segments, numbers = zip(*named, strict=True)
            return {
                (each, answer): Pair(each, answer, outcome, segments, numbers, trust == "sure") for each in requests
            }
    raise ValueError('a row reads "55001 > 55002: accepts | RFF+TN=vorgang | sure"')


def _read_directions(use_cases: list[str], columns: list[str]) -> Directions:
    sparte, roles, trust = columns if len(columns) == 3 else ("", "", "")
    if not (_are_use_cases(use_cases) and roles and sparte in ("strom", "gas", "both") and trust in ("sure", "unsure")):
        raise ValueError('a row reads "55001: strom | LF>NB | sure"')
    pairs = [] if roles == "any" else [pair.partition(">")[::2] for pair in roles.split()]
    if unknown := {role for pair in pairs for role in pair} - {*ROLES}:
        raise ValueError(f'"{min(unknown)}" is none of the roles {", ".join(ROLES)}')
    return Directions(None if sparte == "both" else sparte, tuple(pairs), trust == "sure")
