"""All that the ledger knows of one receipt. `trace --json` prints these structs."""

from collections.abc import AsyncIterator, Iterator
from datetime import UTC, datetime

import msgspec

from edi_adapter.ledger.database import Transaction, row_as
from edi_adapter.ledger.queries import lookups
from edi_adapter.ledger.queries.processes import Answering, Business, answers_in, requests_in
from edi_adapter.ledger.sql import OF_FILE
from edi_adapter.ledger.stored.findings import findings_in
from edi_adapter.ledger.stored.refusals import refusing_events
from edi_adapter.policy.contents import is_edifact
from edi_adapter.policy.outcome import Alarm, DeliverySource, Verdict
from edi_adapter.policy.settings import Mode
from edi_adapter.policy.states import SentState, TransitState, sent_state, transit_state
from edi_codecs.engine import Finding, ReportedError

_OF_INTERCHANGE = "attempt = $1 AND interchange = $2"
_MOST_REFUSED = 50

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
    verdict_due: datetime | None = None
    """Set while a backend owes its verdict."""
    backend_accepted: bool | None = None
    routes: list[str] = []
    findings: list[Finding] = []
    locations: list[str] = []
    position: int = 0
    backend_reply: BackendReply | None = None
    state: SentState | None = None
    """For one that we sent, unless no answer is owed."""
    partner_errors: list[ReportedError] = []
    answer_codes: list[AnswerMeaning] = []
    """Filled by `answer_codes.explain_answer_codes`, since that takes the file and its profile."""
    business: Business | None = None
    """For a request: how it stands by its business answers."""
    answering: Answering | None = None
    """For an answer: the requests that it names."""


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
    counts: bool
    """Whether it bears on the state of our file."""
    errors: list[ReportedError] = []


class TransitStep(msgspec.Struct):
    state: TransitState
    at: datetime
    detail: str | None = None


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
    answer_due: datetime | None = None
    """Set while the partner owes an answer."""
    answers: list[PartnerAnswer] = []
    transit_state: TransitState | None = None
    """None in the shadow, and until the broker has confirmed it."""
    transit: list[TransitStep] = []
    state: SentState | None = None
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
    sender: str | None = None
    receiver: str | None = None
    reference: str | None = None
    findings: list[Finding] = []
    warnings: list[Finding] = []
    vorgaenge: list[TracedVorgang] = []
    our_files: list[OurFile] = []
    answers: list[PartnerAnswer] = []
    """What this file, a partner's CONTRL or APERAK, says of ours."""
    freed: Freeing | None = None
    """Set if an operator has taken its reference from it."""
    vorgang_count: int = 0
    refused_count: int = 0
    answer_codes: dict[str, list[AnswerMeaning]] = {}
    """By Vorgangsnummer, for a file whose Vorgänge we have not judged. Filled like those of a Vorgang."""
    sender_role: str | None = None
    receiver_role: str | None = None
    """As they were known when it was judged. An earlier release did not note them."""
    alarm: Alarm | None = None
    """For a reminder, what it told the backend."""


class Attempt(msgspec.Struct):
    """The first decision, a replay, or a resend, which has no interchanges."""

    id: int
    number: int
    decided_at: datetime
    done_at: datetime | None
    operator: str | None
    reason: str | None
    route: str | None
    interchanges: list[TracedInterchange] = []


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
        """List each decision on one interchange, oldest first."""
        return [attempt.interchanges[position] for attempt in self.attempts if position < len(attempt.interchanges)]

    @property
    def latest(self) -> list[TracedInterchange]:
        return next((attempt.interchanges for attempt in reversed(self.attempts) if attempt.interchanges), [])


async def load_history(transaction: Transaction, receipt: str, only: range | None = None) -> History:
    """Load a receipt's history. With `only`, it has just the Vorgänge at those positions, and the first refused."""
    facts = {"receipt": receipt}
    for sql in (
        "SELECT operator AS erased_by, reason AS erased_because FROM erasure WHERE receipt = $1 LIMIT 1",
        "SELECT attempts AS attempt_count, repeats, repeated_at, erased_at FROM receipt WHERE id = $1",
        "SELECT source, recorded_at AS parked_at, reason AS parked_reason FROM parked WHERE receipt = $1",
    ):
        facts |= next(iter(await transaction.fetch_named(sql, receipt)), {})
    attempts = await transaction.fetch_named(
        "SELECT id, number, decided_at, done_at, operator, reason, route, source, received_at, transport_id,"
        " request_id, transport_receiver, replaces FROM attempt WHERE receipt = $1 ORDER BY number",
        receipt,
    )
    history = row_as(History, facts | (attempts[-1] if attempts else {}) | {"attempts": attempts})
    for attempt in history.attempts:
        attempt.interchanges = [each async for each in _interchanges(transaction, attempt.id, only)]
    if history.source == "send" and history.latest:
        history.replaced_by = await _replacements(transaction, history)
    return history


