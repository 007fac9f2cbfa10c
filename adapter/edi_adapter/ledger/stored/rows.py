"""The rows that an entry becomes: for each table, its columns and a function that yields them.

A row of content lacks its first column, `attempt`, and has its packed value last.
"""

from collections.abc import Iterator, Mapping
from itertools import chain
from typing import NamedTuple

from msgspec.structs import replace

from edi_adapter.ledger.database import TableRow
from edi_adapter.ledger.entries import Entry
from edi_adapter.ledger.stored.findings import FindingsWriter
from edi_adapter.ledger.stored.packing import SENTENCE_CHARACTERS, pack, storable, unpacked_size
from edi_adapter.ledger.stored.parts import Place
from edi_adapter.ledger.stored.refusals import FileHead, refusal_rows
from edi_adapter.ledger.stored.search_terms import filter_words, names_in, names_in_refused_request, search_rows
from edi_adapter.policy.deadlines import aperak_due, first_reply_due, is_urgent
from edi_adapter.policy.follow_up.sent_file import SentFileIndex
from edi_adapter.policy.outcome import Answer, Reference, SentFile
from edi_adapter.policy.rulebook import Rulebook

_EXCERPTS_FROM_BYTES = 16 * 1024
_FINDINGS = "rule, code, finding, partner_text, findings"
_UNLESS_THERE = "ON CONFLICT DO NOTHING"


class LedgerTable(NamedTuple):
    columns: str
    key: str
    """The primary key."""
    on_conflict: str = ""


CONTENT = {
    "original": LedgerTable("compressed, body", "attempt"),
    "outbox": LedgerTable("part, has_copies, outputs", "attempt, part"),
    "interchange": LedgerTable(
        "position, verdict, mode, type, version, sender, receiver, reference, own, partner, sparte, held_since,"
        f" held_due, sender_role, receiver_role, alarm, origin, warnings, {_FINDINGS}",
        "attempt, position",
    ),
    "vorgang": LedgerTable(
        "interchange, position, number, pruefidentifikator, accepted, message_id, routing_key, routes, confirmer,"
        f" verdict_due, message_reference, document_number, {_FINDINGS}",
        "attempt, interchange, position",
    ),
    "location": LedgerTable("interchange, vorgang, id", "attempt, interchange, vorgang, id", _UNLESS_THERE),
    "our_file": LedgerTable(
        "interchange, position, sender, receiver, reference, type, live, message_id, positive, negative,"
        " part, place, size, head, file",
        "attempt, interchange, position",
    ),
    "sent_vorgang": LedgerTable("number, excerpt", "attempt, number", _UNLESS_THERE),
    "owed": LedgerTable(
        "sender, receiver, reference, vorgang, position, due", "reference, sender, receiver, vorgang", _UNLESS_THERE
    ),
    "answer": LedgerTable(
        "interchange, position, sender, receiver, reference, type, accepted, matched, vorgaenge,"
        " first_code, first_reason",
        "attempt, interchange, position",
    ),
    "replacement": LedgerTable("sender, reference, replaces", "attempt"),
    "transit": LedgerTable(
        "interchange, position, state, happened_at, detail",
        "attempt, interchange, position, state, happened_at",
        _UNLESS_THERE,
    ),
    "search": LedgerTable("part, words", "attempt, part"),
    "refusal": LedgerTable(
        "interchange, kind, receipt, source, received_at, own, partner, type, reference, code, detail",
        "attempt, interchange",
    ),
    "replay": LedgerTable("receipt", "attempt"),
    "freed": LedgerTable("interchange, freed_at, operator, reason", "attempt, interchange", _UNLESS_THERE),
}
"""The tables whose rows go with their attempt."""

WRITTEN = CONTENT | {
    "ruling": LedgerTable("id, fingerprint, accepted, recorded_at", "id", _UNLESS_THERE),
    "link": LedgerTable(
        "interchange, position, is_answer, name, ours, pruefidentifikator, recorded_at, answers, due, silence,"
        " remind_at, outcome, code, code_list, meaning",
        "attempt, interchange, position, is_answer, name",
        _UNLESS_THERE,
    ),
    "learned": LedgerTable("position, partner, valid_from, received_at, facts", "attempt, position"),
}

