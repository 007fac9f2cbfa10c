"""Every panel's query, as Grafana would send it, against real servers that a real worker feeds."""

import json
import math
import secrets
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from urllib.parse import quote, urlencode, urlsplit

import asyncpg
import pytest
import yaml

from devtools import ROOT, postgres
from devtools.adapter import http_get
from devtools.generate import DASHBOARDS
from devtools.ports import free_port
from devtools.programs import debian_program
from devtools.waiting import eventually
from tests.operations.rig import DOMAIN, LOCATION_RULE, REQUEST, own, waiver
from tests.samples import GAS_RECEIVER, MELO, RECEIVER, SENDER, broken, iftsta, insrpt
from tests.use_cases import IN_FORCE


def panels(name):
    return [panel for panel in json.loads((DASHBOARDS / name).read_text())["panels"] if panel["type"] != "row"]


@contextmanager
def prometheus(site) -> Iterator[str]:
    scraping = {"job_name": "edi", "static_configs": [{"targets": [f"127.0.0.1:{site.port}"]}]}
    config = site.folder / "prometheus.yml"
    config.write_text(yaml.safe_dump({"global": {"scrape_interval": "500ms"}, "scrape_configs": [scraping]}))
    address = f"127.0.0.1:{free_port()}"
    options = [f"--config.file={config}", f"--web.listen-address={address}", f"--storage.tsdb.path={site.folder}/tsdb"]
    with subprocess.Popen([debian_program("prometheus", "prometheus"), *options, "--log.level=error"]) as server:
        try:
            yield f"http://{address}"
        finally:
            server.kill()


def test_every_panel_of_the_overview_has_data(site):
    settings = f'[worker]\npoll_seconds = 0.5\n[replies]\nbackend_confirms = ["23001"]\n[[partner]]\nid = "{SENDER}"\n'
    settings += "[processes]\nfollow = true\n"
    site.configure(settings + own(SENDER) + own(RECEIVER) + own(GAS_RECEIVER, 'mode = "shadow"') + waiver())
    variables = {"$job": "edi", "$__rate_interval": "5m", "$__range": "1h"}
    rounds = count()

    def work():
        number = next(rounds)
        shadowed = insrpt(f"G{number}", gas=True).replace(b"202611100800?+00", b"202611100800?+01")
        site.feed(insrpt(f"W{number}", faulty=[1]), iftsta(f"S{number}", 2, faulty=[2]), shadowed)
        verdict = {"message_id": site.outputs()[DOMAIN][0].message_id, "accepted": True}
        site.feed(json.dumps(verdict).encode(), queue="verdicts")
        site.feed(site.outputs()["outbound"][0].body)
        site.feed(next(each for each in IN_FORCE if each.use_case == "23003").file(reference=f"A{number}"))
        site.outputs()
        site.feed(REQUEST, queue="send", headers={"edi-request-id": f"request-{number}"})

    def values(expression):
        for name, value in variables.items():
            expression = expression.replace(name, value)
        answer = http_get(f"{url}/api/v1/query?{urlencode({'query': expression})}")
        return [float(each["value"][1]) for each in json.loads(answer)["data"]["result"]] if answer else []

    def has_data(panel, target):
        found = [value for value in values(target["expr"]) if math.isfinite(value)]
        return any(found) if "rate(" in target["expr"] or panel["type"] == "bargauge" else found

    with prometheus(site) as url, site.running():
        eventually(lambda: values('edi_build_info{job="$job"}'), "the first scrape")
        for done in (1, 2):
            work()
            eventually(lambda done=done: values('edi_send_requests_total{result="sent"}') == [done], "a scrape")
        for panel in panels("overview.json"):
            for target in panel["targets"]:
                eventually(
                    lambda p=panel, t=target: has_data(p, t), f"data in {panel['title']!r}: {target['expr']}", 20
                )
        (refused,) = [panel for panel in panels("overview.json") if panel["title"] == "What"][:1]
        # `increase` extrapolates by half a scrape, which only rounds away over several.
        scrapes = 'count_over_time(edi_vorgaenge_total{mode="live", verdict="rejected"}[1h])'
        eventually(lambda: min(values(scrapes), default=0) >= 6, "more scrapes")
        assert values(refused["targets"][0]["expr"]) == [2], "the count of a new series includes its first"


