"""`./dev examples`: propose examples for the conditions, ask a reader for their results, and take the answers."""

import argparse
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from functools import cache
from itertools import islice
from pathlib import Path

from devtools.proofs import questions
from devtools.proofs.candidates import Candidates, usage_of
from devtools.proofs.examples import (
    Example,
    conditions_to_prove,
    examples_for,
    idle_conditions,
    objections_to,
    profiles_with_examples,
    result_among,
    result_of,
    store,
    stored,
)
from devtools.proofs.mutants import ALWAYS, NEVER, Mutant, looser_readings, mutants_of, mutated
from devtools.proofs.mutate import catches, is_loadable
from devtools.proofs.neighbours import neighbours
from edi_codecs.conditions.condition import Condition, condition_of
from edi_codecs.conditions.expressions import operands
from edi_codecs.profiles.profile import Profile
from edi_codecs.syntax.findings import Finding, Kind
from edi_codecs.templates.search import ColumnCell
from edi_codecs.templates.witnesses import cells_of
from edi_codecs.validation.column import Column

_MOST_CELLS = 7
_MOST_CANDIDATES = 260
_MOST_VAIN_CELLS = 1
_MOST_STARTS = 3
_TRUTH_THAT_CATCHES = {ALWAYS: "false", NEVER: "true"}


@cache
def _cells_by_condition(profile: Profile) -> dict[str, list[tuple[Column, ColumnCell]]]:
    """The cells that name each condition: the plainest first, and those that only repeat another last."""
    ranked: dict[str, list[tuple[tuple[int, ...], Column, ColumnCell]]] = {}
    repeats: Counter[object] = Counter()
    for column in (Column(profile, each) for each in profile.use_cases.values()):
        for cell in cells_of(column):
            if (usage := usage_of(cell)) is None:
                continue
            named = [each for each in usage.conditions if not each.is_hint]
            named += [condition_of(profile, one.name) for each in named for one in operands(each.package)]
            repeats[place := (cell.rule.row, cell.element and cell.element.element, usage.text)] += 1
            is_only_code = cell.element is not None and len(cell.element.codes) == 1
            unknown = sum(bool(each.unknowable) for each in named)
            rank = (repeats[place], unknown, is_only_code, len(named), len(cell.rule.row.ancestors))
            for condition in named:
                ranked.setdefault(condition.name, []).append((rank, column, cell))
    return {name: [each[1:] for each in sorted(cells, key=lambda each: each[0])] for name, cells in ranked.items()}


def propose(profile: Profile, condition: Condition, known: list[Example], seconds: float) -> list[Example]:
    """The known examples, and new ones that catch the mutants which those do not."""
    chosen = {id(each): (each, result_of(profile, each)) for each in known}
    others = [each for each in examples_for(profile, condition.name) if each.condition != condition.name]
    shared = [(each, result_of(profile, each)) for each in others] if known else []
    cells = _cells_by_condition(profile).get(condition.name, [])[:_MOST_CELLS]

    def uncaught(mutants: list[Mutant]) -> list[Mutant]:
        loadable = [each for each in mutants if cells and is_loadable(profile, condition, each, cells[0][0].id)]
        return [each for each in loadable if not _catching(profile, condition, each, [*chosen.values(), *shared])]

    mutants, looser = (
        uncaught(mutants_of(condition.definition, profile.root)),
        uncaught(looser_readings(condition.definition)),
    )
    spares: dict[str, tuple[Example, str]] = {}
    in_vain = 0
    for column, cell in cells if seconds else ():
        has_both = {"true", "false"} <= {example.truth for example, _ in chosen.values()}
        if not (mutants or looser) or (has_both and in_vain >= _MOST_VAIN_CELLS):
            break
        uncaught_before = len(mutants)
        judged = _judged(profile, condition, column, cell, mutants + looser, spares, seconds)
        for mutant in (*mutants, *looser):
            if found := _catching(profile, condition, mutant, [*chosen.values(), *judged]):
                chosen[id(found[0])] = found
                found[0].truth = _TRUTH_THAT_CATCHES.get(mutant.change, found[0].truth)
                mutants = [each for each in mutants if each is not mutant]
        looser, in_vain = [], in_vain + (len(mutants) == uncaught_before)
    near = _near(profile, condition, [example for example, _ in chosen.values()], others) if mutants else []
    for mutant in mutants:
        if found := _catching(profile, condition, mutant, [*chosen.values(), *near]):
            chosen[id(found[0])] = found
    # Where the other conditions of its cells hide one truth of this one, an example shows that too.
    for truth, (spare, _) in spares.items():
        if all(example.truth != truth for example, _ in chosen.values()) and spare.truth == "edge":
            spare.truth, chosen[id(spare)] = truth, (spare, "")
    return [example for example, _ in chosen.values()]


