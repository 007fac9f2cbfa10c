"""What earlier releases have stored, under today's worker and tools: schema 1 of commit d5160d6, and 4 of 22ce222.

For each database, a folder has the ledger and a JSON file with what that release published and what its `trace`
printed. Its worker was killed over the last file, after publishing and before marking it done. Never write them anew.
"""

import gzip
import json
import subprocess
import tarfile
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import asyncpg
import pytest

from devtools import postgres
from edi_adapter.cli import main
from edi_adapter.ledger import schema
from edi_adapter.ledger.database import LedgerError
from edi_adapter.ledger.ledger import Ledger
from edi_adapter.settings import LedgerSettings, Settings
from edi_codecs import answer, decode, encode
from tests.samples import SENDER, insrpt
from tests.shell.backend import verdict
from tests.shell.traffic import Letter
from tests.shell.workers import Site, Worker

SCHEMA_1, SCHEMA_4 = Path(__file__).with_name("schema1"), Path(__file__).with_name("schema4")
DOMAIN = "domain.wim.stoerung"


@pytest.fixture(params=[SCHEMA_1, SCHEMA_4], ids=lambda folder: folder.name)
def released(request: pytest.FixtureRequest, either_site: Site) -> dict[str, Any]:
    url, folder = either_site.ledger_url, request.param
    name = "sqlite" if url.startswith("sqlite") else "postgres"
    if name == "sqlite":
        Path(url.removeprefix("sqlite:///")).write_bytes(gzip.decompress((folder / "sqlite.db.gz").read_bytes()))
    else:
        dump = gzip.decompress((folder / "postgres.sql.gz").read_bytes())
        command = [postgres.programs() / "psql", "--quiet", "--set=ON_ERROR_STOP=1", url]
        subprocess.run(command, input=dump, check=True, stdout=subprocess.DEVNULL)
    return json.loads((folder / f"{name}.json").read_text())


def start(site: Site, sweep_seconds: float) -> Worker:
    tables = f'[replies]\nbackend_confirms = ["21000"]\n[worker]\nsweep_seconds = {sweep_seconds}'
    return site.start(tables, ledger="retention_days = 36500")


def bodies(site: Site, queue: str, count: int) -> dict[str, str]:
    return {message.message_id: message.body.decode("latin-1") for message in site.take(queue, count)}


def holds(new: Any, old: Any) -> bool:
    """A release may add keys."""
    if isinstance(old, dict):
        return all(key in new and holds(new[key], value) for key, value in old.items())
    if isinstance(old, list):
        return len(new) == len(old) and all(map(holds, new, old))
    # The deadlines of the stored files pass.
    return bool(new == old) or (old, new) == ("waiting", "overdue")


def test_a_released_ledger_opens_whole_and_its_work_goes_on(either_site: Site, released: dict[str, Any]) -> None:
    site = either_site
    worker = start(site, 0.1)
    worker.await_event("delivery.swept")
    assert bodies(site, DOMAIN, 2) | bodies(site, "outbound", 1) == released["unfinished"]
    if "closed" in released:
        assert holds([json.loads(worker.tool("work", "--closed", "--json").stdout)], released["closed"])
        assert "ticket 4" in worker.tool("trace", "ERASED").stderr
    else:
        worker.await_event("ledger.indexed")
    worker.stop()
    worker = start(site, 3600)
    assert "INSRPT 1.1a PARTIAL" in worker.tool("trace", "dokpartial").stdout, "what was stored is indexed"
    work = map(json.loads, worker.tool("work", "--json", "--kind", "refused-by-us").stdout.splitlines())
    assert {"PARTIAL", "BROKEN"} <= {item["reference"] for item in work}

    traced = map(json.loads, worker.tool("trace", SENDER, "--json", "--limit", "0").stdout.splitlines())
    by_receipt = {history["receipt"]: history for history in traced}
    assert len(released["trace"]) == 8
    for history in released["trace"]:
        if not (last := history["attempts"][-1]).pop("done_at"):
            # Its reply has been queued since.
            last["interchanges"][0]["our_files"][0] |= {"transit": [{"state": "queued"}], "transit_state": "queued"}
        assert holds(by_receipt[history["receipt"]], history), history["receipt"]

    site.put("inbound", Letter(insrpt("PARTIAL", 3, faulty=[2]), {"edi-transport-id": "mail-1"}))
    worker.await_metric("edi_deliveries_total", 1, result="repeat")
    assert b"+4+26" in site.ask(insrpt("PARTIAL")).body
    assert b"BGM+312" in site.ask(verdict(released["awaiting_verdict"], True), queue="verdicts").body
    worker.await_metric("edi_held_files", 1)

    site.put("inbound", site.ask(released["sent"].encode("latin-1")).body)
    worker.await_metric("edi_acknowledgements_total", 2, matched="true")
    site.take(DOMAIN, 2)

    first = next(history for history in released["trace"] if history["transport_id"] == "mail-1")
    redelivery = ("replay", first["receipt"], "--route", "wim.stoerung", "--redeliver", "--reason", "a test")
    assert worker.tool(*redelivery).returncode == 0
    assert bodies(site, DOMAIN, 2) == released["vorgaenge"]
    assert worker.tool("resend", "BROKEN", "--reason", "a test").returncode == 0
    assert set(bodies(site, "outbound", 1).values()) < set(released["replies"].values())
    found = worker.tool("erase", "PARTIAL", "--in-content", "--dry-run", "--json").stdout
    assert first["receipt"] in found


