"""The addresses of the console's pages, and of each rule's line on the page Regeln."""

import re

from yarl import URL

from edi_adapter.present.general_rules import general_rule
from edi_codecs.engine import Finding, Kind

MIG, GENERAL = "mig", "general"
"""The pages under /rules that show no use case."""

_OF_A_PROFILE = re.compile(r"([a-z]+-[^/]+)/([^/]+)/(.+)")


def address(path: str, /, **query: str | int | None) -> str:
    """Make a page's address, without the parameters that are empty."""
    return str(URL.build(path=path, query={name: value for name, value in query.items() if value not in (None, "")}))


def place_in_rule(finding: Finding) -> tuple[int, int] | None:
    """Give the element that a finding is on. What is ignored has no line of its own."""
    return (finding.element, finding.component or 1) if finding.element and finding.kind is not Kind.IGNORED else None


def rule_address(rule: str, place: tuple[int, int] | None = None) -> str | None:
    """Give the address of a rule's line. An element that a segment has twice shares its rule, so `place` decides."""
    if known := general_rule(rule):
        return f"/rules/{GENERAL}#{known}"
    if not (named := _OF_A_PROFILE.fullmatch(rule)):
        return None
    profile, column, path = named.groups()
    row, _, last = path.rpartition("/")
    if last.isdigit() and place:
        path = f"{row}@{place[0]}.{place[1]}"
    elif last.islower() or re.fullmatch("[CSE][0-9]{3}", last):
        path = row
    return f"{address(f'/rules/{column}', profile=profile)}#{path}"
