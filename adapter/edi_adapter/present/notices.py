"""What a clerk must know of a file before acting on it, and what its state alone does not say."""

from collections.abc import Iterator

from edi_adapter.ledger.queries.history import History, OurFile
from edi_adapter.policy.states import BY_PARTNER, FileState
from edi_adapter.present.language import Language
from edi_adapter.present.story import Event, outdated_refusal


def notices(history: History, part: int, t: Language) -> Iterator[Event]:
    versions = history.versions_of(part)
    if outdated := outdated_refusal(history, part, t):
        yield outdated
    for freed in filter(None, (each.freed for each in versions)):
        if freed.successor:
            german = "Die Referenz wurde freigegeben. Es gilt die Datei, die am {} unter ihr einging."
            english = "Its reference was freed. The file that came under it on {} counts."
            yield Event(t(german, english).format(t.time(freed.successor.received_at)), receipt=freed.successor.receipt)
        else:
            german = "Die Referenz wurde freigegeben. Der Partner kann die Datei unter ihr noch einmal senden."
            yield Event(t(german, "Its reference was freed. The partner may send the file under it again."))
    for file in (file for each in versions for file in each.our_files):
        if history.source != "send" and state_of_reply(file) == "refused-by-partner":
            name = f"{file.type} {file.reference}"
            text = t(f"Der Partner hat unsere {name} abgelehnt.", f"The partner has refused our {name}.")
            yield Event(text, tone="bad", receipt=history.receipt, reply=file.reference)
        for each in file.unread_answers if file.answer_due or not file.answers else ():
            name = f"{each.type} {each.reference}"
            german = f"Der Partner hat mit der {name} geantwortet, die wir nicht verarbeiten konnten. Sie zählt nicht."
            english = f"The partner has answered with the {name}, which we could not process. It does not count."
            yield Event(t(german, english), tone="warn", receipt=each.receipt)


def state_of_reply(file: OurFile) -> FileState:
    return "undelivered" if file.undelivered else BY_PARTNER[file.state]
