"""What a condition may look at."""

from collections.abc import Callable, Mapping
from datetime import datetime
from typing import Any

import msgspec

from edi_codecs.profiles.model import Node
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
    check_roles: bool = True
    waives: Callable[[Finding, str | None], bool] | None = None
    """Whether a finding is to be a warning only; the second argument is the Prüfidentifikator."""
    max_findings: int = 999
    max_segment: int = 64 * 1024


class Scope:
    """The place in a message at which an expression is evaluated."""

    __slots__ = ("answer_codes", "document_date", "facts", "groups", "memo", "node", "value")

    def __init__(self, facts: Facts, root: Node, answer_codes: Mapping[str, Mapping[str, str]]) -> None:
        self.facts = facts
        self.answer_codes = answer_codes
        self.groups = [root]
        """The groups that are open, from the message inward."""
        self.node = root
        """The segment in question. For one that is absent, its parent, which is then also the last of `groups`."""
        self.value = ""
        self.document_date: Moment | None = None
        self.memo: dict[Predicate, Any] = {}
        """What a condition keeps from one evaluation to the next."""

    @property
    def absent(self) -> bool:
        return self.node is self.groups[-1]

    def within(self, group: str) -> Node:
        """The innermost open group of that name, or else the message."""
        if self.node.row.group == group:
            return self.node
        if self.groups[-1].row.group == group:
            return self.groups[-1]
        for node in reversed(self.groups):
            if node.row.group == group:
                return node
        return self.groups[0]


Predicate = Callable[[Scope], Truth]
