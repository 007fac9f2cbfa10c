import subprocess
import sys
from pathlib import Path

import pytest

from edi_adapter.broker.topology import topology
from edi_adapter.settings import Settings, SettingsError, load_settings


def load(folder: Path, text: str, **environment: str) -> Settings:
    (folder / "edi.conf").write_text(text)
    return load_settings(folder / "edi.conf", environment)


def test_defaults_are_those_of_the_contract() -> None:
    settings = load_settings(None, {})
    assert (settings.broker.url, settings.broker.prefix) == ("amqp://guest:guest@localhost/", "edi")
    assert settings.ledger.url == "sqlite:///edi-adapter.db"
    assert (settings.http.host, settings.http.port) == ("127.0.0.1", 9464)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("[broker]\nprefx = 'a'", "broker: unknown key `prefx`"),
        ("[brokers]", "unknown key `brokers`"),
        ("[http]\nport = 'x'", "http.port"),
        ("[[own]]\nrole = 'LF'", "own[0]: missing key `id`"),
        ("[broker", "line 1"),
        ("[[waiver]]\nrule = 'no/such'\nreason = 'x'\nuntil = 2030-01-01", "no/such"),
    ],
)
def test_a_fault_names_the_file_and_the_key(tmp_path: Path, text: str, words: str) -> None:
    with pytest.raises(SettingsError) as caught:
        load(tmp_path, text + "\n")
    assert "edi.conf" in str(caught.value)
    assert words in str(caught.value)


def test_the_environment_overrides_with_the_type_of_the_key(tmp_path: Path) -> None:
    settings = load(
        tmp_path,
        "[http]\nport = 1\n[broker]\nurl_file = 'absent'",
        EDI_HTTP_PORT="2",
        EDI_BROKER_URL="amqp://elsewhere/",
        EDI_BROKER_PREFIX="007",
        EDI_BROKER_DECLARE="false",
        EDI_VALIDATION_TYPES="INSRPT, CONTRL",
        EDI_REPLIES_BACKEND_CONFIRMS='["23001"]',
        EDI_ADAPTER="unrelated",
        EDI_BROKER_SERVICE_HOST="from Kubernetes",
    )
    assert (settings.http.port, settings.broker.prefix, settings.broker.declare) == (2, "007", False)
    assert settings.broker.url == "amqp://elsewhere/"
    assert (settings.validation.types, settings.replies.backend_confirms) == (("INSRPT", "CONTRL"), ("23001",))


@pytest.mark.parametrize("service", ["EDI_LEDGER_RW", "EDI_BROKER", "EDI_BROKER_NODES_0", "EDI_HTTP", "EDI_WORKER_URL"])
def test_the_variables_of_a_kubernetes_service_are_no_settings(service: str) -> None:
    links = {"SERVICE_HOST": "127.0.0.1", "SERVICE_PORT": "5432", "SERVICE_PORT_TCP_SQL": "5432"}
    links |= {"PORT": "tcp://127.0.0.1:5432", "PORT_5432_TCP": "tcp://127.0.0.1:5432", "PORT_5432_TCP_PROTO": "tcp"}
    links |= {"PORT_5432_TCP_PORT": "5432", "PORT_5432_TCP_ADDR": "127.0.0.1"}
    assert load_settings(None, {f"{service}_{name}": value for name, value in links.items()}) == Settings()


def test_the_nodes_of_a_cluster_are_a_list_wherever_they_are_given(tmp_path: Path) -> None:
    nodes = ("amqp://edi:a,b@one/", "amqp://edi:a,b@two/")
    (tmp_path / "urls").write_text("\n".join(nodes) + "\n")
    for text, variable in (
        (f"url = {list(nodes)}", ""),
        ("url_file = 'urls'", ""),
        ("", ",".join(nodes)),
        ("", '["{}", "{}"]'.format(*nodes)),
    ):
        broker = load(tmp_path, f"[broker]\n{text}", EDI_BROKER_URL=variable).broker
        assert (broker.url, broker.address) == (nodes, "amqp://one/, amqp://two/")
    with pytest.raises(SettingsError, match="same virtual host"):
        load(tmp_path, "[broker]\nurl = ['amqp://one/a', 'amqp://two/b']")
    with pytest.raises(SettingsError, match=r"broker\.url"):
        load(tmp_path, "[broker]\nurl = []")


@pytest.mark.parametrize("name", ["EDI_HTTP_PORT", "EDI_BROKER_ULR"])
def test_a_wrong_override_is_named(name: str) -> None:
    with pytest.raises(SettingsError, match=name):
        load_settings(None, {name: "many"})


def test_edi_config_names_the_file_and_secrets_lie_beside_it(tmp_path: Path) -> None:
    (tmp_path / "password").write_text("s3/cr@t\n")
    (tmp_path / "url").write_text("postgresql://edi:hunter2@db/edi?sslmode=require\n")
    (tmp_path / "edi.conf").write_text(
        "[broker]\nurl = 'amqp://edi@mq/v'\npassword_file = 'password'\n[ledger]\nurl_file = 'url'"
    )
    settings = load_settings(None, {"EDI_CONFIG": str(tmp_path / "edi.conf")})
    assert settings.broker.url == "amqp://edi:s3%2Fcr%40t@mq/v"
    assert settings.ledger.address == "postgresql://db/edi"
    assert settings.broker.redact("login with s3/cr@t refused") == "login with *** refused"
    assert "hunter2" not in repr(settings)


@pytest.mark.parametrize("url", ["http://edi:hunter2@mq/", "amqp://edi:hunter2/x@mq/", "amqp://edi:hunter2@mq:port/"])
def test_a_bad_url_is_not_quoted(url: str) -> None:
    with pytest.raises(SettingsError, match=r"broker\.url") as caught:
        load_settings(None, {"EDI_BROKER_URL": url})
    assert "hunter2" not in str(caught.value)


def test_the_default_topology_has_the_queues_of_the_contract() -> None:
    names = {queue.name for queue in topology(load_settings(None, {})).queues}
    fixed = (
        "inbound",
        "inbound.bulk",
        "unrouted",
        "unvalidated",
        "acknowledgements",
        "outbound",
        "rejected",
        "dead",
        "held",
    )
    sending = ("send", "send.refused", "verdicts", "verdicts.refused")
    domains = ("domain.wim.stoerung", "domain.mabis.status", "domain.wim.status")
    assert names >= {f"edi.{name}" for name in (*fixed, *sending, *domains)}


def test_loading_imports_nothing_slow() -> None:
    probe = "import sys, edi_adapter.settings as s; s.load_settings(); print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", probe], capture_output=True, text=True, check=True).stdout.split()
    assert not {"asyncio", "ssl", "logging", "aiormq", "sqlite3"} & set(modules)
