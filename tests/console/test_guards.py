"""Who gets in, and what a user who is limited to some own ids can reach."""

import json
import shutil
import subprocess

import pytest

from devtools import ROOT
from devtools.adapter import Adapter, http_get
from devtools.demo_day import GAS, METERING, STROM
from devtools.programs import program
from edi_adapter.cli import main
from edi_adapter.settings import load_settings
from tests.console.rig import DAY, STRANGER, ConsoleClient, filled_site
from tests.operations.rig import Site

SECRET = "a secret of the proxy"
LOGIN = f"""
[console]
secret_file = "secret"
host_names = ["edi.example.org"]
users = {{ lead = ["*"], gas-desk = ["{GAS}"], strom-desk = ["{STROM}"] }}
"""


def through_the_proxy(address, user):
    return ConsoleClient(address, {"Host": "edi.example.org", "X-Console-Secret": SECRET, "X-Forwarded-User": user})


@pytest.fixture(params=["sqlite", "postgres"])
def own_day(request, tmp_path, broker_url):
    """A ledger that the test may change."""
    (tmp_path / "secret").write_text(SECRET)
    if request.param == "sqlite":
        day = request.getfixturevalue("day")
        for file in day.folder.glob("ledger.db*"):
            shutil.copy(file, tmp_path)
        yield Site(tmp_path, day.queues, broker_url)
    else:
        with filled_site(tmp_path, broker_url, request.getfixturevalue("postgres_url")) as site:
            yield site


def test_a_user_reaches_only_the_files_of_their_own_ids(own_day):
    site = own_day.configure(DAY + LOGIN)
    with site.console() as address:
        lead, gas, strom = (through_the_proxy(address, user) for user in ("lead", "gas-desk", "strom-desk"))
        everything, theirs, mixed = lead.get("/search").files, lead.file("GAS1"), lead.file("ZWEI1")
        assert {lead.get(path).status for path in everything} == {200}
        assert gas.get("/search").files == gas.get("/").files == [theirs]
        assert {theirs, mixed}.isdisjoint(strom.get("/search").files + strom.get("/").files)
        assert gas.get(theirs).status == gas.get(f"{theirs}/download").status == 200
        (reply,) = lead.get(lead.file("TEIL")).values(r'href="([^"]*\?reply=\w+)"')
        hidden = [path + tail for path in set(everything) - {theirs} for tail in ("", "/download")]
        assert {gas.get(path).status for path in (*hidden, reply, reply.replace("?", "/download?"))} == {404}
        for query in (
            "q=TEIL",
            "q=ZWEI2",
            f"own={STROM}",
            f"q={lead.file('TEIL')[-32:]}",
            "own=%00&type=%00&partner=%00",
        ):
            assert "Keine Datei gefunden" in gas.get(f"/search?{query}").text
        assert strom.get("/search?q=20261101100229%2B00&type=IFTSTA").files == [lead.file("VIELE")]
        assert gas.get(f"/?own={STROM}").files == []
        assert "MSCONS" in lead.get(f"/partner?partner={METERING}").text.partition("Verkehr")[2]
        partner = gas.get(f"/partner?partner={METERING}")
        assert "Kein Verkehr" in partner.text and partner.files == [] and "Offene Einträge 0" in partner.text
        assert len(gas.get("/partners").values(r'href="/\?partner=')) == 1
        assert STRANGER in strom.get("/partners").text and STRANGER not in gas.get("/partners").text
        assert gas.get(f"/partner?partner={STRANGER}").status == 404
        assert strom.get("/search?q=Nord+V3+DOKTEIL").files == [lead.file("TEIL")]
        assert gas.get("/search?q=Nord+V3+DOKTEIL").files == []

        (item,) = lead.get("/?type=MSCONS").values(r'name="item" value="(.*?)"')
        assert gas.post("/close", item=item, note="not ours").status == 409
        assert strom.post("/close", item=item, note="forged", token=gas.token()).status == 403
        assert strom.post("/close", item=item, note="rang them", back="//example.org").headers["Location"] == "/?done=1"
        assert [each["closed_by"] for each in site.json("work", "--closed", "--type", "MSCONS")] == ["strom-desk"]
        assert "rang them" in strom.get("/?closed=1").text and gas.get("/?closed=1").files == []

        erased = lead.file("TEIL")
        site.text("erase", "TEIL", "--reason", "ticket 9")
        assert "ticket 9" in strom.get("/search?q=TEIL").text and "ticket 9" in strom.get(erased).text
        assert "ticket 9" not in gas.get("/search?q=TEIL").text and gas.get(erased).status == 404
        assert lead.get(f"{erased}/download").status == 404

        for change in ({"X-Console-Secret": "another"}, {"X-Forwarded-User": ""}, {"X-Forwarded-User": "stranger"}):
            assert lead.get("/", change).status == 403
        assert lead.get("/", {"x-forwarded-user": "lead"}).status == 403, "named twice"
        assert ConsoleClient(address).get("/", {"X-Forwarded-User": "lead"}).status == 403
        assert lead.get("/", {"Host": "other.example.org"}).status == 421
    log = site.console_log.read_text()
    assert '"user":"strom-desk"' in log and not [word for word in (SECRET, "TEIL", "rang them") if word in log]


