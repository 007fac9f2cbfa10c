"""What a bridge keeps from its start to its end, however often it has to reconnect."""

from edi_adapter.bridges.metrics import BridgeMetrics
from edi_adapter.broker.topology import topology
from edi_adapter.runtime.logs import Log
from edi_adapter.settings import Settings


class BridgeState:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.topology = topology(settings)
        self.metrics = BridgeMetrics()
        self.log = Log(settings.log.level, self.metrics.log_dropped.inc)
        self.max_body: int | None = None
        """The broker's limit, once it has told us."""
        self._troubles = {"broker": "not connected yet"}
        self.metrics.ready.set_function(lambda: not self._troubles)

    def hindrance(self) -> str | None:
        """Say why the bridge is not ready, if it is not."""
        return "; ".join(f"{part}: {text}" for part, text in self._troubles.items()) or None

    def failed(self, part: str, text: str) -> None:
        """Count and note a part's trouble. The log tells of it once, and not of each try."""
        self.metrics.failures.labels(part).inc()
        if self._troubles.get(part) != text:
            self.log.error("bridge.hindered", part=part, error=text)
        self._troubles[part] = text

    def works(self, part: str) -> None:
        if self._troubles.pop(part, None) and not self._troubles:
            self.log.info("bridge.ready")
