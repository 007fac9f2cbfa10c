"""What is written for a message type, and serves all its versions. docs/profiles.md has the format."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from edi_codecs.profiles.fields import FieldEntry, read_fields
from edi_codecs.profiles.text import Line, ProfileError, Sections

COMMON = "common"
"""The name of the overlay whose conditions mean the same in every type."""
UNWRITTEN = "unwritten"
"""The definition of a condition that nobody has written yet."""

_SECTIONS = ("routes", "locations", "series", "conditions", "checks", "errata", "fields")
_KEY = r"\[([0-9]+|UB[0-9]):([0-9a-f]{6})\]"


class Overlay:
    """The shipped overlay of one type, with a user's laid over it."""

    def __init__(self, name: str, folders: Sequence[Path], *, only_conditions: bool) -> None:
        self._shipped, self._used = folders[0], ("conditions", "locations") if only_conditions else _SECTIONS
        self._paths = [folder / f"{stem}.overlay" for stem in (COMMON, name) for folder in folders]

    @cached_property
    def _files(self) -> list[Sections]:
        return [Sections(path, _SECTIONS) for path in self._paths if path.exists()]

    def lines(self, section: str) -> list[Line]:
        return [line for file in self._files for line in file.lines(section)] if section in self._used else []

    @cached_property
    def conditions(self) -> dict[tuple[str, str], Line]:
        """Read each definition, by its number and the digest of BDEW's text. One line may serve several."""
        conditions = {}
        for where, text in self.lines("conditions"):
            found = re.fullmatch(rf"((?:{_KEY} +)+)(?P<definition>\S.*)", text)
            if found is None:
                raise ProfileError(f'{where}: a condition reads "[13:4f2a9c] if has DTM+92"')
            for key in re.findall(_KEY, found[1]):
                conditions[key] = Line(where, found["definition"])
        return conditions

    @cached_property
    def fields(self) -> FieldEntry:
        return read_fields(self.lines("fields"))

    @cached_property
    def _routes(self) -> list[tuple[str, str]]:
        routes = []
        for where, text in self.lines("routes"):
            route, _, patterns = text.partition(":")
            if not re.fullmatch(r"[\w-]+(\.[\w-]+)*", route, re.ASCII):
                raise ProfileError(f'{where}: a route reads "wim.stoerung: 23001 2301*"')
            routes += [(pattern, route) for pattern in patterns.split()]
        return routes

    def route_of(self, use_case: str) -> str | None:
        """Give a use case's default route, which is that of the longest pattern that fits."""
        fitting = [(len(pattern.rstrip("*")), route) for pattern, route in self._routes if fits(pattern, use_case)]
        return max(reversed(fitting), key=lambda each: each[0], default=(0, None))[1]

    @cached_property
    def with_mabis_zaehlpunkt(self) -> frozenset[str]:
        """Read the use cases whose Meldepunkt is a MaBiS-Zählpunkt."""
        use_cases = []
        for where, text in self.lines("locations"):
            kind, _, listed = text.partition(":")
            if kind != "mabis":
                raise ProfileError(f'{where}: a line of locations reads "mabis: 13003 13020"')
            use_cases += listed.split()
        return frozenset(use_cases)

    def errata(self, version: str, profile_folder: Path) -> "Iterator[Erratum]":
        """Yield a version's errata. A user's profile gets all shipped ones, as its cells may still be wrong."""
        # The user's own come first, so that they decide how a cell is read.
        for file in reversed(self._files) if "errata" in self._used else ():
            is_inherited = file.path.parent == self._shipped and not profile_folder.samefile(self._shipped)
            for where, text in file.lines("errata"):
                found = re.fullmatch(r"([^:|]+): *(\S+) *\| *(.+?) *=> *(.+?) *\| *(\S.*)", text)
                if found is None:
                    raise ProfileError(f'{where}: an erratum reads "2.5: UNH/0070 | X => Kann | why"')
                if is_inherited or version in found[1].split():
                    yield Erratum(where, is_inherited, *found.groups()[1:])


class Erratum(NamedTuple):
    """A cell in which the handbook is plainly wrong, and how it is read instead."""

    where: str
    is_inherited: bool
    """Whether it was written for another edition, so that the profile need not have its cell."""
    target: str
    """The path of a row as a rule's name has it; then perhaps an element, and then perhaps `=` and a code."""
    printed: str
    read_as: str
    reason: str


def fits(pattern: str, use_case: str) -> bool:
    """Say whether a use case fits a pattern, which a star may end."""
    return use_case == pattern or (pattern.endswith("*") and use_case.startswith(pattern[:-1]))
