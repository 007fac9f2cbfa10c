"""Pruning under clocks that are wrong, after a long stop, and with a retention that was shortened."""

import json
import sys
from datetime import UTC, datetime, timedelta
from functools import partial

import anyio

from devtools.waiting import eventually
from edi_adapter.ledger.ledger import open_ledger
from edi_adapter.ledger.upkeep.retention import RetentionDays
from tests.samples import SENDER, insrpt
from tests.shell.backend import request
from tests.shell.test_ledger import settings_for

QUICK = {"EDI_WORKER_POLL_SECONDS": "0.1"}
CONFIRM = "edi-adapter retention --confirm"


def sql(site, statement, *values):
    async def run():
        async with open_ledger(settings_for(site.ledger_url)) as ledger:
            return await ledger.database.write(lambda transaction: transaction.fetch(statement, *values))

    return anyio.run(run)


def stored(site):
    return {row[0] for row in sql(site, "SELECT reference FROM interchange WHERE sender = $1", SENDER)}


def backdate(site, reference, days):
    statement = "UPDATE attempt SET decided_at = $1 WHERE id IN (SELECT attempt FROM interchange WHERE reference = $2)"
    sql(site, statement, datetime.now(UTC) - timedelta(days), reference)


def await_a_round(site):
    """Each round of pruning starts by noting a time in the ledger, so after two more, one has run to its end."""
    seen = set()
    noted = partial(sql, site, "SELECT trusted_at, doubted_at FROM pruning")
    eventually(lambda: seen.add(tuple(noted()[0])) or len(seen) > 2, "two rounds of pruning")


def doctor_with_the_true_time(worker):
    command, worker.command = worker.command, (sys.executable, "-m", "edi_adapter")
    printed = worker.tool("doctor").stdout
    worker.command = command
    return printed


def test_a_clock_that_jumps_prunes_nothing_and_pruning_goes_on_once_it_is_set(either_site):
    site = either_site
    worker = site.start(sabotage="settable-clock", **QUICK)
    site.ask(insrpt("R1"))
    site.ask(request("unanswered"), queue="send")
    reason = "gap" if site.ledger_url.startswith("sqlite") else "clock"
    worker.shift_clock(11 * 366)
    worker.await_metric("edi_pruning_paused", 1, reason=reason)
    await_a_round(site)
    assert "R1" in stored(site) and worker.metric("edi_pruned_total") == 0
    site.put("inbound", insrpt("R1"))
    worker.await_metric("edi_deliveries_total", 1, result="repeat")
    assert "4026 days ahead of" in doctor_with_the_true_time(worker)
    if reason == "clock":
        assert site.take("acknowledgements") == [], "no answer is reported as overdue"
        refused = worker.tool("retention", "--confirm")
        assert (refused.returncode, "must agree first" in refused.stderr) == (1, True)

    worker.shift_clock(0)
    worker.await_event("pruning.resumed")
    backdate(site, "R1", 91)
    eventually(lambda: "R1" not in stored(site), "an old file to be pruned")
    eventually(lambda: not sql(site, "SELECT doubt FROM pruning")[0][0], "the doubt to be forgotten")


def test_what_a_slow_clock_records_is_kept_as_long_as_the_rest(either_site):
    site = either_site
    worker = site.start(sabotage="settable-clock", **QUICK)
    site.ask(insrpt("R1"))
    await_a_round(site)
    worker.shift_clock(-11 * 366)
    assert "behind" in worker.await_event("pruning.paused")["error"]
    site.ask(insrpt("SLOW"))
    worker.shift_clock(0)
    worker.await_event("pruning.resumed")
    await_a_round(site)
    assert stored(site) == {"R1", "SLOW"}
    for table in ("receipt", "claim"):
        assert sql(site, f"SELECT id FROM {table} WHERE recorded_at < $1", datetime.now(UTC) - timedelta(1)) == []


def test_after_a_year_off_pruning_waits_for_an_operator(either_site):
    site = either_site
    worker = site.start(**QUICK)
    site.ask(insrpt("OLD"))
    worker.stop()
    backdate(site, "OLD", 365)
    sql(site, "UPDATE pruning SET trusted_at = $1", datetime.now(UTC) - timedelta(365))

    worker.launch().await_metric("edi_pruning_paused", 1, reason="gap")
    site.ask(insrpt("NEW"))
    await_a_round(site)
    assert stored(site) == {"OLD", "NEW"}, "a new file does not vouch for the clock"
    assert CONFIRM in worker.tool("doctor").stdout
    assert "up to 1 file would go now" in worker.tool("retention", "--confirm").stdout
    eventually(lambda: stored(site) == {"NEW"}, "the old file to be pruned")
    assert worker.metric("edi_pruning_paused") == 0


def test_a_shorter_retention_counts_only_once_it_is_confirmed(either_site):
    site = either_site
    worker = site.start(**QUICK)
    for reference in ("MONTH", "YEAR"):
        site.ask(insrpt(reference))
    await_a_round(site)
    worker.stop()
    backdate(site, "MONTH", 30)
    backdate(site, "YEAR", 365)

    worker = site.start(ledger="retention_days = 9", **QUICK)
    assert "files from 90 to 9 days" in worker.await_event("pruning.paused")["error"]
    await_a_round(site)
    assert stored(site) == {"MONTH"}, "the retention in force goes on pruning"
    assert worker.metric("edi_pruning_paused", reason="retention") == 1 and CONFIRM in worker.tool("doctor").stdout
    shown = json.loads(worker.tool("retention", "--json").stdout)
    assert (shown["retention"]["usual"], shown["past_retention"], shown["confirmed"]) == (90, 1, False)
    assert worker.tool("retention", "--confirm").returncode == 0
    eventually(lambda: not stored(site), "the file of last month to be pruned")


def test_a_type_that_loses_its_own_retention_counts_as_shortened():
    in_force, slip = RetentionDays(90, {"INVOIC": 3660, "MSCONS": 30}, 3660), RetentionDays(100, {"INVIOC": 3660}, 366)
    assert slip.shorter_than(in_force) == [("INVOIC", 3660, 100), ("keys", 3660, 366)]
    assert slip.at_least(in_force) == RetentionDays(100, {"INVIOC": 3660, "INVOIC": 3660}, 3660)
