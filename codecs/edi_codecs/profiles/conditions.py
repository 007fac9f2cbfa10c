"""The preconditions (Voraussetzungen) that a profile may name. Each takes the words that follow its name."""

from collections.abc import Callable

from edi_codecs.profiles.model import Node
from edi_codecs.profiles.patterns import Pattern
from edi_codecs.profiles.scope import Predicate, Scope, Truth


def unknowable() -> Predicate:
    return lambda scope: None


def present(group: str, *patterns: str) -> Predicate:
    """The group holds a segment for each pattern."""
    wanted = [Pattern(pattern) for pattern in patterns]

    def holds(scope: Scope) -> Truth:
        node = scope.within(group)
        return all(pattern.first(node) for pattern in wanted)

    return holds


def absent(group: str, *patterns: str) -> Predicate:
    holds = present(group, *patterns)
    return lambda scope: not holds(scope)


def no_rival(group: str, pattern: str) -> Predicate:
    """For rows that exclude each other. Where both are there, the first counts, so only an earlier rival does."""
    first = Pattern(pattern).first

    def holds(scope: Scope) -> Truth:
        rival = first(scope.within(group))
        return rival is None or (not scope.absent and rival.number > scope.node.number)

    return holds


def element_is(element: str, *codes: str) -> Predicate:
    """In this segment."""
    return lambda scope: scope.node.value(element) in codes


def element_is_not(element: str, *codes: str) -> Predicate:
    return lambda scope: scope.node.value(element) not in codes


def element_empty(element: str) -> Predicate:
    return lambda scope: scope.node.value(element) is None


def element_filled(element: str) -> Predicate:
    return lambda scope: scope.node.value(element) is not None


def receiver_is(role: str) -> Predicate:
    return lambda scope: None if scope.facts.receiver_role is None else scope.facts.receiver_role == role


def sender_is(role: str) -> Predicate:
    return lambda scope: None if scope.facts.sender_role is None else scope.facts.sender_role == role


def receiver_sparte(sparte: str) -> Predicate:
    return lambda scope: None if scope.facts.receiver_sparte is None else scope.facts.receiver_sparte == sparte


def none_at_same_location(outer: str, group: str, pattern: str) -> Predicate:
    """No group with this one's Meldepunkt holds the segment, this one included."""
    wanted, meldepunkt = Pattern(pattern), Pattern("LOC")

    def location(node: Node) -> str | None:
        found = meldepunkt.first(node)
        return found.value("3225") if found else None

    def holds(scope: Scope) -> Truth:
        parent = scope.within(outer)
        # Looked up once for each Vorgang, since it may have 999 groups.
        number, locations = scope.memo.get(holds) or (None, set())
        if number != parent.number:
            groups = [node for node in parent.children or () if node.row.group == group]
            locations = {location(node) for node in groups if wanted.first(node)}
            scope.memo[holds] = (parent.number, locations)
        return not locations or location(scope.within(group)) not in locations

    return holds


def other_reference_than(outer: str, pattern: str, reference: str) -> Predicate:
    """This group's reference differs from that of the group which opens with the pattern.

    It speaks of this group, so it cannot demand one that is absent.
    """
    opens, is_reference = Pattern(pattern), Pattern(reference)

    def referenced(group: Node) -> str | None:
        found = is_reference.first(group)
        return found.value("1154") if found else None

    def holds(scope: Scope) -> Truth:
        if scope.absent:
            return None
        others = [node for node in scope.within(outer).children or () if opens.first(node) and not node.ignored]
        return referenced(scope.node) not in map(referenced, others)

    return holds


PRECONDITIONS: dict[str, Callable[..., Predicate]] = {
    function.__name__: function
    for function in (
        unknowable,
        present,
        absent,
        no_rival,
        element_is,
        element_is_not,
        element_empty,
        element_filled,
        receiver_is,
        sender_is,
        receiver_sparte,
        none_at_same_location,
        other_reference_than,
    )
}
