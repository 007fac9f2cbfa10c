"""All the profiles at hand: those that ship, and a user's own."""

from datetime import date
from functools import cache
from pathlib import Path

from edi_codecs.profiles.model import ProfileError
from edi_codecs.profiles.profile import Profile

SHIPPED = Path(__file__).parent / "data"


@cache
def _shipped() -> tuple[Profile, ...]:
    return tuple(Profile(path) for path in sorted(SHIPPED.glob("*.profile")))


class Catalog:
    """A profile in `directory` replaces a shipped one of the same type and version."""

    def __init__(self, directory: Path | None = None) -> None:
        if directory and not directory.is_dir():
            raise ProfileError(f"{directory}: no such folder")
        self.added = [Profile(path) for path in sorted(directory.glob("*.profile"))] if directory else []
        self.shipped = _shipped()
        self._by_version = {(profile.type, profile.version): profile for profile in (*self.shipped, *self.added)}
        for profile in self.added:
            if (other := self._by_version[profile.type, profile.version]) is not profile:
                raise ProfileError(f"{profile.path}:1: {other.path} describes {profile.identifier} too")
        self.profiles = [profile for _, profile in sorted(self._by_version.items())]
        self.types = frozenset(profile.type for profile in self.profiles)
        self._in_force: dict[str, tuple[date, Profile]] = {}

    def find(self, message_type: str, version: str) -> Profile | None:
        return self._by_version.get((message_type, version))

    def in_force(self, message_type: str, day: date) -> Profile:
        """The version that came into force last; before them all, the first."""
        known_day, profile = self._in_force.get(message_type, (None, None))
        if profile is None or known_day != day:
            versions = [each for each in self.profiles if each.type == message_type and not each.retired]
            versions.sort(key=lambda each: each.in_force_from or date.min)
            started = [each for each in versions if (each.in_force_from or day) <= day]
            profile = started[-1] if started else versions[0]
            self._in_force[message_type] = (day, profile)
        return profile