def test_without_a_login_it_answers_only_its_own_pages_on_this_machine(console):
    policy = console.get("/").headers["Content-Security-Policy"]
    assert policy.startswith("default-src 'none'") and "unsafe" not in policy and "frame-ancestors 'none'" in policy
    for host in ("edi.example.org", "localhost.example.org:80", "127.0.0.1.example.org", "a@localhost", "", "["):
        assert console.get("/", {"Host": host}).status in (400, 421), host
    assert console.get("/", {"Host": "[::1]:9480"}).status == 200
    assert "console.secret_file" in console.get("/", {"X-Forwarded-For": "192.0.2.1"}).text

    closing = {"item": console.get("/?type=INVOIC").values(r'name="item" value="(.*?)"')[0], "note": "forged"}
    assert console.post("/close", token="", **closing).status == 403
    assert console.post("/close", {"Sec-Fetch-Site": "same-site"}, **closing).status == 403
    assert console.post("/close", **closing | {"note": " "}).status == 400
    assert console.get("/close", {"Content-Type": "multipart/form-data; boundary=PART"}, b"--PART\r\nx").status == 400
    assert console.get("/close").status == 405
    assert closing["item"] in console.get("/").values('value="(.*?)"')
    from_elsewhere = [{"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": use} for use in ("document", "script")]
    assert [console.get("/", headers).status for headers in from_elsewhere] == [200, 403]


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ('host = "0.0.0.0"', "console.host: anyone who reaches 0.0.0.0"),
        ('users = { lead = ["*"] }', "console.users: there is no login"),
        ('host_names = ["edi.example.org"]', "console.host_names: there is no login"),
        ('host_names = ["https://edi.example.org"]', "no bare host name"),
        ('users = { lead = ["9900000000999"] }', "9900000000999 is not among [[own]]"),
        ('secret_file = "short"', "at least 16 characters"),
    ],
)
def test_it_does_not_start_unguarded(keys, cause, tmp_path, capsys):
    (tmp_path / "short").write_text("secret")
    (tmp_path / "edi.toml").write_text(f'[[own]]\nid = "{STROM}"\n[console]\n{keys}\n')
    assert main(["console", "--config", str(tmp_path / "edi.toml")]) == 2
    assert cause in capsys.readouterr().err


def test_without_a_ledger_it_says_so_and_still_checks(tmp_path, broker_url):
    adapter = Adapter(tmp_path, broker_url, "unused")
    with adapter.console() as address:
        client = ConsoleClient(address)
        assert client.get("/").status == 503 and "noch kein Worker" in client.get("/").text
        assert http_get(f"http://127.0.0.1:{adapter.console_metrics_port}/readyz") is None
        forwarded = client.post("/checked", file=(ROOT / "examples" / "traffic" / "rechnung.edi").read_bytes())
        assert "INVOIC ist hier nicht eingeschaltet" in forwarded.text and "444,75" in forwarded.text
    assert adapter.console_log.read_text().count("no such ledger") == 1
    assert not list(tmp_path.glob("ledger.db*"))


def test_the_compose_service_has_a_login():
    command = [program("docker-compose"), "--env-file", "/dev/null", "--profile", "*", "config", "--format", "json"]
    service = json.loads(subprocess.check_output(command, cwd=ROOT))["services"]["console"]
    settings = load_settings(ROOT / "deploy" / "compose" / "edi-adapter.toml", service["environment"])
    assert settings.console.secret_file in {mount["target"] for mount in service["volumes"]}
    assert [(port["host_ip"], port["target"]) for port in service["ports"]] == [("127.0.0.1", settings.console.port)]
    assert settings.console.metrics_port == settings.http.port, "the image's health check asks this port"
