"""Every metric of a bridge."""

from edi_adapter.runtime.metrics import MetricSet


class BridgeMetrics(MetricSet):
    def __init__(self) -> None:
        super().__init__()
        counter, gauge = self.counter, self.gauge
        self.ready = gauge("edi_bridge_ready", "1 while the broker and the gateway's side work.")
        self.taken = counter("edi_bridge_taken_total", "Files and reports that the broker confirmed.", "queue")
        self.given = counter(
            "edi_bridge_given_total",
            "Files from a queue: handed-over, a repeat that was dropped, or refused for good.",
            "queue",
            "result",
        )
        self.turned_away = counter("edi_bridge_turned_away_total", "HTTP requests that were not taken.", "status")
        self.failures = counter(
            "edi_bridge_failures_total", "Tries that failed and are repeated, by the part at fault.", "part"
        )
        self.waiting = gauge("edi_bridge_waiting_files", "Files that lie in a folder.", "folder")
        self.waiting_seconds = gauge(
            "edi_bridge_waiting_seconds", "For how long the oldest of them has been seen.", "folder"
        )
        self.log_dropped = counter(
            "edi_bridge_log_lines_dropped_total", "Lines that the log's reader did not take in time."
        )