@pytest.mark.parametrize("name", ["overview.json", "lookup.json"])
def test_each_variable_has_an_id_of_its_own(name):
    variables = json.loads((DASHBOARDS / name).read_text())["templating"]["list"]
    assert len({variable["id"] for variable in variables}) == len(variables) == 2


@pytest.fixture(params=["public", "edi"])
def clerk(postgres_site, request) -> Iterator[str]:
    """The URL with which Grafana reads a ledger that a worker has filled."""
    site, role = postgres_site, f"edi_test_clerk_{secrets.token_hex(4)}"
    database = site.ledger_url
    script = ROOT / "deploy" / "postgres" / "clerk-role.sql"
    command = [
        postgres.programs() / "psql",
        "-q",
        f"--set=role={role}",
        "--set=password=secret",
        "-f",
        script,
        database,
    ]
    assert "Start a worker once" in subprocess.run(command, capture_output=True, text=True).stderr
    postgres.query(database, f"CREATE SCHEMA IF NOT EXISTS {request.param}")
    site.ledger_url += f"?search_path={request.param}"
    with site.configure().running():
        site.feed(insrpt("R1", 2, faulty=[2]), headers={"edi-received-at": "2026-11-16T23:30:00Z"})
        site.feed(broken("R2"), insrpt("R3").replace(b"+V1'", "+Ä?'b\\ 5%$__x()'".encode("latin-1")))
    for _ in range(2):
        subprocess.run(command, check=True)
    parts = urlsplit(database)
    yield parts._replace(netloc=f"{role}:secret@{parts.netloc.rpartition('@')[2]}").geturl()
    postgres.query(site.ledger_url, f"DROP OWNED BY {role}")
    postgres.query(site.ledger_url, f"DROP ROLE {role}")


def test_the_clerk_finds_a_vorgang_and_can_do_nothing_else(clerk):
    search, refusals, work = (panel["targets"][0]["rawSql"] for panel in panels("lookup.json"))

    def rows(sql, term=""):
        sql = sql.replace("${search:percentencode}", quote(term, safe=""))
        sql = sql.replace("$__timeFilter(received_at)", "received_at BETWEEN '2026-01-01T00:00:00Z' AND now()")
        assert "$" not in sql, "no other variable reaches the SQL"
        return postgres.query(clerk, sql)

    def found(term):
        return [(row["Reference"], row["Vorgang"]) for row in rows(search, term)]

    assert {(row["Kind"], row["Reference"], row["Code"]) for row in rows(work)} == {
        ("refused-by-us", "R1", "Z35"),
        ("refused-by-us", "R2", "37"),
    }
    assert found(" R1 ") == found("r1") == found("dokR1") == [("R1", "V1"), ("R1", "V2")]
    assert found("V2") == found("DE123") == [("R1", "V2")]
    assert found(MELO)[0][0] == "R3" and found(MELO)[-1] == ("R1", "V1"), "the newest come first"
    assert {reference for reference, _ in found(SENDER)} == {"R1", "R2", "R3"}
    assert found("Ä'b\\ 5%$__x()") == [("R3", "Ä'b\\ 5%$__x()")]
    for term in ("", "%", "R_", "' OR '1'='1", "\\' OR 1=1 --", "'); DROP VIEW edi_lookup; --", "$$", "%27"):
        assert found(term) == []

    (row,) = rows(search, "V2")
    assert (row["Received"], row["Verdict"], row["Code"]) == ("2026-11-17 00:30:00", "rejected", "Z35")
    assert row["Rule"] == LOCATION_RULE and "Zählpunktbezeichnung" in row["Text that the partner got"]
    assert {row["Reference"] for row in rows(refusals)} == {"R1", "R2"}

    with pytest.raises(asyncpg.InsufficientPrivilegeError):
        postgres.query(clerk, "SELECT body FROM original")
    with pytest.raises(asyncpg.PostgresError):
        postgres.query(clerk, "DELETE FROM receipt")
