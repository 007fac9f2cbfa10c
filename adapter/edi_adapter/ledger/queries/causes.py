"""Counting the causes of refusals, so that what stands under one count says the same."""

import re
from collections.abc import Iterable

import msgspec
from msgspec.structs import replace

from edi_codecs.engine import Finding, Kind

_OF_ONE_FILE = re.compile(r"""(?<![\w+\[])(?:[0-9]+|(?=\w*[0-9])\w{8,})(?![\w\]])|"[^"]*"|„[^“]*“""")
"""Numbers, ids and quotations. The names of segments, elements and conditions are none."""


class Cause(msgspec.Struct):
    code: str | None
    rule: str | None
    """None for a partner's refusal."""
    text: str
    """Of one example of a finding. In a partner's or a backend's words, "…" stands for what differs."""
    count: int = 0
    finding: Finding | None = None


def cause_of(finding: Finding) -> Cause:
    text = finding.partner_text if finding.kind is Kind.BACKEND_REFUSAL else None
    return Cause(finding.code, finding.rule, text or finding.text, 1, finding)


class Causes:
    def __init__(self) -> None:
        self._by_place: dict[tuple[object, ...], dict[str | None, Cause]] = {}

    def add(self, causes: Iterable[Cause]) -> None:
        for cause in causes:
            finding = cause.finding
            place = (finding.kind, finding.element, finding.component) if finding else ()
            alike = self._by_place.setdefault((cause.code, cause.rule, *place), {})
            in_words = finding is None or finding.kind is Kind.BACKEND_REFUSAL
            gist = finding.demand if finding and not in_words else _OF_ONE_FILE.sub("…", cause.text)
            # Of a file with very many findings, the ledger keeps the later ones without their sentences.
            known = alike.setdefault(gist if cause.text else next(iter(alike), gist), replace(cause, count=0))
            known.count += cause.count
            if in_words and gist and known.text != cause.text:
                known.text = gist

    def commonest(self, most: int) -> list[Cause]:
        causes = (cause for alike in self._by_place.values() for cause in alike.values())
        return sorted(causes, key=lambda each: -each.count)[:most]
