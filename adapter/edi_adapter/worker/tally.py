"""Counting and logging what happens to a delivery."""

import time
from collections import Counter
from collections.abc import Sequence
from functools import cache
from itertools import chain

import prometheus_client

from edi_adapter.broker.frames import Message
from edi_adapter.ledger.entries import Arrival, Entry
from edi_adapter.ledger.packing import storable
from edi_adapter.logs import Log
from edi_adapter.metrics import Metrics
from edi_adapter.policy.outcome import Decision
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.settings import Settings
from edi_adapter.worker.labels import Labels, start_series
from edi_codecs.syntax.findings import Finding

_ID_CHARACTERS = 35


class Tally:
    def __init__(self, settings: Settings, metrics: Metrics, log: Log) -> None:
        self._metrics = metrics
        self._log = log
        self._labels = Labels(settings)
        self._routes_of = Rulebook(settings).routes_of
        # Finding a series by its labels takes longer than adding to it.
        self._series = cache(prometheus_client.Counter.labels)
        start_series(metrics, settings)

    def decided(self, entry: Entry) -> None:
        metrics, source = self._metrics, entry.arrival.source
        for decision in entry.decisions:
            if source == "inbound":
                self._count_file(decision)
            elif source == "send":
                self._series(metrics.send_requests, "sent" if decision.sent else "refused").inc()
            elif source == "verdicts":
                self._series(metrics.backend_verdicts, _verdict_result(decision)).inc()
            elif decision.outputs:
                metrics.overdue.inc()
            for reply in decision.replies:
                for result, count in (("positive", reply.positive), ("negative", reply.negative)):
                    if count:
                        self._series(metrics.replies, reply.type, result, decision.mode).inc(count)
            self._log_decision(entry.arrival, decision)

    def published(self, entry: Entry) -> None:
        targets = Counter([output.target for output in entry.outputs])
        for target, count in targets.items():
            self._series(self._metrics.published, target).inc(count)
        if "outbound" in targets and entry.arrival.source == "inbound" and not entry.number:
            self._metrics.reply_seconds.observe(max(0, time.time() - entry.arrival.received_at.timestamp()))

    def finished(self, arrival: Arrival, result: str) -> None:
        self._series(self._metrics.deliveries, arrival.source, result).inc()
        if result != "decided":
            self._log.info(f"delivery.{result}", source=arrival.source, receipt=arrival.receipt)

    def parked(self, arrival: Arrival, reason: str, error: str) -> None:
        self._series(self._metrics.deliveries, arrival.source, "parked").inc()
        self._series(self._metrics.dead, reason).inc()
        self._log.error("delivery.parked", source=arrival.source, receipt=arrival.receipt, reason=reason, error=error)

    def swept(self, entry: Entry) -> None:
        self._metrics.swept.inc()
        self._log.warning("delivery.swept", source=entry.arrival.source, receipt=entry.arrival.receipt)

    def refused_by_broker(self, messages: list[Message]) -> None:
        self._metrics.nacked.inc(len(messages))
        target = messages[0].exchange or messages[0].routing_key
        self._log.warning("publish.refused", target=target, messages=len(messages), hint="is a queue full?")

    def _count_file(self, decision: Decision) -> None:
        metrics, labels, series, mode = self._metrics, self._labels, self._series, decision.mode
        series(metrics.files, labels.type(decision.type), decision.verdict, mode).inc()
        if decision.verdict in ("partial", "rejected"):
            sender = decision.reference.sender if decision.reference else None
            series(metrics.refusals, labels.partner(sender), mode).inc()
        alike = Counter([(each.pruefidentifikator, each.accepted, each.routing_key) for each in decision.vorgaenge])
        for (written, accepted, routing_key), count in alike.items():
            verdict = "accepted" if accepted else "rejected"
            series(metrics.vorgaenge, labels.pruefidentifikator(written), verdict, mode).inc(count)
            if routing_key and mode == "live" and not self._routes_of(routing_key):
                metrics.unrouted.inc(count)
        if decision.verdict != "accepted" or decision.warnings:
            findings = [finding for vorgang in decision.vorgaenge for finding in vorgang.findings]
            self._count_findings([*decision.findings, *findings], decision.warnings, mode)
        for answer in decision.answers:
            result, matched = "accepted" if answer.accepted else "rejected", "true" if answer.matched else "false"
            series(metrics.acknowledgements, labels.type(answer.type), result, matched).inc()

    def _count_findings(self, findings: Sequence[Finding], warnings: Sequence[Finding], mode: str) -> None:
        metrics, series = self._metrics, self._series
        for (code, kind), count in Counter([(finding.code or "none", finding.kind) for finding in findings]).items():
            series(metrics.findings, code, kind.value, mode).inc(count)
        for (kind, rule), count in Counter([(each.kind, each.waived and each.rule) for each in warnings]).items():
            series(metrics.warnings, kind.value).inc(count)
            if rule:
                series(metrics.waived, rule).inc(count)

    def _log_decision(self, arrival: Arrival, decision: Decision) -> None:
        reference = decision.reference
        findings = chain(decision.findings, (finding for each in decision.vorgaenge for finding in each.findings))
        self._log.info(
            "delivery.decided",
            source=arrival.source,
            receipt=arrival.receipt,
            verdict=decision.verdict,
            mode=decision.mode,
            type=self._labels.type(decision.type),
            sender=reference and storable(reference.sender, _ID_CHARACTERS),
            receiver=reference and storable(reference.receiver, _ID_CHARACTERS),
            reference=reference and storable(reference.reference, _ID_CHARACTERS),
            vorgaenge=len(decision.vorgaenge),
            rule=next((finding.rule for finding in findings), None),
            trace_id=arrival.traceparent and arrival.traceparent[3:35],
        )


def _verdict_result(decision: Decision) -> str:
    if decision.ruling:
        return "accepted" if decision.ruling.accepted else "rejected"
    return "refused" if any(output.target == "verdicts.refused" for output in decision.outputs) else "repeated"
