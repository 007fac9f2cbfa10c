"""Every metric of the console. Names and labels are a public contract, and no label takes a value from a request."""

from prometheus_client import CollectorRegistry, Counter, Gauge, Histogram, ProcessCollector


class ConsoleMetrics:
    def __init__(self) -> None:
        self.registry = registry = CollectorRegistry()
        ProcessCollector(registry=registry)
        self.ready = Gauge("edi_console_ready", "1 while the ledger answers.", registry=registry)
        self.requests = Counter(
            "edi_console_requests_total", "Requests that were answered.", ["page", "status"], registry=registry
        )
        self.seconds = Histogram(
            "edi_console_request_seconds",
            "How long an answer took.",
            ["page"],
            buckets=(0.05, 0.1, 0.25, 0.5, 1, 2.5, 10),
            registry=registry,
        )
        self.log_dropped = Counter(
            "edi_console_log_lines_dropped_total",
            "Lines that the log's reader did not take in time.",
            registry=registry,
        )
