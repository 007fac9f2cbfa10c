"""What a worker keeps from its start to its end, however often it has to reconnect."""

import asyncio
import secrets
from datetime import datetime
from math import inf

from edi_adapter.broker.topology import topology
from edi_adapter.ledger.ledger import Ledger
from edi_adapter.logs import Log
from edi_adapter.metrics import Metrics
from edi_adapter.policy.deadlines import contrl_due
from edi_adapter.policy.digests import digests
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.settings import Settings
from edi_adapter.worker.decider import Decider
from edi_adapter.worker.tally import Tally
from edi_adapter.worker.turns import Receipts


class Process:
    def __init__(self, settings: Settings, log: Log) -> None:
        self.id = secrets.token_hex(8)
        self.settings = settings
        self.topology = topology(settings)
        self.digests = digests(Rulebook(settings))
        self.log = log
        self.metrics = Metrics()
        self.tally = Tally(settings, self.metrics, log)
        self.ledger = Ledger(settings, worker=True, observe_commit=self.metrics.commit_seconds.observe)
        self.decider = Decider(settings, self.ledger, self.metrics.decide_seconds.observe)
        self.receipts = Receipts()
        self.stopping = asyncio.Event()
        self.queue_missing = asyncio.Event()
        self.consuming = False
        self.blocked = False
        self.outage: str | None = None
        """The part that failed last: broker or ledger."""
        self.max_body: int | None = None
        """The broker's limit on a message, once we have run into it."""
        self.unfinished_since: datetime | None = None
        self.metrics.ready.set_function(lambda: self.hindrance() is None)
        self.metrics.broker_blocked.set_function(lambda: self.blocked)
        self.metrics.reply_deadline.set_function(self._reply_deadline)

    def hindrance(self) -> str | None:
        """Why the worker is not ready, if it is not."""
        if self.stopping.is_set():
            return "stopping"
        if not self.consuming:
            return f"waiting for the {self.outage}" if self.outage else "starting"
        return "the broker blocks publishing" if self.blocked else None

    def _reply_deadline(self) -> float:
        # Of the replies that a file may be owed, the CONTRL is due first.
        oldest = min(filter(None, (self.receipts.oldest_file(), self.unfinished_since)), default=None)
        return contrl_due(oldest).timestamp() if oldest else inf
