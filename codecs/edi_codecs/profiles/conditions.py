"""The preconditions (Voraussetzungen) that a profile may name. Each takes the words that follow its name."""

from collections.abc import Callable

from edi_codecs.profiles.model import Node
from edi_codecs.profiles.scope import Predicate, Scope, Truth, kept

SPARTE_OF_AGENCY = {"293": "strom", "332": "gas"}


def _matcher(pattern: str) -> Callable[[Node], bool]:
    """`STS+Z37++A04/A05:E_0472` fits a segment with those values; an empty place fits any, `/` is or."""
    tag, *elements = pattern.split("+")
    wanted = [
        ((element, component), frozenset(codes.split("/")))
        for element, components in enumerate(elements, 2)
        for component, codes in enumerate(components.split(":"), 1)
        if codes
    ]

    def matches(node: Node) -> bool:
        if node.row.tag != tag:
            return False
        index_at = node.row.index_at
        return all(place in index_at and node.values[index_at[place]] in codes for place, codes in wanted)

    return matches


def unknowable() -> Predicate:
    return lambda scope: None


def present(group: str, *patterns: str) -> Predicate:
    """The group holds a segment for each pattern."""
    matchers = [_matcher(pattern) for pattern in patterns]
    return lambda scope: all(any(map(matches, kept(scope.within(group)))) for matches in matchers)


def absent(group: str, *patterns: str) -> Predicate:
    holds = present(group, *patterns)
    return lambda scope: not holds(scope)


def no_rival(group: str, pattern: str) -> Predicate:
    """For rows that exclude each other. Where both are there, the first counts, so only an earlier rival does."""
    matches = _matcher(pattern)

    def holds(scope: Scope) -> Truth:
        for node in kept(scope.within(group)):
            if node is scope.node and not scope.absent:
                return True
            if matches(node):
                return False
        return True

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
    matches = _matcher(pattern)

    def location(node: Node) -> str | None:
        return next((inner.value("3225") for inner in kept(node) if inner.row.tag == "LOC"), None)

    def holds(scope: Scope) -> Truth:
        parent = scope.within(outer)
        # Looked up once for each Vorgang, since it may have 999 groups.
        number, locations = memo if isinstance(memo := scope.memo.get(holds), tuple) else (None, set())
        if number != parent.number:
            groups = [node for node in parent.children or () if node.row.group == group]
            locations = {location(node) for node in groups if any(map(matches, kept(node)))}
            scope.memo[holds] = (parent.number, locations)
        return not locations or location(scope.within(group)) not in locations

    return holds


def other_reference_than(outer: str, pattern: str, reference: str) -> Predicate:
    """This group's reference differs from that of the group which opens with the pattern.

    It speaks of this group, so it cannot demand one that is absent.
    """
    opens, is_reference = _matcher(pattern), _matcher(reference)

    def referenced(group: Node) -> str | None:
        return next((node.value("1154") for node in group.children or () if is_reference(node)), None)

    def holds(scope: Scope) -> Truth:
        if scope.absent:
            return None
        others = [node for node in scope.within(outer).children or () if opens(node) and not node.ignored]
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
