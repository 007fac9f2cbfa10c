"""The stored examples of the conditions: reading and writing them, and the result that the adapter gives for one."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from devtools import ROOT
from devtools.proofs import NOW
from devtools.proofs.witnesses import wrapped
from edi_codecs.conditions.condition import Condition, conditions_of
from edi_codecs.decoding.interchange import objections
from edi_codecs.profiles.catalog import shipped_catalog
from edi_codecs.profiles.model import cell_for
from edi_codecs.profiles.profile import Profile
from edi_codecs.syntax.findings import WARNINGS, Finding, Kind
from edi_codecs.templates.parties import sample_facts
from edi_codecs.templates.samples import parties_in, sample_file

FOLDER = ROOT / "tests" / "rules" / "examples"
UNJUDGED = "?"

_HEAD = """\
# {title}: examples for each condition, with the result that BDEW's sentence gives.
# A search proposed the messages. The results are model-labelled, by a model that saw neither query nor verdict.
# docs/proofs.md describes the format.
"""
_RESULTS = {Kind.REQUIRED: "missing", Kind.IGNORED: "surplus", Kind.INCONSISTENT: "wrong"}
_RESULTS |= {Kind.TOO_MANY_REPEATS: "too-many", Kind.TOO_MANY_CODES: "too-many"}


@dataclass
class Example:
    condition: str
    use_case: str
    cell: str
    """The row's path, and perhaps an element's number."""
    texts: list[str]
    truth: str = "edge"
    """`true` or `false` for the two that every condition has. The others lie at a bound, or have a further code."""
    expected: str = UNJUDGED


def profiles_with_examples() -> list[Profile]:
    """Those of both formats, the newest of each description first."""
    profiles = [each for each in reversed(shipped_catalog().profiles) if not each.retired]
    return sorted(profiles, key=lambda each: each.description)


def conditions_to_prove(profile: Profile) -> list[Condition]:
    """Those that are decided. An older version has only those that no later one has with the same query."""
    later = [each for each in profiles_with_examples() if each.description == profile.description]
    known = {
        (name, line.text.partition(" | ")[0].strip())
        for each in later[: later.index(profile)]
        for name, line in each.definitions.items()
    }
    decided = (each for each in conditions_of(profile) if each.unknowable is None)
    return [
        each
        for each in decided
        if (each.name, profile.definitions[each.name].text.partition(" | ")[0].strip()) not in known
    ]


def result_of(profile: Profile, example: Example) -> str:
    """Give what the adapter has against the cell: `ok`, or words such as `missing`. A fault outweighs a warning."""
    return result_among(objections_to(profile, example), profile, example)


def result_among(findings: list[Finding], profile: Profile, example: Example) -> str:
    results = {_result(each) for each in findings if _is_at(each, profile, example)}
    return "+".join(sorted(results - {"warned"} or results)) or "ok"


def objections_to(profile: Profile, example: Example) -> list[Finding]:
    file = sample_file(profile, example.use_case, example.texts, NOW)
    findings, warnings, _ = objections(file, profile, sample_facts(*parties_in(example.texts), NOW))
    return findings + warnings


def _is_at(finding: Finding, profile: Profile, example: Example) -> bool:
    """A test in a segment's cell is reported at the element that it speaks of."""
    rule = f"{profile.name}/{example.use_case}/{example.cell}"
    if finding.rule[:-5] == rule and (tested := re.search(r"breaks \[(\w+)\]", finding.text)):
        row = next(each for each in profile.root.descendants() if each.path == example.cell)
        return f"[{tested[1]}]" in getattr(cell_for(row.cells, example.use_case), "expression", "")
    return finding.rule == rule


def _result(finding: Finding) -> str:
    return _RESULTS.get(finding.kind) or ("warned" if finding.kind in WARNINGS else "wrong")


def _path(profile: Profile) -> Path:
    return FOLDER / f"{profile.path.stem}.txt"


@cache
def stored(profile: Profile) -> list[Example]:
    examples: list[Example] = []
    text = _path(profile).read_text(encoding="utf-8") if _path(profile).exists() else ""
    heading: list[str] = []
    whole: list[str] = []
    for line in text.replace("\n  ", "").splitlines():
        if line.startswith("["):
            heading = line.split(" ", 2)
        elif line and not line.startswith("#"):
            truth, expected, message = line.split(maxsplit=2)
            old, arrow, new = message.partition(" -> ")
            whole = whole if arrow else message.split("'")
            texts = [new if arrow and each == old else each for each in whole]
            examples.append(Example(heading[0].strip("[]"), heading[1], heading[2], texts, truth, expected))
    return examples


def store(profile: Profile, examples: list[Example]) -> None:
    lines = [_HEAD.format(title=f"{profile.description} {profile.version}").rstrip()]
    for heading, example, message in spelt(examples):
        lines += ["", heading] if heading else []
        lines += wrapped(f"{example.truth:<5} {example.expected:<8} {message}")
    if examples:
        _path(profile).write_text("\n".join(lines) + "\n", encoding="utf-8")
    stored.cache_clear()


def spelt(examples: Iterable[Example]) -> Iterator[tuple[str | None, Example, str]]:
    """Each example with its heading, if that is new, and its message: whole, or as one change to the last whole one."""
    last, whole = None, list[str]()
    for example in examples:
        heading = f"[{example.condition}] {example.use_case} {example.cell}"
        changes = [pair for pair in zip(whole, example.texts, strict=False) if pair[0] != pair[1]]
        if (
            heading == last
            and len(whole) == len(example.texts)
            and len(changes) == 1
            and whole.count(changes[0][0]) == 1
        ):
            yield None, example, " -> ".join(changes[0])
        else:
            whole = example.texts
            yield None if heading == last else heading, example, "'".join(whole)
        last = heading


def idle_conditions(profile: Profile) -> set[str]:
    """Those that idle.txt lists as changing no result."""
    lines = (FOLDER / "idle.txt").read_text(encoding="utf-8").splitlines()
    entries = [line.partition(": ")[::2] for line in lines if line[:1].isalnum()]
    return {name.strip("[]") for stem, names in entries if stem == profile.path.stem for name in names.split()}


def with_both_examples(profile: Profile) -> set[str]:
    """The conditions that have a judged example in which they are true, and one in which they are false."""
    judged = {(each.condition, each.truth) for each in stored(profile) if each.expected != UNJUDGED}
    return {name for name, _ in judged if {(name, "true"), (name, "false")} <= judged}


def examples_for(profile: Profile, condition: str) -> list[Example]:
    """Give those that can notice a change of the condition: its own, and then the others of the same cells."""
    own = [each for each in stored(profile) if each.condition == condition]
    cells = {(each.use_case, each.cell) for each in own}
    return own + [
        each for each in stored(profile) if each.condition != condition and (each.use_case, each.cell) in cells
    ]
