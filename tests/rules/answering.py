"""Each request with each of its answers, made from the request's witness as `template --answering` does."""

import json
from collections.abc import Callable, Iterator
from functools import cache, partial
from itertools import product
from typing import NamedTuple

import msgspec

from devtools.proofs import NOW
from edi_codecs.encoding.interchange import encode_request
from edi_codecs.encoding.requests import read_request
from edi_codecs.errors import InvalidError
from edi_codecs.profiles.catalog import shipped_catalog
from edi_codecs.profiles.processes import Pair
from edi_codecs.templates.answer import answer_template
from edi_codecs.templates.parties import PARTIES, sample_facts
from tests.rules.witnessing import all_witnesses, read

CATALOG = shipped_catalog()
WITHDRAWN = {"17003", "17114"}
"""Only the format of April 2026 has these requests, and so there is no witness of them."""
ACROSS_SPARTEN = {("17113", "13008")}
"""Since October 2026 the request serves only Strom, and the answer is one of Gas."""
PAIRS = [pair for pair in CATALOG.processes.pairs if pair.request not in WITHDRAWN and pair[:2] not in ACROSS_SPARTEN]

_OURS_TO_GIVE = (
    *("type", "version", "interchange_reference", "interchange_date", "message_reference"),
    *("document_number", "document_date", "sender_agency", "receiver_agency"),
)


class Exchange(NamedTuple):
    pair: Pair
    request: dict
    """To be sent at NOW, between two of `templates.parties.PARTIES`. The adapter gives its numbers."""
    answer: Callable[[dict], dict]
    """From the payload that the request's receiver gets to the answer that it sends."""


def exchanges() -> Iterator[Exchange]:
    return map(exchange, PAIRS)


def exchange(pair: Pair) -> Exchange:
    """Take the shortest witness that is valid between two parties who may exchange both use cases."""
    for (sender, receiver), payload in product(_parties(pair), _payloads(pair.request)):
        envelope = {name: value for name, value in payload["envelope"].items() if name not in _OURS_TO_GIVE}
        vorgang = {name: value for name, value in payload["vorgang"].items() if name != "id"}
        request = {"envelope": envelope | {"sender": sender, "receiver": receiver}, "vorgang": vorgang}
        try:
            encoded(request)
        except InvalidError:
            continue
        return Exchange(
            pair,
            request,
            partial(answer_template, CATALOG, pair.answer, now=NOW, facts_between=partial(sample_facts, now=NOW)),
        )
    raise LookupError(f"no witness of {pair.request} suits the parties of {pair.answer}")


def encoded(request, reference="R1"):
    """Encode it as an adapter does that knows the role of each sample party."""
    facts = sample_facts(request["envelope"]["sender"], request["envelope"]["receiver"], NOW)
    return encode_request(read_request(msgspec.json.encode(request), CATALOG, NOW), reference, NOW, facts)


@cache
def _payloads(use_case):
    messages = (read(use_case, texts).messages[0] for texts in sorted(all_witnesses(use_case), key=len))
    return [json.loads(message.vorgaenge[0].payloads[0]) for message in messages]


def _parties(pair):
    """Yield senders and receivers of the request, first those whose roles suit the answer too."""
    there, back = (CATALOG.processes.directions[key] for key in (pair.request, pair.answer))
    roles = sorted(there.pairs or [("LF", "NB")], key=lambda roles: roles[::-1] not in back.pairs)
    sparte = back.sparte or there.sparte or "strom"
    for sender, receiver in roles:
        senders, receivers = ([p.id for p in PARTIES if (p.role, p.sparte) == (r, sparte)] for r in (sender, receiver))
        yield senders[0], receivers[sender == receiver]
        # Some roles have only a GLN.
        yield senders[0], receivers[2 + (sender == receiver)]
    # A few requests cross from one Sparte to the other.
    yield from ((each["envelope"]["sender"], each["envelope"]["receiver"]) for each in _payloads(pair.request))
