"""What a clerk writes to the partner about a file. It is German, whatever the browser's language."""

from collections.abc import Iterator
from datetime import datetime

from edi_adapter.ledger.queries.history import History, TracedInterchange, TracedVorgang
from edi_adapter.present.german import error_in_german, sentence_of
from edi_adapter.present.language import GERMAN
from edi_codecs.engine import Finding, Kind

_MOST_FINDINGS, _MOST_LOCATIONS = 50, 5
_LONGEST_SEGMENT = 300
_VERDICTS = {
    "accepted": "Sie hat unsere Prüfung nach MIG und AHB bestanden.",
    "partial": "Wir konnten sie nur zum Teil verarbeiten.",
    "rejected": "Wir konnten sie nicht verarbeiten.",
    "unvalidated": "Wir haben sie zur Verarbeitung weitergegeben.",
    "held": "Ihre Version können wir noch nicht verarbeiten. Unsere Antwort folgt.",
}


def letter_about(history: History, decision: TracedInterchange) -> str | None:
    """Write to the partner, if there is anything to tell. A history without a time is of a file that was only tried."""
    if history.source == "inbound":
        paragraphs = [] if decision.answers else list(_about_theirs(history, decision))
    else:
        paragraphs = list(_about_ours(history, decision)) if history.source == "send" else []
    return "\n\n".join(["Guten Tag,", *paragraphs, "Mit freundlichen Grüßen"]) if paragraphs else None


def _name(decision: TracedInterchange) -> str:
    kind = f"{decision.type}-Datei" if decision.type else "Datei"
    if decision.reference is None:
        return kind
    return f"{kind} mit der Referenz {decision.reference} (von {decision.sender} an {decision.receiver})"


def _at(instant: datetime) -> str:
    return f"{GERMAN.day(instant)} um {GERMAN.clock(instant, ' Uhr')}"


def _about_theirs(history: History, decision: TracedInterchange) -> Iterator[str]:
    verdict = decision.verdict if decision.mode == "live" else "unvalidated"
    was_tried = history.received_at is None
    if history.received_at:
        yield f"Ihre {_name(decision)} ist am {_at(history.received_at)} bei uns eingegangen. {_VERDICTS[verdict]}"
    elif verdict in ("partial", "rejected"):
        extent = "nur zum Teil" if verdict == "partial" else "nicht"
        yield f"wir haben Ihre {_name(decision)} vorab geprüft. In dieser Form würden wir sie {extent} annehmen."
    else:
        return
    if verdict in ("unvalidated", "held"):
        return
    faults = [_fault(None, each) for each in decision.findings[: _MOST_FINDINGS + 1]]
    for vorgang in decision.vorgaenge:
        objections = vorgang.backend_reply.findings if vorgang.backend_reply else []
        faults += [
            _fault(vorgang, each) for each in (*vorgang.findings, *objections)[: _MOST_FINDINGS + 1 - len(faults)]
        ]
    later = [each.backend_reply for each in decision.vorgaenge if each.backend_reply and each.backend_reply.findings]
    if verdict == "accepted" and later:
        which = "diese Vorgänge" if later[1:] else "diesen Vorgang"
        yield f"Bei der weiteren Verarbeitung mussten wir jedoch {which} ablehnen:"
    elif decision.refused_count and decision.vorgang_count > 1 and not decision.findings:
        counts = f"{GERMAN.number(decision.refused_count + len(later))} von {GERMAN.number(decision.vorgang_count)}"
        yield f"Wir würden {counts} Vorgängen ablehnen:" if was_tried else f"Wir haben {counts} Vorgängen abgelehnt:"
    yield from faults[:_MOST_FINDINGS]
    is_cut = sum(not each.accepted for each in decision.vorgaenge) < decision.refused_count and not decision.findings
    if is_cut or len(faults) > _MOST_FINDINGS:
        yield "Dies sind nur die ersten Fehler."
    replies = [f"{each.type} {each.reference}" for each in decision.our_files if each.sent]
    if replies := list(dict.fromkeys([*replies, *(f"APERAK {each.reference}" for each in later)])):
        yield f"{'Unsere Antworten' if replies[1:] else 'Unsere Antwort'} dazu: {', '.join(replies)}."
    if faults:
        yield _request(decision, was_tried, later_count=len(later))


def _request(decision: TracedInterchange, was_tried: bool, later_count: int) -> str:
    if any(each.kind is Kind.DUPLICATE_FILE for each in decision.findings):
        return "War es dieselbe Datei, so ist nichts zu tun. Andernfalls senden Sie sie bitte mit einer neuen Referenz."
    if was_tried:
        return "Bitte korrigieren Sie die Datei, bevor Sie sie uns senden."
    if decision.verdict == "rejected":
        return "Bitte senden Sie uns die korrigierte Datei mit einer neuen Datenaustauschreferenz."
    which = "die korrigierten Vorgänge" if decision.refused_count + later_count > 1 else "den korrigierten Vorgang"
    request = f"Bitte senden Sie uns {which} in einer Datei mit neuer Datenaustauschreferenz."
    has_others = decision.vorgang_count > decision.refused_count + later_count
    return f"{request} Alles Übrige senden Sie bitte nicht noch einmal." if has_others else request


def _fault(vorgang: TracedVorgang | None, finding: Finding) -> str:
    places = [
        f"Vorgang {vorgang.id}" if vorgang else "",
        f"Nachricht Nr. {finding.message + 1}" if finding.message else "",
        f"{'Segment' if finding.source else 'nach Segment'} {finding.segment}" if finding.segment else "",
        f"Fehlercode {finding.code}" if finding.code else "",
    ]
    text = _objection(vorgang, finding) if vorgang and finding.kind is Kind.BACKEND_REFUSAL else sentence_of(finding)
    lines = ", ".join(filter(None, places)), text, (finding.source or "")[:_LONGEST_SEGMENT]
    return "- " + "\n  ".join(filter(None, lines))


def _objection(vorgang: TracedVorgang, finding: Finding) -> str:
    """Tell a backend's refusal as our own, since the partner knows nothing of our systems."""
    meaning = error_in_german(finding.code or "", "Wir konnten den Vorgang nicht verarbeiten")
    concerned = finding.value or ", ".join(vorgang.locations[:_MOST_LOCATIONS])
    sentences = meaning, finding.partner_text, concerned and f"Betroffen ist {concerned}"
    return " ".join(f"{each.rstrip('.')}." for each in sentences if each)


def _about_ours(history: History, decision: TracedInterchange) -> Iterator[str]:
    for file in decision.our_files:
        if file.state == "overdue" and file.answer_due and file.transit_state != "failed":
            yield (
                f"am {_at(history.attempts[0].decided_at)} haben wir Ihnen die {_name(decision)} gesendet. Ihre Antwort"
                f" war am {_at(file.answer_due)} fällig und liegt uns noch nicht vollständig vor."
            )
            yield "Bitte prüfen Sie, ob die Datei bei Ihnen angekommen ist, und senden Sie uns die Antwort."