def test_the_requests_of_a_released_ledger_are_linked_both_ways(either_site: Site, released: dict[str, Any]) -> None:
    site = either_site
    worker = site.start(
        "[processes]\ncomplete_since = 2026-01-01\n[worker]\nsweep_seconds = 0.1", ledger="retention_days = 36500"
    )
    site.take(DOMAIN, 2)
    sent = decode(released["sent"].encode("latin-1"))[0]
    refusal = {"vorgang": {"pruefidentifikator": "23003", "positions": [{"answer": "ZB8"}]}}
    theirs = encode(answer(refusal, sent, now=datetime.now(UTC)), reference="ANSWER", now=datetime.now(UTC))
    request = json.loads(site.ask(theirs, DOMAIN).body)["process"]["request"]
    assert (request["reference"], request["matched"]) == (sent.vorgang.id, True) and request["request_id"]

    received = min(released["vorgaenge"])
    site.put("send", Letter(json.dumps(refusal).encode(), {"edi-in-reply-to": received}))
    worker.await_metric("edi_send_requests_total", 1, result="sent")
    traced = json.loads(worker.tool("trace", received, "--json").stdout)
    assert traced["attempts"][0]["interchanges"][0]["vorgaenge"][0]["business"]["state"] == "refused"


@pytest.mark.parametrize("ledger_url", ["postgres"], indirect=True)
@pytest.mark.parametrize("released", [SCHEMA_1], indirect=True)
@pytest.mark.usefixtures("released")
async def test_the_migration_rewrites_no_table_and_gives_way_to_a_long_query(ledger_url: str) -> None:
    files = "SELECT oid, relfilenode FROM pg_class WHERE relnamespace = 'public'::regnamespace"
    ledger = Ledger(Settings(ledger=LedgerSettings(url=ledger_url)), worker=True)
    clerk = await asyncpg.connect(ledger_url)
    async with clerk.transaction():
        before, seen = set(await clerk.fetch(files)), await clerk.fetch("SELECT * FROM edi_lookup")
        with pytest.raises(LedgerError, match="lock timeout"):
            await schema.migrate(ledger.database)
    await schema.migrate(ledger.database)
    assert before <= set(await clerk.fetch(files))
    assert set(await clerk.fetch(f"SELECT {', '.join(seen[0].keys())} FROM edi_lookup")) == set(seen)
    await clerk.close()
    await ledger.close()


def test_a_released_export_is_verified(tmp_path: Path, capsys: pytest.CaptureFixture[str]) -> None:
    with tarfile.open(SCHEMA_4 / "export.tar.gz") as archive:
        archive.extractall(tmp_path, filter="data")
    assert main(["export", str(tmp_path / "export"), "--verify"]) == 0
    assert "e9cf1d64bbf58525476635022068cbe6a64f8388a66c5f71060ef29190c6b25d" in capsys.readouterr().out
