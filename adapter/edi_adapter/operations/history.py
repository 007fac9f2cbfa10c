"""All that the ledger knows of one receipt. `trace --json` prints these structs."""

from collections.abc import Iterator
from datetime import datetime

import msgspec

from edi_adapter.ledger import lookups
from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.packing import unpacker
from edi_adapter.ledger.transit import State, Step, state_after, steps_of
from edi_adapter.policy.outcome import Source, Verdict
from edi_adapter.policy.settings import Mode
from edi_codecs.syntax.findings import Finding

_unpack_findings = unpacker(list[Finding])
_OF_INTERCHANGE = "attempt = $1 AND interchange = $2"
_OF_FILE = "sender = $1 AND receiver = $2 AND reference = $3"


class TracedVorgang(msgspec.Struct):
    id: str
    pruefidentifikator: str
    accepted: bool
    message_id: str | None
    routing_key: str | None
    verdict_due: datetime | None
    """Set while a backend owes its verdict."""
    backend_accepted: bool | None
    routes: list[str]
    findings: list[Finding]
    locations: list[str]


class PartnerAnswer(msgspec.Struct):
    reference: str
    """Of our file."""
    type: str
    accepted: bool
    matched: bool
    received_at: datetime
    vorgaenge: list[str]


class OurFile(msgspec.Struct):
    """A reply, or a file that a backend asked for."""

    type: str
    reference: str
    receiver: str
    sent: bool
    """False for what shadow mode would have sent."""
    positive: int | None
    negative: int | None
    edifact: str
    answer_due: datetime | None
    """Set while the partner owes an answer."""
    answers: list[PartnerAnswer]
    transit_state: State | None
    """None in the shadow, and until the broker has confirmed it."""
    transit: list[Step]


class Freeing(msgspec.Struct):
    at: datetime
    operator: str
    reason: str


class TracedInterchange(msgspec.Struct):
    verdict: Verdict
    mode: Mode
    type: str | None
    version: str | None
    sender: str | None
    receiver: str | None
    reference: str | None
    findings: list[Finding]
    warnings: list[Finding]
    vorgaenge: list[TracedVorgang]
    our_files: list[OurFile]
    answers: list[PartnerAnswer]
    """What this file, a partner's CONTRL or APERAK, says of ours."""
    freed: Freeing | None
    """Set if an operator has taken its reference from it."""


class Attempt(msgspec.Struct):
    """The first decision, a replay, or a resend, which has no interchanges."""

    id: int
    number: int
    decided_at: datetime
    done_at: datetime | None
    operator: str | None
    reason: str | None
    route: str | None
    interchanges: list[TracedInterchange]


class History(msgspec.Struct, kw_only=True):
    receipt: str
    source: Source | None = None
    received_at: datetime | None = None
    transport_id: str | None = None
    request_id: str | None = None
    transport_receiver: str | None = None
    replaces: str | None = None
    """The request id or reference of the request that this one corrects."""
    replaced_by: list[str] = []
    """The references of the files that were sent in its place."""
    attempt_count: int = 0
    """Pruned ones included."""
    repeats: int = 0
    repeated_at: datetime | None = None
    erased_at: datetime | None = None
    parked_at: datetime | None = None
    parked_reason: str | None = None
    attempts: list[Attempt] = []

    def interchanges(self) -> Iterator[TracedInterchange]:
        return (interchange for attempt in self.attempts for interchange in attempt.interchanges)

    def versions_of(self, position: int) -> list[TracedInterchange]:
        """Each decision on one interchange, oldest first."""
        return [attempt.interchanges[position] for attempt in self.attempts if position < len(attempt.interchanges)]

    @property
    def latest(self) -> list[TracedInterchange]:
        return next((attempt.interchanges for attempt in reversed(self.attempts) if attempt.interchanges), [])


async def load_history(transaction: Transaction, receipt: str) -> History:
    history = History(receipt=receipt)
    for row in await transaction.fetch(
        "SELECT attempts, repeats, repeated_at, erased_at FROM receipt WHERE id = $1", receipt
    ):
        history.attempt_count, history.repeats, history.repeated_at, history.erased_at = row
    for row in await transaction.fetch("SELECT source, recorded_at, reason FROM parked WHERE receipt = $1", receipt):
        history.source, history.parked_at, history.parked_reason = row
    for row in await transaction.fetch(
        "SELECT id, number, decided_at, done_at, operator, reason, route, source, received_at, transport_id,"
        " request_id, transport_receiver, replaces FROM attempt WHERE receipt = $1 ORDER BY number",
        receipt,
    ):
        *facts, history.source, history.received_at, history.transport_id, history.request_id = row[:-2]
        history.transport_receiver, history.replaces = row[-2:]
        facts += [await _interchanges(transaction, row[0])]
        history.attempts.append(Attempt(*facts))
    if history.source == "send" and history.latest:
        history.replaced_by = await _replacements(transaction, history)
    return history


