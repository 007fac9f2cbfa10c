"""The answer codes in some segments, and whether they say yes or no."""

import re
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from edi_adapter.policy.outcome import BusinessOutcome
from edi_codecs.engine import COMPONENT, ELEMENT, SEGMENT, Profile, Reason, decision_tree

_CODE = "([0-9A-Z*]{1,3})"
_WITH_A_TREE = re.compile(
    f"{SEGMENT}(?:STS|AJT)[^{SEGMENT}]*?[{ELEMENT}{COMPONENT}]{_CODE}[{ELEMENT}{COMPONENT}]([A-Z]{{1,2}}_[0-9]{{3,4}})\\b"
)
_WITHOUT_A_TREE = re.compile(f"{SEGMENT}STS{ELEMENT}E01{ELEMENT}{ELEMENT}{_CODE}(?={SEGMENT}|\\Z)")
_AGREEING = ("Zustimmung", "keine Änderung der Daten")


class Coded(NamedTuple):
    reason: Reason
    cluster: str
    """Empty where it is not known."""


def codes_in(text: str, profile: Profile) -> list[Coded]:
    """Look up the distinct answer codes in plain text, in which each segment follows a terminator."""
    codes = []
    for code, tree in dict.fromkeys(_WITH_A_TREE.findall(text)):
        cluster, meaning = (decision_tree(profile, tree) or {}).get(code) or ("", "")
        codes.append(Coded(Reason(code=code, list=tree, meaning=meaning or None), cluster))
    for code in dict.fromkeys(_WITHOUT_A_TREE.findall(text)):
        codes.append(Coded(Reason(code=code, meaning=_codes_of_the_mig(profile).get(code)), ""))
    return codes


@cache
def _codes_of_the_mig(profile: Profile) -> dict[str, str]:
    """Give the answer codes that a MIG lists itself, as that of INSRPT does."""
    rows = (row for row in profile.root.descendants() if row.label == "STS+E01")
    elements = (element for row in rows for element in row.elements if element.id == "9013")
    return {code: entry.name for element in elements for code, entry in element.codes.items()}


def outcome_of(codes: Sequence[Coded]) -> BusinessOutcome | None:
    if any(each.cluster.startswith("Ablehnung") for each in codes):
        return "refuses"
    return "accepts" if codes and all(each.cluster == "Zustimmung" for each in codes) else None


def all_agree(codes: Sequence[Coded]) -> bool:
    return bool(codes) and all(each.cluster in _AGREEING for each in codes)
