"""How findings are stored. No I/O."""

from collections.abc import Sequence

from msgspec.structs import asdict, astuple

from edi_adapter.ledger.database import TableRow
from edi_adapter.ledger.stored.packing import SENTENCE_CHARACTERS, pack, storable, unpacker
from edi_codecs.engine import Finding, Kind

_NO_FINDINGS = (None,) * 5
_STAND_INS = {
    **dict.fromkeys((Kind.CODE_LIST, Kind.DIRECTION, Kind.REUSED_NUMBER, Kind.UNKNOWN_RECEIVER), Kind.DOUBTFUL),
    **dict.fromkeys((Kind.TRANSLITERATED, Kind.FOREIGN_ENVELOPE, Kind.LEFT_OUT), Kind.DOUBTFUL),
    Kind.UNKNOWN_REQUEST: Kind.BROKEN_REFERENCE,
}
"""The release with schema 4 cannot read a kind that it does not know, so it gets one of these in its place."""


class _Stored(Finding, frozen=True):
    true_kind: Kind | None = None


_unpack = unpacker(list[_Stored])


class FindingsWriter:
    """Packs an entry's findings. Past `most` of them, only the first of each list keeps its sentences and quotations.

    They are many times the size of a file that is all faults. Kind, rule, code and place are always kept.
    """

    def __init__(self, most: int) -> None:
        self._room = most

    def columns(self, findings: Sequence[Finding]) -> TableRow:
        if not findings:
            return _NO_FINDINGS
        first = findings[0]
        texts = storable(first.text, SENTENCE_CHARACTERS), storable(first.partner_text, SENTENCE_CHARACTERS)
        return storable(first.rule), storable(first.code), *texts, self.packed(findings)

    def packed(self, findings: Sequence[Finding]) -> bytes:
        whole = max(1, self._room)
        self._room -= len(findings)
        return pack([_readable(each) for each in (*findings[:whole], *map(_brief, findings[whole:]))])


def _brief(full: Finding) -> Finding:
    place = full.segment, full.element, full.component
    return Finding(full.kind, full.rule, "", *place, message=full.message, code=full.code, waived=full.waived)


def _readable(finding: Finding) -> Finding:
    if finding.kind not in _STAND_INS:
        return finding
    fields = asdict(finding)
    fields.update(kind=_STAND_INS[finding.kind], true_kind=finding.kind)
    return _Stored(**fields)


def findings_in(packed: bytes | None) -> list[Finding]:
    return [Finding(each.true_kind or each.kind, *astuple(each)[1:-1]) for each in _unpack(packed)] if packed else []
