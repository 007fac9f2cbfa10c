"""A request that `encode` accepts for one use case, with sample values."""

from collections.abc import Iterator
from datetime import datetime
from itertools import combinations, product
from typing import Any

import msgspec

from edi_codecs.conditions.scope import Facts
from edi_codecs.decoding.interchange import read_alone
from edi_codecs.encoding.defaults import fixed_code
from edi_codecs.encoding.form import Form, form_of
from edi_codecs.encoding.interchange import encode_request
from edi_codecs.encoding.requests import read_request
from edi_codecs.errors import InvalidError
from edi_codecs.layout.model import RowLayout
from edi_codecs.layout.types import layout_of
from edi_codecs.profiles.catalog import Catalog
from edi_codecs.profiles.profile import Profile
from edi_codecs.syntax.envelope import read_own
from edi_codecs.templates.samples import SampleMessage, sample_file
from edi_codecs.templates.search import Search
from edi_codecs.templates.witnesses import cells_of, fullest
from edi_codecs.validation.column import Column, column_of

_GIVEN_BY_THE_ADAPTER = (
    *("type", "version", "interchange_reference", "interchange_date", "message_reference"),
    *("document_number", "document_date", "sender_agency", "receiver_agency"),
)
_TRIES = 40
_LEVY_PRIVILEGE = "CCI+Z61"
"""Its group can hold more only by claiming a privilege for the customer, which a backend might copy unawares."""
_NUMBERS_AND_AGENCIES = ("1", "2", "3", "293", "332")


def template(catalog: Catalog, profile: Profile, use_case: str, now: datetime, *, full: bool = False) -> dict[str, Any]:
    """Make a sample request for a profile in force at `now`. Raise InvalidError with what no sample could satisfy."""
    column = column_of(profile, use_case)
    search = Search(column, now)
    message, findings = search.smallest()
    if findings:
        raise InvalidError(findings)
    if full:
        cells = (
            each for each in cells_of(column) if all(row.label != _LEVY_PRIVILEGE for row in each.rule.row.ancestors)
        )
        message = fullest(search, message, dict.fromkeys(each._replace(code=None) for each in cells), _TRIES)
    return as_request(catalog, column, message, keeps_id=full)


def as_request(catalog: Catalog, column: Column, message: SampleMessage, *, keeps_id: bool = False) -> dict[str, Any]:
    """Turn a valid sample into the request that sends it, without what the adapter fills in."""
    profile, use_case, now = column.profile, column.id, message.now
    edifact = sample_file(profile, use_case, message.texts(), now)
    read = read_alone(read_own(edifact), catalog, lambda message: profile, Facts())
    payload = msgspec.json.decode(read.messages[0].vorgaenge[0].payloads[0])
    envelope = {name: value for name, value in payload["envelope"].items() if name not in _GIVEN_BY_THE_ADAPTER}
    request = {"envelope": envelope, "vorgang": payload["vorgang"]}
    if not keeps_id:
        del request["vorgang"]["id"]
    _drop_former_names(request, layout_of(profile, use_case))
    _say_it_once(request, form_of(profile, use_case))
    fixed = {fixed_code(each) for rule in column.rules.values() for each in rule.elements}
    fixed |= {*_NUMBERS_AND_AGENCIES, *column.use_case.application_references}
    _drop_what_is_filled_in(request, fixed, catalog, now)
    return request


def _drop_former_names(request: dict[str, Any], layout: RowLayout) -> None:
    """Drop the later of two fields for one element, which is there only for backends that were written against it."""
    for each in layout.descendants():
        for right, former in combinations(each.fields, 2):
            for owner, name in list(_fields(request)) if right.element is former.element else ():
                if name == former.name.text and owner[name] == owner.get(right.name.text):
                    del owner[name]


def _say_it_once(content: dict[str, Any], form: Form) -> None:
    """Keep the named parts rather than their arrays, and nothing else that is derived."""
    for each in form.layout.derived:
        array = each.places[0].name.text if each.part else None
        if array in form.layout.required:
            # Empty, it counts as absent, and the type's struct can still read the template.
            content[array] = []
        else:
            content.pop(array or each.name, None)
    if "street_name" in content:
        content["house_number"] = "1"
    if content.keys() & {"company_name", "last_name"} and "name_format" not in form.layout.required:
        content.pop("name_format", None)
    for name, field in form.fields.items():
        inner = content.get(name, []) if field.forms else []
        for item, variant in product(inner if field.many else [inner] if inner else [], field.forms):
            _say_it_once(item, variant)


def _drop_what_is_filled_in(request: dict[str, Any], fixed: set[str | None], catalog: Catalog, now: datetime) -> None:
    def encoded() -> bytes:
        return encode_request(read_request(msgspec.json.encode(request), catalog, now), "SAMPLE", now, Facts()).edifact

    wanted = encoded()
    for owner, name in list(_fields(request)):
        before, value = dict(owner), owner[name]
        if value in ({}, [{}]) or (isinstance(value, str | int) and str(value) in fixed and name != "name_format"):
            del owner[name]
            try:
                is_needed = encoded() != wanted
            except InvalidError:
                is_needed = True
            if is_needed:
                owner.clear()
                owner.update(before)


def _fields(content: object) -> Iterator[tuple[dict[str, Any], str]]:
    """Yield each field with its object, the inner ones first, since an object may go once it is empty."""
    if isinstance(content, dict):
        for name, value in content.items():
            yield from _fields(value)
            yield content, name
    elif isinstance(content, list):
        for item in content:
            yield from _fields(item)
