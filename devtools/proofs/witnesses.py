"""The stored witnesses: reading and writing them, and which cells they hold. `./dev witnesses` searches them anew."""

import argparse
import re
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from fnmatch import fnmatchcase
from functools import cache
from itertools import takewhile

from devtools import ROOT
from devtools.proofs import NOW, file_name, newest_profiles
from edi_codecs.conditions.scope import Facts
from edi_codecs.profiles.nodes import Node
from edi_codecs.profiles.profile import Profile
from edi_codecs.syntax.envelope import read_own
from edi_codecs.templates.samples import sample_file
from edi_codecs.templates.search import ColumnCell
from edi_codecs.templates.witnesses import Witness, cells_in, cells_of, prove
from edi_codecs.validation.column import column_of
from edi_codecs.validation.mig import Segments, Walk

FOLDER = ROOT / "tests" / "rules" / "witnesses"

_HEAD = """\
# {title}: accepted messages that hold every row, element and code of each use case.
# `./dev witnesses` found them. docs/proofs.md describes the format.
"""
_BRACES = re.compile(r"\{([^}]*)\}")
_WIDTH = 120


@cache
def stored(profile: Profile) -> dict[str, list[str]]:
    """By use case: each witness on one line, with its alternatives in braces."""
    path, witnesses = FOLDER / file_name(profile), dict[str, list[str]]()
    sections = path.read_text(encoding="utf-8").replace("\n  ", "").split("\n== ")[1:] if path.exists() else []
    for section in sections:
        use_case, *lines = section.splitlines()
        witnesses[use_case] = [line for line in lines if line and not line.startswith("#")]
    return witnesses


def messages_of(witness: str) -> list[list[str]]:
    """The segments of each message that it stands for. The nth takes the nth of each brace, or else the first."""
    count = max((found.count("|") + 1 for found in _BRACES.findall(witness)), default=1)
    return [_BRACES.sub(lambda found: _nth(found[1], place), witness).split("'") for place in range(count)]  # noqa: B023


def _nth(alternatives: str, place: int) -> str:
    choices = alternatives.split("|")
    return choices[place if place < len(choices) else 0]


def tree_of(profile: Profile, use_case: str, texts: Sequence[str]) -> Node:
    """The message as the MIG walk reads it, with its Vorgänge."""
    interchange = read_own(sample_file(profile, use_case, texts, NOW))
    segments = Segments(interchange.segments(interchange.messages[0]), 0, interchange.characters, {})
    walk = Walk(profile, segments, Facts())
    vorgaenge = list(walk.vorgaenge())
    walk.root.children = sorted([*(walk.root.children or ()), *vorgaenge], key=lambda node: node.number)
    return walk.root


def without_witness(profile: Profile, use_case: str) -> list[ColumnCell]:
    held = set[ColumnCell]().union(*(_held(profile, use_case, each) for each in stored(profile).get(use_case, ())))
    return [cell for cell in cells_of(column_of(profile, use_case)) if cell not in held]


def _held(profile: Profile, use_case: str, witness: str) -> set[ColumnCell]:
    rules = column_of(profile, use_case).rules
    roots = [tree_of(profile, use_case, texts) for texts in messages_of(witness)]
    nodes = [node for root in roots for node in (root, *root.descendants()) if node.row in rules]
    return cells_in((rules[node.row], node.values) for node in nodes)


def excuses(use_case: str) -> list[str]:
    """The patterns of the cells that unreachable.txt gives a reason for."""
    lines = (FOLDER / "unreachable.txt").read_text(encoding="utf-8").splitlines()
    entries = [line.partition(": ")[::2] for line in lines if line[:1].isalnum()]
    return [cells for use_cases, cells in entries if use_case in use_cases.split()]


def is_excused(cell: ColumnCell, patterns: list[str]) -> bool:
    return any(fnmatchcase(str(cell), pattern) for pattern in patterns)


def _spelt(witness: Witness) -> str:
    texts = [
        _with_braces([each.text() for each in (sample, *witness.variants.get(sample.key, ()))])
        for sample in witness.message.segments
    ]
    return "'".join(text for text in texts if text != "UNH")


def _with_braces(texts: list[str]) -> str:
    """The braces take only the elements and components that differ."""
    if len(texts) == 1:
        return texts[0]
    opening = re.sub(r"[^+:]*$", "", _shared_start(texts))
    rests = [text.removeprefix(opening) for text in texts]
    closing = re.sub(r"^[^+:]*", "", _shared_start([rest[::-1] for rest in rests])[::-1])
    return f"{opening}{{{'|'.join(rest.removesuffix(closing) for rest in rests)}}}{closing}"


def _shared_start(texts: list[str]) -> str:
    return "".join(each[0] for each in takewhile(lambda each: len(set(each)) == 1, zip(*texts, strict=False)))


def wrapped(message: str) -> Iterator[str]:
    """The lines of a message. Each after the first is indented."""
    line = ""
    for segment in re.split("(?<=')", message):
        if line.strip() and len(line) + len(segment) > _WIDTH:
            yield line
            line = "  "
        line += segment
    yield line


def _search(job: tuple[int, str]) -> tuple[list[str], list[str]]:
    """The witnesses of one column, and a line for each cell that is neither held nor excused."""
    profile, use_case = newest_profiles()[job[0]], job[1]
    proof = prove(column_of(profile, use_case), NOW)
    witnesses, unreached = list(map(_spelt, proof.witnesses)), dict(proof.unreached)
    # A stored witness stays if it holds what the search did not reach: somebody wrote it for that.
    for witness in stored(profile).get(use_case, ()) if unreached else ():
        if reached := _held(profile, use_case, witness) & unreached.keys():
            witnesses.append(witness)
            unreached = {cell: findings for cell, findings in unreached.items() if cell not in reached}
    faults = [
        f"{use_case} {cell}: {findings[0].text if findings else ''}"
        for cell, findings in unreached.items()
        if not is_excused(cell, excuses(use_case))
    ]
    return witnesses, faults


def main() -> None:
    parser = argparse.ArgumentParser(prog="./dev witnesses", description="Search witnesses, and store them.")
    parser.add_argument("names", nargs="+", metavar="NAME", help='a type, or the start of use cases; "" for all')
    names = tuple(parser.parse_args().names)
    with ProcessPoolExecutor() as pool:
        for index, profile in enumerate(newest_profiles()):
            chosen = [each for each in profile.use_cases if each.startswith(names) or profile.type in names]
            witnesses = dict(stored(profile))
            for use_case, (found, faults) in zip(
                chosen, pool.map(_search, [(index, each) for each in chosen]), strict=True
            ):
                witnesses[use_case] = found
                print(*faults, sep="\n", end="\n" if faults else "", flush=True)
            lines = [_HEAD.format(title=f"{profile.description} {profile.version}")]
            for use_case in profile.use_cases:
                lines += [
                    f"== {use_case}",
                    *(line for each in witnesses.get(use_case, ()) for line in wrapped(each)),
                    "",
                ]
            (FOLDER / file_name(profile)).write_text("\n".join(lines), encoding="utf-8")


if __name__ == "__main__":
    main()
