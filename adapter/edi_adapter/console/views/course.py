"""A file's course, from its arrival to the partner's answer, as a list of events."""

from collections.abc import Iterator
from datetime import UTC, datetime
from typing import NamedTuple

from edi_adapter.console.rendering import address
from edi_adapter.ledger.queries.history import Attempt, History, OurFile, PartnerAnswer, TracedInterchange
from edi_adapter.present.labels import STATES, TRANSIT, Tone
from edi_adapter.present.language import Language

_MOST_OF_A_KIND = 10


class CourseEvent(NamedTuple):
    at: datetime
    text: str
    tone: Tone = "plain"
    detail: str | None = None
    link: str | None = None


def course_of(history: History, part: int, language: Language) -> list[CourseEvent]:
    """Oldest first. A deadline that still runs comes last."""
    return sorted(_Narrator(history, language).events(part), key=lambda each: each.at)


class _Narrator:
    def __init__(self, history: History, language: Language) -> None:
        self._history, self._t = history, language

    def events(self, part: int) -> Iterator[CourseEvent]:
        history, t = self._history, self._t
        if history.source and history.received_at:
            text = {
                "inbound": t("Eingegangen", "Received"),
                "send": t("Vom Fachsystem beauftragt", "Asked for by a backend"),
                "verdicts": t("Rückmeldung des Fachsystems eingegangen", "A backend's verdict came"),
                "overdue": t("Dem Fachsystem als überfällig gemeldet", "Reported to the backend as overdue"),
            }[history.source]
            detail = history.transport_id or history.request_id
            if history.replaces:
                detail = ", ".join(filter(None, (detail, f"{t('ersetzt', 'in place of')} {history.replaces}")))
            # The gateway's clock may be ahead of ours.
            yield CourseEvent(min(history.received_at, history.attempts[0].decided_at), text, detail=detail)
        for attempt in history.attempts:
            yield from self._attempt(attempt, part)
        if history.parked_at:
            text = t("Verarbeitung gescheitert, Datei geparkt", "Processing failed; the file was parked")
            yield CourseEvent(history.parked_at, text, "bad", history.parked_reason)
        if history.repeated_at:
            text = t(f"{history.repeats}-mal erneut angeliefert", f"Delivered again, {history.repeats} in all")
            yield CourseEvent(
                history.repeated_at, text, detail=t("Nichts ging erneut hinaus.", "Nothing went out again.")
            )
        if history.erased_at:
            by = t(f" von {history.erased_by}", f" by {history.erased_by}") if history.erased_by else ""
            yield CourseEvent(history.erased_at, t("Gelöscht", "Erased") + by, "warn", history.erased_because)

    def _attempt(self, attempt: Attempt, part: int) -> Iterator[CourseEvent]:
        t = self._t
        if attempt.operator:
            if attempt.interchanges:
                deed = t("Erneut verarbeitet", "Replayed")
            elif attempt.route:
                deed = t(f"Erneut an {attempt.route} gegeben", f"Delivered again to {attempt.route}")
            else:
                deed = t("Erneut gesendet", "Sent again")
            yield CourseEvent(attempt.decided_at, f"{deed} {t('von', 'by')} {attempt.operator}", detail=attempt.reason)
        for decision in attempt.interchanges[part : part + 1]:
            yield from self._decision(decision, attempt.decided_at)
        if attempt.done_at is None:
            text = t("Der Broker hat die Ausgaben noch nicht bestätigt", "The broker has yet to confirm the outputs")
            yield CourseEvent(attempt.decided_at, text, "warn")

    def _decision(self, decision: TracedInterchange, at: datetime) -> Iterator[CourseEvent]:
        t, source = self._t, self._history.source
        if source == "inbound":
            label, refused, total = STATES[decision.verdict], decision.refused_count, decision.vorgang_count
            text, counts = t(label.german, label.english), (t.number(refused), t.number(total))
            if decision.mode == "shadow":
                text = t(f"Nur weitergeleitet. Im Wirkbetrieb: {text}", f"Only forwarded. If live: {text}")
            detail = t("{} von {} Vorgängen abgelehnt", "{} of {} Vorgänge refused").format(*counts)
            yield CourseEvent(at, text, label.tone, detail if refused and total > 1 else None)
        elif decision.verdict != "accepted":
            yield CourseEvent(at, t(*STATES["not-carried-out"][:2]), "bad")
        for file in decision.our_files:
            yield from self._our_file(file, at, is_reply=source == "inbound")
        replies = {each.backend_reply.receipt: each for each in decision.vorgaenge if each.backend_reply}
        for vorgang in list(replies.values())[:_MOST_OF_A_KIND]:
            if reply := vorgang.backend_reply:
                label = STATES["accepted-by-backend" if vorgang.backend_accepted else "refused-by-backend"]
                text, detail = t(label.german, label.english), f"Vorgang {vorgang.id}, APERAK {reply.reference}"
                yield CourseEvent(reply.at, text, label.tone, detail, f"/files/{reply.receipt}")
        if due := min((each.verdict_due for each in decision.vorgaenge if each.verdict_due), default=None):
            yield _deadline(due, t("Frist für das Fachsystem", "Deadline for the backend"))
        if freed := decision.freed:
            text = t(f"Referenz freigegeben von {freed.operator}", f"Reference freed by {freed.operator}")
            yield CourseEvent(freed.at, text, detail=freed.reason)

    def _our_file(self, file: OurFile, at: datetime, *, is_reply: bool) -> Iterator[CourseEvent]:
        t = self._t
        counts = ((file.positive, t("positiv", "positive")), (file.negative, t("negativ", "negative")))
        detail = ", ".join([file.reference, *(f"{t.number(count)} {word}" for count, word in counts if count)])
        text = t("{} erstellt", "{} written") if file.sent else t("{} wäre gesendet worden", "{} would have been sent")
        link = address(f"/files/{self._history.receipt}", reply=file.reference) if is_reply else None
        yield CourseEvent(at, text.format(file.type), detail=detail, link=link)
        for step in file.transit[-_MOST_OF_A_KIND:]:
            label = TRANSIT[step.state]
            yield CourseEvent(max(step.at, at), f"{file.type} {t(*label[:2])}", label.tone, step.detail)
        by_receipt: dict[str, list[PartnerAnswer]] = {}
        for answer in sorted(file.answers, key=lambda each: each.accepted):
            by_receipt.setdefault(answer.receipt, []).append(answer)
        for first, *_ in list(by_receipt.values())[:_MOST_OF_A_KIND]:
            deed = t("bestätigt", "accepts") if first.accepted else t("lehnt ab", "refuses")
            text = t(f"{first.type} des Partners {deed}", f"The partner's {first.type} {deed}")
            reason = "; ".join(f"{each.code} {t.meaning(each.meaning)}" for each in first.errors[:3]) or None
            tone: Tone = "good" if first.accepted else "bad"
            yield CourseEvent(max(first.received_at, at), text, tone, reason, f"/files/{first.receipt}")
        if file.answer_due:
            yield _deadline(file.answer_due, t("Frist für die Antwort des Partners", "Deadline for the partner"))


def _deadline(due: datetime, text: str) -> CourseEvent:
    return CourseEvent(due, text, "bad" if due < datetime.now(UTC) else "wait")
