"""The story of a receipt, told once: `trace` prints it as an outline, and the console as a timeline."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import UTC, datetime
from typing import NamedTuple, cast

from edi_adapter.ledger.queries.answers import PartnerAnswer
from edi_adapter.ledger.queries.history import (
    Attempt,
    History,
    OurFile,
    TracedInterchange,
    TracedVorgang,
)
from edi_adapter.ledger.stored.search_terms import word_of
from edi_adapter.policy.outcome import DeliverySource
from edi_adapter.present.business import name_of, reason_of, remarks_on, standing
from edi_adapter.present.labels import STATES, TRANSIT, Tone
from edi_adapter.present.language import ENGLISH, Language
from edi_adapter.present.story_details import MOST_LINES, answer_code_lines, error_lines, fate_of, finding_lines
from edi_adapter.present.wording import counted, german_time

_MOST_IN_A_SUMMARY = 3
_VERDICTS = {
    "accepted": "accepted",
    "partial": "accepted in part",
    "rejected": "refused",
    "unvalidated": "forwarded without validation",
    "held": "held, and not answered",
}
_SENT_STATES = {
    None: "no answer is owed",
    "waiting": "waiting for the partner's answer",
    "overdue": "the partner's answer is overdue",
    "accepted": "received by the partner",
    "refused": "refused by the partner",
}
_OUTCOMES: dict[str | None, tuple[str, str, Tone]] = {
    "accepts": (": Zustimmung", " confirms it", "good"),
    "refuses": (": Ablehnung", " refuses it", "bad"),
    None: ("", " came", "plain"),
}
_ALARMS = {
    None: ("Empfangsbestätigung als überfällig gemeldet", "The partner's answer was reported overdue"),
    "verdict-overdue": ("Fachsystem an seine Rückmeldung erinnert", "The backend's verdict was reported overdue"),
    "answer-due-soon": ("Fachliche Antwort als bald fällig gemeldet", "The business answer was reported as due soon"),
    "answer-overdue": ("Fachliche Antwort als überfällig gemeldet", "The business answer was reported overdue"),
}


class Event(NamedTuple):
    text: str
    at: datetime | None = None
    """An event without a time is only in the outline."""
    detail: str | None = None
    tone: Tone = "plain"
    by: str | None = None
    preposition: str | None = "at"
    """Before its time in the outline, which leaves the time out if there is none."""
    inner: Sequence["Event | str"] = ()
    """What belongs under it. A plain line is only in the outline."""
    summary: str | None = None
    """For the timeline, in place of the detail."""
    receipt: str | None = None
    reply: str | None = None
    """These two name a file that the timeline links to."""


Story = Iterator[Event | str]


def outline(history: History, term: str) -> Iterator[str]:
    """Tell it in English. Of a long file it tells the Vorgänge that the term names, or else the first and refused."""
    title = "; ".join(map(_title, history.latest[:3])) or "A delivery"
    return _lines(Event(title, inner=list(_Narrator(history, ENGLISH, term).story(slice(None)))))


def timeline(history: History, part: int, language: Language) -> list[Event]:
    """List the events of one interchange, oldest first. A deadline that still runs comes last."""
    story = _Narrator(history, language, "").story(slice(part, part + 1))
    events = list(_timed(story, datetime.min.replace(tzinfo=UTC)))
    if history.attempts:
        # The gateway's clock may be ahead of ours, and the arrival is still to come first.
        events[0] = events[0]._replace(at=min(_time(events[0]), history.attempts[0].decided_at))
    return sorted(events, key=_time)


def outdated_refusal(history: History, part: int, t: Language) -> Event | None:
    """Tell that a replay has let pass what the partner still takes for refused."""
    if not (refusals := history.outdated_refusals(part)) or history.was_answered_anew(part):
        return None
    names = ", ".join(f"{each.type} {each.reference}" for each in refusals)
    german = f"Der Partner hat noch unsere Ablehnung ({names}) und weiß nicht, dass sie überholt ist."
    english = f"The partner still holds our refusal ({names}), and does not know that it is out of date."
    return Event(t(f"{german} Er könnte die Vorgänge noch einmal senden.", english), tone="warn")


def erasure(at: datetime, operator: str | None, reason: str | None) -> str:
    return next(_lines(Event("erased", at, reason, by=operator)))


def _lines(event: Event) -> Iterator[str]:
    when = f" {event.preposition} {german_time(event.at)}" if event.at and event.preposition else ""
    yield f"{event.text}{when}{f' by {event.by}' if event.by else ''}{f': {event.detail}' if event.detail else ''}"
    for each in event.inner:
        yield from (f"  {line}" for line in ([each] if isinstance(each, str) else _lines(each)))


def _timed(story: Iterable[Event | str], earliest: datetime) -> Iterator[Event]:
    """Yield the events that have a time. Whatever another's clock says, none comes before the one that it is under."""
    for each in story:
        if isinstance(each, Event):
            if each.at:
                yield (each := each._replace(at=max(each.at, earliest)))
            yield from _timed(each.inner, each.at or earliest)


