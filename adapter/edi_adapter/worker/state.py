"""What a worker keeps from its start to its end, however often it has to reconnect."""

import secrets
from collections import Counter

import anyio

from edi_adapter.broker.connection import Broker
from edi_adapter.broker.topology import topology
from edi_adapter.ledger.ledger import Ledger
from edi_adapter.pipeline.full_queues import FullQueues
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.runtime.concurrency import Signal
from edi_adapter.runtime.logs import Log
from edi_adapter.settings import Settings
from edi_adapter.settings.digests import digests
from edi_adapter.worker.deciding.decider import Decider
from edi_adapter.worker.deciding.suspects import Trials
from edi_adapter.worker.receipt_locks import ReceiptLocks
from edi_adapter.worker.telemetry.first_series import start_series
from edi_adapter.worker.telemetry.metrics import Metrics
from edi_adapter.worker.telemetry.reply_deadlines import ReplyDeadlines
from edi_adapter.worker.telemetry.reporter import Reporter


class WorkerState:
    def __init__(self, settings: Settings) -> None:
        self.id = secrets.token_hex(8)
        self.settings = settings
        self.metrics = metrics = Metrics()
        self.log = Log(settings.log.level, metrics.log_dropped.inc)
        self.book = Rulebook(settings)
        self.topology = topology(settings, self.book)
        self.digests = digests(self.book)
        self.broker = Broker(settings.broker)
        self.reporter = Reporter(metrics, self.log, self.topology)
        self.ledger = Ledger(settings, worker=True, observe_commit=metrics.commit_seconds.observe)
        trials = Trials(self.ledger.database, self.id, settings.worker.tries)
        self.decider = Decider(settings, self.book, self.ledger, trials, self.reporter)
        self.receipts = ReceiptLocks()
        self.full_queues = FullQueues(self.reporter.refused_by)
        # A prefetch of 1 asks for strict order, in which no file passes one that waits.
        self.most_waiting_files = 0 if settings.worker.prefetch == 1 else settings.worker.waiting_files
        self.stopping = anyio.Event()
        self.reload_asked = anyio.Event()
        self.migrated = anyio.Event()
        self.queue_deleted = Signal()
        self.deliveries = self.delivery_bytes = 0
        """In flight."""
        self.published: Counter[str] = Counter()
        """How many messages each queue has taken from this worker, by its role."""
        self.has_declared = False
        self.consuming = False
        self.blocked = False
        self.outage: str | None = None
        """The part that failed last, broker or ledger, until it has proved itself again."""
        self.max_body: int | None = None
        """The broker's limit on a message, once we have run into it."""
        self.deadlines = ReplyDeadlines(self.receipts, self.book)
        start_series(metrics, self.book, self.topology)
        metrics.ready.set_function(lambda: self.hindrance() is None)
        metrics.broker_blocked.set_function(lambda: self.blocked)
        metrics.reply_deadline.set_function(self.deadlines.usual)
        metrics.urgent_deadline.set_function(self.deadlines.urgent)
        metrics.in_flight.set_function(lambda: self.deliveries)
        metrics.in_flight_bytes.set_function(lambda: self.delivery_bytes + self.decider.bytes_held)

    async def stops_within(self, seconds: float) -> bool:
        with anyio.move_on_after(seconds):
            await self.stopping.wait()
        return self.stopping.is_set()

    def hindrance(self) -> str | None:
        """Say why the worker is not ready, if it is not."""
        if self.stopping.is_set():
            return "stopping"
        if self.outage or not self.consuming:
            return f"waiting for the {self.outage}" if self.outage else "starting"
        for queue in self.full_queues.piles:
            if self.full_queues.files_waiting(queue) > self.most_waiting_files:
                return f"{self.topology.queue(queue)} is full, and no more files may wait for it"
        return "the broker blocks publishing" if self.blocked else None