async def market_file(transaction: Transaction, history: History) -> bytes | None:
    """Load the partner's file, or the one that a backend's request or verdict became."""
    if not history.attempts:
        return None
    if history.source != "inbound":
        for file in (file for each in history.latest for file in each.our_files):
            return file.edifact.encode("latin-1")
    original = await lookups.original(transaction, history.attempts[0].id)
    return original if original is not None and (history.source == "inbound" or is_edifact(original)) else None


async def _replacements(transaction: Transaction, history: History) -> list[str]:
    request = history.latest[0]
    found = await transaction.fetch(
        "SELECT sender, reference FROM replacement WHERE replaces = ANY($1) AND attempt > $2 ORDER BY attempt",
        *([name for name in (history.request_id, request.reference) if name], history.attempts[0].id),
    )
    # A request that we refused has no sender.
    return [reference for sender, reference in found if request.sender in (None, sender)]


async def _interchanges(transaction: Transaction, attempt: int, only: range | None) -> AsyncIterator[TracedInterchange]:
    columns = "position, verdict, mode, type, version, sender, receiver, reference, findings, warnings"
    columns += ", sender_role, receiver_role, alarm"
    sql = f"SELECT {columns} FROM interchange WHERE attempt = $1 ORDER BY position"
    for row in await transaction.fetch_named(sql, attempt):
        place = attempt, row["position"]
        each = row_as(TracedInterchange, row | {name: findings_in(row[name]) for name in ("findings", "warnings")})
        each.vorgaenge = await _vorgaenge(transaction, only, *place)
        each.vorgang_count = await transaction.count(f"vorgang WHERE {_OF_INTERCHANGE}", *place)
        each.refused_count = await transaction.count(f"vorgang WHERE {_OF_INTERCHANGE} AND NOT accepted", *place)
        each.answers = await _answers(transaction, _OF_INTERCHANGE, *place)
        freed = f"SELECT freed_at AS at, operator, reason FROM freed WHERE {_OF_INTERCHANGE}"
        each.freed = await transaction.fetch_one(Freeing, freed, *place)
        each.our_files = [file async for file in _our_files(transaction, *place)]
        for file in each.our_files:
            if file.reference == each.reference and file.receiver == each.receiver:
                await _follow_vorgaenge(transaction, each, file)
        yield each


async def _vorgaenge(transaction: Transaction, only: range | None, *place: int) -> list[TracedVorgang]:
    some = "" if only is None else f" AND {{0}} BETWEEN {only.start} AND {only.stop - 1}"
    refused = [f" AND (NOT v.accepted OR NOT r.accepted) ORDER BY v.position LIMIT {_MOST_REFUSED}"] if some else []
    found: dict[int, TracedVorgang] = {}
    for tail in (some.format("v.position"), *refused):
        for row in await transaction.fetch_named(
            "SELECT v.position, v.number AS id, v.pruefidentifikator, v.accepted, v.message_id, v.routing_key,"
            " v.routes, v.findings, v.verdict_due, r.accepted AS backend_accepted,"
            " a.receipt, f.reference, a.decided_at AS at, b.findings AS objections"
            " FROM vorgang v LEFT JOIN ruling r ON r.id = v.message_id LEFT JOIN attempt a ON a.id = r.attempt"
            " LEFT JOIN our_file f ON f.attempt = r.attempt LEFT JOIN vorgang b ON b.attempt = r.attempt"
            f" WHERE v.attempt = $1 AND v.interchange = $2{tail}",
            *place,
        ):
            if row["receipt"] and row["reference"]:
                row["backend_reply"] = row | {"findings": findings_in(row["objections"])}
            row |= {"routes": _names(row["routes"]), "findings": findings_in(row["findings"])}
            found[row["position"]] = row_as(TracedVorgang, row)
    for position, location in await transaction.fetch(
        f"SELECT vorgang, id FROM location WHERE {_OF_INTERCHANGE}{some.format('vorgang')} ORDER BY vorgang, id", *place
    ):
        found[position].locations.append(location)
    which = f"b.attempt = $1 AND b.interchange = $2{some.format('b.position')}"
    for (*_, position), business in (await requests_in(transaction, which, *place)).items():
        found[position].business = business
    for position, answering in (await answers_in(transaction, place[0], place[1], only)).items():
        found[position].answering = answering
    return [found[position] for position in sorted(found)]


