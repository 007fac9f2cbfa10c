"""The JSON Schema of a request for one use case: only its fields, and only its codes."""

from typing import Any

import msgspec

from edi_codecs.encoding.defaults import COUNTERS, fixed_code, is_demanded, writes_itself
from edi_codecs.encoding.spelling import time_field
from edi_codecs.layout.model import ElementField, FieldSort, Name, RowLayout
from edi_codecs.layout.types import layout_of
from edi_codecs.profiles.model import LIST
from edi_codecs.profiles.profile import Profile
from edi_codecs.structs.payload import RequestEnvelope
from edi_codecs.validation.column import ElementRule, RowRule, column_of

Schema = dict[str, Any]

_INSTANT: Schema = {"type": "string", "format": "date-time"}
_MOMENTS: dict[str, Schema] = {
    "instant": _INSTANT,
    "day": {"type": "string", "format": "date"},
    "month": {"type": "string", "pattern": "^[0-9]{4}-[0-9]{2}$"},
    "year": {"type": "integer"},
}
_DECIMAL: Schema = {"type": ["string", "number"], "pattern": r"^-?[0-9]+(\.[0-9]+)?$"}
_SKIPPED: Schema = {"ignored": {"type": "array"}}


def request_schema(profile: Profile, use_case: str) -> Schema:
    """Make a request's schema. It requires a field only where no condition can excuse it; `encode` checks those."""
    column, layout = column_of(profile, use_case), layout_of(profile, use_case)
    envelope, vorgang = _object(), _object()
    _fill(layout, column.root, vorgang if layout.row.is_vorgang else envelope, envelope, is_due=True)
    for child, rule in zip(layout.children, column.root.children, strict=True):
        if child and rule and rule.is_vorgang:
            _fill(child, rule, vorgang, envelope, is_due=True)
    _add_own_fields(vorgang, use_case)
    if head := envelope["properties"].pop("list_head", None):
        head["required"] = [name for name in head["required"] if name != "id"]
        entry, vorgang = vorgang | {"required": vorgang["required"][1:]}, _object()
        vorgang["properties"] |= {"list_head": head, "entries": {"type": "array", "items": entry}}
        _add_own_fields(vorgang, use_case)
    common = msgspec.json.schema(RequestEnvelope)["$defs"]["RequestEnvelope"]["properties"]
    own = [
        name for name in envelope["required"] if name in ("document_code", "document_function") or name not in common
    ]
    envelope["required"] = ["sender", "receiver", *(name for name in own if name != "list_head")]
    envelope["properties"] = {name: each for name, each in common.items() if name != "contact"} | envelope["properties"]
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": f"{use_case} {column.use_case.name}",
        "description": f"A request to send {profile.description} {profile.version}.",
        **_object(),
        "properties": {"schema": {"const": 1}, "envelope": envelope, "vorgang": vorgang},
        "required": ["envelope", "vorgang"],
    }


def _object() -> Schema:
    return {"type": "object", "properties": {}, "required": [], "additionalProperties": False}


def _add_own_fields(vorgang: Schema, use_case: str) -> None:
    number = {"type": "string", "description": "The adapter gives one if it is left out."}
    own = {"pruefidentifikator": {"const": use_case}, "id": number}
    vorgang["properties"] = own | vorgang["properties"] | own | _SKIPPED
    vorgang["required"] = ["pruefidentifikator", *(name for name in vorgang["required"] if name != "id")]


def _fill(layout: RowLayout, rule: RowRule, owner: Schema, envelope: Schema, *, is_due: bool) -> None:
    for field in layout.fields:
        each = rule.elements[field.element.index]
        if each.is_used:
            schema = _value(field, each, rule) | {"description": f"{rule.row.title}, DE{field.element.id}"}
            names = [other.name.text for other in layout.fields if other.element is field.element]
            is_required = is_due and _is_asked(each, rule)
            _put(envelope if field.name.in_envelope else owner, field.name, schema, is_required and not names[1:])
            if is_required and names[1:]:
                owner["anyOf"] = [{"required": [name]} for name in names]
    for child, child_rule in zip(layout.children, rule.children, strict=True):
        if child is None or child_rule is None or child_rule.is_vorgang:
            continue
        is_needed = is_due and is_demanded(child_rule) and not writes_itself(child_rule)
        if child.name is None:
            _fill(child, child_rule, owner, envelope, is_due=is_needed)
            continue
        inner = _object() | {"description": f"{child.row.title}: {child_rule.usage.text}"}
        _fill(child, child_rule, inner, envelope, is_due=True)
        in_envelope = child.name.in_envelope or child.row.field_name == LIST
        _put(envelope if in_envelope else owner, child.name, inner, is_needed)


def _is_asked(each: ElementRule, rule: RowRule) -> bool:
    """Say whether the backend must give the element, since the adapter cannot."""
    tag, element = rule.row.tag, each.element.id
    is_ours = (tag, element) in COUNTERS or (tag == "NAD" and (element == "3055" or rule.row.label == "NAD+MS"))
    is_plain = any(usage.clauses[0].demands and not usage.clauses[0].holds for usage in each.requirers)
    return (each.is_always_there or is_plain) and not (is_ours or fixed_code(each))


def _put(owner: Schema, name: Name, schema: Schema, is_required: bool) -> None:
    """Add a field to an object's schema. Several rows may fill one, as the variants of an IFTSTA's status do."""
    properties = owner["properties"]
    holder, key = properties, name.text
    if name.many:
        holder, key = properties.setdefault(name.text, {"type": "array"}), "items"
    earlier = holder.get(key)
    holder[key] = schema if earlier in (None, schema) else {"anyOf": [*earlier.get("anyOf", [earlier]), schema]}
    if is_required and name.text not in owner["required"]:
        owner["required"].append(name.text)


def _value(field: ElementField, each: ElementRule, rule: RowRule) -> Schema:
    if field.sort is FieldSort.TIME:
        return _time(field, rule)
    by_sort = {FieldSort.INSTANT: _INSTANT, FieldSort.DECIMAL: _DECIMAL, FieldSort.INTEGER: {"type": "integer"}}
    if field.sort in by_sort:
        return by_sort[field.sort]
    if each.codes and each.tree_index is None:
        return _codes(each)
    return {"type": "string", "maxLength": field.element.longest + 2 * (field.sort is FieldSort.NUMERAL)}


def _codes(each: ElementRule) -> Schema:
    return {"oneOf": [{"const": code, "title": each.element.codes[code].name} for code in each.codes]}


def _time(field: ElementField, rule: RowRule) -> Schema:
    schema: Schema = _object() | {"minProperties": 1}
    if field.qualifier:
        schema["properties"]["qualifier"] = _codes(rule.elements[field.qualifier.index])
    for name in map(time_field, rule.elements[rule.row.element_named["2379"].index].codes):
        schema["properties"][name] = _MOMENTS.get(name, {"type": "string"})
    return schema
