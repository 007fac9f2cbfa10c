"""The JSON Schema of one use case, to send or as received: only its fields, and only its codes.

Generators name a type after its `title`, and make unions of `anyOf`. So each object and list of codes has a title that
is a name, and a rule that only a validator needs stands under `if`.
"""

from typing import Any

from edi_codecs.encoding.days import day_starts
from edi_codecs.encoding.form import Form, FormField, Value, form_of
from edi_codecs.encoding.interchange import NEEDS_NO_SEGMENT, sets_document_code
from edi_codecs.encoding.named_parts import parts_with_a_place
from edi_codecs.encoding.spelling import COUNTRY, COUNTRY_PATTERN, time_field
from edi_codecs.layout.model import FieldSort
from edi_codecs.profiles.profile import Profile
from edi_codecs.structs.common import Envelope, PayloadPart
from edi_codecs.structs.payload import RequestEnvelope, WithAdditions
from edi_codecs.syntax.dates import TERMS
from edi_codecs.templates.struct_schemas import struct_schemas
from edi_codecs.validation.column import ElementRule

Schema = dict[str, Any]

_TEXT: Schema = {"type": "string"}
_INSTANT: Schema = {"type": "string", "format": "date-time"}
_MOMENTS: dict[str, Schema] = {
    "instant": _INSTANT,
    # With the format `date`, some generators would write a day back as an instant.
    "day": {"type": "string", "pattern": "^[0-9]{4}-[0-9]{2}-[0-9]{2}$"},
    "month": {"type": "string", "pattern": "^[0-9]{4}-[0-9]{2}$"},
    "year": {"type": "integer"},
    **{term.field: {"type": "string", "pattern": "^[0-9][0-9A-Z:-]*$"} for term in TERMS.values()},
}
_START_OF_A_DAY = _MOMENTS["day"] | {"description": "It starts at 00:00 in Strom, and 06:00 in Gas."}
_DECIMAL = r"^-?[0-9]+(\.[0-9]+)?$"
_IGNORED: Schema = {
    "type": "array",
    "items": _TEXT,
    "description": "The segments that no field holds, as text. It is skipped in a request.",
}
_ADDITIONS = WithAdditions.__struct_fields__
_REFERENCE = "#/$defs/{name}"


def request_schema(profile: Profile, use_case: str) -> Schema:
    """Make a request's schema. It requires a field only where no condition can excuse it; `encode` checks those."""
    form, writer = form_of(profile, use_case), _Writer(use_case, is_request=True)
    envelope = writer.envelope(form, RequestEnvelope)
    ours = set(RequestEnvelope.__struct_fields__) - {"document_code", "document_function", "contact"}
    envelope["required"] = ["sender", "receiver", *(name for name in envelope["required"] if name not in ours)]
    for name in ("sender", "receiver"):
        envelope["properties"][name] |= {"pattern": "^[0-9]{13}$"}
    if sets_document_code(profile, use_case):
        envelope["properties"]["document_code"]["description"] = "The adapter gives it, so it is skipped."
    skipped = {"description": "What the adapter added to a received payload. It is skipped."}
    properties = {"schema": {"type": "integer", "enum": [1]}, "envelope": envelope, "vorgang": writer.vorgang(form)}
    properties |= {name: skipped | {"type": "array" if name == "bo4e" else "object"} for name in _ADDITIONS}
    whole = {"type": "object", "properties": properties, "required": ["envelope", "vorgang"]}
    return _head(profile, use_case, "Request", "a request to send") | _for_requests(whole)


def received_schema(profile: Profile, use_case: str) -> Schema:
    """Make a payload's schema. It requires what every valid message has, and allows the fields of later releases."""
    form, writer = form_of(profile, use_case), _Writer(use_case, is_request=False)
    shared = struct_schemas([WithAdditions, PayloadPart], [], _REFERENCE)
    envelope = writer.envelope(form, Envelope)
    vorgang = writer.vorgang(form)
    vorgang["properties"]["part"] = {"$ref": _REFERENCE.format(name=PayloadPart.__name__)}
    properties = {"schema": {"type": "integer", "enum": [1]}, "envelope": envelope, "vorgang": vorgang}
    properties |= shared.pop(WithAdditions.__name__)["properties"]
    whole = {"type": "object", "properties": properties, "required": ["schema", "envelope", "vorgang"], "$defs": shared}
    return _head(profile, use_case, "Received", "a received payload") | dict(_without_nulls(whole))


def _head(profile: Profile, use_case: str, role: str, what: str) -> Schema:
    name = profile.use_cases[use_case].name
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": role + _as_name(use_case),
        "description": f"{use_case} {name}: {what}, in {profile.description} {profile.version}.",
    }


