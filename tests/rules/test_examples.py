"""Each decided condition gives the results that a reader of BDEW's sentence expects."""

import subprocess
import sys

import pytest

from devtools import ROOT
from devtools.proofs.examples import (
    conditions_to_prove,
    idle_conditions,
    profiles_with_examples,
    result_of,
    stored,
    with_both_examples,
)

PROFILES = {profile.path.stem: profile for profile in profiles_with_examples()}


@pytest.mark.parametrize("name", [name for name, profile in PROFILES.items() if stored(profile)])
def test_each_example_has_its_result(name):
    profile = PROFILES[name]
    assert [(each, ours) for each in stored(profile) if (ours := result_of(profile, each)) != each.expected] == []


@pytest.mark.parametrize("name", PROFILES)
def test_a_condition_is_true_in_one_example_and_false_in_another_or_is_listed_as_idle(name):
    profile = PROFILES[name]
    wanted = {each.name for each in conditions_to_prove(profile)}
    assert wanted - with_both_examples(profile) - idle_conditions(profile) == set()
    assert idle_conditions(profile) <= wanted


def test_mutate_ends_with_its_count():
    words = [sys.executable, "-m", "devtools.proofs.mutate", "--sample", "5", "--seed", "1"]
    assert subprocess.run(words, cwd=ROOT, capture_output=True, text=True).stdout.endswith("5 of 5 caught\n")
