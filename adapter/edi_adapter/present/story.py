"""A receipt's history in a clerk's words."""

from collections.abc import Iterable, Iterator
from datetime import datetime

from edi_adapter.cli.tooling import counted, german
from edi_adapter.ledger.queries.history import (
    AnswerMeaning,
    Attempt,
    History,
    OurFile,
    PartnerAnswer,
    TracedInterchange,
    TracedVorgang,
)
from edi_adapter.ledger.stored.search_terms import word_of
from edi_codecs.messages.acknowledgements import ReportedError
from edi_codecs.syntax.findings import Finding

_MOST_LINES = 20
_SOURCES = {
    "inbound": "Received",
    "send": "Asked for by a backend",
    "verdicts": "A backend's verdict came",
    "overdue": "The partner's answer was reported overdue",
}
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
    "accepted": "accepted by the partner",
    "refused": "refused by the partner",
}
_STATES = {
    None: "not queued yet",
    "queued": "queued for the gateway",
    "handed-over": "handed over to the gateway",
    "delivered": "delivered to the partner",
    "failed": "failed at the gateway",
}


def tell(history: History, term: str) -> Iterator[str]:
    """Of a long file, only the Vorgänge that the term names are told, or else the first, with refused ones first."""
    yield "; ".join(_title(interchange) for interchange in history.latest[:3]) or "A delivery"
    if history.source and history.received_at:
        ids = {"transport id": history.transport_id, "request id": history.request_id}
        ids |= {"arrived for": history.transport_receiver, "in place of": history.replaces}
        named = "".join(f", {name} {value}" for name, value in ids.items() if value)
        yield f"  {_SOURCES[history.source]} at {german(history.received_at)}{named}"
    yield f"  Receipt {history.receipt}"
    if history.parked_at:
        yield f"  Parked in the dead queue at {german(history.parked_at)}: {history.parked_reason}"
    for attempt in history.attempts:
        yield from _indented(_attempt(history, attempt, term))
    if history.replaced_by:
        yield f"  Replaced by our file {', '.join(history.replaced_by)}"
    if history.repeated_at:
        times = counted(history.repeats, "more time")
        yield f"  The transport delivered it {times}, last at {german(history.repeated_at)}; nothing was sent again"
    if history.erased_at:
        yield f"  Its content was {erased(history.erased_at, history.erased_by, history.erased_because)}"
    elif history.attempt_count > len(history.attempts):
        yield "  What is older than the retention time has been pruned"


def erased(at: datetime, operator: str | None, reason: str | None) -> str:
    return f"erased at {german(at)}{f' by {operator}' if operator else ''}{f': {reason}' if reason else ''}"


def _title(interchange: TracedInterchange) -> str:
    kind = " ".join(filter(None, [interchange.type, interchange.version])) or "File"
    if interchange.reference is None:
        return f"{kind} without a readable reference"
    return f"{kind} {interchange.reference} from {interchange.sender} to {interchange.receiver}"


def _attempt(history: History, attempt: Attempt, term: str) -> Iterator[str]:
    lines = [line for each in attempt.interchanges for line in _interchange(history, each, term, attempt)]
    if attempt.done_at is None:
        lines.append("The broker has not confirmed these outputs yet; a worker will publish them")
    if attempt.operator is None:
        yield from lines
        return
    if attempt.interchanges:
        deed = "Replayed"
    else:
        deed = f"Vorgänge delivered again to {attempt.route}" if attempt.route else "Our file was sent again"
    yield f"{deed} at {german(attempt.decided_at)} by {attempt.operator}: {attempt.reason}"
    yield from _indented(lines)


def _interchange(history: History, interchange: TracedInterchange, term: str, attempt: Attempt) -> Iterator[str]:
    verdict = _VERDICTS[interchange.verdict]
    if history.source == "verdicts":
        verdict = "carried out" if interchange.verdict == "accepted" else "not carried out"
    elif history.source == "send" and interchange.our_files:
        verdict = f"sent; {_SENT_STATES[interchange.our_files[0].state]}"
    elif history.source == "overdue":
        verdict = "the backend was told"
    elif interchange.mode == "shadow":
        verdict = f"in the shadow, so only forwarded; it would have been {verdict}"
    elif interchange.mode == "off":
        verdict = "switched off, so only forwarded"
    yield f"Verdict{f' on {interchange.reference}' if len(attempt.interchanges) > 1 else ''}: {verdict}"
    yield from _indented(_findings(interchange.findings))
    yield from _indented(_findings(interchange.warnings, "Warning: "))

    word = word_of(term)
    named = [
        each
        for each in interchange.vorgaenge
        if word in map(word_of, (each.id, each.message_id or "", *each.locations))
    ]
    shown = named or interchange.vorgaenge
    if len(shown) > _MOST_LINES:
        shown = sorted(shown, key=lambda each: each.accepted and each.state != "refused")[:_MOST_LINES]
    for vorgang in shown:
        place = f" at {', '.join(vorgang.locations)}" if vorgang.locations else ""
        if history.source == "inbound":
            fate = _fate(vorgang, interchange)
        else:
            fate = _SENT_STATES[vorgang.state] if vorgang.state else "valid" if vorgang.accepted else "refused"
        yield f"Vorgang {vorgang.id} ({vorgang.pruefidentifikator}){place}: {fate}"
        yield from _indented(_findings(vorgang.findings, told=any(file.sent for file in interchange.our_files)))
        yield from _indented(_answer_codes(vorgang.answer_codes))
        if reply := vorgang.backend_reply:
            yield f"  Our APERAK {reply.reference} of {german(reply.at)} carried the backend's verdict"
            yield from _indented(_indented(_findings(reply.findings, told=True)))
    if more := len(interchange.vorgaenge) - len(shown):
        yield f"... and {counted(more, 'other Vorgang', 'other Vorgänge')}; --json lists all"
    unjudged = [number for number in interchange.answer_codes if word_of(number) == word] or [*interchange.answer_codes]
    for number in unjudged[:_MOST_LINES]:
        yield f"Vorgang {number}"
        yield from _indented(_answer_codes(interchange.answer_codes[number]))
    if unjudged[_MOST_LINES:]:
        yield f"... and {len(unjudged) - _MOST_LINES} more; --json lists all"

    for answer in interchange.answers[:_MOST_LINES]:
        unknown = "" if answer.matched else ", which matches nothing that we sent"
        yield f"It {_says(answer)} our file {answer.reference}{unknown}"
        yield from _indented(_errors(answer.errors))
    for file in interchange.our_files:
        yield from _our_file(file)
    is_answered = interchange.our_files or any(each.backend_reply for each in interchange.vorgaenge)
    if history.source == "inbound" and not is_answered:
        yield "No reply from us yet" if any(each.verdict_due for each in interchange.vorgaenge) else "No reply from us"
    if freed := interchange.freed:
        yield f"Its reference was freed at {german(freed.at)} by {freed.operator}: {freed.reason}"


