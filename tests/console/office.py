"""Two adapters without a broker, and the console of one of them, all in the test's own process."""

import html
import json
import re
from contextlib import AsyncExitStack, asynccontextmanager
from datetime import UTC, datetime

import pytest
from aiohttp import FormData
from aiohttp.test_utils import TestClient, TestServer

from edi_adapter.console.application import application
from edi_adapter.console.state import ConsoleState
from edi_adapter.ledger.entries import Signature
from edi_adapter.ledger.queries.work import WorkFilter, list_work
from edi_adapter.ledger.upkeep import erasure, redating
from edi_adapter.policy.contract import GatewayReport
from edi_adapter.settings import load_settings
from tests.console.rig import Fetched
from tests.samples import GAS_SENDER, SENDER
from tests.shell.company import Company, bodies

_SECRET = "a secret of the proxy"
_POLICY = '[validation]\ntypes = ["*"]\nunknown_version = "hold"\n[processes]\nfollow = true\n'
_CONSOLE = f"""
[console]
secret_file = "secret"
users = {{ lead = ["*"], strom-desk = ["{SENDER}"], gas-desk = ["{GAS_SENDER}"] }}
"""

on_both_ledgers = pytest.mark.parametrize("office_ledger", ["sqlite", "postgres"], indirect=True)


class Office:
    """We are the samples' sender. The partner's backend judges each Vorgang."""

    def __init__(self, we, partner, client):
        self.we, self.partner, self._client = we, partner, client

    async def get(self, path, user="lead"):
        return await self._fetch("GET", path, user)

    async def page(self, entry, query="", user="lead"):
        page = await self.get(f"/files/{entry.arrival.receipt}{query}", user)
        assert page.status == 200, page.text
        return page

    async def close(self, *items, note, user="lead"):
        (token,) = (await self.get("/check", user)).values(r'name="token" value="(\w+)"')
        form = FormData(
            [("token", token), ("note", note), *(("item", each) for each in items)], default_to_multipart=True
        )
        return await self._fetch("POST", "/close", user, form)

    async def _fetch(self, method, path, user, form=None):
        headers = {"X-Console-Secret": _SECRET, "X-Forwarded-User": user}
        async with self._client.request(method, path, headers=headers, data=form, allow_redirects=False) as response:
            return Fetched(response.status, response.headers, await response.read())

    async def work(self, entry=None, **wanted):
        receipts = (entry.arrival.receipt,) if entry else ()
        return await self.we.read(list_work, WorkFilter(receipts=receipts, **wanted))

    async def judged(self, received, position, *errors):
        """The partner's APERAK on one Vorgang, or None where Gas says nothing."""
        verdict = {"message_id": received.decisions[0].vorgaenge[position].message_id, "accepted": not errors}
        entry = await self.partner.handle("verdicts", json.dumps(verdict | {"errors": errors}).encode())
        return next(iter(bodies(entry, "outbound")), None)

    async def report(self, entry, state, at=None, position=0):
        output = [each for each in entry.outputs if each.target == "outbound"][position]
        report = GatewayReport(file_name=output.headers["edi-file-name"], state=state, at=at)
        assert await redating.note_reports(self.we.ledger.database, self.we.book, [report], datetime.now(UTC)) == [True]

    async def resend(self, entry, at=None):
        """Note what `resend` notes once the broker has the file."""
        at, decision = at or datetime.now(UTC), entry.decisions[0]
        files = [each.reference for each in decision.replies] or [decision.reference]
        await redating.note_resent(self.we.ledger.database, self.we.book, files, at)

    async def erase(self, entry):
        attempts = [each.id for each in (await self.we.history(entry)).attempts]
        await self.we.write(erasure.erase_receipt, entry.arrival.receipt, attempts, Signature("operator", "ticket 9"))


@asynccontextmanager
async def open_office(folder, ledger_url):
    own = "".join(f'[[own]]\nid = "{each}"\n' for each in (SENDER, GAS_SENDER))
    (folder / "secret").write_text(_SECRET)
    (folder / "office.toml").write_text(f'[ledger]\nurl = "{ledger_url}"\n{_POLICY}{own}{_CONSOLE}')
    async with AsyncExitStack() as stack:
        we = await stack.enter_async_context(Company(ledger_url, _POLICY + own))
        theirs = Company(f"sqlite:///{folder / 'partner.db'}", f'{_POLICY}[replies]\npositive = "backend"')
        console = ConsoleState(load_settings(folder / "office.toml", {}), "nobody")
        await stack.enter_async_context(console.ledger)
        client = await stack.enter_async_context(TestClient(TestServer(application(console))))
        yield Office(we, await stack.enter_async_context(theirs), client)


def letter(page):
    return "".join(page.values(r'(?s)<textarea id="letter"[^>]*>(.*?)</textarea>'))


def badges(page):
    """Those beside the page's heading."""
    heading = page.body.decode().partition("</h1>")[2].partition('class="actions"')[0]
    return list(map(html.unescape, re.findall(r'class="badge \w+">(.*?)<', heading)))
