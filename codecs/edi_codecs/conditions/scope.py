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


class Scope(msgspec.Struct, eq=False):
    """The place in a message at which a cell is evaluated."""

    facts: Facts
    root: Node
    earlier_documents: Sequence[str]
    """The distinct codes in the BGM of the file's earlier messages."""
    receiver_sparte: str | None
    sender_sparte: str | None = None
    groups: list[Node] = []
    """The groups that enclose the row in question, from the message inward."""
    document_date: Moment | None = None
    trusts_copies: bool = True
    """Whether our copies of BDEW's code lists count. Without them, what rests on them is unknown."""
    may_stand: "Callable[[Scope, Node], bool] | None" = None
    """Tells whether the column that is being checked lets a segment stand."""
    weighs_rival: bool = False
    """Set while a rival's own cell is evaluated, so that two rivals do not ask each other for ever."""
    memo: dict[object, Any] = {}
    """What a query has worked out for a group, so that it does so only once."""
    counters: dict[int, tuple[Any, ...]] = {}
    """For running numbers, by depth: the enclosing group, the count, the last number, its segment and its truth."""

    def forget(self) -> None:
        self.memo.clear()
        self.counters = {}
