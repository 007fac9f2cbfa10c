"""The exchanges, queues and bindings that the settings call for, as plain data."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import Literal, NamedTuple

import msgspec

from edi_adapter.policy.outcome import DeliverySource
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.settings import Settings

QUEUE_ARGUMENTS: Mapping[str, str | int] = MappingProxyType(
    {"x-queue-type": "quorum", "x-delivery-limit": 2147483647, "x-overflow": "reject-publish"}
)
"""Under these neither RabbitMQ 3.10 nor 4.x drops a message. They cannot change once a queue exists."""

QueueKind = Literal["input", "output", "parking"]
"""Who is to read a queue: the worker, another program, or a person who has been alerted."""

BULK = "inbound.bulk"
"""The role of the second queue for files."""

REPORTS = "reports"
"""The role of the queue in which a gateway says what became of our files."""

INPUTS: Mapping[str, DeliverySource] = MappingProxyType(
    {"inbound": "inbound", BULK: "inbound", "send": "send", "verdicts": "verdicts"}
)
"""By the role of each input queue, what its messages count as."""

_FIXED_QUEUES: dict[str, QueueKind] = {
    **dict.fromkeys(INPUTS, "input"),
    REPORTS: "input",
    "outbound": "output",
    "unvalidated": "output",
    "acknowledgements": "output",
    "send.refused": "output",
    "verdicts.refused": "output",
    "rejected": "parking",
    "held": "parking",
    "unrouted": "parking",
    "dead": "parking",
}


class Exchange(msgspec.Struct, frozen=True):
    name: str
    type: Literal["topic", "fanout"]
    arguments: dict[str, str]


class Queue(msgspec.Struct, frozen=True):
    name: str
    role: str
    """The name less the prefix, as in `outbound` or `domain.wim.stoerung`."""
    kind: QueueKind
    foreign: bool = False
    """Somebody else declares it."""

    @property
    def optional(self) -> bool:
        """Say whether the worker can do without it, as where the broker has only the queues of an earlier release."""
        return self.role in (BULK, REPORTS)


class Binding(NamedTuple):
    exchange: str
    queue: str
    key: str


class Topology(msgspec.Struct, frozen=True):
    prefix: str
    vorgaenge: str
    """The name of the topic exchange."""
    exchanges: tuple[Exchange, ...]
    by_role: dict[str, Queue]
    bindings: tuple[Binding, ...]

    @property
    def queues(self) -> tuple[Queue, ...]:
        return tuple(self.by_role.values())

    def queue(self, role: str) -> str:
        """Give the name of the queue that has this role, or would have it."""
        return self.by_role[role].name if role in self.by_role else _name(self.prefix, role)


def domain_role(route: str) -> str:
    return f"domain.{route}"


def forward_role(name: str) -> str:
    return f"unvalidated.{name}"


def topology(settings: Settings, book: Rulebook | None = None) -> Topology:
    """Work out the exchanges, queues and bindings of these settings. Pass their rulebook if there is one already."""
    prefix, foreign_inbound = settings.broker.prefix, settings.broker.inbound_queue
    vorgaenge, unrouted = _name(prefix, "vorgaenge"), _name(prefix, "unrouted")
    queues = {role: Queue(_name(prefix, role), role, kind) for role, kind in _FIXED_QUEUES.items()}
    if settings.processes.follow:
        queues["events"] = Queue(_name(prefix, "events"), "events", "output")
    if foreign_inbound:
        queues["inbound"] = Queue(foreign_inbound, "inbound", "input", foreign=True)
    if foreign_inbound == queues[BULK].name:
        del queues[BULK]
    for role in (forward_role(rule.name) for rule in settings.forward):
        queues[role] = Queue(_name(prefix, role), role, "output")
    bindings = [Binding(unrouted, unrouted, "")]
    for route, keys in (book or Rulebook(settings)).bindings.items():
        role = domain_role(route)
        queues[role] = Queue(_name(prefix, role), role, "output")
        bindings += [Binding(vorgaenge, queues[role].name, key) for key in keys]
    exchanges = (Exchange(unrouted, "fanout", {}), Exchange(vorgaenge, "topic", {"alternate-exchange": unrouted}))
    return Topology(prefix, vorgaenge, exchanges, queues, tuple(bindings))


def _name(prefix: str, role: str) -> str:
    return f"{prefix}.{role}"
