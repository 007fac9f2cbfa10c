"""The public contract as a list of facts, one a line. A release may add facts, and must keep every earlier one."""

import argparse
from collections.abc import Iterator
from functools import cache
from typing import Any, cast

from msgspec import inspect
from prometheus_client.metrics import MetricWrapperBase

import edi_codecs
from devtools import ROOT, released_rules
from edi_adapter.asyncapi.document import document
from edi_adapter.bridges.metrics import BridgeMetrics
from edi_adapter.cli import COMMANDS, parser_for
from edi_adapter.console.metrics import ConsoleMetrics
from edi_adapter.policy.settings import Validation
from edi_adapter.settings import Settings
from edi_adapter.worker.telemetry.metrics import Metrics

SNAPSHOT = ROOT / "tests" / "operations" / "released.txt"


@cache
def facts() -> frozenset[str]:
    """Give the facts of today's code."""
    contract = document(Settings(validation=Validation(types=("*",))))
    messages = (*_queues(contract), *_messages(contract), *_fields(contract))
    return frozenset((*messages, *_metrics(), *_flags(), *_keys(), *_names(), *released_rules.facts()))


def released() -> set[str]:
    """Give the facts in the list."""
    lines = SNAPSHOT.read_text(encoding="utf-8").splitlines() if SNAPSHOT.exists() else []
    return {fact for line in lines for fact in released_rules.unfolded(line)}


def as_text() -> str:
    """Write the list anew. It only grows: to break the contract on purpose, delete the fact from it first."""
    return "".join(f"{line}\n" for line in sorted(released_rules.folded(released() | facts())))


def _queues(contract: dict[str, Any]) -> Iterator[str]:
    for channel in contract["channels"].values():
        binding = channel["bindings"]["amqp"]
        if "exchange" in binding:
            place = f"exchange {binding['exchange']['name']}"
            yield f"{place} has keys {channel['address']}"
        else:
            place = f"queue {channel['address']}"
            yield f"{place} has arguments " + " ".join(
                f"{key}={value}" for key, value in channel["x-arguments"].items()
            )
        yield from (f"{place} carries {name}" for name in channel["messages"])
        yield from (f"{place} is bound by {key}" for key in channel.get("x-routing-keys", ()))


def _messages(contract: dict[str, Any]) -> Iterator[str]:
    for name, message in contract["components"]["messages"].items():
        yield from (f"message {name} has header {header}" for header in message["headers"]["properties"])
        yield from (f"message {name} always has header {header}" for header in message["headers"]["required"])
        shapes = message["payload"].get("anyOf", [message["payload"]])
        yield from (f"message {name} may be {_kind(shape)}" for shape in shapes)


def _fields(contract: dict[str, Any]) -> Iterator[str]:
    for name, schema in contract["components"]["schemas"].items():
        yield from (f"enum {name} has {value}" for value in schema.get("enum", ()))
        for field, shape in schema.get("properties", {}).items():
            yield f"field {name}.{field} is {_kind(shape)}"
        if "properties" in schema:
            # One more required field breaks a backend that writes it, and one fewer a backend that reads it.
            yield f"struct {name} requires {', '.join(sorted(schema['required'])) or 'nothing'}"


def _kind(shape: dict[str, Any]) -> str:
    if "$ref" in shape:
        return str(shape["$ref"].rpartition("/")[2])
    if "anyOf" in shape:
        return " or ".join(map(_kind, shape["anyOf"]))
    if "enum" in shape:
        return " or ".join(map(repr, shape["enum"]))
    return f"list of {_kind(shape['items'])}" if "items" in shape else str(shape.get("format") or shape["type"])


def _metrics() -> Iterator[str]:
    for metric in (*vars(Metrics()).values(), *vars(BridgeMetrics()).values(), *vars(ConsoleMetrics()).values()):
        if isinstance(metric, MetricWrapperBase):
            (family,) = metric.describe()
            name = f"{family.name}_total" if family.type == "counter" else family.name
            yield f"metric {name} is a {family.type} by {', '.join(metric._labelnames) or 'nothing'}"


def _flags() -> Iterator[str]:
    for name in COMMANDS:
        for command in _subcommands(parser_for(name)):
            yield from _flags_of(command)


def _flags_of(parser: argparse.ArgumentParser) -> Iterator[str]:
    command = f"command {parser.prog.removeprefix('edi-adapter ')}"
    yield f"{command} exists"
    for action in parser._actions:
        for flag in action.option_strings:
            yield f"{command} takes {flag}"
            yield from (f"{command} takes {flag} {choice}" for choice in action.choices or ())
    for subcommand in _subcommands(parser):
        yield from _flags_of(subcommand)


def _subcommands(parser: argparse.ArgumentParser) -> Iterator[argparse.ArgumentParser]:
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            yield from action.choices.values()


def _keys() -> Iterator[str]:
    for table in cast(inspect.StructType, inspect.type_info(Settings)).fields:
        yield from _keys_of(table.encode_name, table.type)


def _keys_of(name: str, kind: inspect.Type) -> Iterator[str]:
    """Name a setting, the settings inside it, and the words that it may be set to."""
    yield f"setting {name} exists"
    match kind:
        case inspect.StructType(fields=fields):
            for key in fields:
                yield from _keys_of(f"{name}.{key.encode_name}", key.type)
        case inspect.UnionType(types=kinds):
            for each in kinds:
                yield from _keys_of(name, each)
        case inspect.VarTupleType(item_type=inner) | inspect.DictType(value_type=inner):
            yield from _keys_of(name, inner)
        case inspect.LiteralType(values=values):
            yield from (f"setting {name} may be {value}" for value in values)
        case inspect.EnumType(cls=enum):
            yield from (f"setting {name} may be {member.value}" for member in enum)


def _names() -> Iterator[str]:
    return (f"library has {name}" for name in edi_codecs.__all__ if hasattr(edi_codecs, name))
