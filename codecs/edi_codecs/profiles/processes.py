"""What the market's processes say of each use case, beyond its AHB. docs/processes.md describes the file."""

import re
from collections.abc import Iterator, Sequence
from datetime import time
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from edi_codecs.profiles.text import Sections, located

ROLES = ("LF", "NB", "MSB", "ÜNB", "BIKO", "BKV", "ESA", "BTR", "MDL", "MGV", "KN", "RB")
SUFFIX = ".processes"

_SECTIONS = ("directions", "answers", "assigned", "deadlines")
_OUTCOMES = ("accepts", "refuses", "by-code")
_NUMBERS = ("vorgang", "document", "invoice", "lieferschein")
_COUNTING = re.compile(
    "end-of-working-day [0-9]{1,3}|working-day-at [0-9]{1,3} ([01][0-9]|2[0-3]):[0-5][0-9]|due-date -?[0-9]{1,3}"
)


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


class Deadline(NamedTuple):
    """By when a request must be answered. Day 0 is the German day of its receipt."""

    sparte: str | None
    """The only one for which it holds, or None for both."""
    rule: str
    """`end-of-working-day`, `working-day-at`, or `due-date`, which counts from an invoice's DTM+265."""
    working_days: int
    at: time | None
    source: str
    silence: bool = False
    """Whether saying nothing is an answer."""
    start: str | None = None
    """The DTM that has day 0, if the receipt does not give it."""
    none_if_it_agrees: bool = False
    """For a request that is itself an answer: nothing is owed unless it objects."""
    by_document: tuple[tuple[str, int | None], ...] = ()
    """Other working days for some codes in BGM. With None, no answer is owed."""
    by_receiver: tuple[tuple[str, int], ...] = ()
    """Other working days for some roles of the request's receiver."""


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

    @cached_property
    def assigned(self) -> dict[str, str]:
        """Read the answers that must name a request, each with the code that its BGM needs for that, if any."""
        assigned: dict[str, str | None] = {}
        for where, use_cases, columns in self._rows("assigned"):
            with located(where):
                found = re.fullmatch(r"always|never|with BGM\+(\w+)", "|".join(columns))
                if not (found and _are_use_cases(use_cases)):
                    raise ValueError('a row reads "55002: always", "55137: with BGM+E03" or "55002: never"')
                assigned.update(dict.fromkeys(use_cases, None if found[0] == "never" else found[1] or ""))
        return {use_case: code for use_case, code in assigned.items() if code is not None}

    @cached_property
    def deadlines(self) -> dict[str, Deadline]:
        """Read the deadline of each request that has one. Raises ProfileError."""
        deadlines: dict[str, Deadline | None] = {}
        for where, use_cases, columns in self._rows("deadlines"):
            with located(where):
                deadlines.update(dict.fromkeys(use_cases, _read_deadline(use_cases, columns)))
        return {use_case: deadline for use_case, deadline in deadlines.items() if deadline}

    def check(self) -> None:
        """Read all sections. Raises ProfileError."""
        _ = self.directions, self.pairs, self.assigned, self.deadlines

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


def _read_deadline(use_cases: list[str], columns: list[str]) -> Deadline | None:
    """Read one row. `none` in place of its columns takes a shipped deadline away."""
    if _are_use_cases(use_cases) and columns == ["none"]:
        return None
    sparte, counting, exceptions, source = columns if len(columns) == 4 else ("", "", "", "")
    found = _COUNTING.fullmatch(" ".join(counting.split()))
    if not (found and _are_use_cases(use_cases) and sparte in ("strom", "gas", "both")):
        raise ValueError('a row reads "55001: strom | working-day-at 1 11:00 | - | GPKE Teil 2, 2.1.2"')
    rule, days, *at = found[0].split()
    deadline = Deadline(
        None if sparte == "both" else sparte, rule, int(days), time.fromisoformat(*at) if at else None, source
    )
    for exception in exceptions.split(",") if exceptions.strip("-") else ():
        deadline = _with_exception(deadline, " ".join(exception.split()))
    return deadline


def _with_exception(deadline: Deadline, text: str) -> Deadline:
    if text == "silence":
        return deadline._replace(silence=True)
    if text == "none if it agrees":
        return deadline._replace(none_if_it_agrees=True)
    if found := re.fullmatch(r"from DTM\+(\w+)", text):
        return deadline._replace(start=found[1])
    if found := re.fullmatch(r"(none|-?[0-9]{1,3}) with BGM\+(\w+)", text):
        days = None if found[1] == "none" else int(found[1])
        return deadline._replace(by_document=(*deadline.by_document, (found[2], days)))
    if found := re.fullmatch(f"(-?[0-9]{{1,3}}) to((?: (?:{'|'.join(ROLES)}))+)", text):
        more = ((role, int(found[1])) for role in found[2].split())
        return deadline._replace(by_receiver=(*deadline.by_receiver, *more))
    raise ValueError(
        f'"{text}" is no exception. Those are "silence", "from DTM+154", "none with BGM+Z90", "2 with BGM+E03",'
        ' "-4 to NB ESA" and "none if it agrees"'
    )


def _read_directions(use_cases: list[str], columns: list[str]) -> Directions:
    sparte, roles, trust = columns if len(columns) == 3 else ("", "", "")
    if not (_are_use_cases(use_cases) and roles and sparte in ("strom", "gas", "both") and trust in ("sure", "unsure")):
        raise ValueError('a row reads "55001: strom | LF>NB | sure"')
    pairs = [] if roles == "any" else [pair.partition(">")[::2] for pair in roles.split()]
    if unknown := {role for pair in pairs for role in pair} - {*ROLES}:
        raise ValueError(f'"{min(unknown)}" is none of the roles {", ".join(ROLES)}')
    return Directions(None if sparte == "both" else sparte, tuple(pairs), trust == "sure")
