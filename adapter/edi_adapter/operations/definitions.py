"""The topology in RabbitMQ's own format, for a platform on which the worker may declare nothing."""

import re
from collections.abc import Iterable

from edi_adapter.broker.topology import QUEUE_ARGUMENTS, domain_role, topology
from edi_adapter.settings import Settings


def definitions(settings: Settings, user: str | None = None) -> dict[str, list[dict[str, object]]]:
    wanted = topology(settings)
    vhost = {"vhost": settings.broker.virtual_host}
    durable = {**vhost, "durable": True, "auto_delete": False}
    document: dict[str, list[dict[str, object]]] = {
        "exchanges": [
            {"name": each.name, **durable, "type": each.type, "internal": False, "arguments": each.arguments}
            for each in wanted.exchanges
        ],
        "queues": [
            {"name": each.name, **durable, "arguments": dict(QUEUE_ARGUMENTS)}
            for each in wanted.queues
            if not each.foreign
        ],
        "bindings": [
            {
                **vhost,
                "source": each.exchange,
                "destination": each.queue,
                "destination_type": "queue",
                "routing_key": each.key,
                "arguments": {},
            }
            for each in wanted.bindings
        ],
    }
    if user:
        # Not all that starts with the prefix: another installation's prefix may do so too.
        names = {each.name for each in wanted.exchanges}
        any_route = domain_role("")
        names |= {each.name for each in wanted.queues if not (each.foreign or each.role.startswith(any_route))}
        own = [*map(re.escape, sorted(names)), re.escape(wanted.queue(any_route)) + ".*"]
        rights = {
            "configure": "^$",
            "write": _any_of([*own, re.escape("amq.default")]),
            "read": _any_of([*own, *(re.escape(each.name) for each in wanted.queues if each.foreign)]),
        }
        document["permissions"] = [{"user": user, **vhost, **rights}]
    return document


def _any_of(patterns: Iterable[str]) -> str:
    return f"^({'|'.join(patterns)})$"
