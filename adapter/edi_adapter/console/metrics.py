"""Every metric of the console."""

from edi_adapter.runtime.metrics import MetricSet

_SECONDS = (0.05, 0.1, 0.25, 0.5, 1, 2.5, 10)


class ConsoleMetrics(MetricSet):
    def __init__(self) -> None:
        super().__init__()
        self.ready = self.gauge("edi_console_ready", "1 while the ledger answers.")
        self.requests = self.counter("edi_console_requests_total", "Requests that were answered.", "page", "status")
        self.seconds = self.histogram("edi_console_request_seconds", "How long an answer took.", _SECONDS, "page")
        self.log_dropped = self.counter(
            "edi_console_log_lines_dropped_total", "Lines that the log's reader did not take in time."
        )
