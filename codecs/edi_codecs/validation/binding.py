"""How a line of a profile fills a field of a struct. The field's type says what to make of the value."""

import re
import sys
from collections.abc import Callable
from datetime import datetime
from decimal import Decimal
from functools import cache
from types import NoneType, UnionType
from typing import NamedTuple, get_args, get_origin, get_type_hints

import msgspec

from edi_codecs.profiles.model import Node, ProfileError
from edi_codecs.syntax.dates import Moment, first_instant

Struct = type[msgspec.Struct]
Converter = Callable[[str, Node, str], object]
"""From the value, its segment and the file's decimal marks. None if the value does not fit."""

_DECIMAL = re.compile(r"-?[0-9]+(?:([.,])[0-9]+)?")


class Field(NamedTuple):
    name: str
    type: type
    many: bool


@cache
def _annotations(struct: Struct) -> dict[str, object]:
    return get_type_hints(struct)


def field_of(struct: Struct, name: str, where: str, *, nested: bool) -> Field:
    annotation = _annotations(struct).get(name)
    if annotation is None:
        raise ProfileError(
            f"{where}: {struct.__name__} has no field {name}; it has {', '.join(struct.__struct_fields__)}"
        )
    many = get_origin(annotation) is list
    if many or get_origin(annotation) is UnionType:
        annotation = next(inner for inner in get_args(annotation) if inner is not NoneType)
    if not isinstance(annotation, type) or nested == (annotation is str or annotation in CONVERTERS):
        raise ProfileError(f"{where}: the field {name} is for {'an element' if nested else 'a segment or group'}")
    # msgspec finds a keyword much sooner if it is the very string that the struct has.
    return Field(sys.intern(name), annotation, many)


def _integer(value: str, node: Node, decimal_marks: str) -> int | None:
    return int(value) if value.isascii() and value.isdigit() and len(value) < 19 else None


def _decimal(value: str, node: Node, decimal_marks: str) -> Decimal | None:
    number = _DECIMAL.fullmatch(value)
    return Decimal(value.replace(",", ".")) if number and (number[1] or "") in decimal_marks else None


CONVERTERS: dict[type, Converter] = {
    int: _integer,
    Decimal: _decimal,
    Moment: lambda value, node, decimal_marks: node.moment,
    datetime: lambda value, node, decimal_marks: node.moment and first_instant(node.moment),
}
