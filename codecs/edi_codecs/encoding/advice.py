"""Rewording the faults of a file of ours for the backend, which knows fields and no segments."""

import re
from collections.abc import Mapping

from msgspec.structs import replace

from edi_codecs.encoding.form import Value
from edi_codecs.layout.parts import PARTS
from edi_codecs.profiles.profile import Profile
from edi_codecs.syntax.findings import Finding, Kind
from edi_codecs.syntax.segments import quoted
from edi_codecs.validation.column import ElementRule, RowRule, column_of

_LACKING = (Kind.MISSING, Kind.REQUIRED)
_OF_A_CODE = (*_LACKING, Kind.UNKNOWN_CODE, Kind.CODE_NOT_ALLOWED)
_MAY_FOLLOW = (Kind.IGNORED, Kind.REQUIRED)
_FIRST_PERIOD = "verwendungszeitraeume[0]"
_WITHOUT_DATA = ("Z53", "Z54", "Z55")
_VORGANG_OF = re.compile(r"\$(\[[0-9]+\])?\.vorgang(\.entries\[[0-9]+\])?").match


def advised(finding: Finding, values: Mapping[str, Value], profile: Profile) -> Finding:
    """Say which field to set, and to which of the use case's codes. `values` are those drafted, by their path."""
    path = finding.field or ""
    if finding.kind is Kind.IMPLAUSIBLE_TIME and path.endswith(f"{_FIRST_PERIOD}.ab"):
        return _with_leading_period(finding, values.get(path.removesuffix("ab") + "qualifier"))
    if finding.kind is Kind.REQUIRED and finding.element is None:
        return _with_codes_of_the_row(finding, _rule_of(finding, profile))
    value = values.get(path)
    if value is None or finding.element is None or finding.kind not in _OF_A_CODE:
        return finding
    rule, text, allowed = value.rule, finding.text, finding.allowed
    if finding.kind in (Kind.MISSING, Kind.UNKNOWN_CODE) and rule.codes and rule.tree_index is None:
        # The MIG lists the codes of all use cases.
        allowed = _listed(rule)
    if finding.kind in _LACKING:
        name = path.rpartition(".")[2]
        parts = PARTS.get(rule.element.id, ()) if name == value.field.name.text else ()
        names = [name, *(part.name for part in parts if part.places.start == 0)]
        text = f"{value.row.row.title} needs the field `{'` or `'.join(names)}`."
    elif finding.kind is Kind.UNKNOWN_CODE and finding.value:
        text = f"In {value.row.row.title}, there is no code {quoted(finding.value)}."
    if allowed and rule.codes and allowed not in text:
        text += f" Set it to {'one of ' if ', ' in allowed else ''}{allowed}."
    return replace(finding, text=text, allowed=allowed)


def _listed(rule: ElementRule) -> str:
    names = {code: rule.element.codes[code].name for code in rule.codes}
    return ", ".join(code if name in ("", code) else f"{code} ({name})" for code, name in names.items())


def _with_codes_of_the_row(finding: Finding, row: RowRule | None) -> Finding:
    """Name the codes of a missing segment that leaves one choice."""
    choices = [each for each in (row.elements if row else ()) if len(each.codes) > 1 and each.element.id != "2379"]
    if len(choices) != 1 or any(each.tree_index is not None for each in (row.elements if row else ())):
        return finding
    return replace(finding, text=f"{finding.text} Its codes are {_listed(choices[0])}.", allowed=_listed(choices[0]))


def _with_leading_period(finding: Finding, qualifier: Value | None) -> Finding:
    codes = [code for code in _WITHOUT_DATA if qualifier and code in qualifier.rule.codes]
    advice = (
        f" For a change in the future, put a period without data first: with the `qualifier` {' or '.join(codes)},"
        ' the `zeitraum_id` "1", `ab` today, and `bis` the day of the change. Your data then has the `zeitraum_id` "2".'
    )
    return replace(finding, text=finding.text + advice) if codes else finding


def without_consequences(findings: list[Finding], profile: Profile) -> list[Finding]:
    """Drop what is only surplus or due because a segment that its conditions ask about is missing or has a bad code."""
    causes: dict[str, set[str]] = {}
    for finding in findings:
        if finding.kind in _OF_A_CODE:
            labels = [label for label in finding.rule.split("/")[2:] if not label[:1].isdigit()]
            causes.setdefault(_scope(finding), set()).update(re.sub(r"\+[^+]*,.*", "", each) for each in labels[-1:])

    def follows(finding: Finding) -> bool:
        rule = _rule_of(finding, profile) if finding.kind in _MAY_FOLLOW else None
        faulty = causes.get("", set()) | causes.get(_scope(finding), set())
        faulty = {label for label in faulty if rule and not rule.row.label.startswith(label)}
        return any(label in each.text for label in faulty for each in (rule.usage.conditions if rule else ()))

    return [each for each in findings if not follows(each)] or findings


def _scope(finding: Finding) -> str:
    """Give the path of the finding's Vorgang, or an empty text in an envelope, which bears on them all."""
    found = _VORGANG_OF(finding.field or "")
    return found[0] if found else ""


def _rule_of(finding: Finding, profile: Profile) -> RowRule | None:
    use_case, _, path = finding.rule.partition("/")[2].partition("/")
    rules = column_of(profile, use_case).rules if use_case in profile.use_cases else {}
    return next((rule for row, rule in rules.items() if row.path == path), None)