def _time(event: Event) -> datetime:
    return cast(datetime, event.at)


def _title(interchange: TracedInterchange) -> str:
    kind = " ".join(filter(None, [interchange.type, interchange.version])) or "File"
    if interchange.reference is None:
        return f"{kind} without a readable reference"
    return f"{kind} {interchange.reference} from {interchange.sender} to {interchange.receiver}"


class _Narrator:
    def __init__(self, history: History, language: Language, term: str) -> None:
        self._history, self._t, self._word = history, language, word_of(term)

    def story(self, parts: slice) -> Story:
        history, t = self._history, self._t
        if history.source and history.received_at:
            yield self._arrival(history.source, history.received_at)
        yield f"Receipt {history.receipt}"
        if history.parked_at:
            text = t("Verarbeitung gescheitert, Datei geparkt", "Parked in the dead queue")
            yield Event(text, history.parked_at, history.parked_reason, "bad")
        for attempt in history.attempts:
            yield from self._attempt(attempt, parts)
        yield from filter(None, (outdated_refusal(history, part, t) for part in range(len(history.latest))[parts]))
        if history.replaced_by:
            yield f"Replaced by our file {', '.join(history.replaced_by)}"
        if history.repeated_at:
            times = counted(history.repeats, "more time")
            text = t(f"{history.repeats}-mal erneut angeliefert", f"The transport delivered it {times}, last")
            yield Event(text, history.repeated_at, t("Nichts ging erneut hinaus.", "nothing was sent again"))
        if history.erased_at:
            text = t("Gelöscht", "Its content was erased")
            yield Event(text, history.erased_at, history.erased_because, "warn", history.erased_by)
        elif history.attempt_count > len(history.attempts):
            yield "What is older than the retention time has been pruned"

    def _arrival(self, source: DeliverySource, at: datetime) -> Event:
        history, t = self._history, self._t
        text = {
            "inbound": t("Eingegangen", "Received"),
            "send": t("Vom Fachsystem beauftragt", "Asked for by a backend"),
            "verdicts": t("Rückmeldung des Fachsystems eingegangen", "A backend's verdict came"),
            "overdue": t(*_ALARMS[next((each.alarm for each in history.latest), None)]),
        }[source]
        ids = {
            t("Transport-ID", "transport id"): history.transport_id,
            t("Auftrag", "request id"): history.request_id,
            t("eingegangen für", "arrived for"): history.transport_receiver,
            t("ersetzt", "in place of"): history.replaces,
        }
        return Event(text, at, ", ".join(f"{name} {value}" for name, value in ids.items() if value))

    def _attempt(self, attempt: Attempt, parts: slice) -> Story:
        t, at = self._t, attempt.decided_at
        story = [event for each in attempt.interchanges[parts] for event in self._decision(each, attempt)]
        if attempt.done_at is None:
            text = t("Der Broker hat die Ausgaben noch nicht bestätigt", "The broker has yet to confirm the outputs")
            story.append(Event(text, at, tone="warn", preposition=None))
        if attempt.operator is None:
            return iter(story)
        if attempt.interchanges:
            deed = t("Erneut verarbeitet", "Replayed")
        elif attempt.route:
            deed = t(f"Erneut an {attempt.route} gegeben", f"Vorgänge delivered again to {attempt.route}")
        else:
            deed = t("Erneut gesendet", "Our file was sent again")
        return iter([Event(deed, at, attempt.reason, by=attempt.operator, inner=story)])

    def _decision(self, decision: TracedInterchange, attempt: Attempt) -> Story:
        t, is_theirs = self._t, self._history.source == "inbound"
        findings = [*finding_lines(decision.findings), *finding_lines(decision.warnings, "Warning: ")]
        if is_theirs and (decision.sender_role or decision.receiver_role):
            findings.insert(0, f"Roles: {decision.sender_role or 'unknown'} to {decision.receiver_role or 'unknown'}")
        yield self._verdict(decision, attempt)._replace(preposition=None, inner=findings)
        yield from self._vorgaenge(decision)
        for answer in decision.answers[:MOST_LINES]:
            unknown = "" if answer.matched else ", which matches nothing that the ledger has"
            if answer.file_erased_at:
                unknown = f", which was erased at {german_time(answer.file_erased_at)}"
            yield Event(
                f"It {_says([answer])} our file {answer.reference}{unknown}", inner=[*error_lines(answer.errors)]
            )
        yield from (self._our_file(file, attempt.decided_at) for file in decision.our_files)
        due = min((each.verdict_due for each in decision.vorgaenge if each.verdict_due), default=None)
        if is_theirs and not (decision.our_files or any(each.backend_reply for each in decision.vorgaenge)):
            yield "No reply from us yet" if due else "No reply from us"
        if due:
            yield _deadline(t("Frist für das Fachsystem", "The backend owes a verdict"), due)
        waiting = (each.business for each in decision.vorgaenge if each.business and not each.business.silence)
        due = min((each.due for each in waiting if each.due and each.state in ("waiting", "overdue")), default=None)
        if due and (is_theirs or not any(each.undelivered for each in decision.our_files)):
            ours = t("Frist für unsere fachliche Antwort", "We owe a business answer")
            theirs = t("Frist für die fachliche Antwort des Partners", "The partner owes a business answer")
            yield _deadline(ours if is_theirs else theirs, due)
        if freed := decision.freed:
            yield Event(t("Referenz freigegeben", "Its reference was freed"), freed.at, freed.reason, by=freed.operator)

    def _verdict(self, decision: TracedInterchange, attempt: Attempt) -> Event:
        t, source, verdict = self._t, self._history.source, _VERDICTS[decision.verdict]
        label = STATES[decision.verdict if source == "inbound" else "not-carried-out"]
        german = label.german
        if source == "verdicts":
            verdict = "carried out" if decision.verdict == "accepted" else "not carried out"
        elif source == "send" and decision.our_files:
            verdict, refused = (
                f"sent; {_SENT_STATES[decision.our_files[0].state]}",
                decision.our_files[0].refused_numbers,
            )
            if "" not in refused and 0 < len(refused) < decision.vorgang_count:
                verdict = f"sent; {len(refused)} of {decision.vorgang_count} Vorgänge refused by the partner"
        elif source == "overdue":
            verdict = "the backend was told"
        elif decision.mode == "shadow":
            german = f"Nur weitergeleitet. Im Wirkbetrieb: {german}"
            verdict = f"in the shadow, so only forwarded; it would have been {verdict}"
        elif decision.mode == "off":
            verdict = "switched off, so only forwarded"
        text = t(german, f"Verdict{f' on {decision.reference}' if attempt.interchanges[1:] else ''}: {verdict}")
        if source != "inbound" and decision.verdict == "accepted":
            return Event(text)
        some, total = t.number(decision.refused_count), t.number(decision.vorgang_count)
        counts = t(f"{some} von {total} Vorgängen abgelehnt", f"{some} of {total} Vorgänge refused")
        is_mixed = decision.refused_count and decision.vorgang_count > 1 and source == "inbound"
        return Event(text, attempt.decided_at, tone=label.tone, summary=counts if is_mixed else None)

    def _vorgaenge(self, decision: TracedInterchange) -> Story:
        shown = [each for each in decision.vorgaenge if self._names(each.id, each.message_id, *each.locations)]
        shown = shown or decision.vorgaenge
        if len(shown) > MOST_LINES:
            shown = sorted(shown, key=lambda each: not _is_refused(each))[:MOST_LINES]
        yield from (self._vorgang(each, decision) for each in shown)
        if more := len(decision.vorgaenge) - len(shown):
            yield f"... and {counted(more, 'other Vorgang', 'other Vorgänge')}; --json lists all"
        unjudged = list(filter(self._names, decision.answer_codes)) or list(decision.answer_codes)
        for number in unjudged[:MOST_LINES]:
            yield Event(f"Vorgang {number}", inner=[*answer_code_lines(decision.answer_codes[number])])
        if unjudged[MOST_LINES:]:
            yield f"... and {len(unjudged) - MOST_LINES} more; --json lists all"

    def _names(self, *names: str | None) -> bool:
        """Say whether the term is one of these."""
        return self._word in map(word_of, filter(None, names))

    def _vorgang(self, vorgang: TracedVorgang, decision: TracedInterchange) -> Event:
        was_told = any(file.sent for file in decision.our_files)
        inner: list[Event | str] = [*finding_lines(vorgang.findings, told=was_told)]
        inner += answer_code_lines(vorgang.answer_codes)
        if reply := vorgang.backend_reply:
            label = STATES["accepted-by-backend" if vorgang.backend_accepted else "refused-by-backend"]
            text, detail = self._t(label.german, label.english), f"Vorgang {vorgang.id}, APERAK {reply.reference}"
            told = [*finding_lines(reply.findings, told=True)]
            inner.append(Event(text, reply.at, detail, label.tone, inner=told, receipt=reply.receipt))
        if self._history.source == "inbound":
            fate = fate_of(vorgang, decision)
        else:
            fate = _SENT_STATES[vorgang.state] if vorgang.state else "valid" if vorgang.accepted else "refused"
        inner += self._process(vorgang)
        if (business := vorgang.business) and (business.due or business.answers):
            words = standing(business, ENGLISH)
            fate += f"; {words[0].lower()}{words[1:]}"
        place = f" at {', '.join(vorgang.locations)}" if vorgang.locations else ""
        return Event(f"Vorgang {vorgang.id} ({vorgang.pruefidentifikator}){place}", detail=fate, inner=inner)

    def _process(self, vorgang: TracedVorgang) -> Story:
        """Tell what a Vorgang answers, and what has answered it."""
        t, is_theirs = self._t, self._history.source == "inbound"
        if answering := vorgang.answering:
            yield from (f"It answers {name_of(each, ENGLISH)}" for each in answering.requests[:MOST_LINES])
            if answering.count > MOST_LINES:
                yield f"... and {answering.count - MOST_LINES} more"
            elif not answering.count:
                yield "It answers nothing that we sent" if is_theirs else "It answers no request that the ledger has"
        for answer in vorgang.business.answers[-MOST_LINES:] if vorgang.business else ():
            german, english, tone = _OUTCOMES[answer.outcome]
            who = t("Unsere Antwort", "Our answer") if is_theirs else t("Antwort des Partners", "The partner's answer")
            detail = "; ".join(filter(None, [name_of(answer, t), reason_of(answer), *remarks_on(answer, t)]))
            text = t(f"{who} auf {vorgang.id}{german}", f"{who}{english}")
            yield Event(text, answer.at, detail, "plain" if answer.void else tone, receipt=answer.receipt)

    def _our_file(self, file: OurFile, at: datetime) -> Event:
        t, inner = self._t, []
        for step in file.transit[-MOST_LINES:]:
            label = TRANSIT[step.state]
            text = t(f"{file.type} {label.german}", label.english.capitalize())
            inner.append(Event(text, step.at, step.detail, label.tone))
        alike: dict[tuple[str, bool], list[PartnerAnswer]] = {}
        for answer in sorted(file.answers, key=lambda each: each.accepted):
            alike.setdefault((answer.receipt, answer.accepted), []).append(answer)
        inner += [self._partners_answer(each) for each in list(alike.values())[:MOST_LINES]]
        for each in file.unread_answers[-MOST_LINES:]:
            text = t(f"{each.type} des Partners war nicht lesbar", f"The partner's {each.type} could not be processed")
            detail = f"{each.reference}: {t.finding(each.finding)}" if each.finding else each.reference
            inner.append(Event(text, each.received_at, detail, "warn", receipt=each.receipt))
        if file.answer_due and not file.undelivered:
            text = t("Frist für die Empfangsbestätigung des Partners", "The partner owes an answer")
            inner.append(_deadline(text, file.answer_due))
        counts = ((file.positive, t("positiv", "positive")), (file.negative, t("negativ", "negative")))
        content = "".join(f", {t.number(count)} {word}" for count, word in counts if count)
        name = f"{file.type} {file.reference} to {file.receiver}{content}"
        if file.sent:
            text = t(f"{file.type} erstellt", f"Our {name}")
            state = TRANSIT[file.transit_state].english if file.transit_state else "not queued yet"
        else:
            text, state = t(f"{file.type} wäre gesendet worden", f"We would have sent {name}"), None
        event = Event(text, at, state, preposition=None, inner=inner, summary=file.reference + t(content, ""))
        is_reply = self._history.source == "inbound"
        return event._replace(receipt=self._history.receipt, reply=file.reference) if is_reply else event

    def _partners_answer(self, messages: list[PartnerAnswer]) -> Event:
        """Tell as one the messages of a partner's file that all accept, or all refuse."""
        t, first, errors = self._t, messages[0], [error for each in messages for error in each.errors]
        deed = t("bestätigt den Empfang" if first.accepted else "lehnt ab", f"{_says(messages)} it")
        remarks = {
            t("nach Ablauf der Frist", "after the deadline"): any(each.late for each in messages),
            t("inzwischen gelöscht", "since erased"): first.erased,
            t("zählt nicht", "does not count"): not any(each.counts for each in messages),
        }
        detail = "; ".join(remark for remark, holds in remarks.items() if holds)
        numbers = [number for each in messages for number in each.vorgaenge]
        named = ", ".join(numbers[:_MOST_IN_A_SUMMARY]) + (", …" if numbers[_MOST_IN_A_SUMMARY:] else "")
        named = f"{t.number(len(numbers))} Vorgänge: {named}" if numbers[1:] else named and f"Vorgang {named}"
        causes = list(dict.fromkeys(f"{each.code} {t.error(each)}" for each in errors))[:_MOST_IN_A_SUMMARY]
        return Event(
            t(f"{first.type} des Partners {deed}", f"The partner's {first.type} {deed}"),
            first.received_at,
            detail,
            tone="good" if first.accepted else "bad",
            inner=[*error_lines(errors)],
            summary="; ".join(filter(None, [named, *causes, detail])),
            receipt=first.receipt,
        )


def _says(messages: list[PartnerAnswer]) -> str:
    numbers = [number for each in messages for number in each.vorgaenge]
    more = f" and {len(numbers) - MOST_LINES} more" if numbers[MOST_LINES:] else ""
    part = f" Vorgang {', '.join(numbers[:MOST_LINES])}{more} of" if numbers else ""
    return f"{'accepts' if messages[0].accepted else 'refuses'}{part}"


def _is_refused(vorgang: TracedVorgang) -> bool:
    return not vorgang.accepted or vorgang.backend_accepted is False or vorgang.state == "refused"


def _deadline(text: str, due: datetime) -> Event:
    return Event(text, due, tone="bad" if due < datetime.now(UTC) else "wait", preposition="by")
