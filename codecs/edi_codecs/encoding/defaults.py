"""What the adapter fills in where a request leaves it out, because there is only one answer."""

from functools import cache

from edi_codecs.profiles.model import USE_CASE
from edi_codecs.validation.column import ElementRule, RowRule

COUNTERS = {("LIN", "1082"), ("GID", "1496")}
"""Running numbers, by tag and element."""


def fixed_code(rule: ElementRule) -> str | None:
    """Give the one code that the column allows, if it demands the element."""
    if rule.usage and rule.is_always_there and len(rule.element.codes) == 1:
        # Some columns leave it to the MIG to name the code.
        return next(iter(rule.element.codes))
    if len(rule.codes) != 1:
        return None
    ((code, usage),) = rule.codes.items()
    clause = usage.clauses[0]
    return code if rule.is_always_there or (clause.demands and clause.holds is None) else None


def is_demanded(rule: RowRule) -> bool:
    """Tell whether the MIG or the column demands the row, whatever else the message holds."""
    clause = rule.usage.clauses[0]
    return rule.row.required or (clause.demands and clause.holds is None)


@cache
def writes_itself(rule: RowRule) -> bool:
    """Tell whether the row is demanded, and all that it must hold is fixed."""
    demanded = [child for child in rule.children if child and is_demanded(child)]
    needed = [each for each in rule.elements if each.is_used and (each.is_always_there or each.requirers)]
    is_fixed = all(
        fixed_code(each) or each.element.field_name == USE_CASE or (rule.row.tag, each.element.id) in COUNTERS
        for each in needed
    )
    return is_demanded(rule) and is_fixed and all(map(writes_itself, demanded)) and not rule.row.is_vorgang
