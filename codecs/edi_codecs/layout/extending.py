"""The structs of a type, with the fields that a user's own profiles and overlays add."""

from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from functools import lru_cache
from typing import Annotated, Any, Literal, get_args

import msgspec

from edi_codecs.layout.making import Struct
from edi_codecs.layout.model import ElementField, FieldSort, RowLayout
from edi_codecs.layout.types import WRITTEN, layout_of, struct_of
from edi_codecs.profiles.catalog import Catalog, shipped_catalog
from edi_codecs.profiles.model import LIST
from edi_codecs.structs.common import Content, Envelope, Vorgang
from edi_codecs.structs.payload import RequestEnvelope, WithAdditions
from edi_codecs.structs.shapes import TimeInfo

TYPE_OF_SORT: dict[FieldSort, type] = {
    FieldSort.DECIMAL: Decimal,
    FieldSort.INTEGER: int,
    FieldSort.TIME: TimeInfo,
    FieldSort.INSTANT: datetime,
}
"""Any other sort is text."""


class _Payload(WithAdditions):
    schema: int
    envelope: Envelope
    vorgang: Vorgang


class _Request(Content, kw_only=True):
    schema: Literal[1] = 1
    envelope: RequestEnvelope
    vorgang: Vorgang


@dataclass
class _Wanted:
    """A field that some layout fills."""

    type: type
    many: bool = False
    note: str = ""
    inner: "dict[str, _Wanted]" = field(default_factory=dict)


@lru_cache(maxsize=256)
def struct_in(catalog: Catalog, message_type: str, role: str) -> Struct:
    """Give a type's `Payload`, `Request` or `Vorgang`: the shipped struct, or a subclass that has room for more."""
    is_shipped, prefix = message_type in shipped_catalog().types, message_type.title()
    bare: dict[str, Struct] = {"Payload": _Payload, "Request": _Request, "Vorgang": Vorgang}
    base = struct_of(message_type, role) if is_shipped else bare[role]
    envelope, vorgang = _wanted(catalog, message_type)
    if role == "Vorgang":
        more = _changes(base, vorgang, prefix)
        if more and "entries" in base.__struct_fields__:
            entry = _subclass(base, f"{prefix}Entry", more | {"entries": (list[Any], [])})
            more["entries"] = list[entry], []  # type: ignore[valid-type]
        return _subclass(base, prefix + role, more) if more or not is_shipped else base
    own = {each.name: each.type for each in msgspec.structs.fields(base)}
    name = f"{prefix}{'Request' * (role == 'Request')}Envelope"
    more = _changes(own["envelope"], envelope, f"{prefix}Envelope")
    parts = {"envelope": _subclass(own["envelope"], name, more) if more else own["envelope"]}
    parts["vorgang"] = struct_in(catalog, message_type, "Vorgang")
    changed = {name: (struct, msgspec.NODEFAULT) for name, struct in parts.items() if struct is not own[name]}
    return _subclass(base, prefix + role, changed) if changed else base


def _wanted(catalog: Catalog, message_type: str) -> tuple[dict[str, _Wanted], dict[str, _Wanted]]:
    envelope: dict[str, _Wanted] = {}
    vorgang: dict[str, _Wanted] = {}
    for profile in (each for each in catalog.amended() if each.type == message_type):
        for use_case in profile.use_cases if message_type in WRITTEN else [None]:
            layout = layout_of(profile, use_case)
            _collect(layout, vorgang if layout.row.is_vorgang else envelope, envelope, vorgang)
            for child in filter(None, layout.children):
                if child.row.is_vorgang:
                    _collect(child, vorgang, envelope, vorgang)
    return envelope, vorgang


def _collect(
    layout: RowLayout, owner: dict[str, _Wanted], envelope: dict[str, _Wanted], vorgang: dict[str, _Wanted]
) -> None:
    for name, member in layout.members():
        target = envelope if name.in_envelope else owner
        if isinstance(member, ElementField):
            target.setdefault(
                name.text, _Wanted(TYPE_OF_SORT.get(member.sort, str), name.many, f"DE{member.element.id}")
            )
            continue
        target = vorgang if member.row.field_name == LIST else target
        found = target.setdefault(name.text, _Wanted(member.struct or Content, name.many, member.row.title))
        _collect(member, found.inner, envelope, vorgang)
    for each in layout.derived:
        owner.setdefault(each.name, _Wanted(each.type, False, each.note))


def _changes(base: Struct, wanted: dict[str, _Wanted], stem: str) -> dict[str, tuple[Any, Any]]:
    """Give the type and default of each field that the struct lacks, or whose own struct lacks any."""
    declared = {each.name: each for each in msgspec.structs.fields(base)}
    changes = {}
    for name, each in wanted.items():
        old, title = declared.get(name), stem + name.title().replace("_", "")
        kind: Any = next(iter(get_args(old.type)), old.type) if old else each.type
        is_object = isinstance(kind, type) and issubclass(kind, msgspec.Struct)
        more = _changes(kind, each.inner, title) if is_object else {}
        if more or not old:
            kind = _subclass(kind, title, more) if more else kind
            is_required = bool(old and old.required)
            annotation = list[kind] if each.many else kind if is_required else kind | None
            default: Any = msgspec.NODEFAULT if is_required else [] if each.many else None
            changes[name] = Annotated[annotation, msgspec.Meta(description=each.note)], default
    return changes


def _subclass(base: Struct, name: str, fields: dict[str, tuple[Any, Any]]) -> Struct:
    listed = [(each, kind, default) for each, (kind, default) in fields.items()]
    return msgspec.defstruct(name, listed, bases=(base,), module="imported", kw_only=True)
