"""All the profiles at hand: those that ship, and a user's own."""

from datetime import date, timedelta
from functools import cache, cached_property
from pathlib import Path

from edi_codecs.profiles.code_lists import CodeLists
from edi_codecs.profiles.overlay import COMMON
from edi_codecs.profiles.processes import SUFFIX, Processes
from edi_codecs.profiles.profile import Profile
from edi_codecs.profiles.text import ProfileError
from edi_codecs.syntax.findings import Kind

SHIPPED = Path(__file__).parent / "data"


@cache
def shipped_catalog() -> "Catalog":
    """Give the process's one catalog of shipped profiles, so that each is compiled only once."""
    return Catalog()


class Catalog:
    """A profile in `directory` replaces a shipped one of the same version, if both come into force on one day.

    One of format 1 replaces it whatever the day. The files of a type are read when it is first met.
    """

    def __init__(self, directory: Path | None = None) -> None:
        if directory and not directory.is_dir():
            raise ProfileError(f"{directory}: no such folder")
        self._folders = [SHIPPED, directory] if directory else [SHIPPED]
        self.code_lists, self.processes = CodeLists(self._folders), Processes(self._folders)
        self.added = [self._open(path) for path in sorted(directory.glob("*.profile"))] if directory else []
        self._shipped_paths = sorted(SHIPPED.glob("*.profile"))
        self.types = frozenset(path.name[:6].upper() for path in self._shipped_paths) | {
            profile.type for profile in self.added
        }
        self._by_type: dict[str, list[Profile]] = {}
        self._last_days: dict[Profile, date | None] = {}
        self._in_force: dict[str, tuple[date, Profile]] = {}
        for profile in self.added:
            if other := next((each for each in self.added if each is not profile and _replaces(each, profile)), None):
                raise ProfileError(f"{profile.path}:1: {other.path} describes {profile.identifier} too")

    def own_paths(self) -> list[Path]:
        """List all of the user's files that bear on a decision."""
        files = (path for folder in self._folders[1:] for path in folder.iterdir())
        return [path for path in files if path.suffix.lower() in (".profile", ".overlay", ".csv", SUFFIX)]

    def amended(self) -> list[Profile]:
        """List the user's own profiles, and the shipped ones of each type for which the user has an overlay."""
        stems = {path.stem.upper() for path in self.own_paths() if path.suffix == ".overlay"}
        types = self.types if COMMON.upper() in stems else self.types & stems
        return list(dict.fromkeys([*self.added, *(each for name in sorted(types) for each in self.versions(name))]))

    def _open(self, path: Path) -> Profile:
        return Profile(path, self._folders, self.code_lists, self.processes)

    def shipped(self, message_type: str) -> list[Profile]:
        return [self._open(path) for path in self._shipped_paths if path.name[:6].upper() == message_type]

    def versions(self, message_type: str) -> list[Profile]:
        """List a type's profiles by description, and then from the oldest to the newest."""
        if message_type not in self.types:
            return []
        if message_type not in self._by_type:
            added = [profile for profile in self.added if profile.type == message_type]
            kept = [old for old in self.shipped(message_type) if not any(_replaces(new, old) for new in added)]
            self._by_type[message_type] = sorted(kept + added, key=_age)
        return self._by_type[message_type]

    @cached_property
    def profiles(self) -> list[Profile]:
        return [profile for message_type in sorted(self.types) for profile in self.versions(message_type)]

    def find(self, message_type: str, version: str, day: date | None = None) -> Profile | None:
        """Find a version's profile. Of several AHBs it takes that of the day, or without a day the newest."""
        found = None
        for profile in self.versions(message_type):
            if profile.version == version and (found is None or day is None or (profile.in_force_from or day) <= day):
                found = profile
        return found

    def in_force(self, description: str, day: date) -> Profile:
        """Give the version that came into force last; before them all, the first. A type is its own description."""
        known_day, profile = self._in_force.get(description, (None, None))
        if profile is None or known_day != day:
            versions = self._succession(description)
            started = [each for each in versions if (each.in_force_from or day) <= day]
            profile = started[-1] if started else versions[0]
            self._in_force[description] = (day, profile)
        return profile

    def all_in_force(self, message_type: str, day: date) -> list[Profile]:
        """List the version in force for each description of the type."""
        descriptions = dict.fromkeys(each.description for each in self.versions(message_type) if not each.retired)
        return [self.in_force(description, day) for description in descriptions]

    def with_use_case(self, use_case: str, day: date) -> Profile | None:
        """Find the version in force that has this Prüfidentifikator."""
        # The types that are on by default come first, so that a request of theirs opens no other profile.
        for message_type in sorted(self.types, key=lambda name: (name not in ("INSRPT", "IFTSTA"), name)):
            for profile in self.all_in_force(message_type, day):
                if not profile.is_acknowledgement and use_case in profile.use_cases:
                    return profile
        return None

    def last_day(self, profile: Profile) -> date | None:
        """Give a profile's last day in force: the one in its file, or else the one before its successor's first."""
        if profile not in self._last_days:
            later = [each for each in self._succession(profile.description) if _age(each) > _age(profile)]
            eves = [each.in_force_from - timedelta(days=1) for each in later if each.in_force_from]
            self._last_days[profile] = min(filter(None, [profile.in_force_until, *eves]), default=None)
        return self._last_days[profile]

    def is_in_force(self, profile: Profile, day: date) -> bool:
        return not profile.retired and (profile.in_force_from or day) <= day <= (self.last_day(profile) or day)

    def reply_codes(self, profile: Profile) -> dict[Kind, str]:
        """Give each kind of fault its code. A user's CONTRL or APERAK takes what it lacks from the shipped one."""
        if profile not in self.added:
            return profile.reply_codes
        return self._added_reply_codes[profile]

    @cached_property
    def _added_reply_codes(self) -> dict[Profile, dict[Kind, str]]:
        codes = {}
        for profile in self.added:
            alike = [old for old in self.shipped(profile.type) if old.answers_whole_file == profile.answers_whole_file]
            codes[profile] = (max(alike, key=_age).reply_codes if alike else {}) | profile.reply_codes
        return codes

    def _succession(self, description: str) -> list[Profile]:
        versions = self.versions(description.partition(" ")[0])
        return [each for each in versions if each.description == description and not each.retired]


def _age(profile: Profile) -> tuple[str, bool, date, str]:
    return profile.description, not profile.retired, profile.in_force_from or date.min, profile.version


def _replaces(new: Profile, old: Profile) -> bool:
    is_edition = not new.is_format_one and new.in_force_from != old.in_force_from
    return (new.type, new.version) == (old.type, old.version) and not is_edition
