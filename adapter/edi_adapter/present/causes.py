"""A cause of refusals in words that hold for all that are counted under it."""

from edi_adapter.ledger.queries.causes import Cause
from edi_adapter.present.german import sentence_of
from edi_adapter.present.language import Language
from edi_codecs.engine import Kind


def text_of_cause(cause: Cause, t: Language) -> str:
    if not (finding := cause.finding):
        return t.reason(cause.code, cause.text)
    if finding.kind is not Kind.BACKEND_REFUSAL:
        return t(sentence_of(finding, quoting=False), f"For example: {cause.text}" if cause.count > 1 else cause.text)
    own_words = cause.text if finding.partner_text else ""
    return f"{t(sentence_of(finding, quoting=False), finding.text)} {own_words}".strip()