LINKS_OF_CONTENT = "NOT ours AND NOT is_answer"
"""The links that go with their attempt: those of a partner's requests. All others are kept like keys."""

ATTEMPT = (
    "receipt, number, source, size, received_at, decided_at, tried_at, transport_id, request_id,"
    " authenticated_sender, correlation_id, traceparent, tracestate, operator, reason, route, urgent_due,"
    " transport_receiver, replaces, in_reply_to"
)


def named(reference: Reference) -> tuple[str, str, str]:
    return storable(reference.sender), storable(reference.receiver), storable(reference.reference)


def vorgang_numbers(answer: Answer) -> list[str]:
    return [storable(number) for number in answer.vorgaenge]


def attempt(entry: Entry) -> TableRow:
    arrival = entry.arrival
    urgent = (
        first_reply_due(each, arrival.received_at)
        for each in entry.decisions
        if is_urgent(each.type, each.sparte) and each.mode == "live" and arrival.source == "inbound"
    )
    return (
        *(arrival.receipt, entry.number, arrival.source, len(arrival.body)),
        *(arrival.received_at, entry.decided_at, entry.decided_at),
        *(storable(arrival.transport_id), storable(arrival.request_id), storable(arrival.authenticated_sender)),
        *(arrival.correlation_id, arrival.traceparent, arrival.tracestate),
        *(storable(entry.operator), storable(entry.reason, SENTENCE_CHARACTERS), entry.route),
        min(urgent, default=None),
        *(storable(arrival.transport_receiver), storable(arrival.replaces), storable(arrival.in_reply_to)),
    )


def interchanges(entry: Entry, findings: FindingsWriter) -> Iterator[TableRow]:
    came = entry.arrival.received_at
    for position, decision in enumerate(entry.decisions):
        faults, is_held = findings.columns(decision.findings), decision.verdict == "held" and decision.mode == "live"
        yield (
            *(position, decision.verdict, decision.mode, storable(decision.type), storable(decision.version)),
            *(named(decision.reference) if decision.reference else (None, None, None)),
            *(storable(decision.own), storable(decision.partner), decision.sparte),
            *((came, first_reply_due(decision, came)) if is_held else (None, None)),
            *(decision.sender_role, decision.receiver_role, decision.alarm),
            pack(decision.origin) if decision.origin else None,
            findings.packed(decision.warnings) if decision.warnings else None,
            *faults,
        )


def vorgaenge(entry: Entry, book: Rulebook, findings: FindingsWriter) -> Iterator[TableRow]:
    for interchange, decision in enumerate(entry.decisions):
        routed = decision.mode == "live" and entry.arrival.source == "inbound"
        for position, vorgang in enumerate(decision.vorgaenge):
            key = vorgang.routing_key
            awaits_verdict = routed and vorgang.confirmer == "backend" and vorgang.accepted and vorgang.message_id
            yield (
                interchange,
                position,
                storable(vorgang.id),
                storable(vorgang.pruefidentifikator),
                vorgang.accepted,
                vorgang.message_id,
                storable(key),
                ", ".join(book.routes_of(key)) if key else None,
                vorgang.confirmer,
                aperak_due(entry.arrival.received_at, decision.type, decision.sparte) if awaits_verdict else None,
                storable(vorgang.message_reference),
                storable(vorgang.document_number),
                *findings.columns(vorgang.findings),
            )


def locations(entry: Entry) -> Iterator[TableRow]:
    for interchange, decision in enumerate(entry.decisions):
        for position, vorgang in enumerate(decision.vorgaenge):
            for location in vorgang.locations:
                yield interchange, position, storable(location)


def our_files(entry: Entry, in_the_outbox: Mapping[bytes, Place]) -> Iterator[TableRow]:
    for interchange, decision in enumerate(entry.decisions):
        files: list[tuple[SentFile, TableRow]] = []
        for reply in decision.replies:
            # The attempt has the receipt.
            own_id = reply.message_id.removeprefix(entry.arrival.receipt)
            files.append(
                (SentFile(reply.reference, reply.type, reply.edifact), (own_id, reply.positive, reply.negative))
            )
        if decision.sent:
            files.append((decision.sent, (None, None, None)))
        for position, (file, of_reply) in enumerate(files):
            head = pack(replace(file, edifact=b"", vorgaenge=())) if _has_excerpts(file) else None
            names, place = named(file.reference), in_the_outbox.get(file.edifact)
            rest = replace(file, edifact=b"") if place else file
            packed = b"" if rest == SentFile(Reference(*names), file.type, b"") else pack(rest)
            size = unpacked_size(packed) + (len(file.edifact) if place else 0)
            facts = *names, file.type, decision.mode == "live", *of_reply
            yield interchange, position, *facts, *(place or (None, None)), size, head, packed


