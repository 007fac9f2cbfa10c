"""The exchanges, queues and bindings that the settings call for, as plain data."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import Literal

import msgspec

from edi_adapter.policy.outcome import Source
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.settings import Settings

QUEUE_ARGUMENTS: Mapping[str, str | int] = MappingProxyType(
    {"x-queue-type": "quorum", "x-delivery-limit": 2147483647, "x-overflow": "reject-publish"}
)
"""Under these neither RabbitMQ 3.10 nor 4.x drops a message. They cannot change once a queue exists."""

QueueKind = Literal["input", "output", "parking"]
"""Who is to read a queue: the worker, another program, or a person who has been alerted."""

_FIXED_QUEUES: dict[str, QueueKind] = {
    "inbound": "input",
    "send": "input",
    "verdicts": "input",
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


class Binding(msgspec.Struct, frozen=True, order=True):
    exchange: str
    queue: str
    key: str


class Topology(msgspec.Struct, frozen=True):
    prefix: str
    exchanges: tuple[Exchange, ...]
    queues: tuple[Queue, ...]
    bindings: tuple[Binding, ...]

    def queue(self, role: str) -> str:
        """The name of the queue that has this role."""
        return {queue.role: queue.name for queue in self.queues}[role]

    @property
    def inputs(self) -> dict[Source, str]:
        return {"inbound": self.queue("inbound"), "send": self.queue("send"), "verdicts": self.queue("verdicts")}


def topology(settings: Settings) -> Topology:
    prefix, foreign_inbound = settings.broker.prefix, settings.broker.inbound_queue
    vorgaenge, unrouted = f"{prefix}.vorgaenge", f"{prefix}.unrouted"
    queues = {role: Queue(f"{prefix}.{role}", role, kind) for role, kind in _FIXED_QUEUES.items()}
    if foreign_inbound:
        queues["inbound"] = Queue(foreign_inbound, "inbound", "input", foreign=True)
    bindings = [Binding(unrouted, unrouted, "")]
    for route, keys in Rulebook(settings).bindings.items():
        role = f"domain.{route}"
        queues[role] = Queue(f"{prefix}.{role}", role, "output")
        bindings += [Binding(vorgaenge, queues[role].name, key) for key in keys]
    exchanges = (Exchange(unrouted, "fanout", {}), Exchange(vorgaenge, "topic", {"alternate-exchange": unrouted}))
    return Topology(prefix, exchanges, tuple(queues.values()), tuple(bindings))
