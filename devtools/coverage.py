"""The README's table of the message descriptions, counted from the shipped profiles."""

import re

from devtools.proofs import newest_profiles
from devtools.proofs.examples import with_both_examples
from devtools.proofs.witnesses import without_witness
from edi_codecs.conditions.condition import count_conditions
from edi_codecs.profiles.catalog import shipped_catalog
from edi_codecs.profiles.profile import Profile
from edi_codecs.templates.witnesses import cells_of
from edi_codecs.validation.column import column_of

_HEAD = """\
| Description | Versions | Use cases | Cells | With a witness | Conditions decided | With both examples | Unknowable |
|---|---|--:|--:|--:|--:|--:|--:|
"""


def with_table(readme: str) -> str:
    return re.sub(re.escape(_HEAD) + r"(\|.*\n)*", lambda found: _table(), readme)


def _table() -> str:
    profiles, lines, all_counts = shipped_catalog().profiles, [], []
    for newest in newest_profiles():
        versions = dict.fromkeys(each.version for each in profiles[::-1] if each.description == newest.description)
        all_counts.append(_counts(newest))
        lines.append(f"| {newest.description} | {', '.join(versions)} | {_spelt(*all_counts[-1])} |\n")
    return f"{_HEAD}{''.join(lines)}| All | | {_spelt(*map(sum, zip(*all_counts, strict=True)))} |\n"


def _counts(profile: Profile) -> tuple[int, ...]:
    cells = sum(len(cells_of(column_of(profile, each))) for each in profile.use_cases)
    witnessed = cells - sum(len(without_witness(profile, each)) for each in profile.use_cases)
    decided, unknowable = count_conditions(profile)[:2]
    return len(profile.use_cases), cells, witnessed, decided, len(with_both_examples(profile)), unknowable


def _spelt(use_cases: int, cells: int, witnessed: int, decided: int, with_examples: int, unknowable: int) -> str:
    shares = _share(witnessed, cells), _share(with_examples, decided)
    return f"{use_cases} | {cells:,} | {shares[0]} | {decided:,} | {shares[1]} | {unknowable}"


def _share(part: int, whole: int) -> str:
    """Rounded down, so that 100% means all."""
    return f"{part * 1000 // whole / 10:g}%"
