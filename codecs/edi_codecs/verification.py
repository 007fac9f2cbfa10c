"""A profile as a whole: whether it is fit for use, and which rules it has."""

from edi_codecs.conditions.condition import condition_of
from edi_codecs.layout.types import layout_of
from edi_codecs.profiles.catalog import Catalog
from edi_codecs.profiles.model import Row, cell_for
from edi_codecs.profiles.overlay import UNWRITTEN
from edi_codecs.profiles.profile import Profile
from edi_codecs.profiles.text import ProfileError
from edi_codecs.validation.column import Column, checks_on, column_of, pointers_of
from edi_codecs.validation.series import series_of


def verify_complete(profile: Profile, catalog: Catalog, *, allow_unwritten: bool = False) -> None:
    """Raise ProfileError for the faults that using the profile would not show. It compiles nothing."""
    unwritten = [name for name, line in profile.definitions.items() if line.text.startswith(UNWRITTEN)]
    if unwritten and not allow_unwritten:
        names = ", ".join(f"[{name}]" for name in unwritten[:20]) + (" and more" if unwritten[20:] else "")
        raise ProfileError(
            f"{profile.definitions[unwritten[0]].where}: {profile.name} has conditions that are new or reworded, and"
            f" not yet written: {names}. Write them, or set profiles.allow_unwritten, under which they refuse nothing."
        )
    if profile.answered_by and not catalog.find("APERAK", profile.answered_by):
        raise ProfileError(f"{profile.path}:1: there is no APERAK {profile.answered_by} to answer it")


def verify_profile(profile: Profile, catalog: Catalog, *, allow_unwritten: bool = False) -> None:
    """Compile the whole profile now, so that no fault of it waits for a partner's file. Raises ProfileError."""
    verify_complete(profile, catalog, allow_unwritten=allow_unwritten)
    _ = profile.answer_codes, profile.reply_codes, [row.id_index for row in profile.vorgang_rows if row.parent]
    _ = profile.overlay.with_mabis_zaehlpunkt
    for use_case in profile.use_cases.values():
        # Not kept: a worker needs only the columns that it meets.
        _ = Column(profile, use_case), layout_of(profile, use_case.id)
        for row in [row for row in profile.vorgang_rows if cell_for(row.cells, use_case.id)] or [profile.root]:
            pointers_of(profile, use_case, row)
    for name in profile.definitions:
        _ = condition_of(profile, name).text


def rules_of(profile: Profile, use_case: str) -> set[str]:
    """Give every `rule` that a finding of this column can have; `mig` stands for the MIG."""
    prefix = f"{profile.name}/{use_case}"
    rows: list[Row]
    if use_case == "mig":
        rules, rows = {f"{prefix}/unknown-segment"}, profile.root.descendants()
    elif use_case in profile.use_cases:
        rules = {f"{prefix}/sender", f"{prefix}/receiver"}
        rules |= {f"{prefix}/UNB/0026"} if profile.use_cases[use_case].application_references else set()
        column = column_of(profile, use_case)
        rows = list(column.rules)
        rules |= {
            f"{prefix}/{row.path}/interval"
            for rule in column.rules.values()
            for pair in rule.intervals
            for row in pair.rows[1:]
        }
        rules |= {f"{prefix}/{row.path}/{check.name}" for row in rows for check in checks_on(profile).get(row, ())}
        if series := series_of(profile):
            rules |= {f"{prefix}/{row.path}/series" for row in rows if row in (series.value, series.value.parent)}
    else:
        return set()
    for row in rows:
        ids = [element.id for slot in row.slots for element in slot.parts] + [slot.id for slot in row.slots]
        rules |= {f"{prefix}/{row.path}", *(f"{prefix}/{row.path}/{each}" for each in ids)}
    return rules
