"""An adapter without its broker: the real decision and a real ledger, at whatever time a test says."""

import json
from datetime import UTC, datetime
from itertools import count

import msgspec

from edi_adapter.ledger import schema
from edi_adapter.ledger.entries import ClaimsLost
from edi_adapter.ledger.ledger import Ledger
from edi_adapter.ledger.queries import lookups
from edi_adapter.ledger.queries.history import load_history
from edi_adapter.ledger.upkeep import reminders
from edi_adapter.pipeline.arrivals import read_arrival
from edi_adapter.pipeline.entry import entry_for
from edi_adapter.policy.outcome import Known, Outcome
from edi_adapter.runtime.seeds import Seeds
from tests.rules.deciding import rulebook
from tests.shell.test_ledger import settings_for

_ticks = count()


class Company:
    def __init__(self, ledger_url, toml):
        self.url, self.book, self._seeds = ledger_url, rulebook(toml), Seeds()
        self.ledger = Ledger(settings_for(ledger_url), worker=True)
        self.read, self.write = self.ledger.database.read, self.ledger.database.write
        self.now = None
        """The present, if it is not that of the clock."""

    async def __aenter__(self):
        await schema.migrate(self.ledger.database)
        return self

    async def __aexit__(self, *_):
        await self.ledger.close()

    async def decide(self, source, body, headers=None, correlation_id=None, taken=frozenset()):
        now, known = self.now or datetime.now(UTC), Known(taken)
        arrival = read_arrival(source, body, headers or {}, correlation_id, now)
        while isinstance(entry := entry_for(arrival, self.book, known, now, self._seeds.take(now)), Outcome):
            known = await self.read(lookups.look_up, entry, known, arrival.overdue)
        return entry

    async def handle(self, source, body, headers=None, correlation_id=None):
        taken = frozenset()
        while True:
            entry = await self.decide(source, body, headers, correlation_id, taken)
            if not isinstance(result := await self.ledger.record(entry, self.book), ClaimsLost):
                await self.ledger.mark_done(result.attempt)
                if self.now:
                    done = "UPDATE attempt SET done_at = $1 WHERE id = $2", self.now, result.attempt
                    await self.write(lambda transaction, done=done: transaction.execute(*done))
                return entry
            taken |= result.claims

    async def send(self, request, request_id=None, correlation_id=None, **headers):
        headers = {f"edi-{name.replace('_', '-')}": value for name, value in headers.items()}
        headers["edi-request-id"] = request_id or f"request-{next(_ticks)}"
        return await self.handle(
            "send", request if isinstance(request, bytes) else json.dumps(request).encode(), headers, correlation_id
        )

    async def receive(self, theirs):
        """Take in the file that another company's entry sends, or one given as bytes."""
        (file,) = [theirs] if isinstance(theirs, bytes) else bodies(theirs, "outbound")
        return await self.handle("inbound", file)

    async def rule(self, received, accepted):
        errors = [] if accepted else [{"code": "Z10"}]
        verdict = {"message_id": received.decisions[0].vorgaenge[0].message_id, "accepted": accepted, "errors": errors}
        return await self.handle("verdicts", json.dumps(verdict).encode())

    async def remind(self, now):
        """Do what a worker does at that time, and give the events."""
        await self.write(reminders.pass_over_answered, now)
        due = await self.read(reminders.reminders, now)
        entries = [await self.handle("overdue", msgspec.json.encode(each)) for each in due]
        await self.write(reminders.end_alarms)
        return [event for entry in entries for event in contents(entry, "events")]

    async def history(self, entry):
        return await self.read(load_history, receipt=entry.arrival.receipt)

    async def states(self, entry):
        return [each.business.state for each in (await self.history(entry)).latest[0].vorgaenge]


def bodies(entry, target):
    return [output.body for output in entry.outputs if output.target == target]


def contents(entry, target="vorgaenge"):
    return list(map(json.loads, bodies(entry, target)))