def sent_vorgaenge(entry: Entry, book: Rulebook) -> Iterator[TableRow]:
    for decision in entry.decisions:
        if (file := decision.sent) and _has_excerpts(file):
            segments = SentFileIndex(file, book.catalog).by_vorgang
            for vorgang in file.vorgaenge:
                yield storable(vorgang.id), pack((vorgang, segments.get(vorgang.id, [])))


def _has_excerpts(file: SentFile) -> bool:
    return len(file.edifact) > _EXCERPTS_FROM_BYTES and len(file.vorgaenge) > 1


def owed(entry: Entry) -> Iterator[TableRow]:
    for decision in entry.decisions:
        sent = decision.sent
        if sent and sent.owed and sent.due and decision.mode == "live":
            numbers = [vorgang.id for vorgang in sent.vorgaenge] if sent.owed == "APERAK" else [""]
            for position, number in enumerate(numbers):
                yield *named(sent.reference), storable(number), position, sent.due


def answers(entry: Entry) -> Iterator[TableRow]:
    for interchange, decision in enumerate(entry.decisions):
        for position, answer in enumerate(decision.answers):
            yield (
                *(interchange, position, *named(answer.reference)),
                *(answer.type, answer.accepted, answer.matched, ", ".join(vorgang_numbers(answer))),
                *(storable(answer.code), storable(answer.reason)),
            )


def replacements(entry: Entry) -> Iterator[TableRow]:
    for decision in entry.decisions:
        if decision.sent and entry.arrival.replaces:
            sender, _, reference = named(decision.sent.reference)
            yield sender, reference, storable(entry.arrival.replaces)


def search(entry: Entry, book: Rulebook) -> Iterator[TableRow]:
    arrival, in_other_tables, filters = entry.arrival, set[str](), set[str]()
    names = [arrival.transport_id, arrival.request_id, arrival.correlation_id]
    files = [arrival.body] if arrival.source == "inbound" and entry.decisions else []
    for decision in entry.decisions:
        filters |= filter_words(decision.type, decision.own, decision.partner)
        if reference := decision.reference:
            in_other_tables.add(reference.reference)
        for vorgang in decision.vorgaenge:
            in_other_tables.update((vorgang.id, *vorgang.locations))
        in_other_tables.update(answer.reference.reference for answer in decision.answers)
        if decision.sent:
            files.append(decision.sent.edifact)
        elif arrival.source == "send":
            names += names_in_refused_request(arrival.body, book.policy.limits)
    in_files = (name for file in files for name in names_in(file, book.policy.limits))
    return search_rows(chain(names, in_files), in_other_tables, filters)


def refusals(entry: Entry) -> list[TableRow]:
    refused = (
        position
        for position, each in enumerate(entry.decisions)
        if each.mode == "live"
        and (each.verdict in ("rejected", "partial") or (each.ruling and not each.ruling.accepted))
    )
    files = [
        FileHead(each.own, each.partner, each.type, each.reference.reference if each.reference else None)
        for each in entry.decisions
    ]
    outputs, arrival = (output for decision in entry.decisions for output in decision.outputs), entry.arrival
    return refusal_rows((arrival.receipt, arrival.source, arrival.received_at), files, refused, outputs)


def replays(entry: Entry) -> list[TableRow]:
    return [(entry.arrival.receipt,)] if entry.decides_anew else []


def rulings(entry: Entry) -> Iterator[TableRow]:
    for decision in entry.decisions:
        if ruling := decision.ruling:
            yield ruling.message_id, storable(ruling.fingerprint), ruling.accepted, entry.decided_at


def learned(entry: Entry) -> Iterator[TableRow]:
    for position, each in enumerate(each for decision in entry.decisions for each in decision.learned):
        yield position, each.partner.id, each.valid_from.isoformat(), entry.arrival.received_at, pack(each)
