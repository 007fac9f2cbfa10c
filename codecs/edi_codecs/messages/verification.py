"""A profile as a whole: whether it is fit for use, and which rules it has."""

import msgspec

from edi_codecs.messages.reading import STRUCTS, column
from edi_codecs.profiles.catalog import Catalog
from edi_codecs.profiles.model import VORGANG, ProfileError
from edi_codecs.profiles.profile import Profile
from edi_codecs.validation.column import RowRule


def verify_profile(profile: Profile, catalog: Catalog) -> None:
    """Compile all of it now, so that no fault of it waits for a partner's file. Raises ProfileError."""
    top = f"{profile.path}:1"
    _ = profile.conditions, profile.answer_codes
    for use_case in profile.use_cases:
        rule = column(profile, use_case).root
        has_vorgang = [each for each in rule.children if each and each.row.binding == VORGANG]
        if bool(has_vorgang) != bool(STRUCTS[profile.type][1]):
            raise ProfileError(
                f"{top}: use case {use_case} of an {profile.type} has the wrong number of {VORGANG} groups"
            )
        for each in has_vorgang:
            if not any(element.field and element.field.name == "id" for element in each.elements):
                raise ProfileError(
                    f"{each.row.where}: no element of this segment is bound to `id` in use case {use_case}"
                )
        for each in rule.descendants():
            _verify_fields(each, use_case)
    if profile.answered_by and not catalog.find("APERAK", profile.answered_by):
        raise ProfileError(f"{top}: there is no APERAK {profile.answered_by} to answer it")
    if not STRUCTS[profile.type][1] and not profile.answers_whole_file:
        shipped = [each for each in catalog.shipped if each.type == profile.type and not each.retired]
        if lacking := shipped[-1].reply_codes.keys() - profile.reply_codes.keys():
            raise ProfileError(f"{top}: [reply codes] has no code for {', '.join(sorted(lacking))}")


def _verify_fields(rule: RowRule, use_case: str) -> None:
    if rule.struct is None:
        return
    needed = {field.name for field in msgspec.structs.fields(rule.struct) if field.required}
    if unbound := needed - {"pruefidentifikator", *rule.own_fields()}:
        raise ProfileError(f"{rule.row.where}: in use case {use_case}, nothing is bound to `{min(unbound)}`")


def rules_of(profile: Profile, use_case: str) -> set[str]:
    """Every `rule` that a finding of this column can have; `mig` stands for the MIG."""
    prefix = f"{profile.name}/{use_case}"
    if use_case == "mig":
        rules, rows = {f"{prefix}/unknown-segment"}, profile.root.descendants()
    elif use_case in profile.use_cases:
        rules = {f"{prefix}/sender", f"{prefix}/receiver"}
        rows = [rule.row for rule in column(profile, use_case).root.descendants()]
        rules |= {f"{prefix}/{row.path}/interval" for row in rows if row.label == "DTM+164"}
    else:
        return set()
    for row in rows:
        ids = [element.id for element in row.elements] + [slot.id for slot in row.slots]
        rules |= {f"{prefix}/{row.path}", *(f"{prefix}/{row.path}/{each}" for each in ids)}
    return rules
