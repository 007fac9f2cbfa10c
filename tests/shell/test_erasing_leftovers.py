"""`erase` and what a death has left of a large file. tests/operations/test_personal_data.py has the rest."""

import pytest

from tests.samples import MELO, iftsta
from tests.shell.test_pruning import sql

FILE = iftsta("LARGE", 5000)
IDLE = {"EDI_WORKER_POLL_SECONDS": "3600"}
"""So that no worker clears up before `erase` does."""


def places(site):
    return {row[0] for row in sql(site, "SELECT DISTINCT attempt FROM vorgang")}


@pytest.mark.parametrize(
    ("ledger_url", "who"), [("sqlite", "process"), ("postgres", "worker")], indirect=["ledger_url"]
)
def test_the_slices_that_a_death_has_left_go_with_their_file(either_site, who):
    site = either_site
    worker = site.start(sabotage=f"{who}-dies-between-slices", **IDLE)
    site.put("inbound", FILE)
    if who == "worker":
        worker.process.wait(60)
        assert "not searched: 1 large file" in worker.tool("erase", MELO).stderr
        worker.launch()
    worker.await_metric("edi_deliveries_total", 1)
    assert len(places(site)) == 2
    done = worker.tool("erase", MELO)
    assert ("Erased 1 file, and kept 0" in done.stdout, done.stderr) == (True, "")
    assert places(site) == set()
