"""PostgreSQL as platforms have it: behind PgBouncer, and with libpq's parameters in the URL."""

import json
import re
import subprocess
from pathlib import Path
from urllib.parse import urlsplit

import pytest

from devtools.pgbouncer import pgbouncer
from devtools.postgres import fresh_database, query
from edi_adapter.settings import SettingsError, load_settings
from tests.samples import iftsta, insrpt
from tests.shell.workers import Site


def test_two_workers_and_the_tools_work_behind_pgbouncer(site: Site, postgres_url: str) -> None:
    with pgbouncer(postgres_url) as site.ledger_url:
        workers = [site.launch() for _ in range(2)]
        for worker in workers:
            worker.await_ready()
        site.put("inbound", iftsta("LARGE", 3000), *(insrpt(f"R{number}") for number in range(300)))
        assert len(site.take("outbound", 301)) == 301
        assert "R7" in workers[0].tool("trace", "R7").stdout
        assert "takes writes" in workers[0].tool("doctor").stdout
        assert not any(worker.events("ledger.unavailable") for worker in workers)

        site.ledger_url += "?search_path=edi"
        refused = site.launch()
        assert refused.process.wait(60) == 1
        assert "search_path" in refused.await_event("worker.failed")["error"]


def test_libpqs_parameters_are_honoured(site: Site, postgres_url: str) -> None:
    parameters = "connect_timeout=5&channel_binding=prefer&gssencmode=disable&application_name=ours"
    site.ledger_url = f"{postgres_url}?{parameters}&keepalives=1&keepalives_idle=600&keepalives_count=3"
    worker = site.start()
    site.ask(insrpt("R1"))
    sql = "SELECT client_port FROM pg_stat_activity WHERE application_name = 'ours' AND datname = current_database()"
    assert query(postgres_url, sql)

    # Of each socket, the kernel lists the timer that runs (2 is the keepalive) and its rest, in hundredths of a second.
    sockets = re.findall(
        r"socket:\[(\d+)", subprocess.check_output(["ls", "-l", f"/proc/{worker.process.pid}/fd"], text=True)
    )
    rows = [line.split() for name in Path("/proc/net").glob("tcp*") for line in name.read_text().splitlines()]
    rests = [int(row[5][3:], 16) for row in rows if row[9] in sockets and row[5].startswith("02:")]
    assert rests
    assert all(50_000 < rest <= 60_000 for rest in rests)


def test_a_parameter_that_nobody_knows_ends_the_worker_with_its_name(site: Site, postgres_url: str) -> None:
    site.ledger_url = f"{postgres_url}?pool_timeout=5"
    worker = site.launch()
    assert worker.process.wait(60) == 1
    assert "pool_timeout" in worker.await_event("worker.failed")["error"]


@pytest.mark.parametrize(
    ("parameters", "name"),
    [
        ("channel_binding=require", "channel_binding"),
        ("gssencmode=require", "gssencmode"),
        ("hostaddr=127.0.0.1", "hostaddr"),
        ("connect_timeout=soon", "connect_timeout"),
        ("sslrootcert=system&sslmode=prefer", "sslmode=verify-full"),
        ("hunter2", "name=value"),
    ],
)
def test_what_cannot_be_honoured_is_refused_by_name(parameters: str, name: str) -> None:
    with pytest.raises(SettingsError, match=rf"ledger\.url: .*{name}") as caught:
        load_settings(None, {"EDI_LEDGER_URL": f"postgresql://edi:hunter2@db/edi?{parameters}"})
    assert "hunter2" not in str(caught.value)


def refusal_of(site: Site) -> str:
    """Give what the worker ends with, which `doctor` must say too."""
    worker = site.launch()
    assert worker.process.wait(60) == 1
    checks = map(json.loads, worker.tool("doctor", "--json").stdout.splitlines())
    (fault,) = [check for check in checks if check["level"] == "fault"]
    assert worker.await_event("worker.failed")["error"] == f"{fault['text']} {fault['remedy']}"
    return f"{fault['text']} {fault['remedy']}"


def test_a_database_that_cannot_hold_every_character_is_refused(site: Site, postgres_server: str) -> None:
    with fresh_database(postgres_server, "ENCODING 'WIN1252' LOCALE 'C' TEMPLATE template0") as site.ledger_url:
        assert "encoding WIN1252" in refusal_of(site)
    with fresh_database(postgres_server, "ENCODING 'SQL_ASCII' LOCALE 'C' TEMPLATE template0") as site.ledger_url:
        worker = site.start()
        site.ask(insrpt("R1", faulty=[1]).replace(b"V1", "Vö".encode("latin-1")))
        assert "Zählpunktbezeichnung" in worker.tool("trace", "Vö").stdout
        worker.stop()


def test_a_user_who_may_not_create_tables_is_told_the_grant(site: Site, postgres_server: str) -> None:
    user = site.prefix.replace("-", "_")
    query(postgres_server, f"CREATE ROLE {user} LOGIN PASSWORD 'secret'")
    try:
        with fresh_database(postgres_server) as url:
            address = urlsplit(url)
            query(url, f"GRANT ALL ON DATABASE {address.path[1:]} TO {user}")
            # As it is from PostgreSQL 15 on.
            query(url, "REVOKE CREATE ON SCHEMA public FROM PUBLIC")
            site.ledger_url = address._replace(netloc=f"{user}:secret@{address.netloc.rpartition('@')[2]}").geturl()
            query(url, re.search("GRANT .*;", refusal_of(site))[0])
            site.start().stop()
            site.ledger_url += "?search_path=missing"
            assert "names no schema that exists" in refusal_of(site)
    finally:
        query(postgres_server, f"DROP ROLE {user}")
