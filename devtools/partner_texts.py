"""Draws texts that an APERAK would give a partner, for a reader to judge. The same seed gives the same draw.

    python -m devtools.partner_texts --seed 1 [--count 100] [FOLDER ...]

The faults are put into the stored witnesses at random. With folders, half of the texts come from their files.
"""

import argparse
import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from random import Random
from typing import NamedTuple

from devtools.proofs import NOW, newest_profiles
from devtools.proofs.witnesses import messages_of, stored, tree_of
from edi_adapter.pipeline.offline import decide_offline
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.policy.settings import Policy, Validation
from edi_codecs.decoding.interchange import objections
from edi_codecs.profiles.profile import Profile
from edi_codecs.replies.aperak import error_of, general_sentence, with_code
from edi_codecs.syntax.findings import Finding
from edi_codecs.syntax.segments import escape
from edi_codecs.templates.parties import sample_facts
from edi_codecs.templates.samples import parties_in, sample_file


class Drawn(NamedTuple):
    origin: str
    finding: Finding


def with_a_fault(profile: Profile, use_case: str, texts: list[str], random: Random) -> list[str]:
    """Drop or repeat a segment or group, or drop or change one of its values."""
    texts = texts if texts[0].startswith("UNH") else ["UNH", *texts]
    node = random.choice(tree_of(profile, use_case, texts).descendants())
    before, own, after = (
        texts[: node.number - 1],
        texts[node.number - 1 : node.last_number()],
        texts[node.last_number() :],
    )
    fault = random.choice(("drop", "repeat", "empty", "change", "change"))
    filled = [(element, value) for element, value in zip(node.row.elements, node.values, strict=True) if value]
    if fault in ("drop", "repeat") or not filled:
        return before + own * (2 if fault == "repeat" else 0) + after
    element, value = random.choice(filled)
    if fault == "empty":
        others = [""]
    elif element.codes:
        others = list(element.codes)
    elif node.moment:
        others = [f"2031{value[4:]}", f"2019{value[4:]}", value.replace("+00", "+01"), f"{value[:8]}1137{value[12:]}"]
    else:
        others = [value[:-1], f"{value}7", "0", "-1", "3", "1.2345678", "4711"]
    old, new = re.escape(escape(value)), escape(random.choice(others))
    return [*before, re.sub(f"(?<=[+:]){old}(?=[+:]|$)", lambda _: new, own[0], count=1), *own[1:], *after]


def faulty_witnesses(random: Random) -> Iterator[tuple[str, list[Finding]]]:
    """Yield, without end, the findings and warnings on a witness with one fault. Each use case is as likely."""
    use_cases = [(each, name) for each in newest_profiles() if not each.is_acknowledgement for name in stored(each)]
    while True:
        profile, use_case = random.choice(use_cases)
        sound = random.choice(messages_of(random.choice(stored(profile)[use_case])))
        texts = with_a_fault(profile, use_case, sound, random)
        facts = sample_facts(*parties_in(sound), NOW)
        findings, warnings, _ = objections(sample_file(profile, use_case, texts, NOW), profile, facts)
        yield f"{profile.type} {use_case}, a witness with a fault", findings + warnings


def from_witnesses(random: Random, codes: Profile) -> Iterator[Drawn]:
    for origin, findings in faulty_witnesses(random):
        # A fault against the MIG is answered by a CONTRL, which has no text.
        told = [each for each in findings if general_sentence(each.kind)]
        if told and not any("/mig/" in each.rule for each in findings):
            yield Drawn(origin, with_code(random.choice(told), codes.reply_codes))


def from_files(folders: list[Path], book: Rulebook, random: Random) -> list[Drawn]:
    """Give one text for each rule that a file breaks, in random order."""
    drawn = {
        (path, finding.rule): Drawn(f"{decision.type} {path.stem}", finding)
        for path in sorted(path for folder in folders for path in folder.rglob("*.edi"))
        for decision in decide_offline(path.read_bytes(), book, NOW)
        for finding in decision.all_findings()
        if finding.partner_text
    }
    return random.sample(list(drawn.values()), len(drawn))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="*", type=Path)
    parser.add_argument("--seed", type=int, required=True)
    parser.add_argument("--count", type=int, default=100)
    arguments = parser.parse_args()
    random, book = Random(arguments.seed), Rulebook(Policy(validation=Validation(types=("*",))))
    drawn = from_files(arguments.folders, book, random)[: arguments.count // 2]
    drawn += islice(from_witnesses(random, book.catalog.versions("APERAK")[-1]), arguments.count - len(drawn))
    for number, (origin, finding) in enumerate(drawn, 1):
        print(f"{number}. {finding.code} ({origin})\n   {' '.join(error_of(finding).text)}")


if __name__ == "__main__":
    main()
