"""Partners' CONTRL and APERAK, with their errors."""

from datetime import datetime

import msgspec

from edi_adapter.ledger.database import Transaction, row_as
from edi_adapter.ledger.queries import lookups
from edi_adapter.ledger.queries.selection import attempts_naming
from edi_adapter.ledger.sql import OF_FILE
from edi_adapter.ledger.stored.findings import findings_in
from edi_adapter.ledger.stored.refusals import refusing_events
from edi_codecs.engine import Finding, Kind, ReportedError

_Errors = dict[tuple[int, str], dict[str, list[ReportedError]]]
"""By the answer's interchange and our reference, and then by the Vorgang that they name, if any."""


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
    late: bool = False
    """It is the first answer of the kind that was owed, and came after the deadline."""
    erased: bool = False
    """Then it has no errors any more."""
    file_erased_at: datetime | None = None
    """Set if it matches nothing because our file is erased."""


class UnreadAnswer(msgspec.Struct):
    """A CONTRL or APERAK that names a file of ours, and that we have refused or hold. It settles nothing."""

    type: str
    reference: str
    """Its own."""
    receipt: str
    received_at: datetime
    finding: Finding | None


async def answers_to(transaction: Transaction, *file: str) -> list[PartnerAnswer]:
    """List the answers to the file with this sender, receiver and reference, oldest first."""
    return await _answers(transaction, OF_FILE, *file)


async def answers_of(transaction: Transaction, attempt: int, interchange: int) -> list[PartnerAnswer]:
    """List what one of the partner's files says."""
    which = "attempt = $1 AND interchange = $2"
    answers = await _answers(transaction, which, attempt, interchange)
    if not all(each.matched for each in answers):
        named = f"SELECT sender, receiver, reference FROM answer WHERE {which}"
        ours = f"own = sender AND (sender, receiver, reference) IN ({named})"
        sql = f"SELECT reference, erased_at FROM erasure WHERE {ours}"
        erased = {row[0]: row[1] for row in await transaction.fetch(sql, attempt, interchange)}
        for each in answers:
            each.file_erased_at = None if each.matched else erased.get(each.reference)
    return answers


async def unread_answers(transaction: Transaction, attempt: int, *file: str) -> list[UnreadAnswer]:
    """List those to a file of that attempt. Only the search index knows what such a file names."""
    sender, receiver, reference = file
    if not (naming := await attempts_naming(transaction, reference, attempt, receiver)):
        return []
    found = await transaction.fetch_named(
        "SELECT type, reference, receipt, received_at, findings FROM decision WHERE attempt = ANY($1) AND is_latest"
        " AND sender = $2 AND receiver = $3 AND source = 'inbound' AND type IN ('CONTRL', 'APERAK')"
        " AND verdict IN ('rejected', 'held') ORDER BY attempt",
        *(naming, receiver, sender),
    )
    answers = [row_as(UnreadAnswer, row | {"finding": next(iter(findings_in(row["findings"])), None)}) for row in found]
    return [each for each in answers if not (each.finding and each.finding.kind is Kind.DUPLICATE_FILE)]


def errors_by_vorgang(answer: PartnerAnswer) -> dict[str, list[ReportedError]]:
    """Give the errors of a refusal for each Vorgang that it refuses. The empty number stands for the whole file."""
    errors: dict[str, list[ReportedError]] = {number: [] for number in answer.vorgaenge or [""]}
    for error in answer.errors:
        named = [number for number in dict.fromkeys((error.vorgang, error.document_number)) if number in errors]
        for number in named or errors:
            errors[number or ""].append(error)
    return errors


def split_names(joined: str | None) -> list[str]:
    return joined.split(", ") if joined else []


async def _answers(transaction: Transaction, condition: str, *values: object) -> list[PartnerAnswer]:
    answers, errors = [], dict[int, _Errors]()
    columns = (
        "attempt, interchange, reference, type, accepted, matched, counts, erased, vorgaenge, receipt, received_at"
    )
    sql = f"SELECT {columns} FROM partner_answer WHERE {condition} ORDER BY turn, interchange, position"
    for row in await transaction.fetch_named(sql, *values):
        answers.append(answer := row_as(PartnerAnswer, row | {"vorgaenge": split_names(row["vorgaenge"])}))
        if not (answer.accepted or answer.erased):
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