async def _follow_vorgaenge(transaction: Transaction, interchange: TracedInterchange, file: OurFile) -> None:
    """Give each Vorgang of a file that we sent its state. The empty number stands for the whole file."""
    name = interchange.sender, interchange.receiver, interchange.reference
    due = {row[0]: row[1] for row in await transaction.fetch(f"SELECT vorgang, due FROM owed WHERE {OF_FILE}", *name)}
    accepted, errors = set[str](), dict[str, list[ReportedError]]()
    for answer in (each for each in file.answers if each.counts):
        numbers = set(answer.vorgaenge or [""])
        if answer.accepted:
            accepted |= numbers
            continue
        errors |= {number: [] for number in numbers - errors.keys()}
        for error in answer.errors:
            for number in numbers & {error.vorgang, error.document_number} or numbers:
                errors[number].append(error)
    for vorgang in interchange.vorgaenge:
        of_the_file = [each for each in errors.get("", ()) if each.vorgang in (None, vorgang.id)]
        vorgang.partner_errors = errors.get(vorgang.id, []) + of_the_file if vorgang.id else of_the_file
        is_refused, is_accepted = vorgang.id in errors or "" in errors, vorgang.id in accepted or "" in accepted
        vorgang.state = sent_state(is_refused, is_accepted, due.get(vorgang.id) or due.get(""), datetime.now(UTC))


async def _our_files(transaction: Transaction, attempt: int, interchange: int) -> AsyncIterator[OurFile]:
    for row in await transaction.fetch_named(
        "SELECT position, type, sender, receiver, reference, live AS sent, positive, negative FROM our_file"
        f" WHERE {_OF_INTERCHANGE} ORDER BY position",
        *(attempt, interchange),
    ):
        place, name = (attempt, interchange, row["position"]), (row["sender"], row["receiver"], row["reference"])
        stored = await lookups.our_file(transaction, *place)
        file = row_as(OurFile, row | {"edifact": stored.edifact.decode("latin-1") if stored else ""})
        file.answer_due = await transaction.fetch_one(datetime, f"SELECT due FROM owed WHERE {OF_FILE} LIMIT 1", *name)
        file.answers = await _answers(transaction, OF_FILE, *name)
        said = {answer.accepted for answer in file.answers if answer.counts}
        file.state = sent_state(False in said, True in said, file.answer_due, datetime.now(UTC))
        file.transit = await _transit(transaction, *place) if file.sent else []
        file.transit_state = transit_state(step.state for step in file.transit)
        yield file


async def _transit(transaction: Transaction, attempt: int, *place: int) -> list[TransitStep]:
    """Load the steps of a file of ours, oldest first. It has none until the broker has confirmed it."""
    sql = f"SELECT state, happened_at AS at, detail FROM transit WHERE {_OF_INTERCHANGE} AND position = $3 ORDER BY 2"
    steps = await transaction.fetch_as(TransitStep, sql, attempt, *place)
    done_at = await transaction.fetch_one(datetime, "SELECT done_at FROM attempt WHERE id = $1", attempt)
    # A quick gateway has the file before the ledger notes the broker's confirm.
    return [TransitStep("queued", min([done_at, *(step.at for step in steps)])), *steps] if done_at else steps


async def _answers(transaction: Transaction, condition: str, *values: object) -> list[PartnerAnswer]:
    answers, errors = [], dict[int, _Errors]()
    columns = "attempt, interchange, reference, type, accepted, matched, counts, vorgaenge, receipt, received_at"
    sql = f"SELECT {columns} FROM partner_answer WHERE {condition} ORDER BY attempt, interchange, position"
    for row in await transaction.fetch_named(sql, *values):
        answers.append(answer := row_as(PartnerAnswer, row | {"vorgaenge": _names(row["vorgaenge"])}))
        if not answer.accepted:
            if (attempt := row["attempt"]) not in errors:
                errors[attempt] = await _partner_errors(transaction, attempt)
            left = errors[attempt].get((row["interchange"], answer.reference), {})
            for number in ("", *answer.vorgaenge) if answer.vorgaenge else list(left):
                answer.errors += left.pop(number, [])
    return answers


async def _partner_errors(transaction: Transaction, attempt: int) -> _Errors:
    errors: _Errors = {}
    async for packed in lookups.parts_of(transaction, attempt):
        for interchange, event in refusing_events(packed.outputs()):
            named = {each.id for each in event.vorgaenge}
            of_file = errors.setdefault((interchange, event.acknowledgement.interchange_reference), {})
            for error in event.acknowledgement.errors:
                vorgang = next((each for each in (error.vorgang, error.document_number) if each in named), None)
                of_file.setdefault(vorgang or "", []).append(error)
    return errors


def _names(joined: str | None) -> list[str]:
    return joined.split(", ") if joined else []
