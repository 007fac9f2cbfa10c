"""The rule ids for the list of what is released, and the short form in which that list holds them.

A line stands for every choice in its braces, as in `rule insrpt-1.1a/{23001|23003}/DOC{|/1001|/1004}`.
"""

import gzip
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import UTC, datetime
from itertools import product

from devtools import ROOT
from edi_adapter.policy.decide import decide
from edi_adapter.policy.outcome import Context
from edi_adapter.policy.rulebook import checked_rulebook
from edi_adapter.policy.settings import Limits, Policy
from edi_codecs import InvalidError, decode
from edi_codecs.profiles.catalog import shipped_catalog
from edi_codecs.verification import rules_of

_SAMPLE = ROOT / "examples" / "valid" / "23001.edi"
_RULE_IN_SOURCE = re.compile(r'"((?:envelope|file|limits|request|verdict)/[\w/-]+)"')
# The profile, the column, the row's path, and then an element or the name of a check.
_RULE_OF_A_ROW = re.compile(r"rule ([a-z]{6}-[^/]+)/([^/]+)/(.+?)(/[A-Z]?\d+|/[a-z][^/]*)?")


def facts() -> Iterator[str]:
    rules = (*_of_profiles(), *_in_source(), *_of_damaged_envelopes(), *_of_limits())
    return (f"rule {rule}" for rule in rules)


def _of_profiles() -> Iterator[str]:
    for profile in shipped_catalog().profiles:
        for column in ("mig", *profile.use_cases):
            yield from rules_of(profile, column)


def _in_source() -> Iterator[str]:
    """Find the rules that belong to no profile, where the source spells them out."""
    for path in (*ROOT.glob("adapter/**/*.py"), *ROOT.glob("codecs/**/*.py")):
        # That file only describes rules, and would hide that one is no longer checked.
        if path.name != "general_rules.py":
            yield from _RULE_IN_SOURCE.findall(path.read_text(encoding="utf-8"))


def _of_damaged_envelopes() -> Iterator[str]:
    """Find the rules that are named after a segment or an element of the envelope."""
    for file in _damaged_envelopes(_SAMPLE.read_bytes()):
        try:
            decode(file)
        except InvalidError as error:
            yield from (finding.rule for finding in error.findings if finding.rule.startswith("envelope/"))


def _damaged_envelopes(sound: bytes) -> Iterator[bytes]:
    yield sound.replace(b"UNH+", b"UNG+INSRPT'UNH+")
    for segment in re.finditer(rb"(?m)^UN[BHTZ](.*)'", sound):
        yield sound[: segment.start()] + sound[segment.end() :]
        for value in re.compile(rb"[^+:]+|$").finditer(sound, *segment.span(1)):
            for damage in (b"", b"X" * 40, b"+X" * 9):
                yield sound[: value.start()] + damage + sound[value.end() :]


def _of_limits() -> Iterator[str]:
    """Find the rules that are named after a limit, by passing it."""
    two_files, now = gzip.compress(_SAMPLE.read_bytes() * 2), datetime.now(UTC)
    for limits in (Limits(file_bytes=1), Limits(gunzipped_bytes=1), Limits(interchanges=1)):
        context = Context(book=checked_rulebook(Policy(limits=limits)), received_at=now, now=now, receipt="", seed=0)
        yield from (finding.rule for each in decide(two_files, context).decisions for finding in each.findings)


def folded(facts: Iterable[str]) -> Iterator[str]:
    """Put the rules of a row on one line, for all columns and profiles that have the same. Other facts pass."""
    endings: defaultdict[tuple[str, str, str], set[str]] = defaultdict(set)
    for fact in facts:
        if rule := _RULE_OF_A_ROW.fullmatch(fact):
            endings[rule[1], rule[2], rule[3]].add(rule[4] or "")
        else:
            yield fact
    columns: defaultdict[tuple[str, str], set[str]] = defaultdict(set)
    for (profile, column, row), choices in endings.items():
        columns[profile, row + _braces(choices)].add(column)
    profiles: defaultdict[str, set[str]] = defaultdict(set)
    for (profile, rest), choices in columns.items():
        profiles[f"{_braces(choices)}/{rest}"].add(profile)
    yield from (f"rule {_braces(choices)}/{rest}" for rest, choices in profiles.items())


def unfolded(line: str) -> Iterable[str]:
    """Give the facts that a line of the list stands for."""
    if not line.startswith("rule "):
        return [line]
    return map("".join, product(*(part.split("|") for part in re.split("[{}]", line))))


def _braces(choices: set[str]) -> str:
    joined = "|".join(sorted(choices))
    return "{" + joined + "}" if len(choices) > 1 else joined