def _near(
    profile: Profile, condition: Condition, own: list[Example], others: list[Example]
) -> list[tuple[Example, str]]:
    """Give neighbours of the examples with their results. None has a fault elsewhere that its example lacks."""

    def faults_elsewhere(example: Example, findings: list[Finding]) -> set[str]:
        return {
            each.rule for each in findings if each.kind is not Kind.REQUIRED and not each.rule.endswith(example.cell)
        }

    near = {}
    for example in own[:_MOST_STARTS]:
        known = faults_elsewhere(example, objections_to(profile, example))
        for texts in neighbours(example.texts, condition.definition, [*own, *others, *stored(profile)]):
            new = Example(condition.name, example.use_case, example.cell, texts)
            if (key := (new.use_case, new.cell, *texts)) not in near:
                findings = objections_to(profile, new)
                is_fair = _is_fair(profile, new, findings) and faults_elsewhere(new, findings) <= known
                near[key] = (new, result_among(findings, profile, new)) if is_fair else None
    return [each for each in near.values() if each]


def _judged(
    profile: Profile,
    condition: Condition,
    column: Column,
    cell: ColumnCell,
    mutants: list[Mutant],
    spares: dict[str, tuple[Example, str]],
    seconds: float,
) -> list[tuple[Example, str]]:
    """Candidates with their results, the shortest first. The first of each truth also goes into `spares`."""
    name = column.rule_id(cell.rule.row, cell.element.element if cell.element else None).split("/", 2)[2]
    candidates = islice(Candidates(column, cell, condition, seconds).all(mutants), _MOST_CANDIDATES)
    truths = {tuple(message.texts()): truth for message, truth in candidates}
    judged = []
    for texts in sorted(truths, key=len):
        example = Example(condition.name, column.id, name, list(texts))
        if _is_fair(profile, example, findings := objections_to(profile, example)):
            judged.append((example, result_among(findings, profile, example)))
            if truths[texts] is not None:
                spares.setdefault(str(truths[texts]).lower(), judged[-1])
    # A result that needs no lenient reading says most about the sentence.
    return sorted(judged, key=lambda each: "warned" in each[1] or "+" in each[1])


def _catching(
    profile: Profile, condition: Condition, mutant: Mutant, judged: list[tuple[Example, str]]
) -> tuple[Example, str] | None:
    truth = _TRUTH_THAT_CATCHES.get(mutant.change)
    fitting = (each for each in judged if truth is None or each[0].truth in (truth, "edge"))
    with mutated(condition, mutant.definition):
        return next((each for each in fitting if catches(profile, *each)), None)


def _is_fair(profile: Profile, example: Example, findings: list[Finding]) -> bool:
    """Whether the cell alone decides: the MIG is met, all around it is wanted, and no check steps in for it."""
    cell = f"{profile.name}/{example.use_case}/{example.cell}"
    for each in findings:
        if "/mig/" in each.rule or each.rule.startswith("envelope/"):
            return False
        if cell.startswith(f"{each.rule}/") and ("is ignored" in each.text or "is surplus" in each.text):
            return False
        if each.kind is Kind.TOO_MANY_REPEATS and each.rule == cell.rpartition("/")[0] and cell[-4:].isdigit():
            return False
        is_check = "breaks a rule" in each.text and each.kind in (Kind.REQUIRED, Kind.TOO_MANY_REPEATS)
        if is_check and each.rule.rpartition("/")[0] in (cell, cell.rpartition("/")[0]):
            return False
    return True


def _propose(job: tuple[int, str, float]) -> list[Example]:
    profile = profiles_with_examples()[job[0]]
    own = (each for each in stored(profile) if each.condition == job[1])
    known = [each for each in own if _is_fair(profile, each, objections_to(profile, each))]
    return propose(profile, condition_of(profile, job[1]), known, job[2])


def main() -> None:
    parser = argparse.ArgumentParser(prog="./dev examples", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="PROFILE", help="the start of a profile's name (default: all)")
    parser.add_argument("--ask", type=Path, metavar="XML-DIR", help="print the unjudged examples with BDEW's sentences")
    parser.add_argument("--answers", type=Path, metavar="FILE", help="store a reader's results")
    parser.add_argument("--only", nargs="+", metavar="CONDITION", help="search only for these conditions")
    parser.add_argument("--seconds", type=float, default=1.5, help="how long to search in each cell (default: 1.5)")
    arguments = parser.parse_args()
    profiles = profiles_with_examples()
    for index, profile in enumerate(profiles):
        if not profile.path.stem.startswith(tuple(arguments.names) or ""):
            continue
        if arguments.ask:
            print(questions.ask(profile, arguments.ask), end="")
        elif arguments.answers:
            questions.take_answers(profile, arguments.answers.read_text(encoding="utf-8"))
        else:
            _search(index, profile, arguments.only, arguments.seconds)


def _search(index: int, profile: Profile, only: list[str] | None, seconds: float) -> None:
    names = [each.name for each in conditions_to_prove(profile)]
    found = {name: [each for each in stored(profile) if each.condition == name] for name in names}
    wanted = [name for name in names if only is None or name in only]
    with ProcessPoolExecutor() as pool:
        found.update(zip(wanted, pool.map(_propose, [(index, name, seconds) for name in wanted]), strict=True))
    store(profile, [example for examples in found.values() for example in examples])
    lacking = [name for name in wanted if not {"true", "false"} <= {each.truth for each in found[name]}]
    if lacking := [f"[{name}]" for name in lacking if name not in idle_conditions(profile)]:
        print(f"{profile.path.stem}: no two examples were found for {' '.join(lacking)}", flush=True)


if __name__ == "__main__":
    main()
