"""A sample message as a tree that never changes. Each edit gives a new one, in which the segments keep their keys."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from functools import cached_property, lru_cache
from typing import NamedTuple

from edi_codecs.conditions.scope import Facts, Scope
from edi_codecs.encoding.defaults import COUNTERS
from edi_codecs.profiles.model import Row
from edi_codecs.profiles.nodes import Node
from edi_codecs.profiles.profile import Profile
from edi_codecs.syntax.dates import MOMENT_LAYOUTS, Moment, read_moment
from edi_codecs.syntax.envelope import Header
from edi_codecs.syntax.issuers import issuer_of
from edi_codecs.syntax.segments import write_segment
from edi_codecs.syntax.writer import write_interchange, write_message
from edi_codecs.templates.parties import PARTIES, sample_facts
from edi_codecs.validation.column import ElementRule, RowRule

Values = tuple[str | None, ...]


class Sample(NamedTuple):
    """One segment, with the rest of its group."""

    key: int
    rule: RowRule
    values: Values
    children: "tuple[Sample, ...]" = ()

    @property
    def row(self) -> Row:
        return self.rule.row

    def value(self, element_name: str) -> str | None:
        element = self.row.element_named.get(element_name)
        return None if element is None else self.values[element.index]

    @property
    def moment(self) -> Moment | None:
        value, layout = self.value("2380"), self.value("2379")
        return read_moment(value, layout) if value and layout and layout in MOMENT_LAYOUTS else None

    def walk(self) -> "Iterator[Sample]":
        """Yield itself and all inside it, in the order of the segments."""
        yield self
        for child in self.children:
            yield from child.walk()

    def with_value(self, index: int, value: str | None) -> "Sample":
        return self._replace(values=(*self.values[:index], value, *self.values[index + 1 :]))

    def with_children(self, children: "Sequence[Sample]") -> "Sample":
        """Give it these children, in the MIG's order and with their running numbers counted anew."""
        numbered, count = [], 0
        for child in sorted(children, key=lambda each: each.row.index):
            if (child.row.tag, "1082") in COUNTERS and child.value("1082"):
                count += 1
                child = child.with_value(child.row.element_named["1082"].index, str(count))
            numbered.append(child)
        return self._replace(children=tuple(numbered))

    def text(self) -> str:
        """Write the segment without its terminator. A UNH has only what follows the message's identifier."""
        return _text(self.row, self.values)


@lru_cache(maxsize=4096)
def _text(row: Row, values: Values) -> str:
    parts = [[row.tag], *([""] * len(slot.parts) for slot in row.slots)]
    for element, value in zip(row.elements, values, strict=True):
        parts[element.element - 1][element.place[1] - 1] = value or ""
    return write_segment(parts if row.parent else [parts[0], *parts[3:]])[:-1]


class Spot(NamedTuple):
    """Where in a message a cell is evaluated."""

    rule: RowRule
    parent: int | None
    """The key of the enclosing group. None for the message itself."""
    own: int | None
    """The key of the segment. None if it is absent."""
    element: ElementRule | None = None
    in_filter: bool = False


