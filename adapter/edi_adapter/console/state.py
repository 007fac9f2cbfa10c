"""What the console keeps from its start to its end: settings, rules and the ledger."""

from collections.abc import Callable, Mapping
from datetime import UTC, datetime
from functools import partial

import anyio
from anyio import to_thread

from edi_adapter.console.access import Gate
from edi_adapter.console.metrics import ConsoleMetrics
from edi_adapter.console.rendering import environment
from edi_adapter.ledger import schema
from edi_adapter.ledger.database import LedgerError, P, T, Work
from edi_adapter.ledger.ledger import Ledger
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.runtime.logs import Log
from edi_adapter.settings import Settings


class ConsoleState:
    def __init__(self, settings: Settings, local_user: str) -> None:
        """Set up what all pages share, or raise SettingsError."""
        self.settings, self.book = settings, Rulebook(settings)
        self.gate = Gate(settings, local_user)
        self.templates = environment()
        self.metrics = ConsoleMetrics()
        self.log = Log(settings.log.level, self.metrics.log_dropped.inc)
        self.ledger = Ledger(settings, worker=False)
        self.hindrance: str | None = "the ledger has not been asked yet"
        """Why it is not ready, if it is not."""
        self.metrics.ready.set_function(lambda: self.hindrance is None)
        self._one_thread = anyio.CapacityLimiter(1)

    @property
    def today(self) -> Rulebook:
        """Give the rulebook with today's partners, as a worker knows them."""
        return self.book.at(datetime.now(UTC))

    @property
    def names(self) -> Mapping[str, str]:
        return self.today.names

    async def read(self, work: Work[P, T], /, *args: P.args, **kwargs: P.kwargs) -> T:
        if self.hindrance:
            await self.probe()
        return await self.ledger.database.read(work, *args, **kwargs)

    async def compute(self, work: Callable[P, T], /, *args: P.args, **kwargs: P.kwargs) -> T:
        """Run what uses the profiles. They are compiled as they are needed, which only one thread may do."""
        return await to_thread.run_sync(partial(work, *args, **kwargs), limiter=self._one_thread)

    async def probe(self) -> None:
        """Ask whether the ledger answers. Raises LedgerError."""
        try:
            await schema.require_current(self.ledger.database)
        except LedgerError as error:
            self.hindered(error)
            raise
        if self.hindrance:
            self.hindrance = None
            self.log.info("console.ready")

    def hindered(self, error: LedgerError) -> None:
        """Note why the ledger does not answer. The log tells of it once, and not at each request."""
        if self.hindrance != str(error):
            self.hindrance = str(error)
            self.log.error("console.hindered", error=self.hindrance)
