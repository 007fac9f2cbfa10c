"""All that the ledger knows of one receipt. `trace --json` prints these structs."""

from collections.abc import AsyncIterator, Iterator
from datetime import UTC, datetime

import msgspec
from msgspec.structs import replace

from edi_adapter.ledger.database import Transaction, row_as
from edi_adapter.ledger.queries import lookups
from edi_adapter.ledger.queries.answers import (
    PartnerAnswer,
    UnreadAnswer,
    answers_of,
    answers_to,
    errors_by_vorgang,
    split_names,
    unread_answers,
)
from edi_adapter.ledger.queries.files import replacements
from edi_adapter.ledger.queries.processes import Answering, Business, answers_in, requests_in
from edi_adapter.ledger.sql import OF_FILE
from edi_adapter.ledger.stored.findings import findings_in
from edi_adapter.policy.contents import is_edifact
from edi_adapter.policy.ids import file_claim
from edi_adapter.policy.outcome import Alarm, DeliverySource, Reference, Verdict
from edi_adapter.policy.settings import Mode
from edi_adapter.policy.states import SentState, TransitState, sent_state, transit_state
from edi_codecs.engine import Finding, ReportedError

_OF_INTERCHANGE = "attempt = $1 AND interchange = $2"
MOST_NOTABLE = 50
"""Of the Vorgänge that are loaded beside those that were asked for, of each kind."""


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
    withheld: bool = False
    """A replay found it valid, and yet no decision has sent it on."""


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
    owed: str | None = None
    """CONTRL or APERAK, whether or not that has come."""
    unanswered: list[str] = []
    """The first Vorgänge whose APERAK is still owed."""
    unanswered_count: int = 0
    unread_answers: list[UnreadAnswer] = []
    undelivered: bool = False
    """The gateway has given up, and no answer shows that it has arrived all the same."""

    @property
    def refused_numbers(self) -> set[str]:
        """Give the Vorgänge that the partner refuses. The empty number stands for the whole file."""
        refusals = (each for each in self.answers if each.counts and not each.accepted)
        return {number for each in refusals for number in each.vorgaenge or [""]}

    @property
    def last_sending(self) -> TransitStep | None:
        """Give the step from which the partner's time runs: the first delivery, or else the last queueing."""
        steps = [each for each in self.transit if each.state in ("queued", "delivered")]
        # A CONTRL's refusal voids what went before it, and any other answer shows that no later sending was needed.
        for answer in (each for each in self.answers if each.matched):
            if answer.accepted or answer.type != "CONTRL":
                steps = [each for each in steps if each.at <= answer.received_at] or steps[:1]
                break
            steps = [each for each in steps if each.at > answer.received_at] or steps
        return next((each for each in steps if each.state == "delivered"), steps[-1] if steps else None)


class Successor(msgspec.Struct):
    """The file that has a freed reference now."""

    receipt: str
    received_at: datetime
    verdict: Verdict


class Freeing(msgspec.Struct):
    at: datetime
    operator: str
    reason: str
    successor: Successor | None = None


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
    sent_on_count: int = 0
    """How many Vorgänge this decision gave to backends."""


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
    """The references of the files that were sent in its place, and in theirs."""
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

    def in_effect(self, position: int) -> TracedInterchange:
        """Give the last decision on one interchange, with each Vorgang as it was when it went to a backend."""
        *earlier, last = self.versions_of(position)
        sent_on = {each.position: each for version in earlier for each in version.vorgaenge if each.message_id}
        if not (sent_on and all(each.mode == "live" for each in earlier)):
            return last
        vorgaenge = [each if each.message_id else sent_on.get(each.position, each) for each in last.vorgaenge]
        booked = sum(now.accepted and not then.accepted for now, then in zip(vorgaenge, last.vorgaenge, strict=True))
        return replace(last, vorgaenge=vorgaenge, refused_count=last.refused_count - booked)

    def outdated_refusals(self, position: int) -> list[OurFile]:
        """List the refusals that the partner got from us, and of which a replay has since let something pass."""
        *earlier, last = self.versions_of(position)
        return [
            file
            for each in earlier
            for file in each.our_files
            if file.sent and file.negative and last.mode == "live" and _refused_share(last) < _refused_share(each)
        ]

    def was_answered_anew(self, position: int) -> bool:
        """Say whether the last decision tells the partner what it has accepted, or a backend will."""
        last = self.versions_of(position)[-1]
        by_a_backend = any(each.verdict_due or each.backend_reply for each in last.vorgaenge)
        # Gas has no positive APERAK, so nothing takes one back.
        types = {file.type for file in last.our_files if file.sent}
        refusals = {file.type for file in self.outdated_refusals(position)}
        return by_a_backend or "APERAK" in types or refusals <= types

    @property
    def latest(self) -> list[TracedInterchange]:
        return next((attempt.interchanges for attempt in reversed(self.attempts) if attempt.interchanges), [])