def _answer_codes(codes: list[AnswerMeaning]) -> Iterator[str]:
    unknown = "our answer-codes.csv does not explain it; see BDEW's Entscheidungsbaum-Diagramme und Codelisten"
    for each in codes[:_MOST_LINES]:
        meaning = ": ".join(filter(None, (each.cluster, each.meaning))) or unknown
        yield f"Answer code {each.code} of {each.tree}: {meaning}"


def _fate(vorgang: TracedVorgang, interchange: TracedInterchange) -> str:
    if not vorgang.accepted:
        return "refused"
    if interchange.mode != "live":
        return "valid"
    if vorgang.message_id is None:
        return "valid, and not sent on by this decision"
    fate = f"sent to {', '.join(vorgang.routes) or 'unrouted, since no route took it'}"
    if vorgang.backend_accepted is not None:
        fate += f"; the backend {'accepted' if vorgang.backend_accepted else 'refused'} it"
    elif vorgang.verdict_due:
        fate += f"; the backend owes its verdict by {german(vorgang.verdict_due)}"
    return f"{fate} (message {vorgang.message_id})"


def _findings(findings: list[Finding], label: str = "", *, told: bool = False) -> Iterator[str]:
    for finding in findings[:_MOST_LINES]:
        place = finding.field or (f"segment {finding.segment}" if finding.segment else None)
        facts = ", ".join(filter(None, [finding.code, place, f"rule {finding.rule}"]))
        # Of a file with very many findings, the ledger keeps the later ones without their sentences.
        yield f"{'Waived: ' if finding.waived else label}{finding.text or finding.kind.value} ({facts})"
        if told and finding.partner_text:
            yield f"  The partner was told: {finding.partner_text}"
    if len(findings) > _MOST_LINES:
        yield f"... and {len(findings) - _MOST_LINES} more"


def _our_file(file: OurFile) -> Iterator[str]:
    counts = {"positive": file.positive, "negative": file.negative}
    content = "".join(f", {number} {name}" for name, number in counts.items() if number)
    name = f"{file.type} {file.reference} to {file.receiver}{content}"
    yield f"Our {name}: {_STATES[file.transit_state]}" if file.sent else f"We would have sent {name}"
    for step in file.transit[-_MOST_LINES:]:
        yield f"  {_STATES[step.state].capitalize()} at {german(step.at)}{f': {step.detail}' if step.detail else ''}"
    for answer in sorted(file.answers, key=lambda each: each.accepted)[:_MOST_LINES]:
        yield f"  The partner's {answer.type} of {german(answer.received_at)} {_says(answer)} it"
        yield from _indented(_indented(_errors(answer.errors)))
    if file.answer_due:
        yield f"  The partner owes an answer by {german(file.answer_due)}"


def _errors(errors: list[ReportedError]) -> Iterator[str]:
    for error in errors[:_MOST_LINES]:
        places = {"segment": error.segment or error.service_segment, "element": error.element}
        places |= {"value": ", ".join(error.values), "at": ", ".join(error.location)}
        facts = ", ".join(f"{name} {value}" for name, value in places.items() if value)
        yield ": ".join(filter(None, [f"{error.code} {error.meaning}", *error.text])) + (f" ({facts})" if facts else "")
        if error.sent_segment:
            yield f"  We sent: {error.sent_segment}"
    if len(errors) > _MOST_LINES:
        yield f"... and {len(errors) - _MOST_LINES} more"


def _says(answer: PartnerAnswer) -> str:
    part = f" Vorgang {', '.join(answer.vorgaenge[:_MOST_LINES])} of" if answer.vorgaenge else ""
    return f"{'accepts' if answer.accepted else 'refuses'}{part}"


def _indented(lines: Iterable[str]) -> Iterator[str]:
    return (f"  {line}" for line in lines)
