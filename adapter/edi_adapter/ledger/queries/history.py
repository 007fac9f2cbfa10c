"""All that the ledger knows of one receipt. `trace --json` prints these structs."""

from collections.abc import Iterator
from datetime import UTC, datetime
from typing import Literal

import msgspec

from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.queries import lookups
from edi_adapter.ledger.stored.packing import unpacker
from edi_adapter.ledger.stored.refusals import refusing_events
from edi_adapter.ledger.writing.transit import State, TransitStep, state_after, steps_of
from edi_adapter.policy.outcome import DeliverySource, Verdict
from edi_adapter.policy.settings import Mode
from edi_codecs.messages.acknowledgements import ReportedError
from edi_codecs.syntax.findings import Finding

_unpack_findings = unpacker(list[Finding])
_OF_INTERCHANGE = "attempt = $1 AND interchange = $2"
_OF_FILE = "sender = $1 AND receiver = $2 AND reference = $3"
_MOST_REFUSED = 50

SentState = Literal["waiting", "overdue", "accepted", "refused"]
_Errors = dict[tuple[int, str], dict[str, list[ReportedError]]]
"""By the answer's interchange and our reference, and then by the Vorgang that they name, if any."""


class AnswerMeaning(msgspec.Struct):
    """An answer code, looked up in its decision tree. The last two are None where our copy of the tree lacks it."""

    code: str
    tree: str
    cluster: str | None
    meaning: str | None


class BackendReply(msgspec.Struct):
    """The APERAK that a backend's verdict gave rise to."""

    receipt: str
    reference: str
    at: datetime
    findings: list[Finding]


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
    position: int = 0
    backend_reply: BackendReply | None = None
    state: SentState | None = None
    """For one that we sent, unless no answer is owed."""
    partner_errors: list[ReportedError] = []
    answer_codes: list[AnswerMeaning] = []
    """Filled by `answer_codes.explain_answer_codes`, since that takes the file and its profile."""


class PartnerAnswer(msgspec.Struct):
    reference: str
    """Of our file."""
    type: str
    accepted: bool
    matched: bool
    received_at: datetime
    vorgaenge: list[str]
    receipt: str
    """Of the partner's file."""
    errors: list[ReportedError]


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
    transit: list[TransitStep]
    state: SentState | None
    """`refused` if any part of it is. None if no answer is owed, and none has come."""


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
    vorgang_count: int = 0
    refused_count: int = 0
    answer_codes: dict[str, list[AnswerMeaning]] = {}
    """By Vorgangsnummer, for a file whose Vorgänge we have not judged. Filled like those of a Vorgang."""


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
    source: DeliverySource | None = None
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
    erased_by: str | None = None
    erased_because: str | None = None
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


async def load_history(transaction: Transaction, receipt: str, only: range | None = None) -> History:
    """With `only`, it has just the Vorgänge at those positions, and the first refused ones."""
    history = History(receipt=receipt)
    for row in await transaction.fetch("SELECT operator, reason FROM erasure WHERE receipt = $1 LIMIT 1", receipt):
        history.erased_by, history.erased_because = row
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
        facts += [await _interchanges(transaction, row[0], only)]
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


async def _interchanges(transaction: Transaction, attempt: int, only: range | None) -> list[TracedInterchange]:
    interchanges = []
    for position, findings, warnings, *facts in await transaction.fetch(
        "SELECT position, findings, warnings, verdict, mode, type, version, sender, receiver, reference"
        " FROM interchange WHERE attempt = $1 ORDER BY position",
        attempt,
    ):
        place = (attempt, position)
        facts += [findings_in(findings), findings_in(warnings), await _vorgaenge(transaction, only, *place)]
        facts += [await _our_files(transaction, *place), await _answers(transaction, _OF_INTERCHANGE, *place)]
        freed = await transaction.fetch(f"SELECT freed_at, operator, reason FROM freed WHERE {_OF_INTERCHANGE}", *place)
        facts += [Freeing(*freed[0]) if freed else None]
        counts = f"SELECT count(*), count(*) FILTER (WHERE NOT accepted) FROM vorgang WHERE {_OF_INTERCHANGE}"
        interchange = TracedInterchange(*facts, *(await transaction.fetch(counts, *place))[0])
        for file in interchange.our_files:
            if file.reference == interchange.reference and file.receiver == interchange.receiver:
                await _follow_vorgaenge(transaction, interchange, file)
        interchanges.append(interchange)
    return interchanges