def _refused_share(decision: TracedInterchange) -> tuple[bool, int]:
    return decision.verdict == "rejected", 0 if decision.verdict == "rejected" else decision.refused_count


async def load_history(transaction: Transaction, receipt: str, only: range | None = None) -> History:
    """Load a receipt's history. With `only`, it has just the Vorgänge at those positions, and the notable ones."""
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
    notable = {} if only is None else await _notable(transaction, history.attempts)
    for attempt in history.attempts:
        attempt.interchanges = [each async for each in _interchanges(transaction, attempt.id, only, notable)]
    if history.source == "inbound" and len(history.attempts) == history.attempt_count > 1:
        _mark_withheld(history)
    if history.source == "send" and history.latest:
        history.replaced_by = await replacements(transaction, history.attempts[0].id)
    return history


def _mark_withheld(history: History) -> None:
    for part, last in enumerate(history.latest):
        sent_on = {
            each.position for version in history.versions_of(part) for each in version.vorgaenge if each.message_id
        }
        for each in last.vorgaenge if last.mode == "live" else ():
            each.withheld = each.accepted and each.position not in sent_on


async def market_file(transaction: Transaction, history: History) -> bytes | None:
    """Load the partner's file, or the one that a backend's request or verdict became."""
    if not history.attempts:
        return None
    if history.source != "inbound":
        for file in (file for each in history.latest for file in each.our_files):
            return file.edifact.encode("latin-1")
    original = await lookups.original(transaction, history.attempts[0].id)
    return original if original is not None and (history.source == "inbound" or is_edifact(original)) else None


async def _notable(transaction: Transaction, attempts: list[Attempt]) -> dict[int, set[int]]:
    """Give the first positions, by interchange, that are refused, that a replay sent on, or that await an answer."""
    positions: dict[int, set[int]] = {}
    kinds = (
        "vorgang v LEFT JOIN ruling r ON r.id = v.message_id WHERE {} AND (NOT v.accepted OR NOT r.accepted)",
        "open_request v WHERE {} AND NOT v.silence",
        "vorgang v WHERE {} AND v.message_id IS NOT NULL",
    )
    for attempt in attempts:
        for rows in kinds if attempt.number else kinds[:2]:
            turn = "row_number() OVER (PARTITION BY v.interchange ORDER BY v.position) AS turn"
            numbered = f"SELECT v.interchange, v.position, {turn} FROM {rows.format('v.attempt = $1')}"
            sql = f"SELECT interchange, position FROM ({numbered}) n WHERE turn <= {MOST_NOTABLE}"
            for interchange, position in await transaction.fetch(sql, attempt.id):
                positions.setdefault(interchange, set()).add(position)
    return positions


