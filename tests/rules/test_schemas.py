"""The schemas of a use case agree with `encode` and with its payloads, and pydantic's generator makes use of them."""

import json
import re
import sys
from copy import deepcopy
from datetime import datetime
from functools import cache
from importlib import import_module

import pytest
from datamodel_code_generator import DataModelType, InputFileType, generate
from hypothesis import given, settings
from hypothesis import strategies as st
from jsonschema import Draft202012Validator, FormatChecker

from devtools import ROOT
from edi_codecs import InvalidError
from edi_codecs.templates.schema import received_schema, request_schema
from tests.rules.deciding import NOW, sample
from tests.rules.generating import COMMONEST, encoded, samples, schemas
from tests.rules.witnessing import PROFILE_OF, SENDABLE, read, witnesses


def parts_of(schema):
    """Yield the schema and all inside it, but not what only a validator looks at."""
    if isinstance(schema, dict):
        yield schema
        inner = [*schema.get("properties", {}).values(), *schema.get("$defs", {}).values(), *schema.get("anyOf", ())]
        for each in (*inner, schema.get("items")):
            yield from parts_of(each)


def closed(schema):
    for part in parts_of(schema):
        part |= {"additionalProperties": False} if "properties" in part else {}
    return schema


def test_each_witness_is_as_its_received_schema_says_and_has_no_other_field():
    for key in SENDABLE:
        validator = Draft202012Validator(closed(deepcopy(received_schema(PROFILE_OF[key], key))))
        for texts in witnesses(key)[:2]:
            payload = json.loads(read(key, texts).messages[0].vorgaenge[0].payloads[0])
            assert (key, [error.message[:200] for error in validator.iter_errors(payload)]) == (key, [])


def test_a_received_schema_has_only_the_fields_and_codes_of_its_use_case():
    schema = schemas("55001")["Received55001"]
    vorgang = schema["properties"]["vorgang"]
    assert {"id", "beginn", "transaktionsgrund"} <= {*vorgang["required"]}
    assert not vorgang["properties"].keys() & {"status_der_antwort", "meldepunkt"}
    reason = vorgang["properties"]["transaktionsgrund"]["properties"]["code"]
    assert (reason["enum"], "- E03: Wechsel" in reason["description"]) == (["E01", "E03"], True)
    assert {"receipt", "process", "about", "bo4e"} <= schema["properties"].keys()


@pytest.mark.parametrize("key", [*COMMONEST, "21000", "21045", "23001", "55065"])
def test_each_title_is_a_name_of_its_own(key):
    for schema in schemas(key).values():
        Draft202012Validator.check_schema(schema)
        titles = [part["title"] for part in parts_of(schema) if "title" in part]
        assert (len(set(titles)), [each for each in titles if not re.fullmatch("[A-Z][A-Za-z0-9]*", each)]) == (
            len(titles),
            [],
        )


def test_the_command_prints_either_schema(run):
    words = ("schema", "55001", "--now", NOW.isoformat())
    assert [json.loads(run(*words, *more)[1])["title"] for more in ([], ["--received"])] == [
        "Request55001",
        "Received55001",
    ]
    assert "needs a Prüfidentifikator" in run("schema", "--received")[2]


def places(content, schema):
    """Yield each object of a request with each field that its schema has."""
    for shape in schema.get("anyOf", [schema])[:1]:
        if isinstance(content, list):
            for item in content:
                yield from places(item, shape["items"])
        elif isinstance(content, dict):
            for name, inner in shape.get("properties", {}).items():
                yield content, name, inner.get("anyOf", [inner])[0] | {"description": inner.get("description", "")}
                yield from places(content.get(name), inner)


def contents_for(shape):
    """List what a program might put there, right or wrong."""
    kinds = shape.get("type", [])
    fitting = shape.get("enum") or (["2027-01-01"] if shape.get("pattern", "").endswith("-[0-9]{2}-[0-9]{2}$") else [])
    return [None, *([[]] if "array" in kinds else []), *fitting[:3], "ZZ9", {"nothing": "x"}, [{"nothing": "x"}], 1.5]


@cache
def request_validator(key):
    schema = request_schema(PROFILE_OF[key], key)
    formats = FormatChecker([])
    formats.checks("date-time", ValueError)(lambda text: not isinstance(text, str) or datetime.fromisoformat(text))
    return Draft202012Validator(schema, format_checker=formats)


@pytest.mark.parametrize(
    "key", ["55001", "55109", "44001", "13025", "13009", "31002", "33002", "17101", "23001", "21000", "55065"]
)
@settings(max_examples=60, derandomize=True, deadline=None, database=None)
@given(data=st.data())
def test_encode_and_the_schema_agree(key, data):
    """What `encode` takes is valid, and what is valid is refused only by the rules of the market."""
    request, validator = sample(key), request_validator(key)
    found = list(places(request, validator.schema))
    owner, name, shape = found[data.draw(st.integers(0, len(found) - 1))]
    owner[name] = data.draw(st.sampled_from(contents_for(shape)))
    is_skipped = "is skipped" in shape.get("description", "")
    complaints = [error.message[:200] for error in validator.iter_errors(request)]
    try:
        encoded(request)
    except InvalidError as error:
        of_the_form = [each.text for each in error.findings if each.kind in ("bad-request", "unknown-code")]
        assert complaints or not of_the_form, (name, owner[name])
    else:
        assert is_skipped or complaints == [], (name, owner[name])


def models_of(schema, name, folder, monkeypatch):
    kinds = {"input_file_type": InputFileType.JsonSchema, "output_model_type": DataModelType.PydanticV2BaseModel}
    generate(json.dumps(schema), output=folder / f"{name}.py", formatters=[], **kinds)
    monkeypatch.syspath_prepend(folder)
    monkeypatch.delitem(sys.modules, name, raising=False)
    return import_module(name)


@pytest.mark.parametrize("key", COMMONEST)
def test_pydantic_models_read_a_payload_and_write_a_request(key, tmp_path, monkeypatch):
    made = {}
    for title, schema in schemas(key).items():
        model = getattr(models_of(schema, title.lower(), tmp_path, monkeypatch), title)
        made[title] = model.model_validate(samples(key)[title])
    request, payload = samples(key).values()
    assert made[f"Received{key}"].model_dump(mode="json", by_alias=True, exclude_unset=True) == payload
    # A plain dump has a null for all that is not set.
    assert encoded(made[f"Request{key}"].model_dump(mode="json", by_alias=True)) == encoded(request)


def test_a_plain_dump_of_the_models_of_a_whole_type_is_taken(tmp_path, monkeypatch):
    components = json.loads((ROOT / "docs" / "asyncapi.json").read_text())["components"]["schemas"]
    needed, waiting = {}, ["UtilmdRequest"]
    while waiting:
        name = waiting.pop()
        needed[name] = components[name]
        waiting += set(re.findall(r"schemas/(\w+)", json.dumps(needed[name]))) - needed.keys()
    schema = json.loads(json.dumps({"$defs": needed}).replace("#/components/schemas/", "#/$defs/"))
    model = models_of(schema, "utilmd", tmp_path, monkeypatch).UtilmdRequest
    dump = model.model_validate(sample("55001")).model_dump(mode="json", by_alias=True)
    assert dump["vorgang"]["meldepunkt"] == []
    assert encoded(dump) == encoded(sample("55001"))
