"""From a backend's decision and the request that it answers to a whole request to send."""

import re
from datetime import datetime
from decimal import MAX_PREC, Decimal, localcontext
from typing import NamedTuple, NoReturn

import msgspec

from edi_codecs.answering import offers
from edi_codecs.answering.merging import Merger, is_absent
from edi_codecs.conditions.scope import Facts
from edi_codecs.decoding.building import Fields
from edi_codecs.encoding.form import Form, form_of
from edi_codecs.encoding.interchange import encode_request
from edi_codecs.encoding.requests import profile_to_send, read_request
from edi_codecs.errors import InvalidError, bad_field, bad_json
from edi_codecs.profiles.catalog import Catalog
from edi_codecs.profiles.processes import Pair
from edi_codecs.syntax.findings import Kind
from edi_codecs.syntax.segments import quoted

_KEY = "$.vorgang.pruefidentifikator"
_RULE = "request/answering"


class _Key(msgspec.Struct):
    pruefidentifikator: str


class _Answer(msgspec.Struct):
    vorgang: _Key
    envelope: Fields | None = None


class _Parties(msgspec.Struct):
    sender: str
    receiver: str


class _Vorgang(_Key):
    id: str


class _Received(msgspec.Struct):
    envelope: _Parties
    vorgang: _Vorgang


class Answering(NamedTuple):
    """An answer with what surely follows from its requests, and what it may have to repeat of them."""

    form: Form
    sure: Fields
    repeats: list[Fields]

    def filled(self, merger: Merger) -> Fields:
        answer = self.sure
        for offer in self.repeats:
            answer = merger.merged(answer, offer, self.form)
        return answer


def fill_answer(
    answer: Fields, request: Fields | list[Fields], catalog: Catalog, now: datetime, facts: Facts | None = None
) -> Fields:
    """Add to an answer what follows from the received payload, where the answer does not say otherwise.

    A REMADV may answer a list of invoices. Raises InvalidError if the use case does not answer the request; any other
    fault is left to `encode_request`.
    """
    answering = prepare(answer, request, catalog, now)
    left_out: set[str] = set()
    while True:
        merger = Merger(left_out)
        filled = answering.filled(merger)
        # Whether the AHB wants a field repeated may rest on the decision, so the check has the last word.
        unwanted = merger.added and merger.added & _faulted(filled, catalog, now, facts or Facts())
        if not unwanted:
            return filled
        left_out |= unwanted


def prepare(answer: Fields, request: Fields | list[Fields], catalog: Catalog, now: datetime) -> Answering:
    """Fill in the parties, the reference and the amounts. Raises InvalidError."""
    try:
        key = msgspec.convert(answer, _Answer).vorgang.pruefidentifikator
    except msgspec.ValidationError as error:
        raise InvalidError([bad_json(error)]) from None
    form = form_of(profile_to_send(catalog, key, now), key)
    requests = request if isinstance(request, list) else [request]
    pairs = [_pair(each, key, catalog) for each in requests]
    pays_invoices = "rechnungen" in form.fields["vorgang"].forms[0].fields
    if not requests or (requests[1:] and not pays_invoices):
        _refuse(f"Use case {key} answers one request, but {len(requests)} were given.")
    if len({(each["envelope"]["sender"], each["envelope"]["receiver"]) for each in requests}) > 1:
        _refuse("The requests are not all between the same two parties.")
    given = {name: value for name, value in (answer.get("envelope") or {}).items() if not is_absent(value)}
    sure: Fields = {"envelope": {}} | answer | {"envelope": offers.parties(requests[0]["envelope"], given) | given}
    amounts = [offers.amounts(each, pays=pair.outcome == "accepts") for each, pair in zip(requests, pairs, strict=True)]
    if pays_invoices:
        sure = _with_invoices(sure, amounts, form)
    else:
        reference = offers.reference(pairs[0], requests[0], form)
        if reference is None:
            _refuse(f"The request has no number for {' and '.join(pairs[0].segments)} of use case {key}.")
        sure = Merger().merged(Merger().merged(sure, reference, form), amounts[0], form)
    # An invoice offers nothing more, and a REMADV may answer thousands.
    repeating = [each for each in requests if not offers.is_invoice(each)]
    return Answering(form, sure, [offer for each in repeating for offer in offers.repeats(each)])


def _pair(request: Fields, key: str, catalog: Catalog) -> Pair:
    try:
        asked = msgspec.convert(request, _Received).vorgang.pruefidentifikator
    except msgspec.ValidationError as error:
        finding = bad_json(error)
        _refuse(f"The request is no received payload. At {finding.field}: {finding.text}", "$")
    pairs = catalog.processes.answers_to(asked)
    if found := [pair for pair in pairs if pair.answer == key]:
        return found[0]
    others = f"That is answered by {', '.join(pair.answer for pair in pairs)}." if pairs else "Nothing answers that."
    raise InvalidError([bad_field(_KEY, f"Use case {key} does not answer {quoted(asked)}. {others}", _RULE)])


def _refuse(text: str, field: str = _KEY) -> NoReturn:
    raise InvalidError([bad_field(field, text, _RULE)])


def _with_invoices(answer: Fields, amounts: list[Fields], form: Form) -> Fields:
    """Give a REMADV an entry for each invoice, and the sum of all its entries."""
    vorgang = answer["vorgang"]
    invoices = [invoice for each in amounts for invoice in each["vorgang"]["rechnungen"]]
    listed = [each.get("number") for each in offers.entries(vorgang, "rechnungen")]
    if listed and all(listed):
        # Of a COMDIS the backend may answer a part, but no request goes unanswered.
        numbers = set(map(str, listed))
        groups = ([invoice["number"] for invoice in each["vorgang"]["rechnungen"]] for each in amounts)
        unlisted = [{"number": number} for group in groups if numbers.isdisjoint(map(str, group)) for number in group]
        answer = answer | {"vorgang": vorgang | {"rechnungen": vorgang["rechnungen"] + unlisted}}
    answer = Merger().merged(answer, {"vorgang": amounts[0]["vorgang"] | {"rechnungen": invoices}}, form)
    paid = [
        offers.as_decimal(each.get("ueberweisungsbetrag")) for each in offers.entries(answer["vorgang"], "rechnungen")
    ]
    with localcontext(prec=MAX_PREC):
        total = None if None in paid else f"{sum((each for each in paid if each is not None), Decimal(0)):f}"
    return Merger().merged(answer, {"vorgang": {"summenbetrag": total}}, form)


def _faulted(answer: Fields, catalog: Catalog, now: datetime, facts: Facts) -> set[str]:
    """Give the paths, without indexes, of the fields that are there but refused or surplus."""
    try:
        request = read_request(msgspec.json.encode(answer), catalog, now)
        # A character that is to be replaced later must not end the trial early.
        encoded = encode_request(request, "TRIAL", now, facts, transliterate=True)
        # What rests on our copy of a code list only warns.
        found = [each for each in encoded.warnings if each.kind in (Kind.ANSWER_CODE, Kind.CODE_LIST)]
    except InvalidError as error:
        found = [each for each in error.findings if each.kind not in (Kind.MISSING, Kind.REQUIRED)]
    return {re.sub(r"\[[0-9]+\]", "", each.field or "") for each in found}
