"""Finding the use case that a command names."""

import argparse
from datetime import datetime

from edi_adapter.present.column_guide import profiles_with
from edi_adapter.settings import SettingsError
from edi_codecs.engine import GERMANY, Catalog, Profile


def add_version(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--version", help="such as 2.0g (default: the one in force, or else the latest that has it)")


def version_to_send(catalog: Catalog, use_case: str, now: datetime) -> Profile:
    """Find the version in force that has this Prüfidentifikator, or raise SettingsError."""
    day = now.astimezone(GERMANY).date()
    if profile := catalog.with_use_case(use_case, day):
        return profile
    raise SettingsError(
        f"No version that is in force on {day} can send {use_case[:35]!r}. `edi-adapter profiles` lists the use cases"
        " of each version, and --now chooses another day."
    )


def versions_with(catalog: Catalog, name: str, version: str | None) -> list[Profile]:
    """List the versions with a use case of this id or key, the most current first. Raise SettingsError for none."""
    found = profiles_with(catalog, name, version)
    if not found:
        where = f" in the version {version}" if version else ""
        raise SettingsError(f"There is no use case {name[:35]!r}{where}. `edi-adapter profiles` lists them.")
    return found
