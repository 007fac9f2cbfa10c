"""What a clerk writes to the partner about a file. It is German, whatever the browser's language."""

from collections.abc import Iterator

from edi_adapter.ledger.queries.history import History, TracedInterchange
from edi_adapter.present.german import sentence_of
from edi_adapter.present.language import GERMAN
from edi_codecs.engine import Finding, Kind

_MOST_FINDINGS = 50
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


def _about_theirs(history: History, decision: TracedInterchange) -> Iterator[str]:
    verdict = decision.verdict if decision.mode == "live" else "unvalidated"
    if history.received_at:
        came = f"Ihre {_name(decision)} ist am {GERMAN.time(history.received_at)} Uhr bei uns eingegangen."
        yield f"{came} {_VERDICTS[verdict]}"
    elif verdict in ("partial", "rejected"):
        yield f"wir haben Ihre {_name(decision)} geprüft. In dieser Form würden wir sie nicht vollständig annehmen."
    else:
        return
    if verdict in ("unvalidated", "held"):
        return
    faults = [("", each) for each in decision.findings]
    for vorgang in decision.vorgaenge:
        objections = vorgang.backend_reply.findings if vorgang.backend_reply else []
        faults += [(vorgang.id, each) for each in (*vorgang.findings, *objections)]
    if verdict == "accepted" and faults:
        yield "Bei der weiteren Verarbeitung mussten wir jedoch Vorgänge ablehnen:"
    elif decision.refused_count and decision.vorgang_count > 1 and not decision.findings:
        refused, total = GERMAN.number(decision.refused_count), GERMAN.number(decision.vorgang_count)
        yield f"Wir haben {refused} von {total} Vorgängen abgelehnt:"
    yield from (_fault(vorgang, each) for vorgang, each in faults[:_MOST_FINDINGS])
    is_cut = sum(not each.accepted for each in decision.vorgaenge) < decision.refused_count and not decision.findings
    if is_cut or len(faults) > _MOST_FINDINGS:
        yield "Dies sind nur die ersten Fehler."
    if replies := [f"{each.type} {each.reference}" for each in decision.our_files if each.sent]:
        yield f"Unsere Antwort dazu: {', '.join(replies)}."
    if any(each.kind is Kind.DUPLICATE_FILE for each in decision.findings):
        yield "War es dieselbe Datei, so ist nichts zu tun. Andernfalls senden Sie sie bitte mit einer neuen Referenz."
    elif faults:
        yield "Bitte korrigieren Sie das Abgelehnte, und senden Sie es mit einer neuen Datenaustauschreferenz."


def _fault(vorgang: str, finding: Finding) -> str:
    places = [
        f"Vorgang {vorgang}" if vorgang else "",
        f"Nachricht Nr. {finding.message + 1}" if finding.message else "",
        f"{'Segment' if finding.source else 'nach Segment'} {finding.segment}" if finding.segment else "",
        f"Fehlercode {finding.code}" if finding.code else "",
    ]
    lines = ", ".join(filter(None, places)), sentence_of(finding), (finding.source or "")[:_LONGEST_SEGMENT]
    return "- " + "\n  ".join(filter(None, lines))


def _about_ours(history: History, decision: TracedInterchange) -> Iterator[str]:
    for file in decision.our_files:
        if file.state == "overdue" and file.answer_due and file.transit_state != "failed":
            sent = GERMAN.time(history.attempts[0].decided_at)
            yield (
                f"am {sent} Uhr haben wir Ihnen die {_name(decision)} gesendet. Ihre Antwort war bis"
                f" {GERMAN.time(file.answer_due)} Uhr fällig und liegt uns noch nicht vollständig vor."
            )
            yield "Bitte prüfen Sie, ob die Datei bei Ihnen angekommen ist, und senden Sie uns die Antwort."
