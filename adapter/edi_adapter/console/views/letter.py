"""What a clerk writes to the partner about a file. It is German, whatever the browser's language."""

from collections.abc import Iterable, Iterator, Sized

from edi_adapter.console.views.phrases import at, file_name, vorgang_name
from edi_adapter.console.views.reminder import reminder
from edi_adapter.ledger.queries.history import Freeing, History, OurFile, TracedInterchange, TracedVorgang
from edi_adapter.present.business import reason_of
from edi_adapter.present.german import error_in_german, sentence_of
from edi_adapter.present.language import GERMAN
from edi_codecs.engine import Finding, Kind

_MOST_FINDINGS, _MOST_LOCATIONS = 50, 5
_LONGEST_SEGMENT = 300
_OUTCOMES = {"accepts": "bestätigt", "refuses": "abgelehnt", None: "beantwortet"}
_VERDICTS = {
    "accepted": "Sie hat unsere Prüfung nach MIG und AHB bestanden.",
    "partial": "Wir konnten sie nur zum Teil verarbeiten.",
    "rejected": "Wir konnten sie nicht verarbeiten.",
    "unvalidated": "Wir haben sie zur Verarbeitung weitergegeben.",
    "held": "Nachrichten in der Version {} können wir noch nicht verarbeiten. Unsere Antwort folgt.",
}
_REMEDIES = {
    Kind.DUPLICATE_FILE: (
        "War es dieselbe Datei, so gilt unsere Antwort auf die erste. Andernfalls senden Sie sie bitte mit einer neuen"
        " Referenz."
    ),
    Kind.WRONG_RECEIVER: (
        "Die MP-ID des Empfängers gehört nicht zu uns. Bitte prüfen Sie, für wen die Datei bestimmt ist, und senden Sie"
        " sie an diesen Empfänger."
    ),
    Kind.UNKNOWN_SENDER: (
        "Bitte prüfen Sie Ihre MP-ID im UNB. Ist sie richtig, melden Sie sich bitte bei uns, damit wir Sie als"
        " Marktpartner anlegen können."
    ),
    Kind.TEST_FILE: (
        "War die Datei kein Test, senden Sie sie bitte ohne Test-Kennzeichen und mit einer neuen"
        " Datenaustauschreferenz."
    ),
    Kind.LIMIT_EXCEEDED: "Bitte senden Sie uns den Inhalt in mehreren kleineren Dateien.",
}
"""For the faults that leave nothing to correct in the file's content."""


def letter_about(history: History, part: int, corrected: set[int]) -> str | None:
    """Write to the partner about one interchange, if its story leaves anything to tell.

    `corrected` are the positions of the Vorgänge that another file has brought in since.
    """
    decision = history.in_effect(part)
    if history.source == "send":
        return _letter(reminder(decision))
    return (
        _letter(_about_theirs(history, part, decision, corrected))
        if history.source == "inbound" and not decision.answers
        else None
    )


def letter_about_a_trial(decision: TracedInterchange) -> str | None:
    if decision.mode != "live" or decision.verdict not in ("partial", "rejected"):
        return None
    extent = "nur zum Teil" if decision.verdict == "partial" else "nicht"
    opening = f"wir haben Ihre {file_name(decision)} vorab geprüft. In dieser Form würden wir sie {extent} annehmen."
    share = [f"Wir würden {counts} Vorgängen ablehnen:"] if (counts := _share(decision, 0)) else []
    return _letter([opening, *share, *_faults(decision), "Bitte korrigieren Sie die Datei, bevor Sie sie uns senden."])


def _letter(paragraphs: Iterable[str]) -> str | None:
    body = list(paragraphs)
    return "\n\n".join(["Guten Tag,", *body, "Mit freundlichen Grüßen"]) if body else None


