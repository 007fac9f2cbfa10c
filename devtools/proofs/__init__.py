"""The stored messages that prove the rules: a witness for each cell, and examples for each condition."""

from datetime import UTC, date, datetime

from edi_codecs.profiles.catalog import shipped_catalog
from edi_codecs.profiles.profile import Profile

NOW = datetime(2026, 12, 15, 12, tzinfo=UTC)
"""When all of them are sent and received."""


def newest_profiles() -> list[Profile]:
    catalog = shipped_catalog()
    descriptions = dict.fromkeys(profile.description for profile in catalog.profiles)
    return [catalog.in_force(description, date.max) for description in descriptions]


def file_name(profile: Profile) -> str:
    return f"{profile.description.lower().replace(' ', '-')}.txt"
