"""Every metric of a bridge. Names and labels are a public contract, and no label takes a value that a sender chose."""

from prometheus_client import CollectorRegistry, Counter, Gauge, ProcessCollector


class BridgeMetrics:
    def __init__(self) -> None:
        self.registry = registry = CollectorRegistry()
        ProcessCollector(registry=registry)
        self.ready = Gauge("edi_bridge_ready", "1 while the broker and the gateway's side work.", registry=registry)
        self.taken = Counter(
            "edi_bridge_taken_total", "Files and reports that the broker confirmed.", ["queue"], registry=registry
        )
        self.given = Counter(
            "edi_bridge_given_total",
            "Files from a queue: handed-over, a repeat that was dropped, or refused for good.",
            ["queue", "result"],
            registry=registry,
        )
        self.turned_away = Counter(
            "edi_bridge_turned_away_total", "HTTP requests that were not taken.", ["status"], registry=registry
        )
        self.failures = Counter(
            "edi_bridge_failures_total",
            "Tries that failed and are repeated, by the part at fault.",
            ["part"],
            registry=registry,
        )
        self.waiting = Gauge("edi_bridge_waiting_files", "Files that lie in a folder.", ["folder"], registry=registry)
        self.waiting_seconds = Gauge(
            "edi_bridge_waiting_seconds",
            "For how long the oldest of them has been seen.",
            ["folder"],
            registry=registry,
        )
        self.log_dropped = Counter(
            "edi_bridge_log_lines_dropped_total", "Lines that the log's reader did not take in time.", registry=registry
        )
