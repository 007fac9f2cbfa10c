"""The differences that are meant: those in explained.toml, and the errata of the overlays."""

import tomllib
from fnmatch import fnmatchcase
from pathlib import Path

import msgspec

from devtools.verify_profiles.comparison import Difference
from edi_codecs.profiles.profile import Profile

EXPLAINED = Path(__file__).with_name("explained.toml")


class Explanation(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    profiles: tuple[str, ...]
    """The names of their files, without the suffix."""
    kind: str
    places: tuple[str, ...]
    """A star stands for any text."""
    xml: str
    loaded: str
    reason: str
    use_cases: tuple[str, ...] = ()
    """All, if none is named."""

    def place_that_covers(self, difference: Difference) -> str | None:
        if (self.kind, self.xml, self.loaded) != (difference.kind, difference.xml, difference.loaded):
            return None
        if self.use_cases and difference.use_case not in self.use_cases:
            return None
        return next((place for place in self.places if fnmatchcase(difference.place, place)), None)


def read_explanations(path: Path) -> list[Explanation]:
    entries = tomllib.loads(path.read_text(encoding="utf-8")).get("difference", [])
    return msgspec.convert(entries, list[Explanation])


def errata_of(profile: Profile) -> list[Explanation]:
    return [
        Explanation((profile.path.stem,), "cell", (each.target,), each.printed, each.read_as, each.reason)
        for each in profile.errata
    ]