async def _replacements(transaction: Transaction, history: History) -> list[str]:
    request = history.latest[0]
    found = await transaction.fetch(
        "SELECT sender, reference FROM replacement WHERE replaces = ANY($1) AND attempt > $2 ORDER BY attempt",
        *([name for name in (history.request_id, request.reference) if name], history.attempts[0].id),
    )
    # A request that we refused has no sender.
    return [reference for sender, reference in found if request.sender in (None, sender)]


async def _interchanges(transaction: Transaction, attempt: int) -> list[TracedInterchange]:
    interchanges = []
    for position, findings, warnings, *facts in await transaction.fetch(
        "SELECT position, findings, warnings, verdict, mode, type, version, sender, receiver, reference"
        " FROM interchange WHERE attempt = $1 ORDER BY position",
        attempt,
    ):
        place = (attempt, position)
        facts += [_findings(findings), _findings(warnings), await _vorgaenge(transaction, *place)]
        facts += [await _our_files(transaction, *place), await _answers(transaction, _OF_INTERCHANGE, *place)]
        freed = await transaction.fetch(f"SELECT freed_at, operator, reason FROM freed WHERE {_OF_INTERCHANGE}", *place)
        facts += [Freeing(*freed[0]) if freed else None]
        interchanges.append(TracedInterchange(*facts))
    return interchanges


async def _vorgaenge(transaction: Transaction, *place: int) -> list[TracedVorgang]:
    vorgaenge = []
    for routes, findings, *facts in await transaction.fetch(
        "SELECT v.routes, v.findings, v.number, v.pruefidentifikator, v.accepted, v.message_id, v.routing_key,"
        " v.verdict_due, r.accepted FROM vorgang v LEFT JOIN ruling r ON r.id = v.message_id"
        " WHERE v.attempt = $1 AND v.interchange = $2 ORDER BY v.position",
        *place,
    ):
        facts += [_names(routes), _findings(findings), []]
        vorgaenge.append(TracedVorgang(*facts))
    for position, location in await transaction.fetch(
        f"SELECT vorgang, id FROM location WHERE {_OF_INTERCHANGE} ORDER BY vorgang, id", *place
    ):
        vorgaenge[position].locations.append(location)
    return vorgaenge


async def _our_files(transaction: Transaction, *place: int) -> list[OurFile]:
    files = []
    for sender, receiver, reference, kind, live, positive, negative, position in await transaction.fetch(
        "SELECT sender, receiver, reference, type, live, positive, negative, position FROM our_file"
        f" WHERE {_OF_INTERCHANGE} ORDER BY position",
        *place,
    ):
        name = (sender, receiver, reference)
        owed = await transaction.fetch(f"SELECT due FROM owed WHERE {_OF_FILE} LIMIT 1", *name)
        file = await lookups.our_file(transaction, place[0], place[1], position)
        edifact = file.edifact.decode("latin-1") if file else ""
        answers = await _answers(transaction, _OF_FILE, *name)
        due = owed[0][0] if owed else None
        steps = await steps_of(transaction, place[0], place[1], position) if live else []
        facts = kind, reference, receiver, live, positive, negative, edifact, due, answers
        files.append(OurFile(*facts, state_after(steps), steps))
    return files


async def _answers(transaction: Transaction, condition: str, *values: object) -> list[PartnerAnswer]:
    rows = await transaction.fetch(
        "SELECT reference, type, accepted, matched, received_at, vorgaenge FROM answer"
        f" JOIN attempt ON attempt.id = answer.attempt WHERE {condition} ORDER BY attempt.id, interchange, position",
        *values,
    )
    return [
        PartnerAnswer(reference, kind, accepted, matched, received_at, _names(numbers))
        for reference, kind, accepted, matched, received_at, numbers in rows
    ]


def _findings(packed: bytes | None) -> list[Finding]:
    return _unpack_findings(packed) if packed else []


def _names(joined: str | None) -> list[str]:
    return joined.split(", ") if joined else []