async def _vorgaenge(transaction: Transaction, only: range | None, *place: int) -> list[TracedVorgang]:
    some = "" if only is None else f" AND {{0}} BETWEEN {only.start} AND {only.stop - 1}"
    is_refused = "(NOT v.accepted OR NOT r.accepted)"
    refused = [f" AND {is_refused} ORDER BY v.position LIMIT {_MOST_REFUSED}"] if some else []
    found: dict[int, TracedVorgang] = {}
    for tail in (some.format("v.position"), *refused):
        for position, routes, findings, receipt, reference, at, objections, *facts in await transaction.fetch(
            "SELECT v.position, v.routes, v.findings, a.receipt, f.reference, a.decided_at, b.findings, v.number,"
            " v.pruefidentifikator, v.accepted, v.message_id, v.routing_key, v.verdict_due, r.accepted"
            " FROM vorgang v LEFT JOIN ruling r ON r.id = v.message_id LEFT JOIN attempt a ON a.id = r.attempt"
            " LEFT JOIN our_file f ON f.attempt = r.attempt LEFT JOIN vorgang b ON b.attempt = r.attempt"
            f" WHERE v.attempt = $1 AND v.interchange = $2{tail}",
            *place,
        ):
            reply = BackendReply(receipt, reference, at, findings_in(objections)) if receipt and reference else None
            facts += [_names(routes), findings_in(findings), [], position, reply]
            found[position] = TracedVorgang(*facts)
    for position, location in await transaction.fetch(
        f"SELECT vorgang, id FROM location WHERE {_OF_INTERCHANGE}{some.format('vorgang')} ORDER BY vorgang, id", *place
    ):
        found[position].locations.append(location)
    return [found[position] for position in sorted(found)]


async def _follow_vorgaenge(transaction: Transaction, interchange: TracedInterchange, file: OurFile) -> None:
    """Give each Vorgang of a file that we sent its state. The empty number stands for the whole file."""
    name = interchange.sender, interchange.receiver, interchange.reference
    due = {row[0]: row[1] for row in await transaction.fetch(f"SELECT vorgang, due FROM owed WHERE {_OF_FILE}", *name)}
    accepted, errors = set[str](), dict[str, list[ReportedError]]()
    for answer in standing_answers(file.answers):
        numbers = set(answer.vorgaenge or [""])
        if answer.accepted:
            accepted |= numbers
            continue
        errors |= {number: [] for number in numbers - errors.keys()}
        for error in answer.errors:
            for number in numbers & {error.vorgang, error.document_number} or numbers:
                errors[number].append(error)
    for vorgang in interchange.vorgaenge:
        names = {vorgang.id, ""}
        of_the_file = [each for each in errors.get("", ()) if each.vorgang in (None, vorgang.id)]
        vorgang.partner_errors = errors.get(vorgang.id, []) + of_the_file if vorgang.id else of_the_file
        is_refused = vorgang.id in errors or "" in errors
        vorgang.state = _state_by(is_refused, due.get(vorgang.id) or due.get(""), bool(names & accepted))


def standing_answers(answers: list[PartnerAnswer]) -> list[PartnerAnswer]:
    """If the partner has read the file, a CONTRL that refuses it was its own mistake, or was meant for a resend."""
    matched = [each for each in answers if each.matched]
    return [each for each in matched if each.accepted or each.type != "CONTRL"] or matched


def sent_state(is_refused: bool, is_owed: bool, is_late: bool, is_accepted: bool) -> SentState | None:
    if is_refused:
        return "refused"
    if is_owed:
        return "overdue" if is_late else "waiting"
    return "accepted" if is_accepted else None


def _state_by(is_refused: bool, due: datetime | None, is_accepted: bool) -> SentState | None:
    return sent_state(is_refused, bool(due), bool(due and due < datetime.now(UTC)), is_accepted)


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
        said = {answer.accepted for answer in standing_answers(answers)}
        files.append(OurFile(*facts, state_after(steps), steps, _state_by(False in said, due, True in said)))
    return files


async def _answers(transaction: Transaction, condition: str, *values: object) -> list[PartnerAnswer]:
    answers, errors = [], dict[int, _Errors]()
    for attempt, interchange, numbers, receipt, *facts in await transaction.fetch(
        "SELECT attempt.id, interchange, vorgaenge, receipt, reference, type, accepted, matched, received_at"
        f" FROM answer JOIN attempt ON attempt.id = answer.attempt WHERE {condition}"
        " ORDER BY attempt.id, interchange, position",
        *values,
    ):
        facts += [_names(numbers), receipt, []]
        answers.append(answer := PartnerAnswer(*facts))
        if not answer.accepted:
            if attempt not in errors:
                errors[attempt] = await _partner_errors(transaction, attempt)
            left = errors[attempt].get((interchange, answer.reference), {})
            for number in ("", *answer.vorgaenge) if answer.vorgaenge else list(left):
                answer.errors += left.pop(number, [])
    return answers


async def _partner_errors(transaction: Transaction, attempt: int) -> _Errors:
    errors: _Errors = {}
    number = 0
    while part := await lookups.part(transaction, attempt, number):
        for interchange, event in refusing_events(part.outputs()):
            named = {each.id for each in event.vorgaenge}
            of_file = errors.setdefault((interchange, event.acknowledgement.interchange_reference), {})
            for error in event.acknowledgement.errors:
                vorgang = next((each for each in (error.vorgang, error.document_number) if each in named), None)
                of_file.setdefault(vorgang or "", []).append(error)
        number += 1
    return errors


def findings_in(packed: bytes | None) -> list[Finding]:
    return _unpack_findings(packed) if packed else []


def _names(joined: str | None) -> list[str]:
    return joined.split(", ") if joined else []
