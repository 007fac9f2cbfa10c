"""A request and its business answers, in words."""

from edi_adapter.ledger.queries.processes import Business, BusinessAnswer, LinkedVorgang
from edi_adapter.policy.states import BusinessState
from edi_adapter.present.labels import Label
from edi_adapter.present.language import Language

STATES: dict[BusinessState, Label] = {
    "confirmed": Label("Fachlich bestätigt", "Confirmed", "good"),
    "refused": Label("Fachlich abgelehnt", "Refused", "bad"),
    "answered": Label("Beantwortet", "Answered", "good"),
    "void": Label("Keine Antwort mehr erwartet", "No answer is awaited any more"),
    "unanswered": Label("Bisher ohne fachliche Antwort", "No business answer so far"),
    "waiting": Label("Fachliche Antwort steht aus", "Awaiting the business answer", "wait"),
    "ended-by-silence": Label("Frist ohne Widerspruch abgelaufen", "Ended without an objection"),
    "overdue": Label("Fachliche Antwort überfällig", "Business answer overdue", "bad"),
}
_VOID = {
    "refused": ("per APERAK abgelehnt", "refused by APERAK"),
    "unread": ("per CONTRL abgelehnt", "refused by CONTRL"),
    "replaced": ("ersetzt", "replaced"),
}


def reason_of(answer: BusinessAnswer) -> str:
    """Give an answer's code with its meaning, which BDEW has only in German."""
    code = f"{answer.code} ({answer.code_list})" if answer.code_list else answer.code
    return " ".join(filter(None, [code, answer.meaning]))


def name_of(other: LinkedVorgang, t: Language) -> str:
    if other.id is None:
        return t(
            f"{other.pruefidentifikator}, nicht mehr gespeichert",
            f"a {other.pruefidentifikator} that is no longer stored",
        )
    return f"Vorgang {other.id} ({other.pruefidentifikator}) {t('in Datei', 'in file')} {other.reference}"


def remarks_on(answer: BusinessAnswer, t: Language) -> list[str]:
    """Say what is special about an answer."""
    if answer.void:
        return [t("zählt nicht, da {}", "does not count, since it was {}").format(t(*_VOID[answer.void]))]
    return [t("nach Ablauf der Frist", "after the deadline")] if answer.late else []


def particulars(request: Business, t: Language) -> str:
    """Say what the name of a request's state leaves out."""
    label = STATES[request.state]
    return standing(request, t).removeprefix(t(label.german, label.english)).lstrip(":, ")


def standing(request: Business, t: Language) -> str:
    """Say how a request stands, with its reason or its deadline."""
    label = STATES[request.state]
    text = t(label.german, label.english)
    if last := request.last_answer:
        return f"{text}: {reason}" if request.state != "confirmed" and (reason := reason_of(last)) else text
    if request.void:
        german, english = _VOID[request.void]
        return t(f"{text}: Die Anfrage wurde {german}.", f"{text}, since it was {english}")
    if request.due is None:
        return text
    due = t.due(request.due)
    if request.state != "waiting":
        return t(f"{text} (Frist: {due})", f"{text} (due by {due})")
    if request.silence:
        return t(f"Antwort möglich bis {due}; Schweigen genügt", f"An answer may come until {due}; silence is one too")
    return t(f"{text}, Frist: {due}", f"{text} until {due}")
