"""What a letter says of a file of ours: which answers the partner owes, and since when."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import UTC, datetime

from edi_adapter.console.views.phrases import at, by, file_name, vorgang_name
from edi_adapter.ledger.queries.history import MOST_NOTABLE, OurFile, TracedInterchange, TracedVorgang
from edi_adapter.policy.processes.answer_due import reminder_time
from edi_adapter.present.language import GERMAN


def reminder(decision: TracedInterchange) -> Iterator[str]:
    """Yield the paragraphs, if anything is late or due soon. Nothing is owed for a file that has not arrived."""
    now = datetime.now(UTC)
    for file in decision.our_files:
        if file.undelivered or not (sending := file.last_sending):
            continue
        # A file that waited for the broker may have left after the deadline that was counted for it.
        sent_at = sending.at
        is_late = file.answer_due is not None and sent_at < file.answer_due < now
        paragraphs = [*(_reply_owed(file, decision) if is_late else ()), *_answers_owed(decision, sent_at, now)]
        if paragraphs:
            deed = "zugestellt" if sending.state == "delivered" else "gesendet"
            yield f"am {at(sent_at)} haben wir Ihnen die {file_name(decision)} {deed}."
            yield from paragraphs


def _reply_owed(file: OurFile, decision: TracedInterchange) -> Iterator[str]:
    assert file.answer_due
    owed, due = "APERAK" if file.unanswered else "CONTRL", by(file.answer_due)
    has_answered = any(each.counts for each in file.answers)
    if has_answered and file.unanswered:
        some = f"{GERMAN.number(file.unanswered_count)} von {GERMAN.number(decision.vorgang_count)} Vorgängen"
        names = [vorgang_name(decision, number) for number in file.unanswered]
        listed = _listed(names, is_cut=file.unanswered_count > len(names))
        yield f"Für {some} fehlt uns noch Ihre APERAK, die {due} fällig war:\n{listed}"
    else:
        yield f"Ihre {owed} war {due} fällig und liegt uns noch nicht {'lesbar ' if file.unread_answers else ''}vor."
    for each in file.unread_answers[-1:]:
        yield (
            f"Ihre {each.type} mit der Referenz {each.reference} ist am {at(each.received_at)} bei uns eingegangen."
            " Wir konnten sie jedoch nicht verarbeiten. Bitte senden Sie sie uns korrigiert und mit einer neuen"
            " Datenaustauschreferenz."
        )
    if has_answered and not file.unread_answers:
        yield f"Bitte senden Sie uns die fehlende {owed}."
    elif not file.unread_answers and file.transit_state == "delivered":
        yield f"Bitte senden Sie uns die {owed}."
    elif not file.unread_answers:
        yield f"Bitte prüfen Sie, ob die Datei bei Ihnen angekommen ist, und senden Sie uns die {owed}."


def _answers_owed(decision: TracedInterchange, sent_at: datetime, now: datetime) -> Iterator[str]:
    by_due: defaultdict[datetime, list[TracedVorgang]] = defaultdict(list)
    open_ones = 0
    for vorgang in decision.vorgaenge:
        business = vorgang.business
        if business and business.due and business.state in ("waiting", "overdue") and not business.silence:
            open_ones += 1
            if sent_at < business.due and reminder_time(sent_at, business.due) <= now:
                by_due[business.due].append(vorgang)
    for due, some in sorted(by_due.items()):
        listed = _listed([f"{vorgang_name(decision, each.id)} (Prüf-ID {each.pruefidentifikator})" for each in some])
        if due < now:
            yield f"Ihre fachliche Antwort war {by(due)} fällig und fehlt uns noch für:\n{listed}"
        else:
            yield f"Ihre fachliche Antwort ist {by(due)} fällig und steht noch aus für:\n{listed}"
    if by_due:
        more = " Weitere Vorgänge dieser Datei können ebenfalls offen sein." if open_ones >= MOST_NOTABLE else ""
        yield f"Bitte senden Sie uns Ihre fachliche Antwort.{more}"


def _listed(names: Sequence[str], *, is_cut: bool = False) -> str:
    return "\n".join(f"- {each}" for each in (*names, *["und weitere"] * is_cut))
