"""What the metrics and the log are to say of an entry. It is made where the entry is decided, and is small."""

from collections import Counter
from collections.abc import Iterable, Sequence
from datetime import datetime

import msgspec

from edi_adapter.ledger.entries import Arrival, Entry
from edi_adapter.ledger.stored.packing import storable
from edi_adapter.policy.outcome import Decision
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.worker.telemetry.label_values import Labels
from edi_codecs.engine import Finding

Counts = Counter[tuple[str, ...]]
"""By a counter's name in `Metrics`, followed by its labels."""

_ID_CHARACTERS = 35


class Summary(msgspec.Struct):
    seconds: float
    counts: Counts
    log_lines: list[dict[str, object]]


class Summariser:
    def __init__(self, book: Rulebook) -> None:
        self._book = book
        self._labels = Labels(book)

    def summarise(self, entry: Entry, seconds: float) -> Summary:
        counts, source = Counts(), entry.arrival.source
        for decision in entry.decisions:
            if source == "inbound":
                self._count_file(counts, decision, entry.arrival.received_at)
            elif source == "send":
                counts["send_requests", "sent" if decision.sent else "refused"] += 1
                counts.update(("warnings", warning.kind.value) for warning in decision.warnings)
                counts.update(("events", "sent") for output in decision.outputs if output.target == "events")
            elif source == "verdicts":
                counts["backend_verdicts", _verdict_result(decision)] += 1
            elif decision.alarm:
                counts["events", decision.alarm] += len(decision.outputs)
            elif decision.outputs:
                counts["overdue",] += 1
            if decision.links:
                outcomes = {link.position: link.outcome or "other" for link in decision.links if link.is_answer}
                counts.update(
                    ("business_answers", "out" if source == "send" else "in", each) for each in outcomes.values()
                )
            for reply in decision.replies:
                for result, count in (("positive", reply.positive), ("negative", reply.negative)):
                    if count:
                        counts["replies", reply.type, result, decision.mode] += count
        return Summary(seconds, counts, [self._log_line(entry.arrival, decision) for decision in entry.decisions])

    def _count_file(self, counts: Counts, decision: Decision, received_at: datetime) -> None:
        labels, mode = self._labels, decision.mode
        counts["files", labels.type(decision.type), decision.verdict, mode] += 1
        if decision.verdict in ("partial", "rejected"):
            counts["refusals", labels.partner(decision.partner, received_at), mode] += 1
        alike = Counter((each.pruefidentifikator, each.accepted, each.routing_key) for each in decision.vorgaenge)
        for (written, accepted, routing_key), count in alike.items():
            counts["vorgaenge", labels.pruefidentifikator(written), "accepted" if accepted else "rejected", mode] += (
                count
            )
            if routing_key and mode == "live" and not self._book.routes_of(routing_key):
                counts["unrouted",] += count
        if decision.verdict != "accepted" or decision.warnings:
            _count_findings(counts, decision.all_findings(), decision.warnings, mode)
        for answer in decision.answers:
            result, matched = "accepted" if answer.accepted else "rejected", "true" if answer.matched else "false"
            counts["acknowledgements", labels.type(answer.type), result, matched] += 1

    def _log_line(self, arrival: Arrival, decision: Decision) -> dict[str, object]:
        reference = decision.reference
        return {
            "source": arrival.source,
            "receipt": arrival.receipt,
            "verdict": decision.verdict,
            "mode": decision.mode,
            "type": self._labels.type(decision.type),
            "sender": reference and storable(reference.sender, _ID_CHARACTERS),
            "receiver": reference and storable(reference.receiver, _ID_CHARACTERS),
            "reference": reference and storable(reference.reference, _ID_CHARACTERS),
            "vorgaenge": len(decision.vorgaenge),
            "rule": next((finding.rule for finding in decision.all_findings()), None),
            "warnings": sorted({warning.kind.value for warning in decision.warnings}) or None,
            "trace_id": arrival.traceparent and arrival.traceparent[3:35],
        }


def _count_findings(counts: Counts, findings: Iterable[Finding], warnings: Sequence[Finding], mode: str) -> None:
    counts.update(("findings", finding.code or "none", finding.kind.value, mode) for finding in findings)
    counts.update(("warnings", warning.kind.value) for warning in warnings)
    counts.update(("waived", warning.rule) for warning in warnings if warning.waived)


def _verdict_result(decision: Decision) -> str:
    if decision.ruling:
        return "accepted" if decision.ruling.accepted else "rejected"
    return "refused" if any(output.target == "verdicts.refused" for output in decision.outputs) else "repeated"
