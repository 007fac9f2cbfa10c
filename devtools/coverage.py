"""The README's table of the message descriptions, counted from the shipped profiles."""

import re
from datetime import date

from edi_codecs.conditions.condition import count_conditions
from edi_codecs.profiles.catalog import shipped_catalog

_HEAD = "| Description | Versions | Use cases | Conditions decided | Unknowable |\n|---|---|--:|--:|--:|\n"


def with_table(readme: str) -> str:
    return re.sub(re.escape(_HEAD) + r"(\|.*\n)*", lambda found: _table(), readme)


def _table() -> str:
    catalog, lines, totals = shipped_catalog(), [], [0, 0, 0]
    for description in dict.fromkeys(profile.description for profile in catalog.profiles):
        newest = catalog.in_force(description, date.max)
        counts = len(newest.use_cases), *count_conditions(newest)[:2]
        versions = dict.fromkeys(each.version for each in catalog.profiles[::-1] if each.description == description)
        lines.append(f"| {description} | {', '.join(versions)} | {' | '.join(map(str, counts))} |\n")
        totals = [total + count for total, count in zip(totals, counts, strict=True)]
    return f"{_HEAD}{''.join(lines)}| All | | {' | '.join(f'{total:,}' for total in totals)} |\n"