async def _interchanges(
    transaction: Transaction, attempt: int, only: range | None, notable: dict[int, set[int]]
) -> AsyncIterator[TracedInterchange]:
    columns = "position, verdict, mode, type, version, sender, receiver, reference, findings, warnings"
    columns += ", sender_role, receiver_role, alarm"
    sql = f"SELECT {columns} FROM interchange WHERE attempt = $1 ORDER BY position"
    for row in await transaction.fetch_named(sql, attempt):
        place = attempt, row["position"]
        each = row_as(TracedInterchange, row | {name: findings_in(row[name]) for name in ("findings", "warnings")})
        positions = None if only is None else {*only, *notable.get(row["position"], ())}
        each.vorgaenge = await _vorgaenge(transaction, positions, *place) if positions != set() else []
        counts = "count(*), count(CASE WHEN NOT accepted THEN 1 END), count(message_id)"
        ((each.vorgang_count, each.refused_count, each.sent_on_count),) = await transaction.fetch(
            f"SELECT {counts} FROM vorgang WHERE {_OF_INTERCHANGE}", *place
        )
        each.answers = await answers_of(transaction, *place)
        each.freed = await _freeing(transaction, each, *place)
        each.our_files = [file async for file in _our_files(transaction, *place)]
        for file in each.our_files:
            if file.reference == each.reference and file.receiver == each.receiver:
                await _follow_vorgaenge(transaction, each, file)
        yield each


async def _freeing(transaction: Transaction, file: TracedInterchange, *place: int) -> Freeing | None:
    sql = f"SELECT freed_at AS at, operator, reason FROM freed WHERE {_OF_INTERCHANGE}"
    if (
        (freed := await transaction.fetch_one(Freeing, sql, *place))
        and file.sender
        and file.receiver
        and file.reference
    ):
        name = file.sender, file.receiver, file.reference
        freed.successor = await transaction.fetch_one(
            Successor,
            f"SELECT receipt, received_at, verdict FROM decision WHERE {OF_FILE} AND is_latest AND receipt = $4"
            " AND receipt <> (SELECT receipt FROM attempt WHERE id = $5)",
            *(*name, await lookups.holder_of(transaction, file_claim(Reference(*name))), place[0]),
        )
    return freed


async def _vorgaenge(transaction: Transaction, positions: set[int] | None, *place: int) -> list[TracedVorgang]:
    some = "" if positions is None else f" AND {{0}} IN ({', '.join(map(str, sorted(positions)))})"
    found: dict[int, TracedVorgang] = {}
    for row in await transaction.fetch_named(
        "SELECT v.position, v.number AS id, v.pruefidentifikator, v.accepted, v.message_id, v.routing_key,"
        " v.routes, v.findings, v.verdict_due, r.accepted AS backend_accepted,"
        " a.receipt, f.reference, a.decided_at AS at, b.findings AS objections"
        " FROM vorgang v LEFT JOIN ruling r ON r.id = v.message_id LEFT JOIN attempt a ON a.id = r.attempt"
        " LEFT JOIN our_file f ON f.attempt = r.attempt LEFT JOIN vorgang b ON b.attempt = r.attempt"
        f" WHERE v.attempt = $1 AND v.interchange = $2{some.format('v.position')}",
        *place,
    ):
        if row["receipt"] and row["reference"]:
            row["backend_reply"] = row | {"findings": findings_in(row["objections"])}
        row |= {"routes": split_names(row["routes"]), "findings": findings_in(row["findings"])}
        found[row["position"]] = row_as(TracedVorgang, row)
    for position, location in await transaction.fetch(
        f"SELECT vorgang, id FROM location WHERE {_OF_INTERCHANGE}{some.format('vorgang')} ORDER BY vorgang, id", *place
    ):
        found[position].locations.append(location)
    which = f"b.attempt = $1 AND b.interchange = $2{some.format('b.position')}"
    for (*_, position), business in (await requests_in(transaction, which, *place)).items():
        found[position].business = business
    for position, answering in (await answers_in(transaction, place[0], place[1], some)).items():
        found[position].answering = answering
    return [found[position] for position in sorted(found)]


