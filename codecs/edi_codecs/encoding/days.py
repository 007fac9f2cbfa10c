"""Turning a day into its first instant, where the AHB allows only the start of a day."""

from datetime import date, datetime
from functools import cache

import msgspec

from edi_codecs.conditions import query as q
from edi_codecs.conditions.formats import DAY_STARTS
from edi_codecs.encoding.spelling import FIRST_YEAR
from edi_codecs.syntax.dates import GERMANY
from edi_codecs.validation.column import ElementRule, RowRule


@cache
def day_starts(row: RowRule, rule: ElementRule) -> frozenset[str | None]:
    """Give the Sparten at whose start of a day this time must lie, unless it may be a day itself.

    None among them stands for the receiver's.
    """
    if rule.usage is None or "102" in row.elements[row.row.element_named["2379"].index].codes:
        return frozenset()
    tests = (part for condition in rule.usage.conditions for part in condition.definition.walk())
    return frozenset(test.argument for test in tests if isinstance(test, q.InFormat) and test.name == "start-of-day")


def start_of(day: object, sparten: frozenset[str | None], receivers_sparte: str | None) -> str:
    """Give the day's first instant: 00:00 German time in Strom, and 06:00 in Gas. Raises ValueError."""
    sparte = (next(iter(sparten)) if len(sparten) == 1 else None) or receivers_sparte
    if sparte is None:
        raise ValueError(
            "A day starts at 00:00 in Strom and at 06:00 in Gas, and the receiver's id tells neither. Give an"
            " `instant`, or the partner's Sparte in the settings."
        )
    try:
        start = datetime.combine(msgspec.convert(day, date), DAY_STARTS[sparte], GERMANY)
    except msgspec.ValidationError:
        raise ValueError('A day reads "2027-01-01".') from None
    if start.year < FIRST_YEAR:
        raise ValueError("The year is out of range.")
    return start.isoformat()