class _Writer:
    """Writes the schemas of objects and values, still without nulls."""

    def __init__(self, use_case: str, *, is_request: bool) -> None:
        self._use_case, self._is_request = use_case, is_request
        self._titles = set(struct_schemas([WithAdditions, PayloadPart], [], _REFERENCE))

    def envelope(self, payload: Form, struct: type) -> Schema:
        schema = self._object(payload.fields["envelope"].forms[0], "Envelope", "")
        shared = _without_nulls(struct_schemas([struct], [], _REFERENCE)[struct.__name__])
        # The UNB gives the parties, even where a use case has no segment for them.
        names = [*NEEDS_NO_SEGMENT, "sender", "receiver", "sender_agency", "receiver_agency"]
        for name in names:
            schema["properties"].setdefault(
                name, {key: each for key, each in shared["properties"][name].items() if key != "default"}
            )
        schema["required"] = list(dict.fromkeys([*shared["required"], *schema["required"]]))
        return schema

    def vorgang(self, payload: Form) -> Schema:
        schema = self._object(payload.fields["vorgang"].forms[0], "Vorgang", "")
        self._add_own_fields(schema, needs_key=True)
        if entries := schema["properties"].get("entries"):
            self._add_own_fields(entries["items"], needs_key=not self._is_request)
        return schema

    def _add_own_fields(self, vorgang: Schema, *, needs_key: bool) -> None:
        says = "The adapter gives one if it is left out." if self._is_request else "An answer refers to it."
        own = {
            "pruefidentifikator": {"type": "string", "const": self._use_case},
            "id": _TEXT | {"description": f"The number of the Vorgang. {says}"},
        }
        vorgang["properties"] = own | vorgang["properties"] | own | {"ignored": _IGNORED}
        others = [name for name in vorgang["required"] if name != "id"]
        vorgang["required"] = ["pruefidentifikator"] * needs_key + ["id"] * (not self._is_request) + others

    def _object(self, form: Form, title: str, stem: str) -> Schema:
        schema: Schema = {"title": self._unique(title), "type": "object", "properties": {}, "required": []}
        for name, field in form.fields.items():
            schema["properties"][name] = self._field(field, stem + _as_name(name))
            if name in form.layout.required or (field.is_asked if self._is_request else field.is_sure):
                schema["required"].append(name)
        placed = parts_with_a_place(form.layout, form.rule)
        for each in form.layout.derived:
            if each in placed or not each.part:
                kind = {"type": "integer"} if each.type is int else _TEXT
                room = {"maxLength": sum(place.element.longest for place in each.places)} if each.part else {}
                says = each.note if each.part or not self._is_request else "It is skipped in a request."
                schema["properties"][each.name] = kind | (room if self._is_request else {}) | {"description": says}
        if self._is_request:
            _allow_stand_ins(form, schema)
        return schema

    def _field(self, field: FormField, title: str) -> Schema:
        shapes = [
            self._object(form, title, "" if form.rule.is_vorgang else title)
            | {"description": f"{form.layout.row.title}: {form.rule.usage.text}"}
            for form in field.forms
        ]
        if field.values:
            shapes.append(self._value(field.values, title))
        shape = {"anyOf": shapes} if shapes[1:] else shapes[0]
        if not field.many:
            return shape
        is_bounded = self._is_request and field.values[1:] and len({value.row for value in field.values}) == 1
        said = {"description": shape.pop("description")} if "description" in shape else {}
        return {"type": "array", "items": shape} | said | ({"maxItems": len(field.values)} if is_bounded else {})

    def _value(self, values: list[Value], title: str) -> Schema:
        """Describe what these elements hold. Several rows may fill one field, each with codes of its own."""
        field, row = values[0]
        said = f"{row.row.title}, DE{field.element.id}"
        if field.sort is FieldSort.TIME:
            return self._time(values, title) | {"description": said}
        if field.sort is FieldSort.INSTANT and self._is_request and day_starts(row, values[0].rule):
            day = {"title": self._unique(f"{title}Day"), "type": "object", "properties": {"day": _START_OF_A_DAY}}
            return {"anyOf": [_INSTANT, day | {"required": ["day"]}], "description": said}
        if all(value.rule.codes and value.rule.tree_index is None for value in values):
            return self._codes([value.rule for value in values], title, said)
        longest = max(value.field.element.longest for value in values)
        by_sort: dict[FieldSort, Schema] = {
            FieldSort.INSTANT: _INSTANT,
            FieldSort.INTEGER: {"type": "integer"},
            FieldSort.DECIMAL: {"type": ["string", "number"] if self._is_request else "string", "pattern": _DECIMAL},
            FieldSort.NUMERAL: {"type": "string", "maxLength": longest + 2},
            FieldSort.TEXT: {"type": "string", "maxLength": longest},
        }
        is_country = self._is_request and field.element.id == COUNTRY
        return by_sort[field.sort] | ({"pattern": COUNTRY_PATTERN} if is_country else {}) | {"description": said}

    def _codes(self, rules: list[ElementRule], title: str, said: str) -> Schema:
        names = {code: rule.element.codes[code].name for rule in rules for code in rule.codes}
        meanings = "".join(f"\n- {code}: {name}" for code, name in names.items() if name)
        return {"title": self._unique(title), "type": "string", "enum": list(names), "description": said + meanings}

    def _time(self, values: list[Value], title: str) -> Schema:
        properties: dict[str, Schema] = {}
        for value in values:
            layouts = value.row.elements[value.row.row.element_named["2379"].index].codes
            properties |= {name: _MOMENTS[name] for name in map(time_field, layouts)}
            if self._is_request and day_starts(value.row, value.rule):
                properties["day"] = _START_OF_A_DAY
        names = list(properties)
        schema: Schema = {"title": self._unique(title), "type": "object", "properties": properties}
        if qualifiers := [value.row.elements[each.index] for value in values if (each := value.field.qualifier)]:
            properties["qualifier"] = self._codes(qualifiers, f"{title}Qualifier", "Which time it is")
        exactly_one = _checked({"oneOf": list(map(_has, names))}) if names[1:] else {}
        return schema | {"required": [] if exactly_one else names} | exactly_one

    def _unique(self, title: str) -> str:
        numbered = (f"{title}{number}" if number > 1 else title for number in range(1, len(self._titles) + 2))
        self._titles.add(free := next(each for each in numbered if each not in self._titles))
        return free