async def _follow_vorgaenge(transaction: Transaction, interchange: TracedInterchange, file: OurFile) -> None:
    """Give each Vorgang of a file that we sent its state. The empty number stands for the whole file."""
    name = interchange.sender, interchange.receiver, interchange.reference
    owed = await transaction.fetch(f"SELECT vorgang, due FROM owed WHERE {OF_FILE} ORDER BY position", *name)
    due = {row[0]: row[1] for row in owed}
    unanswered = list(filter(None, due))
    file.unanswered, file.unanswered_count = unanswered[:MOST_NOTABLE], len(unanswered)
    accepted, errors = set[str](), dict[str, list[ReportedError]]()
    for answer in (each for each in file.answers if each.counts):
        if answer.accepted:
            accepted.update(answer.vorgaenge or [""])
            continue
        for number, some in errors_by_vorgang(answer).items():
            errors.setdefault(number, []).extend(some)
    for vorgang in interchange.vorgaenge:
        of_the_file = [each for each in errors.get("", ()) if each.vorgang in (None, vorgang.id)]
        vorgang.partner_errors = errors.get(vorgang.id, []) + of_the_file if vorgang.id else of_the_file
        is_refused, is_accepted = vorgang.id in errors or "" in errors, vorgang.id in accepted or "" in accepted
        vorgang.state = sent_state(is_refused, is_accepted, due.get(vorgang.id) or due.get(""), datetime.now(UTC))


async def _our_files(transaction: Transaction, attempt: int, interchange: int) -> AsyncIterator[OurFile]:
    for row in await transaction.fetch_named(
        "SELECT position, type, sender, receiver, reference, live AS sent, positive, negative, EXISTS"
        f" (SELECT 1 FROM undelivered u WHERE {_OF_INTERCHANGE} AND u.position = our_file.position) AS undelivered"
        f" FROM our_file WHERE {_OF_INTERCHANGE} ORDER BY position",
        *(attempt, interchange),
    ):
        place, name = (attempt, interchange, row["position"]), (row["sender"], row["receiver"], row["reference"])
        stored = await lookups.our_file(transaction, *place)
        file = row_as(OurFile, row | {"edifact": stored.edifact.decode("latin-1") if stored else ""})
        file.answer_due = await transaction.fetch_one(datetime, f"SELECT due FROM owed WHERE {OF_FILE} LIMIT 1", *name)
        file.answers = await answers_to(transaction, *name)
        file.unread_answers = await unread_answers(transaction, attempt, *name)
        if stored and stored.owed and stored.due:
            file.owed = stored.owed
            _mark_late(file, stored.due)
        said = {answer.accepted for answer in file.answers if answer.counts}
        file.state = sent_state(False in said, True in said, file.answer_due, datetime.now(UTC))
        file.transit = await _transit(transaction, *place) if file.sent else []
        file.transit_state = transit_state(step.state for step in file.transit)
        yield file


def _mark_late(file: OurFile, due: datetime) -> None:
    answered = set[str]()
    for answer in (each for each in file.answers if each.matched):
        numbers = set(answer.vorgaenge or [""]) if file.owed == "APERAK" else {""}
        if answer.type in (file.owed, "CONTRL") and not (answer.accepted and answer.type != file.owed):
            answer.late = answer.received_at > due and "" not in answered and not numbers <= answered
            answered |= numbers


async def _transit(transaction: Transaction, attempt: int, *place: int) -> list[TransitStep]:
    """Load the steps of a file of ours, oldest first. It has none until the broker has confirmed it."""
    sql = f"SELECT state, happened_at AS at, detail FROM transit WHERE {_OF_INTERCHANGE} AND position = $3 ORDER BY 2"
    steps = await transaction.fetch_as(TransitStep, sql, attempt, *place)
    done_at = await transaction.fetch_one(datetime, "SELECT done_at FROM attempt WHERE id = $1", attempt)
    # A quick gateway has the file before the ledger notes the broker's confirm.
    return [TransitStep("queued", min([done_at, *(step.at for step in steps)])), *steps] if done_at else steps
