"""What the ledger's fixed terms are called, in German and in English, and the colour that each has."""

from typing import Literal, NamedTuple

from edi_adapter.ledger.queries.work import WorkKind
from edi_adapter.policy.states import FileState

Tone = Literal["good", "bad", "warn", "wait", "plain"]


class Label(NamedTuple):
    german: str
    english: str
    tone: Tone = "plain"


STATES: dict[FileState, Label] = {
    "accepted": Label("Angenommen", "Accepted", "good"),
    "partial": Label("Teilweise abgelehnt", "Partly refused", "warn"),
    "rejected": Label("Abgelehnt", "Refused", "bad"),
    "unvalidated": Label("Ungeprüft weitergeleitet", "Forwarded unvalidated"),
    "held": Label("Zurückgehalten", "Held", "bad"),
    "shadow": Label("Schattenbetrieb", "Shadow mode"),
    "refuses-ours": Label("Lehnt unsere Datei ab", "Refuses our file", "bad"),
    "awaiting-verdict": Label("Wartet auf Fachsystem", "Awaiting the backend", "wait"),
    "refused-by-backend": Label("Vom Fachsystem abgelehnt", "Refused by the backend", "bad"),
    "accepted-by-backend": Label("Vom Fachsystem bestätigt", "Accepted by the backend", "good"),
    "not-carried-out": Label("Nicht ausgeführt", "Not carried out", "bad"),
    "sent": Label("Gesendet", "Sent"),
    "undelivered": Label("Nicht zugestellt", "Undelivered", "bad"),
    "waiting": Label("Empfangsbestätigung steht aus", "Awaiting the answer", "wait"),
    "overdue": Label("Empfangsbestätigung überfällig", "Answer overdue", "warn"),
    "accepted-by-partner": Label("Empfang bestätigt", "Received by the partner", "good"),
    "refused-by-partner": Label("Vom Partner abgelehnt", "Refused by the partner", "bad"),
    "partly-refused-by-partner": Label("Teilweise vom Partner abgelehnt", "Partly refused by the partner", "warn"),
    "replaced": Label("Ersetzt", "Replaced"),
    "reported": Label("Gemeldet", "Reported"),
}
WORK: dict[WorkKind, Label] = {
    "dead": Label("Verarbeitung gescheitert", "Processing failed", "bad"),
    "held": STATES["held"],
    "undelivered": STATES["undelivered"],
    "refused-by-partner": STATES["refused-by-partner"],
    "answer-overdue": Label("Fachliche Antwort überfällig", "Business answer overdue", "bad"),
    "answer-due-soon": Label("Fachliche Antwort bald fällig", "Business answer due soon", "warn"),
    "overdue": STATES["overdue"],
    "refused-by-us": Label("Von uns abgelehnt", "Refused by us", "warn"),
    "awaiting-verdict": STATES["awaiting-verdict"],
}
WITHHELD = Label("Gültig, nicht weitergegeben", "Valid, and not sent on", "warn")
IF_LIVE = {
    True: Label("Wäre angenommen", "Would be accepted"),
    False: Label("Wäre abgelehnt", "Would be refused", "warn"),
}
SOURCES = {
    "inbound": Label("Eingang", "In"),
    "send": Label("Ausgang", "Out"),
    "verdicts": Label("Vom Fachsystem", "From a backend"),
    "overdue": Label("An das Fachsystem", "To a backend"),
}
TRANSIT = {
    "queued": Label("für das Gateway bereitgestellt", "queued for the gateway"),
    "handed-over": Label("an das Gateway übergeben", "handed over to the gateway"),
    "delivered": Label("dem Partner zugestellt", "delivered to the partner", "good"),
    "failed": Label("konnte nicht zugestellt werden", "could not be delivered", "bad"),
}


def topic_of(field: str) -> str:
    """Turn the field of a PARTIN's contact back into the MIG's German."""
    words = field.removeprefix("ansprechpartner_").replace("ae", "ä").replace("kuend", "künd").split("_")
    return " ".join(word if word == "und" else word.capitalize() for word in words).replace("Mehr und", "Mehr- und")