def _about_theirs(history: History, part: int, decision: TracedInterchange, corrected: set[int]) -> Iterator[str]:
    assert history.received_at
    versions, verdict = history.versions_of(part), decision.verdict if decision.mode == "live" else "unvalidated"
    opening = f"Ihre {file_name(decision)} ist am {at(history.received_at)} bei uns eingegangen."
    freed = next((each.freed for each in versions if each.freed), None)
    if freed and verdict in ("rejected", "held"):
        yield f"{opening} Wir haben sie nicht verarbeitet."
        yield _after_freeing(freed)
        return
    outdated = history.outdated_refusals(part)
    if outdated:
        extent = "" if any(each.verdict == "rejected" for each in versions) else " zum Teil"
        yield f"{opening} Wir hatten sie zunächst{extent} abgelehnt ({', '.join(map(_name, outdated))})."
        yield from _after_a_replay(versions, decision, corrected)
    else:
        yield f"{opening} {_VERDICTS[verdict].format(decision.version)}"
    if verdict in ("unvalidated", "held"):
        return
    later = [each.backend_reply for each in decision.vorgaenge if each.backend_reply and each.backend_reply.findings]
    if verdict == "accepted" and later:
        yield f"Bei der weiteren Verarbeitung mussten wir jedoch {_these(later)} ablehnen:"
    elif counts := _share(decision, len(later)):
        yield f"Weiterhin lehnen wir {counts} Vorgängen ab:" if outdated else f"Wir haben {counts} Vorgängen abgelehnt:"
    yield from (faults := _faults(decision))
    replies = [file for each in versions for file in each.our_files if file.sent and file not in outdated]
    if names := list(dict.fromkeys([*map(_name, replies), *(f"APERAK {each.reference}" for each in later)])):
        yield f"{'Unsere Antworten' if names[1:] else 'Unsere Antwort'} dazu: {', '.join(names)}."
    for file in (*outdated, *replies):
        if file.undelivered:
            yield f"Unsere {_name(file)} konnten wir Ihnen bisher nicht zustellen."
        elif file.state == "refused":
            yield f"Unsere {_name(file)} haben Sie abgelehnt, daher nennen wir Ihnen das Ergebnis auf diesem Weg."
    yield from _business_answers(decision)
    settled = [each for each in decision.vorgaenge if each.position in corrected]
    if remedy := next((_REMEDIES[each.kind] for each in decision.findings if each.kind in _REMEDIES), None):
        yield remedy
        return
    if settled:
        yield f"Aus einer späteren Datei haben wir inzwischen angenommen: {_listed(decision, settled)}."
    left = decision.refused_count + len(later) - sum(not each.accepted for each in settled)
    if faults and (left or not settled):
        yield _request(decision, left)
    elif settled:
        yield "Sie müssen nichts weiter senden."


def _business_answers(decision: TracedInterchange) -> Iterator[str]:
    """Tell what we have answered in the matter, or a passed check would read as a consent."""
    lines = []
    for vorgang in decision.vorgaenge:
        name, request = vorgang_name(decision, vorgang.id), vorgang.business
        if request and (answer := request.last_answer):
            reason = f": {reason_of(answer)}" if request.state == "refused" and answer.code else ""
            file = f" mit der Datei {answer.reference}" if answer.reference else ""
            lines.append(f"- {name}: am {at(answer.at)}{file} {_OUTCOMES[answer.outcome]}{reason}")
        elif request and request.state in ("waiting", "overdue") and not request.silence:
            lines.append(f"- {name}: Unsere Antwort steht noch aus.")
    if lines:
        is_cut = len(decision.vorgaenge) < decision.vorgang_count or lines[_MOST_FINDINGS:]
        heading = f"Der fachliche Stand{' einiger Vorgänge' if is_cut else ''}:"
        yield "\n".join([heading, *lines[:_MOST_FINDINGS]])


def _after_freeing(freed: Freeing) -> str:
    if not (successor := freed.successor):
        return "Bitte senden Sie uns die vollständige Datei noch einmal. Die Referenz können Sie beibehalten."
    other = f"Es gilt die Datei mit derselben Referenz, die am {at(successor.received_at)} bei uns eingegangen ist"
    if successor.verdict in ("accepted", "unvalidated"):
        return f"{other}. Diese haben wir angenommen. Bitte senden Sie sie nicht noch einmal."
    return f"{other}, und unsere Antwort darauf."


