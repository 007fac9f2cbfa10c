"""What the metrics of the worker, a bridge and the console have in common."""

from prometheus_client import CollectorRegistry, Counter, Gauge, Histogram, ProcessCollector


class MetricSet:
    """The metrics of one process. Names and labels are a public contract, and no label takes a stranger's value."""

    def __init__(self) -> None:
        self.registry = CollectorRegistry()
        ProcessCollector(registry=self.registry)

    def counter(self, name: str, meaning: str, *labels: str) -> Counter:
        return Counter(name, meaning, labels, registry=self.registry)

    def gauge(self, name: str, meaning: str, *labels: str) -> Gauge:
        return Gauge(name, meaning, labels, registry=self.registry)

    def histogram(self, name: str, meaning: str, buckets: tuple[float, ...], *labels: str) -> Histogram:
        return Histogram(name, meaning, labels, buckets=buckets, registry=self.registry)