class SampleMessage:
    def __init__(self, root: Sample, now: datetime) -> None:
        self.root, self.now = root, now

    @cached_property
    def segments(self) -> list[Sample]:
        return list(self.root.walk())

    @cached_property
    def by_key(self) -> dict[int, Sample]:
        return {sample.key: sample for sample in self.segments}

    @cached_property
    def _parents(self) -> dict[int, int]:
        return {child.key: sample.key for sample in self.segments for child in sample.children}

    @cached_property
    def content(self) -> tuple[tuple[Row, Values], ...]:
        """Give what two messages share if they read the same."""
        return tuple((sample.row, sample.values) for sample in self.segments)

    def chain(self, key: int | None) -> list[Sample]:
        """List that segment and the groups around it, from the message inward."""
        return [] if key is None else [*self.chain(self._parents.get(key)), self.by_key[key]]

    def spot(self, sample: Sample, element: ElementRule | None = None) -> Spot:
        return Spot(sample.rule, self._parents.get(sample.key), sample.key, element)

    def has(self, spot: Spot) -> bool:
        return all(key is None or key in self.by_key for key in (spot.parent, spot.own))

    def on(self, row: Row, inside: int | None = None) -> list[Sample]:
        """List the segments on that row: all, or those inside one group."""
        return [each for each in (self.segments if inside is None else self.by_key[inside].walk()) if each.row is row]

    def replaced(self, sample: Sample) -> "SampleMessage":
        """Give the message with this sample in the place of the segment that has its key."""
        for outer in reversed(self.chain(sample.key)[:-1]):
            sample = outer._replace(
                children=tuple(sample if each.key == sample.key else each for each in outer.children)
            )
        return SampleMessage(sample, self.now)

    def added(self, parent: int, child: Sample) -> "SampleMessage":
        group = self.by_key[parent]
        return self.replaced(group.with_children([*group.children, child]))

    def removed(self, key: int) -> "SampleMessage":
        group = self.by_key[self._parents[key]]
        return self.replaced(group.with_children([each for each in group.children if each.key != key]))

    def party(self, label: str) -> Sample | None:
        return next((each for each in self.root.children if each.row.label == label), None)

    def texts(self) -> list[str]:
        """Write its segments. The UNH is left out where it has nothing of its own."""
        return [text for sample in self.segments if (text := sample.text()) != "UNH"]

    @cached_property
    def facts(self) -> Facts:
        return sample_facts(
            *parties_in([each.text() for each in self.root.children if each.row.tag == "NAD"]), self.now
        )

    @cached_property
    def nodes(self) -> dict[int, Node]:
        """Build the tree as the MIG walk would, and give its nodes by key."""
        nodes: dict[int, Node] = {}
        for number, sample in reversed(list(enumerate(self.segments, 1))):
            children = [nodes[child.key] for child in sample.children] if sample.row.children else None
            seen = sum({1 << child.row.index for child in sample.children})
            moment = sample.moment if sample.row.tag == "DTM" else None
            nodes[sample.key] = Node(sample.row, number, sample.values, children, seen, moment)
        return nodes

    def sample_of(self, node: Node) -> Sample:
        return self.segments[node.number - 1]

    def node_at(self, spot: Spot) -> Node | None:
        return None if spot.own is None else self.nodes[spot.own]

    def scope(self, spot: Spot) -> Scope:
        groups = [self.nodes[each.key] for each in self.chain(spot.parent)]
        root = self.nodes[self.root.key]
        if any(row.is_vorgang and row.parent for row in (*spot.rule.row.ancestors, spot.rule.row)):
            # While a Vorgang is checked, the message holds only its header.
            header = [each for each in root.children or () if not each.row.is_vorgang]
            root = groups[0] = Node(root.row, 1, root.values, header, root.seen)
        sender = self.party("NAD+MS")
        scope = Scope(self.facts, root, [], self.facts.receiver_sparte, groups=groups)
        scope.sender_sparte = self.facts.sparte_by_id.get((sender and sender.value("3039")) or "")
        scope.document_date = next((each.moment for each in root.children or () if each.row.label == "DTM+137"), None)
        return scope


def parties_in(texts: Sequence[str]) -> tuple[str, str]:
    """Find the sender and the receiver that these segments name. A CONTRL names none, and gets any two."""
    sender, receiver = (
        next((text[7:].partition(":")[0].partition("+")[0] for text in texts if text.startswith(opening)), party.id)
        for opening, party in zip(("NAD+MS+", "NAD+MR+"), PARTIES, strict=False)
    )
    return sender, receiver


def sample_file(profile: Profile, use_case: str, texts: Sequence[str], now: datetime) -> bytes:
    """Write an interchange around the segments of one message."""
    unh, body = (texts[0][3:], texts[1:]) if texts[0].startswith("UNH") else ("", texts)
    sender, receiver = parties_in(body)
    allowed = profile.use_cases[use_case].application_references or profile.application_references
    parties = sender, issuer_of(sender).qualifier, receiver, issuer_of(receiver).qualifier
    header = Header(*parties, "SAMPLE", now, False, next(iter(allowed), ""))
    message = write_message(1, profile.identifier + unh, "".join(f"{text}'" for text in body), len(body))
    return write_interchange(header, now, [message])
