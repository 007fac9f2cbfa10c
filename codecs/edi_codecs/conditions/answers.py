"""Looking an answer code up in the decision tree that its segment names."""

from collections.abc import Mapping
from datetime import date
from functools import cache

from edi_codecs.conditions.scope import Truth
from edi_codecs.profiles.code_lists import AnswerCode
from edi_codecs.profiles.profile import Profile

ANY_CODE = "A**"
"""In a tree: the sender puts in a code from its own records."""


def decision_tree(profile: Profile, name: str) -> Mapping[str, AnswerCode] | None:
    """Give the answer codes of the tree of that name, or None if it is not at hand."""
    return _trees(profile).get(name)


@cache
def _trees(profile: Profile) -> Mapping[str, Mapping[str, AnswerCode]]:
    """Give the decision trees of the profile's format. A tree that the profile itself lists replaces the format's."""
    day = profile.in_force_from or profile.in_force_until or date.max
    return profile.code_lists.decision_trees(day) | profile.answer_codes


def is_in_cluster(code: str, profile: Profile, tree: str | None, cluster: str) -> Truth:
    answer = _trees(profile).get(tree or "", {}).get(code)
    # A cluster may be known only in part: "Ablehnung" for "Ablehnung auf Kopfebene".
    if not (answer and answer.cluster) or cluster.startswith(answer.cluster + " "):
        return None
    return f"{answer.cluster} ".startswith(cluster + " ")


def is_known_answer(profile: Profile, tree: str | None, code: str) -> bool:
    """Tell whether the tree has the code, or is not at hand."""
    answers = _trees(profile).get(tree or "")
    return not answers or code in answers or ANY_CODE in answers
