"""A profile as a whole: whether it is fit for use, and which rules it has."""

from edi_codecs.conditions.condition import condition_of, conditions_of
from edi_codecs.messages.layout import RowLayout
from edi_codecs.messages.types import layout_of
from edi_codecs.profiles.catalog import Catalog
from edi_codecs.profiles.model import VORGANG, Row
from edi_codecs.profiles.profile import Profile
from edi_codecs.profiles.text import ProfileError
from edi_codecs.validation.column import Column, checks_on, column_of, pointers_of
from edi_codecs.validation.series import series_of


def unwritten_conditions(profile: Profile) -> list[str]:
    return [condition.name for condition in conditions_of(profile) if condition.is_unwritten]


def verify_profile(profile: Profile, catalog: Catalog, *, allow_unwritten: bool = False) -> None:
    """Compile all of it now, so that no fault of it waits for a partner's file. Raises ProfileError."""
    top = f"{profile.path}:1"
    _ = profile.answer_codes, profile.reply_codes
    if not allow_unwritten and (unwritten := unwritten_conditions(profile)):
        names = ", ".join(f"[{name}]" for name in unwritten[:20]) + (" and more" if unwritten[20:] else "")
        raise ProfileError(
            f"{condition_of(profile, unwritten[0]).where}: {profile.name} has conditions that are new or reworded, and"
            f" not yet written: {names}. Write them, or set profiles.allow_unwritten, under which they refuse nothing."
        )
    for use_case in profile.use_cases.values():
        # Not kept: a worker needs only the columns that it meets.
        column, layout = Column(profile, use_case), layout_of(profile, use_case.id)
        units = [rule.row for rule in (column.root, *column.root.children) if rule and rule.is_vorgang]
        if bool(units) == profile.is_acknowledgement:
            raise ProfileError(
                f"{top}: use case {use_case.id} of an {profile.type} has the wrong number of {VORGANG} groups"
            )
        for row in units or [profile.root]:
            pointers_of(profile, use_case, row)
            if row.parent and not any(element.field_name == "id" for element in row.elements):
                raise ProfileError(f"{row.where}: no element of this segment is bound to `id`")
        for each in () if profile.fields_in_overlay else layout.descendants():
            _verify_fields(each, use_case.id)
    for name in profile.definitions:
        _ = condition_of(profile, name).text
    if profile.answered_by and not catalog.find("APERAK", profile.answered_by):
        raise ProfileError(f"{top}: there is no APERAK {profile.answered_by} to answer it")


def _verify_fields(layout: RowLayout, use_case: str) -> None:
    if unbound := layout.required - {"pruefidentifikator", *(name.text for name, _ in layout.members())}:
        raise ProfileError(f"{layout.row.where}: in use case {use_case}, nothing is bound to `{min(unbound)}`")


def rules_of(profile: Profile, use_case: str) -> set[str]:
    """Every `rule` that a finding of this column can have; `mig` stands for the MIG."""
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
