"""Finding the request of ours that a partner's answer names."""

from edi_adapter.policy.outcome import Context, KnownRequest
from edi_adapter.policy.processes.steps import Citation, Step
from edi_codecs.engine import GERMANY, Finding, Kind, quoted, text_of


def request_of(citation: Citation, step: Step, context: Context) -> KnownRequest | None:
    """Give the newest request that bears the name, and that this use case answers."""
    for name in citation.names:
        fitting = [each for each in context.known.requests.get(name, ()) if step.pruefidentifikator in each.answers]
        if fitting[1:]:
            # An invoice goes before the dispute that only borrows its number.
            borrowing = {each.request for each in step.pairs if each.numbers == ("invoice",)}
            fitting.sort(key=lambda each: each.pruefidentifikator in borrowing)
        if fitting:
            return fitting[0]
    return None


def unknown_request(step: Step, context: Context) -> Finding | None:
    """Give the fault of an answer that surely answers nothing. Any number of ours that it names excuses it."""
    since, known = context.settings.processes.complete_since, context.known
    if not (since and step.must_name_a_request and context.has_ledger and known.has_all_requests):
        return None
    if context.received_at.astimezone(GERMANY).date() < since:
        return None
    if any(known.requests.get(name) for citation in step.citations for name in citation.names):
        return None
    first = step.citations[0]
    english = text_of("process.unknown-request", "en", first.segment, quoted(first.reference))
    german = text_of("process.unknown-request", "de", first.segment, f'"{first.reference[:70]}"')
    rule = f"process/{step.pruefidentifikator}/request"
    return Finding(Kind.UNKNOWN_REQUEST, rule, f"{english}.", value=first.reference[:70], partner_text=german)
