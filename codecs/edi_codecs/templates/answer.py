"""A sample answer to a received payload: what follows from that is real, and only the decision is made up."""

from collections import Counter
from collections.abc import Callable
from datetime import datetime

import msgspec

from edi_codecs.answering.filling import prepare
from edi_codecs.answering.merging import Merger
from edi_codecs.conditions.scope import Facts
from edi_codecs.decoding.building import Fields
from edi_codecs.encoding.interchange import draft_alone
from edi_codecs.encoding.requests import Item, Request, profile_to_send
from edi_codecs.errors import InvalidError, bad_json
from edi_codecs.profiles.catalog import Catalog
from edi_codecs.profiles.model import Row
from edi_codecs.structs.payload import RequestEnvelope
from edi_codecs.syntax.issuers import issuer_of
from edi_codecs.templates.request import as_request
from edi_codecs.templates.sampler import Sampler
from edi_codecs.templates.samples import SampleMessage
from edi_codecs.templates.search import Search
from edi_codecs.validation.column import Column, RowRule, column_of

_TRIES_WITH_ALL, _TRIES = 40, 200

Written = list[tuple[RowRule, dict[int, str]]]


def answer_template(
    catalog: Catalog,
    use_case: str,
    request: Fields | list[Fields],
    now: datetime,
    facts_between: Callable[[str, str], Facts],
) -> Fields:
    """Make a sample answer that `encode` accepts. Raises InvalidError, also with what no sample could satisfy.

    `facts_between` gives what is known of a sender and a receiver, whose roles may decide the codes.
    """
    answering = prepare({"vorgang": {"pruefidentifikator": use_case}}, request, catalog, now)
    column = column_of(profile_to_send(catalog, use_case, now), use_case)
    sure, everything = (_written(column, each, now) for each in (answering.sure, answering.filled(Merger())))
    envelope = answering.sure["envelope"]
    facts = facts_between(envelope["sender"], envelope["receiver"])
    sparte = facts.receiver_sparte or issuer_of(envelope["receiver"], envelope.get("receiver_agency")).sparte
    search = Search(column, now, sparte, facts)
    start = _grafted(search.sampler, search.smallest()[0], everything)
    message, verdict = search.mend(start, _TRIES_WITH_ALL, _true_to(everything))
    if verdict.findings:
        # Not all that a request offers suits each answer: a Messlokation's values may answer for a Marktlokation.
        message, verdict = search.mend(message, _TRIES, _true_to(sure))
    if verdict.findings:
        raise InvalidError(verdict.findings)
    answer = as_request(catalog, column, message)
    return answer | {"envelope": answer["envelope"] | envelope}


def _written(column: Column, answer: Fields, now: datetime) -> Written:
    """Give the segments of an answer that still lacks its decision."""
    try:
        envelope = msgspec.convert(answer["envelope"], RequestEnvelope)
    except msgspec.ValidationError as error:
        raise InvalidError([bad_json(error, "$.envelope")]) from None
    item = Item("$", envelope, "", column.id, msgspec.Raw(msgspec.json.encode(answer)))
    draft = draft_alone(Request(column.profile, [item]), "SAMPLE", now)
    if draft.findings:
        raise InvalidError(draft.findings)
    return draft.written


def _true_to(written: Written) -> Callable[[SampleMessage], bool]:
    """Make the test that a sample keeps these references, and has no made-up value where a real one is known."""
    real: dict[tuple[Row, int], set[str | None]] = {}
    for rule, values in written:
        for index, value in values.items():
            real.setdefault((rule.row, index), {None}).add(value)
    references = {row for row, _ in real if row.tag == "RFF"}

    def is_true(message: SampleMessage) -> bool:
        held = ((each.row, index, value) for each in message.segments for index, value in enumerate(each.values))
        return all(map(message.on, references)) and all(
            value in real.get((row, index), (value,)) for row, index, value in held
        )

    return is_true


def _grafted(sampler: Sampler, message: SampleMessage, written: Written) -> SampleMessage:
    """Write the values over those of the sample, adding the segments that it lacks and dropping surplus repeats."""
    last_on = {message.root.row: message.root.key}
    used: Counter[tuple[int, Row]] = Counter()
    for rule, values in written:
        row = rule.row
        if row.parent is None:
            continue
        parent = last_on[row.parent]
        there, place = message.on(row, parent), used[parent, row]
        if place < len(there):
            sample = there[place]
        else:
            sample = sampler.copy(there[0]) if there else sampler.new(rule)
            message = message.added(parent, sample)
        for index, value in values.items():
            sample = sample.with_value(index, value)
        message, last_on[row] = message.replaced(sample), sample.key
        used[parent, row] += 1
    for (parent, row), count in used.items():
        for sample in message.on(row, parent)[count:]:
            message = message.removed(sample.key)
    return message