def _allow_stand_ins(form: Form, schema: Schema) -> None:
    """Require only one of the fields that fill the same element: an array or its parts, a name or a former one."""
    parts = [(each, each.part) for each in parts_with_a_place(form.layout, form.rule) if each.part]
    choices: dict[object, list[str]] = {}
    for name, field in form.fields.items():
        for value in field.values[:1]:
            choices.setdefault(value.field.element, []).append(name)
    for each, part in (pair for pair in parts if pair[1].places.start == 0):
        choices[each.places[0].element].append(each.name)
        if part.name_format and "name_format" in form.fields:
            choices[form.fields["name_format"].values[0].field.element].append(each.name)
    due = [names for names in choices.values() if names[1:] and names[0] in schema["required"]]
    schema["required"] = [name for name in schema["required"] if not any(name in names for names in due)]
    rules: list[Schema] = [{"anyOf": list(map(_has, names))} for names in due]
    for each, part in (pair for pair in parts if pair[1].name_format):
        # Unless the array wins, a name is a person's or a company's.
        rivals = [_has(other.name) for other, rival in parts if rival.name_format not in (None, part.name_format)]
        agrees = {"properties": {"name_format": {"enum": [part.name_format, None]}}}
        alone = {"allOf": [agrees, *({"not": rival} for rival in rivals)]}
        rules.append({"anyOf": [_has(each.places[0].name.text), {"not": _has(each.name)}, alone]})
    schema |= _checked({"allOf": rules}) if rules else {}


def _has(name: str) -> Schema:
    return {"required": [name], "properties": {name: {"not": {"enum": [None, []]}}}}


def _checked(rule: Schema) -> Schema:
    return {"if": rule, "else": False}


def _as_name(field: str) -> str:
    return "".join(char for char in field.title() if char.isalnum())


def _for_requests(schema: Schema) -> Schema:
    """Close each object. A field that it does not require may be null, and a list that it requires is not empty."""
    if "anyOf" in schema:
        return schema | {"anyOf": list(map(_for_requests, schema["anyOf"]))}
    if "items" in schema:
        return schema | {"items": _for_requests(schema["items"])}
    if "properties" not in schema:
        return schema
    properties = {}
    for name, inner in schema["properties"].items():
        inner = _for_requests(inner)
        is_list = inner.get("type") == "array"
        properties[name] = (
            _or_null(inner)
            if name not in schema["required"]
            else inner | _checked({"minItems": 1})
            if is_list
            else inner
        )
    return schema | {"properties": properties, "additionalProperties": False}


def _or_null(schema: Schema) -> Schema:
    if "anyOf" in schema:
        return schema | {"anyOf": [*schema["anyOf"], {"type": "null"}]}
    if "type" not in schema or schema.keys() & {"enum", "const", "title"}:
        outer = {key: schema[key] for key in schema.keys() & {"description"}}
        return {"anyOf": [{key: each for key, each in schema.items() if key not in outer}, {"type": "null"}]} | outer
    return schema | {"type": [*(schema["type"] if isinstance(schema["type"], list) else [schema["type"]]), "null"]}


def _without_nulls(schema: Any) -> Any:
    """Take out of the structs' schemas that a field may be null, since a payload leaves such a field out."""
    if not isinstance(schema, dict):
        return schema
    if schema.get("anyOf", [])[1:] == [{"type": "null"}]:
        schema = schema["anyOf"][0] | {key: each for key, each in schema.items() if key not in ("anyOf", "default")}
    return {key: each if key == "if" else _without_nulls(each) for key, each in schema.items()}
