"""The German by which all letters name a file, a Vorgang and a time."""

from datetime import datetime, time, timedelta

from edi_adapter.ledger.queries.history import TracedInterchange
from edi_adapter.present.language import GERMAN
from edi_codecs.engine import GERMANY


def file_name(decision: TracedInterchange) -> str:
    kind = f"{decision.type}-Datei" if decision.type else "Datei"
    if decision.reference is None:
        return kind
    return f"{kind} mit der Referenz {decision.reference} (von {decision.sender} an {decision.receiver})"


def vorgang_name(decision: TracedInterchange, number: str) -> str:
    return f"{'Rechnung' if decision.type == 'INVOIC' else 'Vorgang'} {number}"


def at(instant: datetime) -> str:
    return f"{GERMAN.day(instant)} um {GERMAN.clock(instant, ' Uhr')}"


def by(due: datetime) -> str:
    """Name a deadline. One that ends with a day is stored as the first instant of the next."""
    if due.astimezone(GERMANY).time() == time():
        return f"bis zum Ablauf des {GERMAN.day(due - timedelta(seconds=1))}"
    return f"am {at(due)}"
