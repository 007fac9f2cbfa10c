"""The rows of `link`, and what an entry makes void of earlier ones. No I/O."""

from collections.abc import Iterable, Iterator
from datetime import datetime
from typing import Literal, NamedTuple

from edi_adapter.ledger.database import TableRow
from edi_adapter.ledger.entries import Entry
from edi_adapter.ledger.stored.packing import storable
from edi_adapter.ledger.stored.rows import vorgang_numbers
from edi_adapter.policy.outcome import Link, Reference
from edi_adapter.policy.processes.answer_due import reminder_time
from edi_adapter.policy.rulebook import Rulebook

Void = Literal["refused", "unread", "replaced"]
"""Why a request needs no answer, or an answer does not count: an APERAK, a CONTRL, or a correction."""


class Refused(NamedTuple):
    """What a partner's CONTRL or APERAK refuses of a file of ours."""

    file: Reference
    void: Void
    numbers: list[str]
    """Empty for the whole file."""


def links(entry: Entry, book: Rulebook) -> Iterator[TableRow]:
    ours = entry.arrival.source == "send"
    at = entry.decided_at if ours else entry.arrival.received_at
    for interchange, decision in enumerate(entry.decisions):
        some: Iterable[Link] = decision.links
        if entry.number and not ours:
            # A replay sends on only what no backend has had.
            sent_on = {position for position, each in enumerate(decision.vorgaenge) if each.message_id}
            some = (each for each in some if each.position in sent_on)
        yield from link_rows(interchange, some, at, ours=ours, watched=book.policy.processes.follow)


def link_rows(
    interchange: int, links: Iterable[Link], at: datetime, *, ours: bool, watched: bool
) -> Iterator[TableRow]:
    """Make the rows for a file that came or left at that time."""
    for each in links:
        remind_at = reminder_time(at, each.due) if watched and each.due and not each.silence else None
        reason = each.reason
        yield (
            *(interchange, each.position, each.is_answer, each.name, ours, each.pruefidentifikator, at),
            *((None, None, None) if each.is_answer else (each.answers, each.due, each.silence)),
            *(remind_at, each.outcome),
            *((reason.code, reason.list, storable(reason.meaning)) if reason else (None, None, None)),
        )


def refused(entry: Entry) -> list[Refused]:
    found: dict[tuple[Reference, Void, bool], list[str]] = {}
    for answer in (answer for decision in entry.decisions for answer in decision.answers):
        if answer.matched and not answer.accepted:
            void: Void = "unread" if answer.type == "CONTRL" else "refused"
            found.setdefault((answer.reference, void, not answer.vorgaenge), []).extend(vorgang_numbers(answer))
    return [Refused(file, void, numbers) for (file, void, _), numbers in found.items()]
