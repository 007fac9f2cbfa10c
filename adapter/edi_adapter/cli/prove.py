"""`edi-adapter prove`: the cells of a profile that no message was found to satisfy."""

import argparse
from datetime import UTC, date, datetime, time, timedelta

from edi_adapter.cli.terminal import say
from edi_adapter.cli.use_cases import add_version, versions_with
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.settings import Settings, SettingsError
from edi_codecs.engine import Column, Profile, ProfileError, UseCase, cells_of, prove


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "use_cases", nargs="*", metavar="PRÜFIDENTIFIKATOR", help="default: all of the profiles in profiles.dir"
    )
    add_version(parser)


def run(arguments: argparse.Namespace, settings: Settings) -> int:
    catalog = Rulebook(settings).catalog
    chosen = [(versions_with(catalog, name, arguments.version)[0], name) for name in arguments.use_cases]
    own = [each for each in catalog.added if arguments.version in (None, each.version)]
    if not (chosen or own):
        raise SettingsError("Name a Prüfidentifikator, or set profiles.dir to a folder with profiles of your own.")
    chosen = chosen or [(profile, name) for profile in own for name in profile.use_cases]
    counts = [
        _prove(profile, use_case)
        for profile, name in chosen
        for use_case in profile.use_cases.values()
        if name in (use_case.id, use_case.key)
    ]
    reached, cells = map(sum, zip(*counts, strict=True))
    say(f"{reached} of {cells} cells have a witness.")
    return int(reached < cells)


def _prove(profile: Profile, use_case: UseCase) -> tuple[int, int]:
    """Print the column's cells without a witness. Gives the number of those with one, and of all."""
    try:
        column = Column(profile, use_case)
    except ProfileError as error:
        raise SettingsError(str(error)) from None
    cells, lacking = len(cells_of(column)), prove(column, _a_time_in_force(profile)).unreached
    say(f"{profile.name} {use_case.id}: {len(lacking) or 'none'} of {cells} cells without a witness")
    last = None
    for cell, findings in lacking.items():
        # All that lies inside a group which cannot be had shares its reason.
        if findings is not last:
            say(f"  {cell}: {findings[0].text if findings else 'No value was found for it.'}")
        last = findings
    return cells - len(lacking), cells


def _a_time_in_force(profile: Profile) -> datetime:
    """Choose a time some weeks after the profile's first day, since sample periods lie in the month before."""
    day = (profile.in_force_from or date(2026, 10, 1)) + timedelta(days=75)
    return datetime.combine(day, time(12), UTC)
