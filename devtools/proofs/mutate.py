"""`./dev mutate`: make conditions wrong, one at a time, and count how many of the faults the stored examples catch."""

import argparse
import sys
from concurrent.futures import ProcessPoolExecutor
from functools import cache
from random import Random

from devtools.proofs.examples import (
    UNJUDGED,
    Example,
    conditions_to_prove,
    examples_for,
    idle_conditions,
    profiles_with_examples,
    result_of,
)
from devtools.proofs.mutants import Mutant, mutants_of, mutated
from edi_codecs.conditions.condition import Condition, condition_of
from edi_codecs.profiles.profile import Profile
from edi_codecs.profiles.text import ProfileError
from edi_codecs.validation.column import column_of

_LEAST_SHARE = 0.95


def catches(profile: Profile, example: Example, expected: str) -> bool:
    try:
        return result_of(profile, example) != expected
    except ProfileError:
        return False


def is_loadable(profile: Profile, condition: Condition, mutant: Mutant, use_case: str) -> bool:
    """A moved code may name a segment that the MIG does not have. The loader refuses that, so it is no mutant."""
    with mutated(condition, mutant.definition):
        try:
            column_of(profile, use_case)
        except ProfileError:
            return False
    return True


@cache
def _sound_examples(profile: Profile, condition: str) -> list[Example]:
    examples = [each for each in examples_for(profile, condition) if each.expected != UNJUDGED]
    if any(catches(profile, each, each.expected) for each in examples):
        raise SystemExit(f"An example of {profile.name} [{condition}] fails without any mutant. Run ./dev test.")
    return examples


def _is_caught(job: tuple[int, str, int]) -> bool | None:
    """None for a mutant that does not load."""
    profile = profiles_with_examples()[job[0]]
    condition = condition_of(profile, job[1])
    mutant = mutants_of(condition.definition, profile.root)[job[2]]
    examples = _sound_examples(profile, condition.name)
    if examples and not is_loadable(profile, condition, mutant, examples[0].use_case):
        return None
    with mutated(condition, mutant.definition):
        return any(catches(profile, each, each.expected) for each in examples)


def main() -> int:
    parser = argparse.ArgumentParser(prog="./dev mutate", description=__doc__)
    parser.add_argument("--sample", type=int, metavar="N", help="try only so many, drawn at random (default: all)")
    parser.add_argument("--seed", type=int, default=0, metavar="S")
    arguments, profiles = parser.parse_args(), profiles_with_examples()
    changes = {
        (index, condition.name, number): f"{profile.path.stem} [{condition.name}]: {mutant.change}"
        for index, profile in enumerate(profiles)
        for condition in conditions_to_prove(profile)
        if condition.name not in idle_conditions(profile)
        for number, mutant in enumerate(mutants_of(condition.definition, profile.root))
    }
    jobs, wanted = list(changes), arguments.sample or len(changes)
    Random(arguments.seed).shuffle(jobs)
    results: dict[tuple[int, str, int], bool] = {}
    with ProcessPoolExecutor() as pool:
        while jobs and (lacking := wanted - len(results)):
            batch, jobs = sorted(jobs[:lacking]), jobs[lacking:]
            tried = zip(batch, pool.map(_is_caught, batch, chunksize=8), strict=True)
            results |= {job: is_caught for job, is_caught in tried if is_caught is not None}
    print(*(f"survived: {changes[job]}\n" for job, is_caught in results.items() if not is_caught), sep="", end="")
    print(f"{sum(results.values())} of {len(results)} caught")
    return int(sum(results.values()) < _LEAST_SHARE * len(results))


if __name__ == "__main__":
    sys.exit(main())
