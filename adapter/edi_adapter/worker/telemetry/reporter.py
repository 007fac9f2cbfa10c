"""Counting and logging what happens to a delivery."""

import time
from collections import Counter
from functools import cache
from math import inf

import prometheus_client

from edi_adapter.broker.topology import Topology
from edi_adapter.ledger.entries import Arrival, Shipment
from edi_adapter.runtime.logs import Log
from edi_adapter.worker.telemetry.metrics import Metrics
from edi_adapter.worker.telemetry.summary import Summary

_SECONDS_BETWEEN_REFUSALS = 1


class Reporter:
    def __init__(self, metrics: Metrics, log: Log, topology: Topology) -> None:
        self._topology = topology
        self._metrics = metrics
        self._log = log
        # Finding a series by its labels takes longer than adding to it.
        self._series = cache(self._find_series)
        self._refusal_logged_at: dict[str, float] = {}
        self._unlogged_refusals: Counter[str] = Counter()

    def decided(self, summary: Summary) -> None:
        self._metrics.decide_seconds.observe(summary.seconds)
        for series, count in summary.counts.items():
            self._series(*series).inc(count)
        for fields in summary.log_lines:
            self._log.info("delivery.decided", **fields)
            if fields["warnings"] and fields["source"] == "send":
                self._log.warning(
                    "send.warned", **{name: fields[name] for name in ("receipt", "reference", "warnings")}
                )

    def published(self, shipment: Shipment, confirmed: Counter[str]) -> None:
        for target, count in confirmed.items():
            self._series("published", target).inc(count)
        if "outbound" in confirmed and shipment.arrival.source == "inbound" and not shipment.number:
            self._metrics.reply_seconds.observe(max(0, time.time() - shipment.arrival.received_at.timestamp()))

    def finished(self, arrival: Arrival, result: str) -> None:
        self._series("deliveries", arrival.source, result).inc()
        if result != "decided":
            self._log.info(f"delivery.{result}", source=arrival.source, receipt=arrival.receipt)

    def parked(self, arrival: Arrival, reason: str, error: str) -> None:
        self._series("deliveries", arrival.source, "parked").inc()
        self._series("dead", reason).inc()
        self._log.error("delivery.parked", source=arrival.source, receipt=arrival.receipt, reason=reason, error=error)

    def process_died(self, arrival: Arrival, how: str) -> None:
        self._metrics.process_deaths.inc()
        self._log.warning("process.died", source=arrival.source, receipt=arrival.receipt, error=how)

    def swept(self, arrival: Arrival) -> None:
        self._metrics.swept.inc()
        self._log.warning("delivery.swept", source=arrival.source, receipt=arrival.receipt)

    def refused_by(self, queue: str) -> None:
        self._metrics.nacked.inc()
        self._unlogged_refusals[queue] += 1
        if time.monotonic() - self._refusal_logged_at.get(queue, -inf) > _SECONDS_BETWEEN_REFUSALS:
            self._refusal_logged_at[queue] = time.monotonic()
            name, count = self._topology.queue(queue), self._unlogged_refusals.pop(queue)
            self._log.warning("publish.refused", target=name, messages=count, hint="is the queue full?")

    def _find_series(self, name: str, *labels: str) -> prometheus_client.Counter:
        counter: prometheus_client.Counter = getattr(self._metrics, name)
        return counter.labels(*labels) if labels else counter
