"""What is wrong with a file, by our findings or by the partner's answer, and at which segment."""

from bisect import bisect_right
from collections.abc import Iterator
from typing import Literal, NamedTuple

from edi_adapter.console.addresses import place_in_rule
from edi_adapter.ledger.queries.answers import PartnerAnswer
from edi_adapter.ledger.queries.history import OurFile, TracedInterchange
from edi_adapter.policy.contents import Contents
from edi_adapter.policy.outbound.refused_requests import item_of
from edi_adapter.present.language import Language
from edi_codecs.engine import Finding, Kind, ReportedError, as_received

Severity = Literal["error", "warning", "waived"]

_MOST_PARTNER_ERRORS = 200


class Remark(NamedTuple):
    severity: Severity
    code: str | None
    text: str
    vorgang: str | None
    at: int | None
    """The segment, counted through the whole interchange."""
    element: int | None = None
    component: int | None = None
    is_after: bool = False
    """Something is missing after that segment, which is itself sound."""
    rule: str | None = None
    detail: str | None = None
    """The English text of a finding that is told in German, as programs and operators get it."""
    rule_place: tuple[int, int] | None = None
    """The element and component of the rule's line, since one rule may stand for an element's repeats."""
    field: str | None = None
    """In a backend's JSON."""


class Remarks:
    def __init__(self, contents: Contents, language: Language) -> None:
        self._contents, self._language = contents, language

    def of(self, decision: TracedInterchange) -> Iterator[Remark]:
        numbers = {each.position: each.id for each in decision.vorgaenge}
        for finding in decision.findings:
            remark = self._finding(finding, "error")
            number = numbers.get(item_of(finding)) if finding.field else self._vorgang_at(remark.at)
            yield remark._replace(vorgang=number)
        for vorgang in decision.vorgaenge:
            objections = vorgang.backend_reply.findings if vorgang.backend_reply else []
            yield from (self._finding(each, "error", vorgang.id) for each in vorgang.findings)
            for each in objections:
                yield self._finding(each, "error", vorgang.id)._replace(at=self._start_of(vorgang.position))
        for answer in decision.answers:
            yield from self._refusal_of_ours(answer)
        yield from (self._finding(each, "waived" if each.waived else "warning") for each in decision.warnings)

    def by_the_partner(self, file: OurFile) -> Iterator[Remark]:
        refusals = [answer for answer in file.answers if answer.counts and not answer.accepted]
        yield from map(
            self._partner_error, [each for answer in refusals for each in answer.errors][:_MOST_PARTNER_ERRORS]
        )
        if any(each.erased for each in refusals):
            german = "Die Ablehnung des Partners wurde gelöscht, und mit ihr die Gründe."
            yield Remark(
                "error", None, self._language(german, "The partner's refusal was erased, with its reasons."), None, None
            )

    def _vorgang_at(self, at: int | None) -> str | None:
        vorgaenge = self._contents.vorgaenge
        index = bisect_right(vorgaenge, at or 0, key=lambda each: each.start) - 1
        return vorgaenge[index].number if at and index >= 0 and at < vorgaenge[index].stop else None

    def _finding(self, finding: Finding, severity: Severity, vorgang: str | None = None) -> Remark:
        text = self._language.finding(finding)
        is_after = finding.kind in (Kind.MISSING, Kind.REQUIRED) and not (finding.element or finding.source)
        is_after, segment = is_after or bool(finding.gap_after), finding.gap_after or finding.segment
        place = self._place(finding.message, segment, finding.service_tag or _envelope_tag(finding.rule))
        detail = None if finding.text in text or finding.kind is Kind.BACKEND_REFUSAL else finding.text
        spot = place, finding.element, finding.component, is_after
        field = None if finding.field and finding.field in text else finding.field
        return Remark(severity, finding.code, text, vorgang, *spot, finding.rule, detail, place_in_rule(finding), field)

    def _partner_error(self, error: ReportedError) -> Remark:
        messages = self._contents.interchange.messages
        message = next((each.index for each in messages if each.reference == error.message_reference), None)
        at = self._place(message, error.segment, error.service_segment)
        if error.segment is None and (error.vorgang or error.sent_segment):
            at = self._quoted_place(error, message)
        text = f"{self._language('Der Partner meldet', 'The partner reports')}: {self._told(error)}"
        return Remark("error", error.code, text, error.vorgang, at, error.element, error.component)

    def _refusal_of_ours(self, answer: PartnerAnswer) -> Iterator[Remark]:
        """Tell what a CONTRL or APERAK says. Its places are in the file that it answers, and not in this one."""
        t = self._language
        ours = t(f"Der Partner meldet zu unserer Datei {answer.reference}", f"On our file {answer.reference}")
        for each in answer.errors:
            places = {
                t("Nachricht", "message"): None if each.vorgang else each.message_reference,
                t("Segment", "segment"): each.segment or each.service_segment or ", ".join(each.location),
                t("Element", "element"): each.element
                and ".".join(map(str, filter(None, (each.element, each.component)))),
            }
            where = "".join(f", {name} {value}" for name, value in places.items() if value)
            yield Remark("error", each.code, f"{ours}{where}: {self._told(each)}", each.vorgang, None)
        if not (answer.accepted or answer.errors):
            yield Remark(
                "error",
                None,
                f"{ours}: {t('Er lehnt sie ab und nennt keinen Grund.', 'Refused, with no reason.')}",
                None,
                None,
            )

    def _told(self, error: ReportedError) -> str:
        meaning = self._language.error(error) + (f" („{'“, „'.join(error.values)}“)" if error.values else "")
        return ". ".join(each.rstrip(".") for each in (meaning, *error.text) if each) + "."

    def _place(self, message: int | None, segment: int | None, tag: str | None) -> int | None:
        contents = self._contents
        if not contents.segments:
            return None
        last = len(contents.segments) - 1
        if tag in ("UNA", "UNB", "UNZ"):
            return last if tag == "UNZ" else 0
        if message is None or message not in contents.message_spans:
            return None
        span = contents.message_spans[message]
        return span[-1] if tag == "UNT" else min(span.start + (segment or 1) - 1, last)

    def _start_of(self, position: int) -> int | None:
        vorgaenge = self._contents.vorgaenge
        return vorgaenge[position].start if position < len(vorgaenge) else None

    def _quoted_place(self, error: ReportedError, message: int | None) -> int | None:
        """Find the segment that an APERAK means. It counts no segments, but names the Vorgang and may quote one."""
        contents = self._contents
        section = contents.by_number.get(error.vorgang or error.document_number or "")
        span = range(section.start, section.stop) if section else contents.message_spans.get(message or 0, range(0))
        quoted = (index for index in span if as_received(contents.segments[index]) == error.sent_segment)
        return next(quoted, section.start if section else None)


def _envelope_tag(rule: str) -> str | None:
    return rule.split("/")[1] if rule.startswith("envelope/") else None
