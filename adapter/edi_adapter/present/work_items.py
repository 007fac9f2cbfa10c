"""An item of the work list in words: what it is about, and why it is there."""

from typing import NamedTuple

from edi_adapter.ledger.queries.work import WorkItem
from edi_adapter.present.language import Language

_MOST_REFUSALS = 3


class Reason(NamedTuple):
    text: str
    code: str | None = None


def name_of(item: WorkItem, t: Language) -> str:
    file = f"{item.file_type or t('Datei', 'file')} {item.file_reference or ''}".strip()
    if item.kind == "refused-by-partner":
        if item.file_type is None:
            return t(f"{item.type} zur Datei {item.reference}", f"{item.type} on the file {item.reference}")
        return t(f"{item.type} zu unserer {file}", f"{item.type} on our file {item.reference} ({item.file_type})")
    if item.kind == "undelivered" and item.file_reference != item.reference:
        answered = " ".join(filter(None, [item.type, item.reference]))
        return t(f"Unsere {file} zu {answered}", f"Our {file} to {answered}")
    if item.source == "verdicts":
        return t(f"Rückmeldung zu {file}", f"Verdict on {file}") if item.reference else t("Rückmeldung", "A verdict")
    if item.source == "send" and item.kind in ("refused-by-us", "dead"):
        names = t("Sendeauftrag", "Request to send"), item.request_id or item.reference, item.type and f"({item.type})"
        return " ".join(filter(None, names))
    return file if item.type or item.reference else t("Datei", "A delivery")


def reasons_of(item: WorkItem, t: Language) -> list[Reason]:
    if item.kind == "refused-by-partner":
        return _refusals(item, t)
    if item.finding:
        field = item.finding.field
        text = t.finding(item.finding)
        text = f"{field}: {text}" if field and field not in text else text
        is_told = item.vorgaenge and (item.source != "inbound" or 1 < item.vorgang_count != item.concerned_count)
        return [Reason(f"{_concerned(item, t)}: {text}" if is_told else text, item.code)]
    return [Reason(_why(item, t), item.code)]


def _why(item: WorkItem, t: Language) -> str:
    if item.kind == "dead":
        german = "Der Adapter konnte die Datei nicht verarbeiten. Bitte den Betrieb verständigen."
        return t(german, f"The adapter could not process it: {item.reason}")
    if item.kind == "undelivered":
        return t("Das Gateway hat aufgegeben", "The gateway gave up") + (f": {item.reason}" if item.reason else ".")
    if item.kind in ("held", "refused-by-us"):
        return item.reason or ""
    if item.closed_at:
        return _why_it_was(item, t)
    which = _concerned(item, t) if item.vorgaenge else t("die Datei", "the file")
    if item.kind == "overdue":
        owed = "APERAK" if item.vorgaenge else "CONTRL"
        return t(f"Die {owed} des Partners fehlt für {which}.", f"The partner's {owed} is missing for {which}.")
    if item.kind == "awaiting-verdict":
        return t(f"Die Rückmeldung des Fachsystems fehlt für {which}.", f"The backend has yet to judge {which}.")
    if item.source == "inbound":
        return t(f"Wir schulden die fachliche Antwort auf {which}.", f"We owe the business answer to {which}.")
    return t(
        f"Der Partner schuldet die fachliche Antwort auf {which}.", f"The partner owes the business answer to {which}."
    )


def _why_it_was(item: WorkItem, t: Language) -> str:
    """Tell what a closed item was waiting for. That may have come since."""
    if item.kind == "overdue":
        return t("Die Empfangsbestätigung des Partners war überfällig.", "The partner's answer was overdue.")
    if item.kind == "awaiting-verdict":
        return t("Die Rückmeldung des Fachsystems stand aus.", "The backend's verdict was awaited.")
    if item.source == "inbound":
        return t("Unsere fachliche Antwort stand aus.", "Our business answer was awaited.")
    return t("Die fachliche Antwort des Partners stand aus.", "The partner's business answer was awaited.")


def _concerned(item: WorkItem, t: Language) -> str:
    """Name the Vorgänge, and say how many of the file's they are."""
    is_invoice = item.file_type == "INVOIC"
    numbers = ", ".join(each.id or t("ohne Nummer", "without a number") for each in item.vorgaenge)
    numbers += ", …" if item.concerned_count > len(item.vorgaenge) else ""
    keys = ", ".join(dict.fromkeys(filter(None, (each.pruefidentifikator for each in item.vorgaenge))))
    if item.concerned_count == item.vorgang_count == 1 or (item.finding and item.source == "send"):
        return f"{t('Rechnung', 'invoice') if is_invoice else 'Vorgang'} {numbers} ({keys})"
    return f"{_share(item, t)} ({numbers}; {t('Prüf-ID', 'use case')} {keys})"


def _share(item: WorkItem, t: Language) -> str:
    some, total = t.number(item.concerned_count), t.number(item.vorgang_count)
    return t(f"{some} von {total} Vorgängen", f"{some} of {total} Vorgänge")


def _refusals(item: WorkItem, t: Language) -> list[Reason]:
    if item.vorgang_count < 2 or not item.vorgaenge:
        return [Reason(t.reason(item.code, item.reason or ""), item.code)]
    reasons = [Reason(f"{_share(item, t)} {t('abgelehnt', 'refused')}.")]
    for each in item.vorgaenge[:_MOST_REFUSALS]:
        reasons.append(Reason(f"Vorgang {each.id}: {t.reason(each.code, each.reason or '')}", each.code))
    if (more := item.concerned_count - _MOST_REFUSALS) > 0:
        reasons.append(Reason(f"{t('Weitere', 'More')}: {t.number(more)}"))
    return reasons
