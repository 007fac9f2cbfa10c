"""The lines that `trace` adds to a story. The console shows the same at its place in the file."""

from collections.abc import Iterator

from edi_adapter.ledger.queries.history import AnswerMeaning, TracedInterchange, TracedVorgang
from edi_adapter.present.answer_codes import meaning_of
from edi_adapter.present.wording import german_time
from edi_codecs.engine import Finding, ReportedError

MOST_LINES = 20
"""Of one kind, in one place."""


def answer_code_lines(codes: list[AnswerMeaning]) -> Iterator[str]:
    unknown = "our answer-codes.csv does not explain it; see BDEW's Entscheidungsbaum-Diagramme und Codelisten"
    for each in codes[:MOST_LINES]:
        yield f"Answer code {each.code} of {each.tree}: {meaning_of(each) or unknown}"


def fate_of(vorgang: TracedVorgang, interchange: TracedInterchange) -> str:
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
        fate += f"; the backend owes its verdict by {german_time(vorgang.verdict_due)}"
    return f"{fate} (message {vorgang.message_id})"


def finding_lines(findings: list[Finding], label: str = "", *, told: bool = False) -> Iterator[str]:
    for finding in findings[:MOST_LINES]:
        place = finding.field or (f"segment {finding.segment}" if finding.segment else None)
        facts = ", ".join(filter(None, [finding.code, place, f"rule {finding.rule}"]))
        # Of a file with very many findings, the ledger keeps the later ones without their sentences.
        yield f"{'Waived: ' if finding.waived else label}{finding.text or finding.kind.value} ({facts})"
        if told and finding.partner_text:
            yield f"  The partner was told: {finding.partner_text}"
    if len(findings) > MOST_LINES:
        yield f"... and {len(findings) - MOST_LINES} more"


def error_lines(errors: list[ReportedError]) -> Iterator[str]:
    for error in errors[:MOST_LINES]:
        places = {"segment": error.segment or error.service_segment, "element": error.element}
        places |= {"value": ", ".join(error.values), "at": ", ".join(error.location)}
        facts = ", ".join(f"{name} {value}" for name, value in places.items() if value)
        yield ": ".join(filter(None, [f"{error.code} {error.meaning}", *error.text])) + (f" ({facts})" if facts else "")
        if error.sent_segment:
            yield f"  We sent: {error.sent_segment}"
    if len(errors) > MOST_LINES:
        yield f"... and {len(errors) - MOST_LINES} more"
