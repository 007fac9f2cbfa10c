"""The public contract as a list of facts, one a line. A release may add facts, and must keep every earlier one."""

import argparse
from collections.abc import Iterator
from importlib import import_module
from keyword import iskeyword
from typing import Any, cast

from msgspec import inspect
from prometheus_client.metrics import MetricWrapperBase

from devtools import ROOT
from edi_adapter.asyncapi.document import document
from edi_adapter.bridges.metrics import BridgeMetrics
from edi_adapter.cli import COMMANDS
from edi_adapter.console.metrics import ConsoleMetrics
from edi_adapter.policy.settings import Validation
from edi_adapter.settings import Settings
from edi_adapter.worker.telemetry.metrics import Metrics

SNAPSHOT = ROOT / "tests" / "operations" / "released.txt"


def facts() -> set[str]:
    contract = document(Settings(validation=Validation(types=("*",))))
    return {*_queues(contract), *_messages(contract), *_fields(contract), *_metrics(), *_flags(), *_keys()}


def released() -> set[str]:
    return set(SNAPSHOT.read_text().splitlines()) if SNAPSHOT.exists() else set()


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
        parser = argparse.ArgumentParser(prog=name, add_help=False)
        import_module(f"edi_adapter.cli.{name}{'_' * iskeyword(name)}").configure(parser)
        yield from _flags_of(parser)


def _flags_of(parser: argparse.ArgumentParser) -> Iterator[str]:
    yield f"command {parser.prog} exists"
    for action in parser._actions:
        yield from (f"command {parser.prog} takes {flag}" for flag in action.option_strings)
        for subcommand in action.choices.values() if isinstance(action.choices, dict) else ():
            if isinstance(subcommand, argparse.ArgumentParser):
                yield from _flags_of(subcommand)


def _keys() -> Iterator[str]:
    for table in cast(inspect.StructType, inspect.type_info(Settings)).fields:
        kind = getattr(table.type, "item_type", table.type)
        for key in kind.fields if isinstance(kind, inspect.StructType) else ():
            yield f"setting {table.encode_name}.{key.encode_name} exists"
