"""Looking an answer code up in the decision tree that its segment names."""

from collections.abc import Callable, Mapping
from datetime import date
from functools import cache

from edi_codecs.profiles.code_lists import AnswerCode
from edi_codecs.profiles.model import Element, Row
from edi_codecs.profiles.nodes import Node
from edi_codecs.profiles.profile import Profile

ANY_CODE = "A**"
"""In a tree: the sender puts in a code from its own records."""


def decision_tree(profile: Profile, name: str) -> Mapping[str, AnswerCode] | None:
    """None if it is not at hand."""
    return _trees(profile).get(name)


@cache
def _trees(profile: Profile) -> Mapping[str, Mapping[str, AnswerCode]]:
    """Those of its format, and in their place any that the profile itself lists."""
    day = profile.in_force_from or profile.in_force_until or date.max
    return profile.code_lists.decision_trees(day) | profile.answer_codes


def answer_lookup(profile: Profile, row: Row, element: Element) -> Callable[[Node], AnswerCode | None] | None:
    """None if the element holds no answer code."""
    if element.code_list_at is None:
        return None
    tree_index = row.element_at[element.code_list_at].index

    def look_up(node: Node) -> AnswerCode | None:
        tree = _trees(profile).get(node.values[tree_index] or "")
        return tree.get(node.values[element.index] or "") if tree else None

    return look_up
