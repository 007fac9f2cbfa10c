"""The commonest use cases with their schemas and samples, for the generators of types."""

import json
from functools import cache

import edi_codecs
from edi_codecs.templates.schema import received_schema, request_schema
from tests.rules.deciding import ALL_TYPES, NOW, judge, payloads, sample
from tests.rules.witnessing import PROFILE_OF

COMMONEST = ("55001", "55002", "55003", "55004", "55109", "44001", "13017", "13025", "31002", "33001")


def encoded(request):
    return edi_codecs.encode(request, reference="R1", now=NOW)


def schemas(key):
    """By their titles."""
    return {each["title"]: each for each in (make(PROFILE_OF[key], key) for make in (request_schema, received_schema))}


def samples(key):
    """A request with all that is optional, and the payload that it becomes, by their schemas' titles."""
    return json.loads(_samples(key))


@cache
def _samples(key):
    request = sample(key, full=True)
    (payload,) = payloads(judge(encoded(request), ALL_TYPES))
    return json.dumps({f"Request{key}": request, f"Received{key}": payload})