def _after_a_replay(
    versions: list[TracedInterchange], decision: TracedInterchange, corrected: set[int]
) -> Iterator[str]:
    """Tell what a replay has taken in after all, and what it found valid but did not send on."""
    again = "Wir haben sie inzwischen erneut geprüft und"
    withheld = [each for each in decision.vorgaenge if each.withheld]
    taken = [each for version in versions[1:] for each in version.vorgaenge if each.message_id]
    if decision.verdict != "partial" and not withheld:
        deed = "nun vollständig angenommen" if decision.verdict == "accepted" else "zur Verarbeitung weitergegeben"
        yield (
            f"{again} {deed}. Unsere Ablehnung gilt damit nicht mehr. Bitte senden Sie die Datei und ihre Vorgänge"
            " nicht noch einmal."
        )
        return
    if taken:
        names = _listed(decision, taken, sum(each.sent_on_count for each in versions[1:]))
        yield (
            f"{again} nachträglich angenommen: {names}. Dafür gilt unsere Ablehnung nicht mehr. Bitte senden Sie"
            f" {_these(taken)} nicht noch einmal."
        )
    if missing := [each for each in withheld if each.position not in corrected]:
        yield (
            f"Nicht aus dieser Datei übernommen haben wir: {_listed(decision, missing)}. Bitte senden Sie"
            f" {_these(missing)} in einer Datei mit neuer Datenaustauschreferenz, falls das noch nicht geschehen ist."
        )


def _these(vorgaenge: Sized) -> str:
    return "diese Vorgänge" if len(vorgaenge) > 1 else "diesen Vorgang"


def _name(file: OurFile) -> str:
    return f"{file.type} {file.reference}"


def _listed(decision: TracedInterchange, vorgaenge: list[TracedVorgang], count: int = 0) -> str:
    """Name the first of these Vorgänge, of which there are `count` if not all are loaded."""
    names = [vorgang_name(decision, each.id) for each in vorgaenge[:_MOST_FINDINGS]]
    return ", ".join(names) + (" und weitere" if max(count, len(vorgaenge)) > len(names) else "")


def _share(decision: TracedInterchange, later_count: int) -> str | None:
    if not decision.refused_count or decision.vorgang_count < 2 or decision.findings:
        return None
    return f"{GERMAN.number(decision.refused_count + later_count)} von {GERMAN.number(decision.vorgang_count)}"


def _faults(decision: TracedInterchange) -> list[str]:
    faults = [_fault(decision, None, each) for each in decision.findings[: _MOST_FINDINGS + 1]]
    for vorgang in decision.vorgaenge:
        findings = *vorgang.findings, *(vorgang.backend_reply.findings if vorgang.backend_reply else ())
        faults += [_fault(decision, vorgang, each) for each in findings[: _MOST_FINDINGS + 1 - len(faults)]]
    is_cut = sum(not each.accepted for each in decision.vorgaenge) < decision.refused_count and not decision.findings
    return faults[:_MOST_FINDINGS] + ["Dies sind nur die ersten Fehler."] * (is_cut or len(faults) > _MOST_FINDINGS)


def _request(decision: TracedInterchange, left: int) -> str:
    """Ask for what is still missing, which are `left` Vorgänge or the whole file."""
    if decision.reference is None:
        return "Bitte senden Sie uns die korrigierte Datei."
    if decision.verdict == "rejected" and left >= decision.refused_count:
        return "Bitte senden Sie uns die korrigierte Datei mit einer neuen Datenaustauschreferenz."
    which = "die korrigierten Vorgänge" if left > 1 else "den korrigierten Vorgang"
    request = f"Bitte senden Sie uns {which} in einer Datei mit neuer Datenaustauschreferenz."
    return f"{request} Alles Übrige senden Sie bitte nicht noch einmal." if decision.vorgang_count > left else request


def _fault(decision: TracedInterchange, vorgang: TracedVorgang | None, finding: Finding) -> str:
    places = [
        vorgang_name(decision, vorgang.id) if vorgang else "",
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
