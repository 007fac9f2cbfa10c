"""A payload's `receipt`: when its file came, and the warnings that concern it."""

from collections.abc import Sequence
from datetime import datetime

from edi_codecs.decoding.message import ReadVorgang
from edi_codecs.decoding.steps import MOST_WARNINGS_IN_A_PAYLOAD
from edi_codecs.structs.beside import Receipt, ReceiptWarning
from edi_codecs.syntax.findings import Finding

_LONGEST_WARNING = 400


def receipt_of(
    received_at: datetime, verdict_due: datetime | None, vorgang: ReadVorgang, shared: Sequence[Finding]
) -> Receipt:
    """Make the receipt of a Vorgang. `shared` are the warnings of its whole file."""
    receipt = Receipt(received_at=received_at, verdict_due=verdict_due)
    if count := vorgang.warnings.count + len(shared):
        receipt.warnings = list(map(_as_warning, [*vorgang.warnings.first, *shared][:MOST_WARNINGS_IN_A_PAYLOAD]))
        receipt.more_warnings = count - len(receipt.warnings) or None
    return receipt


def concerns_the_file(warning: Finding) -> bool:
    """Tell the warnings that every payload gets from those that the reader has given to their own Vorgänge."""
    return warning.message is None or warning.service_tag is not None


def _as_warning(finding: Finding) -> ReceiptWarning:
    text = finding.text if len(finding.text) <= _LONGEST_WARNING else finding.text[: _LONGEST_WARNING - 3] + "..."
    return ReceiptWarning(
        kind=finding.kind.value, rule=finding.rule, text=text, field=finding.field, waived=finding.waived
    )
