"""A canary and the way back: beside the last release as git has it, and beside a made-up next one."""

import json

import pytest

from devtools.last_release import LEDGER_SCHEMA, unpack
from edi_adapter.ledger import schema
from edi_adapter.ledger.ledger import Ledger
from edi_adapter.ledger.stored import rows
from tests.samples import iftsta, insrpt
from tests.shell import test_ledger
from tests.shell.backend import request
from tests.shell.test_pruning import sql
from tests.shell.traffic import Letter

ADDS = """
ALTER TABLE attempt ADD COLUMN colour TEXT;
CREATE TABLE paint (attempt BIGINT NOT NULL PRIMARY KEY, name TEXT NOT NULL);
INSERT INTO later_content (name) VALUES ('paint');
INSERT INTO paint SELECT id, 'a customer' FROM attempt;
"""


@pytest.fixture(scope="session")
def last_release(tmp_path_factory):
    """The environment in which a process runs it."""
    return unpack(tmp_path_factory.mktemp("release"))


def make_way(site, worker):
    """On SQLite the releases can only take turns."""
    if site.ledger_url.startswith("sqlite"):
        worker.stop()


def test_the_last_release_runs_beside_this_one_and_after_it(either_site, last_release):
    assert schema.OLDEST_USER[schema.VERSION] <= LEDGER_SCHEMA, "it is shut out: rewrite the runbook's way back"
    site = either_site
    old = site.start(**last_release)
    assert "invalid choice" in old.tool("retention").stderr, "it is the old code"
    site.ask(insrpt("BEFORE"))
    make_way(site, old)

    canary = site.start()
    site.put("inbound", iftsta("LARGE", 2500), *(insrpt(f"BESIDE{number}") for number in range(20)))
    assert len(site.take("outbound", 21)) == 21
    canary.stop()
    if old.alive:
        assert old.metric("edi_deliveries_total") > 1 and not old.events("ledger.unavailable")
        old.stop()

    old.launch().await_ready()
    site.put("inbound", *(insrpt(f"BESIDE{number}") for number in range(20)))
    old.await_metric("edi_deliveries_total", 20, result="repeat")
    assert b"+4+26" in site.ask(insrpt("BEFORE", 2)).body
    assert len(json.loads(old.tool("trace", "LARGE", "--json").stdout)["attempts"]) == 1


def test_the_last_release_reads_the_warnings_and_events_that_it_does_not_know(site, last_release):
    new = site.start("[processes]\nfollow = true")
    site.ask(request("first"), queue="send")
    again = site.ask(request("again"), queue="send")
    assert new.await_event("send.warned")["warnings"] == ["reused-number"]
    site.put("inbound", Letter(insrpt("LATE"), {"edi-received-at": "2026-11-16T08:00:00Z"}))
    new.await_metric("edi_events_total", 1, event="answer-overdue")
    site.take("outbound", 1)
    new.stop()

    old = site.start(**last_release)
    assert "the number" in old.tool("trace", "again").stdout
    assert old.tool("trace", "LATE").returncode == old.tool("work").returncode == 0
    assert json.loads(site.ask(site.ask(again.body).body, "acknowledgements").body)["request_id"] == "again"


@pytest.mark.parametrize("ledger_url", ["postgres"], indirect=True)
def test_a_release_that_is_shut_out_says_so_and_ends(either_site):
    site = either_site
    (site.folder / "migrations").mkdir()
    old = site.start()
    site.start(sabotage="next-release-alone")
    assert old.process.wait(60) == 1
    assert f"schema version {schema.VERSION + 1} or later" in old.await_event("worker.failed")["error"]


def test_this_release_works_on_a_ledger_of_the_next_and_erases_its_content_too(either_site):
    site = either_site
    (site.folder / "migrations").mkdir()
    (site.folder / "migrations" / f"{schema.VERSION + 1}.sql").write_text(ADDS)
    old = site.start()
    site.ask(insrpt("BEFORE"))
    make_way(site, old)
    site.start(sabotage="next-release").stop()
    assert len(sql(site, "SELECT name FROM paint")) == 1

    if not old.alive:
        old.launch()
    site.ask(insrpt("AFTER"))
    assert old.tool("erase", "BEFORE").returncode == 0
    assert sql(site, "SELECT name FROM paint") == []
    assert not old.events("ledger.unavailable")


_COLUMNS = """
SELECT table_name, column_name, data_type, is_nullable = 'NO' AND column_default IS NULL
FROM information_schema.columns WHERE table_schema = current_schema()
"""


async def test_a_migration_that_lets_an_older_release_in_only_adds(postgres_url, monkeypatch):
    ledger, columns, steps = Ledger(test_ledger.settings_for(postgres_url), worker=True), {}, schema.OLDEST_USER
    for version in steps:
        monkeypatch.setattr(schema, "VERSION", version)
        await schema.migrate(ledger.database)
        columns[version] = set(await test_ledger.rows(ledger, _COLUMNS))
    announced = {name for (name,) in await test_ledger.rows(ledger, "SELECT name FROM later_content")}
    await ledger.close()

    for version, oldest_user in steps.items():
        known = {table for table, *_ in columns[oldest_user]}
        assert columns[oldest_user] <= columns[version], "a column is gone or has changed"
        added = columns[version] - columns[oldest_user]
        assert [(table, name) for table, name, _, required in added if required and table in known] == []
    new_content = set(rows.CONTENT) - known
    assert new_content <= announced, "the older release would leave their rows behind"
    assert not (new_content and oldest_user < 5), "a release before schema 5 does not read `later_content`"
