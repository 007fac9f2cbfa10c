"""The rows that an entry becomes: for each table, its columns and a function that yields them."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from edi_adapter.ledger.database import Row
from edi_adapter.ledger.entries import Entry
from edi_adapter.ledger.packing import pack, storable
from edi_adapter.policy.deadlines import aperak_due
from edi_adapter.policy.outcome import Answer, Decision, Reference, SentFile
from edi_codecs.syntax.findings import Finding

_SENTENCE_CHARACTERS = 4000
_FINDINGS = "rule, code, finding, partner_text, findings"
_NO_FINDINGS = (None,) * 5


class Decided(NamedTuple):
    attempt: int
    position: int
    entry: Entry
    decision: Decision


def named(reference: Reference) -> tuple[str, str, str]:
    return storable(reference.sender), storable(reference.receiver), storable(reference.reference)


def vorgang_numbers(answer: Answer) -> list[str]:
    return [storable(number) for number in answer.vorgaenge]


def _findings(findings: Sequence[Finding]) -> Row:
    if not findings:
        return _NO_FINDINGS
    first = findings[0]
    text, partner_text = storable(first.text, _SENTENCE_CHARACTERS), storable(first.partner_text, _SENTENCE_CHARACTERS)
    return storable(first.rule), storable(first.code), text, partner_text, pack(findings)


ATTEMPT = (
    "receipt, number, source, size, received_at, decided_at, tried_at, transport_id, request_id,"
    " authenticated_sender, correlation_id, traceparent, tracestate, operator, reason, route"
)


def attempt(entry: Entry) -> Row:
    arrival = entry.arrival
    return (
        *(arrival.receipt, entry.number, arrival.source, len(arrival.body)),
        *(arrival.received_at, entry.decided_at, entry.decided_at),
        *(storable(arrival.transport_id), storable(arrival.request_id), storable(arrival.authenticated_sender)),
        *(arrival.correlation_id, arrival.traceparent, arrival.tracestate),
        *(storable(entry.operator), storable(entry.reason, _SENTENCE_CHARACTERS), entry.route),
    )


INTERCHANGE = (
    "attempt, position, verdict, mode, type, version, sender, receiver, reference, held_since, origin,"
    f" {_FINDINGS}, warnings"
)


def interchange(decided: Decided) -> Row:
    attempt, position, entry, decision = decided
    return (
        *(attempt, position, decision.verdict, decision.mode, storable(decision.type), storable(decision.version)),
        *(named(decision.reference) if decision.reference else (None, None, None)),
        entry.arrival.received_at if decision.verdict == "held" and decision.mode == "live" else None,
        pack(decision.origin) if decision.origin else None,
        *_findings(decision.findings),
        pack(decision.warnings) if decision.warnings else None,
    )


VORGANG = (
    "attempt, interchange, position, number, pruefidentifikator, accepted, message_id, routing_key, routes,"
    f" confirmer, verdict_due, {_FINDINGS}"
)


def vorgaenge(decided: list[Decided], routes: Callable[[str], str]) -> Iterator[Row]:
    for attempt, interchange, entry, decision in decided:
        routed = decision.mode == "live" and entry.arrival.source == "inbound"
        for position, vorgang in enumerate(decision.vorgaenge):
            key = vorgang.routing_key
            awaits_verdict = routed and vorgang.confirmer == "backend" and vorgang.accepted and vorgang.message_id
            yield (
                attempt,
                interchange,
                position,
                storable(vorgang.id),
                storable(vorgang.pruefidentifikator),
                vorgang.accepted,
                vorgang.message_id,
                storable(key),
                routes(key) if key else None,
                vorgang.confirmer,
                aperak_due(entry.arrival.received_at) if awaits_verdict else None,
                *_findings(vorgang.findings),
            )


LOCATION = "attempt, interchange, vorgang, id"


def locations(decided: list[Decided]) -> Iterator[Row]:
    for attempt, interchange, _, decision in decided:
        for position, vorgang in enumerate(decision.vorgaenge):
            for location in vorgang.locations:
                yield attempt, interchange, position, storable(location)


OUTGOING = (
    "attempt, interchange, position, sender, receiver, reference, type, live, message_id, positive, negative, file"
)


def outgoing(decided: list[Decided]) -> Iterator[Row]:
    for attempt, interchange, _, decision in decided:
        files: list[tuple[SentFile, Row]] = [
            (SentFile(reply.reference, reply.type, reply.edifact), (reply.message_id, reply.positive, reply.negative))
            for reply in decision.replies
        ]
        if decision.sent:
            files.append((decision.sent, (None, None, None)))
        live = decision.mode == "live"
        for position, (file, of_reply) in enumerate(files):
            yield attempt, interchange, position, *named(file.reference), file.type, live, *of_reply, pack(file)


OWED = "sender, receiver, reference, vorgang, position, attempt, due"


def owed(decided: list[Decided]) -> Iterator[Row]:
    for attempt, _, _, decision in decided:
        sent = decision.sent
        if sent and sent.owed and sent.due and decision.mode == "live":
            numbers = [vorgang.id for vorgang in sent.vorgaenge] if sent.owed == "APERAK" else [""]
            for position, number in enumerate(numbers):
                yield *named(sent.reference), storable(number), position, attempt, sent.due


ANSWER = "attempt, interchange, position, sender, receiver, reference, type, accepted, matched, vorgaenge"


def answers(decided: list[Decided]) -> Iterator[Row]:
    for attempt, interchange, _, decision in decided:
        for position, answer in enumerate(decision.answers):
            yield (
                *(attempt, interchange, position, *named(answer.reference)),
                *(answer.type, answer.accepted, answer.matched, ", ".join(vorgang_numbers(answer))),
            )


RULING = "id, attempt, fingerprint, accepted, recorded_at"


def rulings(decided: list[Decided]) -> Iterator[Row]:
    for attempt, _, entry, decision in decided:
        if ruling := decision.ruling:
            yield ruling.message_id, attempt, storable(ruling.fingerprint), ruling.accepted, entry.decided_at
