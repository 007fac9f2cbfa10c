"""JSON Schemas of the structs, with what msgspec leaves out: the fields' docstrings, and the format of an instant."""

import ast
import inspect
import sys
from collections.abc import Iterable
from datetime import datetime
from functools import cache
from itertools import pairwise
from typing import Any, get_args, get_type_hints

import msgspec


def struct_schemas(published: Iterable[type], consumed: Iterable[type], reference: str) -> dict[str, Any]:
    """Make the structs' JSON schemas. What we publish may gain fields, so its schemas allow further ones."""
    open_ended = _structs_in(published)
    structs = open_ended | _structs_in(consumed)
    _, components = msgspec.json.schema_components(structs.values(), ref_template=reference)
    for name, struct in structs.items():
        properties, hints = components[name]["properties"], get_type_hints(struct)
        for field, text in _docstrings(struct).items():
            properties[field]["description"] = text
        for field, schema in properties.items():
            if datetime in (hints[field], *get_args(hints[field])):
                schema.get("anyOf", [schema])[0]["format"] = "date-time"
        if name in open_ended:
            components[name].pop("additionalProperties", None)
    return dict(sorted(components.items()))


def _structs_in(types: Iterable[Any]) -> dict[str, type]:
    found: dict[str, type] = {}
    waiting = list(types)
    while waiting:
        each = waiting.pop()
        waiting += get_args(each)
        if isinstance(each, type) and issubclass(each, msgspec.Struct) and each.__name__ not in found:
            found[each.__name__] = each
            waiting += get_type_hints(each).values()
    return found


def _docstrings(struct: type) -> dict[str, str]:
    bases = (base for base in reversed(struct.__mro__) if base.__module__.startswith("edi_"))
    return {field: text for base in bases for field, text in _docstrings_in(base.__module__)[base.__name__].items()}


@cache
def _docstrings_in(module: str) -> dict[str, dict[str, str]]:
    """Read the docstrings of each class's fields."""
    found: dict[str, dict[str, str]] = {}
    for definition in ast.parse(inspect.getsource(sys.modules[module])).body:
        if isinstance(definition, ast.ClassDef):
            texts = found[definition.name] = {}
            for pair in pairwise(definition.body):
                match pair:
                    case ast.AnnAssign(target=ast.Name(id=field)), ast.Expr(value=ast.Constant(value=str(text))):
                        texts[field] = inspect.cleandoc(text)
    return found
