"""The document for one installation: its prefix and its routes."""

from collections.abc import Iterable
from importlib.metadata import version
from typing import Any

from edi_adapter.asyncapi.messages import CARRIED, HEADERS, MessageKind, messages, vorgang_message
from edi_adapter.broker.topology import QUEUE_ARGUMENTS, Queue, Topology, topology
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.settings import Settings
from edi_codecs.engine import struct_schemas

_REFERENCE = "#/components/schemas/{name}"
_DESCRIPTION = (
    "Validates, routes and answers EDI@Energy files. Delivery is at least once: a repeat has the same AMQP message id"
    " and the same bytes. The correlation id passes from an input to all its outputs. Later releases may add fields,"
    " headers, queues and kinds of finding."
)


def document(settings: Settings) -> dict[str, Any]:
    wanted = topology(settings)
    book = Rulebook(settings)
    types = sorted(book.types - {"APERAK", "CONTRL"})
    kinds = messages(book.catalog, types)
    channels = {queue.role: _queue(wanted, queue, types) for queue in wanted.queues}
    channels["vorgaenge"] = _exchange(wanted, types)
    inputs = {queue.role for queue in wanted.queues if queue.kind == "input"}
    consumed = {name for role in inputs for name in CARRIED[role]}
    return {
        "asyncapi": "3.0.0",
        "info": {"title": "edi-adapter", "version": version("edi-adapter"), "description": _DESCRIPTION},
        "defaultContentType": "application/json",
        "channels": channels,
        "operations": {
            role: {"action": "receive" if role in inputs else "send", "channel": {"$ref": f"#/channels/{role}"}}
            for role in channels
        },
        "components": {
            "messages": {name: _message(kind) for name, kind in kinds.items()},
            "schemas": struct_schemas(
                published=[struct for name, kind in kinds.items() if name not in consumed for struct in kind.structs],
                consumed=[struct for name in sorted(consumed) for struct in kinds[name].structs],
                reference=_REFERENCE,
            ),
        },
    }


def _queue(wanted: Topology, queue: Queue, types: list[str]) -> dict[str, Any]:
    keys = [binding.key for binding in wanted.bindings if binding.queue == queue.name and binding.key]
    routed = types if queue.role == "unrouted" else sorted({key.partition(".")[0] for key in keys})
    carried = CARRIED.get(queue.role) or CARRIED.get(queue.role.partition(".")[0]) or map(vorgang_message, routed)
    channel = {
        "address": queue.name,
        "messages": _references(carried),
        "bindings": {"amqp": {"is": "queue", "queue": {"name": queue.name, "durable": True}}},
    }
    if not queue.foreign:
        channel["x-arguments"] = dict(QUEUE_ARGUMENTS)
    return channel | ({"x-routing-keys": keys} if keys else {})


def _exchange(wanted: Topology, types: list[str]) -> dict[str, Any]:
    (exchange,) = [each for each in wanted.exchanges if each.type == "topic"]
    return {
        "address": "{type}.{pruefidentifikator}.{receiver}",
        "description": "Every valid Vorgang. A queue of your own that you bind here counts as a route to the broker.",
        "parameters": {
            "type": {"enum": [name.lower() for name in types]},
            "pruefidentifikator": {"description": HEADERS["edi-pruefidentifikator"]},
            "receiver": {"description": HEADERS["edi-receiver"]},
        },
        "messages": _references(map(vorgang_message, types)),
        "bindings": {
            "amqp": {"is": "routingKey", "exchange": {"name": exchange.name, "type": "topic", "durable": True}}
        },
    }


def _references(names: Iterable[str]) -> dict[str, dict[str, str]]:
    return {name: {"$ref": f"#/components/messages/{name}"} for name in names}


def _message(kind: MessageKind) -> dict[str, Any]:
    properties = {name: {"type": "string", "description": HEADERS[name]} for name in (*kind.always, *kind.sometimes)}
    headers = {"type": "object", "properties": properties, "required": list(kind.always)}
    shapes: list[dict[str, Any]] = [{"$ref": _REFERENCE.format(name=struct.__name__)} for struct in kind.structs]
    if kind.as_list:
        shapes += [{"type": "array", "items": shape, "minItems": 1} for shape in shapes]
    if not shapes:
        file = {"contentType": "application/octet-stream", "payload": {"type": "string", "format": "binary"}}
        return {"summary": kind.summary, "headers": headers, **file}
    return {"summary": kind.summary, "headers": headers, "payload": {"anyOf": shapes} if shapes[1:] else shapes[0]}
