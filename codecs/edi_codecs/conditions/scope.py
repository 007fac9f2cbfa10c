"""What a condition may look at while a message is checked."""

from collections.abc import Callable, Mapping, Sequence
from datetime import datetime
from typing import Any

import msgspec

from edi_codecs.profiles.nodes import Node
from edi_codecs.syntax.dates import Moment
from edi_codecs.syntax.findings import Finding

Truth = bool | None
"""None is unknown, and never refuses anything."""


class Facts(msgspec.Struct, frozen=True, kw_only=True):
    """What the receiver knows beyond the message. Whatever is None is unknown."""

    created_by: datetime | None = None
    """The latest time at which the sender can have made the document."""
    sender_role: str | None = None
    receiver_role: str | None = None
    receiver_sparte: str | None = None
    sparte_by_id: Mapping[str, str] = {}
    role_by_id: Mapping[str, str] = {}
    check_roles: bool = True
    """False where the reply has no code for a wrong role."""
    refuses_directions: bool = False
    waives: Callable[[Finding, str | None], bool] | None = None
    """Whether a finding is to be a warning only; the second argument is the Prüfidentifikator."""
    max_findings: int = 999
    max_segment: int = 64 * 1024
    max_payload: int | None = None
    """A payload of more bytes is split."""


class Scope(msgspec.Struct, eq=False):
    """The place in a message at which a cell is evaluated."""

    facts: Facts
    root: Node
    earlier_documents: Sequence[str]
    """The distinct codes in the BGM of the file's earlier messages."""
    node: Node | None
    """The segment in question, or None if it is absent."""
    receiver_sparte: str | None
    sender_sparte: str | None = None
    groups: list[Node] = []
    """The groups that enclose the row in question, from the message inward."""
    value: str | None = None
    """The value in question, or None if it is absent."""
    document_date: Moment | None = None
    trusts_copies: bool = True
    """Whether our copies of BDEW's code lists count. Without them, what rests on them is unknown."""
    weighs_rival: bool = False
    """Set while a rival's own cell is evaluated, so that two rivals do not ask each other for ever."""
    memo: dict[object, Any] = {}
    """What a query has worked out for a group, so that it does so only once."""
    counters: dict[int, tuple[Any, ...]] = {}
    """For running numbers, by depth: the enclosing group, the count, the last number, its segment and its truth."""

    def forget(self) -> None:
        self.memo.clear()
        self.counters = {}

    def next_twin(self) -> dict[int, tuple[Any, ...]]:
        """The tree of a Vorgang now holds the next one's values. Gives the counters as they were."""
        self.memo.clear()
        before = self.counters
        self.counters = {1: (*before[1][:3], None, False)} if 1 in before else {}
        return before

    @property
    def moment(self) -> Moment | None:
        """That of the segment in question."""
        return None if self.node is None else self.node.moment


Predicate = Callable[[Scope], Truth]


def all_of(parts: Sequence[Predicate]) -> Predicate:
    return _decided_by(False, parts)


def any_of(parts: Sequence[Predicate]) -> Predicate:
    return _decided_by(True, parts)


def _decided_by(decisive: bool, parts: Sequence[Predicate]) -> Predicate:
    """An or is decided by one true part, and an and by one false part."""
    if len(parts) == 1:
        return parts[0]

    def holds(scope: Scope) -> Truth:
        result: Truth = not decisive
        for part in parts:
            truth = part(scope)
            if truth is decisive:
                return decisive
            if truth is None:
                result = None
        return result

    return holds


def negation(part: Predicate) -> Predicate:
    return lambda scope: None if (truth := part(scope)) is None else not truth
