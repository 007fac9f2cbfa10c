"""Requests with their business answers, and answers with their requests."""

from collections import Counter
from datetime import UTC, datetime

import msgspec

from edi_adapter.ledger.database import Transaction, row_as
from edi_adapter.policy.outcome import BusinessOutcome
from edi_adapter.policy.states import BusinessState, RequestFacts, business_state

_MOST_REQUESTS = 200
"""Of one answer. A REMADV may have 50,000."""

Place = tuple[int, int, int]
"""A Vorgang's attempt, interchange and position."""


class LinkedVorgang(msgspec.Struct, kw_only=True):
    """The other side of a link. The last four are None once it is pruned or erased."""

    pruefidentifikator: str
    at: datetime
    id: str | None
    reference: str | None
    receipt: str | None
    interchange: int | None


class BusinessAnswer(LinkedVorgang, kw_only=True):
    outcome: BusinessOutcome | None
    code: str | None
    code_list: str | None
    meaning: str | None
    """These three are of its first code that refuses, or else of its first."""
    void: str | None
    """Why it does not count: it was `refused` by APERAK, `unread` by CONTRL, or `replaced`."""
    late: bool = False


class Business(msgspec.Struct):
    """How a request stands."""

    state: BusinessState
    due: datetime | None
    silence: bool
    """Whether saying nothing until then is an answer."""
    void: str | None
    answers: list[BusinessAnswer]

    @property
    def last_answer(self) -> BusinessAnswer | None:
        return next((each for each in reversed(self.answers) if not each.void), None)


class Answering(msgspec.Struct):
    """What an answer names."""

    requests: list[LinkedVorgang] = []
    """The first of those that the ledger knows."""
    count: int = 0


def _other_side(prefix: str) -> tuple[str, str]:
    """Give the columns and the joins for the Vorgang whose place is in the columns of `b` that start so."""
    return (
        "v.number AS id, i.reference, a.receipt, i.position AS interchange",
        f"LEFT JOIN attempt a ON a.id = b.{prefix}attempt"
        f" LEFT JOIN interchange i ON i.attempt = a.id AND i.position = b.{prefix}interchange"
        f" LEFT JOIN vorgang v ON v.attempt = i.attempt AND v.interchange = i.position"
        f" AND v.position = b.{prefix}position",
    )


async def requests_in(transaction: Transaction, which: str, *values: object) -> dict[Place, Business]:
    """Give how the requests stand whose `attempt`, `interchange` and `position` meet a condition on the alias `b`."""
    facts: dict[Place, RequestFacts] = {}
    sql = f"SELECT attempt, interchange, position, due, silence, void FROM link b WHERE {which} AND answers <> ''"
    for row in await transaction.fetch_named(sql, *values):
        if row["due"] or _place(row) not in facts:
            facts[_place(row)] = row_as(RequestFacts, row)
    if not facts:
        return {}
    found = {
        place: Business("unanswered", each.due, bool(each.silence), each.void, []) for place, each in facts.items()
    }
    columns, joins = _other_side("answer_")
    seen = set()
    for row in await transaction.fetch_named(
        "SELECT b.attempt, b.interchange AS asked_in, b.position, b.answer_attempt, b.answer_interchange,"
        " b.answer_position, b.answer AS pruefidentifikator, b.answered_at AS at, b.outcome, b.code, b.code_list,"
        f" b.meaning, b.void, {columns} FROM business_answer b {joins} WHERE {which} ORDER BY 4, 5, 6",
        *values,
    ):
        place = row["attempt"], row["asked_in"], row["position"]
        if (pair := (place, _place(row, "answer_"))) not in seen:
            seen.add(pair)
            found[place].answers.append(row_as(BusinessAnswer, row))
    for place, business in found.items():
        if first := next((each for each in business.answers if not each.void), None):
            first.late = bool(business.due and first.at > business.due)
        if last := business.last_answer:
            facts[place].answered_at, facts[place].outcome = last.at, last.outcome
        business.state = business_state(facts[place], datetime.now(UTC))
    return found


async def count_requests(transaction: Transaction, receipt: str, interchange: int) -> dict[BusinessState, int]:
    """Count how the requests of one file stand that have a deadline or an answer. It loads no row for each."""
    place = "b.attempt = r.attempt AND b.interchange = r.interchange AND b.position = r.position"
    last = (
        f"SELECT coalesce(b.outcome, '') FROM business_answer b WHERE {place} AND b.void IS NULL"
        " ORDER BY b.answer_attempt DESC, b.answer_interchange DESC, b.answer_position DESC LIMIT 1"
    )
    requests = (
        "SELECT l.attempt, l.interchange, l.position, max(l.due) AS due, max(l.void) AS void,"
        " max(CASE WHEN l.silence THEN 1 ELSE 0 END) AS silence FROM attempt a JOIN link l ON l.attempt = a.id"
        " WHERE a.receipt = $1 AND l.interchange = $2 AND l.answers <> '' GROUP BY l.attempt, l.interchange, l.position"
    )
    sql = f"SELECT due, void, silence, ({last}) AS outcome, count(*) AS count FROM ({requests}) r GROUP BY 1, 2, 3, 4"
    counts, now = Counter[BusinessState](), datetime.now(UTC)
    for row in await transaction.fetch_named(sql, receipt, interchange):
        answer = {"answered_at": None if row["outcome"] is None else now, "outcome": row["outcome"] or None}
        if row["due"] or answer["answered_at"]:
            counts[business_state(row_as(RequestFacts, row | answer), now)] += row["count"]
    return dict(counts)


async def answers_in(transaction: Transaction, attempt: int, interchange: int, some: str) -> dict[int, Answering]:
    """Give what each answer of a file names, by its position. `some` may add a condition on the position `{0}`."""
    sql = "SELECT DISTINCT position FROM link WHERE attempt = $1 AND interchange = $2 AND is_answer"
    sql += some.format("position")
    found = {position: Answering() for position in await transaction.fetch_as(int, sql, attempt, interchange)}
    if not found:
        return {}
    columns, joins = _other_side("")
    for row in await transaction.fetch_named(
        f"SELECT DISTINCT b.answer_position, b.attempt, b.position, b.request AS pruefidentifikator, b.asked_at AS at,"
        f" {columns} FROM business_answer b {joins}"
        f" WHERE b.answer_attempt = $1 AND b.answer_interchange = $2{some.format('b.answer_position')} ORDER BY 2, 3",
        *(attempt, interchange),
    ):
        answering = found[row["answer_position"]]
        answering.count += 1
        if answering.count <= _MOST_REQUESTS:
            answering.requests.append(row_as(LinkedVorgang, row))
    return found


def _place(row: dict[str, int], prefix: str = "") -> Place:
    return row[f"{prefix}attempt"], row[f"{prefix}interchange"], row[f"{prefix}position"]
