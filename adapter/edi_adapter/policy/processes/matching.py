"""Finding the request of ours that a partner's answer names."""

from msgspec.structs import replace

from edi_adapter.policy.outcome import Context, KnownRequest
from edi_adapter.policy.processes.steps import Citation, Step
from edi_adapter.policy.wording import worded
from edi_codecs.engine import GERMANY, Finding, Kind, quoted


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
    fault = Finding(Kind.UNKNOWN_REQUEST, f"process/{step.pruefidentifikator}/request", "", value=first.reference[:70])
    fault = worded(fault, "policy.unknown-request", first.segment, quoted(first.reference))
    return replace(fault, partner_text=fault.german)
